import { MONTHS } from "../../core/calendar";
import { heatingDesign, monthDesign, opticalDepths } from "../../core/climate";
import { Q } from "../../core/units";
import { defineFunction, optional, returns, units } from "../boundary";
import { designPercent } from "./design-site-param";
import { COOLING_ITEMS, HEATING_ITEMS } from "./items";
import { location } from "./location";

const SOURCE = "ASHRAE Handbook, Fundamentals, ch. 14, as each station's weather files quote it";
const DERIVED_NOTE =
  "Each part names its source. Where a station's files give none, it is derived from one year's hours, which may " +
  "lack the extremes of the Handbook's longer record.";

export const CLIMATE_DESIGN = defineFunction({
  name: "CLIMATE.DESIGN",
  summary: "A site's annual heating and cooling design conditions, with their source.",
  notes: `A percentage is the share of the year's hours that are warmer. ${DERIVED_NOTE} CLIMATE.VALUE gives any one of them.`,
  params: { location, units },
  result: returns.list("Labels and values"),
  source: SOURCE,
  examples: [
    {
      args: ["Atlanta", "SI"],
      result: [
        ["Heating 99.6% (°C)", -6.3],
        ["Heating 99% (°C)", -3.5],
      ],
      basis: "ASHRAE 2009, as the header of the EPW file quotes it",
    },
  ],
  run({ location: climate }) {
    const { heating, cooling } = climate.design;
    // With neither part, this says what the table lacks.
    if (!cooling) heatingDesign(climate);
    return Object.entries({ ...(heating && HEATING_ITEMS), ...(cooling && COOLING_ITEMS) })
      .filter(([name]) => name !== "heating wind" || heating?.windSpeed !== undefined)
      .map(([name, { value, quantity }]) => ({
        label: name[0].toUpperCase() + name.slice(1),
        value: value(climate),
        quantity,
      }));
  },
});

export const CLIMATE_DESIGN_MONTHS = defineFunction({
  name: "CLIMATE.DESIGN.MONTHS",
  summary: "A site's design day for each month: dry bulb, wet bulb, daily ranges and optical depths.",
  notes: `The ranges are those of days that reach the 5% dry bulb. The edition is that of the air-mass exponents which go with the depths. ${DERIVED_NOTE}`,
  params: { location, units, percent: optional(designPercent, 5) },
  result: returns.table("A header and twelve months", [
    { label: "Month" },
    { label: "Dry bulb", quantity: Q.temperature },
    { label: "Wet bulb", quantity: Q.temperature },
    { label: "Dry-bulb range", quantity: Q.temperatureDifference },
    { label: "Wet-bulb range", quantity: Q.temperatureDifference },
    { label: "Beam depth" },
    { label: "Diffuse depth" },
    { label: "Edition" },
    { label: "Design source" },
    { label: "Depth source" },
  ]),
  source: SOURCE,
  examples: [
    {
      args: ["Atlanta", "SI"],
      result: [["Jul", 33.3, 23.5, 11.5, 3.5, 0.556, 1.779, 2009]],
      at: [8, 1],
      basis: "ASHRAE 2009, as the station's .stat file quotes it",
    },
  ],
  run: ({ location: climate, percent }) =>
    MONTHS.map((name, month) => {
      const [day, depths] = [monthDesign(climate, month, percent), opticalDepths(climate, month)];
      const { dryBulb, wetBulb, dryBulbRange, wetBulbRange } = day;
      return [
        name,
        dryBulb,
        wetBulb,
        dryBulbRange,
        wetBulbRange,
        depths.beam,
        depths.diffuse,
        depths.edition,
        day.source,
        depths.source,
      ];
    }),
});

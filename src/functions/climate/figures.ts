import { MONTHS } from "../../core/calendar";
import { heatingDegreeDays, monthlySurfaceSun } from "../../core/climate";
import { InputError } from "../../core/errors";
import { SKY_MODELS } from "../../core/physics/sun/sky";
import { Q } from "../../core/units";
import { choice, defineFunction, month, optional, returns, tilt, units } from "../boundary";
import { groundReflectance } from "../common-params";
import { foundSeries, foundValue } from "../item-results";
import { azimuthAtSite } from "../orientation";
import { baseTemp } from "./base-temp-param";
import { COOLING_ITEMS, HEATING_ITEMS, MONTHLY_ITEMS, SITE_ITEMS, yearFigure, type MonthlyName } from "./items";
import { location } from "./location";
import { climateRows, TABLE_DETAILS } from "./table/write";

const SOURCE = "PSHA (Balcomb et al. 1984), weather tables; TMY3 weather (Wilcox and Marion 2008)";
const FROM_HOURS = "Summed from the hours of the TMY3 file";
const PSHA_COLUMNS = ["HS", "VS", "TA", "DD", "KT", "LAT-DEC"] as const;
const MONTHLY_NAMES = Object.keys(MONTHLY_ITEMS) as MonthlyName[];
const SINGLE_ITEMS = { ...SITE_ITEMS, ...HEATING_ITEMS, ...COOLING_ITEMS };
const MEANINGS =
  "HS is a day's sun on the ground, and VS that on a wall facing the equator, under an even sky with a ground " +
  "reflectance of 0.3. TA is the mean temperature, DD the heating degree-days, KT the clearness, and LAT-DEC the " +
  "sun's angle from the zenith at noon in mid-month.";

export const CLIMATE_SUMMARY = defineFunction({
  name: "CLIMATE.SUMMARY",
  summary: "A site's weather as PSHA tabulates it: HS, VS, TA, DD, KT and LAT-DEC by month.",
  notes: `${MEANINGS} For a table that can be edited and used as a location, see CLIMATE.TABLE.`,
  params: { location, units, baseTemp },
  result: returns.table("A header, twelve months and the year", [
    { label: "Month" },
    ...PSHA_COLUMNS.map((label) => ({ label, quantity: MONTHLY_ITEMS[label].quantity })),
  ]),
  source: SOURCE,
  examples: [
    { args: ["Albuquerque", "SI"], result: [["Jan", 3.126]], at: [2, 1], tolerance: 0.002, basis: FROM_HOURS },
    { args: ["Albuquerque"], result: [[36.68, 878.03, 0.606]], at: [2, 4], tolerance: 0.015, basis: FROM_HOURS },
  ],
  run({ location: climate, baseTemp: base }) {
    const columns = PSHA_COLUMNS.map((name) =>
      name === "DD" ? heatingDegreeDays(climate, base) : MONTHLY_ITEMS[name].months(climate),
    );
    const year = PSHA_COLUMNS.map((name, index) =>
      name === "LAT-DEC" ? "" : yearFigure(name, columns[index], climate),
    );
    return [...MONTHS.map((name, month) => [name, ...columns.map((values) => values[month])]), ["Year", ...year]];
  },
});

export const CLIMATE_MONTHLY = defineFunction({
  name: "CLIMATE.MONTHLY",
  summary: "One of a site's weather figures, month by month.",
  notes: `${MEANINGS} Here DD is at 65 °F. Diffuse is the part of HS that comes from the sky, and range the mean daily range of temperature.`,
  params: { location, item: choice("Which figure", MONTHLY_NAMES), units },
  result: foundSeries("Twelve values, from January, in the figure's own unit"),
  source: SOURCE,
  examples: [{ args: ["Madison", "TA", "SI"], result: -9.645, tolerance: 0.001, basis: FROM_HOURS }],
  run({ location: climate, item }) {
    const { months, quantity } = MONTHLY_ITEMS[item];
    return { value: months(climate), quantity };
  },
});

export const CLIMATE_VALUE = defineFunction({
  name: "CLIMATE.VALUE",
  summary: "One figure about a site: its position, a design condition, or a month's or the year's weather.",
  notes:
    "The items of CLIMATE.MONTHLY take a month, and without one give the year's mean, or its total for DD. " +
    '"wet bulb 1%" is the mean wet bulb that comes with "cooling 1%", and "daily range" is that of the hottest month.',
  params: {
    location,
    item: choice("Which figure", [...Object.keys(SINGLE_ITEMS), ...MONTHLY_NAMES]),
    units,
    month: optional(month("For a monthly figure: which month")),
  },
  result: foundValue("The figure, in its own unit"),
  source: `${SOURCE}; ASHRAE Handbook, Fundamentals 2009, ch. 14`,
  examples: [
    { args: ["Madison", "elevation", "SI"], result: 262, basis: "The header of the TMY3 file" },
    {
      args: ["Atlanta", "heating 99.6%", "SI"],
      result: -6.3,
      basis: "ASHRAE 2009, as the header of the EPW file quotes it",
    },
    { args: ["Madison", "HS", "SI", "Jan"], result: 1.922, tolerance: 0.002, basis: FROM_HOURS },
  ],
  run({ location: climate, item, month }) {
    const name = MONTHLY_NAMES.find((each) => each === item);
    if (name) {
      const values = MONTHLY_ITEMS[name].months(climate);
      const value = month === undefined ? yearFigure(name, values, climate) : values[month];
      return { value, quantity: MONTHLY_ITEMS[name].quantity };
    }
    if (month !== undefined)
      throw new InputError(`month is given, but "${item}" is not a monthly figure. Leave the month out.`);
    return { value: SINGLE_ITEMS[item].value(climate), quantity: SINGLE_ITEMS[item].quantity };
  },
});

export const CLIMATE_SUN = defineFunction({
  name: "CLIMATE.SUN",
  summary: "Each month's total sun on an unshaded surface of any tilt and facing.",
  notes:
    "Beam, sky and ground together, before any glass. The isotropic sky is that of the passive solar methods. Perez's " +
    "is brighter round the sun and at the horizon, and nearer to measurements.",
  params: {
    location,
    tilt: tilt("0 faces up, and 90 is a wall"),
    azimuth: azimuthAtSite("The way that the surface faces"),
    units,
    groundReflectance,
    sky: optional(choice("Sky model", SKY_MODELS), "isotropic"),
  },
  result: returns.column("Twelve totals, from January", Q.irradiation),
  source: "Liu and Jordan's isotropic sky; Perez et al. 1990",
  examples: [
    {
      args: ["Albuquerque", 90, "S", "SI"],
      result: [[143.4], [132.4]],
      tolerance: 1.4,
      basis: "pvlib, from the hours of the TMY3 file",
    },
    {
      args: ["Albuquerque", 90, 0, "SI", 0.2, "Perez"],
      result: 156.5,
      tolerance: 3,
      basis: "pvlib, from the hours of the TMY3 file",
    },
  ],
  run: ({ location: climate, tilt, azimuth, groundReflectance, sky }) =>
    monthlySurfaceSun(climate, { tilt, azimuth }, groundReflectance, sky),
});

export const CLIMATE_TABLE = defineFunction({
  name: "CLIMATE.TABLE",
  summary: "A site's whole climate table, to paste as values, edit and use as a location.",
  notes:
    "Its labels name their units, so it means the same under either `units`. The monthly figures rule: the days or " +
    "hours below them give only the pattern within each month, and follow any edit. Change TA or DD alone and the " +
    "other follows it. A table needs only Latitude and twelve values each of HS and TA.",
  params: {
    location,
    units,
    detail: optional(choice("The finest figures to include, where the location has them", TABLE_DETAILS), "hours"),
  },
  result: {
    ...returns.grid("12 columns: about 70 rows with months only, 730 with days and 8,840 with hours"),
    // The rows come already converted.
    write: (rows: ReturnType<typeof climateRows>) => rows,
  },
  source: SOURCE,
  examples: [
    {
      args: ["Madison", "SI", "months"],
      result: [
        ["Latitude (°)", 43.13],
        ["Longitude (°)", -89.33],
      ],
      at: [5, 1],
      basis: "The header of the TMY3 file",
    },
  ],
  run: ({ location: climate, units: system, detail }) => climateRows(climate, system, detail),
});

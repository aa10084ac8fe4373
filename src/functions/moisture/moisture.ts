import { DAYS_IN_MONTH, MONTHS } from "../../core/calendar";
import { InputError } from "../../core/errors";
import { indexOfMax, sum } from "../../core/numerics";
import { saturationPressure } from "../../core/physics/air";
import type { MoistAir, VapourLayer } from "../../core/physics/moisture/glaser";
import { materialPermeance, retarderClass } from "../../core/physics/moisture/permeance";
import { wholeLayerProfile, wholeLayerYear, type WholeLayerMonth } from "../../core/physics/moisture/whole-layers";
import { DAY, Q, type Celsius, type Fraction } from "../../core/units";
import {
  anyTemperature,
  defineFunction,
  fraction,
  optional,
  positive,
  warmTemperature,
  zeroRefused,
} from "../boundary";
import { refined, returns, seriesOf, units } from "../boundary";
import { location } from "../climate/location";
import { LAYER_PROPERTIES } from "../conduction/layer-row";
import { vapourLayers as layers } from "./vapour-layers";
import { vapourMaterial } from "./vapour-material";

const SOURCE = "Glaser's dew-point method";
const LIMITS =
  "Diffusion only: air leaks, rain, sun and the water that materials hold are left out, and leaks often carry far " +
  "more. Layers are sliced finely, so water is found within them too, however you divide them.";

const moistAir = (temp: Celsius, humidity: Fraction): MoistAir => ({
  temp,
  vapourPressure: humidity * saturationPressure(temp),
});

/** Plane 0 is the outdoor air. */
function planeName(all: readonly VapourLayer[], plane: number): string {
  if (plane === 0) return "Outdoor air";
  return plane === all.length ? "Indoor air" : `${all[plane - 1].name} / ${all[plane].name}`;
}

const EXAMPLE_LAYERS = [
  ["Name", "Resistance", "Permeance"],
  ["Sheathing", 1, 100],
  ["Insulation", 3, 1000],
];

export const MOISTURE_PROFILE = defineFunction({
  name: "MOISTURE.PROFILE",
  summary: "Temperature and vapour pressure through a wall or roof, and where and how fast water condenses in it.",
  notes: `Use a month's mean weather, not design temperatures. Below freezing, saturation is over ice. What condenses within a
layer is counted in the row of its inner face, whose name then says so. ${LIMITS}`,
  params: {
    layers,
    indoorTemp: warmTemperature("Indoor temperature"),
    indoorHumidity: zeroRefused(fraction("Indoor relative humidity")),
    outdoorTemp: anyTemperature("Outdoor temperature"),
    outdoorHumidity: fraction("Outdoor relative humidity"),
    units,
  },
  result: returns.table("A header, then a row for each plane from the outdoor air to the indoor air", [
    { label: "Plane" },
    { label: "Temperature", quantity: Q.temperature },
    { label: "Saturation pressure", quantity: Q.vapourPressure },
    { label: "Vapour pressure", quantity: Q.vapourPressure },
    { label: "Relative humidity", quantity: Q.fraction },
    { label: "Condensation", quantity: Q.vapourFlux },
  ]),
  source: SOURCE,
  examples: [
    {
      args: [EXAMPLE_LAYERS, 20, 0.5, 0, 0.8, "SI"],
      at: [3, 2],
      result: [[5, 0.8725, 0.8725, 1, 22.33]],
      tolerance: 0.01,
      basis:
        "From steam tables, model-recalled: 1000 × (1,169.4 − 872.5) − 100 × (872.5 − 488.9) ng/s·m², which is 22.3 g/m² a day",
    },
  ],
  run({ layers, indoorTemp, indoorHumidity, outdoorTemp, outdoorHumidity }) {
    const planes = wholeLayerProfile(
      layers,
      moistAir(outdoorTemp, outdoorHumidity),
      moistAir(indoorTemp, indoorHumidity),
    );
    return planes.map(({ temp, saturation, vapourPressure, condensation, within }, plane) => [
      planeName(layers, plane) + (within > 0 ? `, and within ${layers[plane - 1].name}` : ""),
      temp,
      saturation,
      vapourPressure,
      vapourPressure / saturation,
      condensation + within,
    ]);
  },
});

const yearRound = refined(
  seriesOf(zeroRefused(fraction("Indoor relative humidity: one value, or one for each month")), { maxLength: 12 }),
  (values, { name }) => {
    if (values.length === 1 || values.length === 12) return MONTHS.map((_, month) => values[month] ?? values[0]);
    throw new InputError(`${name} is ${values.length} values. It must be 1 or 12.`);
  },
);

/** The face, or the inside of a layer, that holds most water. */
function wettestPlace(all: readonly VapourLayer[], { held, within }: WholeLayerMonth): string {
  const [face, inside] = [indexOfMax(held), indexOfMax(within)];
  if (within[inside] > held[face]) return `Within ${all[inside - 1].name}`;
  return held[face] > 0 ? planeName(all, face) : "None";
}

export const MOISTURE_YEAR = defineFunction({
  name: "MOISTURE.YEAR",
  summary: "Water that condenses in a wall or roof and dries out again, month by month at a site.",
  notes:
    "The year starts dry, in the first month of the wetting season. A plane that holds water stays at saturation " +
    `until it has dried. If the water held never returns to 0, it builds up from year to year. ${LIMITS}`,
  params: { layers, location, indoorTemp: warmTemperature("Indoor temperature"), indoorHumidity: yearRound, units },
  result: returns.table("A header, then January to December. The rate is negative while the wall dries", [
    { label: "Month" },
    { label: "Wettest plane" },
    { label: "Condensation", quantity: Q.vapourFlux },
    { label: "Water held", quantity: Q.waterPerArea },
  ]),
  source: `${SOURCE}, month by month`,
  examples: [
    {
      args: [EXAMPLE_LAYERS, "Miami", 24, 0.5, "SI"],
      at: [2, 1],
      result: [["Jan", "None", 0, 0]],
      basis: "Miami's January is warmer than the indoor dew point of 13 °C, and its dew point is below 24 °C",
    },
  ],
  run({ layers, location, indoorTemp, indoorHumidity }) {
    const { temperature: temps, dewPoint } = location.months;
    if (!dewPoint) throw new InputError("location has no dew points. Add a Dew point column to its climate table.");
    const outdoor = temps.map((temp, month) => ({
      temp,
      vapourPressure: saturationPressure(Math.min(temp, dewPoint[month])),
    }));
    const indoor = indoorHumidity.map((humidity) => moistAir(indoorTemp, humidity));
    return wholeLayerYear(layers, outdoor, indoor).map((water, month) => [
      MONTHS[month],
      wettestPlace(layers, water),
      water.change / (DAYS_IN_MONTH[month] * DAY),
      sum(water.held) + sum(water.within),
    ]);
  },
});

export const MOISTURE_PERMEANCE = defineFunction({
  name: "MOISTURE.PERMEANCE",
  summary: "Typical vapour permeance of a building material.",
  notes:
    "Films, sheets, paints, siding and block need no thickness. Products vary severalfold, and wood panels open up " +
    "as they get damp: these are dry values. Use the maker's figure where there is one.\n\n" +
    'Plain "sprayed urethane" is open-cell foam, which passes 13 times as much as "closed-cell sprayed urethane". ' +
    'Polyisocyanurate and mineral fibre are unfaced, so add a row for each "foil facing"; gypsum board is unpainted. ' +
    '"House wrap" is Tyvek, which passes four times as much as Typar. "Concrete block" is 8 in thick, whatever ' +
    "thickness is given.",
  params: {
    material: vapourMaterial,
    units,
    thickness: optional(LAYER_PROPERTIES.thickness),
  },
  result: returns.scalar("Permeance", Q.permeance),
  source: "Borst Engineering calculator instructions; for closed-cell foam, installers' figures",
  examples: [{ args: ["XPS", "IP", 2], result: 0.55, basis: "Borst Engineering's 2 in of extruded polystyrene" }],
  run: ({ material, thickness }) => materialPermeance(material, thickness),
});

export const MOISTURE_CLASS = defineFunction({
  name: "MOISTURE.CLASS",
  summary: "A layer's class as a vapour retarder.",
  notes: "Class I is up to 0.1 perm, class II up to 1 perm and class III up to 10 perms.",
  params: { permeance: positive("Vapour permeance", Q.permeance), units },
  result: returns.scalar('"Class I", "Class II", "Class III" or "Permeable"'),
  source: "Borst Engineering calculator instructions",
  examples: [{ args: [0.55], result: "Class II", basis: "Borst Engineering's 2 in of extruded polystyrene" }],
  run: ({ permeance }) => retarderClass(permeance),
});

import {
  basementFloorU,
  basementWallU,
  designGroundTemp,
  SLAB_EDGES,
  slabEdgeFactor,
} from "../../core/physics/ground/heat-loss";
import { TYPICAL_SOIL_CONDUCTIVITY } from "../../core/physics/ground/heat-loss";
import { Q } from "../../core/units";
import {
  choice,
  defineFunction,
  emptyIsZero,
  flag,
  nonNegative,
  number,
  optional,
  positive,
  returns,
  units,
} from "../boundary";
import { location } from "../climate/location";

const SOURCE = "Barnaby and Spitler 2005, after Latta and Boileau; ASHRAE Handbook of Fundamentals 2009, ch. 18";

export const SOIL_BOUNDS = { min: 0.1, max: 6 } as const;

const soilConductivity = optional(
  number("Conductivity of the soil, per foot or metre", Q.linearConductance, SOIL_BOUNDS),
  TYPICAL_SOIL_CONDUCTIVITY,
);

export const BASEMENT_WALLU = defineFunction({
  name: "BASEMENT.WALLU",
  summary: "Mean U-value of a basement wall between two depths, soil included.",
  notes:
    "Multiply by the wall's area and by the indoor temperature less the ground's, from `HEATING.GROUNDTEMP`. " +
    "For a wall that is insulated only part of the way down, take each band on its own. " +
    "Bare concrete with its inside film is R-1.47 (0.259 m²·K/W).",
  params: {
    topDepth: emptyIsZero(nonNegative("Depth of the top of the band, below grade", Q.length)),
    bottomDepth: positive("Depth of the bottom of the band", Q.length),
    resistance: positive("R-value of the whole wall, with its insulation and inside film but no soil", Q.resistance),
    units,
    soilConductivity,
  },
  result: returns.scalar("U-value from the basement's air to the ground's surface", Q.uValue),
  source: SOURCE,
  examples: [
    { args: [0, 8, 1.47], result: 0.157, tolerance: 0.0005, basis: "ASHRAE 2009, ch. 18, table 22: 8 ft, bare" },
    { args: [0, 2.4, 2.019, "SI", 1.4], result: 0.315, tolerance: 0.001, basis: "Barnaby and Spitler 2005, table 12" },
  ],
  run: ({ topDepth, bottomDepth, resistance, soilConductivity }) =>
    basementWallU(topDepth, bottomDepth, resistance, soilConductivity),
});

export const BASEMENT_FLOORU = defineFunction({
  name: "BASEMENT.FLOORU",
  summary: "Mean U-value of a basement floor, soil included.",
  notes: "Multiply by the floor's area and by the indoor temperature less the ground's, from `HEATING.GROUNDTEMP`.",
  params: {
    width: positive("Shortest width of the basement", Q.length),
    depth: nonNegative("Depth of the floor below grade", Q.length),
    resistance: positive("R-value of the floor, with its insulation and inside film but no soil", Q.resistance),
    units,
    soilConductivity,
  },
  result: returns.scalar("U-value from the basement's air to the ground's surface", Q.uValue),
  source: SOURCE,
  examples: [{ args: [28, 7, 1.47], result: 0.028, tolerance: 0.0005, basis: "ASHRAE 2009, ch. 18, table 23" }],
  run: ({ width, depth, resistance, soilConductivity }) => basementFloorU(width, depth, resistance, soilConductivity),
});

export const HEATING_SLABF = defineFunction({
  name: "HEATING.SLABF",
  summary: "Heat loss from a slab on grade, for each unit of its exposed edge.",
  notes:
    "Multiply by the exposed perimeter and by the indoor less the outdoor temperature. The block walls have a brick " +
    "facing and the metal studs stucco; `perimeter duct` is poured concrete with a heating duct near the edge.",
  params: {
    wall: choice("The wall that stands on the slab's edge", SLAB_EDGES),
    insulated: emptyIsZero(flag("Whether R-5.4 (0.95 m²·K/W) runs from the edge down to the footing"), "FALSE"),
    units,
  },
  result: returns.scalar("Perimeter heat loss coefficient, Fp", Q.linearConductance),
  source: "ASHRAE Handbook of Fundamentals 2009, ch. 18, table 24",
  examples: [
    { args: ["8 in. block", true, "SI"], result: 0.86, tolerance: 0.01, basis: "Barnaby and Spitler 2005, in SI" },
  ],
  run: ({ wall, insulated }) => slabEdgeFactor(wall, insulated),
});

export const HEATING_GROUNDTEMP = defineFunction({
  name: "HEATING.GROUNDTEMP",
  summary: "Design temperature of the ground's surface, for basement losses.",
  notes:
    "The year's mean air temperature less half the span of the monthly means. The Handbook reads that amplitude from " +
    "a map of ground temperatures; snow keeps the ground warmer than the air, so in a cold climate this errs toward a larger load.",
  params: { location, units },
  result: returns.scalar("Winter temperature of the ground's surface", Q.temperature),
  source: SOURCE,
  examples: [
    {
      args: ["Atlanta"],
      result: 41,
      tolerance: 3,
      basis: "Atlanta's normals, model-recalled: a mean of 62 °F, and months from 42 to 80 °F",
    },
  ],
  run: ({ location }) => designGroundTemp(location.months.temperature),
});

import { weightsFromFactors } from "../../core/methods/cooling-load/fit-weights";
import { coolingLoadFactors, radiantTimeLoad } from "../../core/methods/cooling-load/radiant";
import { factorsFromWeights, roomTransferLoad, withConvectiveShare } from "../../core/methods/cooling-load/weights";
import { radiantFactors, ZONE_NAMES } from "../../core/methods/cooling-load/zone";
import { Q } from "../../core/units";
import {
  choice,
  defineFunction,
  emptyIsZero,
  hourly,
  number,
  optional,
  returns,
  seriesOf,
  type Grid,
} from "../boundary";
import { radiantShare as radiantFraction } from "./radiant-share";
import { HANDBOOK, MANUAL } from "./sources";
import { LETTERED, timeFactors, zone } from "./zone";

const gains = hourly(emptyIsZero(number("Heat gains for hours 1 to 24, in any unit")));
const kind = optional(
  choice('"solar" is for beam sun on the floor, "nonsolar" for all other radiant gain', ["nonsolar", "solar"]),
  "nonsolar",
);
const v = seriesOf(emptyIsZero(number("Weights of the gains, from v0")), { maxLength: 24 });
const w = seriesOf(
  emptyIsZero(number("Weights of the earlier loads, from w1. They are subtracted, so w1 is negative")),
  {
    maxLength: 24,
  },
);

const onFor = (first: number, last: number, gain: number): Grid => [
  Array.from({ length: 24 }, (_, index) => (index + 1 >= first && index + 1 <= last ? gain : 0)),
];
const MEDIUM_ZONE: Grid = [[49, 17, 9, 5, 3, 2, 2, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 0, 0, 0, 0]];

export const RTF = defineFunction({
  name: "RTF",
  summary: "Radiant time factors: the shares of a radiant gain that become load in each of the next 24 hours.",
  notes: `A zone is named by its construction (light, medium or heavy), its floor (carpet or no carpet) and the glass
in its outside wall (10%, 50% or 90%, or interior for none), in any order. \`RTF.ZONES\` lists them all. ${LETTERED} For the other
meaning of RTF, a room transfer function, see \`RTF.ROOM\`.`,
  params: { zone: zone(), kind },
  result: returns.column("24 factors from lag 0, which sum to 1", Q.fraction),
  source: `${HANDBOOK}, tables 19 and 20`,
  examples: [
    { args: ["medium, carpet, 50%"], result: [[0.49], [0.17], [0.09]], basis: "Handbook table 19" },
    { args: ["heavy, no carpet, 10%", "solar"], result: [[0.26], [0.12], [0.07]], basis: "Handbook table 20" },
  ],
  run: (given) => radiantFactors(given.zone, given.kind),
});

export const RTF_ZONES = defineFunction({
  name: "RTF.ZONES",
  summary: "The names of the Handbook's 24 zones.",
  params: {},
  result: returns.column("Names that any zone argument accepts"),
  source: `${HANDBOOK}, table 19`,
  examples: [{ args: [], result: "light, carpet, 10%", basis: "The first column of Handbook table 19" }],
  run: () => ZONE_NAMES,
});

export const RTF_CONVERT = defineFunction({
  name: "RTF.CONVERT",
  summary: "Hourly cooling loads from hourly heat gains, by radiant time factors.",
  notes: "The day repeats, so the evening's gains reach the next morning. The factors are used as given.",
  params: { gains, factors: timeFactors("Radiant time factors from lag 0, such as those of RTF"), radiantFraction },
  result: returns.column("Loads for hours 1 to 24, in the unit of the gains"),
  source: HANDBOOK,
  examples: [
    {
      args: [onFor(7, 18, 1500), MEDIUM_ZONE, 0.48],
      result: 1421,
      at: [15, 1],
      tolerance: 0.5,
      basis: "The lighting load at 3 PM in the Handbook's table 27",
    },
  ],
  run: (given) => radiantTimeLoad(given.gains, given.factors, given.radiantFraction),
});

export const RTF_ROOM = defineFunction({
  name: "RTF.ROOM",
  summary: "Hourly cooling loads from hourly heat gains, by a room transfer function.",
  notes: `Q(h) = v0·q(h) + v1·q(h−1) + … − w1·Q(h−1) − w2·Q(h−2) − …. The result is what this settles to when the day
repeats. No heat is lost where Σv = 1 + Σw. DOE-2 prints w with the opposite sign.`,
  params: { gains, v, w },
  result: returns.column("Loads for hours 1 to 24, in the unit of the gains"),
  source: `${MANUAL}, eq. 2.1`,
  examples: [
    {
      args: [onFor(9, 22, 5000), [[0.61116, -0.67267, 0.12987]], [[-1.19718, 0.26554]]],
      result: 4670.72,
      at: [22, 1],
      tolerance: 0.01,
      basis: "The peak lighting load in Castelino's thesis, table XXVII",
    },
  ],
  run: (given) => roomTransferLoad(given.gains, given),
});

export const RTF_FROMWEIGHTS = defineFunction({
  name: "RTF.FROMWEIGHTS",
  summary: "The 24 radiant time factors that equal a room transfer function.",
  notes: "Published weights include the gain's convective share, so use these factors with a radiant fraction of 1.",
  params: { v, w },
  result: returns.column("24 factors from lag 0, which sum to Σv / (1 + Σw)", Q.fraction),
  source: "Spitler and Fisher (1999)",
  examples: [
    { args: [0.5, -0.5], result: [[0.5], [0.25], [0.125]], tolerance: 1e-7, basis: "Each hour halves what is left" },
  ],
  run: (given) => factorsFromWeights(given),
});

export const RTF_TOWEIGHTS = defineFunction({
  name: "RTF.TOWEIGHTS",
  summary: "A room transfer function for any zone: the weighting factors nearest to its radiant time factors.",
  notes: `Five weights cannot match 24 factors exactly, so they are fitted, with no heat lost. They give the Handbook's
factors within 0.013. Pass the first three results to \`RTF.ROOM\` as v, and the last two as w.`,
  params: { zone: zone(), kind, radiantFraction },
  result: returns.row(
    "v0, v1, v2, w1 and w2",
    ["v0", "v1", "v2", "w1", "w2"].map((label) => ({ label })),
  ),
  source: "The inverse of the conversion in Spitler and Fisher (1999)",
  examples: [
    {
      args: [[Array.from({ length: 24 }, (_, lag) => 0.5 ** (lag + 1))]],
      result: [[0.5, 0, 0, -0.5, 0]],
      tolerance: 1e-6,
      basis: "Factors that halve each hour come from Q(h) = 0.5 q(h) + 0.5 Q(h − 1)",
    },
  ],
  run(given) {
    const weights = withConvectiveShare(
      weightsFromFactors(radiantFactors(given.zone, given.kind)),
      given.radiantFraction,
    );
    return [...weights.v, ...weights.w];
  },
});

export const CLF = defineFunction({
  name: "CLF",
  summary: "Cooling load factors: the load from a steady daily gain, as a share of it, by hour after it starts.",
  notes: `The printed tables include each gain's convective share. To match them, give "people", "lights" or "equipment" as the radiant
share: without one, all of the gain is radiant. Computed for the duration itself, so there is no interpolation between tables.
The room is cooled day and night. ${LETTERED}`,
  params: {
    hoursOn: number("How long the gain lasts each day", Q.hours, { min: 0, max: 24 }),
    zone: zone(),
    radiantFraction,
  },
  result: returns.column("24 factors, from the first hour of the gain", Q.fraction),
  source: `${MANUAL}; radiant time factors from ${HANDBOOK}`,
  examples: [
    {
      args: [12, "medium, carpet, 50%", 0.48],
      result: 1421 / 1500,
      at: [9, 1],
      tolerance: 0.0005,
      basis: "The Handbook's table 27: a load of 1421 Btu/h in the ninth hour of a gain of 1500",
    },
    {
      args: [8, "A", "people"],
      result: 0.98,
      at: [8, 1],
      tolerance: 0.05,
      basis: "The 1997 table for people in the last of eight hours, as public program code has it",
    },
  ],
  run: (given) => coolingLoadFactors(given.hoursOn, radiantFactors(given.zone, "nonsolar"), given.radiantFraction),
});

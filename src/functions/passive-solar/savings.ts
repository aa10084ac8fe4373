import { InputError } from "../../core/errors";
import { annualSsf, rankedDesigns, solarSavingsFraction } from "../../core/methods/passive-solar/annual";
import { monthlySsf, solarLoadRatio } from "../../core/methods/passive-solar/correlation";
import { sum } from "../../core/numerics";
import { describeSystem } from "../../core/solar-systems/describe";
import { correlationAlone } from "../../core/solar-systems/changed-design";
import { greatestLoss, possibleSsf } from "../../core/methods/passive-solar/energy-bounds";
import { Q } from "../../core/units";
import { defineFunction, emptyIsZero, monthly, nonNegative, positive, returns, units } from "../boundary";
import { baseTemp } from "../climate/base-temp-param";
import { location } from "../climate/location";
import { design } from "./design-param";
import { CHANGED_NOTE, CHECK_VALUE, lcr, OUT_OF_RANGE_NOTE, RECALLED_NOTE } from "./params";

const s = emptyIsZero(nonNegative("Sun absorbed in the month, for each unit of projected area", Q.irradiation));
const dd = emptyIsZero(nonNegative("The month's heating degree-days", Q.degreeDays));
const NO_LOCATION_NOTE =
  "A changed design is refused unless it is a reference design, tilted or not: the effect of any other change is simulated at a location.";
const UNDECIDED = "Against a wall or sunspace, undecided within about 0.1";
const WALL = [
  ["C", 1],
  ["D", 0.7],
  ["H", 1],
  ["LCRs", 10],
];

export const SSF = defineFunction({
  name: "SSF",
  summary: "Annual solar savings fraction of a passive solar design at a site.",
  notes: `The monthly SLR method, with each month weighted by its degree-days. The glazing faces the equator, unshaded; for other sitings use SSF.MIXED or SLR.TABLE. The result is negative where the system loses more heat than it gains, and is never above 1. A site with no degree-days has no SSF.\n\n${OUT_OF_RANGE_NOTE} In a spilled table that cell is "n/a". SSF.CHECK sets the figure beside a simulation.\n\n${CHANGED_NOTE}\n\n${RECALLED_NOTE}`,
  params: { design, lcr, location, units, baseTemp },
  result: returns.scalar("The share of the net heating load that the solar system saves", Q.fraction),
  source: "PSHA (Balcomb et al. 1984), monthly SLR method",
  examples: [
    { args: ["DG-B1", 30, "Albuquerque"], result: 0.51, tolerance: 0.01, basis: CHECK_VALUE },
    {
      args: [[["TW-A3"], ["WW-A3"]], 7.098, "Madison", "SI"],
      result: [[0.177], [0.187]],
      tolerance: 0.01,
      basis: CHECK_VALUE,
    },
  ],
  run: (v) => solarSavingsFraction(v.design, v.lcr, v.location, v.baseTemp),
});

export const SLR = defineFunction({
  name: "SLR",
  summary: "A month's solar load ratio: the sun that the system absorbs over the heating load.",
  notes: `Direct gain: (S/DD) / (LCR + G). Walls and sunspaces: (S/DD − LCRs·H) / LCR, which is negative in a month when the system loses more than it collects. A month with no degree-days has no ratio.\n\n${NO_LOCATION_NOTE}\n\n${RECALLED_NOTE}`,
  params: { design, lcr, s, dd: positive(dd.description, Q.degreeDays), units },
  result: returns.scalar("Solar load ratio"),
  source: "PSHA (Balcomb et al. 1984), monthly SLR method, step 7",
  examples: [
    { args: ["DG-B1", 30, 31680, 800], result: 1, basis: "(31680 / 800) / (30 + 9.6)" },
    { args: ["TW-A3", 30, 32840, 800], result: 1, basis: "(32840 / 800 − 13 × 0.85) / 30" },
  ],
  run: (v) => solarLoadRatio(correlationAlone(v.design, "SSF.MONTHLY"), v.lcr, v.s, v.dd),
});

export const SSF_MONTH = defineFunction({
  name: "SSF.MONTH",
  summary: "A month's solar savings fraction, from its absorbed sun and degree-days.",
  notes: `It may be negative, and is never above 1. A month with no degree-days needs no heat and gives 1; it has no weight in the year. In a dark month at a low LCR the walls' formula overstates the loss; only the year is held to what the glazing can lose.\n\n${NO_LOCATION_NOTE}\n\n${RECALLED_NOTE}`,
  params: { design, lcr, s, dd, units },
  result: returns.scalar("The month's solar savings fraction", Q.fraction),
  source: "PSHA (Balcomb et al. 1984), monthly SLR method, steps 7 to 9",
  examples: [
    {
      args: ["DG-B1", 30, 31680, 800],
      result: 0.4216,
      tolerance: 1e-4,
      basis: "SLR is 1: 1 − 1.32 × (1 − 0.9948 + 1.251 e^−1.061)",
    },
    { args: [WALL, 30, 32000, 800], result: 0.5034, tolerance: 1e-4, basis: "SLR is 1: 1 − e^−0.7" },
  ],
  run: (v) => monthlySsf(correlationAlone(v.design, "SSF.MONTHLY"), v.lcr, v.s, v.dd),
});

export const SSF_ANNUAL = defineFunction({
  name: "SSF.ANNUAL",
  summary: "Annual solar savings fraction, from your own twelve months of absorbed sun and degree-days.",
  notes: `Use it with measured figures, or with SOLARGAIN's for another facing or shading. Give a tilt or other glass in \`design\`, as they change the loss too. ${OUT_OF_RANGE_NOTE}\n\n${NO_LOCATION_NOTE}\n\n${RECALLED_NOTE}`,
  params: { design, lcr, s: monthly(s), dd: monthly(dd), units },
  result: returns.scalar("The months' fractions, weighted by their degree-days", Q.fraction),
  source: "PSHA (Balcomb et al. 1984), monthly SLR method, steps 7 to 13",
  examples: [
    {
      args: [WALL, 30, [[32000, 28000, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]], [[800, 400, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]]],
      result: 0.5867,
      tolerance: 1e-4,
      basis: "SLR is 1 and 2: (800 (1 − e^−0.7) + 400 (1 − e^−1.4)) / 1200",
    },
  ],
  run(v) {
    if (sum(v.dd) === 0) throw new InputError("dd is 0 in every month, so there is no heating for the sun to save.");
    const ssf = annualSsf(correlationAlone(v.design, "SSF or SSF.MIXED"), v.lcr, v);
    return possibleSsf(ssf, greatestLoss(v.design), v.lcr);
  },
});

export const SSF_RANK = defineFunction({
  name: "SSF.RANK",
  summary: "All 94 reference designs at one site and LCR, from the highest solar savings fraction down.",
  notes: `The correlations fit their simulations to about 0.03, so designs closer than that are level. Direct gain against a wall or sunspace is undecided within about 0.1: the hourly simulation favours direct gain by that much more than the correlations do. Sloped sunspaces have more glass than their projected area. A design whose year would lose more than its glazing can comes last, with "n/a".\n\n${RECALLED_NOTE}`,
  params: { lcr, location, units, baseTemp },
  result: returns.table("A header, then a row for each design", [
    { label: "Rank" },
    { label: "Design" },
    { label: "SSF", quantity: Q.fraction },
    { label: "Description" },
  ]),
  source: "PSHA (Balcomb et al. 1984), monthly SLR method",
  examples: [
    { args: [30, "Madison"], result: [["Rank", "Design", "SSF", "Description"], [1]], basis: "The table's layout" },
  ],
  run: (v) =>
    rankedDesigns(v.lcr, v.location, v.baseTemp).map(({ design: { name, construction }, ssf, isPossible }, index) => {
      const sentences = [
        describeSystem(construction, v.units),
        ...(isPossible ? [] : ["Its correlation is out of range at this LCR"]),
        ...(isPossible && construction.family === "direct gain" ? [UNDECIDED] : []),
      ];
      return [index + 1, name, isPossible ? ssf : "n/a", sentences.join(". ")];
    }),
});

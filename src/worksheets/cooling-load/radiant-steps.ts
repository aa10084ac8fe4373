import { Q } from "../../core/units";
import type { Formula, StepColumn } from "../description";
import { convolution, convolutionSlips } from "../engine/convolution";
import { column, type StepDetails } from "./parts";

// From gain to load by radiant time factors.

/** The load from the column `gain`. `beside` is a further term of the same load. */
export function delayedLoad(gain: string, symbol: string, radiant: Formula, beside = ""): StepDetails {
  const load = (share: Formula, delayed: Formula): Formula => `(1-${share})*{${gain}}+${share}*${delayed}${beside}`;
  const delayed = convolution("nonsolar", gain);
  return {
    words: `(1 − Fr) × ${symbol} + Fr × Σ r(j) × ${symbol}(hour − j)`,
    formula: load(radiant, delayed),
    slips: [
      { cause: "The radiant and convective shares were swapped", formula: load(`(1-${radiant})`, delayed) },
      { cause: "The heat gain was taken as the load, with no delay", formula: `{${gain}}${beside}` },
      ...convolutionSlips("nonsolar", gain, (slipped) => load(radiant, slipped)),
    ],
  };
}

/**
 * Which of the zone's factors the beam takes. An interior zone has none for the sun, and needs none while its windows
 * are spare rows.
 */
export const SOLAR_KIND: Formula =
  'IF(RIGHT({zone},8)="interior",IF(SUM({windowArea:all})=0,"nonsolar","solar"),"solar")';

const FACTORS = { overridable: true, decimals: 2, reading: { absolute: 0.006 } } as const;

export const NONSOLAR_FACTORS: StepColumn = column("nonsolar", "Nonsolar factor", "r", Q.fraction, {
  ...FACTORS,
  aliases: ["nonsolar RTS", "RTF"],
  words: "The zone's radiant time factors",
  spill: 'RTF({zone},"nonsolar")',
});

export const SOLAR_FACTORS: StepColumn = column("solar", "Solar factor", "rs", Q.fraction, {
  ...FACTORS,
  aliases: ["solar RTS"],
  words: "The same for beam sun on the floor",
  spill: `RTF({zone},${SOLAR_KIND})`,
});

import { VERDICTS } from "../../core/methods/passive-solar/check";
import { NOTABLE_DIFFERENCE } from "../../core/solar-systems/design-differences";
import { Q } from "../../core/units";
import type { Formula, Section, Step } from "../description";
import { DIFFERENCE_CHECK, FURTHER_SYSTEMS } from "./common";
import { differenceStep } from "./difference-lines";
import { PSHA_SYSTEMS, systemsRange } from "./systems";

/** `row` is that of SSF.CHECK. */
function checked(row: number, step: Pick<Step, "id" | "label" | "symbol" | "words">): Step {
  const check = `SSF.CHECK(${systemsRange(PSHA_SYSTEMS, "sited")},{lcr},{site},{units},{tb},{tset})`;
  return { kind: "step", ...step, quantity: Q.fraction, formula: `IF({dd}>0,INDEX(${check},${row},2),"")` };
}

// The sheet's own SSF is judged, as its coefficients or its weather may have been typed over.
const CASES: readonly (readonly [when: Formula, words: string])[] = [
  ["{dd}=0", "There is no heating season, so there is no SSF to check."],
  ["{ssf}<{leastSsf}", VERDICTS.belowLeast],
  ["{ssf}>{mostSsf}+0.000001", VERDICTS.aboveMost],
  ["NOT(ISNUMBER({simulatedSsf}))", VERDICTS.unchecked],
  [`{simulatedSsf}-{ssf}>${NOTABLE_DIFFERENCE}`, VERDICTS.cautious],
  [`{ssf}-{simulatedSsf}>${NOTABLE_DIFFERENCE}`, VERDICTS.hopeful],
];

export const SSF_CHECK_SECTION: Section = {
  kind: "section",
  title: "SSF against hourly simulation and the energy bounds",
  lines: [
    checked(2, {
      id: "simulatedSsf",
      label: "Simulated savings",
      words: "The same building and siting, hour by hour. It uses no coefficient",
    }),
    checked(3, { id: "leastSsf", label: "Least possible savings", words: "With no sun: the glazing's loss over LCR" }),
    checked(4, {
      id: "mostSsf",
      label: "Most possible savings",
      words: "With each month's absorbed sun all put to use",
    }),
    {
      kind: "step",
      id: "verdict",
      label: "Verdict",
      formula: CASES.reduceRight((rest, [when, words]) => `IF(${when},"${words}",${rest})`, `"${VERDICTS.agrees}"`),
      words: "SSF against the three figures above",
      wide: true,
    },
    {
      kind: "check",
      when: 'LEFT({verdict},10)="Do not use"',
      message:
        "SSF is outside the energy bounds: the correlation is out of its range. Do not use SSF or Qaux. The Simulation worksheet gives both.",
      otherwise: "SSF is within the energy bounds.",
    },
    {
      kind: "check",
      when: `{verdict}="${VERDICTS.hopeful}"`,
      message: `the simulation saves over ${NOTABLE_DIFFERENCE} less than SSF, so Qaux may be too low. Plan on the Simulation worksheet's figure.`,
      otherwise: "The simulation gives no reason to expect much more heating than Qaux.",
    },
    differenceStep("difference", "Usual difference", "{design}"),
    ...FURTHER_SYSTEMS.map((system) =>
      differenceStep(`difference${system}`, `Difference of system ${system}`, `{design${system}}`),
    ),
    DIFFERENCE_CHECK,
  ],
};

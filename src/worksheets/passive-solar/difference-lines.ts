import { NOTABLE_DIFFERENCE } from "../../core/solar-systems/design-differences";
import { Q } from "../../core/units";
import type { Check, Formula, Step } from "../description";

/** A line for how far `design`'s correlation lies from simulation. */
export function differenceStep(id: string, label: string, design: Formula): Step {
  return {
    kind: "step",
    id,
    label,
    quantity: Q.fraction,
    formula: `IF(${design}="","",SIM.DIFFERENCE(${design},{units}))`,
    words: "RMS in SSF, between correlation and simulation, at 12 US sites",
    notApplicable: `${design}=""`,
  };
}

export function differenceCheck(ids: readonly string[]): Check {
  return {
    kind: "check",
    when: `OR(${ids.map((id) => `N({${id}})>${NOTABLE_DIFFERENCE}`).join(",")})`,
    message: `the design's correlation differs from hourly simulation by over ${NOTABLE_DIFFERENCE} in SSF. The Simulation worksheet compares the two for your building.`,
    otherwise: `The correlation is within ${NOTABLE_DIFFERENCE} in SSF of hourly simulation, as an RMS over 12 US sites.`,
  };
}

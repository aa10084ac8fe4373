import { STANDARD_BASE, type Climate } from "../../climate";
import { InputError } from "../../errors";
import { NOTABLE_DIFFERENCE } from "../../solar-systems/design-differences";
import type { Task } from "../../task";
import { Q, type Celsius, type Fraction } from "../../units";
import { operationAt } from "../annual-simulation/systems/operation";
import { simulatedSsf, totalLoss } from "../annual-simulation/systems/results";
import { simulateYear } from "../annual-simulation/systems/simulate";
import { greatestLossOf, uncheckedPerformance, type SolarBuilding } from "./building";
import { leastSsf, mostSsf } from "./energy-bounds";
import { simulatedBuilding } from "./simulated-building";

/** The correlation's annual SSF, beside what it can be held against. */
export interface SavingsCheck {
  readonly ssf: Fraction;
  /** Undefined where the climate has only monthly figures. */
  readonly simulated?: Fraction;
  /** With no sun at all. */
  readonly least: Fraction;
  /** With all the absorbed sun put to use, and no loss. */
  readonly most: Fraction;
  readonly verdict: "agrees" | "differs" | "impossible" | "unchecked";
  readonly words: string;
}

export const VERDICTS = {
  belowLeast: "Do not use this SSF: it loses more heat than the glazing can, so the correlation is out of its range.",
  aboveMost: "Do not use this SSF: it saves more heat than the sun brings, so the correlation is out of its range.",
  unchecked: "SSF is within the energy bounds. The climate has only monthly figures, so it cannot be simulated.",
  cautious: `SSF may be too low: the simulation saves over ${NOTABLE_DIFFERENCE} more. SSF is the cautious figure.`,
  hopeful: `SSF may be too high: the simulation saves over ${NOTABLE_DIFFERENCE} less. Plan on the simulated figure.`,
  agrees: `SSF is sound: the simulation agrees within ${NOTABLE_DIFFERENCE}.`,
} as const;

function judged({
  ssf,
  simulated,
  least,
  most,
}: Omit<SavingsCheck, "verdict" | "words">): Pick<SavingsCheck, "verdict" | "words"> {
  if (!(ssf >= least)) return { verdict: "impossible", words: VERDICTS.belowLeast };
  if (ssf > most + 1e-9) return { verdict: "impossible", words: VERDICTS.aboveMost };
  if (simulated === undefined) return { verdict: "unchecked", words: VERDICTS.unchecked };
  if (Math.abs(simulated - ssf) <= NOTABLE_DIFFERENCE) return { verdict: "agrees", words: VERDICTS.agrees };
  return { verdict: "differs", words: simulated > ssf ? VERDICTS.cautious : VERDICTS.hopeful };
}

function* bySimulation(building: SolarBuilding, climate: Climate, base: Celsius, setPoint: Celsius): Task<Fraction> {
  const operation = operationAt(setPoint);
  const internalGain = (setPoint - base) * totalLoss(simulatedBuilding(building, climate, operation));
  const simulated = simulatedBuilding(building, climate, { ...operation, internalGain });
  return simulatedSsf(simulated, yield* simulateYear(simulated));
}

/** The simulated room is heated to `setPoint`, with the steady internal gain that brings its base down to `base`. */
export function* checkSavings(
  building: SolarBuilding,
  climate: Climate,
  base: Celsius = STANDARD_BASE,
  setPoint: Celsius = base,
): Task<SavingsCheck> {
  if (setPoint < base) {
    throw new InputError(
      (show) =>
        `setpoint is ${show(setPoint, Q.temperature)}. It must be at least the base temperature, ${show(base, Q.temperature)}.`,
    );
  }
  const { lcr, months, year } = uncheckedPerformance(building, climate, base);
  const figures = {
    ssf: year.ssf,
    simulated: climate.detail === "months" ? undefined : yield* bySimulation(building, climate, base, setPoint),
    least: leastSsf(greatestLossOf(building.systems), lcr),
    most: mostSsf(lcr, months),
  };
  return { ...figures, ...judged(figures) };
}

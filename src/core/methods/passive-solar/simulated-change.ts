import { cachePerOwner } from "../../cache";
import type { Climate } from "../../climate";
import { InputError } from "../../errors";
import { glazingU } from "../../physics/glazing/clear-panes";
import { sitingOf, type Siting } from "../../solar-systems/aperture";
import type { SystemConstruction } from "../../solar-systems/design";
import { partOf, type Task } from "../../task";
import { untraced } from "../../trace";
import { ip, Q, type Celsius, type Fraction, type WattsPerM2K } from "../../units";
import { operationAt } from "../annual-simulation/systems/operation";
import { monthlySavings } from "../annual-simulation/systems/results";
import { simulateAfresh } from "../annual-simulation/systems/simulate";

/** Where a system stands, and the temperature below which its building needs heat. */
export interface Conditions {
  readonly climate: Climate;
  readonly base: Celsius;
  readonly siting?: Siting;
}

// Years are simulated on a ladder of LCRs, with straight lines between its rungs. A sweep or a search then needs few
// runs, and every function gets the same figure for the same LCR.
const FIRST_RUNG = ip(1, Q.loadCollectorRatio);
const RUNGS_PER_DECADE = 16;

const rungOf = (lcr: WattsPerM2K): number => RUNGS_PER_DECADE * Math.log10(lcr / FIRST_RUNG);
const lcrOf = (rung: number): WattsPerM2K => FIRST_RUNG * 10 ** (rung / RUNGS_PER_DECADE);

/** The nearest LCR that needs no interpolation. */
export function nearestRung(lcr: WattsPerM2K): WattsPerM2K {
  return lcrOf(Math.round(rungOf(lcr)));
}

const yearsAt = cachePerOwner<Climate, { months?: readonly Fraction[] }>(1000);

/** Clear glass too is run by its U. The two models of a pane differ a little, which would pass for the effect of a rating. */
function* savingsOn(
  rung: number,
  system: SystemConstruction,
  { climate, base, siting }: Conditions,
): Task<readonly Fraction[]> {
  const construction = { ...system, glazing: { ...system.glazing, uValue: glazingU(system.glazing) } };
  const operation = { ...operationAt(base), ...sitingOf(siting) };
  const kept = untraced(() => yearsAt(climate)(JSON.stringify([rung, construction, operation]), () => ({})));
  if (kept.months) return kept.months;
  const building = { construction, lcr: lcrOf(rung), climate, operation };
  const year = yield* simulateAfresh(building);
  return (kept.months = untraced(() => monthlySavings(building, year)));
}

/** Each month's SSF by hourly simulation, as the measure of a change. */
export function* simulatedMonths(
  construction: SystemConstruction,
  lcr: WattsPerM2K,
  conditions: Conditions,
): Task<readonly Fraction[]> {
  if (conditions.climate.detail === "months") {
    throw new InputError(
      "location has only monthly figures, and the effect of changing a design is simulated from each day's weather. Give a station or a whole climate table, or use the range that SSF.FIT makes of this design.",
    );
  }
  const position = rungOf(lcr);
  const nearest = Math.round(position);
  if (Math.abs(position - nearest) < 1e-9) return yield* savingsOn(nearest, construction, conditions);
  const rung = Math.floor(position);
  const below = yield* partOf(savingsOn(rung, construction, conditions), 0, 2);
  const above = yield* partOf(savingsOn(rung + 1, construction, conditions), 1, 2);
  return below.map((ssf, month) => ssf + (position - rung) * (above[month] - ssf));
}

import { OutOfRangeError } from "../../errors";
import { sum } from "../../numerics";
import { overTheDay, solarWallConductance } from "../../solar-systems/conductance";
import type { PassiveDesign } from "../../solar-systems/design";
import { isReferenceDesign } from "../../solar-systems/reference-designs";
import { DAY, ip, Q, type Fraction, type JoulesPerM2, type KelvinDays, type WattsPerM2K } from "../../units";

// What no correlation can pass: with no sun a system adds its own loss to the load, and it saves at most the sun that it absorbs.

/** The most that a system can add to the load, for each unit of projected area. */
export function greatestLoss(design: PassiveDesign): WattsPerM2K {
  const { construction, correlation, changedFrom = design } = design;
  // A sunspace is heated against frost, so its whole envelope can draw on the heating.
  const built = construction.sunspace
    ? overTheDay(construction, ({ toOutdoors }) => toOutdoors)
    : solarWallConductance(construction);
  if (isReferenceDesign(changedFrom)) return built;
  // Coefficients of the user's own may come without their construction, and then they alone tell the aperture's loss.
  return Math.max(built, design.uc, correlation.form === "wall" ? correlation.LCRs : correlation.G);
}

export function leastSsf(loss: WattsPerM2K, lcr: WattsPerM2K): Fraction {
  return -loss / lcr;
}

/** If all the sun that is absorbed in a month went to its load, and the system lost nothing. */
export function mostSsf(lcr: WattsPerM2K, months: readonly { s: JoulesPerM2; dd: KelvinDays }[]): Fraction {
  return sum(months.map(({ s, dd }) => Math.min(dd, s / (DAY * lcr)))) / sum(months.map(({ dd }) => dd));
}

/** The correlations fail at both ends: the exponential runs away under much glass, and does not start from 0 with little. */
const MUCH_GLASS_BELOW: WattsPerM2K = ip(50, Q.loadCollectorRatio);

/** `ssf`, unless the year loses more than the aperture can. */
export function possibleSsf(ssf: Fraction, loss: WattsPerM2K, lcr: WattsPerM2K): Fraction {
  const least = leastSsf(loss, lcr);
  if (ssf >= least) return ssf;
  const short = (value: number): number => (Math.abs(value) < 1000 ? Number(value.toPrecision(3)) : Math.round(value));
  const gives = Number.isFinite(ssf) ? `it gives ${short(ssf)}, but ` : "";
  const advice =
    lcr < MUCH_GLASS_BELOW
      ? "Use less glazing, or a better insulated design"
      : "So little glazing saves next to nothing";
  throw new OutOfRangeError(
    (show) =>
      `The correlation is out of its range at an LCR of ${show(lcr, Q.loadCollectorRatio)}: ${gives}even with no sun SSF could not be below ${short(least)}. ${advice}. SSF.CHECK gives the simulated figure.`,
  );
}

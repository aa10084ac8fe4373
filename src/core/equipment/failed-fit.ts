import { InputError } from "../errors";
import type { FitError } from "./curve-fit";

// When a fit is too poor to use, and the likely cause.

/**
 * The poorest sound fit in docs/validation.md, straight lines through a rounded water-to-air catalogue, misses by 28% at
 * worst and 11% RMS. A table of a listed unit's least and greatest speeds misses by 50% or more.
 */
export const FAILED_MISS = { worstShare: 0.35, rmsShare: 0.15 } as const;
/** One output over another at the same conditions, beyond which they cannot be one unit at one speed. */
export const MIXED_OUTPUTS = 1.25;

/** No unit comes near this COP, and a power in kW that is read as W gives one of 1,000 or more. */
export const IMPOSSIBLE_COP = 100;
/** At one speed, heating capacity rises as the air warms, or is capped. It does not fall below this share of a colder row's. */
export const FALLEN_CAPACITY = 0.6;

const percent = (share: number): string => (share < 10 ? `${Math.round(100 * share)}%` : "over 1,000%");

type Misses = Partial<Pick<FitError, "worstShare" | "rmsShare" | "rSquared">>;

/** Why a heat pump's fit has failed, to judge by its misses of each output, or undefined where it has not. */
export function catalogueFault(misses: Readonly<Record<string, Misses | undefined>>): string | undefined {
  for (const [output, { worstShare = 0, rmsShare = 0 } = {}] of Object.entries(misses)) {
    if (worstShare <= FAILED_MISS.worstShare && rmsShare <= FAILED_MISS.rmsShare) continue;
    return (
      `The curves miss the catalogue's ${output} by ${percent(Math.max(worstShare, rmsShare))} at worst. ` +
      "The table probably mixes speeds, modes or units, or has a mistyped row. Fit one speed at a time."
    );
  }
  return undefined;
}

/**
 * A general curve may pass near 0, where any miss is a large share, or be flat, where R² is small. So it has failed only
 * where it both misses badly and explains little.
 */
export function refuseFailedCurve({ worstShare = 0, rSquared = 1 }: Misses): void {
  if (worstShare <= FAILED_MISS.worstShare || rSquared >= 0.5) return;
  throw new InputError(
    `The fit failed: it misses a point by ${percent(worstShare)}, and explains under half of the scatter. ` +
      "The data probably mix speeds or units, lack an input, or have a mistyped row. CURVE.REPORT shows the coefficients.",
  );
}

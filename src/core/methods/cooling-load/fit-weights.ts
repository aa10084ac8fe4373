import { oncePerOwner } from "../../cache";
import { InputError } from "../../errors";
import { convolvePeriodic, sum, times } from "../../numerics";
import { leastSquares, RankDeficientError } from "../../numerics/least-squares";
import { isStable, periodicFactors } from "../../numerics/transfer";
import { equation } from "../../trace";
import { Q, type Fraction } from "../../units";
import type { Weights } from "./weights";

const REFINEMENTS = 30;
const SETTLED = 1e-11;
/** The most by which a fitted factor may miss. The Handbook's own rounding is a tenth of this. */
const WORST_MISS = 0.05;

type Series = readonly number[];

const earlier = (series: Series, lag: number, by: number): number => series[(lag - by + 24) % 24];

/**
 * With s the share of a pulse still stored after each hour, a transfer function of this order has W·s + U constant,
 * where V = total·W + (1 − 1/z)·U. That is linear in w and u. Dividing by the last W, as Steiglitz and McBride do,
 * makes its residual the error in s itself. Fitting s lets the rounding of whole percentages average out.
 */
function fitOfOrder(stored: Series, total: number, order: number): Weights | undefined {
  let [w, u] = [times(order, () => 0), times(order, () => 0)];
  for (let pass = 0; pass < REFINEMENTS; pass++) {
    const filter = periodicFactors([1], [1, ...w]);
    const filtered = convolvePeriodic(filter, stored);
    const rows = times(24, (lag) => [
      ...times(order, (by) => -earlier(filtered, lag, by + 1)),
      ...times(order, (by) => -earlier(filter, lag, by)),
      1,
    ]);
    const { coefficients } = leastSquares(rows, filtered);
    const change = Math.abs(coefficients[0] - w[0]);
    [w, u] = [coefficients.slice(0, order), coefficients.slice(order, 2 * order)];
    if (!isStable([1, ...w])) return undefined;
    if (change < SETTLED) break;
  }
  const v = times(3, (lag) => total * ([1, ...w][lag] ?? 0) + (u[lag] ?? 0) - (u[lag - 1] ?? 0));
  return { v, w: [w[0], w[1] ?? 0] };
}

function candidates(factors: Series): Weights[] {
  const total = sum(factors);
  const stored = factors.map((_, lag) => total - sum(factors.slice(0, lag + 1)));
  const recursive = [1, 2].flatMap((order) => {
    try {
      return fitOfOrder(stored, total, order) ?? [];
    } catch (error) {
      // The factors already suit a lower order.
      if (error instanceof RankDeficientError) return [];
      throw error;
    }
  });
  return [{ v: [factors[0], factors[1], total - factors[0] - factors[1]], w: [0, 0] }, ...recursive];
}

function bestFit(factors: Series): Weights {
  const misses = ({ v, w }: Weights): number[] =>
    periodicFactors(v, [1, ...w]).map((fitted, lag) => Math.abs(fitted - factors[lag]));
  // A higher order must do better by more than rounding.
  const best = candidates(factors).reduce((kept, next) => (sum(misses(next)) < sum(misses(kept)) - 1e-9 ? next : kept));
  const worst = Math.max(...misses(best));
  if (worst <= WORST_MISS) return best;
  throw new InputError(
    `The radiant time factors do not die away as a room's do: the nearest room transfer function misses one by ${worst.toFixed(2)}. Check their order, or use them as they are.`,
  );
}

const keptFit = oncePerOwner(bestFit);

const fittedCoefficients = equation(
  {
    symbol: "v0, v1, v2, w1, w2",
    formula: "least-squares fit to the running sum of r, with Σv / (1 + Σw) = Σr",
    quantity: Q.ratio,
    inputs: { r: Q.fraction },
    source: "Inverse of the conversion in Spitler and Fisher (1999)",
  },
  (factors: Series): number[] => {
    const { v, w } = keptFit(factors);
    return [...v, ...w];
  },
);

/** The room transfer function, v0 to v2 and w1, w2, that comes nearest to 24 radiant time factors. It loses no heat. */
export function weightsFromFactors(factors: readonly Fraction[]): Weights {
  const coefficients = fittedCoefficients(factors);
  return { v: coefficients.slice(0, 3), w: coefficients.slice(3) };
}

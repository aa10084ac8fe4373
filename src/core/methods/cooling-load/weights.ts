import { InputError } from "../../errors";
import { convolvePeriodic, sum } from "../../numerics";
import { isStable, periodicFactors } from "../../numerics/transfer";
import { equation } from "../../trace";
import { Q, type Fraction } from "../../units";

const SOURCE = "ASHRAE Cooling and Heating Load Calculation Manual (1992), eq. 2.1";

/** A room transfer function: Q(h) = Σ v(j)·q(h − j) − Σ w(j)·Q(h − j). `v` starts at v0, and `w` at w1. */
export interface Weights {
  readonly v: readonly number[];
  readonly w: readonly number[];
}

type Series = readonly number[];

/** The share of a steady gain that becomes load: 1 where no heat is lost back outdoors. */
const steadyShare = equation(
  { symbol: "F", formula: "Σv / (1 + Σw)", quantity: Q.ratio, inputs: { v: Q.ratio, w: Q.ratio }, source: SOURCE },
  (v: Series, w: Series): number => sum(v) / (1 + sum(w)),
);

/** Real rooms keep from half to all of a gain. */
const isPlausible = (share: number): boolean => share > 0.5 && share < 1.02;

function refuseUnsound({ v, w }: Weights): void {
  const flipped = w.map((each) => -each);
  const suitsOtherSign = isStable([1, ...flipped]) && isPlausible(sum(v) / (1 + sum(flipped)));
  const signAdvice = "Change the sign of w: here it is subtracted, so w1 is negative, while DOE-2 prints it positive.";
  if (!isStable([1, ...w])) {
    const advice =
      w[0] === 1
        ? "Leave out w0 = 1: w starts at w1."
        : suitsOtherSign
          ? signAdvice
          : "Check its values and their signs.";
    throw new InputError(`w is unstable: with ${w.join(", ")} the load would never settle. ${advice}`);
  }
  const share = steadyShare(v, w);
  if (share < 0.5 && suitsOtherSign && w[0] > 0) {
    throw new InputError(
      `w has the wrong sign: only ${Math.round(100 * share)}% of a steady gain would become load. ${signAdvice}`,
    );
  }
}

const settledFactors = equation(
  {
    symbol: "r",
    formula: "the settled load from a unit gain every 24 h",
    quantity: Q.fraction,
    inputs: { v: Q.ratio, w: Q.ratio },
    source: "Spitler and Fisher (1999)",
  },
  (v: Series, w: Series): Fraction[] => periodicFactors(v, [1, ...w]),
);

/** The 24 radiant time factors that give the same loads on a repeating day. */
export function factorsFromWeights(weights: Weights): Fraction[] {
  refuseUnsound(weights);
  return settledFactors(weights.v, weights.w);
}

const settledLoad = equation(
  {
    symbol: "Q",
    formula: "Σ v(j) · q(h − j) − Σ w(j) · Q(h − j), settled: Σ r(j) · q(h − j)",
    quantity: Q.ratio,
    inputs: { q: Q.ratio, r: Q.fraction },
    source: SOURCE,
  },
  (gains: Series, factors: Series): number[] => convolvePeriodic(factors, gains),
);

/** The loads that the recursion settles to when the day repeats, found directly. */
export function roomTransferLoad(gains: Series, weights: Weights): number[] {
  return settledLoad(gains, factorsFromWeights(weights));
}

/** The weights for a gain of which only `radiant` passes through them. Castelino (1992). */
export function withConvectiveShare({ v, w }: Weights, radiant: Fraction): Weights {
  const denominator = [1, ...w];
  const length = Math.max(v.length, denominator.length);
  return {
    v: Array.from({ length }, (_, lag) => radiant * (v[lag] ?? 0) + (1 - radiant) * (denominator[lag] ?? 0)),
    w,
  };
}

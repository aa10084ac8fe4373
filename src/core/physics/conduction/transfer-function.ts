import { InputError } from "../../errors";
import { sum, times } from "../../numerics";
import { isStable, periodicFactors } from "../../numerics/transfer";
import { equation } from "../../trace";
import { Q, type Celsius, type Quantity, type WattsPerM2, type WattsPerM2K } from "../../units";
import { uValue, type Layer } from "./layer";
import { wallModes, type WallModes } from "./modes";
import { conductionByFactors, decayRates, pulseResponse } from "./response-factors";

/** q″(t) = Σ b[n]·te(t − n) − Σ₁ d[n]·q″(t − n) − Σ c[n]·trc(t − n). All start at lag 0, and d[0] is 1. */
export interface Ctf {
  readonly b: readonly WattsPerM2K[];
  readonly c: readonly WattsPerM2K[];
  readonly d: readonly number[];
}

const SOURCE = "Conduction transfer functions: Castelino (1992); Spitler and Fisher (1999)";
/** A trailing coefficient under this share of its column's sum is left off. */
const NEGLIGIBLE = 1e-7;
/** How nearly the coefficients must give back the exact response factors, as a share of the largest. */
const FIDELITY = 1e-3;
/** The d must not cancel to less than this, or the 15 digits of a cell would not hold their sum. */
const LEAST_D_SUM = 1e-7;
export const MOST_CTF_TERMS = 200;

function coefficients(symbol: string, formula: string, quantity: Quantity): (values: number[]) => number[] {
  return equation({ symbol, formula, quantity, inputs: {}, source: SOURCE }, (values: number[]) => values);
}

const recordD = coefficients("d", "coefficients of Π (1 − exp(−β) / z)", Q.ratio);
const recordB = coefficients("b", "d convolved with the flux that follows a pulse of 1 K outside", Q.uValue);
const recordC = coefficients("c", "d convolved with the flux that follows a pulse of 1 K inside", Q.uValue);

/**
 * The product of every mode's factor, or in a very heavy wall only the slowest modes'. The rest then stay in b and c,
 * which grow longer.
 */
function denominatorOf(rates: readonly number[]): { whole: number[]; total: number; isComplete: boolean } {
  const whole = [1];
  let total = 1;
  for (const rate of rates) {
    const decay = Math.exp(-rate);
    if (total * (1 - decay) < LEAST_D_SUM) break;
    total *= 1 - decay;
    whole.push(0);
    for (let n = whole.length - 1; n > 0; n--) whole[n] -= decay * whole[n - 1];
  }
  return { whole, total, isComplete: whole.length > rates.length };
}

function convolve(d: readonly number[], factors: readonly number[]): number[] {
  return factors.map((_, n) => sum(times(n + 1, (lag) => d[lag] * factors[n - lag])));
}

function significantLength(values: readonly number[], total: number): number {
  return values.findLastIndex((value) => Math.abs(value) > NEGLIGIBLE * total) + 1;
}

function requireFidelity({ b, d }: Ctf, modes: WallModes): void {
  const exact = pulseResponse(modes, modes.cross, 24, true);
  const allowed = FIDELITY * Math.max(...exact);
  if (isStable(d) && periodicFactors(b, d).every((factor, lag) => Math.abs(factor - exact[lag]) <= allowed)) return;
  throw new InputError(
    "The layers are too heavy for an hourly transfer function, whose coefficients would cancel to rounding. Use PRF, which has no such limit.",
  );
}

/** Air-to-air conduction transfer function coefficients for hourly steps. */
export function conductionTransferFunction(layers: readonly Layer[]): Ctf {
  const modes = wallModes(layers);
  const u = uValue(layers);
  const { whole, total, isComplete } = denominatorOf(decayRates(modes));
  const dLength = significantLength(whole, total);
  // With every mode in d, b and c outlast it by a term or two; past that they hold only rounding.
  const longest = isComplete ? dLength + 3 : MOST_CTF_TERMS;
  const d = times(longest, (n) => whole[n] ?? 0);
  // The first few b of a thick wall are smaller than their rounding. Larger errors cancel each other, and must stay.
  const b = convolve(d, pulseResponse(modes, modes.cross, longest, false)).map((value) =>
    value < 0 && -value < NEGLIGIBLE * u * total ? 0 : value,
  );
  const c = convolve(d, pulseResponse(modes, modes.inside, longest, false));
  const length = Math.max(dLength, significantLength(b, u * total), significantLength(c, u * total));
  const ctf = { d: recordD(d.slice(0, length)), b: recordB(b.slice(0, length)), c: recordC(c.slice(0, length)) };
  requireFidelity(ctf, modes);
  return ctf;
}

const ctfUValue = equation(
  { symbol: "U", formula: "Σb / Σd", quantity: Q.ratio, inputs: { b: Q.ratio, d: Q.ratio }, source: SOURCE },
  (b: readonly number[], d: readonly number[]): number => sum(b) / sum(d),
);

function requireWall(b: readonly number[], d: readonly number[]): void {
  if (d[0] !== 1) throw new InputError(`d starts with ${d[0]}. It must start with 1, the coefficient at lag 0.`);
  const otherSign = "Some programs print d with the other sign: if so, change the sign of every d after the first.";
  // The second coefficient is minus the sum of the modes' hourly decays.
  if (d[1] > 0) throw new InputError(`d is ${d[1]} at lag 1, where every wall's is negative. ${otherSign}`);
  if (!isStable(d)) {
    throw new InputError("d is unstable: the heat flux would never settle. Check its signs, and give all its digits.");
  }
  if (!(sum(b) > 0)) throw new InputError(`b sums to ${sum(b)}. Its sum must be above 0, since U is Σb / Σd.`);
}

const foldedCtf = equation(
  {
    symbol: "Y",
    formula: "first column of D⁻¹ B, the 24 × 24 circulant matrices of d and b",
    quantity: Q.ratio,
    inputs: { b: Q.ratio, d: Q.ratio },
    source: "Spitler and Fisher (1999)",
  },
  periodicFactors,
);

/** The 24 periodic response factors that equal a transfer function, in the units of b. */
export function factorsFromCtf(b: readonly number[], d: readonly number[]): number[] {
  requireWall(b, d);
  return foldedCtf(b, d);
}

/** The hourly flux at which the recursion settles when the day repeats, solved directly. Σc is taken as Σb. */
export function conductionByCtf(
  { b, d }: Pick<Ctf, "b" | "d">,
  solAir: readonly Celsius[],
  roomTemp: Celsius,
): WattsPerM2[] {
  return conductionByFactors(factorsFromCtf(b, d), solAir, roomTemp);
}

/** The same response for a construction with another U: b and c are scaled and d is kept. */
export function ctfScaledToU({ b, c, d }: Ctf, u: WattsPerM2K): Ctf {
  requireWall(b, d);
  const ratio = u / ctfUValue(b, d);
  return { b: b.map((value) => value * ratio), c: c.map((value) => value * ratio), d };
}

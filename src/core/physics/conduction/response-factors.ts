import { convolvePeriodic, sum, times } from "../../numerics";
import { equation } from "../../trace";
import { Q, type Celsius, type Fraction, type WattsPerM2, type WattsPerM2K } from "../../units";
import { uValue, type Layer } from "./layer";
import { wallModes, type RampResponse, type WallModes } from "./modes";

const PERIOD = 24;

/**
 * The flux at each lag after a triangular pulse of 1 K, which is three ramps. With `repeats`, the pulse comes every
 * `count` hours, and each mode's tail is summed as a geometric series.
 */
export function pulseResponse({ u, rates }: WallModes, ramp: RampResponse, count: number, repeats: boolean): number[] {
  const factors = times(count, () => 0);
  factors[0] = u + ramp.offset;
  factors[1] = -ramp.offset;
  rates.forEach((rate, k) => {
    const [decay, amplitude] = [Math.exp(-rate), ramp.amplitudes[k]];
    factors[0] += amplitude * decay;
    factors[1] += amplitude * decay * (decay - 2);
    let tail = amplitude * decay * Math.expm1(-rate) ** 2;
    if (repeats) tail /= -Math.expm1(-count * rate);
    for (let lag = 2; lag < count + (repeats ? 2 : 0); lag++, tail *= decay) factors[lag % count] += tail;
  });
  return factors;
}

export const decayRates = equation(
  {
    symbol: "β",
    formula: "rates, per hour, at which B(−β) = 0; B is the top right of the layers' transmission matrix",
    quantity: Q.ratio,
    inputs: {},
    source: "Laplace transform method, as outlined by Iu (2002)",
  },
  (modes: WallModes): readonly number[] => modes.rates,
);

const foldedFactors = equation(
  {
    symbol: "Y",
    formula: "Σ over days of r(j + 1) − 2 r(j) + r(j − 1), where r(t) = U t − U² B′(0) + Σ exp(−β t) / (β² B′(−β))",
    quantity: Q.uValue,
    inputs: { U: Q.uValue, β: Q.ratio },
    source: "Periodic response factors: Spitler and Fisher (1999)",
  },
  (_u: WattsPerM2K, _rates: readonly number[], modes: WallModes): WattsPerM2K[] =>
    pulseResponse(modes, modes.cross, PERIOD, true),
);

/** 24 periodic response factors, from lag 0. They sum to U. */
export function periodicResponseFactors(layers: readonly Layer[]): WattsPerM2K[] {
  const modes = wallModes(layers);
  return foldedFactors(uValue(layers), decayRates(modes), modes);
}

/** The conduction time series of any periodic response factors. */
export const timeSeriesOf = equation(
  {
    symbol: "c",
    formula: "Y / ΣY",
    quantity: Q.fraction,
    inputs: { Y: Q.uValue },
    source: "Conduction time series: ASHRAE Handbook of Fundamentals 2009, ch. 18",
  },
  (factors: readonly WattsPerM2K[]): Fraction[] => {
    const u = sum(factors);
    return factors.map((factor) => factor / u);
  },
);

/** 24 fractions, from lag 0. They sum to 1. */
export function conductionTimeSeries(layers: readonly Layer[]): Fraction[] {
  return timeSeriesOf(periodicResponseFactors(layers));
}

/** Factors of the same shape for a construction with another U. */
export const scaledToU = equation(
  {
    symbol: "Y′",
    formula: "Y × U / ΣY",
    quantity: Q.ratio,
    inputs: { Y: Q.ratio, U: Q.ratio },
    source: "Spitler and Fisher (1999)",
  },
  (factors: readonly number[], u: number): number[] => {
    const ratio = u / sum(factors);
    return factors.map((factor) => factor * ratio);
  },
);

const convolved = equation(
  {
    symbol: "q″",
    formula: "Σ Y(j) × (te(h − j) − trc), for j = 0 to 23",
    quantity: Q.ratio,
    inputs: { "te(h)": Q.ratio, trc: Q.ratio },
    source: "Spitler and Fisher (1999)",
  },
  (solAir: readonly Celsius[], roomTemp: Celsius, factors: readonly WattsPerM2K[]): WattsPerM2[] =>
    convolvePeriodic(
      factors,
      solAir.map((temperature) => temperature - roomTemp),
    ),
);

/** Hourly heat flux into the room over a day that repeats. It holds in any consistent units. */
export function conductionByFactors(
  factors: readonly WattsPerM2K[],
  solAir: readonly Celsius[],
  roomTemp: Celsius,
): WattsPerM2[] {
  return convolved(solAir, roomTemp, factors);
}

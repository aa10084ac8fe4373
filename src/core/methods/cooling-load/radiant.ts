import { clamp, convolvePeriodic, times } from "../../numerics";
import { equation } from "../../trace";
import { Q, type Fraction, type Quantity } from "../../units";

const SOURCE = "ASHRAE 2009, ch. 18, radiant time series method";

type Series = readonly number[];

/** Turns hourly gains of one kind of quantity into loads, showing the steps in that quantity's unit. */
export function loadConversion(quantity: Quantity): (gains: Series, factors: Series, radiant: Fraction) => number[] {
  const radiantLoad = equation(
    {
      symbol: "Qr",
      formula: "Fr · Σ r(j) · q(h − j)",
      quantity,
      inputs: { q: quantity, r: Q.fraction, Fr: Q.fraction },
      source: SOURCE,
    },
    (gains: Series, factors: Series, radiant: Fraction) =>
      convolvePeriodic(factors, gains).map((load) => radiant * load),
  );
  const coolingLoad = equation(
    {
      symbol: "Q",
      formula: "(1 − Fr) · q + Qr",
      quantity,
      inputs: { q: quantity, Fr: Q.fraction, Qr: quantity },
      source: SOURCE,
    },
    (gains: Series, radiant: Fraction, delayed: Series) =>
      delayed.map((load, hour) => (1 - radiant) * gains[hour] + load),
  );
  return (gains, factors, radiant) => coolingLoad(gains, radiant, radiantLoad(gains, factors, radiant));
}

/** Hourly loads from gains in any unit: the convective share at once, the radiant share by the time factors. */
export const radiantTimeLoad = loadConversion(Q.ratio);

const unitGain = equation(
  {
    symbol: "q",
    formula: "1 for the first n hours, then 0",
    quantity: Q.ratio,
    inputs: { n: Q.hours },
    source: "ASHRAE Cooling and Heating Load Calculation Manual (1992), CLTD/SCL/CLF method",
  },
  (hoursOn: number) => times(24, (hour) => clamp(hoursOn - hour, 0, 1)),
);

/** The load from a unit gain that lasts `hoursOn` hours each day, by hour after its start. */
export function coolingLoadFactors(hoursOn: number, factors: Series, radiant: Fraction): Fraction[] {
  return radiantTimeLoad(unitGain(hoursOn), factors, radiant);
}

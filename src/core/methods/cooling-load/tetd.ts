import { mean, times } from "../../numerics";
import { equation } from "../../trace";
import { Q, type Fraction, type Hours } from "../../units";
import { radiantTimeLoad } from "./radiant";

/** A day's repeating series, read between its hours. */
function hoursBefore(series: readonly number[], hour: number, lag: Hours): number {
  const position = (((hour - lag) % 24) + 24) % 24;
  const [before, part] = [Math.floor(position), position % 1];
  return (1 - part) * series[before] + part * series[(before + 1) % 24];
}

/** The total equivalent temperature differential at hours 1 to 24, in any consistent units. */
export const equivalentDifference = equation(
  {
    symbol: "TETD",
    formula: "mean te − ti + λ · (te(h − δ) − mean te)",
    quantity: Q.ratio,
    inputs: { te: Q.ratio, ti: Q.ratio, λ: Q.fraction, δ: Q.hours },
    source: "TETD/TA method",
  },
  (solAir: readonly number[], roomTemp: number, decrement: Fraction, lag: Hours): number[] => {
    const average = mean(solAir);
    return solAir.map((_, hour) => average - roomTemp + decrement * (hoursBefore(solAir, hour, lag) - average));
  },
);

/** The radiant share becomes load as its mean over this hour and those just before, `span` in all. */
export function timeAveragedLoad(gains: readonly number[], span: number, radiant: Fraction): number[] {
  return radiantTimeLoad(
    gains,
    times(span, () => 1 / span),
    radiant,
  );
}

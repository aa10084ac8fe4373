import type { Hourly } from "./network";

/** `first` times `second` times `scale`, hour by hour. */
export function product(first: Hourly, second: Hourly, scale = 1): Hourly {
  const result = new Float64Array(first.length);
  for (let hour = 0; hour < result.length; hour++) result[hour] = scale * first[hour] * second[hour];
  return result;
}

/** The sum of one or more series, hour by hour. */
export function total(series: readonly Hourly[]): Hourly {
  const result = series[0].slice();
  for (const each of series.slice(1)) for (let hour = 0; hour < result.length; hour++) result[hour] += each[hour];
  return result;
}

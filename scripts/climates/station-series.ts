import type { Bundle, BundleSeries } from "../../src/core/climate/bundle-format";
import { BUNDLE_SERIES } from "../../src/core/climate/bundle-format";
import { heatingDegreeDays, STANDARD_BASE } from "../../src/core/climate/degree-days";
import { coolingDesign, heatingDesign, monthDesign, opticalDepths } from "../../src/core/climate/design-conditions";
import type { Climate } from "../../src/core/climate/types";
import { mean, times } from "../../src/core/numerics";
import { daysOfMonth } from "../../src/core/year";

export type Source = Bundle["sources"][number];

const sharesOf = (values: readonly number[], whole: number): number[] =>
  values.map((value) => (whole > 0 ? value / whole : 0));
const ofLargest = (values: readonly number[]): number[] => sharesOf(values, Math.max(...values));
const byMonth = (daily: readonly number[], convert: (days: number[]) => number[]): number[] =>
  times(12, (month) => convert(daysOfMonth(daily, month))).flat();

/** Carries each day's rounding to the next on the same side of 65 °F, so that the month's degree-days barely move. */
function roundTemperatures(days: readonly number[]): number[] {
  const { step } = BUNDLE_SERIES.dayTemperature;
  const carried = [0, 0];
  return days.map((day) => {
    const side = Number(day < STANDARD_BASE);
    const choices = [Math.floor(day / step) * step, Math.ceil(day / step) * step];
    const rounded = choices[Number(day + carried[side] > mean(choices))];
    carried[side] += day - rounded;
    return rounded;
  });
}

/** A station's figures in the order and form that BUNDLE_SERIES describes. */
export function stationSeries(
  climate: Climate,
  indexOf: (source: Source) => number,
): Record<BundleSeries, readonly number[]> {
  const { months, days, meanDays } = climate;
  if (!months.dewPoint || !months.windSpeed) throw new Error(`${climate.site.name} lacks its dew point or wind.`);
  const [heating, cooling] = [heatingDesign(climate), coolingDesign(climate)];
  if (heating.windSpeed === undefined) throw new Error(`${climate.site.name} lacks its design wind.`);
  const depths = times(12, (month) => opticalDepths(climate, month));
  const usual = times(12, (month) => monthDesign(climate, month, 5));
  const { step } = BUNDLE_SERIES.dayGlobal;
  const dayGlobal = byMonth(days.global, ofLargest).map((share) => Math.round(share / step) * step);
  return {
    ...months,
    dewPoint: months.dewPoint,
    windSpeed: months.windSpeed,
    degreeDays: heatingDegreeDays(climate),
    directNormal: meanDays.directNormal.map(mean),
    dayTemperature: byMonth(days.temperature, roundTemperatures),
    dayRange: byMonth(days.range, (ranges) => sharesOf(ranges, mean(ranges))),
    dayGlobal,
    dayDirectNormal: byMonth(days.directNormal, ofLargest).map((share, day) => share - dayGlobal[day] ** 2),
    hourTemperature: meanDays.temperature.flatMap((hours, month) => sharesOf(hours, months.dailyRange[month])),
    hourDirectNormal: meanDays.directNormal.flatMap(ofLargest),
    hourDiffuse: meanDays.diffuse.flatMap(ofLargest),
    annualDesign: [
      ...[heating.dryBulb[99.6], heating.dryBulb[99], heating.windSpeed, cooling.hottestMonth, cooling.dailyRange],
      ...([0.4, 1, 2] as const).flatMap((percent) => [
        cooling.points[percent].dryBulb,
        cooling.points[percent].wetBulb,
      ]),
    ],
    monthDesign: usual.flatMap(({ dryBulb, wetBulb, dryBulbRange, wetBulbRange }, month) => {
      const others = ([0.4, 2, 10] as const).map((percent) => monthDesign(climate, month, percent));
      const changes = others.flatMap((point) => [point.dryBulb - dryBulb, point.wetBulb - wetBulb]);
      return [dryBulb, wetBulb, ...changes, dryBulbRange, wetBulbRange];
    }),
    opticalDepths: depths.flatMap(({ beam, diffuse }) => [beam, diffuse]),
    designSources: [
      ...[heating, cooling, ...usual].map(({ source }) => indexOf({ source, edition: 0 })),
      ...depths.map(({ source, edition }) => indexOf({ source, edition })),
    ],
  };
}

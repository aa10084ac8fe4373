import { times } from "../numerics";
import { daysOfMonth } from "../year";
import { BUNDLE_SERIES, type Bundle, type BundleSeries } from "./bundle-format";
import { STANDARD_BASE } from "./degree-days";
import { scaledToMean, shiftedToMean, spreadForDegreeDays } from "./monthly-figures";
import { unpackSeries } from "./packed-series";
import type { Climate, DesignConditions, DesignPoint } from "./types";

type Unpack = (name: BundleSeries) => number[];

const tenths = (value: number): number => Math.round(10 * value) / 10;

function unpackDesign(unpack: Unpack, { sources }: Bundle): DesignConditions {
  const [coldest, cold, windSpeed, hottestMonth, dailyRange, ...pairs] = unpack("annualDesign");
  const [months, depths] = [unpack("monthDesign"), unpack("opticalDepths")];
  const origins = unpack("designSources").map((index) => sources[index]);
  const annual = (at: number): DesignPoint => ({ dryBulb: pairs[at], wetBulb: pairs[at + 1] });
  return {
    heating: { source: origins[0].source, dryBulb: { 99.6: coldest, 99: cold }, windSpeed },
    cooling: {
      source: origins[1].source,
      hottestMonth,
      dailyRange,
      points: { 0.4: annual(0), 1: annual(2), 2: annual(4) },
    },
    months: times(12, (month) => {
      const [dryBulb, wetBulb, ...rest] = months.slice(10 * month, 10 * month + 10);
      const point = (at: number): DesignPoint => ({
        dryBulb: tenths(dryBulb + rest[at]),
        wetBulb: tenths(wetBulb + rest[at + 1]),
      });
      const points = { 0.4: point(0), 2: point(2), 5: { dryBulb, wetBulb }, 10: point(4) };
      return { source: origins[2 + month].source, points, dryBulbRange: rest[6], wetBulbRange: rest[7] };
    }),
    opticalDepths: times(12, (month) => ({
      ...origins[14 + month],
      beam: depths[2 * month],
      diffuse: depths[2 * month + 1],
    })),
  };
}

/** Rounded patterns, brought back to the monthly figures that were stored more finely. */
export function unpackClimate(bundle: Bundle, index: number): Climate {
  const unpack: Unpack = (name) => unpackSeries(bundle.series[name][index], BUNDLE_SERIES[name]);
  const { name, airport, wmo, latitude, longitude, timeZone, elevation, sunOffset } = bundle.stations[index];
  const [temperature, degreeDays, dailyRange] = [unpack("temperature"), unpack("degreeDays"), unpack("dailyRange")];
  const [global, diffuse, directNormal] = [unpack("global"), unpack("diffuse"), unpack("directNormal")];
  const byMonth = (daily: readonly number[], restore: (days: number[], month: number) => number[]): number[] =>
    times(12, (month) => restore(daysOfMonth(daily, month), month)).flat();
  const meanDays = (hourly: readonly number[], restore: (hours: number[], month: number) => number[]): number[][] =>
    times(12, (month) => restore(hourly.slice(24 * month, 24 * month + 24), month));
  const dayGlobal = unpack("dayGlobal");
  const dayBeam = unpack("dayDirectNormal").map((rest, day) => Math.max(0, rest + dayGlobal[day] ** 2));
  return {
    site: { name, latitude, longitude, timeZone, elevation },
    source: `TMY3, ${airport}, WMO ${wmo}`,
    detail: "days",
    months: { temperature, dailyRange, global, diffuse, dewPoint: unpack("dewPoint"), windSpeed: unpack("windSpeed") },
    days: {
      temperature: byMonth(unpack("dayTemperature"), (days, month) =>
        spreadForDegreeDays(shiftedToMean(days, temperature[month]), STANDARD_BASE, degreeDays[month], [0.85, 1.15]),
      ),
      range: byMonth(unpack("dayRange"), (days, month) => scaledToMean(days, dailyRange[month])),
      global: byMonth(dayGlobal, (days, month) => scaledToMean(days, global[month])),
      directNormal: byMonth(dayBeam, (days, month) => scaledToMean(days, directNormal[month])),
    },
    meanDays: {
      temperature: meanDays(unpack("hourTemperature"), (hours, month) =>
        shiftedToMean(hours, 0).map((share) => share * dailyRange[month]),
      ),
      directNormal: meanDays(unpack("hourDirectNormal"), (hours, month) => scaledToMean(hours, directNormal[month])),
      diffuse: meanDays(unpack("hourDiffuse"), (hours, month) => scaledToMean(hours, diffuse[month])),
    },
    sunOffset,
    degreeDayShift: times(12, () => 0),
    design: unpackDesign(unpack, bundle),
  };
}

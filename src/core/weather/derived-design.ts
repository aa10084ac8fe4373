import { lazy } from "../cache";
import { DAYS_BEFORE_MONTH, DAYS_IN_MONTH } from "../calendar";
import { COOLING_PERCENTS, DERIVED, MONTHLY_PERCENTS } from "../climate/design-conditions";
import { dailyRanges } from "../climate/summarise";
import type { CoolingDesign, DesignConditions, DesignPoint, HeatingDesign, HourlyWeather } from "../climate/types";
import type { MonthDesign, OpticalDepths } from "../climate/types";
import { asinDeg, clamp, indexOfMax, mean, times } from "../numerics";
import { saturationHumidityRatio, standardPressure, wetBulb } from "../physics/air";
import { airMass, airMassExponents, extraterrestrialIrradiance } from "../physics/sun/clear-sky";
import { sunTrack, type SunTrack } from "../physics/sun/sky-track";
import type { Celsius } from "../units";
import { daysOfMonth, HOURS_IN_YEAR, hoursOfDay, hoursOfMonth, monthlyMeansOfHours } from "../year";

/** The hours on each side of a percentile, in order of dry bulb, whose wet bulb or wind is taken as coincident. */
const COINCIDENT_HOURS = 10;
/** The share of a month's high-sun hours, brightest first, that stands for a clear sky. */
const CLEAR_SHARE = 0.2;
/** Optical depths are fitted with the exponents of this and later Handbooks. */
const FITTED_EDITION = 2013;

interface Air {
  readonly temperature: Float64Array;
  readonly wetBulbAt: (hour: number) => Celsius;
  readonly source: string;
}

/** With no humidity in the file, each day's dew point is taken as its lowest temperature, as FAO paper 56 advises. */
function airOf({ temperature, dewPoint, site }: HourlyWeather): Air {
  const pressure = standardPressure(site.elevation);
  const dewPointAt = (hour: number): Celsius =>
    dewPoint ? dewPoint[hour] : Math.min(...hoursOfDay(temperature, Math.floor(hour / 24)));
  return {
    temperature,
    wetBulbAt: (hour) =>
      wetBulb(
        temperature[hour],
        saturationHumidityRatio(Math.min(temperature[hour], dewPointAt(hour)), pressure),
        pressure,
      ),
    source: dewPoint ? DERIVED : `${DERIVED}, with humidity estimated`,
  };
}

function warmestFirst(temperature: Float64Array, first: number, count: number): number[] {
  return times(count, (index) => first + index).sort((a, b) => temperature[b] - temperature[a]);
}

/** The hour that `percent` of `ranked` are warmer than, and its neighbours in rank. */
function atPercentile(ranked: readonly number[], percent: number): { hour: number; near: number[] } {
  const rank = Math.round((percent / 100) * (ranked.length - 1));
  const reach = Math.min(COINCIDENT_HOURS, rank, ranked.length - 1 - rank);
  return { hour: ranked[rank], near: ranked.slice(rank - reach, rank + reach + 1) };
}

function pointsAt<Percent extends number>(
  air: Air,
  ranked: readonly number[],
  percents: readonly Percent[],
): Record<Percent, DesignPoint> {
  const points = percents.map((percent) => {
    const { hour, near } = atPercentile(ranked, percent);
    const dryBulb = air.temperature[hour];
    return [percent, { dryBulb, wetBulb: Math.min(dryBulb, mean(near.map(air.wetBulbAt))) }];
  });
  return Object.fromEntries(points) as Record<Percent, DesignPoint>;
}

function deriveHeating({ temperature, windSpeed }: HourlyWeather, ranked: readonly number[]): HeatingDesign {
  const [coldest, cold] = [atPercentile(ranked, 99.6), atPercentile(ranked, 99)];
  return {
    source: DERIVED,
    dryBulb: { 99.6: temperature[coldest.hour], 99: temperature[cold.hour] },
    windSpeed: windSpeed && mean(coldest.near.map((hour) => windSpeed[hour])),
  };
}

function deriveCooling(air: Air, ranked: readonly number[]): CoolingDesign {
  const hottestMonth = indexOfMax(monthlyMeansOfHours(air.temperature));
  const dailyRange = mean(daysOfMonth(dailyRanges(air.temperature), hottestMonth));
  return { source: air.source, hottestMonth, dailyRange, points: pointsAt(air, ranked, COOLING_PERCENTS) };
}

function deriveMonth(air: Air, month: number): MonthDesign {
  const ranked = warmestFirst(air.temperature, 24 * DAYS_BEFORE_MONTH[month], 24 * DAYS_IN_MONTH[month]);
  const hotHours = ranked.slice(0, Math.round(0.05 * ranked.length) + 1);
  const hotDays = [...new Set(hotHours.map((hour) => Math.floor(hour / 24)))];
  const meanRange = (valueAt: (hour: number) => number): number =>
    mean(
      hotDays
        .map((day) => times(24, (hour) => valueAt(24 * day + hour)))
        .map((day) => Math.max(...day) - Math.min(...day)),
    );
  return {
    source: air.source,
    points: pointsAt(air, ranked, MONTHLY_PERCENTS),
    dryBulbRange: meanRange((hour) => air.temperature[hour]),
    wetBulbRange: meanRange(air.wetBulbAt),
  };
}

/** The depths that give the mean beam and diffuse of the month's clearest hours near noon. None in a dark month. */
function deriveDepths(
  { directNormal, diffuse }: HourlyWeather,
  { up }: SunTrack,
  month: number,
): OpticalDepths | undefined {
  const first = 24 * DAYS_BEFORE_MONTH[month];
  const highest = Math.max(...hoursOfMonth(up, month));
  const highSun = times(24 * DAYS_IN_MONTH[month], (hour) => first + hour).filter(
    (hour) => up[hour] > Math.max(0.1, 0.8 * highest),
  );
  const clear = highSun
    .sort((a, b) => directNormal[b] - directNormal[a])
    .slice(0, Math.ceil(CLEAR_SHARE * highSun.length));
  const [beam, sky, sine] = [directNormal, diffuse, up].map((series) => mean(clear.map((hour) => series[hour])));
  if (!(beam > 0 && sky > 0)) return undefined;
  const extraterrestrial = extraterrestrialIrradiance(DAYS_BEFORE_MONTH[month] + 15);
  const mass = airMass(asinDeg(sine));
  let depths = { beamDepth: 0.35, diffuseDepth: 2.3 };
  for (let pass = 0; pass < 30; pass++) {
    const [ab, ad] = airMassExponents({ model: "optical depth", ...depths, edition: FITTED_EDITION, extraterrestrial });
    depths = {
      beamDepth: clamp(Math.log(extraterrestrial / beam) / mass ** ab, 0.1, 1.2),
      diffuseDepth: clamp(Math.log(extraterrestrial / sky) / mass ** ad, 1, 3.2),
    };
  }
  return { source: DERIVED, beam: depths.beamDepth, diffuse: depths.diffuseDepth, edition: FITTED_EDITION };
}

/** A month of polar night borrows from the nearest month that has depths. It has next to no sun to apply them to. */
function fillDarkMonths(depths: readonly (OpticalDepths | undefined)[]): (OpticalDepths | undefined)[] {
  const outwards = [0, 1, -1, 2, -2, 3, -3, 4, -4, 5, -5, 6];
  return times(12, (month) => outwards.map((step) => depths[(month + step + 12) % 12]).find(Boolean));
}

/** `published`, with whatever it lacks worked out from one year's hours and marked so. */
export function completeDesign(published: DesignConditions, hours: HourlyWeather): DesignConditions {
  const air = airOf(hours);
  const ranked = lazy(() => warmestFirst(hours.temperature, 0, HOURS_IN_YEAR));
  const track = lazy(() => sunTrack(hours.site, hours.sunOffset));
  const completeMonth = (month: number): MonthDesign => {
    const given = published.months[month];
    if (!given) return deriveMonth(air, month);
    if (MONTHLY_PERCENTS.every((percent) => given.points[percent])) return given;
    const points = { ...deriveMonth(air, month).points, ...given.points };
    return { ...given, points, source: `${given.source}, and partly ${air.source}` };
  };
  return {
    heating: published.heating ?? deriveHeating(hours, ranked()),
    cooling: published.cooling ?? deriveCooling(air, ranked()),
    months: times(12, completeMonth),
    opticalDepths: fillDarkMonths(
      times(12, (month) => published.opticalDepths[month] ?? deriveDepths(hours, track(), month)),
    ),
  };
}

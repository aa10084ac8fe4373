import { boundedCache, oncePerOwner } from "../../cache";
import { sunYear, type SunYear } from "../../climate/sun-year";
import type { Climate, Site } from "../../climate/types";
import { InputError } from "../../errors";
import { findRoot, times } from "../../numerics";
import { altitudeFactor } from "../../physics/air/air-gains";
import type { Hourly } from "../../physics/network/network";
import { AIR_HEAT_CAPACITY } from "../../solar-systems/conductance";
import type { Hours, Kelvin } from "../../units";
import { DAYS_IN_YEAR, HOURS_IN_YEAR, MONTH_OF_DAY } from "../../year";

/** The hours that a simulation runs on. */
export interface WeatherYear {
  /** Stands for this year in cache keys. */
  readonly id: number;
  readonly site: Site;
  readonly sunOffset: Hours;
  /** The heat capacity of air at the site's elevation, J/m³·K. */
  readonly airHeat: number;
  readonly temperature: Hourly;
  readonly sun: SunYear;
}

const dayBefore = (day: number): number => (day + DAYS_IN_YEAR - 1) % DAYS_IN_YEAR;
const dayAfter = (day: number): number => (day + 1) % DAYS_IN_YEAR;

/** Each pass cuts the error to a third. */
const PASSES = 20;
/** In polar night the mean day is all but flat, and a day's range is weather that no multiple of it can stand for. */
const GREATEST_SWING = 10;

/** Values at noon, such that straight lines between them have the given daily means. */
function noonValues(means: readonly number[]): number[] {
  let noons = [...means];
  for (let pass = 0; pass < PASSES; pass++) {
    const last = noons;
    noons = means.map((mean, day) => (8 * mean - last[dayBefore(day)] - last[dayAfter(day)]) / 6);
  }
  return noons;
}

/** The factor on `shape` that gives it, on top of `trend`, the wanted range, or else comes nearest. */
function swingFor(trend: readonly number[], shape: readonly number[], range: Kelvin): number {
  const excess = (swing: number): Kelvin => {
    const hours = trend.map((value, hour) => value + swing * shape[hour]);
    return Math.max(...hours) - Math.min(...hours) - range;
  };
  // On a day that a front cools, some of the shape first cancels the trend, so the range falls before it rises.
  const narrowest = [0, 0.25, 0.5, 0.75, 1].reduce((best, swing) => (excess(swing) < excess(best) ? swing : best));
  return findRoot(excess, narrowest, GREATEST_SWING, 1e-3) ?? narrowest;
}

/** A trend through the daily means, with the month's mean day laid on it so that each day has its own range. */
function rebuiltTemperatures({ days, meanDays }: Climate): Hourly {
  const noons = noonValues(days.temperature);
  const hourly = new Float64Array(HOURS_IN_YEAR);
  for (let day = 0; day < DAYS_IN_YEAR; day++) {
    const shape = meanDays.temperature[MONTH_OF_DAY[day]];
    const trend = times(24, (hour) => {
      const neighbour = noons[hour < 12 ? dayBefore(day) : dayAfter(day)];
      return noons[day] + ((neighbour - noons[day]) * Math.abs(hour - 11.5)) / 24;
    });
    const swing = swingFor(trend, shape, days.range[day]);
    trend.forEach((value, hour) => (hourly[24 * day + hour] = value + swing * shape[hour]));
  }
  return hourly;
}

/** The climate's own 8,760 temperatures, or else smooth ones that have its daily means. */
export function hourlyTemperatures(climate: Climate): Hourly {
  return climate.hours?.temperature ?? rebuiltTemperatures(climate);
}

let lastId = 0;
const years = boundedCache<WeatherYear>(16);

export const climateId = oncePerOwner<Climate, number>(() => ++lastId);

/** Refuses a climate whose days are only estimates. */
export function requireDays(climate: Climate): Climate {
  if (climate.detail === "months") {
    throw new InputError(
      "location has only monthly figures, and a simulation needs each day's weather, as runs of cold and cloudy days " +
        "decide its result. Give a bundled station, or the whole climate table of an imported weather file.",
    );
  }
  return climate;
}

/** The climate's own hours, or a year rebuilt from its 365 days. */
export function weatherYear(climate: Climate): WeatherYear {
  const id = climateId(requireDays(climate));
  return years(id, () => ({
    id,
    site: climate.site,
    sunOffset: climate.sunOffset,
    airHeat: AIR_HEAT_CAPACITY * altitudeFactor(climate.site.elevation),
    temperature: hourlyTemperatures(climate),
    sun: sunYear(climate),
  }));
}

import { mean, times } from "../numerics";
import { DAYS_IN_YEAR, hoursOfDay, hoursOfMonth, monthlyMeansOfDays, monthlyMeansOfHours } from "../year";
import type { Climate, DesignConditions, HourlyWeather } from "./types";

export const NO_DESIGN_CONDITIONS: DesignConditions = { months: [], opticalDepths: [] };

function dailyMeans(hourly: Float64Array): number[] {
  return times(DAYS_IN_YEAR, (day) => mean(hoursOfDay(hourly, day)));
}

export function dailyRanges(hourly: Float64Array): number[] {
  return times(DAYS_IN_YEAR, (day) => Math.max(...hoursOfDay(hourly, day)) - Math.min(...hoursOfDay(hourly, day)));
}

function meanDay(hourly: Float64Array, month: number): number[] {
  const hours = hoursOfMonth(hourly, month);
  const means = times(24, () => 0);
  for (let i = 0; i < hours.length; i++) means[i % 24] += (hours[i] * 24) / hours.length;
  return means;
}

/** A year of hours with the statistics that the monthly methods use. */
export function climateFromHours(hours: HourlyWeather, source: string, design = NO_DESIGN_CONDITIONS): Climate {
  const temperature = monthlyMeansOfHours(hours.temperature);
  const range = dailyRanges(hours.temperature);
  return {
    site: hours.site,
    source,
    detail: "hours",
    months: {
      temperature,
      dailyRange: monthlyMeansOfDays(range),
      global: monthlyMeansOfHours(hours.global),
      diffuse: monthlyMeansOfHours(hours.diffuse),
      dewPoint: hours.dewPoint && monthlyMeansOfHours(hours.dewPoint),
      windSpeed: hours.windSpeed && monthlyMeansOfHours(hours.windSpeed),
    },
    days: {
      temperature: dailyMeans(hours.temperature),
      range,
      global: dailyMeans(hours.global),
      directNormal: dailyMeans(hours.directNormal),
    },
    meanDays: {
      temperature: times(12, (month) => meanDay(hours.temperature, month).map((value) => value - temperature[month])),
      directNormal: times(12, (month) => meanDay(hours.directNormal, month)),
      diffuse: times(12, (month) => meanDay(hours.diffuse, month)),
    },
    sunOffset: hours.sunOffset,
    degreeDayShift: times(12, () => 0),
    design,
    hours,
  };
}

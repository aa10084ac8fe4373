import { DAYS_BEFORE_MONTH, DAYS_IN_MONTH } from "./calendar";
import { mean, times } from "./numerics";

export const DAYS_IN_YEAR = 365;
export const HOURS_IN_YEAR = 8760;

/** The month of each day, with both counted from 0. */
export const MONTH_OF_DAY: readonly number[] = DAYS_IN_MONTH.flatMap((days, month) => times(days, () => month));

export function daysOfMonth<T>(daily: readonly T[], month: number): T[] {
  return daily.slice(DAYS_BEFORE_MONTH[month], DAYS_BEFORE_MONTH[month] + DAYS_IN_MONTH[month]);
}

export function hoursOfMonth(hourly: Float64Array, month: number): Float64Array {
  return hourly.subarray(24 * DAYS_BEFORE_MONTH[month], 24 * (DAYS_BEFORE_MONTH[month] + DAYS_IN_MONTH[month]));
}

export function hoursOfDay(hourly: Float64Array, day: number): Float64Array {
  return hourly.subarray(24 * day, 24 * (day + 1));
}

export function monthlyMeansOfHours(hourly: Float64Array): number[] {
  return times(12, (month) => mean(hoursOfMonth(hourly, month)));
}

export function monthlyMeansOfDays(daily: readonly number[]): number[] {
  return times(12, (month) => mean(daysOfMonth(daily, month)));
}

/** The year's mean of twelve monthly means. */
export function annualMean(monthly: readonly number[]): number {
  return monthly.reduce((total, value, month) => total + value * DAYS_IN_MONTH[month], 0) / DAYS_IN_YEAR;
}

import { MONTHS } from "../calendar";
import { equation, within } from "../trace";
import { ip, Q, type Celsius, type KelvinDays } from "../units";
import { daysOfMonth } from "../year";
import type { Climate } from "./types";

/** 65 °F, the base of published degree-days. */
export const STANDARD_BASE: Celsius = ip(65, Q.temperature);

/** Degree-days from daily means, or degree-hours from hourly ones. */
export function degreesBelow(base: Celsius, means: Iterable<Celsius>): number {
  let total = 0;
  for (const mean of means) if (mean < base) total += base - mean;
  return total;
}

const monthHeatingDegreeDays = equation(
  {
    symbol: "DD",
    formula: "Σ max(0, Tb − Td), over the month's daily means Td",
    quantity: Q.degreeDays,
    inputs: { Tb: Q.temperature },
    source: "PSHA, degree-days from daily mean temperatures",
  },
  (base: Celsius, { days, degreeDayShift }: Climate, month: number): KelvinDays =>
    degreesBelow(base - degreeDayShift[month], daysOfMonth(days.temperature, month)),
);

const monthCoolingDegreeDays = equation(
  {
    symbol: "CDD",
    formula: "Σ max(0, Td − Tb), over the month's daily means Td",
    quantity: Q.degreeDays,
    inputs: { Tb: Q.temperature },
    source: "The definition of cooling degree-days, from daily mean temperatures",
  },
  (base: Celsius, { days }: Climate, month: number): KelvinDays =>
    daysOfMonth(days.temperature, month).reduce((total, mean) => total + Math.max(0, mean - base), 0),
);

/** Twelve monthly totals. */
export function heatingDegreeDays(climate: Climate, base: Celsius = STANDARD_BASE): KelvinDays[] {
  return MONTHS.map((name, month) => within(name, () => monthHeatingDegreeDays(base, climate, month)));
}

export function coolingDegreeDays(climate: Climate, base: Celsius = STANDARD_BASE): KelvinDays[] {
  return MONTHS.map((name, month) => within(name, () => monthCoolingDegreeDays(base, climate, month)));
}

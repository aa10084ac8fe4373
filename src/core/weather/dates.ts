import { monthNamed, SERIAL_AT_UNIX_EPOCH } from "../calendar";
import { numberIn } from "../text/number";
import type { Hours } from "../units";

/** Which of two leading numbers, as in 01/02/2024, is the day. */
export type DateOrder = "day first" | "month first";

export interface ReadDate {
  readonly year: number;
  readonly month: number;
  readonly day: number;
  /** Undefined where the text has no time. */
  readonly hour?: Hours;
  /** Where the text ends in Z or +01:00. */
  readonly zone?: Hours;
}

const LONGEST_DATE = 64;
const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? +/i;
const CLOCK =
  /^(\d{1,2})(?:[:.h](\d{2})(?::(\d{2}(?:[.,]\d+)?))?)?\s*(?:([ap])\.?m\.?)?\s*(z|utc|gmt)?(?:([-+])(\d{1,2}):?(\d{2})?)?$/i;
const COMPACT = /^(\d{4})(\d{2})(\d{2})(?:[:T ]?(\d{2}):?(\d{2})(?::?\d{2})?(z)?)?$/i;
const PARTED =
  /^(\d{1,4}|\p{L}{3,9})\.?[-/. ]\s*(\d{1,2}|\p{L}{3,9})(?:st|nd|rd|th)?[.,]?[-/. ]\s*(\d{1,4})(?:(?:T|,?\s+)(.+))?$/u;
/** Days from 30 December 1899, as spreadsheets count, from 1927 to 2173. */
const SERIAL_DAYS = { min: 10_000, max: 100_000 };

function readClock(text: string): { hour: Hours; zone?: Hours } {
  const match = CLOCK.exec(text);
  if (!match || Number(match[2] ?? 0) > 59) return { hour: NaN };
  const [, hours, minutes = "0", seconds = "0", half, utc, sign, zoneHours, zoneMinutes = "0"] = match;
  const ofDay = half ? (Number(hours) % 12) + (half.toLowerCase() === "p" ? 12 : 0) : Number(hours);
  const hour = ofDay + Number(minutes) / 60 + parseInt(seconds, 10) / 3600;
  if (sign) return { hour, zone: (sign === "-" ? -1 : 1) * (Number(zoneHours) + Number(zoneMinutes) / 60) };
  return { hour, zone: utc ? 0 : undefined };
}

/** A time of day from a column of its own: "13:30", "1:30 PM", "1330", or a spreadsheet's fraction of a day. */
export function readTime(text: string, decimal: "." | "," | undefined): Hours {
  if (text.length > LONGEST_DATE) return NaN;
  if (/^\d{3,4}$/.test(text)) return readClock(`${text.slice(0, -2)}:${text.slice(-2)}`).hour;
  if (/^0[.,](\d|\d{3,}|[6-9]\d|[25]5)$/.test(text)) return Math.round(1440 * numberIn(text, decimal)) / 60;
  // A spreadsheet rewrites 24:00 as midnight on its own first day.
  return readClock(text.replace(/^\S*(1900|1899)\S*\s+/, "")).hour;
}

function fromInstant(milliseconds: number, zone?: Hours): ReadDate {
  const date = new Date(Math.round(milliseconds / 60_000) * 60_000);
  const hour = date.getUTCHours() + date.getUTCMinutes() / 60;
  return { year: date.getUTCFullYear(), month: date.getUTCMonth() + 1, day: date.getUTCDate(), hour, zone };
}

function fromNumber(value: number): ReadDate | undefined {
  if (value > SERIAL_DAYS.min && value < SERIAL_DAYS.max)
    return fromInstant((value - SERIAL_AT_UNIX_EPOCH) * 86_400_000);
  if (value > 1e8 && value < 5e9) return fromInstant(value * 1000, 0);
  return value > 1e11 && value < 5e12 ? fromInstant(value, 0) : undefined;
}

function fullYear(text: string): number {
  const year = Number(text);
  return text.length > 2 ? year : year + (year < 60 ? 2000 : 1900);
}

function monthNumber(text: string): number {
  return /^\d/.test(text) ? Number(text) : (monthNamed(text) ?? NaN) + 1;
}

function partsOf(text: string): RegExpExecArray | null {
  return text.length > LONGEST_DATE ? null : PARTED.exec(text.replace(/\s+/g, " ").replace(WEEKDAY, ""));
}

/** The order that this date must have, if a part over 12 settles it. "any" for a date that has no such doubt. */
export function orderShownBy(text: string): DateOrder | "any" | undefined {
  const [, first, second] = partsOf(text) ?? [];
  if (!/^\d{1,2}$/.test(first) || !/^\d+$/.test(second)) return readDate(text, "day first") && "any";
  if (Number(first) > 12) return "day first";
  return Number(second) > 12 ? "month first" : undefined;
}

/** ISO 8601, PVGIS's 20190101:0000, numbers or month names in any usual order, a spreadsheet's serial, or Unix time. */
export function readDate(text: string, order: DateOrder, decimal?: "." | ","): ReadDate | undefined {
  const compact = /^(19|20)/.test(text) ? COMPACT.exec(text) : null;
  if (compact) {
    const [, year, month, day, hours, minutes] = compact.map(Number);
    const hour = Number.isNaN(hours) ? undefined : hours + minutes / 60;
    return { year, month, day, hour, zone: compact[6] ? 0 : undefined };
  }
  const parts = partsOf(text);
  if (!parts) return fromNumber(numberIn(text, decimal));
  const [, first, second, third, time] = parts;
  const clock = time === undefined ? {} : readClock(time);
  if (/^\d{4}$/.test(first)) return { year: Number(first), month: monthNumber(second), day: Number(third), ...clock };
  const isMonthFirst = !/^\d/.test(first) || (/^\d/.test(second) && order === "month first");
  const [month, day] = isMonthFirst ? [first, second] : [second, first];
  return { year: fullYear(third), month: monthNumber(month), day: Number(day), ...clock };
}

import { dayOfYear, DAYS_IN_MONTH, monthNamed, SERIAL_AT_UNIX_EPOCH } from "../../core/calendar";
import { DAY } from "../../core/units";
import { cellParam, type Param } from "../boundary";

/** Excel's serial numbers for the first and last dates that are taken as dates. */
const [EARLIEST, LATEST] = [10_000, 200_000];

/** A year has 365 days, so 29 February counts as the 28th. */
function dayIn(month: number | undefined, day: number): number | undefined {
  if (month === undefined) return undefined;
  const counted = month === 1 && day === 29 ? 28 : day;
  return counted >= 1 && counted <= DAYS_IN_MONTH[month] ? dayOfYear(month, counted) : undefined;
}

function fromNumber(value: number): number | undefined {
  if (Number.isInteger(value) && value >= 1 && value <= 365) return value;
  if (!(value >= EARLIEST && value <= LATEST)) return undefined;
  const moment = new Date((Math.floor(value) - SERIAL_AT_UNIX_EPOCH) * DAY * 1000);
  return dayIn(moment.getUTCMonth(), moment.getUTCDate());
}

function fromText(text: string): number | undefined {
  const iso = /^\d{4}-(\d\d)-(\d\d)$/.exec(text);
  if (iso) return dayIn(Number(iso[1]) - 1, Number(iso[2]));
  const named = /^(?<before>\d{1,2})?[ -]?(?<month>[a-z]{3,9})\.?[ -]?(?<after>\d{1,2})?$/i.exec(text)?.groups;
  if (!named) return fromNumber(Number(text));
  return named.before && named.after ? undefined : dayIn(monthNamed(named.month), Number(named.before ?? named.after));
}

/** Gives the day of the year. */
export const date: Param<number> = cellParam(
  'A date, text such as "Jul 21", or the day of the year',
  () => 'a date, text such as "Jul 21", or a day of the year from 1 to 365',
  (cell) => (typeof cell === "number" ? fromNumber(cell) : fromText(String(cell).trim())),
);

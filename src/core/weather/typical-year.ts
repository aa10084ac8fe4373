import { DAYS_BEFORE_MONTH, DAYS_IN_MONTH, MONTHS } from "../calendar";
import { mean, rootMeanSquare } from "../numerics";
import { HOURS_IN_YEAR } from "../year";
import { CHANNELS, type Readings } from "./channels";
import type { Findings } from "./contents";
import { MONTH_SLOTS, type HourGrid, type MonthRecord } from "./hour-grid";

export interface GatheredYear {
  readonly readings: Readings;
  /** How many temperatures were averaged into each hour. */
  readonly rowsInHour: Uint32Array;
}

const [TEMPERATURE, GLOBAL] = [0, 1];
/** A month with nearly as many hours as the fullest may stand for the rest. */
const NEARLY_AS_FULL = 0.98;

function channelStatistics({ sums, counts }: MonthRecord, channel: number): { hours: number; mean: number } {
  let [hours, total] = [0, 0];
  for (let slot = channel * MONTH_SLOTS; slot < (channel + 1) * MONTH_SLOTS; slot++) {
    if (counts[slot] === 0) continue;
    hours++;
    total += sums[slot] / counts[slot];
  }
  return { hours, mean: hours > 0 ? total / hours : 0 };
}

/** How far each value lies from their mean, in units of their spread. */
function departures(values: readonly number[]): number[] {
  const centre = mean(values);
  const spread = rootMeanSquare(values.map((value) => value - centre)) || 1;
  return values.map((value) => Math.abs(value - centre) / spread);
}

/** The whole months, nearest the mean in temperature and sun first, and then the others. */
function mostTypicalFirst(records: readonly MonthRecord[]): { ranked: readonly MonthRecord[]; whole: number } {
  if (records.length < 2) return { ranked: records, whole: records.length };
  const hoursOfMonth = 24 * DAYS_IN_MONTH[records[0].month];
  const scored = records.map((record) => {
    const [temperature, sun] = [TEMPERATURE, GLOBAL].map((channel) => channelStatistics(record, channel));
    const hours = Math.min(hoursOfMonth, temperature.hours) + Math.min(hoursOfMonth, sun.hours);
    return { record, hours, temperature: temperature.mean, sun: sun.mean };
  });
  const enough = NEARLY_AS_FULL * Math.max(...scored.map(({ hours }) => hours));
  const whole = scored.filter(({ hours }) => hours >= enough);
  const [warmth, light] = [departures(whole.map((each) => each.temperature)), departures(whole.map(({ sun }) => sun))];
  const best = whole
    .map(({ record }, index) => ({ record, distance: warmth[index] + light[index] }))
    .sort((a, b) => a.distance - b.distance);
  const rest = scored.filter(({ hours }) => hours < enough).sort((a, b) => b.hours - a.hours);
  return { ranked: [...best, ...rest].map(({ record }) => record), whole: whole.length };
}

/** Fills the hours that are still empty. */
function copyMonth({ month, sums, counts }: MonthRecord, { readings, rowsInHour }: GatheredYear): void {
  const first = 24 * DAYS_BEFORE_MONTH[month];
  CHANNELS.forEach(({ key }, channel) => {
    const series = readings[key];
    for (let hour = 0, slot = channel * MONTH_SLOTS; hour < 24 * DAYS_IN_MONTH[month]; hour++, slot++) {
      if (counts[slot] === 0 || !Number.isNaN(series[first + hour])) continue;
      series[first + hour] = sums[slot] / counts[slot];
      if (channel === TEMPERATURE) rowsInHour[first + hour] = counts[slot];
    }
  });
}

/** One year of 365 days. Of several years it takes a real month from each: their mean would lose the cold days. */
export function gatherYear(grid: HourGrid, { notes }: Findings): GatheredYear {
  const empty = CHANNELS.map(({ key }) => [key, new Float64Array(HOURS_IN_YEAR).fill(NaN)]);
  const year = { readings: Object.fromEntries(empty) as Readings, rowsInHour: new Uint32Array(HOURS_IN_YEAR) };
  const { records } = grid;
  const months = MONTHS.map((_, month) => mostTypicalFirst(records.filter((record) => record.month === month)));
  for (const { ranked } of months) for (const record of ranked) copyMonth(record, year);
  if (months.some(({ whole }) => whole > 1)) {
    const chosen = months.flatMap(({ ranked: [best] }) => (best ? `${MONTHS[best.month]} ${best.year}` : []));
    notes.push(
      `Of the file's years, the months nearest the mean in temperature and sun are used: ${chosen.join(", ")}.`,
    );
  }
  if (grid.leapDayRows > 1) notes.push("29 February is left out.");
  return year;
}

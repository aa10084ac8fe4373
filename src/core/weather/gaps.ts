import { DAYS_BEFORE_MONTH, MONTH_NAMES, MONTHS } from "../calendar";
import { HOURS_IN_YEAR, hoursOfMonth, MONTH_OF_DAY } from "../year";

/** A gap may last three days, and the gaps of a month may add up to a fifth of it. */
export const LONGEST_GAP = 72;
const MOST_MISSING = 0.2;
const LONGEST_INTERPOLATED = 6;
const FARTHEST_DAY = 7;

export interface Gap {
  readonly start: number;
  readonly length: number;
}

const wrapped = (hour: number): number => (hour + HOURS_IN_YEAR) % HOURS_IN_YEAR;

export function findGaps(series: Float64Array): Gap[] {
  const gaps: Gap[] = [];
  for (let hour = 0; hour < HOURS_IN_YEAR; hour++) {
    if (!Number.isNaN(series[hour])) continue;
    const start = hour;
    while (hour < HOURS_IN_YEAR && Number.isNaN(series[hour])) hour++;
    gaps.push({ start, length: hour - start });
  }
  return gaps;
}

/** "3 Mar 14:00" */
export function hourName(hour: number): string {
  const day = Math.floor(hour / 24);
  const month = MONTH_OF_DAY[day];
  return `${day - DAYS_BEFORE_MONTH[month] + 1} ${MONTHS[month]} ${String(hour % 24).padStart(2, "0")}:00`;
}

/** The months that lack too much to be filled. A long gap that only grazes a month does not count against it. */
export function monthsBeyondRepair(series: Float64Array, gaps: readonly Gap[]): string[] {
  if (gaps.length === 0) return [];
  const long = gaps.filter(({ length }) => length > LONGEST_GAP);
  return MONTH_NAMES.filter((_, month) => {
    const hours = hoursOfMonth(series, month);
    const first = 24 * DAYS_BEFORE_MONTH[month];
    const overlap = ({ start, length }: Gap): number =>
      Math.min(start + length, first + hours.length) - Math.max(start, first);
    return long.some((gap) => overlap(gap) > 24) || hours.filter(Number.isNaN).length > MOST_MISSING * hours.length;
  });
}

/** The mean of this hour on the nearest days that have it. */
function onNearestDays(series: Float64Array, hour: number): number | undefined {
  for (let days = 1; days <= FARTHEST_DAY; days++) {
    const known = [hour - 24 * days, hour + 24 * days].map((at) => series[wrapped(at)]).filter(Number.isFinite);
    if (known.length > 0) return (known[0] + known[known.length - 1]) / 2;
  }
  return undefined;
}

/** A few hours of a smooth series are bridged by a line. Longer gaps, and sun, follow the days on either side. */
export function fillGaps(series: Float64Array, gaps: readonly Gap[], isSmooth: boolean): void {
  if (gaps.length === 0) return;
  const known = series.slice();
  for (const { start, length } of gaps) {
    const ends = [known[start - 1], known[start + length]].filter(Number.isFinite);
    const [before, after] = [ends[0], ends[ends.length - 1]];
    for (let step = 0; step < length; step++) {
      const line = before + ((after - before) * (step + 1)) / (length + 1);
      const isShort = isSmooth && length <= LONGEST_INTERPOLATED;
      series[start + step] = isShort ? line : (onNearestDays(known, start + step) ?? line);
    }
  }
}

import { HOURS } from "../calendar";
import type { Fraction } from "../units";

/** The share of the full amount in each of hours 1 to 24. */
export type Schedule = readonly Fraction[];

export const ALL_DAY: Schedule = HOURS.map(() => 1);

/** Both ends are included, and a span may run through midnight. */
export function hoursFrom(first: number, last: number): Schedule {
  return HOURS.map((hour) => Number(first <= last ? hour >= first && hour <= last : hour >= first || hour <= last));
}

/** As a user would type it: "always", "19 to 6" or "8 to 12, 13 at 50%". */
export function scheduleInWords(schedule: Schedule): string {
  if (schedule.every((share) => share === 1)) return "always";
  const before = (hour: number): Fraction => schedule[(hour + 22) % 24];
  const starts = HOURS.filter((hour) => schedule[hour - 1] !== before(hour));
  const spans = (starts.length > 0 ? starts : [1]).map((first, index, all) => {
    const next = all[(index + 1) % all.length];
    return { first, last: next === 1 ? 24 : next - 1, share: schedule[first - 1] };
  });
  return spans
    .filter(({ share }) => share > 0 || spans.length === 1)
    .map(({ first, last, share }) => {
      // A spreadsheet would take a lone hour for a number.
      const hours = first === last && spans.length > 2 ? `${first}` : `${first} to ${last}`;
      return share === 1 ? hours : `${hours} at ${Number((100 * share).toFixed(8))}%`;
    })
    .join(", ");
}

import { HOURS } from "../../core/calendar";
import { InputError } from "../../core/errors";
import { ALL_DAY, hoursFrom, type Schedule } from "../../core/building/schedule";
import { describeCell, emptyIsZero, fraction, hourly, isBlank, refusal, type Param } from "../boundary";
import { spreadList } from "./fields";

const ALLOWED = 'hours from 1 to 24 such as "7 to 18" or "8 to 12, 13 at 50%, 14 to 17", "always", or 24 fractions';
const LONGEST_TEXT = 500;
const SPAN = /^(\d{1,2})(?:\s*(?:to|-|–)\s*(\d{1,2}))?(?:\s*(?:at|@|\s)\s*(\d*\.?\d+)\s*(%?))?$/i;

function fromSpans(written: string, name: string): Schedule | undefined {
  const shares = HOURS.map(() => 0);
  for (const part of written.split(/[,;]/)) {
    const [, from, to = from, amount = "1", percent] = SPAN.exec(part.trim()) ?? [];
    const [first, last, level] = [Number(from), Number(to), Number(amount) / (percent ? 100 : 1)];
    if (![first, last].every((hour) => hour >= 1 && hour <= 24) || level > 1) return undefined;
    hoursFrom(first, last).forEach((isOn, index) => {
      if (isOn && shares[index] > 0)
        throw new InputError(`${name} gives hour ${index + 1} twice. A span includes both its ends.`);
      shares[index] += isOn * level;
    });
  }
  return shares;
}

export function schedule(description: string): Param<Schedule> {
  const byHour = hourly(emptyIsZero(fraction(description)));
  return {
    description: `${description}: ${ALLOWED}`,
    allowed: () => ALLOWED,
    read(grid, context) {
      const [first, ...rest] = grid.flat();
      if (!rest.every(isBlank) || (rest.length >= 23 && typeof first !== "string")) return byHour.read(grid, context);
      // A spreadsheet turns a typed "7-18" into a date.
      if (typeof first === "number" && first > 24)
        throw refusal(context.name, "a date or a large number", `${ALLOWED}. Write "to", not a dash`);
      if (typeof first === "string" && first.length <= LONGEST_TEXT) {
        if (/^\s*(always|all day)\s*$/i.test(first)) return ALL_DAY;
        const list = spreadList([[first]]);
        if (list[0].length > 12 && list[0].every((item) => /^[\d.]+%?$/.test(String(item))))
          return byHour.read(list, context);
        const spans = fromSpans(first, context.name);
        if (spans) return spans;
      }
      throw refusal(context.name, describeCell(first), ALLOWED);
    },
  };
}

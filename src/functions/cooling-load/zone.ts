import { InputError } from "../../core/errors";
import { handbookZone, LETTERED_ZONES, ZONE_NAMES, type Zone } from "../../core/methods/cooling-load/zone";
import { sum } from "../../core/numerics";
import { Q, type Fraction } from "../../core/units";
import {
  describeCell,
  emptyIsZero,
  hourly,
  isSingleCell,
  number,
  refined,
  refusal,
  transpose,
  type Grid,
  type Param,
} from "../boundary";

/** Twenty-four whole percentages that were each rounded need not add to exactly 100. */
const SUM_SLACK = 0.02 + 1e-9;

/** 24 factors that sum to 1, or percentages that sum to 100. */
export function timeFactors(description: string): Param<Fraction[]> {
  const param = refined(hourly(emptyIsZero(number(description, Q.fraction))), (values, { name }) => {
    const total = sum(values);
    if (Math.abs(total - 1) <= SUM_SLACK) return values;
    if (Math.abs(total / 100 - 1) <= SUM_SLACK) return values.map((percent) => percent / 100);
    throw new InputError(
      `The 24 values of ${name} sum to ${Number(total.toPrecision(4))}. They must sum to 1, or to 100 as percentages, within 2%.`,
    );
  });
  return {
    ...param,
    allowed: () => "a row or column of 24 factors from lag 0 that sum to 1, or percentages that sum to 100",
  };
}

const ALLOWED =
  'a Handbook zone such as "medium, carpet, 50%", A to D, 24 radiant time factors, or two columns of them: nonsolar and solar';

const standIns = Object.entries(LETTERED_ZONES).map(([letter, name]) => `${letter} is "${name}"`);

/** For the notes of functions that stand in for the 1997 tables. */
export const LETTERED = `Each zone type of 1997 is taken as a zone of 2009: ${standIns.join("; ")}. A to C give the
printed SCLs to about 5 Btu/h·ft² RMS. D is an assumption, with no table to check it.`;

/** Each series of a range, which may be typed down or across. */
function seriesIn(grid: Grid): Grid[] {
  const lines = grid.length > grid[0].length ? transpose(grid) : grid;
  return lines.length === 2 ? lines.map((line) => [line]) : [grid];
}

export function zone(
  description = 'A Handbook zone in words, such as "medium, carpet, 50%", a 1997 zone from A to D, or a range of 24 factors',
): Param<Zone> {
  const factors = timeFactors(description);
  return {
    description,
    choices: [...ZONE_NAMES, ...Object.keys(LETTERED_ZONES)],
    allowed: () => ALLOWED,
    read(grid, context) {
      if (isSingleCell(grid)) {
        const [[cell]] = grid;
        if (typeof cell !== "string" || cell.trim() === "") throw refusal(context.name, describeCell(cell), ALLOWED);
        return handbookZone(cell);
      }
      const [nonsolar, solar = nonsolar] = seriesIn(grid).map((series) => factors.read(series, context));
      return { name: "own factors", nonsolar, solar };
    },
  };
}

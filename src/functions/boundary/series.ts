import { monthNamed } from "../../core/calendar";
import { findUnit, Q, type Unit } from "../../core/units";
import { describeShape, isBlank, isEmpty, transpose, withoutMargins, type Cell, type Grid } from "./cells";
import { likelyEmpty, readOrDefault } from "./empty-cells";
import { labelUnit, splitLabel } from "./labels";
import { refusal, type Param, type ReadContext } from "./param";

export interface SeriesLength {
  readonly length?: number;
  readonly minLength?: number;
  readonly maxLength?: number;
  /** A cycle of temperatures, in which a 0 far from both its neighbours must be an empty cell. */
  readonly isSmooth?: boolean;
}

const MOST_BLANK_ROWS = 10;
/** In either scale. Nothing outdoors falls this far in one hour and recovers in the next. */
const DEEPEST_DIP = 10;

/** Where a cycle of temperatures has a 0 that its neighbours belie, or -1. */
function gapIn(cycle: readonly Cell[]): number {
  return cycle.findIndex((cell, index) => {
    const beside = [cycle.at(index - 1), cycle[(index + 1) % cycle.length]].map(Number);
    return cell === 0 && (Math.min(...beside) > DEEPEST_DIP || Math.max(...beside) < -DEEPEST_DIP);
  });
}

function describeLength({ length, minLength = 1, maxLength }: SeriesLength): string {
  if (length !== undefined) return String(length);
  return maxLength === undefined ? `${minLength} or more` : `${minLength} to ${maxLength}`;
}

function fits(count: number, { length, minLength = 1, maxLength = Infinity }: SeriesLength): boolean {
  return length === undefined ? count >= minLength && count <= maxLength : count === length;
}

/** Twelve values beside their months' names, in any order, as January to December. */
function byMonthName(rows: Grid): Cell[] | undefined {
  if (rows[0].length !== 2) return undefined;
  const months = rows.map(([label]) => (typeof label === "string" ? monthNamed(label) : undefined));
  const named = months.filter((each) => each !== undefined);
  if (named.length !== 12 || new Set(named).size !== 12) return undefined;
  const header = rows[months.indexOf(named[0]) - 1]?.[1];
  const values = named.map((_, month) => rows[months.indexOf(month)][1]);
  return typeof header === "string" ? [header, ...values] : values;
}

/** Values beside their own numbers from 1, such as months or hours, under any header. */
function byCount(rows: Grid, length: number | undefined): Cell[] | undefined {
  const start = rows.findIndex(([label]) => Number(label) === 1);
  if (rows[0].length !== 2 || start < 0 || length === undefined || rows.length - start !== length) return undefined;
  if (!rows.slice(start).every(([label], index) => Number(label) === index + 1)) return undefined;
  const header = rows[start - 1]?.[1];
  return [
    ...(typeof header === "string" && !isBlank(header) ? [header] : []),
    ...rows.slice(start).map(([, value]) => value),
  ];
}

function inOneLine(grid: Grid, { length }: SeriesLength): readonly Cell[] | undefined {
  if (grid.length === 1) return grid[0];
  if (grid[0].length === 1) return grid.map(([cell]) => cell);
  const labelled =
    byMonthName(grid) ?? byMonthName(transpose(grid)) ?? byCount(grid, length) ?? byCount(transpose(grid), length);
  if (labelled) return labelled;
  const used = withoutMargins(grid);
  // Months or hours beside a column of zeros were taken above, so what is left alone here is the values.
  return used[0].length === 1 && length !== undefined ? used.map(([cell]) => cell) : undefined;
}

function isHeading(cell: Cell, item: Param<unknown>, context: ReadContext): cell is string {
  if (typeof cell !== "string" || !/^\s*\p{L}/u.test(cell)) return false;
  try {
    item.read([[cell]], context);
    return false;
  } catch {
    return true;
  }
}

/** A title's brackets may hold anything, but a unit of another kind of quantity is a mistake. */
function headingUnit(heading: string, { quantity }: Param<unknown>, { name }: ReadContext): Unit | undefined {
  const { unitText } = splitLabel(heading);
  if (!quantity || !unitText) return undefined;
  const isOtherUnit = quantity.SI.label !== "" && Object.values(Q).some((kind) => findUnit(kind, unitText));
  return isOtherUnit ? labelUnit(quantity, unitText, name) : findUnit(quantity, unitText);
}

/** A row or a column of `item`s. A heading may come first, and blanks past a fixed length are ignored. */
export function seriesOf<Value>(item: Param<Value>, size: SeriesLength = {}): Param<Value[]> {
  const shape = `a row or column of ${describeLength(size)} values`;
  return {
    description: item.description,
    quantity: item.quantity,
    allowed: (units) => `${shape}, each ${item.allowed(units)}`,
    item,
    read(grid, context) {
      const line = inOneLine(grid, size);
      if (!line) throw refusal(context.name, `a ${describeShape(grid)} range`, shape);
      let start = 0;
      let unit: Unit | undefined = context.unit;
      for (; start < line.length - 1 && line.length - start !== size.length; start++) {
        const cell = line[start];
        // A blank above a heading cannot be a value of 0.
        const next = isBlank(cell) ? line.slice(start, start + MOST_BLANK_ROWS).find((each) => !isBlank(each)) : null;
        if (size.length !== undefined && isHeading(next ?? null, item, context)) continue;
        if (!isHeading(cell, item, context)) break;
        unit = headingUnit(cell, item, context) ?? unit;
      }
      let end = line.length;
      while (size.length !== undefined && end - start > size.length && isBlank(line[end - 1])) end--;
      while (size.length === undefined && !item.empty && end - start > 1 && isEmpty(line[end - 1])) end--;
      if (!fits(end - start, size)) {
        throw refusal(context.name, end - start === 1 ? "1 value" : `${end - start} values`, shape);
      }
      const values = line.slice(start, end);
      const nameOf = (index: number): string => `${context.name} value ${index + 1}`;
      const gap = size.isSmooth ? gapIn(values) : -1;
      if (gap >= 0) throw likelyEmpty(nameOf(gap), "It lies far from the values beside it, so fill it in.");
      return values.map((cell, index) => readOrDefault(item, [[cell]], { ...context, unit, name: nameOf(index) }));
    },
  };
}

export function hourly<Value>(item: Param<Value>): Param<Value[]> {
  return seriesOf(item, { length: 24 });
}

export function hourlyTemperatures(item: Param<number>): Param<number[]> {
  return seriesOf(item, { length: 24, isSmooth: true });
}

export function monthly<Value>(item: Param<Value>): Param<Value[]> {
  return seriesOf(item, { length: 12 });
}

import { InputError } from "../../core/errors";
import { quoted } from "../../core/names";

export type Cell = number | string | boolean | null;
/** Rows of cells, all of one length. */
export type Grid = readonly (readonly Cell[])[];
export type Output = number | string | boolean;
export type CellResult = Output | Output[][];

/** What a cell shows in place of a result. Excel carries a message with these two codes only. */
export class CellError extends Error {
  override name = "CellError";

  constructor(
    readonly code: "#VALUE!" | "#N/A",
    message: string,
  ) {
    super(message);
  }
}

export const MAX_RANGE_CELLS = 2_000_000;

/** Certainly holds nothing. */
export function isEmpty(cell: Cell | undefined): boolean {
  return cell === null || cell === undefined || (typeof cell === "string" && cell.trim() === "");
}

/** May hold nothing: desktop Excel hands over an empty cell as 0. */
export function isBlank(cell: Cell | undefined): boolean {
  return cell === 0 || isEmpty(cell);
}

export function isBlankGrid(grid: Grid): boolean {
  return grid.every((row) => row.every(isBlank));
}

export function isSingleCell(grid: Grid): boolean {
  return grid.length === 1 && grid[0].length === 1;
}

export function transpose<T>(grid: readonly (readonly T[])[]): T[][] {
  return (grid[0] ?? []).map((_, column) => grid.map((row) => row[column]));
}

/** Without the blank columns at its left and right, which a loose selection takes in. */
export function withoutMargins(grid: Grid): Grid {
  const isUsed = (_: Cell, column: number): boolean => grid.some((row) => !isBlank(row[column]));
  const [first, last] = [grid[0].findIndex(isUsed), grid[0].findLastIndex(isUsed)];
  return first < 0 || last - first + 1 === grid[0].length ? grid : grid.map((row) => row.slice(first, last + 1));
}

export function describeCell(cell: Cell): string {
  if (isBlank(cell)) return "blank or 0";
  if (typeof cell === "boolean") return cell ? "TRUE" : "FALSE";
  return typeof cell === "string" ? `the text ${quoted(cell)}` : String(Number(Number(cell).toPrecision(10)));
}

export function describeShape(grid: Grid): string {
  return `${grid.length} × ${grid[0].length}`;
}

function toCell(value: unknown, name: string): Cell {
  if (typeof value === "string" || typeof value === "boolean") return value;
  if (value === null || value === undefined) return null;
  if (typeof value === "number" && Number.isFinite(value)) return value;
  // Excel's formatted numbers and other data types carry their plain value under this key.
  if (typeof value === "object" && "basicValue" in value) return toCell(value.basicValue, name);
  throw new InputError(`${name} holds something that is not a finite number, text or TRUE/FALSE.`);
}

/** An argument as a rectangle of cells, or undefined where it was omitted. A flat array is a column. */
export function toGrid(argument: unknown, name: string): Grid | undefined {
  if (argument === null || argument === undefined) return undefined;
  if (!Array.isArray(argument)) return [[toCell(argument, name)]];
  const rows = argument as unknown[];
  const width = rows.reduce<number>((widest, row) => Math.max(widest, Array.isArray(row) ? row.length : 1), 1);
  if (rows.length * width > MAX_RANGE_CELLS) {
    throw new InputError(
      `${name} has ${rows.length * width} cells. The limit is ${MAX_RANGE_CELLS}: select only the data.`,
    );
  }
  if (rows.length === 0) return [[null]];
  return Array.from(rows, (row) => {
    const given: unknown[] = Array.isArray(row) ? row : [row];
    const cells: Cell[] = [];
    for (let column = 0; column < width; column++) cells.push(toCell(given[column], name));
    return cells;
  });
}

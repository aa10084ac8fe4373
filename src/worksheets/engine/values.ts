import type { Cell } from "../../functions/boundary";
import type { ErrorValue } from "../plan";

export type Scalar = Cell | ErrorValue;
export type Matrix = readonly (readonly Scalar[])[];
export type Value = Scalar | Matrix;

/** Carries a cell error out of a calculation. It is not an Error, since a stack trace would only cost time. */
class Raised {
  constructor(readonly value: ErrorValue) {}
}

export function raise(error: string, message?: string): never {
  throw new Raised({ error, message });
}

/** What `work` returns, or the cell error that it raised. */
export function orError<T>(work: () => T): T | ErrorValue {
  try {
    return work();
  } catch (thrown) {
    if (thrown instanceof Raised) return thrown.value;
    throw thrown;
  }
}

export function isMatrix(value: Value): value is Matrix {
  return Array.isArray(value);
}

export function isError(value: Value | undefined): value is ErrorValue {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function asMatrix(value: Value): Matrix {
  return isMatrix(value) ? value : [[value]];
}

export function topLeft(value: Value): Scalar {
  return isMatrix(value) ? value[0][0] : value;
}

export function asCell(value: Scalar): Cell {
  return isError(value) ? raise(value.error, value.message) : value;
}

export function asNumber(value: Scalar): number {
  const cell = asCell(value);
  const number = cell === "" ? NaN : Number(cell);
  return Number.isNaN(number) ? raise("#VALUE!") : number;
}

/** Excel shows, and compares, 15 significant digits. */
export function toExcelDigits(number: number): number {
  return Number(number.toPrecision(15));
}

export function asText(value: Scalar): string {
  const cell = asCell(value);
  if (typeof cell === "number") return String(toExcelDigits(cell));
  return typeof cell === "boolean" ? String(cell).toUpperCase() : (cell ?? "");
}

export function asFlag(value: Scalar): boolean {
  return asNumber(value) !== 0;
}

export function finite(value: number): number {
  return Number.isFinite(value) ? value : raise("#NUM!");
}

/** So that 0.1+0.2 equals 0.3. The first test only saves time. */
function isAlike(a: number, b: number): boolean {
  return a === b || (Math.abs(a - b) < 1e-13 * Math.abs(a) && toExcelDigits(a) === toExcelDigits(b));
}

const TYPE_ORDER = ["number", "string", "boolean"];

/** Excel's order: numbers, then text without regard to case, then FALSE and TRUE. A blank takes the other's type. */
export function compare(left: Scalar, right: Scalar): number {
  const blankLike = (other: Cell): number | string | boolean =>
    typeof other === "string" ? "" : typeof other === "boolean" ? false : 0;
  const [a, b] = [asCell(left) ?? blankLike(asCell(right)), asCell(right) ?? blankLike(asCell(left))];
  if (typeof a !== typeof b) return TYPE_ORDER.indexOf(typeof a) - TYPE_ORDER.indexOf(typeof b);
  if (typeof a === "number" && isAlike(a, Number(b))) return 0;
  const [x, y] = typeof a === "string" ? [a.toLowerCase(), String(b).toLowerCase()] : [a, b];
  return x < y ? -1 : x > y ? 1 : 0;
}

/** Applies `operate` cell by cell where any argument is a range, as Excel does inside SUMPRODUCT. */
export function elementwise(args: readonly Value[], operate: (...cells: Scalar[]) => Scalar): Value {
  if (!args.some(isMatrix)) return operate(...(args as Scalar[]));
  const grids = args.map(asMatrix);
  const height = Math.max(...grids.map((grid) => grid.length));
  const width = Math.max(...grids.map((grid) => grid[0].length));
  const at = (grid: Matrix, row: number, column: number): Scalar => {
    const cell = grid[grid.length === 1 ? 0 : row]?.[grid[0].length === 1 ? 0 : column];
    return cell === undefined ? { error: "#N/A" } : cell;
  };
  return Array.from({ length: height }, (_, row) =>
    Array.from({ length: width }, (_, column) => orError(() => operate(...grids.map((grid) => at(grid, row, column))))),
  );
}

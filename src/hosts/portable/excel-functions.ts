import { calculateFormulas, type CellLike, type RowLike, type WorksheetLike } from "@cj-tech-master/excelts/formula";
import {
  asMatrix,
  elementwise,
  isError,
  isMatrix,
  topLeft,
  type Scalar,
  type Value,
} from "../../worksheets/engine/values";
import { MAX_EDITED_CELLS } from "../xlsx/book";
import { Unworkable } from "./unworkable";

// Excel's functions that users put in their own formulas, beyond the few that worksheets need. The .xlsx library works
// them out, one call at a time: its own recalculation gets arithmetic on ranges wrong. The tests check each of them.

const OF_SINGLE_VALUES = `ACOSH ASINH ATANH CEILING CHAR CONCATENATE DATE DAY EVEN EXACT FACT FALSE FIND FLOOR FV
  IFERROR IFNA IFS ISBLANK ISERR ISEVEN ISLOGICAL ISNA ISODD LEN LOG LOG10 LOWER MID MONTH MROUND NA NPER ODD PMT POWER
  PROPER PV QUOTIENT REPT RIGHT ROUNDDOWN SEARCH SEQUENCE SUBSTITUTE SWITCH TANH TEXT TRIM TRUE TRUNC UPPER VALUE YEAR`;
const OF_RANGES = `COLUMNS CONCAT CORREL COUNTBLANK INTERCEPT MEDIAN MMULT PRODUCT ROWS RSQ SLOPE STDEV STDEV.P STDEV.S
  TRANSPOSE`;

type TakesRange = (position: number) => boolean;

const each = (names: string, takesRange: TakesRange): [string, TakesRange][] =>
  names.split(/\s+/).map((name) => [name, takesRange]);

/** Which of each function's arguments are ranges. A range given for another is taken cell by cell. */
export const EXCEL_FUNCTIONS: ReadonlyMap<string, TakesRange> = new Map([
  ...each(OF_SINGLE_VALUES, () => false),
  ...each(OF_RANGES, () => true),
  ...each("LARGE PERCENTILE SMALL", (position) => position === 0),
  ...each("HLOOKUP MATCH VLOOKUP", (position) => position === 1),
  ...each("FORECAST LOOKUP NPV", (position) => position > 0),
  ...each("TEXTJOIN", (position) => position > 1),
  ...each("XLOOKUP", (position) => position === 1 || position === 2),
  ...each("AVERAGEIF COUNTIF COUNTIFS SUMIF", (position) => position % 2 === 0),
  ...each("AVERAGEIFS MAXIFS MINIFS SUMIFS", (position) => position === 0 || position % 2 === 1),
]);

/** The library's form of a value, and its numbers for their kinds. */
interface Held {
  readonly kind: number;
  readonly value?: number | string | boolean;
  readonly code?: string;
  readonly rows?: readonly (readonly Held[])[];
}
interface OwnFunction {
  readonly minArity: number;
  readonly maxArity: number;
  readonly invoke: (args: unknown[]) => Held;
}

const KINDS = { blank: 0, number: 1, string: 2, boolean: 3, error: 4, array: 5 };
const FORMULA_CELL = 6;

function toHeld(value: Value): Held {
  if (isMatrix(value)) {
    const size = { height: value.length, width: value[0].length };
    return { kind: KINDS.array, rows: value.map((row) => row.map(toHeld)), ...size };
  }
  if (isError(value)) return { kind: KINDS.error, code: value.error };
  return value === null ? { kind: KINDS.blank } : { kind: KINDS[typeof value as "number"], value };
}

function fromHeld({ value, code, rows }: Held): Value {
  if (rows) return rows.map((row) => row.map((cell) => topLeft(fromHeld(cell))));
  return code === undefined ? (value ?? null) : { error: code };
}

function sheetOfOneCell(formula: string): WorksheetLike {
  const cell: CellLike = { row: 1, col: 1, type: FORMULA_CELL, formula, model: {}, value: null, result: undefined };
  const last = (args: unknown[]): ((item: unknown, number: number) => void) => args.at(-1) as never;
  const row: RowLike = { eachCell: (...args: unknown[]) => last(args)(cell, 1) };
  const eachRow = (...args: unknown[]): void => last(args)(row, 1);
  return { id: 1, name: "Sheet", dimensions: null, eachRow, findCell: () => cell, getCell: () => cell };
}

/** The library takes only whole workbooks, so the arguments go in, and the result comes out, through functions of our own. */
function inLibrary(name: string, args: readonly (Value | undefined)[]): Value {
  let result: Value = { error: "#VALUE!" };
  const given = args.map((arg, position) => (arg === undefined ? "" : `GIVEN(${position})`));
  const sheet = sheetOfOneCell(`RESULT(${name}(${given.join(",")}))`);
  const own = (invoke: (held: Held) => Held): OwnFunction => ({
    minArity: 1,
    maxArity: 1,
    invoke: ([held]: unknown[]) => invoke(held as Held),
  });
  const keep = (held: Held): Held => {
    result = fromHeld(held);
    return toHeld(0);
  };
  const userFunctions = new Map([
    ["GIVEN", own(({ value }) => toHeld(args[Number(value)] ?? null))],
    ["RESULT", own(keep)],
  ]);
  calculateFormulas({ worksheets: [sheet], getWorksheet: () => sheet, userFunctions });
  return result;
}

function sizeOf(value: Value): string {
  const grid = asMatrix(value);
  return `${grid.length} by ${grid[0].length}`;
}

/** Throws Unworkable for a call that the library would get wrong, or not finish. */
function checkCall(name: string, [first = null, second = null, third]: readonly (Value | undefined)[]): void {
  // Excel stretches the range to be added to the size of the one that is tested.
  if ((name === "SUMIF" || name === "AVERAGEIF") && third !== undefined && sizeOf(first) !== sizeOf(third))
    throw new Unworkable(`gives ${name} ranges of two sizes`);
  if (name === "SEQUENCE" && Number(topLeft(first) ?? 1) * Number(topLeft(second) ?? 1) > MAX_EDITED_CELLS)
    throw new Unworkable(`makes a SEQUENCE of more than ${MAX_EDITED_CELLS} numbers`);
}

/** An argument that was skipped is undefined. */
export function callExcelFunction(name: string, args: readonly (Value | undefined)[]): Value {
  checkCall(name, args);
  const takesRange = EXCEL_FUNCTIONS.get(name) as TakesRange;
  const singles = args.map((arg, position) => (takesRange(position) ? null : (arg ?? null)));
  const withCells = (cells: readonly Scalar[]): (Value | undefined)[] =>
    args.map((arg, position) => {
      if (arg === undefined || !takesRange(position)) return arg === undefined ? arg : cells[position];
      return isMatrix(arg) ? arg : [[arg]];
    });
  if (!singles.some(isMatrix)) return inLibrary(name, withCells(singles as Scalar[]));
  return elementwise(singles, (...cells) => topLeft(inLibrary(name, withCells(cells))));
}

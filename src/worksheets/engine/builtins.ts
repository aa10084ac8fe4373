import { RADIANS_PER_DEGREE, sum } from "../../core/numerics";
import {
  asCell,
  asFlag,
  asMatrix,
  asNumber,
  asText,
  compare,
  elementwise,
  finite,
  isError,
  raise,
  toExcelDigits,
  topLeft,
} from "./values";
import type { Scalar, Value } from "./values";

// The few of Excel's own functions that worksheets use. They give a file its cached values and the audit its sums.

type Builtin = (...args: Value[]) => Value;

const eachCell =
  (operate: (...cells: Scalar[]) => Scalar): Builtin =>
  (...args) =>
    elementwise(args, operate);

const numeric = (operate: (...numbers: number[]) => number): Builtin =>
  eachCell((...cells) => finite(operate(...cells.map(asNumber))));

const cellsOf = (...args: Value[]): Scalar[] => args.flatMap((value) => asMatrix(value).flat());

const numbersIn = (args: Value[]): number[] =>
  cellsOf(...args)
    .map(asCell)
    .filter((cell) => typeof cell === "number");

const flagsIn = (args: Value[]): boolean[] =>
  cellsOf(...args)
    .filter((cell) => cell !== null && typeof cell !== "string")
    .map(asFlag);

const extreme =
  (pick: (...numbers: number[]) => number): Builtin =>
  (...args) => {
    const numbers = numbersIn(args);
    return numbers.length > 0 ? numbers.reduce((best, each) => pick(best, each)) : 0;
  };

/** Excel rounds the size of a number, whatever its sign. */
const rounding = (round: (size: number) => number): Builtin =>
  numeric((x, digits = 0) => (Math.sign(x) * round(toExcelDigits(Math.abs(x) * 10 ** digits))) / 10 ** digits);

export const COMPARISONS: Readonly<Record<string, (order: number) => boolean>> = {
  "=": (order) => order === 0,
  "<>": (order) => order !== 0,
  "<": (order) => order < 0,
  ">": (order) => order > 0,
  "<=": (order) => order <= 0,
  ">=": (order) => order >= 0,
};

/** A criterion of COUNTIF or SUMIF, without wildcards. */
function matcher(criterion: Value): (cell: Scalar) => boolean {
  const [, operator = "=", operand] = /^(<>|<=|>=|<|>|=)?(.*)$/s.exec(asText(topLeft(criterion))) ?? [];
  const target = operand !== "" && Number.isFinite(Number(operand)) ? Number(operand) : operand;
  return (cell) =>
    typeof (cell ?? "") === typeof target ? COMPARISONS[operator](compare(cell, target)) : operator === "<>";
}

function index(range: Value, first: Value, second: Value = null): Value {
  const grid = asMatrix(range);
  if (isError(range)) return range;
  const given = [first, second].map((value) => Math.trunc(asNumber(topLeft(value))));
  const [row, column] = second === null && grid.length === 1 ? [1, given[0]] : given;
  if (row < 0 || column < 0 || row > grid.length || column > grid[0].length) raise("#REF!");
  const part = (row ? [grid[row - 1]] : grid).map((cells) => (column ? [cells[column - 1]] : cells));
  return part.length === 1 && part[0].length === 1 ? part[0][0] : part;
}

function match(sought: Value, range: Value, mode: Value = 1): Value {
  const target = asCell(topLeft(sought)) ?? 0;
  const direction = Math.sign(asNumber(topLeft(mode)));
  const fits = (cell: Scalar): boolean =>
    typeof cell === typeof target &&
    (direction === 0 ? compare(cell, target) === 0 : direction * compare(cell, target) <= 0);
  const cells = cellsOf(isError(range) ? asCell(range) : range);
  const position = direction === 0 ? cells.findIndex(fits) : cells.findLastIndex(fits);
  return position < 0 ? raise("#N/A") : position + 1;
}

function sumProduct(...args: Value[]): number {
  const lists = args.map((value) => cellsOf(value).map(asCell));
  if (args.some((value) => asMatrix(value).length !== asMatrix(args[0]).length)) raise("#VALUE!");
  if (lists.some((list) => list.length !== lists[0].length)) raise("#VALUE!");
  const term = (at: number): number =>
    lists.reduce((product, list) => product * (typeof list[at] === "number" ? list[at] : 0), 1);
  return sum(lists[0].map((_, at) => term(at)));
}

/** IF, IFERROR and CHOOSE are in evaluate.ts, since they leave arguments unevaluated. */
export const BUILTINS: Readonly<Record<string, Builtin>> = {
  ABS: numeric(Math.abs),
  ACOS: numeric(Math.acos),
  ASIN: numeric(Math.asin),
  ATAN: numeric(Math.atan),
  ATAN2: numeric((x, y) => Math.atan2(y, x)),
  COS: numeric(Math.cos),
  COSH: numeric(Math.cosh),
  DEGREES: numeric((radians) => radians / RADIANS_PER_DEGREE),
  EXP: numeric(Math.exp),
  INT: numeric(Math.floor),
  LN: numeric(Math.log),
  MOD: numeric((x, divisor) => x - divisor * Math.floor(x / divisor)),
  PI: () => Math.PI,
  RADIANS: numeric((degrees) => degrees * RADIANS_PER_DEGREE),
  ROUND: rounding(Math.round),
  ROUNDUP: rounding(Math.ceil),
  SIGN: numeric(Math.sign),
  SIN: numeric(Math.sin),
  SINH: numeric(Math.sinh),
  SQRT: numeric(Math.sqrt),
  TAN: numeric(Math.tan),

  AVERAGE: (...args) => (numbersIn(args).length > 0 ? sum(numbersIn(args)) / numbersIn(args).length : raise("#DIV/0!")),
  COUNT: (...args) => cellsOf(...args).filter((cell) => typeof cell === "number").length,
  COUNTA: (...args) => cellsOf(...args).filter((cell) => cell !== null).length,
  COUNTIF: (range, criterion) => cellsOf(range).filter(matcher(criterion)).length,
  MAX: extreme(Math.max),
  MIN: extreme(Math.min),
  SUM: (...args) => sum(numbersIn(args)),
  SUMIF: (range, criterion, addends = range) => {
    const [tested, matches] = [cellsOf(range), matcher(criterion)];
    return sum(numbersIn(cellsOf(addends).filter((_, at) => matches(tested[at]))));
  },
  SUMPRODUCT: sumProduct,
  SUMSQ: (...args) => sum(numbersIn(args).map((x) => x * x)),

  AND: (...args) => flagsIn(args).every(Boolean),
  NOT: eachCell((cell) => !asFlag(cell)),
  OR: (...args) => flagsIn(args).some(Boolean),
  ISERROR: eachCell(isError),
  ISNUMBER: eachCell((cell) => typeof cell === "number"),
  ISTEXT: eachCell((cell) => typeof cell === "string"),
  N: eachCell((cell) => (typeof cell === "string" ? 0 : asNumber(cell))),

  INDEX: index,
  MATCH: match,
  RIGHT: eachCell((text, count = 1) => asText(text).slice(Math.max(0, asText(text).length - asNumber(count)))),
  LEFT: eachCell((text, count = 1) => asText(text).slice(0, asNumber(count))),
};

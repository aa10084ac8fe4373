import type { Expression } from "../../worksheets/engine/evaluate";
import { asMatrix, elementwise, toExcelDigits, type Value } from "../../worksheets/engine/values";
import { Unworkable } from "./unworkable";

// Ways in which Excel reads an argument that users rely on, and that neither the worksheets' evaluator nor the library has.

type Rule = (value: Value) => Value;

const TOTALS = ["AVERAGE", "COUNT", "MAX", "MIN", "SUM", "SUMSQ"];
const CUT_OFF = ["INT", "ROUNDDOWN", "TRUNC"];
const MAY_GIVE_A_REFERENCE = ["CHOOSE", "IF", "INDEX", "XLOOKUP"];
/** The position of the argument that, left empty as in VLOOKUP(A1,B:C,2,), asks for an exact match. */
const MATCH_MODES = new Map([
  ["HLOOKUP", 3],
  ["MATCH", 2],
  ["VLOOKUP", 3],
]);

const zero: Rule = () => 0;
const flagAsNumber: Rule = (value) => (typeof value === "boolean" ? Number(value) : value);
/** 4.35*100 is a hair under 435, and is not cut to 434. */
const asShown: Rule = (value) =>
  elementwise([value], (cell) => (typeof cell === "number" ? toExcelDigits(cell) : cell));

function mayBeReference(written: Expression): boolean {
  if (written.type === "CallExpression")
    return MAY_GIVE_A_REFERENCE.includes((written.callee.name ?? "").toUpperCase());
  return written.type === "ReferenceIdentifier";
}

function onePosition(name: string): Rule {
  return (value) => {
    if (asMatrix(value).flat().length > 1) throw new Unworkable(`gives ${name} several positions at once`);
    return value;
  };
}

/** What to do to an argument's value before the function takes it, if anything. `written` is null where it is empty. */
export function argumentRule(name: string, position: number, written: Expression | null): Rule | undefined {
  if (!written) return TOTALS.includes(name) || MATCH_MODES.get(name) === position ? zero : undefined;
  // A total counts TRUE as 1, unless it stands in a cell.
  if (TOTALS.includes(name)) return mayBeReference(written) ? undefined : flagAsNumber;
  if (CUT_OFF.includes(name) && position === 0) return asShown;
  if ((name === "CHOOSE" && position === 0) || (name === "INDEX" && position > 0)) return onePosition(name);
  return undefined;
}

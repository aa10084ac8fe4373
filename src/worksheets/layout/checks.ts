import { fromCore, type UnitSystem } from "../../core/units";
import { number } from "../../functions/boundary";
import type { Check, Formula, Input, InputColumn } from "../description";
import { formulaOf, type Calculation } from "../engine/calculation";
import type { Variable } from "../engine/model";
import { slotsRead } from "../engine/references";
import type { Scalar } from "../engine/values";
import type { Validation } from "../plan";
import { WARNING } from "./theme";

// The checks that every sheet gets without asking for them.

const LONGEST_LITERAL = 250;

/** Text as a formula holds it. Excel limits one literal to 255 characters. */
export function literal(text: string): Formula {
  const pieces = text.match(new RegExp(`.{1,${LONGEST_LITERAL}}`, "gs")) ?? [""];
  // A brace or an underscore is cut off from what follows, so that it cannot be read as a reference.
  return pieces.map((piece) => `"${piece.replaceAll('"', '""').replace(/\{|_(?=\d)/g, '$&"&"')}"`).join("&");
}

export function checkFormula({ when, message, otherwise }: Omit<Check, "kind">): Formula {
  return `IF(${when},${literal(`${WARNING} ${message}`)},${literal(otherwise)})`;
}

type Entered = Pick<Input, "bounds" | "quantity" | "choices">;

/** Each bound in the sheet's units, with the comparison that breaks it. */
function limits({ bounds = {}, quantity }: Entered, units: UnitSystem): { breaks: string; value: number }[] {
  const all = { "<": bounds.min, "<=": bounds.above, ">": bounds.max, ">=": bounds.below };
  return Object.entries(all).flatMap(([breaks, core]) => {
    if (core === undefined) return [];
    return [{ breaks, value: Number((quantity ? fromCore(core, quantity[units]) : core).toFixed(10)) }];
  });
}

function allowed(item: Entered, units: UnitSystem): string {
  return number("", item.quantity, item.bounds).allowed(units);
}

const LONGEST_INLINE_LIST = 250;

/** Whether a drop-down can hold its choices itself, and needs no cells for them. */
export function isInlineList(choices: readonly string[]): boolean {
  return choices.join(",").length <= LONGEST_INLINE_LIST && !choices.some((choice) => /[,"]/.test(choice));
}

export function validationFor(item: Entered, units: UnitSystem): Pick<Validation, "rule" | "message"> | undefined {
  if (item.choices) return { rule: { choices: item.choices }, message: "Choose one from the list." };
  if (!item.quantity) return undefined;
  const bound = (side: string): number | undefined =>
    limits(item, units).find(({ breaks }) => breaks[0] === side)?.value;
  const rule = { min: bound("<"), max: bound(">"), whole: item.bounds?.whole };
  return { rule, message: `Enter ${allowed(item, units)}.` };
}

/** Validation stops typing but not pasting, and lets a blank through, so each input also checks itself. */
export function inputCheck(item: Input, units: UnitSystem): Omit<Check, "kind"> | undefined {
  const cell = `{${item.id}}`;
  const otherwise = item.hint ?? "";
  const ifNeeded = (fault: Formula): Formula =>
    item.neededIf ? `AND(OR(${item.neededIf},${cell}<>""),${fault})` : fault;
  if (!item.quantity)
    return item.optional ? undefined : { when: ifNeeded(`${cell}=""`), message: "fill this in.", otherwise };
  const faults = [
    `NOT(ISNUMBER(${cell}))`,
    ...limits(item, units).map(({ breaks, value }) => `${cell}${breaks}${value}`),
  ];
  const when = item.optional ? `AND(${cell}<>"",OR(${faults.join(",")}))` : ifNeeded(`OR(${faults.join(",")})`);
  return { when, message: `enter ${allowed(item, units)}.`, otherwise };
}

/** One line that names a table's first column with a bad number in it. */
export function columnsCheck(columns: readonly InputColumn[], units: UnitSystem): Formula | undefined {
  const numeric = columns.filter(({ quantity }) => quantity);
  if (numeric.length === 0) return undefined;
  return numeric.reduceRight((rest, item) => {
    const range = `{${item.id}:all}`;
    const outside = limits(item, units).map(
      ({ breaks, value }) => `SUMPRODUCT(ISNUMBER(${range})*(${range}${breaks}${value}))>0`,
    );
    const message = literal(`${WARNING} ${item.label} must be ${allowed(item, units)}.`);
    return `IF(OR(${[`COUNT(${range})<COUNTA(${range})`, ...outside].join(",")}),${message},${rest})`;
  }, literal("The numbers in this table are within their limits."));
}

const STALE_BEYOND = 1e-6;

function differs(formula: Formula, value: Scalar): Formula {
  if (typeof value === "number")
    return `ABS(N(${formula})-(${value}))>${(STALE_BEYOND * (1 + Math.abs(value))).toPrecision(1)}`;
  return `${formula}<>${typeof value === "boolean" ? String(value).toUpperCase() : literal(typeof value === "string" ? value : "")}`;
}

function changedFrom(calculation: Calculation, variable: Variable): Formula[] {
  const { key, table, slots, sheet } = variable;
  if (!table) return [differs(`{${key}}`, calculation.value(slots[0]))];
  // COUNTA would count a frozen "" in some programs and not in others.
  const sums = [`SUM({${key}:all})`, `SUMSQ({${key}:all})`, `SUMPRODUCT(({${key}:all}<>"")*1)`];
  const texts = slots.filter((slot) => typeof calculation.value(slot) === "string");
  return [
    ...sums.map((total) => differs(total, calculation.formula(total, { sheet }))),
    ...texts.map((slot) => differs(`{${key}:${slot.row + 1}}`, calculation.value(slot))),
  ];
}

/** For the portable form: each figure that these variables' frozen look-ups were made for, and a test that it has changed. */
export function staleTests(
  calculation: Calculation,
  variables: readonly Variable[],
): { label: string; changed: Formula }[] {
  const frozen = variables.flatMap(({ slots }) =>
    slots.flatMap((slot) => formulaOf(calculation.model, slot, true) ?? []),
  );
  const read = new Set(
    frozen.filter(({ isLookUp }) => isLookUp).flatMap((bound) => slotsRead(bound).map((slot) => slot.variable)),
  );
  return [...read]
    .filter(({ item }) => item.kind !== "labels")
    .map((variable) => ({
      label: variable.item.label,
      changed: `OR(${changedFrom(calculation, variable).join(",")})`,
    }));
}

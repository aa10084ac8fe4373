import { Q, type Quantity } from "../../core/units";
import type { Bounds, Cell } from "../../functions/boundary";
import type { Check, Formula, Input, InputColumn, Note, RowFormula, Step, StepColumn } from "../description";

// Short ways to write a sheet's items, so that a description reads as its calculation does.

/** What an item is called, and its kind. Text has no quantity. */
export type Naming = readonly [id: string, label: string, symbol?: string, quantity?: Quantity];

export const GROUP = "The rest of the house";

export const POSITIVE: Bounds = { above: 0 };
export const NOT_NEGATIVE: Bounds = { min: 0 };
export const FRACTION: Bounds = { min: 0, max: 1 };
export const MONTH_NUMBER: Bounds = { min: 1, max: 12, whole: true };
export const AIR_TEMPERATURE: Bounds = { min: -70, max: 60 };

function named([id, label, symbol, quantity]: Naming): Pick<Input, "id" | "label" | "symbol" | "quantity"> {
  return { id, label, symbol, quantity };
}

export function input(naming: Naming, example: Cell, bounds?: Bounds, more?: Partial<Input>): Input {
  return { kind: "input", ...named(naming), example, bounds, ...more };
}

/** An input that may stay empty. */
export function extra(naming: Naming, example: Cell, bounds?: Bounds, hint?: string): Input {
  return input(naming, example, bounds, { optional: true, hint });
}

export function chosen(naming: Naming, example: string | null, choices: readonly string[], hint?: string): Input {
  return input(naming, example, undefined, { choices, hint });
}

export function step(naming: Naming, formula: Formula, words: string, more?: Partial<Step>): Step {
  return { kind: "step", ...named(naming), formula, words, ...more };
}

/** A column to fill in. Rows may stay empty. */
export function entries(naming: Naming, example: readonly Cell[], more?: Partial<InputColumn>): InputColumn {
  const bounds = naming[3] === Q.fraction ? FRACTION : naming[3] && NOT_NEGATIVE;
  return { kind: "input", ...named(naming), example, bounds, optional: true, ...more };
}

export function column(naming: Naming, formula: RowFormula, words: string, more?: Partial<StepColumn>): StepColumn {
  return { kind: "step", ...named(naming), formula, words, ...more };
}

/** Makes the worked columns of a table whose rows count only while the cell `{id}` holds a number above 0. */
export function rowsWith(
  id: string,
): (naming: Naming, formula: Formula, words: string, more?: Partial<StepColumn>) => StepColumn {
  return (naming, formula, words, more) => column(naming, `IF(N({${id}})>0,${formula},"")`, words, more);
}

/** `worked`, with its sum beneath it. */
export function summed(worked: StepColumn, id: string, label: string): StepColumn {
  const total = step([id, label, `Σ${worked.symbol}`], `SUM({${worked.id}:all})`, `Sum of ${worked.symbol}`);
  return { ...worked, total: { ...total, quantity: worked.quantity, decimals: worked.decimals } };
}

export function check(when: Formula, message: string, otherwise: string): Check {
  return { kind: "check", when, message, otherwise };
}

/** Warns of a row that has a figure in the column `id` and lacks one of `needed`. */
export function rowsComplete(id: string, needed: readonly string[], message: string): Check {
  const gaps = needed.map((other) => `({${other}:all}="")`).join("+");
  return check(`SUMPRODUCT(({${id}:all}>0)*(${gaps}))>0`, message, "Every row is complete.");
}

/** Warns of a row that has one of `others` and nothing in the column `id`, without which it counts for nothing. */
export function rowsCounted(id: string, others: readonly string[], message: string): Check {
  const filled = others.map((other) => `({${other}:all}<>"")`).join("+");
  return check(`SUMPRODUCT(({${id}:all}="")*(${filled}))>0`, message, "Every filled row is counted.");
}

export function note(text: string): Note {
  return { kind: "note", text };
}

import { HOURS } from "../../core/calendar";
import { Q, type Quantity } from "../../core/units";
import type { Check, Formula, Step, StepColumn, Table } from "../description";

// What the three room worksheets are assembled from.

export type StepDetails = Omit<StepColumn, "kind" | "id" | "label" | "symbol" | "quantity">;

export function column(
  id: string,
  label: string,
  symbol: string,
  quantity: Quantity,
  details: StepDetails,
): StepColumn {
  return { kind: "step", id, label, symbol, quantity, ...details };
}

export function line(
  id: string,
  label: string,
  symbol: string,
  quantity: Quantity | undefined,
  details: Omit<Step, "kind" | "id" | "label">,
): Step {
  return { kind: "step", id, label, symbol, quantity, ...details };
}

export function hourTable(id: string, title: string, columns: readonly StepColumn[], footer?: Table["footer"]): Table {
  return { kind: "table", id, title, rows: { heading: "Hour", labels: HOURS }, columns, footer };
}

export function sumOf(terms: readonly Formula[]): Formula {
  return terms.join("+") || "0";
}

export function sumCheck(columnId: string, what: string): Check {
  return {
    kind: "check",
    when: `OR(COUNT({${columnId}:all})<24,ABS(SUM({${columnId}:all})-1)>0.0201)`,
    message: `the ${what} must be 24 fractions that sum to 1.`,
    otherwise: `The ${what} sum to 1. They start at lag 0, in the first row.`,
  };
}

export const SHARE = { quantity: Q.fraction, decimals: 2, bounds: { above: 0, max: 1 } } as const;
export const SHARE_OR_NONE = { ...SHARE, bounds: { min: 0, max: 1 } } as const;

export function withChecks(table: Table, ...checks: Check[]): Table {
  return { ...table, footer: [...(table.footer ?? []), ...checks] };
}

/** `items` in runs of `size`, for tables that would be too wide with all of them. */
export function inGroups<Item>(items: readonly Item[], size: number): Item[][] {
  return items.flatMap((_, index) => (index % size === 0 ? [items.slice(index, index + size)] : []));
}

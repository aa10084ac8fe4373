import { boundedCache } from "../../core/cache";
import type { UnitSystem } from "../../core/units";
import type { CellResult, Grid } from "../../functions/boundary";
import { calculations } from "../../functions/catalogue";
import type { Formula } from "../description";
import { evaluate } from "./evaluate";
import { formulaForRow, type Model, type Slot, type Variable } from "./model";
import { bindFormula, positionOf, type BoundFormula, type Caption, type Position, type Reference } from "./references";
import { asMatrix, isError, topLeft, type Scalar, type Value } from "./values";

/** A range outside the worksheet that look-ups take in place of an input's text, such as a climate table for the site. */
export type Ranges = ReadonlyMap<Variable, { readonly cells: Grid }>;

const recentLookUps = boundedCache<{ result: CellResult }>(200);

/** A column of look-ups often asks one question in every row. */
function lookUp(name: string, args: unknown[]): CellResult {
  return recentLookUps(name + JSON.stringify(args), () => ({ result: calculations.call(name, ...args) })).result;
}

export function captionText({ variable: { item }, caption }: Caption, units: UnitSystem): string {
  if (caption === "symbol") return item.symbol ?? "";
  const unitLabel = item.quantity?.[units].label;
  return unitLabel ? `${item.label}\n(${unitLabel})` : item.label;
}

/** The outside range that a reference stands for in this formula, if any. */
export function rangeFor<Range>(
  bound: BoundFormula,
  { cells }: Reference,
  ranges: ReadonlyMap<Variable, Range>,
): Range | undefined {
  return bound.isLookUp && cells.length === 1 && cells[0].length === 1 ? ranges.get(cells[0][0].variable) : undefined;
}

/** A formula's value, with `valueOf` supplying the cells that it reads. */
export function evaluateBound(
  model: Model,
  bound: BoundFormula,
  valueOf: (slot: Slot) => Scalar,
  ranges: Ranges,
): Value {
  const reference = (placeholder: string): Value => {
    const found = bound.references[Number(placeholder.slice(1))] as Reference | undefined;
    if (!found) throw new Error(`"${placeholder}" in ${bound.text} is not a reference: put it in braces.`);
    const outside = rangeFor(bound, found, ranges);
    if (outside) return outside.cells;
    const [[first]] = found.cells;
    if ("row" in first && found.cells.length === 1 && found.cells[0].length === 1) return valueOf(first);
    return found.cells.map((row) =>
      row.map((cell) => ("row" in cell ? valueOf(cell) : captionText(cell, model.units))),
    );
  };
  return evaluate(bound.expression, { reference, call: lookUp });
}

/** The formula that gives a slot its value; for a spilled column, the look-up that fills it. */
export function formulaOf(model: Model, slot: Slot, portable = false): BoundFormula | undefined {
  const { item, spill, sheet } = slot.variable;
  if (item.kind !== "step") return undefined;
  if (spill && "spill" in spill.owner.item) return bindFormula(model, spill.owner.item.spill ?? "", { sheet });
  const formula = (portable ? item.portable : undefined) ?? item.formula ?? "";
  return bindFormula(model, formulaForRow(formula, slot.row), positionOf(slot));
}

/** A slot's own part of its formula's result. A formula that yields a blank shows 0. */
export function partFor({ variable, row }: Slot, result: Value): Scalar {
  if (!variable.spill || isError(result)) return topLeft(result) ?? 0;
  // A look-up that gives only "" spills nothing.
  if (result === "") return "";
  return (
    asMatrix(result)[row]?.[variable.spill.offset] ?? { error: "#REF!", message: "The look-up's result is too small." }
  );
}

/** A worksheet's values, worked out on demand. */
export class Calculation {
  private readonly values = new Map<Slot, Scalar>();
  private readonly pending = new Set<Slot>();
  private readonly spills = new Map<BoundFormula, Value>();

  /** `given` holds the inputs, and any step that is to keep a value in place of its formula's. */
  constructor(
    readonly model: Model,
    private readonly given: ReadonlyMap<Slot, Scalar>,
    readonly ranges: Ranges = new Map(),
    private readonly portable = false,
  ) {}

  readonly value = (slot: Slot): Scalar => {
    const known = this.given.has(slot) ? this.given.get(slot) : this.values.get(slot);
    if (known !== undefined) return known;
    if (this.pending.has(slot)) throw new Error(`${slot.variable.key} depends on itself.`);
    this.pending.add(slot);
    const value = this.derive(slot);
    this.pending.delete(slot);
    this.values.set(slot, value);
    return value;
  };

  /** What a slot's formula gives, whether or not the slot has a given value. */
  derive(slot: Slot): Scalar {
    const { item, spill } = slot.variable;
    if (item.kind === "labels") return item.labels[slot.row];
    const bound = formulaOf(this.model, slot, this.portable);
    if (!bound) return null;
    const result = this.spills.get(bound) ?? this.evaluate(bound);
    if (spill) this.spills.set(bound, result);
    return partFor(slot, result);
  }

  evaluate(bound: BoundFormula): Value {
    return evaluateBound(this.model, bound, this.value, this.ranges);
  }

  formula(formula: Formula, at: Position): Scalar {
    return topLeft(this.evaluate(bindFormula(this.model, formula, at))) ?? 0;
  }

  /** The values of an item, by key: `read("SLR.ssf")`. */
  read(key: string): Scalar[] {
    const variable = this.model.variables.get(key);
    if (!variable) throw new Error(`There is no item ${key}.`);
    return variable.slots.map(this.value);
  }
}

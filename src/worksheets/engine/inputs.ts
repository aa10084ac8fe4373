import { InputError } from "../../core/errors";
import { listed, nearestNames, quoted } from "../../core/names";
import { fromCore, toCore, type UnitSystem } from "../../core/units";
import type { Cell } from "../../functions/boundary";
import type { LinkedRange, Worksheet, WorksheetRequest } from "../description";
import { Calculation } from "./calculation";
import { buildModel, variableNamed, type Model, type Slot, type Variable } from "./model";

/** Enough that a worked example gives the same answer in both systems, and few enough to read. */
const CONVERTED_DIGITS = 5;

function exampleValues({ item, sheet }: Variable, units: UnitSystem): readonly Cell[] {
  if (item.kind !== "input") return [];
  const { quantity } = item;
  const convert = (cell: Cell): Cell => {
    if (typeof cell !== "number" || !quantity || quantity[units] === quantity[sheet.exampleUnits]) return cell;
    const converted = fromCore(toCore(cell, quantity[sheet.exampleUnits]), quantity[units]);
    return Math.abs(converted) < 1e-12 ? 0 : Number(converted.toPrecision(CONVERTED_DIGITS));
  };
  return [item.example].flat().map(convert);
}

/** The inputs that a request's id names: one by its key, or each that has the id. */
export function inputsNamed(model: Model, id: string): Variable[] {
  return [...model.variables.values()].filter(
    ({ key, item }) => item.kind === "input" && (key === id || item.id === id),
  );
}

export function requestedInputs(model: Model, id: string): Variable[] {
  const found = inputsNamed(model, id);
  if (found.length > 0) return found;
  const ids = [...model.variables.values()].filter(({ item }) => item.kind === "input").map(({ item }) => item.id);
  const nearest = listed(nearestNames(id, ids));
  throw new InputError(`The ${model.worksheet.id} worksheet has no input ${quoted(id)}. The nearest are ${nearest}.`);
}

export interface Prepared {
  readonly calculation: Calculation;
  readonly links: ReadonlyMap<Variable, LinkedRange>;
}

/** A worksheet filled in as asked: the request's values over the example's, which a blank form or a building leaves out. */
export function prepare(worksheet: Worksheet, request: WorksheetRequest): Prepared {
  const model = buildModel(worksheet, request.units, request.counts);
  const given = new Map<Slot, Cell>();
  const links = new Map<Variable, LinkedRange>();
  const fill = (variable: Variable, cells: readonly Cell[]): void =>
    variable.slots.forEach((slot) => given.set(slot, cells[slot.row] === "" ? null : (cells[slot.row] ?? null)));

  for (const variable of model.variables.values()) {
    if (variable.item.kind === "input")
      fill(variable, request.form === "blank" || request.building ? [] : exampleValues(variable, model.units));
  }
  const requested = new Set<Variable>();
  for (const [id, value] of Object.entries(request.values ?? {})) {
    const cells = [value].flat();
    for (const variable of requestedInputs(model, id)) {
      if (cells.length > variable.slots.length) {
        throw new InputError(
          `${variable.item.label} has room for ${variable.slots.length}, but ${cells.length} values were given.`,
        );
      }
      fill(variable, cells);
      requested.add(variable);
    }
  }
  for (const [id, link] of Object.entries(request.ranges ?? {})) {
    for (const variable of requestedInputs(model, id)) {
      fill(variable, [link.label]);
      links.set(variable, link);
    }
  }
  for (const variable of model.variables.values()) {
    const { item, sheet } = variable;
    if (item.kind !== "input" || !item.belongsTo || requested.has(variable)) continue;
    const owner = variableNamed(model, sheet, item.belongsTo);
    const example = exampleValues(owner, model.units);
    for (const slot of variable.slots) {
      // Where both are columns, each row belongs to the same row of the other.
      const row = owner.table ? slot.row : 0;
      if (given.get(owner.slots[row]) !== (example[row] ?? null)) given.set(slot, null);
    }
  }
  return { calculation: new Calculation(model, given, links, request.form === "portable"), links };
}

/** A worksheet's values without its layout: `calculate(PSHA, { units: "SI" }).read("LCR.qaux")`. */
export function calculate(worksheet: Worksheet, request: Partial<WorksheetRequest> = {}): Calculation {
  return prepare(worksheet, { units: "IP", form: "live", ...request }).calculation;
}

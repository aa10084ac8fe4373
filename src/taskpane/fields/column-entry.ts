import { InputError } from "../../core/errors";
import type { UnitSystem } from "../../core/units";
import type { Cell } from "../../functions/boundary";
import type { Column } from "../../functions/building/columns";
import type { EntryProps } from "../kit/entry";

/**
 * Typed text as `FieldValues` holds it, once the column's own reader has accepted it. A figure is read in `units`.
 * Other text will be stored as it is, so it is read as the sheet will read it.
 */
export function readTyped(column: Column, text: string, units: UnitSystem, sheetUnits = units): Cell {
  const typed = text.trim();
  if (typed === "") return null;
  const cell = String(Number(typed)) === typed && Number.isFinite(Number(typed)) ? Number(typed) : typed;
  const { label, bounds, param } = column;
  const value = param.read([[cell]], { name: label, label, units: bounds ? units : sheetUnits });
  return bounds ? Number(value) : cell;
}

/** For a field that may not be left blank. */
export function readNeeded(column: Column, text: string, units: UnitSystem): Cell {
  const value = readTyped(column, text, units);
  if (value === null) throw new InputError(`Enter ${column.param.allowed(units)}.`);
  return value;
}

/** How a column looks as a field, whatever it holds. */
export function lookOf(
  column: Column,
  units: UnitSystem,
): Pick<EntryProps, "label" | "unit" | "help" | "isFigure" | "suggestions"> {
  const { label, bounds, param, suggestions } = column;
  const unit = bounds && param.quantity?.[units].label;
  return { label, unit, help: `${param.description}.`, isFigure: bounds !== undefined, suggestions };
}

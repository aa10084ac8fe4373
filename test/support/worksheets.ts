import { Calculation } from "../../src/worksheets/engine/calculation";
import { inputsNamed } from "../../src/worksheets/engine/inputs";

/** A worksheet's own checks, each with its sheet. Those that every input gets for its limits are not among them. */
export const checksOf = ({ sheets }) =>
  sheets.flatMap((sheet) =>
    sheet.blocks
      .flatMap((block) => block.lines ?? block.footer ?? [])
      .flatMap((line) => (line.kind === "check" ? [{ ...line, sheet }] : [])),
  );

/** The messages that a calculated worksheet warns with, on all its sheets or on the one with this id. */
export const warningsOf = (calculation, sheetId = undefined) =>
  checksOf(calculation.model)
    .filter(({ sheet }) => sheetId === undefined || sheet.id === sheetId)
    .filter(({ when, sheet }) => calculation.formula(when, { sheet }) === true)
    .map(({ message }) => message);

export const inputsOf = (model) => [...model.variables.values()].filter(({ item }) => item.kind === "input");

/**
 * The worksheet after a user types in its cells, where nothing clears the cells around them as a request may. `cells`
 * holds a value or a column's first values, by an input's id or any item's key. `ranges` is as in a request.
 */
export function typedOver(calculation, cells, ranges = {}) {
  const { model } = calculation;
  const named = (id) => (model.variables.has(id) ? [model.variables.get(id)] : inputsNamed(model, id));
  const given = new Map(inputsOf(model).flatMap(({ slots }) => slots.map((slot) => [slot, calculation.value(slot)])));
  const type = (id, values) => {
    if (named(id).length === 0) throw new Error(`${model.worksheet.id} has no item ${id}.`);
    for (const { slots } of named(id)) [values].flat().forEach((value, row) => given.set(slots[row], value));
  };
  for (const [id, values] of Object.entries(cells)) type(id, values);
  const links = new Map(calculation.ranges);
  for (const [id, link] of Object.entries(ranges)) {
    type(id, link.label);
    for (const variable of named(id)) links.set(variable, link);
  }
  return new Calculation(model, given, links);
}

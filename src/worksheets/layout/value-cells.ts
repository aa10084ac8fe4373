import type { Quantity } from "../../core/units";
import { cellArea } from "../address";
import type { Formula, Input, InputColumn } from "../description";
import { formulaOf } from "../engine/calculation";
import { formulaForRow, type Slot, type Variable } from "../engine/model";
import { bindFormula, positionOf } from "../engine/references";
import { isError } from "../engine/values";
import type { Area, CellStyle } from "../plan";
import type { CellContent } from "./canvas";
import { isInlineList, validationFor } from "./checks";
import type { SheetDrawing } from "./drawing";
import { addressed, asideContent, contentOf } from "./formulas";
import { slotId } from "./stamp";
import { decimalsFor, decimalsIn, fixedFormat, HATCHED_STYLE, STYLES } from "./theme";

/** Of a column of examples that were converted from the other system, the smallest shows this many digits. */
const CONVERTED_DIGITS_SHOWN = 3;
const GROUPED_FROM = 10_000;

/** What a building gives was worked out, not typed, and a linked cell may later hold another figure. */
function filledFormat(values: readonly number[], usualDecimals: number): string {
  const needed = values.map((value) => decimalsIn(Number(value.toPrecision(CONVERTED_DIGITS_SHOWN))));
  return fixedFormat(Math.max(usualDecimals, ...needed));
}

function inputFormat({ calculation, linked, request }: SheetDrawing, variable: Variable, quantity: Quantity): string {
  const { sheet, table, slots } = variable;
  const { units } = calculation.model;
  const values = slots.map((slot) => calculation.value(slot)).filter((value) => typeof value === "number");
  if (request.building && (values.length > 0 || linked?.has(variable)))
    return filledFormat(values, quantity.decimals[units]);
  const typed = Math.max(0, ...values.map(decimalsIn));
  if (typed === 0 && values.length > 0 && values.every((value) => value >= GROUPED_FROM)) return fixedFormat(0);
  if (typed === 0 || !table) return "General_)";
  if (quantity[units] === quantity[sheet.exampleUnits]) return fixedFormat(typed);
  const smallest = Math.min(...values.filter((value) => value !== 0).map(Math.abs));
  const enough = Math.max(quantity.decimals[units], decimalsFor(smallest, CONVERTED_DIGITS_SHOWN));
  return fixedFormat(Math.min(typed, enough));
}

/** An input shows what was typed, lined up with its column. A step shows the digits that its quantity deserves. */
export function numberStyle(drawing: SheetDrawing, variable: Variable): CellStyle {
  const { item } = variable;
  if (item.kind === "labels" || !item.quantity) return { align: "left", wrap: true };
  if (item.kind === "input") return { align: "right", numberFormat: inputFormat(drawing, variable, item.quantity) };
  const decimals = item.decimals ?? item.quantity.decimals[drawing.calculation.model.units];
  return { align: "right", numberFormat: fixedFormat(decimals) };
}

function stepContent(drawing: SheetDrawing, slot: Slot): CellContent {
  const { calculation, request } = drawing;
  const { item, spill, siblings, slots } = slot.variable;
  const bound = formulaOf(calculation.model, slot, request.form === "portable");
  const isAnswer = "emphasis" in item && item.emphasis;
  if (!bound || request.form === "blank") return { style: isAnswer ? STYLES.answer : STYLES.step };
  const content = contentOf(drawing, bound, calculation.value(slot));
  if (content.formula === undefined) return { ...content, style: { ...STYLES.frozen, bold: isAnswer } };
  const style = isAnswer ? STYLES.answer : bound.isLookUp ? STYLES.lookUp : STYLES.step;
  if (!spill) return { ...content, style };
  if (spill.offset > 0 || slot.row > 0) return { value: content.value, isSpilled: true, style };
  const width = siblings.filter((sibling) => sibling?.spill?.owner === slot.variable).length;
  return { ...content, spill: { height: slots.length, width }, style };
}

function slotContent(drawing: SheetDrawing, slot: Slot): CellContent {
  const { item } = slot.variable;
  if (item.kind === "step") return stepContent(drawing, slot);
  const value = drawing.calculation.value(slot) ?? undefined;
  if (item.kind === "labels") return { value, style: STYLES.rowLabel };
  if (drawing.linked?.has(slot.variable))
    return { value: value ?? "", formula: drawing.linked.inputFormula(slot), style: STYLES.lookUp };
  return { value, style: drawing.links.has(slot.variable) ? STYLES.lookUp : STYLES.input };
}

function addValidation({ canvas, calculation }: SheetDrawing, item: Input | InputColumn, area: Area): void {
  const validation = validationFor(item, calculation.model.units);
  if (!validation) return;
  const { choices = [] } = item;
  if (isInlineList(choices)) {
    canvas.validations.push({ area, ...validation });
    return;
  }
  const same = canvas.validations.find(({ rule }) => "choices" in rule && rule.choices.join() === choices.join());
  const source = same?.source ?? { ...cellArea(0, canvas.addHiddenColumn()), height: choices.length };
  if (!same) choices.forEach((choice, row) => canvas.putHidden(row, source.column, choice));
  canvas.validations.push({ area, ...validation, source });
}

function addHatching(drawing: SheetDrawing, variable: Variable, area: Area): void {
  const { item, slots } = variable;
  if (item.kind !== "step" || !item.notApplicable || drawing.request.form === "blank") return;
  const test = item.notApplicable;
  for (const slot of typeof test === "string" ? slots.slice(0, 1) : slots) {
    const bound = bindFormula(drawing.calculation.model, formulaForRow(test, slot.row), positionOf(slot));
    if (bound.isLookUp) throw new Error(`${variable.key}: a conditional format cannot call a Sunsheet function.`);
    const cells = typeof test === "string" ? area : cellArea(area.row + slot.row, area.column);
    drawing.canvas.highlights.push({ area: cells, formula: addressed(drawing, bound), style: HATCHED_STYLE });
  }
}

/** Puts a variable's values down from a cell, with their validation, hatching and name. */
export function drawValues(drawing: SheetDrawing, variable: Variable, row: number, column: number, span = 1): void {
  const { canvas, origins, rowIds, later, links } = drawing;
  const { item, slots } = variable;
  const area = { ...cellArea(row, column), height: slots.length };
  origins.set(variable, { row, column });
  for (const slot of slots) {
    const ids = rowIds.get(row + slot.row) ?? [];
    ids[column] = slotId(slot);
    rowIds.set(row + slot.row, ids);
  }
  if ("name" in item && item.name) canvas.names.push({ name: item.name, area });
  later.push(() => {
    const format = numberStyle(drawing, variable);
    for (const slot of slots) {
      const content = slotContent(drawing, slot);
      canvas.put(row + slot.row, column, { ...content, span, style: { ...content.style, ...format } });
    }
    if (item.kind === "input" && !links.has(variable) && !drawing.linked?.has(variable))
      addValidation(drawing, item, area);
    addHatching(drawing, variable, area);
  });
}

/** A cell, from `column` to the sheet's edge, whose formula may give a warning. The row leaves room for `longest`. */
export function drawMessage(
  drawing: SheetDrawing,
  row: number,
  column: number,
  formula: Formula,
  longest: string,
): void {
  const span = drawing.canvas.width - column;
  drawing.canvas.fit(row, column, span, longest, STYLES.aside);
  drawing.later.push(() => {
    const content = asideContent(drawing, formula);
    if (!isError(content.value)) drawing.messages.push(content.value ?? null);
    drawing.canvas.put(row, column, { ...content, span, style: STYLES.aside });
  });
}

import type { Output } from "../../functions/boundary";
import { calculations } from "../../functions/catalogue";
import { address, cellArea, onSheet } from "../address";
import type { Formula } from "../description";
import { rangeFor } from "../engine/calculation";
import type { Variable } from "../engine/model";
import { bindFormula, PLACEHOLDER, type BoundFormula, type Reference } from "../engine/references";
import { topLeft, type Scalar } from "../engine/values";
import type { Area, ErrorValue } from "../plan";
import type { Canvas } from "./canvas";
import { areaOf, locate, type Drawing, type SheetDrawing } from "./drawing";
import { countingEmptyAsBlank, usedAsNumbers } from "./empty-text";

function addressFrom(drawing: SheetDrawing, { cells, isRelative }: Reference, area: Area): string {
  const { sheet } = cells[0][0].variable;
  const local = address(area, !isRelative);
  return sheet === drawing.sheet ? local : onSheet(drawing.tabs[sheet.id], local);
}

/** Hidden cells that repeat whole columns with 0 for "", since N takes no range. Returns their first column. */
function numberColumn(drawing: Drawing, variables: readonly Variable[]): number {
  const key = variables.map((variable) => variable.key).join();
  const known = drawing.numberColumns.get(key);
  if (known !== undefined) return known;
  const canvas = drawing.canvases.get(variables[0].sheet) as Canvas;
  // A run of lines stands in one column.
  const slotsByColumn = variables[0].table
    ? variables.map(({ slots }) => slots)
    : [variables.flatMap(({ slots }) => slots)];
  const columns = slotsByColumn.map((slots) => {
    const hidden = canvas.addHiddenColumn();
    for (const slot of slots) {
      const { row, column } = locate(drawing, slot);
      const value = drawing.calculation.value(slot);
      canvas.putHidden(row, hidden, typeof value === "number" ? value : 0, {
        formula: `N(${address(cellArea(row, column))})`,
      });
    }
    return hidden;
  });
  drawing.numberColumns.set(key, columns[0]);
  return columns[0];
}

/** A reference to linked inputs that gives 0 where they are empty. */
function asNumbers(drawing: SheetDrawing, reference: Reference): string {
  const area = areaOf(drawing, reference.cells);
  if (area.height === 1 && area.width === 1) return `N(${addressFrom(drawing, reference, area)})`;
  const variables = [...new Set(reference.cells.flat().map(({ variable }) => variable))];
  const column = numberColumn(drawing, variables);
  return addressFrom(drawing, reference, { ...area, column });
}

/** A formula with addresses in place of its references. */
export function addressed(drawing: SheetDrawing, bound: BoundFormula): string {
  const { linked } = drawing;
  const referenceAt = (placeholder: string): Reference => bound.references[Number(placeholder.slice(1))];
  const emptiable = (placeholder: string): Variable[] =>
    referenceAt(placeholder)
      .cells.flat()
      .map(({ variable }) => variable)
      .filter((variable) => linked?.mayBeEmpty(variable));
  const numbers = linked && usedAsNumbers(bound.expression, (name) => calculations.find(name) !== undefined);
  const text = linked ? countingEmptyAsBlank(bound.text, (each) => emptiable(each).length > 0) : bound.text;
  return text.replace(PLACEHOLDER, (placeholder) => {
    const reference = referenceAt(placeholder);
    const link = rangeFor(bound, reference, drawing.links);
    if (link) return onSheet(link.sheet, link.address);
    if (numbers?.has(placeholder) && emptiable(placeholder).some(({ item }) => item.quantity))
      return asNumbers(drawing, reference);
    return addressFrom(drawing, reference, areaOf(drawing, reference.cells));
  });
}

export interface Content {
  readonly value?: Output | ErrorValue;
  readonly formula?: string;
}

/** A cell's formula and its result. In the portable form a look-up leaves only its result. */
export function contentOf(drawing: SheetDrawing, bound: BoundFormula, value: Scalar): Content {
  const isFrozen = bound.isLookUp && drawing.request.form === "portable";
  return { value: value ?? undefined, formula: isFrozen ? undefined : addressed(drawing, bound) };
}

/** The content of a cell that is no step of the method: a check, or a line of the title block. */
export function asideContent(drawing: SheetDrawing, formula: Formula): Content {
  const bound = bindFormula(drawing.calculation.model, formula, { sheet: drawing.sheet });
  return contentOf(drawing, bound, topLeft(drawing.calculation.evaluate(bound)) ?? 0);
}

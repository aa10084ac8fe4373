import type { Cell } from "../../functions/boundary";
import type { CellBlock } from "../../worksheets/cell-block";
import { checkReadSize, noSuchSheet } from "../refusals";
import { fromStored } from "../stored-names";

export async function sheetsNamed(context: Excel.RequestContext, ...names: string[]): Promise<Excel.Worksheet[]> {
  const sheets = names.map((name) => context.workbook.worksheets.getItemOrNullObject(name));
  await context.sync();
  const missing = names.find((_, index) => sheets[index].isNullObject);
  if (missing !== undefined) throw noSuchSheet(missing);
  return sheets;
}

/** Excel gives a constant as its own formula, so text that starts with "=" is told apart by equalling its value. */
function formulaOf(formula: unknown, value: unknown): string | null {
  return typeof formula === "string" && formula.startsWith("=") && formula !== value
    ? fromStored(formula.slice(1))
    : null;
}

const CONTENTS = "rowIndex, columnIndex, values, formulas";

function blockOf(sheet: string, { rowIndex, columnIndex, values, formulas }: Excel.Range): CellBlock {
  return {
    sheet,
    row: rowIndex,
    column: columnIndex,
    values: values.map((cells: Cell[]) => cells.map((value) => (value === "" ? null : value))),
    formulas: formulas.map((cells, row) => cells.map((formula, column) => formulaOf(formula, values[row][column]))),
  };
}

/** Reads the part of `range` that is in use, or its first cell where none is. */
export async function readUsedPart(context: Excel.RequestContext, range: Excel.Range): Promise<CellBlock> {
  const sheet = range.worksheet.load("name");
  const used = range.getIntersectionOrNullObject(sheet.getUsedRange(true)).load("rowCount, columnCount");
  await context.sync();
  if (!used.isNullObject) checkReadSize(used.rowCount, used.columnCount);
  const block = (used.isNullObject ? range.getCell(0, 0) : used).load(CONTENTS);
  await context.sync();
  return blockOf(sheet.name, block);
}

export async function readCorners(context: Excel.RequestContext, height: number, width: number): Promise<CellBlock[]> {
  const sheets = context.workbook.worksheets.load("items/name");
  await context.sync();
  const corners = sheets.items.map((sheet) => sheet.getRangeByIndexes(0, 0, height, width).load(CONTENTS));
  await context.sync();
  return sheets.items.map(({ name }, index) => blockOf(name, corners[index]));
}

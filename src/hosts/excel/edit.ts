import type { Workbook } from "../workbook";
import { asTyped } from "./contents";
import { sheetsNamed } from "./read";
import { run } from "./run";

function onSheet(name: string, change: (sheet: Excel.Worksheet) => void): Promise<void> {
  return run(async (context) => {
    const [sheet] = await sheetsNamed(context, name);
    change(sheet);
    await context.sync();
  });
}

function wholeRows(sheet: Excel.Worksheet, row: number, count: number): Excel.Range {
  return sheet.getRangeByIndexes(row, 0, count, 1).getEntireRow();
}

export const writeCells: Workbook["writeCells"] = (name, entries) =>
  onSheet(name, (sheet) => {
    // To office.js null means "leave it as it is", and "" empties a cell.
    for (const { row, column, value } of entries) sheet.getCell(row, column).formulas = [[asTyped(value ?? "")]];
  });

export const insertRows: Workbook["insertRows"] = (name, row, count) =>
  onSheet(name, (sheet) => wholeRows(sheet, row, count).insert("Down"));

export const deleteRows: Workbook["deleteRows"] = (name, row, count) =>
  onSheet(name, (sheet) => wholeRows(sheet, row, count).delete("Up"));

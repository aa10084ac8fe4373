import { address, cellArea } from "../../worksheets/address";
import { cellNotEmpty } from "../refusals";
import type { Workbook } from "../workbook";
import { deleteRows, insertRows, writeCells } from "./edit";
import { saveAsXlsx } from "./file";
import { insert } from "./insert";
import { readCorners, readUsedPart, sheetsNamed } from "./read";
import { reenterFormulas } from "./reenter";
import { PATIENTLY, run } from "./run";
import { watch } from "./watch";

export const excelWorkbook: Workbook = {
  insert,
  writeCells,
  insertRows,
  deleteRows,
  watch,
  saveAsXlsx,

  sheetNames: () =>
    run(async (context) => {
      const sheets = context.workbook.worksheets.load("items/name");
      await context.sync();
      return sheets.items.map(({ name }) => name);
    }),

  readSelection: () => run((context) => readUsedPart(context, context.workbook.getSelectedRange())),

  readSheet: (name) =>
    run(async (context) => {
      const [sheet] =
        name === undefined ? [context.workbook.worksheets.getActiveWorksheet()] : await sheetsNamed(context, name);
      return readUsedPart(context, sheet.getRange());
    }),

  readCorners: (height, width) => run((context) => readCorners(context, height, width), PATIENTLY),

  select: (name, row, column) =>
    run(async (context) => {
      const [sheet] = await sheetsNamed(context, name);
      sheet.activate();
      sheet.getCell(row, column).select();
      await context.sync();
    }),

  enterFormula: (formula) =>
    run(async (context) => {
      const cell = context.workbook.getActiveCell().load("rowIndex, columnIndex, values, formulas");
      await context.sync();
      // A cell in a spill has a value but no formula, and a formula may give "".
      if (cell.values[0][0] !== "" || cell.formulas[0][0] !== "") {
        throw cellNotEmpty(address(cellArea(cell.rowIndex, cell.columnIndex)));
      }
      cell.formulas = [[`=${formula}`]];
      await context.sync();
    }),

  reenterFormulas: () => run(reenterFormulas),

  deleteSheets: (names) =>
    run(async (context) => {
      const sheets = await sheetsNamed(context, ...names);
      for (const sheet of sheets) sheet.delete();
      await context.sync();
    }),

  loadSetting: (key) =>
    run(async (context) => {
      const setting = context.workbook.settings.getItemOrNullObject(key).load("value");
      await context.sync();
      return setting.isNullObject ? undefined : String(setting.value);
    }, PATIENTLY),

  saveSetting: (key, value) =>
    run(async (context) => {
      context.workbook.settings.add(key, value);
      await context.sync();
    }, PATIENTLY),
};

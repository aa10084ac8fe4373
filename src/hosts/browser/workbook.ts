import type { FRange, FWorkbook, FWorksheet } from "@univerjs/preset-sheets-core";
import type { FUniver, ICellData, IRange } from "@univerjs/presets";
import type { Cell } from "../../functions/boundary";
import type { CellBlock } from "../../worksheets/cell-block";
import type { SheetPlan } from "../../worksheets/plan";
import { cellBeingEdited, cellNotEmpty, checkNamesAreFree, checkReadSize, noSuchSheet } from "../refusals";
import { WorkbookError, type CellEntry, type Workbook } from "../workbook";
import { chartDrawer } from "./charts";
import { constantData } from "./constant-data";
import { addRules } from "./rules";
import { gridAsXlsx } from "./save";
import { loadSetting, saveSetting } from "./settings";
import { formulaData, sheetData } from "./sheet-data";
import { CellValueType, FormulaDataModel } from "./univer";
import { watchBook } from "./watch";

function readBlock(sheet: FWorksheet, range: FRange): CellBlock {
  checkReadSize(range.getHeight(), range.getWidth());
  const [row, column] = [range.getRow(), range.getColumn()];
  const formulas = range.getFormulas().map((cells) => cells.map((formula) => formula.slice(1) || null));
  const values = range.getValues().map((cells, r) =>
    cells.map((value, c): Cell => {
      if (value === null || value === undefined || value === "") return null;
      // Univer holds TRUE and FALSE as 1 and 0.
      return sheet.getSheet().getCell(row + r, column + c)?.t === CellValueType.BOOLEAN ? Boolean(value) : value;
    }),
  );
  return { sheet: sheet.getSheetName(), row, column, values, formulas };
}

/** `range`, or else the whole sheet, without the unused rows and columns at its end. */
function usedPart(sheet: FWorksheet, range?: IRange): FRange {
  // Univer keeps spilled cells apart from the rest, and leaves them out of its own count.
  const everySpill = sheet.getInject().get(FormulaDataModel).getArrayFormulaRange();
  const spillsByRow = everySpill[sheet.getWorkbook().getUnitId()]?.[sheet.getSheetId()] ?? {};
  const blocks = [
    sheet.getDataRange().getRange(),
    ...Object.values(spillsByRow).flatMap((row) => Object.values<IRange>(row)),
  ];
  const end = (key: "endRow" | "endColumn"): number =>
    Math.min(
      range?.[key] ?? Infinity,
      blocks.reduce((last, block) => Math.max(last, block[key]), 0),
    );
  const { startRow = 0, startColumn = 0 } = range ?? {};
  const [endRow, endColumn] = [Math.max(startRow, end("endRow")), Math.max(startColumn, end("endColumn"))];
  return sheet.getRange({ startRow, startColumn, endRow, endColumn });
}

/** Runs `work`, and words whatever goes wrong as a refusal. */
async function attempt<Result>(work: () => Result | Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof WorkbookError) throw error;
    throw new WorkbookError(`The browser refused: ${error instanceof Error ? error.message : String(error)}`, {
      cause: error,
    });
  }
}

export function univerWorkbook(univer: FUniver, book: FWorkbook): Workbook {
  const addChart = chartDrawer(univer);
  const sheetNames = (): string[] => book.getSheets().map((sheet) => sheet.getSheetName());

  function named(name: string): FWorksheet {
    const sheet = book.getSheetByName(name);
    if (!sheet) throw noSuchSheet(name);
    return sheet;
  }

  function refuseWhileEditing(): void {
    if (book.isCellEditing()) throw cellBeingEdited();
  }

  function build(plans: readonly SheetPlan[]): string[] {
    refuseWhileEditing();
    checkNamesAreFree(
      plans.map(({ name }) => name),
      sheetNames(),
    );
    const added: FWorksheet[] = [];
    try {
      for (const plan of plans) added.push(book.insertSheet(plan.name, { sheet: sheetData(plan) }));
      plans.forEach((plan, index) => {
        const sheet = book.setActiveSheet(added[index]);
        addRules(univer, sheet, plan);
        if (plan.cells.some((cell) => cell.formula !== undefined)) sheet.getRange(0, 0).setValues(formulaData(plan));
        for (const chart of plan.charts) addChart(sheet, chart);
      });
      if (added.length > 0) book.setActiveSheet(added[0]);
      return added.map((sheet) => sheet.getSheetName());
    } catch (error) {
      for (const sheet of added) book.deleteSheet(sheet);
      throw error;
    }
  }

  function enterFormula(formula: string): void {
    refuseWhileEditing();
    const sheet = book.getActiveSheet();
    const cell = book.getActiveCell() ?? sheet.getRange(0, 0);
    const { values, formulas } = readBlock(sheet, cell);
    if (values[0][0] !== null || formulas[0][0] !== null) throw cellNotEmpty(cell.getA1Notation());
    cell.setFormula(`=${formula}`);
  }

  function writeCells(name: string, entries: readonly CellEntry[]): void {
    refuseWhileEditing();
    const sheet = named(name);
    const cells: Record<number, Record<number, ICellData>> = {};
    // A formula or rich text that is not cleared by name would outlive the new value.
    const cleared = { v: null, f: null, si: null, p: null };
    for (const { row, column, value } of entries) (cells[row] ??= {})[column] = { ...cleared, ...constantData(value) };
    if (entries.length > 0) sheet.getRange(0, 0).setValues(cells);
  }

  /** Univer moves formulas, names and rules to suit a change of rows only on the sheet that is in view. */
  function changeRows(name: string, change: (sheet: FWorksheet) => void): void {
    refuseWhileEditing();
    const inView = book.getActiveSheet();
    change(book.setActiveSheet(named(name)));
    book.setActiveSheet(inView);
  }

  function select(name: string, row: number, column: number): void {
    refuseWhileEditing();
    const sheet = book.setActiveSheet(named(name));
    (sheet.getCellMergeData(row, column) ?? sheet.getRange(row, column)).activate();
    sheet.scrollToCell(Math.max(0, row - 5), 0);
  }

  return {
    async insert(plan) {
      const plans = plan(sheetNames());
      return attempt(() => build(plans));
    },
    sheetNames: () => attempt(sheetNames),
    readSelection: () =>
      attempt(() => {
        const sheet = book.getActiveSheet();
        return readBlock(sheet, usedPart(sheet, (book.getActiveRange() ?? sheet.getRange(0, 0)).getRange()));
      }),
    readSheet: (name) =>
      attempt(() => {
        const sheet = name === undefined ? book.getActiveSheet() : named(name);
        return readBlock(sheet, usedPart(sheet));
      }),
    readCorners: (height, width) =>
      attempt(() =>
        book.getSheets().map((sheet) => {
          const corner = sheet.getRange(
            0,
            0,
            Math.min(height, sheet.getMaxRows()),
            Math.min(width, sheet.getMaxColumns()),
          );
          return readBlock(sheet, corner);
        }),
      ),
    writeCells: (name, entries) => attempt(() => writeCells(name, entries)),
    insertRows: (name, row, count) => attempt(() => changeRows(name, (sheet) => sheet.insertRowsAfter(row - 1, count))),
    deleteRows: (name, row, count) => attempt(() => changeRows(name, (sheet) => sheet.deleteRows(row, count))),
    watch: (listener) => attempt(() => watchBook(univer, book, listener)),
    select: (name, row, column) => attempt(() => select(name, row, column)),
    enterFormula: (formula) => attempt(() => enterFormula(formula)),
    // The functions are registered before the grid opens, so none is ever stuck on #NAME?.
    reenterFormulas: async () => 0,
    deleteSheets: (names) => attempt(() => names.map(named).forEach((sheet) => book.deleteSheet(sheet))),
    saveAsXlsx: () => attempt(async () => (await gridAsXlsx(univer, book)).bytes),
    loadSetting: (key) => attempt(() => loadSetting(book, key)),
    saveSetting: (key, value) => attempt(() => saveSetting(book, key, value)),
  };
}

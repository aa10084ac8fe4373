import type { Cell } from "../functions/boundary";
import type { CellBlock } from "../worksheets/cell-block";
import type { SheetPlan } from "../worksheets/plan";

/** The host would not do something. The message says why, and what to do, in plain words. */
export class WorkbookError extends Error {
  override name = "WorkbookError";
}

/** A constant for one cell. A string is always text, even when it starts with "=", and null empties the cell. */
export interface CellEntry {
  readonly row: number;
  readonly column: number;
  readonly value: Cell;
}

/** The cells of one sheet may have changed, or else sheets were added, deleted or renamed. */
export type WorkbookChange = { readonly kind: "cells"; readonly sheet: string } | { readonly kind: "sheets" };

/** All that the pane asks of a spreadsheet. Every method rejects with a WorkbookError when the host refuses. */
export interface Workbook {
  /**
   * Adds new sheets, shows the first, and returns their names. `plan` is given the names already in use. If any of it
   * fails, no sheet is left behind.
   */
  insert(plan: (takenNames: readonly string[]) => readonly SheetPlan[]): Promise<string[]>;
  sheetNames(): Promise<string[]>;
  /** The selected cells, cut down to the part of the sheet that is in use. */
  readSelection(): Promise<CellBlock>;
  /** The used part of a sheet, hidden columns too. The active one by default. */
  readSheet(name?: string): Promise<CellBlock>;
  /** The top left of every sheet, by which one is known whatever its name. */
  readCorners(height: number, width: number): Promise<CellBlock[]>;
  /** Changes these cells' contents, and nothing else. */
  writeCells(sheet: string, entries: readonly CellEntry[]): Promise<void>;
  /** Makes `count` empty rows, formatted like the one above, and moves `row` down. References follow. */
  insertRows(sheet: string, row: number, count: number): Promise<void>;
  deleteRows(sheet: string, row: number, count: number): Promise<void>;
  /** Tells of changes, whoever made them, until the function that it returns is called. */
  watch(listener: (change: WorkbookChange) => void): Promise<() => void>;
  select(sheet: string, row: number, column: number): Promise<void>;
  /** Puts a formula, given without "=", in the active cell. Refuses if that cell is not empty. */
  enterFormula(formula: string): Promise<void>;
  /** Enters again each formula that calls a Sunsheet function and shows #NAME?, and returns how many. */
  reenterFormulas(): Promise<number>;
  deleteSheets(names: readonly string[]): Promise<void>;
  /** The whole workbook as it stands, unsaved changes included. */
  saveAsXlsx(): Promise<Uint8Array>;
  /** Text that is saved with the workbook. */
  loadSetting(key: string): Promise<string | undefined>;
  saveSetting(key: string, value: string): Promise<void>;
}

import type { FWorkbook } from "@univerjs/preset-sheets-core";
import type { FUniver } from "@univerjs/presets";
import type { WorkbookChange } from "../workbook";

// Univer's mutations are watched, and not its events, because undo and redo raise only some of those.
const OF_SHEETS = /^sheet\.mutation\.(insert-sheet|remove-sheet|set-worksheet-name)$/;
const OF_CELLS =
  /^sheet\.mutation\.(set-range-values|(insert|remove)-(rows?|col)|move-(range|rows|columns)|reorder-range)$/;

interface Target {
  readonly subUnitId?: string;
  /** A move has two ends. */
  readonly from?: Target;
  readonly to?: Target;
}

/** Tells of each change to `book`, a formula's new result included, until the function that it returns is called. */
export function watchBook(univer: FUniver, book: FWorkbook, listener: (change: WorkbookChange) => void): () => void {
  const subscription = univer.addEvent(univer.Event.CommandExecuted, ({ id, params }) => {
    if (OF_SHEETS.test(id)) listener({ kind: "sheets" });
    if (!OF_CELLS.test(id)) return;
    const { subUnitId, from, to } = params as Target;
    for (const sheetId of new Set([subUnitId, from?.subUnitId, to?.subUnitId])) {
      const sheet = sheetId === undefined ? null : book.getSheetBySheetId(sheetId);
      if (sheet) listener({ kind: "cells", sheet: sheet.getSheetName() });
    }
  });
  return () => subscription.dispose();
}

import type { FWorkbook } from "@univerjs/preset-sheets-core";
import type { FUniver } from "@univerjs/presets";
import { address, cellArea } from "../../worksheets/address";
import type { CellPlace, OutcomeListener } from "./functions";

/** Univer shows an error's code alone, so Sunsheet's messages are kept here and shown under the grid. */
export interface ErrorNotes {
  readonly record: OutcomeListener;
  /** Keeps `line` showing the active cell's message, or else the latest one that still stands. */
  show(univer: FUniver, line: HTMLElement): void;
}

interface Note extends CellPlace {
  readonly message: string;
}

export function errorNotes(): ErrorNotes {
  const notes = new Map<string, Note>();

  function wording(book: FWorkbook): string {
    for (const [key, { sheetId, row, column }] of notes) {
      const cell = book.getSheetBySheetId(sheetId)?.getRange(row, column);
      if (!cell?.getFormula()) notes.delete(key);
    }
    const showing = [...notes.values()].filter(({ sheetId, row, column }) =>
      /^#(VALUE!|N\/A)$/.test(String(book.getSheetBySheetId(sheetId)?.getRange(row, column).getValue())),
    );
    const [sheet, cell] = [book.getActiveSheet(), book.getActiveCell()];
    const here = showing.filter(({ sheetId }) => sheetId === sheet.getSheetId());
    const note = here.find(({ row, column }) => row === cell?.getRow() && column === cell.getColumn()) ?? here.at(-1);
    return note ? `${address(cellArea(note.row, note.column))}: ${note.message}` : "";
  }

  return {
    record(place, functionName, message) {
      const key = `${place.sheetId} ${place.row} ${place.column} ${functionName}`;
      notes.delete(key);
      if (message !== undefined) notes.set(key, { ...place, message });
    },
    show(univer, line) {
      const update = (): void => {
        const book = univer.getActiveWorkbook();
        const text = book ? wording(book) : "";
        if (line.textContent !== text) line.textContent = text;
      };
      univer.addEvent(univer.Event.SelectionChanged, update);
      univer.addEvent(univer.Event.ActiveSheetChanged, update);
      univer.addEvent(univer.Event.SheetValueChanged, update);
      univer.getFormula().calculationResultApplied(update);
    },
  };
}

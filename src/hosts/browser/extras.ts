import type { FWorksheet } from "@univerjs/preset-sheets-core";
import type { FUniver, IRange } from "@univerjs/presets";
import { movedExtras } from "./moved-extras";
import type { SheetExtras } from "./snapshot";

const CHANGE_OF_LINES = /^sheet\.mutation\.(insert|remove)-(row|col)s?$/;

export function extrasOf(sheet: FWorksheet): SheetExtras {
  return sheet.getCustomMetadata() ?? {};
}

/** Keeps charts and print areas on their cells as rows and columns come and go. Undo and redo are such changes too. */
export function keepExtrasInPlace(univer: FUniver): void {
  univer.addEvent(univer.Event.CommandExecuted, ({ id, params }) => {
    const [, action, line] = CHANGE_OF_LINES.exec(id) ?? [];
    if (!action) return;
    const { unitId, subUnitId, range } = params as { unitId: string; subUnitId: string; range: IRange };
    const sheet = univer.getWorkbook(unitId)?.getSheetBySheetId(subUnitId);
    const axis = line === "row" ? "row" : "column";
    const at = axis === "row" ? range.startRow : range.startColumn;
    const count = (axis === "row" ? range.endRow : range.endColumn) - at + 1;
    sheet?.setCustomMetadata({
      ...movedExtras(extrasOf(sheet), { axis, at, count: action === "insert" ? count : -count }),
    });
  });
}

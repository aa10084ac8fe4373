import type { FWorkbook } from "@univerjs/preset-sheets-core";
import type { FUniver, IRange } from "@univerjs/presets";
import { address } from "../../worksheets/address";
import type { SavedFile } from "./file/to-xlsx";
import { toArea, type Snapshot } from "./snapshot";
import { FormulaDataModel } from "./univer";

/** Univer keeps spilled cells apart from the rest, and leaves them out of its snapshot. */
function withSpills(book: FWorkbook): Snapshot {
  const snapshot = book.save();
  for (const sheet of book.getSheets()) {
    const spills = sheet.getInject().get(FormulaDataModel).getArrayFormulaRange()[book.getId()]?.[sheet.getSheetId()];
    const cells = (snapshot.sheets[sheet.getSheetId()].cellData ??= {});
    for (const range of Object.values(spills ?? {}).flatMap((row) => Object.values<IRange>(row))) {
      const anchor = cells[range.startRow]?.[range.startColumn];
      if (!anchor?.f && !anchor?.si) continue;
      // A spill that is blocked fills no cells, and the cells in its way are the user's.
      if (anchor.v === "#SPILL!") continue;
      for (let row = range.startRow; row <= range.endRow; row++) {
        for (let column = range.startColumn; column <= range.endColumn; column++) {
          const { v, t } = sheet.getSheet().getCell(row, column) ?? {};
          (cells[row] ??= {})[column] = { ...cells[row][column], v, t };
        }
      }
      cells[range.startRow][range.startColumn].ref = address(toArea(range));
    }
  }
  return snapshot;
}

/** The workbook as it stands, with the cell that is being typed in, once every formula has its result. */
export async function gridAsXlsx(univer: FUniver, book: FWorkbook): Promise<SavedFile> {
  const library = import(/* webpackChunkName: "to-xlsx" */ "./file/to-xlsx");
  if (book.isCellEditing()) await book.endEditingAsync(true);
  await univer.getFormula().onCalculationResultApplied();
  return (await library).toXlsx(withSpills(book), book.getActiveSheet().getSheetName());
}

import { isBuildingSheet, BUILDING_CORNER } from "../../worksheets/building-sheet";
import { literal } from "../../worksheets/layout/checks";
import { STYLES, WARNING } from "../../worksheets/layout/theme";
import { mergedAreas } from "../xlsx/book";
import { blockOf } from "../xlsx/read";
import type { Draft } from "./draft";
import type { Place, SheetGrid } from "./sheet-grid";

const RECORD_ONLY =
  "In this portable copy the building is a record. It no longer drives the worksheets: their inputs are typed values, " +
  "to be changed there.";
const EDITED = `${WARNING} this sheet has changed since the copy was made. Neither its check nor any worksheet follows.`;
/** From the sheet's own instructions, which no longer hold. */
const INSTRUCTIONS = "every worksheet made from this building follow";

/** Makes a Building sheet say that it is only a record, and returns the cell that does. Undefined for any other sheet. */
export function markAsRecord(draft: Draft, sheet: SheetGrid): Place | undefined {
  const corner = sheet.cells.filter(
    ({ row, column }) => row < BUILDING_CORNER.height && column < BUILDING_CORNER.width,
  );
  if (!isBuildingSheet(blockOf({ ...sheet.file, cells: corner }))) return undefined;
  const instructions = corner.find(({ value }) => typeof value === "string" && value.includes(INSTRUCTIONS));
  const width = mergedAreas(sheet.file).find(({ column }) => column === 0)?.width ?? 1;
  const line = instructions ? { ...instructions, sheet } : draft.addLine(sheet, { row: 1, width }, () => false);
  draft.put(line, { value: RECORD_ONLY }, { ...STYLES.notice, size: 10, bold: true });
  return line;
}

/** `change` gives the label of a figure that has changed, or "". */
export function recordFormula(change: string): string {
  return `IF(IFERROR(${change}="",TRUE),${literal(RECORD_ONLY)},${literal(EDITED)})`;
}

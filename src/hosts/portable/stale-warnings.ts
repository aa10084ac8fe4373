import { literal } from "../../worksheets/layout/checks";
import { STYLES, WARNING, WARNING_STYLE } from "../../worksheets/layout/theme";
import { mergedAreas } from "../xlsx/book";
import { addName } from "../xlsx/workbook-editor";
import { markAsRecord, recordFormula } from "./building-record";
import type { Draft } from "./draft";
import { isUnchecked } from "./freeze";
import { staleFormula, type RecordSheet } from "./record-sheet";
import { statusRow } from "./relabel";
import type { Place, SheetGrid } from "./sheet-grid";
import { stampCellOf } from "./stamped-sheets";
import type { FormulaCell, Survey } from "./survey";
import { watchesFor } from "./watches";

/** Excel nests 64 deep, and the warning takes a few levels of its own. */
const MOST_NESTED = 50;

/** A worksheet's warning goes in the first gap under the line that counts its warnings. */
function addWarningLine(draft: Draft, sheet: SheetGrid): Place | undefined {
  const status = statusRow(sheet);
  if (status === undefined) return undefined;
  const idColumn = stampCellOf(sheet)?.column ?? -1;
  const { column = 0, width = 1 } = mergedAreas(sheet.file).findLast(({ row }) => row === status) ?? {};
  const isTableRow = (row: number): boolean => (sheet.at({ row, column: idColumn })?.value ?? null) !== null;
  return draft.addLine(sheet, { row: status + 1, width: column + width }, isTableRow);
}

function firstOf(cells: readonly string[]): string {
  if (cells.length > MOST_NESTED) return cells.join("&");
  return cells.reduceRight((rest, cell) => `IF(${cell}<>"",${cell},${rest})`);
}

/**
 * Warns on every sheet that rests on a frozen look-up, once a figure that it was made for changes. A worksheet gets a
 * line that says so, and so does a Building sheet.
 * On the user's own sheets nothing is written, and the frozen cells turn red.
 */
export function addStaleWarnings(
  survey: Survey,
  draft: Draft,
  record: RecordSheet,
  frozen: readonly FormulaCell[],
  drawnOn: (sheet: SheetGrid) => ReadonlySet<SheetGrid>,
): void {
  const { book, live, references } = survey;
  const frozenOn = (sheet: SheetGrid): FormulaCell[] => frozen.filter((each) => each.sheet === sheet);
  const restsOn = (sheet: SheetGrid): FormulaCell[] => [...drawnOn(sheet)].flatMap(frozenOn);
  const lines = new Map<SheetGrid, Place>();
  const records = new Set<SheetGrid>();
  for (const sheet of references.sheets) {
    const notice = markAsRecord(draft, sheet);
    const line = notice ?? (restsOn(sheet).length > 0 ? addWarningLine(draft, sheet) : undefined);
    if (line) lines.set(sheet, line);
    if (notice) records.add(sheet);
  }
  const firstChanges = new Map<SheetGrid, string>();
  for (const sheet of references.sheets) {
    const watches = watchesFor(survey, frozenOn(sheet), lines);
    if (watches.length > 0) firstChanges.set(sheet, record.listWatches(sheet.name, watches));
  }
  references.sheets.forEach((sheet, index) => {
    const changes = references.sheets.flatMap((each) => (drawnOn(sheet).has(each) && firstChanges.get(each)) || []);
    const change = changes.length > 0 ? firstOf(changes) : '""';
    const line = lines.get(sheet);
    if (line && records.has(sheet)) draft.put(line, { formula: recordFormula(change) });
    else if (line) {
      const unchecked = `${WARNING} a look-up could not be worked out again. The sheet ${record.sheet.name} says which.`;
      const lost = `${WARNING} the sheet ${record.sheet.name} is gone, so nothing tells whether the frozen look-ups still hold.`;
      const otherwise = restsOn(sheet).some((each) => isUnchecked(survey, each)) ? unchecked : undefined;
      draft.put(line, { formula: `IFERROR(${staleFormula(change, otherwise)},${literal(lost)})` }, STYLES.aside);
    } else if (changes.length > 0 && frozenOn(sheet).length > 0) {
      // A conditional format can refer to another sheet only through a name.
      let name = `Frozen_look_ups_changed_${index + 1}`;
      while (book.names.some((each) => each.name === name)) name += "_";
      addName(draft.file, book, name, change);
      const areas = frozenOn(sheet).map(({ cell }) => live.areaOf(cell));
      draft.editor(sheet).highlight(areas, `${name}<>""`, draft.styles.conditional(WARNING_STYLE));
    }
  });
}

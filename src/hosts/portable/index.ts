import { InputError } from "../../core/errors";
import { MAX_EDITED_CELLS, readBook } from "../xlsx/book";
import { typedFormula } from "../xlsx/formulas";
import { Package, spreadsheetTypes } from "../xlsx/package";
import { removeWebExtension } from "../xlsx/web-extension";
import { recalculateOnOpening } from "../xlsx/workbook-editor";
import { Draft } from "./draft";
import { differences, doubtsAbout, frozenErrors } from "./findings";
import { freezeLookUps } from "./freeze";
import { freeOtherFormulas, refreshCharts } from "./other-formulas";
import { RecordSheet, type Replaced } from "./record-sheet";
import { relabel } from "./relabel";
import { addStaleWarnings } from "./stale-warnings";
import { sheetsDrawnOn, survey, type FormulaCell, type Survey } from "./survey";
import { unlinkWorksheets } from "./unlink";
import { labelOf } from "./watches";

export interface PortableCopy {
  readonly file: Uint8Array;
  /** What was done, in a sentence or two. */
  readonly summary: string;
  readonly warnings: readonly string[];
  /** A look-up was frozen as an error. */
  readonly hasErrors: boolean;
}

function asReplaced(original: Survey, each: FormulaCell): Replaced {
  const { sheet, cell, formula } = each;
  const value = original.live.value(sheet, cell);
  return { label: labelOf(original, each) ?? "", where: sheet.nameOf(cell), value, formula: typedFormula(formula) };
}

function summaryOf(frozen: number, linked: number, record: RecordSheet | undefined): string {
  if (!record) return "No formula calls Sunsheet, so there was nothing to freeze.";
  const lookUps = `${frozen} ${frozen === 1 ? "look-up is" : "look-ups are"} frozen, and listed on the sheet ${record.sheet.name}.`;
  return linked > 0 ? `${lookUps} The inputs that followed the building are typed values.` : lookUps;
}

/**
 * A copy of an .xlsx workbook in which no formula calls Sunsheet. The file is edited in place, cell by cell, so all else
 * in it survives. Its saved results are not trusted. Throws InputError for a file that cannot be read.
 */
export async function portableCopy(bytes: Uint8Array): Promise<PortableCopy> {
  const file = await Package.open(bytes);
  const book = readBook(file, MAX_EDITED_CELLS);
  if (file.related(book.part, "vbaProject").length > 0)
    throw new InputError("This workbook has macros, which a portable copy cannot hold. Save it as .xlsx first.");
  const warnings: string[] = [];
  const original = survey(book, (text) => warnings.push(text));
  const draft = new Draft(file, book, original.references.sheets);

  const errors: string[] = [];
  const links = unlinkWorksheets(original, draft, (text) => errors.push(text));
  const formulas = original.formulas.filter((each) => !links.removed.has(each));
  const lookUps = formulas.filter(({ calls }) => calls.length > 0);
  const { frozen, rewritten } = freezeLookUps(original, draft, lookUps);
  const { removed, names } = freeOtherFormulas(original, draft, frozen);
  relabel(original, draft);

  errors.push(...frozenErrors(original, frozen));
  warnings.push(...errors, ...doubtsAbout(original, [...frozen, ...links.calls]));
  warnings.push(...removed.map(({ label, where }) => `${label} (${where}) calls Sunsheet, and is removed.`));
  const replaced = [...links.own, ...lookUps].map((each) => asReplaced(original, each));
  const hasRecord = replaced.length + removed.length + links.calls.length > 0;
  const record = hasRecord ? new RecordSheet(draft, book, warnings) : undefined;
  if (record) {
    record.listReplaced([...removed, ...replaced]);
    addStaleWarnings(original, draft, record, [...frozen, ...links.calls], sheetsDrawnOn([...formulas, ...rewritten]));
    record.finish();
  }

  const { result, references } = draft.finish({ ...book, names });
  warnings.push(...differences(original, draft, result));
  refreshCharts(file, references, result);
  removeWebExtension(file);
  recalculateOnOpening(file, book);
  file.setType(book.part, spreadsheetTypes("sheet.main").content);
  const summary = summaryOf(frozen.length, links.calls.length, record);
  return { file: file.bytes(), summary, warnings, hasErrors: errors.length > 0 };
}

import { address, cellArea, freeSheetNames, onSheet } from "../../worksheets/address";
import type { Scalar } from "../../worksheets/engine/values";
import { literal } from "../../worksheets/layout/checks";
import { FONT, STYLES, WARNING, WARNING_STYLE } from "../../worksheets/layout/theme";
import type { CellStyle } from "../../worksheets/plan";
import { GONE_STALE, STILL_FRESH } from "../../worksheets/wording";
import type { Book } from "../xlsx/book";
import { SPREADSHEET } from "../xlsx/package";
import { addName, addSheet } from "../xlsx/workbook-editor";
import { element, type Element } from "../xlsx/xml";
import type { Draft } from "./draft";
import { SheetGrid } from "./sheet-grid";
import { asListed, type Watch } from "./watches";

/** A formula that is not in the copy. */
export interface Replaced {
  readonly label: string;
  readonly where: string;
  readonly value: Scalar;
  /** As it was typed. */
  readonly formula: string;
}

const COLUMN_WIDTHS = [40, 30, 16, 60];
const WIDTH = COLUMN_WIDTHS.length;
/** Letters of small print to a line across the sheet, and the line's height in points. */
const LINE = { letters: 160, height: 12.5 };
const CHANGED = "Changed";
const PURPOSE =
  "This workbook is a copy that works without the Sunsheet add-in. The arithmetic is live. Each look-up is frozen as a " +
  "value, in lilac, and does not follow a changed input. Below are the formulas that were replaced, and the figures that " +
  "they were made for. Keep this sheet: the warnings on the others are worked out here.";
const ROW: CellStyle = { size: FONT.size, color: STYLES.text.color, align: "left" };

function emptySheet(): Element {
  const columns = [...COLUMN_WIDTHS, 10].map((width, index) =>
    element("col", { min: index + 1, max: index + 1, width, customWidth: 1, hidden: index < WIDTH ? undefined : 1 }),
  );
  return element(
    "worksheet",
    { xmlns: SPREADSHEET },
    element("sheetPr", {}, element("pageSetUpPr", { fitToPage: 1 })),
    element("sheetViews", {}, element("sheetView", { showGridLines: 0, workbookViewId: 0 })),
    element("cols", {}, ...columns),
    element("sheetData"),
    element("pageSetup", { orientation: "landscape", fitToHeight: 0 }),
  );
}

/** The line that warns of stale look-ups. `change` gives the label of a figure that has changed, or "". */
export function staleFormula(change: string, otherwise = STILL_FRESH): string {
  return `IF(${change}="",${literal(otherwise)},"${WARNING} "&${change}&${literal(` ${GONE_STALE}`)})`;
}

/** A formula for the label of the first figure in these rows that has changed. */
function firstChanged(top: number, end: number): string {
  const column = (index: number): string => address({ row: top, column: index, height: end - top, width: 1 }, true);
  return `IFERROR(INDEX(${column(0)},MATCH("${CHANGED}",${column(3)},0)),"")`;
}

/** The copy's last sheet, which says what was frozen and works out whether that has gone stale. */
export class RecordSheet {
  readonly sheet: SheetGrid;
  private height = 0;
  private readonly statusRow: number;

  constructor(
    private readonly draft: Draft,
    book: Book,
    notes: readonly string[],
  ) {
    const [name] = freeSheetNames(["Portable copy"], [...book.sheets.map((each) => each.name), ...book.otherTabs]);
    const xml = emptySheet();
    const { part, index } = addSheet(draft.file, book, name, xml);
    this.sheet = new SheetGrid({ name, part, isHidden: false, cells: [], rows: new Map(), xml });
    draft.add(this.sheet);
    this.paragraph("Portable copy", STYLES.title, 24);
    this.paragraph(PURPOSE, STYLES.aside);
    this.statusRow = this.paragraph("", STYLES.aside, 2 * LINE.height);
    for (const note of notes) this.paragraph(note, STYLES.notice);
    const printed = address({ row: 0, column: 0, height: this.height, width: WIDTH }, true);
    addName(draft.file, book, "_xlnm.Print_Area", onSheet(name, printed), index);
  }

  private paragraph(
    value: string,
    look: CellStyle,
    points = Math.ceil(value.length / LINE.letters) * LINE.height + 4,
  ): number {
    const row = this.height++;
    this.draft.put({ sheet: this.sheet, row, column: 0 }, { value }, look);
    this.draft.editor(this.sheet).merge({ row, column: 0, height: 1, width: WIDTH });
    this.draft.editor(this.sheet).setHeight(row, points);
    return row;
  }

  private row(values: readonly Scalar[], look = ROW): number {
    const row = this.height++;
    values.forEach((value, column) => this.draft.put({ sheet: this.sheet, row, column }, { value }, look));
    return row;
  }

  private table(title: string, headers: readonly string[]): void {
    this.height++;
    this.paragraph(title, STYLES.heading, 18);
    this.row(headers, { ...STYLES.columnHeader, align: "left", wrap: false });
  }

  listReplaced(replaced: readonly Replaced[]): void {
    this.table("Formulas that were replaced", ["Figure", "Cell", "Value", "Formula in the original"]);
    for (const { label, where, value, formula } of replaced) this.row([label, where, asListed(value), `=${formula}`]);
  }

  /** Returns the address of a cell that gives the label of the first of them to have changed, or "". */
  listWatches(sheetName: string, watches: readonly Watch[]): string {
    this.table(`Figures that the look-ups of ${sheetName} were made for`, [
      "Figure",
      "Cell",
      "Value when frozen",
      "Now",
    ]);
    const top = this.height;
    for (const { label, where, value, holds } of watches) {
      const row = this.row([label, where, asListed(value)]);
      const formula = `IFERROR(IF(${holds(address(cellArea(row, 2)))},"The same","${CHANGED}"),"${CHANGED}")`;
      this.draft.put({ sheet: this.sheet, row, column: 3 }, { formula }, ROW);
    }
    const first = { sheet: this.sheet, row: top, column: WIDTH };
    this.draft.put(first, { formula: firstChanged(top, this.height) });
    return this.sheet.nameOf(first, true);
  }

  /** Completes the sheet's own warning, which covers every other. */
  finish(): void {
    const status = { sheet: this.sheet, row: this.statusRow, column: 0 };
    const first = { ...status, column: WIDTH };
    this.draft.put(first, { formula: firstChanged(this.statusRow + 1, this.height) });
    this.draft.put(status, { formula: staleFormula(address(cellArea(first.row, WIDTH), true)) });
    const look = this.draft.styles.conditional(WARNING_STYLE);
    const editor = this.draft.editor(this.sheet);
    const isWarning = `LEFT(${address(cellArea(status.row, 0))},${WARNING.length})="${WARNING}"`;
    editor.highlight([cellArea(status.row, 0)], isWarning, look);
    editor.highlight([{ row: 0, column: 3, height: this.height, width: 1 }], `D1="${CHANGED}"`, look);
  }
}

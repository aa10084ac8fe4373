import type { Area, CellStyle } from "../../worksheets/plan";
import { mergedAreas, type Book } from "../xlsx/book";
import type { FileCell } from "../xlsx/cells";
import type { Package } from "../xlsx/package";
import { SheetEditor } from "../xlsx/sheet-editor";
import { StyleEditor } from "../xlsx/style-editor";
import { Recalculation } from "./recalculation";
import { References } from "./references";
import { contains, positionsIn, SheetGrid, type Place, type Position } from "./sheet-grid";

/** In points: two lines of small print. */
const LINE_HEIGHT = 27;

/** The copy while it is made. Each sheet is named by its original, which does not change. */
export class Draft {
  readonly styles: StyleEditor;
  private readonly copies = new Map<SheetGrid, SheetGrid>();
  private readonly editors = new Map<SheetGrid, SheetEditor>();

  constructor(
    readonly file: Package,
    book: Book,
    originals: readonly SheetGrid[],
  ) {
    this.styles = new StyleEditor(file, book.part);
    for (const sheet of originals) this.add(sheet);
  }

  add(sheet: SheetGrid): void {
    this.copies.set(sheet, new SheetGrid(sheet.file));
  }

  copyOf(sheet: SheetGrid): SheetGrid {
    return this.copies.get(sheet) as SheetGrid;
  }

  editor(sheet: SheetGrid): SheetEditor {
    const editor = this.editors.get(sheet) ?? new SheetEditor(this.file.edit(sheet.file.part));
    this.editors.set(sheet, editor);
    return editor;
  }

  /** Replaces a cell's content. `look` changes what it states of the cell's format. */
  put(place: Place, content: Partial<FileCell>, look?: CellStyle): void {
    const copy = this.copyOf(place.sheet);
    const style = copy.at(place)?.style ?? 0;
    copy.put(place, { ...content, style: look ? this.styles.derive(style, look) : style });
  }

  /**
   * Writes a line across the first `width` columns of the first row from `top` on that holds nothing there, and that
   * `isReserved` does not claim. No row is inserted, since every reference below it would have to move.
   */
  addLine(
    sheet: SheetGrid,
    { row: top, width }: Pick<Area, "row" | "width">,
    isReserved: (row: number) => boolean,
  ): Place {
    const merged = mergedAreas(sheet.file);
    const lineAt = (row: number): Area => ({ row, column: 0, height: 1, width });
    const isFree = (row: number): boolean =>
      positionsIn(lineAt(row)).every((at) => {
        const { value = null, formula } = this.copyOf(sheet).at(at) ?? {};
        return value === null && formula === undefined && !merged.some((area) => contains(area, at));
      });
    let row = top;
    while (isReserved(row) || !isFree(row)) row++;
    if (width > 1) this.editor(sheet).merge(lineAt(row));
    this.editor(sheet).setHeight(row, LINE_HEIGHT);
    return { sheet, row, column: 0 };
  }

  /** Works the copy out, and writes every cell whose content or result is not the original's. */
  finish(book: Pick<Book, "names" | "tables">): { result: Recalculation; references: References } {
    const references = new References([...this.copies.values()], book);
    const result = new Recalculation(references);
    for (const [original, copy] of this.copies) {
      const written = new SheetGrid(copy.file, []);
      for (const cell of copy.cells) {
        if (cell !== original.at(cell) || result.wasSpilled(copy, cell))
          written.put(cell, { ...cell, value: result.value(copy, cell) });
      }
      for (const cell of copy.cells.filter(({ formula }) => formula !== undefined)) {
        const area = result.areaOf(cell);
        const doubt = result.doubtAbout(cell);
        // A spreadsheet works out a formula that has no saved result, whatever its settings.
        const valueAt = (at: Position): FileCell["value"] =>
          doubt?.wasSaved === false ? null : result.value(copy, at);
        for (const at of positionsIn(area)) written.put(at, { style: copy.at(at)?.style ?? 0, value: valueAt(at) });
        written.put(cell, { ...cell, array: cell.array && { ...cell.array, area }, value: valueAt(area) });
      }
      if (written.cells.length > 0) this.editor(original).write(written.cells);
    }
    return { result, references };
  }
}

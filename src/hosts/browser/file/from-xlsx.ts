import { parseA1Ref, tokenize, tokenTypes } from "@borgar/fx";
import type { IRange } from "@univerjs/presets";
import { address, onSheet } from "../../../worksheets/address";
import type { Area } from "../../../worksheets/plan";
import { MAX_EDITED_CELLS, readBook, type Book, type FileSheet } from "../../xlsx/book";
import { DAYS_TO_1904 } from "../../xlsx/cells";
import { readPalette } from "../../xlsx/colours";
import { typedFormula, withFixedSpills } from "../../xlsx/formulas";
import { isDateFormat, numberFormats, readStyleSheet } from "../../xlsx/number-formats";
import { Package } from "../../xlsx/package";
import { readPrint } from "../../xlsx/print";
import { readCharts } from "../../xlsx/read-charts";
import { withoutTableReferences } from "../../xlsx/tables";
import { readSettings } from "../../xlsx/web-extension";
import { child, children } from "../../xlsx/xml";
import { newId, RESOURCES, toRange, type BookExtras, type SheetExtras, type Snapshot } from "../snapshot";
import { Losses, type Reading } from "./conversion";
import { chartDrawings } from "./drawings";
import { readHighlights } from "./highlights";
import { noteLeftBehind } from "./left-behind";
import { gridSize, sheetFromFile, styleId } from "./sheet-from-file";
import { readStyles } from "./styles";
import { readValidations } from "./validations";

export interface OpenedFile {
  readonly snapshot: Snapshot;
  readonly activeSheet?: string;
  /** What the file holds that the grid does not. */
  readonly lost: readonly string[];
}

export const WHOLE_WORKBOOK = "AllDefaultWorkbook";

/** The grid counts dates from 1900. A time of day, which is under 1, has no date to move. */
function countedFrom1900(book: Book, patterns: readonly (string | undefined)[]): Book {
  if (!book.is1904) return book;
  const isDate = patterns.map((pattern) => isDateFormat(pattern) && !pattern?.includes("[h"));
  const moved = (sheet: FileSheet): FileSheet => ({
    ...sheet,
    cells: sheet.cells.map((cell) =>
      typeof cell.value === "number" && cell.value >= 1 && isDate[cell.style]
        ? { ...cell, value: cell.value + DAYS_TO_1904 }
        : cell,
    ),
  });
  return { ...book, sheets: book.sheets.map(moved) };
}

function readingOf(book: Book, sheet: FileSheet, losses: Losses, knows: (name: string) => boolean): Reading {
  const { rowCount, columnCount } = gridSize(sheet);
  const lose = (kind: string): void => losses.add(kind, sheet.name);
  const spillRange = (anchor: string): string | undefined => {
    const reference = parseA1Ref(anchor);
    if (!reference || !("range" in reference)) return undefined;
    const home = book.sheets.find(({ name }) => name === (reference.context?.[0] ?? sheet.name));
    const cell = home?.cells.find(({ row, column }) => row === reference.range.top && column === reference.range.left);
    if (!home || !cell?.array) return undefined;
    lose("References to a whole spill, such as A1#. Each is now the range that the spill had");
    return onSheet(home.name, address(cell.array.area, true));
  };
  const isOwn = (name: string): boolean => book.names.some((each) => each.name.toUpperCase() === name);
  return {
    lose,
    typed(stored, row = 0) {
      const plain = withoutTableReferences(typedFormula(stored), book.tables, { sheet: sheet.name, row });
      const formula = withFixedSpills(plain, spillRange);
      for (const { type, value } of formula.includes("(") ? tokenize(formula) : []) {
        const name = value.toUpperCase();
        if (type === tokenTypes.FUNCTION && !knows(name) && !isOwn(name) && !stored.includes(`_xlpm.${value}`))
          lose(`The results of ${value.slice(0, 60)}, which this grid lacks. Its formulas are kept, and show an error`);
      }
      return formula;
    },
    onSheet(area: Area): IRange[] {
      const range = toRange(area);
      if (area.row >= rowCount || area.column >= columnCount) return [];
      return [
        {
          ...range,
          endRow: Math.min(range.endRow, rowCount - 1),
          endColumn: Math.min(range.endColumn, columnCount - 1),
        },
      ];
    },
  };
}

/** An .xlsx file as the grid takes it. `knows` tells the grid's functions. Throws InputError for a file that cannot be read. */
export async function fromXlsx(bytes: Uint8Array, knows: (name: string) => boolean): Promise<OpenedFile> {
  const file = await Package.open(bytes);
  const stored = readBook(file, MAX_EDITED_CELLS);
  const styles = readStyleSheet(file, stored.part);
  const book = countedFrom1900(stored, numberFormats(styles));
  const palette = readPalette(file, book.part, styles);
  const losses = new Losses();
  const id = newId();
  noteLeftBehind(file, book, losses);

  const sheets = book.sheets.map((sheet) => {
    const sheetId = newId();
    const reading = readingOf(book, sheet, losses, knows);
    const found = readCharts(file, sheet, palette);
    if (found.otherCharts > 0)
      reading.lose("Charts other than columns, lines and points that plot their own sheet against a range");
    if (found.otherDrawings > 0) reading.lose("Pictures, shapes and text boxes");
    const charts = Object.fromEntries(found.charts.map((chart) => [newId(), chart]));
    const custom = { charts, print: readPrint(book, sheet) } satisfies SheetExtras;
    return {
      id: sheetId,
      reading,
      data: { ...sheetFromFile(sheet, palette, reading), id: sheetId, custom },
      validations: readValidations(sheet.xml, reading),
      highlights: readHighlights(sheet.xml, children(child(styles, "dxfs")), palette, reading),
      drawings: chartDrawings(id, sheetId, charts),
    };
  });
  // Print areas and filters are names too.
  const names = book.names
    .filter(({ name }) => !/^_xl/.test(name))
    .map(({ name, formula, sheet, isHidden }) => {
      const scope = sheets.find(({ data }) => data.name === sheet);
      const typed = (scope ?? sheets[0]).reading.typed(formula);
      const isAddress = parseA1Ref(typed) !== undefined;
      return {
        id: newId(),
        name,
        formulaOrRefString: isAddress ? typed : `=${typed}`,
        localSheetId: scope?.id ?? WHOLE_WORKBOOK,
        hidden: isHidden,
      };
    });
  const byId = <Item extends { id: string }, Value>(
    items: Item[],
    pick: (item: Item) => Value,
  ): Record<string, Value> => Object.fromEntries(items.map((item) => [item.id, pick(item)]));
  const resources = [
    { name: RESOURCES.names, data: JSON.stringify(byId(names, (name) => name)) },
    ...(["validations", "highlights", "drawings"] as const).map((kind) => ({
      name: RESOURCES[kind],
      data: JSON.stringify(byId(sheets, (sheet) => sheet[kind])),
    })),
  ];
  const snapshot: Snapshot = {
    id,
    name: "Sunsheet",
    sheetOrder: sheets.map((sheet) => sheet.id),
    sheets: byId(sheets, ({ data }) => data),
    styles: Object.fromEntries(readStyles(styles, palette).map((style, index) => [styleId(index), style])),
    resources,
    custom: { settings: readSettings(file) } satisfies BookExtras,
  };
  return { snapshot, activeSheet: book.activeTab, lost: losses.list };
}

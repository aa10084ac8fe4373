import { InputError } from "../../core/errors";
import type { Area } from "../../worksheets/plan";
import { areasIn, readRow, richText, type CellReading, type FileCell } from "./cells";
import { damaged, type Package } from "./package";
import { readTables, type FileTable } from "./tables";
import { child, children, flagOf, localName, numberOf, relationshipOf, textOf, type Element } from "./xml";

/** For a workbook that is to be opened or copied, and not only read. A climate with its hours takes about 110,000. */
export const MAX_EDITED_CELLS = 1_000_000;

export interface FileSheet {
  readonly name: string;
  readonly part: string;
  readonly isHidden: boolean;
  /** In reading order. */
  readonly cells: readonly FileCell[];
  /** Each row's element without its cells, by its index from 0. */
  readonly rows: ReadonlyMap<number, Element>;
  /** The sheet's root element without its rows. */
  readonly xml: Element;
}

export interface FileName {
  readonly name: string;
  readonly formula: string;
  /** The sheet that it is scoped to. */
  readonly sheet?: string;
  readonly isHidden: boolean;
}

/** A workbook's cells and names, as its file stores them. */
export interface Book {
  readonly part: string;
  readonly sheets: readonly FileSheet[];
  readonly names: readonly FileName[];
  readonly tables: readonly FileTable[];
  /** Tabs that hold no cells, such as a chart on a sheet of its own. */
  readonly otherTabs: readonly string[];
  readonly activeTab?: string;
  /** Dates count from 1904, as in old workbooks from a Mac. */
  readonly is1904: boolean;
}

function workbookPart(file: Package): string {
  const [main] = file.related("", "officeDocument");
  if (main?.part.endsWith(".xml") && localName(file.read(main.part)) === "workbook") return main.part;
  throw new InputError("This zip file is not an .xlsx workbook. Save it from the spreadsheet as .xlsx.");
}

function sharedStrings(file: Package, workbook: string): string[] {
  return file.related(workbook, "sharedStrings").flatMap(({ part }) => children(file.read(part), "si").map(richText));
}

/** Counted in the text, which takes a small part of the time that reading them does. */
function checkCellCount(file: Package, parts: readonly string[], limit: number): void {
  const count = parts.reduce((total, part) => total + (file.text(part).match(/<(?:\w+:)?c[\s>]/g)?.length ?? 0), 0);
  if (count > limit) throw new InputError(`The workbook has ${count} cells. The limit is ${limit}.`);
}

function readSheet(file: Package, tab: Element, part: string, strings: readonly string[], is1904: boolean): FileSheet {
  const { name, state = "visible" } = tab.attributes;
  const reading: CellReading = { sheet: name, strings, is1904, sharedFormulas: new Map(), cells: [] };
  const rows = new Map<number, Element>();
  let row = -1;
  const xml = file.read(part, (closed) => {
    if (localName(closed) !== "row") return false;
    row = (numberOf(closed, "r") ?? row + 2) - 1;
    readRow(closed, row, reading);
    rows.set(row, { ...closed, children: [] });
    return true;
  });
  return { name, part, isHidden: state !== "visible", cells: reading.cells, rows, xml };
}

export function readBook(file: Package, maxCells = Infinity): Book {
  const part = workbookPart(file);
  const root = file.read(part);
  const related = file.related(part);
  const tabs = children(child(root, "sheets")).map((tab) => {
    const target = related.find(({ id }) => id === relationshipOf(tab));
    if (!target || !tab.attributes.name) throw damaged("one of its sheets is missing");
    return { ...target, tab, name: tab.attributes.name };
  });
  const grids = tabs.filter(({ kind }) => kind === "worksheet");
  if (grids.length === 0) throw new InputError("The workbook has no sheet of cells.");
  const parts = grids.map((each) => each.part);
  if (maxCells < Infinity) checkCellCount(file, parts, maxCells);
  const strings = sharedStrings(file, part);
  const is1904 = flagOf(child(root, "workbookPr"), "date1904");
  return {
    part,
    sheets: grids.map((each) => readSheet(file, each.tab, each.part, strings, is1904)),
    names: children(child(root, "definedNames")).map((each) => ({
      name: each.attributes.name,
      formula: textOf(each),
      sheet: tabs[numberOf(each, "localSheetId") ?? -1]?.name,
      isHidden: flagOf(each, "hidden"),
    })),
    tables: grids.flatMap((each) => readTables(file, each)),
    otherTabs: tabs.filter(({ kind }) => kind !== "worksheet").map(({ name }) => name),
    activeTab: tabs[numberOf(child(root, "bookViews", "workbookView"), "activeTab") ?? 0]?.name,
    is1904,
  };
}

export function mergedAreas({ xml }: FileSheet): Area[] {
  return children(child(xml, "mergeCells")).flatMap(({ attributes }) => areasIn(attributes.ref));
}

/** How many rows and columns it takes to hold these cells. */
export function extentOf(cells: readonly { row: number; column: number }[]): { height: number; width: number } {
  return {
    height: cells.reduce((most, { row }) => Math.max(most, row + 1), 1),
    width: cells.reduce((most, { column }) => Math.max(most, column + 1), 1),
  };
}

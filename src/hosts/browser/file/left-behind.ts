import type { Book, FileSheet } from "../../xlsx/book";
import type { Package } from "../../xlsx/package";
import { child, children, descendants, flagOf, numberOf } from "../../xlsx/xml";
import type { Losses } from "./conversion";

// What a file may hold that the grid has no place for.

/** By the kind of the part that holds it. */
const SHEET_PARTS: Readonly<Record<string, string>> = {
  comments: "Notes and comments",
  threadedComment: "Notes and comments",
  pivotTable: "Pivot tables, but for their figures",
  table: "The colours and filters of tables. Their cells are kept, and formulas refer to them by address",
  ctrlProp: "Buttons and other controls",
  oleObject: "Embedded objects",
};
const BOOK_PARTS: Readonly<Record<string, string>> = {
  vbaProject: "Macros",
  externalLink: "Links to other workbooks. Formulas that use them show an error",
  connections: "Data connections",
};
/** By the name of its element. */
const SHEET_ELEMENTS: Readonly<Record<string, string>> = {
  autoFilter: "Filters. Rows that were filtered out are hidden",
  hyperlinks: "Hyperlinks, but for their text",
  sparklineGroups: "Sparklines",
  colBreaks: "Page breaks between columns",
};

function ofSheet(file: Package, { part, xml, rows }: FileSheet): string[] {
  const isGrouped = [...rows.values(), ...children(child(xml, "cols"))].some((each) => numberOf(each, "outlineLevel"));
  return [
    ...file.related(part).flatMap(({ kind }) => SHEET_PARTS[kind] ?? []),
    ...Object.keys(SHEET_ELEMENTS).flatMap((name) => (descendants(xml, name).length > 0 ? SHEET_ELEMENTS[name] : [])),
    ...(flagOf(child(xml, "sheetProtection"), "sheet") ? ["Protection"] : []),
    ...(isGrouped ? ["Groups of rows or columns"] : []),
    ...(file.text(part).includes('t="dataTable"') ? ["What-if data tables, but for their figures"] : []),
  ];
}

export function noteLeftBehind(file: Package, book: Book, losses: Losses): void {
  for (const sheet of book.sheets) for (const kind of ofSheet(file, sheet)) losses.add(kind, sheet.name);
  for (const { kind, part } of file.related(book.part)) {
    if (kind in BOOK_PARTS) losses.add(BOOK_PARTS[kind]);
    if (kind === "sharedStrings" && /<(\w+:)?rPr>/.test(file.text(part)))
      losses.add("Mixed formats within one cell's text");
  }
  for (const tab of book.otherTabs) losses.add("Tabs that hold only a chart or a dialog", tab);
}

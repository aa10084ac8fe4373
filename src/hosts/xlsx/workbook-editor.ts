import type { Book } from "./book";
import { RELATIONSHIP_IDS, spreadsheetTypes, type Package } from "./package";
import { child, children, element, insertAfter, numberOf, type Element } from "./xml";

/** The workbook's parts in the order of the schema, as far as those that are added here. */
const ORDER = `fileVersion fileSharing workbookPr AlternateContent revisionPtr workbookProtection bookViews sheets
  functionGroups externalReferences definedNames calcPr`.split(/\s+/);

function partOf(file: Package, book: Pick<Book, "part">, name: string): Element {
  const root = file.edit(book.part);
  return child(root, name) ?? insertAfter(root, ORDER.slice(0, ORDER.indexOf(name)), element(name));
}

/** Adds a sheet after the others, and returns its part and its index among the tabs. */
export function addSheet(file: Package, book: Book, name: string, root: Element): { part: string; index: number } {
  const list = partOf(file, book, "sheets");
  const tabs = children(list);
  const sheetId = Math.max(0, ...tabs.map((tab) => numberOf(tab, "sheetId") ?? 0)) + 1;
  const partNumbered = (number: number): string => book.part.replace(/[^/]*$/, `worksheets/sheet${number}.xml`);
  let number = tabs.length + 1;
  while (file.has(partNumbered(number))) number++;
  const id = file.add(partNumbered(number), root, spreadsheetTypes("worksheet"), book.part);
  const namespace = file.edit(book.part).attributes["xmlns:r"] ? undefined : RELATIONSHIP_IDS;
  list.children.push(element("sheet", { name, sheetId, "xmlns:r": namespace, "r:id": id }));
  return { part: partNumbered(number), index: tabs.length };
}

export function addName(
  file: Package,
  book: Pick<Book, "part">,
  name: string,
  formula: string,
  localSheetId?: number,
  isHidden = false,
): void {
  partOf(file, book, "definedNames").children.push(
    element("definedName", { name, localSheetId, hidden: isHidden ? 1 : undefined }, formula),
  );
}

/**
 * Has the spreadsheet work every formula out when it opens the file, and as inputs change. The order of calculation that
 * Excel saved goes too: it offers to repair a file in which that lists a cell with no formula.
 */
export function recalculateOnOpening(file: Package, book: Book): void {
  const { attributes } = partOf(file, book, "calcPr");
  attributes.fullCalcOnLoad = "1";
  if (attributes.calcMode === "manual") delete attributes.calcMode;
  for (const chain of file.related(book.part, "calcChain")) file.remove(chain, book.part);
}

import type { Worksheet } from "@cj-tech-master/excelts";
import { MAX_COLS, parseA1Ref, tokenize, isRange, toCol } from "@borgar/fx";
import { address } from "../../worksheets/address";
import type { Area } from "../../worksheets/plan";
import type { Book, FileSheet } from "./book";
import { areaOfRange } from "./cells";
import type { PrintSetup } from "./print-setup";
import { child, children, flagOf, localName, numberOf, textOf } from "./xml";

const MARGINS = { left: 0.7, right: 0.7, top: 0.75, bottom: 0.75, header: 0.3, footer: 0.3 };

export function applyPrint(sheet: Worksheet, { areas, titles, pageBreaks, page, headerFooter }: PrintSetup): void {
  const rows = titles.find(({ width }) => width > MAX_COLS);
  const columns = titles.find(({ width }) => width <= MAX_COLS);
  Object.assign(sheet.pageSetup, page, {
    // The library parts several areas in this way.
    printArea: areas.map((area) => address(area)).join("&&") || undefined,
    printTitlesRow: rows && `${rows.row + 1}:${rows.row + rows.height}`,
    printTitlesColumn: columns && `${toCol(columns.column)}:${toCol(columns.column + columns.width - 1)}`,
  });
  Object.assign(sheet.headerFooter, headerFooter);
  for (const row of pageBreaks) sheet.rowBreaks.push({ id: row, max: MAX_COLS, man: 1 });
}

function areasNamed({ names }: Book, sheet: string, name: string): Area[] {
  const found = names.find((each) => each.sheet === sheet && each.name === name);
  return tokenize(found?.formula ?? "").flatMap((token) => {
    const reference = isRange(token) ? parseA1Ref(token.value) : undefined;
    return reference && "range" in reference ? [areaOfRange(reference.range)] : [];
  });
}

export function readPrint(book: Book, { name, xml }: FileSheet): PrintSetup {
  const setup = child(xml, "pageSetup");
  const options = child(xml, "printOptions");
  const marks = child(xml, "headerFooter");
  const margins = Object.entries(MARGINS).map(([side, usual]) => [
    side,
    numberOf(child(xml, "pageMargins"), side) ?? usual,
  ]);
  return {
    areas: areasNamed(book, name, "_xlnm.Print_Area"),
    titles: areasNamed(book, name, "_xlnm.Print_Titles"),
    pageBreaks: children(child(xml, "rowBreaks")).flatMap((each) => numberOf(each, "id") ?? []),
    page: {
      orientation: setup?.attributes.orientation === "landscape" ? "landscape" : "portrait",
      paperSize: numberOf(setup, "paperSize"),
      scale: numberOf(setup, "scale") ?? 100,
      fitToPage: flagOf(child(xml, "sheetPr", "pageSetUpPr"), "fitToPage"),
      fitToWidth: numberOf(setup, "fitToWidth") ?? 1,
      fitToHeight: numberOf(setup, "fitToHeight") ?? 1,
      horizontalCentered: flagOf(options, "horizontalCentered"),
      verticalCentered: flagOf(options, "verticalCentered"),
      showGridLines: flagOf(options, "gridLines"),
      showRowColHeaders: flagOf(options, "headings"),
      margins: Object.fromEntries(margins),
    },
    headerFooter: {
      differentFirst: flagOf(marks, "differentFirst"),
      differentOddEven: flagOf(marks, "differentOddEven"),
      ...Object.fromEntries(children(marks).map((each) => [localName(each), textOf(each)])),
    },
  };
}

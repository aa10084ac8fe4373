import { Workbook } from "@cj-tech-master/excelts";
import { installChartSupport } from "@cj-tech-master/excelts/chart";
import type { IDefinedNamesServiceParam } from "@univerjs/preset-sheets-core";
import type { ISheetDataValidationRule } from "@univerjs/presets";
import { addChart } from "../../xlsx/charts";
import { storedFormula } from "../../xlsx/formulas";
import { Package } from "../../xlsx/package";
import { applyPrint } from "../../xlsx/print";
import { SheetEditor } from "../../xlsx/sheet-editor";
import { StyleEditor } from "../../xlsx/style-editor";
import { addWebExtension } from "../../xlsx/web-extension";
import { addName } from "../../xlsx/workbook-editor";
import { resourceOf, type BookExtras, type SheetExtras, type Snapshot } from "../snapshot";
import { Losses, type Conversion } from "./conversion";
import { drawnCharts, type SheetDrawings } from "./drawings";
import { WHOLE_WORKBOOK } from "./from-xlsx";
import { highlightElements, type HighlightData } from "./highlights";
import { sheetToFile } from "./sheet-to-file";
import { validationElement } from "./validations";

export interface SavedFile {
  readonly bytes: Uint8Array;
  /** What the grid holds that the file does not. */
  readonly lost: readonly string[];
}

/** Where the library puts it. */
const BOOK = { part: "xl/workbook.xml" };

/**
 * The grid's workbook as an .xlsx file. The library writes the cells, formats and charts. Names and rules are added
 * afterwards, because it expands each of their ranges into cells.
 */
export async function toXlsx(snapshot: Snapshot, activeSheet?: string): Promise<SavedFile> {
  const { sheetOrder } = snapshot;
  const losses = new Losses();
  const functions = new Set<string>();
  const names = Object.values(resourceOf<IDefinedNamesServiceParam>(snapshot, "names")).filter(
    (name) => name !== undefined,
  );
  const ownNames = new Set(names.map(({ name }) => name.toUpperCase()));
  const stored = (typed: string): string => {
    const { formula, functions: called } = storedFormula(typed, ownNames);
    for (const name of called) functions.add(name);
    return formula;
  };
  const conversionOf = (id: string): Conversion => ({
    stored,
    lose: (kind) => losses.add(kind, snapshot.sheets[id].name),
  });

  installChartSupport();
  const workbook = new Workbook();
  workbook.creator = workbook.lastModifiedBy = "Sunsheet";
  const drawings = resourceOf<SheetDrawings>(snapshot, "drawings");
  for (const id of sheetOrder) {
    const extras: SheetExtras = snapshot.sheets[id].custom ?? {};
    const sheet = sheetToFile(workbook, snapshot, snapshot.sheets[id], conversionOf(id));
    if (extras.print) applyPrint(sheet, extras.print);
    for (const chart of drawnCharts(drawings[id], extras)) {
      if (chart) addChart(sheet, chart);
      else losses.add("Pictures", sheet.name);
    }
  }
  const activeTab = Math.max(
    0,
    sheetOrder.findIndex((id) => snapshot.sheets[id].name === activeSheet),
  );
  workbook.views = [{ x: 0, y: 0, width: 24_000, height: 14_000, firstSheet: 0, activeTab, visibility: "visible" }];

  const file = await Package.open(new Uint8Array(await workbook.xlsx.writeBuffer()), { isOwn: true });
  const styles = new StyleEditor(file, BOOK.part);
  const validations = resourceOf<ISheetDataValidationRule[]>(snapshot, "validations");
  const highlights = resourceOf<HighlightData[]>(snapshot, "highlights");
  sheetOrder.forEach((id, index) => {
    const rules = [
      ...highlightElements(highlights[id] ?? [], styles, conversionOf(id)),
      ...(validations[id] ?? []).flatMap((rule) => validationElement(rule, conversionOf(id)) ?? []),
    ];
    if (rules.length > 0) new SheetEditor(file.edit(`xl/worksheets/sheet${index + 1}.xml`)).addRules(rules);
  });
  for (const { name, formulaOrRefString, localSheetId = WHOLE_WORKBOOK, hidden } of names) {
    const scope = localSheetId === WHOLE_WORKBOOK ? undefined : sheetOrder.indexOf(localSheetId);
    // A name may outlive the sheet that it was scoped to.
    if (scope !== -1) addName(file, BOOK, name, stored(formulaOrRefString.replace(/^=/, "")), scope, hidden);
  }
  addWebExtension(file, functions, (snapshot.custom as BookExtras | undefined)?.settings);
  return { bytes: file.bytes(), lost: losses.list };
}

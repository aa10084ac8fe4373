import { address, cellArea } from "../../worksheets/address";
import { isError } from "../../worksheets/engine/values";
import type { Area, Validation } from "../../worksheets/plan";
import { extentOf } from "./book";
import { areasIn, cellsOfRow, escaped, type FileCell } from "./cells";
import { fitsInlineList, storedRule } from "./validation";
import { appendCounted, child, children, element, insertAfter, numberOf, type Element } from "./xml";

/** A sheet's parts in the order of the schema, as far as those that are added here. */
const SHEET_ORDER =
  `sheetPr dimension sheetViews sheetFormatPr cols sheetData sheetCalcPr sheetProtection protectedRanges
  scenarios autoFilter sortState dataConsolidate customSheetViews mergeCells phoneticPr conditionalFormatting
  dataValidations`.split(/\s+/);
/** A file holds the newer errors, such as #SPILL!, as #VALUE! with a note elsewhere. */
const STORED_ERRORS = ["#NULL!", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#N/A"];

export function storedError(error: string): string {
  return STORED_ERRORS.includes(error) ? error : "#VALUE!";
}

function overlaps(a: Area, b: Area): boolean {
  const sharesRows = a.row < b.row + b.height && b.row < a.row + a.height;
  return sharesRows && a.column < b.column + b.width && b.column < a.column + a.width;
}

function valueParts({ value, formula }: FileCell): { type?: string; parts: Element[] } {
  const saved = (text: string): Element[] => [element("v", {}, text)];
  if (value === null) return { parts: [] };
  if (isError(value)) return { type: "e", parts: saved(storedError(value.error)) };
  if (typeof value === "number") return { parts: saved(String(value)) };
  if (typeof value === "boolean") return { type: "b", parts: saved(value ? "1" : "0") };
  if (formula !== undefined) return { type: "str", parts: saved(escaped(value)) };
  return { type: "inlineStr", parts: [element("is", {}, element("t", { "xml:space": "preserve" }, escaped(value)))] };
}

function cellElement(cell: FileCell, former: Element | undefined): Element {
  const { row, column, formula, array, style } = cell;
  const { type, parts } = valueParts(cell);
  const stored =
    formula === undefined ? [] : [element("f", array && { t: "array", ref: address(array.area) }, formula)];
  const cm = array?.isDynamic ? former?.attributes.cm : undefined;
  return element("c", { r: address(cellArea(row, column)), s: style || undefined, t: type, cm }, ...stored, ...parts);
}

/** Changes a sheet's XML in place. What it is not told to change stays as it was. */
export class SheetEditor {
  private readonly data: Element;
  private readonly rows = new Map<number, Element>();

  constructor(private readonly root: Element) {
    this.data = child(root, "sheetData") ?? this.added(element("sheetData"));
    let index = -1;
    for (const row of children(this.data, "row")) {
      index = (numberOf(row, "r") ?? index + 2) - 1;
      row.attributes.r = String(index + 1);
      this.rows.set(index, row);
    }
  }

  private added(part: Element): Element {
    return insertAfter(this.root, SHEET_ORDER.slice(0, SHEET_ORDER.indexOf(part.name) + 1), part);
  }

  private append(listName: string, item: Element): void {
    appendCounted(child(this.root, listName) ?? this.added(element(listName)), item);
  }

  private row(index: number): Element {
    const row = this.rows.get(index) ?? element("row", { r: index + 1 });
    this.rows.set(index, row);
    return row;
  }

  /** Shows a row, at a height in points. */
  setHeight(index: number, points: number): void {
    Object.assign(this.row(index).attributes, { ht: String(points), customHeight: "1", hidden: "0" });
  }

  merge(area: Area): void {
    this.append("mergeCells", element("mergeCell", { ref: address(area) }));
  }

  /** Adds conditionalFormatting and dataValidation elements. */
  addRules(rules: readonly Element[]): void {
    for (const rule of rules) {
      if (rule.name === "dataValidation") this.append("dataValidations", rule);
      else this.added(rule);
    }
  }

  /** Adds a conditional format, which outranks the sheet's own. */
  highlight(areas: readonly Area[], formula: string, look: number): void {
    for (const rule of children(this.root, "conditionalFormatting").flatMap((each) => children(each, "cfRule")))
      rule.attributes.priority = String((numberOf(rule, "priority") ?? 0) + 1);
    const rule = element("cfRule", { type: "expression", dxfId: look, priority: 1 }, element("formula", {}, formula));
    this.added(element("conditionalFormatting", { sqref: areas.map((area) => address(area)).join(" ") }, rule));
  }

  /** Adds a validation, unless its list is too much for a rule to hold, or one of the user's own covers part of its area. */
  validate({ area, rule, message }: Validation): void {
    const taken = children(child(this.root, "dataValidations")).flatMap(({ attributes }) => areasIn(attributes.sqref));
    if (("choices" in rule && !fitsInlineList(rule.choices)) || taken.some((other) => overlaps(area, other))) return;
    const { type, formulae } = storedRule({ rule });
    const attributes = { type, allowBlank: 1, showErrorMessage: 1, errorTitle: "Sunsheet", error: message };
    const formulas = formulae.map((formula, index) => element(`formula${index + 1}`, {}, String(formula)));
    this.append("dataValidations", element("dataValidation", { ...attributes, sqref: address(area) }, ...formulas));
  }

  /** Writes these cells over those at their positions. Call it last: it puts the rows in order. */
  write(cells: readonly FileCell[]): void {
    const byRow = new Map<number, FileCell[]>();
    for (const cell of cells) byRow.set(cell.row, [...(byRow.get(cell.row) ?? []), cell]);
    for (const [index, changed] of byRow) {
      const row = this.row(index);
      const byColumn = new Map(cellsOfRow(row).map(({ column, cell }) => [column, cell]));
      for (const [column, cell] of byColumn) cell.attributes.r = address(cellArea(index, column));
      for (const cell of changed) byColumn.set(cell.column, cellElement(cell, byColumn.get(cell.column)));
      row.children = [...byColumn].sort(([a], [b]) => a - b).map(([, cell]) => cell);
      delete row.attributes.spans;
    }
    const rows = [...this.rows].sort(([a], [b]) => a - b);
    this.data.children = rows.map(([, row]) => row);
    const ends = rows.map(([row, stored]) => ({ row, column: cellsOfRow(stored).at(-1)?.column ?? 0 }));
    const dimension = child(this.root, "dimension");
    if (dimension) dimension.attributes.ref = address({ row: 0, column: 0, ...extentOf(ends) });
  }
}

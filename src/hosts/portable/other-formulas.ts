import { address, onSheet } from "../../worksheets/address";
import { isError } from "../../worksheets/engine/values";
import type { FileName } from "../xlsx/book";
import { typedFormula, withFixedSpills } from "../xlsx/formulas";
import type { Package } from "../xlsx/package";
import { child, children, descendants, element, localName, prune, textOf, type Element } from "../xlsx/xml";
import type { Draft } from "./draft";
import type { Recalculation } from "./recalculation";
import type { Replaced } from "./record-sheet";
import type { References } from "./references";
import { positionsIn, type SheetGrid } from "./sheet-grid";
import type { FormulaCell, Survey } from "./survey";

// Formulas stand in more places than cells: in names, rules, tables and charts.

const RULES = ["cfRule", "dataValidation"];
const TABLE_FORMULAS = ["calculatedColumnFormula", "totalsRowFormula"];
const LISTS_OF_RULES = [
  "conditionalFormatting",
  "conditionalFormattings",
  "dataValidations",
  "definedNames",
  "ext",
  "extLst",
];

const formulasIn = (holder: Element): Element[] =>
  children(holder).length === 0 ? [holder] : children(holder).flatMap(formulasIn);

function setText(holder: Element, text: string): void {
  holder.children = [{ type: "text", value: text }];
}

/** The schema wants each of these lists to hold something, and to state how much. */
function tidyLists(parent: Element): void {
  const lists = children(parent).filter((each) => LISTS_OF_RULES.includes(localName(each)));
  for (const list of lists) {
    tidyLists(list);
    const count = children(list).filter((each) => localName(each) !== "sqref").length;
    if ("count" in list.attributes) list.attributes.count = String(count);
    if (count === 0) parent.children = parent.children.filter((each) => each !== list);
  }
}

/**
 * Takes out the names, rules and table formulas that call Sunsheet, and gives a fixed range to whatever refers to the
 * whole spill of a frozen look-up. Returns what it took out, and the names that are left.
 */
export function freeOtherFormulas(
  { book, references, live, formulas }: Survey,
  draft: Draft,
  frozen: readonly FormulaCell[],
): { removed: Replaced[]; names: FileName[] } {
  const { file } = draft;
  const [firstSheet] = references.sheets;
  const frozenCells = new Set(frozen.map(({ cell }) => cell));
  const fixed = (formula: string, from: SheetGrid): string =>
    withFixedSpills(formula, (anchor) => {
      const target = references.resolve(anchor, from);
      const cell = target && "area" in target ? target.sheet.at(target.area) : undefined;
      if (!cell || !frozenCells.has(cell) || !target || !("area" in target)) return undefined;
      return onSheet(target.sheet.name, address(live.areaOf(cell), true));
    });
  const callsSunsheet = (formula: string, from: SheetGrid): boolean => references.reads(formula, from).calls.length > 0;
  const removed: Replaced[] = [];
  const free = (part: string, kinds: readonly string[], label: string, from: (holder: Element) => SheetGrid): void => {
    const root = file.edit(part);
    const isBound = (holder: Element): boolean =>
      kinds.includes(localName(holder)) && formulasIn(holder).some((each) => callsSunsheet(textOf(each), from(holder)));
    for (const holder of prune(root, isBound)) {
      const formula = typedFormula(formulasIn(holder).map(textOf).join(" "));
      removed.push({ label, where: holder.attributes.name ?? from(holder).name, value: null, formula });
    }
    for (const holder of kinds.flatMap((kind) => descendants(root, kind))) {
      for (const each of formulasIn(holder).filter((leaf) => textOf(leaf) !== ""))
        setText(each, fixed(textOf(each), from(holder)));
    }
    tidyLists(root);
  };

  for (const { sheet, cell, formula } of formulas) {
    const now = draft.copyOf(sheet).at(cell) === cell ? fixed(formula, sheet) : formula;
    if (now !== formula) draft.put({ ...cell, sheet }, { ...cell, formula: now });
  }
  const sheetNamed = (name?: string): SheetGrid => references.sheets.find((each) => each.name === name) ?? firstSheet;
  const scopeOf = (holder: Element): SheetGrid =>
    sheetNamed(
      book.names.find(({ name, formula }) => name === holder.attributes.name && formula === textOf(holder))?.sheet,
    );
  free(book.part, ["definedName"], "A defined name", scopeOf);
  for (const sheet of references.sheets) {
    if (RULES.some((kind) => descendants(sheet.file.xml, kind).length > 0))
      free(sheet.file.part, RULES, "A validation or conditional format", () => sheet);
    for (const { part } of file.related(sheet.file.part, "table"))
      free(part, TABLE_FORMULAS, "A table's column", () => sheet);
  }
  const names = book.names
    .filter(({ formula, sheet }) => !callsSunsheet(formula, sheetNamed(sheet)))
    .map((name) => ({ ...name, formula: fixed(name.formula, sheetNamed(name.sheet)) }));
  return { removed, names };
}

/** A chart keeps a copy of its figures, which a preview shows without reading the cells. */
export function refreshCharts(file: Package, references: References, result: Recalculation): void {
  for (const sheet of references.sheets) {
    const charts = file.related(sheet.file.part, "drawing").flatMap(({ part }) => file.related(part, "chart"));
    const roots = charts.filter(({ part }) => file.has(part)).map(({ part }) => file.edit(part));
    for (const source of roots.flatMap((root) => [...descendants(root, "numRef"), ...descendants(root, "strRef")])) {
      const target = references.resolve(textOf(child(source, "f")), sheet);
      const cache = child(source, "numCache") ?? child(source, "strCache");
      if (!cache || !target || !("area" in target)) continue;
      const named = (name: string): string => cache.name.replace(localName(cache), name);
      const values = positionsIn(target.area).map((at) => result.value(target.sheet, at));
      const points = values.flatMap((value, idx) => {
        const isShown = localName(cache) === "numCache" ? typeof value === "number" : value !== null && !isError(value);
        return isShown ? [element(named("pt"), { idx }, element(named("v"), {}, String(value)))] : [];
      });
      cache.children = [...children(cache, "formatCode"), element(named("ptCount"), { val: values.length }), ...points];
    }
  }
}

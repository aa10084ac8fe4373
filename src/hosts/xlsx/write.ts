import { Workbook, type CellValue, type DataValidation, type Style, type Worksheet } from "@cj-tech-master/excelts";
import { installChartSupport } from "@cj-tech-master/excelts/chart";
import { address, cellArea, onSheet } from "../../worksheets/address";
import type { CellStyle, Highlight, PlannedCell, SheetPlan, Validation } from "../../worksheets/plan";
import { toStored } from "../stored-names";
import { addChart } from "./charts";
import { Package } from "./package";
import { applyPrint } from "./print";
import { printSetupOf } from "./print-setup";
import { storedRule } from "./validation";
import { addWebExtension } from "./web-extension";

const argb = (color: string): { argb: string } => ({ argb: `FF${color.slice(1)}` });

function fileStyle(
  { size, bold, italic, color, fill, align, wrap, border, numberFormat }: CellStyle,
  { font }: SheetPlan,
): Partial<Style> {
  const line = border && ({ style: "thin", color: argb(border.color) } as const);
  return {
    font: { name: font.name, size: size ?? font.size, bold, italic, color: color ? argb(color) : undefined },
    alignment: { horizontal: align, vertical: "middle", wrapText: wrap },
    ...(fill && { fill: { type: "pattern", pattern: "solid", fgColor: argb(fill) } }),
    ...(line && {
      border: border.sides === "all" ? { top: line, left: line, bottom: line, right: line } : { bottom: line },
    }),
    ...(numberFormat && { numFmt: numberFormat }),
  };
}

function fileValue(cell: PlannedCell, functionsUsed: Set<string>): CellValue {
  const result = typeof cell.value === "object" ? { error: cell.value.error } : cell.value;
  if (cell.formula === undefined) return result as CellValue;
  const { formula, functions } = toStored(cell.formula);
  if (functions.length === 0 && !cell.spill) return { formula, result } as CellValue;
  for (const name of functions) functionsUsed.add(name);
  // Excel stores every call of an add-in function as a dynamic array, even where the result is one value.
  const ref = address({ ...cellArea(cell.row, cell.column), ...cell.spill });
  return { formula, result, shareType: "array", ref, isDynamicArray: true } as CellValue;
}

function fileValidation(validation: Validation): DataValidation {
  const { rule, message, isAdvice } = validation;
  const common = { allowBlank: true, showErrorMessage: !isAdvice, errorTitle: "Sunsheet", error: message };
  return {
    ...common,
    ...storedRule(validation),
    ...("choices" in rule ? {} : { operator: "between" }),
  } as DataValidation;
}

function highlightStyle({ color, fill, hatched }: Highlight["style"]): Partial<Style> {
  const pattern = hatched ? ({ pattern: "lightUp", fgColor: argb(color) } as const) : ({ pattern: "solid" } as const);
  return { font: { color: argb(color) }, fill: { type: "pattern", ...pattern, bgColor: argb(fill) } };
}

function addSheet(workbook: Workbook, plan: SheetPlan): Worksheet {
  const sheet = workbook.addWorksheet(plan.name, { views: [{ showGridLines: false }] });
  applyPrint(sheet, printSetupOf(plan));
  plan.columnWidths.forEach((width, column) => {
    Object.assign(sheet.getColumn(column + 1), { width, hidden: plan.hiddenColumns.includes(column) });
  });
  plan.rowHeights.forEach((height, row) => (sheet.getRow(row + 1).height = height));
  return sheet;
}

function fillSheet(sheet: Worksheet, plan: SheetPlan, functionsUsed: Set<string>): void {
  for (const cell of plan.cells) {
    const target = sheet.getCell(cell.row + 1, cell.column + 1);
    target.value = fileValue(cell, functionsUsed);
    target.style = fileStyle(cell.style, plan);
    if (cell.span) sheet.mergeCells(address({ ...cellArea(cell.row, cell.column), width: cell.span }));
  }
  for (const validation of plan.validations)
    sheet.dataValidations.add(address(validation.area), fileValidation(validation));
  plan.highlights.forEach(({ area, formula, style }, index) =>
    sheet.addConditionalFormatting({
      ref: address(area),
      rules: [{ type: "expression", priority: index + 1, formulae: [formula], style: highlightStyle(style) }],
    }),
  );
  for (const chart of plan.charts) addChart(sheet, chart);
}

/** The bytes of an .xlsx file that holds these sheets, with every formula's result cached. */
export async function writeXlsx(plans: readonly SheetPlan[]): Promise<Uint8Array> {
  installChartSupport();
  const workbook = new Workbook();
  workbook.creator = workbook.lastModifiedBy = "Sunsheet";
  const functionsUsed = new Set<string>();
  for (const plan of plans) fillSheet(addSheet(workbook, plan), plan, functionsUsed);
  workbook.definedNames.model = plans.flatMap((plan, localSheetId) =>
    plan.names.map(({ name, area }) => ({ name, localSheetId, ranges: [onSheet(plan.name, address(area, true))] })),
  );
  const bytes = new Uint8Array(await workbook.xlsx.writeBuffer());
  if (functionsUsed.size === 0) return bytes;
  const file = await Package.open(bytes, { isOwn: true });
  addWebExtension(file, functionsUsed);
  return file.bytes();
}

import type { ICellData, IStyleData, IWorksheetData } from "@univerjs/presets";
import { times } from "../../core/numerics";
import { isError } from "../../worksheets/engine/values";
import type { CellStyle, PlannedCell, SheetPlan } from "../../worksheets/plan";
import { columnPixels, PIXELS_PER_POINT } from "../sheet-measures";
import { printSetupOf } from "../xlsx/print-setup";
import { constantData } from "./constant-data";
import { toRange, type SheetExtras } from "./snapshot";
import { BooleanNumber, BorderStyleTypes, CellValueType, HorizontalAlign, VerticalAlign, WrapStrategy } from "./univer";

const ALIGNMENTS = { left: HorizontalAlign.LEFT, center: HorizontalAlign.CENTER, right: HorizontalAlign.RIGHT };
/** Room for the user's own work below and beside a worksheet. */
const SPARE = { rows: 300, columns: 26 };

function styleData(style: CellStyle, font: SheetPlan["font"]): IStyleData {
  const line = style.border && { s: BorderStyleTypes.THIN, cl: { rgb: style.border.color } };
  return {
    ff: font.name,
    fs: style.size ?? font.size,
    vt: VerticalAlign.MIDDLE,
    ...(style.bold && { bl: BooleanNumber.TRUE }),
    ...(style.italic && { it: BooleanNumber.TRUE }),
    ...(style.color && { cl: { rgb: style.color } }),
    ...(style.fill && { bg: { rgb: style.fill } }),
    ...(style.align && { ht: ALIGNMENTS[style.align] }),
    ...(style.wrap && { tb: WrapStrategy.WRAP }),
    ...(style.numberFormat && { n: { pattern: style.numberFormat } }),
    ...(line && { bd: style.border?.sides === "all" ? { t: line, b: line, l: line, r: line } : { b: line } }),
  };
}

function constant({ value, formula, isSpilled }: PlannedCell): ICellData {
  if (formula !== undefined || isSpilled) return {};
  return isError(value) ? { v: value.error, t: CellValueType.STRING } : constantData(value ?? null);
}

/** Univer draws a merged cell's border from each of the cells that it covers. */
function withCoveredCells(cell: PlannedCell): PlannedCell[] {
  const { row, column, span = 1, style } = cell;
  return [cell, ...times(style.border ? span - 1 : 0, (offset) => ({ row, column: column + 1 + offset, style }))];
}

function byPosition(
  cells: readonly PlannedCell[],
  data: (cell: PlannedCell) => ICellData,
): Record<number, Record<number, ICellData>> {
  const rows: Record<number, Record<number, ICellData>> = {};
  for (const cell of cells) (rows[cell.row] ??= {})[cell.column] = data(cell);
  return rows;
}

/** A sheet with its layout and constants. Its formulas come later, once every sheet that they name exists. */
export function sheetData(plan: SheetPlan): Partial<IWorksheetData> {
  return {
    rowCount: plan.rowHeights.length + SPARE.rows,
    columnCount: plan.columnWidths.length + SPARE.columns,
    showGridlines: BooleanNumber.FALSE,
    custom: { print: printSetupOf(plan) } satisfies SheetExtras,
    cellData: byPosition(plan.cells.flatMap(withCoveredCells), (cell) => ({
      ...constant(cell),
      s: styleData(cell.style, plan.font),
    })),
    mergeData: plan.cells.flatMap(({ row, column, span = 1 }) =>
      span > 1 ? [toRange({ row, column, height: 1, width: span })] : [],
    ),
    rowData: {
      ...plan.rowHeights.map((points) => ({ h: Math.round(points * PIXELS_PER_POINT), ia: BooleanNumber.FALSE })),
    },
    columnData: {
      ...plan.columnWidths.map((width, column) => ({
        w: columnPixels(width),
        hd: plan.hiddenColumns.includes(column) ? BooleanNumber.TRUE : BooleanNumber.FALSE,
      })),
    },
  };
}

export function formulaData(plan: SheetPlan): Record<number, Record<number, ICellData>> {
  const withFormula = plan.cells.filter((cell) => cell.formula !== undefined);
  return byPosition(withFormula, (cell) => ({ f: `=${cell.formula}` }));
}

import type { ICellData, IColumnData, IRowData } from "@univerjs/presets";
import { address, cellArea } from "../../../worksheets/address";
import { isError, type Scalar } from "../../../worksheets/engine/values";
import { columnPixels, PIXELS_PER_POINT } from "../../sheet-measures";
import { toStored } from "../../stored-names";
import { extentOf, mergedAreas, type FileSheet } from "../../xlsx/book";
import type { FileCell } from "../../xlsx/cells";
import type { Palette } from "../../xlsx/colours";
import { givesRange } from "../../xlsx/formulas";
import { child, children, flagOf, numberOf } from "../../xlsx/xml";
import { CELL_TYPES, constantData } from "../constant-data";
import type { SheetSnapshot } from "../snapshot";
import type { Reading } from "./conversion";

/** Room for more work below and beside what a file holds. */
const SPARE = { rows: 1000, columns: 26 };
const SHEET_LIMITS = { rows: 1_048_576, columns: 16_384 };
/** Excel's, in characters with their padding, and in points. */
const USUAL = { width: 9.14, height: 15 };
export const FIXED_ARRAY = 2;

/** A cell format's id among the grid's styles. */
export const styleId = (index: number): string => `file${index}`;

export function gridSize({ cells }: FileSheet): { rowCount: number; columnCount: number } {
  const { height, width } = extentOf(cells);
  return {
    rowCount: Math.min(SHEET_LIMITS.rows, height + SPARE.rows),
    columnCount: Math.min(SHEET_LIMITS.columns, width + SPARE.columns),
  };
}

function valueData(value: Scalar): ICellData {
  return isError(value) ? { v: value.error, t: CELL_TYPES.text } : constantData(value);
}

/** A formula comes without its saved result, so that no stale number is ever shown. */
function formulaData({ formula = "", array, row }: FileCell, { typed, lose }: Reading): ICellData {
  const text = typed(formula, row);
  // LibreOffice saves a spill as an array formula of fixed size.
  const isFixed = array && !array.isDynamic && toStored(text).functions.length === 0;
  const isOneCell = !array || (isFixed && array.area.height * array.area.width === 1);
  if (isOneCell && text.includes(":") && givesRange(text))
    lose(
      "The results of formulas that took one cell out of a range, such as =B2:B9*2. This grid spills the whole range",
    );
  return { f: `=${text}`, ...(isFixed && { ft: FIXED_ARRAY, ref: address(array.area) }) };
}

function cellData({ cells }: FileSheet, reading: Reading): NonNullable<SheetSnapshot["cellData"]> {
  const data: Record<number, Record<number, ICellData>> = {};
  // Cells come in reading order, so a spill's formula comes before the cells that it fills.
  let spills = [cellArea(-1, -1)];
  for (const cell of cells) {
    const { row, column, formula, array, style } = cell;
    if (!data[row]) spills = spills.filter((area) => area.row + area.height > row);
    const isSpilled = spills.some(
      (area) => row >= area.row && column >= area.column && column < area.column + area.width,
    );
    if (array && array.area.height * array.area.width > 1) spills.push(array.area);
    const content = formula === undefined ? valueData(isSpilled ? null : cell.value) : formulaData(cell, reading);
    (data[row] ??= {})[column] = { ...content, s: styleId(style) };
  }
  return data;
}

function rowData({ rows }: FileSheet): Record<number, Partial<IRowData>> {
  const entries = [...rows].map(([index, row]) => {
    const points = numberOf(row, "ht");
    const h = points === undefined ? undefined : Math.round(points * PIXELS_PER_POINT);
    const data: Partial<IRowData> = {
      ...(h !== undefined && (flagOf(row, "customHeight") ? { h, ia: 0 } : { h, ah: h })),
      ...(flagOf(row, "hidden") && { hd: 1 }),
      ...(flagOf(row, "customFormat") && { s: styleId(numberOf(row, "s") ?? 0) }),
    };
    return [index, data] as const;
  });
  return Object.fromEntries(entries.filter(([, data]) => Object.keys(data).length > 0));
}

function columnData({ xml }: FileSheet, columnCount: number): Record<number, Partial<IColumnData>> {
  const data: Record<number, Partial<IColumnData>> = {};
  for (const run of children(child(xml, "cols"))) {
    const width = numberOf(run, "width");
    const style = numberOf(run, "style");
    const end = Math.min(columnCount, numberOf(run, "max") ?? 0);
    for (let column = Math.max(1, numberOf(run, "min") ?? 1) - 1; column < end; column++) {
      data[column] = {
        ...(width && { w: columnPixels(width) }),
        ...((flagOf(run, "hidden") || width === 0) && { hd: 1 }),
        ...(style && { s: styleId(style) }),
      };
    }
  }
  return data;
}

/** A sheet's cells and layout. */
export function sheetFromFile(sheet: FileSheet, palette: Palette, reading: Reading): SheetSnapshot {
  const { xml } = sheet;
  const size = gridSize(sheet);
  const view = child(xml, "sheetViews", "sheetView");
  const pane = child(view, "pane");
  const usual = child(xml, "sheetFormatPr");
  const frozen = (name: string): number => (pane?.attributes.state?.startsWith("frozen") && numberOf(pane, name)) || 0;
  const xSplit = frozen("xSplit");
  const ySplit = frozen("ySplit");
  return {
    name: sheet.name,
    ...size,
    hidden: Number(sheet.isHidden),
    tabColor: palette(child(xml, "sheetPr", "tabColor")) ?? "",
    showGridlines: Number(flagOf(view, "showGridLines", true)),
    freeze: { xSplit, ySplit, startColumn: xSplit || -1, startRow: ySplit || -1 },
    defaultColumnWidth: columnPixels(numberOf(usual, "defaultColWidth") || USUAL.width),
    defaultRowHeight: Math.round((numberOf(usual, "defaultRowHeight") || USUAL.height) * PIXELS_PER_POINT),
    cellData: cellData(sheet, reading),
    mergeData: mergedAreas(sheet).flatMap(reading.onSheet),
    rowData: rowData(sheet),
    columnData: columnData(sheet, size.columnCount),
  };
}

import type { CellValue, Workbook, Worksheet } from "@cj-tech-master/excelts";
import type { ICellData, IStyleData, Nullable } from "@univerjs/presets";
import { address, cellArea, parseAddress } from "../../../worksheets/address";
import { columnPixels, PIXELS_PER_POINT } from "../../sheet-measures";
import { escaped } from "../../xlsx/cells";
import { movable, needsArray } from "../../xlsx/formulas";
import { storedError } from "../../xlsx/sheet-editor";
import { CELL_TYPES } from "../constant-data";
import { toArea, type SheetSnapshot, type Snapshot } from "../snapshot";
import type { Conversion } from "./conversion";
import { FIXED_ARRAY } from "./sheet-from-file";
import { argb, fileStyle } from "./styles";

/** Univer's, for what a sheet or a cell does not state. */
const USUAL = { font: { name: "Arial", size: 11 }, columnWidth: 88, rowHeight: 24 };
const ERROR = /^#(NULL!|DIV\/0!|VALUE!|REF!|NAME\?|NUM!|N\/A|SPILL!|CALC!|CYCLE!|ERROR!|GETTING_DATA)$/;

interface PlacedCell {
  readonly row: number;
  readonly column: number;
  readonly cell: ICellData;
}

function cellsOf({ cellData = {} }: SheetSnapshot): PlacedCell[] {
  return Object.entries(cellData).flatMap(([row, cells]) =>
    Object.entries<Nullable<ICellData>>(cells ?? {}).flatMap(([column, cell]) =>
      cell ? [{ row: Number(row), column: Number(column), cell }] : [],
    ),
  );
}

function valueOf({ v, t, p, f }: ICellData, { lose }: Conversion): CellValue {
  const body = p && !f ? p.body : undefined;
  if ((body?.textRuns?.length ?? 0) > 1 || body?.customRanges?.length)
    lose("Links and mixed formats within one cell's text");
  if (body?.customBlocks?.length) lose("Pictures");
  // Univer ends each paragraph with a return, and the whole text with a line feed. A picture is a backspace.
  const value = body ? body.dataStream.replace(/\r?\n$|[\b]/g, "").replaceAll("\r", "\n") : v;
  if (value === null || value === undefined) return null;
  if (t === CELL_TYPES.flag && !body) return value === true || /^(1|true)$/i.test(String(value));
  if (t === CELL_TYPES.number && !body && value !== "" && Number.isFinite(Number(value))) return Number(value);
  if (typeof value !== "string" && t !== CELL_TYPES.forcedText) return value;
  const text = String(value);
  return ERROR.test(text) && t !== CELL_TYPES.forcedText ? ({ error: storedError(text) } as CellValue) : text;
}

/** Filling down leaves the formula in the first cell alone, and its id in the others. */
function formulaFinder(cells: readonly PlacedCell[]): (placed: PlacedCell) => string | undefined {
  const shared = new Map(
    cells.flatMap(({ row, column, cell: { f, si } }) =>
      f && si ? [[si, movable(f.slice(1), row, column)] as const] : [],
    ),
  );
  return ({ row, column, cell: { f, si } }) => (f ? f.slice(1) : si ? shared.get(si)?.(row, column) : undefined);
}

function formulaValue(
  { row, column, cell }: PlacedCell,
  typed: string,
  value: CellValue,
  { stored }: Conversion,
): CellValue {
  const formula = stored(typed);
  const result = typeof value === "string" ? escaped(value) : (value ?? undefined);
  const { height, width } = cell.ref ? parseAddress(cell.ref) : cellArea(row, column);
  const isFixed = cell.ft === FIXED_ARRAY && !cell.fd;
  // Excel stores every call of an add-in function as a dynamic array, even where the result is one value.
  const isArray = isFixed || height * width > 1 || formula.includes("_xldudf_") || needsArray(typed);
  const array = { shareType: "array", ref: address({ row, column, height, width }), isDynamicArray: !isFixed };
  return { formula, result, ...(isArray && array) } as CellValue;
}

function addEmptySheet(workbook: Workbook, data: SheetSnapshot): Worksheet {
  const { xSplit = 0, ySplit = 0 } = data.freeze ?? {};
  const frozen = xSplit + ySplit > 0 ? ({ state: "frozen", xSplit, ySplit } as const) : {};
  return workbook.addWorksheet(data.name, {
    state: data.hidden ? "hidden" : "visible",
    views: [{ showGridLines: data.showGridlines !== 0, ...frozen }],
    properties: {
      tabColor: argb(data.tabColor),
      defaultColWidth: (data.defaultColumnWidth ?? USUAL.columnWidth) / columnPixels(1),
      defaultRowHeight: (data.defaultRowHeight ?? USUAL.rowHeight) / PIXELS_PER_POINT,
    },
  });
}

/** Adds a sheet's cells and layout. A formula that spills has its size in `ref`, and its results are among the cells. */
export function sheetToFile(
  workbook: Workbook,
  snapshot: Snapshot,
  data: SheetSnapshot,
  conversion: Conversion,
): Worksheet {
  const sheet = addEmptySheet(workbook, data);
  const { rowData = {}, columnData = {}, mergeData = [] } = data;
  const styleData = (style: ICellData["s"]): IStyleData =>
    (typeof style === "string" ? snapshot.styles[style] : style) || {};
  // As in Univer, a cell takes from its row and column what it does not state.
  const composed = (...styles: ICellData["s"][]): ReturnType<typeof fileStyle> =>
    fileStyle(Object.assign({}, ...styles.map(styleData)), USUAL.font);
  for (const [index, { w, hd, s } = {}] of Object.entries(columnData)) {
    const width = (w ?? data.defaultColumnWidth ?? USUAL.columnWidth) / columnPixels(1);
    Object.assign(sheet.getColumn(Number(index) + 1), { width, hidden: hd === 1 }, s && { style: composed(s) });
  }
  for (const [index, { h, ia, hd, s } = {}] of Object.entries(rowData)) {
    // The library leaves out a row that has no cells, unless it has a height.
    const pixels = ia === 0 || hd === 1 || s ? (h ?? data.defaultRowHeight ?? USUAL.rowHeight) : undefined;
    const height = pixels && pixels / PIXELS_PER_POINT;
    Object.assign(sheet.getRow(Number(index) + 1), { height, hidden: hd === 1 }, s && { style: composed(s) });
  }
  const cells = cellsOf(data);
  const formulaOf = formulaFinder(cells);
  for (const placed of cells) {
    const { row, column, cell } = placed;
    const target = sheet.getCell(row + 1, column + 1);
    const value = valueOf(cell, conversion);
    const formula = formulaOf(placed);
    if (formula) target.value = formulaValue(placed, formula, value, conversion);
    else if (value !== "") target.value = value;
    target.style = composed(columnData[column]?.s, rowData[row]?.s, cell.s);
  }
  for (const range of mergeData) sheet.mergeCellsWithoutStyle(address(toArea(range)));
  return sheet;
}

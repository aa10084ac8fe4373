import { rowNames, TABLE_TITLES, type Building, type Field, type ListName, type TableName } from "../../core/building";
import { times } from "../../core/numerics";
import type { UnitSystem } from "../../core/units";
import type { Output } from "../../functions/boundary";
import { TABLE_HELP, tableColumns, type Column } from "../../functions/building/columns";
import { headerOf, PROJECT_HEADER, tableCells } from "../../functions/building/write";
import { cellArea } from "../address";
import type { Canvas } from "../layout/canvas";
import { decimalsFor, STYLES } from "../layout/theme";
import type { Area, CellStyle } from "../plan";

/** The cells in which one column's values are typed. */
export interface Entry {
  readonly table: TableName;
  readonly column: Column;
  readonly area: Area;
}

export interface Drawing {
  readonly canvas: Canvas;
  readonly building: Building;
  readonly units: UnitSystem;
  /** The cells to mark as assumed. */
  readonly assumed: readonly Field[];
}

export const ASSUMED_FILL = "#FBD9A5";

const SPARE_ROWS: Readonly<Record<ListName, number>> = {
  rooms: 2,
  surfaces: 4,
  windows: 4,
  constructions: 3,
  layers: 4,
  glazings: 2,
  gains: 3,
};
const IF_BLANK: CellStyle = { ...STYLES.aside, size: 8, italic: true, align: "center" };
/** A longer figure came from a conversion. The cell keeps all its digits. */
const TYPED_DIGITS = 6;
const DIGITS_SHOWN = 4;

/** It leaves room for the decimals of whatever is typed over the figure. */
function numberFormat(value: Output): string {
  if (typeof value !== "number" || Number(value.toPrecision(TYPED_DIGITS)) === value) return "General_)";
  return `#,##0.0${"#".repeat(Math.max(2, decimalsFor(Math.abs(value), DIGITS_SHOWN) - 1))}_)`;
}

function inputStyle({ key, bounds }: Column, value: Output, isAssumed: boolean): CellStyle {
  const style = isAssumed ? { ...STYLES.input, fill: ASSUMED_FILL, italic: true } : STYLES.input;
  if (bounds) return { ...style, align: "right", numberFormat: numberFormat(value) };
  return { ...style, align: key === "facing" ? "center" : "left", wrap: true };
}

function inputDrawer(
  { canvas, building, assumed }: Drawing,
  table: TableName,
): (at: Area, index: number, column: Column, value?: Output) => void {
  const names = rowNames(building, table);
  const marked = new Set(assumed.filter((field) => field.table === table).map(({ row, key }) => `${key} ${row}`));
  return ({ row, column: left, width }, index, column, value = "") => {
    const style = inputStyle(column, value, marked.has(`${column.key} ${names[index]}`));
    // The project's values stand in one column, whatever their kind.
    const align = table === "project" ? "left" : style.align;
    canvas.put(row, left, { value: value === "" ? undefined : value, span: width, style: { ...style, align } });
  };
}

function drawHeading(canvas: Canvas, table: TableName): void {
  canvas.block(TABLE_TITLES[table]);
  canvas.paragraph(TABLE_HELP[table], STYLES.aside);
}

export function drawProject(drawing: Drawing): Entry[] {
  const { canvas, building, units } = drawing;
  drawHeading(canvas, "project");
  const parts = [
    { column: 0, span: 1 },
    { column: 1, span: 2 },
    { column: 3, span: 1 },
    { column: 4, span: canvas.width - 4 },
  ];
  const put = (row: number, part: number, value: string, style: CellStyle): void =>
    canvas.put(row, parts[part].column, { value, span: parts[part].span, style });
  const header = canvas.addRow();
  [...PROJECT_HEADER, "If blank", "What it is"].forEach((text, part) =>
    put(header, part, text, { ...STYLES.columnHeader, align: "left" }),
  );
  const [values] = tableCells(building, "project", units);
  const drawInput = inputDrawer(drawing, "project");
  return tableColumns("project").map((column, index) => {
    const area = cellArea(canvas.addRow(), parts[1].column);
    put(area.row, 0, headerOf(column, units), STYLES.rowLabel);
    drawInput({ ...area, width: parts[1].span }, 0, column, values[index]);
    put(area.row, 2, column.ifBlank ?? "needed", IF_BLANK);
    put(area.row, 3, column.param.description, STYLES.aside);
    return { table: "project", column, area };
  });
}

export function drawList(drawing: Drawing, table: ListName): Entry[] {
  const { canvas, building, units } = drawing;
  const columns = tableColumns(table);
  drawHeading(canvas, table);
  const hints = canvas.addRow();
  const header = canvas.addRow();
  columns.forEach((column, at) => {
    if (at === 0) canvas.put(hints, at, { value: "If blank:", style: { ...IF_BLANK, align: "right" } });
    else if (column.ifBlank) canvas.put(hints, at, { value: column.ifBlank, style: IF_BLANK });
    canvas.put(header, at, { value: headerOf(column, units).replace(" (", "\n("), style: STYLES.columnHeader });
  });
  const cells = tableCells(building, table, units);
  const drawInput = inputDrawer(drawing, table);
  const rows = times(cells.length + SPARE_ROWS[table], () => canvas.addRow());
  rows.forEach((row, index) =>
    columns.forEach((column, at) => drawInput(cellArea(row, at), index, column, cells[index]?.[at])),
  );
  // The gap below is taken in, so that a row inserted after the last one has its drop-downs too.
  return columns.map((column, at) => ({
    table,
    column,
    area: { row: rows[0], column: at, height: rows.length + 1, width: 1 },
  }));
}

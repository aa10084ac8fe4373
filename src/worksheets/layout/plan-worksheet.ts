import { times } from "../../core/numerics";
import { freeSheetNames } from "../address";
import type { Sheet, Worksheet, WorksheetRequest } from "../description";
import { prepare } from "../engine/inputs";
import type { SheetPlan } from "../plan";
import { drawChart, drawSection, drawTable } from "./blocks";
import { drawOrigin, drawRemarks } from "./building-lines";
import { LinkedInputs } from "./building-link";
import { Canvas } from "./canvas";
import type { Drawing, SheetDrawing } from "./drawing";
import { STAMP_PREFIX, WORKSHEET_FORMAT, type Stamp } from "./stamp";
import { STYLES } from "./theme";
import { drawTitleBlock } from "./title-block";

const LABEL_WIDTH = 36;
const VALUE_WIDTH = 12.5;
const FEWEST_COLUMNS = 9;

function columnWidths(sheet: Sheet): number[] {
  const tables = sheet.blocks.filter((block) => block.kind === "table");
  const count = Math.max(
    FEWEST_COLUMNS,
    ...tables.map(({ columns, rows }) => columns.length + (typeof rows === "number" ? 0 : 1)),
  );
  return times(count, (column) => (column === 0 ? LABEL_WIDTH : VALUE_WIDTH));
}

function drawStamp({ canvas, calculation, sheet, request, tabs, links, rowIds }: SheetDrawing, column: number): void {
  const { worksheet, units, counts } = calculation.model;
  const ranges = Object.fromEntries(
    [...links].map(([{ key }, link]) => [key, { sheet: link.sheet, address: link.address }]),
  );
  const stamp: Stamp = {
    format: WORKSHEET_FORMAT,
    worksheet: worksheet.id,
    sheet: sheet.id,
    units,
    form: request.form,
    counts,
    column,
    tabs,
    ranges,
  };
  canvas.putHidden(0, column, STAMP_PREFIX + JSON.stringify(stamp));
  for (const [row, ids] of rowIds) canvas.putHidden(row, column, ids.join(","));
}

/** Lays out a sheet's rows, and returns the work that finishes it once every sheet has been filled in. */
function drawSheet(shared: Drawing, sheet: Sheet): () => SheetPlan {
  const canvas = new Canvas(columnWidths(sheet));
  const drawing: SheetDrawing = { ...shared, sheet, canvas, rowIds: new Map(), messages: [] };
  shared.canvases.set(sheet, canvas);
  const stampColumn = canvas.addHiddenColumn();
  const completeTitleBlock = drawTitleBlock(drawing);
  drawOrigin(drawing);
  for (const block of sheet.blocks) {
    if (block.kind === "section") drawSection(drawing, block);
    else if (block.kind === "table") drawTable(drawing, block);
    else drawChart(drawing, block);
  }
  drawRemarks(drawing);
  canvas.block("Sources");
  for (const source of sheet.sources) canvas.paragraph(source, STYLES.aside);
  canvas.paragraph(`Made with Sunsheet. Worksheet ${sheet.id}, format ${WORKSHEET_FORMAT}.`, STYLES.aside);
  drawStamp(drawing, stampColumn);
  return () => {
    completeTitleBlock();
    return canvas.finish(shared.tabs[sheet.id]);
  };
}

/** The sheets of a worksheet, ready for a host to draw, under names that are not among `takenNames`. */
export function planWorksheet(
  worksheet: Worksheet,
  request: WorksheetRequest,
  takenNames: readonly string[] = [],
): SheetPlan[] {
  const prepared = prepare(worksheet, request);
  const { calculation, links } = prepared;
  const { sheets } = calculation.model;
  const names = freeSheetNames(
    sheets.map(({ name }) => name),
    takenNames,
  );
  const tabs = Object.fromEntries(sheets.map(({ id }, index) => [id, names[index]]));
  const link = request.form === "live" ? request.building?.link : undefined;
  const linked = link && new LinkedInputs(link, request, prepared, tabs);
  const drawing: Drawing = {
    request,
    calculation,
    links,
    linked,
    tabs,
    canvases: new Map(),
    numberColumns: new Map(),
    origins: new Map(),
    later: [],
  };
  const finishers = sheets.map((sheet) => drawSheet(drawing, sheet));
  for (const work of drawing.later) work();
  return finishers.map((finish) => finish());
}

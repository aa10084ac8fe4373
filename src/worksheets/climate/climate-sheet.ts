import type { Climate } from "../../core/climate";
import { times } from "../../core/numerics";
import { withUnit, type UnitSystem } from "../../core/units";
import type { Grid } from "../../functions/boundary";
import { calculations } from "../../functions/catalogue";
import { MONTHLY } from "../../functions/climate/table/fields";
import { climateBlocks, type TableBlock, type TableDetail } from "../../functions/climate/table/write";
import { address, freeSheetNames, onSheet } from "../address";
import type { LinkedRange, Worksheet, WorksheetRequest } from "../description";
import { planWorksheet } from "../layout";
import { Canvas } from "../layout/canvas";
import { fixedFormat, SERIES_COLORS, STYLES, WARNING } from "../layout/theme";
import { STANDARD_BASE_WORDS } from "../passive-solar/common";
import type { Area, SheetPlan } from "../plan";
import { drawBlock, type DrawnSeries } from "./blocks";
import { climateLink, TABLE_WIDTH } from "./link";

export interface ClimateSheetRequest {
  /** Left out for a blank sheet. */
  readonly climate?: Climate;
  readonly units: UnitSystem;
  /** "days" by default. Hours make every look-up on the sheet slower, and only the simulation uses them. */
  readonly detail?: TableDetail;
  /** What the import found, to be kept with the figures. */
  readonly notes?: readonly string[];
  readonly warnings?: readonly string[];
  /** Leaves out the cells that call Sunsheet, for a workbook that must do without it. */
  readonly portable?: boolean;
}

interface ClimateSheet {
  readonly plan: SheetPlan;
  /** For a worksheet's `ranges`, as its site. */
  readonly link: LinkedRange;
}

const COLUMN_WIDTHS = [24, ...times(TABLE_WIDTH - 2, () => 12), 20];
const CHART_ROWS = 13;
const CHECKED = ["HS", "TA", "DD"] as const;

function drawCharts(canvas: Canvas, months: DrawnSeries, units: UnitSystem): void {
  canvas.block();
  const row = canvas.height;
  times(CHART_ROWS, () => canvas.addRow());
  const chart = (key: "HS" | "TA", title: string, column: number, width: number, color: string): void =>
    void canvas.charts.push({
      type: key === "HS" ? "column" : "line",
      title,
      xTitle: "Month",
      yTitle: withUnit(key, MONTHLY[key].quantity, units),
      area: { row, column, height: CHART_ROWS, width },
      series: [{ label: key, x: months.label, y: months[key], color }],
    });
  chart("HS", "Daily sun on the ground", 0, 5, SERIES_COLORS[0]);
  chart("TA", "Mean temperature", 5, 6, SERIES_COLORS[1]);
}

/** The year's figures as the functions read them from the table, so that an edit or a mistake shows at once. */
function drawCheck(canvas: Canvas, row: number, table: Area, sun: Area, cells: Grid, units: UnitSystem): void {
  const isEmpty = times(12, (month) => cells[sun.row - table.row + month][sun.column]).every((cell) => cell === null);
  canvas.put(row, 0, { value: "The year, as Sunsheet reads it", style: { ...STYLES.text, bold: true } });
  const labels = { HS: "Mean HS", TA: "Mean TA", DD: `DD, base ${STANDARD_BASE_WORDS[units]}` };
  CHECKED.forEach((key, index) => {
    const { quantity } = MONTHLY[key];
    const column = 1 + 3 * index;
    const label = withUnit(labels[key], quantity, units);
    canvas.put(row, column, { value: `${label} `, span: 2, style: { ...STYLES.aside, align: "right", wrap: false } });
    canvas.put(row, column + 2, {
      formula: `IF(COUNTA(${address(sun, true)})=0,"",CLIMATE.VALUE(${address(table, true)},"${key}","${units}"))`,
      value: isEmpty ? "" : (calculations.call("CLIMATE.VALUE", cells, key, units) as number),
      style: { ...STYLES.lookUp, numberFormat: fixedFormat(quantity?.decimals[units] ?? 0) },
    });
  });
}

function cellsOf({ cells }: SheetPlan, table: Area): Grid {
  const grid = times(table.height, () => times<Grid[number][number]>(table.width, () => null));
  for (const { row, column, value } of cells) {
    if (row >= table.row && value !== undefined && typeof value !== "object") grid[row - table.row][column] = value;
  }
  return grid;
}

const isLong = ({ series }: TableBlock): boolean => series[0].cells.length > 12;

/** A climate table on a sheet of its own, under a name that is not among `takenNames`. */
export function planClimateSheet(request: ClimateSheetRequest, takenNames: readonly string[] = []): ClimateSheet {
  const { climate, units, detail = "days", notes = [], warnings = [] } = request;
  const [name] = freeSheetNames(["Climate"], takenNames);
  const canvas = new Canvas(COLUMN_WIDTHS);
  canvas.paragraph(climate ? `Climate: ${climate.site.name}` : "Climate", STYLES.title);
  const usageRow = canvas.addRow();
  for (const note of notes) canvas.paragraph(note, STYLES.aside);
  for (const warning of warnings) canvas.paragraph(`${WARNING} ${warning}`, STYLES.notice);
  const checkRow = request.portable ? undefined : (canvas.block(), canvas.addRow());

  const top = canvas.height + 1;
  let printedRows: number | undefined;
  let months: DrawnSeries = {};
  for (const block of climateBlocks(climate, units, detail)) {
    if (isLong(block)) printedRows ??= canvas.height;
    const drawn = drawBlock(canvas, block, units);
    if (block.id !== "months") continue;
    months = drawn;
    drawCharts(canvas, months, units);
  }
  const table = { row: top, column: 0, height: canvas.height - top, width: TABLE_WIDTH };
  const usage =
    `Use ${onSheet(name, address(table, true))} as the location of any Sunsheet function, or choose this sheet as the ` +
    "site in the pane. The workbook then holds all the weather that it needs.";
  canvas.put(usageRow, 0, { value: usage, span: TABLE_WIDTH, style: STYLES.text });
  const cells = cellsOf(canvas.finish(name), table);
  if (checkRow !== undefined) drawCheck(canvas, checkRow, table, months.HS, cells, units);

  const plan = canvas.finish(name);
  const height = printedRows ?? plan.print.area.height;
  const print = {
    ...plan.print,
    area: { ...plan.print.area, height },
    pageBreaks: plan.print.pageBreaks.filter((row) => row < height),
  };
  return { plan: { ...plan, print }, link: climateLink(name, table, cells) };
}

/** For a file of its own: a worksheet's sheets, and after them the climate sheet that is their site. */
export function planWithClimate(
  worksheet: Worksheet,
  request: WorksheetRequest,
  weather: Omit<ClimateSheetRequest, "units" | "portable">,
): SheetPlan[] {
  const { plan, link } = planClimateSheet({ ...weather, units: request.units, portable: request.form !== "live" });
  return [...planWorksheet(worksheet, { ...request, ranges: { site: link } }, [plan.name]), plan];
}

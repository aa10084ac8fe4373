import { LIST_NAMES, type Building, type ListName, type Remark } from "../../core/building";
import { times } from "../../core/numerics";
import type { UnitSystem } from "../../core/units";
import type { Cell } from "../../functions/boundary";
import { BUILDING_END, BUILDING_STAMP } from "../../functions/building/format";
import { freeSheetNames } from "../address";
import { planClimateSheet, type ClimateSheetRequest } from "../climate/climate-sheet";
import type { LinkedRange } from "../description";
import { Canvas } from "../layout/canvas";
import { STYLES } from "../layout/theme";
import type { SheetPlan } from "../plan";
import { drawCheck, TOP_LINES } from "./check-lines";
import { buildingLink } from "./find";
import { ASSUMED_FILL, drawList, drawProject } from "./tables";
import { addValidations } from "./validations";

export interface BuildingSheetRequest {
  readonly building: Building;
  /** The building's own by default. */
  readonly units?: UnitSystem;
  /** What was assumed in making the building. Each is said above the tables, and its cells are marked. */
  readonly assumed?: readonly Remark[];
}

export interface PlannedBuilding {
  readonly plan: SheetPlan;
  /** The tables, for a worksheet that follows them. */
  readonly link: LinkedRange;
}

/** Names stand in the first five columns, and figures in the rest. The Windows table fills them all. */
const COLUMN_WIDTHS = [27, 20, 13, 14, 13, ...times(13, () => 10)];

/** As many as a laptop shows beside the pane. */
const COLUMNS_IN_VIEW = 9;

/** Tables grow, so pages are broken only between subjects. */
const PAGE_STARTS: readonly ListName[] = ["rooms", "constructions"];

const USAGE =
  "Type in the yellow cells, and insert or delete rows as you need. The pane and every worksheet made from this building follow. " +
  "A number is in the unit that its header names. A blank takes the value in grey beside or above it, and the list at the foot gives each one.";

function cellsOf({ cells, rowHeights }: SheetPlan): Cell[][] {
  const grid = times(rowHeights.length, () => times<Cell>(COLUMN_WIDTHS.length, () => null));
  for (const { row, column, value } of cells) if (typeof value !== "object") grid[row][column] = value ?? null;
  return grid;
}

/** A building on a sheet of its own, under a name that is not among `takenNames`. */
export function planBuildingSheet(request: BuildingSheetRequest, takenNames: readonly string[] = []): PlannedBuilding {
  const { units = request.building.project.units ?? "IP", assumed = [] } = request;
  const building = { ...request.building, project: { ...request.building.project, units } };
  const [name] = freeSheetNames(["Building"], takenNames);
  const canvas = new Canvas(COLUMN_WIDTHS);
  canvas.paragraph("Building", STYLES.title);
  canvas.put(canvas.addRow(), 0, { value: USAGE, style: STYLES.text, span: COLUMNS_IN_VIEW });
  canvas.block();
  for (const { text } of assumed) canvas.paragraph(`Assumed: ${text}`, { ...STYLES.notice, fill: ASSUMED_FILL });
  const [checkRow] = times(TOP_LINES, () => canvas.addRow(14));

  canvas.paragraph(BUILDING_STAMP, { ...STYLES.aside, size: 8, align: "right" });
  const drawing = { canvas, building, units, assumed: assumed.flatMap(({ fields }) => fields) };
  const entries = drawProject(drawing);
  const pageBreaks: number[] = [];
  for (const table of LIST_NAMES) {
    if (PAGE_STARTS.includes(table)) pageBreaks.push(canvas.height);
    entries.push(...drawList(drawing, table));
  }
  canvas.addRow(8);
  canvas.paragraph(BUILDING_END, { ...STYLES.aside, size: 8, fill: STYLES.columnHeader.fill });

  const link = buildingLink(name, cellsOf(canvas.finish(name)), canvas.width);
  pageBreaks.push(canvas.height);
  drawCheck(canvas, checkRow, link);
  const printed = { ...canvas.finish(name).print, pageBreaks };
  addValidations(canvas, entries, building, units, canvas.height);
  return { plan: { ...canvas.finish(name), print: printed }, link };
}

/** For a file of its own: the Building sheet, and after it the climate sheet that is its site. */
export function planBuildingWithClimate(
  request: BuildingSheetRequest,
  weather: Omit<ClimateSheetRequest, "units">,
  takenNames: readonly string[] = [],
): { building: PlannedBuilding; climate: ReturnType<typeof planClimateSheet> } {
  const { project } = request.building;
  const climate = planClimateSheet({ ...weather, units: request.units ?? project.units ?? "IP" }, takenNames);
  const site = { site: undefined, climateSheet: climate.plan.name };
  const building = { ...request.building, project: { ...project, ...site } };
  return { building: planBuildingSheet({ ...request, building }, takenNames), climate };
}

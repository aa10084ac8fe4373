import { checkBuilding, EMPTY_BUILDING, inSheetOrder, LIST_NAMES, TABLE_TITLES } from "../../../core/building";
import type { Building, CheckedBuilding, ProjectRow, TableName } from "../../../core/building";
import type { Climate } from "../../../core/climate";
import { untraced } from "../../../core/trace";
import type { UnitSystem } from "../../../core/units";
import { isEmpty, type Grid } from "../../boundary";
import { BUILDING_FORMAT, formatIn, marksIn } from "../format";
import { layoutOf } from "./headers";
import { placed, type BuildingLayout, type PlacedProblem, type TableLayout } from "./layout";
import { sectionsIn } from "./sections";
import { priceErrors, unitsOfHeaders, unitWarnings } from "./units";
import { faultProblems, readRows, type Fault } from "./values";

/** A building as its cells give it. */
export interface WrittenCells {
  /** A cell that could not be read is blank here, so do not calculate with it while there are errors. */
  readonly building: Building;
  readonly layout: BuildingLayout;
  /** Those of the tables' own numbers. The project's are those of results. */
  readonly units: UnitSystem;
  readonly problems: readonly PlacedProblem[];
}

export interface BuildingReading extends WrittenCells, Omit<CheckedBuilding, "problems"> {}

const MOST_BUILDING_ROWS = 20_000;

/** Why no part of these cells can be read, if that is so. */
function refusalOf(grid: Grid, stamp: number, height: number): string | undefined {
  const format = grid[stamp]?.map(formatIn).find(Boolean) ?? BUILDING_FORMAT;
  if (format > BUILDING_FORMAT) {
    return `This building is in format ${format}, from a later Sunsheet. This one reads format ${BUILDING_FORMAT}: update it.`;
  }
  if (height > MOST_BUILDING_ROWS) return `The building has ${height} rows. The limit is ${MOST_BUILDING_ROWS}.`;
  // Every building has empty cells, beside its headings if nowhere else.
  if (!grid.some((cells) => cells.some(isEmpty)) && grid.some((cells) => cells.includes(0))) {
    return 'Excel passed the building\'s empty cells as 0, so a blank cannot be told from a zero. Pass IF(range="","",range) in place of the range.';
  }
  return undefined;
}

const wholeProblem = (severity: PlacedProblem["severity"], message: string): PlacedProblem => ({
  severity,
  table: "project",
  message,
});

function readCells(grid: Grid): WrittenCells {
  const { stamp, end } = marksIn(grid);
  const stop = end >= 0 ? end : grid.findLastIndex((cells) => !cells.every(isEmpty)) + 1;
  const refusal = refusalOf(grid, stamp, stop - stamp);
  const sections = refusal ? [] : sectionsIn(grid, stamp + 1, stop);
  if (sections.length === 0) {
    const message =
      refusal ??
      "These cells hold no building. It needs the headings Project, Rooms and Surfaces, each above its table.";
    return { building: EMPTY_BUILDING, layout: {}, units: "IP", problems: [wholeProblem("error", message)] };
  }

  const problems: PlacedProblem[] = [];
  if (stamp >= 0 && end < 0) {
    problems.push(
      wholeProblem("warning", 'The line "End of the building" is missing, so rows may have been left out.'),
    );
  }
  const layout: Partial<Record<TableName, TableLayout>> = {};
  for (const section of sections) {
    const { table, heading } = section;
    if (!layout[table]) layout[table] = layoutOf(grid, section, problems);
    else
      problems.push({
        ...heading,
        severity: "error",
        table,
        message: `${TABLE_TITLES[table]}: There are two such tables. Put their rows in one.`,
      });
  }

  const stated = (readRows(grid, layout, "project", "IP", [])[0] as ProjectRow | undefined)?.units;
  const units = unitsOfHeaders(layout) ?? stated ?? "IP";
  const faults: Fault[] = [];
  const building = {
    project: { units, ...readRows(grid, layout, "project", units, faults)[0] },
    ...Object.fromEntries(LIST_NAMES.map((table) => [table, readRows(grid, layout, table, units, faults)])),
  } as Building;
  return {
    building,
    layout,
    units,
    problems: [
      ...problems,
      ...unitWarnings(layout, stated),
      ...priceErrors(layout, building.project),
      ...faultProblems(building, faults),
    ],
  };
}

/** The tables alone, not yet checked as a whole. It never throws: what cannot be read is among its problems. */
export function readBuildingCells(grid: Grid): WrittenCells {
  return untraced(() => readCells(grid));
}

/** Adds the check of the whole. `climate` stands in for the project's site. */
export function checkCells(cells: WrittenCells, climate?: Climate): BuildingReading {
  const { building, layout, problems: own } = cells;
  if (Object.keys(layout).length === 0) return { ...cells, rows: [] };
  const { problems, rows, resolved } = checkBuilding(building, climate);
  const errors = own.filter(({ severity }) => severity === "error");
  // A cell that could not be read is blank to the check, which would then complain of its row again.
  const subject = ({ table, index, key }: PlacedProblem): string =>
    `${table} ${index} ${table === "project" ? key : ""}`;
  const faulty = new Set(errors.filter(({ index }) => index !== undefined).map(subject));
  const all = [...own, ...problems.filter((problem) => !faulty.has(subject(problem)))];
  return {
    ...cells,
    problems: inSheetOrder(all.map((problem) => placed(problem, layout))),
    rows,
    resolved: errors.length > 0 ? undefined : resolved,
  };
}

/** Reads a building's tables and checks them. It never throws. `climate` stands in for the project's site. */
export function readBuilding(grid: Grid, climate?: Climate): BuildingReading {
  return checkCells(readBuildingCells(grid), climate);
}

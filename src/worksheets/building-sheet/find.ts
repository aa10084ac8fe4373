import { errorOf, type ResolvedBuilding } from "../../core/building";
import type { Climate } from "../../core/climate";
import { InputError } from "../../core/errors";
import { listed, nameKey, quoted } from "../../core/names";
import { times } from "../../core/numerics";
import type { Grid } from "../../functions/boundary";
import { isStamp, marksIn } from "../../functions/building/format";
import { checkCells, readBuildingCells, type BuildingReading } from "../../functions/building/read";
import type { PlacedProblem } from "../../functions/building/read/layout";
import { sectionsIn } from "../../functions/building/read/sections";
import { location } from "../../functions/climate/location";
import { address, cellArea } from "../address";
import type { CellBlock } from "../cell-block";
import { linkedClimate } from "../climate/link";
import type { LinkedRange } from "../description";

/** A Building sheet as it now stands. Every position is the sheet's own. */
export interface BuildingSheet extends BuildingReading {
  /** From the stamp to the end of the tables. */
  readonly range: LinkedRange;
  /** The climate table that the project names, where it was found. */
  readonly climateRange?: LinkedRange;
}

/** The stamp stands within this much of a Building sheet's top left, with room for a user's own rows above it. */
export const BUILDING_CORNER = { height: 40, width: 4 } as const;

/** Whatever the sheet is called. Its corner is enough. */
export function isBuildingSheet({ values }: CellBlock): boolean {
  return values.some((cells) => cells.some(isStamp));
}

/** The cells from A1, so that positions among them are the sheet's. */
function fromTopLeft({ row, column, values }: CellBlock): Grid {
  const margin = times(column, () => null);
  const emptyRow = times(column + (values[0]?.length ?? 1), () => null);
  return [...times(row, () => emptyRow), ...values.map((cells) => [...margin, ...cells])];
}

export function buildingLink(sheet: string, grid: Grid, width: number): LinkedRange {
  const { stamp, end } = marksIn(grid);
  const row = Math.max(0, stamp);
  const cells = grid
    .slice(row, end >= 0 ? end + 1 : undefined)
    .map((cells) => times(width, (column) => cells[column] ?? null));
  return {
    sheet,
    address: address({ row, column: 0, height: cells.length, width }, true),
    cells,
    label: `Sheet ${sheet}`,
  };
}

function climateOn(
  name: string,
  sheets: readonly CellBlock[],
  reading: Pick<BuildingReading, "units">,
): { link: LinkedRange; climate: Climate } {
  const block =
    sheets.find(({ sheet }) => sheet.toLowerCase() === name.toLowerCase()) ??
    sheets.find(({ sheet }) => nameKey(sheet) === nameKey(name));
  const link = block && linkedClimate(block);
  if (link)
    return {
      link,
      climate: location.read(link.cells, { name: `The sheet ${quoted(link.sheet)}`, units: reading.units }),
    };
  const others = sheets.filter(linkedClimate).map(({ sheet }) => quoted(sheet));
  const advice = others.length > 0 ? `The climate is on ${listed(others)}.` : "Clear it to use the station in Site.";
  throw new InputError(`Climate sheet is ${quoted(name)}, but no sheet of that name holds a climate table. ${advice}`);
}

/** The sheet that a Building sheet's climate is on, which a host must read too. */
export function climateSheetOf(block: CellBlock): string | undefined {
  return readBuildingCells(fromTopLeft(block)).building.project.climateSheet;
}

/** It never throws. `sheets` are the workbook's others, or at least the one that `climateSheetOf` names. */
export function readBuildingSheet(block: CellBlock, sheets: readonly CellBlock[] = []): BuildingSheet {
  const grid = fromTopLeft(block);
  const cells = readBuildingCells(grid);
  const columns = Object.values(cells.layout).flatMap(({ fields }) =>
    Object.values(fields).map(({ column }) => column),
  );
  const range = buildingLink(block.sheet, grid, 1 + Math.max(1, ...columns));
  const { climateSheet } = cells.building.project;
  if (climateSheet === undefined) return { ...checkCells(cells), range };
  try {
    const { link, climate } = climateOn(climateSheet, sheets, cells);
    return { ...checkCells(cells, climate), range, climateRange: link };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const message = `Project: ${error.messageIn(cells.units)}`;
    const problem: PlacedProblem = { severity: "error", table: "project", index: 0, key: "climateSheet", message };
    return { ...checkCells({ ...cells, problems: [...cells.problems, problem] }), range };
  }
}

/** A problem's message, with its cell. */
export function problemText({ message, row, column }: PlacedProblem): string {
  return row === undefined || column === undefined ? message : `${address(cellArea(row, column))}: ${message}`;
}

function hasTables({ values }: CellBlock): boolean {
  return sectionsIn(values, 0, values.length).some(({ table }) => table === "rooms");
}

/** The one building of a workbook, whole. Throws InputError where there is none, there are several, or it has errors. */
export function workbookBuilding(
  sheets: readonly CellBlock[],
): BuildingSheet & { readonly resolved: ResolvedBuilding } {
  const stamped = sheets.filter(isBuildingSheet);
  const found = stamped.length > 0 ? stamped : sheets.filter(hasTables);
  if (found.length === 0)
    throw new InputError('It has no Building sheet. "sunsheet building --example house" writes one to start from.');
  if (found.length > 1) {
    throw new InputError(
      `It has ${found.length} Building sheets: ${listed(
        found.map(({ sheet }) => quoted(sheet)),
        "and",
      )}. Keep one in a workbook.`,
    );
  }
  const read = readBuildingSheet(found[0], sheets);
  const { resolved, problems } = read;
  if (resolved) return { ...read, resolved };
  throw errorOf(problems.map((problem) => ({ ...problem, message: problemText(problem) })));
}

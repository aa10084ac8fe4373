import { TABLE_NAMES, TABLE_TITLES, type TableName } from "../../../core/building";
import { lazy } from "../../../core/cache";
import { nameKey } from "../../../core/names";
import { fieldMatcher, isEmpty, type Cell, type FieldMatch, type Grid } from "../../boundary";
import { tableColumns } from "../columns";
import type { Position } from "./layout";

// The tables stand one under another, in any order. Each starts at a heading that has its header a few rows below.

export interface Section {
  readonly table: TableName;
  readonly heading: Position;
  /** For the project, the row before its first label. */
  readonly headerRow: number;
  /** The row after its last. */
  readonly end: number;
}

const HEADER_WITHIN = 8;

const matchers = lazy(() =>
  Object.fromEntries(
    TABLE_NAMES.map((table) => [
      table,
      fieldMatcher(Object.fromEntries(tableColumns(table).map(({ key, param }) => [key, param]))),
    ]),
  ),
);

export function matchLabel(table: TableName, cell: Cell): FieldMatch | undefined {
  return matchers()[table](cell);
}

export function labelCount(table: TableName, cells: readonly Cell[]): number {
  return new Set(cells.flatMap((cell) => matchLabel(table, cell)?.key ?? [])).size;
}

const tablesByTitle = lazy(() => new Map(TABLE_NAMES.map((table) => [nameKey(TABLE_TITLES[table]), table])));
const filledIn = (cells: readonly Cell[]): Cell[] => cells.filter((cell) => !isEmpty(cell));

function titleIn(cells: readonly Cell[]): TableName | undefined {
  const first = cells.find((cell) => !isEmpty(cell));
  return typeof first === "string" && first.length < 30 ? tablesByTitle().get(nameKey(first)) : undefined;
}

/** A glazing may be called "Windows", so a title is a heading only where its header follows. */
function headerBelow(grid: Grid, table: TableName, row: number, end: number): number | undefined {
  const isAlone = filledIn(grid[row]).length === 1;
  let best: { row: number; count: number } | undefined;
  for (let below = row + 1; below < Math.min(end, row + 1 + HEADER_WITHIN); below++) {
    const filled = filledIn(grid[below]);
    if (filled.length === 1 && titleIn(filled)) break;
    if (table === "project") {
      const labelled = grid.slice(below, below + HEADER_WITHIN).filter((cells) => labelCount(table, cells) > 0);
      if (labelCount(table, filled) > 0 && (isAlone || labelled.length > HEADER_WITHIN / 2)) return below - 1;
      continue;
    }
    const count = labelCount(table, filled);
    const isHeader = isAlone ? count >= 2 : count >= 3 && 2 * count > filled.length;
    if (isHeader && count > (best?.count ?? 0)) best = { row: below, count };
  }
  return best?.row;
}

/** Between the rows `start` and `end`. */
export function sectionsIn(grid: Grid, start: number, end: number): Section[] {
  const found: Omit<Section, "end">[] = [];
  for (let row = start; row < end; row++) {
    const table = titleIn(grid[row]);
    const headerRow = table && headerBelow(grid, table, row, end);
    if (!table || headerRow === undefined) continue;
    found.push({ table, heading: { row, column: grid[row].findIndex((cell) => !isEmpty(cell)) }, headerRow });
    row = headerRow;
  }
  return found.map((section, index) => ({ ...section, end: found[index + 1]?.heading.row ?? end }));
}

import type { Problem, TableName } from "../../../core/building";
import type { Unit } from "../../../core/units";

// Where the parts of a building stand among the cells. Rows and columns count from 0.

export interface Position {
  readonly row: number;
  readonly column: number;
}

/** A column that was found, or a row of the Project table. */
export interface FoundField {
  readonly column: number;
  /** Set in the Project table, where each field has a row of its own. */
  readonly row?: number;
  /** The header or label, as it was typed. */
  readonly label: string;
  /** That of its numbers. */
  readonly unit?: Unit;
}

export interface TableLayout {
  readonly heading: Position;
  readonly headerRow: number;
  /** By key. A column that the user deleted is missing. */
  readonly fields: Readonly<Record<string, FoundField>>;
  /** The row of each of the table's entries, in order. */
  readonly rows: readonly number[];
  /** The empty rows after the last entry that may be typed in. */
  readonly spareRows: readonly number[];
}

/** A table that the user deleted is missing. */
export type BuildingLayout = Readonly<Partial<Record<TableName, TableLayout>>>;

/** A problem, with its cell where it has one. */
export type PlacedProblem = Problem & Partial<Position>;

/** The cell that holds one field. `index` is 0 for the project. */
export function cellOf(
  layout: BuildingLayout,
  table: TableName,
  index: number,
  key: string,
): (FoundField & Position) | undefined {
  const field = layout[table]?.fields[key];
  const row = field?.row ?? layout[table]?.rows[index];
  return field && row !== undefined ? { ...field, row } : undefined;
}

export function placed(problem: PlacedProblem, layout: BuildingLayout): PlacedProblem {
  const { table, index, key } = problem;
  const found = layout[table];
  if (problem.row !== undefined || !found) return problem;
  const cell = index !== undefined && key !== undefined ? cellOf(layout, table, index, key) : undefined;
  const row = cell?.row ?? (index === undefined ? undefined : found.rows[index]) ?? found.heading.row;
  return { ...problem, row, column: cell?.column ?? found.heading.column };
}

import { rowKey, rowNames, type TableName } from "../../core/building";
import type { Cell } from "../../functions/boundary";
import type { Position } from "../../functions/building/read/layout";
import type { BuildingSheet } from "../../worksheets/building-sheet";
import type { CellBlock } from "../../worksheets/cell-block";

/** The Building sheet as it was last read. */
export interface OpenBuilding extends BuildingSheet {
  readonly block: CellBlock;
}

/** One row of a table. The project is a table of one row. */
export interface RowId {
  readonly table: TableName;
  readonly index: number;
  /** By which the row is found again, if the sheet has changed since it was shown. */
  readonly name: string;
  /** How many rows the table had. */
  readonly among: number;
}

export const PROJECT_ROW: RowId = { table: "project", index: 0, name: "Project", among: 1 };

export function rowIds({ building }: BuildingSheet, table: TableName): RowId[] {
  return rowNames(building, table).map((name, index, { length }) => ({ table, index, name, among: length }));
}

/** `wanted`, with a number after it where a row of the table has that name already. */
export function freeName({ building }: BuildingSheet, table: TableName, wanted: string): string {
  const taken = new Set(rowNames(building, table).map(rowKey));
  for (let copy = 1; ; copy++) {
    const name = copy === 1 ? wanted : `${wanted} ${copy}`;
    if (!taken.has(rowKey(name))) return name;
  }
}

export interface Contents {
  readonly value: Cell;
  readonly formula: string | null;
}

export function contentsAt(block: CellBlock, { row, column }: Position): Contents {
  return {
    value: block.values[row - block.row]?.[column - block.column] ?? null,
    formula: block.formulas[row - block.row]?.[column - block.column] ?? null,
  };
}

/** The cells of a row of the sheet that hold anything. */
export function filledCells(block: CellBlock, row: number): (Position & Contents)[] {
  return (block.values[row - block.row] ?? [])
    .map((_, offset) => ({ row, column: block.column + offset }))
    .map((position) => ({ ...position, ...contentsAt(block, position) }))
    .filter(({ value, formula }) => value !== null || formula !== null);
}

/** A row's formulas, and whatever stands outside its table's columns: all that the pane does not show. */
export function usersOwnCells({ block, layout }: OpenBuilding, { table, index }: RowId): (Position & Contents)[] {
  const found = layout[table];
  if (!found) return [];
  const known = Object.values(found.fields).map(({ column }) => column);
  return filledCells(block, found.rows[index]).filter(
    ({ column, formula }) => formula !== null || !known.includes(column),
  );
}

import { rowNames, TABLE_TITLES, type ListName, type TableName } from "../../core/building";
import { InputError } from "../../core/errors";
import { quoted } from "../../core/names";
import type { Cell } from "../../functions/boundary";
import { tableColumns } from "../../functions/building/columns";
import { cellOf, type FoundField } from "../../functions/building/read/layout";
import type { CellEntry, Workbook } from "../../hosts/workbook";
import { address, cellArea } from "../../worksheets/address";
import { contentsAt, filledCells, type OpenBuilding, type RowId } from "./open-building";
import { referencesTo } from "./references";

/** One change to the Building sheet, which it is given as it stands at that moment. */
export type Edit = (open: OpenBuilding, workbook: Workbook) => Promise<void>;

/** By key. A figure is in the core's units, anything else is as it would be typed, and null empties the cell. */
export type FieldValues = Readonly<Record<string, Cell>>;

function asCell({ units }: OpenBuilding, table: TableName, key: string, field: FoundField, value: Cell): Cell {
  const column = tableColumns(table).find((each) => each.key === key);
  if (!column?.bounds || typeof value !== "number") return value;
  return column.write(value, { units, unit: field.unit, label: field.label });
}

export function missingField(table: TableName, key: string): string {
  const label = tableColumns(table).find((each) => each.key === key)?.label ?? key;
  const part = table === "project" ? "row" : "column";
  return `The ${TABLE_TITLES[table]} table has no ${part} ${quoted(label)}. Add it to the sheet.`;
}

/** `mayBeRenamed` is for a field that was filled in while the row's new name was still on its way to the sheet. */
function indexNow({ building }: OpenBuilding, { table, index, name, among }: RowId, mayBeRenamed = false): number {
  const names = rowNames(building, table);
  const found = names[index] === name ? index : names.indexOf(name);
  if (found >= 0) return found;
  if (mayBeRenamed && names.length === among) return index;
  throw new InputError(`The ${TABLE_TITLES[table]} table has no row ${quoted(name)} any more, so nothing was changed.`);
}

/** Writes only the cells that differ. A formula is kept, unless it is the one that the user agreed to replace. */
export function setFields(row: RowId, values: FieldValues, replacedFormula?: string): Edit {
  return async (open, workbook) => {
    const index = indexNow(open, row, true);
    const entries = Object.entries(values).flatMap(([key, given]): CellEntry[] => {
      const place = cellOf(open.layout, row.table, index, key);
      if (!place && given === null) return [];
      if (!place) throw new InputError(missingField(row.table, key));
      const value = asCell(open, row.table, key, place, given);
      const { value: before, formula } = contentsAt(open.block, place);
      if (value === before && formula !== replacedFormula) return [];
      if (formula === null || formula === replacedFormula) return [{ row: place.row, column: place.column, value }];
      const cell = address(cellArea(place.row, place.column));
      throw new InputError(
        `Cell ${cell} of ${open.block.sheet} holds a formula, so nothing was changed. Change it there.`,
      );
    });
    if (entries.length > 0) await workbook.writeCells(open.block.sheet, entries);
  };
}

/** Puts rows before the one at `before`, or else at the table's end. */
export function addRows(table: ListName, rows: readonly FieldValues[], before?: number): Edit {
  return async (open, workbook) => {
    const { block } = open;
    const found = open.layout[table];
    if (!found) throw new InputError(`The sheet ${block.sheet} has no ${TABLE_TITLES[table]} table.`);
    const end = (found.rows.at(-1) ?? found.headerRow) + 1;
    const first = found.rows[before ?? found.rows.length] ?? end;
    const entries = rows.flatMap((values, offset) =>
      Object.entries(values).flatMap(([key, value]) => {
        if (value === null) return [];
        const field = found.fields[key];
        if (!field) throw new InputError(missingField(table, key));
        return { row: first + offset, column: field.column, value: asCell(open, table, key, field, value) };
      }),
    );
    let free = 0;
    while (found.spareRows.includes(first + free) && filledCells(block, first + free).length === 0) free++;
    // Where there were empty rows for the user to type in, one is left.
    const needed = free === 0 ? rows.length : rows.length + 1 - free;
    if (needed > 0) await workbook.insertRows(block.sheet, first + free, needed);
    await workbook.writeCells(block.sheet, entries);
  };
}

/** Deletes the whole row of the sheet, so ask first. */
export function removeRow(row: RowId): Edit {
  return async (open, workbook) => {
    const at = open.layout[row.table]?.rows[indexNow(open, row)];
    if (at !== undefined) await workbook.deleteRows(open.block.sheet, at, 1);
  };
}

/** Puts a row's new name in every cell that still has its old one. A formula there is the user's to change. */
export function followRename(table: TableName, oldName: string, name: string): Edit {
  return (open, workbook) => {
    const places = referencesTo(open, table, oldName).flatMap(
      ({ row, key }) => cellOf(open.layout, row.table, row.index, key) ?? [],
    );
    const constants = places.filter((place) => contentsAt(open.block, place).formula === null);
    return workbook.writeCells(
      open.block.sheet,
      constants.map(({ row, column }) => ({ row, column, value: name })),
    );
  };
}

import { rowsOf, TABLE_NAMES, TABLE_TITLES, type Building, type TableName } from "../../core/building";
import { withUnit, type UnitSystem } from "../../core/units";
import type { Output } from "../boundary";
import { tableColumns, type Column } from "./columns";
import { BUILDING_END, BUILDING_STAMP } from "./format";

export const PROJECT_HEADER = ["Item", "Value"] as const;

export function headerOf({ label, param }: Column, units: UnitSystem): string {
  return withUnit(label, param.quantity, units);
}

/** A table's rows as cells, in the order of its columns. A blank is "". */
export function tableCells(building: Building, table: TableName, units: UnitSystem): Output[][] {
  const columns = tableColumns(table);
  return rowsOf(building, table).map((row) =>
    columns.map((column) => {
      const value = (row as Record<string, unknown>)[column.key];
      return value === undefined ? "" : column.write(value, { units });
    }),
  );
}

/** A building as plain rows, which `readBuilding` and any `building` argument accept. */
export function buildingRows(building: Building, units: UnitSystem = building.project.units ?? "IP"): Output[][] {
  const shown = { ...building, project: { ...building.project, units } };
  const tables = TABLE_NAMES.flatMap((table) => {
    const headers = tableColumns(table).map((column) => headerOf(column, units));
    const cells = tableCells(shown, table, units);
    const body =
      table === "project"
        ? [[...PROJECT_HEADER], ...headers.map((header, index) => [header, cells[0][index]])]
        : [headers, ...cells];
    return [[TABLE_TITLES[table]], ...body, []];
  });
  const rows = [[BUILDING_STAMP], ...tables, [BUILDING_END]];
  const width = Math.max(...TABLE_NAMES.map((table) => (table === "project" ? 0 : tableColumns(table).length)));
  return rows.map((cells) => Array.from({ length: width }, (_, column) => cells[column] ?? ""));
}

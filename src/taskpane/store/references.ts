import { LIST_NAMES, rowKey, rowsOf, type TableName } from "../../core/building";
import { tableColumns } from "../../functions/building/columns";
import { rowIds, type OpenBuilding, type RowId } from "./open-building";

export interface Reference {
  readonly row: RowId;
  readonly key: string;
}

/** The cells that name a row of `table` as `name`. */
export function referencesTo(open: OpenBuilding, table: TableName, name: string): Reference[] {
  return LIST_NAMES.flatMap((other) => {
    const keys = tableColumns(other)
      .filter(({ key, names }) => names === table || (key === "beyond" && table === "rooms"))
      .map(({ key }) => key);
    if (keys.length === 0) return [];
    const written = rowsOf(open.building, other) as readonly Readonly<Record<string, unknown>>[];
    const isMatch = (value: unknown): boolean => typeof value === "string" && rowKey(value) === rowKey(name);
    return rowIds(open, other).flatMap((row) =>
      keys.filter((key) => isMatch(written[row.index][key])).map((key) => ({ row, key })),
    );
  });
}

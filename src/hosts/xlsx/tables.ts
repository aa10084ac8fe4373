import { parseStructRef, tokenize, tokenTypes, type Token } from "@borgar/fx";
import { address, onSheet } from "../../worksheets/address";
import type { Area } from "../../worksheets/plan";
import { areasIn } from "./cells";
import type { Package } from "./package";
import { child, children, numberOf } from "./xml";

/** What Excel's "Format as Table" makes. */
export interface FileTable {
  readonly name: string;
  readonly sheet: string;
  readonly area: Area;
  readonly headerRows: number;
  readonly totalRows: number;
  readonly columns: readonly string[];
}

interface Cell {
  readonly sheet: string;
  readonly row: number;
}

export function readTables(file: Package, sheet: { name: string; part: string }): FileTable[] {
  return file.related(sheet.part, "table").flatMap(({ part }) => {
    const root = file.read(part);
    return areasIn(root.attributes.ref).map((area) => ({
      name: (root.attributes.displayName ?? "").toLowerCase(),
      sheet: sheet.name,
      area,
      headerRows: numberOf(root, "headerRowCount") ?? 1,
      totalRows: numberOf(root, "totalsRowCount") ?? 0,
      columns: children(child(root, "tableColumns")).map(({ attributes }) => (attributes.name ?? "").toLowerCase()),
    }));
  });
}

function rangeOf({ type, value }: Token, tables: readonly FileTable[], from: Cell): string | undefined {
  const parsed = type === tokenTypes.REF_STRUCT ? parseStructRef(value) : undefined;
  const name = type === tokenTypes.REF_NAMED ? value : parsed?.table;
  const table = tables.find((each) => each.name === name?.toLowerCase());
  if (!table) return undefined;
  const { row: top, height } = table.area;
  const dataTop = top + table.headerRows;
  const dataEnd = top + height - table.totalRows;
  const spans: Record<string, number[]> = {
    all: [top, top + height],
    headers: [top, dataTop],
    data: [dataTop, dataEnd],
    totals: [dataEnd, top + height],
    "this row": [from.row, from.row + 1],
  };
  const rows = (parsed?.sections?.length ? parsed.sections : ["data"]).flatMap((section) => spans[section] ?? []);
  const named = parsed?.columns?.length ? parsed.columns : table.columns;
  const columns = named.map((column) => table.columns.indexOf(column.toLowerCase()));
  const row = Math.min(...rows);
  const left = Math.min(...columns);
  if (left < 0 || !(Math.max(...rows) > row)) return undefined;
  const area = {
    row,
    column: table.area.column + left,
    height: Math.max(...rows) - row,
    width: Math.max(...columns) - left + 1,
  };
  return table.sheet === from.sheet ? address(area, true) : onSheet(table.sheet, address(area, true));
}

/** A cell's formula with addresses in place of references such as Walls[Area]. */
export function withoutTableReferences(formula: string, tables: readonly FileTable[], from: Cell): string {
  if (tables.length === 0) return formula;
  return tokenize(formula)
    .map((token) => rangeOf(token, tables, from) ?? token.value)
    .join("");
}

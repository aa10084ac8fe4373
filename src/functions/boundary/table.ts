import { InputError } from "../../core/errors";
import { listed } from "../../core/names";
import type { Unit } from "../../core/units";
import { describeCell, isBlank, transpose, type Cell, type Grid } from "./cells";
import { readOrDefault } from "./empty-cells";
import { fieldList, fieldMatcher, labelOf, labelUnit, type FieldMatch } from "./labels";
import { refusal, type Fields, type Param, type ReadContext, type ValuesOf } from "./param";

type Matcher = (cell: Cell) => FieldMatch | undefined;

interface HeadedColumn {
  readonly index: number;
  readonly header: string;
  readonly unit?: Unit;
}

/** How far down, or across, a header may stand below titles and blank rows. */
const HEADER_SEARCH_DEPTH = 20;

function bestHeader(rows: Grid, match: Matcher): { index: number; matches: number } {
  const counts = rows
    .slice(0, HEADER_SEARCH_DEPTH)
    .map((row) => new Set(row.flatMap((cell) => match(cell)?.key ?? [])).size);
  const matches = Math.max(0, ...counts);
  return { index: counts.indexOf(matches), matches };
}

/** The rows from the header down, turned where the table was typed across, or undefined if it has no header. */
function fromHeader(grid: Grid, match: Matcher): Grid | undefined {
  const down = bestHeader(grid, match);
  const turned = transpose(grid.slice(0, HEADER_SEARCH_DEPTH * 5));
  const across = bestHeader(turned, match);
  if (across.matches <= down.matches) return down.matches > 0 ? grid.slice(down.index) : undefined;
  const firstLabel = turned[across.index].findIndex(match);
  return transpose(grid.slice(firstLabel)).slice(across.index);
}

/** Whether a range has a header that names any of `fields`. */
export function hasHeader(grid: Grid, fields: Fields): boolean {
  return fromHeader(grid, fieldMatcher(fields)) !== undefined;
}

function readHeader(rows: Grid, fields: Fields, match: Matcher, name: string): Map<string, HeadedColumn> {
  const columns = new Map<string, HeadedColumn>();
  rows[0].forEach((cell, index) => {
    const found = match(cell);
    if (!found) {
      if (rows.every((row) => isBlank(row[index]))) return;
      const column = isBlank(cell) ? "a column with no header" : `an unknown header, ${describeCell(cell)}`;
      throw new InputError(`${name} has ${column}. The headers are ${fieldList(fields)}.`);
    }
    const label = labelOf(fields, found.key);
    if (columns.has(found.key)) throw new InputError(`${name} has two columns for ${label}. Keep one.`);
    columns.set(found.key, {
      index,
      header: String(cell),
      unit: labelUnit(fields[found.key].quantity, found.unitText, `${label} in ${name}`),
    });
  });
  const missing = Object.keys(fields).filter((key) => !columns.has(key) && !fields[key].fallback);
  const labels = missing.map((key) => labelOf(fields, key));
  if (missing.length > 0) throw new InputError(`${name} has no column for ${listed(labels)}. Add one.`);
  return columns;
}

/** Rows under a header, read by that header in any order or case. Titles above it and blank rows are passed over. */
export function tableOf<F extends Fields>(description: string, fields: F, { minRows = 1 } = {}): Param<ValuesOf<F>[]> {
  const match = fieldMatcher(fields);
  const allowed = (): string => `a table with a header row. The headers are ${fieldList(fields)}`;

  function read(grid: Grid, { name, units, latitude }: ReadContext): ValuesOf<F>[] {
    const rows = fromHeader(grid, match);
    if (!rows) throw refusal(name, "without any known header", allowed());
    const columns = readHeader(rows, fields, match, name);
    const records = rows.slice(1).flatMap((row, index) => {
      if (row.every(isBlank)) return [];
      const values = Object.entries(fields).map(([key, field]) => {
        const column = columns.get(key);
        const where = `${labelOf(fields, key)} in ${name} row ${index + 1}`;
        const context = { units, latitude, unit: column?.unit, label: column?.header, name: where };
        return [key, readOrDefault(field, column && [[row[column.index]]], context)];
      });
      return [Object.fromEntries(values) as ValuesOf<F>];
    });
    if (records.length < minRows) {
      throw new InputError(
        `${name} has ${records.length} filled ${records.length === 1 ? "row" : "rows"} under its header. It needs at least ${minRows}.`,
      );
    }
    return records;
  }

  return { description, fields, allowed, read };
}

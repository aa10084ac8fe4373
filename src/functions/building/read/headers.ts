import { TABLE_NAMES, TABLE_TITLES, type TableName } from "../../../core/building";
import { InputError } from "../../../core/errors";
import { isMisspelling, nameKey, quoted } from "../../../core/names";
import { isEmpty, labelUnit, splitLabel, transpose, type Cell, type Grid } from "../../boundary";
import { tableColumns } from "../columns";
import { PROJECT_HEADER } from "../write";
import type { FoundField, PlacedProblem, Position, TableLayout } from "./layout";
import { labelCount, matchLabel, type Section } from "./sections";
import { indexOfMax } from "../../../core/numerics";

// Finds a table's columns and rows, and says what it cannot place.

/** Headers of a user's own remarks, which are passed over without a word. */
const NOTES = /^(notes?|comments?|remarks?|source|ref(erence)?|no|id|)$/;
/** These may number the rows, or count what is in each. */
const NUMBERS = /^(no\.?|#)$/i;
const TOTALS = /^(sub)?totals?$/;
/** Shorter labels are too alike for a slip of the keys to be told from another word. */
const LEAST_MISSPELT = 5;
/** So few cells of an entry may all be labels by chance. */
const LONGEST_CHANCE_HEADER = 3;

interface Label extends Position {
  readonly cell: Cell;
  /** Whether anything stands under it, or beside it in the Project table. */
  readonly hasValues: boolean;
  readonly place: Pick<FoundField, "row" | "column">;
}

function unknownLabel(
  table: TableName,
  { cell }: Label,
  found: ReadonlySet<string | undefined>,
): Pick<PlacedProblem, "severity" | "message"> | undefined {
  const kind = table === "project" ? "row" : "column";
  if (isEmpty(cell)) return { severity: "warning", message: `A ${kind} has values but no label, and is not read.` };
  const { name } = splitLabel(String(cell));
  if (NUMBERS.test(name) && !found.has("count") && matchLabel(table, "Count"))
    return {
      severity: "warning",
      message: `The column ${quoted(name)} is not read. If it says how many, head it Count.`,
    };
  if (NOTES.test(nameKey(name))) return undefined;
  if (table === "surfaces" && nameKey(name) === "netarea") {
    return {
      severity: "warning",
      message: `${quoted(name)} is not read. Give the Gross area, and windows and doors are taken off it.`,
    };
  }
  const meant = tableColumns(table).find(
    ({ key, label }) => !found.has(key) && label.length >= LEAST_MISSPELT && isMisspelling(name, label),
  );
  if (meant)
    return {
      severity: "error",
      message: `There is no ${kind} ${quoted(name)}. If it is ${meant.label}, correct it; if it is your own, rename it.`,
    };
  return { severity: "warning", message: `The ${kind} ${quoted(name)} is not one of Sunsheet's, and is not read.` };
}

function fieldsOf(table: TableName, labels: readonly Label[], problems: PlacedProblem[]): Record<string, FoundField> {
  const fields: Record<string, FoundField> = {};
  const filled = new Set<string>();
  const found = new Set(labels.map(({ cell }) => matchLabel(table, cell)?.key));
  for (const label of labels) {
    const report = (severity: PlacedProblem["severity"], text: string): void => {
      problems.push({
        severity,
        table,
        message: `${TABLE_TITLES[table]}: ${text}`,
        row: label.row,
        column: label.column,
      });
    };
    const match = matchLabel(table, label.cell);
    const column = tableColumns(table).find(({ key }) => key === match?.key);
    if (!match || !column) {
      const problem = label.hasValues ? unknownLabel(table, label, found) : undefined;
      if (problem) report(problem.severity, problem.message);
    } else if (filled.has(column.key)) {
      if (label.hasValues)
        report(
          "error",
          `${quoted(fields[column.key].label)} and ${quoted(String(label.cell))} both give the ${column.label}. Keep one.`,
        );
    } else {
      if (label.hasValues) filled.add(column.key);
      fields[column.key] = { ...label.place, label: String(label.cell) };
      try {
        // A price's label may name a currency. `priceErrors` checks the rest of it.
        const unit = column.key.endsWith("Price")
          ? undefined
          : labelUnit(column.param.quantity, match.unitText, column.label);
        fields[column.key] = { ...fields[column.key], unit };
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        report("error", error.message);
      }
    }
  }
  return fields;
}

const rowsBelow = ({ headerRow, end }: Section): number[] =>
  Array.from({ length: end - headerRow - 1 }, (_, index) => headerRow + 1 + index);

function projectLayout(grid: Grid, section: Section, problems: PlacedProblem[]): TableLayout {
  const { heading, headerRow } = section;
  const rows = rowsBelow(section);
  const labelColumn = indexOfMax(transpose(rows.map((row) => grid[row])).map((cells) => labelCount("project", cells)));
  const isValueHeader = (cell: Cell): boolean => nameKey(String(cell)) === nameKey(PROJECT_HEADER[1]);
  const headed = grid.slice(heading.row + 1, headerRow + 1).find((cells) => cells.some(isValueHeader));
  const column = headed?.findIndex(isValueHeader) ?? labelColumn + 1;
  const labels = rows.map((row) => ({
    row,
    column: labelColumn,
    cell: grid[row][labelColumn],
    hasValues: !isEmpty(grid[row][column]),
    place: { row, column },
  }));
  return { heading, headerRow, fields: fieldsOf("project", labels, problems), rows: [heading.row], spareRows: [] };
}

/** A row that is named Total but has a type, or any other word, is an entry. */
function isTotal([first, ...rest]: readonly Cell[]): boolean {
  return TOTALS.test(nameKey(String(first))) && !rest.some((cell) => typeof cell === "string" && /^\p{L}/u.test(cell));
}

/** A table whose heading is lost is read as rows of the one above, and their errors would not tell why. */
function strayHeaders(grid: Grid, table: TableName, rows: readonly number[]): PlacedProblem[] {
  return rows.flatMap((row) => {
    const filled = grid[row].filter((cell) => !isEmpty(cell));
    if (filled.length <= LONGEST_CHANCE_HEADER) return [];
    const other = TABLE_NAMES.find((each) => each !== table && filled.every((cell) => matchLabel(each, cell)));
    if (!other) return [];
    const title = TABLE_TITLES[other];
    const message = `${title}: Its heading is missing, so its rows are read as ${TABLE_TITLES[table]}. Type ${quoted(title)} in a row of its own, just above its header.`;
    return [{ severity: "error", table, message, row, column: 0 }];
  });
}

export function layoutOf(grid: Grid, section: Section, problems: PlacedProblem[]): TableLayout {
  const { table, heading, headerRow } = section;
  if (table === "project") return projectLayout(grid, section, problems);
  const header = grid[headerRow];
  const known = header.flatMap((cell, column) => (matchLabel(table, cell) ? [column] : []));
  const below = rowsBelow(section);
  const entries = below.filter((row) => {
    const filled = known.map((column) => grid[row][column]).filter((cell) => !isEmpty(cell));
    // Pasted rows often bring their header, or their total, with them.
    const isHeader = filled.length > 2 && labelCount(table, filled) === filled.length;
    return filled.length > 0 && !isHeader && !isTotal(filled);
  });
  problems.push(...strayHeaders(grid, table, entries));
  const labels = header.map((cell, column) => ({
    row: headerRow,
    column,
    cell,
    hasValues: entries.some((row) => !isEmpty(grid[row][column])),
    place: { column },
  }));
  const after = below.filter((row) => row > (entries.at(-1) ?? headerRow));
  const firstFilled = after.findIndex((row) => !grid[row].every(isEmpty));
  // The last empty row is the gap before the next table.
  const spareRows = after.slice(0, firstFilled);
  return { heading, headerRow, fields: fieldsOf(table, labels, problems), rows: entries, spareRows };
}

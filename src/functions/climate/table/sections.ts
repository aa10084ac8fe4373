import { MONTH_NAMES } from "../../../core/calendar";
import { InputError } from "../../../core/errors";
import { isMisspelling, listed, nameKey, nearestNames, quoted } from "../../../core/names";
import { findUnit } from "../../../core/units";
import { cellMonth, describeCell, isBlank, splitLabel, transpose, type Cell, type Grid } from "../../boundary";
import { DATE_HEADER, LINES, matcherOf, MONTH_HEADER, MONTHLY, PATTERNS } from "./fields";
import type { Field, LineKey, MonthlyKey, PatternKey } from "./fields";

/** A figure's cells as they were typed, and the unit that its label names. */
export interface Typed {
  readonly cells: readonly Cell[];
  readonly unitText?: string;
}

/** A climate table's cells, sorted by what they are for. */
export interface Sections {
  readonly lines: Partial<Record<LineKey, Typed>>;
  readonly monthly: Partial<Record<MonthlyKey, Typed>>;
  readonly patterns: Partial<Record<PatternKey, Partial<Record<string, Typed>>>>;
}

const [matchLine, matchMonthly] = [matcherOf(LINES), matcherOf(MONTHLY)];
/** PSHA prints these beside HS, TA and DD. To accept them and not use them would hide an edit. */
const WORKED_OUT = ["vs", "kt", "latdec"];
const YEAR_LABELS = ["year", "annual", "total", "yr", "mean", "average"];
const allLabels = (): string[] => [...Object.values(LINES), ...Object.values(MONTHLY)].map(({ label }) => label);

const keyOf = (cell: Cell): string => (typeof cell === "string" ? nameKey(splitLabel(cell).name) : "");
const isBlankRow = (row: readonly Cell[]): boolean => row.every(isBlank);

function unknownLabel(cell: Cell, name: string, labels = allLabels()): InputError {
  if (WORKED_OUT.includes(keyOf(cell))) {
    return new InputError(
      `${name} gives ${quoted(String(cell))}, which is worked out from HS and the latitude. Leave it out.`,
    );
  }
  if (typeof cell !== "string" || isBlank(cell))
    return new InputError(`${name} has figures with no label, or labelled ${describeCell(cell)}.`);
  return new InputError(
    `${name} has an unknown label, ${quoted(cell)}. The nearest are ${listed(nearestNames(cell, labels))}.`,
  );
}

function store<Key extends string>(
  into: Partial<Record<Key, Typed>>,
  key: Key,
  typed: Typed,
  field: Field,
  name: string,
): void {
  if (into[key]) throw new InputError(`${name} gives ${field.label} twice. Keep one.`);
  into[key] = typed;
}

/** Where each month stands among `labels`, or undefined if any is absent. */
function monthPlaces(labels: readonly Cell[]): number[] | undefined {
  const months = labels.map(cellMonth);
  const places = MONTH_NAMES.map((_, month) => months.indexOf(month));
  return places.includes(-1) ? undefined : places;
}

/** Reads a climate table from the top down. Each header row tells what the rows under it are. */
class SectionReader {
  readonly sections: Sections = { lines: {}, monthly: {}, patterns: {} };
  #next = 0;
  /** The columns of the months, for figures typed along rows. */
  #across: number[] | undefined;

  constructor(
    private readonly rows: Grid,
    private readonly name: string,
  ) {}

  read(): Sections {
    while (this.#next < this.rows.length) {
      const row = this.rows[this.#next++];
      if (!isBlankRow(row)) this.#readRow(row);
    }
    return this.sections;
  }

  #readRow(row: readonly Cell[]): void {
    const [label, ...values] = row;
    const pattern = (Object.keys(PATTERNS) as PatternKey[]).find(
      (key) => nameKey(PATTERNS[key].counter) === keyOf(label),
    );
    if (pattern) return this.#readPattern(pattern, row);
    const across = matchMonthly(label) ? undefined : monthPlaces(values);
    if (across) return void (this.#across = across);
    const [line, series] = [matchLine(label), matchMonthly(label)];
    if (line)
      return store(
        this.sections.lines,
        line.key,
        this.#lineValue(line.key, line.unitText, values),
        LINES[line.key],
        this.name,
      );
    if (values.some(matchMonthly)) return this.#readMonthColumns(row);
    // A heading such as "Temperature" names no figure.
    if (series && !isBlankRow(values)) {
      const typed = { cells: this.#alongRow(values, MONTHLY[series.key]), unitText: series.unitText };
      return store(this.sections.monthly, series.key, typed, MONTHLY[series.key], this.name);
    }
    const isHeading = values.every(
      (cell) => isBlank(cell) || ["value", "values", "unit", "units"].includes(keyOf(cell)),
    );
    const isSlip =
      !series &&
      typeof label === "string" &&
      allLabels().some((known) => known.length > 4 && isMisspelling(label, known));
    if (!isHeading || isSlip || typeof label === "number") throw unknownLabel(label, this.name);
  }

  #lineValue(key: LineKey, unitText: string | undefined, [value, beside]: readonly Cell[]): Typed {
    const { quantity }: Field = LINES[key];
    // People often keep the unit in a third column.
    const isUnit = quantity && typeof beside === "string" && !isBlank(beside) && findUnit(quantity, beside);
    return { cells: [value], unitText: unitText ?? (isUnit ? beside : undefined) };
  }

  #alongRow(values: readonly Cell[], { label }: Field): readonly Cell[] {
    if (this.#across) return this.#across.map((column) => values[column]);
    const count = Math.max(Math.min(12, values.length), values.findLastIndex((cell) => !isBlank(cell)) + 1);
    if (count !== 12)
      throw new InputError(`${label} in ${this.name} has ${count} values. It must have 12, from January.`);
    return values.slice(0, 12);
  }

  /** The next rows, for as long as `belongs` holds. Blank rows among them are passed over. */
  #take(count: number, belongs: (row: readonly Cell[]) => boolean): Grid {
    const taken: (readonly Cell[])[] = [];
    for (; taken.length < count && this.#next < this.rows.length; this.#next++) {
      const row = this.rows[this.#next];
      if (isBlankRow(row)) continue;
      if (!belongs(row)) break;
      taken.push(row);
    }
    return taken;
  }

  #readMonthColumns(header: readonly Cell[]): void {
    const isLabelled = isBlank(header[0]) || keyOf(header[0]) === nameKey(MONTH_HEADER);
    const rows = this.#take(12, ([first]) =>
      isLabelled ? cellMonth(first) !== undefined : !/^\s*\p{L}/u.test(String(first ?? "")),
    );
    const places = isLabelled ? monthPlaces(rows.map(([label]) => label)) : rows.length === 12 && [...rows.keys()];
    if (!places) {
      const lacking = MONTH_NAMES.filter((_, month) => !rows.some(([label]) => cellMonth(label) === month));
      const fault = isLabelled ? `no row for ${listed(lacking)}` : `${rows.length} rows`;
      throw new InputError(`${this.name} has ${fault} under its monthly header. It needs all 12 months.`);
    }
    this.#take(1, ([label]) => YEAR_LABELS.includes(keyOf(label)));
    header.forEach((cell, column) => {
      if (isLabelled && column === 0) return;
      const cells = places.map((place) => rows[place][column]);
      const match = matchMonthly(cell);
      if (match)
        store(this.sections.monthly, match.key, { cells, unitText: match.unitText }, MONTHLY[match.key], this.name);
      else if (!isBlankRow(cells)) throw unknownLabel(cell, this.name);
    });
  }

  #readPattern(key: PatternKey, header: readonly Cell[]): void {
    const { counter, length, columns } = PATTERNS[key];
    const block = `the block "${counter}" in ${this.name}`;
    if (this.sections.patterns[key]) throw new InputError(`${this.name} has the block "${counter}" twice. Keep one.`);
    const rows = this.#take(length, ([count]) => Number(count) > 0);
    const stray = rows.findIndex(([count], index) => Number(count) !== index + 1);
    if (stray >= 0)
      throw new InputError(
        `Row ${stray + 1} of ${block} is numbered ${rows[stray][0]}. Its rows must run from 1 to ${length}.`,
      );
    if (rows.length < length) {
      throw new InputError(
        `Only ${rows.length} of the ${length} rows of ${block} are there. Select all of them, or stop above that block.`,
      );
    }
    const fields: Readonly<Record<string, Field>> = columns;
    const match = matcherOf(fields);
    const found: Partial<Record<string, Typed>> = {};
    header.forEach((cell, column) => {
      if (column === 0 || keyOf(cell) === nameKey(DATE_HEADER)) return;
      const [named, cells] = [match(cell), rows.map((row) => row[column])];
      if (named) store(found, named.key, { cells, unitText: named.unitText }, fields[named.key], this.name);
      else if (!isBlankRow(cells))
        throw unknownLabel(
          cell,
          this.name,
          Object.values(fields).map(({ label }) => label),
        );
    });
    this.sections.patterns[key] = found;
  }
}

/** Without blank columns at its left, and turned if its labels run along a row, as the latitude's shows. */
function upright(grid: Grid): Grid {
  const first = grid[0].findIndex((_, column) => grid.some((row) => !isBlank(row[column])));
  const rows = first > 0 ? grid.map((row) => row.slice(first)) : grid;
  const isLatitude = (cell: Cell): boolean => matchLine(cell)?.key === "latitude";
  const at = rows.findIndex((row) => row.some(isLatitude));
  if (at < 0) return rows;
  const [beside] = rows[at].slice(rows[at].findIndex(isLatitude) + 1);
  const isTurned =
    !isLatitude(rows[at][0]) || Boolean(matchLine(beside) ?? matchMonthly(beside)) || keyOf(beside) === "month";
  return isTurned ? transpose(rows.slice(at)) : rows;
}

export function sortSections(grid: Grid, name: string): Sections {
  return new SectionReader(upright(grid), name).read();
}

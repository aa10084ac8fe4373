import { numberIn } from "./number";
import Papa from "papaparse";
import { decodeText } from "./decode";
import { detectDialect, type Dialect } from "./dialect";

/** A small delimited file as rows of text cells. Read their numbers with `numberIn(cell, dialect.decimal)`. */
export function readRows(bytes: Uint8Array): { rows: string[][]; dialect: Dialect } {
  const text = decodeText(bytes);
  const dialect = detectDialect(text);
  const body = text.replace(/^"?sep=."?\n/i, "");
  return { rows: Papa.parse<string[]>(body, { delimiter: dialect.delimiter, newline: "\n" }).data, dialect };
}

const MOST_FIELDS = 512;
const [MINUS, ZERO] = [45, 48];
const POWERS_OF_TEN = Array.from({ length: 16 }, (_, power) => Number(`1e${power}`));

/** Walks the lines of a large delimited text and reads numbers in place, which is far faster than splitting it. */
export class RowScanner {
  /** Of the current row, from 1. */
  line = 0;
  #start = 0;
  #end = -1;
  #nextQuote = -1;
  #nextDelimiter = -1;
  /** Where each field found so far starts. One more entry closes the last. */
  readonly #starts = new Int32Array(MOST_FIELDS + 1);
  #found = 0;
  /** Set for a row with quotes, which the library splits. */
  #unquoted: string[] | undefined;
  readonly #decimalCode: number;

  constructor(
    private readonly text: string,
    readonly dialect: Dialect = detectDialect(text),
  ) {
    this.#decimalCode = (dialect.decimal ?? ".").charCodeAt(0);
  }

  /** The share of the text that has been passed. */
  get progress(): number {
    return Math.min(1, this.#start / this.text.length);
  }

  get rowText(): string {
    return this.text.slice(this.#start, this.#end);
  }

  #indexOf(mark: string, from: number): number {
    const index = this.text.indexOf(mark, from);
    return index < 0 ? this.text.length : index;
  }

  /** Moves to the next line. False at the end of the text. */
  next(): boolean {
    this.#start = this.#end + 1;
    if (this.#start >= this.text.length) return false;
    this.#end = this.#indexOf("\n", this.#start);
    this.line++;
    this.#starts[0] = this.#start;
    this.#found = 0;
    if (this.#nextQuote < this.#start) this.#nextQuote = this.#indexOf('"', this.#start);
    this.#unquoted = this.#nextQuote < this.#end ? this.#splitQuoted(this.rowText) : undefined;
    return true;
  }

  /** A scanner that goes on from the same row, for looking ahead. */
  copy(): RowScanner {
    const copy = new RowScanner(this.text, this.dialect);
    copy.line = this.line;
    copy.#end = this.#end;
    return copy;
  }

  /** Makes `next` give the current row again. */
  repeatRow(): void {
    this.#end = this.#start - 1;
    this.#nextDelimiter = -1;
    this.line--;
  }

  #splitQuoted(row: string): string[] {
    const { delimiter } = this.dialect;
    return Papa.parse<string[]>(row, { delimiter, newline: "\n" }).data[0]?.slice(0, MOST_FIELDS) ?? [];
  }

  /** Whether the row has this field. */
  #reach(field: number): boolean {
    const starts = this.#starts;
    let found = this.#found;
    while (found <= field && found < MOST_FIELDS && starts[found] <= this.#end) {
      // Remembering a far delimiter keeps lines that have none from being searched again and again.
      if (this.#nextDelimiter < starts[found])
        this.#nextDelimiter = this.#indexOf(this.dialect.delimiter, starts[found]);
      starts[++found] = Math.min(this.#nextDelimiter, this.#end) + 1;
    }
    this.#found = found;
    return found > field;
  }

  /** Trimmed, and empty past the row's end. */
  cell(field: number): string {
    if (this.#unquoted) return (this.#unquoted[field] ?? "").trim();
    return this.#reach(field) ? this.text.slice(this.#starts[field], this.#starts[field + 1] - 1).trim() : "";
  }

  /** Without the empty cells that a spreadsheet pads a row with. */
  cells(): string[] {
    this.#reach(MOST_FIELDS);
    const cells = Array.from({ length: this.#unquoted?.length ?? this.#found }, (_, field) => this.cell(field));
    return cells.slice(0, cells.findLastIndex(Boolean) + 1);
  }

  /** NaN where the field is empty or is not a number. */
  number(field: number): number {
    if (this.#unquoted || (field >= this.#found && !this.#reach(field))) return this.#slowNumber(field);
    const { text } = this;
    const end = this.#starts[field + 1] - 1;
    let at = this.#starts[field];
    const negative = text.charCodeAt(at) === MINUS;
    if (negative) at++;
    if (at >= end || end - at >= POWERS_OF_TEN.length) return this.#slowNumber(field);
    let digits = 0;
    let places = 0;
    for (; at < end; at++) {
      const code = text.charCodeAt(at);
      if (code >= ZERO && code <= ZERO + 9) digits = digits * 10 + code - ZERO;
      else if (code === this.#decimalCode && places === 0 && at < end - 1) places = end - at - 1;
      else return this.#slowNumber(field);
    }
    return (negative ? -digits : digits) / POWERS_OF_TEN[places];
  }

  #slowNumber(field: number): number {
    return numberIn(this.cell(field), this.dialect.decimal);
  }
}

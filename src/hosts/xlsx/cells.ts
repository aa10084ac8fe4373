import { MAX_COLS, MAX_ROWS, parseA1Range, type RangeA1 } from "@borgar/fx";
import { address, cellArea, onSheet } from "../../worksheets/address";
import type { Scalar } from "../../worksheets/engine/values";
import type { Area } from "../../worksheets/plan";
import { movable } from "./formulas";
import { damaged } from "./package";
import { child, children, localName, numberOf, textOf, type Element } from "./xml";

export interface FileCell {
  readonly row: number;
  readonly column: number;
  /** The constant, or the result that was saved with the formula. Null where there is none. */
  readonly value: Scalar;
  /** As stored, without "=". A shared formula is written out for this cell. */
  readonly formula?: string;
  /** The cells that an array formula filled. A dynamic one takes the size of its result. */
  readonly array?: { readonly area: Area; readonly isDynamic: boolean };
  /** Its index among the file's cell formats. */
  readonly style: number;
}

/** What is known while a sheet's rows are read, and the cells so far. */
export interface CellReading {
  readonly sheet: string;
  readonly strings: readonly string[];
  readonly is1904: boolean;
  readonly sharedFormulas: Map<string, (row: number, column: number) => string>;
  readonly cells: FileCell[];
}

const MS_PER_DAY = 86_400_000;
/** The serial number of 1 January 1970, in a workbook that counts from 1900, and how much less it is in one from 1904. */
const UNIX_EPOCH = 25_569;
export const DAYS_TO_1904 = 1462;

export function dateOfSerial(serial: number, is1904: boolean): Date {
  return new Date(Math.round((serial + (is1904 ? DAYS_TO_1904 : 0) - UNIX_EPOCH) * MS_PER_DAY));
}

function serialOfDate(text: string, is1904: boolean): number {
  const time = Date.parse(/T[\d:.]+$/.test(text) ? `${text}Z` : text);
  return time / MS_PER_DAY + UNIX_EPOCH - (is1904 ? DAYS_TO_1904 : 0);
}

export function areaOfRange({ top, left, bottom, right }: RangeA1): Area {
  const row = top ?? 0;
  const column = left ?? 0;
  return { row, column, height: (bottom ?? MAX_ROWS) - row + 1, width: (right ?? MAX_COLS) - column + 1 };
}

/** The areas of a list such as "A1:B4 D:D". */
export function areasIn(list = ""): Area[] {
  return list.split(" ").flatMap((text) => {
    const range = parseA1Range(text);
    return range ? [areaOfRange(range)] : [];
  });
}

/** A file spells a character that XML cannot hold as _x000D_. */
function unescaped(text: string): string {
  return text.replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)));
}

export function escaped(text: string): string {
  const spelled = (character: string): string =>
    `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`;
  return text.replace(/_(?=x[\da-f]{4}_)|(?![\t\n])\p{Cc}/giu, spelled);
}

/** The text of a string, whole or in runs, without the phonetic guides that may follow it. */
export function richText(item: Element | undefined): string {
  const runs = children(item).map((each) =>
    localName(each) === "t" ? each : localName(each) === "r" ? child(each, "t") : undefined,
  );
  return unescaped(runs.map(textOf).join(""));
}

/** Undefined where the cell's text cannot be what its type says. */
function valueOf(cell: Element, { strings, is1904 }: CellReading): Scalar | undefined {
  const type = cell.attributes.t ?? "n";
  if (type === "inlineStr") return richText(child(cell, "is"));
  const saved = child(cell, "v");
  const text = textOf(saved);
  if (type === "str") return saved ? unescaped(text) : null;
  if (text.trim() === "") return null;
  if (type === "s") return strings[Number(text)];
  if (type === "b") return text === "1" || text === "true";
  if (type === "e") return { error: text };
  const number = type === "d" ? serialOfDate(text, is1904) : Number(text);
  return Number.isFinite(number) ? number : undefined;
}

function formulaOf(cell: Element, row: number, column: number, { sharedFormulas }: CellReading): Partial<FileCell> {
  const stored = child(cell, "f");
  if (!stored) return {};
  const { t: kind, si: group, ref } = stored.attributes;
  const formula = textOf(stored).replace(/^=/, "");
  if (formula === "") return { formula: kind === "shared" ? sharedFormulas.get(group)?.(row, column) : undefined };
  if (kind === "shared") sharedFormulas.set(group, movable(formula, row, column));
  if (kind !== "array") return { formula };
  const [{ height, width } = cellArea(row, column)] = areasIn(ref);
  return { formula, array: { area: { row, column, height, width }, isDynamic: "cm" in cell.attributes } };
}

/** A row's cells with their columns. A cell that gives no address follows the one before it. */
export function cellsOfRow(row: Element): { column: number; cell: Element }[] {
  let column = -1;
  return children(row, "c").map((cell) => {
    const letters = /^[A-Z]+/.exec(cell.attributes.r ?? "")?.[0];
    column = letters ? [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1 : column + 1;
    return { column, cell };
  });
}

export function readRow(stored: Element, row: number, reading: CellReading): void {
  for (const { column, cell } of cellsOfRow(stored)) {
    if (!Number.isInteger(row) || row < 0 || row > MAX_ROWS || column > MAX_COLS)
      throw damaged(`a cell lies outside the sheet ${reading.sheet}`);
    const value = valueOf(cell, reading);
    if (value === undefined)
      throw damaged(`${onSheet(reading.sheet, address(cellArea(row, column)))} holds neither a number nor text`);
    const style = numberOf(cell, "s") ?? 0;
    reading.cells.push({ row, column, value, style, ...formulaOf(cell, row, column, reading) });
  }
}

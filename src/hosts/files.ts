import { InputError } from "../core/errors";
import { certainNumber } from "../core/text/number";
import { readRows } from "../core/text/rows";
import type { Cell } from "../functions/boundary";
import type { CellBlock } from "../worksheets/cell-block";

const startsWith = (bytes: Uint8Array, ...signature: number[]): boolean =>
  signature.every((byte, at) => bytes[at] === byte);

function readDelimited(bytes: Uint8Array): CellBlock {
  const { rows, dialect } = readRows(bytes);
  const width = rows.reduce((widest, row) => Math.max(widest, row.length), 1);
  const toCell = (text = ""): Cell => {
    if (text.trim() === "") return null;
    // Left as text, an ambiguous number is refused by name if it turns out to be a figure.
    const number = certainNumber(text, dialect.decimal);
    return Number.isFinite(number) ? number : text;
  };
  const values = rows.map((row) => Array.from({ length: width }, (_, column) => toCell(row[column])));
  return { sheet: "", row: 0, column: 0, values, formulas: values.map((row) => row.map(() => null)) };
}

/** The sheets of an .xlsx file, or the one sheet of a delimited text. The format is told from the content. */
export async function readSheets(bytes: Uint8Array): Promise<CellBlock[]> {
  if (startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0)) {
    throw new InputError(
      "This is an old .xls workbook, or one with a password. Save it as .xlsx without a password, or as .csv.",
    );
  }
  if (!startsWith(bytes, 0x50, 0x4b, 3, 4)) return [readDelimited(bytes)];
  const { readXlsx } = await import("./xlsx/read");
  return readXlsx(bytes);
}

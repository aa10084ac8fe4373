import { certainNumber } from "../core/text/number";
import { readRows } from "../core/text/rows";
import type { Cell } from "../functions/boundary";
import type { CellBlock } from "../worksheets/cell-block";
import { isZipped } from "./xlsx/signature";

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
  if (!isZipped(bytes)) return [readDelimited(bytes)];
  const { readXlsx } = await import("./xlsx/read");
  return readXlsx(bytes);
}

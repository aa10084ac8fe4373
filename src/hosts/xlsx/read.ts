import { InputError } from "../../core/errors";
import { times } from "../../core/numerics";
import { MAX_RANGE_CELLS, type Cell } from "../../functions/boundary";
import type { CellBlock } from "../../worksheets/cell-block";
import { isError } from "../../worksheets/engine/values";
import { fromStored } from "../stored-names";
import { extentOf, readBook, type FileSheet } from "./book";
import { dateOfSerial, type FileCell } from "./cells";
import { isDateFormat, numberFormats, readStyleSheet } from "./number-formats";
import { Package } from "./package";

function plainValue({ value }: FileCell): Cell {
  return isError(value) ? value.error : value;
}

export function blockOf(sheet: FileSheet, valueOf = plainValue): CellBlock {
  const filled = sheet.cells.filter(({ value, formula }) => value !== null || formula !== undefined);
  const { height, width } = extentOf(filled);
  if (height * width > MAX_RANGE_CELLS) {
    throw new InputError(`The sheet ${sheet.name} spans ${height * width} cells. The limit is ${MAX_RANGE_CELLS}.`);
  }
  const values = times(height, () => new Array<Cell>(width).fill(null));
  const formulas = times(height, () => new Array<string | null>(width).fill(null));
  for (const cell of filled) {
    values[cell.row][cell.column] = valueOf(cell);
    if (cell.formula) formulas[cell.row][cell.column] = fromStored(cell.formula);
  }
  return { sheet: sheet.name, row: 0, column: 0, values, formulas };
}

/** Every sheet of an .xlsx file, with the values that were saved in it and its dates as text. Nothing is recalculated. */
export async function readXlsx(bytes: Uint8Array): Promise<CellBlock[]> {
  const file = await Package.open(bytes);
  const book = readBook(file);
  const isDate = numberFormats(readStyleSheet(file, book.part)).map(isDateFormat);
  const valueOf = (cell: FileCell): Cell => {
    if (typeof cell.value !== "number" || !isDate[cell.style]) return plainValue(cell);
    const date = dateOfSerial(cell.value, book.is1904);
    return Number.isNaN(date.getTime()) ? cell.value : date.toISOString().slice(0, 10);
  };
  return book.sheets.map((sheet) => blockOf(sheet, valueOf));
}

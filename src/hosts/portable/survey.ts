import { InputError } from "../../core/errors";
import { sum } from "../../core/numerics";
import type { Book } from "../xlsx/book";
import type { FileCell } from "../xlsx/cells";
import { Recalculation } from "./recalculation";
import { References, type Reads } from "./references";
import { SheetGrid, type Place } from "./sheet-grid";
import { stampedSheets, type StampedSheets } from "./stamped-sheets";

export interface FormulaCell extends Place, Reads {
  readonly cell: FileCell;
  readonly formula: string;
}

/** A workbook as the user left it, worked out afresh. */
export interface Survey {
  readonly book: Book;
  readonly references: References;
  readonly live: Recalculation;
  readonly stamped: StampedSheets;
  readonly formulas: readonly FormulaCell[];
}

/** A running total down a year's hours reads 38 million. */
const MOST_CELLS_READ = 200e6;

/** Look-ups do not count, since a range that many of them share is read once. */
function checkCellsRead(formulas: readonly FormulaCell[]): void {
  const ranges = formulas.flatMap((each) => (each.calls.length === 0 ? each.ranges : []));
  const count = sum(ranges.map(({ area }) => area.height * area.width));
  if (count <= MOST_CELLS_READ) return;
  throw new InputError(
    `The workbook's formulas read ${Math.ceil(count / 1e6)} million cells between them. The limit is ${MOST_CELLS_READ / 1e6} million. Shorten their ranges, or paste the largest table as values.`,
  );
}

export function survey(book: Book, warn: (text: string) => void): Survey {
  const sheets = book.sheets.map((sheet) => new SheetGrid(sheet));
  const stamped = stampedSheets(sheets, warn);
  const references = new References(sheets, book);
  const formulas = sheets.flatMap((sheet) =>
    sheet.cells.flatMap((cell) => {
      const { row, column, formula } = cell;
      return formula === undefined
        ? []
        : [{ sheet, row, column, cell, formula, ...references.reads(references.formulaOf(sheet, cell), sheet) }];
    }),
  );
  checkCellsRead(formulas);
  return { book, references, live: new Recalculation(references), stamped, formulas };
}

/** For each sheet, itself and every sheet that these formulas make it draw on, directly or through others. */
export function sheetsDrawnOn(
  formulas: readonly Pick<FormulaCell, "sheet" | "ranges">[],
): (from: SheetGrid) => Set<SheetGrid> {
  const direct = new Map<SheetGrid, Set<SheetGrid>>();
  for (const { sheet, ranges } of formulas) {
    const targets = direct.get(sheet) ?? new Set();
    for (const range of ranges) targets.add(range.sheet);
    direct.set(sheet, targets);
  }
  return (from) => {
    const reached = new Set([from]);
    for (const sheet of reached) for (const target of direct.get(sheet) ?? []) reached.add(target);
    return reached;
  };
}

import { isRange, isReference, parseA1Ref, tokenize, tokenTypes } from "@borgar/fx";
import { cellFunctions } from "../cell-functions";
import type { Book, FileName } from "../xlsx/book";
import { areaOfRange, type FileCell } from "../xlsx/cells";
import { typedFormula } from "../xlsx/formulas";
import { withoutTableReferences } from "../xlsx/tables";
import type { SheetGrid, SheetRange } from "./sheet-grid";

/** A range of more cells than this is cut down to the rows and columns that the workbook uses. */
const WHOLE_UP_TO = 10_000;
/** Room for a spill that has grown since it was saved. */
const SPARE_ROWS = 400;

export interface Reads {
  readonly ranges: readonly SheetRange[];
  /** The Sunsheet functions that it calls. */
  readonly calls: readonly string[];
}

const isSame = (a: string | undefined, b: string | undefined): boolean => a?.toLowerCase() === b?.toLowerCase();

/** Whether a defined name's formula means other cells from each cell that uses it. */
export function isRelative(formula: string): boolean {
  return tokenize(formula).some((token) => isRange(token) && /(^|:)[^$]|[A-Z]\d/i.test(token.value.replace(/.*!/, "")));
}

/** Tells what the references and names in a workbook's formulas stand for. */
export class References {
  private readonly height: number;
  private readonly width: number;

  constructor(
    readonly sheets: readonly SheetGrid[],
    private readonly book: Pick<Book, "names" | "tables">,
  ) {
    const extents = sheets.map(({ extent }) => extent);
    this.height = Math.max(...extents.map(({ height }) => height)) + SPARE_ROWS;
    this.width = Math.max(...extents.map(({ width }) => width));
  }

  /** A cell's formula as it is to be worked out. */
  formulaOf(sheet: SheetGrid, { formula = "", row }: FileCell): string {
    return withoutTableReferences(formula, this.book.tables, { sheet: sheet.name, row });
  }

  /** Undefined for what only a spreadsheet can follow: another workbook, or several sheets at once. */
  resolve(text: string, from: SheetGrid): SheetRange | FileName | undefined {
    const parsed = parseA1Ref(text);
    const [sheetName = from.name, ...more] = parsed?.context ?? [];
    const sheet = this.sheets.find(({ name }) => isSame(name, sheetName));
    if (!parsed || !sheet || more.length > 0) return undefined;
    if ("name" in parsed) return this.named(parsed.name, sheet);
    return this.usedPart({ sheet, area: areaOfRange(parsed.range) });
  }

  usedPart({ sheet, area: { row, column, height, width } }: SheetRange): SheetRange {
    const cut = (size: number, room: number): number =>
      height * width <= WHOLE_UP_TO ? size : Math.max(1, Math.min(size, room));
    return {
      sheet,
      area: { row, column, height: cut(height, this.height - row), width: cut(width, this.width - column) },
    };
  }

  private named(text: string, sheet: SheetGrid): FileName | undefined {
    const all = this.book.names.filter(({ name }) => isSame(name, text));
    return all.find((each) => each.sheet === sheet.name) ?? all.find((each) => each.sheet === undefined);
  }

  /** What a stored formula reads and calls, itself or through defined names. It need not be one that can be parsed. */
  reads(formula: string, from: SheetGrid, through: readonly FileName[] = []): Reads {
    const ranges: SheetRange[] = [];
    const calls: string[] = [];
    for (const token of tokenize(typedFormula(formula))) {
      const isCall = token.type === tokenTypes.FUNCTION;
      if (!isCall && !isReference(token)) continue;
      const target = isCall ? this.named(token.value, from) : this.resolve(token.value, from);
      const called = isCall ? cellFunctions.find(token.value) : undefined;
      if (called) calls.push(called.name);
      else if (target && "area" in target) ranges.push(target);
      else if (target && !through.includes(target)) {
        const inner = this.reads(target.formula, from, [...through, target]);
        ranges.push(...inner.ranges);
        calls.push(...inner.calls);
      }
    }
    return { ranges, calls };
  }
}

import { times } from "../../core/numerics";
import type { Output } from "../../functions/boundary";
import type { PlannedCell, SheetPlan } from "../../worksheets/plan";
import { staysText } from "../typed-text";
import { rangeAt } from "./areas";
import { step, type Step } from "./steps";

/** office.js cuts up a larger array itself, at the cost of more calls. */
const CELLS_PER_STEP = 1500;

/** Excel reads text as if it were typed, and takes a leading apostrophe as the mark of text. */
export function asTyped(value: Output): Output {
  return typeof value === "string" && value !== "" && !staysText(value) ? `'${value}` : value;
}

/** Null leaves a cell alone. */
function entry({ value, formula, isSpilled }: PlannedCell): Output | null {
  if (formula !== undefined) return `=${formula}`;
  if (isSpilled || value === undefined || value === "") return null;
  return typeof value === "object" ? value.error : asTyped(value);
}

/** Writes the constants, formulas and number formats, a band of rows at a time. */
export function contentSteps({ cells, rowHeights, columnWidths }: SheetPlan): Step[] {
  const width = columnWidths.length;
  const entries = rowHeights.map(() => new Array<Output | null>(width).fill(null));
  const formats = rowHeights.map(() => new Array<string | null>(width).fill(null));
  for (const cell of cells) {
    entries[cell.row][cell.column] = entry(cell);
    formats[cell.row][cell.column] = cell.style.numberFormat ?? null;
  }
  const bandHeight = Math.max(1, Math.floor(CELLS_PER_STEP / width));
  return times(Math.ceil(entries.length / bandHeight), (band) => {
    const row = band * bandHeight;
    const [formulas, numberFormat] = [entries, formats].map((rows) => rows.slice(row, row + bandHeight));
    const write = (sheet: Excel.Worksheet): void => {
      const range = rangeAt(sheet, { row, column: 0, height: formulas.length, width });
      range.formulas = formulas;
      // Afterwards, because a formula that is entered in a cell formatted as text stays text.
      range.numberFormat = numberFormat;
    };
    return step(3, write, [formulas, numberFormat]);
  });
}

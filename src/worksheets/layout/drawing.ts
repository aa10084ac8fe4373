import { cellArea } from "../address";
import type { LinkedRange, Sheet, WorksheetRequest } from "../description";
import type { Calculation } from "../engine/calculation";
import type { Slot, Variable } from "../engine/model";
import type { Caption, Reference } from "../engine/references";
import type { Scalar } from "../engine/values";
import type { Area } from "../plan";
import type { LinkedInputs } from "./building-link";
import type { Canvas } from "./canvas";

/** What the sheets of one worksheet share while they are drawn. */
export interface Drawing {
  readonly request: WorksheetRequest;
  readonly calculation: Calculation;
  readonly links: ReadonlyMap<Variable, LinkedRange>;
  /** Set where the inputs follow the Building sheet. */
  readonly linked?: LinkedInputs;
  readonly canvases: Map<Sheet, Canvas>;
  /** The hidden column that repeats a run of linked columns as numbers, by their keys. */
  readonly numberColumns: Map<string, number>;
  readonly tabs: Readonly<Record<string, string>>;
  /** Where each variable's first value stands. */
  readonly origins: Map<Variable, { row: number; column: number }>;
  /** Work that needs addresses, and so waits until every sheet has its rows. */
  readonly later: (() => void)[];
}

export interface SheetDrawing extends Drawing {
  readonly sheet: Sheet;
  readonly canvas: Canvas;
  /** The ids of the value cells in each row, by column. */
  readonly rowIds: Map<number, string[]>;
  /** The text of each cell that can show a warning. */
  readonly messages: Scalar[];
}

/** The columns of a line. */
export const LINE = { label: 0, symbol: 1, value: 2, unit: 3, words: 4 } as const;

export function locate({ origins }: Drawing, cell: Slot | Caption): { row: number; column: number } {
  const origin = origins.get(cell.variable);
  if (!origin) throw new Error(`${cell.variable.key} has not been placed.`);
  if ("row" in cell) return { row: origin.row + cell.row, column: origin.column };
  return cell.caption === "header"
    ? { row: origin.row - 1, column: origin.column }
    : { row: origin.row, column: LINE.symbol };
}

export function areaOf(drawing: Drawing, cells: Reference["cells"]): Area {
  const { row, column } = locate(drawing, cells[0][0]);
  return { ...cellArea(row, column), height: cells.length, width: cells[0].length };
}

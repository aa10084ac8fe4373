import { MAX_COLS } from "@borgar/fx";
import { address, cellArea, onSheet } from "../../worksheets/address";
import type { Area } from "../../worksheets/plan";
import { extentOf, type FileSheet } from "../xlsx/book";
import type { FileCell } from "../xlsx/cells";

export interface Position {
  readonly row: number;
  readonly column: number;
}

export function keyOf({ row, column }: Position): number {
  return row * (MAX_COLS + 1) + column;
}

export function positionsIn({ row, column, height, width }: Area): Position[] {
  return Array.from({ length: height * width }, (_, index) => ({
    row: row + Math.floor(index / width),
    column: column + (index % width),
  }));
}

export function contains({ row, column, height, width }: Area, at: Position): boolean {
  return at.row >= row && at.row < row + height && at.column >= column && at.column < column + width;
}

/** A sheet's cells by position. */
export class SheetGrid {
  readonly name: string;
  private readonly byKey: Map<number, FileCell>;

  constructor(
    readonly file: FileSheet,
    cells = file.cells,
  ) {
    this.name = file.name;
    this.byKey = new Map(cells.map((cell) => [keyOf(cell), cell]));
  }

  get cells(): FileCell[] {
    return [...this.byKey.values()];
  }

  /** A cell that has only a format does not count: it may stand in the sheet's last row. */
  get extent(): { height: number; width: number } {
    return extentOf(this.cells.filter(({ value, formula }) => value !== null || formula !== undefined));
  }

  at(position: Position): FileCell | undefined {
    return this.byKey.get(keyOf(position));
  }

  /** Replaces a cell's content. Its format stays unless another is given. */
  put({ row, column }: Position, content: Partial<FileCell>): void {
    const style = this.at({ row, column })?.style ?? 0;
    this.byKey.set(keyOf({ row, column }), { value: null, style, ...content, row, column });
  }

  /** "'Annual LCR'!C14" */
  nameOf({ row, column }: Position, fixed = false): string {
    return onSheet(this.name, address(cellArea(row, column), fixed));
  }
}

export interface Place extends Position {
  readonly sheet: SheetGrid;
}

export interface SheetRange {
  readonly sheet: SheetGrid;
  readonly area: Area;
}

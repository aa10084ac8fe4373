import type { Cell, Grid } from "../boundary";

// The marks that stand before and after a building's tables.

export const BUILDING_FORMAT = 1;
export const BUILDING_STAMP = `Sunsheet building, format ${BUILDING_FORMAT}`;
export const BUILDING_END = "End of the building. Insert rows above this line.";

const STAMP = /^\s*Sunsheet building,? format (\d+)/i;

export function formatIn(cell: Cell): number | undefined {
  const match = typeof cell === "string" ? STAMP.exec(cell) : null;
  return match ? Number(match[1]) : undefined;
}

export function isStamp(cell: Cell): boolean {
  return formatIn(cell) !== undefined;
}

function isEnd(cell: Cell): boolean {
  return typeof cell === "string" && /^\s*End of the building/i.test(cell);
}

/** The rows of the stamp and of the end, or -1 for one that is missing. */
export function marksIn(grid: Grid): { stamp: number; end: number } {
  const stamp = grid.findIndex((cells) => cells.some(isStamp));
  return { stamp, end: grid.findIndex((cells, row) => row > stamp && cells.some(isEnd)) };
}

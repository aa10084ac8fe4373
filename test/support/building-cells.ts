import type { Building } from "../../src/core/building";
import type { Cell } from "../../src/functions/boundary";
import type { CellBlock } from "../../src/worksheets/cell-block";
import type { SheetPlan } from "../../src/worksheets/plan";

/** A planned sheet as a host would read it back. */
export function blockOfPlan({ name, cells, rowHeights, columnWidths }: SheetPlan): CellBlock {
  const values = rowHeights.map(() => columnWidths.map((): Cell => null));
  for (const { row, column, value } of cells) values[row][column] = (value as Cell) ?? null;
  return { sheet: name, row: 0, column: 0, values, formulas: values.map((row) => row.map(() => null)) };
}

/** For comparing buildings: without blanks or units, and with numbers to ten digits. */
export function comparable(building: Building) {
  const plain = (key, value) =>
    key === "units" ? undefined : typeof value === "number" ? Number(value.toPrecision(10)) : value;
  return JSON.parse(JSON.stringify(building, plain));
}

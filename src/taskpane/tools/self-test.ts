import type { Fraction } from "../../core/units";
import {
  exampleDifferences,
  invocation,
  type Cell,
  type CellFunction,
  type CellResult,
  type Example,
  type Output,
} from "../../functions/boundary";
import { cellFunctions } from "../../hosts/cell-functions";
import { runInSlices } from "../../hosts/slices";
import type { Workbook } from "../../hosts/workbook";
import { address, cellArea, freeSheetNames, onSheet } from "../../worksheets/address";
import type { CellBlock } from "../../worksheets/cell-block";
import { planWorksheet } from "../../worksheets/layout";
import { FONT } from "../../worksheets/layout/theme";
import { PSHA } from "../../worksheets/passive-solar";
import type { Area, PlannedCell, SheetPlan } from "../../worksheets/plan";

export interface SelfTestReport {
  readonly examples: number;
  readonly worksheetCells: number;
  readonly differences: readonly string[];
}

interface Trial {
  readonly name: string;
  readonly example: Example;
  readonly result: Area;
}

const POLL_MS = 700;
/** How long the sheet may stand unchanged, with cells still differing, before they are reported. */
const PATIENCE_MS = 20_000;
const ROW_HEIGHT = 15;
const COLUMN_WIDTH = 12;

const cellAt = ({ values, row, column }: CellBlock, r: number, c: number): Cell =>
  values[r - row]?.[c - column] ?? null;

/** One under another: each example's arguments, in cells as a user would have them, and then its formula. */
class ExampleSheet {
  readonly trials: Trial[] = [];
  private readonly cells: PlannedCell[] = [];
  private height = 0;
  private width = 1;

  private reserve(height: number, width: number): Area {
    const area = { row: this.height, column: 0, height, width };
    this.height += height;
    this.width = Math.max(this.width, width);
    return area;
  }

  private argument(given: Example["args"][number]): string {
    if (given === null) return "";
    const rows = typeof given === "object" ? given : [[given]];
    const area = this.reserve(rows.length, Math.max(...rows.map((cells) => cells.length)));
    rows.forEach((cells, row) =>
      cells.forEach((value, column) => {
        if (value !== null && value !== "") this.cells.push({ row: area.row + row, column, value, style: {} });
      }),
    );
    return address(area);
  }

  add({ name }: CellFunction, example: Example, expected: CellResult): void {
    const formula = `${name}(${example.args.map((given) => this.argument(given)).join(",")})`;
    const result = Array.isArray(expected) ? this.reserve(expected.length, expected[0].length) : this.reserve(1, 1);
    const spill = result.height * result.width > 1 ? { height: result.height, width: result.width } : undefined;
    this.cells.push({ row: result.row, column: 0, formula, spill, style: {} });
    this.trials.push({ name, example, result });
  }

  plan(name: string): SheetPlan {
    const area = { row: 0, column: 0, height: this.height, width: this.width };
    const sizes = {
      rowHeights: Array<number>(this.height).fill(ROW_HEIGHT),
      columnWidths: Array<number>(this.width).fill(COLUMN_WIDTH),
    };
    const none = { hiddenColumns: [], validations: [], highlights: [], charts: [], names: [] };
    return { name, font: FONT, cells: this.cells, ...sizes, ...none, print: { area, landscape: true, pageBreaks: [] } };
  }
}

function exampleFaults(block: CellBlock, trials: readonly Trial[]): string[] {
  return trials.flatMap(({ name, example, result }) => {
    const shown = (row: number, column: number): Output => cellAt(block, result.row + row, column) ?? "";
    const found = Array.from({ length: result.height }, (_, row) =>
      Array.from({ length: result.width }, (__, column) => shown(row, column)),
    );
    return exampleDifferences(example, found)
      .slice(0, 1)
      .map((difference) => `${name}: ${difference}`);
  });
}

function worksheetFaults(block: CellBlock, { name, cells }: SheetPlan): string[] {
  return cells.flatMap(({ row, column, value, formula, isSpilled }) => {
    if (!formula && !isSpilled) return [];
    const found = cellAt(block, row, column) ?? "";
    const agrees =
      typeof value === "number" && typeof found === "number"
        ? Math.abs(found - value) <= 1e-6 * Math.max(1, Math.abs(value))
        : found === value;
    return agrees
      ? []
      : [`${onSheet(name, address(cellArea(row, column)))} is ${String(found)}, not ${String(value as Output)}.`];
  });
}

/** Reads until nothing differs, or nothing has changed for a while: a host calculates in the background. */
async function settled(read: () => Promise<string[]>): Promise<string[]> {
  let last = "";
  for (let changedAt = Date.now(); ;) {
    const faults = await read();
    if (faults.join() !== last) [last, changedAt] = [faults.join(), Date.now()];
    if (faults.length === 0 || Date.now() - changedAt > PATIENCE_MS) return faults;
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
  }
}

/** Puts every example and the PSHA worksheets in the workbook, compares what it shows, and removes them again. */
export async function selfTest(workbook: Workbook, onProgress: (done: Fraction) => void): Promise<SelfTestReport> {
  const sheet = new ExampleSheet();
  const { functions } = cellFunctions;
  for (const [index, declared] of functions.entries()) {
    // Worked out here first only to learn how much room each result needs.
    for (const example of declared.examples)
      sheet.add(declared, example, await runInSlices(invocation(declared, example.args)));
    onProgress(index / functions.length / 2);
  }
  let plans: SheetPlan[] = [];
  const inserted = await workbook.insert((taken) => {
    plans = planWorksheet(PSHA, { units: "IP", form: "live" }, taken);
    return [sheet.plan(freeSheetNames(["Sunsheet self-test"], taken)[0]), ...plans];
  });
  try {
    const differences = await settled(async () => {
      const faults = exampleFaults(await workbook.readSheet(inserted[0]), sheet.trials);
      onProgress(1 - faults.length / sheet.trials.length / 2);
      for (const plan of plans) faults.push(...worksheetFaults(await workbook.readSheet(plan.name), plan));
      return faults;
    });
    const worksheetCells = plans
      .flatMap(({ cells }) => cells)
      .filter(({ formula, isSpilled }) => formula ?? isSpilled).length;
    return { examples: sheet.trials.length, worksheetCells, differences };
  } finally {
    await workbook.deleteSheets(inserted);
  }
}

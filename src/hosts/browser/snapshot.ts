import type { IRange, IWorkbookData, IWorksheetData } from "@univerjs/presets";
import type { Area, PlannedChart } from "../../worksheets/plan";
import type { PrintSetup } from "../xlsx/print-setup";

// A workbook as Univer gives it out and takes it in, with what Sunsheet adds. Nothing here needs Univer's code.

export type Snapshot = Pick<IWorkbookData, "id" | "name" | "sheetOrder" | "sheets" | "styles" | "resources" | "custom">;
export type SheetSnapshot = Partial<IWorksheetData>;

/** What Univer has no place for. It is a sheet's `custom`, and so goes wherever the sheet does. */
export interface SheetExtras {
  /** By the id that the chart's floating element holds. Where it now stands is that element's to say. */
  readonly charts?: Readonly<Record<string, PlannedChart>>;
  readonly print?: PrintSetup;
}

/** The workbook's `custom`. */
export interface BookExtras {
  readonly settings?: Readonly<Record<string, string>>;
}

export const CHART_COMPONENT = "sunsheet-chart";

/** Under these names Univer's plug-ins keep their data, as JSON. */
export const RESOURCES = {
  names: "SHEET_DEFINED_NAME_PLUGIN",
  validations: "SHEET_DATA_VALIDATION_PLUGIN",
  highlights: "SHEET_CONDITIONAL_FORMATTING_PLUGIN",
  drawings: "SHEET_DRAWING_PLUGIN",
} as const;

export function resourceOf<Item>(
  { resources }: Snapshot,
  kind: keyof typeof RESOURCES,
): Record<string, Item | undefined> {
  return JSON.parse(resources?.find(({ name }) => name === RESOURCES[kind])?.data || "{}") as Record<string, Item>;
}

export function toRange({ row, column, height, width }: Area): IRange {
  return { startRow: row, endRow: row + height - 1, startColumn: column, endColumn: column + width - 1 };
}

export function toArea({ startRow, endRow, startColumn, endColumn }: IRange): Area {
  return { row: startRow, column: startColumn, height: endRow - startRow + 1, width: endColumn - startColumn + 1 };
}

/** Univer needs each workbook of a page to have an id of its own. */
export function newId(): string {
  return Math.random().toString(36).slice(2, 12);
}

const EMPTY_SHEET = { rowCount: 10_000, columnCount: 52 } as const;

export function emptySnapshot(): Snapshot {
  const sheets = { scratch: { id: "scratch", name: "Sheet1", ...EMPTY_SHEET } };
  return { id: newId(), name: "Sunsheet", sheetOrder: ["scratch"], sheets, styles: {} };
}

import type { Output } from "../functions/boundary";
import type { Chart, ChartType } from "./description";

// A laid-out sheet, in terms that every host can draw. Rows and columns count from 0.

export interface Area {
  readonly row: number;
  readonly column: number;
  readonly height: number;
  readonly width: number;
}

/** Colours are "#RRGGBB". Text is centred vertically. */
export interface CellStyle {
  readonly size?: number;
  readonly bold?: boolean;
  readonly italic?: boolean;
  readonly color?: string;
  readonly fill?: string;
  readonly align?: "left" | "center" | "right";
  readonly wrap?: boolean;
  /** A thin line round the cell, or under it. */
  readonly border?: { readonly sides: "all" | "bottom"; readonly color: string };
  readonly numberFormat?: string;
}

export interface ErrorValue {
  readonly error: string;
  readonly message?: string;
}

export interface PlannedCell {
  readonly row: number;
  readonly column: number;
  /** The constant, or the formula's result. A string is always text, even when it starts with "=" or looks like a number. */
  readonly value?: Output | ErrorValue;
  /** Without "=", in English, with A1 references. */
  readonly formula?: string;
  /** The size of the formula's result, where it spills. */
  readonly spill?: { readonly height: number; readonly width: number };
  /** Filled by another cell's spill: a live host leaves it empty, and a file caches its value. */
  readonly isSpilled?: boolean;
  /** The cell is merged over this many columns. */
  readonly span?: number;
  readonly style: CellStyle;
}

export interface Validation {
  readonly area: Area;
  readonly rule:
    | { readonly choices: readonly string[] }
    | { readonly min?: number; readonly max?: number; readonly whole?: boolean };
  /** Cells of this sheet that hold the choices: a table's names, or a hidden list that is too long to go inline. */
  readonly source?: Area;
  /** The list is only offered, and other entries are let through. */
  readonly isAdvice?: boolean;
  readonly message: string;
}

/** A conditional format. `formula` is written for the area's top-left cell, and calls no Sunsheet function. */
export interface Highlight {
  readonly area: Area;
  readonly formula: string;
  /** A host that has no conditional pattern shows `fill` alone. */
  readonly style: { readonly color: string; readonly fill: string; readonly hatched?: boolean };
}

export interface PlannedChart {
  readonly type: ChartType;
  readonly title: string;
  readonly xTitle: string;
  readonly xLimits?: Chart["xLimits"];
  readonly yTitle: string;
  readonly area: Area;
  readonly series: readonly {
    readonly label: string;
    readonly x: Area;
    readonly y: Area;
    readonly color: string;
    readonly marks?: boolean;
  }[];
}

/** Gridlines are off, and the sheet prints one page wide. */
export interface SheetPlan {
  readonly name: string;
  readonly font: { readonly name: string; readonly size: number };
  /** In characters, as a file stores them. */
  readonly columnWidths: readonly number[];
  readonly hiddenColumns: readonly number[];
  /** In points, one for every row. */
  readonly rowHeights: readonly number[];
  readonly cells: readonly PlannedCell[];
  readonly validations: readonly Validation[];
  readonly highlights: readonly Highlight[];
  readonly charts: readonly PlannedChart[];
  /** Scoped to the sheet, so that a second copy does not clash. */
  readonly names: readonly { readonly name: string; readonly area: Area }[];
  readonly print: {
    readonly area: Area;
    readonly landscape: boolean;
    /** The rows that start a new page. */
    readonly pageBreaks: readonly number[];
  };
}

import type { Quantity, UnitSystem } from "../core/units";
import type { Bounds, Cell, Grid } from "../functions/boundary";

/**
 * An Excel formula without its "=", in the sheet's own units. It refers to other items by id, in braces:
 *
 * | Reference                | Means                                                                  |
 * |--------------------------|------------------------------------------------------------------------|
 * | `{nlc}`, `{LCR.nlc}`     | a line of this sheet, or of the sheet with id LCR                      |
 * | `{dd}`                   | in a table: this row of a column, of any table with as many rows       |
 * | `{dd:3}`, `{dd:-1}`      | row 3; the row before this one, where the last row precedes the first  |
 * | `{dd:all}`, `{dd:2-5}`   | the whole column; rows 2 to 5                                          |
 * | `{s..dd:all}`            | the columns from s to dd. Takes rows as above                          |
 * | `{s..dd:table}`          | the same under their "Label (unit)" headers, as a function reads them  |
 * | `{a..h}`, `{a..h:pairs}` | the values of the lines from a to h; their symbols and values          |
 * | `{months}`               | the row label of the table with that id, as if it were a column        |
 * | `{#}`, `{units}`         | this row's number, from 1; the text "IP" or "SI"                       |
 *
 * A formula that calls a Sunsheet function is a look-up, which the portable form freezes.
 */
export type Formula = string;
/** One formula for every row, or one for each; rows count from 1. */
export type RowFormula = Formula | ((row: number) => Formula);

interface Item {
  /** Unique in its sheet. Stored workbooks refer to it, so it never changes. */
  readonly id: string;
  readonly label: string;
  readonly symbol?: string;
  /** Other labels that people write for it, for the audit. */
  readonly aliases?: readonly string[];
  /** Leave out for text. */
  readonly quantity?: Quantity;
  /** Where the quantity's own would be too few or too many. */
  readonly decimals?: number;
  /** What the audit takes it to be, in the core's units, where a hand calculation neither gives it nor leads to it. */
  readonly unstated?: number;
}

interface Entered extends Item {
  readonly kind: "input";
  /** In the core's units, as for a function's parameter. */
  readonly bounds?: Bounds;
  readonly choices?: readonly string[];
  /** The step that chooses a value while this is empty. A hand calculation that shows neither may have chosen any. */
  readonly chosenBy?: string;
  /** The cell may stay empty. */
  readonly optional?: boolean;
  /** The id of another input, such as the site. A request that changes that one leaves this one's example out. */
  readonly belongsTo?: string;
}

export interface Input extends Entered {
  /** In the sheet's `exampleUnits`. */
  readonly example: Cell;
  readonly hint?: string;
  /** The cell may stay empty while this is false. */
  readonly neededIf?: Formula;
  /** A defined name for the cell. */
  readonly name?: string;
}

export interface InputColumn extends Entered {
  /** In the sheet's `exampleUnits`. Rows past these stay empty. */
  readonly example: readonly Cell[];
}

/** A known way of getting a step wrong. The audit tries it, after the slips that suit every step. */
export interface Slip<F = Formula> {
  /** As the audit reports it: "TLC used in place of NLC". */
  readonly cause: string;
  readonly formula: F;
}

interface Derived<F> extends Item {
  readonly kind: "step";
  /** The formula as a reader would write it: "NLC / Ap". */
  readonly words: string;
  /** Left out of a table's legend, where its header or a line for a like column says enough. */
  readonly noLegend?: boolean;
  /** Stands in for a look-up in the portable form, where plain arithmetic can do the same job. */
  readonly portable?: F;
  /** What an earlier release had in this cell. The audit accepts a stored worksheet that still follows it. */
  readonly formerly?: F;
  /** While this is true the cell is hatched out. */
  readonly notApplicable?: F;
  /** A look-up that the user is invited to type over. */
  readonly overridable?: boolean;
  readonly slips?: readonly Slip<F>[];
  /** By hand this is read from a table or chart: how far off an honest reading may be, in the core's units or as a share. */
  readonly reading?: { readonly absolute?: number; readonly relative?: number; readonly olderWeather?: boolean };
}

export interface Step extends Derived<Formula> {
  readonly formula: Formula;
  /** Text that takes the rest of its line, even where it starts out short or empty. */
  readonly wide?: boolean;
  /** Stands out as an answer. */
  readonly emphasis?: boolean;
  /** A defined name for the cell. It must not be the name of a function. */
  readonly name?: string;
}

export interface StepColumn extends Derived<RowFormula> {
  /** Each row's formula. Leave out where the column is filled by `spill`, its own or that of a column to its left. */
  readonly formula?: RowFormula;
  /** One look-up whose result, with no header, fills this column and those after it that have no formula. */
  readonly spill?: Formula;
  /** The cell under the column. It takes the column's quantity unless it has its own. */
  readonly total?: Step;
}

/** A line that shows `message` as a warning while `when` is true. */
export interface Check {
  readonly kind: "check";
  readonly when: Formula;
  readonly message: string;
  /** Shown while all is well. */
  readonly otherwise: string;
}

export interface Note {
  readonly kind: "note";
  readonly text: string;
}

/** One item to a line: label, symbol, value, unit, and the formula in words. */
export interface Section {
  readonly kind: "section";
  readonly title: string;
  readonly lines: readonly (Input | Step | Check | Note)[];
}

export interface Table {
  readonly kind: "table";
  readonly id: string;
  readonly title: string;
  /** Labels such as months or hours, or a number of rows, and then the first column takes the labels' place. */
  readonly rows: number | { readonly heading: string; readonly labels: readonly (string | number)[] };
  readonly columns: readonly (InputColumn | StepColumn)[];
  /** Labels the row of totals. "Total" by default. */
  readonly totalLabel?: string;
  readonly footer?: readonly (Check | Note)[];
}

export type ChartType = "column" | "stackedColumn" | "line" | "scatter";

export interface Chart {
  readonly kind: "chart";
  readonly type: ChartType;
  readonly title: string;
  /** The id of a table, for its row labels, or of a column. */
  readonly x: string;
  /** The ends of a scatter chart's x axis, in the sheet's units, where a host would choose badly. */
  readonly xLimits?: { readonly min?: number; readonly max?: number };
  /** Column ids. A scatter series may have its own `x`, and may be drawn as marked points. */
  readonly series: readonly (
    string | { readonly y: string; readonly x?: string; readonly label?: string; readonly marks?: boolean }
  )[];
  /** The unit of the first series is added. */
  readonly yTitle: string;
}

export interface Sheet {
  /** The name that AUDIT takes, such as "LCR". Unique over all worksheets, and it never changes. */
  readonly id: string;
  /** The tab's name: 24 characters at most. */
  readonly name: string;
  readonly title: string;
  readonly purpose: string;
  /** What the title block shows as the site, such as "{site}". */
  readonly site?: Formula;
  /** Cautions that stand under the title in every form. */
  readonly notices?: readonly string[];
  readonly exampleUnits: UnitSystem;
  readonly blocks: readonly (Section | Table | Chart)[];
  /** The id of the line or total that the sheet is for. The audit gives each mistake's effect on it. */
  readonly result: string;
  readonly sources: readonly string[];
}

export type Counts = Readonly<Record<string, number>>;

/** Sheets that are inserted together and may refer to each other. */
export interface Worksheet {
  /** The name that the command line takes, such as "psha". */
  readonly id: string;
  readonly title: string;
  readonly summary: string;
  /** The gallery's heading for it. */
  readonly group: string;
  /** Table lengths that the user chooses, such as the number of walls. */
  readonly counts?: Readonly<
    Record<string, { readonly label: string; readonly min: number; readonly max: number; readonly usual: number }>
  >;
  readonly sheets: (units: UnitSystem, counts: Counts) => readonly Sheet[];
}

export const FORMS = ["live", "portable", "blank"] as const;
export type Form = (typeof FORMS)[number];

/** A range elsewhere in the workbook, such as a climate table. */
export interface LinkedRange {
  readonly sheet: string;
  /** Its address on that sheet, with dollar signs. */
  readonly address: string;
  readonly cells: Grid;
  /** What the input cell shows. */
  readonly label: string;
}

/** The tables of a Building sheet, which a live worksheet follows. */
export interface BuildingLink extends Pick<LinkedRange, "sheet" | "address"> {
  /** The keys of the inputs that the building does not describe, which stay the user's to type. */
  readonly own: readonly string[];
  /** The climate table that the building names as its site. */
  readonly climate?: LinkedRange;
}

/** The parts of a building that a worksheet may be about. */
export type PickKind = "room" | "construction" | "window";

/** Says that a request's values came from the user's building. */
export interface BuildingOrigin {
  readonly pick?: { readonly kind: PickKind; readonly name: string };
  readonly assumed: readonly string[];
  readonly ignored: readonly string[];
  readonly link?: BuildingLink;
}

/** What a user asks for when inserting or downloading a worksheet. */
export interface WorksheetRequest {
  readonly units: UnitSystem;
  readonly form: Form;
  readonly counts?: Counts;
  /**
   * Inputs in place of the example's, in `units`, by id ("site") or by sheet and id ("LCR.site"). By custom the site's
   * id is "site", and a reference design's is "design".
   */
  readonly values?: Readonly<Record<string, Cell | readonly Cell[]>>;
  /** Inputs that look-ups are to take from a range, by id: `{ site: climateTable }`. */
  readonly ranges?: Readonly<Record<string, LinkedRange>>;
  /** With it, an input that `values` does not name is empty, and never the example's. */
  readonly building?: BuildingOrigin;
  readonly project?: string;
  readonly author?: string;
  readonly date?: string;
}

/** The local date, for a title block: "2025-01-31". */
export function today(): string {
  // Swedish dates are written in ISO order.
  return new Date().toLocaleDateString("sv");
}

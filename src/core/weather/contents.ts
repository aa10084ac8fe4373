import type { MonthlyFigures } from "../climate/monthly-figures";
import type { DesignConditions, Site } from "../climate/types";
import { numberIn } from "../text/number";
import type { Hours } from "../units";
import type { HourGrid } from "./hour-grid";

/** A file's rows, gathered into hours, and what its format says about their clock. */
export interface TimedRows {
  readonly grid: HourGrid;
  /** The zone of the rows' times, where that may differ from the site's standard time. */
  readonly clockZone?: Hours;
  /** Set where a row's time may mark the start, middle or end of its interval, and may follow daylight saving. */
  readonly isLogged?: boolean;
}

/** All that one file says. */
export interface FileContents {
  readonly format: string;
  /** The data set that the file names, such as "TMY3". */
  readonly dataSet?: string;
  readonly site: Partial<Site>;
  readonly rows?: TimedRows;
  readonly months?: MonthlyFigures;
  readonly design?: DesignConditions;
  readonly warnings?: readonly string[];
}

/** What an import has to tell its user. */
export interface Findings {
  /** What was found and done as a matter of course. */
  readonly notes: string[];
  /** What was mended or assumed, and should be checked. */
  readonly warnings: string[];
}

/** Leaves out what a header does not give: empty text, or a number that could not be read. */
export function knownParts(site: Partial<Site>): Partial<Site> {
  return Object.fromEntries(
    Object.entries(site).filter(([, value]) => value !== undefined && value !== "" && !Number.isNaN(value)),
  );
}

const NO_NAME = /^(-*|unknown|n\/?a)$/i;

/** "Madison, WI, USA", without the marks that files put for a part they lack. */
export function placeName(...parts: readonly (string | undefined)[]): string {
  const given = parts.map((part = "") => part.replace(/\s+/g, " ").trim()).filter((part) => !NO_NAME.test(part));
  return [...new Set(given)].join(", ").slice(0, 120);
}

/** A latitude, longitude or time zone. None runs to thousands, so either mark is a decimal mark. */
export function coordinate(text = ""): number {
  return numberIn(text.replace(",", "."));
}

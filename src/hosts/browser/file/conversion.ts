import type { IRange } from "@univerjs/presets";
import { listed } from "../../../core/names";
import type { Area } from "../../../worksheets/plan";

const MOST_SHEETS_NAMED = 3;

/** What could not be carried between a file and the grid, by its kind and its sheets. */
export class Losses {
  private readonly sheets = new Map<string, Set<string>>();

  add(kind: string, sheet?: string): void {
    const known = this.sheets.get(kind) ?? new Set();
    this.sheets.set(kind, sheet === undefined ? known : known.add(sheet));
  }

  get list(): string[] {
    return [...this.sheets].map(([kind, [...sheets]]) => {
      const more = sheets.length - MOST_SHEETS_NAMED;
      const named = more > 1 ? [...sheets.slice(0, MOST_SHEETS_NAMED), `${more} more`] : sheets;
      return sheets.length > 0 ? `${kind} (on ${listed(named, "and")}).` : `${kind}.`;
    });
  }
}

/** What is at hand while one sheet of a file is opened. */
export interface Reading {
  /** A stored formula as the grid takes it, without "=". */
  readonly typed: (stored: string, row?: number) => string;
  /** The part of an area that the grid's sheet has, if any. */
  readonly onSheet: (area: Area) => IRange[];
  readonly lose: (kind: string) => void;
}

/** What is at hand while one sheet is saved. */
export interface Conversion {
  readonly stored: (typed: string) => string;
  readonly lose: (kind: string) => void;
}

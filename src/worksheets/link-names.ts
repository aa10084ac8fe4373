import type { Slot } from "./engine/model";

// What a linked worksheet asks BUILDING.INPUTS for. Stored workbooks hold these names, so they never change.

export const LINK_FUNCTION = "BUILDING.INPUTS";

/** Asked for before the inputs. `problem` is "" while the building can fill the worksheet. */
export const LINK_TEXTS = ["problem", "project", "author", "assumed", "ignored"] as const;
export type LinkText = (typeof LINK_TEXTS)[number];

/** "LCR.wallArea" for a line, and "SOLARGAIN.tilt:2" for a column's second row. */
export function linkName({ variable, row }: Slot): string {
  return variable.table ? `${variable.key}:${row + 1}` : variable.key;
}

/** Remarks as one cell shows them. */
export function remarksText(remarks: readonly string[]): string {
  return remarks.length === 0 ? "Nothing." : remarks.map((remark) => `• ${remark}`).join("\n");
}

import { isSibling } from "../../audit/read-stamped";
import { address, parseAddress } from "../../worksheets/address";
import { STAMP_PREFIX, type Stamp } from "../../worksheets/layout/stamp";
import { ALL_CHECKS_PASS, FORM_NAMES, LOOK_UP_NAMES } from "../../worksheets/wording";
import type { Draft } from "./draft";
import { FROZEN_LOOK } from "./freeze";
import type { Place, SheetGrid } from "./sheet-grid";
import type { StampedSheet } from "./stamped-sheets";
import type { Survey } from "./survey";

/** The row of the line that counts a worksheet's warnings, which ends its title block. */
export function statusRow(sheet: SheetGrid): number | undefined {
  return sheet.cells.find(({ formula }) => formula?.includes(`"${ALL_CHECKS_PASS}"`))?.row;
}

/**
 * The stamp names a climate table as it was when the worksheet was made. Only the look-ups know where it is now, after
 * a tab is renamed or a row inserted, and they are about to go.
 */
function currentRanges({ formulas, stamped }: Survey, { stamp }: StampedSheet): Stamp["ranges"] {
  const isOfThisWorksheet = (sheet: SheetGrid): boolean => {
    const other = stamped.get(sheet);
    return other !== undefined && isSibling(other.stamp, stamp);
  };
  const read = formulas
    .filter(({ sheet, calls }) => calls.length > 0 && isOfThisWorksheet(sheet))
    .flatMap(({ ranges }) => ranges.filter(({ sheet }) => !stamped.has(sheet)));
  const entries = Object.entries(stamp.ranges).map(([key, stored]) => {
    const { width, height } = parseAddress(stored.address);
    const alike = read.filter(({ area }) => area.width === width && Math.abs(area.height - height) < height / 2);
    const now = alike.find(({ sheet }) => sheet.name === stored.sheet) ?? alike.at(-1);
    return [key, now ? { sheet: now.sheet.name, address: address(now.area, true) } : stored];
  });
  return Object.fromEntries(entries) as Stamp["ranges"];
}

/** Makes each live worksheet say that it is portable, to its reader and to the audit. */
export function relabel(survey: Survey, draft: Draft): void {
  for (const sheet of survey.references.sheets) {
    const titleBlockEnd = statusRow(sheet) ?? 0;
    for (const cell of sheet.cells.filter(({ row }) => row < titleBlockEnd)) {
      const place: Place = { ...cell, sheet };
      if (cell.value === FORM_NAMES.live) draft.put(place, { value: FORM_NAMES.portable });
      if (cell.value === LOOK_UP_NAMES.live) draft.put(place, { value: LOOK_UP_NAMES.frozen }, FROZEN_LOOK);
    }
  }
  for (const each of survey.stamped.values()) {
    if (each.stamp.form !== "live") continue;
    const stamp: Stamp = { ...each.stamp, form: "portable", ranges: currentRanges(survey, each) };
    draft.put({ ...each.stampCell, sheet: each.sheet }, { value: STAMP_PREFIX + JSON.stringify(stamp) });
  }
}

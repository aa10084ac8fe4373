import { address, onSheet } from "../../worksheets/address";
import { isError, type Scalar } from "../../worksheets/engine/values";
import { SAME_WITHIN } from "./freeze";
import { statusRow } from "./relabel";
import { positionsIn, type Place, type SheetGrid, type SheetRange } from "./sheet-grid";
import { slotAt } from "./stamped-sheets";
import type { FormulaCell, Survey } from "./survey";

/** A figure that a frozen look-up was made for. */
export interface Watch {
  readonly label: string;
  readonly where: string;
  readonly value: Scalar;
  /** A formula that is true while the figure is as it was. `kept` is the address of the cell that holds `value`. */
  readonly holds: (kept: string) => string;
  /** An input is the likelier cause of a change than a step that follows from it. */
  readonly isTyped: boolean;
}

/** A longer range, such as a climate table, is watched through its sums. */
const MOST_SINGLY = 600;
/** One changed figure is a small part of such a sum. */
const SUMS_WITHIN = 1e-11;

function sameNumber(now: string, kept: string, within: number): string {
  return `ABS(${now}-${kept})<=${within.toExponential().toUpperCase()}*(1+ABS(${kept}))`;
}

export function labelOf({ stamped }: Survey, place: Place): string | undefined {
  const slot = slotAt(stamped, place);
  return slot && (slot.variable.table ? `${slot.variable.item.label} (row ${slot.row + 1})` : slot.variable.item.label);
}

function watchCell(survey: Survey, place: Place): Watch {
  const { sheet } = place;
  const value = survey.live.value(sheet, place);
  const now = sheet.nameOf(place, true);
  const holds = (kept: string): string => {
    if (isError(value)) return `ISERROR(${now})`;
    return typeof value === "number"
      ? `AND(ISNUMBER(${now}),${sameNumber(now, kept, SAME_WITHIN)})`
      : `${now}&""=${kept}&""`;
  };
  const slot = slotAt(survey.stamped, place);
  const isTyped = slot ? slot.variable.item.kind === "input" : sheet.at(place)?.formula === undefined;
  const where = sheet.nameOf(place);
  return { label: labelOf(survey, place) ?? `The cell ${where}`, where, value, holds, isTyped };
}

function watchSums({ live }: Survey, { sheet, area }: SheetRange): Watch[] {
  const range = onSheet(sheet.name, address(area, true));
  const where = onSheet(sheet.name, address(area));
  const sums = [`SUM(${range})`, `SUMSQ(${range})`, `COUNT(${range})`, `SUMPRODUCT(ISTEXT(${range})*LEN(${range}))`];
  return sums.flatMap((sum) => {
    const value = live.trial(sum, sheet);
    const holds = (kept: string): string => sameNumber(sum, kept, SUMS_WITHIN);
    return typeof value === "number" ? [{ label: `The table ${where}`, where, value, holds, isTyped: true }] : [];
  });
}

/** A title block shows the warning, so a range that takes it in is watched from below it. Otherwise it would be circular. */
function belowWarning({ sheet, area }: SheetRange, lines: ReadonlyMap<SheetGrid, Place>): SheetRange {
  const line = lines.get(sheet)?.row;
  const end = area.row + area.height;
  if (line === undefined || area.row > line || end <= (statusRow(sheet) ?? line)) return { sheet, area };
  return { sheet, area: { ...area, row: line + 1, height: Math.max(0, end - line - 1) } };
}

/** What these look-ups read. `lines` holds the cells that are to show the warning. */
export function watchesFor(
  survey: Survey,
  lookUps: readonly FormulaCell[],
  lines: ReadonlyMap<SheetGrid, Place>,
): Watch[] {
  const named = (range: SheetRange): [string, SheetRange] => [onSheet(range.sheet.name, address(range.area)), range];
  const ranges = new Map(lookUps.flatMap((lookUp) => lookUp.ranges.map(named)));
  const watches = new Map<string, Watch[]>();
  for (const [name, range] of ranges) {
    const { sheet, area } = belowWarning(range, lines);
    if (area.height * area.width > MOST_SINGLY) watches.set(name, watchSums(survey, { sheet, area }));
    else for (const at of positionsIn(area)) watches.set(sheet.nameOf(at), [watchCell(survey, { sheet, ...at })]);
  }
  return [...watches.values()].flat().sort((a, b) => Number(b.isTyped) - Number(a.isTyped));
}

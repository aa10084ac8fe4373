import { address, onSheet } from "../../worksheets/address";
import { isError, type Scalar } from "../../worksheets/engine/values";
import { SAME_WITHIN } from "./freeze";
import { statusRow } from "./relabel";
import { positionsIn, type Place, type Position, type SheetGrid, type SheetRange } from "./sheet-grid";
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

/** Of a larger range, the empty cells are watched through a count. One with more figures, such as a climate table, has its numbers watched through their sums. */
const MOST_SINGLY = 600;
/** One changed figure is a small part of such a sum. */
const SUMS_WITHIN = 1e-11;

function sameNumber(now: string, kept: string, within: number): string {
  return `ABS(${now}-${kept})<=${within.toExponential().toUpperCase()}*(1+ABS(${kept}))`;
}

/** The record sheet shows text in quotation marks. Without them, a table's title would make it pass for that table. */
export function asListed(value: Scalar): Scalar {
  return typeof value === "string" && value !== "" ? `“${value}”` : value;
}

function sameText(now: string, kept: string, value: Scalar): string {
  return asListed(value) === value ? `${now}&""=${kept}&""` : `"“"&${now}&"”"=${kept}`;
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
      : sameText(now, kept, value);
  };
  const slot = slotAt(survey.stamped, place);
  const isTyped = slot ? slot.variable.item.kind === "input" : sheet.at(place)?.formula === undefined;
  const where = sheet.nameOf(place);
  return { label: labelOf(survey, place) ?? `The cell ${where}`, where, value, holds, isTyped };
}

function watchSums({ live }: Survey, { sheet, area }: SheetRange, sumsOf: (range: string) => string[]): Watch[] {
  const where = onSheet(sheet.name, address(area));
  return sumsOf(onSheet(sheet.name, address(area, true))).flatMap((sum) => {
    const value = live.trial(sum, sheet);
    const holds = (kept: string): string => sameNumber(sum, kept, SUMS_WITHIN);
    return typeof value === "number" ? [{ label: `The table ${where}`, where, value, holds, isTyped: true }] : [];
  });
}

const countOf = (range: string): string[] => [`SUMPRODUCT((${range}<>"")*1)`];

const totalsOf = (range: string): string[] => [`SUM(${range})`, `SUMSQ(${range})`, `COUNT(${range})`];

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
    const all = positionsIn(area);
    const filled = all.length > MOST_SINGLY ? all.filter((at) => (survey.live.value(sheet, at) ?? "") !== "") : all;
    const isLong = filled.length > MOST_SINGLY;
    const texts = (): Position[] => filled.filter((at) => typeof survey.live.value(sheet, at) === "string");
    for (const at of isLong ? texts().slice(0, MOST_SINGLY) : filled)
      watches.set(sheet.nameOf(at), [watchCell(survey, { sheet, ...at })]);
    if (all.length > MOST_SINGLY) watches.set(name, watchSums(survey, { sheet, area }, isLong ? totalsOf : countOf));
  }
  return [...watches.values()].flat().sort((a, b) => Number(b.isTyped) - Number(a.isTyped));
}

import { formulaOf } from "../../worksheets/engine/calculation";
import type { Scalar } from "../../worksheets/engine/values";
import { STYLES } from "../../worksheets/layout/theme";
import type { CellStyle } from "../../worksheets/plan";
import type { Draft } from "./draft";
import { positionsIn, type SheetGrid } from "./sheet-grid";
import { portableFormula, slotAt } from "./stamped-sheets";
import type { FormulaCell, Survey } from "./survey";

export const FROZEN_LOOK: CellStyle = { italic: STYLES.frozen.italic, fill: STYLES.frozen.fill };
export const INPUT_LOOK: CellStyle = { color: STYLES.input.color, fill: STYLES.input.fill };
const UNCHECKED_LOOK: CellStyle = { italic: true, color: STYLES.notice.color, fill: STYLES.notice.fill };
const STEP_LOOK: CellStyle = { fill: "#FFFFFF" };

/** Far finer than any figure is shown, and wide enough for another program's arithmetic. */
export const SAME_WITHIN = 1e-6;

export function isSameValue(a: Scalar | undefined, b: Scalar): boolean {
  if (typeof a === "number" && typeof b === "number") return Math.abs(a - b) <= SAME_WITHIN * (1 + Math.abs(b));
  return typeof a !== "object" && a === b;
}

/** Whether a formula's own result is the saved one, because it could not be worked out. */
export function isUnchecked({ live }: Survey, { sheet, cell }: FormulaCell): boolean {
  const doubt = live.doubtAbout(cell);
  return doubt?.sheet === sheet && doubt.row === cell.row && doubt.column === cell.column;
}

/** Puts a formula's results in its place, in every cell that they fill. */
export function putResults({ live }: Survey, draft: Draft, { sheet, cell }: FormulaCell, look?: CellStyle): void {
  const former = cell.array ? positionsIn(live.formerAreaOf(cell)) : [];
  for (const at of former.filter((each) => live.wasSpilled(sheet, each)))
    draft.put({ sheet, ...at }, { value: live.value(sheet, at) });
  for (const at of positionsIn(live.areaOf(cell))) draft.put({ sheet, ...at }, { value: live.value(sheet, at) }, look);
}

/** A value that was typed over a look-up would otherwise keep the colour of one. */
function markTypedOver({ stamped, live }: Survey, draft: Draft): void {
  for (const { sheet, stamp, model, places } of stamped.values()) {
    if (stamp.form !== "live") continue;
    for (const [slot, at] of places) {
      const cell = sheet.at(at);
      const isTyped = cell && cell.formula === undefined && cell.value !== null && !live.wasSpilled(sheet, at);
      if (isTyped && formulaOf(model, slot)?.isLookUp) draft.put({ sheet, ...at }, cell, INPUT_LOOK);
    }
  }
}

/**
 * Gives each look-up its portable formula, or else freezes it. A portable formula is used only where it gives the
 * look-up's own result, which it will not once the user has changed the look-up or typed over what the formula reads.
 */
export function freezeLookUps(
  survey: Survey,
  draft: Draft,
  lookUps: readonly FormulaCell[],
): { frozen: FormulaCell[]; rewritten: FormulaCell[] } {
  const { live, stamped, formulas, references } = survey;
  const refersTo = (from: SheetGrid, to: SheetGrid): boolean =>
    formulas.some(({ sheet, ranges }) => sheet === from && ranges.some((range) => range.sheet === to));
  const frozen: FormulaCell[] = [];
  const rewritten: FormulaCell[] = [];
  for (const lookUp of lookUps) {
    const { sheet, cell } = lookUp;
    const formula = portableFormula(stamped, lookUp, (a, b) => refersTo(a, b) || refersTo(b, a));
    if (formula !== undefined && isSameValue(live.trial(formula, sheet), live.value(sheet, cell))) {
      const item = slotAt(stamped, lookUp)?.variable.item;
      draft.put(lookUp, { formula }, item && "emphasis" in item && item.emphasis ? undefined : STEP_LOOK);
      rewritten.push({ ...lookUp, ...references.reads(formula, sheet) });
    } else {
      putResults(survey, draft, lookUp, isUnchecked(survey, lookUp) ? UNCHECKED_LOOK : FROZEN_LOOK);
      frozen.push(lookUp);
    }
  }
  markTypedOver(survey, draft);
  return { frozen, rewritten };
}

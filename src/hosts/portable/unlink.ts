import { cellArea } from "../../worksheets/address";
import { isError } from "../../worksheets/engine/values";
import { validationFor } from "../../worksheets/layout/checks";
import { LINK_FUNCTION } from "../../worksheets/link-names";
import { CHANGE_THEM_THERE, COPIED_FROM_BUILDING, PICK_HINT } from "../../worksheets/wording";
import type { Draft } from "./draft";
import { INPUT_LOOK, putResults } from "./freeze";
import { contains, type Place, type SheetGrid } from "./sheet-grid";
import { slotAt } from "./stamped-sheets";
import type { FormulaCell, Survey } from "./survey";

// A linked worksheet takes its inputs from one hidden call, which reads the Building sheet. In the copy they are typed.

/** The formulas by which a worksheet shows a spilled value. Any other is the user's own. */
const PLAIN_LINK = /^(IF\(.*,NA\(\)\)|[^-(+*/^]*)$/s;

export interface Unlinked {
  /** The hidden calls, as far as they can still go stale: through the cell that names the room. */
  readonly calls: readonly FormulaCell[];
  /** Every formula that has given way to its value. */
  readonly removed: ReadonlySet<FormulaCell>;
  /** Those among them that the user wrote. */
  readonly own: readonly FormulaCell[];
}

function typeInput({ stamped, live }: Survey, draft: Draft, place: Place): void {
  const value = live.value(place.sheet, place);
  const item = slotAt(stamped, place)?.variable.item;
  draft.put(place, { value: value === "" ? null : value }, item?.kind === "input" ? INPUT_LOOK : undefined);
  const units = stamped.get(place.sheet)?.stamp.units;
  const validation = item?.kind === "input" && units && validationFor(item, units);
  if (validation) draft.editor(place.sheet).validate({ area: cellArea(place.row, place.column), ...validation });
}

/** An input that the user typed over its link would otherwise keep the colour of a look-up. */
function markTypedInputs({ stamped }: Survey, draft: Draft, sheet: SheetGrid): void {
  const { places = [], stamp } = stamped.get(sheet) ?? {};
  for (const [{ variable }, at] of places) {
    const cell = draft.copyOf(sheet).at(at);
    if (cell && variable.item.kind === "input" && !stamp?.ranges[variable.key] && cell === sheet.at(at))
      draft.put({ sheet, ...at }, cell, INPUT_LOOK);
  }
}

export function unlinkWorksheets(survey: Survey, draft: Draft, warn: (text: string) => void): Unlinked {
  const { live, formulas, stamped } = survey;
  const links = formulas.filter(({ calls, sheet }) => calls.includes(LINK_FUNCTION) && stamped.has(sheet));
  const removed = new Set(links);
  const own: FormulaCell[] = [];
  const calls = links.map((link) => {
    const spill = live.formerAreaOf(link.cell);
    const problem = live.value(link.sheet, link);
    if (problem !== "") {
      const cause = isError(problem) ? (problem.message ?? problem.error) : String(problem);
      warn(`${link.sheet.name} has no inputs, because the building cannot fill it. ${cause}`);
    }
    putResults(survey, draft, link);
    for (const user of formulas) {
      const { ranges } = user;
      if (removed.has(user) || user.calls.length > 0 || ranges.length === 0) continue;
      if (!ranges.every(({ sheet, area }) => sheet === link.sheet && contains(spill, area))) continue;
      removed.add(user);
      const isFollowLine = ranges.every(({ area }) => area.row === link.row);
      const [, rest = ""] = String(live.value(user.sheet, user)).split(CHANGE_THEM_THERE);
      if (isFollowLine && problem === "") draft.put(user, { value: COPIED_FROM_BUILDING + rest });
      else typeInput(survey, draft, user);
      if (!isFollowLine && !PLAIN_LINK.test(user.formula)) own.push(user);
    }
    for (const cell of link.sheet.cells.filter(({ value }) => typeof value === "string" && value.startsWith(PICK_HINT)))
      draft.put({ ...cell, sheet: link.sheet }, {});
    return { ...link, ranges: link.ranges.filter(({ sheet, area }) => sheet === link.sheet && area.height === 1) };
  });
  for (const sheet of new Set([...removed].map((each) => each.sheet))) markTypedInputs(survey, draft, sheet);
  return { calls, removed, own };
}

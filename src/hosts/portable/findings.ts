import { listed } from "../../core/names";
import { isError } from "../../worksheets/engine/values";
import type { Draft } from "./draft";
import { isSameValue, isUnchecked } from "./freeze";
import type { Doubt, Recalculation } from "./recalculation";
import { positionsIn, type Place } from "./sheet-grid";
import type { FormulaCell, Survey } from "./survey";

// What the user must be told about a copy.

const MOST_NAMED = 3;
const MOST_OF_A_KIND = 10;

function cellNames(places: readonly Place[]): string {
  const names = places.slice(0, MOST_NAMED).map((place) => place.sheet.nameOf(place));
  return listed(places.length > MOST_NAMED ? [...names, `${places.length - MOST_NAMED} more`] : names, "and");
}

/** One sentence for each group of cells that have the same thing to be said of them. */
function grouped<Item extends Place>(items: readonly Item[], remarkOn: (item: Item) => string): string[] {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const remark = remarkOn(item);
    const group = groups.get(remark) ?? [];
    group.push(item);
    groups.set(remark, group);
  }
  const all = [...groups];
  const rest = all.slice(MOST_OF_A_KIND).flatMap(([, places]) => places);
  const sentences = all.slice(0, MOST_OF_A_KIND).map(([remark, places]) => `${cellNames(places)}: ${remark}`);
  return rest.length > 0 ? [...sentences, `${cellNames(rest)}: more of the same kind.`] : sentences;
}

export function frozenErrors({ live }: Survey, frozen: readonly FormulaCell[]): string[] {
  const failed = frozen.flatMap((lookUp) => {
    const error = positionsIn(live.areaOf(lookUp.cell))
      .map((at) => live.value(lookUp.sheet, at))
      .find(isError);
    return error ? [{ ...lookUp, ...error }] : [];
  });
  return grouped(
    failed,
    ({ error, message }) => `frozen as ${error}. ${message ?? "A cell that it reads has that error."}`,
  );
}

export function doubtsAbout(survey: Survey, frozen: readonly FormulaCell[]): string[] {
  const { live } = survey;
  const ofLookUps = new Set(
    frozen.filter((each) => isUnchecked(survey, each)).map(({ cell }) => live.doubtAbout(cell)),
  );
  const underLookUps = new Set(frozen.map(({ cell }) => live.doubtAbout(cell)));
  const consequence = (doubt: Doubt): string => {
    const again = "Recalculate and save the workbook in Excel with the add-in, and make the copy again.";
    if (!underLookUps.has(doubt)) return "The formula is kept, and the spreadsheet works it out on opening.";
    if (!doubt.wasSaved) return `The file holds no result for it, so the look-ups that need it have none. ${again}`;
    if (ofLookUps.has(doubt))
      return "It is frozen at the result that the file held, in amber, which may be out of date.";
    return "Look-ups were frozen for the result that the file held. The copy warns if the spreadsheet finds another.";
  };
  return grouped(live.doubts, (doubt) => `not worked out again, because it ${doubt.reason}. ${consequence(doubt)}`);
}

/** The copy is meant to give every number that the original gives. */
export function differences({ formulas, live }: Survey, draft: Draft, result: Recalculation): string[] {
  const differing = formulas.filter(({ sheet, cell }) => {
    const value = live.value(sheet, cell);
    return typeof value === "number" && !isSameValue(result.value(draft.copyOf(sheet), cell), value);
  });
  return grouped(differing, () => "not the same in the copy as in the original. Check it before you hand the copy on.");
}

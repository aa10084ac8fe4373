import { quickAnswers, quickHouse, type Building, type QuickHouse } from "../../core/building";
import type { UnitSystem } from "../../core/units";
import { planBuildingSheet } from "../../worksheets/building-sheet";
import { insertSheets } from "../kit/sheets";
import type { Pane, QuickDraft } from "../pane-context";

/** A question that has not been answered takes the round figure of `units`. */
export function answersOf(draft: QuickDraft, units: UnitSystem): QuickHouse {
  return { ...quickAnswers(units), ...draft, units };
}

export function draftBuilding(draft: QuickDraft, units: UnitSystem): Building {
  const house = quickHouse(answersOf(draft, units));
  const { title, author, climateSheet } = draft;
  const site = climateSheet === undefined ? house.project.site : undefined;
  return { ...house, project: { ...house.project, title, author, site, climateSheet } };
}

export async function writeQuickHouse({ workbook, store, draft, units }: Pane): Promise<string> {
  const building = draftBuilding(draft, units);
  const said = await insertSheets(workbook, (taken) => [planBuildingSheet({ building }, taken).plan]);
  await store.refresh();
  return said;
}

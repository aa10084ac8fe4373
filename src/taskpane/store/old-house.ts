import { migrateHouse } from "../../functions/building/migrate-house";
import { SAVED_HOUSE_KEY } from "../../functions/building/saved-house";
import type { Workbook } from "../../hosts/workbook";
import { planBuildingSheet } from "../../worksheets/building-sheet";
import { loadPreferences, savePreferences } from "./preferences";

/** The text of a house that was saved in format 1, unless it has been written to a sheet. */
export async function unmovedHouse(workbook: Workbook): Promise<string | undefined> {
  const text = await workbook.loadSetting(SAVED_HOUSE_KEY);
  return text === undefined || (await loadPreferences(workbook)).isHouseMoved ? undefined : text;
}

/** Returns the new sheet's name. The saved text is never changed, so a failure loses nothing. */
export async function moveOldHouse(workbook: Workbook, text: string): Promise<string> {
  const migrated = migrateHouse(text);
  const [sheet] = await workbook.insert((taken) => [planBuildingSheet(migrated, taken).plan]);
  // Without the mark, the pane only offers to write the house again.
  await savePreferences(workbook, { isHouseMoved: true }).catch(() => undefined);
  return sheet;
}

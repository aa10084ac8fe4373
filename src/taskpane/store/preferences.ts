import type { UnitSystem } from "../../core/units";
import type { Workbook } from "../../hosts/workbook";

/** What the pane remembers with a workbook. The building is no part of it. */
export interface Preferences {
  /** Those that the pane shows, where the user has chosen. */
  readonly units?: UnitSystem;
  /** The house of format 1 has been written to a sheet, and is not written again if the user deletes that. */
  readonly isHouseMoved?: boolean;
}

const KEY = "sunsheet.pane";
export const PREFERENCES_FORMAT = 1;

/** Nothing that a result depends on is here, so what cannot be read is passed over. */
export async function loadPreferences(workbook: Workbook): Promise<Preferences> {
  try {
    const { units, isHouseMoved } = JSON.parse((await workbook.loadSetting(KEY)) ?? "{}") as Preferences;
    return { units: units === "IP" || units === "SI" ? units : undefined, isHouseMoved: isHouseMoved === true };
  } catch {
    return {};
  }
}

export async function savePreferences(workbook: Workbook, changes: Preferences): Promise<void> {
  const saved = await loadPreferences(workbook);
  await workbook.saveSetting(KEY, JSON.stringify({ format: PREFERENCES_FORMAT, ...saved, ...changes }));
}

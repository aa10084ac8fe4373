import { exampleHouse, resolveBuilding } from "../../core/building";
import { InputError } from "../../core/errors";
import { quoted } from "../../core/names";
import type { UnitSystem } from "../../core/units";
import type { Workbook } from "../../hosts/workbook";
import { BUILDING_CORNER, isBuildingSheet, planBuildingSheet } from "../../worksheets/building-sheet";
import { today } from "../../worksheets/description";
import { requestFor } from "../../worksheets/from-building";
import { planWorksheet } from "../../worksheets/layout";
import { PSHA } from "../../worksheets/passive-solar";
import { insertSheets } from "../kit/sheets";

/** Inserts the PSHA worksheets, which are shown, and the Building sheet that they follow. Refuses beside another building. */
export async function insertExample(workbook: Workbook, units: UnitSystem): Promise<string> {
  const existing = (await workbook.readCorners(BUILDING_CORNER.height, BUILDING_CORNER.width)).find(isBuildingSheet);
  if (existing) {
    throw new InputError(
      `The workbook already has a building, on the sheet ${quoted(existing.sheet)}. The House tab shows it, and inserts its worksheets.`,
    );
  }
  const building = exampleHouse(undefined, units);
  return insertSheets(workbook, (taken) => {
    const { plan, link } = planBuildingSheet({ building }, taken);
    const source = { building: resolveBuilding(building), tables: link };
    const request = requestFor(PSHA, source, { form: "live", date: today() });
    return [...planWorksheet(PSHA, request, [...taken, plan.name]), plan];
  });
}

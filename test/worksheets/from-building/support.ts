import { lazy } from "../../../src/core/cache";
import { InputError } from "../../../src/core/errors";
import { planBuildingSheet, planBuildingWithClimate, workbookBuilding } from "../../../src/worksheets/building-sheet";
import { blockOfPlan } from "../../support/building-cells";
import { seededBuildings } from "../../support/buildings";

/** A building as a workbook holds it: its sheets, and the source that reading them back gives. */
export function inWorkbook({ building, climate }) {
  const planned = building.project.climateSheet && planBuildingWithClimate({ building }, { climate });
  const plans = planned ? [planned.building.plan, planned.climate.plan] : [planBuildingSheet({ building }).plan];
  const { resolved, range, climateRange } = workbookBuilding(plans.map(blockOfPlan));
  return { plans, source: { building: resolved, tables: range, climate: climateRange } };
}

/** BUILDINGS=40 runs these tests on more. */
const COUNT = Number(process.env.BUILDINGS ?? 4);
export const workbooks = lazy(() => seededBuildings(COUNT).map(inWorkbook));

/** Undefined where the worksheet says that it cannot hold the building. */
export function unlessRefused(work) {
  try {
    return work();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

import { quickAnswers, quickHouse } from "../../../src/core/building";
import { cellOf } from "../../../src/functions/building/read/layout";
import { BuildingStore } from "../../../src/taskpane/store/building-store";
import { rowIds } from "../../../src/taskpane/store/open-building";
import { planBuildingSheet } from "../../../src/worksheets/building-sheet";
import { memoryWorkbook } from "./memory-workbook";

/** A store over a workbook that holds one Building sheet. */
export async function opened(building = quickHouse(quickAnswers("IP"))) {
  const workbook = memoryWorkbook();
  await workbook.insert(() => [planBuildingSheet({ building }).plan]);
  const store = new BuildingStore(workbook);
  await store.refresh();
  const open = () => store.seen().open;
  const row = (table, name) => rowIds(open(), table).find((each) => each.name === name);
  const cell = (table, name, key) => cellOf(open().layout, table, row(table, name).index, key);
  /** Types in the grid. The store hears of it only if it is following. */
  const type = (table, name, key, value, formula) => {
    const place = cell(table, name, key);
    workbook.type(open().block.sheet, place.row, place.column, value, formula);
  };
  return { workbook, store, open, row, cell, type };
}

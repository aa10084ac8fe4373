import { BuildingStore } from "../../src/taskpane/store/building-store";
import { insertExample } from "../../src/taskpane/building/example";
import { planRemoval } from "../../src/taskpane/store/removal";
import { planWorksheet } from "../../src/worksheets/layout";
import { PSHA } from "../../src/worksheets/passive-solar";
import { memoryWorkbook } from "./support/memory-workbook";
import { opened } from "./support/opened";

const EXAMPLE = ["Annual LCR", "Solar Gain", "Monthly SLR", "Building"];
const look = (workbook) => new BuildingStore(workbook).read();
const sheetWith = (name, formula) => ({ name, cells: [{ row: 0, column: 0, value: 1, formula }] });

test.each(["IP", "SI"])("the example in %s is one building, which its three worksheets follow", async (units) => {
  const workbook = memoryWorkbook();
  await workbook.insert(() => [sheetWith("Building")]);
  await insertExample(workbook, units);
  const seen = await look(workbook);
  expect([seen.buildingSheets, seen.open.problems, seen.open.building.project.units]).toEqual([
    ["Building (2)"],
    [],
    units,
  ]);
  const { deleted } = await planRemoval(workbook, seen, "Building (2)");
  expect(deleted.toSorted()).toEqual(["Annual LCR", "Building (2)", "Monthly SLR", "Solar Gain"]);
});

test("beside a building, whatever its sheet is called, nothing is inserted", async () => {
  const { workbook } = await opened();
  workbook.rename("Building", "Mine");
  await expect(insertExample(workbook, "IP")).rejects.toThrow('already has a building, on the sheet "Mine"');
  expect((await look(workbook)).sheets).toEqual(["Mine"]);
});

test("the example goes without the user's sheets or unlinked worksheets, and never as the last sheet", async () => {
  const workbook = memoryWorkbook();
  await insertExample(workbook, "IP");
  await expect(planRemoval(workbook, await look(workbook), "Building")).rejects.toThrow("must keep one sheet");
  await workbook.insert((taken) => [
    ...planWorksheet(PSHA, { units: "IP", form: "live" }, taken),
    sheetWith("Costs", "2*'Annual LCR'!C11"),
    sheetWith("Notes", 'OldBuilding!A1&"Building!"'),
  ]);
  const { deleted, broken } = await planRemoval(workbook, await look(workbook), "Building");
  expect([deleted.toSorted(), broken]).toEqual([EXAMPLE.toSorted(), ["Costs"]]);
});

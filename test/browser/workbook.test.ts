import { planOf } from "../support/plans";
import { cellValue, insertPlans, poll, typeInCell, waitForCell, workbookCall } from "./support/grid";
import { openHost } from "./support/host";

let host, page;
beforeAll(async () => {
  host = await openHost({ empty: true });
  ({ page } = host);
  await insertPlans(page, [
    planOf("Data", [
      ["a", 1],
      ["b", 2],
      ["c", 3],
    ]),
  ]);
  await page.evaluate(() => window.sunsheet.workbook.watch((change) => (window.heard ??= []).push(change)));
});
afterEach(() => expect(host.problems).toEqual([]));
afterAll(() => host.close());

const hears = async (change) => {
  const isHeard = (heard) => heard.some((each) => JSON.stringify(each) === JSON.stringify(change));
  expect(await poll(() => page.evaluate(() => window.heard?.splice(0) ?? []), isHeard, 10)).toContainEqual(change);
};

test("cells are written one by one, over formulas too, and text stays text", async () => {
  await typeInCell(page, "Sheet1", 0, 5, "=1+1");
  await typeInCell(page, "Sheet1", 5, 5, "old");
  const values = ["=1+1", "3/4", "true", "12", 2.5, null, false, "Kitchen"];
  const column = async () => {
    const block = await workbookCall(page, "readSheet", "Sheet1");
    expect(block.formulas.flat().filter(Boolean)).toEqual([]);
    return block.values.map((cells) => cells[5]);
  };
  for (const written of [values, values.toReversed()]) {
    await workbookCall(
      page,
      "writeCells",
      "Sheet1",
      written.map((value, row) => ({ row, column: 5, value })),
    );
    expect(await column()).toEqual(written);
  }
});

test("formulas follow rows that are inserted and deleted on a sheet that is not in view", async () => {
  await typeInCell(page, "Sheet1", 0, 0, "=SUM(Data!B1:B3)");
  await workbookCall(page, "insertRows", "Data", 1, 2);
  await workbookCall(page, "writeCells", "Data", [{ row: 2, column: 1, value: 10 }]);
  expect(await waitForCell(page, "Sheet1", 0, 0, (sum) => sum === 16)).toBe(16);
  await workbookCall(page, "deleteRows", "Data", 3, 1);
  expect(await waitForCell(page, "Sheet1", 0, 0, (sum) => sum === 14)).toBe(14);
  expect(await cellValue(page, "Data", 3, 0)).toBe("c");
  expect((await workbookCall(page, "readSelection")).sheet).toBe("Sheet1");
});

test("edits, results, undoing, new names and deletions are heard", async () => {
  await page.evaluate(() => (window.heard = []));
  await typeInCell(page, "Data", 0, 1, "5");
  await hears({ kind: "cells", sheet: "Sheet1" });
  await page.evaluate(() => (window.heard = []));
  await page.evaluate(() => window.sunsheet.univer.undo());
  await hears({ kind: "cells", sheet: "Data" });
  await page.evaluate(() => void window.sunsheet.univer.getActiveWorkbook().getSheetByName("Data").setName("Other"));
  await hears({ kind: "sheets" });
  await workbookCall(page, "deleteSheets", ["Other"]);
  await hears({ kind: "sheets" });
});

import { sum } from "../../src/core/numerics";
import { calculate } from "../../src/worksheets/engine";
import { PSHA } from "../../src/worksheets/passive-solar";
import { call } from "../support/cells";
import { activeCell, poll, typeInCell, waitForCell, workbookCall } from "./support/grid";
import { openHost } from "./support/host";

let host, page;
beforeAll(async () => {
  host = await openHost();
  ({ page } = host);
});
afterEach(() => expect(host.problems.splice(0)).toEqual([]));
afterAll(() => host.close());

const VALUE_COLUMN = 2;
const rowOf = async (sheet, label) =>
  (await workbookCall(page, "readSheet", sheet)).values.findIndex(([first]) => first === label);

/** Waits for the answer at the top of a sheet to be that of the example house at `site`. */
async function expectHeatFor(sheet, key, site) {
  // The SLR sheet has a figure for each month.
  const expected = sum(calculate(PSHA, { values: { site } }).read(key));
  const { values } = await workbookCall(page, "readSheet", sheet);
  const row = values.findIndex(([label]) => /auxiliary heat/i.test(label) && label.length < 40);
  const found = await waitForCell(page, sheet, row, VALUE_COLUMN, (value) => Math.abs(value / expected - 1) < 1e-6);
  expect(found / expected).toBeCloseTo(1, 6);
}

test("the page opens on the filled example house", async () => {
  expect((await activeCell(page)).sheet).toBe("Annual LCR");
  await expectHeatFor("Annual LCR", "LCR.qaux", "Albuquerque");
});

test("a formula typed into the grid gives its value", async () => {
  await typeInCell(page, "Sheet1", 0, 0, '=SSF("DG-B1",30,"Albuquerque")');
  expect(await waitForCell(page, "Sheet1", 0, 0)).toBeCloseTo(call("SSF", "DG-B1", 30, "Albuquerque"), 9);
});

test("worksheets inserted from the pane follow their site cell, and the first copy stays as it was", async () => {
  await host.pane.getByRole("button", { name: "Insert the example house" }).click();
  const names = await poll(
    () => workbookCall(page, "sheetNames"),
    (found) => found.length === 7,
  );
  expect(names.slice(4)).toEqual(["Annual LCR (2)", "Solar Gain (2)", "Monthly SLR (2)"]);
  await expectHeatFor("Annual LCR (2)", "LCR.qaux", "Albuquerque");

  await typeInCell(page, "Annual LCR (2)", await rowOf("Annual LCR (2)", "Location"), VALUE_COLUMN, "Madison");
  await expectHeatFor("Annual LCR (2)", "LCR.qaux", "Madison");
  await expectHeatFor("Monthly SLR (2)", "SLR.qaux", "Madison");
  await expectHeatFor("Annual LCR", "LCR.qaux", "Albuquerque");
});

test("typing in the pane leaves the grid alone", async () => {
  await workbookCall(page, "select", "Sheet1", 4, 4);
  await host.pane.getByRole("tab", { name: "Functions" }).click();
  const search = host.pane.locator("input:visible").first();
  await search.pressSequentially("solx");
  await search.press("Backspace");
  await search.press("ArrowLeft");
  expect(await search.inputValue()).toBe("sol");
  expect(await workbookCall(page, "readSelection")).toMatchObject({ row: 4, column: 4, values: [[null]] });
});

test("a formula that is being typed is not disturbed", async () => {
  await typeInCell(page, "Sheet1", 2, 0, "1");
  await page.keyboard.type("12");
  await expect(workbookCall(page, "enterFormula", "LCR(1,1)")).rejects.toThrow("A cell is being edited");
  await page.keyboard.press("Escape");
});

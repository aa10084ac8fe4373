import fs from "node:fs";
import { sum } from "../../src/core/numerics";
import { SAVED_HOUSE_KEY } from "../../src/functions/building/saved-house";
import { calculate } from "../../src/worksheets/engine";
import { PSHA } from "../../src/worksheets/passive-solar";
import { call } from "../support/cells";
import { activeCell, typeInCell, waitForCell, workbookCall } from "./support/grid";
import { openHost } from "./support/host";
import { buildingCell, expectSoon, headline, reload, viewOf, writeQuickHouse } from "./support/pane";

let host, page;
beforeAll(async () => {
  host = await openHost();
  ({ page } = host);
});
afterEach(() => expect(host.problems.splice(0)).toEqual([]));
afterAll(() => host.close());

const VALUE_COLUMN = 2;
const EXAMPLE = ["Sheet1", "Annual LCR", "Solar Gain", "Monthly SLR", "Building"];
const sheetNames = () => workbookCall(page, "sheetNames");
const press = (name) => host.pane.getByRole("button", { name, exact: true }).click();

/** Waits for the answer at the top of a sheet to be that of the example house at `site`. */
async function expectHeatFor(sheet, key, site) {
  // The SLR sheet has a figure for each month.
  const expected = sum(calculate(PSHA, { values: { site } }).read(key));
  const { values } = await workbookCall(page, "readSheet", sheet);
  const row = values.findIndex(([label]) => /auxiliary heat/i.test(label) && label.length < 40);
  const found = await waitForCell(page, sheet, row, VALUE_COLUMN, (value) => Math.abs(value / expected - 1) < 1e-6);
  expect(found / expected).toBeCloseTo(1, 6);
  return found;
}

/** The pane rounds to 0.1 MMBtu. */
async function expectOneAnswer(site) {
  const heat = await expectHeatFor("Annual LCR", "LCR.qaux", site);
  await expectSoon(async () => (await headline(host))[1], Number(heat.toFixed(1)));
}

test("the page opens on the example house's worksheet, and the pane gives the same answer", async () => {
  expect([(await activeCell(page)).sheet, await sheetNames()]).toEqual(["Annual LCR", EXAMPLE]);
  await expectOneAnswer("Albuquerque");
});

test("a formula typed into the grid gives its value", async () => {
  await typeInCell(page, "Sheet1", 0, 0, '=SSF("DG-B1",30,"Albuquerque")');
  expect(await waitForCell(page, "Sheet1", 0, 0)).toBeCloseTo(call("SSF", "DG-B1", 30, "Albuquerque"), 9);
});

test("the worksheets and the pane follow the Building sheet's site, and a reload adds nothing", async () => {
  const { row, column } = await buildingCell(host, "project", 0, "site");
  await typeInCell(page, "Building", row, column, "Madison, WI");
  await expectOneAnswer("Madison");
  await expectHeatFor("Monthly SLR", "SLR.qaux", "Madison");
  await reload(host);
  expect(await sheetNames()).toEqual(EXAMPLE);
});

test("starting one's own house asks first, and deletes only the example's sheets", async () => {
  await press("Start your own house");
  expect(await viewOf(host).getByRole("alertdialog").textContent()).toMatch(/deletes "Building", "Annual LCR"/);
  await press("Cancel");
  expect(await sheetNames()).toEqual(EXAMPLE);
  await press("Start your own house");
  await press("Delete the example");
  await writeQuickHouse(host);
  expect(await sheetNames()).toEqual(["Sheet1", "Building"]);
  expect(await waitForCell(page, "Sheet1", 0, 0)).toBeCloseTo(call("SSF", "DG-B1", 30, "Albuquerque"), 9);
  expect(await host.pane.getByText("Start your own house").count()).toBe(0);
});

test("in a workbook with no building, the pane's button inserts the same example", async () => {
  await workbookCall(page, "deleteSheets", ["Building"]);
  await reload(host);
  await press("Insert the example house");
  await expectSoon(sheetNames, EXAMPLE);
  expect((await activeCell(page)).sheet).toBe("Annual LCR");
  await expectOneAnswer("Albuquerque");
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

test("a house that the first release kept in this browser opens in place of the example", async () => {
  const text = fs.readFileSync(`${__dirname}/../promises/stored/project-1.json`, "utf8");
  const old = await openHost({ empty: true });
  try {
    await old.page.evaluate(([key, value]) => localStorage.setItem(`sunsheet.${key}`, value), [SAVED_HOUSE_KEY, text]);
    await old.page.goto(new URL(old.page.url()).origin);
    await old.pane.getByText("Your house is on the sheet Building").waitFor();
    expect(await workbookCall(old.page, "sheetNames")).toEqual(["Sheet1", "Building"]);
    expect(old.problems).toEqual([]);
  } finally {
    await old.close();
  }
});

import { quickAnswers, quickHouse } from "../../src/core/building";
import { cellOf } from "../../src/functions/building/read/layout";
import { houseResults } from "../../src/taskpane/building/house-results";
import { planBuildingSheet, readBuildingSheet } from "../../src/worksheets/building-sheet";
import { FakeExcel } from "./support/fake-excel";

// The House tab on the real office.js. The fake host does not calculate, which the pane does not need.

const JOULES_PER_MMBTU = 1.05505585e9;
let excel, adapter, document;
beforeAll(async () => {
  excel = new FakeExcel();
  adapter = await excel.adapter();
  ({ document } = excel.window);
});
afterEach(() => expect(excel.problems.splice(0)).toEqual([]));
afterAll(() => excel.close());

async function found(find) {
  await excel.until(find);
  return find();
}

const button = (start) =>
  [...document.querySelectorAll("#pane button")].find(({ textContent }) => textContent.startsWith(start));
const click = async (start) => (await found(() => button(start))).click();
const field = (label) => document.querySelector(`#pane input[aria-label^="${label}"]`);
const heat = () => parseFloat(document.querySelectorAll("#pane strong")[1]?.textContent);
const sheet = () => excel.workbook.sheets[1];
const reading = async () => readBuildingSheet(await adapter.readSheet(sheet().Name));
const floorAreaCell = async () => cellOf((await reading()).layout, "rooms", 0, "floorArea");
const contents = () => new Map([...sheet().cells].map(([place, { value, formula }]) => [place, formula ?? value]));

function enter(input, text) {
  const { HTMLInputElement, Event, KeyboardEvent } = excel.window;
  Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, "value").set.call(input, text);
  input.dispatchEvent(new Event("input", { bubbles: true }));
  input.dispatchEvent(new KeyboardEvent("keydown", { key: "Enter", bubbles: true }));
}

test("a Building sheet that appears in the workbook becomes the House tab", async () => {
  await click("Design a solar house");
  await found(() => button("Write the Building sheet"));
  await adapter.insert((taken) => [planBuildingSheet({ building: quickHouse(quickAnswers("IP")) }, taken).plan]);
  await click("Rooms");
  await click("House 1500");
  expect((await found(() => field("Floor area"))).value).toBe("1500");
});

test("an edit in the grid shows in the pane, with its result", async () => {
  const { row, column } = await floorAreaCell();
  const before = heat();
  sheet().type(row, column, 3000);
  await excel.until(() => field("Floor area").value === "3000");
  expect(heat()).toBeGreaterThan(before);
  expect(heat()).toBeCloseTo(houseResults((await reading()).resolved).heating.auxiliary / JOULES_PER_MMBTU, 1);
});

test("an edit in the pane changes its own cell and no other, under a new sheet name too", async () => {
  const { row, column } = await floorAreaCell();
  sheet().Name = "Smith house";
  const before = contents();
  enter(field("Floor area"), "1800");
  await excel.until(() => sheet().cell(row, column).value === 1800);
  expect([...contents()].filter(([place, value]) => before.get(place) !== value)).toEqual([[`${row},${column}`, 1800]]);
  await found(() => button("Smith house"));
});

test("a name that looks like a formula stays text", async () => {
  const { row } = await floorAreaCell();
  enter(field("Name"), "=1+1");
  await excel.until(() => sheet().cell(row, 0).value === "=1+1");
  expect(sheet().cell(row, 0).formula).toBeUndefined();
});

test("what a protected sheet refuses stays in the field, beside the reason", async () => {
  await found(() => button("=1+1"));
  sheet().Protection.Protected = true;
  enter(field("Floor area"), "1900");
  await excel.until(() => document.body.textContent.includes("Unprotect it on the Review tab"));
  expect(field("Floor area").value).toBe("1900");
  sheet().Protection.Protected = false;
});

test("rows are added past the spare ones, and removed", async () => {
  for (const name of ["New room", "New room 2", "New room 3"]) {
    await excel.until(() => button("Add a room").getAttribute("aria-disabled") !== "true");
    await click("Add a room");
    await excel.until(() => field("Name")?.value === name);
  }
  await click("Remove");
  await click("Delete the row");
  await excel.until(() => !button("New room 3"));
  const { building } = await reading();
  expect(building.rooms.map(({ name }) => name)).toEqual(["=1+1", "New room", "New room 2"]);
  expect(building.surfaces).toHaveLength(6);
});

test("with its sheet deleted, the tab offers the quick house again", async () => {
  sheet().Delete();
  await click("Write the Building sheet");
  await found(() => button("Rooms"));
  expect((await reading()).problems).toEqual([]);
});

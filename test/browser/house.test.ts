import fs from "node:fs";
import path from "node:path";
import { quickAnswers, quickHouse, resolveBuilding } from "../../src/core/building";
import { SAVED_HOUSE_KEY } from "../../src/functions/building/saved-house";
import { readXlsx } from "../../src/hosts/xlsx/read";
import { WORKSHEETS } from "../../src/worksheets/catalogue";
import { calculate } from "../../src/worksheets/engine";
import { requestFor } from "../../src/worksheets/from-building";
import { PSHA } from "../../src/worksheets/passive-solar";
import { expectWithin } from "../support/cells";
import { activeCell, cellValue, poll, setCells, typeInCell, workbookCall } from "./support/grid";
import { openHost } from "./support/host";
import { buildingCell, expectSoon, headline, openTab, readBuilding, reload, unfold, viewOf } from "./support/pane";

let host;
beforeAll(async () => (host = await openHost({ empty: true })));
afterAll(() => host.close());
afterEach(() => expect(host.problems.splice(0)).toEqual([]));

const view = () => viewOf(host);
const click = (name) => view().getByRole("button", { name }).first().click();
const sees = (text) => view().getByText(text).first().waitFor({ timeout: 30_000 });
const box = (name) => view().getByRole("textbox", { name });
const showUnits = (name) => host.pane.getByRole("button", { name, exact: true }).click();
const valueOf = async (...field) => {
  const { row, column } = await buildingCell(host, ...field);
  return cellValue(host.page, "Building", row, column);
};
const typeIn = async (table, index, key, text) => {
  const { row, column } = await buildingCell(host, table, index, key);
  await typeInCell(host.page, "Building", row, column, text);
};

describe("the quick house", () => {
  test("starts from round figures in either system of units", async () => {
    await openTab(host, "House");
    const shown = () =>
      Promise.all(["Floor area", "Wall R-value", "Window U-value"].map((name) => box(name).inputValue()));
    await expectSoon(shown, ["1500", "22", "0.3"]);
    await showUnits("SI");
    await expectSoon(shown, ["150", "4", "1.7"]);
    await showUnits("I-P");
  });

  test("takes a town that is typed and left, and is not written while that fits no one station", async () => {
    const station = view().getByRole("combobox", { name: "Weather station" });
    await station.fill("Portland");
    await box("Floor area").focus();
    await sees("Choose one from the list. The site is still Albuquerque, NM.");
    await click("Write the Building sheet");
    await sees("Mend what is marked in red first");
    await station.fill("Helena");
    await box("Floor area").focus();
    await expectSoon(() => station.inputValue(), "Helena, MT");
  });

  test("is given a site by the keyboard alone", async () => {
    await view().getByRole("combobox", { name: "Weather station" }).focus();
    await host.page.keyboard.type("madis");
    await host.page.keyboard.press("Enter");
    await unfold(host, "Climate");
    await sees(/7,60\d °F·day/);
  });

  test("follows the answers as they are typed, and is not written while one is wrong", async () => {
    await unfold(host, "Solar system");
    await view().getByLabel("Kind").selectOption("Water wall");
    await box("Glass facing the equator").fill("-5");
    await sees("Glass facing the equator is -5");
    await click("Write the Building sheet");
    await sees("Mend what is marked in red first");
    await box("Glass facing the equator").fill("250");

    const answers = { ...quickAnswers("IP"), site: "Madison", solarSystem: "WW-A3", equatorGlass: 250 * 0.3048 ** 2 };
    const sheet = calculate(
      PSHA,
      requestFor(PSHA, { building: resolveBuilding(quickHouse(answers)) }, { form: "live" }),
    );
    const [ssf, qaux, simulated] = ["LCR.ssf", "LCR.qaux", "LCR.simulatedSsf"].map((key) => sheet.read(key)[0]);
    await expectSoon(() => headline(host), [Number(ssf.toFixed(2)), Number(qaux.toFixed(1))]);
    await sees(`Simulated SSF ${simulated.toFixed(2)}`);
    await sees(sheet.read("LCR.verdict")[0]);
  });

  test("becomes the Building sheet, with the same results in I-P and SI", async () => {
    const [ssf, megaBtu] = await headline(host);
    await click("Write the Building sheet");
    await sees("Edit it here or there");
    expect(await headline(host)).toEqual([ssf, megaBtu]);
    expect(await valueOf("windows", 0, "area")).toBe(250);
    await showUnits("SI");
    const [metricSsf, kilowattHours] = await poll(
      () => headline(host),
      ([, heat]) => heat > 1000,
      10,
    );
    expectWithin([metricSsf, kilowattHours / 293.071], [ssf, megaBtu], 0.06);
  });
});

describe("the view of the sheet", () => {
  test("writes what is typed in SI in the unit of the sheet's header", async () => {
    await unfold(host, "Rooms", "House");
    await box("Height").fill("3.048");
    await expectSoon(() => valueOf("rooms", 0, "height"), 10);
    await showUnits("I-P");
    await expectSoon(() => box("Height").inputValue(), "10");
  });

  test("shows and marks what a blank inherits", async () => {
    await unfold(host, "Air");
    expect([
      await box("Heating set point").inputValue(),
      await box("Heating set point").getAttribute("placeholder"),
    ]).toEqual(["", "68"]);
    await sees("Inherited: the project's");
  });

  test("keeps a formula until the user gives it up", async () => {
    await typeIn("rooms", 0, "floorArea", "=30*40");
    await expectSoon(() => box("Floor area").inputValue(), "1200");
    expect(await box("Floor area").isEditable()).toBe(false);
    await click("Replace the formula");
    await box("Floor area").fill("1500");
    await expectSoon(() => valueOf("rooms", 0, "floorArea"), 1500);
  });

  test("names the row of a problem, selects its cell and opens its field", async () => {
    // Typed, it would be stopped by the cell's validation. Pasted, it is not.
    await setCells(host.page, "Building", [{ ...(await buildingCell(host, "windows", 1, "area")), value: "big" }]);
    await sees(/Windows, "East glass": Area is the text "big"/);
    expect(await headline(host)).toEqual([NaN, NaN]);
    await click(/^Go to/);
    await expectSoon(() => activeCell(host.page), {
      sheet: "Building",
      ...(await buildingCell(host, "windows", 1, "area")),
    });
    await expectSoon(() => box("Area").inputValue(), "big");
    await box("Area").fill("30");
    await expectSoon(async () => (await readBuilding(host)).problems, []);
  });

  test("gives a window its own U and SHGC, and leaves the others theirs", async () => {
    await click("Give it its own U and SHGC");
    await view().getByText("share the glazing").waitFor({ state: "detached" });
    await box("SHGC").fill("0.25");
    const shgcs = async () => (await readBuilding(host)).resolved.windows.slice(1).map(({ glazing }) => glazing.shgc);
    await expectSoon(shgcs, [0.25, 0.5, 0.5]);
  });

  test("adds a window by the keyboard, and asks before it removes one with a note", async () => {
    await click("Add a window");
    await expectSoon(() => host.page.evaluate(() => document.activeElement.value), "New window");
    await host.page.keyboard.press("Control+A");
    // Its name, surface, glazing and area, with no wait for one to be stored.
    for (const text of ["3/4", "W", "W", "12"]) {
      await host.page.keyboard.type(text);
      await host.page.keyboard.press("Tab");
    }
    await expectSoon(async () => (await readBuilding(host)).resolved?.windows.at(-1).surface, "West wall");
    await expectSoon(() => valueOf("windows", 4, "name"), "3/4");

    const { row } = await buildingCell(host, "windows", 4, "name");
    await typeInCell(host.page, "Building", row, 20, "from the survey");
    await click("Remove");
    await sees(`with your note in U${row + 1}`);
    await click("Delete the row");
    await expectSoon(async () => (await readBuilding(host)).building.windows.length, 4);
  });

  test("offers to carry a new name to the rows that use it", async () => {
    await unfold(host, "Constructions", "Wall");
    await box("Name").fill("Stud wall");
    await box("Name").press("Enter");
    await click('Use "Stud wall" there too');
    await expectSoon(async () => (await readBuilding(host)).resolved?.surfaces[0].construction.name, "Stud wall");
  });
});

describe("the Worksheets tab", () => {
  const open = async (id) => {
    await openTab(host, "Worksheets");
    const back = view().getByRole("button", { name: "All worksheets" });
    if (await back.isVisible()) await back.click();
    await view().locator(`[data-card="${id}"]`).click();
  };

  test.each(WORKSHEETS.map(({ id }) => id))("offers %s for the building", async (id) => {
    await open(id);
    expect(await view().getByRole("radio", { name: "My building" }).isChecked()).toBe(true);
  });

  test("downloads the building's worksheet, and once it is inserted offers only a copy of the sheets as they stand", async () => {
    await open("heating");
    const [download] = await Promise.all([host.page.waitForEvent("download"), click("Download .xlsx")]);
    const [sheet] = await readXlsx(fs.readFileSync(await download.path()));
    expect(sheet.values.flat()).toContain("Madison, WI");
    await click("Insert");
    await view().getByRole("button", { name: "Make a portable copy" }).waitFor();
    expect(await view().getByRole("button", { name: "Download .xlsx" }).count()).toBe(0);
  });

  test("inserts a worksheet for the construction that is picked", async () => {
    await open("sol-air");
    await view().getByRole("combobox", { name: "Construction" }).selectOption("Roof");
    await click("Insert");
    await sees("Inserted Sol-air");
    const uFactor = async () =>
      (await workbookCall(host.page, "readSheet", "Sol-air")).values.findLast(([label]) => label === "U-factor")[2];
    expectWithin(await poll(uFactor, (value) => typeof value === "number"), 1 / 38, 1e-6);
  });
});

test("a house of format 1 becomes a Building sheet when the pane opens, and a damaged one is kept", async () => {
  const text = fs.readFileSync(path.join(__dirname, "../promises/stored/project-1.json"), "utf8");
  const old = await openHost({ empty: true });
  const reopenWith = async (saved) => {
    await workbookCall(old.page, "saveSetting", SAVED_HOUSE_KEY, saved);
    await reload(old);
  };
  try {
    await reopenWith("{");
    await old.pane.getByText(/damaged.*still in the workbook/).waitFor();
    expect(await workbookCall(old.page, "loadSetting", SAVED_HOUSE_KEY)).toBe("{");
    await reopenWith(text);
    await old.pane.getByText("Your house is on the sheet Building").waitFor();
    expect((await readBuilding(old)).resolved.project).toMatchObject({ title: "Stored house", units: "SI" });
    expect(old.problems).toEqual([]);
  } finally {
    await old.close();
  }
});

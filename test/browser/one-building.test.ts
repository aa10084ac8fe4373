import fs from "node:fs";
import { strToU8, unzipSync, zipSync } from "fflate";
import { convert } from "../../scripts/libreoffice";
import { quickAnswers, quickHouse, resolveBuilding } from "../../src/core/building";
import { passiveSolarInput } from "../../src/core/methods/passive-solar/from-building";
import { houseHeating } from "../../src/core/methods/passive-solar/house";
import { fromCore, ip, Q } from "../../src/core/units";
import { scratchFolder } from "../support/cli";
import { cellsOf, partsOf } from "../support/portable";
import { poll, typeInCell, workbookCall } from "./support/grid";
import { openHost } from "./support/host";
import { buildingCell, expectSoon, headline, reload, unfold, viewOf, writeQuickHouse } from "./support/pane";

// One house, from the Building sheet to a reviewer's spreadsheet. Each test goes on from the one before.

const inScratch = scratchFolder();
let host;
beforeAll(async () => (host = await openHost({ empty: true })));
afterAll(() => host.close());
afterEach(() => expect(host.problems.splice(0)).toEqual([]));

const toolbar = (name) => host.page.locator("#sheet").getByRole("button", { name, exact: true });
const inPane = (name) => viewOf(host).getByRole("button", { name, exact: true });

/** In MMBtu, worked out apart from any sheet. */
function heatOf(changes) {
  const house = quickHouse({ ...quickAnswers("IP"), ...changes });
  const withoutGap = { ...house, windows: house.windows.map((window) => ({ ...window, overhangGap: undefined })) };
  return fromCore(houseHeating(passiveSolarInput(resolveBuilding(withoutGap)).input).auxiliary, Q.seasonalEnergy.IP);
}

const SHADED = { site: "Helena", overhang: ip(4, Q.length) };
const FINAL = { ...SHADED, wallR: ip(30, Q.resistance) };

async function heatOnWorksheet() {
  const { values } = await workbookCall(host.page, "readSheet", "Annual LCR");
  return values.find(([label]) => /auxiliary heat/i.test(label) && label.length < 40)[2];
}

async function expectEverywhere(changes) {
  const expected = heatOf(changes);
  await expectSoon(async () => (await headline(host))[1], Number(expected.toFixed(1)));
  const onSheet = await poll(heatOnWorksheet, (heat) => Math.abs(heat / expected - 1) < 1e-4);
  expect(onSheet / expected).toBeCloseTo(1, 4);
}

async function typeInBuilding(table, index, key, text) {
  const { row, column } = await buildingCell(host, table, index, key);
  await typeInCell(host.page, "Building", row, column, text);
}

async function downloaded(button) {
  const [download] = await Promise.all([host.page.waitForEvent("download"), button.click()]);
  return fs.readFileSync(await download.path());
}

/** With every cached number spoiled, a right one can only come from a recalculation. */
function spoiled(file) {
  const sheets = Object.entries(partsOf(file)).filter(([name]) => /worksheets\/[^/]+\.xml$/.test(name));
  const parts = sheets.map(([name, xml]) => [
    name,
    strToU8(xml.replace(/(?<=<\/f><v>)-?\d[\d.eE+-]*(?=<\/v>)/g, "-987654")),
  ]);
  return zipSync({ ...unzipSync(file), ...Object.fromEntries(parts) });
}

test("the pane and a live worksheet follow what is typed in the Building sheet", async () => {
  await writeQuickHouse(host);
  await unfold(host, "Worksheets");
  await inPane("Insert").click();
  await viewOf(host).getByText("Inserted Annual LCR").waitFor();
  await expectEverywhere({});
  await typeInBuilding("project", 0, "site", "Helena");
  await typeInBuilding("windows", 0, "overhang", "4");
  await expectEverywhere(SHADED);
});

test("they follow rows that the pane adds and removes above the ones that count", async () => {
  await unfold(host, "Rooms");
  for (const name of ["New room", "New room 2"]) {
    await inPane("Add a room").click();
    await viewOf(host).locator(`[data-fold="${name}"] input`).first().waitFor();
  }
  for (const name of ["New room 2", "New room"]) {
    await unfold(host, name);
    await inPane("Remove").click();
    await inPane("Delete the row").click();
    await viewOf(host).locator(`[data-fold="${name}"]`).waitFor({ state: "detached" });
  }
  await expectEverywhere(SHADED);
});

test("all of it is there after a reload", async () => {
  await reload(host);
  await expectEverywhere(SHADED);
});

test("the saved file opens again, and the worksheet still follows an edit in the pane", async () => {
  const buffer = await downloaded(toolbar("Save as .xlsx"));
  await toolbar("New").click();
  await host.pane.getByText("Design a solar house").waitFor();
  await host.page.locator("#file-picker").setInputFiles({ name: "house.xlsx", mimeType: "", buffer });
  await host.pane.getByText("Edit it here or there").waitFor();
  await expectEverywhere(SHADED);
  await unfold(host, "Constructions", "Wall");
  await viewOf(host).getByLabel("R-value").fill("30");
  await expectEverywhere(FINAL);
});

test("LibreOffice recalculates a portable copy to the same answer", async () => {
  await unfold(host, "Worksheets");
  const copy = spoiled(await downloaded(inPane("Make a portable copy")));
  expect((await cellsOf(copy)).value("Annual LCR", "qaux")).toBe(-987654);
  fs.writeFileSync(inScratch("copy.xlsx"), copy);
  convert([inScratch("copy.xlsx")], "xlsx", inScratch("recalculated"));
  const { value, texts } = await cellsOf(fs.readFileSync(inScratch("recalculated/copy.xlsx")));
  expect(value("Annual LCR", "qaux") / heatOf(FINAL)).toBeCloseTo(1, 4);
  expect(["Building", "Annual LCR", "Solar Gain", "Monthly SLR"].flatMap((sheet) => texts(sheet, /^#[A-Z/]/))).toEqual(
    [],
  );
});

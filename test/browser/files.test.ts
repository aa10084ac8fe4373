import fs from "node:fs";
import { portableCopy } from "../../src/hosts/portable";
import { writeXlsx } from "../../src/hosts/xlsx/write";
import { findWorksheet } from "../../src/worksheets/catalogue";
import { planWorksheet } from "../../src/worksheets/layout";
import { call } from "../support/cells";
import { cellWithId, ownSheet, withResults } from "../support/edited-plans";
import { cellsOf, partsOf } from "../support/portable";
import { cellValue, insertPlans, poll, setCells, typeInCell, waitForCell, workbookCall } from "./support/grid";
import { openHost } from "./support/host";

const [solAir] = planWorksheet(findWorksheet("sol-air"), { units: "SI", form: "live" });
const degreeDays = call("DEGREEDAYS", "Madison").flat();
let host;
let page;

beforeAll(async () => {
  host = await openHost({ empty: true });
  page = host.page;
});
afterAll(() => host.close());
afterEach(() => expect(host.problems.splice(0)).toEqual([]));

const button = (name, on = page) => on.locator("#sheet").getByRole("button", { name, exact: true });
const shows = (selector, pattern, on = page) => on.locator(selector).filter({ hasText: pattern }).waitFor();
const kept = (on = page) => shows("#file-state", /^Kept in this browser/, on);
const choose = (name, bytes) =>
  page.locator("#file-picker").setInputFiles({ name, mimeType: "", buffer: Buffer.from(bytes) });

async function reload(on = page) {
  await on.reload();
  await on.waitForFunction("window.sunsheet");
}

async function saved() {
  const [download] = await Promise.all([page.waitForEvent("download"), button("Save as .xlsx").click()]);
  await shows("#report", "Sent");
  return fs.readFileSync(await download.path());
}

/** Sets fields of the record that the browser keeps, and gives the format that it had. */
const changeRecord = (fields) =>
  page.evaluate(
    (given) =>
      new Promise((resolve) => {
        indexedDB.open("sunsheet").onsuccess = ({ target }) => {
          const transaction = target.result.transaction("workbooks", "readwrite");
          const store = transaction.objectStore("workbooks");
          const reading = store.get("current");
          reading.onsuccess = () => store.put({ ...reading.result, ...given }, "current");
          transaction.oncomplete = () => resolve(reading.result.format);
        };
      }),
    fields,
  );

async function expectMyWork() {
  expect(await waitForCell(page, "Sheet1", 11, 1)).toBeCloseTo(degreeDays[11]);
  const { values } = await workbookCall(page, "readSheet", "Sheet1");
  expect(values.slice(0, 4).map(([cell]) => cell)).toEqual([12.5, "007", "=text", true]);
  expect(await workbookCall(page, "loadSetting", "mine")).toBe('{"a":"é"}');
  await workbookCall(page, "select", solAir.name, solAir.charts[0].area.row + 3, 0);
  await page.getByRole("img", { name: solAir.charts[0].title }).waitFor();
}

let myFile;

test("what is typed, inserted and set is there after a reload, even one made at once", async () => {
  await insertPlans(page, [solAir]);
  await workbookCall(page, "insertRows", solAir.name, 12, 2);
  await workbookCall(page, "saveSetting", "mine", '{"a":"é"}');
  for (const [row, text] of ["12.5", "'007", "'=text", "TRUE"].entries())
    await typeInCell(page, "Sheet1", row, 0, text);
  await kept();
  await setCells(page, "Sheet1", [{ row: 0, column: 1, value: '=DEGREEDAYS("Madison")' }]);
  await reload();
  await expectMyWork();
  await shows("#file-state", "not saved as a file");
});

test("Save writes the spill as Excel does, and the chart and print area where the inserted rows put them", async () => {
  myFile = await saved();
  const parts = partsOf(myFile);
  const { y } = solAir.charts[0].series[0];
  expect(parts["xl/worksheets/sheet1.xml"]).toMatch(/<f t="array" ref="B1:B12">_xldudf_DEGREEDAYS/);
  expect((await cellsOf(myFile)).value("Sheet1", "B12")).toBeCloseTo(degreeDays[11]);
  expect(parts["xl/charts/chart1.xml"]).toMatch(new RegExp(`\\$${y.row + 3}:\\$\\w\\$${y.row + y.height + 2}<`));
  expect(parts["xl/drawings/drawing1.xml"]).toContain(`<xdr:row>${solAir.charts[0].area.row + 2}</xdr:row>`);
  expect(parts["xl/workbook.xml"]).toContain(`$${solAir.print.area.height + 2}</definedName>`);
  expect((await portableCopy(myFile)).warnings).toEqual([]);
  await shows("#file-state", /^Kept in this browser$/);
});

test("New asks before it replaces unsaved work, and Open brings the saved work back", async () => {
  await typeInCell(page, "Sheet1", 6, 0, "unsaved");
  await button("New").click();
  await button("Cancel").click();
  expect(await cellValue(page, "Sheet1", 6, 0)).toBe("unsaved");
  await button("New").click();
  await button("Discard changes").click();
  await poll(
    () => workbookCall(page, "sheetNames"),
    (names) => names.length === 1,
  );
  await kept();
  expect([await cellValue(page, "Sheet1", 0, 0), await workbookCall(page, "loadSetting", "mine")]).toEqual([
    null,
    undefined,
  ]);
  await choose("mine.xlsx", myFile);
  await shows("#report", /^\s*Opened mine.xlsx.\s*Close\s*$/);
  await expectMyWork();
  await typeInCell(page, "Sheet1", 6, 0, "=A1*2");
  expect(await waitForCell(page, "Sheet1", 6, 0)).toBe(25);
});

test("a damaged or oversized file is refused, and the workbook is left whole", async () => {
  await choose("cut.xlsx", myFile.subarray(0, 3000));
  await shows("#report", "Cannot open cut.xlsx. The workbook is damaged");
  await choose("huge.xlsx", Buffer.alloc(21e6));
  await shows("#report", "The limit is 20 MB");
  await expectMyWork();
});

test("an opened worksheet is worked out afresh, two copies keep their own names, and what is lost is said", async () => {
  const named = (name, value) => ({
    ...ownSheet(name, { A1: value, A2: { formula: "Size*2" }, A3: { formula: "NOSUCH(1)" } }),
    names: [{ name: "Size", area: { row: 0, column: 0, height: 1, width: 1 } }],
  });
  await choose("other.xlsx", await writeXlsx(withResults([solAir, named("One", 1), named("Two", 5)], -1)));
  await button("Discard changes").click();
  await shows("#report", /NOSUCH, which this grid lacks.*One and Two/);
  expect([await waitForCell(page, "One", 1, 0), await waitForCell(page, "Two", 1, 0)]).toEqual([2, 10]);
  const { row, column } = cellWithId(solAir, findWorksheet("sol-air").sheets("SI", {})[0].result);
  const { value } = solAir.cells.find((cell) => cell.row === row && cell.column === column);
  expect(await waitForCell(page, solAir.name, row, column)).toBeCloseTo(value, 6);
  await shows("#file-state", /^Kept in this browser$/);
});

test("a second tab does not overwrite the first one's work without being told to", async () => {
  const second = await page.context().newPage();
  await second.goto(page.url());
  await second.waitForFunction("window.sunsheet");
  await waitForCell(second, "Two", 1, 0);
  await setCells(page, "One", [{ row: 5, column: 0, value: "first" }]);
  await shows("#file-state", /^Kept in this browser, not saved/);
  await setCells(second, "One", [{ row: 5, column: 0, value: "second" }]);
  await shows("#store-problem", "Another tab", second);
  await reload();
  expect(await cellValue(page, "One", 5, 0)).toBe("first");
  await button("Keep this one instead", second).click();
  await button("Replace it", second).click();
  await kept(second);
  await second.close();
  await reload();
  expect(await cellValue(page, "One", 5, 0)).toBe("second");
});

test("a full store is said at once, holds the page back from closing, and is tried again", async () => {
  await page.evaluate(() => {
    window.put = IDBObjectStore.prototype.put;
    IDBObjectStore.prototype.put = () => {
      throw new DOMException("", "QuotaExceededError");
    };
  });
  await typeInCell(page, "One", 6, 0, "late");
  await shows("#store-problem", "storage is full");
  const mayClose = () => page.evaluate(() => window.dispatchEvent(new Event("beforeunload", { cancelable: true })));
  expect(await mayClose()).toBe(false);
  await page.evaluate(() => void (IDBObjectStore.prototype.put = window.put));
  await typeInCell(page, "One", 7, 0, "later");
  await kept();
  expect(await mayClose()).toBe(true);
});

test("a workbook that was kept in format 1 opens whole", async () => {
  await changeRecord(JSON.parse(fs.readFileSync(`${__dirname}/stored/kept-workbook-1.json`, "utf8")));
  await reload();
  expect([await waitForCell(page, "Sheet1", 6, 1), await waitForCell(page, "Sheet1", 6, 4)]).toEqual([4, 30]);
  expect(await workbookCall(page, "loadSetting", "mine")).toBe("kept");
  await workbookCall(page, "select", "Chart", 0, 0);
  await page.getByRole("img", { name: "Kept chart" }).waitFor();
});

test("a workbook that a later release kept is not overwritten", async () => {
  await changeRecord({ format: 99 });
  await reload();
  await shows("#store-problem", "a later Sunsheet");
  await typeInCell(page, "Sheet1", 0, 0, "new");
  await page.evaluate(() => window.dispatchEvent(new Event("beforeunload")));
  expect(await changeRecord({})).toBe(99);
});

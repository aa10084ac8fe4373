import { exampleDifferences } from "../../src/functions/boundary";
import { cellFunctions } from "../../src/hosts/cell-functions";
import { exampleFormula } from "../../src/hosts/function-help";
import { findWorksheet, WORKSHEETS } from "../../src/worksheets/catalogue";
import { planWorksheet } from "../../src/worksheets/layout";
import { cellsById } from "../audit/support/hand-calculation";
import { call, errorOf } from "../support/cells";
import { AWKWARD_TEXTS, planOf } from "../support/plans";
import { SAMPLE } from "../support/sample-worksheet";
import { activeCell, insertPlans, poll, typeInCell, waitForCell, workbookCall } from "./support/grid";
import { openHost } from "./support/host";

let host, page;
beforeAll(async () => {
  host = await openHost({ empty: true });
  ({ page } = host);
});
afterEach(async () => {
  const names = await workbookCall(page, "sheetNames");
  await workbookCall(page, "deleteSheets", names.slice(1));
  expect(host.problems.splice(0)).toEqual([]);
});
afterAll(() => host.close());

const valuesOf = async (sheet) => (await workbookCall(page, "readSheet", sheet)).values;
const isEmpty = (list) => list.length === 0;

/** Univer rounds each operation to 12 decimals or so, so long chains of them drift in the tenth digit. */
const agrees = (found, planned) =>
  typeof planned === "number" && typeof found === "number"
    ? Math.abs(found - planned) <= 1e-6 * Math.max(1, Math.abs(planned))
    : (found ?? "") === (planned ?? "");

async function misses({ name, cells }) {
  const values = await valuesOf(name);
  return cells.flatMap(({ row, column, value, formula }) => {
    const found = values[row]?.[column];
    return agrees(found, value) ? [] : [{ name, row, column, formula, planned: value, found }];
  });
}

describe.each([SAMPLE, ...WORKSHEETS].map((worksheet) => [worksheet.id, worksheet]))("%s", (_, worksheet) => {
  // A planned error is an object, so it agrees with no cell.
  test.each(["IP", "SI"])("recalculates in %s to its planned values, with no error", async (units) => {
    const plans = planWorksheet(worksheet, { units, form: "live" });
    await insertPlans(page, plans);
    const allMisses = async () => (await Promise.all(plans.map(misses))).flat();
    expect((await poll(allMisses, isEmpty, 30)).slice(0, 4)).toEqual([]);
  });
});

test("a live cooling sheet finds its month again when its site is retyped", async () => {
  const [plan] = planWorksheet(findWorksheet("cltd"), { units: "IP", form: "live" });
  const [site, day, peak] = ["site", "designDay", "peakSensible"].map((id) => cellsById(plan).get(id));
  const reads = ({ row, column }, isDone) => waitForCell(page, plan.name, row, column, isDone);
  await insertPlans(page, [plan]);
  expect(await reads(day, (text) => text === "June 21")).toBe("June 21");
  await typeInCell(page, plan.name, site.row, site.column, "Los Angeles");
  // ROOM.PEAK gives the same: see four-sites.test.ts.
  expect(await reads(peak, (load) => Math.abs(load - 28_471) < 1)).toBeCloseTo(28_471, -1);
  expect(await reads(day)).toBe("September 21");
});

test("every function's examples, typed as the help shows them, give their results", async () => {
  const cases = cellFunctions.functions.flatMap(({ name, examples }) =>
    examples.flatMap((example) => {
      const [row, column] = example.at ?? [1, 1];
      const result = [[example.result].flat(2)[0]];
      return {
        name,
        formula: `INDEX(${exampleFormula(name, example)},${row},${column})`,
        first: { ...example, result: [result], at: undefined },
      };
    }),
  );
  await insertPlans(page, [
    planOf(
      "Examples",
      cases.map(({ formula }) => [{ formula }]),
    ),
  ]);
  const values = await poll(
    () => valuesOf("Examples"),
    (rows) => rows.at(-1)[0] !== null,
  );
  const differences = cases.flatMap(({ formula, first }, row) =>
    exampleDifferences(first, values[row][0] ?? "").map((text) => `${formula.slice(0, 200)}: ${text}`),
  );
  expect(differences).toEqual([]);
});

test("a skipped argument takes its default, and an error among the arguments is passed on", async () => {
  const formulas = ['SUM(DEGREEDAYS("Madison",,))', 'SUM(DEGREEDAYS("Madison",,55))', "LCR(1/0,2)"];
  await insertPlans(page, [planOf("Skips", [formulas.map((formula) => ({ formula }))])]);
  const total = (...args) => call("DEGREEDAYS", "Madison", ...args).reduce((sum, [month]) => sum + month, 0);
  await waitForCell(page, "Skips", 0, 2);
  expect(await valuesOf("Skips")).toEqual([
    [expect.closeTo(total(), 6), expect.closeTo(total(null, 55), 6), "#DIV/0!"],
  ]);
});

test("SSF is as released, takes an empty base temperature as left out, and refuses 0", async () => {
  const madison = (base) => `SSF("DG-B1",30,"Madison","IP",${base})`;
  const formulas = [madison("H1"), madison('""'), madison("A1"), 'SSF("DG-B1",30,"Albuquerque")'];
  await insertPlans(page, [planOf("Empty", [[0, ...formulas.map((formula) => ({ formula }))]])]);
  await waitForCell(page, "Empty", 0, 4);
  const usual = expect.closeTo(0.064, 3);
  expect(await valuesOf("Empty")).toEqual([[0, usual, usual, "#VALUE!", expect.closeTo(0.5093212104, 9)]]);
});

test("an error's message stands under the grid until the formula is mended", async () => {
  await insertPlans(page, [planOf("Errors", [["Typed"]])]);
  const line = () => page.locator("#cell-error").textContent();
  await typeInCell(page, "Errors", 1, 1, "=LCR(9000,-3)");
  expect(await poll(line, Boolean, 20)).toBe(`B2: ${errorOf("LCR", 9000, -3).message}`);
  await typeInCell(page, "Errors", 1, 1, "=LCR(9000,300)");
  expect(await poll(line, isEmpty, 20)).toBe("");
});

test("a spill is read in full", async () => {
  await insertPlans(page, [planOf("Spill", [[{ formula: "LCR({9000;6000},{100,300})" }]])]);
  await waitForCell(page, "Spill", 0, 0);
  expect(await valuesOf("Spill")).toEqual([
    [90, 30],
    [60, 20],
  ]);
});

test("text stays text", async () => {
  await insertPlans(page, [planOf("Text", [[...AWKWARD_TEXTS, true, 1]])]);
  expect(await valuesOf("Text")).toEqual([[...AWKWARD_TEXTS, true, 1]]);
});

test("a formula goes into an empty cell only", async () => {
  await insertPlans(page, [planOf("Entry", [["Full"]])]);
  await workbookCall(page, "select", "Entry", 2, 1);
  expect(await activeCell(page)).toEqual({ sheet: "Entry", row: 2, column: 1 });
  await workbookCall(page, "enterFormula", "LCR(9000,300)");
  expect(await waitForCell(page, "Entry", 2, 1)).toBe(30);
  await expect(workbookCall(page, "enterFormula", "LCR(1,1)")).rejects.toThrow("Cell B3 is not empty");
});

test("a failed insert leaves no sheet", async () => {
  const broken = { ...planOf("Broken", [[1]]), charts: [{}] };
  await expect(insertPlans(page, [planOf("Sound", [[1]]), broken])).rejects.toThrow("The browser refused");
  expect(await workbookCall(page, "sheetNames")).toEqual(["Sheet1"]);
});

test("a chart is drawn, and follows its cells", async () => {
  const plans = planWorksheet(SAMPLE, { units: "IP", form: "live" });
  await insertPlans(page, plans);
  const [{ area, series }] = plans[1].charts;
  await workbookCall(page, "select", "Second", area.row, 0);
  const picture = () => page.getByRole("img", { name: "Ratios" }).evaluate((canvas) => canvas.toDataURL());
  await waitForCell(page, "Second", series[0].y.row, series[0].y.column);
  const before = await picture();
  await typeInCell(page, "Second", series[0].y.row, series[0].y.column - 1, "900");
  expect(await poll(picture, (now) => now !== before, 20)).not.toBe(before);
});

test("a setting outlives the page", async () => {
  await workbookCall(page, "saveSetting", "note", "kept");
  await page.reload();
  await page.waitForFunction("window.sunsheet");
  expect(await workbookCall(page, "loadSetting", "note")).toBe("kept");
});

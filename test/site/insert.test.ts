import { WORKSHEETS } from "../../src/worksheets/catalogue";
import { planWorksheet } from "../../src/worksheets/layout";
import { AWKWARD_TEXTS, planOf } from "../support/plans";
import { SAMPLE } from "../support/sample-worksheet";
import { FakeExcel } from "./support/fake-excel";
import { FakeWorkbook } from "./support/fake-workbook";
import { mapArea, overlap, parseAddress, Refusal } from "./support/members";

const LIVE = { units: "IP", form: "live" };
const MOST_SYNCS = 5;

let excel, adapter;
beforeAll(async () => {
  excel = new FakeExcel();
  adapter = await excel.adapter();
  await excel.until(() => excel.window.document.querySelector("#pane button"));
  await adapter.sheetNames();
});
beforeEach(async () => {
  await excel.syncCount();
  Object.assign(excel, { workbook: new FakeWorkbook(), requests: [], beforeAction: () => undefined });
});
afterEach(() => expect(excel.problems.splice(0)).toEqual([]));
afterAll(() => excel.close());

const sheetNames = () => excel.workbook.sheets.map(({ Name }) => Name);
const insertSample = () => adapter.insert((taken) => planWorksheet(SAMPLE, LIVE, taken));

function expectedCell({ row, column, value, formula, isSpilled, style }, font) {
  const constant = isSpilled || value === "" ? undefined : (value?.error ?? value);
  const border = (side) => (style.border?.sides === "all" || side === "bottom" ? style.border?.color : undefined);
  const align = style.align && style.align[0].toUpperCase() + style.align.slice(1);
  const look = [style.size ?? font.size, style.bold || undefined, style.italic || undefined, style.color, style.fill];
  const layout = [align, style.wrap || undefined, border("left"), border("bottom"), style.numberFormat];
  return JSON.stringify([row, column, formula === undefined ? constant : { formula: `=${formula}` }, look, layout]);
}

function actualCell({ row, column, value, formula, numberFormat, format }) {
  const look = [format.FontSize, format.FontBold, format.FontItalic, format.FontColor, format.FillColor];
  const layout = [format.HorizontalAlignment, format.WrapText, format.leftColor, format.bottomColor, numberFormat];
  return JSON.stringify([row, column, formula === undefined ? value : { formula }, look, layout]);
}

function expectCells(sheet, plan) {
  const pairs = plan.cells.map((cell) => [
    actualCell(sheet.cell(cell.row, cell.column)),
    expectedCell(cell, plan.font),
  ]);
  expect(pairs.filter(([actual, expected]) => actual !== expected).slice(0, 5)).toEqual([]);
  const spans = plan.cells.filter(({ span }) => span > 1).map(({ row, column, span }) => [row, column, span].join());
  expect(sheet.merges.map(({ row, column, width }) => [row, column, width].join()).sort()).toEqual(spans.sort());
  // Excel gives #SPILL! where a result meets a merged cell or a full one.
  for (const { row, column, spill } of plan.cells.filter((cell) => cell.spill?.height * cell.spill?.width > 1)) {
    const area = { row, column, ...spill };
    expect(sheet.merges.filter((merged) => overlap(merged, area))).toEqual([]);
    expect(
      mapArea(area, (r, c) => sheet.cell(r, c).value)
        .flat()
        .filter((value) => value !== undefined),
    ).toHaveLength(1);
  }
}

function expectRules(sheet, plan) {
  expect(sheet.names).toEqual(plan.names);
  expect(sheet.validations.map(({ area }) => area)).toEqual(plan.validations.map(({ area }) => area));
  plan.validations.forEach(({ rule }, index) => {
    const { list, decimal, wholeNumber } = sheet.validations[index].Rule;
    const listed = (source) =>
      source.startsWith("=")
        ? mapArea(parseAddress(source.slice(1)), (r, c) => sheet.cell(r, c).value).flat()
        : source.split(",");
    if (list) expect(listed(list.source)).toEqual(rule.choices);
    else
      expect(rule.whole ? wholeNumber : decimal).toMatchObject({
        formula1: rule.min ?? expect.any(Number),
        formula2: rule.max ?? expect.any(Number),
      });
  });
  expect(sheet.highlights).toEqual(
    plan.highlights.map(({ area, formula, style }) => ({
      area,
      Formula: `=${formula}`,
      FontColor: style.color,
      FillColor: style.fill,
    })),
  );
}

function expectLayout(sheet, { rowHeights, columnWidths, hiddenColumns, print, charts }) {
  expect(sheet.rowHeights).toEqual(rowHeights);
  // A character is 7 pixels, or 5.25 points, wide.
  expect(sheet.columnWidths).toEqual(columnWidths.map((characters) => expect.closeTo(characters * 5.25, 0)));
  expect(sheet.hiddenColumns).toEqual(hiddenColumns);
  expect(sheet.page).toMatchObject({
    Gridlines: false,
    area: print.area,
    breaks: print.pageBreaks,
    Orientation: print.landscape ? "Landscape" : "Portrait",
    Zoom: { horizontalFitToPages: 1 },
  });
  expect(sheet.charts).toMatchObject(
    charts.map(({ area, title, series }) => ({
      area,
      titleText: title,
      series: series.map(({ label, x, y, color }) => ({ label, x, y, color })),
    })),
  );
}

async function expectInserted(plans) {
  expect(await adapter.insert(() => plans)).toEqual(plans.map(({ name }) => name));
  expect(await excel.syncCount()).toBeLessThanOrEqual(MOST_SYNCS);
  expect(excel.workbook.active.Name).toBe(plans[0].name);
  for (const plan of plans) {
    for (const expectPart of [expectCells, expectRules, expectLayout])
      expectPart(excel.workbook.sheet(plan.name), plan);
  }
}

describe.each([SAMPLE, ...WORKSHEETS].map((worksheet) => [worksheet.id, worksheet]))("%s", (_, worksheet) => {
  test("is inserted as planned, in at most 5 syncs", () => expectInserted(planWorksheet(worksheet, LIVE)));
});

test.each(["portable", "blank"])("the %s form is inserted as planned", (form) =>
  expectInserted(planWorksheet(SAMPLE, { units: "SI", form })),
);

test("text stays text, and reads back as it was", async () => {
  await expectInserted([planOf("Text", [AWKWARD_TEXTS])]);
  expect(await adapter.readSheet("Text")).toMatchObject({
    values: [AWKWARD_TEXTS],
    formulas: [AWKWARD_TEXTS.map(() => null)],
  });
});

test("a year of hours, too large for one request on the web, is split", async () => {
  const hour = (row) =>
    Array.from({ length: 20 }, (_, column) => ({ value: Math.sin(row + column), style: { numberFormat: "#,##0.0" } }));
  await expectInserted([
    planOf(
      "Hours",
      Array.from({ length: 8760 }, (_, row) => hour(row)),
    ),
  ]);
  expect(excel.requests.reduce((total, bytes) => total + bytes)).toBeGreaterThan(5_000_000);
});

test("a second copy gets its own names", async () => {
  await insertSample();
  expect(await insertSample()).toEqual(["First (2)", "Second (2)"]);
});

test("a plan that takes an existing sheet's name is refused, and that sheet is kept", async () => {
  await expect(adapter.insert(() => [planOf("SHEET1", [[1]])])).rejects.toThrow('already a sheet named "Sheet1"');
  expect(sheetNames()).toEqual(["Sheet1"]);
});

test.each(["Formulas", "Merge", "SetPrintArea", "SetValues", "Activate"])(
  "a failure at %s leaves no sheet",
  async (action) => {
    excel.beforeAction = (name) => {
      if (name === action) throw new Refusal("GeneralException", "Out of memory.");
    };
    await expect(insertSample()).rejects.toMatchObject({
      name: "WorkbookError",
      message: expect.stringContaining("Out of memory."),
    });
    expect(sheetNames()).toEqual(["Sheet1"]);
  },
);

test("where even the clearing up is refused, the message names the sheets to delete", async () => {
  excel.beforeAction = (name) => (excel.workbook.isEditingCell ||= name === "Merge");
  await expect(insertSample()).rejects.toThrow(/being edited.*"First" or "Second" was left behind/);
});

test("a cell being edited, and a protected workbook, are refused in plain words", async () => {
  excel.workbook.isEditingCell = true;
  await expect(insertSample()).rejects.toThrow("A cell is being edited. Press Enter or Esc");
  Object.assign(excel.workbook, { isEditingCell: false, Protection: { Protected: true } });
  await expect(insertSample()).rejects.toThrow("The workbook is protected");
  expect(sheetNames()).toEqual(["Sheet1"]);
});

test("the pane's own button looks for a building, inserts the example house in at most 5 syncs, and shows it", async () => {
  await adapter.readCorners(1, 1);
  const toLook = await excel.syncCount();
  let untilShown;
  excel.requests = [];
  excel.beforeAction = (name) => {
    if (name === "Activate") untilShown = excel.requests.length;
  };
  const buttons = [...excel.window.document.querySelectorAll("#pane button")];
  buttons.find(({ textContent }) => textContent === "Insert the example house").click();
  await excel.until(() => excel.window.document.body.textContent.includes("Start your own house"));
  expect(sheetNames()).toEqual(["Sheet1", "Annual LCR", "Solar Gain", "Monthly SLR", "Building"]);
  expect(excel.workbook.active.Name).toBe("Annual LCR");
  expect(untilShown - toLook).toBeLessThanOrEqual(MOST_SYNCS);
});

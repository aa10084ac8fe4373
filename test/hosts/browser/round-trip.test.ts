import fc from "fast-check";
import { fromXlsx } from "../../../src/hosts/browser/file/from-xlsx";
import { toXlsx } from "../../../src/hosts/browser/file/to-xlsx";
import { movedExtras } from "../../../src/hosts/browser/moved-extras";
import { resourceOf, RESOURCES } from "../../../src/hosts/browser/snapshot";
import { storedFormula, typedFormula } from "../../../src/hosts/xlsx/formulas";
import { printSetupOf } from "../../../src/hosts/xlsx/print-setup";
import { writeXlsx } from "../../../src/hosts/xlsx/write";
import { findWorksheet } from "../../../src/worksheets/catalogue";
import { planWorksheet } from "../../../src/worksheets/layout";
import { partsOf } from "../../support/portable";

const opened = (bytes) => fromXlsx(bytes, () => true);
const again = async (snapshot) => (await opened((await toXlsx(snapshot)).bytes)).snapshot;
const sheetsOf = ({ sheetOrder, sheets }) => sheetOrder.map((id) => sheets[id]);
const range = (row, column, height = 1, width = 1) => ({
  startRow: row,
  endRow: row + height - 1,
  startColumn: column,
  endColumn: column + width - 1,
});

function bookOf(sheet, resources = {}, custom = {}) {
  const data = Object.entries(resources).map(([kind, value]) => ({
    name: RESOURCES[kind],
    data: JSON.stringify(value),
  }));
  return {
    id: "b",
    name: "",
    sheetOrder: ["s"],
    sheets: { s: { id: "s", name: "Own", ...sheet } },
    styles: {},
    resources: data,
    custom,
  };
}

const AWKWARD = [
  "007",
  "=1+1",
  "1e5",
  "TRUE",
  "#N/A",
  " padded ",
  "two\nlines",
  "a\tb",
  "_x000D_",
  "<b>&amp;",
  "'quoted",
  "1/2",
  "😀",
];
const text = fc.oneof(fc.constantFrom(...AWKWARD), fc.string({ unit: "grapheme", minLength: 1, maxLength: 8 }));
const FORMULAS = [
  '=SSF("DG-B1",$A$1,"Portland, OR")',
  '=IF(A1="",LCR.FOR("DG-B1",0.3,B2)&"<",\'Own\'!C3)',
  "=SUM(A1:A3*B1:B3)",
  '=XLOOKUP("a",A:A,B:B)',
  "=LET(x,A1,y,x*2,x+y)",
  "=STDEV.S(A1:A9)+1%",
];
const content = fc.oneof(
  fc.double({ noNaN: true, noDefaultInfinity: true }).map((v) => ({ v: v + 0, t: 2 })),
  fc.boolean().map((flag) => ({ v: Number(flag), t: 3 })),
  text.map((v) => ({ v, t: 4 })),
  fc.constantFrom(...FORMULAS).map((f) => ({ f })),
);
const colour = fc.constantFrom("#FF0000", "#1F4E6B", "#FFF9DB").map((rgb) => ({ rgb }));
const line = fc.record({ s: fc.integer({ min: 1, max: 13 }), cl: colour });
const style = fc.record(
  {
    ff: fc.constantFrom("Arial", "Times New Roman"),
    fs: fc.constantFrom(8, 10.5, 16),
    bl: fc.constant(1),
    it: fc.constant(1),
    ul: fc.constant({ s: 1 }),
    st: fc.constant({ s: 1 }),
    cl: colour,
    bg: colour,
    ht: fc.integer({ min: 1, max: 4 }),
    vt: fc.integer({ min: 1, max: 3 }),
    tb: fc.constant(3),
    tr: fc.constantFrom({ a: 45 }, { a: -90 }, { a: 0, v: 1 }),
    bd: fc.record({ t: line, r: line }, { requiredKeys: ["t"] }),
    n: fc.constantFrom("0.00", "#,##0_)", "0%", "@", "yyyy-mm-dd", '0.0 "°F"').map((pattern) => ({ pattern })),
  },
  { requiredKeys: ["ff", "fs"] },
);
const cells = fc.uniqueArray(fc.record({ row: fc.nat(12), column: fc.nat(30), content, style }), {
  selector: ({ row, column }) => `${row} ${column}`,
  size: "medium",
  maxLength: 40,
});

test("every cell that is typed, with its format, and every setting comes back from a file", async () => {
  const name = text.filter((each) => !/[\\/?*[\]:\p{Cc}]|^'|'$/u.test(each) && each.length < 31);
  const property = fc.asyncProperty(cells, name, text, async (typed, tab, setting) => {
    const cellData = {};
    for (const each of typed) (cellData[each.row] ??= {})[each.column] = { ...each.content, s: each.style };
    const snapshot = await again(bookOf({ name: tab, cellData }, {}, { settings: { house: setting } }));
    const [sheet] = sheetsOf(snapshot);
    expect([sheet.name, snapshot.custom.settings]).toEqual([tab, { house: setting }]);
    for (const { row, column, content: given, style: look } of typed) {
      const { s, ...found } = sheet.cellData[row][column];
      // Text that nobody would take for anything else needs no mark.
      expect(found).toEqual(given.t === 4 && /^\p{L}/u.test(given.v) ? { v: given.v, t: expect.any(Number) } : given);
      expect(snapshot.styles[s]).toEqual(look);
    }
  });
  await fc.assert(property, { numRuns: 25 });
});

test("calls, spills, filled-down formulas and newer functions are stored as Excel stores them", async () => {
  const cellData = {
    0: {
      0: { f: '=DEGREEDAYS("Madison")', v: 5, ref: "A1:A2" },
      1: { f: "=A1*$A$1", si: "x", v: 25 },
      2: { f: "=SUM(A1:A2*2)" },
    },
    1: {
      0: { v: 6 },
      1: { si: "x", v: 30 },
      2: { f: "=SUM(A1#)" },
      3: { p: { body: { dataStream: "one\rtwo\r\n" } } },
    },
  };
  const { bytes } = await toXlsx(bookOf({ cellData }));
  const parts = partsOf(bytes);
  const xml = parts["xl/worksheets/sheet1.xml"];
  expect(xml).toMatch(/cm="1"><f t="array" ref="A1:A2">_xldudf_DEGREEDAYS\(.*?<\/f><v>5</);
  expect(xml).toMatch(/<f>A2\*\$A\$1<\/f><v>30</);
  expect(xml).toMatch(/cm="1"><f t="array" ref="C1">SUM\(A1:A2\*2\)/);
  expect(xml).toContain("SUM(_xlfn.ANCHORARRAY(A1))");
  expect(parts["xl/webextensions/webextension1.xml"]).toContain(">_xldudf_DEGREEDAYS<");
  const [sheet] = sheetsOf((await opened(bytes)).snapshot);
  expect([sheet.cellData[1][0].v, sheet.cellData[1][3].v]).toEqual([undefined, "one\ntwo"]);
});

test.each([
  ["FILTER(A1:A3,B1:B3)", "_xlfn._xlws.FILTER(A1:A3,B1:B3)"],
  ["LET(a,rate,b,a+1,a*b)", "_xlfn.LET(_xlpm.a,rate,_xlpm.b,_xlpm.a+1,_xlpm.a*_xlpm.b)"],
  ['NORM.DIST(1,0,1,TRUE)&"IFS("&ERROR.TYPE(A1)', '_xlfn.NORM.DIST(1,0,1,TRUE)&"IFS("&ERROR.TYPE(A1)'],
  ["SSF.MONTH(1)", "_xldudf_SSF_MONTH(1)"],
])("%s is stored as %s", (typed, stored) => {
  expect([storedFormula(typed, new Set()).formula, typedFormula(stored)]).toEqual([stored, typed]);
});

test("layout, names, validation and conditional formats come back", async () => {
  const layout = {
    hidden: 0,
    tabColor: "#00AA00",
    showGridlines: 0,
    freeze: { xSplit: 1, ySplit: 2, startColumn: 1, startRow: 2 },
    mergeData: [range(1, 1, 2, 3)],
    columnData: { 2: { w: 140 }, 5: { w: 70, hd: 1 } },
    rowData: { 3: { h: 40, ia: 0 }, 7: { h: 20, ia: 0, hd: 1 } },
  };
  const validations = [
    {
      ranges: [range(0, 0, 9)],
      type: "decimal",
      operator: "between",
      formula1: "0",
      formula2: "=$B$1",
      errorStyle: 1,
      error: "No",
    },
    { ranges: [range(0, 1), range(4, 1)], type: "list", formula1: '["N","S"]', errorStyle: 0, showErrorMessage: false },
    { ranges: [range(0, 2)], type: "list", formula1: "=$H$1:$H$9", errorStyle: 1 },
  ];
  const look = { cl: { rgb: "#9C0006" }, bg: { rgb: "#FFD9DC" }, bl: 1 };
  const stop = (index, type, color) => ({ index, color, value: { type, value: 0 } });
  const rules = [
    { type: "highlightCell", subType: "formula", value: "=A1>$B$1", style: { ...look, hatched: true } },
    { type: "highlightCell", subType: "duplicateValues", style: look },
    { type: "highlightCell", subType: "rank", isBottom: true, isPercent: false, value: 3, style: look },
    { type: "highlightCell", subType: "average", operator: "lessThanOrEqual", style: look },
    { type: "colorScale", config: [stop(0, "min", "#FFFFFF"), stop(1, "max", "#FF0000")] },
  ];
  const highlights = rules.map((rule) => ({ ranges: [range(0, 0, 9)], stopIfTrue: false, rule }));
  const names = {
    a: { name: "Area", formulaOrRefString: "Own!$A:$A", localSheetId: "AllDefaultWorkbook" },
    b: { name: "Twice", formulaOrRefString: "=2*LCR(Own!$A$1,3)", localSheetId: "s" },
  };
  const snapshot = await again(
    bookOf(layout, { names, validations: { s: validations }, highlights: { s: highlights } }),
  );
  const [sheet] = sheetsOf(snapshot);
  expect(sheet).toMatchObject(layout);
  expect(resourceOf(snapshot, "validations")[sheet.id]).toMatchObject(validations);
  expect(resourceOf(snapshot, "highlights")[sheet.id]).toMatchObject(highlights);
  expect(Object.values(resourceOf(snapshot, "names"))).toMatchObject([names.a, { ...names.b, localSheetId: sheet.id }]);
});

test("Save says what a file cannot hold", async () => {
  const resources = {
    validations: { s: [{ ranges: [range(0, 0)], type: "checkbox" }] },
    highlights: { s: [{ ranges: [range(0, 0)], rule: { type: "iconSet" } }] },
    drawings: { s: { data: { picture: {} } } },
  };
  const { lost } = await toXlsx(bookOf({}, resources));
  expect(lost).toEqual([
    "Pictures (on Own).",
    expect.stringMatching(/by icons/),
    expect.stringMatching(/^Check boxes/),
  ]);
});

test.each(["heat-pump", "sol-air"])(
  "the %s worksheet is opened and saved with its charts, rules and print set-up",
  async (id) => {
    const plans = planWorksheet(findWorksheet(id), { units: "SI", form: "live" });
    const first = await opened(await writeXlsx(plans));
    const snapshot = await again(first.snapshot);
    expect(first.lost).toEqual([]);
    sheetsOf(snapshot).forEach((sheet, index) => {
      const plan = plans[index];
      const typed = plan.cells.filter(({ isSpilled, value, formula }) => !isSpilled && (formula || value));
      const found = typed.map(({ row, column }) => sheet.cellData[row][column]);
      expect(found.map(({ f, v }) => f ?? v)).toEqual(
        typed.map(({ formula, value }) => (formula ? `=${formula}` : value)),
      );
      expect(Object.values(sheet.custom.charts)).toEqual(
        plan.charts.map((chart) => ({
          ...chart,
          series: chart.series.map((each) => ({ ...each, marks: each.marks || undefined })),
        })),
      );
      expect(sheet.custom.print).toMatchObject(printSetupOf(plan));
      expect(resourceOf(snapshot, "validations")[sheet.id].flatMap(({ ranges }) => ranges).length).toBeGreaterThan(0);
      expect(resourceOf(snapshot, "highlights")[sheet.id]).toHaveLength(plan.highlights.length);
      expect(plan.hiddenColumns.map((column) => sheet.columnData[column].hd)).not.toContain(undefined);
    });
  },
);

test("a chart and a print area follow rows that come and go", () => {
  const area = { row: 10, column: 0, height: 5, width: 2 };
  const extras = {
    charts: { a: { series: [{ x: area, y: area }] } },
    print: { areas: [area], titles: [], pageBreaks: [12] },
  };
  const after = (at, count) => {
    const { charts, print } = movedExtras(extras, { axis: "row", at, count });
    expect(charts.a.series[0].y).toEqual(print.areas[0]);
    return [print.areas[0].row, print.areas[0].height, print.pageBreaks[0]];
  };
  expect([after(10, 2), after(11, 2), after(15, 2), after(8, -4), after(14, -9)]).toEqual([
    [12, 5, 14],
    [10, 7, 14],
    [10, 5, 12],
    [8, 3, 8],
    [10, 4, 12],
  ]);
});

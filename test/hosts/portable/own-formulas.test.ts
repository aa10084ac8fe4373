import { strToU8, zipSync } from "fflate";
import { EXCEL_FUNCTIONS } from "../../../src/hosts/portable/excel-functions";
import { writeXlsx } from "../../../src/hosts/xlsx/write";
import { STYLES } from "../../../src/worksheets/layout/theme";
import { call } from "../../support/cells";
import { ownSheet } from "../../support/edited-plans";
import { copyOf, fillOf, FUNCTION_DATA, FUNCTION_USES, partsOf } from "../../support/portable";

const copyOfCells = (entries) => copyOf([ownSheet("Own", entries)]);
const degreeDays = call("DEGREEDAYS", "Madison").flat();
const total = degreeDays.reduce((sum, each) => sum + each);

/** A file with some of its XML replaced: { part: [pattern, replacement] }, or { part: text } for a new one. */
async function rewritten(entries, changes) {
  const parts = partsOf(await writeXlsx([ownSheet("Own", entries)]));
  for (const [name, change] of Object.entries(changes))
    parts[name] = Array.isArray(change) ? parts[name].replace(...change) : change;
  return zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])));
}
const SHEET = "xl/worksheets/sheet1.xml";

test("a spill is frozen at its new size, and a reference to all of it becomes a range", async () => {
  const copy = await copyOfCells({
    A1: { formula: "SUM(_xlfn.ANCHORARRAY(B1))" },
    A2: { formula: "B12" },
    B1: { formula: 'DEGREEDAYS("Madison")', value: 1, spill: { height: 2, width: 1 } },
    B2: { value: 2 },
    C1: { formula: "LCR(9000,300)", value: 1, spill: { height: 2, width: 1 } },
    C2: { value: 2 },
  });
  expect([copy.value("Own", "A1"), copy.formula("Own", "A1")]).toEqual([
    expect.closeTo(total),
    "SUM('Own'!$B$1:$B$12)",
  ]);
  expect(["A2", "B12", "C1", "C2"].map((cell) => copy.value("Own", cell))).toEqual([
    degreeDays[11],
    degreeDays[11],
    30,
    null,
  ]);
  expect(await fillOf(copy.file, "Own", "B12")).toBe(STYLES.frozen.fill);
});

test("a spill never covers a typed cell", async () => {
  const copy = await copyOfCells({ B1: { formula: 'DEGREEDAYS("Madison")' }, B5: "mine" });
  expect([copy.value("Own", "B5"), copy.hasErrors]).toEqual(["mine", true]);
  expect(copy.warnings).toEqual([expect.stringMatching(/^'Own'!B1: frozen as #SPILL!/)]);
});

test("a look-up that fails is frozen as its error, with its cause", async () => {
  const copy = await copyOfCells({ A1: "Atlantis", A2: { formula: 'SSF("DG-B1",30,A1)', value: 0.5 } });
  expect([copy.value("Own", "A2"), copy.hasErrors]).toEqual(["#N/A", true]);
  expect(copy.warnings).toEqual([expect.stringMatching(/^'Own'!A2: frozen as #N\/A.*Atlantis/)]);
});

test.each([
  [
    { formula: 'INDIRECT("B1")', value: 300 },
    30,
    /A1: not worked out again, because it uses INDIRECT.*frozen for the result that the file held/,
  ],
  [{ formula: 'INDIRECT("B1")' }, "#N/A", /A1: not worked out again.*holds no result/],
  [{ formula: "[1]Other!A1", value: 300 }, 30, /because it refers to \[1\]Other!A1/],
  [{ formula: "A1+0", value: 300 }, 30, /because it refers to itself/],
])("a formula that cannot be worked out is named: %j", async (entry, result, warning) => {
  const copy = await copyOfCells({ A1: entry, A2: { formula: "LCR(9000,A1)", value: 1 } });
  expect([copy.value("Own", "A2"), copy.formula("Own", "A1")]).toEqual([result, entry.formula]);
  expect(copy.warnings).toContainEqual(expect.stringMatching(warning));
});

test("a look-up that cannot be worked out keeps its saved result, in another colour", async () => {
  const copy = await copyOfCells({ A1: { formula: "LCR(9000,OFFSET(B1,0,0))", value: 30 } });
  expect([copy.value("Own", "A1"), await fillOf(copy.file, "Own", "A1")]).toEqual([30, STYLES.notice.fill]);
  expect(copy.warnings).toEqual([expect.stringMatching(/uses OFFSET.*may be out of date/)]);
});

test("a long chain of formulas is followed to its end", async () => {
  const chain = Array.from({ length: 1000 }, (_, row) => [`B${row + 1}`, { formula: `B${row + 2}+1` }]);
  const copy = await copyOfCells({ A1: { formula: "LCR(9000,B1)" }, ...Object.fromEntries(chain) });
  expect([copy.value("Own", "A1"), copy.warnings]).toEqual([9000 / 1000, []]);
});

test("shared formulas, names that call Sunsheet and Excel's order of calculation leave nothing behind", async () => {
  const rows = `<sheetData><row r="1"><c r="A1"><v>300</v></c><c r="B1"><f t="shared" ref="B1:B2" si="0">_xldudf_lcr(9000,A1)</f></c></row>
    <row><c><v>900</v></c><c><f t="shared" si="0"/></c><c><f>ratio*2</f></c></row></sheetData>`;
  const chain = "http://schemas.openxmlformats.org/officeDocument/2006/relationships/calcChain";
  const file = await rewritten(
    { A1: 1 },
    {
      [SHEET]: [/<sheetData>.*<\/sheetData>/s, () => rows],
      "xl/workbook.xml": [
        "</definedNames>",
        (end) => `<definedName name="Ratio">_xldudf_LCR(600,Own!$A$1)</definedName>${end}`,
      ],
      "xl/_rels/workbook.xml.rels": [
        "</Relationships>",
        `<Relationship Id="c" Type="${chain}" Target="calcChain.xml"/>$&`,
      ],
      "xl/calcChain.xml": '<calcChain><c r="B1" i="1"/></calcChain>',
    },
  );
  const copy = await copyOf(file);
  expect(copy.blocks[0].values).toEqual([
    [300, 30, null],
    [900, 10, 4],
  ]);
  expect(JSON.stringify(partsOf(copy.file))).not.toMatch(/_xldudf_|calcChain/);
  expect(copy.warnings).toEqual(["A defined name (Ratio) calls Sunsheet, and is removed."]);
});

test("references to the columns of a table are followed, and stay as they were typed", async () => {
  const type = "http://schemas.openxmlformats.org/officeDocument/2006/relationships/table";
  const cells = { A1: "Name", B1: "Ap", C1: "Ratio", B2: 300, B3: 900, E1: { formula: "SUM(Glass[Ap])" } };
  const file = await rewritten(
    { ...cells, C3: { formula: "LCR(9000,Glass[[#This Row],[Ap]])" } },
    {
      "xl/worksheets/_rels/sheet1.xml.rels": `<Relationships><Relationship Id="t" Type="${type}" Target="../tables/table1.xml"/></Relationships>`,
      "xl/tables/table1.xml": `<table displayName="Glass" ref="A1:C3"><tableColumns><tableColumn name="Name"/><tableColumn name="Ap"/>
        <tableColumn name="Ratio"><calculatedColumnFormula>_xldudf_LCR(1,2)</calculatedColumnFormula></tableColumn></tableColumns></table>`,
    },
  );
  const { value, formula, file: copy } = await copyOf(file);
  expect([value("Own", "C3"), value("Own", "E1"), formula("Own", "E1")]).toEqual([10, 1200, "SUM(Glass[Ap])"]);
  expect(partsOf(copy)["xl/tables/table1.xml"]).not.toContain("_xldudf_");
});

test("a sheet whose elements carry a prefix is edited in its own namespace", async () => {
  const prefixed = (xml) => xml.replace(/<(\/?)(?=\w)/g, "<$1x:").replace('xmlns="', 'xmlns:x="');
  const copy = await copyOf(await rewritten({ A1: { formula: "LCR(9000,300)" } }, { [SHEET]: [/.*/s, prefixed] }));
  expect(copy.value("Own", "A1")).toBe(30);
  expect(partsOf(copy.file)[SHEET]).toMatch(/<x:worksheet xmlns="[^"]*spreadsheetml/);
});

// LibreOffice 7 lacks these, so their results are from Microsoft's descriptions. test/libreoffice checks the rest.
const NEWER_USES = [
  ['_xlfn.XLOOKUP("Window",A1:A4,B1:B4)', 30],
  ['_xlfn.XLOOKUP("x",A1:A4,B1:B4,-1)', -1],
  ["SUM(_xlfn.SEQUENCE(4))", 10],
  ["_xlfn.LET(_xlpm.x,B1,_xlpm.y,_xlpm.x*2,_xlpm.x+_xlpm.y)", 30],
];

test.each(NEWER_USES)("%s is %s", async (formula, result) => {
  const copy = await copyOfCells({ ...FUNCTION_DATA, F1: { formula, value: -5 } });
  expect([copy.value("Own", "F1"), copy.warnings]).toEqual([result, []]);
});

test("every function that a copy takes from the library has a check", () => {
  const checked = [...FUNCTION_USES, ...NEWER_USES].join();
  expect([...EXCEL_FUNCTIONS.keys()].filter((name) => !new RegExp(`\\b${name}\\(`).test(checked))).toEqual([]);
});

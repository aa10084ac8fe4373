import fs from "node:fs";
import path from "node:path";
import { audit } from "../../../src/audit/audit";
import { stampedSubmissions } from "../../../src/audit/submissions";
import { stationClimate } from "../../../src/core/climate";
import { writeXlsx } from "../../../src/hosts/xlsx/write";
import { findWorksheet } from "../../../src/worksheets/catalogue";
import { planWithClimate } from "../../../src/worksheets/climate";
import { calculate } from "../../../src/worksheets/engine";
import { planWorksheet } from "../../../src/worksheets/layout";
import { STYLES } from "../../../src/worksheets/layout/theme";
import { call } from "../../support/cells";
import { cellWithId, ownSheet, renamed, typed, withResults, withRowsInserted } from "../../support/edited-plans";
import { copyOf, fillOf, partsOf, withTyped } from "../../support/portable";

// The expected values are those of the worksheets' own engine, which shares no reading or freezing with the copy.

const PSHA = findWorksheet("psha");
const LIVE = { units: "IP", form: "live" };
const [LCR, SLR] = ["Annual LCR", "Monthly SLR"];
const psha = planWorksheet(PSHA, LIVE);
const near = (value) => expect.closeTo(value, 6 - Math.log10(Math.abs(value) + 1));
const auxiliary = (values) => near(calculate(PSHA, { values }).read("LCR.qaux")[0]);
const faults = ({ blocks }) =>
  stampedSubmissions(blocks).flatMap((each) =>
    audit(each).findings.filter(({ verdict, isTypedOver }) => verdict === "wrong" || isTypedOver),
  );
const stale = (copy, sheet) => copy.texts(sheet, /has changed since/);
/** A second copy freezes nothing, but works every formula out again, as a spreadsheet would. */
const afterTyping = async (copy, ...entries) => copyOf(await withTyped(copy.file, entries));

describe("a worksheet that was edited and never recalculated", () => {
  let original;
  let copy;
  beforeAll(async () => {
    let plans = typed(psha, LCR, "site", "Madison");
    plans = typed(plans, LCR, "ap", { formula: "VLOOKUP(\"south\",'My notes'!A1:B2,2,FALSE)*0.5" });
    plans = typed(plans, LCR, "P20", "=not a formula");
    plans = withRowsInserted(plans, LCR, cellWithId(plans[0], "site").row, 2);
    plans = withRowsInserted(plans, SLR, 20, 3);
    plans = renamed(plans, SLR, "Ann's months");
    const own = { A1: "South", B1: 640, A4: { formula: "2*LCR(9000,B1)" }, A5: { formula: "A4+1" } };
    original = await writeXlsx(withResults([...plans, ownSheet("My notes", own)], { error: "#NAME?" }));
    copy = await copyOf(original);
  });

  test("gives the answer for what was typed, and audits as right", () => {
    expect(copy.value(LCR, "qaux")).toEqual(auxiliary({ site: "Madison", ap: 320 }));
    expect(copy.warnings).toEqual([]);
    expect(faults(copy)).toEqual([]);
    expect(copy.blocks.flatMap(({ values }) => values.flat()).filter((cell) => /^#/.test(cell))).toEqual([]);
  });

  test("needs no add-in, and says so", () => {
    const parts = Object.entries(partsOf(copy.file));
    expect(parts.filter(([name, xml]) => /webextension|_xldudf_/i.test(name + xml)).map(([name]) => name)).toEqual([]);
    expect(copy.texts(LCR, /add-in|ook-up$/)).toEqual(["Portable: works without the add-in", "Frozen look-up"]);
  });

  test("keeps the user's formulas, notes and sheets, and lists the call that it froze", async () => {
    expect(copy.formula(LCR, "ap")).toContain("VLOOKUP");
    expect(copy.texts(LCR, /^=not a formula$/)).toHaveLength(1);
    expect([copy.value("My notes", "A4"), copy.formula("My notes", "A4")]).toEqual([2 * (9000 / 640), null]);
    expect([copy.value("My notes", "A5"), copy.formula("My notes", "A5")]).toEqual([2 * (9000 / 640) + 1, "A4+1"]);
    expect(await fillOf(copy.file, "My notes", "A4")).toBe(STYLES.frozen.fill);
    expect(copy.texts("Portable copy", /^=2\*LCR\(9000,B1\)$/)).toHaveLength(1);
  });

  test("has a formula in every step that the portable form has one in", () => {
    const names = [LCR, "Solar Gain", "Ann's months"];
    planWorksheet(PSHA, { ...LIVE, form: "portable" }).forEach((plan, index) => {
      const ids = plan.cells
        .filter(({ row, column }) => row > 0 && column === plan.hiddenColumns[0])
        .flatMap(({ value }) => value.split(",").filter(Boolean));
      const planned = (id) => {
        const { row, column } = cellWithId(plan, id);
        return plan.cells.find((cell) => cell.row === row && cell.column === column).formula;
      };
      expect(ids.filter((id) => planned(id) && !copy.formula(names[index], id))).toEqual([]);
    });
  });

  test("keeps charts, validation, conditional formats and print set-up as they were", () => {
    const [before, after] = [partsOf(original), partsOf(copy.file)];
    const rules = (xml) =>
      /<conditionalFormatting.*/s
        .exec(xml)[0]
        .replace(/&quot;|&apos;/g, "'")
        .replaceAll('"', "'");
    for (const part of [1, 2, 3].map((number) => `xl/worksheets/sheet${number}.xml`))
      expect(rules(after[part])).toBe(rules(before[part]));
    expect(Object.keys(after)).toEqual(
      expect.arrayContaining(Object.keys(before).filter((name) => /chart/.test(name))),
    );
    expect(after["xl/workbook.xml"].match(/Print_Area/g)).toHaveLength(5);
    expect(after["xl/charts/chart1.xml"]).toContain(`<c:v>${copy.value("Solar Gain", "s:1")}</c:v>`);
  });

  test("warns on every sheet once a figure that a look-up was made for changes", async () => {
    expect([LCR, "Solar Gain", "Ann's months", "Portable copy"].flatMap((sheet) => stale(copy, sheet))).toEqual([]);
    const moved = await afterTyping(copy, [LCR, "site", "Denver"]);
    for (const sheet of [LCR, "Solar Gain", "Ann's months", "Portable copy"])
      expect(stale(moved, sheet)).toEqual([expect.stringMatching(/^Warning: Location has changed/)]);
    expect(moved.texts(LCR, /to look at/)).toHaveLength(1);
  });
});

test("a typed-over look-up stays, in the colour of an input, and the answer rests on it", async () => {
  const plans = typed(psha, LCR, "ssf1", 0.5);
  const copy = await copyOf(plans);
  const [nlc, dd] = ["nlc", "dd"].map((id) => calculate(PSHA).read(`LCR.${id}`)[0]);
  expect(copy.value(LCR, "ssf1")).toBe(0.5);
  expect(copy.value(LCR, "qaux")).toEqual(near((nlc * dd * 0.5) / 1e6));
  expect(await fillOf(copy.file, LCR, "ssf1")).toBe(STYLES.input.fill);
});

test("a look-up that the user changed is frozen at their result, and not given the portable formula", async () => {
  const copy = await copyOf(typed(psha, LCR, "ssf1", { formula: 'SSF("DG-B1",30,"Madison")' }));
  expect([copy.value(LCR, "ssf1"), copy.formula(LCR, "ssf1")]).toEqual([call("SSF", "DG-B1", 30, "Madison"), null]);
});

test("two copies of a worksheet keep apart, in their answers and their warnings", async () => {
  const names = psha.map(({ name }) => name);
  const copy = await copyOf([...psha, ...planWorksheet(PSHA, { ...LIVE, values: { site: "Boston" } }, names)]);
  expect(copy.value(LCR, "qaux")).toEqual(auxiliary({}));
  expect(copy.value(`${LCR} (2)`, "qaux")).toEqual(auxiliary({ site: "Boston" }));
  expect(copy.formula(`${LCR} (2)`, "ssf1")).toContain(`${SLR} (2)`);
  const moved = await afterTyping(copy, [`${LCR} (2)`, "site", "Denver"]);
  expect([stale(moved, LCR).length, stale(moved, `${LCR} (2)`).length]).toEqual([0, 1]);
});

test("a climate sheet that was renamed is still found by the audit, and watched", async () => {
  const plans = planWithClimate(findWorksheet("heating"), LIVE, { climate: stationClimate("Boston"), detail: "days" });
  const copy = await copyOf(renamed(plans, "Climate", "Weather"));
  expect(faults(copy)).toEqual([]);
  const { values } = copy.blocks.find(({ sheet }) => sheet === "Weather");
  const moved = await afterTyping(copy, ["Weather", `C${values.length}`, values.at(-1)[2] + 0.1]);
  expect(stale(moved, plans[0].name)).toEqual([expect.stringContaining("The table 'Weather'!")]);
});

test("a worksheet with an inserted column is copied with its answer and its warning, and a word about the audit", async () => {
  const [plan] = planWorksheet(findWorksheet("sol-air"), LIVE);
  const shift = (value) => value.replace(/"column":(\d+)/, (_, column) => `"column":${column - 1}`);
  const cells = plan.cells.map((cell) =>
    /^sunsheet:/.test(cell.value) ? { ...cell, value: shift(cell.value) } : cell,
  );
  const copy = await copyOf([{ ...plan, cells }]);
  expect(copy.warnings).toEqual([expect.stringMatching(/cannot be audited.*Columns were added/)]);
  expect(stale(await afterTyping(copy, [plan.name, "site", "Denver"]), plan.name)).toHaveLength(1);
});

test("a stored workbook of format 1 is copied, follows an edit, and audits as right", async () => {
  const stored = fs.readFileSync(path.join(__dirname, "../../promises/stored/worksheet-1-live-climate-1.xlsx"));
  const copy = await copyOf(await withTyped(stored, [[LCR, "ap2", 90]]));
  const [ap, nlc] = ["ap", "nlc"].map((id) => copy.value(LCR, id));
  expect(copy.value(LCR, "lcr")).toEqual(near(nlc / (ap + 90)));
  expect([copy.warnings, faults(copy)]).toEqual([[], []]);
  expect(copy.formula(LCR, "ssf1")).toContain(SLR);
});

test("a worksheet from a later release is refused by name", async () => {
  const [plan] = planWorksheet(findWorksheet("mass"), LIVE);
  const later = (value) => (typeof value === "string" ? value.replace(/"format":\d+/, '"format":99') : value);
  const cells = plan.cells.map((cell) => ({ ...cell, value: later(cell.value) }));
  await expect(copyOf([{ ...plan, cells }])).rejects.toThrow("format 99, from a later Sunsheet");
});

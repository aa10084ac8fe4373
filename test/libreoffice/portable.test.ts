import fs from "node:fs";
import { convert } from "../../scripts/libreoffice";
import { audit } from "../../src/audit/audit";
import { stampedSubmissions } from "../../src/audit/submissions";
import { storedFormula } from "../../src/hosts/xlsx/formulas";
import { writeXlsx } from "../../src/hosts/xlsx/write";
import { findWorksheet, WORKSHEETS } from "../../src/worksheets/catalogue";
import { calculate } from "../../src/worksheets/engine";
import { requestFor } from "../../src/worksheets/from-building";
import { planWorksheet } from "../../src/worksheets/layout";
import { seededBuildings } from "../support/buildings";
import { scratchFolder } from "../support/cli";
import { ownSheet, typed, withResults } from "../support/edited-plans";
import { cellsOf, copyOf, FUNCTION_DATA, FUNCTION_USES, withTyped } from "../support/portable";
import { inWorkbook } from "../worksheets/from-building/support";

const inScratch = scratchFolder();
const LIVE = { units: "SI", form: "live" };
const [PSHA, HEATING] = ["psha", "heating"].map(findWorksheet);
const LCR = "Annual LCR";
const near = (value) =>
  typeof value === "number" ? expect.closeTo(value, 6 - Math.log10(Math.abs(value) + 1)) : value;
const { building } = seededBuildings(8).find(
  (each) => each.building.project.site && !each.building.project.climateSheet,
);
const workbook = inWorkbook({ building });
const linked = planWorksheet(HEATING, requestFor(HEATING, workbook.source, LIVE));
const cases = [
  ...WORKSHEETS.map((worksheet) => ({ id: worksheet.id, plans: planWorksheet(worksheet, LIVE) })),
  { id: "linked", plans: [...linked, ...workbook.plans] },
];
const plansOf = (id) => cases.find((each) => each.id === id).plans;
const uses = FUNCTION_USES.map((formula, row) => [
  `G${row + 1}`,
  { formula: storedFormula(formula, new Set()).formula },
]);
const functionSheet = ownSheet("Uses", { ...FUNCTION_DATA, ...Object.fromEntries(uses) });

/** Has LibreOffice work each file out and save it. */
function recalculated(files) {
  for (const [name, bytes] of Object.entries(files)) fs.writeFileSync(inScratch(`${name}.xlsx`), bytes);
  const names = Object.keys(files);
  convert(
    names.map((name) => inScratch(`${name}.xlsx`)),
    "xlsx",
    inScratch("out"),
  );
  return Object.fromEntries(names.map((name) => [name, fs.readFileSync(inScratch(`out/${name}.xlsx`))]));
}

let saved;
beforeAll(async () => {
  const files = { uses: await writeXlsx([functionSheet]) };
  for (const { id, plans } of cases) files[id] = (await copyOf(withResults(plans, -987654))).file;
  files.moved = await withTyped(files.psha, [[LCR, "site", "Denver"]]);
  files.followed = await withTyped(files.heating, [[plansOf("heating")[0].name, "area:1", 200]]);
  files.live = await writeXlsx(typed(plansOf("psha"), LCR, "site", "Madison"));
  saved = recalculated(files);
  saved.again = recalculated({ again: (await copyOf(saved.live)).file }).again;
});

test.each(cases)(
  "the copy of $id recalculates to the live values, and its warnings stay quiet",
  async ({ id, plans }) => {
    const { blocks } = await cellsOf(saved[id]);
    plans.forEach(({ cells }, index) => {
      // A linked worksheet's line about the Building sheet is meant to change.
      const worked = cells.filter(
        ({ formula, isSpilled, value }) => (formula || isSpilled) && !/follow the sheet/.test(value),
      );
      expect(worked.map(({ row, column }) => blocks[index].values[row]?.[column] ?? "")).toEqual(
        worked.map(({ value }) => near(value ?? "")),
      );
    });
    expect(blocks.flatMap(({ values }) => values.flat()).filter((cell) => /has changed since|^#/.test(cell))).toEqual(
      [],
    );
  },
);

test("a copy follows a changed input", async () => {
  const { sheet } = (await cellsOf(saved.followed)).blocks[0];
  const [{ id, result }] = calculate(HEATING, LIVE).model.sheets;
  const area = calculate(HEATING, LIVE).read(`${id}.area`).with(0, 200);
  const [expected] = calculate(HEATING, { ...LIVE, values: { [`${id}.area`]: area } }).read(`${id}.${result}`);
  expect(expected).not.toEqual(near(calculate(HEATING, LIVE).read(`${id}.${result}`)[0]));
  expect((await cellsOf(saved.followed)).value(sheet, result)).toEqual(near(expected));
});

test("a copy warns when a figure that its look-ups were made for changes", async () => {
  expect((await cellsOf(saved.moved)).texts(LCR, /^Warning: Location has changed/)).toHaveLength(1);
});

test("a live workbook that LibreOffice saved with #NAME? still gives a right copy", async () => {
  expect((await cellsOf(saved.live)).value(LCR, "qaux")).toMatch(/^#/);
  const { value, blocks } = await cellsOf(saved.again);
  expect(value(LCR, "qaux")).toEqual(
    near(calculate(PSHA, { ...LIVE, values: { site: "Madison" } }).read("LCR.qaux")[0]),
  );
  expect(audit(stampedSubmissions(blocks)[0]).firstWrong).toBeUndefined();
});

test("Excel's functions in a user's own formulas give what LibreOffice gives", async () => {
  const [ours, theirs] = [await copyOf([functionSheet]), await cellsOf(saved.uses)];
  const results = ({ value }, each) =>
    Object.fromEntries(uses.map(([cell, { formula }]) => [formula, each(value("Uses", cell))]));
  // LibreOffice saves TRUE as 1.
  const plain = (value) => (typeof value === "boolean" ? Number(value) : value);
  expect(ours.warnings).toEqual([]);
  expect(results(ours, plain)).toEqual(results(theirs, (value) => near(plain(value))));
});

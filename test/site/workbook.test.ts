import { FakeExcel } from "./support/fake-excel";
import { FakeWorkbook } from "./support/fake-workbook";

let excel, adapter, sheet;
beforeAll(async () => {
  excel = new FakeExcel();
  adapter = await excel.adapter();
});
beforeEach(() => {
  excel.workbook = new FakeWorkbook();
  sheet = excel.workbook.active;
});
afterEach(() => expect(excel.problems.splice(0)).toEqual([]));
afterAll(() => excel.close());

const put = (target, row, column, value, formula) => Object.assign(target.edit(row, column), { value, formula });

test("a selection is cut down to the cells in use, with Sunsheet's functions under their own names", async () => {
  put(sheet, 2, 1, "LCR");
  put(sheet, 2, 2, "#NAME?", "=_xldudf_LCR(9000,300)");
  put(sheet, 3, 2, true);
  put(sheet, 3, 5, "outside");
  excel.workbook.selection = { row: 0, column: 1, height: 1_048_576, width: 2 };
  expect(await adapter.readSelection()).toEqual({
    sheet: "Sheet1",
    row: 2,
    column: 1,
    values: [
      ["LCR", "#NAME?"],
      [null, true],
    ],
    formulas: [
      [null, "LCR(9000,300)"],
      [null, null],
    ],
  });
});

test("a selection outside the cells in use is one empty cell", async () => {
  await adapter.select("Sheet1", 7, 3);
  expect(await adapter.readSelection()).toEqual({
    sheet: "Sheet1",
    row: 7,
    column: 3,
    values: [[null]],
    formulas: [[null]],
  });
});

test("too many cells, a selected chart and a missing sheet are refused in plain words", async () => {
  put(sheet, 0, 0, 1);
  put(sheet, 99_999, 99, 1);
  await expect(adapter.readSheet()).rejects.toThrow("100000 rows by 100 columns");
  excel.workbook.selection = undefined;
  await expect(adapter.readSelection()).rejects.toThrow("Select one block of cells");
  await expect(adapter.select("Gone", 0, 0)).rejects.toThrow('There is no sheet named "Gone"');
});

test("a formula goes into an empty cell only", async () => {
  await adapter.select("Sheet1", 1, 1);
  await adapter.enterFormula("LCR(9000,300)");
  await expect(adapter.enterFormula("LCR(1,1)")).rejects.toThrow("Cell B2 is not empty");
  expect(sheet.cell(1, 1).formula).toBe("=LCR(9000,300)");
});

test("a protected sheet is refused in plain words", async () => {
  sheet.Protection.Protected = true;
  await expect(adapter.enterFormula("LCR(9000,300)")).rejects.toThrow("Unprotect it on the Review tab");
});

test("only Sunsheet's formulas that show #NAME? are entered again", async () => {
  const other = excel.workbook.Worksheets.Add("Other");
  excel.workbook.Worksheets.Add("Empty");
  const stuck = [
    put(sheet, 0, 0, "#NAME?", "=lcr(9000,300)"),
    put(sheet, 4, 2, "#NOM?", "=2*LCR(1,2)"),
    put(other, 9, 9, "#NAME?", '=_xldudf_LCR(1,2)&"_xldudf_LCR(1)"'),
  ];
  const leftAlone = [
    put(sheet, 1, 0, "#NAME?", "=_xldudf_CONTOSO_ADD(1,2)"),
    put(sheet, 2, 0, "#NAME?", '=MYLCR("LCR(1,2)")'),
    put(sheet, 3, 0, "#VALUE!", "=LCR(1,-2)"),
  ];
  expect(await adapter.reenterFormulas()).toBe(3);
  expect(stuck.map(({ value }) => value)).toEqual([0, 0, 0]);
  expect(stuck[2].formula).toBe('=LCR(1,2)&"_xldudf_LCR(1)"');
  expect(leftAlone.map(({ value }) => value)).toEqual(["#NAME?", "#NAME?", "#VALUE!"]);
});

test("a protected sheet does not stop the formulas on the others from being entered again", async () => {
  const locked = excel.workbook.Worksheets.Add("Locked");
  for (const target of [sheet, locked]) put(target, 0, 0, "#NAME?", "=LCR(9000,300)");
  locked.Protection.Protected = true;
  await expect(adapter.reenterFormulas()).rejects.toThrow(/1 of 2 formulas.*unprotect "Locked"/);
  expect(sheet.cell(0, 0).value).toBe(0);
});

test("sheets are deleted by name", async () => {
  for (const name of ["A", "B", "C"]) excel.workbook.Worksheets.Add(name);
  await adapter.deleteSheets(["A", "C"]);
  expect(await adapter.sheetNames()).toEqual(["Sheet1", "B"]);
});

test("a setting is kept in the workbook", async () => {
  expect(await adapter.loadSetting("note")).toBeUndefined();
  await adapter.saveSetting("note", '{"format":1}');
  expect(await adapter.loadSetting("note")).toBe('{"format":1}');
  expect(excel.workbook.settings.has("note")).toBe(true);
});

test("cells are written one by one, and text stays text", async () => {
  const kept = put(sheet, 0, 1, 7, "=3+4");
  put(sheet, 0, 0, 1, "=1");
  put(sheet, 5, 0, "old");
  const values = ["=1+1", "3/4", "true", "'quoted", 2.5, null, false, "Kitchen"];
  await adapter.writeCells(
    "Sheet1",
    values.map((value, row) => ({ row, column: 0, value })),
  );
  const block = await adapter.readSheet("Sheet1");
  expect(block.values.map(([value]) => value)).toEqual(values);
  expect(block.formulas.flat().filter(Boolean)).toEqual(["3+4"]);
  expect(kept.value).toBe(7);
});

test("whole rows are inserted and deleted", async () => {
  ["a", "b", "c"].forEach((value, row) => put(sheet, row, 30, value));
  await adapter.insertRows("Sheet1", 1, 2);
  expect((await adapter.readSheet()).values.flat()).toEqual(["a", null, null, "b", "c"]);
  await adapter.deleteRows("Sheet1", 2, 2);
  expect((await adapter.readSheet()).values.flat()).toEqual(["a", null, "c"]);
});

test("the corner of every sheet is read, however large the sheet", async () => {
  const large = excel.workbook.Worksheets.Add("Large");
  put(large, 0, 1, "title");
  put(large, 99_999, 99, 1);
  expect((await adapter.readCorners(1, 2)).map(({ sheet, values }) => [sheet, values])).toEqual([
    ["Sheet1", [[null, null]]],
    ["Large", [[null, "title"]]],
  ]);
});

test("edits, results, new names and deletions are heard, until the watch is stopped", async () => {
  const heard = [];
  const stop = await adapter.watch((change) => heard.push({ ...change }));
  const after = async (act) => {
    act();
    await excel.until(() => heard.length > 0);
    return heard.splice(0);
  };
  expect(await after(() => sheet.type(0, 0, 1))).toEqual([{ kind: "cells", sheet: "Sheet1" }]);
  expect(await after(() => excel.workbook.raise("Calculated", sheet))).toEqual([{ kind: "cells", sheet: "Sheet1" }]);
  expect(await after(() => excel.workbook.Worksheets.Add("Other"))).toEqual([{ kind: "sheets" }]);
  sheet.Name = "Renamed";
  expect(await after(() => sheet.GetCell(3, 3).Select())).toEqual([{ kind: "sheets" }]);
  expect(await after(() => sheet.type(0, 0, 2))).toEqual([{ kind: "cells", sheet: "Renamed" }]);
  expect(await after(() => sheet.Delete())).toEqual([{ kind: "sheets" }]);
  stop();
  await excel.until(() => excel.workbook.registered.size === 0);
});

test("the workbook's file is read slice by slice, and closed", async () => {
  excel.file = Uint8Array.from({ length: 1_200_000 }, (_, index) => index % 251);
  expect(Buffer.compare(Buffer.from(await adapter.saveAsXlsx()), excel.file)).toBe(0);
  expect(excel.openFiles).toBe(0);
  excel.file = undefined;
  await expect(adapter.saveAsXlsx()).rejects.toThrow("sunsheet portable");
});

test("an API later than the manifest requires is caught", async () => {
  const tooNew = excel.window.Excel.run(async (context) => context.workbook.getActiveCell().getDirectDependents());
  await expect(tooNew).rejects.toMatchObject({ code: "ApiNotFound" });
});

test("a call that the fake does not know fails the test", async () => {
  await expect(excel.window.Excel.run(async (context) => context.workbook.getActiveCell().clear())).rejects.toThrow();
  expect(excel.problems.splice(0)).toEqual([expect.stringContaining("does not know Clear")]);
});

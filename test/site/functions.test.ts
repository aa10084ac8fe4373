import { gzipSync } from "node:zlib";
import { exampleDifferences } from "../../src/functions/boundary";
import { cellFunctions } from "../../src/hosts/cell-functions";
import { call, errorOf } from "../support/cells";
import { FakeExcel, siteText } from "./support/fake-excel";

let excel;
beforeAll(async () => {
  excel = new FakeExcel({ hidden: true, background: 0x262626 });
  await excel.until(() => excel.areFunctionsReady);
});
afterEach(() => expect(excel.problems.splice(0)).toEqual([]));
afterAll(() => excel.close());

test("functions.json and the registered functions have the same ids", () => {
  const registered = Object.keys(excel.window.CustomFunctions._association.mappings);
  expect(excel.functions.map(({ id }) => id).sort()).toEqual(registered.sort());
  expect(registered).toHaveLength(cellFunctions.functions.length);
});

test("the first cell is answered from at most 600 KB gzipped", async () => {
  expect(await excel.call("SSF", "DG-B1", 30, "Albuquerque")).toEqual([[call("SSF", "DG-B1", 30, "Albuquerque")]]);
  const bytes = excel.scripts.reduce((total, file) => total + gzipSync(siteText(file)).length, 0);
  expect(bytes).toBeLessThanOrEqual(600_000);
});

test("every function's examples are answered through the custom-function runtime", async () => {
  const calls = cellFunctions.functions.flatMap(({ name, examples }) =>
    examples.map(async (example) => {
      const answer = await excel.call(name, ...example.args);
      const differences = Array.isArray(answer) ? exampleDifferences(example, answer) : [JSON.stringify(answer)];
      return differences.map((difference) => `${name}: ${difference}`);
    }),
  );
  expect((await Promise.all(calls)).flat()).toEqual([]);
});

test("a range argument spills", async () => {
  expect(await excel.call("LCR", 9000, [[100], [300]])).toEqual([[90], [30]]);
});

test.each([
  ["#VALUE!", ["LCR", 9000, "wide"]],
  ["#VALUE!", ["LCR", 9000, [[null]]]],
  ["#N/A", ["DEGREEDAYS", "Atlantis"]],
])("%s reaches the cell with its message: %j", async (code, typed) => {
  expect(await excel.call(...typed)).toEqual({ code, message: errorOf(...typed).message });
});

test("SSF is as released, and an empty base temperature is left out, or refused where it arrives as 0", async () => {
  expect(await excel.call("SSF", "DG-B1", 30, "Albuquerque")).toEqual([[expect.closeTo(0.5093212104, 9)]]);
  const typed = ["SSF", "DG-B1", 30, "Madison", "IP"];
  const usual = [[expect.closeTo(0.064, 3)]];
  expect(await excel.call(...typed, [[null]])).toEqual(usual);
  expect(await excel.call(...typed, [[""]])).toEqual(usual);
  expect(await excel.call(...typed, [[0]])).toEqual({
    code: "#VALUE!",
    message: expect.stringMatching(/^baseTemp .*empty cell.*leave it out/),
  });
});

test("with stale metadata, the runtime's own object is not taken for an optional argument", async () => {
  expect(await excel.callWith("DEGREEDAYS", [[["Madison"]]])).toEqual(await excel.call("DEGREEDAYS", "Madison"));
});

test("a long function lets other cells answer while it runs, and stops when Excel cancels it", async () => {
  const thousandYears = Array.from({ length: 1000 }, (_, index) => [20 + index / 100]);
  const long = excel.call("SSF.SIMULATE", "DG-B1", thousandYears, "Madison");
  expect(await Promise.race([long, excel.call("LCR", 9000, 300)])).toEqual([[30]]);
  long.cancel();
  expect(await long).toEqual({ code: "#N/A", message: "" });
});

test("a long function's error has its message too", async () => {
  const typed = ["SSF.SIMULATE", "DG-B1", -1, "Madison"];
  expect(await excel.call(...typed)).toEqual(errorOf(...typed));
});

test("the functions answered without the pane", () => {
  expect(excel.scripts.filter((file) => /pane|workbook/.test(file))).toEqual([]);
});

test("the pane loads when Excel shows it, in Office's dark theme, without the xlsx library", async () => {
  excel.showPane();
  const provider = () => excel.window.document.querySelector("#pane .fui-FluentProvider");
  await excel.until(provider);
  const background = excel.window.getComputedStyle(provider()).getPropertyValue("--colorNeutralBackground1");
  expect(parseInt(background.trim().slice(1, 3), 16)).toBeLessThan(128);
  expect(excel.scripts.filter((file) => siteText(file).includes("sharedStrings"))).toEqual([]);
});

import fs from "node:fs";
import { Q, toCore } from "../../src/core/units";
import { readSheets } from "../../src/hosts/files";
import { scratchFolder, sunsheet } from "../support/cli";
import { epwText, madeUpYear } from "../support/weather";

const path = scratchFolder();
const house = path("house.xlsx");
let files = 0;

async function worksheet(id, ...flags) {
  const out = path(`${++files}.xlsx`);
  const run = await sunsheet("worksheet", id, "--building", house, "--out", out, ...flags);
  return { ...run, sheets: run.code === 0 ? await readSheets(fs.readFileSync(out)) : [] };
}

/** The value cell of the first sheet's line with this label, below the title, which may read the same. */
function line([{ values, formulas }], label) {
  const row = values.findIndex(([first], index) => index > 0 && first === label);
  return { value: values[row][2], formula: formulas[row][2] };
}

beforeAll(() => sunsheet("building", "--example", "house", "--location", "Boise", "--units", "SI", "--out", house));

test("a live worksheet comes with the Building sheet, refers to it, and keeps its units and site", async () => {
  const { sheets } = await worksheet("psha");
  expect(sheets.map(({ sheet }) => sheet)).toContain("Building");
  expect(sheets[0].formulas.flat().filter((text) => text?.startsWith("BUILDING.INPUTS(IF('Building'!"))).toHaveLength(
    1,
  );
  expect(line(sheets, "Thermostat setting")).toEqual({ value: 20, formula: expect.stringMatching(/^IF\(/) });
  expect(sheets[0].values.flat()).toContain("Boise, ID");
});

test("a portable one in other units has the same answer, and no call of Sunsheet", async () => {
  const live = await worksheet("psha");
  const portable = await worksheet("psha", "--form", "portable", "--units", "IP");
  const [si, ip] = [live, portable].map(({ sheets }) => line(sheets, "Auxiliary heat").value);
  expect(toCore(ip, Q.seasonalEnergy.IP) / toCore(si, Q.seasonalEnergy.SI)).toBeCloseTo(1, 3);
  expect(portable.sheets.flatMap(({ formulas }) => formulas.flat()).join()).not.toContain("BUILDING.");
});

test("--set types over the building's value, which then does not follow it", async () => {
  const { sheets } = await worksheet("psha", "--set", "tset=22");
  expect(line(sheets, "Thermostat setting")).toEqual({ value: 22, formula: null });
});

test("--weather moves the building, and brings its climate sheet", async () => {
  fs.writeFileSync(path("site.epw"), epwText(madeUpYear()));
  const { sheets } = await worksheet("psha", "--weather", path("site.epw"));
  expect(sheets.map(({ sheet }) => sheet).slice(-2)).toEqual(["Building", "Climate"]);
});

test("a part is picked by name, and a wrong name or kind is refused", async () => {
  expect(line((await worksheet("construction", "--construction", "wall")).sheets, "Construction").value).toBe("Wall");
  expect((await worksheet("rts", "--room", "Hose")).err).toMatch(/"Hose".*House/);
  expect((await worksheet("psha", "--room", "House")).err).toMatch(/--room does not apply.*whole building/);
  expect((await sunsheet("worksheet", "rts", "--room", "House")).err).toMatch(/Add --building/);
});

import fs from "node:fs";
import path from "node:path";
import { audit } from "../../src/audit/audit";
import { findStamp } from "../../src/audit/read-stamped";
import { stampedSubmissions } from "../../src/audit/submissions";
import { toStored } from "../../src/hosts/stored-names";
import { readXlsx } from "../../src/hosts/xlsx/read";
import { readSavedHouse } from "../../src/functions/building/saved-house";
import { parseAddress } from "../../src/worksheets/address";
import { evaluate, parseFormula } from "../../src/worksheets/engine/evaluate";
import { isMatrix } from "../../src/worksheets/engine/values";
import { call } from "../support/cells";
import { SAMPLES } from "./samples";
import { meanInternalGain } from "../../src/core/building";
import { asIp, Q } from "../../src/core/units";
import { workbookBuilding } from "../../src/worksheets/building-sheet";
import { loadPreferences, savePreferences } from "../../src/taskpane/store/preferences";
import { memoryWorkbook } from "../taskpane/support/memory-workbook";

const FOLDER = path.join(__dirname, "stored");
const stored = (pattern) => fs.readdirSync(FOLDER).filter((name) => pattern.test(name));
const read = (name) => fs.readFileSync(path.join(FOLDER, name));
const near = (value) =>
  typeof value === "number"
    ? expect.closeTo(value, 5 - Math.log10(Math.abs(value) + 1))
    : Array.isArray(value)
      ? value.map(near)
      : value;

test("each current format has its sample, from npm run promise", () => {
  expect(stored(/./)).toEqual(expect.arrayContaining(Object.keys(SAMPLES)));
});

describe.each(stored(/^worksheet.*\.xlsx$/))("%s", (name) => {
  let blocks;
  beforeAll(async () => (blocks = await readXlsx(read(name))));

  test("every cell that it marks is still known, and the audit finds no fault", () => {
    const [submission] = stampedSubmissions(blocks);
    const marked = blocks
      .flatMap((block) => findStamp(block) ?? [])
      .flatMap(({ block, idColumn }) =>
        block.values.slice(1).flatMap((cells) =>
          String(cells[idColumn] ?? "")
            .split(",")
            .filter(Boolean),
        ),
      );
    expect(submission.readings).toHaveLength(marked.length);
    if (name.includes("blank"))
      expect(
        submission.readings.filter(({ cell, slot }) => cell !== null && slot.variable.item.kind === "input"),
      ).toHaveLength(1);
    else
      expect(
        audit(submission).findings.filter(({ verdict, isTypedOver }) => verdict === "wrong" || isTypedOver),
      ).toEqual([]);
  });

  test("its calls of Sunsheet's functions give what they gave", () => {
    const cellsAt = (here) => (reference) => {
      const [, sheet, cells] = /^(?:'?(.*?)'?!)?(.*)$/.exec(reference);
      const { values } = blocks.find((block) => block.sheet === sheet) ?? here;
      const { row, column, height, width } = parseAddress(cells);
      const grid = Array.from({ length: height }, (_, r) =>
        Array.from({ length: width }, (__, c) => values[row + r]?.[column + c] ?? null),
      );
      return height * width === 1 ? grid[0][0] : grid;
    };
    const lookUps = blocks.flatMap((block) =>
      block.formulas.flatMap((cells, row) =>
        cells.flatMap((formula, column) =>
          formula && toStored(formula).functions.length > 0 ? [{ block, formula, row, column }] : [],
        ),
      ),
    );
    expect(lookUps.length > 0).toBe(name.includes("live"));
    for (const { block, formula, row, column } of lookUps) {
      const result = evaluate(parseFormula(formula), {
        reference: cellsAt(block),
        call: (called, args) => call(called, ...args),
      });
      // Every cell of a spill: one that has grown would run into the stored sheet's other cells.
      const now = isMatrix(result) ? result : [[result]];
      const was = now.map((cells, r) => cells.map((_, c) => block.values[row + r]?.[column + c] ?? ""));
      expect({ formula, cells: now }).toEqual({ formula, cells: near(was) });
    }
  });
});

test.each(stored(/^project/))("%s opens whole", (name) => {
  const text = read(name).toString();
  expect(readSavedHouse(text)).toEqual(JSON.parse(text, (_, value) => value ?? undefined));
});

test.each(stored(/^pane/))("%s opens whole, and a change to one choice keeps the other", async (name) => {
  const workbook = memoryWorkbook();
  await workbook.saveSetting("sunsheet.pane", read(name).toString());
  expect(await loadPreferences(workbook)).toEqual({ units: "SI", isHouseMoved: true });
  await savePreferences(workbook, { units: "IP" });
  expect(await loadPreferences(workbook)).toEqual({ units: "IP", isHouseMoved: true });
});

// Each is the example house of its release, which is that of the PSHA worksheet: 50 by 30 ft, with R-22 walls.
test.each(stored(/^building/))("%s opens whole", async (name) => {
  const { problems, resolved } = workbookBuilding(await readXlsx(read(name)));
  const { surfaces, windows, slabs, rooms, project } = resolved;
  expect(problems).toEqual([]);
  expect([project.site, project.fuelPrice, windows[0].solarSystem?.name]).toEqual(["Helena, MT", 1.4, "DG-C3"]);
  expect([
    ...surfaces.map(({ netArea }) => asIp(netArea, Q.area)),
    asIp(1 / surfaces[0].construction.uValue, Q.resistance),
    asIp(slabs[0].length, Q.length),
    asIp(rooms[0].volume, Q.volume),
    asIp(meanInternalGain(resolved), Q.dailyHeat),
  ]).toEqual(near([210, 210, 210, 370, 1500, 22, 160, 12_000, 50_000]));
});

test.each(stored(/^pasted/))("%s is read back to the same results", (name) => {
  for (const { name: called, args, result } of JSON.parse(read(name)))
    expect(call(called, ...args)).toEqual(near(result));
});

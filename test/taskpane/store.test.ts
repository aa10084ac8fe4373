import fs from "node:fs";
import path from "node:path";
import { LIST_NAMES, quickAnswers, quickHouse } from "../../src/core/building";
import { stationClimate } from "../../src/core/climate";
import { SAVED_HOUSE_KEY } from "../../src/functions/building/saved-house";
import { addRows, followRename, removeRow, setFields } from "../../src/taskpane/store/edits";
import { moveOldHouse, unmovedHouse } from "../../src/taskpane/store/old-house";
import { PROJECT_ROW, usersOwnCells } from "../../src/taskpane/store/open-building";
import { planBuildingSheet } from "../../src/worksheets/building-sheet";
import { planClimateSheet } from "../../src/worksheets/climate";
import { memoryWorkbook } from "./support/memory-workbook";
import { opened } from "./support/opened";

const SQUARE_FOOT = 0.3048 ** 2;
const changed = (store) => new Promise((resolve) => store.subscribe(resolve));

describe("an edit in the pane", () => {
  test("writes one cell, in the unit of its header", async () => {
    const { workbook, store, row, cell, type, open } = await opened();
    await store.edit(setFields(row("rooms", "House"), { floorArea: 1000 * SQUARE_FOOT }));
    const place = cell("rooms", "House", "floorArea");
    expect(workbook.written).toEqual([{ row: place.row, column: place.column, value: 1000 }]);

    workbook.type("Building", open().layout.rooms.headerRow, place.column, "Floor area (m²)");
    type("rooms", "House", "floorArea", 90);
    await store.edit(setFields(row("rooms", "House"), { floorArea: 120 }));
    expect(workbook.written.at(-1).value).toBe(120);
  });

  test("finds its row again after rows were inserted or removed unseen, and refuses if it is gone", async () => {
    const { workbook, store, row, cell, open } = await opened();
    const west = row("windows", "West glass");
    const east = row("windows", "East glass");
    await workbook.deleteRows("Building", cell("windows", "East glass", "name").row, 1);
    await workbook.insertRows("Building", 2, 3);
    await store.edit(setFields(west, { area: 5 }));
    expect(open().building.windows.find(({ name }) => name === "West glass").area).toBeCloseTo(5, 9);
    await expect(store.edit(removeRow(east))).rejects.toThrow('no row "East glass" any more');
    expect(open().building.windows).toHaveLength(3);
  });

  test("reaches a row that the edit before it renamed", async () => {
    const { store, row, open } = await opened();
    const house = row("rooms", "House");
    await store.edit(setFields(house, { name: "Cabin" }), setFields(house, { height: 3.048 }));
    expect(open().building.rooms).toMatchObject([{ name: "Cabin", height: 3.048 }]);
  });

  test("keeps a formula, even one that it has not seen yet, unless that very one is given up", async () => {
    const { workbook, store, row, type, open } = await opened();
    const house = row("rooms", "House");
    type("rooms", "House", "floorArea", 1200, "30*40");
    await expect(store.edit(setFields(house, { height: 3, floorArea: 100 }))).rejects.toThrow("holds a formula");
    await expect(store.edit(setFields(house, { floorArea: 100 }, "20*40"))).rejects.toThrow("holds a formula");
    expect(workbook.written).toEqual([]);
    await store.edit(setFields(house, { floorArea: 100 }, "30*40"));
    expect(open().building.rooms[0].floorArea).toBeCloseTo(100, 9);
  });

  test("that fails does not stop the next", async () => {
    const { store, row, open } = await opened();
    const failed = store.edit(setFields({ table: "rooms", index: 5, name: "Gone" }, { height: 3 }));
    await store.edit(setFields(row("rooms", "House"), { name: "=1+1" }));
    await expect(failed).rejects.toThrow("Gone");
    expect(open().building.rooms[0].name).toBe("=1+1");
  });

  test("names the column that the user deleted", async () => {
    const { workbook, store, row, cell, open } = await opened();
    workbook.type("Building", open().layout.windows.headerRow, cell("windows", "East glass", "fins").column, null);
    await expect(store.edit(setFields(row("windows", "East glass"), { fins: 1 }))).rejects.toThrow('no column "Fins"');
  });
});

test.each(LIST_NAMES)("%s takes more rows than it has spare ones, and the other tables stay whole", async (table) => {
  const { store, open } = await opened();
  const before = open().building;
  const key = table === "layers" ? "construction" : "name";
  const added = ["a", "b", "c", "d", "e", "f", "g"].map((name) => ({ [key]: name }));
  await store.edit(addRows(table, added.slice(0, 2)), ...added.slice(2).map((each) => addRows(table, [each])));
  expect(open().building).toEqual({ ...before, [table]: [...before[table], ...added] });
  expect(open().layout[table].spareRows.length).toBeGreaterThan(0);
});

test("a note beside a row is known of before the row is removed, and a note in a spare row is not written over", async () => {
  const { workbook, store, row, cell, open } = await opened();
  workbook.type("Building", cell("windows", "East glass", "name").row, 25, "ask the builder");
  workbook.type("Building", open().layout.windows.spareRows[0], 0, "", 'IF(TRUE,"","x")');
  await store.edit(addRows("windows", [{ name: "New" }]));
  expect(usersOwnCells(open(), row("windows", "East glass"))).toMatchObject([{ column: 25, value: "ask the builder" }]);
  expect(open().block.formulas.flat()).toContain('IF(TRUE,"","x")');
});

test("a new name is carried to the rows that use the old one", async () => {
  const { store, row, open } = await opened();
  await store.edit(setFields(row("constructions", "Wall"), { name: "Stud wall" }));
  expect(open().resolved).toBeUndefined();
  await store.edit(followRename("constructions", "Wall", "Stud wall"));
  expect(open().problems).toEqual([]);
});

describe("the store follows", () => {
  let stop;
  afterEach(() => stop());
  const following = async () => {
    const all = await opened();
    stop = all.store.follow((error) => {
      throw error;
    });
    return all;
  };

  test("an edit, a new name and the deletion of the sheet", async () => {
    const { workbook, store, type, open } = await following();
    type("rooms", "House", "floorArea", 2000);
    await changed(store);
    expect(open().resolved.rooms[0].floorArea).toBeCloseTo(2000 * SQUARE_FOOT, 9);
    workbook.rename("Building", "Smith's");
    await changed(store);
    expect(open().range.sheet).toBe("Smith's");
    await workbook.deleteSheets(["Smith's"]);
    await changed(store);
    expect(open()).toBeUndefined();
    await expect(store.edit(setFields(PROJECT_ROW, { title: "x" }))).rejects.toThrow("is gone");
  });

  test("the climate sheet that the building names, and stays on its building when a second appears", async () => {
    const { workbook, store, open } = await following();
    await workbook.insert((taken) => [
      planClimateSheet({ climate: stationClimate("Madison"), units: "IP", detail: "months" }, taken).plan,
      planBuildingSheet({ building: quickHouse(quickAnswers("SI")) }, taken).plan,
    ]);
    await store.edit(setFields(PROJECT_ROW, { climateSheet: "Climate" }));
    expect([open().block.sheet, open().resolved.climate.site.name]).toEqual(["Building", "Madison, WI"]);
    const row = store.seen().climate.values.findIndex(([label]) => label === "Name");
    workbook.type("Climate", row, 1, "The farm");
    await changed(store);
    expect(open().resolved.climate.site.name).toBe("The farm");
    workbook.rename("Climate", "Weather");
    await changed(store);
    expect(open().problems[0].message).toContain('The climate is on "Weather"');
    await store.choose("Building (2)");
    expect(open().units).toBe("SI");
  });
});

describe("a house of format 1", () => {
  const text = fs.readFileSync(path.join(__dirname, "../promises/stored/project-1.json"), "utf8");

  test("is written to a sheet once, and its text is kept", async () => {
    const workbook = memoryWorkbook();
    workbook.settings.set(SAVED_HOUSE_KEY, text);
    const sheet = await moveOldHouse(workbook, await unmovedHouse(workbook));
    expect((await workbook.readSheet(sheet)).values.flat()).toEqual(
      expect.arrayContaining(["Stored house", "Madison, WI"]),
    );
    expect(await unmovedHouse(workbook)).toBeUndefined();
    expect(workbook.settings.get(SAVED_HOUSE_KEY)).toBe(text);
  });

  test("is still there to try again if the sheet is refused", async () => {
    const workbook = { ...memoryWorkbook(), insert: () => Promise.reject(new Error("Protected")) };
    workbook.settings.set(SAVED_HOUSE_KEY, text);
    await expect(moveOldHouse(workbook, text)).rejects.toThrow("Protected");
    expect(await unmovedHouse(workbook)).toBe(text);
  });
});

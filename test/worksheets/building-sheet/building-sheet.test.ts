import { call } from "../../../src";
import { exampleHouse, quickAnswers, quickHouse } from "../../../src/core/building";
import { stationClimate } from "../../../src/core/climate";
import { cellOf } from "../../../src/functions/building/read/layout";
import { parseAddress } from "../../../src/worksheets/address";
import {
  BUILDING_CORNER,
  climateSheetOf,
  isBuildingSheet,
  planBuildingSheet,
  planBuildingWithClimate,
  readBuildingSheet,
  workbookBuilding,
} from "../../../src/worksheets/building-sheet";
import { blockOfPlan, comparable } from "../../support/building-cells";
import { seededBuildings } from "../../support/buildings";

const HOUSE = exampleHouse();
const { plan, link } = planBuildingSheet({ building: HOUSE });
const BLOCK = blockOfPlan(plan);

it.each(["IP", "SI"] as const)("holds any building in %s", (units) => {
  for (const { building } of seededBuildings(6)) {
    expect(comparable(readBuildingSheet(blockOfPlan(planBuildingSheet({ building, units }).plan)).building)).toEqual(
      comparable(building),
    );
  }
});

it("is found by its stamp, whatever its name and wherever its cells start", () => {
  const corner = BLOCK.values.slice(0, BUILDING_CORNER.height).map((cells) => cells.slice(0, BUILDING_CORNER.width));
  expect(isBuildingSheet({ ...BLOCK, values: corner })).toBe(true);
  const other = { ...BLOCK, sheet: "Building", values: [["Rooms", 3]] };
  const found = workbookBuilding([other, { ...BLOCK, sheet: "Smith", row: 3, column: 2 }]);
  const area = parseAddress(link.address);
  expect(found.problems).toEqual([]);
  expect(found.range.sheet).toBe("Smith");
  expect(parseAddress(found.range.address)).toMatchObject({
    row: area.row + 3,
    height: area.height,
    width: area.width + 2,
  });
  expect(() => workbookBuilding([other])).toThrow("no Building sheet");
  expect(() => workbookBuilding([BLOCK, { ...BLOCK, sheet: "Copy" }])).toThrow('"Building" and "Copy"');
});

it("passes a small range, which holds no formula and whose check is the one that is cached", () => {
  const { row, height, width } = parseAddress(link.address);
  expect(height * width).toBeLessThan(3000);
  expect(readBuildingSheet(BLOCK).range).toEqual(link);
  const within = plan.cells.filter((cell) => cell.row >= row && cell.row < row + height);
  expect(within.filter((cell) => cell.formula || cell.column >= width)).toEqual([]);
  const cached = plan.cells.filter(({ spill, isSpilled }) => spill || isSpilled).map(({ value }) => value);
  expect(cached).toEqual((call("BUILDING.CHECK", link.cells) as string[][]).flat());
});

it("has input cells, with their drop-downs, in every spare row", () => {
  const { layout } = readBuildingSheet(BLOCK);
  const styleAt = (row, column) => plan.cells.find((cell) => cell.row === row && cell.column === column)?.style;
  for (const { spareRows } of Object.values(layout).slice(1)) {
    expect(spareRows.length).toBeGreaterThan(1);
    for (const row of spareRows) expect(styleAt(row, 0)?.fill).toBe("#FFF9DB");
  }
  const { column } = cellOf(layout, "surfaces", 0, "construction") ?? {};
  const row = layout.surfaces?.spareRows.at(-1) ?? 0;
  const list = plan.validations.find(
    ({ area }) => area.column === column && area.row <= row && row < area.row + area.height,
  );
  expect(list).toMatchObject({ isAdvice: true, source: { row: layout.constructions?.rows[0], column: 0 } });
});

it("shows a quick house in SI in round numbers", () => {
  const { cells } = planBuildingSheet({ building: quickHouse(quickAnswers("SI")) }).link;
  const numbers = cells.flat().filter((cell) => typeof cell === "number");
  expect(numbers.filter((value) => Number(value.toPrecision(3)) !== value)).toEqual([]);
});

it("marks what was assumed, and says it above the tables", () => {
  const assumed = [{ text: "A guess.", fields: [{ table: "rooms", row: "House", key: "height" } as const] }];
  const marked = planBuildingSheet({ building: HOUSE, assumed }).plan;
  expect(marked.cells.filter(({ style }) => style.fill === "#FBD9A5").map(({ value }) => value)).toEqual([
    "Assumed: A guess.",
    8,
  ]);
});

it("takes its climate from the sheet that it names", () => {
  const planned = planBuildingWithClimate({ building: HOUSE }, { climate: stationClimate("Fairbanks") }, ["Climate"]);
  const [building, climate] = [planned.building.plan, planned.climate.plan].map(blockOfPlan);
  expect(climateSheetOf(building)).toBe("Climate (2)");
  expect(workbookBuilding([climate, building]).resolved.climate.site.latitude).toBeGreaterThan(64);
  expect(() => workbookBuilding([building, { ...climate, sheet: "Weather" }])).toThrow(
    /^B\d+: Project: Climate sheet is "Climate \(2\)".*is on "Weather"/,
  );
});

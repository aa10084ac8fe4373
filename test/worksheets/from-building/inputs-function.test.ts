import { call } from "../../../src";
import { exampleHouse } from "../../../src/core/building";
import { planBuildingSheet } from "../../../src/worksheets/building-sheet";

const house = exampleHouse("Duluth", "SI");
const cellsOf = (building) => planBuildingSheet({ building }).link.cells.map((row) => row.map((cell) => cell ?? ""));
const inputs = (building, worksheet, names, ...rest) =>
  call("BUILDING.INPUTS", cellsOf(building), worksheet, [names], "SI", ...rest).flat();
const withRoom = (change) => ({ ...house, rooms: [{ ...house.rooms[0], ...change }] });

test("gives inputs by name, with nothing for an empty one or for a row that was inserted among the names", () => {
  const building = withRoom({ floorArea: 120, height: 2.5 });
  expect(inputs(building, "psha", ["LCR.volume", 0, "LCR.basementR", "LCR.site"])).toEqual([300, "", "", "Duluth, MN"]);
});

test("a faulty building gives an error, or its message and no value where the problem is asked for", () => {
  const building = withRoom({ floorArea: undefined });
  expect(() => inputs(building, "psha", ["LCR.volume"])).toThrow(/Rooms, "House": Floor area is blank/);
  expect(inputs(building, "psha", ["problem", "LCR.tset"])).toEqual([expect.stringMatching(/Floor area is blank/), ""]);
});

test("says when the building has outgrown the worksheet, lost its room or moved to a climate sheet", () => {
  const problem = (building, ...rest) => inputs(building, "rts", ["problem"], ...rest)[0];
  expect(problem(house)).toBe("");
  expect(problem(house, "", [["walls", 1]])).toMatch(
    /needs \d, and this worksheet has room for 1\. Insert the worksheet again/,
  );
  expect(problem(house, "Kitchen")).toMatch(/"Kitchen"/);
  const moved = { ...house, project: { ...house.project, climateSheet: "Oslo" } };
  expect(problem(moved)).toMatch(/from the sheet "Oslo", but this worksheet was made for a station/);
});

test("an unknown name is refused, with the nearest", () => {
  expect(() => inputs(house, "psha", ["LCR.wallAera"])).toThrow(/Did you mean LCR.wallArea/);
});

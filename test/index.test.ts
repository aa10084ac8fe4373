import fs from "node:fs";
import path from "node:path";
import * as sunsheet from "../src";

test("every file of src/api is a namespace of the library", () => {
  const areas = fs.readdirSync(path.join(__dirname, "../src/api")).map((file) => path.parse(file).name);
  expect(Object.keys(sunsheet)).toEqual(expect.arrayContaining(areas));
});

test("call takes a cell's path, and throws its error with a code", () => {
  expect(sunsheet.call("LCR", 9000, [[100], [300]])).toEqual([[90], [30]]);
  expect(() => sunsheet.call("LCR", 9000, 0)).toThrow(expect.objectContaining({ name: "CellError", code: "#VALUE!" }));
});

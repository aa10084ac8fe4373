import fs from "node:fs";
import { readBuildingFile } from "../../src/cli/building-file";
import { exampleHouse } from "../../src/core/building";
import { buildingRows } from "../../src/functions/building/write";
import { comparable } from "../support/building-cells";
import { scratchFolder, sunsheet } from "../support/cli";
import { epwText, madeUpYear } from "../support/weather";

const path = scratchFolder();
const csvOf = (rows, separator = ",") =>
  rows.map((cells) => cells.map((cell) => `"${cell}"`).join(separator)).join("\r\n");

test("building writes the example for a site, checks it, and rewrites it in other units", async () => {
  const written = await sunsheet("building", "--example", "house", "--location", "helena", "--out", path("house.xlsx"));
  expect(written).toMatchObject({ code: 0, err: "" });
  expect((await sunsheet("building", path("house.xlsx"))).out).toMatch(
    /^OK +The building has no errors and no warnings/,
  );
  await sunsheet("building", path("house.xlsx"), "--units", "SI", "--out", path("si.xlsx"));
  const metric = await readBuildingFile(path("si.xlsx"));
  expect([metric.units, metric.building.project.units]).toEqual(["SI", "SI"]);
  expect(comparable(metric.building)).toEqual(comparable(exampleHouse("Helena, MT")));
});

test("building takes a weather file as its location", async () => {
  fs.writeFileSync(path("site.epw"), epwText(madeUpYear()));
  const { out } = await sunsheet(
    "building",
    "--example",
    "house",
    "--location",
    path("site.epw"),
    "--out",
    path("own.xlsx"),
  );
  expect(out).toContain("Building, Climate");
  const { resolved, climateRange } = await readBuildingFile(path("own.xlsx"));
  expect([resolved.climate.site.name, climateRange?.sheet]).toEqual([expect.stringContaining("Testville"), "Climate"]);
});

test("building reads the sheet as a European spreadsheet saves it in text", async () => {
  const rows = buildingRows(exampleHouse(), "SI").map((cells) =>
    cells.map((cell) => (typeof cell === "number" ? String(cell).replace(".", ",") : cell)),
  );
  fs.writeFileSync(path("house.csv"), csvOf(rows, ";"), "utf16le");
  expect(comparable((await readBuildingFile(path("house.csv"))).building)).toEqual(comparable(exampleHouse()));
});

test("building names the cell of each error", async () => {
  const rows = buildingRows(exampleHouse()).map((cells) =>
    cells.map((cell) => (cell === "DG-C3" || cell === "attic" ? "nothing" : cell)),
  );
  fs.writeFileSync(path("bad.csv"), csvOf(rows));
  const { code, err } = await sunsheet("building", path("bad.csv"));
  expect(code).toBe(2);
  expect(err.split("\n")).toEqual([
    expect.stringMatching(/bad.csv: D\d+: Surfaces, "Roof"/),
    expect.stringMatching(/D\d+: Windows, "Equator glass"/),
  ]);
});

test.each([
  [[], /--example house/],
  [["--example", "castle"], /--example is the text "castle"/],
  [["--example", "house", "--location", "Madisn"], /Madison, WI/],
  [["--example", "house", "--location", "nowhere.epw"], /no such file/],
  [["house.xlsx", "--units", "SI"], /Add --out/],
])("building %j is refused", async (args, message) => {
  expect(await sunsheet("building", ...args)).toMatchObject({ code: 2, err: expect.stringMatching(message) });
});

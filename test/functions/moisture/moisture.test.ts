import { call, errorOf, expectWithin } from "../../support/cells";

const HEADER = ["Name", "R", "Permeance"];
const wall = (retarder) => [
  HEADER,
  ["Outside film", 0.17, 1000],
  ["Sheathing", 0.8, 1.5],
  ["Batts", 19, 26],
  ["Retarder", null, retarder],
  ["Inside film", 0.68, 160],
];

test("I-P: a perm passes a grain an hour through a square foot, for each inch of mercury", () => {
  const layers = [HEADER, ["Sheathing", 1, 2], ["Batts", 2, 20]];
  // Steam tables, model-recalled, give 0.12173 psi at 40 °F and 0.36334 at 70 °F; a psi is 2.036 in. Hg. The outdoor air is quite dry.
  const expected = 2.036 * (20 * (0.5 * 0.36334 - 0.12173) - 2 * 0.12173);
  const [plane, temp, , , humidity, rate] = call("MOISTURE.PROFILE", layers, 70, 0.5, 25, 0)[2];
  expect(plane).toBe("Sheathing / Batts");
  expectWithin([temp, humidity, rate], [40, 1, expected], 0.005);
});

test("a layer may be given by its thickness", () => {
  const byThickness = [
    ["Thickness (mm)", "Conductivity", "Permeability"],
    [20, 0.02, 2],
    [120, 0.04, 120],
  ];
  const direct = [HEADER.slice(1), [1, 100], [3, 1000]];
  const figures = (layers) => call("MOISTURE.PROFILE", layers, 20, 0.5, 0, 0.8, "SI")[2].slice(1);
  expectWithin(figures(byThickness), figures(direct), 1e-9);
});

test("in a cold climate a bare wall is wet by February and dry by August, and polyethylene keeps it nearly dry", () => {
  const held = (retarder) =>
    call("MOISTURE.YEAR", wall(retarder), "Madison", 70, 0.4)
      .slice(1)
      .map((row) => row[3]);
  expect(call("MOISTURE.YEAR", wall(5), "Madison", 70, 0.4)[2][1]).toBe("Sheathing / Batts");
  expect(held(5)[7]).toBe(0);
  expect(Math.max(...held(0.06))).toBeLessThan(Math.max(...held(5)) / 100);
});

test("retarder classes include their limits", () => {
  const classes = call("MOISTURE.CLASS", [[0.1, 1, 10, 10.1]]);
  expect(classes).toEqual([["Class I", "Class II", "Class III", "Permeable"]]);
  expectWithin(call("MOISTURE.PERMEANCE", "oil paint", "SI"), 57.2, 0.05);
});

test.each([
  ["MOISTURE.PROFILE", [wall(null), 70, 0.4, 20, 0.8], /layers row 4 needs a permeance/],
  ["MOISTURE.PROFILE", [wall(1), 70, 40, 20, 0.8], /indoorHumidity is 40/],
  ["MOISTURE.PROFILE", [[["Permeance"], [1], [2]], 70, 0.4, 20, 0.8], /no thermal resistance/],
  ["MOISTURE.YEAR", [wall(1), "Madison", 70, [[0.3, 0.4]]], /2 values. It must be 1 or 12/],
  ["MOISTURE.PERMEANCE", ["brick"], /depends on its thickness/],
])("%s refuses bad input: %#", (name, args, message) => {
  expect(errorOf(name, ...args).message).toMatch(message);
});

test("a table of layers with a Permeance column serves here as it does for conduction", () => {
  const layers = [
    ["Material", "Thickness (mm)", "λ", "Density", "cp"],
    ["F01", null, null, null, null],
    ["M01", 150, null, null, null],
    ["Own foam", 50, 0.025, 30, 1400],
    ["F02", null, null, null, null],
  ];
  const withVapour = layers.map((row, index) => [...row, index === 0 ? "Permeance" : 500]);
  const insideSurface = call("MOISTURE.PROFILE", withVapour, 20, 0.4, 0, 0.8, "SI").at(-2)[1];
  const film = call("MATERIAL.VALUE", "F02", "resistance", "SI");
  expect(insideSurface).toBeCloseTo(20 - 20 * film * call("CONSTRUCTION.U", layers, "SI"), 9);
});

test("one layer alone holds the water of the same layer in twelve rows", () => {
  const held = (rows) =>
    call(
      "MOISTURE.YEAR",
      [HEADER, ...Array(rows).fill(["Block", 3 / rows, 100 * rows])],
      "Duluth",
      21,
      0.6,
      "SI",
    )[1][3];
  expect(held(1)).toBeGreaterThan(1);
  expect(held(1) / held(12)).toBeCloseTo(1, 1);
});

test("a thick layer with an empty conductivity is not taken for a membrane", () => {
  const layers = (thickness) => [
    ["Name", "Thickness", "Conductivity", "Permeability"],
    ["Wool", 0.14, 0.04, 150],
    ["Lining", thickness, null, 0.01],
  ];
  expect(errorOf("MOISTURE.YEAR", layers(0.05), "Duluth", 21, 0.5, "SI").message).toMatch(/row 2.*too thick/);
  expect(call("MOISTURE.YEAR", layers(0.0002), "Duluth", 21, 0.5, "SI")).toHaveLength(13);
});

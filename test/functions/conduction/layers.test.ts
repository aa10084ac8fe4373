import fc from "fast-check";
import { times } from "../../../src/core/numerics";
import { call, column, errorOf, expectWithin } from "../../support/cells";

const BTU_U = 5.678263341;
const _ = null;
const ROWS = [
  [_, _, _, _, 0.04],
  [0.2, 1.8, 2400, 1000, _],
  [_, _, _, _, 0.13],
];
const CONCRETE_U = 1 / (0.04 + 0.2 / 1.8 + 0.13);
const uOf = (layers, units = "SI") => call("CONSTRUCTION.U", layers, units);
const messageOf = (layers, units = "SI") => errorOf("PRF", layers, units).message;

describe("the layers argument", () => {
  test.each([
    ["bare rows", ROWS],
    [
      "blanks as 0 or empty text, with empty rows",
      [[0, 0, "", 0, 0.04], [0, 0, 0, 0, 0], ROWS[1], ["", "", "", "", 0.13], ["", "", "", "", ""]],
    ],
    ["rows after the user's own names", ROWS.map((row, index) => [["Air", "Slab", "Air"][index], ...row])],
    [
      "a header in another order, with units",
      [["R", "cp (kJ/kg·K)", "DENSITY", "k", "Thickness (mm)"], [0.04], [_, 1, 2400, 1.8, 200], [0.13]],
    ],
    ["a resistance in place of the conductivity", ROWS.with(1, [0.2, _, 2400, 1000, 0.2 / 1.8])],
    ["a rounded resistance beside the properties", ROWS.with(1, [0.2, 1.8, 2400, 1000, 0.11])],
    ["one cell", "R=0.04 0.2/1.8/2400/1000 R=0.13"],
    ["one cell with decimal commas", "R = 0,04; 200 mm / 1,8 / 2400 / 1000; R = 0,13"],
    [
      "a material with its figures changed",
      [
        ["Material", "Thickness", "Conductivity", "Density", "Specific heat", "Resistance"],
        ["F01", _, _, _, _, 0.04],
        ["Heavy concrete 8 in", 0.2, 1.8, 2400, 1000],
        ["F02", _, _, _, _, 0.13],
      ],
    ],
  ])("reads %s", (_name, layers) => {
    expectWithin(uOf(layers), CONCRETE_U, 1e-12);
    expectWithin(call("PRF", layers, "SI"), call("PRF", ROWS, "SI"), 1e-10);
  });

  const codes = ["F01", "M01", "F04", "I01", "M01", "F02"];
  test.each([
    ["wall17"],
    ["WALL No. 17"],
    [codes.join(" ")],
    [codes.join(", ").toLowerCase()],
    [[codes]],
    [column([...codes, "", 0])],
    [column(["Code", ...codes])],
    ["Outside film, brick, F04, Board insulation R-5, M01@4 in, F02"],
    ["F01 M01 @ 101.6 mm F04 I01 M01@4 F02"],
  ])("reads %j as wall 17", (layers) => {
    expectWithin(uOf(layers, "IP"), 1 / (0.25 + 4 / 6.2 + 0.87 + 5 + 4 / 6.2 + 0.68), 1e-12);
  });

  test("keeps a catalogue material's mass when only its resistance is changed", () => {
    const [, [, ...brick]] = call("CONSTRUCTION.LAYERS", [
      ["Material", "R"],
      ["Brick", 0.8],
    ]);
    expectWithin(brick, [4, 5, 120, 0.19, 0.8], 1e-9);
  });

  test("spills over a column of whole constructions", () => {
    expectWithin(uOf(column(["Wall 1", "Roof 9", "F01 M16 F02"]), "IP"), [0.075, 0.08, 0.55], 0.0005);
  });

  test("reads back every catalogue construction's table and text, in the other units too", () => {
    for (const [name] of call("CONSTRUCTION.LIST").slice(1)) {
      const expected = call("PRF", name);
      expectWithin(call("PRF", call("CONSTRUCTION.LAYERS", name, "SI")), expected, 1e-10);
      expectWithin(call("PRF", call("CONSTRUCTION.TEXT", name, "SI")), expected, 1e-9);
    }
  });

  test("packs catalogue materials by their codes, unless their figures were changed", () => {
    const table = [
      ["Material", "Thickness", "Density", "R"],
      ["F01"],
      ["Brick", 6],
      ["Brick", _, 100],
      ["F02", _, _, 0.6],
    ];
    const text = call("CONSTRUCTION.TEXT", table);
    expect(text).toBe("v1 IP: F01; M01@6; 4/6.2/100/0.19; R=0.6");
    expectWithin(
      call("PRF", text, "SI"),
      call("PRF", table).map(([factor]) => factor * BTU_U),
      1e-9,
    );
  });

  test("finds each material by its own code and name", () => {
    for (const [code, name] of call("MATERIAL.LIST").slice(1)) {
      expect([call("MATERIAL.VALUE", name, "code"), call("MATERIAL.VALUE", code, "name")]).toEqual([code, name]);
      expect(call("CONSTRUCTION.LAYERS", name)[1][0]).toBe(name);
    }
  });

  test("gives one answer in I-P and SI", () => {
    const figure = (min, max) => fc.double({ min, max, noNaN: true });
    fc.assert(
      fc.property(figure(0.1, 20), figure(0.2, 15), figure(1, 150), figure(0.1, 0.5), (inches, k, density, cp) => {
        const ip = [
          [_, _, _, _, 0.25],
          [inches, k, density, cp],
          [_, _, _, _, 0.68],
        ];
        const si = [
          [_, _, _, _, 0.25 / BTU_U],
          [inches * 0.0254, k * BTU_U * 0.0254, density * 16.01846337, cp * 4186.8],
          [_, _, _, _, 0.68 / BTU_U],
        ];
        expectWithin(
          call("PRF", si, "SI"),
          call("PRF", ip).map(([factor]) => factor * BTU_U),
          1e-7,
        );
      }),
    );
  });

  test.each([
    [ROWS.with(1, [200, 1.8, 2400, 1000]), /Thickness in layers row 2 is 200\. It must be .* up to 3 m/],
    [ROWS.with(1, [0.2, 1.8, 2400, 1]), /Specific heat in layers row 2 is 1\. .* 100 J\/kg·K/],
    [ROWS.with(1, [0.2, -1.8, 2400, 1000]), /Conductivity in layers row 2 is -1.8/],
    [ROWS.with(1, [0.2, 1.8, _, 1000]), /layers row 2 has no density/],
    [ROWS.with(1, [0.2, 1.8, 2400, 1000, 2]), /row 2 has a resistance of 2 m²·K\/W, but .* give 0.11111/],
    [ROWS.slice(1), /no outside surface film.*F01/],
    [ROWS.slice(0, 2), /no inside surface film.*F02/],
    ["R=2.3 G01 F02", /no outside surface film/],
    ["F01", /no inside surface film/],
    [times(51, () => ROWS[0]), /51 layers\. The limit is 50/],
    [
      [
        ["Thickness", "Colour"],
        [0.1, "red"],
      ],
      /unknown header, the text "Colour"/,
    ],
    [ROWS.map((row) => [...row, 7]), /a 3 × 6 range/],
    ["F01 0.2/1.8 F02", /layer 2 is "0.2\/1.8"/],
    ["v2 SI: R=0.04; R=0.13", /format 2/],
    [17, /layers is 17\. It must be a catalogue name/],
    ["", /layers is blank/],
    [";", /layers is the text ";"/],
  ])("refuses %j", (layers, message) => expect(messageOf(layers)).toMatch(message));

  test.each([
    ["Wall 36", /Wall 1 to Wall 35/],
    ["F01 M99 F02", /layers layer 2 names "M99"/],
    ["F01, insulation, F02", /Try "Board insulation R-5"/],
    ["F01, Mineral wool, F02", /Try "Loose rock wool"/],
  ])("does not find %s", (layers, message) => {
    expect(errorOf("PRF", layers)).toEqual({ code: "#N/A", message: expect.stringMatching(message) });
  });
});

describe("factors and coefficients from elsewhere", () => {
  const [factors, solAir] = [times(24, () => 0.01), times(24, () => 90)];

  test("23 hourly values are refused", () => {
    expect(errorOf("PRF.CONVOLVE", factors, solAir.slice(1), 75).message).toMatch(/solAir is 23 values.* 24 values/);
    expect(errorOf("PRF.CONVOLVE", factors.slice(1), solAir, 75).message).toMatch(/factors is 23 values/);
    expect(errorOf("CTF.FLUX", [0.1], [1], solAir.slice(1), 75).message).toMatch(/solAir is 23 values/);
  });

  test.each([
    [[0.1], [-0.5, 0.1], /must start with 1/],
    [[0.1], [1, 0.39, -0.03], /other sign/],
    [[0.1], [1, -1], /unstable/],
    [[0.1], [1, -2.1, 1.08], /unstable/],
    [[0, 0], [1, -0.5], /b sums to 0/],
  ])("b = %j with d = %j is refused", (b, d, message) => {
    expect(errorOf("PRF.FROMCTF", b, d).message).toMatch(message);
    expect(errorOf("CTF.SCALE", b, d, 0.1).message).toMatch(message);
  });

  test("empty factors cannot be scaled", () => {
    expect(
      errorOf(
        "PRF.SCALE",
        times(24, () => 0),
        0.1,
      ).message,
    ).toMatch(/sum of factors is 0/);
  });
});

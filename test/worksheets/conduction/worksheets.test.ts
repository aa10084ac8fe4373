import { CONSTRUCTION } from "../../../src/worksheets/conduction/construction";
import { SOL_AIR } from "../../../src/worksheets/conduction/sol-air";
import { calculate } from "../../../src/worksheets/engine";
import { planWorksheet } from "../../../src/worksheets/layout";
import { call, expectWithin } from "../../support/cells";

const warnings = (worksheet, values) =>
  planWorksheet(worksheet, { units: "IP", form: "live", values })
    .flatMap(({ cells }) => cells.map(({ value }) => value))
    .filter((value) => typeof value === "string" && value.startsWith("Warning"))
    .join("\n");

describe("Construction", () => {
  test("opens on the Handbook's wall 17, with no warning", () => {
    const sheet = calculate(CONSTRUCTION);
    expectWithin(
      ["r", "mass", "capacity"].flatMap((id) => sheet.read(`CONSTRUCTION.${id}`)),
      [8.1, 80.2, 15.3],
      0.05,
    );
    expect(warnings(CONSTRUCTION, {})).toBe("");
  });

  test.each([
    ["IP", 6, [2, 0.8, 30, 0.3], 1.1],
    ["SI", 0.15, [0.05, 0.12, 500, 1300], 0.2],
  ])("agrees with the functions in %s, for typed and listed figures", (units, brick, own, gap) => {
    const values = {
      material: ["Outside film", "Brick", null, null, null, "Inside film of a wall"],
      name: [null, null, "Board", null, "Gap"],
      thickness: [null, brick, own[0]],
      conductivity: [null, null, own[1]],
      density: [null, null, own[2]],
      specificHeat: [null, null, own[3]],
      resistance: [null, null, null, null, gap],
    };
    const read = (id) => calculate(CONSTRUCTION, { units, values }).read(`CONSTRUCTION.${id}`);
    const layers = `F01 M01@${brick} ${own.join("/")} R=${gap} F02`;
    const [u, r, , mass, capacity, decrement, lag] = call("CONSTRUCTION.SUMMARY", layers, units).map(
      ([, value]) => value,
    );
    expectWithin(
      ["u", "r", "mass", "capacity", "decrement", "lag"].flatMap(read),
      [u, r, mass, capacity, decrement, lag],
      1e-9,
    );
    expectWithin(read("cts"), call("CTS", layers, units), 1e-12);
  });

  test.each([
    [{ material: [null, "Brick", "Inside film of a wall"] }, /outside surface film is missing/],
    [{ material: ["Outside film", null, "Brick"] }, /inside surface film is missing/],
    [{ thickness: [null, 7874] }, /Thickness must be .* up to 118.11 in/],
    [
      { material: ["Outside film", null, "Inside film of a wall"], thickness: [null, 4], conductivity: [null, 6] },
      /lacks a figure/,
    ],
  ])("warns of %j", (values, warning) => expect(warnings(CONSTRUCTION, values)).toMatch(warning));
});

describe("Sol-air and Conduction", () => {
  test("opens on the Handbook's wall, at 151.3 °F and a heat input of 733 Btu/h at 15:00", () => {
    const sheet = calculate(SOL_AIR);
    expectWithin(sheet.read("SOLAIR.solAir")[14], 151.3, 0.005 * 151.3);
    expectWithin(sheet.read("SOLAIR.input")[14], 733, 0.005 * 733);
    expect(warnings(SOL_AIR, {})).toBe("");
  });

  test.each([
    ["IP", "Phoenix", 6, 0, 0, "Roof 14", 3, 75],
    ["SI", "Seattle", 12, 35, -120, "Roof 4", 20, 21],
    ["SI", "Miami", 3, 130, 180, "F01 M01 I02 G01 F02", 17, 24],
  ])("agrees with the functions in %s for %s", (units, site, month, tilt, facing, construction, ho, room) => {
    const values = { site, month, tilt, facing, construction, ho, room, area: 10, ownU: null, percent: 2 };
    const sheet = calculate(SOL_AIR, { units, values });
    const solAir = call("SOLAIR.DAY", site, month, tilt, facing, units, 0.9, ho, 1, 2);
    const flux = call("PRF.CONVOLVE", call("PRF", construction, units), solAir, room);
    // The sheet rounds the solar constant and the sky's deficit.
    expectWithin(sheet.read("SOLAIR.solAir"), solAir, 0.002);
    expectWithin(
      sheet.read("SOLAIR.gain"),
      flux.map(([each]) => 10 * each),
      0.01,
    );
  });

  test("warns when the example's U-factor is left with another construction", () => {
    expect(warnings(SOL_AIR, { construction: "Wall 35" })).toMatch(/over 25% from the layers' own/);
  });
});

// How a user divides a material into rows is no fact about the wall, so no result may turn on it.
import fc from "fast-check";
import { ATLANTA_INSIDE } from "../../../src/functions/cooling-load/heat-balance";
import { between } from "../../support/arbitraries";
import { call, expectWithin, valuesOf } from "../../support/cells";

const numbersOf = (name, ...args) => [call(name, ...args)].flat(2).filter((cell) => typeof cell === "number");

describe("conduction", () => {
  const WHOLE = "IP: F01; M01; F04; I02; M15; G01; F02";
  const DIVIDED = "IP: F01; M01@1; M01@3; F04; I02@0.5; I02@0.7; I02@0.8; M15@5; M15@3; G01; F02";
  const wall = (layers, u?) => [
    ["Facing", "Area", "Construction", "U"],
    ["W", 200, layers, u],
  ];

  test.each([
    ["PRF", (layers) => [layers]],
    ["CONSTRUCTION.SUMMARY", (layers) => [layers]],
    ["MASS.DHC", (layers) => [layers.replace("; F02", "")]],
    ["CLTD", (layers) => [40, 7, "W", layers, "B"]],
    ["ROOM.LOAD", (layers) => ["Boston", 7, "B", wall(layers), "", ""]],
    ["HEATBALANCE.LOAD", (layers) => ["Boston", 7, ATLANTA_INSIDE, wall(layers), "", ""]],
    // The insulation makes up a U that differs from the layers'.
    ["HEATBALANCE.LOAD", (layers) => ["Boston", 7, ATLANTA_INSIDE, wall(layers, 0.15), "", ""]],
  ])("%s", (name, argsFor) => {
    const whole = numbersOf(name, ...argsFor(WHOLE));
    expectWithin(numbersOf(name, ...argsFor(DIVIDED)), whole, 1e-6 * Math.max(...whole));
  });
});

describe("moisture", () => {
  const HEADER = ["Name", "Resistance", "Permeance"];
  const divided = ([name, resistance, permeance], parts) =>
    Array(parts).fill([name, resistance / parts, permeance * parts]);
  const inFilms = (layers) => [HEADER, ["Outside film", 0.04, 57_000], ...layers, ["Inside film", 0.13, 9000]];
  const heldIn = (layers, site, humidity) =>
    call("MOISTURE.YEAR", inFilms(layers), site, 21, humidity, "SI")
      .slice(1)
      .map((month) => month[3]);
  const THICK = ["Aerated concrete", 2.5, 90];

  test("one thick layer condenses within itself, and the year says where", () => {
    const year = call("MOISTURE.YEAR", inFilms([THICK]), "Madison", 21, 0.7, "SI");
    expect(year[1][1]).toBe("Within Aerated concrete");
    expect(year[1][3]).toBeGreaterThan(10);
    expect(year[7].slice(1)).toEqual(["None", 0, 0]);
  });

  test("the rate within a uniform layer is that of the two tangents to the saturation curve", () => {
    const [permeance, indoor, outdoor] = [100, 20, -10];
    const saturation = (temp) => 1000 * call("PSY.SATPRESSURE", temp, "SI");
    const depths = Array.from({ length: 999 }, (_, index) => (index + 1) / 1000);
    const curve = depths.map((depth) => saturation(outdoor + (indoor - outdoor) * depth));
    const leaving = Math.min(...depths.map((depth, at) => (curve[at] - 0.9 * saturation(outdoor)) / depth));
    const arriving = Math.max(...depths.map((depth, at) => (0.7 * saturation(indoor) - curve[at]) / (1 - depth)));
    const gramsADay = permeance * (arriving - leaving) * 86_400e-9;

    const layers = [HEADER, ["Paper", 0, 1e9], ["Foam", 3, permeance]];
    const [, , , inner] = call("MOISTURE.PROFILE", layers, indoor, 0.7, outdoor, 0.9, "SI");
    expect(inner[0]).toBe("Indoor air, and within Foam");
    // A hundred slices against a thousand points.
    expectWithin(inner[5], gramsADay, 0.002 * gramsADay);
  });

  test("any wall holds the same water, however its layers are divided", () => {
    const layer = fc.tuple(between(0.1, 4), between(1, 3.5), fc.integer({ min: 2, max: 12 }));
    const sites = fc.constantFrom("Madison", "Fairbanks", "Seattle", "Miami");
    fc.assert(
      fc.property(
        fc.array(layer, { minLength: 1, maxLength: 4 }),
        sites,
        between(0.3, 0.7),
        (given, site, humidity) => {
          const layers = given.map(([resistance, power], index) => [`Layer ${index}`, resistance, 10 ** power]);
          const whole = heldIn(layers, site, humidity);
          const parts = layers.flatMap((each, index) => divided(each, given[index][2]));
          // In g/m². Both are sliced, but not at the same planes.
          expectWithin(heldIn(parts, site, humidity), whole, 1 + 0.01 * Math.max(...whole));
        },
      ),
      { numRuns: 30 },
    );
  });

  test("sprayed urethane is open-cell unless it says closed, and a name that says neither is refused", () => {
    const classAt = (name) => call("MOISTURE.CLASS", call("MOISTURE.PERMEANCE", name, "IP", 2));
    expect(["Sprayed urethane", "open cell spray foam", "Closed-cell sprayed urethane", "ccSPF"].map(classAt)).toEqual([
      "Class III",
      "Class III",
      "Class II",
      "Class II",
    ]);
    expect(() => valuesOf("MOISTURE.PERMEANCE", "spray foam", "IP", 2)).toThrow(
      /"open-cell sprayed urethane" or "closed-cell/,
    );
    expect(() => valuesOf("MOISTURE.PERMEANCE", "polystyrene", "IP", 2)).toThrow(/"expanded polystyrene" or "extruded/);
  });
});

import fc from "fast-check";
import { InputError, NotFoundError } from "../../../src/core/errors";
import { fromCore, ip, Q, toCore } from "../../../src/core/units";
import {
  defineFunction,
  defineLongFunction,
  invocation,
  invoke,
  number,
  optional,
  returns,
  units,
} from "../../../src/functions/boundary";
import { call, column, errorOf, expectWithin } from "../../support/cells";

const declared = (parts) => defineFunction({ name: "TEST", summary: "", source: "", examples: [], ...parts });
const base = optional(number("", Q.temperature, { min: ip(40, Q.temperature) }), ip(65, Q.temperature));
const BASE = declared({
  params: { units, base },
  result: returns.scalar("", Q.temperature),
  run: (values) => values.base,
});

describe("spilling", () => {
  test("a range gives a result of its shape, and a row with a column gives a table", () => {
    expect(call("LCR", column([600, 900]), 30)).toEqual([[20], [30]]);
    expect(call("LCR", column([600, 900]), [[10, 30]])).toEqual([
      [60, 20],
      [90, 30],
    ]);
  });

  test("columns stand side by side", () => {
    const pair = declared({ params: { x: number("") }, result: returns.column(""), run: ({ x }) => [x, -x] });
    expect(invoke(pair, [column([1, 2])])).toEqual([
      [1, 2],
      [-1, -2],
    ]);
  });

  test("a column of 100,000 values works", () => {
    const result = call(
      "LCR",
      Array.from({ length: 100_000 }, (_, row) => [row + 1]),
      2,
    );
    expect([result.length, result[99_999][0]]).toEqual([100_000, 50_000]);
  });

  test("ranges of different lengths, and a bad cell in a range, are named", () => {
    expect(errorOf("LCR", column([1, 2, 3]), column([1, 2])).message).toContain("nlc is 3 × 1 and ap is 2 × 1");
    expect(errorOf("LCR", column([1, -2]), 1).message).toBe(
      "nlc (row 2, column 1) is -2. It must be a number above 0.",
    );
  });
});

describe("arguments", () => {
  test.each([[0], [""], [null], [[[null]]], [[[""]]]])("the blank %j is refused in the same words", (blank) => {
    expect(errorOf("LCR", blank, 300)).toEqual({
      code: "#VALUE!",
      message: "nlc is blank or 0. It must be a number above 0.",
    });
  });

  test.each([["many"], [true], [NaN], [Infinity], [{}]])("%p is no number", (value) => {
    expect(errorOf("LCR", 9000, value)).toEqual({ code: "#VALUE!", message: expect.stringMatching(/^ap /) });
  });

  test("an omitted number takes its default in either system, and so does an empty one", () => {
    expectWithin([invoke(BASE, []), invoke(BASE, [0, null]), invoke(BASE, ["si"])], [65, 65, 18 + 1 / 3], 1e-12);
    expectWithin([invoke(BASE, ["IP", [[null]]]), invoke(BASE, ["IP", " "])], [65, 65], 1e-12);
    expect(() => invoke(BASE, ["IP", 0])).toThrow(
      /^base is blank or 0.*default \(65 °F\). It must be a number of 40 °F/,
    );
  });

  test("a bound typed in I-P is itself allowed", () => expectWithin(invoke(BASE, ["IP", 40]), 40, 1e-12));

  test("too many arguments, wrong units and an unknown function are named", () => {
    expect(errorOf("LCR", 1, 2, 3).message).toBe("LCR takes at most 2 arguments, not 3.");
    expect(() => invoke(BASE, ["cgs"])).toThrow('units is the text "cgs". It must be "IP" or "SI".');
    expect(errorOf("LRC", 1, 2)).toEqual({ code: "#N/A", message: expect.stringContaining("Did you mean") });
  });
});

describe("results", () => {
  const failing = (error) =>
    declared({
      params: { units },
      result: returns.scalar(""),
      run: () => {
        throw error;
      },
    });

  test("a core error is worded in the caller's units", () => {
    const tooHot = failing(new InputError((show) => `Over ${show(100, Q.temperature)}.`));
    expect(() => invoke(tooHot, ["IP"])).toThrow("Over 212 °F.");
    expect(() => invoke(failing(new NotFoundError("Where?")), [])).toThrow(expect.objectContaining({ code: "#N/A" }));
  });

  test("no infinity reaches a cell", () => expect(errorOf("LCR", 1e308, 1e-308).message).toContain("no finite result"));

  test("a long function reports progress over all that it spills", () => {
    const run = function* ({ x }) {
      yield 0.5;
      return x;
    };
    const slow = defineLongFunction({ name: "SLOW", params: { x: number("") }, result: returns.scalar(""), run });
    expect([...invocation(slow, [column([1, 2])])]).toEqual([0.25, 0.75]);
    expect(invoke(slow, [column([1, 2])])).toEqual([[1], [2]]);
  });
});

describe("units", () => {
  // NIST Special Publication 811, appendix B, to its seven digits.
  test.each([
    ["uValue", 5.678263],
    ["resistance", 0.1761102],
    ["conductivity", 0.1442279],
    ["linearConductance", 1.730735],
    ["power", 0.2930711],
    ["irradiance", 3.154591],
    ["irradiation", 11356.53],
    ["density", 16.01846],
    ["specificHeat", 4186.8],
    ["airflow", 4.719474e-4],
    ["waterFlow", 6.30902e-5],
    ["pressure", 6894.757],
  ])("one I-P unit of %s", (name, factor) => expectWithin(ip(1, Q[name]) / factor, 1, 5e-7));

  test("every conversion has its inverse", () => {
    const anyUnit = fc.constantFrom(...Object.values(Q).flatMap((kind) => kind.units));
    fc.assert(
      fc.property(anyUnit, fc.double({ min: -1e6, max: 1e6, noNaN: true }), (unit, value) =>
        expectWithin(fromCore(toCore(value, unit), unit), value, 1e-9),
      ),
    );
  });
});

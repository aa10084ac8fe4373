import { isDeepStrictEqual } from "node:util";
import { Q } from "../../src/core/units";
import { invoke, zeroOutcome } from "../../src/functions/boundary";
import { cellFunctions } from "../../src/hosts/cell-functions";
import { placesOf } from "../support/argument-places";
import { call } from "../support/cells";

const SYSTEMS = ["IP", "SI"];
const EMPTIES = [null, ""];

function attempt(declared, args) {
  try {
    return { result: invoke(declared, args) };
  } catch (error) {
    if (error.name !== "CellError") throw error;
    return { error: error.message };
  }
}

/** What the function would be run on. Equal values give equal results, so most calls need not be run. */
function valuesRead(declared, args) {
  let values;
  const result = { shape: "scalar", write: () => [[0]] };
  const { error } = attempt({ ...declared, isLong: false, result, run: (given) => (values = given) }, args);
  return { values, error };
}

/** Values that hold functions can only be compared by running them. Once is enough for a field that many share. */
const alreadyRun = new Map();

function isAsIfOmitted({ param, declared, argument, without, holding }, cell, units) {
  const calls = [holding(cell), without];
  if (isDeepStrictEqual(...calls.map((args) => valuesRead(declared, args).values?.[argument]))) return true;
  const verdicts = alreadyRun.get(param) ?? alreadyRun.set(param, {}).get(param);
  const key = `${units} ${cell}`;
  verdicts[key] ??= isDeepStrictEqual(...calls.map((args) => attempt(declared, args).result));
  return verdicts[key];
}

function faultsOfOptional(place, units) {
  const { name, param, declared, holding } = place;
  const faults = (param.empty ? [] : EMPTIES)
    .filter((cell) => !isAsIfOmitted(place, cell, units))
    .map((cell) => `${name}: ${JSON.stringify(cell)} differs from leaving it out`);
  const outcome = zeroOutcome(param, units);
  if (outcome === "default" && !isAsIfOmitted(place, 0, units)) faults.push(`${name}: 0 is not omitted`);
  if (outcome === "refused" && !/empty cell.*leave it out/.test(valuesRead(declared, holding(0)).error)) {
    faults.push(`${name}: 0 is not refused as an empty cell`);
  }
  return faults;
}

function faultsOfRequired({ name, param, declared, holding }, units) {
  // Only a number could be misread. Tables and the skyline say in their own help what a blank is.
  if (!param.zero) return [];
  const refused = [...(param.empty ? [] : EMPTIES), ...(zeroOutcome(param, units) === "refused" ? [0] : [])];
  return refused
    .filter((cell) => !/blank|missing/.test(valuesRead(declared, holding(cell)).error))
    .map((cell) => `${name}: ${JSON.stringify(cell)} is not refused as blank`);
}

describe.each(SYSTEMS)("in %s", (units) => {
  const places = cellFunctions.functions.flatMap((declared) => placesOf(declared, units));

  test("every parameter has decided what 0 is: use zeroMeant, zeroRefused or orBlank", () => {
    const withParts = (name, param) => [
      [name, param],
      ...Object.entries({ ...param.fields, ...(param.item && { item: param.item }) }).flatMap(([key, part]) =>
        withParts(`${name} ${key}`, part),
      ),
    ];
    const undecided = cellFunctions.functions
      .flatMap(({ name, params }) => Object.entries(params).flatMap(([key, each]) => withParts(`${name} ${key}`, each)))
      .filter(([, param]) => {
        const outcome = zeroOutcome(param, units);
        const isOpenTemperature = param.quantity === Q.temperature && param.zero === "undecided" && outcome === "value";
        return outcome === "undecided" || isOpenTemperature;
      });
    expect(undecided.map(([name]) => name)).toEqual([]);
  });

  test('null, "" and 0 change no result, in any optional argument or field, unless its declaration says so', () => {
    const optional = places.filter(({ param }) => param.fallback);
    expect(optional.flatMap((place) => faultsOfOptional(place, units))).toEqual([]);
    // A call that fails whatever the cell holds would prove nothing.
    const readable = optional.filter(({ declared, without }) => !valuesRead(declared, without).error);
    expect(readable.length).toBeGreaterThan(0.9 * optional.length);
  });

  test("an empty cell is refused in a required number, unless its declaration says what it is", () => {
    const required = places.filter(({ param }) => !param.fallback);
    expect(required.flatMap((place) => faultsOfRequired(place, units))).toEqual([]);
  });
});

describe("an empty base temperature", () => {
  test.each(EMPTIES)("as %j is omitted", (cell) => {
    expect(call("SSF", "DG-B1", 30, "Madison", "IP", [[cell]])).toBe(call("SSF", "DG-B1", 30, "Madison"));
  });

  test("as 0 is refused, with the cause and both ways out", () => {
    expect(() => call("SSF", "DG-B1", 30, "Madison", "IP", [[0]])).toThrow(
      "baseTemp is blank or 0: Excel passes an empty cell as 0. Fill it in, or leave it out to get the default (65 °F). " +
        'If you mean zero, write it as the text "0 °F".',
    );
  });

  test("can still be zero, as text", () => {
    expect(call("DEGREEDAYS", "Madison", "IP", "0 °F")).toEqual(call("DEGREEDAYS", "Madison", "IP", 1e-300));
  });

  test("in a spilled range is omitted cell by cell", () => {
    const [[usual], [given]] = call("SSF", "DG-B1", 30, "Madison", "IP", [[null], [65]]);
    expect(usual).toBeCloseTo(given, 12);
  });
});

const WALL = [
  ["Area", "U", "Faces"],
  [10, 1, "ground"],
];

describe("an exact 0", () => {
  test.each([
    ["SSF", "DG-B1", 7, "Madison", "SI", 0],
    ["DEGREEDAYS", "Madison", "IP", 0],
    ["GAIN.LIGHTS", 100, "IP", 1, 0],
    ["GAIN.PEOPLE", 1, "office work", "IP", 0],
    ["GAIN.PEOPLE", 1, "office work", "SI", 0],
    ["GAIN.AIR.SENSIBLE", 10, 30, 0, "SI"],
    ["HEATING.LOAD", WALL, 70, 0, "IP", [["Ground temp", 0]]],
    ["HEATING.LOAD", WALL, 20, 0, "SI", [["Ground temp (°F)", 0]]],
    ["SOLARGAIN", "DG-B1", "Madison", "IP", [["Tilt", 0]]],
    [
      "SOLAIR.DAY",
      [
        ["Station", "Atlanta"],
        ["Latitude", 0],
      ],
      7,
      90,
      "S",
    ],
    ["SOLAIR", 90, 200, "IP", 0.9, 90, 0],
  ])("is refused in %s where nobody would mean it (%#)", (name, ...args) => {
    expect(() => call(name, ...args)).toThrow(/^.{0,40}is blank or 0: Excel passes an empty cell as 0\..{0,170}$/);
  });

  test("is taken where someone could mean it", () => {
    expect(call("SOLAIR", 0, 0, "SI")).toBe(0);
    expect(call("SOLAIR", 90, 300, "IP", 0, 0, 3, 0)).toBeCloseTo(90, 9);
    expect(call("GAIN.LIGHTS", 100, "SI", 0)).toBe(0);
    expect(call("HEATING.LOAD", WALL, 20, 0, "SI", [["Ground temp", 0]])[0][1]).toBeCloseTo(200, 9);
    expect(call("HEATING.LOAD", WALL, 68, 0, "IP", [["Ground temp (°C)", 0]])[0][1]).toBeCloseTo(360, 9);
    expect(call("DEGREEDAYS", "Madison", "SI", 0)).toEqual(call("DEGREEDAYS", "Madison", "SI", "0 °C"));
  });
});

describe("a series", () => {
  const day = Array.from({ length: 24 }, () => 80);
  const factors = day.map((_, lag) => (lag === 0 ? 1 : null));

  test("of amounts takes an empty cell as none", () => {
    expect(call("PRF.CONVOLVE", factors, day, 75)).toEqual(day.map(() => [5]));
  });

  test.each([null, "", 0])("of temperatures refuses a gap that arrives as %j", (cell) => {
    expect(() => call("PRF.CONVOLVE", factors, day.with(6, cell), 75)).toThrow(/^solAir value 7 is blank/);
  });

  test("of temperatures may pass through 0", () => {
    const thaw = day.map((_, hour) => Math.abs(hour - 12) - 4);
    expect(call("PRF.CONVOLVE", factors, thaw, 0)).toEqual(thaw.map((each) => [each]));
  });
});

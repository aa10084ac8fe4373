import fc from "fast-check";
import { sum } from "../../../src/core/numerics";
import { transpose } from "../../../src/functions/boundary";
import { importWeather } from "../../../src/functions/climate/import-weather";
import { location } from "../../../src/functions/climate/location";
import { call, errorOf, expectWithin, valuesOf } from "../../support/cells";
import { bytesOf, DAYS, epwText, madeUpYear } from "../../support/weather";

const numbers = (rows) => rows.flat().filter((cell) => typeof cell === "number");
const climateOf = (rows) => location.read(rows, { name: "location", units: "SI" });
const withBlanksAs = (blank, rows) => rows.map((row) => row.map((cell) => (cell === "" ? blank : cell)));

/** A copy with one month's figure changed, or the value beside a label. */
function edited(rows, label, change, month?) {
  const copy = rows.map((row) => [...row]);
  const isLabel = (cell) => cell === label || String(cell).startsWith(`${label} (`);
  const top = copy.findIndex((row) => row.some(isLabel));
  const [row, column] = month === undefined ? [top, 1] : [top + 1 + month, copy[top].findIndex(isLabel)];
  copy[row][column] = typeof change === "function" ? change(copy[row][column]) : change;
  return copy;
}

const file = bytesOf(epwText(madeUpYear()));
const TABLES = {
  days: call("CLIMATE.TABLE", "Madison", "SI"),
  hours: importWeather(file, { units: "SI" }),
};

test.each(["IP", "SI"])(
  "a station's table in %s gives the station's results, under either units and any blank",
  (units) => {
    for (const blank of ["", 0, null]) {
      const table = withBlanksAs(blank, call("CLIMATE.TABLE", "Madison", units));
      for (const name of ["CLIMATE.SUMMARY", "CLIMATE.DESIGN", "CLIMATE.DESIGN.MONTHS"]) {
        expectWithin(numbers(call(name, table, "SI")), numbers(call(name, "Madison", "SI")), 0.002);
      }
      expectWithin(valuesOf("DEGREEDAYS", table, "IP", 50), valuesOf("DEGREEDAYS", "Madison", "IP", 50), 0.005);
      expectWithin(call("SSF", "TW-A3", 30, table), call("SSF", "TW-A3", 30, "Madison"), 1e-6);
    }
  },
);

test("a table carries an imported file's hours, and the same cells give the same object", () => {
  const climate = climateOf(importWeather(file));
  expectWithin(
    climate.hours.temperature,
    madeUpYear().map(({ temperature }) => temperature),
    0.001,
  );
  expect(climateOf(importWeather(file))).toBe(climate);
});

describe.each(Object.entries(TABLES))("an edit to a table with %s", (_, table) => {
  const january = (rows, item) => call("CLIMATE.VALUE", rows, item, "SI", 1);

  test("of HS scales that month's sun on every surface, and no other month's", () => {
    const [before, after] = [table, edited(table, "HS", (value) => value / 2, 0)].map((rows) =>
      valuesOf("SOLARGAIN", "DG-B1", rows, "SI"),
    );
    expectWithin(after, before.with(0, before[0] / 2), 0.002);
  });

  test("of TA moves DD with it", () => {
    const colder = edited(table, "TA", (value) => value - 2, 0);
    expectWithin(january(colder, "DD"), january(table, "DD") + 62, 0.01);
  });

  test("of DD holds, and moves TA with it", () => {
    const harder = edited(table, "DD", (value) => value + 31, 0);
    expectWithin(
      [january(harder, "DD"), january(harder, "TA")],
      [january(table, "DD") + 31, january(table, "TA") - 1],
      0.01,
    );
  });

  test("of both holds both", () => {
    const both = edited(edited(table, "DD", 700, 0), "TA", -3, 0);
    // The table rounds its base, 65 °F, to 18.3333 °C.
    expectWithin([january(both, "DD"), january(both, "TA")], [700, -3], 0.002);
  });

  test.each([
    ["Diffuse", "diffuse", 0.4],
    ["Daily range", "range", 3],
    ["Dew point", "dew point", -20],
    ["Wind", "wind", 9],
  ])("of %s holds", (label, item, value) => expectWithin(january(edited(table, label, value, 0), item), value, 1e-9));
});

test("more diffuse in the same HS leaves less sun on a winter wall", () => {
  const wall = (rows) => call("CLIMATE.VALUE", rows, "VS", "SI", 1);
  expect(wall(edited(TABLES.days, "Diffuse", 1.5, 0))).toBeLessThan(wall(TABLES.days));
  // With no beam at all, the wall sees half the sky and half the ground.
  const sun = call("CLIMATE.VALUE", TABLES.days, "HS", "SI", 1);
  expectWithin(wall(edited(TABLES.days, "Diffuse", sun, 0)), sun * (0.5 + 0.15), 1e-6);
});

test("an edit reaches the hours that the simulation uses", () => {
  const [before, after] = [TABLES.hours, edited(TABLES.hours, "TA", (value) => value + 2, 0)].map(
    (rows) => climateOf(rows).hours.temperature,
  );
  expectWithin([after[10] - before[10], after[1000] - before[1000]], [2, 0], 0.001);
});

test("an edited design temperature holds", () => {
  expect(call("CLIMATE.VALUE", edited(TABLES.days, "Heating 99.6%", -25), "heating 99.6%", "SI")).toBe(-25);
});

describe("a table of monthly figures alone", () => {
  const HS = [554, 740, 1132, 1500, 1700, 1900, 1850, 1650, 1350, 1000, 600, 450];
  const TA = [24, 28, 40, 52, 62, 71, 75, 73, 66, 54, 42, 30];
  const DD = [1271, 1036, 775, 400, 160, 20, 0, 5, 70, 355, 690, 1085];
  const NAMES = "JANUARY feb Mar. April May June Jul Aug Sept Oct Nov Dec".split(" ");
  const along = [
    ["Latitude", 40.13],
    ["HS", ...HS],
    ["TA", ...TA],
    ["DD", ...DD],
  ];
  const down = [
    ["From the book"],
    [],
    ["lat", "40,13"],
    ["Month", "dd", " TA (°F) ", "HS"],
    ...NAMES.map((name, month) => [name, DD[month], String(TA[month]), HS[month]]).reverse(),
    ["Year", 5867],
  ];

  test("gives back its own figures", () => {
    expectWithin(valuesOf("DEGREEDAYS", along), DD, 1e-6);
    expectWithin(valuesOf("CLIMATE.MONTHLY", along, "HS"), HS, 1e-9);
    expectWithin(valuesOf("CLIMATE.MONTHLY", along, "TA"), TA, 1e-9);
  });

  test("is read along rows, down columns, under month names or turned", () => {
    const padded = along.map((row) => Array.from({ length: 13 }, (_, index) => row[index] ?? ""));
    const forms = [
      down,
      withBlanksAs(0, transpose(padded)),
      [along[0], ["", ...NAMES], ...along.slice(1)],
      along.map((row) => [null, ...row]),
    ];
    for (const form of forms) expect(call("SSF", "DG-B1", 30, form)).toBe(call("SSF", "DG-B1", 30, along));
  });

  test("takes DD at its own base, and works DD out where it has none", () => {
    expectWithin(valuesOf("DEGREEDAYS", [...along, ["Base (°C)", 15]], "IP", 59), DD, 1e-6);
    expectWithin(valuesOf("DEGREEDAYS", along.slice(0, 3))[0], 31 * (65 - 24), 1e-6);
  });

  test("mirrors in the southern hemisphere", () => {
    const turned = (values) => [...values.slice(6), ...values.slice(0, 6)];
    const south = [
      ["Latitude", -40.13],
      ["HS", ...turned(HS)],
      ["TA", ...turned(TA)],
      ["DD", ...turned(DD)],
    ];
    // The earth is 3% nearer the sun in the northern winter, so the same HS means a clearer sky in the southern one.
    expectWithin(call("SSF", "DG-C3", 30, south), call("SSF", "DG-C3", 30, along), 0.03);
  });

  test("gives finite sun, and degree-days that rise with the base, at any latitude", () => {
    const HS = (latitude) =>
      DAYS.map(
        (_, month) =>
          Math.max(0, 3.2 * Math.cos(((latitude + 23 * Math.cos((month + 0.8) * 0.5236)) * Math.PI) / 180)) ** 1.3,
      );
    fc.assert(
      fc.property(fc.integer({ min: -55, max: 55 }), fc.integer({ min: -30, max: 30 }), (latitude, warmth) => {
        const table = [
          ["Latitude", latitude],
          ["HS", ...HS(latitude)],
          ["TA", ...DAYS.map((_, month) => warmth + 0.5 + month / 3)],
        ];
        expect(Math.min(...valuesOf("CLIMATE.SUN", table, 90, "E", "SI", 0.2, "Perez"))).toBeGreaterThan(0);
        const [low, high] = [10, 20].map((base) => sum(valuesOf("DEGREEDAYS", table, "SI", base)));
        expect(high - low).toBeGreaterThanOrEqual(0);
        expect(high - low).toBeLessThanOrEqual(3650 + 1e-6);
      }),
      { numRuns: 25 },
    );
  });

  test.each([
    [along.slice(1), "no row for Latitude"],
    [along.with(0, ["Latitude", 0]), "Latitude in location is blank or 0"],
    [along.with(0, ["Latitude", -40]), "negative in the south"],
    [along.with(1, ["HS (kWh/m²·day)", ...HS]), "HS for January in location is 554"],
    [along.with(1, ["HS", ...HS.map((value) => value / 317)]), "Check its unit"],
    [along.with(1, ["HS", ...HS.with(2, "")]), "for March is blank or 0"],
    [along.with(1, ["HS", ...HS.with(5, "1,900")]), "ambiguous"],
    [along.with(2, ["TA", ...TA.with(6, null)]), "TA for July in location is blank"],
    [along.with(3, ["DD", ...DD.with(0, 0)]), "DD for January in location is blank or 0"],
    [along.with(2, ["TA", ...TA, 51]), "has 13 values"],
    [along.toSpliced(2, 1), "no figures for TA"],
    [[...along, ["Elevaton", 900]], 'unknown label, "Elevaton". The nearest are Elevation'],
    [[...along, ["VS", ...HS]], "worked out from HS"],
    [[...along, along[1]], "gives HS twice"],
    [[...along, ["Heating 99.6%", -4]], "needs both"],
    [[["Format", 2], ...along], "update Sunsheet"],
    [down.toSpliced(5, 1), "no row for November"],
    [TABLES.days.slice(0, 200), "Select all of them"],
    [TABLES.days.toSpliced(200, 1), "must run from 1 to 365"],
  ])("is refused with the cause (%#)", (table, cause) => expect(errorOf("DEGREEDAYS", table).message).toContain(cause));

  test("says what it lacks for design loads", () => {
    expect(errorOf("CLIMATE.DESIGN", along).message).toMatch("has no heating design conditions");
    expect(errorOf("CLIMATE.VALUE", along, "wind").message).toMatch("no figures for Wind");
  });
});

describe("an empty cell in a typed table", () => {
  const year = (value) => Array(12).fill(value);
  const typed = (...rows) => [["Latitude", 40], ["HS", ...year(2)], ["TA", ...year(3)], ...rows];
  const cooling = (wetBulb) => [
    ...["0.4%", "1%", "2%"].flatMap((percent) => [
      [`Cooling ${percent}`, 28],
      [`Cooling wet bulb ${percent}`, percent === "1%" ? wetBulb : 20],
    ]),
    ["Cooling daily range", 10],
    ["Hottest month", 7],
  ];

  test.each([
    [typed().with(0, ["Latitude", null]), /^Latitude in location is blank/],
    [typed().with(2, ["TA", ...year(3).with(1, "")]), /^TA for February in location is blank/],
    [typed(["Wind", ...year(3).with(1, null)]), /^Wind for February in location is blank/],
    [typed(["Dew point", ...year(-12).with(1, 0)]), /^Dew point for February in location is blank or 0/],
    [typed(["Daily range", ...year(9).with(1, 0)]), /^Daily range for February in location is blank or 0/],
    [typed(["Heating 99.6%", -5], ["Heating 99%", null]), /needs both Heating 99.6% and Heating 99%/],
    [typed(...cooling(null)), /^Cooling wet bulb 1% in location is blank/],
    [typed(...cooling(0)), /wet bulb of 0 °C. Give both/],
  ])("is refused where 0 would pass for a figure (%#)", (table, cause) => {
    expect(errorOf("DEGREEDAYS", table, "SI").message).toMatch(cause);
  });

  test("leaves the time zone to the longitude", () => {
    expect(call("CLIMATE.VALUE", typed(["Longitude", -90], ["Time zone", null]), "time zone", "SI")).toBe(-6);
  });
});

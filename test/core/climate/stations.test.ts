import fs from "node:fs";
import { gzipSync } from "node:zlib";
import fc from "fast-check";
import {
  findStation,
  monthlySurfaceSun,
  nearestStations,
  searchStations,
  stationClimate,
  STATIONS,
} from "../../../src/core/climate";
import { packSeries, unpackSeries } from "../../../src/core/climate/packed-series";
import { mean, sum } from "../../../src/core/numerics";
import { daysOfMonth } from "../../../src/core/year";
import { call, errorOf, expectWithin } from "../../support/cells";

test("the bundle has 219 stations in under 300 KB gzipped", () => {
  expect(STATIONS).toHaveLength(219);
  expect(gzipSync(fs.readFileSync(require.resolve("../../../assets/climates/us-tmy3.json"))).length).toBeLessThan(
    300_000,
  );
});

test("a packed series comes back as it went in", () => {
  fc.assert(
    fc.property(fc.array(fc.integer({ min: -1e6, max: 1e6 })), fc.nat(3), (steps, lag) => {
      const [values, code] = [steps.map((step) => step / 10), { step: 0.1, lag }];
      expect(unpackSeries(packSeries(values, code), code)).toEqual(values);
    }),
  );
});

test("every station is found by its name and its number, and is whole", () => {
  for (const station of STATIONS) {
    expect(station.name).toMatch(/^[A-Z][A-Za-z. -]+, [A-Z]{2}$/);
    const climate = stationClimate(station.name);
    expect(stationClimate(station.wmo)).toBe(climate);
    const { months, days, meanDays, design } = climate;
    expect([...Object.values(days), ...Object.values(meanDays)].flat(2).filter(Number.isFinite)).toHaveLength(
      4 * 365 + 3 * 288,
    );
    expectWithin(
      months.global.map((_, month) => mean(daysOfMonth(days.global, month))),
      months.global,
      1e-9,
    );
    expect(design.heating.dryBulb[99.6]).toBeLessThan(Math.min(...months.temperature));
    expect(design.opticalDepths.every(({ beam, diffuse }) => beam > 0 && diffuse > beam)).toBe(true);
  }
});

test.each([
  [" madison ", "Madison, WI"],
  ["Portland, Oregon", "Portland, OR"],
  ["portland me", "Portland, ME"],
  ["Saint Louis", "St. Louis, MO"],
  ["Ft Wayne", "Fort Wayne, IN"],
  ["O'Hare airport", "Chicago, IL"],
  ["Chicago OHare Intl Ap", "Chicago, IL"],
  ["Dane County Regional Airport", "Madison, WI"],
  ["Jackson", "Jackson, MS"],
  ["Washington", "Washington, DC"],
  ["International Falls", "International Falls, MN"],
  ["Albuquerque, NM, USA", "Albuquerque, NM"],
])("%j is %s", (name, station) => expect(findStation(name).name).toBe(station));

test.each([
  ["Portland", '"Portland, ME" or "Portland, OR"'],
  ["Madisn", '"Madison, WI"'],
  ["Albany, GA", '"Albany, NY"'],
  ["Albu", '"Albuquerque, NM"'],
  ["Wyoming", '"Casper, WY"'],
  ["Falls", '"Sioux Falls, SD"'],
  ["Bishop", '"Flint, MI"'],
  ["Airport", "no bundled station"],
])("%j is never guessed", (name, suggestion) => {
  expect(errorOf("DEGREEDAYS", name)).toEqual({ code: "#N/A", message: expect.stringContaining(suggestion) });
});

test("a search takes parts of words, and a star lists all", () => {
  expect(searchStations("new mex").map(({ name }) => name)).toEqual([
    "Albuquerque, NM",
    "Santa Fe, NM",
    "Tucumcari, NM",
  ]);
  expect(call("STATION.SEARCH", "*")).toHaveLength(220);
  expect(errorOf("STATION.SEARCH", "Zanzibar").code).toBe("#N/A");
});

test("distance is measured across the date line", () => {
  expect(nearestStations(21, 179)[0].station.name).toBe("Lihue, HI");
});

test("a column of names, or a WMO number, spills", () => {
  const both = call("DEGREEDAYS", [["Madison"], [723650]]);
  expect(both.map(([, second]) => [second])).toEqual(call("DEGREEDAYS", "Albuquerque"));
});

test("heating less cooling degree-days is the base less the mean, in both systems", () => {
  fc.assert(
    fc.property(fc.constantFrom(...STATIONS), fc.double({ min: -10, max: 30, noNaN: true }), ({ name }, base) => {
      const [heating, cooling] = ["DEGREEDAYS", "DEGREEDAYS.COOLING"].map((each) =>
        sum(call(each, name, "SI", base).flat()),
      );
      expectWithin(heating - cooling, 365 * (base - call("CLIMATE.VALUE", name, "TA", "SI")), 1e-6);
      expectWithin(sum(call("DEGREEDAYS", name, "IP", base * 1.8 + 32).flat()), heating * 1.8, 1e-6);
    }),
  );
});

test("a level surface gets HS, and one that faces down gets what the ground reflects", () => {
  const climate = stationClimate("Denver");
  const total = 365 * 86_400 * call("CLIMATE.VALUE", "Denver", "HS", "SI") * (1000 / 24);
  // TMY3's three components agree with each other to about 1%.
  expectWithin(sum(monthlySurfaceSun(climate, { tilt: 0, azimuth: 0 }, 0.2)) / total, 1, 0.01);
  expectWithin(sum(monthlySurfaceSun(climate, { tilt: 180, azimuth: 0 }, 0.2)) / total, 0.2, 0.001);
});

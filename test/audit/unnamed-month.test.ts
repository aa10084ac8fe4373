import { call } from "../support/cells";

const SITE = "Los Angeles";
const JUNE = 6;
const SURFACE = [
  ["Site", SITE],
  ["Surface azimuth", 90],
  ["Tilt", 90],
  ["Absorptance", 0.9],
  ["Emittance", 0.9],
  ["Construction", "Wall 6"],
  ["A", 100],
  ["trc", 75],
];
const outdoors = call("DESIGNDAY.SERIES", SITE, JUNE, "dry bulb").flat();
const hours = outdoors.map((value, hour) => [`to, hour ${hour + 1}`, Number(value.toFixed(1))]);
const verdictsOf = (rows) => call("AUDIT", "sol-air", [...SURFACE, ...rows, ...hours]).map((row) => row[3]);

describe("a hand calculation for June, at a site that peaks later", () => {
  test("is asked for its month, not held against the site's", () => {
    expect(() => verdictsOf([])).toThrow(/add Month/);
  });

  test.each(["Month", "Month in use"])("is checked once it gives its %s", (label) => {
    expect(verdictsOf([[label, JUNE]])).not.toContain("wrong");
    expect(verdictsOf([[label, 1]])).toContain("wrong");
  });
});

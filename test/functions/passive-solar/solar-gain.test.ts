import fc from "fast-check";
import { DAYS_IN_MONTH, MID_MONTH_DAY, MONTHS } from "../../../src/core/calendar";
import { call, errorOf, expectWithin } from "../../support/cells";
import { describeShared, sharedText } from "../../support/shared";
import { anyDesign, anySite, TO_SI, total } from "./support";

const gain = (design, site, options) => call("SOLARGAIN", design, site, "IP", options).flat();
const ratios = (found, expected) => found.map((value, month) => value / expected[month]);
const ONES = Array(12).fill(1);

test("S is the days, HS and the four ratios multiplied, in I-P and SI", () => {
  fc.assert(
    fc.property(anyDesign, anySite, (design, site) => {
      const hs = call("CLIMATE.MONTHLY", site, "HS").flat();
      const expected = call("SOLARGAIN.RATIOS", design, site).map((row, month) =>
        row.reduce((a, b) => a * b, DAYS_IN_MONTH[month] * hs[month]),
      );
      expectWithin(gain(design, site), expected, 1e-6);
      expectWithin(
        call("SOLARGAIN", design, site, "SI"),
        expected.map((s) => s * TO_SI.s),
        1e-9,
      );
    }),
  );
});

test("options that restate the design change nothing, and those of another design give its S", () => {
  const same = [
    ["Tilt", 90],
    ["Azimuth", "S"],
    ["Ground reflectance", 0.3],
    ["Overhang depth", 0],
    ["Horizon", "S 0"],
  ];
  expectWithin(gain("TW-A3", "Madison", same), gain("TW-A3", "Madison"), 1e-6);
  expectWithin(
    gain("TW-A3", "Madison", [
      ["Panes", 1],
      ["Absorptance", 0.9],
    ]),
    gain("TW-E1", "Madison"),
    1e-6,
  );
});

test("a wall sees half the ground, so reflectance adds half of HS to INC/HOR", () => {
  const incident = (reflectance) =>
    call("SOLARGAIN.RATIOS", "DG-B1", "Boise", "IP", [["Ground reflectance", reflectance]])[0][1];
  expectWithin(incident(0.8) - incident(0), 0.4, 1e-12);
});

test("more shade never adds sun", () => {
  fc.assert(
    fc.property(
      fc.integer({ min: 0, max: 6 }),
      fc.integer({ min: 0, max: 60 }),
      fc.integer({ min: -180, max: 180 }),
      (depth, skyline, azimuth) => {
        const shaded = (more) =>
          gain("DG-B1", "Madison", [
            ["Azimuth", azimuth],
            ["Overhang depth", depth + more],
            ["Window height", 6],
            ["Horizon", skyline + 5 * more],
          ]);
        expect(Math.max(...ratios(shaded(1), shaded(0)))).toBeLessThanOrEqual(1);
      },
    ),
    { numRuns: 25 },
  );
});

test("a horizon may be text, or numbers along its row", () => {
  const inText = gain("DG-B1", "Madison", [["Horizon", "SE 10; SW 25"]]);
  expect(
    gain("DG-B1", "Madison", [
      ["Panes", 2, null, null, null],
      ["Horizon", -45, 10, 45, 25],
    ]),
  ).toEqual(inText);
  expect(total(inText)).toBeLessThan(total(gain("DG-B1", "Madison")));
});

// PSHA's guideline against glazed ends rests on this.
test.each(["Albuquerque", "Madison"])("glazed ends bring a sunspace more sun, and less saving, at %s", (site) => {
  expect(total(gain("SS-A3", site))).toBeGreaterThan(total(gain("SS-A1", site)));
  expect(call("SSF", "SS-A3", 30, site)).toBeLessThan(call("SSF", "SS-A1", 30, site));
});

test.each([
  ["DG-B1", [["Tilt", 5]], /Tilt is 5°. It must be 10° or more/],
  ["SS-A1", [["Tilt", 70]], /sunspace's shape fixes its tilt/],
  ["DG-B1", [["Overhang depth", 2]], /no Window height/],
  [
    "SS-A1",
    [
      ["Overhang depth", 2],
      ["Window height", 6],
    ],
    /needs vertical glazing/,
  ],
  ["DG-B1", [["Absorptance", 80]], /Absorptance in options is 80/],
  ["DG-B1", [["Colour", 1]], /unknown label/],
  [
    "DG-B1",
    [
      ["Tilt", "Panes"],
      [90, 2],
      [60, 2],
    ],
    /2 rows under its header/,
  ],
])("%s with %j is refused", (design, options, message) => {
  expect(errorOf("SOLARGAIN", design, "Madison", "IP", options).message).toMatch(message);
});

describe("away from the northern mid-latitudes", () => {
  const halfYearOn = (months) => [...months.slice(6), ...months.slice(0, 6)];
  const table = (latitude, hs, ta) => [
    ["Latitude", latitude, null],
    ["Month", "HS", "TA"],
    ...MONTHS.map((name, month) => [name, hs[month], ta[month]]),
  ];
  const HS = [700, 1000, 1350, 1700, 1950, 2100, 2050, 1850, 1500, 1100, 750, 600];
  const TA = [30, 34, 42, 52, 61, 70, 75, 73, 65, 54, 42, 33];
  // The sun is weaker in July than in January, so a twin site with equally clear skies has this much of the other's sun.
  const strength = MID_MONTH_DAY.map((day) => 1 + 0.033 * Math.cos((2 * Math.PI * day) / 365));
  const southOverNorth = ratios(halfYearOn(strength), strength);
  const north = table(40, HS, TA);
  const south = table(-40, halfYearOn(HS.map((hs, month) => hs * southOverNorth[month])), halfYearOn(TA));
  const daily = (design, site) => ratios(gain(design, site), DAYS_IN_MONTH);

  // Months half a year apart differ by a degree or so of declination. The southern winter's sun is 6% weaker.
  test.each(["DG-B1", "SS-B3"])("%s at 40° S, half a year on, does as it does at 40° N", (design) => {
    expectWithin(ratios(halfYearOn(daily(design, south)), daily(design, north)), southOverNorth, 0.05);
    expectWithin(call("SSF", design, 30, south), call("SSF", design, 30, north), 0.04);
    const [below, above] = [south, north].map((site) => call("CLEARDAY.TEMP", design, 200, 7000, site));
    expectWithin(below, above, 3);
  });

  test("through the polar night there is no sun, and every result is still a number", () => {
    const polar = table(
      80,
      [0, 0, 300, 1200, 2000, 2300, 1900, 1100, 400, 20, 0, 0],
      [-20, -22, -20, -5, 18, 33, 40, 36, 22, 5, -8, -15],
    );
    expect(gain("TW-A3", polar)[0]).toBe(0);
    expect(call("SOLARGAIN.RATIOS", "TW-A3", polar)[11]).toEqual([1, 0, 0, 0]);
    expect(call("SSF", "TW-A3", 30, polar)).toBeLessThan(0.2);
    expect(call("CLEARDAY.SOLAR", "TW-A3", 200, 7000, polar)).toBe(0);
    expect(call("SSF.TABLE", polar)).toHaveLength(95);
  });
});

describeShared("against a sum over the hours of the weather file", () => {
  const { sin, cos, tan, asin, acos, atan2, PI } = Math;
  const RAD = PI / 180;

  function twoPanes(angle) {
    const inside = asin(sin(angle) / 1.526);
    const passed = (reflected) => (1 - reflected) / (1 + 3 * reflected);
    const [s, p] = [sin, tan].map((f) => passed((f(inside - angle) / f(inside + angle)) ** 2));
    return ((s + p) / 2) * Math.exp(-0.125 / cos(inside));
  }

  /** Transmitted sun by month, in Btu/ft² of glass. `lit` gives the share of the beam that is not shaded. */
  function hourly({ tilt = 90, azimuth = 0, lit = () => 1, skyView = (1 + cos(tilt * RAD)) / 2 }) {
    const rows = sharedText("weather", "core", "USA_WI_Madison-Dane.County.Rgnl.AP.726410_TMY3.epw")
      .trim()
      .split("\n")
      .map((line) => line.split(",").map(Number));
    const [latitude, longitude, zone] = [rows[0][6] * RAD, rows[0][7], rows[0][8]];
    const months = Array(12).fill(0);
    rows.slice(8).forEach((row, index) => {
      const day = Math.floor(index / 24) + 1;
      const b = (2 * PI * (day - 81)) / 364;
      const hour =
        15 *
        RAD *
        ((index % 24) + 0.5 + (9.87 * sin(2 * b) - 7.53 * cos(b) - 1.5 * sin(b)) / 60 + longitude / 15 - zone - 12);
      // The Astronomical Almanac's sun, for 2002. Simpler formulas are far enough out in autumn for an overhang to show it.
      const days = 730.5 + (index + 0.5 - zone) / 24;
      const anomaly = (357.528 + 0.9856003 * days) * RAD;
      const ecliptic = (280.46 + 0.9856474 * days + 1.915 * sin(anomaly) + 0.02 * sin(2 * anomaly)) * RAD;
      const declination = asin(sin(23.439 * RAD) * sin(ecliptic));
      const upAt = (minutes) =>
        cos(latitude) * cos(declination) * cos(hour + (minutes * RAD) / 4) + sin(latitude) * sin(declination);
      const up = Math.max(0.01, upAt(0));
      const [south, west] = [
        sin(latitude) * cos(declination) * cos(hour) - cos(latitude) * sin(declination),
        cos(declination) * sin(hour),
      ];
      const ahead = south * cos(azimuth * RAD) + west * sin(azimuth * RAD);
      const cosine = ahead * sin(tilt * RAD) + up * cos(tilt * RAD);
      const [global, beam, diffuse] = row.slice(13, 16);
      const direct = cosine > 0 ? beam * cosine * twoPanes(acos(Math.min(cosine, 0.999999))) * lit(up, ahead, upAt) : 0;
      months[row[1] - 1] +=
        (direct + twoPanes(PI / 3) * (diffuse * skyView + (0.3 * global * (1 - cos(tilt * RAD))) / 2)) / 3.15459;
    });
    return months.map((sun) => sun / sin(tilt * RAD));
  }

  const h = 20 * RAD;
  const aboveSkyline = (_up, _ahead, upAt) =>
    Array.from({ length: 60 }, (_, minute) => upAt(minute - 29.5)).filter((up) => up > sin(h)).length / 60;
  // The statistics place each hour's beam over a third of a month, and the hourly sum takes all diffuse light at 60°.
  test.each([
    ["facing south", [], {}, 0.015],
    ["facing south-east", [["Azimuth", "SE"]], { azimuth: -45 }, 0.025],
    [
      "tilted and turned",
      [
        ["Tilt", 55],
        ["Azimuth", 20],
      ],
      { tilt: 55, azimuth: 20 },
      0.025,
    ],
    [
      "under an overhang",
      [
        ["Overhang depth", 3],
        ["Overhang gap", 1],
        ["Window height", 6],
      ],
      {
        lit: (up, ahead) => Math.min(1, Math.max(0, (7 - 3 * tan(atan2(up, ahead))) / 6)),
        skyView: (Math.hypot(3, 7) - Math.hypot(3, 1)) / 12,
      },
      0.015,
    ],
    ["behind a skyline", [["Horizon", 20]], { lit: aboveSkyline, skyView: 0.5 - (h + sin(h) * cos(h)) / PI }, 0.025],
  ])("%s", (_, options, surface, tolerance) => {
    expectWithin(ratios(gain("WW-A3", "Madison", [["Absorptance", 1], ...options]), hourly(surface)), ONES, tolerance);
  });
});

import fc from "fast-check";
import { cellFunctions } from "../../src/hosts/cell-functions";
import { placesOf } from "../support/argument-places";
import { call, errorOf, expectWithin } from "../support/cells";
import { describeShared } from "../support/shared";
import { FOUR_SITES } from "../support/sites";

const ZONE = "medium, carpet, 50%";
const BLANKS = [null, "", 0];
const pairs = (values) => Object.entries(values);
const table = (values) => [Object.keys(values), Object.values(values)];
const dayAt = (latitude) => pairs({ Latitude: latitude, "Peak temperature": 90, "Daily range": 20 });
const monthsAt = (latitude) => [
  ["Latitude", latitude],
  ["HS", ...Array(12).fill(700)],
  ["TA", ...Array(12).fill(45)],
];
const GLASS = { Area: 10, U: 0.5, SHGC: 0.5 };
const WALL = { Area: 10, Construction: "Wall 11" };
const INSIDE = table({ Kind: "floor", Area: 100, Construction: "M14" });

/** Each function that takes a Facing and a Tilt, as a function of the site's latitude and those two, by label. */
const TILTED = {
  "WINDOW.LOAD": (at, way) => ["WINDOW.LOAD", dayAt(at), 3, ZONE, pairs({ ...way, ...GLASS })],
  "ROOM.LOAD windows": (at, way) => ["ROOM.LOAD", dayAt(at), 3, ZONE, "", table({ ...way, ...GLASS }), ""],
  "ROOM.LOAD surfaces": (at, way) => ["ROOM.LOAD", dayAt(at), 3, ZONE, table({ ...way, ...WALL }), "", ""],
  "HEATBALANCE.LOAD": (at, way) => ["HEATBALANCE.LOAD", dayAt(at), 3, INSIDE, table({ ...way, ...WALL }), "", ""],
  "WINDOW.SHGF.DAY": (at, way) => [
    "WINDOW.SHGF.DAY",
    at,
    3,
    way.Facing,
    "IP",
    null,
    null,
    "Tilt" in way ? [[way.Tilt]] : null,
  ],
  SCL: (at, { Facing, ...rest }) => ["SCL", at, 3, Facing, ZONE, "IP", pairs(rest)],
  CLTD: (at, { Facing, ...rest }) => ["CLTD", at, 3, Facing, "Wall 11", ZONE, "IP", pairs(rest)],
};

describe.each(Object.entries(TILTED))("%s", (_, typed) => {
  const result = (way, latitude = 40) => call(...typed(latitude, way));

  test.each(BLANKS)("refuses a Facing of 0 with a Tilt of %j as ambiguous", (Tilt) => {
    expect(errorOf(...typed(40, { Facing: 0, Tilt })).message).toMatch(/^.{0,30}is ambiguous.*"skylight".{0,20}$/);
  });

  test("takes a Facing of 0 as south, with a Tilt of 90 or with none", () => {
    expect([result({ Facing: 0 }), result({ Facing: 0, Tilt: 90 })]).toEqual(Array(2).fill(result({ Facing: "S" })));
  });

  test("takes an empty Tilt beside a direction as upright, and refuses 0", () => {
    expect(result({ Facing: "W", Tilt: null })).toEqual(result({ Facing: "W", Tilt: 90 }));
    expect(errorOf(...typed(40, { Facing: "W", Tilt: 0 })).message).toMatch("Tilt is blank or 0");
  });

  test("has several ways to say flat", () => {
    const ways = [
      { Facing: "skylight" },
      { Facing: "roof", Tilt: 0 },
      { Facing: null, Tilt: 0 },
      { Facing: 0, Tilt: "0°" },
    ];
    for (const way of ways) expect(result(way)).toEqual(result({ Facing: "roof" }));
    expect(result({ Facing: "roof" })).not.toEqual(result({ Facing: "S" }));
  });
});

test.each([
  ["its construction", { Construction: "Roof 9", Tilt: 0 }],
  ["its name", { Name: "Main roof", U: 0.1, Tilt: 0 }],
  ["a worksheet's header", { U: 0.1, "Tilt\n(°)": 0 }],
  ["a worksheet's symbol", { U: 0.1, Σ: 0 }],
])("a surface with a Facing and a Tilt of 0 is flat by %s", (_, row) => {
  const load = (Facing) => call("ROOM.LOAD", dayAt(40), 7, ZONE, table({ Facing, Area: 10, ...row }), "", "");
  expect(load(0)).toEqual(load("roof"));
});

/** Each function that has a site and a direction, as a function of the two. */
const FACED = {
  ...Object.fromEntries(Object.entries(TILTED).map(([name, typed]) => [name, (at, Facing) => typed(at, { Facing })])),
  "SOLAIR.DAY": (at, way) => ["SOLAIR.DAY", dayAt(at), 3, 90, way],
  "CLEARSKY.DAY": (at, way) => ["CLEARSKY.DAY", dayAt(at), 3, 90, way],
  "CLIMATE.SUN": (at, way) => ["CLIMATE.SUN", monthsAt(at), 90, way],
  SOLARGAIN: (at, way) => ["SOLARGAIN", "DG-B1", monthsAt(at), "IP", pairs({ Azimuth: way, Overhang: 1, Height: 6 })],
  "SHADING.SUNLIT": (at, way) => ["SHADING.SUNLIT", pairs({ Height: 6, Depth: 2, Azimuth: way }), at, 3, 12],
  "SHADING.PROFILE": (at, way) => ["SHADING.PROFILE", at, 3, 12, [[way]]],
  "RLF.WINDOW": (at, way) => ["RLF.WINDOW", pairs({ Exposure: way, U: 0.5, SHGC: 0.5 }), at, 15, 20],
  "RLF.IRRADIANCE": (at, way) => ["RLF.IRRADIANCE", way, at],
};

test.each(Object.entries(FACED))("%s turns an empty direction to the equator", (_, typed) => {
  const result = (latitude, way) => call(...typed(latitude, way));
  expect([result(-33, null), result(-33, ""), result(33, null)]).toEqual([
    result(-33, "N"),
    result(-33, "N"),
    result(33, "S"),
  ]);
  expect(result(-33, "N")).not.toEqual(result(-33, "S"));
});

describeShared("at Santiago", () => {
  test("a simulation turns an empty Azimuth to the equator, and refuses 0", () => {
    const { location } = FOUR_SITES.at(-1).load();
    const ssf = (Azimuth) => call("SSF.SIMULATE", "DG-B1", 30, location, "IP", pairs({ Azimuth }));
    expect(ssf(null)).toBe(ssf("N"));
    expect(() => ssf(0)).toThrow("faces the pole");
  });
});

test("each site of a spill has its own equator", () => {
  expect(call("RLF.FFS", [[""]], [[33], [-33]])).toEqual([[call("RLF.FFS", "S", 33)], [call("RLF.FFS", "N", -33)]]);
});

test("with no site, an empty direction is refused", () => {
  expect(errorOf("SUN.INCIDENCE", 45, 0, 90, [[null]]).message).toMatch(/^facing is blank\./);
});

test("solar glazing refuses a 0 that would turn it to the pole, but for a worksheet's", () => {
  const gain = (latitude, label, way) => call("SOLARGAIN", "DG-B1", monthsAt(latitude), "IP", [[label, way]]);
  expect(() => gain(-33, "Azimuth", 0)).toThrow(/empty cell.*"N" for the equator/);
  expect(() => gain(33, "Bearing", 0)).toThrow(/empty cell.*"S" for the equator/);
  expect(gain(-33, "Bearing", 0)).toEqual(gain(-33, "Azimuth", "N"));
  expect(gain(-33, "AZ", 0)).toEqual(gain(-33, "Azimuth", "S"));
});

describe("a Bearing", () => {
  const places = cellFunctions.functions
    .flatMap((declared) => placesOf(declared, "IP"))
    .filter(({ key }) => ["facing", "azimuth", "exposure"].includes(key));

  test("is a label wherever a direction is", () => {
    expect(places.length).toBeGreaterThan(25);
    expect(places.filter(({ param }) => !param.aliases.includes("Bearing")).map(({ name }) => name)).toEqual([]);
  });

  test("counts clockwise from north, and takes compass points too", () => {
    const load = (way) => call(...TILTED["ROOM.LOAD windows"](40, way));
    for (const [point, bearing] of Object.entries({ N: 0, E: 90, S: 180, SW: 225, W: "W" })) {
      expect(load({ "Bearing (°)": bearing })).toEqual(load({ Facing: point }));
    }
  });

  test("is the azimuth and half a turn", () => {
    const share = (way) => call("SHADING.REACH", pairs({ Height: 6, ...way }), -33, 6, 10);
    fc.assert(
      fc.property(fc.integer({ min: 0, max: 360 }), (Bearing) =>
        expectWithin(share({ Bearing }), share({ Azimuth: Bearing - 180 }), 1e-9),
      ),
    );
  });

  test("heads a skyline", () => {
    const skyline = [
      ["Bearing", "Altitude"],
      [0, 0],
      [90, 10],
      [null, null],
      [270, 30],
      [0, 0],
    ];
    expect(call("SHADING.HORIZON", skyline, [["N", "E", "S", "W"]])).toEqual([[0, 10, 20, 30]]);
  });
});

test("an empty row of a skyline is no point", () => {
  expect(
    call(
      "SHADING.HORIZON",
      [
        ["SE", 10],
        [null, ""],
        ["SW", 20],
      ],
      "S",
    ),
  ).toBeCloseTo(15, 9);
});

import fc from "fast-check";
import { times } from "../../../src/core/numerics";
import { transpose } from "../../../src/functions/boundary";
import { ATLANTA_IN_JULY } from "../../../src/functions/published-inputs";
import { call, errorOf, expectWithin } from "../../support/cells";

const PLAIN = [
  ["Latitude", 40],
  ["Peak temperature", 95],
  ["Daily range", 21],
];
const value = (location, item, month = 7, ...rest) => call("DESIGNDAY.VALUE", location, month, item, ...rest);

describe("a station's design day", () => {
  test("is the Handbook's for Atlanta", () => {
    // The station's temperatures are rounded to 0.1 K.
    expectWithin(
      ["peak", "range", "wet bulb"].map((item) => value("Atlanta", item)),
      [92, 20.7, 74.4],
      0.15,
    );
    expect(["taub", "taud", "edition"].map((item) => value("Atlanta", item))).toEqual([0.556, 1.779, 2009]);
    expectWithin(call("SOLAIR.DAY", "Atlanta", "July", 90, 60)[14], 151.3, 0.2);
  });

  test("is the same from its climate table, and spills over a row of stations", () => {
    const ofStation = call("SOLAIR.DAY", "Atlanta", 7, 90, 60);
    // The table rounds its figures.
    expectWithin(call("SOLAIR.DAY", call("CLIMATE.TABLE", "Atlanta", "SI"), 7, 90, 60), ofStation, 0.05);
    expect(call("SOLAIR.DAY", [["Miami", "Atlanta"]], 7, 90, 60).map(([, second]) => [second])).toEqual(ofStation);
  });

  test("is hotter at a rarer percentage, however that is written", () => {
    const peaks = [0.4, 0.004, "0.4%"].map((percent) => value("Atlanta", "peak", 7, "IP", percent));
    expect(new Set(peaks).size).toBe(1);
    expect(peaks[0]).toBeGreaterThan(value("Atlanta", "peak") + 3);
    expect(errorOf("DESIGNDAY.VALUE", "Atlanta", 7, "peak", "IP", 1).message).toMatch(/0.4, 2, 5 or 10/);
  });

  test("supplies whatever the user's figures leave out", () => {
    const own = [
      ["Station", "Atlanta"],
      ["Peak temperature (°C)", 40],
    ];
    expectWithin([value(own, "peak"), value(own, "taub")], [104, 0.556], 1e-9);
    expectWithin(
      value(
        [
          ["Station", "Atlanta"],
          ["Model", "ABC"],
        ],
        "declination",
      ),
      20.6,
      1e-9,
    );
  });
});

describe("the user's own design day", () => {
  test("may be typed across, or with a unit beside a value", () => {
    expect(call("SOLAIR.DAY", transpose(ATLANTA_IN_JULY), 7, 90, 60)).toEqual(
      call("SOLAIR.DAY", ATLANTA_IN_JULY, 7, 90, 60),
    );
    expectWithin(value(PLAIN.with(1, ["Peak temperature", 35, "°C"]), "peak"), 95, 1e-9);
  });

  test("may give a figure for each month", () => {
    const own = PLAIN.with(1, ["Peak temperature", ...times(12, (month) => 60 + month)]);
    expectWithin(value(own, "peak", [[1, 12]]), [60, 71], 1e-9);
  });

  test.each([
    [PLAIN.slice(1), /no Latitude/],
    [PLAIN.slice(0, 2), /no Daily range/],
    [[...PLAIN, ["Longitude", -80]], /no Time zone/],
    [[...PLAIN, ["taub", 0.4]], /no Diffuse depth/],
    [ATLANTA_IN_JULY.slice(0, -1), /no Edition/],
    [[...ATLANTA_IN_JULY, ["B", 0.18]], /mixes the optical-depth model/],
    [[...PLAIN, ["Month", "June"]], /month is July, but .* for June/],
    [[...PLAIN, ["Month", 6], ["Day", 31]], /Day in location is 31/],
    [[...PLAIN, ["Temperatures", ...times(24, () => 80)]], /both hourly Temperatures and a peak/],
    [[PLAIN[0], ["Temperatures", ...times(23, () => 80)]], /Temperatures in location is 23 values/],
    [[...PLAIN, ["Haze", 1]], /unknown label, the text "Haze"/],
  ])("refuses %j", (location, message) => expect(errorOf("SOLAIR.DAY", location, 7, 90, 0).message).toMatch(message));
});

test("sol-air is the same in I-P and SI", () => {
  const whole = (min, max) => fc.integer({ min, max });
  fc.assert(
    fc.property(whole(-20, 120), whole(0, 350), whole(0, 180), whole(1, 6), (air, sun, tilt, ho) => {
      const si = call("SOLAIR", (air - 32) / 1.8, sun * 3.154590745, "SI", 0.6, tilt, ho * 5.678263341, 0.9);
      expectWithin(si * 1.8 + 32, call("SOLAIR", air, sun, "IP", 0.6, tilt, ho, 0.9), 1e-6);
    }),
  );
});

test("the sky cools a roof, half as much at 60°, and neither a wall nor a soffit", () => {
  expectWithin(call("SOLAIR", 70, 0, "IP", 0.9, [[0, 60, 90, 180]]), [70 - 20 / 3, 70 - 10 / 3, 70, 70], 1e-9);
});

test("a date may be a day of the year, an Excel date or text", () => {
  // 45494 is 21 July 2024, in a leap year.
  const dates = [[202, 45494, 45494.75, "July 21", "21-Jul", "2024-07-21", "202"]];
  expect(new Set(call("SUN.DECLINATION", dates)[0]).size).toBe(1);
  for (const date of [0, 366, 2.5, "Feb 30", "July", "1 Jul 2", "2024-13-01", true]) {
    expect(errorOf("SUN.DECLINATION", date).message).toMatch(/^date is .* It must be a date/);
  }
});

test("polar day lasts 24 hours and polar night none", () => {
  expect(call("SUN.RISESET", [[80], [-80]], "Jun 21")).toEqual([
    [0, 24, 24],
    [12, 12, 0],
  ]);
  expect(errorOf("SUN.RISESET", 40, 172, -75).message).toMatch(/both longitude and timeZone/);
});

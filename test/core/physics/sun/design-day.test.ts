import fc from "fast-check";
import * as sun from "../../../../src/api/sun";
import { sinDeg, sum, times } from "../../../../src/core/numerics";
import { designSolAir, DARK_WALL } from "../../../../src/core/physics/conduction/sol-air";
import { trace } from "../../../../src/core/trace";
import { expectWithin } from "../../../support/cells";

const SKIES = [
  {},
  { beamDepth: [0.4], diffuseDepth: [2.2], edition: 2009 },
  { beamDepth: [0.4], diffuseDepth: [2.2], edition: 2021 },
];
const dayAt = (latitude, month, more = {}) =>
  sun.designSite({ latitude, peakTemperature: [30], dailyRange: [10], ...more }).day(month);
const totalOn = (day, tilt, azimuth) => sun.irradianceOn(day, { tilt, azimuth }).total;
const angle = (min, max) => fc.integer({ min, max });
const days = fc.tuple(angle(-90, 90), angle(0, 11), fc.constantFrom(...SKIES)).map((inputs) => dayAt(...inputs));

test("a flat roof gets the beam's upright part and the whole sky, and no surface gets less than nothing", () => {
  fc.assert(
    fc.property(days, angle(0, 180), angle(-180, 180), (day, tilt, azimuth) => {
      const global = day.hours.map((hour) => hour.beamNormal * sinDeg(hour.sun.altitude) + hour.diffuseHorizontal);
      expectWithin(totalOn(day, 0, azimuth), global, 1e-9);
      expect(totalOn(day, tilt, azimuth).every((value) => value >= 0 && value < 1500)).toBe(true);
    }),
  );
});

test("in solar time, east in the morning mirrors west in the afternoon", () => {
  fc.assert(
    fc.property(days, angle(0, 180), angle(0, 180), (day, tilt, azimuth) => {
      expectWithin(
        totalOn(day, tilt, -azimuth).slice(0, 23),
        totalOn(day, tilt, azimuth).slice(0, 23).toReversed(),
        1e-6 + atHorizon(day),
      );
    }),
  );
});

/** The optical-depth sky is already lit at the horizon, so rounding decides an hour when the sun is exactly on it. */
function atHorizon(day) {
  return day.hours.some((hour) => Math.abs(hour.sun.altitude) < 1e-9) ? 20 : 0;
}

test.each(SKIES)("the southern hemisphere mirrors the northern, but for the sun's distance: %j", (sky) => {
  const north = sum(totalOn(dayAt(35, 5, sky), 90, 0));
  const south = sum(totalOn(dayAt(-35, 11, sky), 90, 180));
  // The earth is 3.3% nearer the sun in December than in June.
  expectWithin(south / north, 1.033 ** 2, 0.003);
});

test.each(SKIES)("polar night has no sun, and polar day no night: %j", (sky) => {
  for (const [latitude, dark, light] of [
    [78, 11, 5],
    [-90, 5, 11],
  ]) {
    const night = dayAt(latitude, dark, sky);
    expect(designSolAir(night, { ...DARK_WALL, azimuth: 0 })).toEqual(night.temperatures);
    expect(Math.min(...totalOn(dayAt(latitude, light, sky), 0, 0))).toBeGreaterThan(50);
  }
});

test("at the equator's equinox the sun passes through the zenith and never strikes a south wall", () => {
  const day = dayAt(0, 2);
  expectWithin(day.hours[11].sun.altitude, 90, 1e-9);
  expectWithin(
    sun.irradianceOn(day, { tilt: 90, azimuth: 0 }).beam,
    times(24, () => 0),
    1e-9,
  );
  expect(sun.daylight(0, 80)).toEqual({ sunrise: 6, sunset: 18 });
});

test("the sun is on the horizon at sunrise and sunset by the clock", () => {
  fc.assert(
    fc.property(angle(-60, 60), angle(1, 365), angle(-180, 180), (latitude, day, longitude) => {
      const place = { latitude, longitude, timeZone: Math.round(longitude / 15) };
      for (const time of Object.values(sun.daylight(latitude, day, place))) {
        const { altitude } = sun.sunPosition(
          latitude,
          sun.declination(day),
          sun.hourAngle(sun.solarTime(place, day, time)),
        );
        expectWithin(altitude, 0, 1e-9);
      }
    }),
  );
});

test("later editions' depths take their own exponents", () => {
  const sky = { model: "optical depth", beamDepth: 0.4, diffuseDepth: 2.2, edition: 2017, extraterrestrial: 1400 };
  const { beamNormal, diffuseHorizontal } = sun.clearSkyAt(sky, { altitude: 30, azimuth: 0 });
  // Worked separately: m = 1.99429, ab = 0.72048 and ad = 0.2458.
  expectWithin(
    [beamNormal, diffuseHorizontal],
    [1400 * Math.exp(-0.4 * 1.99429 ** 0.72048), 1400 * Math.exp(-2.2 * 1.99429 ** 0.2458)],
    0.01,
  );
});

test("A, B and C are interpolated across the new year", () => {
  // 5 January is 15 of the 31 days from 21 December, whose original A is 1233, to 21 January's 1230.
  expectWithin(sun.tabulatedSky(5, 40, "original").a, 1233 - (3 * 15) / 31, 1e-9);
});

test("the air holds its moisture all day without a wet bulb range, up to saturation", () => {
  const ratios = sun.designHumidityRatios(dayAt(30, 6, { wetBulb: [25] }));
  // ASHRAE 2017, ch. 1: 30 °C with a 25 °C wet bulb holds 0.0180 kg/kg, and saturated air at 20 °C 0.014758.
  expectWithin([ratios[14], ratios[11], ratios[4]], [0.018, 0.018, 0.014758], 1e-4);
  expect(sun.designHumidityRatios(dayAt(30, 6))).toBeUndefined();
});

test("a day that is already built still shows its working", () => {
  const site = sun.designSite({ latitude: 40, peakTemperature: [30], dailyRange: [10] });
  expect(site.day(6)).toBe(site.day(6));
  const { steps, result } = trace(() => designSolAir(site.day(6), { ...DARK_WALL, azimuth: 90 }));
  expect(steps.map(({ equation }) => equation.symbol).join(" ")).toBe("to β φ Eb Ed cos θ Et,b Et,d Et,r Et ΔR te");
  expect(steps.at(-1).value).toEqual(result);
});

import fc from "fast-check";
import library from "psychrolib";
import * as air from "../../../../src/core/physics/air";
import { evenlyBetween } from "../../../support/arbitraries";
import { expectWithin } from "../../../support/cells";

const between = (min, max) => evenlyBetween(min, max, 1e5);

test("the library's unit switch leaks neither in nor out", () => {
  library.SetUnitSystem(library.IP);
  // ASHRAE Handbook, Fundamentals 2017, ch. 1, table 3.
  expectWithin(air.saturationPressure(25), 3169.7, 1);
  expect(library.isIP()).toBe(true);
});

test("round trips hold from −90 to 200 °C and from −500 to 11,000 m", () => {
  fc.assert(
    fc.property(between(-90, 200), between(0, 1), between(-500, 11_000), (t, share, elevation) => {
      const p = air.standardPressure(elevation);
      const humidity = share * Math.min(1, (0.95 * p) / air.saturationPressure(t));
      const w = air.humidityRatio(t, humidity, p);
      expectWithin(air.relativeHumidity(t, w, p), humidity, 1e-12);
      const wet = air.wetBulb(t, w, p);
      expect(wet).toBeLessThanOrEqual(t);
      expectWithin(air.humidityRatioFromWetBulb(t, wet, p), w, 1e-8 * (1 + w));
      expectWithin(air.dryBulbFromEnthalpy(air.enthalpy(t, w), w), t, 1e-9);
      if (air.vapourPressure(w, p) < air.saturationPressure(-100)) return;
      expect(air.dewPoint(w, p)).toBeLessThanOrEqual(wet + 1e-4);
      expectWithin(air.saturationHumidityRatio(air.dewPoint(w, p), p), w, 1e-5 * w);
    }),
    { numRuns: 2000 },
  );
});

test("wet bulb, enthalpy and density agree with PsychroLib's own, away from freezing", () => {
  library.SetUnitSystem(library.SI);
  fc.assert(
    fc.property(between(-40, 60), between(0.05, 1), (t, humidity) => {
      const w = air.humidityRatio(t, humidity, 90_000);
      const wet = library.GetTWetBulbFromRelHum(t, humidity, 90_000);
      if (Math.abs(wet) > 1) expectWithin(air.wetBulb(t, w, 90_000), wet, 0.001);
      expectWithin(air.enthalpy(t, w), library.GetMoistAirEnthalpy(t, w), 1e-6);
      expectWithin(air.airDensity(t, w, 90_000), library.GetMoistAirDensity(t, w, 90_000), 1e-6);
    }),
  );
});

test.each([
  [() => air.humidityRatio(20, 1.1, 101_325), /supersaturated/],
  [() => air.relativeHumidity(20, 0.02, 101_325), /supersaturated/],
  [() => air.humidityRatioFromWetBulb(20, 21, 101_325), /supersaturated/],
  [() => air.humidityRatioFromWetBulb(40, 5, 101_325), /Even dry air/],
  [() => air.humidityRatio(120, 0.9, 101_325), /below the air pressure/],
  [() => air.dewPoint(0, 101_325), /no dew point/],
  [() => air.wetBulb(-100, 0, 101_325), /where the equations end/],
  [() => air.vapourPressure(-0.01, 101_325), /0 or more/],
  [() => air.saturationPressure(NaN), /must be from/],
  [() => air.standardPressure(50_000), /elevation/],
])("air that cannot exist is refused: %#", (work, message) => expect(work).toThrow(message));

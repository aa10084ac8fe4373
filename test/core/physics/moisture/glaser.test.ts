import fc from "fast-check";
import { saturationPressure } from "../../../../src/core/physics/air";
import { moistureYear, vapourProfile } from "../../../../src/core/physics/moisture/glaser";
import { between } from "../../../support/arbitraries";
import { expectWithin } from "../../../support/cells";

const NG = 1e-12;
const layer = (resistance, permeance) => ({ name: "", resistance, permeance: permeance * NG });
const air = (temp, vapourPressure) => ({ temp, vapourPressure });
const total = (values) => values.reduce((a, b) => a + b, 0);

// Steam tables, model-recalled, in Pa. Their rounding, and the formula's fit to them, is worth about 0.3 Pa.
const SATURATION = { 5: 872.5, 10: 1228.1 };

describe("cases solved in closed form", () => {
  test("a dry wall: temperature is linear in thermal resistance, and pressure in vapour resistance", () => {
    const planes = vapourProfile([layer(1, 1000), layer(2, 500), layer(1, 100)], air(0, 400), air(20, 1050));
    expectWithin(
      planes.map(({ temp }) => temp),
      [0, 5, 15, 20],
      1e-12,
    );
    expectWithin(
      planes.map(({ vapourPressure }) => vapourPressure),
      [400, 400 + 650 / 13, 400 + (650 * 3) / 13, 1050],
      1e-9,
    );
    expect(planes.map(({ condensation }) => condensation)).toEqual([0, 0, 0, 0]);
  });

  test("one wet plane gains what arrives from indoors less what leaves outward", () => {
    const planes = vapourProfile([layer(1, 100), layer(3, 1000)], air(0, 400), air(20, 1400));
    const rate = 1000 * (1400 - SATURATION[5]) - 100 * (SATURATION[5] - 400);
    expectWithin(planes[1].vapourPressure, SATURATION[5], 0.3);
    expectWithin(planes[1].condensation / NG, rate, 0.3 * 1100);
  });

  test("two wet planes each keep their own balance", () => {
    const planes = vapourProfile([layer(1, 50), layer(1, 200), layer(2, 2000)], air(0, 400), air(20, 1500));
    const inward = 200 * (SATURATION[10] - SATURATION[5]);
    expectWithin(planes[1].condensation / NG, inward - 50 * (SATURATION[5] - 400), 0.3 * 450);
    expectWithin(planes[2].condensation / NG, 2000 * (1500 - SATURATION[10]) - inward, 0.3 * 2400);
  });

  test("in summer, vapour driven inward condenses behind an indoor barrier", () => {
    const planes = vapourProfile([layer(3, 1000), layer(1, 10)], air(25, 2000), air(5, 500));
    const rate = 1000 * (2000 - SATURATION[10]) - 10 * (SATURATION[10] - 500);
    expectWithin(planes[1].condensation / NG, rate, 0.3 * 1010);
  });

  test("a year: water gathers from November to February, then dries both ways until none is left", () => {
    const isCold = (month) => month >= 10 || month <= 1;
    const months = Array.from({ length: 12 }, (_, month) => month);
    const outdoor = months.map((month) => (isCold(month) ? air(0, 400) : air(20 / 3, 800)));
    const indoor = months.map((month) => air(20, isCold(month) ? 1000 : 1100));
    const year = moistureYear([layer(1, 100), layer(3, 1000)], outdoor, indoor);
    const gramsADay = (flow) => flow * NG * 86_400 * 1000;
    const wetting = gramsADay(1000 * (1000 - SATURATION[5]) - 100 * (SATURATION[5] - 400));
    const drying = gramsADay(1000 * (SATURATION[10] - 1100) + 100 * (SATURATION[10] - 800));
    const peak = 120 * wetting;
    expect(peak - 61 * drying).toBeLessThan(0);
    expectWithin(
      year.map(({ held }) => 1000 * held[1]),
      [92 * wetting, peak, peak - 31 * drying, 0, 0, 0, 0, 0, 0, 0, 30 * wetting, 61 * wetting],
      4,
    );
    expectWithin(total(year.map(({ change }) => change)), 0, 1e-12);
  });
});

const walls = fc.array(
  fc.tuple(between(0.01, 3), between(0, 4)).map(([resistance, power]) => layer(resistance, 10 ** power)),
  { minLength: 2, maxLength: 8 },
);
const airs = fc.tuple(between(-25, 35), between(0.1, 1)).map(([temp, rh]) => air(temp, rh * saturationPressure(temp)));

test("no plane is above saturation, only saturated ones condense, and water is conserved", () => {
  fc.assert(
    fc.property(walls, airs, airs, (layers, outdoor, indoor) => {
      const planes = vapourProfile(layers, outdoor, indoor);
      const flow = (index) =>
        layers[index].permeance * (planes[index + 1].vapourPressure - planes[index].vapourPressure);
      for (const { vapourPressure, saturation, condensation } of planes) {
        expect(vapourPressure).toBeLessThan(saturation + 1e-6);
        expect(condensation).toBeGreaterThan(-1e-15);
        if (condensation > 1e-15) expect(vapourPressure).toBeCloseTo(saturation, 6);
      }
      expect(planes.at(-1).vapourPressure).toBeCloseTo(indoor.vapourPressure, 6);
      expectWithin(total(planes.map((plane) => plane.condensation)), flow(layers.length - 1) - flow(0), 1e-13);
    }),
  );
});

test("over a year no plane holds less than no water", () => {
  fc.assert(
    fc.property(walls, fc.array(airs, { minLength: 12, maxLength: 12 }), airs, (layers, outdoor, indoor) => {
      const year = moistureYear(layers, outdoor, Array(12).fill(indoor));
      expect(year.flatMap(({ held }) => held).every((water) => water >= 0 && Number.isFinite(water))).toBe(true);
      expect(total(year.map(({ change }) => change))).toBeGreaterThan(-1e-9);
    }),
  );
});

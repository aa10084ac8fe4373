import fc from "fast-check";
import { climatesIn, compareDesign } from "../../../../scripts/simulation/compare-design";
import { stationClimate } from "../../../../src/core/climate";
import { REFERENCE_OPERATION } from "../../../../src/core/methods/annual-simulation/systems/operation";
import { simulateYear } from "../../../../src/core/methods/annual-simulation/systems/simulate";
import { hourlyTemperatures } from "../../../../src/core/methods/annual-simulation/weather-year";
import { solarGain } from "../../../../src/core/methods/passive-solar/solar-gain";
import { mean, sum, times } from "../../../../src/core/numerics";
import { changedConstruction } from "../../../../src/core/solar-systems/changed-construction";
import { designDifference } from "../../../../src/core/solar-systems/design-differences";
import { findDesign, referenceDesigns } from "../../../../src/core/solar-systems/reference-designs";
import { runToEnd } from "../../../../src/core/task";
import { hoursOfDay, hoursOfMonth } from "../../../../src/core/year";
import { expectWithin } from "../../../support/cells";
import { describeShared, sharedPath } from "../../../support/shared";
import { coreStations, imbalance, rebuiltError, simulate } from "./measures";

const madison = () => stationClimate("Madison");
const built = (name) => findDesign(name).construction;
const ssfOf = (name, lcr = 30) => simulate(built(name), lcr, madison()).ssf();
const roofPond = () => changedConstruction(undefined, { family: "roof pond" });

describe("a simulated system", () => {
  test("conserves energy and keeps the room heated, whatever it is made of", () => {
    const changes = fc.record({
      panes: fc.integer({ min: 1, max: 4 }),
      uValue: fc.option(fc.double({ min: 0.1, max: 7.5, noNaN: true }), { nil: undefined }),
      nightInsulation: fc.constantFrom(0, 1, 20),
      thickness: fc.constantFrom(0.001, 0.1, 2),
      massRatio: fc.constantFrom(0.1, 1, 100),
      emittance: fc.constantFrom(0.02, 1),
      vented: fc.boolean(),
    });
    const starts = [...["DG-B1", "TW-A3", "WW-A3", "SS-B8", "SS-C1", "SS-C3"].map(built), roofPond()];
    fc.assert(
      fc.property(fc.constantFrom(...starts), changes, fc.constantFrom(1, 30, 10_000), (start, changed, lcr) => {
        const { year } = simulate(changedConstruction(start, changed), lcr, madison());
        expect(imbalance(year.balance)).toBeLessThan(1e-6);
        expect(Math.min(...year.room)).toBeGreaterThan(REFERENCE_OPERATION.setPoint - 1e-9);
      }),
      { numRuns: 20 },
    );
  });

  test("saves next to nothing when its glass is tiny, even in a mild climate", () => {
    // At most about 100 Btu/ft² of sun for each degree-day, over an LCR of 10,000.
    expectWithin(simulate(built("TW-A3"), 10_000, stationClimate("Atlanta")).ssf(), 0, 0.01);
  });

  test.each(["DG-B1", "TW-F3", "WW-C2", "SS-C1"])("%s loses heat in the dark as its Uc says", (name) => {
    const climate = madison();
    const dark = new Float64Array(8760);
    const hours = { site: climate.site, temperature: dark, global: dark, directNormal: dark, diffuse: dark };
    const { year } = simulate(built(name), 30, { ...climate, hours });
    const loss =
      (year.balance.lost / 8760 / 3600 - 7.098 * REFERENCE_OPERATION.setPoint) / REFERENCE_OPERATION.setPoint;
    // Uc has the Handbook's fixed films, where the network has convection and radiation of its own.
    expectWithin(loss / findDesign(name).uc, 1, name.startsWith("SS") ? 0.3 : 0.15);
  });

  test.each(["DG-B1", "TW-A3", "SS-C1"])(
    "%s absorbs the sun that SOLARGAIN gives, and that in its two panes",
    (name) => {
      const ratio = simulate(built(name), 30, madison()).year.balance.gained / sum(solarGain(built(name), madison()));
      // Two panes absorb about 13% of the sun while about 62% of it passes.
      expectWithin(ratio, 1.22, 0.06);
    },
  );

  test.each([
    ["more glass", () => [ssfOf("WW-B4", 60), ssfOf("WW-B4", 30)]],
    ["a third pane", () => [ssfOf("DG-B1"), ssfOf("DG-B2")]],
    ["more mass", () => [ssfOf("DG-A1"), ssfOf("DG-C1")]],
    ["night insulation", () => [ssfOf("SS-A1"), ssfOf("SS-A2")]],
    ["a selective surface", () => [ssfOf("TW-F3"), ssfOf("TW-J2")]],
    ["vents in a thick wall", () => [ssfOf("TW-H4"), ssfOf("TW-C4")]],
  ])("saves more with %s", (_, pair) => {
    const [before, after] = pair();
    expect(after).toBeGreaterThan(before + 0.01);
  });

  test("a sunspace stays from 45 to 95 °F", () => {
    const { sunlitAir } = simulate(built("SS-A5"), 30, madison()).year;
    expectWithin([Math.min(...sunlitAir), Math.max(...sunlitAir)], [7.222, 35], 1e-3);
  });

  test("a roof pond warms the room in winter, and with its covers reversed sheds the summer sun", () => {
    const { year } = simulate(roofPond(), 10, stationClimate("Albuquerque"), {
      ...REFERENCE_OPERATION,
      isHeated: false,
    });
    const excess = (month) => mean(hoursOfMonth(year.storage, month)) - mean(hoursOfMonth(year.outdoors, month));
    expect(excess(0)).toBeGreaterThan(10);
    expect(excess(6)).toBeLessThan(2);
    expect(Math.max(...hoursOfMonth(year.room, 6))).toBeLessThan(Math.max(...hoursOfMonth(year.outdoors, 6)) - 3);
  });

  test("is run once for several callers, side by side or after one is cancelled", () => {
    const building = { construction: built("WW-A2"), lcr: 6.5, climate: madison() };
    const [cancelled, first, second] = times(3, () => simulateYear(building));
    for (const task of [cancelled, first, second]) task.next();
    cancelled.return(undefined);
    const year = runToEnd(first);
    expect(second.next().value).toBe(year);
    expect(simulateYear({ ...building }).next().value).toBe(year);
  });
});

describe("a rebuilt year", () => {
  test.each(["Madison", "Miami", "Fairbanks"])("keeps each day's mean at %s, and most days' range", (name) => {
    const climate = stationClimate(name);
    const temperatures = hourlyTemperatures(climate);
    const days = times(365, (day) => hoursOfDay(temperatures, day));
    expectWithin(days.map(mean), climate.days.temperature, 0.1);
    const misses = days.filter(
      (hours, day) => Math.abs(Math.max(...hours) - Math.min(...hours) - climate.days.range[day]) > 0.1,
    );
    expect(misses.length).toBeLessThan(name === "Fairbanks" ? 120 : 30);
  });
});

describeShared("on real weather", () => {
  test("a rebuilt year gives the SSF of the real hours within 0.02", () => {
    const errors = coreStations(/Miami|Madison/).flatMap((station) =>
      ["DG-B1", "TW-A3"].map((name) => rebuiltError(station, name, 60)),
    );
    expectWithin(errors, [0, 0, 0, 0], 0.02);
  });

  test("the shipped differences are those of today's model: if not, run `npm run data:differences`", () => {
    const climates = climatesIn(sharedPath("weather", "us-tmy1"));
    for (const name of ["DG-B3", "TW-E1", "WW-A1", "SS-D3"]) {
      const { rms, mean: bias } = compareDesign(findDesign(name), climates);
      expectWithin([rms, bias], Object.values(designDifference(name)), 0.00051);
    }
  });
});

test("every reference design has a shipped difference", () => {
  expect(referenceDesigns().filter(({ name }) => !(designDifference(name)?.rms > 0))).toEqual([]);
});

import { RATED_FLOW_SHARES } from "../../src/core/equipment/air-exchange";
import { CYCLING_PRESETS, TYPICAL_WET_COIL } from "../../src/core/equipment/part-load";
import { WATER, waterDensity } from "../../src/core/equipment/water";
import { asIp, Q } from "../../src/core/units";
import { HIGHEST_COMFORTABLE_FLOOR } from "../../src/functions/equipment/emitters";
import { RATED_INDOORS } from "../../src/functions/equipment/heating-season";
import { expectWithin } from "../support/cells";
import { describeShared } from "../support/shared";
import { expectFigures, expectInRanges, figuresOf } from "./copies";

describeShared("Tang's figures", () => {
  test("the cycling presets", () => {
    const read = figuresOf("equipment/NOTES.md", "Presets for Nmax");
    for (const [name, preset] of Object.entries(CYCLING_PRESETS)) {
      const [cyclesPerHour, timeConstant, standbyFraction] = read(new RegExp(`${name} ([\\d.]+), (\\d+), ([\\d.]+)`));
      expectFigures(preset, { cyclesPerHour, timeConstant, standbyFraction });
    }
  });

  test("the wet coil", () => {
    const read = figuresOf("equipment/NOTES.md");
    const [evaporationRatio, wetTime] = read(/Base values are .*? γ (\S+), twet (\S+) s/);
    const [dryBulb, wetBulb] = read(/\(DB − WB\).\((\S+) − ([\d.]+)\)/);
    expectFigures(TYPICAL_WET_COIL, { evaporationRatio, wetTime, dryBulb, wetBulb });
  });
});

test("water has the properties of the steam tables, model-recalled", () => {
  expectWithin(
    [4, 20, 60, 80, 100].map((temperature) => waterDensity(temperature)),
    [999.97, 998.21, 983.2, 971.79, 958.35],
    0.03,
  );
  expectInRanges([
    ["density at 60 °F", WATER.density, 998.9, 999.1],
    ["specific heat at 60 °F", WATER.specificHeat, 4180, 4190],
  ]);
});

test("an exchanger's ratings hold for the flows at which EnergyPlus gives no warning, model-recalled", () => {
  expectFigures(RATED_FLOW_SHARES, { min: 0.5, max: 1.3 });
});

test("a warm floor's limit and a heat pump's rating are the usual ones, model-recalled", () => {
  expectInRanges([
    // 29 °C in ISO 11855, and 85 °F in American practice.
    ["the warmest floor, °F", asIp(HIGHEST_COMFORTABLE_FLOOR, Q.temperature), 84, 85],
    // 20 °C in EN 14511, and 70 °F in AHRI 210/240.
    ["the room of a heating rating, °F", asIp(RATED_INDOORS, Q.temperature), 68, 70],
  ]);
});

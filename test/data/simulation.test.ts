import { LOCAL_WIND, MEDIUM_ROUGH } from "../../src/core/methods/annual-simulation/building";
import { AIR_CONDUCTIVITY } from "../../src/core/methods/annual-simulation/panes";
import { LIGHTWEIGHT_SHARE } from "../../src/core/methods/annual-simulation/systems/direct-gain";
import { BAND, FLOOR } from "../../src/core/methods/annual-simulation/systems/sunspace";
import { GLASS_EMITTANCE } from "../../src/core/methods/cooling-load/heat-balance/room-network";
import { USUAL_EMITTANCE } from "../../src/core/physics/network/enclosure";
import { asIp, Q } from "../../src/core/units";
import { describeShared } from "../support/shared";
import { expectFigures, expectInRanges, figuresOf } from "./copies";

describeShared("PSHA's assumptions in the simulation", () => {
  test("the lightweight share of direct gain", () => {
    expectFigures([LIGHTWEIGHT_SHARE], figuresOf("passive/reference-assumptions.csv")(/absorption_fraction,([\d.]+)/));
  });

  test("the sunspace's floor and thermostat", () => {
    const read = figuresOf("sources/000-overbey-lcr-thesis.txt", "Sunspace Reference Design Characteristics Sunspace");
    const [capacity, conductivity, density, heat] = read(
      /Floor \S+ \S+ (\S+) Masonry Properties \S+ (\S+) (\S+) (\S+)/,
    );
    expectFigures(
      [asIp(FLOOR[0].capacity, Q.heatCapacityPerArea), asIp(FLOOR[0].resistance, Q.resistance)],
      [capacity, capacity / (density * heat) / conductivity],
    );
    const band = [BAND.heatBelow, BAND.coolAbove].map((limit) => asIp(limit, Q.temperature));
    expectFigures(band, read(/Sunspace Room (\d+) to (\d+)/));
  });
});

test("figures with no copy are physically possible", () => {
  expectInRanges([
    ["air's conductivity from 0 to 25 °C, W/m·K", AIR_CONDUCTIVITY, 0.024, 0.0263],
    ["the emittance of uncoated glass", GLASS_EMITTANCE, 0.83, 0.9],
    ["the emittance of paint, plaster and masonry", USUAL_EMITTANCE, 0.85, 0.95],
    // The logarithmic profile, over roughness lengths of 5 to 0.3 cm.
    [
      "wind at 2 m over that at 10 m",
      LOCAL_WIND,
      Math.log(2 / 0.05) / Math.log(10 / 0.05),
      Math.log(2 / 0.003) / Math.log(10 / 0.003),
    ],
    // Walton's multipliers for clear pine and for brick, model-recalled.
    ["the roughness of siding or concrete", MEDIUM_ROUGH, 1.13, 1.67],
  ]);
});

import fc from "fast-check";
import { roomCapacity } from "../../../../src/core/methods/thermal-mass/room-mass";
import { slabDay } from "../../../../src/core/methods/thermal-mass/slab-day";
import { masslessLayer, solidLayer } from "../../../../src/core/physics/conduction/layer";
import { between } from "../../../support/arbitraries";
import { expectWithin } from "../../../support/cells";

const SLAB = {
  ...{ area: 30, thickness: 0.1, density: 2400, specificHeat: 800, absorptance: 0.7, emittance: 0.9 },
  ...{ convection: 8, backResistance: 3, roomTemp: 21 },
};
const KWH = 3.6e6;

test("a slab's four energies add up to the gain", () => {
  const slabs = fc.record({ area: between(5, 100), thickness: between(0.02, 0.3), absorptance: between(0, 1) });
  fc.assert(
    fc.property(slabs, between(0, 50), between(1, 24), (changes, gain, hours) => {
      const day = slabDay({ ...SLAB, ...changes }, gain * KWH, hours);
      const parts = [day.releasedInSun, day.releasedAfter, day.lostBehind, day.leftOver];
      expectWithin(parts.reduce((a, b) => a + b) / KWH, gain, 1e-9);
      expect(Math.min(...parts)).toBeGreaterThan(-1e-6);
    }),
  );
});

test("the closed form follows a step-by-step solution with fourth-power radiation", () => {
  const [gain, hours, step] = [30 * KWH, 6, 10];
  const day = slabDay(SLAB, gain, hours);
  let temp = 21;
  for (let time = step; time <= 86_400; time += step) {
    const sun = time <= hours * 3600 ? (0.7 * gain) / (hours * 3600 * 30) : 0;
    const radiated = 0.9 * 5.67e-8 * ((temp + 273.15) ** 4 - 294.15 ** 4);
    temp += (step * (sun - radiated - (8 + 1 / 3) * (temp - 21))) / (0.1 * 2400 * 800);
    // The linear coefficient is up to 2% high, on a rise of 7 K.
    if (time % 3600 === 0) expectWithin(day.at(time / 3600).temp, temp, 0.07);
  }
});

test("the hourly heat to the room adds up to the day's", () => {
  const day = slabDay(SLAB, 30 * KWH, 6);
  let energy = 0;
  for (let minute = 0.5; minute < 1440; minute++) energy += 60 * day.at(minute / 60).toRoom;
  expectWithin(energy / (day.releasedInSun + day.releasedAfter), 1, 1e-5);
});

describe("diurnal heat capacity", () => {
  const concrete = (thickness) => solidLayer({ thickness, conductivity: 1.8, density: 2400, specificHeat: 1000 });
  const capacity = (layers, coupling = "direct") => roomCapacity([{ area: 1, layers, coupling }]);

  test("a thin sheet stores all of its heat capacity", () => {
    expectWithin(capacity([concrete(0.005)]) / (0.005 * 2.4e6), 1, 1e-5);
  });

  test("behind a covering, a thin sheet is a capacitor behind a resistor", () => {
    const [stored, resistance] = [0.005 * 2.4e6, 0.4];
    const expected = stored / Math.hypot(1, ((2 * Math.PI) / 86_400) * stored * resistance);
    expectWithin(capacity([concrete(0.005), masslessLayer(resistance)]) / expected, 1, 1e-3);
  });

  test("a surface warmed by the air stores less, and a room less than its parts", () => {
    const [direct, indirect] = ["direct", "indirect"].map((coupling) => ({
      area: 1,
      layers: [concrete(0.1)],
      coupling,
    }));
    expect(roomCapacity([indirect])).toBeLessThan(roomCapacity([direct]) / 2);
    expect(roomCapacity([direct, indirect])).toBeLessThan(roomCapacity([direct]) + roomCapacity([indirect]));
  });
});

import fc from "fast-check";
import * as envelope from "../../../../src/api/envelope";
import { sum, times } from "../../../../src/core/numerics";
import { magnitude, phase, plus, quotient, scaled, complex } from "../../../../src/core/numerics/complex";
import { wallModes } from "../../../../src/core/physics/conduction/modes";
import { DAY } from "../../../../src/core/units";
import { expectWithin } from "../../../support/cells";
import { BARE_METAL, METRE_OF_EARTH, solid, walls, withFilms } from "./walls";

const { periodicResponseFactors, conductionTransferFunction, dailyResponse, masslessLayer, uValue } = envelope;
const forAnyWall = (check, numRuns = 200) =>
  fc.assert(fc.property(walls, check), { numRuns, examples: [[BARE_METAL], [METRE_OF_EARTH]] });

/** Σ series[lag]·exp(−2πi·harmonic·lag/24) */
const spectrum = (series, harmonic) =>
  series.reduce((total, value, lag) => {
    const angle = (-2 * Math.PI * harmonic * lag) / 24;
    return plus(total, complex(value * Math.cos(angle), value * Math.sin(angle)));
  }, complex(0));

/** The same for hourly triangular pulses, from the response to sine waves, which involves no poles. */
function aliased(responseAt, harmonic, aliases) {
  let total = complex(0);
  for (let k = -aliases; k <= aliases; k++) {
    const cycles = harmonic + 24 * k;
    const { re, im } = responseAt(Math.abs(cycles));
    const x = (Math.PI * cycles) / 24;
    total = plus(total, scaled(complex(re, Math.sign(cycles) * im), (Math.sin(x) / x) ** 2));
  }
  return total;
}

/** Heavier layers under a daily wave behave as the real ones do under a faster wave. */
function transmittance(layers, cycles) {
  const { transmittance: size, lag } = dailyResponse(
    layers.map((layer) => ({ ...layer, capacity: layer.capacity * cycles })),
  );
  return complex(size * Math.cos((-Math.PI * lag) / 12), size * Math.sin((-Math.PI * lag) / 12));
}

const distance = (a, b) => Math.hypot(a.re - b.re, a.im - b.im);

describe("periodic response factors", () => {
  test("sum to U, and none is negative beyond rounding", () =>
    forAnyWall((layers) => {
      const [factors, u] = [periodicResponseFactors(layers), uValue(layers)];
      expectWithin(sum(factors), u, 1e-10 * u);
      expect(Math.min(...factors)).toBeGreaterThan(-1e-9 * u);
    }, 1000));

  test("agree with the sum over harmonics, so no pole is missed", () =>
    forAnyWall((layers) => {
      const aliases = 60;
      const factors = periodicResponseFactors(layers);
      // The aliases that are left off weigh under 2 / (π²·aliases) together.
      const leftOff = (magnitude(transmittance(layers, 24 * aliases)) * 2) / (Math.PI ** 2 * aliases);
      for (const harmonic of [1, 7]) {
        const exact = aliased((cycles) => transmittance(layers, cycles), harmonic, aliases);
        expect(distance(spectrum(factors, harmonic), exact)).toBeLessThan(leftOff + 1e-8 * uValue(layers));
      }
    }));

  test("are the same from either side, and when a layer is cut in two", () =>
    forAnyWall((layers) => {
      const half = { ...layers[1], resistance: layers[1].resistance / 2, capacity: layers[1].capacity / 2 };
      const [factors, tolerance] = [periodicResponseFactors(layers), 1e-8 * uValue(layers)];
      expectWithin(periodicResponseFactors(layers.toReversed()), factors, tolerance);
      expectWithin(periodicResponseFactors(layers.toSpliced(1, 1, half, half)), factors, tolerance);
    }));

  test("of a wall with no mass are U at lag 0 alone", () => {
    const layers = withFilms(masslessLayer(1.83));
    expectWithin(
      periodicResponseFactors(layers),
      times(24, (lag) => (lag === 0 ? 0.5 : 0)),
      1e-15,
    );
    expect(conductionTransferFunction(layers).d).toEqual([1]);
    expect(dailyResponse(layers)).toMatchObject({ decrement: 1, lag: 0 });
  });

  test("of a bare slab come from the textbook rates, (kπ)² × diffusivity / L²", () => {
    const { rates } = wallModes([solid(0.3, 1.5, 2000, 1000)]);
    const exact = times(6, (k) => (((k + 1) * Math.PI) ** 2 * (1.5 / 2e6) * 3600) / 0.3 ** 2);
    expectWithin(rates.slice(0, 6), exact, 1e-11);
  });

  test("are refused for layers that would take thousands of poles", () => {
    expect(() => periodicResponseFactors(withFilms(solid(200, 1.5, 2000, 1000)))).toThrow(/too thick and heavy/);
  });
});

describe("conduction transfer functions", () => {
  test("give back the response factors, and Σc is Σb", () =>
    forAnyWall((layers) => {
      const { b, c, d } = conductionTransferFunction(layers);
      const factors = periodicResponseFactors(layers);
      expectWithin(envelope.factorsFromCtf(b, d), factors, 1e-3 * Math.max(...factors));
      expectWithin(sum(c), sum(b), 1e-3 * sum(b));
    }, 500));

  test("have a c that gives the admittance of the inside face", () =>
    forAnyWall((layers) => {
      const { c, d } = conductionTransferFunction(layers);
      const aliases = 100;
      const exact = aliased((cycles) => envelope.admittance(layers, "steady", DAY / cycles), 1, aliases);
      // No admittance passes the film's, and the daily harmonic's aliases weigh sin²(π/24) of the most.
      const leftOff = (Math.sin(Math.PI / 24) ** 2 * 2) / (Math.PI ** 2 * aliases * layers.at(-1).resistance);
      expect(distance(quotient(spectrum(c, 1), spectrum(d, 1)), exact)).toBeLessThan(leftOff + 1e-5);
    }, 60));

  test("settle, hour by hour from a cold start, at the flux that is solved for directly", () => {
    const { b, c, d } = conductionTransferFunction(envelope.construction("Wall 19").layers);
    const solAir = times(24, (hour) => 25 + (hour > 9 && hour < 17 ? 30 : 0));
    const flux = [];
    for (let hour = 0; hour < 24 * 40; hour++) {
      const terms = b.map(
        (_, n) => b[n] * solAir.at((hour - n) % 24) - c[n] * 24 - (n > 0 ? d[n] * (flux[hour - n] ?? 0) : 0),
      );
      flux.push(sum(terms));
    }
    expectWithin(envelope.conductionByCtf({ b, d }, solAir, 24), flux.slice(-24), 1e-5);
  });

  test("are refused, and not returned as rounding noise, for 3 m of earth", () => {
    expect(() => conductionTransferFunction(withFilms(solid(3, 1, 1900, 1500)))).toThrow(/Use PRF/);
  });
});

describe("the daily sine wave", () => {
  test("is damped and delayed, and more so by a further layer's mass", () =>
    forAnyWall((layers) => {
      const { decrement, lag } = dailyResponse(layers);
      expect(decrement).toBeLessThanOrEqual(1 + 1e-12);
      expect(lag).toBeGreaterThanOrEqual(0);
      const heavier = dailyResponse(layers.map((layer) => ({ ...layer, capacity: layer.capacity * 1.1 })));
      expect(heavier.lag).toBeGreaterThanOrEqual(lag);
      expect(heavier.decrement).toBeLessThanOrEqual(decrement + 1e-12);
    }));

  test("lags by over a day in a thick wall, at one radian for each penetration depth", () => {
    const depth = Math.sqrt((1.5 * DAY) / (Math.PI * 2e6));
    const lagOf = (thickness) => dailyResponse([solid(thickness, 1.5, 2000, 1000)]).lag;
    expectWithin(lagOf(2), ((2 / depth - Math.PI / 4) * 12) / Math.PI, 1e-6);
  });

  test("stores ρ·c·L in a thin sheet, and √(k·ρ·c·P / 2π) at 45° in a thick one", () => {
    expectWithin(magnitude(envelope.diurnalHeatCapacity([solid(0.001, 50, 7800, 500)])), 3900, 1e-3);
    const thick = envelope.diurnalHeatCapacity([solid(2, 1.5, 2000, 1000)]);
    expectWithin([magnitude(thick), phase(thick)], [Math.sqrt((1.5 * 2e6 * DAY) / (2 * Math.PI)), Math.PI / 4], 1e-3);
  });
});

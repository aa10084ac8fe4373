import { InputError } from "../../errors";
import { clamp, findRoot, sum } from "../../numerics";
import { HOUR, type WattsPerM2K } from "../../units";
import type { Layer } from "./layer";

// Times are in hours. [[A, B], [C, D]] is the product of the layers' transmission matrices, outside first. The heat
// flux into the room is outside temperature × 1/B − room temperature × A/B. Both have their poles where B(−rate) = 0.

/** The flux t hours into a ramp of 1 K an hour is U·t + offset + Σ amplitudes[k]·exp(−rates[k]·t). */
export interface RampResponse {
  readonly offset: number;
  readonly amplitudes: readonly number[];
}

export interface WallModes {
  readonly u: WattsPerM2K;
  /** Per hour, slowest first. */
  readonly rates: readonly number[];
  /** Into the room, for a ramp outside. */
  readonly cross: RampResponse;
  /** Out of the room, for a ramp inside. */
  readonly inside: RampResponse;
}

interface Slab {
  readonly resistance: number;
  /** √(RC), in √h. Zero for a layer with no mass. */
  readonly depth: number;
}

/** A faster mode has fallen below rounding, exp(−36), after one hour. */
const FASTEST_RATE = 36;
/** Σ√(RC) of about 6 m of earth. The work grows with it. */
const GREATEST_DEPTH = 150;

/**
 * Prüfer's angle at the inside of a temperature field that is zero outside and decays at `root`² per hour. It passes
 * kπ once, at the k-th pole, so it counts the poles however close they lie; a search for sign changes of B does not.
 */
function pruferAngle(slabs: readonly Slab[], root: number): number {
  let halfTurns = 0;
  let temperaturePerFlux = 0;
  let admittance = 1;
  for (const { resistance, depth } of slabs) {
    if (depth === 0) {
      temperaturePerFlux += resistance;
      continue;
    }
    admittance = (root * depth) / resistance;
    const angle = Math.atan(admittance * temperaturePerFlux) + root * depth;
    const passed = Math.round(angle / Math.PI);
    halfTurns += passed;
    // Rounding must not carry the remainder over the tangent's pole.
    const remainder = clamp(angle - passed * Math.PI, -Math.PI / 2, Math.PI / 2);
    temperaturePerFlux = Math.tan(remainder) / admittance;
  }
  return halfTurns * Math.PI + Math.atan(admittance * temperaturePerFlux);
}

/** The square roots of the decay rates, rising. */
function poleRoots(slabs: readonly Slab[]): number[] {
  const highest = Math.sqrt(FASTEST_RATE);
  const count = Math.floor(pruferAngle(slabs, highest) / Math.PI);
  const roots: number[] = [];
  for (let k = 1, low = 1e-9; k <= count; k++) {
    low = findRoot((root) => pruferAngle(slabs, root) - k * Math.PI, low, highest, 1e-15) ?? highest;
    roots.push(low);
  }
  return roots;
}

/** A, and the slope of B with s, at s = −root². */
function atPole(slabs: readonly Slab[], root: number): { a: number; slope: number } {
  let [a, b, da, db] = [1, 0, 0, 0];
  for (const { resistance, depth } of slabs) {
    if (depth === 0) {
      b += a * resistance;
      db += da * resistance;
      continue;
    }
    const angle = root * depth;
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    const [upper, lower] = [(resistance * sin) / angle, (-angle * sin) / resistance];
    // Derivatives with respect to `root`.
    const [dCos, dUpper] = [-depth * sin, (resistance * cos - upper) / root];
    const dLower = (-depth * (sin + angle * cos)) / resistance;
    [a, b, da, db] = [
      a * cos + b * lower,
      a * upper + b * cos,
      da * cos + db * lower + a * dCos + b * dLower,
      da * upper + db * cos + a * dUpper + b * dCos,
    ];
  }
  return { a, slope: -db / (2 * root) };
}

/** B, and the slopes of A and B with s, at s = 0. */
function atRest(slabs: readonly Slab[]): { b: number; da: number; db: number } {
  let [b, da, db] = [0, 0, 0];
  for (const { resistance, depth } of slabs) {
    const rc = depth ** 2;
    db += da * resistance + (rc * resistance) / 6 + (b * rc) / 2;
    da += rc / 2 + (b * rc) / resistance;
    b += resistance;
  }
  return { b, da, db };
}

/** The exact solution of conduction through the layers, as a sum of decaying modes. */
export function wallModes(layers: readonly Layer[]): WallModes {
  const slabs = layers.map(({ resistance, capacity }) => ({
    resistance,
    depth: Math.sqrt((resistance * capacity) / HOUR),
  }));
  if (!(sum(slabs.map((slab) => slab.depth)) <= GREATEST_DEPTH)) {
    throw new InputError(
      "The layers are too thick and heavy: they hold heat longer than 6 m (20 ft) of earth does. Check the thicknesses and their unit.",
    );
  }
  const { b, da, db } = atRest(slabs);
  const roots = poleRoots(slabs);
  const poles = roots.map((root) => atPole(slabs, root));
  const amplitudes = poles.map(({ slope }, k) => 1 / (roots[k] ** 4 * slope));
  return {
    u: 1 / b,
    rates: roots.map((root) => root ** 2),
    cross: { offset: -db / b ** 2, amplitudes },
    inside: { offset: da / b - db / b ** 2, amplitudes: poles.map(({ a }, k) => a * amplitudes[k]) },
  };
}

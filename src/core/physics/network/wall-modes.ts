import { EigenvalueDecomposition, Matrix } from "ml-matrix";
import { boundedCache } from "../../cache";
import { sum } from "../../numerics";
import type { Seconds, WattsPerM2K } from "../../units";
import type { Layer } from "../conduction/layer";

/** One natural mode of a wall: how strongly each face stirs it, in √(W/m²·K), and what is left of it after a step. */
export interface Mode {
  readonly front: number;
  readonly back: number;
  readonly decay: number;
}

/** A wall between its two faces: steady conduction, and the modes that store heat. */
export interface WallModes {
  readonly conductance: WattsPerM2K;
  readonly modes: readonly Mode[];
}

/** Heat crosses a slice in about this time: 1 cm of concrete. */
const SLICE_TIME: Seconds = 120;
const FEWEST_SLICES = 3;
const MOST_SLICES_IN_A_WALL = 64;
/** A mode that falls below this within a step has no memory worth keeping. */
const FORGOTTEN = 1e-4;

/** The capacity of each slice, and the resistances before, between and after their centres. */
function slice(layers: readonly Layer[]): { capacities: number[]; resistances: number[] } {
  const wanted = layers.map(({ resistance, capacity }) => Math.sqrt((resistance * capacity) / SLICE_TIME));
  const thinning = Math.min(1, MOST_SLICES_IN_A_WALL / sum(wanted));
  const capacities: number[] = [];
  const resistances = [0];
  layers.forEach(({ resistance, capacity }, index) => {
    if (capacity === 0) return void (resistances[capacities.length] += resistance);
    // Sheet metal is at one temperature throughout.
    const count = wanted[index] < 0.1 ? 1 : Math.max(FEWEST_SLICES, Math.ceil(wanted[index] * thinning));
    for (let i = 0; i < count; i++) {
      resistances[capacities.length] += resistance / count / 2;
      capacities.push(capacity / count);
      resistances.push(resistance / count / 2);
    }
  });
  return { capacities, resistances };
}

/** Any number of modes without memory act as two: the Cholesky factors of their summed admittance. */
function merged(modes: readonly Mode[]): Mode[] {
  if (modes.length <= 2) return [...modes];
  const front = Math.sqrt(sum(modes.map((mode) => mode.front ** 2)));
  const shared = front > 0 ? sum(modes.map((mode) => mode.front * mode.back)) / front : 0;
  const back = Math.sqrt(Math.max(0, sum(modes.map((mode) => mode.back ** 2)) - shared ** 2));
  return [
    { front, back: shared, decay: 0 },
    { front: 0, back, decay: 0 },
  ];
}

function decompose(layers: readonly Layer[], step: Seconds): WallModes {
  const { capacities, resistances } = slice(layers);
  const conductance = 1 / sum(resistances);
  const count = capacities.length;
  if (count === 0) return { conductance, modes: [] };

  const chain = Matrix.zeros(count, count);
  capacities.forEach((capacity, i) => {
    chain.set(i, i, (1 / resistances[i] + 1 / resistances[i + 1]) / capacity);
    if (i === 0) return;
    const coupling = -1 / (resistances[i] * Math.sqrt(capacity * capacities[i - 1]));
    chain.set(i, i - 1, coupling).set(i - 1, i, coupling);
  });
  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(chain, { assumeSymmetric: true });
  const modes = realEigenvalues.map((rate, k): Mode => {
    const remaining = Math.exp(-rate * step);
    const decay = remaining < FORGOTTEN ? 0 : remaining;
    const weight = Math.sqrt((1 - decay) / step) / rate;
    return {
      front: (weight * eigenvectorMatrix.get(0, k)) / (resistances[0] * Math.sqrt(capacities[0])),
      back: (weight * eigenvectorMatrix.get(count - 1, k)) / (resistances[count] * Math.sqrt(capacities[count - 1])),
      decay,
    };
  });
  const lasting = modes.filter(({ decay }) => decay > 0);
  return { conductance, modes: [...lasting, ...merged(modes.filter(({ decay }) => decay === 0))] };
}

const cache = boundedCache<WallModes>(128);

/**
 * A wall cut into thin slices, one node each, and solved exactly for face temperatures that change linearly over a
 * step. Each mode only ever absorbs what it later returns, so the wall is stable at any step.
 */
export function wallModes(layers: readonly Layer[], step: Seconds): WallModes {
  const key = `${step}|${layers.map(({ resistance, capacity }) => `${resistance},${capacity}`).join("|")}`;
  return cache(key, () => decompose(layers, step));
}

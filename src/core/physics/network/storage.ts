import type { Joules, Seconds } from "../../units";
import type { Network, Node } from "./network";
import { wallModes } from "./wall-modes";

/** The part of a wall's heat flow that depends on this step's face temperatures, in W/K. */
export interface Admittance {
  readonly front: Node;
  readonly back: Node;
  readonly intoFront: number;
  readonly intoBack: number;
  readonly across: number;
}

/** The heat that a network's walls and nodes hold from one step to the next. */
export class Storage {
  readonly admittances: Admittance[] = [];
  readonly #step: Seconds;
  /** For each wall: its front node, its back node, and where its modes end. */
  readonly #walls: Int32Array;
  /** For each mode: front, back and decay, and then its state. */
  readonly #modes: Float64Array;

  constructor(network: Network, step: Seconds, start: number) {
    const [walls, modes]: number[][] = [[], []];
    const add = (front: Node, back: Node, area: number, wall: ReturnType<typeof wallModes>): void => {
      let [intoFront, intoBack, across] = Array<number>(3).fill(area * wall.conductance);
      for (const mode of wall.modes) {
        const [atFront, atBack] = [mode.front * Math.sqrt(area), mode.back * Math.sqrt(area)];
        modes.push(atFront, atBack, mode.decay, -(atFront + atBack) * start);
        intoFront += atFront ** 2;
        intoBack += atBack ** 2;
        across -= atFront * atBack;
      }
      walls.push(front, back, modes.length);
      this.admittances.push({ front, back, intoFront, intoBack, across });
    };
    for (const { front, back, area, layers } of network.walls) add(front, back, area, wallModes(layers, step));
    network.capacities.forEach((capacity, node) => {
      // A well-mixed node is a wall of one mode, with no memory beyond its last temperature.
      const mode = { front: Math.sqrt(capacity / step), back: 0, decay: 0 };
      if (capacity > 0) add(node, node, 1, { conductance: 0, modes: [mode] });
    });
    this.#step = step;
    this.#walls = Int32Array.from(walls);
    this.#modes = Float64Array.from(modes);
  }

  /** Takes in the temperatures that a step ended on, and sets `released` to the heat that the past gives to the next. */
  advance(temperature: Float64Array, released: Float64Array): void {
    const walls = this.#walls;
    const modes = this.#modes;
    for (let node = 0; node < released.length; node++) released[node] = 0;
    let m = 0;
    for (let w = 0; w < walls.length; w += 3) {
      const frontTemp = temperature[walls[w]];
      const backTemp = temperature[walls[w + 1]];
      let toFront = 0;
      let toBack = 0;
      for (const end = walls[w + 2]; m < end; m += 4) {
        const drive = modes[m] * frontTemp + modes[m + 1] * backTemp;
        const state = (modes[m + 3] = modes[m + 2] * (modes[m + 3] + drive) - drive);
        toFront -= modes[m] * state;
        toBack -= modes[m + 1] * state;
      }
      released[walls[w]] += toFront;
      released[walls[w + 1]] += toBack;
    }
  }

  /** Counted from 0 °C. */
  energy(): Joules {
    const modes = this.#modes;
    let total = 0;
    for (let m = 0; m < modes.length; m += 4) total -= ((modes[m] + modes[m + 1]) * modes[m + 3]) / (1 - modes[m + 2]);
    return total * this.#step;
  }
}

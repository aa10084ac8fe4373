import type { Celsius, Joules, Seconds } from "../../units";
import { Conductances } from "./conductances";
import { Elimination } from "./elimination";
import type { Network, Node } from "./network";
import { Storage } from "./storage";

const SETTLED = 1e-7;
const MOST_SWEEPS = 200;

/**
 * Steps a network implicitly: every node's balance holds at the end of each step, with conductances from its start.
 * Conductances are never negative, so no step is too long to be stable.
 */
export class Solver {
  /** By node. The caller sets the boundaries' before each step. */
  readonly temperature: Float64Array;
  /** In watts, by node. The caller sets it before each step. */
  readonly gain: Float64Array;
  /** The heat that each thermostat added in the last step, in watts; negative where it cooled. */
  readonly supplied: Float64Array;
  /** The heat that flowed to the boundaries in the last step, in watts. A cell, as returning a number would box it. */
  readonly lost = new Float64Array(1);
  readonly conductances: Conductances;

  readonly #storage: Storage;
  readonly #elimination: Elimination;
  /** Link, from, to and edge. */
  readonly #inner: Int32Array;
  /** Link, node and boundary. */
  readonly #outer: Int32Array;
  readonly #controlled: Int32Array;
  /** The edge between each pair of controlled nodes, or -1. */
  readonly #controlledEdges: Int32Array;
  /** Low limit, high limit and venting conductance, for each thermostat. */
  readonly #bands: Float64Array;
  /** The node that each thermostat vents to, or -1. */
  readonly #ventsTo: Int32Array;
  readonly #wallDiagonal: Float64Array;
  readonly #wallCoupling: Float64Array;
  readonly #released: Float64Array;
  readonly #diagonal: Float64Array;
  readonly #coupling: Float64Array;
  readonly #source: Float64Array;

  constructor(network: Network, step: Seconds, start: Celsius) {
    const { links, boundaries, thermostats } = network;
    const count = network.capacities.length;
    const storage = new Storage(network, step, start);
    const controlled = thermostats.map(({ node }) => node);
    const pairs = [
      ...links.filter(({ to }) => !boundaries.has(to)).map(({ from, to }): [Node, Node] => [from, to]),
      ...storage.admittances.map(({ front, back }): [Node, Node] => [front, back]),
    ];
    const free = [...network.capacities.keys()].filter((node) => !boundaries.has(node) && !controlled.includes(node));
    const elimination = new Elimination(count, pairs, free);

    this.temperature = new Float64Array(count).fill(start);
    this.gain = new Float64Array(count);
    this.supplied = new Float64Array(controlled.length);
    this.conductances = new Conductances(links);
    this.#storage = storage;
    this.#elimination = elimination;
    this.#inner = Int32Array.from(
      links.flatMap(({ from, to }, link) => (boundaries.has(to) ? [] : [link, from, to, elimination.edge(from, to)])),
    );
    this.#outer = Int32Array.from(links.flatMap(({ from, to }, link) => (boundaries.has(to) ? [link, from, to] : [])));
    this.#controlled = Int32Array.from(controlled);
    this.#controlledEdges = Int32Array.from(controlled.flatMap((a) => controlled.map((b) => elimination.edge(a, b))));
    this.#bands = Float64Array.from(
      thermostats.flatMap(({ heatBelow, coolAbove, venting }) => [heatBelow, coolAbove, venting?.conductance ?? 0]),
    );
    this.#ventsTo = Int32Array.from(thermostats, ({ venting }) => venting?.outdoors ?? -1);
    this.#wallDiagonal = new Float64Array(count);
    this.#wallCoupling = new Float64Array(elimination.edgeCount);
    this.#released = new Float64Array(count);
    this.#diagonal = new Float64Array(count);
    this.#coupling = new Float64Array(elimination.edgeCount);
    this.#source = new Float64Array(count);

    for (const { front, back, intoFront, intoBack, across } of storage.admittances) {
      this.#wallDiagonal[front] += intoFront;
      this.#wallDiagonal[back] += intoBack;
      if (front === back) this.#wallDiagonal[front] -= 2 * across;
      else this.#wallCoupling[elimination.edge(front, back)] += across;
    }
    storage.advance(this.temperature, this.#released);
  }

  step(): void {
    const { temperature, conductances } = this;
    conductances.update(temperature);
    this.#solve();
    if (conductances.hasVentAmiss(temperature)) {
      conductances.update(temperature);
      do this.#solve();
      while (conductances.shutReversedVents(temperature));
    }
    this.#storage.advance(temperature, this.#released);

    const outer = this.#outer;
    let lost = 0;
    for (let i = 0; i < outer.length; i += 3) {
      lost += conductances.values[outer[i]] * (temperature[outer[i + 1]] - temperature[outer[i + 2]]);
    }
    this.lost[0] = lost;
  }

  storedEnergy(): Joules {
    return this.#storage.energy();
  }

  #solve(): void {
    const { temperature, gain } = this;
    const values = this.conductances.values;
    const diagonal = this.#diagonal;
    const coupling = this.#coupling;
    const source = this.#source;
    const wallDiagonal = this.#wallDiagonal;
    const wallCoupling = this.#wallCoupling;
    const released = this.#released;
    for (let node = 0; node < source.length; node++) {
      diagonal[node] = wallDiagonal[node];
      source[node] = gain[node] + released[node];
    }
    for (let edge = 0; edge < coupling.length; edge++) coupling[edge] = wallCoupling[edge];
    const inner = this.#inner;
    for (let i = 0; i < inner.length; i += 4) {
      const conductance = values[inner[i]];
      diagonal[inner[i + 1]] += conductance;
      diagonal[inner[i + 2]] += conductance;
      coupling[inner[i + 3]] += conductance;
    }
    const outer = this.#outer;
    for (let i = 0; i < outer.length; i += 3) {
      const conductance = values[outer[i]];
      diagonal[outer[i + 1]] += conductance;
      source[outer[i + 1]] += conductance * temperature[outer[i + 2]];
    }
    this.#elimination.reduce(diagonal, coupling, source);
    for (let sweep = 0; sweep < MOST_SWEEPS; sweep++) if (this.#sweepThermostats()) break;
    this.#elimination.substitute(diagonal, coupling, source, temperature);
  }

  /** Settles each controlled node against the others' latest temperatures. Returns whether they all agree. */
  #sweepThermostats(): boolean {
    const temperature = this.temperature;
    const controlled = this.#controlled;
    const count = controlled.length;
    let isSettled = true;
    for (let k = 0; k < count; k++) {
      const node = controlled[k];
      const diagonal = this.#diagonal[node];
      let heat = this.#source[node];
      for (let other = 0; other < count; other++) {
        const edge = this.#controlledEdges[k * count + other];
        if (edge >= 0) heat += this.#coupling[edge] * temperature[controlled[other]];
      }
      // The limits are compared as heat, as the diagonal is zero in an adiabatic room with no mass.
      const floating = heat / diagonal;
      let held = floating;
      if (heat <= diagonal * this.#bands[3 * k]) held = this.#bands[3 * k];
      else if (heat > diagonal * this.#bands[3 * k + 1]) {
        held = this.#bands[3 * k + 1];
        if (this.#ventsTo[k] >= 0) {
          const venting = this.#bands[3 * k + 2];
          const wideOpen = (heat + venting * temperature[this.#ventsTo[k]]) / (diagonal + venting);
          held = Math.max(held, Math.min(floating, wideOpen));
        }
      }
      if (k > 0 && Math.abs(held - temperature[node]) > SETTLED) isSettled = false;
      temperature[node] = held;
      this.supplied[k] = held === floating ? 0 : diagonal * held - heat;
    }
    return isSettled;
  }
}

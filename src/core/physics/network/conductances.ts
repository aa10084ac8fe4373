import { STEFAN_BOLTZMANN, ZERO_CELSIUS } from "../../units";
import type { Hourly, Link } from "./network";

// Unbundled, an import is read through a getter, as is a global in a sandbox. Either would double the time of a step.
const KELVIN = ZERO_CELSIUS;
const { abs, cbrt, sqrt } = Math;

/** Which links have a part of a law: their index and two ends, three numbers to a link. */
function endsOf(links: readonly Link[], has: (link: Link) => unknown): Int32Array {
  return Int32Array.from(links.flatMap((link, index) => (has(link) ? [index, link.from, link.to] : [])));
}

/** Every link's conductance, kept up to date with the hour and the temperatures. */
export class Conductances {
  /** In W/K, by link. */
  readonly values: Float64Array;
  readonly #fixed: Float64Array;
  readonly #thisHour: Float64Array;
  readonly #scheduled: readonly { link: number; series: Hourly; scale: number }[];
  readonly #convective: Int32Array;
  /** Warmer, cooler and least, in step with the list above. */
  readonly #convection: Float64Array;
  readonly #radiant: Int32Array;
  readonly #radiation: Float64Array;
  readonly #vents: Int32Array;
  readonly #stack: Float64Array;
  readonly #swept: readonly { link: number; vent: number; scale: number }[];

  constructor(links: readonly Link[]) {
    this.#fixed = Float64Array.from(links, ({ fixed = 0 }) => fixed);
    this.#thisHour = this.#fixed.slice();
    this.values = this.#fixed.slice();
    this.#scheduled = links.flatMap(({ scheduled }, link) =>
      scheduled ? [{ link, series: scheduled.series, scale: scheduled.scale }] : [],
    );
    this.#convective = endsOf(links, (link) => link.convection);
    this.#convection = Float64Array.from(
      links.flatMap(({ convection }) => (convection ? [convection.warmer, convection.cooler, convection.least] : [])),
    );
    this.#radiant = endsOf(links, (link) => link.radiantArea);
    this.#radiation = Float64Array.from(links, ({ radiantArea = 0 }) => STEFAN_BOLTZMANN * radiantArea);
    this.#vents = endsOf(links, (link) => link.stack);
    this.#stack = Float64Array.from(links, ({ stack = 0 }) => stack);
    this.#swept = links.flatMap(({ swept }, link) => (swept ? [{ link, vent: swept.vent, scale: swept.scale }] : []));
  }

  startHour(hour: number): void {
    const scheduled = this.#scheduled;
    for (let i = 0; i < scheduled.length; i++) {
      const { link, series, scale } = scheduled[i];
      this.#thisHour[link] = this.#fixed[link] + scale * series[hour];
    }
  }

  update(temperature: Float64Array): void {
    const values = this.values;
    const thisHour = this.#thisHour;
    for (let link = 0; link < values.length; link++) values[link] = thisHour[link];

    const convective = this.#convective;
    const convection = this.#convection;
    for (let i = 0; i < convective.length; i += 3) {
      const excess = temperature[convective[i + 1]] - temperature[convective[i + 2]];
      const buoyant = convection[excess > 0 ? i : i + 1] * cbrt(abs(excess));
      const free = buoyant > convection[i + 2] ? buoyant : convection[i + 2];
      const forced = values[convective[i]];
      values[convective[i]] = forced === 0 ? free : sqrt(free * free + forced * forced);
    }
    const radiant = this.#radiant;
    const radiation = this.#radiation;
    for (let i = 0; i < radiant.length; i += 3) {
      const from = temperature[radiant[i + 1]] + KELVIN;
      const to = temperature[radiant[i + 2]] + KELVIN;
      values[radiant[i]] += radiation[radiant[i]] * (from * from + to * to) * (from + to);
    }
    const vents = this.#vents;
    for (let i = 0; i < vents.length; i += 3) {
      const from = temperature[vents[i + 1]];
      const excess = from - temperature[vents[i + 2]];
      if (excess > 0) values[vents[i]] += this.#stack[vents[i]] * sqrt(excess / (from + KELVIN));
    }
    const swept = this.#swept;
    for (let i = 0; i < swept.length; i++) values[swept[i].link] += swept[i].scale * values[swept[i].vent];
  }

  /** Whether a vent is open against its flow, or shut although it could draw. */
  hasVentAmiss(temperature: Float64Array): boolean {
    const vents = this.#vents;
    for (let i = 0; i < vents.length; i += 3) {
      if (this.values[vents[i]] > 0 !== temperature[vents[i + 1]] > temperature[vents[i + 2]]) return true;
    }
    return false;
  }

  /** Returns whether there was any to shut. */
  shutReversedVents(temperature: Float64Array): boolean {
    const vents = this.#vents;
    let hasShut = false;
    for (let i = 0; i < vents.length; i += 3) {
      if (this.values[vents[i]] === 0 || temperature[vents[i + 1]] >= temperature[vents[i + 2]]) continue;
      this.values[vents[i]] = 0;
      hasShut = true;
    }
    return hasShut;
  }
}

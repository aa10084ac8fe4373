import { InputError } from "../../errors";
import type { Task } from "../../task";
import { HOUR, type Celsius, type Joules } from "../../units";
import type { Hourly, Network, Node } from "./network";
import { Solver } from "./solver";

/** Where the period's heat came from and went. Gained + heating = cooling + lost + stored. */
export interface EnergyBalance {
  readonly gained: Joules;
  readonly heating: Joules;
  readonly cooling: Joules;
  readonly lost: Joules;
  readonly stored: Joules;
}

export interface Run {
  /** For each watched node. */
  readonly temperatures: readonly Hourly[];
  /** For each thermostat, in watts. */
  readonly heating: readonly Hourly[];
  readonly cooling: readonly Hourly[];
  readonly balance: EnergyBalance;
}

export interface RunSettings {
  readonly watch?: readonly Node[];
  readonly stepsPerHour?: number;
}

const START: Celsius = 20;

/**
 * Takes a network through its hours, and keeps the results. Gains and results are either each hour's mean, as in a
 * weather file, or the values on the hour, as on a design day.
 */
class Runner {
  readonly #solver: Solver;
  readonly #network: Network;
  readonly #steps: number;
  readonly #isOnTheHour: boolean;
  readonly #boundaryNodes: Int32Array;
  readonly #boundarySeries: readonly Hourly[];
  readonly #watched: Int32Array;
  readonly #temperatures: Hourly[];
  readonly #heating: Hourly[];
  readonly #cooling: Hourly[];
  /** Gained, heating, cooling and lost, in watts summed over steps. */
  readonly #totals = new Float64Array(4);
  #storedAtStart = 0;

  constructor(network: Network, watch: readonly Node[], steps: number, isOnTheHour: boolean) {
    this.#solver = new Solver(network, HOUR / steps, START);
    this.#network = network;
    this.#steps = steps;
    this.#isOnTheHour = isOnTheHour;
    this.#boundaryNodes = Int32Array.from(network.boundaries.keys());
    this.#boundarySeries = [...network.boundaries.values()];
    this.#watched = Int32Array.from(watch);
    this.#temperatures = watch.map(() => network.constant(0));
    this.#heating = network.thermostats.map(() => network.constant(0));
    this.#cooling = network.thermostats.map(() => network.constant(0));
  }

  /** Forgets the results so far, but not the state. */
  restart(): void {
    for (const series of [...this.#temperatures, ...this.#heating, ...this.#cooling, this.#totals]) series.fill(0);
    this.#storedAtStart = this.#solver.storedEnergy();
  }

  runHours(first: number, end: number): void {
    for (let hour = first; hour < end; hour++) {
      this.#solver.conductances.startHour(hour);
      for (let step = 1; step <= this.#steps; step++) {
        this.#drive(hour, step);
        this.#solver.step();
        this.#record(hour, step);
      }
    }
  }

  result(): Run {
    const [gained, heating, cooling, lost] = this.#totals.map((total) => (total * HOUR) / this.#steps);
    const balance = { gained, heating, cooling, lost, stored: this.#solver.storedEnergy() - this.#storedAtStart };
    return { temperatures: this.#temperatures, heating: this.#heating, cooling: this.#cooling, balance };
  }

  nodeTemperatures(): Float64Array {
    return this.#solver.temperature.slice();
  }

  #drive(hour: number, step: number): void {
    const { temperature, gain } = this.#solver;
    const before = (hour === 0 ? this.#network.hours : hour) - 1;
    // Where results are means, the steps stand at the middles of the hour's parts.
    const toGo = (this.#steps - step + (this.#isOnTheHour ? 0 : 0.5)) / this.#steps;
    for (let i = 0; i < this.#boundaryNodes.length; i++) {
      const series = this.#boundarySeries[i];
      temperature[this.#boundaryNodes[i]] = series[hour] + toGo * (series[before] - series[hour]);
    }
    if (step > 1 && !this.#isOnTheHour) return;
    const gains = this.#network.gains;
    const lag = this.#isOnTheHour ? toGo : 0;
    let total = 0;
    for (let node = 0; node < gain.length; node++) gain[node] = 0;
    for (let i = 0; i < gains.length; i++) {
      const { node, series, scale } = gains[i];
      const watts = scale * (series[hour] + lag * (series[before] - series[hour]));
      gain[node] += watts;
      total += watts;
    }
    this.#totals[0] += this.#isOnTheHour ? total : total * this.#steps;
  }

  #record(hour: number, step: number): void {
    const { temperature, supplied, lost } = this.#solver;
    const weight = this.#isOnTheHour ? (step === this.#steps ? 1 : 0) : 1 / this.#steps;
    for (let i = 0; i < this.#watched.length; i++)
      this.#temperatures[i][hour] += weight * temperature[this.#watched[i]];
    for (let k = 0; k < supplied.length; k++) {
      const isHeating = supplied[k] > 0;
      const watts = isHeating ? supplied[k] : -supplied[k];
      (isHeating ? this.#heating : this.#cooling)[k][hour] += weight * watts;
      this.#totals[isHeating ? 1 : 2] += watts;
    }
    this.#totals[3] += lost[0];
  }
}

/** The year's last weeks are run first, so that January starts from December's temperatures. */
const WARM_UP_HOURS = 21 * 24;
const HOURS_IN_A_SLICE = 1460;

export function* runYear(network: Network, { watch = [], stepsPerHour = 2 }: RunSettings = {}): Task<Run> {
  const { hours } = network;
  const runner = new Runner(network, watch, stepsPerHour, false);
  runner.runHours(Math.max(0, hours - WARM_UP_HOURS), hours);
  runner.restart();
  for (let hour = 0; hour < hours; hour += HOURS_IN_A_SLICE) {
    yield hour / hours;
    runner.runHours(hour, Math.min(hours, hour + HOURS_IN_A_SLICE));
  }
  return runner.result();
}

/** A day repeats itself once it stores less than this share of the heat that it moves. */
const REPEATS = 1e-6;
const MOST_DAYS = 2000;

/** Repeats a day until it ends as it began. */
export function runDesignDay(network: Network, { watch = [], stepsPerHour = 6 }: RunSettings = {}): Run {
  const runner = new Runner(network, watch, stepsPerHour, true);
  for (let day = 0; day < MOST_DAYS; day++) {
    const before = runner.nodeTemperatures();
    runner.restart();
    runner.runHours(0, network.hours);
    const run = runner.result();
    const { gained, heating, cooling, lost, stored } = run.balance;
    const moved = Math.abs(gained) + heating + cooling + Math.abs(lost);
    // One joule covers rounding, in a day that moves no heat at all.
    const isBalanced = Math.abs(stored) <= REPEATS * moved + 1;
    if (isBalanced && runner.nodeTemperatures().every((now, node) => Math.abs(now - before[node]) < 1e-4)) return run;
  }
  throw new InputError(`The room has not settled after ${MOST_DAYS} days. Check the thickness of its layers.`);
}

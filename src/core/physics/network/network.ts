import type { Celsius, SquareMetres, WattsPerK } from "../../units";
import type { Layer } from "../conduction/layer";

export type Node = number;
/** One value for each hour of the period that is simulated. */
export type Hourly = Float64Array;

/** How a link's conductance follows the temperatures at its ends. The parts add. */
export interface Law {
  readonly fixed?: WattsPerK;
  /** A conductance that the weather or a schedule sets: `scale` times the hour's value. */
  readonly scheduled?: { readonly series: Hourly; readonly scale: number };
  /**
   * Buoyant convection, in W/K^(4/3), while `from` is the warmer end and while it is the cooler; never below `least`.
   * The two parts above then stand for forced convection, and it joins them in quadrature.
   */
  readonly convection?: { readonly warmer: number; readonly cooler: number; readonly least: WattsPerK };
  /** The black-body area through which the two ends exchange long-wave radiation. */
  readonly radiantArea?: SquareMetres;
  /** A vent that passes heat only from `from` to `to`: its conductance is this times √(ΔT / T). */
  readonly stack?: WattsPerK;
  /** A conductance that grows with the flow in a vent: `scale` times that link's conductance. */
  readonly swept?: { readonly vent: number; readonly scale: number };
}

export interface Link extends Law {
  readonly from: Node;
  readonly to: Node;
}

export interface Wall {
  readonly front: Node;
  readonly back: Node;
  readonly area: SquareMetres;
  /** From front to back, without films. */
  readonly layers: readonly Layer[];
}

/** Holds a node within a band. An infinite limit is no limit. */
export interface Thermostat {
  readonly node: Node;
  readonly heatBelow: Celsius;
  readonly coolAbove: Celsius;
  /** With this, the only cooling is outdoor air, up to this conductance. Without it, cooling is unlimited. */
  readonly venting?: { readonly outdoors: Node; readonly conductance: WattsPerK };
}

export interface Gain {
  readonly node: Node;
  readonly series: Hourly;
  readonly scale: number;
}

/** A building as nodes that store heat, and the paths between them. */
export class Network {
  /** In J/K, by node. */
  readonly capacities: number[] = [];
  readonly boundaries = new Map<Node, Hourly>();
  readonly links: Link[] = [];
  readonly walls: Wall[] = [];
  readonly gains: Gain[] = [];
  readonly thermostats: Thermostat[] = [];

  /** `hours` is the length of every series: 24 for a design day, 8760 for a year. */
  constructor(readonly hours: number) {}

  node(capacity = 0): Node {
    return this.capacities.push(capacity) - 1;
  }

  /** A node whose temperature is given at the end of each hour. Only links may reach it, as their `to` end. */
  boundary(temperatures: Hourly): Node {
    const node = this.node();
    this.boundaries.set(node, temperatures);
    return node;
  }

  /** Returns the link's index. */
  link(from: Node, to: Node, law: Law): number {
    return this.links.push({ from, to, ...law }) - 1;
  }

  /** Front and back may be one node: a partition whose far side is a room like this one. */
  wall(front: Node, back: Node, area: SquareMetres, layers: readonly Layer[]): void {
    this.walls.push({ front, back, area, layers });
  }

  /** Adds `scale` times the series, in watts, to a node. */
  heat(node: Node, series: Hourly, scale = 1): void {
    if (scale !== 0) this.gains.push({ node, series, scale });
  }

  control(thermostat: Thermostat): void {
    this.thermostats.push(thermostat);
  }

  constant(value: number): Hourly {
    return new Float64Array(this.hours).fill(value);
  }
}

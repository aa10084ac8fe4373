import type { Node } from "./network";

/**
 * Sparse Gaussian elimination of a symmetric heat balance, in an order that is worked out once. Node i's row reads
 * diagonal[i]·T[i] − Σ coupling[edge(i, j)]·T[j] = source[i].
 */
export class Elimination {
  readonly edgeCount: number;
  readonly #edges = new Map<number, number>();
  readonly #nodeCount: number;
  readonly #order: Int32Array;
  /** Where each eliminated node's entries start in the two lists below. */
  readonly #starts: Int32Array;
  readonly #neighbours: Int32Array;
  readonly #neighbourEdges: Int32Array;
  /** The edge between each pair of an eliminated node's neighbours. */
  readonly #fills: Int32Array;

  /** Eliminates `free`, fewest neighbours first. Other nodes in `pairs` are kept. */
  constructor(nodeCount: number, pairs: readonly (readonly [Node, Node])[], free: readonly Node[]) {
    this.#nodeCount = nodeCount;
    const adjacent = Array.from({ length: nodeCount }, () => new Set<Node>());
    const join = (a: Node, b: Node): number => {
      adjacent[a].add(b);
      adjacent[b].add(a);
      if (!this.#edges.has(this.#key(a, b))) this.#edges.set(this.#key(a, b), this.#edges.size);
      return this.edge(a, b);
    };
    for (const [a, b] of pairs) if (a !== b) join(a, b);

    const [order, starts, neighbours, neighbourEdges, fills]: number[][] = [[], [0], [], [], []];
    const waiting = new Set(free);
    while (waiting.size > 0) {
      const node = [...waiting].reduce((best, each) => (adjacent[each].size < adjacent[best].size ? each : best));
      const around = [...adjacent[node]];
      waiting.delete(node);
      around.forEach((neighbour, index) => {
        adjacent[neighbour].delete(node);
        neighbours.push(neighbour);
        neighbourEdges.push(this.edge(node, neighbour));
        for (const earlier of around.slice(0, index)) fills.push(join(neighbour, earlier));
      });
      order.push(node);
      starts.push(neighbours.length);
    }
    this.edgeCount = this.#edges.size;
    this.#order = Int32Array.from(order);
    this.#starts = Int32Array.from(starts);
    this.#neighbours = Int32Array.from(neighbours);
    this.#neighbourEdges = Int32Array.from(neighbourEdges);
    this.#fills = Int32Array.from(fills);
  }

  #key(a: Node, b: Node): number {
    return Math.min(a, b) * this.#nodeCount + Math.max(a, b);
  }

  /** -1 where the two are not coupled. */
  edge(a: Node, b: Node): number {
    return this.#edges.get(this.#key(a, b)) ?? -1;
  }

  /** Leaves the kept nodes' rows in terms of each other alone, and the eliminated nodes' diagonals inverted. */
  reduce(diagonal: Float64Array, coupling: Float64Array, source: Float64Array): void {
    const order = this.#order;
    const starts = this.#starts;
    const neighbours = this.#neighbours;
    const edges = this.#neighbourEdges;
    const fills = this.#fills;
    let fill = 0;
    for (let k = 0; k < order.length; k++) {
      const node = order[k];
      const inverse = (diagonal[node] = 1 / diagonal[node]);
      const heat = source[node];
      const first = starts[k];
      const end = starts[k + 1];
      for (let i = first; i < end; i++) {
        const conductance = coupling[edges[i]];
        const share = conductance * inverse;
        diagonal[neighbours[i]] -= share * conductance;
        source[neighbours[i]] += share * heat;
        for (let j = first; j < i; j++) coupling[fills[fill++]] += share * coupling[edges[j]];
      }
    }
  }

  /** Fills in the eliminated nodes' temperatures, once the kept ones are known. */
  substitute(diagonal: Float64Array, coupling: Float64Array, source: Float64Array, temperature: Float64Array): void {
    const order = this.#order;
    const starts = this.#starts;
    const neighbours = this.#neighbours;
    const edges = this.#neighbourEdges;
    for (let k = order.length - 1; k >= 0; k--) {
      const node = order[k];
      let heat = source[node];
      for (let i = starts[k], end = starts[k + 1]; i < end; i++)
        heat += coupling[edges[i]] * temperature[neighbours[i]];
      temperature[node] = heat * diagonal[node];
    }
  }
}

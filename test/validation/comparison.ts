/** A published or independently computed figure beside Sunsheet's. */
export interface Comparison {
  readonly label: string;
  /** One value, or the range that the result should fall in. */
  readonly published: number | readonly [low: number, high: number];
  readonly computed: number;
  readonly unit?: string;
  /** Absolute, beyond the value or the range. Leave out for a figure that is reported and not held to a limit. */
  readonly tolerance?: number;
}

/** One table of docs/validation.md. Each test/validation/*.validation.ts exports a list of these as `sections`. */
export interface ValidationSection {
  readonly title: string;
  /** Whose figures these are, the conditions, and why the tolerance is what it is. Markdown. */
  readonly method: string;
  /** Too long for `npm test`. `npm run test:slow` runs it. */
  readonly slow?: boolean;
  readonly compare: () => readonly Comparison[];
  /** Part of a slow section, to the same limits, which `npm run test:slow` runs in its place. */
  readonly reduced?: () => readonly Comparison[];
}

/** How far the computed figure lies above (or, negative, below) the published value or range. */
export function gap({ published, computed }: Comparison): number {
  const [low, high] = typeof published === "number" ? [published, published] : published;
  return computed - Math.min(high, Math.max(low, computed));
}

export function holds(comparison: Comparison): boolean {
  return Math.abs(gap(comparison)) <= (comparison.tolerance ?? Infinity);
}

/** The comparison that comes nearest its limit, or goes furthest past it. It stands for the rest in a table. */
export function worstOf(comparisons: readonly Comparison[]): Comparison {
  const share = (comparison: Comparison): number => {
    const used = Math.abs(gap(comparison)) / (comparison.tolerance || 1);
    return Number.isNaN(used) ? Infinity : used;
  };
  return comparisons.reduce((worst, comparison) => (share(comparison) > share(worst) ? comparison : worst));
}

import { sum } from "./numerics";

/** The items that share a key, in the order in which each key first comes. Keys are compared by their JSON. */
export function groupsOf<Item>(items: readonly Item[], keyOf: (item: Item) => unknown): Item[][] {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const key = JSON.stringify(keyOf(item));
    const group = groups.get(key) ?? [];
    group.push(item);
    groups.set(key, group);
  }
  return [...groups.values()];
}

/** Undefined where the weights come to nothing. */
export function weightedMean<Item>(
  items: readonly Item[],
  valueOf: (item: Item) => number,
  weightOf: (item: Item) => number,
): number | undefined {
  const total = sum(items.map(weightOf));
  return total > 0 ? sum(items.map((item) => valueOf(item) * weightOf(item))) / total : undefined;
}

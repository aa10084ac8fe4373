import { groupsOf } from "../../core/groups";

// A table has a row for each part of the building while they fit, and then one for each group of like parts.

/** "South wall", or "South wall and 3 more". */
export function groupName(group: readonly { readonly name: string }[]): string {
  return group.length === 1 ? group[0].name : `${group[0].name} and ${group.length - 1} more`;
}

/** The parts one by one, or else by the first of `keys` that makes them fit. The last is taken if none does. */
export function fitted<Part>(parts: readonly Part[], room: number, ...keys: ((part: Part) => unknown)[]): Part[][] {
  let groups = parts.map((part) => [part]);
  for (const keyOf of keys) if (groups.length > room) groups = groupsOf(parts, keyOf);
  return groups;
}

/** Beyond this many rows a table is easier to read by kinds. */
export const MOST_UNMERGED = 30;

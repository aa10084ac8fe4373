import type { Worksheet } from "../description";
import type { Filler } from "../filler";

/** By worksheet id. */
const FILLERS: Readonly<Record<string, Filler>> = {};

export function fillerOf({ id }: Worksheet): Filler {
  if (!Object.hasOwn(FILLERS, id)) throw new Error(`The ${id} worksheet has no filler.`);
  return FILLERS[id];
}

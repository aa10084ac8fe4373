import { SIMULATION_FILLER } from "../annual-simulation/filling";
import type { Worksheet } from "../description";
import type { Filler } from "../filler";
import { PSHA_FILLER } from "../passive-solar/filling";

/** By worksheet id. */
const FILLERS: Readonly<Record<string, Filler>> = {
  psha: PSHA_FILLER,
  simulation: SIMULATION_FILLER,
};

export function fillerOf({ id }: Worksheet): Filler {
  if (!Object.hasOwn(FILLERS, id)) throw new Error(`The ${id} worksheet has no filler.`);
  return FILLERS[id];
}

import type { Cell } from "../../functions/boundary";
import { IS_FROM_EXAMPLE, isNear } from "../common/origin";
import type { Formula } from "../description";

// A construction in one cell, and a U-factor that may be typed in place of its own.

/** Two films and nothing between them, which delays no heat. */
const NO_LAYERS = "F01 F02";
/** Framing and the rounding of a published U come to less than this in most walls. */
const USUAL_SLACK = 0.25;
/** A U that was left from the example is no choice of the user's, so it is queried much sooner. */
const LEFTOVER_SLACK = 0.02;

export const layersOrNone = (construction: Formula): Formula => `IF(${construction}="","${NO_LAYERS}",${construction})`;

export const layersU = (construction: Formula): Formula =>
  `IF(${construction}="","",CONSTRUCTION.U(${construction},{units}))`;

export interface SpecifiedU {
  readonly typed: Formula;
  /** The construction's, or "" where there is none. */
  readonly own: Formula;
  readonly construction: Formula;
  /** In the sheet's units. A published example's pair is never queried. */
  readonly example?: { readonly u: number; readonly construction: Cell };
}

/** Whether the typed U cannot belong to the construction. */
export function contradiction({ typed, own, construction, example }: SpecifiedU): Formula {
  const isFar = `IF(N(${own})>0,ABS(${typed}/${own}-1)>${USUAL_SLACK},FALSE)`;
  if (!example) return `IF(N(${typed})>0,${isFar},FALSE)`;
  const isLeft = `IF(${IS_FROM_EXAMPLE},ABS(${typed}-N(${own}))>${LEFTOVER_SLACK}*${typed},${isFar})`;
  const asExample = `IF(${construction}="${String(example.construction)}",FALSE,${isLeft})`;
  return `IF(N(${typed})>0,IF(${isNear(typed, example.u)},${asExample},${isFar}),FALSE)`;
}

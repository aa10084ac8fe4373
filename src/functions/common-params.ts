import { USUAL_GROUND_REFLECTANCE } from "../core/physics/sun/clear-sky";
import { Q } from "../core/units";
import { fraction, number, optional, zeroMeant, type Cell, type Param } from "./boundary";

// What several families of functions read in the same way.

/** From the shore of the Dead Sea to above any mountain. */
export function siteElevation(description: string): Param<number> {
  return number(description, Q.elevation, { min: -500, max: 9000 });
}

export function efficiency(description: string): Param<number> {
  return number(description, Q.fraction, { above: 0, max: 1 });
}

export const groundReflectance = optional(zeroMeant(fraction("Ground reflectance")), USUAL_GROUND_REFLECTANCE);

/** Text that starts with a letter: a name or a header, and not a number with its unit. */
export function isWord(cell: Cell): cell is string {
  return typeof cell === "string" && /^\s*\p{L}/u.test(cell);
}

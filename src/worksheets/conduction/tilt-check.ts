import type { Formula } from "../description";

// The commonest way to get a roof wrong is to leave it with a wall's tilt.

function isNamed(kind: "Wall" | "Roof", construction: Formula): Formula {
  const tests = [kind, `1997 ${kind}`].map((start) => `(LEFT(${construction},${start.length})="${start}")`);
  return `(${tests.join("+")})`;
}

/** 1 where a catalogue roof is upright or a catalogue wall is flat, and otherwise 0. It takes cells or whole columns. */
export function wrongTilt(construction: Formula, tilt: Formula): Formula {
  return `(${isNamed("Roof", construction)}*(${tilt}=90)+${isNamed("Wall", construction)}*(${tilt}=0))`;
}

export const WRONG_TILT =
  "a roof's construction has a tilt of 90°, or a wall's a tilt of 0°. Correct the tilt or the construction.";

import type { Formula, Input } from "../description";

// Whether a sheet's inputs started as an example's, which decides whether it looks out for the example's leftovers.

const EXAMPLE = "the example";
export const OWN_FIGURES = "my own figures";

export const ORIGIN: Input = {
  kind: "input",
  id: "origin",
  label: "Inputs start from",
  choices: [EXAMPLE, OWN_FIGURES],
  optional: true,
  example: EXAMPLE,
  hint: 'Choose "my own figures" once you have checked every input. Until then, what is left of the example is warned of.',
};

export const IS_FROM_EXAMPLE: Formula = `{origin}="${EXAMPLE}"`;

export const UNCHANGED = "the example's";
export const CHANGED = "the example's, changed";

/** Says in words whose the sheet's subject is. `isSame` compares it with the example's. */
export function stateFormula(isSame: Formula): Formula {
  return `IF(${IS_FROM_EXAMPLE},IF(${isSame},"${UNCHANGED}","${CHANGED}"),"your own")`;
}

/** Whether a cell still holds an example's figure, which was rounded if it was converted. */
export function isNear(cell: Formula, value: number): Formula {
  return value === 0 ? `N(${cell})=0` : `ABS(N(${cell})/${Number(value.toPrecision(5))}-1)<0.001`;
}

export const POLEWARD_EXAMPLE =
  "the site is south of the equator, where the example's southerly facing looks away from the sun. A facing of 180° looks to the equator.";

import { InputError } from "../../core/errors";
import { changedConstruction } from "../../core/solar-systems/custom-design";
import type { SystemConstruction } from "../../core/solar-systems/design";
import { isSingleCell, labelled, type Param } from "../boundary";
import { CONSTRUCTION_FIELDS, constructionChanges, design } from "../passive-solar/design-param";

export interface NamedSystem {
  readonly name?: string;
  readonly construction: SystemConstruction;
}

const range = labelled("", { ...design.fields, ...CONSTRUCTION_FIELDS });

/** Whatever `design` takes, but only its construction matters, so a range needs no coefficients. */
export const system: Param<NamedSystem> = {
  ...design,
  description: 'A reference design, such as "DG-B1", or labels and values that describe your own system',
  read(grid, context) {
    if (isSingleCell(grid)) return design.read(grid, context);
    const values = range.read(grid, context);
    if (!values.design && !values.family) {
      throw new InputError(`${context.name} has no row for Family, or for a Design to start from. Add one.`);
    }
    return {
      name: "name" in values && typeof values.name === "string" ? values.name : undefined,
      construction: changedConstruction(values.design?.construction, constructionChanges(values)),
    };
  },
};

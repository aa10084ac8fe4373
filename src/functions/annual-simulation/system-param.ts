import { InputError } from "../../core/errors";
import { changedConstruction, refuseIdleFields } from "../../core/solar-systems/changed-construction";
import { refuseStrayUc } from "../../core/solar-systems/changed-design";
import { isStrayUc } from "../../core/solar-systems/custom-design";
import type { PassiveDesign, SystemConstruction } from "../../core/solar-systems/design";
import { isSingleCell, type Param } from "../boundary";
import { constructionChanges, design, designOf, designRange } from "../passive-solar/design-param";

export interface NamedSystem {
  readonly name?: string;
  readonly construction: SystemConstruction;
  /** Set where the system is a reference design, or is changed from one. */
  readonly design?: PassiveDesign;
}

/** Whatever `design` takes, but only its construction is simulated, so a range needs no coefficients. */
export const system: Param<NamedSystem> = {
  ...design,
  description: 'A reference design, such as "DG-B1", or labels and values that describe your own system',
  read(grid, context) {
    if (isSingleCell(grid)) {
      const named = design.read(grid, context);
      return { name: named.name, construction: named.construction, design: named };
    }
    const values = designRange.read(grid, context);
    if (values.design) {
      const changed = designOf(values);
      refuseStrayUc(changed);
      return { name: values.name, construction: changed.construction, design: changed };
    }
    if (!values.family) {
      throw new InputError(`${context.name} has no row for Family, or for a Design to start from. Add one.`);
    }
    const construction = changedConstruction(undefined, constructionChanges(values));
    // Beside coefficients, these rows are part of a whole design that other functions use.
    if (values.C === undefined) {
      refuseIdleFields(construction);
      refuseStrayUc({ construction, uc: values.Uc ?? 0, hasStrayUc: isStrayUc(values.Uc, construction) });
    }
    return { name: values.name, construction };
  },
};

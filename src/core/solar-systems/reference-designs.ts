import { lazy } from "../cache";
import { NotFoundError } from "../errors";
import { listed, nameKey, nearestNames, quoted } from "../names";
import { ip, Q } from "../units";
import { DIRECT_GAIN_COEFFICIENTS, WALL_COEFFICIENTS } from "./coefficient-table";
import { solarWallConductance } from "./conductance";
import type { Correlation, PassiveDesign } from "./design";
import { describeDifference } from "./design-differences";
import { referenceConstruction } from "./reference-constructions";

const RECALLED = "Coefficients of PSHA (Balcomb et al. 1984), model-recalled and not checked against print.";

function referenceDesign(name: string, correlation: Correlation, fitError: number): PassiveDesign {
  const construction = referenceConstruction(name);
  const uc = solarWallConductance(construction);
  return {
    name,
    reference: name,
    construction,
    correlation,
    uc,
    fitError,
    provenance: `${RECALLED} ${describeDifference(name)}`,
  };
}

/** The 94 Los Alamos designs: direct gain, Trombe walls, water walls, then sunspaces. */
export const referenceDesigns: () => readonly PassiveDesign[] = lazy(() => [
  ...Object.entries(DIRECT_GAIN_COEFFICIENTS).map(([name, [A, B, C, D, R, G, fitError]]) =>
    referenceDesign(name, { form: "direct gain", A, B, C, D, R, G: ip(G, Q.loadCollectorRatio) }, fitError),
  ),
  ...Object.entries(WALL_COEFFICIENTS).map(([name, [C, D, H, LCRs, fitError]]) =>
    referenceDesign(name, { form: "wall", C, D, H, LCRs: ip(LCRs, Q.loadCollectorRatio) }, fitError),
  ),
]);

const bySpelling = lazy(
  () => new Map(referenceDesigns().flatMap((each) => [each.name, nameKey(each.name)].map((key) => [key, each]))),
);

/** With its own construction and coefficients, under whatever name. */
export function isReferenceDesign({ reference, correlation, changedFrom }: PassiveDesign): boolean {
  return !changedFrom && reference !== undefined && findDesign(reference).correlation === correlation;
}

/** The reference design that "DG-B1", "dgb1" or "DG B1" names. `argument` is what a message calls the name. */
export function findDesign(name: string, argument = "design"): PassiveDesign {
  const found = bySpelling().get(name) ?? bySpelling().get(nameKey(name));
  if (found) return found;
  const nearest = nearestNames(
    name,
    referenceDesigns().map((each) => each.name),
  );
  throw new NotFoundError(
    `${argument} is ${quoted(name)}, which is not a reference design. The nearest are ${listed(nearest, "and")}. DESIGN.LIST shows all 94.`,
  );
}

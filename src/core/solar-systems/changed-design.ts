import { InputError } from "../errors";
import { listed } from "../names";
import { Q } from "../units";
import { anchorsOf, exactAnchor } from "./anchors";
import { withOptions, type SolarGainOptions } from "./aperture";
import { isSame } from "./changed-construction";
import { solarWallConductance } from "./conductance";
import type { Correlation, PassiveDesign, SystemConstruction } from "./design";
import { isReferenceDesign, referenceDesigns } from "./reference-designs";

/** "correlation of DG-B1, plus the simulated effect of the changes" */
export function describeBasis(design: PassiveDesign): string {
  const exact = exactAnchor(design);
  const anchors = exact ? [exact] : anchorsOf(design);
  const names = anchors.map(({ name, weight }) =>
    anchors.length > 1 ? `${name} (${Math.round(100 * weight)}%)` : name,
  );
  const isTilted = design.changedFrom && design.construction.tilt !== design.changedFrom.construction.tilt;
  return [
    `${names.length > 1 ? "correlations" : "correlation"} of ${listed(names, "and")}`,
    ...(isTilted ? ["with the loss of the tilted glass"] : []),
    ...(exact ? [] : ["plus the simulated effect of the changes"]),
  ].join(", ");
}

/** `start`, built as `construction`. Where that is another reference design, it is that design. */
export function changedDesign(start: PassiveDesign, construction: SystemConstruction): PassiveDesign {
  if (isSame(construction, start.construction)) return start;
  const origin = start.changedFrom ?? start;
  const candidates = isReferenceDesign(origin) ? referenceDesigns() : [origin];
  const same = candidates.find((each) => isSame(construction, each.construction));
  // A Uc that the user gave keeps its ratio to the computed one.
  const ownRatio = start.uc / solarWallConductance(start.construction);
  const conductance = { uc: ownRatio * solarWallConductance(construction), hasStrayUc: start.hasStrayUc };
  if (same) return { ...same, ...conductance };
  const name = origin.name.endsWith(", changed") ? origin.name : `${origin.name}, changed`;
  const changed = { ...origin, ...conductance, name, construction, changedFrom: origin };
  return { ...changed, provenance: `${origin.provenance} SSF is the ${describeBasis(changed)}.` };
}

/** The design that a system's options make of its own. */
export function asBuilt({ design, options }: { design: PassiveDesign; options?: SolarGainOptions }): PassiveDesign {
  return options ? changedDesign(design, withOptions(design.construction, options)) : design;
}

/** Savings follow the construction, so a Uc that contradicts it would be passed over. */
export function refuseStrayUc({
  uc,
  construction,
  hasStrayUc,
}: Pick<PassiveDesign, "uc" | "construction" | "hasStrayUc">): void {
  if (!hasStrayUc) return;
  const computed = solarWallConductance(construction);
  throw new InputError(
    (show) =>
      `Uc in design is ${show(uc, Q.uValue)}, but its construction has ${show(computed, Q.uValue)}, and Uc cannot change savings. Remove Uc and give Glazing U, Panes or Night insulation. If a fitted design was typed over, fit it again.`,
  );
}

/** For a calculation that has no location, and so cannot simulate. `instead` names a function that can. */
export function correlationAlone(design: PassiveDesign, instead: string): Correlation {
  refuseStrayUc(design);
  const exact = design.changedFrom ? exactAnchor(design) : design;
  if (exact) return exact.correlation;
  throw new InputError(
    `design is changed from ${design.changedFrom?.name ?? design.name}, and the effect of that must be simulated at a location, which this function lacks. Use ${instead}, or give the range that SSF.FIT makes of this design.`,
  );
}

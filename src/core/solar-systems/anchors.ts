import { oncePerOwner } from "../cache";
import type { Fraction } from "../units";
import { isSame } from "./changed-construction";
import { glassRatio, type Correlation, type PassiveDesign, type SystemConstruction } from "./design";
import { isReferenceDesign, referenceDesigns } from "./reference-designs";

/** A correlation that a design's savings are worked from, and the construction that it describes. */
export interface Anchor extends Pick<PassiveDesign, "name" | "construction" | "correlation"> {
  readonly weight: Fraction;
}

/** A way in which reference designs differ, on a scale along which savings change about evenly. */
type Scale = (construction: SystemConstruction) => number;

/** m²·K/W, of double glazing. */
const BEHIND_THE_INSULATION = 0.35;

const VENTS: Scale = ({ vented }) => Number(vented);
const COVER: readonly Scale[] = [
  ({ emittance }) => Math.sqrt(emittance),
  ({ nightInsulation }) => 1 / (BEHIND_THE_INSULATION + nightInsulation),
  ({ glazing }) => glazing.panes,
];
const STORAGE: readonly Scale[] = [
  ({ massRatio }) => Math.log(massRatio),
  ({ conductivity = 1 }) => Math.log(conductivity),
  ({ thickness }) => Math.log(thickness),
];

/** Narrows `designs` by each scale in turn, to those on either side of `wanted`. Past the last of them, that one stands alone. */
function bracket(designs: readonly PassiveDesign[], wanted: SystemConstruction, scales: readonly Scale[]): Anchor[] {
  if (designs.length === 1 || scales.length === 0) return [{ ...designs[0], weight: 1 }];
  const [scale, ...later] = scales;
  const values = designs.map(({ construction }) => scale(construction));
  const at = (value: number, share: Fraction): Anchor[] =>
    bracket(
      designs.filter((_, index) => values[index] === value),
      wanted,
      later,
    ).map((anchor) => ({ ...anchor, weight: share * anchor.weight }));
  const target = values.find((value) => isSame(scale(wanted), value, 1e-6)) ?? scale(wanted);
  const below = Math.max(...values.filter((value) => value <= target));
  const above = Math.min(...values.filter((value) => value >= target));
  if (below === above || above === Infinity) return at(below, 1);
  if (below === -Infinity) return at(above, 1);
  const towardsAbove = (target - below) / (above - below);
  return [...at(below, 1 - towardsAbove), ...at(above, towardsAbove)];
}

/**
 * Each correlation lies its own distance from the simulation, so worked from DG-B1 alone would not meet R-9, which
 * is DG-B3. A construction between two reference designs is therefore worked from both. A rated U or SHGC never moves it.
 */
function nearestReferences(start: PassiveDesign, wanted: SystemConstruction): Anchor[] {
  const kin = referenceDesigns().filter(
    ({ construction }) => construction.family === wanted.family && isSame(construction.sunspace, wanted.sunspace),
  );
  if (kin.length === 0) return [{ ...start, weight: 1 }];
  // The walls vary in storage under one cover, and in cover over one storage. This order keeps to the start's series.
  const { glazing, nightInsulation, emittance } = start.construction;
  const isStorageSeries = glazing.panes === 2 && nightInsulation === 0 && emittance === 0.9;
  return bracket(kin, wanted, isStorageSeries ? [VENTS, ...STORAGE, ...COVER] : [VENTS, ...COVER, ...STORAGE]);
}

/** G and LCRs are the glazing's loss for each unit of projected area, so they grow with the glass. */
function tilted(anchor: Anchor, { tilt }: SystemConstruction): Anchor {
  const construction = { ...anchor.construction, tilt };
  const growth = glassRatio(construction) / glassRatio(anchor.construction);
  const fit = anchor.correlation;
  const correlation: Correlation =
    fit.form === "wall" ? { ...fit, LCRs: fit.LCRs * growth } : { ...fit, G: fit.G * growth };
  return { ...anchor, construction, correlation };
}

/** The weights sum to 1. An unchanged design is its own anchor. */
export const anchorsOf = oncePerOwner((design: PassiveDesign): readonly Anchor[] => {
  const { changedFrom, construction } = design;
  if (!changedFrom) return [{ ...design, weight: 1 }];
  const anchors = isReferenceDesign(changedFrom)
    ? nearestReferences(changedFrom, construction)
    : [{ ...changedFrom, weight: 1 }];
  return anchors.map((anchor) => tilted(anchor, construction));
});

/** The anchor whose correlation describes the design as it stands. Without one, the changes must be simulated. */
export function exactAnchor(design: PassiveDesign): Anchor | undefined {
  return anchorsOf(design).find(({ construction }) => isSame(design.construction, construction));
}

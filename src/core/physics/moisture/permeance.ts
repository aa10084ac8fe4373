import { InputError } from "../../errors";
import { nameKey } from "../../names";
import { ip, Q, type Metres } from "../../units";

// From the Borst Engineering calculator instructions. Where those give a range, this is its lower, dry end.
// Its sprayed urethane has the permeability of open-cell foam. Closed-cell foam is the middle of installers' 1 to 1.5.

/** Perms, of the product as it is sold. */
const SHEETS = {
  "outside film": 1000,
  "inside film": 160,
  "building felt": 18.2,
  "house wrap": 58,
  Tyvek: 58,
  Typar: 14,
  "foil facing": 0.02,
  polyethylene: 0.06,
  "latex paint": 5,
  "oil paint": 1,
  "concrete block": 2.4,
  "wood lap siding": 35,
  "vinyl lap siding": 70,
} as const;

/** Perm·in. */
const SOLIDS = {
  brick: 3.2,
  concrete: 3.2,
  stucco: 4.8,
  cellulose: 75,
  "mineral fibre": 144,
  "expanded polystyrene": 2.7,
  "extruded polystyrene": 1.1,
  "open-cell sprayed urethane": 16,
  "closed-cell sprayed urethane": 1.25,
  // Open-cell.
  "sprayed urethane": 16,
  // Unfaced.
  polyisocyanurate: 3.6,
  "gypsum board": 40,
  hardwood: 1.4,
  softwood: 2.9,
  OSB: 0.75,
  plywood: 0.75,
} as const;

export type VapourMaterial = keyof typeof SHEETS | keyof typeof SOLIDS;
export const VAPOUR_MATERIALS = [...Object.keys(SHEETS), ...Object.keys(SOLIDS)] as VapourMaterial[];

const isSheet = (material: VapourMaterial): material is keyof typeof SHEETS => material in SHEETS;

/** kg/s·m²·Pa. A sheet, film or coat has one value, whatever its thickness. */
export function materialPermeance(material: VapourMaterial, thickness: Metres | undefined): number {
  if (isSheet(material)) return ip(SHEETS[material], Q.permeance);
  if (!thickness) throw new InputError(`The permeance of ${material} depends on its thickness. Give one above 0.`);
  return ip(SOLIDS[material], Q.permeability) / thickness;
}

export function retarderClass(permeance: number): string {
  // A limit typed in perms comes back from the conversion a rounding error away.
  const rank = [0.1, 1, 10].findIndex((limit) => permeance <= ip(limit, Q.permeance) * (1 + 1e-12));
  return rank < 0 ? "Permeable" : `Class ${"I".repeat(rank + 1)}`;
}

/** The tabulated material that a layer's name suggests. The first match counts. */
const BY_WORDS: readonly (readonly [RegExp, VapourMaterial])[] = [
  [/block/i, "concrete block"],
  [/concrete/i, "concrete"],
  [/brick/i, "brick"],
  [/stucco|EIFS/i, "stucco"],
  [/batt|wool|glass fib|fib(er|re) ?glass|mineral fib/i, "mineral fibre"],
  [/extruded|XPS|board insulation/i, "extruded polystyrene"],
  [/expanded|\bEPS/i, "expanded polystyrene"],
  [/polyiso/i, "polyisocyanurate"],
  [/gypsum|drywall|plasterboard/i, "gypsum board"],
  // The Handbook has 20 to 50 perm·in for it (model-recalled).
  [/fib(er|re)board/i, "gypsum board"],
  [/waferboard/i, "OSB"],
  [/plywood/i, "plywood"],
  [/wood siding/i, "wood lap siding"],
  [/^wood \d/i, "softwood"],
  // Still air lets vapour through about as the inside film does.
  [/air space/i, "inside film"],
];

/** For a layer that has only a name. Undefined where that suggests no material, or the layer lacks the thickness that it needs. */
export function likelyPermeance(
  name: string,
  thickness: Metres,
): { material: VapourMaterial; permeance: number; isByThickness: boolean } | undefined {
  const material =
    VAPOUR_MATERIALS.find((each) => nameKey(each) === nameKey(name)) ??
    BY_WORDS.find(([words]) => words.test(name))?.[1];
  if (!material || (!isSheet(material) && thickness === 0)) return undefined;
  return { material, permeance: materialPermeance(material, thickness), isByThickness: !isSheet(material) };
}

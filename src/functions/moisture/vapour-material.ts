import { InputError } from "../../core/errors";
import { listed, nameKey, quoted } from "../../core/names";
import { VAPOUR_MATERIALS, type VapourMaterial } from "../../core/physics/moisture/permeance";
import { choice, type Param } from "../boundary";

const OPEN_CELL = "open-cell sprayed urethane";
const CLOSED_CELL = "closed-cell sprayed urethane";

function foamNames(cells: string, meaning: VapourMaterial): Record<string, VapourMaterial> {
  const nouns = ["", "foam", "spray foam", "urethane", "polyurethane"];
  return Object.fromEntries(nouns.map((noun) => [`${cells} ${noun}`, meaning]));
}

const named = choice('The material. Plain "sprayed urethane" is open-cell', VAPOUR_MATERIALS, {
  XPS: "extruded polystyrene",
  EPS: "expanded polystyrene",
  fiberglass: "mineral fibre",
  "mineral fiber": "mineral fibre",
  drywall: "gypsum board",
  "unfaced polyisocyanurate": "polyisocyanurate",
  ocSPF: OPEN_CELL,
  ccSPF: CLOSED_CELL,
  ...foamNames("open-cell", OPEN_CELL),
  ...foamNames("closed-cell", CLOSED_CELL),
});

/** Everyday names for several materials whose permeances lie far apart. */
const AMBIGUOUS = new Map<string, readonly VapourMaterial[]>([
  ...["sprayfoam", "spf", "urethane", "polyurethane"].map((key) => [key, [OPEN_CELL, CLOSED_CELL]] as const),
  ["polystyrene", ["expanded polystyrene", "extruded polystyrene"]],
  ["paint", ["latex paint", "oil paint"]],
  ["wood", ["hardwood", "softwood", "plywood"]],
  ["siding", ["wood lap siding", "vinyl lap siding"]],
]);

export const vapourMaterial: Param<VapourMaterial> = {
  ...named,
  read(grid, context) {
    const text = String(grid[0][0]);
    const meanings = AMBIGUOUS.get(nameKey(text));
    if (!meanings) return named.read(grid, context);
    throw new InputError(
      `${context.name} is ${quoted(text)}, which may be ${listed(meanings.map(quoted))}. Say which.`,
    );
  },
};

import { InputError } from "../../core/errors";
import { steadyLayerOf } from "../../core/physics/conduction/layer-properties";
import type { VapourLayer } from "../../core/physics/moisture/glaser";
import { Q } from "../../core/units";
import { alsoCalled, orBlank, positive, refined, tableOf, type Param, type ValuesOf } from "../boundary";
import { LAYER_FIELDS } from "../conduction/layer-row";
import { requireFewLayers } from "../conduction/layer-text";

/** Any table of layers, with a column more. */
const FIELDS = {
  ...LAYER_FIELDS,
  resistance: { ...LAYER_FIELDS.resistance, description: "R-value; leave blank for a membrane" },
  permeance: alsoCalled(orBlank(positive("Vapour permeance of the whole layer", Q.permeance)), "M"),
  permeability: orBlank(positive("With a thickness, in place of the permeance", Q.permeability)),
};

/** In metres. A thicker layer with no resistance is an empty cell, not a membrane. */
const THICKEST_MEMBRANE = 0.01;

function vapourLayerOf(row: ValuesOf<typeof FIELDS>, where: string, index: number): VapourLayer {
  const { permeability } = row;
  if (row.permeance && permeability)
    throw new InputError(`${where} has both a permeance and a permeability. Keep one.`);
  const { thickness, resistance } = steadyLayerOf(row, where);
  if (!resistance && row.resistance === undefined && thickness && thickness > THICKEST_MEMBRANE) {
    throw new InputError(
      `${where} has no conductivity or resistance, and is too thick for a membrane. Give one of them.`,
    );
  }
  const permeance = row.permeance ?? (permeability && thickness && permeability / thickness);
  if (permeance) return { name: row.name ?? row.material ?? `Layer ${index + 1}`, resistance, permeance };
  throw new InputError(`${where} needs a permeance, or a permeability and a thickness. MOISTURE.PERMEANCE has some.`);
}

export const vapourLayers: Param<VapourLayer[]> = refined(
  tableOf("Layers from outside to inside, with both surface films", FIELDS),
  (rows, { name }) => {
    requireFewLayers(rows.length, name);
    const found = rows.map((row, index) => vapourLayerOf(row, `${name} row ${index + 1}`, index));
    if (found.some(({ resistance }) => resistance > 0)) return found;
    throw new InputError(`${name} has no thermal resistance. Add a Resistance column.`);
  },
);

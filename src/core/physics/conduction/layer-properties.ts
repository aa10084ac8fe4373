import { InputError } from "../../errors";
import { listed } from "../../names";
import { Q } from "../../units";
import { findMaterial, material } from "./catalogue";
import { masslessLayer, solidLayer, type Layer } from "./layer";

/** What is known of a layer. A catalogue `material` fills the blanks. */
export type LayerRow = Partial<Omit<Layer, "capacity">> & { readonly material?: string };

/** Tables print R to two decimals, beside properties that are rounded too. */
function isRoundedFrom(given: number, exact: number): boolean {
  return Math.abs(given - exact) <= 0.02 * exact + 0.005;
}

function fromProperties(row: LayerRow, where: string): Layer {
  const { thickness, conductivity, density, specificHeat, resistance, name = row.material } = row;
  if (resistance && !conductivity && !density && !specificHeat) return masslessLayer(resistance, name, thickness);
  const conducts = conductivity ?? (thickness && resistance && thickness / resistance);
  if (!thickness || !conducts || !density || !specificHeat) {
    const needed = Object.entries({ thickness, conductivity: conducts, density, "specific heat": specificHeat });
    const missing = needed.flatMap(([label, value]) => (value ? [] : [label]));
    throw new InputError(
      `${where} has no ${listed(missing)}. Give thickness, conductivity, density and specific heat, or a resistance alone.`,
    );
  }
  const layer = solidLayer({ thickness, conductivity: conducts, density, specificHeat }, name);
  if (!resistance || isRoundedFrom(resistance, layer.resistance)) return layer;
  throw new InputError(
    (show) =>
      `${where} has a resistance of ${show(resistance, Q.resistance)}, but its thickness and conductivity give ` +
      `${show(layer.resistance, Q.resistance)}. Leave the resistance blank.`,
  );
}

/** The catalogue entry that fills a row's blanks. A name beside the row's own figures is only a label. */
function entryFor(row: LayerRow, where: string): Layer | undefined {
  if (row.thickness && row.conductivity && row.density && row.specificHeat) return undefined;
  if (row.resistance ?? row.conductivity) return row.material ? findMaterial(row.material) : undefined;
  const named = row.material ?? row.name;
  return named ? material(named, where) : undefined;
}

function withCatalogue(row: LayerRow, where: string): LayerRow {
  const found = entryFor(row, where);
  if (!found) return row;
  const name = row.name ?? found.name;
  if (found.capacity === 0) return { ...row, name, resistance: row.resistance ?? found.resistance };
  return {
    name,
    thickness: row.thickness ?? found.thickness,
    conductivity: row.conductivity ?? (row.resistance ? undefined : found.conductivity),
    density: row.density ?? found.density,
    specificHeat: row.specificHeat ?? found.specificHeat,
    resistance: row.resistance,
  };
}

/** `where` names the row in a message. */
export function layerOf(row: LayerRow, where: string): Layer {
  return fromProperties(withCatalogue(row, where), where);
}

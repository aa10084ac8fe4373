import { InputError } from "../../errors";
import { listed } from "../../names";
import { Q, type M2KPerWatt } from "../../units";
import { findMaterial, material } from "./catalogue";
import { masslessLayer, solidLayer, type Layer } from "./layer";

/** What is known of a layer. A catalogue `material` fills the blanks. */
export type LayerRow = Partial<Omit<Layer, "capacity">> & { readonly material?: string };

/** Tables print R to two decimals, beside properties that are rounded too. */
function isRoundedFrom(given: number, exact: number): boolean {
  return Math.abs(given - exact) <= 0.02 * exact + 0.005;
}

function requireAgreement(given: M2KPerWatt | undefined, exact: M2KPerWatt, where: string): void {
  if (!given || isRoundedFrom(given, exact)) return;
  throw new InputError(
    (show) =>
      `${where} has a resistance of ${show(given, Q.resistance)}, but its thickness and conductivity give ` +
      `${show(exact, Q.resistance)}. Leave the resistance blank.`,
  );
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
  requireAgreement(resistance, layer.resistance, where);
  return layer;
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

/** For a steady calculation, which needs no mass. A row with no figures and no catalogue material is a membrane. */
export function steadyLayerOf(row: LayerRow, where: string): Pick<LayerRow, "thickness"> & Pick<Layer, "resistance"> {
  const isListed = row.material !== undefined && findMaterial(row.material) !== undefined;
  const { thickness, conductivity, resistance } = isListed ? withCatalogue(row, where) : row;
  if (!conductivity) return { thickness, resistance: resistance ?? 0 };
  if (!thickness) throw new InputError(`${where} has a conductivity but no thickness. Give one.`);
  requireAgreement(resistance, thickness / conductivity, where);
  return { thickness, resistance: thickness / conductivity };
}

import { InputError } from "../../core/errors";
import { listed } from "../../core/names";
import { findMaterial, material } from "../../core/physics/conduction/catalogue";
import { masslessLayer, solidLayer, type Layer } from "../../core/physics/conduction/layer";
import { Q } from "../../core/units";
import { alsoCalled, number, orBlank, text, type ValuesOf } from "../boundary";

/** The limits take in vacuum panels, copper and lead, and catch millimetres or kilojoules given in the wrong unit. */
export const LAYER_BOUNDS = {
  thickness: { above: 0, max: 3 },
  conductivity: { min: 0.001, max: 500 },
  density: { above: 0, max: 23_000 },
  specificHeat: { min: 100, max: 20_000 },
  resistance: { above: 0, max: 50 },
} as const;

/** In the order of a row with no header. */
export const LAYER_PROPERTIES = {
  thickness: alsoCalled(orBlank(number("Thickness", Q.thickness, LAYER_BOUNDS.thickness)), "L"),
  conductivity: alsoCalled(
    orBlank(number("Thermal conductivity", Q.conductivity, LAYER_BOUNDS.conductivity)),
    ...["k", "λ", "lambda", "thermal conductivity"],
  ),
  density: alsoCalled(orBlank(number("Density", Q.density, LAYER_BOUNDS.density)), "ρ", "rho"),
  specificHeat: alsoCalled(
    orBlank(number("Specific heat", Q.specificHeat, LAYER_BOUNDS.specificHeat)),
    ...["cp", "specific heat capacity"],
  ),
  resistance: alsoCalled(
    orBlank(number("Resistance of a layer with no mass", Q.resistance, LAYER_BOUNDS.resistance)),
    ...["R", "R-value", "thermal resistance"],
  ),
};

export const LAYER_FIELDS = {
  material: alsoCalled(orBlank(text("A catalogue code or name; it fills the properties left blank")), "code", "id"),
  name: alsoCalled(orBlank(text("Your own name for the layer")), "layer", "description"),
  ...LAYER_PROPERTIES,
};

export type LayerRow = Partial<ValuesOf<typeof LAYER_FIELDS>>;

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

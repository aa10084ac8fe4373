import {
  EMPTY_BUILDING,
  errorOf,
  rowKey,
  type Building,
  type Construction,
  type ConstructionRow,
  type LayerRow,
} from "../../core/building";
import { Constructions } from "../../core/building/resolve/constructions";
import { Review } from "../../core/building/resolve/row";
import { construction, constructions, findMaterial } from "../../core/physics/conduction/catalogue";
import type { Layer } from "../../core/physics/conduction/layer";
import type { UnitSystem } from "../../core/units";

/** A row of the Layers table, while it is edited. */
export interface Draft extends Omit<LayerRow, "construction"> {
  /** Follows the layer when it moves. */
  readonly key: number;
}

/** A construction, while it is edited. */
export interface Assembly extends Omit<ConstructionRow, "layers" | "name"> {
  readonly name: string;
  readonly drafts: readonly Draft[];
}

export const OWN_SOLID = "Own material";
export const OWN_RESISTANCE = "Own resistance";
export const PROPERTIES = ["thickness", "conductivity", "density", "specificHeat", "resistance"] as const;
export type Property = (typeof PROPERTIES)[number];

let lastKey = 0;

/** `choice` is a material's name, or one of the two kinds of own layer, which start from `like`. */
export function draftOf(choice: string, like?: Layer, key = ++lastKey): Draft {
  if (choice === OWN_RESISTANCE)
    return { key, material: choice, resistance: like?.resistance ?? findMaterial("F04")?.resistance };
  if (choice !== OWN_SOLID) return { key, material: choice };
  const { thickness, conductivity, density, specificHeat } = (like?.capacity ? like : findMaterial("Brick")) ?? {};
  return { key, material: choice, thickness, conductivity, density, specificHeat };
}

/** A layer that was written in one cell, as a row: by its name alone where the catalogue gives the same. */
function draftLike(layer: Layer): Draft {
  const found = findMaterial(layer.name);
  if (found && PROPERTIES.every((property) => found[property] === layer[property])) return draftOf(found.name);
  const own = draftOf(layer.capacity ? OWN_SOLID : OWN_RESISTANCE, layer);
  return { ...own, material: layer.name || own.material, thickness: layer.thickness || undefined };
}

export function handbookAssembly(name: string): Assembly {
  return { name: `My ${name.toLowerCase()}`, drafts: construction(name).layers.map(draftLike) };
}

export const isLayerOf =
  (name: string) =>
  ({ construction: owner = "" }: LayerRow): boolean =>
    rowKey(owner) === rowKey(name);

/** One of the building's constructions. One that has only an R-value has no layers yet. */
export function writtenAssembly(
  { constructions: rows, layers: layerRows }: Building,
  name: string,
): Assembly | undefined {
  const row = rows.find((each) => rowKey(each.name ?? "") === rowKey(name));
  if (!row) return undefined;
  const { layers, ...stated } = row;
  const drafts = layers?.map(draftLike) ?? layerRows.filter(isLayerOf(name)).map((layer) => ({ ...layer, key: 0 }));
  // The same keys each time, so that a field keeps the keyboard when the sheet is read again.
  return { ...stated, name: row.name ?? name, drafts: drafts.map((draft, index) => ({ ...draft, key: -1 - index })) };
}

export function layerRowsOf({ name, drafts }: Assembly): LayerRow[] {
  return drafts.map(({ material, thickness, conductivity, density, specificHeat, resistance, permeance, framed }) => ({
    construction: name,
    material,
    thickness,
    conductivity,
    density,
    specificHeat,
    resistance,
    permeance,
    framed,
  }));
}

/** `building`, with this construction in place of any of its name. */
export function withAssembly(building: Building, assembly: Assembly): Building {
  const { name, uValue, rValue, framing, framingConductivity } = assembly;
  return {
    ...building,
    constructions: [
      { name, uValue, rValue, framing, framingConductivity },
      ...building.constructions.filter((each) => rowKey(each.name ?? "") !== rowKey(name)),
    ],
    layers: [...layerRowsOf(assembly), ...building.layers.filter((layer) => !isLayerOf(name)(layer))],
  };
}

/** As the building would have it, with what is queried or assumed of it. Throws InputError. */
export function resolveAssembly(assembly: Assembly, units: UnitSystem): { resolved: Construction; remarks: string[] } {
  const review = new Review(withAssembly({ ...EMPTY_BUILDING, project: { units } }, assembly));
  const [resolved] = new Constructions(review).all;
  const error = errorOf(review.problems);
  if (error) throw error;
  const { layers, framing } = resolved.origin.taken;
  const remarks = [
    ...review.problems.map(({ message }) => message),
    ...(layers ? [`A missing surface film is added, ${layers.from}.`] : []),
    ...(framing ? [`The framing is taken to pass ${framing.value}, ${framing.from}.`] : []),
  ];
  return { resolved, remarks };
}

/** The Handbook construction that the drafts still are, if any. */
export function handbookName(drafts: readonly Draft[]): string | undefined {
  if (drafts.some((draft) => PROPERTIES.some((property) => draft[property] !== undefined))) return undefined;
  const chosen = drafts.map(({ material }) => material).join();
  return constructions().find(({ layers }) => layers.map(({ name }) => name).join() === chosen)?.name;
}

import { construction, constructions, findMaterial } from "../../core/physics/conduction/catalogue";
import { requireFilms, type Layer } from "../../core/physics/conduction/layer";
import type { UnitSystem } from "../../core/units";
import { LAYER_PROPERTIES } from "../../functions/conduction/layer-row";
import { layerOf, type LayerRow } from "../../core/physics/conduction/layer-properties";
import { layersAsText } from "../../functions/conduction/layer-text";
import { inUnits } from "../../worksheets/building/building";
import { MOST_SHEET_LAYERS } from "../../worksheets/conduction/construction";
import type { Contents } from "../worksheets/requests";

/** A layer as the editor holds it: a catalogue material with any changes, or the user's own figures. */
export interface Draft extends LayerRow {
  /** Follows the layer when it moves. */
  readonly key: number;
}

export const OWN_SOLID = "Own material";
export const OWN_RESISTANCE = "Own resistance";
const SPARE_ROWS = 2;

let lastKey = 0;

/** `choice` is a material's name, or one of the two kinds of own layer, which start from `like`. */
export function draftOf(choice: string, like?: Layer, key = ++lastKey): Draft {
  if (choice === OWN_RESISTANCE) return { key, name: choice, resistance: like?.resistance };
  if (choice !== OWN_SOLID) return { key, material: choice };
  const solid = like?.capacity ? like : findMaterial("Brick");
  const { thickness, conductivity, density, specificHeat } = solid ?? {};
  return { key, name: choice, thickness, conductivity, density, specificHeat };
}

export function draftsOf(constructionName: string): Draft[] {
  return construction(constructionName).layers.map(({ name }) => draftOf(name));
}

/** Throws InputError where the drafts are not yet a whole wall. */
export function layersOf(drafts: readonly Draft[]): Layer[] {
  const layers = drafts.map((draft, index) => layerOf(draft, `Layer ${index + 1}`));
  requireFilms(layers, "This construction");
  return layers;
}

/** The Handbook construction that the drafts still are, if any. */
export function handbookName(drafts: readonly Draft[]): string | undefined {
  if (drafts.some((draft) => draft.thickness ?? draft.resistance)) return undefined;
  const chosen = drafts.map(({ material }) => material).join();
  return constructions().find(({ layers }) => layers.map(({ name }) => name).join() === chosen)?.name;
}

export function constructionContents(drafts: readonly Draft[], units: UnitSystem): Contents {
  const figures = Object.entries(LAYER_PROPERTIES).map(([key, { quantity }]) => [
    key,
    drafts.map((draft) =>
      quantity ? inUnits(draft[key as keyof typeof LAYER_PROPERTIES] ?? null, quantity, units) : null,
    ),
  ]);
  return {
    counts: { layers: Math.min(MOST_SHEET_LAYERS, drafts.length + SPARE_ROWS) },
    values: {
      material: drafts.map(({ material }) => material ?? null),
      name: drafts.map(({ name }) => name ?? null),
      ...Object.fromEntries(figures),
    },
  };
}

/** The example's own U is cleared, and a ceiling's film makes the surface a flat roof. */
export function solAirValues(drafts: readonly Draft[], units: UnitSystem): Contents["values"] {
  const isRoof = findMaterial(drafts.at(-1)?.material ?? "")?.code === "F03";
  return {
    construction: handbookName(drafts) ?? layersAsText(layersOf(drafts), units),
    ownU: null,
    tilt: isRoof ? 0 : 90,
  };
}

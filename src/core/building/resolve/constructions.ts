import { quoted } from "../../names";
import { indexOfMax, sum } from "../../numerics";
import { constructions, findConstruction, material } from "../../physics/conduction/catalogue";
import { parallelPathResistance } from "../../physics/conduction/framing";
import { totalResistance, uValue, type Layer } from "../../physics/conduction/layer";
import { layerOf } from "../../physics/conduction/layer-properties";
import { Q, type M2KPerWatt, type WattsPerM2K } from "../../units";
import { rowKey } from "../fields";
import { catalogueOrigin } from "../origin";
import type { Construction, ConstructionLayer } from "../resolved";
import { byName, notAmong, type Review, type Row } from "./row";

/** A stated U-value may differ from its layers' by this share before it is queried. */
const U_TOLERANCE = 0.1;
/** R-1.4. Anything more that has no mass, at the face of a construction, is insulation unless it is called a film. */
const GREATEST_UNNAMED_FILM: M2KPerWatt = 0.25;

function isFilm({ capacity, thickness, resistance, name }: Layer): boolean {
  return (
    capacity === 0 && (/film/i.test(name) || (name === "" && thickness === 0 && resistance <= GREATEST_UNNAMED_FILM))
  );
}

function withFilms(row: Row<"constructions">, layers: readonly ConstructionLayer[]): readonly ConstructionLayer[] {
  const outside = isFilm(layers[0]) ? [] : [material("F01")];
  const inside = layers.length > 1 && isFilm(layers[layers.length - 1]) ? [] : [material("F02")];
  if (outside.length + inside.length === 0) return layers;
  row.note("layers", { value: "surface films are added", from: "as the Handbook has them on a wall", isAssumed: true });
  return [...outside, ...layers, ...inside];
}

function layersOfRows(rows: readonly Row<"layers">[]): ConstructionLayer[] | undefined {
  const layers = rows.flatMap((row) => {
    const { material: named, permeance } = row.written;
    const layer = row.attempt(named === undefined ? undefined : "material", () => layerOf(row.written, "It"));
    if (!layer) return [];
    const properties = {
      thickness: Q.thickness,
      conductivity: Q.conductivity,
      density: Q.density,
      specificHeat: Q.specificHeat,
      resistance: Q.resistance,
    };
    for (const [key, quantity] of Object.entries(properties) as [keyof typeof properties, typeof Q.thickness][]) {
      if (layer[key] > 0) row.derived(key, layer[key], quantity, "from the material or the row's other figures");
    }
    return [permeance === undefined ? layer : { ...layer, permeance }];
  });
  return layers.length === rows.length && rows.length > 0 ? layers : undefined;
}

/** `layers` are those that the user gave, which match `rows` where there are any. */
function framedLayers(row: Row<"constructions">, layers: readonly Layer[], rows: readonly Row<"layers">[]): Layer[] {
  const marked = layers.filter((_, index) => rows[index]?.written.framed);
  if (marked.length > 0) return marked;
  const index = indexOfMax(layers.map(({ resistance }, at) => (rows[at]?.written.framed === false ? 0 : resistance)));
  const value = `through ${layers[index].name || `layer ${index + 1}`}`;
  row.note("framing", { value, from: "the layer that resists most", isAssumed: true });
  return [layers[index]];
}

function framingOf(
  row: Row<"constructions">,
  framed: readonly Layer[],
  all: readonly Layer[],
): Construction["framing"] {
  if (framed.some(({ thickness }) => thickness === 0)) {
    row.error(
      "framing",
      "The framed layer has no thickness, which the framing needs. Give it one in the Layers table.",
    );
    return undefined;
  }
  const conductivity = row.usual(
    "framingConductivity",
    material("SWD").conductivity,
    Q.conductivity,
    "that of softwood",
  );
  const between = totalResistance(all);
  const through = between + sum(framed.map(({ thickness, resistance }) => thickness / conductivity - resistance));
  const layers = framed.map((layer) => all.indexOf(layer));
  return { share: row.written.framing ?? 0, between, through, conductivity, layers };
}

/** Only their resistance changes. The heat that studs store is small beside that of the boards. */
function averaged(layers: readonly Layer[], framed: readonly Layer[], u: WattsPerM2K): Layer[] {
  const scale = 1 + (1 / u - totalResistance(layers)) / totalResistance(framed);
  return layers.map((layer) =>
    framed.includes(layer)
      ? {
          ...layer,
          name: `${layer.name} with framing`.trim(),
          conductivity: layer.conductivity / scale,
          resistance: layer.resistance * scale,
        }
      : layer,
  );
}

function statedU(row: Row<"constructions">): WattsPerM2K | undefined {
  const { uValue: u, rValue: r } = row.written;
  if (u !== undefined && r !== undefined) row.error("rValue", "It has both a U-value and an R-value. Keep one.");
  if (r !== undefined) return row.derived("uValue", 1 / r, Q.uValue, "1 / R", ...row.own("rValue"));
  if (u !== undefined) row.derived("rValue", 1 / u, Q.resistance, "1 / U", ...row.own("uValue"));
  return u;
}

function traceLayers(row: Row<"constructions">, rows: readonly Row<"layers">[]): void {
  for (const layer of rows) {
    row.restsOn(
      "layers",
      ...layer.own("material", "thickness", "conductivity", "density", "specificHeat", "resistance"),
    );
    row.restsOn("framing", ...layer.own("framed"));
  }
}

/** Those of a layer's fields that its resistance rests on. */
function resistanceSources(layer: Row<"layers">, isFramed: boolean): ReturnType<Row<"layers">["own"]> {
  if (layer.written.resistance === undefined) return layer.own("material", "thickness", "conductivity");
  return isFramed ? layer.own("resistance", "thickness") : layer.own("resistance");
}

function resolveConstruction(row: Row<"constructions">, rows: readonly Row<"layers">[]): Construction {
  const { name, origin, written, review } = row;
  if (written.layers && rows.length > 0)
    row.error("layers", "It has layers both here and in the Layers table. Keep one.");
  const known = { name, origin, layerRows: rows.map((layer) => ({ origin: layer.origin })) };
  // Copies, so that a material that comes twice is told from itself.
  const given = written.layers?.map((layer) => ({ ...layer })) ?? layersOfRows(rows);
  const stated = statedU(row);
  if (!given) {
    if (rows.length === 0 && stated === undefined)
      row.error("uValue", "It has no U-value, R-value or layers. Give one of them.");
    if (rows.length === 0) row.warnOfStray(["framing", "framingConductivity"], "a construction with no layers");
    return { ...known, uValue: stated ?? 1 };
  }
  traceLayers(row, rows);
  const layers = withFilms(row, given);
  const framed = written.framing ? framedLayers(row, given, rows) : [];
  if (!written.framing && rows.some((layer) => layer.written.framed)) {
    row.warn(
      "framing",
      "A layer is marked as framed, but Framing is blank or 0, so there is none. Give its share of the area.",
    );
  }
  const framing = framed.length > 0 ? framingOf(row, framed, layers) : undefined;
  const worked = framing
    ? 1 / parallelPathResistance(framing.between, framing.through, framing.share, 0)
    : uValue(layers);
  const averagedLayers = framing ? averaged(layers, framed, worked) : layers;
  if (stated === undefined) {
    const fromLayers = rows.flatMap((layer, index) => resistanceSources(layer, framed.includes(given[index])));
    const fromFraming = framing ? row.own("framing", "framingConductivity") : [];
    row.derived(
      "uValue",
      worked,
      Q.uValue,
      "from its layers",
      ...(written.layers ? row.own("layers") : fromLayers),
      ...fromFraming,
    );
    row.derived("rValue", 1 / worked, Q.resistance, "from its layers", ...row.own("uValue"));
    return { ...known, uValue: worked, layers, averagedLayers, framing };
  }
  if (Math.abs(stated - worked) > U_TOLERANCE * worked) {
    row.warn(
      written.uValue === undefined ? "rValue" : "uValue",
      `Its U-value is ${review.show(stated, Q.uValue)}, but its layers give ${review.show(worked, Q.uValue)}. The stated value is used.`,
    );
  }
  return { ...known, uValue: stated, layers, averagedLayers };
}

/** One of the Handbook's walls and roofs. */
export function catalogueConstruction(name: string): Construction | undefined {
  const found = findConstruction(name);
  if (!found) return undefined;
  const { layers } = found;
  return {
    name: found.name,
    origin: catalogueOrigin("constructions", found.name),
    uValue: uValue(layers),
    layers,
    averagedLayers: layers,
    layerRows: [],
  };
}

/** The building's constructions, which grow by those of the catalogue as surfaces name them. */
export class Constructions {
  readonly #byKey = new Map<string, Construction>();

  constructor(review: Review) {
    const rows = review.rows("constructions");
    const named = byName(rows);
    const layers = new Map(rows.map((row) => [row, [] as Row<"layers">[]]));
    for (const layer of review.rows("layers")) {
      const owner = layer.required("construction", "", "Name the construction that the layer is part of.");
      const row = named.get(rowKey(owner));
      if (row) layers.get(row)?.push(layer);
      else if (owner)
        layer.error(
          "construction",
          `The Constructions table has no row ${quoted(owner)}. Add one, or correct the name.`,
        );
    }
    for (const [row, own] of layers) {
      row.required("name", "", "Surfaces choose a construction by its name.");
      const resolved = resolveConstruction(row, own);
      if (!this.#byKey.has(rowKey(row.name))) this.#byKey.set(rowKey(row.name), resolved);
    }
  }

  get all(): Construction[] {
    return [...this.#byKey.values()];
  }

  /** Undefined where the surface names none, or one that does not exist, which is its error. */
  of(surface: Row<"surfaces">): Construction | undefined {
    const name = surface.written.construction;
    if (name === undefined) return undefined;
    const found = this.#byKey.get(rowKey(name)) ?? catalogueConstruction(name);
    if (!found) {
      const names = [...this.all, ...constructions()].map((each) => each.name);
      surface.error("construction", notAmong("construction", name, names));
      return undefined;
    }
    if (!this.#byKey.has(rowKey(found.name))) this.#byKey.set(rowKey(found.name), found);
    return found;
  }
}

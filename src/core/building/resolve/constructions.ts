import { quoted } from "../../names";
import { constructions, findConstruction } from "../../physics/conduction/catalogue";
import { parallelPathResistance } from "../../physics/conduction/framing";
import { uValue } from "../../physics/conduction/layer";
import { Q, type WattsPerM2K } from "../../units";
import { rowKey } from "../fields";
import { catalogueOrigin } from "../origin";
import type { Construction } from "../resolved";
import { averaged, framedLayers, framingOf } from "./framing";
import { layersOfRows, withFilms } from "./layers";
import { byName, type Review, type Row } from "./row";

/** A stated U-value may differ from its layers' by this share before it is queried. */
const U_TOLERANCE = 0.1;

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
  const layerRows = layers.map((layer) => known.layerRows[given.indexOf(layer)]);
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
    const fromLayers = rows.flatMap((layer, index) =>
      framed.includes(given[index]) ? layer.own("resistance", "thickness") : layer.own("resistance"),
    );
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
    return { ...known, uValue: worked, layers, layerRows, averagedLayers, framing };
  }
  if (Math.abs(stated - worked) > U_TOLERANCE * worked) {
    row.warn(
      written.uValue === undefined ? "rValue" : "uValue",
      `Its U-value is ${review.show(stated, Q.uValue)}, but its layers give ${review.show(worked, Q.uValue)}. The stated value is used.`,
    );
  }
  return { ...known, uValue: stated, layers, layerRows, averagedLayers };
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
      surface.unknown("construction", "construction", () => [...this.all, ...constructions()].map((each) => each.name));
      return undefined;
    }
    if (!this.#byKey.has(rowKey(found.name))) this.#byKey.set(rowKey(found.name), found);
    return found;
  }
}

import { InputError } from "../../core/errors";
import { quoted } from "../../core/names";
import { construction, findConstruction, findMaterial, isNumberedName } from "../../core/physics/conduction/catalogue";
import type { Layer } from "../../core/physics/conduction/layer";
import { fromCore, Q, type Quantity, type UnitSystem } from "../../core/units";
import { fieldLabel, readOrDefault, type Cell, type ReadContext } from "../boundary";
import { LAYER_PROPERTIES } from "./layer-row";
import { layerOf, type LayerRow } from "../../core/physics/conduction/layer-properties";

// A construction in one cell: "Wall 11", "F01 M15@150mm R=10 G01 F02" or "v1 SI: R=0.04; 0.2/1.8/2400/1000; R=0.13".

const FORMAT_VERSION = 1;
const MOST_LAYERS = 50;

/** Thickness, conductivity, density, specific heat and resistance, in that order. */
export function readProperties(cells: readonly Cell[], { name, units }: ReadContext): LayerRow {
  return Object.fromEntries(
    Object.entries(LAYER_PROPERTIES).map(([key, field], index) => [
      key,
      readOrDefault(field, [[cells[index] ?? null]], { units, name: `${fieldLabel(key)} in ${name}` }),
    ]),
  );
}

function readItem(item: string, context: ReadContext): LayerRow {
  const resistance = /^R\s?=(.+)$/i.exec(item);
  if (resistance) return readProperties([null, null, null, null, resistance[1]], context);
  if (/^[\d.,-]/.test(item)) {
    const figures = item.split("/");
    if (figures.length === 4) return readProperties(figures, context);
    throw new InputError(
      `${context.name} is ${quoted(item)}. Write a resistance as R=0.13, or thickness/conductivity/density/specific heat.`,
    );
  }
  const [material, ...thickness] = item.split("@");
  return { ...readProperties([thickness.join("@")], context), material };
}

function splitItems(text: string): string[] {
  const tight = text
    .replace(/\s+/g, " ")
    .replace(/ ?([@=/]) ?/g, "$1")
    .trim();
  const separator = [";", ","].find((mark) => tight.includes(mark));
  const isOneName = !separator && findMaterial(tight.split("@")[0]) && !/@\S+ (?!(mm|cm|m|in|ft)$)/.test(tight);
  const items = isOneName ? [tight] : tight.split(separator ?? / (?!(?:mm|cm|m|in|ft)\b)/);
  return items.map((item) => item.trim()).filter(Boolean);
}

export function requireFewLayers(count: number, name: string): void {
  if (count > MOST_LAYERS) throw new InputError(`${name} has ${count} layers. The limit is ${MOST_LAYERS}.`);
}

/** Whether a cell holds a whole construction, and not just one layer of a list. */
export function isWholeConstruction(cell: Cell): boolean {
  return typeof cell === "string" && (findConstruction(cell) !== undefined || splitItems(cell).length > 2);
}

export function layersFromText(text: string, context: ReadContext): readonly Layer[] {
  if (isNumberedName(text)) return construction(text, context.name).layers;
  const [prefix = "", version = FORMAT_VERSION, system] = /^\s*(?:v(\d+) )?(IP|SI):/i.exec(text) ?? [];
  if (Number(version) !== FORMAT_VERSION) {
    throw new InputError(`${context.name} is in format ${version}. This Sunsheet reads format ${FORMAT_VERSION}.`);
  }
  const units = (system?.toUpperCase() as UnitSystem | undefined) ?? context.units;
  const items = splitItems(text.slice(prefix.length));
  requireFewLayers(items.length, context.name);
  return items.map((item, index) => {
    const name = items.length > 1 ? `${context.name} layer ${index + 1}` : context.name;
    return layerOf(readItem(item, { name, units }), name);
  });
}

function asItem(layer: Layer, units: UnitSystem, digits: number): string {
  const figure = (value: number, kind: Quantity): number => Number(fromCore(value, kind[units]).toPrecision(digits));
  const listed = findMaterial(layer.name);
  const isListed = (key: keyof Layer): boolean => listed?.[key] === layer[key];
  if (layer.capacity === 0) {
    return listed && isListed("capacity") && isListed("resistance")
      ? listed.code
      : `R=${figure(layer.resistance, Q.resistance)}`;
  }
  const thickness = figure(layer.thickness, Q.thickness);
  if (listed && isListed("conductivity") && isListed("density") && isListed("specificHeat")) {
    return isListed("thickness") ? listed.code : `${listed.code}@${thickness}`;
  }
  const others = [
    figure(layer.conductivity, Q.conductivity),
    figure(layer.density, Q.density),
    figure(layer.specificHeat, Q.specificHeat),
  ];
  return [thickness, ...others].join("/");
}

/** Text that carries its own units, and that `layersFromText` reads back. Catalogue materials keep their codes. */
export function layersAsText(layers: readonly Layer[], units: UnitSystem, digits = 10): string {
  return `v${FORMAT_VERSION} ${units}: ${layers.map((layer) => asItem(layer, units, digits)).join("; ")}`;
}

import { InputError } from "../../errors";
import { sum } from "../../numerics";
import { equation } from "../../trace";
import { Q, type M2KPerWatt, type Metres, type WattsPerM2K } from "../../units";
import { INSIDE_FILM, OUTSIDE_FILM } from "./films";

/** In m, W/m·K, kg/m³ and J/kg·K. */
export interface Solid {
  readonly thickness: Metres;
  readonly conductivity: number;
  readonly density: number;
  readonly specificHeat: number;
}

/** One layer of a construction. Lists of them run outside to inside. A film or an air space has only a resistance. */
export interface Layer extends Solid {
  readonly name: string;
  readonly resistance: M2KPerWatt;
  /** J/m²·K */
  readonly capacity: number;
}

export function solidLayer({ thickness, conductivity, density, specificHeat }: Solid, name = ""): Layer {
  const [resistance, capacity] = [thickness / conductivity, thickness * density * specificHeat];
  return { name, thickness, conductivity, density, specificHeat, resistance, capacity };
}

export function masslessLayer(resistance: M2KPerWatt, name = "", thickness: Metres = 0): Layer {
  return { name, thickness, conductivity: 0, density: 0, specificHeat: 0, resistance, capacity: 0 };
}

const inSeries = equation(
  {
    symbol: "R",
    formula: "Σ Ri, where Ri = thickness / conductivity",
    quantity: Q.resistance,
    inputs: { Ri: Q.resistance },
    source: "Resistances in series, films included",
  },
  (resistances: readonly M2KPerWatt[]): M2KPerWatt => sum(resistances),
);

const conductanceOf = equation(
  { symbol: "U", formula: "1 / R", quantity: Q.uValue, inputs: { R: Q.resistance }, source: "Definition of U" },
  (resistance: M2KPerWatt): WattsPerM2K => 1 / resistance,
);

export function totalResistance(layers: readonly Layer[]): M2KPerWatt {
  return inSeries(layers.map((layer) => layer.resistance));
}

export function uValue(layers: readonly Layer[]): WattsPerM2K {
  return conductanceOf(totalResistance(layers));
}

/** kg/m² */
export function massPerArea(layers: readonly Layer[]): number {
  return sum(layers.map((layer) => layer.thickness * layer.density));
}

/** J/m²·K */
export function heatCapacity(layers: readonly Layer[]): number {
  return sum(layers.map((layer) => layer.capacity));
}

/** Still air under a bright foil, with heat flowing down, comes to about 0.8 m²·K/W. No film resists more. */
export const GREATEST_FILM: M2KPerWatt = 0.85;

function isFilm(layer: Layer): boolean {
  return layer.capacity === 0 && layer.resistance <= GREATEST_FILM;
}

/** Air-to-air factors mean nothing without both surface films. `name` is what the message calls the layers. */
export function requireFilms(layers: readonly Layer[], name = "layers"): void {
  const outside = !isFilm(layers[0]);
  if (!outside && layers.length > 1 && isFilm(layers[layers.length - 1])) return;
  const [side, place, usual, codes] = outside
    ? ["outside", "first", OUTSIDE_FILM, "F01"]
    : ["inside", "last", INSIDE_FILM, "F02 for a wall, F03 for a roof"];
  throw new InputError(
    (show) =>
      `${name} has no ${side} surface film. The ${place} layer must be a resistance with no mass, ` +
      `such as ${show(usual, Q.resistance)} (${codes}).`,
  );
}

/** Neighbours of one material as one layer, so that nothing can depend on how a user divided it. */
export function joinedLayers(layers: readonly Layer[]): Layer[] {
  const storage = ({ capacity, resistance }: Layer): number => capacity / resistance;
  const joined: Layer[] = [];
  for (const layer of layers) {
    const last = joined.at(-1);
    if (!last || Math.abs(storage(last) - storage(layer)) > 1e-9 * storage(layer)) joined.push(layer);
    else {
      joined[joined.length - 1] = {
        ...last,
        thickness: last.thickness + layer.thickness,
        resistance: last.resistance + layer.resistance,
        capacity: last.capacity + layer.capacity,
      };
    }
  }
  return joined;
}

/** The layers from surface to surface. */
export function withoutFilms(layers: readonly Layer[]): readonly Layer[] {
  return layers.slice(isFilm(layers[0]) ? 1 : 0, isFilm(layers[layers.length - 1]) ? -1 : undefined);
}

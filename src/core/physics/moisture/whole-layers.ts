// Glaser's method finds water only at the planes that it is given. Here layers are sliced first, as ISO 13788 asks.
import { sum, times } from "../../numerics";
import { untraced } from "../../trace";
import { ip, Q } from "../../units";
import { GREATEST_FILM } from "../conduction/layer";
import { moistureYear, vapourProfile, type MoistAir, type MoistureMonth, type Plane, type VapourLayer } from "./glaser";

/** No slice has more than this share of the temperature difference. */
const THICKEST_SLICE = 0.01;
/** Still air passes 120 perms through an inch. */
const LEAST_FILM_PERMEANCE = ip(100, Q.permeance);

/** Water does not gather in a surface film, only on the face beside it. */
function isFilm(layers: readonly VapourLayer[], index: number): boolean {
  const { resistance, permeance } = layers[index];
  const isOutermost = index === 0 || index === layers.length - 1;
  return isOutermost && resistance <= GREATEST_FILM && permeance >= LEAST_FILM_PERMEANCE;
}

/** The slices, and which of their planes is each plane of the layers. */
function sliced(layers: readonly VapourLayer[]): { slices: VapourLayer[]; faces: number[] } {
  const thickest = THICKEST_SLICE * sum(layers.map(({ resistance }) => resistance));
  const slices: VapourLayer[] = [];
  const faces = [0];
  for (const [index, { name, resistance, permeance }] of layers.entries()) {
    const count = isFilm(layers, index) || resistance === 0 ? 1 : Math.ceil(resistance / thickest);
    slices.push(...times(count, () => ({ name, resistance: resistance / count, permeance: permeance * count })));
    faces.push(slices.length);
  }
  return { slices, faces };
}

/** For each face, the sum over the planes between it and the face before. */
function betweenFaces(values: readonly number[], faces: readonly number[]): number[] {
  return faces.map((face, index) => (index === 0 ? 0 : sum(values.slice(faces[index - 1] + 1, face))));
}

export interface WholeLayerPlane extends Plane {
  /** kg/m²·s that condenses within the layer outside this plane, besides `condensation` on the plane itself. */
  readonly within: number;
}

/** As `vapourProfile`, however the construction is divided into layers. */
export function wholeLayerProfile(
  layers: readonly VapourLayer[],
  outdoor: MoistAir,
  indoor: MoistAir,
): WholeLayerPlane[] {
  const { slices, faces } = sliced(layers);
  const rates = untraced(() => vapourProfile(slices, outdoor, indoor)).map(({ condensation }) => condensation);
  const within = betweenFaces(rates, faces);
  // Where the faces tell the whole story, they make the shorter working.
  if (sum(within) === 0) return vapourProfile(layers, outdoor, indoor).map((plane) => ({ ...plane, within: 0 }));
  const planes = vapourProfile(slices, outdoor, indoor);
  return faces.map((face, index) => ({ ...planes[face], within: within[index] }));
}

export interface WholeLayerMonth extends MoistureMonth {
  /** kg/m² within the layer outside each plane, besides what is `held` on the plane itself. */
  readonly within: readonly number[];
}

/** As `moistureYear`, however the construction is divided into layers. */
export function wholeLayerYear(
  layers: readonly VapourLayer[],
  outdoor: readonly MoistAir[],
  indoor: readonly MoistAir[],
): WholeLayerMonth[] {
  const { slices, faces } = sliced(layers);
  return moistureYear(slices, outdoor, indoor).map(({ change, held }) => ({
    change,
    held: faces.map((face) => held[face]),
    within: betweenFaces(held, faces),
  }));
}

import { asinDeg, sinDeg } from "../../numerics";
import type { Fraction, WattsPerM2 } from "../../units";
import { airMass, extraterrestrialIrradiance } from "./clear-sky";
import { skyView, type Orientation } from "./position";
import { cosIncidenceAt, normalOf, type SunTrack } from "./sky-track";

/** Each series has 8,760 values. Index 0 is 00:00 to 01:00 on 1 January, in standard time. */
export interface HourlySun {
  /** Global horizontal irradiance, W/m². */
  readonly global: Float64Array;
  readonly directNormal: Float64Array;
  /** Diffuse horizontal irradiance. */
  readonly diffuse: Float64Array;
}

export const SKY_MODELS = ["isotropic", "Perez"] as const;
export type SkyModel = (typeof SKY_MODELS)[number];

/** Irradiance on a surface in each hour of the year, W/m². The total is the sum of the four. */
interface SurfaceSun {
  readonly beam: Float64Array;
  /** Diffuse light from round the sun, which glass and shades treat as beam. Zero under an isotropic sky. */
  readonly circumsolar: Float64Array;
  readonly sky: Float64Array;
  readonly ground: Float64Array;
}

/** Perez et al. 1990, table 6: each clearness bin's upper edge, then F11, F12, F13, F21, F22 and F23. */
const PEREZ_BINS = [
  [1.065, -0.008, 0.588, -0.062, -0.06, 0.072, -0.022],
  [1.23, 0.13, 0.683, -0.151, -0.019, 0.066, -0.029],
  [1.5, 0.33, 0.487, -0.221, 0.055, -0.064, -0.026],
  [1.95, 0.568, 0.187, -0.295, 0.109, -0.152, -0.014],
  [2.8, 0.873, -0.392, -0.362, 0.226, -0.462, 0.001],
  [4.5, 1.132, -1.237, -0.412, 0.288, -0.823, 0.056],
  [6.2, 1.06, -1.6, -0.359, 0.264, -1.127, 0.131],
  [Infinity, 0.678, -0.327, -0.25, 0.156, -1.377, 0.251],
] as const;
const LOWEST_PEREZ_SUN = sinDeg(5);

/** How much of the diffuse light comes from round the sun (F1) and from the horizon (F2). */
function perezBrightening(
  diffuse: WattsPerM2,
  directNormal: WattsPerM2,
  sinAltitude: number,
  day: number,
): [circumsolar: number, horizon: number] {
  const zenith = Math.acos(Math.min(1, sinAltitude));
  const lowSun = 1.041 * zenith ** 3;
  const clearness = (1 + directNormal / diffuse + lowSun) / (1 + lowSun);
  const brightness = (diffuse * airMass(asinDeg(sinAltitude))) / extraterrestrialIrradiance(day);
  const [, f11, f12, f13, f21, f22, f23] = PEREZ_BINS.find(([edge]) => clearness < edge) ?? PEREZ_BINS[7];
  return [Math.max(0, f11 + f12 * brightness + f13 * zenith), f21 + f22 * brightness + f23 * zenith];
}

/** An hour in which the sun rises or sets keeps its beam, even where the sun is down at the middle of it. */
export function hourlySurfaceSun(
  { global, directNormal, diffuse }: HourlySun,
  track: SunTrack,
  surface: Orientation,
  groundReflectance: Fraction,
  model: SkyModel = "isotropic",
): SurfaceSun {
  const [beam, circumsolar, sky, ground] = [0, 1, 2, 3].map(() => new Float64Array(global.length));
  const normal = normalOf(surface);
  const [view, sinTilt] = [skyView(surface.tilt), sinDeg(surface.tilt)];
  for (let hour = 0; hour < global.length; hour++) {
    const facing = Math.max(0, cosIncidenceAt(track, hour, normal));
    beam[hour] = directNormal[hour] * facing;
    ground[hour] = global[hour] * groundReflectance * (1 - view);
    sky[hour] = diffuse[hour] * view;
    if (model === "isotropic" || diffuse[hour] <= 0 || track.up[hour] <= 0) continue;
    const [f1, f2] = perezBrightening(diffuse[hour], directNormal[hour], track.up[hour], Math.floor(hour / 24) + 1);
    const fromSun = (f1 * facing) / Math.max(LOWEST_PEREZ_SUN, track.up[hour]);
    const total = Math.max(0, (1 - f1) * view + fromSun + f2 * sinTilt);
    circumsolar[hour] = diffuse[hour] * Math.min(fromSun, total);
    sky[hour] = diffuse[hour] * total - circumsolar[hour];
  }
  return { beam, circumsolar, sky, ground };
}

import { cosDeg, sinDeg } from "../../numerics";
import type { Degrees, Fraction, WattsPerM2 } from "../../units";
import { cosIncidence, skyView, type Orientation, type SunPosition } from "./position";

/** The Handbook's model since 2009. */
export interface OpticalDepthSky {
  readonly model: "optical depth";
  readonly beamDepth: number;
  readonly diffuseDepth: number;
  /** The year of the Handbook that the depths come from. They were fitted with its air-mass exponents. */
  readonly edition: number;
  readonly extraterrestrial: WattsPerM2;
}

/** The Handbook's model until 2005. */
export interface AbcSky {
  readonly model: "abc";
  readonly a: WattsPerM2;
  readonly b: number;
  readonly c: number;
  readonly clearness: number;
}

export type ClearSky = OpticalDepthSky | AbcSky;

/** The sun and a cloudless sky at one moment. */
export interface SkyMoment {
  readonly sun: SunPosition;
  readonly beamNormal: WattsPerM2;
  readonly diffuseHorizontal: WattsPerM2;
}

export interface SurfaceIrradiance {
  readonly beam: WattsPerM2;
  readonly sky: WattsPerM2;
  readonly ground: WattsPerM2;
}

export const USUAL_GROUND_REFLECTANCE: Fraction = 0.2;

/** Normal to the sun's rays, above the atmosphere. ASHRAE 2009, ch. 14. */
export function extraterrestrialIrradiance(day: number): WattsPerM2 {
  return 1367 * (1 + 0.033 * cosDeg((360 * (day - 3)) / 365));
}

/** Kasten and Young's relative air mass, for a sun above the horizon. */
export function airMass(altitude: Degrees): number {
  return 1 / (sinDeg(altitude) + 0.50572 * (6.07995 + altitude) ** -1.6364);
}

/** The 2013 Handbook refitted the exponents, and later editions keep them. */
export function airMassExponents({ beamDepth: b, diffuseDepth: d, edition }: OpticalDepthSky): [number, number] {
  return edition < 2013
    ? [1.219 - 0.043 * b - 0.151 * d - 0.204 * b * d, 0.202 + 0.852 * b - 0.007 * d - 0.357 * b * d]
    : [1.454 - 0.406 * b - 0.268 * d + 0.021 * b * d, 0.507 + 0.205 * b - 0.08 * d - 0.19 * b * d];
}

export function clearSkyAt(sky: ClearSky, sun: SunPosition): SkyMoment {
  if (sun.altitude <= 0) return { sun, beamNormal: 0, diffuseHorizontal: 0 };
  if (sky.model === "abc") {
    const beamNormal = sky.clearness * sky.a * Math.exp(-sky.b / sinDeg(sun.altitude));
    return { sun, beamNormal, diffuseHorizontal: sky.c * beamNormal };
  }
  const mass = airMass(sun.altitude);
  const [beamExponent, diffuseExponent] = airMassExponents(sky);
  return {
    sun,
    beamNormal: sky.extraterrestrial * Math.exp(-sky.beamDepth * mass ** beamExponent),
    diffuseHorizontal: sky.extraterrestrial * Math.exp(-sky.diffuseDepth * mass ** diffuseExponent),
  };
}

/** Sky diffuse on a surface over that on the ground. Threlkeld's Y is that ratio for a wall that faces the same way. */
function skyRatio(model: ClearSky["model"], sun: SunPosition, { tilt, azimuth }: Orientation): number {
  if (model === "abc" && tilt !== 90) return skyView(tilt);
  const cosine = cosDeg(sun.altitude) * cosDeg(sun.azimuth - azimuth);
  const y = 0.55 + 0.437 * cosine + 0.313 * cosine ** 2;
  if (model === "abc") return cosine > -0.2 ? y : 0.45;
  return Math.max(0.45, y) * sinDeg(tilt) + Math.max(0, cosDeg(tilt));
}

export function clearSkyOnSurface(
  model: ClearSky["model"],
  { sun, beamNormal, diffuseHorizontal }: SkyMoment,
  surface: Orientation,
  groundReflectance: Fraction,
): SurfaceIrradiance {
  if (sun.altitude <= 0) return { beam: 0, sky: 0, ground: 0 };
  const onGround = beamNormal * sinDeg(sun.altitude) + diffuseHorizontal;
  return {
    beam: beamNormal * Math.max(0, cosIncidence(sun, surface)),
    sky: diffuseHorizontal * skyRatio(model, sun, surface),
    ground: (onGround * groundReflectance * (1 - cosDeg(surface.tilt))) / 2,
  };
}

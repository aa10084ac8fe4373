import { asinDeg, atan2Deg, cosDeg, RADIANS_PER_DEGREE, sinDeg, tanDeg, wrapDegrees } from "../../numerics";
import type { Degrees, Hours } from "../../units";
import { DAYS_IN_YEAR, HOURS_IN_YEAR } from "../../year";
import { eastOfMeridian, type Orientation, type Place, type SunPosition } from "./position";

/** A unit vector. Its dot product with a surface's normal is the cosine of incidence. */
export interface Direction {
  readonly up: number;
  readonly south: number;
  readonly west: number;
}

/** The direction of the sun, as refraction shows it, in each of a year's 8,760 hours. */
export type SunTrack = { readonly [Axis in keyof Direction]: Float64Array };

/** A typical year has no date, so it takes that of 2002, which lies midway between leap years. Days from J2000.0. */
const NEW_YEAR = 730.5;
/** Below this the sun has set, and refraction is left out. */
const LOWEST_REFRACTED = sinDeg(-0.83);

/**
 * The Astronomical Almanac's low-precision formulas (Michalsky 1988). Measured radiation needs them: Cooper's
 * declination is over a degree out in autumn.
 */
function almanac(daysFromEpoch: number): { declination: Degrees; equationOfTime: Degrees } {
  const meanLongitude = 280.46 + 0.9856474 * daysFromEpoch;
  const anomaly = 357.528 + 0.9856003 * daysFromEpoch;
  const longitude = meanLongitude + 1.915 * sinDeg(anomaly) + 0.02 * sinDeg(2 * anomaly);
  const obliquity = 23.439;
  const rightAscension = atan2Deg(cosDeg(obliquity) * sinDeg(longitude), cosDeg(longitude));
  return {
    declination: asinDeg(sinDeg(obliquity) * sinDeg(longitude)),
    equationOfTime: wrapDegrees(meanLongitude - rightAscension),
  };
}

/** Sæmundsson's formula, in radians. */
function refraction(altitude: Degrees): number {
  return (RADIANS_PER_DEGREE * 1.02) / (60 * tanDeg(altitude + 10.3 / (altitude + 5.11)));
}

/** The sun at the middle of each hour of standard time, or `offset` later. */
export function sunTrack(place: Place, offset: Hours = 0): SunTrack {
  const [up, south, west] = [0, 1, 2].map(() => new Float64Array(HOURS_IN_YEAR));
  const [sinLatitude, cosLatitude] = [sinDeg(place.latitude), cosDeg(place.latitude)];
  const east = eastOfMeridian(place);
  for (let day = 0; day < DAYS_IN_YEAR; day++) {
    const { declination, equationOfTime } = almanac(NEW_YEAR + day + 0.5 - place.longitude / 360);
    const [sinDeclination, cosDeclination] = [sinDeg(declination), cosDeg(declination)];
    for (let hour = 0, i = 24 * day; hour < 24; hour++, i++) {
      const angle = (15 * (hour - 11.5 + offset) + east + equationOfTime) * RADIANS_PER_DEGREE;
      const alongMeridian = cosDeclination * Math.cos(angle);
      const height = cosLatitude * alongMeridian + sinLatitude * sinDeclination;
      const level = Math.sqrt(Math.max(0, 1 - height * height));
      const lift = height > LOWEST_REFRACTED && height < 0.99 ? refraction(asinDeg(height)) : 0;
      up[i] = height + lift * level - (lift * lift * height) / 2;
      const narrowing = lift === 0 ? 1 : Math.sqrt(1 - up[i] * up[i]) / level;
      south[i] = narrowing * (sinLatitude * alongMeridian - cosLatitude * sinDeclination);
      west[i] = narrowing * cosDeclination * Math.sin(angle);
    }
  }
  return { up, south, west };
}

export function normalOf({ tilt, azimuth }: Orientation): Direction {
  return { up: cosDeg(tilt), south: sinDeg(tilt) * cosDeg(azimuth), west: sinDeg(tilt) * sinDeg(azimuth) };
}

/** Negative when the sun is behind the surface. */
export function cosIncidenceAt(track: SunTrack, hour: number, normal: Direction): number {
  return track.up[hour] * normal.up + track.south[hour] * normal.south + track.west[hour] * normal.west;
}

/** The vector need not have unit length. */
export function positionOf({ up, south, west }: Direction): SunPosition {
  return { altitude: atan2Deg(up, Math.hypot(south, west)), azimuth: atan2Deg(west, south) };
}

export function sunAt({ up, south, west }: SunTrack, hour: number): SunPosition {
  return positionOf({ up: up[hour], south: south[hour], west: west[hour] });
}

import { InputError } from "../../errors";
import { asinDeg, atan2Deg, cosDeg, interpolate, RADIANS_PER_DEGREE, sinDeg, wrapDegrees } from "../../numerics";
import type { Degrees, Fraction } from "../../units";
import { sunPosition, type Orientation, type SunPosition } from "../sun/position";

/** The skyline of hills, trees and buildings. It runs straight from each point to the next, right round the compass. */
export interface Horizon {
  /** Rising, with one point repeated beyond each of -180 and 180 so that the skyline closes. */
  readonly azimuths: readonly Degrees[];
  readonly altitudes: readonly Degrees[];
}

/** One point gives a level skyline. Two points at one azimuth, in the order east to west, give a vertical edge. */
export function horizonThrough(points: readonly SunPosition[]): Horizon {
  if (points.length === 0) throw new InputError("A horizon needs at least one point.");
  const sorted = points
    .map(({ azimuth, altitude }) => ({ azimuth: wrapDegrees(azimuth), altitude }))
    .sort((a, b) => a.azimuth - b.azimuth);
  const [first, last] = [sorted[0], sorted[sorted.length - 1]];
  const closed = [{ ...last, azimuth: last.azimuth - 360 }, ...sorted, { ...first, azimuth: first.azimuth + 360 }];
  return { azimuths: closed.map(({ azimuth }) => azimuth), altitudes: closed.map(({ altitude }) => altitude) };
}

export function horizonAltitude({ azimuths, altitudes }: Horizon, azimuth: Degrees): Degrees {
  return interpolate(azimuths, altitudes, wrapDegrees(azimuth));
}

export function clearsHorizon(horizon: Horizon, sun: SunPosition): boolean {
  return sun.altitude > horizonAltitude(horizon, sun.azimuth);
}

/** Hour angles from the middle of an hour to the middles of its sixths. */
const THROUGH_AN_HOUR: readonly Degrees[] = [-6.25, -3.75, -1.25, 1.25, 3.75, 6.25];

/** Of the daylight in the hour around a sun position, the share in which the sun stands above the skyline. */
export function shareOfHourClear(horizon: Horizon, sun: SunPosition, latitude: Degrees): Fraction {
  const [up, south] = [sinDeg(sun.altitude), cosDeg(sun.altitude) * cosDeg(sun.azimuth)];
  const declination = asinDeg(up * sinDeg(latitude) - south * cosDeg(latitude));
  const middle = atan2Deg(cosDeg(sun.altitude) * sinDeg(sun.azimuth), up * cosDeg(latitude) + south * sinDeg(latitude));
  const path = THROUGH_AN_HOUR.map((offset) => sunPosition(latitude, declination, middle + offset));
  const risen = path.filter(({ altitude }) => altitude > 0);
  if (risen.length === 0) return Number(clearsHorizon(horizon, sun));
  return risen.filter((position) => clearsHorizon(horizon, position)).length / risen.length;
}

/** The part of a surface's view that is sky hidden behind the skyline. A wall in the open sees 0.5 of sky. */
export function hiddenSkyView(horizon: Horizon, surface: Orientation): Fraction {
  let hidden = 0;
  for (let azimuth = -179.5; azimuth < 180; azimuth++) {
    // In this direction, cos(incidence) = level · cos(altitude) + upward · sin(altitude).
    const [level, upward] = [sinDeg(surface.tilt) * cosDeg(azimuth - surface.azimuth), cosDeg(surface.tilt)];
    if (level <= 0 && upward <= 0) continue;
    const low = level < 0 ? atan2Deg(-level, upward) : 0;
    const high = Math.min(horizonAltitude(horizon, azimuth), upward < 0 ? atan2Deg(level, -upward) : 90);
    const seenUpTo = (altitude: Degrees): number =>
      (level * (altitude * RADIANS_PER_DEGREE + sinDeg(2 * altitude) / 2) + upward * sinDeg(altitude) ** 2) / 2;
    if (high > low) hidden += seenUpTo(high) - seenUpTo(low);
  }
  return (hidden * RADIANS_PER_DEGREE) / Math.PI;
}

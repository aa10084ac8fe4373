import { acosDeg, asinDeg, atan2Deg, cosDeg, sinDeg, tanDeg, wrapDegrees } from "../../numerics";
import type { Degrees, Fraction, Hours } from "../../units";

export interface Place {
  readonly latitude: Degrees;
  /** Positive east. */
  readonly longitude: Degrees;
  /** Standard time less UTC. */
  readonly timeZone: Hours;
}

/** Every azimuth is from south, positive west, in both hemispheres. */
export interface SunPosition {
  readonly altitude: Degrees;
  readonly azimuth: Degrees;
}

export interface Orientation {
  /** 0 faces up, 90 is a wall. */
  readonly tilt: Degrees;
  readonly azimuth: Degrees;
}

/** Cooper's formula, which PSHA and the Handbook's design days use. `day` is 1 on 1 January. */
export function declination(day: number): Degrees {
  return 23.45 * sinDeg((360 * (284 + day)) / 365);
}

/** In minutes. Spencer's series, as the Handbook uses it. */
export function equationOfTime(day: number): number {
  const b = (360 * (day - 1)) / 365;
  return 2.2918 * (0.0075 + 0.1868 * cosDeg(b) - 3.2077 * sinDeg(b) - 1.4615 * cosDeg(2 * b) - 4.089 * sinDeg(2 * b));
}

/** How far a place lies east of its time zone's meridian. */
export function eastOfMeridian({ longitude, timeZone }: Pick<Place, "longitude" | "timeZone">): Degrees {
  return wrapDegrees(longitude - 15 * timeZone);
}

/** Apparent solar time at a standard time. ASHRAE 2009, ch. 18. */
export function solarTime(place: Place, day: number, standardTime: Hours): Hours {
  return standardTime + equationOfTime(day) / 60 + eastOfMeridian(place) / 15;
}

export function hourAngle(solarHour: Hours): Degrees {
  return 15 * (solarHour - 12);
}

/** The azimuth is an arctangent, so it holds at the zenith and the poles. */
export function sunPosition(latitude: Degrees, sunDeclination: Degrees, sunHourAngle: Degrees): SunPosition {
  const alongMeridian = cosDeg(sunDeclination) * cosDeg(sunHourAngle);
  const up = cosDeg(latitude) * alongMeridian + sinDeg(latitude) * sinDeg(sunDeclination);
  const south = sinDeg(latitude) * alongMeridian - cosDeg(latitude) * sinDeg(sunDeclination);
  const west = cosDeg(sunDeclination) * sinDeg(sunHourAngle);
  return { altitude: asinDeg(up), azimuth: atan2Deg(west, south) };
}

/** When the sun's centre meets the horizon: 0 through polar night, 180 through polar day. */
export function sunsetHourAngle(latitude: Degrees, sunDeclination: Degrees): Degrees {
  return acosDeg(-tanDeg(latitude) * tanDeg(sunDeclination));
}

/** Negative when the sun is behind the surface. */
export function cosIncidence(sun: SunPosition, surface: Orientation): number {
  const facing = cosDeg(sun.altitude) * cosDeg(sun.azimuth - surface.azimuth);
  return facing * sinDeg(surface.tilt) + sinDeg(sun.altitude) * cosDeg(surface.tilt);
}

/** The sun's altitude as a section through the wall shows it; over 90 when the sun is behind the wall. */
export function profileAngle(sun: SunPosition, wallAzimuth: Degrees): Degrees {
  return atan2Deg(sinDeg(sun.altitude), cosDeg(sun.altitude) * cosDeg(sun.azimuth - wallAzimuth));
}

export function equatorAzimuth(latitude: Degrees): Degrees {
  return latitude < 0 ? 180 : 0;
}

/** The share of an even sky that a surface sees. The rest of its view is ground. */
export function skyView(tilt: Degrees): Fraction {
  return (1 + cosDeg(tilt)) / 2;
}

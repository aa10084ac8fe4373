import { InputError } from "../errors";
import { eastOfMeridian } from "../physics/sun/position";
import { Q, type Degrees, type Hours } from "../units";
import type { Site } from "./types";

/** From the shore of the Dead Sea to above any building. */
export const SITE_BOUNDS = {
  latitude: { min: -90, max: 90 },
  longitude: { min: -180, max: 180 },
  timeZone: { min: -12, max: 14 },
  elevation: { min: -500, max: 7000 },
} as const;

/** Western China keeps a clock three hours ahead of its sun. */
const FARTHEST_FROM_ZONE: Hours = 3.5;
/** Polar stations keep the clock of whoever supplies them. */
const POLAR: Degrees = 66;

/** "43.13°N, 89.33°W" */
export function positionName({ latitude, longitude }: Pick<Site, "latitude" | "longitude">): string {
  const degrees = (angle: Degrees, sides: string): string =>
    `${Math.abs(angle).toFixed(2)}°${sides[Number(angle < 0)]}`;
  return `${degrees(latitude, "NS")}, ${degrees(longitude, "EW")}`;
}

export function zoneOfLongitude(longitude: Degrees): Hours {
  return Math.round(longitude / 15) + 0;
}

export function isFarFromZone(longitude: Degrees, timeZone: Hours): boolean {
  return Math.abs(eastOfMeridian({ longitude, timeZone })) > 15 * FARTHEST_FROM_ZONE;
}

export function checkSite(site: Site): Site {
  const kinds = { latitude: Q.angle, longitude: Q.angle, timeZone: Q.hours, elevation: Q.elevation };
  for (const key of ["latitude", "longitude", "timeZone", "elevation"] as const) {
    const { min, max } = SITE_BOUNDS[key];
    if (typeof site[key] === "number" && site[key] >= min && site[key] <= max) continue;
    throw new InputError(
      (show) =>
        `The site's ${key === "timeZone" ? "time zone" : key} is ${show(Number(site[key]), kinds[key])}. ` +
        `It must be from ${show(min, kinds[key])} to ${show(max, kinds[key])}.`,
    );
  }
  if (Math.abs(site.latitude) < POLAR && isFarFromZone(site.longitude, site.timeZone)) {
    throw new InputError(
      `The site's longitude, ${site.longitude}°, does not go with its time zone, ${site.timeZone} h. Both are ` +
        `positive east of Greenwich, and that longitude is near zone ${zoneOfLongitude(site.longitude)}.`,
    );
  }
  return site;
}

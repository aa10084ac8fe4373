import type { Degrees, Hours } from "../../units";
import { declination, solarTime, sunsetHourAngle, type Place } from "./position";

/** When the sun's centre meets the horizon: in standard time with a `clock`, otherwise in solar time. */
export function daylight(
  latitude: Degrees,
  day: number,
  clock?: Pick<Place, "longitude" | "timeZone">,
): { sunrise: Hours; sunset: Hours } {
  const noon = 12 - (clock ? solarTime({ latitude, ...clock }, day, 0) : 0);
  const half = sunsetHourAngle(latitude, declination(day)) / 15;
  return { sunrise: noon - half, sunset: noon + half };
}

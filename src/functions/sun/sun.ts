import { InputError } from "../../core/errors";
import { acosDeg } from "../../core/numerics";
import { daylight } from "../../core/physics/sun/daylight";
import { cosIncidence, declination, equationOfTime, hourAngle, profileAngle } from "../../core/physics/sun/position";
import { solarTime, sunPosition } from "../../core/physics/sun/position";
import { Q } from "../../core/units";
import { azimuth, defineFunction, latitude, longitude, number, optional, returns, tilt } from "../boundary";
import { timeZone } from "../climate/design-site-param";
import { azimuthAtSite } from "../orientation";
import { ATLANTA_EXAMPLE, HANDBOOK } from "../published-inputs";
import { date } from "./date-param";

const SOURCE = `${HANDBOOK}, ch. 14 and 18`;

export const sunAltitude = number("The sun's altitude", Q.angle, { min: -90, max: 90 });
export const sunAzimuth = azimuth("The sun's azimuth, from south, positive west");
export const surfaceTilt = tilt("The surface's tilt: 0 for a flat roof, 90 for a wall");
export const facing = azimuth('The way the surface faces: from south, positive west, or a compass point such as "SW"');
export const facingAtSite = azimuthAtSite(facing.description);

const DECLINATION = defineFunction({
  name: "SUN.DECLINATION",
  summary: "The sun's declination on a date, in degrees north of the equator.",
  notes: "Cooper's formula, which the Handbook's design days use. It can be 1.4° from the true figure in autumn.",
  params: { date },
  result: returns.scalar("Declination", Q.angle),
  source: SOURCE,
  examples: [{ args: ["Jul 21"], result: 20.4, tolerance: 0.05, basis: ATLANTA_EXAMPLE }],
  run: (given) => declination(given.date),
});

const TIME_EQUATION = defineFunction({
  name: "SUN.TIMEEQUATION",
  summary: "The equation of time on a date: the minutes by which a sundial runs ahead of mean time.",
  params: { date },
  result: returns.scalar("Equation of time, in minutes"),
  source: SOURCE,
  examples: [{ args: ["Jul 21"], result: -6.4, tolerance: 0.05, basis: ATLANTA_EXAMPLE }],
  run: (given) => equationOfTime(given.date),
});

const SOLAR_TIME = defineFunction({
  name: "SUN.SOLARTIME",
  summary: "Apparent solar time, in hours, at a standard time.",
  notes:
    "Give hours, so 14.5 for half past two; multiply an Excel time by 24. Take an hour off daylight saving time. Near midnight the result may fall below 0 or pass 24.",
  params: {
    longitude: longitude(),
    timeZone,
    date,
    standardTime: number("Standard time, in hours after midnight", Q.hours, { min: 0, max: 24 }),
  },
  result: returns.scalar("Solar time", Q.hours),
  source: SOURCE,
  examples: [{ args: [-84.43, -5, "Jul 21", 15], result: 14.2647, tolerance: 0.001, basis: ATLANTA_EXAMPLE }],
  run: (given) => solarTime({ ...given, latitude: 0 }, given.date, given.standardTime),
});

const POSITION = defineFunction({
  name: "SUN.POSITION",
  summary: "The sun's altitude and azimuth at a solar time.",
  notes:
    "Azimuth is from south, positive west, in both hemispheres. The altitude is negative at night and has no correction for refraction. `SUN.SOLARTIME` turns clock time into solar time.",
  params: {
    latitude: latitude(),
    date,
    solarTime: number("Solar time, in hours; 12 is noon", Q.hours, { min: -13, max: 37 }),
  },
  result: returns.row("Altitude and azimuth, side by side", [
    { label: "Altitude", quantity: Q.angle },
    { label: "Azimuth", quantity: Q.angle },
  ]),
  source: SOURCE,
  examples: [{ args: [33.64, "Jul 21", 14.2647], result: [[57.2, 75.05]], tolerance: 0.1, basis: ATLANTA_EXAMPLE }],
  run: (given) => {
    const sun = sunPosition(given.latitude, declination(given.date), hourAngle(given.solarTime));
    return [sun.altitude, sun.azimuth];
  },
});

const INCIDENCE = defineFunction({
  name: "SUN.INCIDENCE",
  summary: "The angle between the sun's rays and a surface's normal; over 90° when the sun is behind it.",
  params: { altitude: sunAltitude, azimuth: sunAzimuth, tilt: surfaceTilt, facing },
  result: returns.scalar("Angle of incidence", Q.angle),
  source: SOURCE,
  examples: [{ args: [57.2, 75.05, 90, 60], result: 58.5, tolerance: 0.1, basis: ATLANTA_EXAMPLE }],
  run: (given) => acosDeg(cosIncidence(given, { tilt: given.tilt, azimuth: given.facing })),
});

const PROFILE = defineFunction({
  name: "SUN.PROFILE",
  summary: "The profile angle: the sun's altitude as a section through the wall shows it.",
  notes:
    "An overhang's shadow falls its depth × tan(profile angle) down the wall. The angle is over 90° when the sun is behind the wall, and negative at night.",
  params: { altitude: sunAltitude, azimuth: sunAzimuth, facing },
  result: returns.scalar("Profile angle", Q.angle),
  source: SOURCE,
  examples: [{ args: [57.2, 75.05, 60], result: 58.104, tolerance: 0.001, basis: "atan(tan 57.2° / cos 15.05°)" }],
  run: (given) => profileAngle(given, given.facing),
});

const RISE_SET = defineFunction({
  name: "SUN.RISESET",
  summary: "Sunrise, sunset and the length of the day, in hours.",
  notes:
    "In solar time, or in standard time when the longitude and time zone are given. These are the times at which the sun's centre meets a flat horizon, without refraction, so an almanac's day is several minutes longer. In polar night the length is 0 and both times are noon; in polar day it is 24 and they are the midnights on either side.",
  params: { latitude: latitude(), date, longitude: optional(longitude()), timeZone: optional(timeZone) },
  result: returns.row("Sunrise, sunset and day length, side by side", [
    { label: "Sunrise", quantity: Q.hours },
    { label: "Sunset", quantity: Q.hours },
    { label: "Day length", quantity: Q.hours },
  ]),
  source: SOURCE,
  examples: [
    {
      args: [40, "Jun 21"],
      result: [[4.577, 19.423, 14.846]],
      tolerance: 0.001,
      basis: "12 ∓ acos(−tan 40° × tan 23.45°) / 15",
    },
  ],
  run: ({ latitude, date, longitude, timeZone }) => {
    if ((longitude === undefined) !== (timeZone === undefined)) {
      throw new InputError("Give both longitude and timeZone for standard time, or neither for solar time.");
    }
    const clock = longitude === undefined || timeZone === undefined ? undefined : { longitude, timeZone };
    const { sunrise, sunset } = daylight(latitude, date, clock);
    return [sunrise, sunset, sunset - sunrise];
  },
});

export const SUN_FUNCTIONS = [POSITION, SOLAR_TIME, INCIDENCE, PROFILE, RISE_SET, DECLINATION, TIME_EQUATION];

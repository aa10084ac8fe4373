import { dayOfYear, DAYS_BEFORE_MONTH } from "../../calendar";
import { interpolate } from "../../numerics";
import { ip, Q, type Degrees } from "../../units";
import { extraterrestrialIrradiance, type AbcSky } from "./clear-sky";

// For the 21st of each month, as Castelino (1992) tabulates them. A is in Btu/h·ft².
const EQUATION_OF_TIME = [-11.2, -13.9, -7.5, 1.1, 3.3, -1.4, -6.2, -2.4, 7.5, 15.4, 13.8, 1.6];
const DECLINATION = [-20, -10.8, 0, 11.6, 20, 23.45, 20.6, 12.3, 0, -10.5, -19.8, -23.45];
const MACHLER_IQBAL = {
  a: [381.2, 376.4, 369.1, 358.3, 350.7, 346.3, 346.6, 351, 360.2, 369.7, 377.3, 381.8],
  b: [0.141, 0.142, 0.149, 0.164, 0.177, 0.185, 0.186, 0.182, 0.165, 0.152, 0.142, 0.141],
  c: [0.103, 0.104, 0.109, 0.12, 0.13, 0.137, 0.138, 0.134, 0.121, 0.111, 0.106, 0.103],
};

// The Handbook's earlier constants, on which its tables of solar heat gain factors rest. A is in W/m².
const ORIGINAL = {
  a: [1230, 1215, 1186, 1136, 1104, 1088, 1085, 1107, 1151, 1192, 1221, 1233],
  b: [0.142, 0.144, 0.156, 0.18, 0.196, 0.205, 0.207, 0.201, 0.177, 0.16, 0.149, 0.142],
  c: [0.058, 0.06, 0.071, 0.097, 0.121, 0.134, 0.136, 0.122, 0.092, 0.073, 0.063, 0.057],
};

export type AbcConstants = "revised" | "original";

const TABULATED_DAYS = [dayOfYear(11, 21) - 365, ...DAYS_BEFORE_MONTH.map((before) => before + 21), 365 + 21];

/** Linear between the 21sts. */
function onDay(monthly: readonly number[], day: number): number {
  return interpolate(TABULATED_DAYS, [monthly[11], ...monthly, monthly[0]], day);
}

/** The declination, and the equation of time in minutes, that go with the A, B, C model. */
export function tabulatedOrbit(day: number): { declination: Degrees; equationOfTime: number } {
  return { declination: onDay(DECLINATION, day), equationOfTime: onDay(EQUATION_OF_TIME, day) };
}

/**
 * B and C follow the northern seasons, so south of the equator they are taken from half a year away. A is too, and is
 * then corrected for the sun's distance on the day itself.
 */
export function tabulatedSky(day: number, latitude: Degrees, constants: AbcConstants = "revised"): AbcSky {
  const { a, b, c } = constants === "revised" ? MACHLER_IQBAL : ORIGINAL;
  const season = latitude < 0 ? ((day + 181) % 365) + 1 : day;
  const apparent = (onDay(a, season) * extraterrestrialIrradiance(day)) / extraterrestrialIrradiance(season);
  return {
    model: "abc",
    a: constants === "revised" ? ip(apparent, Q.irradiance) : apparent,
    b: onDay(b, season),
    c: onDay(c, season),
    clearness: 1,
  };
}

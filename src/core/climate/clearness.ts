import { DAYS_BEFORE_MONTH, DAYS_IN_MONTH, MID_MONTH_DAY, MONTH_NAMES, MONTHS } from "../calendar";
import { InputError } from "../errors";
import { cosDeg, mean, RADIANS_PER_DEGREE, sinDeg, times } from "../numerics";
import { extraterrestrialIrradiance } from "../physics/sun/clear-sky";
import { declination, sunsetHourAngle } from "../physics/sun/position";
import { equation, within } from "../trace";
import { Q, type Degrees, type Fraction, type WattsPerM2 } from "../units";
import { annualMean } from "../year";

/** Twilight, and the error of Cooper's declination, give a polar month this much more than geometry allows. */
const TWILIGHT: WattsPerM2 = 8;
/** The cloudiest places on earth have an annual clearness near 0.3. */
const LEAST_ANNUAL_CLEARNESS = 0.1;

/** A day's mean on a horizontal surface above the atmosphere. Duffie and Beckman's Ho, PSHA's Qhe. */
function dailyExtraterrestrial(latitude: Degrees, day: number): WattsPerM2 {
  const tilt = declination(day);
  const sunset = sunsetHourAngle(latitude, tilt);
  const height =
    cosDeg(latitude) * cosDeg(tilt) * sinDeg(sunset) + sunset * RADIANS_PER_DEGREE * sinDeg(latitude) * sinDeg(tilt);
  return Math.max(0, (extraterrestrialIrradiance(day) * height) / Math.PI);
}

export function monthlyExtraterrestrial(latitude: Degrees): WattsPerM2[] {
  return DAYS_IN_MONTH.map((days, month) =>
    mean(times(days, (day) => dailyExtraterrestrial(latitude, DAYS_BEFORE_MONTH[month] + day + 1))),
  );
}

const clearnessIndex = equation(
  {
    symbol: "KT",
    formula: "HS / Qhe, and 0 in a month with no sunrise",
    quantity: Q.ratio,
    inputs: { HS: Q.dailyIrradiation, Qhe: Q.dailyIrradiation },
    source: "PSHA, solar gain worksheet",
  },
  (global: WattsPerM2, extraterrestrial: WattsPerM2): Fraction =>
    extraterrestrial > 0.01 ? Math.min(1, global / extraterrestrial) : 0,
);

export function monthlyClearness(global: readonly WattsPerM2[], latitude: Degrees): Fraction[] {
  return monthlyExtraterrestrial(latitude).map((space, month) =>
    within(MONTHS[month], () => clearnessIndex(global[month], space)),
  );
}

/** PSHA's LAT-DEC: the sun's angle from the zenith at noon in mid-month, counted toward the equator in both hemispheres. */
export function noonZenithAngle(latitude: Degrees, month: number): Degrees {
  return (latitude < 0 ? -1 : 1) * (latitude - declination(MID_MONTH_DAY[month]));
}

/** Catches a wrong unit, a wrong hemisphere and a month left empty. `name` starts the message. */
export function checkAgainstSpace(global: readonly WattsPerM2[], latitude: Degrees, name: string): void {
  const space = monthlyExtraterrestrial(latitude);
  const over = global.findIndex((value, month) => value > space[month] + TWILIGHT);
  if (over >= 0) {
    throw new InputError(
      (show) =>
        `${name} for ${MONTH_NAMES[over]} is ${show(global[over], Q.dailyIrradiation)}, but only ` +
        `${show(space[over], Q.dailyIrradiation)} reaches the top of the atmosphere at latitude ${show(latitude, Q.angle)}. ` +
        "Check its unit, and the latitude, which is negative in the south.",
    );
  }
  const dark = global.findIndex((value, month) => value === 0 && space[month] > 2 * TWILIGHT);
  if (dark >= 0) throw new InputError(`${name} for ${MONTH_NAMES[dark]} is blank or 0, though the sun rises then.`);
  if (annualMean(global) < LEAST_ANNUAL_CLEARNESS * annualMean(space)) {
    throw new InputError(
      (show) =>
        `${name} averages ${show(annualMean(global), Q.dailyIrradiation)}, less than anywhere on earth. Check its unit.`,
    );
  }
}

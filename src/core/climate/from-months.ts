import { DAYS_BEFORE_MONTH, DAYS_IN_MONTH, MID_MONTH_DAY } from "../calendar";
import { InputError } from "../errors";
import { quoted } from "../names";
import { clamp, cosDeg, mean, sinDeg, sum, times } from "../numerics";
import { declination, hourAngle, solarTime, sunsetHourAngle } from "../physics/sun/position";
import { sunTrack, type SunTrack } from "../physics/sun/sky-track";
import type { Celsius, Degrees, Fraction, Kelvin, WattsPerM2 } from "../units";
import { monthlyClearness } from "./clearness";
import { scaledToMean, shiftForDegreeDays, spreadForDegreeDays, type MonthlyFigures } from "./monthly-figures";
import type { Climate, DesignConditions, Site } from "./types";

// These three are least-squares fits to the 2,628 months of the bundled stations.

/** The standard deviation of a month's daily means. The fit's RMS error is 1.1 K. */
function dailySpread(monthMean: Celsius, annualSwing: Kelvin): Kelvin {
  return clamp(3.14 - 0.0966 * monthMean + 0.078 * annualSwing, 0.7, 8);
}

/** RMS error 0.05. */
function diffuseShare(clearness: Fraction): Fraction {
  return clamp(1.127 - 1.318 * clearness, 0.15, 1);
}

/** RMS error 2.2 K. */
function dailyRangeOf(clearness: Fraction): Kelvin {
  return Math.max(2, 27.55 * clearness - 3.45);
}

/** A fixed order for a month's days, from 0 to 1, in spells of about `period` days. */
function spells(days: number, period: number): Fraction[] {
  const wave = times(days, (day) => sinDeg((360 * day) / period) + 0.7 * sinDeg((360 * day) / (0.43 * period) + 50));
  return wave.map((value) => (wave.filter((other) => other < value).length + 0.5) / days);
}

/** A bell-shaped set of days. Tukey's lambda distribution is within 1% of the normal one. */
function dayTemperatures(figures: MonthlyFigures, month: number): Celsius[] {
  const { temperature, degreeDays, degreeDayBase } = figures;
  const spread = dailySpread(temperature[month], Math.max(...temperature) - Math.min(...temperature));
  const days = spells(DAYS_IN_MONTH[month], 11.3).map(
    (p) => temperature[month] + spread * 4.91 * (p ** 0.14 - (1 - p) ** 0.14),
  );
  // Far below the base, DD says nothing of the spread, and a rounded TA would mislead it.
  if (!degreeDays || temperature[month] < degreeDayBase - spread) return days;
  return spreadForDegreeDays(days, degreeDayBase, degreeDays[month], [0.5, 1.6]);
}

/** The beam of a sun lower than this is counted as if the sun stood here. */
const LOW_SUN = sinDeg(3);
const STRONGEST_BEAM: WattsPerM2 = 1100;

interface MeanSun {
  readonly directNormal: WattsPerM2[];
  readonly diffuse: WattsPerM2[];
}

/** Diffuse follows the sun's height (Liu and Jordan); global is more peaked (Collares-Pereira and Rabl). */
function meanDaySun(
  site: Site,
  { up }: SunTrack,
  month: number,
  global: WattsPerM2,
  diffuse: WattsPerM2,
  sunset: Degrees,
): MeanSun {
  const first = 24 * DAYS_BEFORE_MONTH[month];
  const heights = times(24, (hour) =>
    mean(times(DAYS_IN_MONTH[month], (day) => Math.max(0, up[first + 24 * day + hour]))),
  );
  const angles = times(24, (hour) => hourAngle(solarTime(site, MID_MONTH_DAY[month], hour + 0.5)));
  // A month of twilight has light though the sun never rises.
  if (sum(heights) === 0)
    return {
      directNormal: heights,
      diffuse: scaledToMean(
        angles.map((angle) => Math.max(0, cosDeg(angle) - 0.7)),
        global,
      ),
    };
  const [a, b] = [0.409 + 0.5016 * sinDeg(sunset - 60), 0.6609 - 0.4767 * sinDeg(sunset - 60)];
  const globals = scaledToMean(
    heights.map((height, hour) => height * Math.max(0, a + b * cosDeg(angles[hour]))),
    global,
  );
  const diffuses = scaledToMean(heights, diffuse);
  const beams = scaledToMean(
    globals.map((value, hour) => Math.max(0, value - diffuses[hour])),
    global - diffuse,
  );
  return {
    directNormal: beams.map((beam, hour) => Math.min(STRONGEST_BEAM, beam / Math.max(LOW_SUN, heights[hour]))),
    diffuse: diffuses,
  };
}

/** Days spread evenly in clearness, from overcast to clear. The beam rises with the square of what is over 0.2. */
function daySun(
  month: number,
  clearness: Fraction,
  global: WattsPerM2,
  directNormal: WattsPerM2,
): { global: number[]; directNormal: number[] } {
  const reach = Math.max(0, Math.min(0.8 * clearness, 0.8 - clearness));
  const days = spells(DAYS_IN_MONTH[month], 7.1).map((p) => Math.max(0.01, clearness + reach * (2 * p - 1)));
  return {
    global: scaledToMean(days, global),
    directNormal: scaledToMean(
      days.map((k) => Math.max(0.01, k - 0.2) ** 2),
      directNormal,
    ),
  };
}

/** The hour of solar time at which a mean day is warmest. */
const WARMEST_HOUR = 15;

/** A climate from monthly figures alone. Its days and hours are estimates that keep those figures. */
export function climateFromMonths(
  site: Site,
  source: string,
  figures: MonthlyFigures,
  design: DesignConditions,
): Climate {
  const { temperature, global, dewPoint, windSpeed, degreeDays, degreeDayBase } = figures;
  const track = sunTrack(site);
  const clearnesses = monthlyClearness(global, site.latitude);
  const months = times(12, (month) => {
    const clearness = clearnesses[month];
    const sunset = sunsetHourAngle(site.latitude, declination(MID_MONTH_DAY[month]));
    const diffuse = Math.min(global[month], figures.diffuse?.[month] ?? global[month] * diffuseShare(clearness));
    const meanSun = meanDaySun(site, track, month, global[month], diffuse, sunset);
    const range = figures.dailyRange?.[month] ?? dailyRangeOf(clearness);
    const solarHour = (hour: number): number => solarTime(site, MID_MONTH_DAY[month], hour + 0.5);
    return {
      range,
      meanSun,
      swing: times(24, (hour) => (range / 2) * cosDeg(15 * (solarHour(hour) - WARMEST_HOUR))),
      temperatures: dayTemperatures(figures, month),
      sun: daySun(month, clearness, global[month], mean(meanSun.directNormal)),
    };
  });
  return {
    site,
    source,
    detail: "months",
    months: {
      temperature,
      dailyRange: months.map(({ range }) => range),
      global,
      diffuse: months.map(({ meanSun }) => mean(meanSun.diffuse)),
      dewPoint,
      windSpeed,
    },
    days: {
      temperature: months.flatMap(({ temperatures }) => temperatures),
      range: months.flatMap(({ range, temperatures }) => temperatures.map(() => range)),
      global: months.flatMap(({ sun }) => sun.global),
      directNormal: months.flatMap(({ sun }) => sun.directNormal),
    },
    meanDays: {
      temperature: months.map(({ swing }) => swing),
      directNormal: months.map(({ meanSun }) => meanSun.directNormal),
      diffuse: months.map(({ meanSun }) => meanSun.diffuse),
    },
    sunOffset: 0,
    degreeDayShift: months.map(({ temperatures }, month) =>
      degreeDays ? shiftForDegreeDays(temperatures, degreeDayBase, degreeDays[month]) : 0,
    ),
    design,
  };
}

/** Serves for design loads. Any annual method meets an error as soon as it asks for the year. */
export function climateOfDesignDays(site: Site, source: string, design: DesignConditions): Climate {
  const refuse = (): never => {
    throw new InputError(
      `The climate table for ${quoted(site.name)} has design conditions only. This needs HS and TA for all twelve months.`,
    );
  };
  const climate = { site, source, detail: "design days", sunOffset: 0, design };
  const year = ["months", "days", "meanDays", "degreeDayShift"].map((key) => [key, { get: refuse }]);
  return Object.defineProperties(climate, Object.fromEntries(year)) as Climate;
}

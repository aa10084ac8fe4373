import { DAYS_IN_MONTH } from "../../core/calendar";
import { MONTHLY_PERCENTS } from "../../core/climate/design-conditions";
import { climateSite, designSite, type DesignSite } from "../../core/climate/design-site";
import { SITE_BOUNDS } from "../../core/climate/site";
import type { MonthlyPercent } from "../../core/climate/types";
import { findUnit, Q } from "../../core/units";
import {
  alsoCalled,
  anyTemperature,
  percentile,
  choice,
  fieldLabel,
  fieldMatcher,
  likelyEmpty,
  fraction,
  givesSite,
  hourlyTemperatures,
  isBlank,
  isSingleCell,
  zeroMeant,
  zeroRefused,
} from "../boundary";
import { labelled, latitude, longitude, month, monthly, number, optional, orBlank, refined } from "../boundary";
import { refusal, temperature, wholeNumber, type Grid, type Param } from "../boundary";
import { siteElevation } from "../common-params";
import { location } from "./location";

/** One value, which may have its unit beside it, or twelve along the row. */
function oneOrMonthly(item: Param<number>): Param<number[] | undefined> {
  const twelve = monthly(item);
  return optional({
    ...twelve,
    zero: item.zero,
    allowed: (units) => `${item.allowed(units)}, or 12 such values along the row`,
    read(grid, context) {
      const [first, second, ...rest] = grid[0];
      const unit =
        typeof second === "string" && !isBlank(second) ? findUnit(item.quantity ?? Q.ratio, second) : undefined;
      if (!rest.every(isBlank) || !(unit ?? isBlank(second))) return twelve.read(grid, context);
      return [item.read([[first]], { ...context, unit: context.unit ?? unit })];
    },
  });
}

export const designPercent: Param<MonthlyPercent> = percentile(
  "The percentage of the month's hours that are warmer than the day's peak",
  MONTHLY_PERCENTS,
);

export const skyModel = refined(
  choice("Clear-sky model", ["optical depth", "ABC"], { tau: "optical depth" }),
  (model) => (model === "ABC" ? "abc" : model),
);
export const abcConstants = choice("Which table of A, B and C: Machler and Iqbal's, or the earlier one", [
  "revised",
  "original",
]);
export const temperatureProfile = refined(
  choice("The edition whose hourly profile to use; 2005 is that of the transfer function and CLTD methods", [
    "2009",
    "2005",
  ]),
  (year) => (year === "2009" ? 2009 : 2005),
);
export const beamDepth = number("Beam optical depth, τb", Q.ratio, { min: 0.05, max: 1.5 });
export const diffuseDepth = number("Diffuse optical depth, τd", Q.ratio, { min: 0.8, max: 4 });
export const edition = wholeNumber("The year of the Handbook that the optical depths come from", 2009, 2100);
export const clearness = number("Clearness number", Q.ratio, { min: 0.5, max: 1.5 });
export const timeZone = zeroMeant(
  number("Standard time less UTC, such as -5 for New York", Q.hours, SITE_BOUNDS.timeZone),
);

const range = (description: string): Param<number> =>
  zeroMeant(number(description, Q.temperatureDifference, { min: 0, max: 50 }));

export const dailyRange = range("The day's highest dry bulb less its lowest");

const FIGURES = {
  station: alsoCalled(optional(location), "location"),
  percent: optional(designPercent),
  month: optional(month("The one month that the figures are for")),
  day: optional(wholeNumber("Day of the month; 21 unless given", 1, 31)),
  latitude: alsoCalled(optional(latitude()), "lat"),
  longitude: optional(longitude()),
  timeZone: optional(timeZone),
  elevation: optional(zeroMeant(siteElevation("Elevation"))),
  time: optional(choice("What the hours count; solar time where there is no longitude", ["standard", "solar"])),
  sunOffset: optional(
    zeroMeant(number("Added to each hour to place the sun; -0.5 for mid-hour", Q.hours, { min: -2, max: 2 })),
  ),
  peakTemperature: alsoCalled(oneOrMonthly(anyTemperature("The day's highest dry bulb")), "peak", "design temperature"),
  dailyRange: alsoCalled(oneOrMonthly(dailyRange), "range"),
  profile: optional(temperatureProfile),
  temperatures: alsoCalled(
    optional(hourlyTemperatures(anyTemperature("Dry bulb at hours 1 to 24, along the row"))),
    "hourly temperatures",
  ),
  wetBulb: oneOrMonthly(zeroRefused(temperature("The wet bulb at the peak"), "°F")),
  wetBulbRange: oneOrMonthly(range("The wet bulb's daily range")),
  model: alsoCalled(optional(skyModel), "sky model", "sky"),
  beamDepth: alsoCalled(oneOrMonthly(beamDepth), "taub", "τb"),
  diffuseDepth: alsoCalled(oneOrMonthly(diffuseDepth), "taud", "τd"),
  edition: orBlank(edition),
  E0: orBlank(number("Extraterrestrial irradiance", Q.irradiance, { min: 1300, max: 1430 })),
  constants: optional(abcConstants),
  A: orBlank(number("Apparent extraterrestrial irradiance", Q.irradiance, { min: 800, max: 1430 })),
  B: orBlank(number("Extinction coefficient", Q.ratio, { above: 0, max: 1 })),
  C: orBlank(number("Diffuse over direct normal irradiance", Q.ratio, { above: 0, max: 1 })),
  clearness: alsoCalled(orBlank(clearness), "clearness number", "CN"),
  declination: optional(zeroMeant(number("The sun's declination", Q.angle, { min: -23.5, max: 23.5 }))),
  equationOfTime: alsoCalled(
    optional({ ...zeroMeant(number("In minutes", Q.ratio, { min: -17, max: 17 })), quantity: undefined }),
    "ET",
    "EoT",
  ),
  groundReflectance: alsoCalled(optional(zeroMeant(fraction("Ground reflectance; 0.2 unless given"))), "albedo"),
};

/** A station further than this from the equator, or from Greenwich, cannot stand for a place on it. */
const NEAR_ENOUGH = 5;

const ownFigures = refined(labelled("A design day's own figures", FIGURES), (given, { name }) => {
  const { station, day, E0, constants, A, B, C, ...same } = given;
  const longest = given.month === undefined ? 28 : DAYS_IN_MONTH[given.month];
  if (day && day > longest) throw refusal(`Day in ${name}`, String(day), `from 1 to ${longest}`);
  for (const key of ["latitude", "longitude"] as const) {
    if (station && given[key] === 0 && Math.abs(station.site[key]) > NEAR_ENOUGH)
      throw likelyEmpty(`${fieldLabel(key)} in ${name}`, "Fill it in, or leave it out to get the Station's.");
  }
  const renamed = {
    climate: station,
    dayOfMonth: day,
    extraterrestrial: E0,
    abcConstants: constants,
    a: A,
    b: B,
    c: C,
  };
  return designSite({ ...same, ...renamed });
});

const matchFigure = fieldMatcher(FIGURES);

/** A climate table shares some labels, such as Latitude, but has no peak temperature and has labels of its own. */
function isOwnFigures(grid: Grid): boolean {
  if (isSingleCell(grid)) return false;
  return [grid.map(([label]) => label), grid[0]].some((labels) => {
    const keys = labels.filter((label) => !isBlank(label)).map((label) => matchFigure(label)?.key);
    const isAllKnown = keys.length > 1 && keys.every(Boolean);
    return isAllKnown || keys.includes("peakTemperature") || keys.includes("temperatures");
  });
}

/** The `location` of a function that needs design days. */
export const designLocation = givesSite<DesignSite>(
  {
    description: 'A bundled station such as "Atlanta", a climate table, or a labelled range of your own design day',
    allowed: (units) => `${location.allowed(units)}, or ${ownFigures.allowed(units)}`,
    fields: FIGURES,
    spills: (grid) => !isOwnFigures(grid) && (location.spills?.(grid) ?? false),
    read: (grid, context) =>
      isOwnFigures(grid) ? ownFigures.read(grid, context) : climateSite(location.read(grid, context)),
  },
  (site) => site.latitude,
);

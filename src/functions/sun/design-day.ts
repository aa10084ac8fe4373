import type { MonthlyPercent } from "../../core/climate/types";
import { InputError } from "../../core/errors";
import type { OpticalDepthSky } from "../../core/physics/sun/clear-sky";
import { designTemperatures, type DesignDay } from "../../core/physics/sun/design-day";
import { designHumidityRatios } from "../../core/physics/sun/design-humidity";
import { Q, type Quantity } from "../../core/units";
import { anyTemperature, defineFunction, month, optional, returns, units } from "../boundary";
import { dailyRange, designLocation, designPercent, temperatureProfile } from "../climate/design-site-param";
import { foundSeries, foundValue, itemOf, type Item } from "../item-results";
import { ATLANTA_EXAMPLE, ATLANTA_IN_JULY, HANDBOOK } from "../published-inputs";

const SOURCE = `${HANDBOOK}, ch. 14 and 18`;

export const designMonth = month("The month, by name or from 1 to 12");
export const percent = optional<MonthlyPercent | undefined>(designPercent, undefined, "5");

function present<Value>(value: Value | undefined, what: string): Value {
  if (value === undefined) throw new InputError(`This design day has no ${what}. Add it to the location's figures.`);
  return value;
}

function ofDepths(of: (sky: OpticalDepthSky) => number, quantity?: Quantity): Item<DesignDay, number> {
  return { quantity, of: ({ sky }) => of(present(sky.model === "abc" ? undefined : sky, "optical depth")) };
}

const figure = itemOf<DesignDay, number>(
  "Which figure",
  {
    "peak temperature": { quantity: Q.temperature, of: (day) => Math.max(...day.temperatures) },
    "daily range": {
      quantity: Q.temperatureDifference,
      of: (day) => Math.max(...day.temperatures) - Math.min(...day.temperatures),
    },
    "wet bulb": { quantity: Q.temperature, of: (day) => present(day.wetBulb, "wet bulb") },
    "wet bulb range": { quantity: Q.temperatureDifference, of: (day) => present(day.wetBulbRange, "wet bulb range") },
    "beam depth": ofDepths((sky) => sky.beamDepth),
    "diffuse depth": ofDepths((sky) => sky.diffuseDepth),
    edition: ofDepths((sky) => sky.edition),
    E0: ofDepths((sky) => sky.extraterrestrial, Q.irradiance),
    declination: { of: (day) => day.declination },
    "equation of time": { of: (day) => day.equationOfTime },
    latitude: { of: (day) => day.latitude },
    longitude: { of: (day) => present(day.clock, "longitude").longitude },
    "time zone": { of: (day) => present(day.clock, "time zone").timeZone },
    elevation: { quantity: Q.elevation, of: (day) => day.elevation ?? 0 },
  },
  { peak: "peak temperature", range: "daily range", taub: "beam depth", taud: "diffuse depth" },
);

const series = itemOf<DesignDay, readonly number[]>(
  "Which series",
  {
    "dry bulb": { quantity: Q.temperature, of: (day) => day.temperatures },
    "humidity ratio": { quantity: Q.humidityRatio, of: (day) => present(designHumidityRatios(day), "wet bulb") },
    "solar time": { of: (day) => day.solarTimes },
    altitude: { of: (day) => day.hours.map(({ sun }) => sun.altitude) },
    azimuth: { of: (day) => day.hours.map(({ sun }) => sun.azimuth) },
    "beam normal": { quantity: Q.irradiance, of: (day) => day.hours.map((hour) => hour.beamNormal) },
    "diffuse horizontal": { quantity: Q.irradiance, of: (day) => day.hours.map((hour) => hour.diffuseHorizontal) },
  },
  { temperature: "dry bulb", beam: "beam normal", diffuse: "diffuse horizontal" },
);

const SERIES = defineFunction({
  name: "DESIGNDAY.SERIES",
  summary: "24 hourly values of a site's cooling design day: temperature, humidity, sun position or clear-sky sun.",
  notes: [
    "A station's design day is the 21st of the month, in standard time, with the month's design dry bulb, its daily range and its optical depths.",
    "For a day of your own, give `location` as labels and values. It needs a Latitude, and either a Peak temperature and Daily range or 24 Temperatures along the row. With a Longitude and Time zone the hours are standard time, and otherwise solar time. With taub, taud and their Edition the sky is the optical-depth model; otherwise it is the A, B, C model, with the 2005 temperature profile. A figure that changes by month may have 12 values along its row. A Station supplies whatever is not given.",
  ].join("\n\n"),
  params: { location: designLocation, month: designMonth, item: series, units, percent },
  result: foundSeries("The item at hours 1 to 24"),
  source: SOURCE,
  examples: [
    {
      args: [ATLANTA_IN_JULY, "Jul", "beam normal"],
      at: [14, 1],
      result: [[233.8], [223.5], [205.3]],
      tolerance: 0.25,
      basis: `${ATLANTA_EXAMPLE}, hours 14 to 16`,
    },
  ],
  run: ({ location, month, item, percent }) => item(location.day(month, percent)),
});

const VALUE = defineFunction({
  name: "DESIGNDAY.VALUE",
  summary: "One figure of a site's cooling design day, such as its peak temperature or an optical depth.",
  notes: "`DESIGNDAY.SERIES` describes the location. The equation of time is in minutes.",
  params: { location: designLocation, month: designMonth, item: figure, units, percent },
  result: foundValue("The figure"),
  source: SOURCE,
  examples: [{ args: [ATLANTA_IN_JULY, "Jul", "E0"], result: 419.8, tolerance: 0.3, basis: ATLANTA_EXAMPLE }],
  run: ({ location, month, item, percent }) => item(location.day(month, percent)),
});

const TEMPERATURES = defineFunction({
  name: "DESIGNDAY.TEMPS",
  summary: "A design day's 24 hourly temperatures, from its peak and its daily range.",
  params: {
    peak: anyTemperature("The day's highest dry bulb"),
    dailyRange,
    units,
    profile: optional(temperatureProfile, 2009),
  },
  result: returns.column("Dry bulb at hours 1 to 24", Q.temperature),
  source: SOURCE,
  examples: [{ args: [92, 20.7], result: [[73.8], [73], [72.3]], tolerance: 0.05, basis: ATLANTA_EXAMPLE }],
  run: ({ peak, dailyRange, profile }) => designTemperatures(peak, dailyRange, profile),
});

export const DESIGN_DAY_FUNCTIONS = [SERIES, VALUE, TEMPERATURES];

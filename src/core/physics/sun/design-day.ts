import { dayOfYear, HOURS } from "../../calendar";
import { equation, isTracing } from "../../trace";
import { Q, type Celsius, type Kelvin } from "../../units";
import { tabulatedOrbit, tabulatedSky } from "./abc-table";
import { clearSkyAt, clearSkyOnSurface, USUAL_GROUND_REFLECTANCE } from "./clear-sky";
import type { DailyIrradiance, DesignDay, DesignDayInputs } from "./design-day-types";
import { recordIrradiance, recordSky } from "./design-day-working";
import { cosIncidence, declination, eastOfMeridian, equationOfTime, hourAngle, sunPosition } from "./position";
import type { Orientation } from "./position";

export type { DailyIrradiance, DesignDay, DesignDayInputs };

export const DESIGN_DAY_OF_MONTH = 21;

/** The share of the daily range by which hours 1 to 24 fall short of the peak, by the Handbook's edition. */
export const TEMPERATURE_PROFILES = {
  2009: [88, 92, 95, 98, 100, 98, 91, 74, 55, 38, 23, 13, 5, 0, 0, 6, 14, 24, 39, 50, 59, 68, 75, 82],
  2005: [87, 92, 96, 99, 100, 98, 93, 84, 71, 56, 39, 23, 11, 3, 0, 3, 10, 21, 34, 47, 58, 68, 76, 82],
} as const;

export type TemperatureProfile = keyof typeof TEMPERATURE_PROFILES;

/** Hours 1 to 24. The 2005 profile is also that of the transfer function and CLTD methods. */
export const designTemperatures = equation(
  {
    symbol: "to",
    formula: "peak − f(hour) × daily range",
    quantity: Q.temperature,
    inputs: { peak: Q.temperature, "daily range": Q.temperatureDifference },
    source: "ASHRAE Handbook of Fundamentals, design-day profile",
  },
  (peak: Celsius, dailyRange: Kelvin, profile: TemperatureProfile = 2009): Celsius[] =>
    TEMPERATURE_PROFILES[profile].map((percent) => peak - (dailyRange * percent) / 100),
);

export function designDay(inputs: DesignDayInputs): DesignDay {
  const { latitude, clock, sunOffset = 0, groundReflectance = USUAL_GROUND_REFLECTANCE } = inputs;
  const date = dayOfYear(inputs.month, inputs.dayOfMonth ?? DESIGN_DAY_OF_MONTH);
  const sky = inputs.sky ?? tabulatedSky(date, latitude);
  const orbit =
    sky.model === "abc"
      ? tabulatedOrbit(date)
      : { declination: declination(date), equationOfTime: equationOfTime(date) };
  const sunDeclination = inputs.declination ?? orbit.declination;
  const minutes = inputs.equationOfTime ?? orbit.equationOfTime;
  const ahead = clock ? minutes / 60 + eastOfMeridian(clock) / 15 : 0;
  const solarTimes = HOURS.map((hour) => hour + sunOffset + ahead);
  const hours = solarTimes.map((time) => clearSkyAt(sky, sunPosition(latitude, sunDeclination, hourAngle(time))));
  const day = {
    ...inputs,
    sky,
    declination: sunDeclination,
    equationOfTime: minutes,
    groundReflectance,
    solarTimes,
    hours,
  };
  if (isTracing()) recordSky(day);
  return day;
}

export function irradianceOn(day: DesignDay, surface: Orientation): DailyIrradiance {
  const parts = day.hours.map((hour) => clearSkyOnSurface(day.sky.model, hour, surface, day.groundReflectance));
  const irradiance = {
    cosIncidence: day.hours.map(({ sun }) => cosIncidence(sun, surface)),
    beam: parts.map((part) => part.beam),
    sky: parts.map((part) => part.sky),
    ground: parts.map((part) => part.ground),
    total: parts.map((part) => part.beam + part.sky + part.ground),
  };
  if (isTracing()) recordIrradiance(day, surface, irradiance);
  return irradiance;
}

import { DAYS_IN_MONTH, MONTH_NAMES } from "../../core/calendar";
import { coolingDesign, heatingDegreeDays, heatingDesign, type Climate } from "../../core/climate";
import { monthlyClearness, monthlyExtraterrestrial, noonZenithAngle } from "../../core/climate/clearness";
import { COOLING_PERCENTS, HEATING_PERCENTS } from "../../core/climate/design-conditions";
import { monthlySurfaceSun } from "../../core/climate/monthly-sky";
import { InputError } from "../../core/errors";
import { quoted } from "../../core/names";
import { sum, times } from "../../core/numerics";
import { equatorAzimuth } from "../../core/physics/sun/position";
import { REFERENCE_GROUND_REFLECTANCE } from "../../core/solar-systems/aperture";
import { DAY, Q, type Quantity } from "../../core/units";
import { annualMean } from "../../core/year";
import type { Output } from "../boundary";

interface MonthlyItem {
  readonly quantity: Quantity;
  readonly months: (climate: Climate) => readonly number[];
  /** The mean over the year's days, unless this is given. */
  readonly year?: (months: readonly number[], climate: Climate) => number;
}

interface SingleItem {
  readonly quantity?: Quantity;
  readonly value: (climate: Climate) => Output;
}

function given<Value>(value: Value | undefined, { site }: Climate, label: string): Value {
  if (value !== undefined) return value;
  throw new InputError(`The climate table for ${quoted(site.name)} has no figures for ${label}. Type them in.`);
}

function verticalSun(climate: Climate): number[] {
  const wall = { tilt: 90, azimuth: equatorAzimuth(climate.site.latitude) };
  return monthlySurfaceSun(climate, wall, REFERENCE_GROUND_REFLECTANCE).map(
    (total, month) => total / (DAYS_IN_MONTH[month] * DAY),
  );
}

export const MONTHLY_ITEMS = {
  HS: { quantity: Q.dailyIrradiation, months: ({ months }) => months.global },
  VS: { quantity: Q.dailyIrradiation, months: verticalSun },
  TA: { quantity: Q.temperature, months: ({ months }) => months.temperature },
  DD: { quantity: Q.degreeDays, months: (climate) => heatingDegreeDays(climate), year: sum },
  KT: {
    quantity: Q.ratio,
    months: ({ months, site }) => monthlyClearness(months.global, site.latitude),
    year: (_, { months, site }) => annualMean(months.global) / annualMean(monthlyExtraterrestrial(site.latitude)),
  },
  "LAT-DEC": { quantity: Q.angle, months: ({ site }) => times(12, (month) => noonZenithAngle(site.latitude, month)) },
  diffuse: { quantity: Q.dailyIrradiation, months: ({ months }) => months.diffuse },
  range: { quantity: Q.temperatureDifference, months: ({ months }) => months.dailyRange },
  "dew point": { quantity: Q.temperature, months: (climate) => given(climate.months.dewPoint, climate, "Dew point") },
  wind: { quantity: Q.speed, months: (climate) => given(climate.months.windSpeed, climate, "Wind") },
} satisfies Record<string, MonthlyItem>;

export type MonthlyName = keyof typeof MONTHLY_ITEMS;

export function yearFigure(name: MonthlyName, months: readonly number[], climate: Climate): number {
  const { year = annualMean }: MonthlyItem = MONTHLY_ITEMS[name];
  return year(months, climate);
}

const temperature = (value: SingleItem["value"]): SingleItem => ({ quantity: Q.temperature, value });

export const SITE_ITEMS: Readonly<Record<string, SingleItem>> = {
  name: { value: ({ site }) => site.name },
  source: { value: ({ source }) => source },
  latitude: { quantity: Q.angle, value: ({ site }) => site.latitude },
  longitude: { quantity: Q.angle, value: ({ site }) => site.longitude },
  "time zone": { quantity: Q.hours, value: ({ site }) => site.timeZone },
  elevation: { quantity: Q.elevation, value: ({ site }) => site.elevation },
};

export const HEATING_ITEMS: Readonly<Record<string, SingleItem>> = {
  ...Object.fromEntries(
    HEATING_PERCENTS.map((percent) => [
      `heating ${percent}%`,
      temperature((climate) => heatingDesign(climate).dryBulb[percent]),
    ]),
  ),
  "heating wind": {
    quantity: Q.speed,
    value: (climate) => given(heatingDesign(climate).windSpeed, climate, "Heating wind"),
  },
  "heating source": { value: (climate) => heatingDesign(climate).source },
};

export const COOLING_ITEMS: Readonly<Record<string, SingleItem>> = {
  ...Object.fromEntries(
    COOLING_PERCENTS.flatMap((percent) => [
      [`cooling ${percent}%`, temperature((climate) => coolingDesign(climate).points[percent].dryBulb)],
      [`wet bulb ${percent}%`, temperature((climate) => coolingDesign(climate).points[percent].wetBulb)],
    ]),
  ),
  "daily range": { quantity: Q.temperatureDifference, value: (climate) => coolingDesign(climate).dailyRange },
  "hottest month": { value: (climate) => MONTH_NAMES[coolingDesign(climate).hottestMonth] },
  "cooling source": { value: (climate) => coolingDesign(climate).source },
};

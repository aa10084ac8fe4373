import type { HourlySun } from "../physics/sun/sky";
import type { Place } from "../physics/sun/position";
import type { Celsius, Hours, Kelvin, Metres, WattsPerM2 } from "../units";

export type { HourlySun };

export interface Site extends Place {
  /** "Madison, WI" for a bundled station. From a file or a table it is the user's own text. */
  readonly name: string;
  readonly elevation: Metres;
}

export interface HourlyWeather extends HourlySun {
  readonly site: Site;
  /** When the sun stood where a row's radiation says it did, after the middle of the row's hour. 0 for TMY3. */
  readonly sunOffset: Hours;
  readonly temperature: Float64Array;
  readonly dewPoint?: Float64Array;
  /** m/s */
  readonly windSpeed?: Float64Array;
  /** Long-wave radiation from the sky on a horizontal surface, W/m². */
  readonly skyInfrared?: Float64Array;
}

/** Twelve means, from January. Sun is a mean over all 24 hours. */
export interface MonthlyMeans {
  /** PSHA's TA. */
  readonly temperature: readonly Celsius[];
  readonly dailyRange: readonly Kelvin[];
  /** PSHA's HS. */
  readonly global: readonly WattsPerM2[];
  readonly diffuse: readonly WattsPerM2[];
  readonly dewPoint?: readonly Celsius[];
  /** m/s */
  readonly windSpeed?: readonly number[];
}

/** 365 values each. Sun is a mean over all 24 hours. Their monthly means are those of `MonthlyMeans`. */
export interface DailyMeans {
  readonly temperature: readonly Celsius[];
  /** The day's highest hour less its lowest. */
  readonly range: readonly Kelvin[];
  readonly global: readonly WattsPerM2[];
  readonly directNormal: readonly WattsPerM2[];
}

/** Each month's mean day, as `[month][hour]`, with hours counted as in `HourlyWeather`. */
export interface MeanDays {
  /** Above the month's mean. */
  readonly temperature: readonly (readonly Kelvin[])[];
  readonly directNormal: readonly (readonly WattsPerM2[])[];
  readonly diffuse: readonly (readonly WattsPerM2[])[];
}

export interface Sourced {
  /** Such as "ASHRAE 2009", or "derived from the hours". */
  readonly source: string;
}

/** A dry bulb and the mean wet bulb that comes with it. */
export interface DesignPoint {
  readonly dryBulb: Celsius;
  readonly wetBulb: Celsius;
}

/** The percentage of the year's hours that are warmer. */
export type HeatingPercent = 99.6 | 99;
export type CoolingPercent = 0.4 | 1 | 2;
/** The percentage of the month's hours that are warmer. */
export type MonthlyPercent = 0.4 | 2 | 5 | 10;

export interface HeatingDesign extends Sourced {
  readonly dryBulb: Readonly<Record<HeatingPercent, Celsius>>;
  /** The mean wind at the 99.6% dry bulb, m/s. */
  readonly windSpeed?: number;
}

export interface CoolingDesign extends Sourced {
  /** From 0. */
  readonly hottestMonth: number;
  /** The mean daily range of the hottest month. */
  readonly dailyRange: Kelvin;
  readonly points: Readonly<Record<CoolingPercent, DesignPoint>>;
}

export interface MonthDesign extends Sourced {
  readonly points: Readonly<Partial<Record<MonthlyPercent, DesignPoint>>>;
  /** The mean daily ranges on days that reach the 5% dry bulb, which the Handbook's design days use. */
  readonly dryBulbRange: Kelvin;
  readonly wetBulbRange: Kelvin;
}

export interface OpticalDepths extends Sourced {
  readonly beam: number;
  readonly diffuse: number;
  /** The year of the Handbook whose air-mass exponents go with these depths: 2009, or 2013 and later. */
  readonly edition: number;
}

/** Bundled stations and imported hours have every part. A typed table may lack any: see design-conditions.ts. */
export interface DesignConditions {
  readonly heating?: HeatingDesign;
  readonly cooling?: CoolingDesign;
  readonly months: readonly (MonthDesign | undefined)[];
  readonly opticalDepths: readonly (OpticalDepths | undefined)[];
}

/** One site's weather. It never changes, so results may be cached against it in a WeakMap. */
export interface Climate extends Sourced {
  readonly site: Site;
  /**
   * The finest figures that are real. Anything finer is estimated from them. With "design days" there is no year at all,
   * and reading `months`, `days` or `meanDays` throws an InputError that says so.
   */
  readonly detail: "hours" | "days" | "months" | "design days";
  readonly months: MonthlyMeans;
  readonly days: DailyMeans;
  readonly meanDays: MeanDays;
  /** As in `HourlyWeather`. It places the sun for `meanDays` too. */
  readonly sunOffset: Hours;
  /** Added to each month's days when degree-days are counted, so that a table's own DD holds beside its own TA. */
  readonly degreeDayShift: readonly Kelvin[];
  readonly design: DesignConditions;
  /** Present when `detail` is "hours". */
  readonly hours?: HourlyWeather;
}

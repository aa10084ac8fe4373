import { oncePerOwner } from "../cache";
import { dayOfYear, MONTH_NAMES } from "../calendar";
import { InputError } from "../errors";
import { times } from "../numerics";
import { tabulatedSky, type AbcConstants } from "../physics/sun/abc-table";
import { extraterrestrialIrradiance, type ClearSky } from "../physics/sun/clear-sky";
import { DESIGN_DAY_OF_MONTH, designDay, designTemperatures } from "../physics/sun/design-day";
import type { DesignDay, DesignDayInputs, TemperatureProfile } from "../physics/sun/design-day";
import { declination, sunsetHourAngle } from "../physics/sun/position";
import { isTracing } from "../trace";
import type { Celsius, Degrees, Fraction, Hours, Kelvin, Metres, WattsPerM2 } from "../units";
import { monthDesign, opticalDepths } from "./design-conditions";
import type { Climate, MonthlyPercent } from "./types";

/** The Handbook's example room takes the dry bulb that 5% of each month's hours exceed. */
export const USUAL_PERCENT: MonthlyPercent = 5;

/** One figure for every month, or twelve. */
type ByMonth<Value> = readonly Value[];

/** What a site's design days are built from. A figure given here wins over the climate's. */
export interface DesignFigures {
  readonly climate?: Climate;
  readonly percent?: MonthlyPercent;
  /** The one month that the figures hold for, if they hold for only one. */
  readonly month?: number;
  readonly dayOfMonth?: number;
  readonly latitude?: Degrees;
  readonly longitude?: Degrees;
  readonly timeZone?: Hours;
  readonly elevation?: Metres;
  /** Standard time where the longitude is known, otherwise solar time. */
  readonly time?: "standard" | "solar";
  readonly sunOffset?: Hours;
  readonly peakTemperature?: ByMonth<Celsius>;
  readonly dailyRange?: ByMonth<Kelvin>;
  readonly profile?: TemperatureProfile;
  /** Hours 1 to 24, in place of a peak and a range. */
  readonly temperatures?: readonly Celsius[];
  readonly wetBulb?: ByMonth<Celsius>;
  readonly wetBulbRange?: ByMonth<Kelvin>;
  /** Optical depths where there are any, otherwise A, B, C. */
  readonly model?: ClearSky["model"];
  readonly beamDepth?: ByMonth<number>;
  readonly diffuseDepth?: ByMonth<number>;
  readonly edition?: number;
  readonly extraterrestrial?: WattsPerM2;
  readonly abcConstants?: AbcConstants;
  readonly a?: WattsPerM2;
  readonly b?: number;
  readonly c?: number;
  readonly clearness?: number;
  readonly declination?: Degrees;
  readonly equationOfTime?: number;
  readonly groundReflectance?: Fraction;
}

/** A place with a design day for each of its `months`. It keeps each day that it has built. */
export interface DesignSite {
  readonly latitude: Degrees;
  readonly months: readonly number[];
  readonly climate?: Climate;
  /** `percent` picks among a climate's monthly design temperatures. */
  day(month: number, percent?: MonthlyPercent): DesignDay;
}

function inMonth<Value>(values: ByMonth<Value> | undefined, month: number): Value | undefined {
  return values?.[values.length === 1 ? 0 : month];
}

function needed<Value>(value: Value | undefined, label: string, advice = "Add it, or name a Station."): Value {
  if (value === undefined) throw new InputError(`The design day has no ${label}. ${advice}`);
  return value;
}

function modelOf(figures: DesignFigures): ClearSky["model"] {
  const { a, b, c, clearness, abcConstants, beamDepth, diffuseDepth, edition, extraterrestrial } = figures;
  const hasAbc = [a, b, c, clearness, abcConstants].some((figure) => figure !== undefined);
  const hasDepths = [beamDepth, diffuseDepth, edition, extraterrestrial].some((figure) => figure !== undefined);
  const model = figures.model ?? (hasDepths || (figures.climate && !hasAbc) ? "optical depth" : "abc");
  if (model === "abc" ? !hasDepths : !hasAbc) return model;
  throw new InputError("The design day mixes the optical-depth model with the A, B, C model. Keep the figures of one.");
}

function skyOf(figures: DesignFigures, latitude: Degrees, month: number): ClearSky {
  const { climate, beamDepth, diffuseDepth } = figures;
  const date = dayOfYear(month, figures.dayOfMonth ?? DESIGN_DAY_OF_MONTH);
  const ownDepths = beamDepth ?? diffuseDepth;
  // No depths are published for a month of polar night, and none are needed.
  const isDark = !climate?.design.opticalDepths[month] && sunsetHourAngle(latitude, declination(date)) === 0;
  if (modelOf(figures) === "abc" || (isDark && !ownDepths)) {
    const sky = tabulatedSky(date, latitude, figures.abcConstants);
    const { a = sky.a, b = sky.b, c = sky.c, clearness = sky.clearness } = figures;
    return { model: "abc", a, b, c, clearness };
  }
  const known = climate && !ownDepths ? opticalDepths(climate, month) : undefined;
  return {
    model: "optical depth",
    beamDepth: needed(inMonth(beamDepth, month) ?? known?.beam, "Beam depth", "Add it."),
    diffuseDepth: needed(inMonth(diffuseDepth, month) ?? known?.diffuse, "Diffuse depth", "Add it."),
    edition: needed(
      figures.edition ?? known?.edition,
      "Edition",
      "Add the year of the Handbook that the optical depths come from, such as 2009 or 2021.",
    ),
    extraterrestrial: figures.extraterrestrial ?? extraterrestrialIrradiance(date),
  };
}

type Air = Pick<DesignDayInputs, "temperatures" | "wetBulb" | "wetBulbRange">;

function airOf(figures: DesignFigures, month: number, percent: MonthlyPercent): Air {
  const { climate, temperatures, peakTemperature, dailyRange } = figures;
  const isOwn = temperatures ?? (peakTemperature && dailyRange);
  const known = climate && (!isOwn || climate.design.months[month]) ? monthDesign(climate, month, percent) : undefined;
  const hourly =
    temperatures ??
    designTemperatures(
      needed(inMonth(peakTemperature, month) ?? known?.dryBulb, "Peak temperature"),
      needed(inMonth(dailyRange, month) ?? known?.dryBulbRange, "Daily range"),
      figures.profile ?? (modelOf(figures) === "abc" ? 2005 : 2009),
    );
  return {
    temperatures: hourly,
    wetBulb: inMonth(figures.wetBulb, month) ?? known?.wetBulb,
    wetBulbRange: inMonth(figures.wetBulbRange, month) ?? known?.wetBulbRange,
  };
}

function clockOf({ climate, time, longitude, timeZone }: DesignFigures): DesignDayInputs["clock"] {
  const [east, zone] = [longitude ?? climate?.site.longitude, timeZone ?? climate?.site.timeZone];
  if (time === "solar" || (!time && east === undefined && zone === undefined)) return undefined;
  const advice = "Standard time needs both a Longitude and a Time zone; solar time needs neither.";
  return { longitude: needed(east, "Longitude", advice), timeZone: needed(zone, "Time zone", advice) };
}

export function designSite(figures: DesignFigures): DesignSite {
  const { climate } = figures;
  if (figures.temperatures && (figures.peakTemperature ?? figures.dailyRange)) {
    throw new InputError("The design day has both hourly Temperatures and a peak or range. Keep one or the other.");
  }
  const latitude = needed(figures.latitude ?? climate?.site.latitude, "Latitude");
  const clock = clockOf(figures);
  const months = figures.month === undefined ? times(12, (month) => month) : [figures.month];
  const built = new Map<number, DesignDay>();

  function day(month: number, percent = figures.percent ?? USUAL_PERCENT): DesignDay {
    if (!months.includes(month)) {
      throw new InputError(
        `month is ${MONTH_NAMES[month]}, but the design day's figures are for ${MONTH_NAMES[months[0]]}.`,
      );
    }
    const key = percent * 100 + month;
    const found =
      (isTracing() ? undefined : built.get(key)) ??
      designDay({
        latitude,
        month,
        clock,
        ...airOf(figures, month, percent),
        sky: skyOf(figures, latitude, month),
        dayOfMonth: figures.dayOfMonth,
        declination: figures.declination,
        equationOfTime: figures.equationOfTime,
        sunOffset: figures.sunOffset,
        groundReflectance: figures.groundReflectance,
        elevation: figures.elevation ?? climate?.site.elevation,
      });
    built.set(key, found);
    return found;
  }

  return { latitude, months, climate, day };
}

/** The Handbook's twelve design days for a climate. One climate always gives the same site. */
export const climateSite = oncePerOwner((climate: Climate): DesignSite => designSite({ climate }));

/** January to December, leaving out a month for which the site has no figures. Throws where it has none at all. */
export function knownDays(site: DesignSite, percent?: MonthlyPercent): DesignDay[] {
  const days = site.months.flatMap((month) => {
    try {
      return [site.day(month, percent)];
    } catch (error) {
      if (error instanceof InputError) return [];
      throw error;
    }
  });
  return days.length > 0 ? days : [site.day(site.months[0], percent)];
}

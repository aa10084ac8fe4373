import type { Celsius, Degrees, Fraction, Hours, Kelvin, Metres, WattsPerM2 } from "../../units";
import type { ClearSky, SkyMoment } from "./clear-sky";
import type { Place } from "./position";

export interface DesignDayInputs {
  readonly latitude: Degrees;
  readonly month: number;
  readonly temperatures: readonly Celsius[];
  /** With it the hours are standard time; without it, solar time. */
  readonly clock?: Pick<Place, "longitude" | "timeZone">;
  /** The A, B, C model with its tabulated constants, unless given. */
  readonly sky?: ClearSky;
  readonly dayOfMonth?: number;
  readonly declination?: Degrees;
  /** In minutes. */
  readonly equationOfTime?: number;
  /** Added to each hour before the sun is placed: −0.5 puts it in the middle of the hour that has just ended. */
  readonly sunOffset?: Hours;
  readonly groundReflectance?: Fraction;
  /** Sea level unless given. It bears only on the air's pressure. */
  readonly elevation?: Metres;
  /** The wet bulb that goes with the peak dry bulb. */
  readonly wetBulb?: Celsius;
  /** Without it, the air holds the same moisture all day. */
  readonly wetBulbRange?: Kelvin;
}

/** A clear day that repeats. Its series run from hour 1 to 24. */
export interface DesignDay extends DesignDayInputs {
  readonly sky: ClearSky;
  readonly declination: Degrees;
  readonly equationOfTime: number;
  readonly groundReflectance: Fraction;
  readonly solarTimes: readonly Hours[];
  readonly hours: readonly SkyMoment[];
}

/** Hours 1 to 24 on one surface. */
export interface DailyIrradiance {
  /** Negative while the sun is behind the surface. */
  readonly cosIncidence: readonly number[];
  readonly beam: readonly WattsPerM2[];
  readonly sky: readonly WattsPerM2[];
  readonly ground: readonly WattsPerM2[];
  readonly total: readonly WattsPerM2[];
}

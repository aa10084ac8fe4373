import { clamp, sinDeg } from "../numerics";
import { extraterrestrialIrradiance } from "../physics/sun/clear-sky";
import type { Celsius, Fraction, WattsPerM2 } from "../units";

/** As in Overbey's thesis, appendix II, a sun between -5° and 10° is taken at 10°, where the ratios stay sane. */
const [LOWEST_SUN, LOW_SUN] = [sinDeg(-5), sinDeg(10)];

/** Reindl, Beckman and Duffie 1990, as quoted in Overbey's thesis, appendix II. */
function fullCorrelation(k: number, sine: number, temperature: Celsius, humidity: Fraction): Fraction {
  if (k <= 0.3) return 1 - 0.232 * k + 0.0239 * sine - 0.000682 * temperature + 0.0195 * humidity;
  if (k < 0.78) return clamp(1.329 - 1.716 * k + 0.267 * sine - 0.00357 * temperature + 0.106 * humidity, 0.1, 0.97);
  return 0.426 * k - 0.256 * sine + 0.00349 * temperature + 0.0734 * humidity;
}

/** The same authors' form for when humidity was not measured. */
function reducedCorrelation(k: number, sine: number): Fraction {
  if (k <= 0.3) return 1.02 - 0.254 * k + 0.0123 * sine;
  if (k < 0.78) return clamp(1.4 - 1.749 * k + 0.177 * sine, 0.1, 0.97);
  return 0.486 * k - 0.182 * sine;
}

/** The direct normal irradiance that puts `levelBeam` on a horizontal surface. */
export function beamFromLevel(levelBeam: WattsPerM2, sinAltitude: number, day: number): WattsPerM2 {
  if (sinAltitude < LOWEST_SUN) return 0;
  return clamp(levelBeam / Math.max(LOW_SUN, sinAltitude), 0, extraterrestrialIrradiance(day));
}

/** Estimates an hour's direct normal irradiance from its global. `humidity` is NaN where it is not known. */
export function beamFromGlobal(
  global: WattsPerM2,
  sinAltitude: number,
  day: number,
  temperature: Celsius,
  humidity: Fraction,
): WattsPerM2 {
  const sine = Math.max(LOW_SUN, sinAltitude);
  const k = global / (extraterrestrialIrradiance(day) * sine);
  const share = Number.isNaN(humidity) ? reducedCorrelation(k, sine) : fullCorrelation(k, sine, temperature, humidity);
  return beamFromLevel(global * (1 - clamp(share, 0.1, 1)), sinAltitude, day);
}

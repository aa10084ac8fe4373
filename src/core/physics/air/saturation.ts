import sharedLibrary, { type Psychrometrics } from "psychrolib";
import { lazy } from "../../cache";
import { InputError } from "../../errors";
import { clamp } from "../../numerics";
import { equation } from "../../trace";
import { Q, type Celsius, type Metres, type Pascals, type Quantity } from "../../units";

export const PSYCHROMETRICS_SOURCE = "ASHRAE Handbook, Fundamentals 2017, ch. 1, through PsychroLib";
export const SEA_LEVEL_PRESSURE: Pascals = 101_325;
/** Where the saturation equations hold. */
export const AIR_TEMPERATURES = { min: -100, max: 200 } as const;
/** Where the standard atmosphere's equations hold. */
export const ELEVATIONS = { min: -5000, max: 11_000 } as const;

/**
 * PsychroLib exports one object with one unit switch. This is another, which no other user of the package can reach.
 * @internal
 */
export const psychrolib = lazy((): Psychrometrics => {
  const own = new sharedLibrary.constructor();
  own.SetUnitSystem(own.SI);
  return own;
});

function requireWithin(
  name: string,
  value: number,
  { min, max }: { min: number; max: number },
  kind: Quantity,
): number {
  // A limit typed in I-P comes back from the conversion a rounding error away.
  if (value >= min - 1e-9 && value <= max + 1e-9) return clamp(value, min, max);
  throw new InputError(
    (show) => `${name} is ${show(value, kind)}. It must be from ${show(min, kind)} to ${show(max, kind)}.`,
  );
}

export const standardPressure = equation(
  {
    symbol: "p",
    formula: { SI: "101.325 (1 − 2.25577e-5 z)^5.2559", IP: "14.696 (1 − 6.8754e-6 z)^5.2559" },
    quantity: Q.pressure,
    inputs: { z: Q.elevation },
    source: PSYCHROMETRICS_SOURCE,
  },
  (elevation: Metres): Pascals =>
    psychrolib().GetStandardAtmPressure(requireWithin("The elevation", elevation, ELEVATIONS, Q.elevation)),
);

export function standardTemperature(elevation: Metres): Celsius {
  return psychrolib().GetStandardAtmTemperature(requireWithin("The elevation", elevation, ELEVATIONS, Q.elevation));
}

/** Over ice below the triple point, and over water above it. */
export const saturationPressure = equation(
  {
    symbol: "pws",
    formula: "saturation pressure at t, over ice below freezing",
    quantity: Q.vapourPressure,
    inputs: { t: Q.temperature },
    source: PSYCHROMETRICS_SOURCE,
  },
  (temperature: Celsius): Pascals =>
    psychrolib().GetSatVapPres(requireWithin("The air temperature", temperature, AIR_TEMPERATURES, Q.temperature)),
);

/** The dew point, or below freezing the frost point, of vapour at this partial pressure. */
export const saturationTemperature = equation(
  {
    symbol: "td",
    formula: "the temperature at which pws = pw",
    quantity: Q.temperature,
    inputs: { pw: Q.vapourPressure },
    source: PSYCHROMETRICS_SOURCE,
  },
  (vapourPressure: Pascals): Celsius => {
    const { min, max } = AIR_TEMPERATURES;
    const library = psychrolib();
    if (!(vapourPressure >= library.GetSatVapPres(min) && vapourPressure <= library.GetSatVapPres(max))) {
      throw new InputError(
        (show) =>
          `A vapour pressure of ${show(vapourPressure, Q.vapourPressure)} has no dew point from ` +
          `${show(min, Q.temperature)} to ${show(max, Q.temperature)}. Check the humidity: dry air has none.`,
      );
    }
    // The library caps its answer at the first argument.
    return library.GetTDewPointFromVapPres(max, vapourPressure);
  },
);

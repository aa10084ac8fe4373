import { InputError } from "../../errors";
import { findRoot } from "../../numerics";
import { equation, untraced } from "../../trace";
import { asIp, ip, Q, type Celsius, type Fraction, type Pascals } from "../../units";
import {
  AIR_TEMPERATURES,
  psychrolib,
  PSYCHROMETRICS_SOURCE as source,
  saturationPressure,
  saturationTemperature,
} from "./saturation";

// PsychroLib's own forms of these relations raise any humidity ratio under 1e-7, even a negative one, to 1e-7, and so
// give an answer for air that cannot exist. They are written out here so that such air is refused.

/** Kilograms of water vapour to a kilogram of dry air. */
export type HumidityRatio = number;
/** Per kilogram of dry air. */
export type JoulesPerKg = number;

const MOLAR_MASS_RATIO = 0.621945;
/** J/kg·K */
export const DRY_AIR_SPECIFIC_HEAT = 1006;
export const VAPOUR_SPECIFIC_HEAT = 1860;
/** At 0 °C. */
export const LATENT_HEAT: JoulesPerKg = 2_501_000;
/** Saturated air that has been through a few equations may come back this share over. */
const ROUNDING = 1e-7;

const [t, W, p] = [Q.temperature, Q.humidityRatio, Q.pressure];

export const humidityRatioFromVapourPressure = equation(
  { symbol: "W", formula: "0.621945 pw / (p − pw)", quantity: W, inputs: { pw: p, p }, source },
  (vapour: Pascals, pressure: Pascals): HumidityRatio => {
    if (vapour >= 0 && vapour < pressure) return (MOLAR_MASS_RATIO * vapour) / (pressure - vapour);
    throw new InputError(
      (show) =>
        `The vapour pressure would be ${show(vapour, p)}. It must be from 0 to below the air pressure, ` +
        `${show(pressure, p)}: check the temperature, the humidity and the elevation.`,
    );
  },
);

export const vapourPressure = equation(
  { symbol: "pw", formula: "p W / (0.621945 + W)", quantity: p, inputs: { W, p }, source },
  (ratio: HumidityRatio, pressure: Pascals): Pascals => {
    if (!(ratio >= 0)) throw new InputError((show) => `The humidity ratio is ${show(ratio, W)}. It must be 0 or more.`);
    return (pressure * ratio) / (MOLAR_MASS_RATIO + ratio);
  },
);

const vapourPressureAt = equation(
  {
    symbol: "pw",
    formula: "RH pws",
    quantity: Q.vapourPressure,
    inputs: { RH: Q.fraction, pws: Q.vapourPressure },
    source,
  },
  (humidity: Fraction, saturated: Pascals): Pascals => humidity * saturated,
);

export function humidityRatio(dryBulb: Celsius, humidity: Fraction, pressure: Pascals): HumidityRatio {
  if (!(humidity >= 0 && humidity <= 1)) {
    throw new InputError(`The relative humidity is ${humidity}. It must be from 0 to 1; more is supersaturated air.`);
  }
  return humidityRatioFromVapourPressure(vapourPressureAt(humidity, saturationPressure(dryBulb)), pressure);
}

/** Also the humidity ratio of any air whose dew point is `temperature`. */
export function saturationHumidityRatio(temperature: Celsius, pressure: Pascals): HumidityRatio {
  return humidityRatioFromVapourPressure(saturationPressure(temperature), pressure);
}

function saturationShare(dryBulb: Celsius, ratio: HumidityRatio, pressure: Pascals): number {
  return vapourPressure(ratio, pressure) / saturationPressure(dryBulb);
}

export function isSupersaturated(dryBulb: Celsius, ratio: HumidityRatio, pressure: Pascals): boolean {
  return untraced(() => saturationShare(dryBulb, ratio, pressure)) > 1 + ROUNDING;
}

/** `name` starts the message, as in "The mixed air". */
export function refuseSupersaturated(name: string, dryBulb: Celsius, ratio: HumidityRatio, pressure: Pascals): void {
  if (!isSupersaturated(dryBulb, ratio, pressure)) return;
  const most = saturationHumidityRatio(dryBulb, pressure);
  throw new InputError(
    (show) =>
      `${name} is supersaturated: its humidity ratio is ${show(ratio, W)}, and air at ${show(dryBulb, t)} ` +
      `holds at most ${show(most, W)}.`,
  );
}

/** Over ice below freezing. */
export const relativeHumidity = equation(
  { symbol: "RH", formula: "pw / pws", quantity: Q.fraction, inputs: { t, W, p }, source },
  (dryBulb: Celsius, ratio: HumidityRatio, pressure: Pascals): Fraction => {
    refuseSupersaturated("The air", dryBulb, ratio, pressure);
    return Math.min(1, saturationShare(dryBulb, ratio, pressure));
  },
);

export function dewPoint(ratio: HumidityRatio, pressure: Pascals): Celsius {
  return saturationTemperature(vapourPressure(ratio, pressure));
}

/** The adiabatic saturation balance, in kJ/kg. It is negative where the wet bulb is lower than that of dry air. */
function wetBulbBalance(dryBulb: Celsius, wet: Celsius, pressure: Pascals, frozen: boolean): HumidityRatio {
  const [latent, slope, water] = frozen ? [2830, 0.24, 2.1] : [2501, 2.326, 4.186];
  const saturated = saturationHumidityRatio(wet, pressure);
  return ((latent - slope * wet) * saturated - 1.006 * (dryBulb - wet)) / (latent + 1.86 * dryBulb - water * wet);
}

export const humidityRatioFromWetBulb = equation(
  {
    symbol: "W",
    formula: {
      SI: "((2501 − 2.326 t*) Ws* − 1.006 (t − t*)) / (2501 + 1.86 t − 4.186 t*), or its form for ice",
      IP: "((1093 − 0.556 t*) Ws* − 0.240 (t − t*)) / (1093 + 0.444 t − t*), or its form for ice",
    },
    quantity: W,
    inputs: { t, "t*": t, p },
    source,
  },
  (dryBulb: Celsius, wet: Celsius, pressure: Pascals): HumidityRatio => {
    if (!(wet <= dryBulb + ROUNDING)) {
      throw new InputError(
        (show) =>
          `The wet bulb, ${show(wet, t)}, is above the dry bulb, ${show(dryBulb, t)}: that is supersaturated air.`,
      );
    }
    const ratio = wetBulbBalance(dryBulb, wet, pressure, wet < 0);
    if (ratio > -1e-12) return Math.max(0, ratio);
    const lowest = wetBulb(dryBulb, 0, pressure);
    throw new InputError(
      (show) => `The wet bulb is ${show(wet, t)}. Even dry air at ${show(dryBulb, t)} has one of ${show(lowest, t)}.`,
    );
  },
);

function solveWetBulb(dryBulb: Celsius, ratio: HumidityRatio, pressure: Pascals): Celsius {
  refuseSupersaturated("The air", dryBulb, ratio, pressure);
  const belowBoiling = saturationPressure(dryBulb) < pressure ? dryBulb : saturationTemperature(pressure) - 1e-6;
  // Just above freezing both a wet and a frozen wick can balance. The wet one is taken.
  const frozen = dryBulb < 0 || wetBulbBalance(dryBulb, 0, pressure, false) > ratio;
  const [low, high] = frozen ? [AIR_TEMPERATURES.min, Math.min(0, dryBulb)] : [0, belowBoiling];
  const excess = (wet: Celsius): number => wetBulbBalance(dryBulb, wet, pressure, frozen) - ratio;
  if (excess(high) <= 0) return high;
  const root = findRoot(excess, low, high);
  if (root !== undefined) return root;
  throw new InputError((show) => `The wet bulb is below ${show(low, t)}, where the equations end.`);
}

export const wetBulb = equation(
  {
    symbol: "t*",
    formula: "the temperature at which evaporation alone saturates the air",
    quantity: t,
    inputs: { t, W, p },
    source,
  },
  (dryBulb: Celsius, ratio: HumidityRatio, pressure: Pascals): Celsius =>
    untraced(() => solveWetBulb(dryBulb, ratio, pressure)),
);

/** J/K for a kilogram of dry air with its vapour. */
export function moistSpecificHeat(ratio: HumidityRatio): number {
  return DRY_AIR_SPECIFIC_HEAT + VAPOUR_SPECIFIC_HEAT * ratio;
}

/** From liquid water at 0 °C. */
export function vapourEnthalpy(temperature: Celsius): JoulesPerKg {
  return LATENT_HEAT + VAPOUR_SPECIFIC_HEAT * temperature;
}

/** From dry air and liquid water at 0 °C. */
export function enthalpy(dryBulb: Celsius, ratio: HumidityRatio): JoulesPerKg {
  return psychrolib().GetDryAirEnthalpy(dryBulb) + ratio * vapourEnthalpy(dryBulb);
}

/** As I-P charts and tables count it: from dry air at 0 °F, with that edition's own rounded constants. */
export function ipChartEnthalpy(dryBulb: Celsius, ratio: HumidityRatio): JoulesPerKg {
  const fahrenheit = asIp(dryBulb, t);
  return ip(0.24 * fahrenheit + ratio * (1061 + 0.444 * fahrenheit), Q.enthalpy);
}

export function dryBulbFromEnthalpy(specificEnthalpy: JoulesPerKg, ratio: HumidityRatio): Celsius {
  return (specificEnthalpy - LATENT_HEAT * ratio) / moistSpecificHeat(ratio);
}

/** m³ to a kilogram of dry air. */
export const specificVolume = equation(
  { symbol: "v", formula: "Rda T (1 + 1.607858 W) / p", quantity: Q.specificVolume, inputs: { t, W, p }, source },
  (dryBulb: Celsius, ratio: HumidityRatio, pressure: Pascals): number =>
    psychrolib().GetDryAirVolume(dryBulb, pressure) * (1 + ratio / MOLAR_MASS_RATIO),
);

/** kg/m³, of air and vapour together. */
export function airDensity(dryBulb: Celsius, ratio: HumidityRatio, pressure: Pascals): number {
  return (1 + ratio) / specificVolume(dryBulb, ratio, pressure);
}

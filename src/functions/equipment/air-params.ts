import { InputError } from "../../core/errors";
import {
  AIR_TEMPERATURES,
  airDensity,
  airState,
  dewPoint,
  ELEVATIONS,
  enthalpyOf,
  ipChartEnthalpy,
  relativeHumidity,
  saturationPressure,
  vapourPressure,
  volumeOf,
  wetBulbOf,
  type AirProperties,
  type AirState,
} from "../../core/physics/air";
import { untraced } from "../../core/trace";
import { findUnit, Q, type Pascals, type UnitSystem } from "../../core/units";
import {
  alsoCalled,
  anyTemperature,
  cellNumber,
  cellParam,
  labelled,
  nonNegative,
  number,
  optional,
  orBlank,
  parseNumberText,
  positive,
  refined,
  zeroMeant,
  type Entry,
  type Param,
  type ValuesOf,
} from "../boundary";

export const elevation = optional(number("Elevation above sea level", Q.elevation, ELEVATIONS), 0);

export function humidity(description: string): Param<number> {
  const param = cellParam(
    description,
    () => "a fraction from 0 to 1, such as 0.5 or 50%. More is supersaturated air",
    (cell, context) => {
      const value = cellNumber(cell, Q.fraction, context);
      return value !== undefined && value >= 0 && value <= 1 ? value : undefined;
    },
  );
  return { ...param, quantity: Q.fraction, zero: "meant" };
}

/** The unit decides which zero an enthalpy counts from. */
const chartEnthalpy: Param<AirProperties> = {
  ...cellParam(
    "Enthalpy per unit of dry air, from 0 °F in Btu/lb and from 0 °C in kJ/kg",
    () => "a number, in Btu/lb or kJ/kg",
    (cell, context) => {
      const value = cellNumber(cell, Q.enthalpy, context);
      if (value === undefined) return undefined;
      const suffix = typeof cell === "string" && parseNumberText(cell, context.name)?.suffix;
      const unit = suffix ? findUnit(Q.enthalpy, suffix) : (context.unit ?? Q.enthalpy[context.units]);
      return unit === Q.enthalpy.IP ? { ipChartEnthalpy: value } : { enthalpy: value };
    },
  ),
  quantity: Q.enthalpy,
  zero: "meant",
};

export const AIR_FIELDS = {
  dryBulb: optional(alsoCalled(anyTemperature("Dry-bulb temperature"), "DB", "Tdb", "Temperature")),
  wetBulb: optional(alsoCalled(anyTemperature("Wet-bulb temperature"), "WB", "Twb")),
  relativeHumidity: optional(alsoCalled(humidity("Relative humidity"), "RH")),
  dewPoint: optional(alsoCalled(anyTemperature("Dew point"), "DP", "Tdp")),
  humidityRatio: optional(alsoCalled(zeroMeant(nonNegative("Water per unit of dry air", Q.humidityRatio)), "W")),
  specificHumidity: optional(zeroMeant(number("Water per unit of moist air", Q.humidityRatio, { min: 0, below: 1 }))),
  enthalpy: optional(alsoCalled(chartEnthalpy, "h")),
  specificVolume: orBlank(alsoCalled(positive("Volume per unit of dry air", Q.specificVolume), "v")),
};

/** A state that waits for its pressure, which another argument gives. */
type AirAt = (pressure: Pascals) => AirState;

/** Errors in the state start with `name`. */
export function airFromFields(name: string, fields: ValuesOf<typeof AIR_FIELDS>): AirAt {
  const { enthalpy, specificHumidity: share, ...others } = fields;
  if (share !== undefined && others.humidityRatio !== undefined) {
    throw new InputError(`${name}: The specific humidity and the humidity ratio say the same. Replace one.`);
  }
  const properties = { ...others, ...enthalpy, ...(share !== undefined && { humidityRatio: share / (1 - share) }) };
  return (pressure) => {
    try {
      return airState(properties, pressure);
    } catch (error) {
      throw error instanceof InputError ? error.about(name) : error;
    }
  };
}

export function air(description: string): Param<AirAt> {
  const pair = labelled(`${description}: two labelled properties, such as Dry bulb and Wet bulb`, AIR_FIELDS);
  return refined(pair, (fields, { name }) => airFromFields(name, fields));
}

export function enthalpyIn(units: UnitSystem, state: AirState): number {
  return units === "IP" ? ipChartEnthalpy(state.dryBulb, state.humidityRatio) : enthalpyOf(state);
}

/** The first two rows can be given to another function as its air. */
export function stateEntries(state: AirState, units: UnitSystem): Entry[] {
  const { dryBulb, humidityRatio: ratio, pressure } = state;
  return untraced(() => {
    const hasDewPoint = vapourPressure(ratio, pressure) >= saturationPressure(AIR_TEMPERATURES.min);
    return [
      { label: "Dry bulb", value: dryBulb, quantity: Q.temperature },
      { label: "Humidity ratio", value: ratio, quantity: Q.humidityRatio },
      { label: "Relative humidity", value: relativeHumidity(dryBulb, ratio, pressure), quantity: Q.fraction },
      { label: "Wet bulb", value: wetBulbOf(state), quantity: Q.temperature },
      { label: "Dew point", value: hasDewPoint ? dewPoint(ratio, pressure) : "none", quantity: Q.temperature },
      { label: "Enthalpy", value: enthalpyIn(units, state), quantity: Q.enthalpy },
    ];
  });
}

export function bulkEntries(state: AirState): Entry[] {
  const { dryBulb, humidityRatio: ratio, pressure } = state;
  return [
    { label: "Specific volume", value: volumeOf(state), quantity: Q.specificVolume },
    { label: "Density", value: untraced(() => airDensity(dryBulb, ratio, pressure)), quantity: Q.density },
    { label: "Specific humidity", value: ratio / (1 + ratio), quantity: Q.humidityRatio },
    { label: "Vapour pressure", value: vapourPressure(ratio, pressure), quantity: Q.vapourPressure },
    { label: "Pressure", value: pressure, quantity: Q.pressure },
  ];
}

export const STATE_ROWS = "dry bulb, humidity ratio, relative humidity, wet bulb, dew point and enthalpy";
export const CHAINING = "The result's first two rows can be given to another function as its air.";

/** For examples. */
export function dryAndWet(dryBulb: number, wetBulb: number): (string | number)[][] {
  return [
    ["Dry bulb", dryBulb],
    ["Wet bulb", wetBulb],
  ];
}

export function dryAndRatio(dryBulb: number, ratio: number): (string | number)[][] {
  return [
    ["Dry bulb", dryBulb],
    ["Humidity ratio", ratio],
  ];
}

import { InputError } from "../../errors";
import { findRoot } from "../../numerics";
import { untraced } from "../../trace";
import { Q, type Celsius, type CubicMetresPerSecond, type Pascals } from "../../units";
import {
  dewPoint,
  enthalpy,
  humidityRatio,
  humidityRatioFromWetBulb,
  ipChartEnthalpy,
  isSupersaturated,
  refuseSupersaturated,
  saturationHumidityRatio,
  specificVolume,
  wetBulb,
  type HumidityRatio,
} from "./psychrometrics";
import { AIR_TEMPERATURES, saturationPressure, saturationTemperature } from "./saturation";

export interface AirState {
  readonly dryBulb: Celsius;
  readonly humidityRatio: HumidityRatio;
  readonly pressure: Pascals;
}

/** Two of these fix a state. */
export interface AirProperties {
  readonly dryBulb?: Celsius;
  readonly humidityRatio?: HumidityRatio;
  readonly dewPoint?: Celsius;
  readonly relativeHumidity?: number;
  readonly wetBulb?: Celsius;
  readonly enthalpy?: number;
  readonly ipChartEnthalpy?: number;
  readonly specificVolume?: number;
}

type Property = keyof AirProperties;

/** The properties that are straight lines in the humidity ratio at a fixed dry bulb. */
const LINEAR = { enthalpy, ipChartEnthalpy, specificVolume } as const;
/** The first of a pair in this order sets the line along which the second is sought. */
const ORDER: readonly Property[] = [
  ...(["dryBulb", "humidityRatio", "dewPoint", "relativeHumidity", "wetBulb"] as const),
  ...(["enthalpy", "ipChartEnthalpy", "specificVolume"] as const),
];

function ratioAt(dryBulb: Celsius, property: Exclude<Property, "dryBulb">, value: number, pressure: Pascals): number {
  if (property === "humidityRatio") return value;
  if (property === "dewPoint") return saturationHumidityRatio(value, pressure);
  if (property === "relativeHumidity") return humidityRatio(dryBulb, value, pressure);
  if (property === "wetBulb") return humidityRatioFromWetBulb(dryBulb, value, pressure);
  const [dry, wet] = [0, 1].map((ratio) => untraced(() => LINEAR[property](dryBulb, ratio, pressure)));
  return (value - dry) / (wet - dry);
}

function valueAt(dryBulb: Celsius, ratio: HumidityRatio, property: Property, pressure: Pascals): number {
  if (property === "relativeHumidity") {
    return saturationPressure(dewPoint(ratio, pressure)) / saturationPressure(dryBulb);
  }
  return property in LINEAR
    ? LINEAR[property as keyof typeof LINEAR](dryBulb, ratio, pressure)
    : wetBulb(dryBulb, ratio, pressure);
}

/** The dry bulbs at which a line of constant humidity ratio, or relative humidity, is real air. */
function lineSpan(property: Property, value: number, pressure: Pascals): [Celsius, Celsius] {
  const [coldest, hottest] = [AIR_TEMPERATURES.min + 1, AIR_TEMPERATURES.max];
  if (property === "dewPoint") return [value, hottest];
  if (property === "humidityRatio") {
    return [isSupersaturated(coldest, value, pressure) ? dewPoint(value, pressure) + 1e-7 : coldest, hottest];
  }
  const boils = value * saturationPressure(hottest) > pressure;
  return [coldest, boils ? saturationTemperature(pressure / value) - 0.01 : hottest];
}

function solveDryBulb(given: AirProperties, [line, sought]: readonly Property[], pressure: Pascals): Celsius {
  if (line !== "humidityRatio" && line !== "dewPoint" && line !== "relativeHumidity") {
    throw new InputError("One of the two must be the dry bulb, relative humidity, dew point or humidity ratio.");
  }
  if (sought === "dewPoint") throw new InputError("The dew point and the humidity ratio say the same. Replace one.");
  const [value, target] = [given[line] ?? 0, given[sought] ?? 0];
  const miss = (dryBulb: Celsius): number =>
    valueAt(dryBulb, ratioAt(dryBulb, line, value, pressure), sought, pressure) - target;
  const [low, high] = lineSpan(line, value, pressure);
  const root = Math.abs(miss(low)) <= 1e-6 * (1 + Math.abs(target)) ? low : findRoot(miss, low, high);
  if (root === undefined) throw new InputError("No air has both properties: it would be supersaturated or too hot.");
  return root;
}

/** The state that exactly two properties fix. */
export function airState(given: AirProperties, pressure: Pascals): AirState {
  const pair = ORDER.filter((property) => given[property] !== undefined);
  if (pair.length !== 2) {
    throw new InputError(`A state takes two properties, such as dry bulb and wet bulb, not ${pair.length}.`);
  }
  const dryBulb = given.dryBulb ?? untraced(() => solveDryBulb(given, pair, pressure));
  const moisture = pair.find((property) => property !== "dryBulb") ?? "humidityRatio";
  const ratio = ratioAt(dryBulb, moisture, given[moisture] ?? 0, pressure);
  if (ratio < 0) {
    throw new InputError((show) => `Even dry air at ${show(dryBulb, Q.temperature)} has more enthalpy or volume.`);
  }
  refuseSupersaturated("The air", dryBulb, ratio, pressure);
  return { dryBulb, humidityRatio: ratio, pressure };
}

/** Air that a cold surface has taken past saturation drops the excess, and warms by its latent heat. */
export function afterCondensing(air: AirState): AirState {
  const { dryBulb, humidityRatio: ratio, pressure } = air;
  if (!isSupersaturated(dryBulb, ratio, pressure)) return air;
  return untraced(() => {
    const miss = (t: Celsius): number => enthalpy(t, saturationHumidityRatio(t, pressure)) - enthalpy(dryBulb, ratio);
    const settled = findRoot(miss, dryBulb, dewPoint(ratio, pressure)) ?? dryBulb;
    return { dryBulb: settled, humidityRatio: saturationHumidityRatio(settled, pressure), pressure };
  });
}

export function volumeOf(air: AirState): number {
  return specificVolume(air.dryBulb, air.humidityRatio, air.pressure);
}

export function enthalpyOf(air: AirState): number {
  return enthalpy(air.dryBulb, air.humidityRatio);
}

export function wetBulbOf(air: AirState): Celsius {
  return wetBulb(air.dryBulb, air.humidityRatio, air.pressure);
}

/** kg/s of dry air in a flow that is measured at this state. */
export function dryAirFlow(airflow: CubicMetresPerSecond, air: AirState): number {
  return airflow / volumeOf(air);
}

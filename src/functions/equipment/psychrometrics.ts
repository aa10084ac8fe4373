import * as moist from "../../core/physics/air";
import { PSYCHROMETRICS_SOURCE as source } from "../../core/physics/air/saturation";
import { Q, type Quantity, type UnitSystem } from "../../core/units";
import {
  anyTemperature,
  defineFunction,
  nonNegative,
  number,
  returns,
  units,
  type CellFunction,
  type Example,
} from "../boundary";
import { air, bulkEntries, dryAndWet, elevation, enthalpyIn, humidity, STATE_ROWS, stateEntries } from "./air-params";

const basis = "PsychroLib, in I-P";
const OVER_ICE = "Below freezing, saturation is over ice. Weather reports give it over water.";
const dryBulb = anyTemperature("Dry-bulb temperature");
const wetBulb = anyTemperature("Wet-bulb temperature");

interface Property {
  readonly name: string;
  readonly summary: string;
  readonly notes?: string;
  readonly label: string;
  readonly quantity: Quantity;
  readonly examples: readonly Example[];
  readonly of: (state: moist.AirState, system: UnitSystem) => number;
}

function fromRelativeHumidity({ label, quantity, of, ...described }: Property): CellFunction {
  return defineFunction({
    ...described,
    params: { dryBulb, relativeHumidity: humidity("Relative humidity, 0 to 1"), units, elevation },
    result: returns.scalar(label, quantity),
    source,
    run: ({ units: system, elevation: height, ...given }) =>
      of(moist.airState(given, moist.standardPressure(height)), system),
  });
}

const PROPERTIES: readonly Property[] = [
  {
    name: "PSY.WETBULB",
    summary: "Wet-bulb temperature of air, from its dry bulb and relative humidity.",
    notes: `The thermodynamic wet bulb. Where both a wet and a frozen wick would balance, within a degree of freezing, it is the wet one. ${OVER_ICE}`,
    label: "Wet-bulb temperature",
    quantity: Q.temperature,
    examples: [
      { args: [80, 0.5], result: 66.66, tolerance: 0.01, basis },
      { args: [30, 0.4, "SI", 1600], result: 19.473, tolerance: 0.002, basis: "PsychroLib, in SI" },
    ],
    of: moist.wetBulbOf,
  },
  {
    name: "PSY.DEWPOINT",
    summary: "Dew point of air, from its dry bulb and relative humidity.",
    notes: `Below freezing it is the frost point. It does not change with elevation. ${OVER_ICE}`,
    label: "Dew point",
    quantity: Q.temperature,
    examples: [{ args: [80, 0.5], result: 59.707, tolerance: 0.002, basis }],
    of: ({ humidityRatio, pressure }) => moist.dewPoint(humidityRatio, pressure),
  },
  {
    name: "PSY.HUMRATIO",
    summary: "Humidity ratio of air, from its dry bulb and relative humidity.",
    notes: `Multiply by 7000 for grains per pound, or by 1000 for grams per kilogram. ${OVER_ICE}`,
    label: "Mass of water vapour per mass of dry air",
    quantity: Q.humidityRatio,
    examples: [{ args: [80, 0.5], result: 0.010924, tolerance: 1e-6, basis }],
    of: ({ humidityRatio }) => humidityRatio,
  },
  {
    name: "PSY.ENTHALPY",
    summary: "Enthalpy of moist air, from its dry bulb and relative humidity.",
    notes:
      "As on the charts, I-P counts from dry air at 0 °F and SI from dry air at 0 °C. Only differences can be converted between the two.",
    label: "Enthalpy per unit of dry air",
    quantity: Q.enthalpy,
    examples: [{ args: [80, 0.5], result: 31.179, tolerance: 0.001, basis }],
    of: (state, system) => enthalpyIn(system, state),
  },
  {
    name: "PSY.VOLUME",
    summary: "Specific volume of moist air, from its dry bulb and relative humidity.",
    label: "Volume per unit of dry air",
    quantity: Q.specificVolume,
    examples: [{ args: [80, 0.5], result: 13.844, tolerance: 0.001, basis }],
    of: moist.volumeOf,
  },
  {
    name: "PSY.DENSITY",
    summary: "Density of moist air, from its dry bulb and relative humidity.",
    label: "Mass of air and vapour per unit of volume",
    quantity: Q.density,
    examples: [{ args: [80, 0.5], result: 0.07302, tolerance: 1e-5, basis }],
    of: (state) => moist.airDensity(state.dryBulb, state.humidityRatio, state.pressure),
  },
];

function relativeHumidityOf(given: moist.AirProperties, height: number): number {
  const state = moist.airState(given, moist.standardPressure(height));
  return moist.relativeHumidity(state.dryBulb, state.humidityRatio, state.pressure);
}

const relativeHumidityResult = returns.scalar("Relative humidity, 0 to 1", Q.fraction);

const RH = defineFunction({
  name: "PSY.RH",
  summary: "Relative humidity of air, from its dry bulb and humidity ratio.",
  notes: OVER_ICE,
  params: {
    dryBulb,
    humidityRatio: nonNegative("Water vapour per unit of dry air", Q.humidityRatio),
    units,
    elevation,
  },
  result: relativeHumidityResult,
  source,
  examples: [{ args: [80, 0.01], result: 0.4584, tolerance: 1e-4, basis }],
  run: (given) => relativeHumidityOf(given, given.elevation),
});

const RH_FROMWETBULB = defineFunction({
  name: "PSY.RH.FROMWETBULB",
  summary: "Relative humidity of air, from its dry bulb and wet bulb.",
  notes: OVER_ICE,
  params: { dryBulb, wetBulb, units, elevation },
  result: relativeHumidityResult,
  source,
  examples: [{ args: [80, 67], result: 0.511, tolerance: 5e-4, basis }],
  run: (given) => relativeHumidityOf(given, given.elevation),
});

const RH_FROMDEWPOINT = defineFunction({
  name: "PSY.RH.FROMDEWPOINT",
  summary: "Relative humidity of air, from its dry bulb and dew point.",
  notes: OVER_ICE,
  params: { dryBulb, dewPoint: anyTemperature("Dew point, or below freezing the frost point"), units, elevation },
  result: relativeHumidityResult,
  source,
  examples: [{ args: [80, 60], result: 0.5053, tolerance: 1e-4, basis }],
  run: (given) => relativeHumidityOf(given, given.elevation),
});

const HUMRATIO_FROMWETBULB = defineFunction({
  name: "PSY.HUMRATIO.FROMWETBULB",
  summary: "Humidity ratio of air, from its dry bulb and wet bulb.",
  params: { dryBulb, wetBulb, units, elevation },
  result: returns.scalar("Mass of water vapour per mass of dry air", Q.humidityRatio),
  source,
  examples: [{ args: [80, 67], result: 0.01117, tolerance: 1e-5, basis }],
  run: (given) => moist.airState(given, moist.standardPressure(given.elevation)).humidityRatio,
});

const STATE = defineFunction({
  name: "PSY.STATE",
  summary: "Every property of moist air, from any two of them.",
  notes: `One of the two must be the dry bulb, relative humidity, dew point or humidity ratio. ${OVER_ICE}`,
  params: { air: air("The air"), units, elevation },
  result: returns.list(
    `Labels and values: ${STATE_ROWS}, then specific volume, density, specific humidity, vapour pressure and pressure`,
  ),
  source,
  examples: [{ args: [dryAndWet(80, 67)], at: [3, 1], result: [["Relative humidity", 0.511]], tolerance: 5e-4, basis }],
  run(given) {
    const state = given.air(moist.standardPressure(given.elevation));
    return [...stateEntries(state, given.units), ...bulkEntries(state)];
  },
});

const SATPRESSURE = defineFunction({
  name: "PSY.SATPRESSURE",
  summary: "Saturation pressure of water vapour, over ice below freezing.",
  params: { temperature: anyTemperature("Temperature"), units },
  result: returns.scalar("Saturation pressure", Q.vapourPressure),
  source,
  examples: [{ args: [25, "SI"], result: 3.1697, tolerance: 0.001, basis: "Fundamentals 2017, ch. 1, table 3" }],
  run: (given) => moist.saturationPressure(given.temperature),
});

const PRESSURE = defineFunction({
  name: "PSY.PRESSURE",
  summary: "Air pressure of the standard atmosphere at an elevation.",
  params: { elevation: number("Elevation above sea level", Q.elevation, moist.ELEVATIONS), units },
  result: returns.scalar("Absolute pressure", Q.pressure),
  source,
  examples: [{ args: [3000], result: 13.173, tolerance: 0.002, basis: "Fundamentals 2017, ch. 1, table 1" }],
  run: (given) => moist.standardPressure(given.elevation),
});

export const PSYCHROMETRIC_FUNCTIONS: readonly CellFunction[] = [
  STATE,
  ...PROPERTIES.map(fromRelativeHumidity),
  ...[HUMRATIO_FROMWETBULB, RH, RH_FROMWETBULB, RH_FROMDEWPOINT, SATPRESSURE, PRESSURE],
];

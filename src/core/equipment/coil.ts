import { InputError } from "../errors";
import { highestRoot } from "../numerics/highest-root";
import {
  afterCondensing,
  dewPoint,
  dryAirFlow,
  enthalpyOf,
  moistSpecificHeat,
  saturationHumidityRatio,
} from "../physics/air";
import type { AirState } from "../physics/air";
import { equation, untraced } from "../trace";
import { Q, type Celsius, type Fraction, type Watts } from "../units";
import type { Airstream } from "./air-mixing";
import { MOIST_AIR_BALANCE, TANG } from "./sources";

/** What a device takes out of an airstream. What it adds is negative. */
export interface AirProcess {
  readonly leaving: AirState;
  readonly total: Watts;
  readonly sensible: Watts;
  readonly latent: Watts;
  /** kg/s */
  readonly water: number;
}

const totalHeat = equation(
  { symbol: "qt", formula: "m (h1 − h2)", quantity: Q.power, inputs: { m: Q.massFlow }, source: MOIST_AIR_BALANCE },
  (mass: number, entering: AirState, leaving: AirState): Watts => mass * (enthalpyOf(entering) - enthalpyOf(leaving)),
);

const sensibleHeat = equation(
  {
    symbol: "qs",
    formula: "m cp (t1 − t2), with cp at the drier state",
    quantity: Q.power,
    inputs: { m: Q.massFlow, t1: Q.temperature, t2: Q.temperature, W: Q.humidityRatio },
    source: MOIST_AIR_BALANCE,
  },
  (mass: number, from: Celsius, to: Celsius, ratio: number): Watts => mass * moistSpecificHeat(ratio) * (from - to),
);

export function airProcess({ air, airflow }: Airstream, leaving: AirState): AirProcess {
  const mass = dryAirFlow(airflow, air);
  const water = mass * (air.humidityRatio - leaving.humidityRatio);
  const sensible = sensibleHeat(mass, air.dryBulb, leaving.dryBulb, Math.min(air.humidityRatio, leaving.humidityRatio));
  const total = water === 0 ? sensible : totalHeat(mass, air, leaving);
  return { leaving, total, sensible, latent: total - sensible, water };
}

const bypassed = (bypass: Fraction, entering: number, surface: number): number =>
  entering - (1 - bypass) * (entering - surface);
const leavingDryBulb = equation(
  {
    symbol: "t2",
    formula: "BF t1 + (1 − BF) tadp",
    quantity: Q.temperature,
    inputs: { BF: Q.fraction, t1: Q.temperature, tadp: Q.temperature },
    source: TANG,
  },
  bypassed,
);
const leavingRatio = equation(
  {
    symbol: "W2",
    formula: "BF W1 + (1 − BF) Wadp",
    quantity: Q.humidityRatio,
    inputs: { BF: Q.fraction, W1: Q.humidityRatio, Wadp: Q.humidityRatio },
    source: TANG,
  },
  bypassed,
);

/** A coil that is warmer than the entering dew point stays dry. */
export function coolingCoil(entering: Airstream, apparatusDewPoint: Celsius, bypass: Fraction): AirProcess {
  const { dryBulb, humidityRatio, pressure } = entering.air;
  if (apparatusDewPoint >= dryBulb) {
    throw new InputError(
      (show) =>
        `The apparatus dew point is ${show(apparatusDewPoint, Q.temperature)}. To cool, it must be below the ` +
        `entering air's ${show(dryBulb, Q.temperature)}.`,
    );
  }
  const surfaceRatio = Math.min(humidityRatio, saturationHumidityRatio(apparatusDewPoint, pressure));
  const leaving = {
    dryBulb: leavingDryBulb(bypass, dryBulb, apparatusDewPoint),
    humidityRatio: leavingRatio(bypass, humidityRatio, surfaceRatio),
    pressure,
  };
  return airProcess(entering, afterCondensing(leaving));
}

const COLDEST_COIL: Celsius = -60;
/** The line may cut the curve twice, so the search walks down in steps this fine to the first cut. */
const SEARCH_STEP = 0.1;

const apparatusDewPointOf = equation(
  {
    symbol: "tadp",
    formula: "where the line from the entering state through the leaving state meets saturation",
    quantity: Q.temperature,
    inputs: {},
    source: TANG,
  },
  (entering: AirState, leaving: AirState): Celsius =>
    untraced(() => {
      const slope = (entering.humidityRatio - leaving.humidityRatio) / (entering.dryBulb - leaving.dryBulb);
      const room = (t: Celsius): number =>
        saturationHumidityRatio(t, leaving.pressure) - (leaving.humidityRatio - slope * (leaving.dryBulb - t));
      const start = dewPoint(leaving.humidityRatio, leaving.pressure);
      if (room(start) <= 1e-9) return Math.min(start, leaving.dryBulb);
      const root = highestRoot(room, COLDEST_COIL, start, SEARCH_STEP);
      if (root !== undefined) return root;
      throw new InputError(
        "The line from the entering to the leaving air never meets saturation, so no coil alone can do this. " +
          "Cool further and reheat.",
      );
    }),
);

/** The coil that turns one state into the other. */
export function coilBetween(entering: AirState, leaving: AirState): { apparatusDewPoint: Celsius; bypass: Fraction } {
  if (leaving.dryBulb >= entering.dryBulb || leaving.humidityRatio >= entering.humidityRatio) {
    throw new InputError("The leaving air must be both cooler and drier than the entering air.");
  }
  const apparatusDewPoint = apparatusDewPointOf(entering, leaving);
  return { apparatusDewPoint, bypass: (leaving.dryBulb - apparatusDewPoint) / (entering.dryBulb - apparatusDewPoint) };
}

import { InputError } from "../errors";
import { sum } from "../numerics";
import {
  dryAirFlow,
  dryBulbFromEnthalpy,
  enthalpyOf,
  moistSpecificHeat,
  refuseSupersaturated,
  volumeOf,
} from "../physics/air";
import type { AirState } from "../physics/air";
import { equation } from "../trace";
import { Q, type Celsius, type CubicMetresPerSecond, type Fraction } from "../units";
import { MOIST_AIR_BALANCE as source } from "./sources";

export interface Airstream {
  readonly air: AirState;
  /** Measured at its own state. */
  readonly airflow: CubicMetresPerSecond;
}

function weightedMean(masses: readonly number[], values: readonly number[]): number {
  return sum(values.map((value, index) => value * masses[index])) / sum(masses);
}

const mixedRatio = equation(
  { symbol: "Wm", formula: "Σ m W / Σ m", quantity: Q.humidityRatio, inputs: {}, source },
  weightedMean,
);
const mixedDryBulb = equation(
  { symbol: "tm", formula: "the dry bulb at Wm and h = Σ m h / Σ m", quantity: Q.temperature, inputs: {}, source },
  dryBulbFromEnthalpy,
);

function mixByMass(states: readonly AirState[], masses: readonly number[]): AirState {
  const ratios = states.map((air) => air.humidityRatio);
  const humidityRatio = mixedRatio(masses, ratios);
  const dryBulb = mixedDryBulb(weightedMean(masses, states.map(enthalpyOf)), humidityRatio);
  refuseSupersaturated("The mixed air would fog. It", dryBulb, humidityRatio, states[0].pressure);
  return { dryBulb, humidityRatio, pressure: states[0].pressure };
}

/** Streams at one pressure, mixed with no gain or loss of heat. */
export function mixAirstreams(streams: readonly Airstream[]): Airstream {
  const masses = streams.map(({ airflow, air }) => dryAirFlow(airflow, air));
  if (!(sum(masses) > 0)) throw new InputError("Every airflow is 0. At least one must be above 0.");
  const states = streams.map(({ air }) => air);
  const air = mixByMass(states, masses);
  return { air, airflow: sum(masses) * volumeOf(air) };
}

export const ECONOMIZER_CONTROLS = ["dry bulb", "enthalpy"] as const;

export interface Economizer {
  readonly setPoint: Celsius;
  /** Of the dry air's mass. */
  readonly minimumFraction: Fraction;
  readonly control: (typeof ECONOMIZER_CONTROLS)[number];
  /** The outdoor dry bulb above which the dampers return to their minimum. */
  readonly highLimit?: Celsius;
}

const fractionForSetPoint = equation(
  {
    symbol: "x",
    formula: "cpr (tr − ts) / (cpr (tr − ts) + cpo (ts − to))",
    quantity: Q.fraction,
    inputs: { ts: Q.temperature },
    source,
  },
  (setPoint: Celsius, outdoor: AirState, returned: AirState): Fraction => {
    if (returned.dryBulb <= setPoint) return 0;
    if (outdoor.dryBulb >= setPoint) return 1;
    const surplus = moistSpecificHeat(returned.humidityRatio) * (returned.dryBulb - setPoint);
    return surplus / (surplus + moistSpecificHeat(outdoor.humidityRatio) * (setPoint - outdoor.dryBulb));
  },
);

/** The share of outdoor air that brings the mixture nearest to the set point, and that mixture. */
export function economize(
  outdoor: AirState,
  returned: AirState,
  { setPoint, minimumFraction, control, highLimit = Infinity }: Economizer,
): { air: AirState; outdoorFraction: Fraction } {
  const helps =
    outdoor.dryBulb < returned.dryBulb &&
    outdoor.dryBulb <= highLimit &&
    (control === "dry bulb" || enthalpyOf(outdoor) < enthalpyOf(returned));
  const outdoorFraction = Math.max(minimumFraction, helps ? fractionForSetPoint(setPoint, outdoor, returned) : 0);
  return { air: mixByMass([outdoor, returned], [outdoorFraction, 1 - outdoorFraction]), outdoorFraction };
}

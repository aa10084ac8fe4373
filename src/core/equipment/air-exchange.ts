import { InputError } from "../errors";
import {
  afterCondensing,
  dryAirFlow,
  dryBulbFromEnthalpy,
  enthalpyOf,
  humidityRatioFromWetBulb,
  isSupersaturated,
  moistSpecificHeat,
  wetBulbOf,
  type AirState,
} from "../physics/air";
import { equation } from "../trace";
import { Q, type CubicMetresPerSecond, type Fraction } from "../units";
import type { Airstream } from "./air-mixing";
import { airProcess, type AirProcess } from "./coil";

const approach = (from: number, toward: number, effectiveness: Fraction): number =>
  from - effectiveness * (from - toward);
const source = "The definition of effectiveness";

const approachedDryBulb = equation(
  {
    symbol: "t2",
    formula: "t1 − ε (t1 − tlimit)",
    quantity: Q.temperature,
    inputs: { t1: Q.temperature, tlimit: Q.temperature, ε: Q.fraction },
    source,
  },
  approach,
);
const approachedRatio = equation(
  {
    symbol: "W2",
    formula: "W1 − ε (W1 − Wlimit)",
    quantity: Q.humidityRatio,
    inputs: { W1: Q.humidityRatio, Wlimit: Q.humidityRatio, ε: Q.fraction },
    source,
  },
  approach,
);

/** The air follows its wet-bulb line. */
export function directEvaporativeCooler(entering: Airstream, effectiveness: Fraction): AirProcess {
  const { air } = entering;
  const wet = wetBulbOf(air);
  const dryBulb = approachedDryBulb(air.dryBulb, wet, effectiveness);
  const humidityRatio = humidityRatioFromWetBulb(dryBulb, wet, air.pressure);
  return airProcess(entering, { ...air, dryBulb, humidityRatio });
}

/** The air approaches the wet bulb of a second stream, across a wall, and takes up no water. */
export function indirectEvaporativeCooler(entering: Airstream, effectiveness: Fraction, wetSide: AirState): AirProcess {
  const dryBulb = approachedDryBulb(entering.air.dryBulb, wetBulbOf(wetSide), effectiveness);
  return airProcess(entering, afterCondensing({ ...entering.air, dryBulb }));
}

export const RATED_FLOW_SHARES = { min: 0.5, max: 1.3 };

/** On the straight line through the ratings at 100% and 75% of the rated flow. */
export function effectivenessAtFlow(atFull: Fraction, atThreeQuarters: Fraction, flowShare: number): Fraction {
  const { min, max } = RATED_FLOW_SHARES;
  const effectiveness = atFull + ((atThreeQuarters - atFull) * (1 - flowShare)) / 0.25;
  if (flowShare >= min && flowShare <= max && effectiveness >= 0 && effectiveness <= 1) return effectiveness;
  throw new InputError(
    (show) =>
      `The airflow is ${show(flowShare)} of the rated airflow, where the ratings would give an effectiveness of ` +
      `${show(effectiveness)}. The share must be from ${min} to ${max}, and the effectiveness from 0 to 1.`,
  );
}

export interface Exchanger {
  readonly sensible: Fraction;
  readonly latent: Fraction;
  /** Measured at the exhaust air's state. Without it, the two streams have the same mass. */
  readonly exhaustAirflow?: CubicMetresPerSecond;
}

export interface Recovery extends AirProcess {
  readonly exhaustLeaving: AirState;
  readonly exhaustCondenses: boolean;
}

export function heatRecovery(outdoor: Airstream, exhaust: AirState, exchanger: Exchanger): Recovery {
  const { air } = outdoor;
  const supplyMass = dryAirFlow(outdoor.airflow, air);
  const exhaustMass = exchanger.exhaustAirflow ? dryAirFlow(exchanger.exhaustAirflow, exhaust) : supplyMass;
  // Effectiveness is a share of what the smaller stream could carry.
  const massShare = Math.min(1, exhaustMass / supplyMass);
  const heatShare = Math.min(
    1,
    (exhaustMass * moistSpecificHeat(exhaust.humidityRatio)) / (supplyMass * moistSpecificHeat(air.humidityRatio)),
  );
  const exchanged = {
    dryBulb: approachedDryBulb(air.dryBulb, exhaust.dryBulb, exchanger.sensible * heatShare),
    humidityRatio: approachedRatio(air.humidityRatio, exhaust.humidityRatio, exchanger.latent * massShare),
    pressure: air.pressure,
  };
  const perExhaust = supplyMass / exhaustMass;
  const humidityRatio = Math.max(0, exhaust.humidityRatio + perExhaust * (air.humidityRatio - exchanged.humidityRatio));
  const dryBulb = dryBulbFromEnthalpy(
    enthalpyOf(exhaust) + perExhaust * (enthalpyOf(air) - enthalpyOf(exchanged)),
    humidityRatio,
  );
  return {
    ...airProcess(outdoor, afterCondensing(exchanged)),
    exhaustLeaving: afterCondensing({ dryBulb, humidityRatio, pressure: air.pressure }),
    exhaustCondenses: isSupersaturated(dryBulb, humidityRatio, air.pressure),
  };
}

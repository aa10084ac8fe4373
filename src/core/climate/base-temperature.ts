import { equation } from "../trace";
import { Q, type Celsius, type Watts, type WattsPerK } from "../units";

/** The outdoor temperature below which internal gains alone no longer hold the set point. */
export const baseTemperature = equation(
  {
    symbol: "Tb",
    formula: "Tset − Qint / TLC",
    quantity: Q.temperature,
    inputs: { Tset: Q.temperature, Qint: Q.dailyHeat, TLC: Q.loadCoefficient },
    source: "PSHA, annual LCR method, step 5",
  },
  (setpoint: Celsius, internalGain: Watts, tlc: WattsPerK): Celsius => setpoint - internalGain / tlc,
);

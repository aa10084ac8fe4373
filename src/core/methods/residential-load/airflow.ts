import { InputError } from "../../errors";
import { equation } from "../../trace";
import { Q, type CubicMetresPerSecond, type Kelvin, type Metres, type SquareMetres } from "../../units";
import { RLF_SOURCE } from "./factors";

/** m² of leakage for each m² of exposed envelope. ASHRAE Handbook, ch. 17, table 3. */
export const UNIT_LEAKAGE = { tight: 0.7e-4, good: 1.4e-4, average: 2.8e-4, leaky: 5.6e-4, "very leaky": 10.4e-4 };
export type Tightness = keyof typeof UNIT_LEAKAGE;

/** I0, I1 and I2, for winds of 3.4 m/s in summer and 6.7 m/s in winter. Both editions agree. */
export const DRIVING_FORCES = { cooling: [25, 0.38, 0.12], heating: [51, 0.35, 0.23] } as const;
export type Season = keyof typeof DRIVING_FORCES;

/** The coefficients give thousandths of a litre a second for each cm², which is hundredths of a m/s. */
const DRIVING_FORCE_UNIT = 0.01;

export const infiltration = equation(
  {
    symbol: "Qi",
    formula: "AL × (I0 + H × |Δt| × (I1 + I2 × Aflue / AL)) / 1000",
    quantity: Q.airflow,
    inputs: { AL: Q.leakageArea, H: Q.length, Δt: Q.temperatureDifference, Aflue: Q.leakageArea },
    source: RLF_SOURCE,
  },
  (leakage: SquareMetres, height: Metres, deltaT: Kelvin, flue: SquareMetres, season: Season): CubicMetresPerSecond => {
    if (flue > leakage) {
      throw new InputError(
        (show) =>
          `The flue's leakage area is ${show(flue, Q.leakageArea)}. It is part of the house's, so it can be ${show(leakage, Q.leakageArea)} at most.`,
      );
    }
    const [wind, stack, flueStack] = DRIVING_FORCES[season];
    return DRIVING_FORCE_UNIT * (leakage * wind + height * Math.abs(deltaT) * (leakage * stack + flue * flueStack));
  },
);

/** The whole-house ventilation that the Handbook asks for, after ASHRAE Standard 62.2. */
export const requiredVentilation = equation(
  {
    symbol: "Qv",
    formula: { IP: "0.0295 × Acf + 7.42 × (Nbr + 1)", SI: "0.15 × Acf + 3.5 × (Nbr + 1)" },
    quantity: Q.airflow,
    inputs: { Acf: Q.area, Nbr: Q.count },
    source: "ASHRAE Handbook, ch. 17, eq. 11",
  },
  (floorArea: SquareMetres, bedrooms: number): CubicMetresPerSecond => (0.15 * floorArea + 3.5 * (bedrooms + 1)) / 1000,
);

/** An unbalanced fan takes over part of the leakage, so the two do not simply add. */
export const leakageWithFans = equation(
  {
    symbol: "Qvi",
    formula: "max(Qunbal, Qi + 0.5 × Qunbal)",
    quantity: Q.airflow,
    inputs: { Qi: Q.airflow, Qunbal: Q.airflow },
    source: RLF_SOURCE,
  },
  (leakage: CubicMetresPerSecond, unbalanced: CubicMetresPerSecond): CubicMetresPerSecond =>
    Math.max(unbalanced, leakage + unbalanced / 2),
);

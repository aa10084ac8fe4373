import { equation, untraced } from "../../trace";
import {
  HOUR,
  ip,
  Q,
  type CubicMetres,
  type CubicMetresPerSecond,
  type Kelvin,
  type Metres,
  type Watts,
} from "../../units";
import { SEA_LEVEL_PRESSURE, standardPressure } from ".";

const SOURCE = "ASHRAE 2009, ch. 18, infiltration and moisture migration heat gains";

/** ρ·cp of standard moist air, J/m³·K: the Handbook's 1.10 Btu/h per cfm and °F, which it rounds to 1.23 in SI. */
export const AIR_SENSIBLE_FACTOR = ip(1.1, Q.power) / ip(1, Q.airflow) / ip(1, Q.temperatureDifference);
/** ρ·hfg of standard air, J/m³: the Handbook's 4840 Btu/h per cfm, which it rounds to 3010 in SI. */
export const AIR_LATENT_FACTOR = ip(4840, Q.power) / ip(1, Q.airflow);

/** The standard atmosphere's pressure, as a share of that at sea level. */
export const altitudeFactor = equation(
  {
    symbol: "Cz",
    formula: { IP: "(1 − 6.8754e-6 · z)^5.2559", SI: "(1 − 2.25577e-5 · z)^5.2559" },
    quantity: Q.ratio,
    inputs: { z: Q.elevation },
    source: SOURCE,
  },
  (elevation: Metres): number => untraced(() => standardPressure(elevation)) / SEA_LEVEL_PRESSURE,
);

const sensible = equation(
  {
    symbol: "qs",
    formula: { IP: "1.10 · V · Δt · Cz", SI: "1.23 · V · Δt · Cz" },
    quantity: Q.power,
    inputs: { V: Q.airflow, Δt: Q.temperatureDifference, Cz: Q.ratio },
    source: SOURCE,
  },
  (flow: CubicMetresPerSecond, difference: Kelvin, densityRatio: number): Watts =>
    AIR_SENSIBLE_FACTOR * flow * difference * densityRatio,
);

const latent = equation(
  {
    symbol: "ql",
    formula: { IP: "4840 · V · ΔW · Cz", SI: "3006 · V · ΔW · Cz" },
    quantity: Q.power,
    inputs: { V: Q.airflow, ΔW: Q.humidityRatio, Cz: Q.ratio },
    source: SOURCE,
  },
  (flow: CubicMetresPerSecond, difference: number, densityRatio: number): Watts =>
    AIR_LATENT_FACTOR * flow * difference * densityRatio,
);

/** Heat brought in by air that is `difference` warmer than the room. */
export function sensibleAirGain(flow: CubicMetresPerSecond, difference: Kelvin, elevation: Metres = 0): Watts {
  return sensible(flow, difference, altitudeFactor(elevation));
}

/** Heat brought in as vapour by air whose humidity ratio is `difference` above the room's. */
export function latentAirGain(flow: CubicMetresPerSecond, difference: number, elevation: Metres = 0): Watts {
  return latent(flow, difference, altitudeFactor(elevation));
}

export const airChangeFlow = equation(
  {
    symbol: "V",
    formula: { IP: "ACH · volume / 60", SI: "ACH · volume / 3.6" },
    quantity: Q.airflow,
    inputs: { ACH: Q.airChanges, volume: Q.volume },
    source: SOURCE,
  },
  (changes: number, volume: CubicMetres): CubicMetresPerSecond => (changes * volume) / HOUR,
);

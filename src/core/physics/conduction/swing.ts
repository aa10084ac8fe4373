import { equation } from "../../trace";
import { Q, type Joules, type Kelvin } from "../../units";

/** The share of a clear day's sun that is stored by day and given back by night. Balcomb's figure, model-recalled. */
export const STORED_SHARE = 0.61;

/** A direct-gain room's swing on a clear day, from lowest to highest. `capacity` is its diurnal heat capacity in J/K. */
export const swingByDiurnalCapacity = equation(
  {
    symbol: "Δt swing",
    formula: { IP: "0.61 Qs / DHC", SI: "0.61 · 3600 Qs / DHC" },
    quantity: Q.temperatureDifference,
    inputs: { Qs: Q.energy, DHC: Q.heatCapacity },
    source: "Balcomb's diurnal heat capacity method, model-recalled",
  },
  (dailyGain: Joules, capacity: number): Kelvin => (STORED_SHARE * dailyGain) / capacity,
);

import { InputError } from "../../errors";
import { clamp, mean } from "../../numerics";
import { equation } from "../../trace";
import { ip, Q, type Celsius, type Kelvin, type SquareMetres, type Watts, type WattsPerK } from "../../units";

const source = "ASHRAE Cooling and Heating Load Calculation Manual (1992), eq. 2.34 to 2.41";

/** g0*, g1* and g2* in Btu/h·ft²·°F, and p1, for about 30, 70 and 130 lb of building per ft² of floor. */
export const SPACE_COEFFICIENTS = {
  light: { g: [1.68, -1.73, 0.05], p1: -0.82 },
  medium: { g: [1.81, -1.89, 0.08], p1: -0.87 },
  heavy: { g: [1.85, -1.95, 0.1], p1: -0.93 },
} as const;

type RoomMass = keyof typeof SPACE_COEFFICIENTS;
export const ROOM_MASSES = Object.keys(SPACE_COEFFICIENTS) as RoomMass[];

/** A room and its cooling unit. */
export interface CooledSpace {
  readonly mass: RoomMass;
  readonly floorArea: SquareMetres;
  /** To outdoors, through the envelope and by outdoor air that enters the room. */
  readonly conductance: WattsPerK;
  /** The steady temperature for which the loads were calculated. */
  readonly loadTemperature: Celsius;
  /** The middle of the throttling range at hours 1 to 24, and undefined while the unit is off. */
  readonly setPoint: readonly (Celsius | undefined)[];
  readonly throttlingRange: Kelvin;
  readonly capacity: Watts;
  readonly leastExtraction: Watts;
}

interface Extraction {
  readonly rate: Watts[];
  readonly temperature: Celsius[];
}

const MOST_DAYS = 5000;
const SETTLED: Kelvin = 1e-9;
/** A linear room means nothing this far from the temperature that its loads were calculated for. */
const WIDEST_DRIFT: Kelvin = 50;

/** Runs one more day over the last, in place, and returns the largest change of temperature. */
function advanceDay(loads: readonly Watts[], space: CooledSpace, { rate, temperature }: Extraction): Kelvin {
  const { conductance, loadTemperature, capacity, leastExtraction } = space;
  const { g, p1 } = SPACE_COEFFICIENTS[space.mass];
  const scale = ip(1, Q.uValue) * space.floorArea;
  const slope = (capacity - leastExtraction) / space.throttlingRange;
  const g0 = g[0] * scale + conductance;
  let change = 0;
  for (let hour = 0; hour < 24; hour++) {
    const [last, beforeLast] = [(hour + 23) % 24, (hour + 22) % 24];
    // Σp·(ER − Q) = Σg·(trc − tr) leaves ER = known − g0·tr.
    const known =
      g0 * loadTemperature +
      (g[1] * scale + p1 * conductance) * (loadTemperature - temperature[last]) +
      g[2] * scale * (loadTemperature - temperature[beforeLast]) +
      loads[hour] +
      p1 * (loads[last] - rate[last]);
    const setPoint = space.setPoint[hour];
    if (setPoint === undefined) rate[hour] = 0;
    else {
      const intercept = (capacity + leastExtraction) / 2 - slope * setPoint;
      rate[hour] = clamp((intercept * g0 + known * slope) / (slope + g0), leastExtraction, capacity);
    }
    const reached = (known - rate[hour]) / g0;
    change = Math.max(change, Math.abs(reached - temperature[hour]));
    temperature[hour] = reached;
  }
  return change;
}

function settle(loads: readonly Watts[], space: CooledSpace): Extraction {
  const state = { rate: [...loads], temperature: loads.map(() => space.loadTemperature) };
  for (let day = 0; day < MOST_DAYS; day++) {
    const change = advanceDay(loads, space, state);
    if (Math.abs(state.temperature[0] - space.loadTemperature) > WIDEST_DRIFT) break;
    if (change < SETTLED) return state;
  }
  throw new InputError(
    (show) =>
      `The room's temperature does not settle within ${show(WIDEST_DRIFT, Q.temperatureDifference)} of Room temperature: ` +
      `the mean load is ${show(mean(loads), Q.power)} and the unit removes ${show(mean(state.rate), Q.power)}. ` +
      "Check Capacity, Minimum, Schedule and UA.",
  );
}

const recordRate = equation(
  {
    symbol: "ER",
    formula: "(W · g0 + I · S) / (S + g0), within the unit's limits",
    quantity: Q.power,
    inputs: { Q: Q.power },
    source,
  },
  (_loads: readonly Watts[], { rate }: Extraction) => rate,
);
const recordTemperature = equation(
  { symbol: "tr", formula: "(I − ER) / g0", quantity: Q.temperature, inputs: { ER: Q.power }, source },
  (_rate: readonly Watts[], { temperature }: Extraction) => temperature,
);

/** What a unit under a proportional thermostat removes, and how warm the room gets, once the day repeats. */
export function heatExtraction(loads: readonly Watts[], space: CooledSpace): Extraction {
  const settled = settle(loads, space);
  return { rate: recordRate(loads, settled), temperature: recordTemperature(settled.rate, settled) };
}

import { InputError } from "../errors";
import { findRoot } from "../numerics";
import { DRY_AIR_SPECIFIC_HEAT, dryAirFlow, humidityRatio, refuseSupersaturated, vapourEnthalpy } from "../physics/air";
import type { AirState, HumidityRatio } from "../physics/air";
import { equation } from "../trace";
import { Q, type Celsius, type CubicMetresPerSecond, type Fraction, type Pascals, type Watts } from "../units";
import { refuseWarmSupply } from "./air-supply";
import { CLIMAWIN as source } from "./sources";

export const COOLING_SYSTEMS = ["room unit", "air handler"] as const;

/** Airflows of outdoor air are measured outdoors. */
export interface CooledRoom {
  /** A room unit cools room air alone. An air handler cools the ventilation air and room air together. */
  readonly system: (typeof COOLING_SYSTEMS)[number];
  readonly roomTemperature: Celsius;
  readonly supplyTemperature: Celsius;
  /** Loads from within and through the envelope, without outdoor air. */
  readonly sensibleLoad: Watts;
  readonly latentLoad: Watts;
  /** Of the air that leaves a wet coil. */
  readonly coilHumidity: Fraction;
  readonly pressure: Pascals;
  readonly outdoor?: AirState;
  readonly infiltration: CubicMetresPerSecond;
  readonly ventilation: CubicMetresPerSecond;
  readonly exchangerEffectiveness: Fraction;
  /** Beside a room unit: the temperature to which a central coil cools the ventilation and `recirculation`. */
  readonly primaryTemperature?: Celsius;
  readonly recirculation: CubicMetresPerSecond;
}

export interface RoomHumidity {
  readonly room: AirState;
  /** kg/s of dry air through the room unit or the air handler. */
  readonly supplyMass: number;
  readonly supply: AirState;
  readonly coilIsWet: boolean;
}

/** Outdoor and room air, in kg/s, that enter together. A coil on the way leaves at most `driestTo` in them. */
interface Inflow {
  readonly fresh: number;
  readonly recirculated: number;
  readonly temperature: Celsius;
  readonly driestTo: HumidityRatio;
}

const coolingMass = equation(
  {
    symbol: "ms",
    formula: "qs / (cp (tr − ts))",
    quantity: Q.massFlow,
    inputs: { qs: Q.power, tr: Q.temperature, ts: Q.temperature },
    source,
  },
  (load: Watts, room: Celsius, supply: Celsius): number => load / (DRY_AIR_SPECIFIC_HEAT * (room - supply)),
);

/** The streams that balance the sensible load. The last is the one that the thermostat sets. */
function inflowsOf(room: CooledRoom, outdoor: AirState): Inflow[] {
  const { roomTemperature: inside, supplyTemperature: supply, primaryTemperature, pressure } = room;
  const direct = (fresh: number, temperature: Celsius): Inflow => ({
    fresh,
    recirculated: 0,
    temperature,
    driestTo: Infinity,
  });
  const cooled = (fresh: number, recirculated: number, temperature: Celsius): Inflow => ({
    fresh,
    recirculated,
    temperature,
    driestTo: humidityRatio(temperature, room.coilHumidity, pressure),
  });
  const heatOf = (flow: Inflow): Watts =>
    (flow.fresh + flow.recirculated) * DRY_AIR_SPECIFIC_HEAT * (flow.temperature - inside);
  const leak = direct(dryAirFlow(room.infiltration, outdoor), outdoor.dryBulb);
  const fresh = dryAirFlow(room.ventilation, outdoor);
  const load = room.sensibleLoad + heatOf(leak);
  // Where the least central airflow would overcool the room, its coil runs warmer.
  const throttled = (recirculated: number): Inflow =>
    cooled(fresh, recirculated, inside - load / (DRY_AIR_SPECIFIC_HEAT * (fresh + recirculated)));
  const noCooling = (): InputError =>
    new InputError("The outdoor air removes more heat than the sensible load brings, so the room needs no cooling.");

  if (room.system === "air handler") {
    if (load <= 0) throw noCooling();
    const recirculated = coolingMass(load, inside, supply) - fresh;
    return [leak, recirculated >= 0 ? cooled(fresh, recirculated, supply) : throttled(0)];
  }
  const recovered = outdoor.dryBulb - room.exchangerEffectiveness * Math.max(0, outdoor.dryBulb - inside);
  const recirculated = dryAirFlow(room.recirculation, { dryBulb: inside, humidityRatio: 0, pressure });
  const primary =
    primaryTemperature === undefined ? direct(fresh, recovered) : cooled(fresh, recirculated, primaryTemperature);
  const mass = coolingMass(load + heatOf(primary), inside, supply);
  if (mass >= 0) return [leak, primary, cooled(0, mass, supply)];
  if (primaryTemperature === undefined || load <= 0) throw noCooling();
  return [leak, throttled(recirculated), cooled(0, 0, supply)];
}

function enteringRatio({ fresh, recirculated }: Inflow, outdoor: HumidityRatio, inside: HumidityRatio): HumidityRatio {
  return fresh === 0 ? inside : (fresh * outdoor + recirculated * inside) / (fresh + recirculated);
}

const balancedRatio = equation(
  {
    symbol: "Wr",
    formula: "(ql + Σ m W hg(t)) / (Σ m hg(tr)), over the streams that enter",
    quantity: Q.humidityRatio,
    inputs: { ql: Q.power, tr: Q.temperature, Wo: Q.humidityRatio },
    source,
  },
  (latentLoad: Watts, inside: Celsius, outdoor: HumidityRatio, inflows: readonly Inflow[]): HumidityRatio => {
    const removedBy = (flow: Inflow, ratio: HumidityRatio): Watts => {
      const isWet = enteringRatio(flow, outdoor, ratio) > flow.driestTo;
      // Room air that crosses a dry coil comes back with the water that it left with.
      const [mass, entering] = isWet ? [flow.fresh + flow.recirculated, flow.driestTo] : [flow.fresh, outdoor];
      return mass * (ratio * vapourEnthalpy(inside) - entering * vapourEnthalpy(flow.temperature));
    };
    // A sealed room with no latent load balances at any dry-coil humidity. Counting a tie as a shortfall finds the highest.
    const surplus = (ratio: HumidityRatio): Watts =>
      inflows.reduce((total, flow) => total + removedBy(flow, ratio), -latentLoad) || -1;
    const ratio = findRoot(surplus, 0, 1);
    if (ratio === undefined)
      throw new InputError("The room air is supersaturated: nothing carries its latent load away.");
    return ratio;
  },
);

function refuseMismatch(room: CooledRoom): void {
  if (!room.outdoor && room.infiltration + room.ventilation > 0) {
    throw new InputError("Infiltration and ventilation need the outdoor temperature and humidity. Add them.");
  }
  if (room.system === "air handler" && room.primaryTemperature !== undefined) {
    throw new InputError('A primary temperature goes with the system "room unit". An air handler has only its supply.');
  }
  if (room.primaryTemperature === undefined && room.recirculation > 0) {
    throw new InputError("Recirculation is room air through a primary coil. Add the primary temperature.");
  }
}

/** The humidity at which a cooled room settles when only its temperature is controlled. */
export function roomHumidity(room: CooledRoom): RoomHumidity {
  const { roomTemperature: dryBulb, pressure, outdoor = { dryBulb, humidityRatio: 0, pressure } } = room;
  refuseWarmSupply(dryBulb, room.supplyTemperature);
  refuseMismatch(room);
  const inflows = inflowsOf(room, outdoor);
  const ratio = balancedRatio(room.latentLoad, dryBulb, outdoor.humidityRatio, inflows);
  refuseSupersaturated("The latent load is too large. The room air", dryBulb, ratio, pressure);
  const supply = inflows[inflows.length - 1];
  const entering = enteringRatio(supply, outdoor.humidityRatio, ratio);
  const supplyMass = supply.fresh + supply.recirculated;
  return {
    room: { dryBulb, humidityRatio: ratio, pressure },
    supplyMass,
    supply: { dryBulb: supply.temperature, humidityRatio: Math.min(entering, supply.driestTo), pressure },
    coilIsWet: supplyMass > 0 && entering > supply.driestTo + 1e-9,
  };
}

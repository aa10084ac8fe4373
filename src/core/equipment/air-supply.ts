import { InputError } from "../errors";
import { DRY_AIR_SPECIFIC_HEAT, specificVolume } from "../physics/air";
import { equation } from "../trace";
import { Q } from "../units";
import type { Celsius, CubicMetresPerSecond, Fraction, Pascals, SquareMetres, Watts, WattsPerK } from "../units";
import { HANDBOOK, MOIST_AIR_BALANCE } from "./sources";

const airflowForLoad = equation(
  {
    symbol: "V",
    formula: "qs v / (cp |tr − ts|)",
    quantity: Q.airflow,
    inputs: { qs: Q.power, v: Q.specificVolume, tr: Q.temperature, ts: Q.temperature },
    source: MOIST_AIR_BALANCE,
  },
  (load: Watts, volume: number, room: Celsius, supply: Celsius): CubicMetresPerSecond =>
    (load * volume) / (DRY_AIR_SPECIFIC_HEAT * Math.abs(room - supply)),
);

/** The flow, measured at the supply temperature, that carries a sensible load into or out of a room. */
export function supplyAirflow(load: Watts, room: Celsius, supply: Celsius, pressure: Pascals): CubicMetresPerSecond {
  if (room === supply) {
    throw new InputError(
      (show) => `The supply and the room are both at ${show(room, Q.temperature)}. They must differ.`,
    );
  }
  return airflowForLoad(load, specificVolume(supply, 0, pressure), room, supply);
}

export const VENTILATION_RULES = ["larger", "sum"] as const;

export const minimumVentilation = equation(
  {
    symbol: "Vo",
    formula: "(the larger, or the sum, of P Rp and A Ra) / Ez",
    quantity: Q.airflow,
    inputs: { P: Q.count, Rp: Q.airflow, A: Q.area, Ra: Q.airflowPerArea, Ez: Q.ratio },
    source: "The ventilation code that governs the project",
  },
  (
    people: number,
    perPerson: CubicMetresPerSecond,
    area: SquareMetres,
    perArea: number,
    effectiveness: number,
    rule: (typeof VENTILATION_RULES)[number],
  ): CubicMetresPerSecond => {
    const [forPeople, forArea] = [people * perPerson, area * perArea];
    return (rule === "sum" ? forPeople + forArea : Math.max(forPeople, forArea)) / effectiveness;
  },
);

/** For a fan or a pump. */
export const shaftPower = equation(
  {
    symbol: "Ps",
    formula: "V Δp / η",
    quantity: Q.electricPower,
    inputs: { V: Q.airflow, Δp: Q.fanPressure, η: Q.fraction },
    source: HANDBOOK,
  },
  (flow: CubicMetresPerSecond, rise: Pascals, efficiency: Fraction): Watts => (flow * rise) / efficiency,
);

export const motorPower = equation(
  {
    symbol: "Pm",
    formula: "Ps / (ηm ηd)",
    quantity: Q.electricPower,
    inputs: { Ps: Q.electricPower, ηm: Q.fraction, ηd: Q.fraction },
    source: HANDBOOK,
  },
  (shaft: Watts, motor: Fraction, drive: Fraction): Watts => shaft / (motor * drive),
);

export interface ReturnPlenum {
  readonly plenumGain: Watts;
  /** Without the heat that comes down through the ceiling. */
  readonly roomLoad: Watts;
  readonly roomTemperature: Celsius;
  readonly supplyTemperature: Celsius;
  readonly temperatureAbove: Celsius;
  readonly ceiling: WattsPerK;
  readonly floorAbove: WattsPerK;
  readonly pressure: Pascals;
}

export interface PlenumBalance {
  readonly temperature: Celsius;
  readonly airflow: CubicMetresPerSecond;
  readonly toRoom: Watts;
  readonly toAbove: Watts;
  readonly toReturnAir: Watts;
}

const plenumRise = equation(
  {
    symbol: "tp − tr",
    formula: "x in qp = UcAc x + UfAf (x + tr − ta) + x (qr + UcAc x) / (tr − ts)",
    quantity: Q.temperatureDifference,
    inputs: {},
    source: `${HANDBOOK}, equations 48 to 52`,
  },
  (plenum: ReturnPlenum): number => {
    const { ceiling, floorAbove, roomTemperature } = plenum;
    const drop = roomTemperature - plenum.supplyTemperature;
    const a = ceiling / drop;
    const b = ceiling + floorAbove + plenum.roomLoad / drop;
    const gain = plenum.plenumGain - floorAbove * (roomTemperature - plenum.temperatureAbove);
    // This form of the root holds when a is 0.
    return (2 * gain) / (b + Math.sqrt(b * b + 4 * a * gain));
  },
);

export function returnPlenum(plenum: ReturnPlenum): PlenumBalance {
  const { roomTemperature: room, supplyTemperature: supply } = plenum;
  refuseWarmSupply(room, supply);
  const rise = plenumRise(plenum);
  const toRoom = plenum.ceiling * rise;
  const load = plenum.roomLoad + toRoom;
  if (!(load > 0)) throw new InputError("The plenum loses more heat than the room gains, so no cooling air is needed.");
  return {
    temperature: room + rise,
    airflow: supplyAirflow(load, room, supply, plenum.pressure),
    toRoom,
    toAbove: plenum.floorAbove * (room + rise - plenum.temperatureAbove),
    toReturnAir: (load * rise) / (room - supply),
  };
}

export function refuseWarmSupply(room: Celsius, supply: Celsius): void {
  if (supply < room) return;
  throw new InputError(
    (show) =>
      `The supply temperature is ${show(supply, Q.temperature)}. To cool, it must be below the room's ` +
      `${show(room, Q.temperature)}.`,
  );
}

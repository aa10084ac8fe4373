import { InputError } from "../../errors";
import { sum } from "../../numerics";
import { airChangeFlow, sensibleAirGain } from "../../physics/air/air-gains";
import { equation, within } from "../../trace";
import { Q, type Celsius, type CubicMetres, type CubicMetresPerSecond, type Fraction } from "../../units";
import type { Metres, Watts, WattsPerK } from "../../units";

export const FAR_SIDES = ["outdoors", "ground", "buffer"] as const;
export type FarSide = (typeof FAR_SIDES)[number];

/** A surface's U × A, or the ψ × L of a thermal bridge or slab edge. */
export interface HeatPath {
  readonly name: string;
  readonly conductance: WattsPerK;
  readonly faces: FarSide;
}

export interface HeatedBuilding {
  readonly paths: readonly HeatPath[];
  readonly volume: CubicMetres;
  /** Infiltration, which no heat exchanger touches. */
  readonly airChanges: number;
  readonly ventilation: CubicMetresPerSecond;
  readonly heatRecovery: Fraction;
  readonly elevation: Metres;
  /** For warming up after a setback, as a share of the losses. */
  readonly allowance: Fraction;
}

export interface HeatingTemps {
  readonly indoor: Celsius;
  readonly outdoors: Celsius;
  readonly ground?: Celsius;
  readonly buffer?: Celsius;
}

export type HeatingLoad = Readonly<Record<FarSide | "infiltration" | "ventilation" | "allowance" | "total", Watts>> & {
  /** The losses for each degree between indoors and outdoors. */
  readonly ua: WattsPerK;
};

const steadyLoss = equation(
  {
    symbol: "q",
    formula: "UA × (ti − tx)",
    quantity: Q.power,
    inputs: { UA: Q.conductance, ti: Q.temperature, tx: Q.temperature },
    source: "ASHRAE 2009, ch. 18, heating load calculations",
  },
  (conductance: WattsPerK, indoor: Celsius, farSide: Celsius): Watts => conductance * (indoor - farSide),
);

/** Indoor less outdoor, where that makes a heating load. */
export function heatingDifference(indoor: Celsius, outdoor: Celsius): number {
  if (indoor > outdoor) return indoor - outdoor;
  throw new InputError(
    (show) =>
      `The outdoor temperature for heating is ${show(outdoor, Q.temperature)}. It must be below the indoor one, ${show(indoor, Q.temperature)}.`,
  );
}

/** The steady loss at design conditions, with no credit for sun, people or lights. */
export function heatingLoad(building: HeatedBuilding, temps: HeatingTemps): HeatingLoad {
  const { paths, volume, airChanges, heatRecovery, elevation } = building;
  const difference = heatingDifference(temps.indoor, temps.outdoors);
  const lossTo = (side: FarSide): Watts => {
    const farTemp = temps[side];
    const losses = paths
      .filter(({ faces }) => faces === side)
      .map(({ name, conductance }) => {
        if (farTemp !== undefined) return within(name, () => steadyLoss(conductance, temps.indoor, farTemp));
        throw new InputError(`${name} faces the ${side}, but no ${side} temp is given. Add one to the options.`);
      });
    return sum(losses);
  };
  const airLoss = (name: string, flow: CubicMetresPerSecond): Watts =>
    flow > 0 ? within(name, () => sensibleAirGain(flow, difference, elevation)) : 0;
  const losses = {
    outdoors: lossTo("outdoors"),
    ground: lossTo("ground"),
    buffer: lossTo("buffer"),
    infiltration: airLoss("infiltration", airChangeFlow(airChanges, volume)),
    ventilation: airLoss("ventilation", building.ventilation * (1 - heatRecovery)),
  };
  const steady = sum(Object.values(losses));
  const allowance = building.allowance * steady;
  return { ...losses, allowance, total: steady + allowance, ua: steady / difference };
}

/** Where an unheated room settles: the mean of what surrounds it, weighted by conductance, and lifted by its gains. */
export const unheatedRoomTemp = equation(
  {
    symbol: "tb",
    formula: "(Σ K × tx + q) / Σ K",
    quantity: Q.temperature,
    inputs: { K: Q.conductance, tx: Q.temperature, q: Q.power },
    source: "ASHRAE Handbook, ch. 17, eq. 5",
  },
  (conductances: readonly WattsPerK[], farTemps: readonly Celsius[], gain: Watts): Celsius =>
    (sum(conductances.map((conductance, path) => conductance * farTemps[path])) + gain) / sum(conductances),
);

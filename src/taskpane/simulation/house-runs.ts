import { stationClimate } from "../../core/climate";
import { operationAt } from "../../core/methods/annual-simulation/systems/operation";
import {
  annualResults,
  coldClearWeek,
  HABITABLE,
  hoursAbove,
} from "../../core/methods/annual-simulation/systems/results";
import { hoursBetween, simulatedSsf, TOO_HOT } from "../../core/methods/annual-simulation/systems/results";
import { simulateYear, type SolarBuilding } from "../../core/methods/annual-simulation/systems/simulate";
import { totalArea } from "../../core/methods/passive-solar/building";
import { FIT_STATIONS, fitDesign } from "../../core/methods/passive-solar/fit";
import type { SimulatedHouse } from "../../core/methods/passive-solar/from-building";
import { houseHeating } from "../../core/methods/passive-solar/house";
import { simulatedBuilding } from "../../core/methods/passive-solar/simulated-building";
import { times } from "../../core/numerics";
import { customDesign } from "../../core/solar-systems/custom-design";
import type { PassiveDesign } from "../../core/solar-systems/design";
import { partOf, type Task } from "../../core/task";
import type { Celsius, Fraction, Hours, Joules, M2KPerWatt, Metres } from "../../core/units";
import { HOURS_IN_YEAR } from "../../core/year";
import { attempt } from "../action";

/** Changes to one of the house's solar systems that the Building sheet has no column for. */
export interface Trial {
  readonly system: number;
  readonly thickness?: Metres;
  readonly nightInsulation?: M2KPerWatt;
}

function withDesign(house: SimulatedHouse, system: number, design: PassiveDesign): SimulatedHouse {
  return { ...house, systems: house.systems.with(system, { ...house.systems[system], design }) };
}

/** Throws InputError. */
export function triedDesign({ systems }: SimulatedHouse, { system, ...changes }: Trial): PassiveDesign {
  const start = systems[system].design;
  return Object.values(changes).some((value) => value !== undefined) ? customDesign({ start, ...changes }) : start;
}

function solarBuilding(house: SimulatedHouse, isHeated = true): SolarBuilding {
  const { setPoint, ventAbove, internalGain, systems, climate } = house;
  return simulatedBuilding(house, climate, {
    ...operationAt(setPoint),
    ventAbove,
    internalGain: internalGain / totalArea(systems),
    isHeated,
  });
}

export interface Savings {
  readonly ssf: Fraction;
  readonly auxiliary: Joules;
}

/** Undefined where the correlation is out of its range. */
function byCorrelation(house: SimulatedHouse): Savings | undefined {
  return attempt("SI", () => houseHeating(house)).value;
}

export interface HouseYear {
  readonly simulated: Savings;
  readonly bySlr?: Savings;
  readonly tooHot: Hours;
  readonly habitable: Hours;
  /** The cold clear week's first day, from 1, and its hours. */
  readonly weekStart: number;
  readonly week: Readonly<Record<"outdoors" | "heated" | "unheated", readonly Celsius[]>>;
}

export function* simulateHouse(asBuilt: SimulatedHouse, trial: Trial): Task<HouseYear> {
  const house = withDesign(asBuilt, trial.system, triedDesign(asBuilt, trial));
  const building = solarBuilding(house);
  const heated = yield* partOf(simulateYear(building), 0, 2);
  const unheated = yield* partOf(simulateYear(solarBuilding(house, false)), 1, 2);
  const weekStart = coldClearWeek(house.climate);
  const inWeek = (series: Float64Array): Celsius[] =>
    times(7 * 24, (hour) => series[(24 * (weekStart - 1) + hour) % HOURS_IN_YEAR]);
  return {
    simulated: {
      ssf: simulatedSsf(building, heated),
      auxiliary: annualResults(building, heated).auxiliary * totalArea(house.systems),
    },
    bySlr: byCorrelation(house),
    tooHot: hoursAbove(heated, TOO_HOT),
    habitable: hoursBetween(unheated, HABITABLE.low, HABITABLE.high),
    weekStart,
    week: { outdoors: inWeek(heated.outdoors), heated: inWeek(heated.room), unheated: inWeek(unheated.room) },
  };
}

export interface HouseFit {
  readonly design: PassiveDesign;
  readonly savings?: Savings;
}

export function* fitHouse(house: SimulatedHouse, trial: Trial): Task<HouseFit> {
  const climates = FIT_STATIONS.map((name) => stationClimate(name));
  const tried = triedDesign(house, trial);
  const start = tried.changedFrom ?? tried;
  const design = yield* fitDesign(tried.construction, climates, `${start.name}, fitted`, start);
  return { design, savings: byCorrelation(withDesign(house, trial.system, design)) };
}

import { stationClimate, type Climate } from "../../core/climate";
import { InputError } from "../../core/errors";
import { REFERENCE_OPERATION } from "../../core/methods/annual-simulation/systems/operation";
import {
  annualResults,
  coldClearWeek,
  hoursAbove,
  hoursBetween,
} from "../../core/methods/annual-simulation/systems/results";
import { simulatedSsf } from "../../core/methods/annual-simulation/systems/results";
import { HABITABLE, TOO_HOT } from "../../core/methods/annual-simulation/systems/results";
import { simulateYear, type SolarBuilding } from "../../core/methods/annual-simulation/systems/simulate";
import { buildingPerformance, buildingTlc } from "../../core/methods/passive-solar/building";
import { fitDesign } from "../../core/methods/passive-solar/fit";
import { FIT_STATIONS } from "../../core/methods/passive-solar/fit";
import { baseTemperature } from "../../core/climate/base-temperature";
import { times } from "../../core/numerics";
import { type PassiveDesign, type SystemConstruction } from "../../core/solar-systems/design";
import { findDesign } from "../../core/solar-systems/reference-designs";
import { partOf, type Task } from "../../core/task";
import { Q, toCore, type Celsius, type Fraction, type Hours, type Joules, type SquareMetres } from "../../core/units";
import type { Watts, WattsPerK } from "../../core/units";
import { HOURS_IN_YEAR } from "../../core/year";
import { houseResults } from "../building/house-results";
import type { Project } from "../project";
import type { LoadedSite } from "../site";

/** The pane's house, in the core's units. */
export interface House {
  readonly design: PassiveDesign;
  readonly nlc: WattsPerK;
  readonly ap: SquareMetres;
  readonly tset: Celsius;
  /** The reference designs' band, above the house's own setting. */
  readonly tmax: Celsius;
  readonly qint: Watts;
  readonly climate: Climate;
}

/** Throws InputError. The simulation holds one system, so the first stands for the whole glazed area. */
export function houseOf(project: Project, site: LoadedSite): House {
  const { systems, figures } = project.building;
  const ap = systems.reduce((total, { area }) => total + (area ?? 0), 0);
  const { tset, qint } = figures;
  if (ap === 0 || tset === null) throw new InputError("Give the house a glazed area and a thermostat setting first.");
  return {
    design: findDesign(systems[0].design),
    nlc: toCore(houseResults(project, site).figures.nlc, Q.loadCoefficient[project.units]),
    ap,
    tset,
    tmax: tset + REFERENCE_OPERATION.ventAbove - REFERENCE_OPERATION.setPoint,
    qint: qint ?? 0,
    climate: site.climate,
  };
}

function solarBuilding(
  { nlc, ap, tset, tmax, qint, climate }: House,
  construction: SystemConstruction,
  isHeated = true,
): SolarBuilding {
  const operation = { ...REFERENCE_OPERATION, setPoint: tset, ventAbove: tmax, internalGain: qint / ap, isHeated };
  return { construction, lcr: nlc / ap, climate, operation };
}

export interface Savings {
  readonly ssf: Fraction;
  readonly auxiliary: Joules;
}

function byCorrelation({ nlc, ap, tset, qint, climate }: House, design: PassiveDesign): Savings {
  const building = { nlc, systems: [{ design, area: ap }] };
  const { ssf, qaux } = buildingPerformance(building, climate, baseTemperature(tset, qint, buildingTlc(building))).year;
  return { ssf, auxiliary: qaux };
}

export interface HouseYear {
  readonly simulated: Savings;
  /** Of the reference design as it stands. */
  readonly reference: Savings;
  readonly tooHot: Hours;
  readonly habitable: Hours;
  /** The cold clear week's first day, from 1, and its hours. */
  readonly weekStart: number;
  readonly week: Readonly<Record<"outdoors" | "heated" | "unheated", readonly Celsius[]>>;
}

export function* simulateHouse(house: House, construction: SystemConstruction): Task<HouseYear> {
  const building = solarBuilding(house, construction);
  const heated = yield* partOf(simulateYear(building), 0, 2);
  const unheated = yield* partOf(simulateYear(solarBuilding(house, construction, false)), 1, 2);
  const weekStart = coldClearWeek(house.climate);
  const inWeek = (series: Float64Array): Celsius[] =>
    times(7 * 24, (hour) => series[(24 * (weekStart - 1) + hour) % HOURS_IN_YEAR]);
  return {
    simulated: { ssf: simulatedSsf(building, heated), auxiliary: annualResults(building, heated).auxiliary * house.ap },
    reference: byCorrelation(house, house.design),
    tooHot: hoursAbove(heated, TOO_HOT),
    habitable: hoursBetween(unheated, HABITABLE.low, HABITABLE.high),
    weekStart,
    week: { outdoors: inWeek(heated.outdoors), heated: inWeek(heated.room), unheated: inWeek(unheated.room) },
  };
}

export interface HouseFit {
  readonly design: PassiveDesign;
  readonly savings: Savings;
}

export function* fitHouse(house: House, construction: SystemConstruction): Task<HouseFit> {
  const climates = FIT_STATIONS.map((name) => stationClimate(name));
  const design = yield* fitDesign(construction, climates, `${house.design.name}, fitted`);
  return { design, savings: byCorrelation(house, design) };
}

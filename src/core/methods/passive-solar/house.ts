import { heatingDegreeDays, type Climate } from "../../climate";
import { baseTemperature } from "../../climate/base-temperature";
import { sum } from "../../numerics";
import type { Celsius, Fraction, Joules, KelvinDays, SquareMetres, Watts, WattsPerK } from "../../units";
import { auxiliaryHeat, buildingPerformance, buildingTlc, greatestLossOf, totalArea } from "./building";
import type { BuildingPerformance, SolarBuilding, SolarSystem } from "./building";
import { leastSsf } from "./energy-bounds";
import type { HeatLossElements } from "./heat-loss";
import { loadCollectorRatio } from "./load-ratio";

export interface HouseSystem extends SolarSystem {
  /** The names of the windows that make it up. */
  readonly windows: readonly string[];
}

/** A whole building as PSHA sees it: one zone, and its solar systems, of which there may be none. */
export interface PassiveHouse extends SolarBuilding {
  /** They add up to `nlc`. */
  readonly losses: HeatLossElements;
  /** The largest first. */
  readonly systems: readonly HouseSystem[];
  readonly setPoint: Celsius;
  readonly internalGain: Watts;
  readonly floorArea: SquareMetres;
  readonly climate: Climate;
}

export interface HouseHeating {
  readonly tlc: WattsPerK;
  readonly base: Celsius;
  readonly degreeDays: KelvinDays;
  readonly ssf: Fraction;
  readonly auxiliary: Joules;
  /** Month by month. Missing where there is no solar system, or no heating season. */
  readonly performance?: BuildingPerformance;
}

function seasonOf(house: PassiveHouse): Pick<HouseHeating, "tlc" | "base" | "degreeDays"> {
  const tlc = buildingTlc(house);
  const base = baseTemperature(house.setPoint, house.internalGain, tlc);
  return { tlc, base, degreeDays: sum(heatingDegreeDays(house.climate, base)) };
}

/** The most heat that the year can need: its solar systems lose heat, and gain none. */
export function sunlessHeating(house: PassiveHouse): HouseHeating {
  const { nlc, systems } = house;
  const season = seasonOf(house);
  const ssf = leastSsf(greatestLossOf(systems), loadCollectorRatio(nlc, totalArea(systems)));
  return { ...season, ssf, auxiliary: auxiliaryHeat(nlc, season.degreeDays, ssf) };
}

/** The year's heating, by steps 5 to 7 of PSHA's annual method. Throws OutOfRangeError where it has no SSF. */
export function houseHeating(house: PassiveHouse): HouseHeating {
  const { tlc, base, degreeDays } = seasonOf(house);
  const performance =
    house.systems.length > 0 && degreeDays > 0 ? buildingPerformance(house, house.climate, base) : undefined;
  const ssf = performance?.year.ssf ?? 0;
  return { tlc, base, degreeDays, ssf, auxiliary: auxiliaryHeat(house.nlc, degreeDays, ssf), performance };
}

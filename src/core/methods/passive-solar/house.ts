import { heatingDegreeDays, type Climate } from "../../climate";
import { baseTemperature } from "../../climate/base-temperature";
import { sum } from "../../numerics";
import type { Celsius, Fraction, Joules, KelvinDays, SquareMetres, Watts, WattsPerK } from "../../units";
import { auxiliaryHeat, buildingPerformance, buildingTlc } from "./building";
import type { BuildingPerformance, SolarBuilding, SolarSystem } from "./building";
import type { HeatLossElements } from "./heat-loss";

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

/** The year's heating, by steps 5 to 7 of PSHA's annual method. */
export function houseHeating(house: PassiveHouse): HouseHeating {
  const tlc = buildingTlc(house);
  const base = baseTemperature(house.setPoint, house.internalGain, tlc);
  const degreeDays = sum(heatingDegreeDays(house.climate, base));
  const performance =
    house.systems.length > 0 && degreeDays > 0 ? buildingPerformance(house, house.climate, base) : undefined;
  const ssf = performance?.year.ssf ?? 0;
  return { tlc, base, degreeDays, ssf, auxiliary: auxiliaryHeat(house.nlc, degreeDays, ssf), performance };
}

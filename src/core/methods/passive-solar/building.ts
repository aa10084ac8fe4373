import { MONTHS } from "../../calendar";
import { STANDARD_BASE, type Climate } from "../../climate";
import { InputError } from "../../errors";
import { sum } from "../../numerics";
import type { SolarGainOptions } from "../../solar-systems/aperture";
import { asBuilt } from "../../solar-systems/changed-design";
import type { PassiveDesign } from "../../solar-systems/design";
import { equation, within } from "../../trace";
import { DAY, Q } from "../../units";
import type {
  Celsius,
  Fraction,
  Joules,
  JoulesPerM2,
  KelvinDays,
  SquareMetres,
  WattsPerK,
  WattsPerM2K,
} from "../../units";
import { heatingSeason, savingsByMonth, weightedByLoad } from "./annual";
import { greatestLoss, possibleSsf } from "./energy-bounds";
import { totalLoadCoefficient } from "./heat-loss";
import { loadCollectorRatio } from "./load-ratio";

export interface SolarSystem {
  readonly design: PassiveDesign;
  /** Projected area. */
  readonly area: SquareMetres;
  readonly options?: SolarGainOptions;
}

export interface SolarBuilding {
  readonly nlc: WattsPerK;
  readonly systems: readonly SolarSystem[];
}

/** A month or a year. S and SSF are means over the systems, by their areas. */
export interface HeatingPeriod {
  readonly s: JoulesPerM2;
  readonly dd: KelvinDays;
  readonly ssf: Fraction;
  readonly qnet: Joules;
  readonly qsav: Joules;
  readonly qaux: Joules;
}

export interface BuildingPerformance {
  readonly lcr: WattsPerM2K;
  readonly months: readonly HeatingPeriod[];
  readonly year: HeatingPeriod;
}

const LOAD_INPUTS = { NLC: Q.loadCoefficient, DD: Q.degreeDays };

const netLoad = equation(
  {
    symbol: "Qnet",
    formula: { IP: "NLC · DD", SI: "NLC · DD · 24 / 1000" },
    quantity: Q.energy,
    inputs: LOAD_INPUTS,
    source: "PSHA, monthly SLR method, step 10",
  },
  (nlc: WattsPerK, dd: KelvinDays): Joules => nlc * dd * DAY,
);

export const auxiliaryHeat = equation(
  {
    symbol: "Qaux",
    formula: { IP: "NLC · DD · (1 − SSF)", SI: "NLC · DD · (1 − SSF) · 24 / 1000" },
    quantity: Q.energy,
    inputs: { ...LOAD_INPUTS, SSF: Q.fraction },
    source: "PSHA, annual LCR method, step 7",
  },
  (nlc: WattsPerK, dd: KelvinDays, ssf: Fraction): Joules => nlc * dd * DAY * (1 - ssf),
);

export function totalArea(systems: readonly SolarSystem[]): SquareMetres {
  const area = sum(systems.map((system) => system.area));
  if (area > 0) return area;
  throw new InputError("The building has no solar glazing. Give a design and a projected area above 0.");
}

/** TLC: the building's heat loss with its solar walls. */
export function buildingTlc({ nlc, systems }: SolarBuilding): WattsPerK {
  return totalLoadCoefficient(nlc, sum(systems.map((system) => asBuilt(system).uc * system.area)));
}

function period(nlc: WattsPerK, s: JoulesPerM2, dd: KelvinDays, ssf: Fraction): HeatingPeriod {
  const [qnet, qaux] = [netLoad(nlc, dd), auxiliaryHeat(nlc, dd, ssf)];
  return { s, dd, ssf, qnet, qsav: qnet - qaux, qaux };
}

/** Each system is worked at the LCR of the whole glazing, and counts by its share of that glazing. */
export function uncheckedPerformance(
  { nlc, systems }: SolarBuilding,
  climate: Climate,
  base: Celsius,
): BuildingPerformance {
  const area = totalArea(systems);
  const lcr = loadCollectorRatio(nlc, area);
  const parts = systems.map(({ design, options, area: own }) =>
    within(design.name, () => {
      const season = heatingSeason(design, climate, base, options);
      return { share: own / area, season, savings: savingsByMonth(design.correlation, lcr, season) };
    }),
  );
  const months = parts[0].season.dd.map((dd, month) => {
    const s = sum(parts.map(({ share, season }) => share * season.s[month]));
    const ssf = sum(parts.map(({ share, savings }) => share * savings[month]));
    return within(MONTHS[month], () => period(nlc, s, dd, Math.min(1, ssf)));
  });
  const dd = sum(months.map((month) => month.dd));
  const ssf = weightedByLoad(sum(months.map((month) => month.ssf * month.dd)), dd);
  return { lcr, months, year: period(nlc, sum(months.map((month) => month.s)), dd, ssf) };
}

/** The most that the systems together can add to the load, for each unit of projected area. */
export function greatestLossOf(systems: readonly SolarSystem[]): WattsPerM2K {
  return sum(systems.map((system) => system.area * greatestLoss(asBuilt(system)))) / totalArea(systems);
}

/** The monthly SLR method. Throws OutOfRangeError where the year loses more than the apertures can. */
export function buildingPerformance(
  building: SolarBuilding,
  climate: Climate,
  base: Celsius = STANDARD_BASE,
): BuildingPerformance {
  const performance = uncheckedPerformance(building, climate, base);
  possibleSsf(performance.year.ssf, greatestLossOf(building.systems), performance.lcr);
  return performance;
}

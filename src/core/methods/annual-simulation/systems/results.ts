import { MONTHS } from "../../../calendar";
import { degreesBelow } from "../../../climate/degree-days";
import type { Climate } from "../../../climate/types";
import { InputError } from "../../../errors";
import { indexOfMax, mean, sum, times } from "../../../numerics";
import type { Hourly } from "../../../physics/network/network";
import { solarWallConductance } from "../../../solar-systems/conductance";
import { equation, untraced, within } from "../../../trace";
import { DAY, HOUR, ip, Q } from "../../../units";
import type { Celsius, Fraction, Hours, JoulesPerM2, KelvinDays, WattsPerM2K } from "../../../units";
import { DAYS_IN_YEAR, hoursOfMonth } from "../../../year";
import { baseTemperature } from "../../../climate/base-temperature";
import { REFERENCE_OPERATION } from "./operation";
import { systemsOf, type SimulatedYear, type SolarBuilding } from "./simulate";

/** A month or the year. Heat is for one unit of projected area. */
export interface Period {
  /** From the hours, so more than the published ones, which come from daily means. */
  readonly degreeDays: KelvinDays;
  /** The heat that the building would need if its solar wall neither gained nor lost. */
  readonly load: JoulesPerM2;
  readonly auxiliary: JoulesPerM2;
  readonly removed: JoulesPerM2;
  readonly lowest: Celsius;
  readonly mean: Celsius;
  readonly highest: Celsius;
}

// The room has no mass to carry the afternoon's warmth into the night, so its load without the solar wall follows the
// hours. Degree-days from daily means would give a mild site an SSF of −0.1 for a window of no size at all.
const hourlyDegreeDays = equation(
  {
    symbol: "DDh",
    formula: "Σ max(0, Tb − Th) / 24, over the hourly temperatures Th",
    quantity: Q.degreeDays,
    inputs: { Tb: Q.temperature },
    source: "The load of the same building with an adiabatic solar wall",
  },
  (base: Celsius, outdoors: Hourly): KelvinDays => degreesBelow(base, outdoors) / 24,
);

const netLoad = equation(
  {
    symbol: "Qnet/Ap",
    formula: { IP: "LCR · DDh", SI: "0.024 · LCR · DDh" },
    quantity: Q.irradiation,
    inputs: { LCR: Q.loadCollectorRatio, DDh: Q.degreeDays },
    source: "PSHA, monthly SLR method, step 10",
  },
  (lcr: WattsPerM2K, degreeDays: KelvinDays): JoulesPerM2 => lcr * degreeDays * DAY,
);

const auxiliaryHeat = equation(
  {
    symbol: "Qaux/Ap",
    formula: "Σ over the hours of the heat that holds the thermostat's setting",
    quantity: Q.irradiation,
    inputs: {},
    source: "Hourly thermal network",
  },
  (hours: Hourly): JoulesPerM2 => sum(hours) * HOUR,
);

const savedShare = equation(
  {
    symbol: "SSF",
    formula: "1 − Qaux / Qnet",
    quantity: Q.fraction,
    inputs: { Qaux: Q.irradiation, Qnet: Q.irradiation },
    source: "PSHA, definition of the solar savings fraction",
  },
  (auxiliary: JoulesPerM2, load: JoulesPerM2): Fraction => 1 - auxiliary / load,
);

/** TLC, for one unit of projected area. */
export function totalLoss(building: SolarBuilding): WattsPerM2K {
  return (
    building.lcr + sum(systemsOf(building).map(({ construction, share }) => share * solarWallConductance(construction)))
  );
}

function baseOf(building: SolarBuilding): Celsius {
  const { setPoint, internalGain } = building.operation ?? REFERENCE_OPERATION;
  return untraced(() => baseTemperature(setPoint, internalGain, totalLoss(building)));
}

function periodOf(building: SolarBuilding, year: SimulatedYear, cut: (all: Hourly) => Hourly): Period {
  const room = cut(year.room);
  const degreeDays = hourlyDegreeDays(baseOf(building), cut(year.outdoors));
  return {
    degreeDays,
    load: netLoad(building.lcr, degreeDays),
    auxiliary: auxiliaryHeat(cut(year.auxiliary)),
    removed: sum(cut(year.removed)) * HOUR,
    lowest: room.reduce((lowest, each) => Math.min(lowest, each)),
    mean: mean(room),
    highest: room[indexOfMax(room)],
  };
}

export function monthlyResults(building: SolarBuilding, year: SimulatedYear): Period[] {
  return MONTHS.map((name, month) => within(name, () => periodOf(building, year, (all) => hoursOfMonth(all, month))));
}

/** Each month's SSF alone, which is 1 where there is no load. */
export function monthlySavings(building: SolarBuilding, year: SimulatedYear): Fraction[] {
  const base = baseOf(building);
  return times(12, (month) => {
    const load = netLoad(building.lcr, hourlyDegreeDays(base, hoursOfMonth(year.outdoors, month)));
    return load > 0 ? savedShare(auxiliaryHeat(hoursOfMonth(year.auxiliary, month)), load) : 1;
  });
}

export function annualResults(building: SolarBuilding, year: SimulatedYear): Period {
  return periodOf(building, year, (all) => all);
}

/** Undefined without degree-days. Negative where the system loses more than it gains. */
export function periodSsf({ auxiliary, load }: Period): Fraction | undefined {
  return load > 0 ? savedShare(auxiliary, load) : undefined;
}

export function simulatedSsf(building: SolarBuilding, year: SimulatedYear): Fraction {
  if (building.operation?.isHeated === false) {
    throw new InputError("Heating is FALSE in options, but SSF measures the heating that is saved. Remove that row.");
  }
  const ssf = periodSsf(annualResults(building, year));
  if (ssf !== undefined) return ssf;
  throw new InputError(
    (show) =>
      `${building.climate.site.name} has no degree-days below ${show(baseOf(building), Q.temperature)}, so there is no heating load to save.`,
  );
}

export const TOO_HOT: Celsius = ip(80, Q.temperature);
/** The band of passive survivability in Overbey's thesis. */
export const HABITABLE = { low: ip(50, Q.temperature), high: ip(85, Q.temperature) } as const;

/** A room that is held at a limit is not past it, whatever the rounding. */
const AT_THE_LIMIT = 1e-6;

/** How many of the year's hours, or of a month's, the room spends from `low` to `high`. */
export function hoursBetween({ room }: SimulatedYear, low: Celsius, high: Celsius, month?: number): Hours {
  const hours = month === undefined ? room : hoursOfMonth(room, month);
  return hours.reduce((count, each) => count + Number(each >= low - AT_THE_LIMIT && each <= high + AT_THE_LIMIT), 0);
}

export function hoursAbove(year: SimulatedYear, limit: Celsius, month?: number): Hours {
  return hoursBetween(year, -Infinity, Infinity, month) - hoursBetween(year, -Infinity, limit, month);
}

const COLDEST_SHARE = 0.1;

/** The first day, from 1, of the sunniest among the coldest tenth of the year's seven-day runs. */
export function coldClearWeek({ days }: Climate): number {
  const overWeek = (daily: readonly number[], start: number): number =>
    sum(times(7, (day) => daily[(start + day) % DAYS_IN_YEAR]));
  const coldest = times(DAYS_IN_YEAR, (start) => ({ start, warmth: overWeek(days.temperature, start) }))
    .sort((a, b) => a.warmth - b.warmth)
    .slice(0, COLDEST_SHARE * DAYS_IN_YEAR);
  return coldest[indexOfMax(coldest.map(({ start }) => overWeek(days.directNormal, start)))].start + 1;
}

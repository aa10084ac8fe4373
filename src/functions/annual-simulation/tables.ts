import { dayOfYear, DAYS_BEFORE_MONTH, DAYS_IN_MONTH, MONTH_NAMES, monthOfDay, MONTHS } from "../../core/calendar";
import type { Climate } from "../../core/climate";
import { InputError } from "../../core/errors";
import {
  annualResults,
  coldClearWeek,
  monthlyResults,
  periodSsf,
  type Period,
} from "../../core/methods/annual-simulation/systems/results";
import { simulateYear, type SimulatedYear } from "../../core/methods/annual-simulation/systems/simulate";
import { requireDays } from "../../core/methods/annual-simulation/weather-year";
import { times } from "../../core/numerics";
import { Q, type Quantity } from "../../core/units";
import { HOURS_IN_YEAR } from "../../core/year";
import { choice, defineFunction, defineLongFunction, month, optional, returns, units, wholeNumber } from "../boundary";
import type { Measured, Output, Param } from "../boundary";
import { location } from "../climate/location";
import { BUILDING_PARAMS, buildingOf, NETWORK_SOURCE, SHARED_RUN_NOTE } from "./building-params";
import { operation as options } from "./operation-param";

type Columns<Row> = Readonly<Record<string, readonly [Quantity, (row: Row) => Output]>>;

function itemOf<Row>(columns: Columns<Row>): Param<string | undefined> {
  const item = optional(
    choice("One column alone, without its header", Object.keys(columns)),
    undefined,
    "the whole table",
  );
  return { ...item, spills: undefined };
}

function headerOf<Row>(columns: Columns<Row>): Measured[] {
  return Object.entries(columns).map(([label, [quantity]]) => ({ label, quantity }));
}

function cellsOf<Row>(columns: Columns<Row>, row: Row, item?: string): Measured[] {
  const chosen = item ? [columns[item]] : Object.values(columns);
  return chosen.map(([quantity, read]) => ({ value: read(row), quantity }));
}

const MONTH_COLUMNS: Columns<Period> = {
  "Hourly DD": [Q.degreeDays, (period) => period.degreeDays],
  Qnet: [Q.irradiation, (period) => period.load],
  Qaux: [Q.irradiation, (period) => period.auxiliary],
  Vented: [Q.irradiation, (period) => period.removed],
  SSF: [Q.fraction, (period) => periodSsf(period) ?? ""],
  Lowest: [Q.temperature, (period) => period.lowest],
  Mean: [Q.temperature, (period) => period.mean],
  Highest: [Q.temperature, (period) => period.highest],
};

export const SIM_MONTHLY = defineLongFunction({
  name: "SIM.MONTHLY",
  summary: "A simulated year by month: load, auxiliary heat, heat vented, SSF and room temperatures.",
  notes: `Heat is for each unit of projected area: multiply by Ap for the building. Degree-days are counted hour by hour, so they exceed those of DEGREEDAYS, most of all in mild months. A month with none has no SSF. ${SHARED_RUN_NOTE}`,
  params: { ...BUILDING_PARAMS, options, item: itemOf(MONTH_COLUMNS) },
  result: returns.grid("A header, twelve months and the year; or, with `item`, twelve values"),
  source: NETWORK_SOURCE,
  examples: [
    {
      args: ["DG-B1", 30, "Madison"],
      at: [2, 2],
      result: 1561,
      tolerance: 2,
      basis: "January's hours below 65 °F, summed from the station's TMY3 file and divided by 24",
    },
    {
      args: ["DG-B1", 30, "Madison", "IP", null, "Lowest"],
      result: 65,
      basis: "In January the room falls to the thermostat's setting",
    },
  ],
  *run(v) {
    const building = buildingOf(v);
    const year = yield* simulateYear(building);
    const months = monthlyResults(building, year);
    if (v.item) return months.map((period) => cellsOf(MONTH_COLUMNS, period, v.item));
    return [
      ["Month", ...headerOf(MONTH_COLUMNS)],
      ...months.map((period, index) => [MONTHS[index], ...cellsOf(MONTH_COLUMNS, period)]),
      ["Year", ...cellsOf(MONTH_COLUMNS, annualResults(building, year))],
    ];
  },
});

const HOUR_COLUMNS: Columns<readonly [SimulatedYear, number]> = {
  Outdoors: [Q.temperature, ([year, hour]) => year.outdoors[hour]],
  Sun: [Q.irradiance, ([year, hour]) => year.sun[hour]],
  Room: [Q.temperature, ([year, hour]) => year.room[hour]],
  Storage: [Q.temperature, ([year, hour]) => year.storage[hour]],
  "Sunlit air": [Q.temperature, ([year, hour]) => year.sunlitAir[hour]],
  Auxiliary: [Q.heatFlux, ([year, hour]) => year.auxiliary[hour]],
  Vented: [Q.heatFlux, ([year, hour]) => year.removed[hour]],
};

/** From 1. */
function firstDay(climate: Climate, chosenMonth?: number, day?: number): number {
  if (chosenMonth === undefined) {
    if (day === undefined) return coldClearWeek(climate);
    throw new InputError(`day is ${day}, but there is no month. Give both, or neither for a cold clear week.`);
  }
  if (day === undefined || day <= DAYS_IN_MONTH[chosenMonth]) return dayOfYear(chosenMonth, day ?? 1);
  throw new InputError(`day is ${day}. ${MONTH_NAMES[chosenMonth]} has ${DAYS_IN_MONTH[chosenMonth]} days.`);
}

/** The month and the day of the month, both from 1. */
function dateOf(day: number): [month: number, day: number] {
  return [monthOfDay(day) + 1, day - DAYS_BEFORE_MONTH[monthOfDay(day)]];
}

export const SIM_HOURS = defineLongFunction({
  name: "SIM.HOURS",
  summary: "Simulated temperatures and heat, hour by hour, for the days that you choose.",
  notes: `Each row is the mean of the hour that ends then, in standard time. Sun is that on the main glazing. Storage is the sunlit face of the mass, and Sunlit air is the air of the cavity or the sunspace, or in direct gain the room's. Of several systems, these three are the first's. Heat is for each unit of projected area. Days past 31 December run on into January. For a power cut, set Heating to FALSE in \`options\`. ${SHARED_RUN_NOTE}`,
  params: {
    ...BUILDING_PARAMS,
    month: optional(month("The month to start in"), undefined, "that of SIM.COLDWEEK"),
    day: optional(wholeNumber("The day of the month to start on", 1, 31), undefined, "1, or that of SIM.COLDWEEK"),
    days: optional(wholeNumber("How many days", 1, 365), 7),
    options,
    item: itemOf(HOUR_COLUMNS),
  },
  result: returns.grid("A header and 24 rows for each day; or, with `item`, one column of values"),
  source: NETWORK_SOURCE,
  examples: [
    {
      args: ["TW-A3", 60, "Madison", "IP", "January", 15, 1],
      at: [7, 5],
      result: [[0, 65]],
      basis: "At 06:00 in January there is no sun, and the thermostat holds the room",
    },
  ],
  *run(v) {
    const start = 24 * (firstDay(v.location, v.month, v.day) - 1);
    const year = yield* simulateYear(buildingOf(v));
    const hours = times(24 * v.days, (index) => (start + index) % HOURS_IN_YEAR);
    if (v.item) return hours.map((hour) => cellsOf(HOUR_COLUMNS, [year, hour], v.item));
    return [
      ["Month", "Day", "Hour", ...headerOf(HOUR_COLUMNS)],
      ...hours.map((hour) => [
        ...dateOf(Math.floor(hour / 24) + 1),
        (hour % 24) + 1,
        ...cellsOf(HOUR_COLUMNS, [year, hour]),
      ]),
    ];
  },
});

export const SIM_COLDWEEK = defineFunction({
  name: "SIM.COLDWEEK",
  summary: "The date on which a site's cold clear week starts.",
  notes: "Of the coldest tenth of the typical year's seven-day runs, the one with the most direct sun.",
  params: { location, units },
  result: returns.row("The month and the day", [
    { label: "Month", quantity: Q.count },
    { label: "Day", quantity: Q.count },
  ]),
  source: "The site's 365 daily means",
  examples: [
    { args: ["Madison"], result: [[1, 4]], basis: "A separate search through the hours of the station's TMY3 file" },
  ],
  run: (v) => dateOf(coldClearWeek(requireDays(v.location))),
});

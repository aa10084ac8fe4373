import { MONTHS } from "../../core/calendar";
import { balancePoint, heatingSeason, hoursBetween, type HeatPump, type SeasonTotals } from "../../core/equipment";
import { conditionsOf } from "../../core/equipment/heat-pump";
import { InputError } from "../../core/errors";
import { hourlyTemperatures } from "../../core/methods/annual-simulation/weather-year";
import { sum, times } from "../../core/numerics";
import { ip, Q, type Celsius } from "../../core/units";
import {
  alsoCalled,
  anyTemperature,
  defineFunction,
  emptyIsZero,
  fraction,
  isBlank,
  monthly,
  number,
  optional,
  options,
  positive,
  returns,
  temperature,
  units,
  warmTemperature,
  zeroRefused,
  type Output,
  type Param,
} from "../boundary";
import { location } from "../climate/location";
import { outside } from "./curve-params";
import { heatPump } from "./heat-pump-model";
import { cycling } from "./part-load";

export const RATED_INDOORS = ip(70, Q.temperature);

const BUILDING = {
  lossCoefficient: positive(
    "The building's heat loss per degree, UA. In I-P it is per hour: divide an NLC by 24",
    Q.conductance,
  ),
  baseTemp: zeroRefused(
    number("The outdoor temperature below which the building needs heat", Q.temperature, { min: -20, max: 40 }),
  ),
};
const loadTemperature = optional(
  alsoCalled(
    warmTemperature(
      "Of the air or water that returns to the heat pump. For air, by default the only one fitted, or else 70 °F (21.1 °C)",
    ),
    "Indoor",
    "Indoor dry bulb",
  ),
);

function loadTemperatureOf(pump: HeatPump, given: Celsius | undefined): Celsius {
  if (given !== undefined) return given;
  const [condition] = conditionsOf(pump.kind, false);
  const span = pump.spans[condition];
  if (span && span[0] === span[1]) return span[0];
  if (condition !== "loadWaterTemperature") return RATED_INDOORS;
  throw new InputError("A water-to-water heat pump needs its Load temperature. Add that row to options.");
}

/** One value for the whole year, or twelve across the row. */
function yearRound(item: Param<number>): Param<number[]> {
  const twelve = monthly(item);
  return {
    ...twelve,
    zero: item.zero,
    allowed: (system) => `one value or a row of 12, each ${item.allowed(system)}`,
    read(grid, context) {
      const [first, ...rest] = grid.flat();
      // A first value and blanks is one value, in a range that another row has made wide.
      return rest.every(isBlank) ? times(12, () => item.read([[first]], context)) : twelve.read(grid, context);
    },
  };
}

/** For examples: 9000 + 150 t watts at t °C, with a COP of 3. */
const STRAIGHT_LINE_UNIT = [
  ["Kind", "air-to-air heating", "", "", "", "", ""],
  ["Reference capacity (W)", 3000, "", "", "", "", ""],
  ["Reference power", 1000, "", "", "", "", ""],
  ["Capacity curve", 3, 0, 0, 0.05, 0, 0],
  ["EIR curve", 1, 0, 0, 0, 0, 0],
];

export const HEATPUMP_BALANCE = defineFunction({
  name: "HEATPUMP.BALANCE",
  summary: "Balance point: the outdoor temperature below which a heat pump needs backup heat.",
  notes:
    "It takes no credit for the sun. Natural Resources Canada suggests a balance point of 23 to 32 °F (−5 to 0 °C) for a single-speed air-source unit.",
  params: {
    heatPump,
    ...BUILDING,
    units,
    options: options("The entering temperatures, and what to do outside the fitted range", {
      loadTemperature,
      waterTemperature: optional(zeroRefused(temperature("Of a water source"), "°F")),
      outside,
    }),
  },
  result: returns.scalar("Outdoor temperature", Q.temperature),
  source: "Where the capacity curve crosses the load line",
  examples: [{ args: [STRAIGHT_LINE_UNIT, 600, 18, "SI"], result: 2.4, basis: "9000 + 150 t = 600 (18 − t)" }],
  run({ heatPump: pump, lossCoefficient, baseTemp, options: given }) {
    const building = {
      lossCoefficient,
      baseTemperature: baseTemp,
      loadTemperature: loadTemperatureOf(pump, given.loadTemperature),
      waterTemperatures: given.waterTemperature === undefined ? undefined : [given.waterTemperature],
    };
    return balancePoint(pump, building, given.outside);
  },
});

function seasonRow(label: string, months: readonly SeasonTotals[], backupEfficiency: number): Output[] {
  const total = (key: keyof SeasonTotals): number => sum(months.map((month) => month[key]));
  const [load, heat, backup, electricity] = [
    total("load"),
    total("heatPumpHeat"),
    total("backupHeat"),
    total("electricity"),
  ];
  const backupEnergy = backup / backupEfficiency;
  const over = (output: number, input: number): Output => (input > 0 ? output / input : "");
  return [
    label,
    load,
    heat,
    backup,
    electricity,
    backupEnergy,
    over(heat, electricity),
    over(load, electricity + backupEnergy),
    total("hoursOutside"),
  ];
}

export const HEATPUMP_SEASON = defineFunction({
  name: "HEATPUMP.SEASON",
  summary: "A heat pump's heat, backup heat, electricity and COP at a site, by month and for the year.",
  notes:
    "Each hour's load is UA (Tb − t) (1 − SSF). Solar savings are spread over every hour, so the backup of a sunless cold night is understated. " +
    "An air-source unit is off below its coldest fitted temperature unless you give a lower cutoff, and gets no more credit above its mildest; " +
    "the last column counts those hours. Defrost counts only if the catalogue includes it.",
  params: {
    heatPump,
    location,
    ...BUILDING,
    units,
    options: options("Solar savings, controls and entering temperatures", {
      solarSavings: optional(
        alsoCalled(yearRound(emptyIsZero(fraction("The solar savings fraction: one, or 12 across the row"))), "SSF"),
      ),
      cycling,
      cutoff: optional(anyTemperature("The outdoor temperature below which the compressor is off")),
      backupEfficiency: optional(positive("The backup's efficiency: 1 for resistance heat"), 1),
      loadTemperature,
      waterTemperature: optional(
        yearRound(zeroRefused(temperature("Of a water source: one, or 12 across the row"), "°F")),
      ),
      outside,
    }),
  },
  result: returns.table("A header, twelve months and the year", [
    { label: "Month" },
    { label: "Load", quantity: Q.energy },
    { label: "Heat pump heat", quantity: Q.energy },
    { label: "Backup heat", quantity: Q.energy },
    { label: "Heat pump electricity", quantity: Q.electricEnergy },
    { label: "Backup energy", quantity: Q.electricEnergy },
    { label: "Heat pump COP", quantity: Q.ratio },
    { label: "COP with backup", quantity: Q.ratio },
    { label: "Outside the range", quantity: Q.hours },
  ]),
  source: "Hourly load against capacity, with the cycling loss of Henderson et al. 1999",
  examples: [
    {
      args: [STRAIGHT_LINE_UNIT, "Madison", 250, 16, "SI", [["Cycling", 0]]],
      at: [14, 7],
      result: 3,
      basis: "The unit's COP is 3 at every temperature, and it has no cycling loss",
    },
  ],
  run({ heatPump: pump, location: climate, lossCoefficient, baseTemp, options: given }) {
    const building = {
      lossCoefficient,
      baseTemperature: baseTemp,
      loadTemperature: loadTemperatureOf(pump, given.loadTemperature),
      waterTemperatures: given.waterTemperature,
    };
    const settings = { ...given, solarSavings: given.solarSavings ?? times(12, () => 0) };
    const months = heatingSeason(pump, building, hourlyTemperatures(climate), settings);
    return [
      ...months.map((month, index) => seasonRow(MONTHS[index], [month], given.backupEfficiency)),
      seasonRow("Year", months, given.backupEfficiency),
    ];
  },
});

export const HEATPUMP_HOURS = defineFunction({
  name: "HEATPUMP.HOURS",
  summary: "Hours of a typical year in a bin of outdoor temperature, for the bin method.",
  notes:
    "An imported weather file gives its own hours. For a bundled station they are rebuilt from each day's mean and range. From twelve monthly means they are only rough.",
  params: {
    location,
    from: anyTemperature("The bin's lower edge, which it includes"),
    to: anyTemperature("Its upper edge, which it does not"),
    units,
  },
  result: returns.scalar("Hours in the year", Q.hours),
  source: "The site's typical year",
  examples: [{ args: ["Madison", -60, 130], result: 8760, basis: "Every hour of the year" }],
  run: (v) => hoursBetween(hourlyTemperatures(v.location), v.from, v.to),
});

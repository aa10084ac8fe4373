import { MONTHS } from "../calendar";
import { InputError } from "../errors";
import { highestRoot } from "../numerics/highest-root";
import { equation, untraced, within } from "../trace";
import { HOUR, Q, type Celsius, type Fraction, type Hours, type Joules, type Watts, type WattsPerK } from "../units";
import { hoursOfMonth } from "../year";
import { isInSpan, withinSpan, type OutsideRule } from "./curves";
import {
  admitted,
  CONDITIONS,
  conditionsOf,
  curveOutput,
  heatPumpOutput,
  isAirSource,
  isHeating,
  refuseUnphysical,
} from "./heat-pump";
import type { HeatPump, HeatPumpOutput } from "./heat-pump";
import { partLoadFraction, type Cycling } from "./part-load";

export interface HeatedBuilding {
  readonly lossCoefficient: WattsPerK;
  /** The outdoor temperature below which it needs heat. */
  readonly baseTemperature: Celsius;
  /** Of the air or water that returns to the heat pump. */
  readonly loadTemperature: Celsius;
  /** Of a water source, by month. */
  readonly waterTemperatures?: readonly Celsius[];
}

const COLDEST_SEARCHED: Celsius = -60;

/** The output as the outdoor temperature varies. The caller answers for the outdoor temperature's range. */
function outputCurve(
  pump: HeatPump,
  building: HeatedBuilding,
  month: number,
  outside: OutsideRule,
): (outdoor: Celsius) => HeatPumpOutput {
  if (!isHeating(pump.kind)) throw new InputError(`The heat pump's kind is ${pump.kind}. It must be a heating kind.`);
  const asked = {
    [conditionsOf(pump.kind, false)[0]]: building.loadTemperature,
    waterTemperature: building.waterTemperatures?.[month],
  };
  if (!isAirSource(pump.kind)) {
    const output = heatPumpOutput(pump, asked, outside);
    return () => output;
  }
  const at = admitted(pump, asked, outside);
  return (outdoorDryBulb) => curveOutput(pump, { ...at, outdoorDryBulb });
}

/** The outdoor temperature below which the heat pump alone cannot meet the load. */
export const balancePoint = equation(
  {
    symbol: "tbal",
    formula: "the outdoor temperature t at which capacity = UA (Tb − t)",
    quantity: Q.temperature,
    inputs: {},
    source: "Where the capacity curve crosses the load line",
  },
  (pump: HeatPump, building: HeatedBuilding, outside: OutsideRule): Celsius =>
    untraced(() => {
      const span = pump.spans.outdoorDryBulb;
      const outputAt = outputCurve(pump, building, 0, outside);
      const read = (t: Celsius): Celsius => withinSpan("", t, span, outside === "hold" ? "hold" : "extend");
      const surplus = (t: Celsius): Watts =>
        outputAt(read(t)).capacity - building.lossCoefficient * (building.baseTemperature - t);
      // A parabola may cross the load line twice, so the search walks down to the first crossing.
      const root = highestRoot(surplus, COLDEST_SEARCHED, building.baseTemperature, 1);
      if (root !== undefined) {
        if (outside === "error")
          withinSpan("The balance point", root, span, outside, CONDITIONS.outdoorDryBulb.quantity);
        return root;
      }
      throw new InputError(
        (show) =>
          `The capacity does not cross the load above ${show(COLDEST_SEARCHED, Q.temperature)}. Check the loss coefficient.`,
      );
    }),
);

export interface SeasonSettings {
  /** By month: the share of the load that the sun meets. */
  readonly solarSavings: readonly Fraction[];
  readonly cycling: Cycling;
  /** The outdoor temperature below which the compressor is off. For an air source, its coldest fitted one by default. */
  readonly cutoff?: Celsius;
  /** For the load side's temperature and the water's. */
  readonly outside: OutsideRule;
}

export interface SeasonTotals {
  /** After solar savings. */
  load: Joules;
  heatPumpHeat: Joules;
  backupHeat: Joules;
  electricity: Joules;
  /** With a load, at an outdoor temperature that the catalogue does not cover. */
  hoursOutside: Hours;
}

const monthlyElectricity = equation(
  {
    symbol: "E",
    formula: "Σ P PLR / PLF over the hours, where PLR = min(1, UA (Tb − t) (1 − SSF) / capacity)",
    quantity: Q.electricEnergy,
    inputs: { UA: Q.conductance, Tb: Q.temperature, SSF: Q.fraction },
    source: "Hourly load against capacity",
  },
  (_loss: WattsPerK, _base: Celsius, _savings: Fraction, totals: SeasonTotals): Joules => totals.electricity,
);

function monthTotals(
  pump: HeatPump,
  building: HeatedBuilding,
  temperatures: Iterable<Celsius>,
  month: number,
  settings: SeasonSettings,
): SeasonTotals {
  const span = pump.spans.outdoorDryBulb;
  const cutoff = settings.cutoff ?? span?.[0] ?? -Infinity;
  const outputAt = outputCurve(pump, building, month, settings.outside);
  const totals = { load: 0, heatPumpHeat: 0, backupHeat: 0, electricity: 0, hoursOutside: 0 };
  for (const outdoor of temperatures) {
    const load = building.lossCoefficient * (building.baseTemperature - outdoor) * (1 - settings.solarSavings[month]);
    if (load <= 0) continue;
    let heat = 0;
    if (outdoor >= cutoff) {
      // Milder hours than the catalogue's get no more credit than its mildest.
      const output = outputAt(Math.min(outdoor, span?.[1] ?? Infinity));
      refuseUnphysical(output);
      heat = Math.min(load, output.capacity);
      const partLoad = heat / output.capacity;
      totals.electricity += (HOUR * output.power * partLoad) / partLoadFraction(partLoad, settings.cycling);
    }
    totals.load += HOUR * load;
    totals.heatPumpHeat += HOUR * heat;
    totals.backupHeat += HOUR * (load - heat);
    if (!isInSpan(outdoor, span)) totals.hoursOutside++;
  }
  return totals;
}

/** Month by month, from the 8,760 outdoor temperatures of a year. */
export function heatingSeason(
  pump: HeatPump,
  building: HeatedBuilding,
  year: ArrayLike<Celsius>,
  settings: SeasonSettings,
): SeasonTotals[] {
  const hours = Float64Array.from(year);
  return MONTHS.map((name, month) => {
    const totals = untraced(() => monthTotals(pump, building, hoursOfMonth(hours, month), month, settings));
    within(name, () =>
      monthlyElectricity(building.lossCoefficient, building.baseTemperature, settings.solarSavings[month], totals),
    );
    return totals;
  });
}

/** How many of the year's hours are at `from` or warmer, and colder than `to`. */
export function hoursBetween(year: ArrayLike<Celsius>, from: Celsius, to: Celsius): Hours {
  if (to < from) {
    throw new InputError(
      (show) => `to is ${show(to, Q.temperature)}. It must be at least from, ${show(from, Q.temperature)}.`,
    );
  }
  // A recorded temperature often lies on an edge, which a unit conversion moves by a rounding error.
  const [low, high] = [from - 1e-9, to - 1e-9];
  let hours = 0;
  for (let hour = 0; hour < year.length; hour++) if (year[hour] >= low && year[hour] < high) hours++;
  return hours;
}

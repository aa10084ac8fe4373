import { DAYS_IN_MONTH } from "../../calendar";
import { sum, times } from "../../numerics";
import { equation, untraced } from "../../trace";
import { DAY, Q, type Celsius, type M2KPerWatt, type Pascals } from "../../units";
import { saturationPressure } from "../air";

const SOURCE = "Glaser's dew-point method";

export interface VapourLayer {
  readonly name: string;
  readonly resistance: M2KPerWatt;
  /** kg/s·m²·Pa */
  readonly permeance: number;
}

export interface MoistAir {
  readonly temp: Celsius;
  readonly vapourPressure: Pascals;
}

/** Plane 0 is the outdoor air, and plane n the inner face of layer n. */
export interface Plane {
  readonly temp: Celsius;
  readonly saturation: Pascals;
  readonly vapourPressure: Pascals;
  /** kg/m²·s. Negative where a wet plane dries. */
  readonly condensation: number;
}

function runningTotals(values: readonly number[]): number[] {
  const totals = [0];
  for (const value of values) totals.push(totals[totals.length - 1] + value);
  return totals;
}

const planeTemps = equation(
  {
    symbol: "T",
    formula: "To + (Ti − To) × ΣR / Rtotal",
    quantity: Q.temperature,
    inputs: { To: Q.temperature, Ti: Q.temperature, R: Q.resistance },
    source: SOURCE,
  },
  (outdoor: Celsius, indoor: Celsius, resistances: readonly M2KPerWatt[]): Celsius[] => {
    const total = sum(resistances);
    return runningTotals(resistances).map((part) => outdoor + ((indoor - outdoor) * part) / total);
  },
);

/**
 * The outward flow through each layer. Against vapour resistance, the pressure is a string pulled taut beneath the
 * saturation curve, and tied to that curve at every plane that is already wet.
 */
const vapourFlows = equation(
  {
    symbol: "g",
    formula: "the least (ps − p) / ΣZ from a layer's outer face to any plane further in",
    quantity: Q.vapourFlux,
    inputs: { ps: Q.vapourPressure, Z: Q.vapourResistance },
    source: SOURCE,
  },
  (limits: readonly Pascals[], resistances: readonly number[], isWet: readonly boolean[]): number[] => {
    const flows: number[] = [];
    while (flows.length < resistances.length) {
      const start = flows.length;
      let [least, end, between] = [Infinity, start + 1, 0];
      for (let plane = start + 1; plane < limits.length; plane++) {
        between += resistances[plane - 1];
        const flow = (limits[plane] - limits[start]) / between;
        if (flow <= least) [least, end] = [flow, plane];
        if (isWet[plane]) break;
      }
      while (flows.length < end) flows.push(least);
    }
    return flows;
  },
);

/**
 * Steady temperature and vapour pressure at each plane of `layers`, which run outside to inside. Water is found only at
 * those planes: `wholeLayerProfile` looks within the layers too.
 */
export function vapourProfile(
  layers: readonly VapourLayer[],
  outdoor: MoistAir,
  indoor: MoistAir,
  isWet: readonly boolean[] = [],
): Plane[] {
  const last = layers.length;
  const resistances = layers.map(({ permeance }) => 1 / permeance);
  const temps = planeTemps(
    outdoor.temp,
    indoor.temp,
    layers.map(({ resistance }) => resistance),
  );
  const saturations = untraced(() => temps.map((temp) => saturationPressure(temp)));
  const limits = [outdoor.vapourPressure, ...saturations.slice(1, last), indoor.vapourPressure];
  const flows = vapourFlows(limits, resistances, isWet);
  const rises = runningTotals(flows.map((flow, layer) => flow * resistances[layer]));
  return temps.map((temp, plane) => ({
    temp,
    saturation: saturations[plane],
    vapourPressure: outdoor.vapourPressure + rises[plane],
    condensation: plane === 0 || plane === last ? 0 : flows[plane] - flows[plane - 1],
  }));
}

export interface MoistureMonth {
  /** kg/m² gained over the month by all planes together. Negative while they dry. */
  readonly change: number;
  /** kg/m² at each plane when the month ends. */
  readonly held: readonly number[];
}

/** A plane that dries out stops being tied to saturation, so the month is split at that moment. */
function afterMonth(profile: (isWet: boolean[]) => Plane[], start: readonly number[], seconds: number): number[] {
  let held = [...start];
  for (let left = seconds, splits = 0; left > 0; splits++) {
    const rates = profile(held.map((water) => water > 0)).map(({ condensation }) => condensation);
    const dryIn = rates.map((rate, plane) => (rate < 0 && held[plane] > 0 ? held[plane] / -rate : Infinity));
    const span = splits < 2 * held.length ? Math.min(left, ...dryIn) : left;
    held = held.map((water, plane) => (dryIn[plane] <= span ? 0 : Math.max(0, water + rates[plane] * span)));
    left -= span;
  }
  return held;
}

/**
 * January to December of a year that starts dry in the first month to condense after a month that does not.
 * Where every month condenses, or none, it starts in January.
 */
export function moistureYear(
  layers: readonly VapourLayer[],
  outdoor: readonly MoistAir[],
  indoor: readonly MoistAir[],
): MoistureMonth[] {
  const profileIn = (month: number, isWet?: boolean[]): Plane[] =>
    untraced(() => vapourProfile(layers, outdoor[month], indoor[month], isWet));
  const wetting = times(12, (month) => sum(profileIn(month).map(({ condensation }) => condensation)));
  // With a winter and a summer season of wetting, the year starts with the one that holds the wettest month.
  let firstMonth = wetting.indexOf(Math.max(...wetting));
  if (wetting.every((rate) => rate > 0)) firstMonth = 0;
  else while (wetting[firstMonth] > 0 && wetting[(firstMonth + 11) % 12] > 0) firstMonth = (firstMonth + 11) % 12;

  const months = new Array<MoistureMonth>(12);
  let held = times(layers.length + 1, () => 0);
  for (let step = 0; step < 12; step++) {
    const month = (firstMonth + step) % 12;
    const next = afterMonth((isWet) => profileIn(month, isWet), held, DAYS_IN_MONTH[month] * DAY);
    months[month] = { change: sum(next) - sum(held), held: next };
    held = next;
  }
  return months;
}

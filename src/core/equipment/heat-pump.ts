import { InputError } from "../errors";
import { equation } from "../trace";
import { Q, ZERO_CELSIUS, type Watts } from "../units";
import { curveValue, withinSpan, type OutsideRule, type Span } from "./curves";
import { TANG } from "./sources";

/** What a heat pump's performance depends on. "Water" alone is the source side: the ground loop or the well. */
export const CONDITIONS = {
  indoorDryBulb: { label: "Indoor dry bulb", quantity: Q.temperature },
  indoorWetBulb: { label: "Indoor wet bulb", quantity: Q.temperature },
  loadWaterTemperature: { label: "Load water temperature", quantity: Q.temperature },
  outdoorDryBulb: { label: "Outdoor dry bulb", quantity: Q.temperature },
  waterTemperature: { label: "Water temperature", quantity: Q.temperature },
  airflow: { label: "Airflow", quantity: Q.airflow },
  loadWaterFlow: { label: "Load water flow", quantity: Q.waterFlow },
  waterFlow: { label: "Water flow", quantity: Q.waterFlow },
} as const;
export type Condition = keyof typeof CONDITIONS;
export type Conditions = Partial<Record<Condition, number>>;
export const CONDITION_KEYS = Object.keys(CONDITIONS) as readonly Condition[];

/** Each kind's conditions in the order of its terms: the load side's temperature, the source's, then the flows. */
export const HEAT_PUMP_CONDITIONS = {
  "air-to-air heating": ["indoorDryBulb", "outdoorDryBulb", "airflow"],
  "air-to-air cooling": ["indoorWetBulb", "outdoorDryBulb", "airflow"],
  "water-to-air heating": ["indoorDryBulb", "waterTemperature", "airflow", "waterFlow"],
  "water-to-air cooling": ["indoorWetBulb", "waterTemperature", "airflow", "waterFlow"],
  "water-to-water heating": ["loadWaterTemperature", "waterTemperature", "loadWaterFlow", "waterFlow"],
  "water-to-water cooling": ["loadWaterTemperature", "waterTemperature", "loadWaterFlow", "waterFlow"],
} as const satisfies Record<string, readonly Condition[]>;
export type HeatPumpKind = keyof typeof HEAT_PUMP_CONDITIONS;

export const isAirSource = (kind: HeatPumpKind): boolean => kind.startsWith("air");
export const isHeating = (kind: HeatPumpKind): boolean => kind.endsWith("heating");
export const isFlow = (condition: Condition): boolean => CONDITIONS[condition].quantity !== Q.temperature;

/** Only a water-to-air unit's sensible cooling depends on the indoor dry bulb as well. */
export function conditionsOf(kind: HeatPumpKind, withSensible: boolean): readonly Condition[] {
  const own = HEAT_PUMP_CONDITIONS[kind];
  return withSensible && kind === "water-to-air cooling" ? ["indoorDryBulb", ...own] : own;
}

/** Multiples of the reference values. Air-source curves are in °C. */
export interface HeatPumpCurves {
  readonly capacity: readonly number[];
  /** For an air source, the energy input ratio: power over capacity. For a water source, the power. */
  readonly input: readonly number[];
  readonly sensible?: readonly number[];
  readonly capacityFlow?: readonly number[];
  readonly inputFlow?: readonly number[];
}

export interface HeatPump {
  readonly kind: HeatPumpKind;
  readonly reference: Conditions & { readonly capacity: Watts; readonly power: Watts; readonly sensible?: Watts };
  readonly curves: HeatPumpCurves;
  readonly spans: Partial<Record<Condition, Span>>;
  /** Why the fit that made it failed. Nothing is worked out from such a model. */
  readonly fault?: string;
}

export interface HeatPumpOutput {
  readonly capacity: Watts;
  readonly power: Watts;
  /** Taken from the source when heating, and rejected to it when cooling. */
  readonly sourceHeat: Watts;
  readonly sensible?: Watts;
}

const REFERENCE_KELVIN = 283.15;

/** A condition as its curve takes it. A flow that is not given is at its reference. */
export function curveInput(pump: Pick<HeatPump, "kind" | "reference">, condition: Condition, at: Conditions): number {
  const value = at[condition];
  if (isFlow(condition)) return value === undefined ? 1 : value / (pump.reference[condition] ?? value);
  return isAirSource(pump.kind) ? (value ?? 0) : ((value ?? 0) + ZERO_CELSIUS) / REFERENCE_KELVIN;
}

const scaled = (reference: Watts, factor: number): Watts => reference * factor;
const capacityAt = equation(
  { symbol: "q", formula: "qref f", quantity: Q.power, inputs: { qref: Q.power, f: Q.ratio }, source: TANG },
  scaled,
);
const powerAt = equation(
  {
    symbol: "P",
    formula: "Pref f",
    quantity: Q.electricPower,
    inputs: { Pref: Q.electricPower, f: Q.ratio },
    source: TANG,
  },
  scaled,
);

/** What the curves give, with no check that they apply. */
export function curveOutput(pump: HeatPump, at: Conditions): HeatPumpOutput {
  const { kind, reference, curves } = pump;
  const point = conditionsOf(kind, false).map((condition) => curveInput(pump, condition, at));
  const factor = (main: readonly number[], flow: readonly number[] | undefined): number =>
    isAirSource(kind)
      ? curveValue("biquadratic", main, point.slice(0, 2)) * (flow ? curveValue("quadratic", flow, [point[2]]) : 1)
      : curveValue("linear", main, point);
  const capacityFactor = factor(curves.capacity, curves.capacityFlow);
  const capacity = capacityAt(reference.capacity, capacityFactor);
  const power = powerAt(
    reference.power,
    factor(curves.input, curves.inputFlow) * (isAirSource(kind) ? capacityFactor : 1),
  );
  const output = { capacity, power, sourceHeat: isHeating(kind) ? capacity - power : capacity + power };
  if (!curves.sensible || reference.sensible === undefined || at.indoorDryBulb === undefined) return output;
  const sensible = curveValue("linear", curves.sensible, [curveInput(pump, "indoorDryBulb", at), ...point]);
  // Where the fit gives more than the total, the coil is dry.
  return { ...output, sensible: Math.min(capacity, capacityAt(reference.sensible, sensible)) };
}

export function refuseUnphysical({ capacity, power, sensible = 1 }: HeatPumpOutput): void {
  if (capacity > 0 && power > 0 && sensible > 0) return;
  throw new InputError("The curves give a capacity or a power of 0 or less here, too far from the catalogue to apply.");
}

/** The conditions at which to evaluate, once each has been checked against the kind and the range of a sound fit. */
export function admitted(pump: HeatPump, asked: Conditions, outside: OutsideRule): Conditions {
  if (pump.fault) throw new InputError(`The heat pump's fit failed. ${pump.fault}`);
  const own = conditionsOf(pump.kind, true);
  const at: Conditions = {};
  for (const condition of CONDITION_KEYS) {
    const value = asked[condition];
    if (value === undefined) continue;
    const { label, quantity } = CONDITIONS[condition];
    const isFitted = !isFlow(condition) || pump.reference[condition] !== undefined;
    if (!own.includes(condition) || !isFitted) {
      throw new InputError(`${label} is not an input of this ${pump.kind} model. Leave it out.`);
    }
    at[condition] = withinSpan(label, value, pump.spans[condition], outside, quantity);
  }
  return at;
}

export function heatPumpOutput(pump: HeatPump, asked: Conditions, outside: OutsideRule = "error"): HeatPumpOutput {
  for (const condition of HEAT_PUMP_CONDITIONS[pump.kind].slice(0, 2)) {
    if (asked[condition] === undefined) throw new InputError(`${CONDITIONS[condition].label} is needed.`);
  }
  if ((asked.indoorWetBulb ?? -Infinity) > (asked.indoorDryBulb ?? Infinity)) {
    throw new InputError("The indoor wet bulb is above the dry bulb: that is supersaturated air.");
  }
  const output = curveOutput(pump, admitted(pump, asked, outside));
  refuseUnphysical(output);
  return output;
}

import {
  CONDITION_KEYS,
  CONDITIONS,
  conditionsOf,
  HEAT_PUMP_CONDITIONS,
  isAirSource,
  isFlow,
} from "../../core/equipment/heat-pump";
import type { Condition, CurveForm, HeatPump, HeatPumpFit, HeatPumpKind, Span } from "../../core/equipment";
import { catalogueFault } from "../../core/equipment/failed-fit";
import { InputError } from "../../core/errors";
import { listed } from "../../core/names";
import { Q, type Quantity } from "../../core/units";
import {
  choice,
  emptyIsZero,
  fieldLabel,
  labelled,
  number,
  optional,
  orBlank,
  positive,
  refined,
  seriesOf,
  text,
  zeroMeant,
  type Measured,
  type Output,
  type Param,
  type ValuesOf,
} from "../boundary";
import { coefficientsOf, format, FORMAT_VERSION } from "./curve-params";

export const kind = choice("The kind of heat pump, and its mode", Object.keys(HEAT_PUMP_CONDITIONS) as HeatPumpKind[]);

export const REFERENCE_FIELDS = {
  referenceCapacity: orBlank(positive("The capacity that its curve multiplies", Q.power)),
  referencePower: orBlank(positive("The power at the reference", Q.electricPower)),
  referenceSensible: orBlank(positive("The sensible capacity that its curve multiplies", Q.power)),
  referenceAirflow: orBlank(positive("The airflow at which the flow ratio is 1", Q.airflow)),
  referenceLoadWaterFlow: orBlank(positive("The load side's water flow at which the flow ratio is 1", Q.waterFlow)),
  referenceWaterFlow: orBlank(positive("The source's water flow at which the flow ratio is 1", Q.waterFlow)),
};

export function referenceFrom(values: ValuesOf<typeof REFERENCE_FIELDS>): Partial<HeatPump["reference"]> {
  return {
    capacity: values.referenceCapacity,
    power: values.referencePower,
    sensible: values.referenceSensible,
    airflow: values.referenceAirflow,
    loadWaterFlow: values.referenceLoadWaterFlow,
    waterFlow: values.referenceWaterFlow,
  };
}

const coefficients = (description: string): Param<number[] | undefined> =>
  optional(seriesOf(emptyIsZero(number(description))));
const CURVE_FIELDS = {
  capacityCurve: coefficients("Capacity over its reference, across the row"),
  powerCurve: coefficients("Water source: power over its reference"),
  sensibleCurve: coefficients("Water-to-air cooling: sensible capacity over its reference"),
  "EIR curve": coefficients("Air source: power / capacity, over its reference"),
  capacityFlowCurve: coefficients("Air source: the capacity's factor, quadratic in the airflow ratio"),
  "EIR flow curve": coefficients("Air source: the EIR's factor, quadratic in the airflow ratio"),
};
type CurveKey = keyof typeof CURVE_FIELDS;

const RANGE_FIELDS = Object.fromEntries(
  CONDITION_KEYS.map((key) => [
    `${key}Range`,
    optional(
      seriesOf(zeroMeant(number("The least and greatest in the catalogue", CONDITIONS[key].quantity)), { length: 2 }),
    ),
  ]),
) as Record<`${Condition}Range`, Param<number[] | undefined>>;

const OUTPUT_LABELS = { capacity: "Capacity", power: "Power", sensible: "Sensible" } as const;
const errorLabels = (label: string): string[] => [`${label} RMS error`, `${label} worst error`];
const RECORD_LABELS = [...Object.values(OUTPUT_LABELS).flatMap(errorLabels), "Rows used", "Rows dropped"];

const MODEL_FIELDS = {
  format,
  kind,
  ...REFERENCE_FIELDS,
  ...CURVE_FIELDS,
  ...RANGE_FIELDS,
  ...Object.fromEntries(RECORD_LABELS.map((label) => [label, optional(zeroMeant(number("A record of the fit")))])),
  note: optional(text("A record of the fit")),
  fault: optional(text("Why the fit failed")),
};

/** A stored fit may have no row for its fault, but it has its errors. */
function faultOf(values: ValuesOf<typeof MODEL_FIELDS>): string | undefined {
  const recorded = (label: string): number | undefined =>
    (values as Record<string, unknown>)[label] as number | undefined;
  const misses = Object.entries(OUTPUT_LABELS).map(([key, label]) => {
    const [rmsShare, worstShare] = errorLabels(label).map(recorded);
    return [key, { rmsShare, worstShare }] as const;
  });
  return values.fault ?? catalogueFault(Object.fromEntries(misses));
}

function readModel(values: ValuesOf<typeof MODEL_FIELDS>, { name }: { name: string }): HeatPump {
  const missing = (key: string): never => {
    throw new InputError(`${name} has no row for ${fieldLabel(key)}. Add one.`);
  };
  const fromAir = isAirSource(values.kind);
  const used = new Set<string>();
  const read = (key: CurveKey, form: CurveForm, inputs: number): number[] | undefined => {
    used.add(key);
    return values[key] && coefficientsOf(`${fieldLabel(key)} in ${name}`, values[key], form, inputs);
  };
  const main = (key: CurveKey): number[] =>
    (fromAir ? read(key, "biquadratic", 2) : read(key, "linear", 4)) ?? missing(key);
  const curves = {
    capacity: main("capacityCurve"),
    input: main(fromAir ? "EIR curve" : "powerCurve"),
    ...(fromAir && {
      capacityFlow: read("capacityFlowCurve", "quadratic", 1),
      inputFlow: read("EIR flow curve", "quadratic", 1),
    }),
    ...(values.kind === "water-to-air cooling" && { sensible: read("sensibleCurve", "linear", 5) }),
  };
  const stray = (Object.keys(CURVE_FIELDS) as CurveKey[]).find((key) => values[key] && !used.has(key));
  if (stray) throw new InputError(`${name} has a row for ${fieldLabel(stray)}, which ${values.kind} does not use.`);
  if (curves.sensible && !values.referenceSensible) missing("referenceSensible");
  const spans = conditionsOf(values.kind, true).flatMap((key): [Condition, Span][] => {
    const span = values[`${key}Range`];
    return span ? [[key, [Math.min(...span), Math.max(...span)]]] : [];
  });
  const reference = {
    ...referenceFrom(values),
    capacity: values.referenceCapacity ?? missing("referenceCapacity"),
    power: values.referencePower ?? missing("referencePower"),
  };
  return { kind: values.kind, reference, curves, spans: Object.fromEntries(spans), fault: faultOf(values) };
}

export const heatPump = refined(
  labelled("The range that HEATPUMP.FIT returns, or the same labels with published coefficients", MODEL_FIELDS),
  readModel,
);

type Row = (Output | Measured)[];

function measured(label: string, quantity: Quantity, values: readonly (number | undefined)[] = []): Row[] {
  const given = values.filter((value) => value !== undefined);
  return given.length > 0 ? [[{ label, quantity }, ...given.map((value) => ({ value, quantity }))]] : [];
}

const FALLING_CAPACITY_NOTE =
  "Capacity falls as the air warms, so the rows are at different speeds. For a balance point or backup heat, fit the greatest speed.";

/** The rows that `heatPump` reads back. */
export function modelRows(fit: HeatPumpFit): Row[] {
  const { pump, errors, rowsUsed, rowsDropped, unfitted } = fit;
  const { reference, curves, spans } = pump;
  const flat = listed(
    unfitted.map((key) => CONDITIONS[key].label.toLowerCase()),
    "and",
  );
  const notes = [
    ...(fit.hasFallingCapacity ? [FALLING_CAPACITY_NOTE] : []),
    ...(flat ? [`Constant or absent in the catalogue, so not fitted: ${flat}.`] : []),
  ];
  return [
    ["Format", FORMAT_VERSION],
    ["Kind", pump.kind],
    ...(pump.fault ? [["Fault", pump.fault]] : []),
    ...(["capacity", "power", "sensible"] as const).flatMap((key) => {
      const [rms, worst] = errorLabels(OUTPUT_LABELS[key]);
      return [
        ...measured(rms, Q.fraction, [errors[key]?.rmsShare]),
        ...measured(worst, Q.fraction, [errors[key]?.worstShare]),
      ];
    }),
    ["Rows used", rowsUsed],
    ["Rows dropped", rowsDropped],
    ...measured("Reference capacity", Q.power, [reference.capacity]),
    ...measured("Reference power", Q.electricPower, [reference.power]),
    ...measured("Reference sensible", Q.power, [reference.sensible]),
    ...CONDITION_KEYS.filter(isFlow).flatMap((key) =>
      measured(`Reference ${CONDITIONS[key].label.toLowerCase()}`, CONDITIONS[key].quantity, [reference[key]]),
    ),
    ...measured("Capacity curve", Q.ratio, curves.capacity),
    ...measured(isAirSource(pump.kind) ? "EIR curve" : "Power curve", Q.ratio, curves.input),
    ...measured("Sensible curve", Q.ratio, curves.sensible),
    ...measured("Capacity flow curve", Q.ratio, curves.capacityFlow),
    ...measured("EIR flow curve", Q.ratio, curves.inputFlow),
    ...CONDITION_KEYS.flatMap((key) =>
      measured(`${CONDITIONS[key].label} range`, CONDITIONS[key].quantity, spans[key]),
    ),
    ...(notes.length > 0 ? [["Note", notes.join(" ")]] : []),
  ];
}

import { InputError } from "../errors";
import { times } from "../numerics";
import { untraced, within } from "../trace";
import { fitError, fitTerms, spanOf, type FitError } from "./curve-fit";
import { termsOf, type CurveForm } from "./curves";
import { catalogueFault, FALLEN_CAPACITY, IMPOSSIBLE_COP, MIXED_OUTPUTS } from "./failed-fit";
import {
  CONDITION_KEYS,
  CONDITIONS,
  conditionsOf,
  curveInput,
  curveOutput,
  isAirSource,
  isFlow,
  isHeating,
  type Condition,
  type HeatPump,
  type HeatPumpCurves,
  type HeatPumpKind,
} from "./heat-pump";
import { corrected, isWetCoilRow, type CatalogueRow, type Correction } from "./heat-pump-catalogue";

export interface HeatPumpFit {
  readonly pump: HeatPump;
  readonly errors: { readonly capacity: FitError; readonly power: FitError; readonly sensible?: FitError };
  readonly rowsUsed: number;
  readonly rowsDropped: number;
  /** The conditions that the catalogue does not vary, whose terms are 0. */
  readonly unfitted: readonly Condition[];
  /** The fit follows its rows, but they are not those of one speed. */
  readonly hasFallingCapacity?: boolean;
}

const LEAST_COOLING_COP = 0.1;

type Frame = Pick<HeatPump, "kind" | "reference">;

function valuesOf(rows: readonly CatalogueRow[], key: keyof CatalogueRow): number[] {
  return rows.flatMap((row) => row[key] ?? []);
}

function varies(rows: readonly CatalogueRow[], condition: Condition): boolean {
  return rows.some((row) => row[condition] !== rows[0][condition]);
}

/** The terms of a condition that does not vary are left at 0, except that the source temperature has to vary. */
function fitOver(
  frame: Frame,
  form: CurveForm,
  conditions: readonly Condition[],
  rows: readonly CatalogueRow[],
  outputs: readonly number[],
): number[] {
  const source = conditionsOf(frame.kind, false)[1];
  const isFitted = conditions.map((condition) => condition === source || varies(rows, condition));
  const terms = termsOf(form, conditions.length);
  const kept = terms.filter((term) => term.every((power, input) => power === 0 || isFitted[input]));
  const points = rows.map((row) => conditions.map((condition) => curveInput(frame, condition, row)));
  const names = conditions.map((condition) => CONDITIONS[condition].label);
  const { coefficients } = fitTerms(kept, points, outputs, names);
  return terms.map((term) => coefficients[kept.indexOf(term)] ?? 0);
}

function waterSourceCurves(frame: Frame, rows: readonly CatalogueRow[]): HeatPumpCurves {
  const fit = (key: "capacity" | "power" | "sensible"): number[] => {
    const shares = valuesOf(rows, key).map((value) => value / (frame.reference[key] ?? 1));
    return within(key, () => fitOver(frame, "linear", conditionsOf(frame.kind, key === "sensible"), rows, shares));
  };
  return {
    capacity: fit("capacity"),
    input: fit("power"),
    sensible: frame.reference.sensible ? fit("sensible") : undefined,
  };
}

/** Temperature curves from the rows at the reference airflow; flow curves from how the other rows differ from those. */
function airSourceCurves(frame: Frame, rows: readonly CatalogueRow[]): HeatPumpCurves {
  const { reference } = frame;
  const temperatures = conditionsOf(frame.kind, false).slice(0, 2);
  type Output = Pick<CatalogueRow, "capacity" | "power">;
  const capacityOver = (row: Output, base: Output): number => row.capacity / base.capacity;
  const inputOver = (row: Output, base: Output): number => row.power / base.power / capacityOver(row, base);
  const isRated = ({ airflow = 1 }: CatalogueRow): boolean => Math.abs(airflow / (reference.airflow ?? 1) - 1) < 1e-9;
  const rated = rows.filter(isRated);
  if (rated.length === 0)
    throw new InputError("No row of the catalogue is at the reference airflow. Change that airflow.");
  const [capacity, input] = [capacityOver, inputOver].map((over) =>
    fitOver(
      frame,
      "biquadratic",
      temperatures,
      rated,
      rated.map((row) => over(row, reference)),
    ),
  );
  const others = rows.filter((row) => !isRated(row));
  if (others.length === 0) return { capacity, input };

  const keyOf = (row: CatalogueRow): string => temperatures.map((condition) => row[condition]).join();
  const ratedAt = new Map(rated.map((row) => [keyOf(row), row]));
  const partial = { ...frame, curves: { capacity, input }, spans: {} };
  const flowRows = [rated[0], ...others];
  const bases = flowRows.map((row) => ratedAt.get(keyOf(row)) ?? untraced(() => curveOutput(partial, row)));
  const [capacityFlow, inputFlow] = [capacityOver, inputOver].map((over) => {
    const shares = flowRows.map((row, index) => over(row, bases[index]));
    // Two airflows fix only a straight line.
    const isLine = new Set(valuesOf(flowRows, "airflow")).size === 2;
    return [...fitOver(frame, isLine ? "linear" : "quadratic", ["airflow"], flowRows, shares), 0].slice(0, 3);
  });
  return { capacity, input, capacityFlow, inputFlow };
}

function refuseStrayColumns(kind: HeatPumpKind, rows: readonly CatalogueRow[]): void {
  const own = conditionsOf(kind, true);
  for (const condition of CONDITION_KEYS) {
    const count = valuesOf(rows, condition).length;
    const { label } = CONDITIONS[condition];
    if (count === 0 && condition === conditionsOf(kind, false)[1]) {
      throw new InputError(`The catalogue has no column for ${label}. Add one.`);
    }
    // Cooling tables list the dry bulb beside the wet bulb, whether or not it is used.
    const isListed = own.includes(condition) || (condition === "indoorDryBulb" && own.includes("indoorWetBulb"));
    if (count > 0 && !isListed)
      throw new InputError(`${label} is not an input for ${kind}. Check the kind, or leave it out.`);
    if (count > 0 && count < rows.length) throw new InputError(`${label} is missing from some rows. Fill them in.`);
  }
  const sensibleCount = valuesOf(rows, "sensible").length;
  if (sensibleCount > 0 && (kind !== "water-to-air cooling" || sensibleCount < rows.length)) {
    throw new InputError("Sensible is fitted for water-to-air cooling only, and must then be in every row.");
  }
}

/** Makers print MBH and kW, which a bare header takes as Btu/h and W. */
function refuseWrongUnits(kind: HeatPumpKind, rows: readonly CatalogueRow[]): void {
  if (rows.every(({ capacity, power }) => capacity > IMPOSSIBLE_COP * power)) {
    throw new InputError(
      `Every row has a COP of over ${IMPOSSIBLE_COP}, so its power is not in W. Name the units in the headers, as in Power (kW).`,
    );
  }
  const leastCop = isHeating(kind) ? 1 : LEAST_COOLING_COP;
  if (rows.every(({ capacity, power }) => capacity < leastCop * power)) {
    throw new InputError(
      "Every row's capacity is less than its power. Name the units in the headers, as in Capacity (MBH).",
    );
  }
}

/** The largest outputs and the middle flows, unless others are given. */
function referenceOf(rows: readonly CatalogueRow[], given: Partial<HeatPump["reference"]>): HeatPump["reference"] {
  const sorted = (key: keyof CatalogueRow): number[] => valuesOf(rows, key).sort((a, b) => a - b);
  const chosen = (key: keyof CatalogueRow, index: number): number | undefined =>
    rows[0][key] === undefined ? undefined : (given[key] ?? sorted(key)[index]);
  const [middle, last] = [Math.floor((rows.length - 1) / 2), rows.length - 1];
  return {
    ...Object.fromEntries(CONDITION_KEYS.filter(isFlow).map((flow) => [flow, chosen(flow, middle)])),
    capacity: given.capacity ?? sorted("capacity")[last],
    power: given.power ?? sorted("power")[last],
    sensible: chosen("sensible", last),
  };
}

/** Two rows at the same conditions that no one curve can pass near. */
function mixedSpeeds(catalogue: readonly CatalogueRow[]): string | undefined {
  const firstAt = new Map<string, number>();
  for (const [index, row] of catalogue.entries()) {
    const conditions = CONDITION_KEYS.map((condition) => row[condition]).join();
    const first = firstAt.get(conditions) ?? index;
    firstAt.set(conditions, first);
    const ratios = [row.capacity / catalogue[first].capacity, row.power / catalogue[first].power];
    if (ratios.every((ratio) => Math.max(ratio, 1 / ratio) <= MIXED_OUTPUTS)) continue;
    return (
      `Rows ${first + 1} and ${index + 1} of the catalogue have the same conditions but different outputs, as a unit's ` +
      "least and greatest speeds do. Fit one speed, usually the greatest, or add the column that tells them apart."
    );
  }
  return undefined;
}

/** Part-load ratings, such as those of EN 14825, slow the unit as the air warms. A parabola follows them well. */
function fallsAsItWarms(pump: HeatPump, row: CatalogueRow): boolean {
  const span = pump.spans.outdoorDryBulb;
  if (!span || !isHeating(pump.kind)) return false;
  const [cold, mild] = span.map((outdoorDryBulb) => curveOutput(pump, { ...row, outdoorDryBulb }).capacity);
  return mild < FALLEN_CAPACITY * cold;
}

const SAMPLES_BETWEEN_ROWS = 20;

/** A parabola meets any three rows, so its errors cannot show that it swings wide between them. */
function strayCurve(pump: HeatPump, rows: readonly CatalogueRow[]): string | undefined {
  const [coldest, mildest] = pump.spans.outdoorDryBulb ?? [];
  if (coldest === undefined || mildest === undefined) return undefined;
  const outputs = times(SAMPLES_BETWEEN_ROWS, (index) =>
    curveOutput(pump, { ...rows[0], outdoorDryBulb: coldest + ((mildest - coldest) * index) / SAMPLES_BETWEEN_ROWS }),
  );
  const stray = (["capacity", "power"] as const).find((key) => {
    const [least, most] = spanOf(valuesOf(rows, key));
    return outputs.some((output) => output[key] < least / MIXED_OUTPUTS || output[key] > most * MIXED_OUTPUTS);
  });
  return (
    stray &&
    `Between the catalogue's rows, the fitted ${stray} swings far outside their range. The rows are probably at different speeds. Fit one speed, or add rows.`
  );
}

/** Tang's equation fits. Each table of corrections multiplies the rows that came before it. */
export function fitHeatPump(
  kind: HeatPumpKind,
  catalogue: readonly CatalogueRow[],
  corrections: readonly (readonly Correction[])[] = [],
  given: Partial<HeatPump["reference"]> = {},
): HeatPumpFit {
  if (catalogue.length === 0) throw new InputError("Too few rows: the catalogue is empty.");
  const all = corrections.reduce<readonly CatalogueRow[]>(corrected, catalogue);
  refuseStrayColumns(kind, all);
  refuseWrongUnits(kind, all);
  const rows = all.filter(isWetCoilRow);
  if (rows.length === 0) {
    throw new InputError("Every row has no latent cooling or gives supersaturated leaving air. Check the units.");
  }
  const frame = { kind, reference: referenceOf(catalogue, given) };
  const conditions = conditionsOf(kind, frame.reference.sensible !== undefined);
  const listed = conditions.filter((condition) => rows[0][condition] !== undefined);
  const pump = {
    ...frame,
    curves: isAirSource(kind) ? airSourceCurves(frame, rows) : waterSourceCurves(frame, rows),
    spans: Object.fromEntries(listed.map((condition) => [condition, spanOf(valuesOf(rows, condition))])),
  };
  const fitted = untraced(() =>
    rows.map((row) => curveOutput(pump, { ...row, indoorDryBulb: row.indoorDryBulb ?? 0 })),
  );
  const errorOf = (key: "capacity" | "power" | "sensible"): FitError => {
    const observed = valuesOf(rows, key);
    return untraced(() =>
      fitError(
        observed.map((value, row) => (fitted[row][key] ?? 0) - value),
        observed,
      ),
    );
  };
  const errors = {
    capacity: errorOf("capacity"),
    power: errorOf("power"),
    sensible: pump.curves.sensible && errorOf("sensible"),
  };
  const fault = mixedSpeeds(catalogue) ?? catalogueFault(errors) ?? untraced(() => strayCurve(pump, rows));
  return {
    pump: fault ? { ...pump, fault } : pump,
    errors,
    rowsUsed: rows.length,
    rowsDropped: all.length - rows.length,
    unfitted: conditions.filter((condition) => !varies(rows, condition)),
    hasFallingCapacity: !fault && untraced(() => fallsAsItWarms(pump, rows[0])),
  };
}

import { CURVE_FORMS, type CurveFit, type CurveForm, type Span } from "../../core/equipment";
import { MOST_LINEAR_INPUTS, OUTSIDE_RULES, termsOf } from "../../core/equipment/curves";
import { refuseFailedCurve } from "../../core/equipment/failed-fit";
import { InputError } from "../../core/errors";
import { quoted } from "../../core/names";
import { times } from "../../core/numerics";
import {
  cellParam,
  choice,
  describeShape,
  emptyIsZero,
  isBlank,
  labelled,
  number,
  optional,
  refusal,
  seriesOf,
  transpose,
  zeroMeant,
  type Cell,
  type Entry,
  type Fields,
  type Grid,
  type Param,
} from "../boundary";
import { isWord } from "../common-params";

export const form = choice("The curve's form", CURVE_FORMS);
export const outside = optional(
  choice(
    'Beyond the fitted range: give an "error", "hold" the value at the limit, or "extend" the curve',
    OUTSIDE_RULES,
  ),
  "error",
);

export const FORMAT_VERSION = 1;
export const format: Param<number> = optional(
  cellParam(
    "The layout's version",
    () => `${FORMAT_VERSION}. A later format needs a later Sunsheet`,
    (cell) => (Number(cell) === FORMAT_VERSION ? FORMAT_VERSION : undefined),
  ),
  FORMAT_VERSION,
);

/** Read together with its partner, by `fitData`. */
export function dataRange(description: string): Param<Grid> {
  return { description, allowed: () => "a range of numbers, with or without a header", read: (grid) => grid };
}

const anyNumber = number("A number");

function splitHeader(rows: Grid): { header?: readonly Cell[]; body: Grid } {
  return rows[0].every(isWord) ? { header: rows[0], body: rows.slice(1) } : { body: rows };
}

function readNumbers(rows: Grid, name: string): number[][] {
  return rows.map((row, r) =>
    row.map((cell, c) =>
      typeof cell === "number"
        ? cell
        : anyNumber.read([[cell]], { units: "SI", name: `${name} (point ${r + 1}, column ${c + 1})` }),
    ),
  );
}

/** One point for each output, whether the data run down or across. Blank rows at the end are passed over. */
export function fitData(inputs: Grid, outputs: Grid): { points: number[][]; values: number[]; names: string[] } {
  if (outputs.length > 1 && outputs[0].length > 1)
    throw refusal("outputs", `a ${describeShape(outputs)} range`, "one row or column");
  const runsAcross = outputs[0].length > 1;
  const { body: results } = splitHeader(runsAcross ? transpose(outputs) : outputs);
  const layouts = (runsAcross ? [transpose(inputs), inputs] : [inputs, transpose(inputs)]).map(splitHeader);
  const layout = layouts.find(({ body }) => body.length === results.length);
  if (!layout) {
    throw new InputError(
      `inputs has ${layouts[0].body.length} points and outputs has ${results.length}. Give one output for each.`,
    );
  }
  const isEmpty = layout.body.map((row, index) => row.every(isBlank) && isBlank(results[index][0]));
  const count = isEmpty.lastIndexOf(false) + 1;
  // One such row may be a point at the origin, but not two.
  const gaps = isEmpty.slice(0, count).flatMap((empty, index) => (empty ? [index + 1] : []));
  if (gaps.length > 1)
    throw new InputError(`Points ${gaps[0]} and ${gaps[1]} are blank or all 0. Close the gaps in the data.`);
  const { header = layout.body[0] } = layout;
  return {
    points: readNumbers(layout.body.slice(0, count), "inputs"),
    values: readNumbers(results.slice(0, count), "outputs").flat(),
    names: header.map((cell, column) => (isWord(cell) ? quoted(String(cell)) : `column ${column + 1}`)),
  };
}

const MOST_COEFFICIENTS = 10;
const MEASURES = {
  points: "Points",
  rmsError: "RMS error",
  worstError: "Worst error",
  rmsRelativeError: "RMS relative error",
  worstRelativeError: "Worst relative error",
  rSquared: "R squared",
} as const;

export function curveEntries(curveForm: CurveForm, { coefficients, spans, error }: CurveFit, points: number): Entry[] {
  return [
    { label: "Format", value: FORMAT_VERSION },
    { label: "Form", value: curveForm },
    { label: MEASURES.points, value: points },
    { label: MEASURES.rmsError, value: error.rms },
    { label: MEASURES.worstError, value: error.worst },
    { label: MEASURES.rmsRelativeError, value: error.rmsShare },
    { label: MEASURES.worstRelativeError, value: error.worstShare },
    { label: MEASURES.rSquared, value: error.rSquared },
    ...spans.flatMap(([min, max], input) => [
      { label: `X${input + 1} min`, value: min },
      { label: `X${input + 1} max`, value: max },
    ]),
    ...coefficients.map((value, index) => ({ label: `C${index + 1}`, value })),
  ];
}

const numberFields = (keys: readonly string[]): Fields =>
  Object.fromEntries(keys.map((key) => [key, optional(zeroMeant(anyNumber))]));
const report = labelled("", {
  format,
  form: optional(form),
  ...numberFields(times(MOST_COEFFICIENTS, (index) => `C${index + 1}`)),
  ...numberFields(times(MOST_LINEAR_INPUTS, (input) => [`x${input + 1}Min`, `x${input + 1}Max`]).flat()),
  ...numberFields(Object.keys(MEASURES)),
});
const bareCoefficients = seriesOf(emptyIsZero(anyNumber), { maxLength: MOST_COEFFICIENTS });

interface StoredCurve {
  readonly form?: CurveForm;
  readonly coefficients: readonly number[];
  readonly spans: readonly (Span | undefined)[];
}

function readReport(values: Record<string, unknown>, name: string): StoredCurve {
  const read = (key: string): number | undefined => values[key] as number | undefined;
  const given = times(MOST_COEFFICIENTS, (index) => read(`C${index + 1}`));
  const coefficients = given.filter((value) => value !== undefined);
  const gap = given.indexOf(undefined);
  if (gap >= 0 && gap < coefficients.length) throw new InputError(`${name} has no row for C${gap + 1}. Add one.`);
  const spans = times(MOST_LINEAR_INPUTS, (input): Span | undefined => {
    const [min, max] = [read(`x${input + 1}Min`), read(`x${input + 1}Max`)];
    if (min === undefined && max === undefined) return undefined;
    if (min !== undefined && max !== undefined && min <= max) return [min, max];
    throw new InputError(
      `${name} needs both X${input + 1} min and X${input + 1} max, with the min no more than the max.`,
    );
  });
  refuseFailedCurve({ worstShare: read("worstRelativeError"), rSquared: read("rSquared") });
  return { form: values.form as CurveForm | undefined, coefficients, spans };
}

export const curve: Param<StoredCurve> = {
  description: "The range that CURVE.REPORT returns, or a row or column of coefficients",
  allowed: () => "the range that CURVE.REPORT returns, or a row or column of coefficients",
  read: (grid, context) =>
    grid.length > 1 && grid[0].length > 1
      ? readReport(report.read(grid, context), context.name)
      : { coefficients: bareCoefficients.read(grid, context), spans: [] },
};

/** The first `count` of a row of coefficients, whose other cells must be blank. */
export function coefficientsOf(label: string, row: readonly number[], curveForm: CurveForm, inputs: number): number[] {
  const count = termsOf(curveForm, inputs).length;
  if (row.length >= count && row.slice(count).every(isBlank)) return row.slice(0, count);
  throw refusal(label, `${row.findLastIndex((value) => value !== 0) + 1} coefficients`, `a row of ${count}`);
}

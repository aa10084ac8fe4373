import { curveValue, fitCurve } from "../../core/equipment";
import { MOST_LINEAR_INPUTS, withinSpan } from "../../core/equipment/curves";
import { refuseFailedCurve } from "../../core/equipment/failed-fit";
import { APACHE_HVAC, TANG } from "../../core/equipment/sources";
import { InputError } from "../../core/errors";
import { defineFunction, number, optional, returns, seriesOf, zeroMeant } from "../boundary";
import { curve, curveEntries, dataRange, fitData, form, outside } from "./curve-params";

const FORMS = `| Form | Terms, in order | Usual for |
|---|---|---|
| linear | 1, then each of up to ${MOST_LINEAR_INPUTS} inputs | Water-source heat pumps |
| quadratic, cubic, quartic | 1, x, x², and so on | Flow and part-load curves, fans, pumps |
| biquadratic | 1, x, x², y, y², xy | Capacity and energy input of DX units, heat pumps and chillers |
| quadratic-linear | 1, x, x², y, xy, x²y | Boiler efficiency |
| bicubic | 1, x, x², y, y², xy, x³, y³, x²y, xy² | Boiler efficiency, chiller part load |`;

const FIT_PARAMS = {
  form,
  inputs: dataRange("A column for each input, x first. A header is allowed"),
  outputs: dataRange("A column of the values to fit"),
};

/** York BHH036 at 80/67 °F indoors and 95 °F outdoors, from Tang's appendix: flow and capacity over their rated values. */
const YORK_FLOWS = [[0.75], [0.875], [1], [1.125], [1.25]];
const YORK_CAPACITIES = [[0.93314], [0.96802], [1], [1.02616], [1.05233]];

export const CURVE_FIT = defineFunction({
  name: "CURVE.FIT",
  summary: "Coefficients of a performance curve, fitted to a catalogue table by least squares.",
  notes:
    "The coefficients are in the units of the data. CURVE.REPORT gives the same fit with its error and range. A fit that misses a point by over 35%, with an R² below 0.5, has failed and is refused. Rows at the end that are " +
    `blank or all 0 are passed over, so do not put a point at the origin last.\n\n${FORMS}`,
  params: FIT_PARAMS,
  result: returns.column("The coefficients, in the order of the form's terms"),
  source: `${TANG}; least squares by QR decomposition`,
  examples: [
    {
      args: ["quadratic", YORK_FLOWS, YORK_CAPACITIES],
      result: [[0.65573], [0.44983], [-0.10631]],
      tolerance: 5e-4,
      basis: "Tang's cooling capacity curve for the York BHH036, here from ratios rounded to five places",
    },
  ],
  run(v) {
    const { points, values, names } = fitData(v.inputs, v.outputs);
    const { coefficients, error } = fitCurve(v.form, points, values, names);
    // Bare coefficients carry no error, so nothing after this could refuse them.
    refuseFailedCurve(error);
    return coefficients;
  },
});

export const CURVE_REPORT = defineFunction({
  name: "CURVE.REPORT",
  summary: "A fitted performance curve with its error and the range of its data.",
  notes:
    "Give the whole result to CURVE.VALUE, which then flags an input outside the range and refuses a failed fit. Relative errors are fractions of the given outputs. CURVE.FIT lists the forms.",
  params: FIT_PARAMS,
  result: returns.list(
    "Labels and values: the form, the errors, each input's least and greatest value, and the coefficients",
  ),
  source: "Least squares by QR decomposition",
  examples: [
    {
      args: ["linear", [[1], [2], [3], [4]], [[6], [5], [7], [10]]],
      at: [3, 1],
      result: [
        ["Points", 4],
        ["RMS error", Math.sqrt(1.05)],
        ["Worst error", 1.3],
      ],
      basis: "3.5 + 1.4 x misses by −1.1, 1.3, 0.7 and −0.9",
    },
  ],
  run(v) {
    const { points, values, names } = fitData(v.inputs, v.outputs);
    return curveEntries(v.form, fitCurve(v.form, points, values, names), points.length);
  },
});

export const CURVE_VALUE = defineFunction({
  name: "CURVE.VALUE",
  summary: "Value of a performance curve.",
  notes:
    "A curve from CURVE.REPORT carries its range, and an input outside it is an error unless you say otherwise. Bare coefficients carry none. " +
    "A DX unit's or a chiller's capacity is its rating times its temperature curve, and its energy input ratio is its rating times its " +
    `temperature and part-load curves. A boiler's efficiency is its rating times one curve in part load and water temperature.\n\n${FORMS}`,
  params: {
    form,
    curve,
    x: number("The first input"),
    y: optional(zeroMeant(number("The second input, for a form that has one"))),
    outside,
    others: optional({
      ...seriesOf(number("The third and later inputs of a linear curve"), { maxLength: MOST_LINEAR_INPUTS - 2 }),
      zero: "meant",
    }),
  },
  result: returns.scalar("The curve's value"),
  source: APACHE_HVAC,
  examples: [
    { args: ["quadratic", [[0.65573, 0.44983, -0.10631]], 1], result: 0.99925, basis: "The sum of the coefficients" },
    { args: ["biquadratic", [[1, 2, 3, 4, 5, 6]], 2, 10], result: 677, basis: "1 + 4 + 12 + 40 + 500 + 120" },
  ],
  run({ form: wanted, curve: stored, x, y, outside: rule, others = [] }) {
    if (stored.form && stored.form !== wanted)
      throw new InputError(`form is "${wanted}", but the curve is "${stored.form}".`);
    if (y === undefined && others.length > 0) throw new InputError("others come after y. Give y too.");
    const point = [x, ...(y === undefined ? [] : [y]), ...others].map((value, input) =>
      withinSpan(["x", "y"][input] ?? `others value ${input - 1}`, value, stored.spans[input], rule),
    );
    return curveValue(wanted, stored.coefficients, point);
  },
});

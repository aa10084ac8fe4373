import { times } from "../core/numerics";
import {
  defineFunction,
  optional,
  returns,
  text,
  units,
  type Family,
  type Grid,
  type Param,
} from "../functions/boundary";
import { calculations } from "../functions/catalogue";
import { audit } from "./audit";
import { explain, EXPLAIN_COLUMNS } from "./explain";
import { explanation } from "./finding";
import { labelledSubmission, withoutStrays } from "./submissions";

export const MOST_ARGUMENTS = 14;

function cells(description: string, allowed: string): Param<Grid> {
  return { description, allowed: () => allowed, read: (grid) => grid, zero: "meant", empty: "passed on as it is" };
}

const AUDIT = defineFunction({
  name: "AUDIT",
  summary:
    "Checks a hand calculation step by step, and gives each wrong step's likely cause and its effect on the result.",
  notes: `Each step is judged from the author's own earlier figures and from the inputs. It is \`ok\`, \`wrong\`, \`carried\`
(it follows from the author's figures, but inherits a mistake) or \`missing\` (not given, which is no fault). For a wrong
step, Expected is what the author's own figures lead to; otherwise it is what the inputs lead to. Given and Expected
are in the unit that the author used.

Labels are the worksheet's symbols or names, in any order, and may carry a unit, as in \`Qaux (MMBtu)\`. Monthly and
hourly figures go under a header, or along a row. A cell cannot tell 0 from a blank, so a step given as 0 counts as
missing unless 0 is right.`,
  params: {
    worksheet: text('The worksheet that the calculation follows, such as "LCR", "SLR" or "RTS"'),
    figures: cells("The author's labels and values", "a range of labels and values"),
    units,
  },
  result: returns.table(
    "A row for each step",
    ["Step", "Given", "Expected", "Verdict", "Cause"].map((label) => ({ label })),
  ),
  source: "The steps of the worksheet that is named",
  examples: [
    {
      args: [
        "LCR",
        [
          ["NLC", 9000],
          ["Ap", 300],
          ["LCR", 720],
        ],
      ],
      result: [["Step", "Given", "Expected", "Verdict", "Cause"]],
      basis: "9000 / 300 is 30, so the row for LCR says that 720 is 24 times too large",
    },
  ],
  run({ worksheet, figures, units: system }) {
    const block = { sheet: "", row: 0, column: 0, values: figures, formulas: [] };
    const submission = withoutStrays(labelledSubmission(block, { worksheet, units: system }));
    const { findings } = audit({ ...submission, zeroMayBeBlank: true });
    return findings.map((each) => [each.step, each.given ?? "", each.expected ?? "", each.verdict, explanation(each)]);
  },
});

const ARGUMENT_NAMES = times(MOST_ARGUMENTS, (index) => `arg${index + 1}`);

const EXPLAIN = defineFunction({
  name: "EXPLAIN",
  summary: "Shows the working of a Sunsheet function: each step's symbol, formula, numbers, unit and source.",
  notes: `The steps are recorded as the function itself runs, so they cannot differ from its result. A solver's trials and a
simulation's hours are left out. The last row is what the function returns. A function that works in any consistent
units shows its numbers as they were given, with no unit.`,
  params: {
    name: text('The function, such as "SSF"'),
    ...Object.fromEntries(
      ARGUMENT_NAMES.map((key, index) => [
        key,
        optional(cells(`Its argument ${index + 1}`, "whatever that function takes")),
      ]),
    ),
  },
  result: returns.table(
    "A row for each step",
    EXPLAIN_COLUMNS.map((label) => ({ label })),
  ),
  source: "The sources of the function that is named",
  examples: [
    {
      args: ["LCR", 9000, 300],
      at: [2, 1],
      result: [["LCR", "", "NLC / Ap", "NLC = 9000; Ap = 300", 30]],
      basis: "9000 / 300",
    },
  ],
  run(values) {
    const args = ARGUMENT_NAMES.map((key) => (values as Record<string, unknown>)[key]);
    return explain(calculations.get(values.name), args.slice(0, args.findLastIndex((arg) => arg !== undefined) + 1));
  },
});

export const AUDIT_FAMILY: Family = { id: "audit", title: "Audit and explain", functions: [AUDIT, EXPLAIN] };

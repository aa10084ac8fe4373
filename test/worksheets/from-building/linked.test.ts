import { fromCore, toCore } from "../../../src/core/units";
import { cellFunctions } from "../../../src/hosts/cell-functions";
import { parseAddress } from "../../../src/worksheets/address";
import { WORKSHEETS } from "../../../src/worksheets/catalogue";
import { calculate } from "../../../src/worksheets/engine";
import { evaluate, parseFormula } from "../../../src/worksheets/engine/evaluate";
import { asMatrix, isError } from "../../../src/worksheets/engine/values";
import { requestFor } from "../../../src/worksheets/from-building";
import { planWorksheet } from "../../../src/worksheets/layout";
import { blockOfPlan } from "../../support/building-cells";
import { unlessRefused, workbooks } from "./support";

/** The cells whose formula, as written with its addresses, does not give the value that the plan holds. */
function disagreements(plans, otherPlans) {
  const grids = new Map([...plans, ...otherPlans].map((plan) => [plan.name, blockOfPlan(plan).values]));
  const results = new Map();
  const call = (name, args) => {
    const key = name + JSON.stringify(args);
    if (!results.has(key)) results.set(key, cellFunctions.call(name, ...args));
    return results.get(key);
  };
  return plans.flatMap(({ name, cells }) => {
    const reference = (text) => {
      const [, sheet = name, local] = /^(?:'(.*)'!)?(.*)$/.exec(text);
      const { row, column, height, width } = parseAddress(local);
      const part = grids
        .get(sheet)
        .slice(row, row + height)
        .map((values) => values.slice(column, column + width));
      return height * width === 1 ? part[0][0] : part;
    };
    return cells.flatMap(({ row, column, formula, spill = { height: 1, width: 1 } }) => {
      // The count of warnings uses a wildcard, which this evaluator lacks.
      if (!formula || formula.includes('"Warning:*"')) return [];
      const result = asMatrix(evaluate(parseFormula(formula), { reference, call }));
      return result.slice(0, spill.height).flatMap((values, down) =>
        values.slice(0, spill.width).flatMap((found, across) => {
          const held = grids.get(name)[row + down][column + across];
          const isSame =
            typeof held === "number"
              ? Math.abs((found ?? 0) - held) <= 1e-9 * Math.abs(held) && found !== ""
              : found === held;
          return isSame ? [] : [{ name, row: row + down, formula: formula.slice(0, 200), found, held }];
        }),
      );
    });
  });
}

const resultsOf = (calculation) =>
  calculation.model.sheets.map(({ id, result }) => ({
    value: calculation.read(`${id}.${result}`)[0],
    quantity: calculation.model.variables.get(`${id}.${result}`).item.quantity,
  }));

describe.each(WORKSHEETS.map((worksheet) => [worksheet.id, worksheet]))("%s, for random buildings", (_, worksheet) => {
  const held = () =>
    workbooks().filter(({ source }) => unlessRefused(() => requestFor(worksheet, source, { form: "live" })));

  test("holds most of them", () => {
    expect(held().length).toBeGreaterThanOrEqual(workbooks().length / 2);
  });

  test("linked, each formula gives the value that a copy has, with no error and no input out of bounds", () => {
    for (const { plans, source } of held()) {
      const linked = planWorksheet(worksheet, requestFor(worksheet, source, { form: "live" }));
      const cells = linked.flatMap((plan) => plan.cells);
      expect(cells.filter(({ formula }) => formula?.startsWith("BUILDING.INPUTS("))).toHaveLength(1);
      expect(cells.filter(({ value }) => isError(value)).slice(0, 2)).toEqual([]);
      expect(cells.filter(({ value }) => /^Warning: (enter|fill|.* must be a)/.test(value))).toEqual([]);
      expect(disagreements(linked, plans).slice(0, 3)).toEqual([]);
    }
  });

  // I-P sheets use the Handbook's rounded constants.
  test("gives one result linked in I-P, with its spare rows, and portable in SI, within 0.1%", () => {
    for (const { source } of held()) {
      const ip = resultsOf(calculate(worksheet, requestFor(worksheet, source, { form: "live", units: "IP" })));
      const si = resultsOf(calculate(worksheet, requestFor(worksheet, source, { form: "portable", units: "SI" })));
      ip.forEach(({ value, quantity }, index) => {
        if (typeof value !== "number") return expect(si[index].value).toEqual(value);
        const converted = fromCore(toCore(si[index].value, quantity.SI), quantity.IP);
        expect(Math.abs(converted - value)).toBeLessThanOrEqual(0.001 * Math.abs(value));
      });
    }
  });
});

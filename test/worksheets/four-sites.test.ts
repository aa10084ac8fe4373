// At a site that is not its example's, every worksheet is right or warns.
//
// A worksheet's entry is `{ figures, mayWarn }`. `figures(read, site)` gives rows of `[name, on the sheet, expected,
// relative tolerance]`, where `read(key)` is the first value of an item, or all of them with `read.all(key)`, and the
// expected value does not come from the sheet's own formulas. A wrong figure is excused only by a warning that matches
// `mayWarn`, so that an unrelated warning hides nothing. `values` adds inputs to the site.
import { WORKSHEETS } from "../../src/worksheets/catalogue";
import { calculate } from "../../src/worksheets/engine";
import { inputsNamed } from "../../src/worksheets/engine/inputs";
import { buildModel } from "../../src/worksheets/engine/model";
import { FOUR_SITES } from "../support/sites";
import { typedOver, warningsOf } from "../support/worksheets";
import { COOLING } from "./four-sites/cooling";
import { DESIGNS } from "./four-sites/designs";
import { HEATING } from "./four-sites/heating";

const EXPECTATIONS = { ...COOLING, ...DESIGNS, ...HEATING };

const ROUTES = {
  "asked for by the command or the pane": (worksheet, { request }, values) =>
    calculate(worksheet, { ...request, values: { ...values, ...request.values } }),
  "typed into the example": (worksheet, { request }, values) =>
    typedOver(calculate(worksheet), { ...values, ...request.values }, request.ranges),
};

const isNear = (found, expected, tolerance = 0) =>
  typeof expected === "number"
    ? typeof found === "number" && Math.abs(found - expected) <= tolerance * Math.abs(expected)
    : found === expected;

const hasSite = (worksheet) => inputsNamed(buildModel(worksheet, "IP"), "site").length > 0;

describe.each(WORKSHEETS.filter(hasSite))("$id", (worksheet) => {
  if (!EXPECTATIONS[worksheet.id]) throw new Error(`Give ${worksheet.id} figures to hold it to, in four-sites.`);
  const { figures, mayWarn, values } = EXPECTATIONS[worksheet.id];
  for (const { name, isAvailable, load } of FOUR_SITES) {
    (isAvailable ? test : test.skip).each(Object.keys(ROUTES))(`${name}, %s`, (route) => {
      const site = load();
      const calculation = ROUTES[route](worksheet, site, values);
      const read = Object.assign((key) => calculation.read(key)[0], { all: (key) => calculation.read(key) });
      const rows = figures(read, site);
      const isExcused = warningsOf(calculation).some((message) => mayWarn?.test(message));
      expect(rows.length).toBeGreaterThan(0);
      expect(isExcused ? [] : rows.filter(([, ...figure]) => !isNear(...figure))).toEqual([]);
    });
  }
});

import { formulaOf } from "../../src/worksheets/engine/calculation";
import { isDeepStrictEqual } from "node:util";
import { calculations } from "../../src/functions/catalogue";
import { WORKSHEETS } from "../../src/worksheets/catalogue";
import { calculate } from "../../src/worksheets/engine/inputs";

const { call } = calculations;

function result(name, args) {
  try {
    return call(name, ...args);
  } catch (error) {
    return error.code;
  }
}

/** The calls that a worksheet makes with an empty cell among their arguments. */
function callsWithEmpties(worksheet) {
  const spy = jest.spyOn(calculations, "call");
  const { model, value } = calculate(worksheet);
  for (const { slots } of model.variables.values()) if (formulaOf(model, slots[0])?.isLookUp) value(slots[0]);
  const calls = spy.mock.calls.filter(([, ...args]) => args.some((range) => range?.flat().includes(null)));
  spy.mockRestore();
  return calls;
}

test("every worksheet's look-ups give the same where an empty cell arrives as 0, as on desktop Excel", () => {
  const calls = WORKSHEETS.flatMap(callsWithEmpties);
  const differing = calls.filter(([name, ...args]) => {
    const onDesktop = args.map((range) => range?.map((row) => row.map((cell) => cell ?? 0)));
    return !isDeepStrictEqual(result(name, args), result(name, onDesktop));
  });
  expect(differing.map((typed) => JSON.stringify(typed).slice(0, 300))).toEqual([]);
  expect(calls.length).toBeGreaterThan(10);
});

import { cellFunctions } from "../../src/hosts/cell-functions";
import { call } from "../support/cells";

const ODD_VALUES = [
  0,
  "",
  -1,
  1e-300,
  1e9,
  -1e9,
  1e300,
  0.5,
  "x",
  "constructor",
  true,
  [
    [1, "a"],
    [null, 2],
  ],
];
/** A large range is spoiled in only a few places. */
const MOST_CELLS = 8;

/** What a cell shows: a result, or an error with a message. Anything else is a fault of the function. */
function outcome(name, args) {
  try {
    const result = call(name, ...args);
    const rows = Array.isArray(result) ? result : [[result]];
    const isCell = (cell) =>
      typeof cell === "boolean" ||
      Number.isFinite(cell) ||
      (typeof cell === "string" && !/NaN|undefined|Infinity/.test(cell));
    const isSound = rows.length > 0 && rows.every((row) => row.length === rows[0].length && row.every(isCell));
    return isSound ? { result } : { fault: `gave ${JSON.stringify(result).slice(0, 80)}` };
  } catch (error) {
    const isExplained =
      error.name === "CellError" && error.message.length > 15 && !/NaN|undefined|\[object/.test(error.message);
    return isExplained ? { error: error.message } : { fault: error.message };
  }
}

/** The call with each argument, and a few cells of each range, replaced by `value`. */
function* spoiled(args, count, value) {
  const padded = Array.from({ length: count }, (_, index) => args[index] ?? null);
  for (const [index, given] of padded.entries()) {
    yield [`argument ${index + 1}`, padded.with(index, value)];
    if (!Array.isArray(given) || Array.isArray(value?.[0])) continue;
    const places = given.flatMap((row, r) => row.flatMap((cell, c) => (typeof cell === "number" ? [[r, c]] : [])));
    for (const [r, c] of places.filter((_, at) => at % Math.ceil(places.length / MOST_CELLS) === 0)) {
      yield [`argument ${index + 1}[${r}][${c}]`, padded.with(index, given.with(r, given[r].with(c, value)))];
    }
  }
}

describe.each(
  cellFunctions.functions.filter(({ name }) => name !== "EXPLAIN").map((declared) => [declared.name, declared]),
)("%s", (name, { params, examples, isLong }) => {
  const [{ args }] = examples;
  const count = Object.keys(params).length;

  test("answers odd input with a sound result or an explained error", () => {
    const faults = (isLong ? [0, 1e9, "x"] : ODD_VALUES).flatMap((value) =>
      [...spoiled(args, count, value)].flatMap(([where, changed]) => {
        const { fault } = outcome(name, changed);
        return fault ? [`${where} = ${JSON.stringify(value)}: ${fault}`] : [];
      }),
    );
    expect(faults).toEqual([]);
  });
});

// No yellow cell is ignored: a change to it changes a step, or a warning that rests on it shows.
//
// A worksheet's entry is `{ states, idle }`. Its example is always tried; `states` names further ones, as `{ counts,
// cells }`, in which one input overrides another. `cells` are typed into the example. `idle` maps a pattern for cells,
// which are written "RTS.surfaceName:2", to the reason that they may change nothing. A state may have an `idle` too.
// A step that only copies a cell does not count as a change, but the steps that read the copy do.
import { fromCore, toCore } from "../../src/core/units";
import { WORKSHEETS } from "../../src/worksheets/catalogue";
import { calculate } from "../../src/worksheets/engine";
import { evaluateBound, formulaOf, partFor } from "../../src/worksheets/engine/calculation";
import { bindFormula, slotsRead } from "../../src/worksheets/engine/references";
import { topLeft } from "../../src/worksheets/engine/values";
import { slotId } from "../../src/worksheets/layout/stamp";
import { checksOf, inputsOf, typedOver } from "../support/worksheets";
import { COOLING } from "./input-states/cooling";
import { DESIGNS } from "./input-states/designs";
import { HEATING } from "./input-states/heating";

const ENTRIES = { ...COOLING, ...DESIGNS, ...HEATING };
const OTHER_TEXTS = ["Denver", "Wall 6", "Other"];

/** Near and far, since a small change may fall within a limit or a shadow. */
function otherNumbers({ quantity, bounds = {} }, value, units) {
  const { min = -Infinity, max = Infinity, above = -Infinity, below = Infinity, whole } = bounds;
  const held = typeof value === "number" ? value : 0;
  const ends = [min, max, (Math.max(min, above) + Math.min(max, below)) / 2].filter(Number.isFinite);
  return [1.1 * held, 0.9 * held, held + 1, held - 1, held + 10, held / 10, 3 * held + 100]
    .concat(ends.map((end) => fromCore(end, quantity[units])))
    .map((number) => (whole ? Math.round(number) : number))
    .filter((number) => {
      const core = toCore(number, quantity[units]);
      return number !== held && core >= min && core <= max && core > above && core < below;
    });
}

function otherValues(item, value, units) {
  if (item.quantity) return otherNumbers(item, value, units);
  const others = (item.choices ?? OTHER_TEXTS).filter((text) => text !== value);
  return [...new Set([...others.slice(0, 3), ...others.slice(-1)]), ...(item.optional && value !== null ? [null] : [])];
}

/** The steps and checks that read each cell. */
function readersOf(model) {
  const steps = [...model.variables.values()].flatMap(({ slots }) =>
    slots.map((slot) => ({ slot, bound: formulaOf(model, slot) })),
  );
  const checks = checksOf(model).map(({ when, sheet }) => ({ bound: bindFormula(model, when, { sheet }) }));
  const readers = new Map();
  for (const reader of [...steps.filter(({ bound }) => bound), ...checks]) {
    for (const read of new Set(slotsRead(reader.bound))) {
      if (!readers.has(read)) readers.set(read, []);
      readers.get(read).push(reader);
    }
  }
  return readers;
}

const isCopy = ({ slot, bound }) =>
  slot && /^(_0|IF\(_0="","",_1\))$/.test(bound.text) && new Set(slotsRead(bound)).size === 1;
const shown = (value) => value?.error ?? value;

/** Only the cell's own readers are worked out again: if none of them changes, nothing does. */
function isNoticed(calculation, readers, cell, value) {
  const changed = new Set([cell]);
  for (const each of changed) for (const copy of (readers.get(each) ?? []).filter(isCopy)) changed.add(copy.slot);
  const valueOf = (slot) => (changed.has(slot) ? value : calculation.value(slot));
  return [...changed]
    .flatMap((slot) => readers.get(slot) ?? [])
    .filter((reader) => !isCopy(reader))
    .some(({ slot, bound }) => {
      const result = evaluateBound(calculation.model, bound, valueOf, calculation.ranges);
      return slot ? shown(partFor(slot, result)) !== shown(calculation.value(slot)) : topLeft(result) === true;
    });
}

function ignoredCells(calculation) {
  const { model } = calculation;
  const readers = readersOf(model);
  return inputsOf(model)
    .flatMap(({ slots }) => slots)
    .filter((slot) => {
      const others = otherValues(slot.variable.item, calculation.value(slot), model.units);
      return !others.some((value) => isNoticed(calculation, readers, slot, value));
    })
    .map((slot) => `${slot.variable.sheet.id}.${slotId(slot)}`);
}

describe.each(WORKSHEETS)("$id", (worksheet) => {
  if (!ENTRIES[worksheet.id]) throw new Error(`List the states of ${worksheet.id} in input-states.`);
  const { states, idle } = ENTRIES[worksheet.id];
  test.each(Object.entries({ "the example": {}, ...states }))("%s", (_, { counts, cells = {}, idle: idleHere }) => {
    const excused = Object.keys({ ...idle, ...idleHere }).map((pattern) => new RegExp(pattern));
    const ignored = ignoredCells(typedOver(calculate(worksheet, { counts }), cells));
    expect(ignored.filter((cell) => !excused.some((pattern) => pattern.test(cell)))).toEqual([]);
  });
});

// Plays a person who fills in a blank worksheet. It uses the worksheets' own formulas, and nothing of the audit.
import { STATIONS } from "../../../src/core/climate";
import { fromCore, toCore } from "../../../src/core/units";
import { calculate } from "../../../src/worksheets/engine";
import { Calculation } from "../../../src/worksheets/engine/calculation";
import { planWorksheet } from "../../../src/worksheets/layout";

/** Mulberry32, so that every run sees the same calculations. */
export function seededRandom(seed) {
  let state = seed;
  const next = () => {
    state = (state + 0x6d2b79f5) | 0;
    let t = Math.imul(state ^ (state >>> 15), 1 | state);
    t = (t + Math.imul(t ^ (t >>> 7), 61 | t)) ^ t;
    return ((t ^ (t >>> 14)) >>> 0) / 2 ** 32;
  };
  return { next, pick: (items) => items[Math.floor(next() * items.length)] };
}

export const threeFigures = (value) => (typeof value === "number" ? Number(value.toPrecision(3)) : value);
export const slotsOf = (model) => [...model.variables.values()].flatMap(({ slots }) => slots);
export const isNumericStep = ({ item }) => item.kind === "step" && item.quantity !== undefined;

const HEATED_STATIONS = STATIONS.filter(({ latitude }) => latitude > 33 && latitude < 49);

function variedInput({ item }, value, units, random) {
  if (item.id === "design" && item.choices) return random.pick(item.choices);
  if (item.id === "site" && value !== null) return random.pick(HEATED_STATIONS).name;
  if (typeof value !== "number" || !item.quantity || item.bounds?.whole || random.next() < 0.4) return value;
  const unit = item.quantity[units];
  const isTemperature = unit.label.startsWith("°") && unit.label.length > 1;
  const varied = threeFigures(isTemperature ? value + 2 * (random.next() - 0.5) : value * (0.85 + 0.3 * random.next()));
  const { min = -Infinity, max = Infinity, above = -Infinity, below = Infinity } = item.bounds ?? {};
  const core = toCore(varied, unit);
  return core >= min && core <= max && core > above && core < below ? varied : value;
}

/** A worksheet's example with its inputs varied at random. */
export function randomProblem(worksheet, random) {
  const units = random.pick(["IP", "SI"]);
  const example = calculate(worksheet, { units });
  const inputs = slotsOf(example.model).filter(({ variable }) => variable.item.kind === "input");
  const given = new Map(inputs.map((slot) => [slot, variedInput(slot.variable, example.value(slot), units, random)]));
  return { model: example.model, given };
}

/**
 * Every figure of a problem as it would be written down, to three significant figures. With `carriesAllDigits` the
 * calculator keeps the digits that are not written. `slips` maps a variable to a function that spoils its values.
 */
export function workByHand({ model, given }, { carriesAllDigits = false, slips = new Map() } = {}) {
  const moves = new Map();
  const calculation = new (class extends Calculation {
    derive(slot) {
      const right = super.derive(slot);
      if (typeof right !== "number" || !isNumericStep(slot.variable)) return right;
      const slipped = slips.get(slot.variable)?.(right, slot, this) ?? right;
      const value = typeof slipped === "number" && Number.isFinite(slipped) ? slipped : right;
      // A row that is all but zero is measured against its column later, by the caller.
      if (value !== right) moves.set(slot, { right, value: threeFigures(value) });
      return carriesAllDigits && value === right ? value : threeFigures(value);
    }
  })(model, given);
  const written = new Map(
    slotsOf(model).map((slot) => [
      slot,
      // A step with no quantity, such as the year of an edition, is written whole.
      isNumericStep(slot.variable) ? threeFigures(calculation.value(slot)) : calculation.value(slot),
    ]),
  );
  const hasError = [...written.values()].some((value) => typeof value === "object" && value !== null);
  return { model, written, moves, hasError };
}

/** A plan's cells as a host would read them. */
export function blockOf({ name, cells, rowHeights, columnWidths }) {
  const grid = () => rowHeights.map(() => columnWidths.map(() => null));
  const [values, formulas] = [grid(), grid()];
  for (const { row, column, value, formula } of cells) {
    values[row][column] = value?.error ?? value ?? null;
    formulas[row][column] = formula ?? null;
  }
  return { sheet: name, row: 0, column: 0, values, formulas };
}

/** Where each of a plan's values stands, by "id" or "id:row", from the sheet's hidden column. */
export function cellsById({ cells }) {
  const { column } = cells.find(({ value }) => String(value).startsWith("sunsheet:"));
  const idRows = cells.filter((cell) => cell.column === column && cell.row > 0);
  return new Map(idRows.flatMap(({ row, value }) => value.split(",").map((id, at) => [id, { row, column: at }])));
}

const blankForms = new Map();

/** The blank form with these figures written in. */
export function filledBlank({ model, written }, isShown = () => true) {
  const key = `${model.worksheet.id} ${model.units}`;
  if (!blankForms.has(key)) {
    const plans = planWorksheet(model.worksheet, { units: model.units, form: "blank" });
    blankForms.set(
      key,
      plans.map((plan) => ({ plan, places: cellsById(plan) })),
    );
  }
  return blankForms.get(key).map(({ plan, places }, index) => {
    const block = blockOf(plan);
    for (const [slot, value] of written) {
      const { sheet, item, table } = slot.variable;
      if (sheet.id !== model.sheets[index].id || !isShown(slot.variable)) continue;
      const { row, column } = places.get(table ? `${item.id}:${slot.row + 1}` : item.id);
      block.values[row][column] = value === "" ? null : value;
    }
    return block;
  });
}

export function inOtherUnits(value, quantity, units) {
  return fromCore(toCore(value, quantity[units]), quantity[units === "IP" ? "SI" : "IP"]);
}

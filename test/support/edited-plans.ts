// What a user does to a workbook, done to its plans. Saved results are left as they were, and so go stale.
import { parseA1Ref, stringifyA1Ref, tokenize } from "@borgar/fx";
import { parseAddress } from "../../src/worksheets/address";

const withFormulas = (plans, change) =>
  plans.map((plan) => ({
    ...plan,
    cells: plan.cells.map((cell) => {
      if (!cell.formula) return cell;
      const changed = ({ type, value }) =>
        type === "range" ? stringifyA1Ref(change(parseA1Ref(value), plan.name)) : value;
      return { ...cell, formula: tokenize(cell.formula).map(changed).join("") };
    }),
  }));

/** Where the cell with this id in the hidden column stands. */
export function cellWithId(plan, id) {
  const [idColumn] = plan.hiddenColumns;
  const { row, value } = plan.cells.find(
    (cell) => cell.column === idColumn && cell.row > 0 && cell.value.split(",").includes(id),
  );
  return { row, column: value.split(",").indexOf(id) };
}

/** `where` is an id or an address. `entry` is a value, or { formula } with the result that was saved, if any. */
export function typed(plans, sheet, where, entry) {
  return plans.map((plan) => {
    if (plan.name !== sheet) return plan;
    const { row, column } = /^[A-Z]+\d+$/.test(where) ? parseAddress(where) : cellWithId(plan, where);
    const former = plan.cells.find((cell) => cell.row === row && cell.column === column);
    const content = typeof entry === "object" ? entry : { value: entry };
    const cell = { row, column, span: former?.span, style: former?.style ?? {}, ...content };
    return { ...plan, cells: [...plan.cells.filter((each) => each !== former), cell] };
  });
}

export function renamed(plans, from, to) {
  const rename = (reference) => (reference.context[0] === from ? { ...reference, context: [to] } : reference);
  return withFormulas(plans, rename).map((plan) => (plan.name === from ? { ...plan, name: to } : plan));
}

export function withRowsInserted(plans, sheet, before, count) {
  const moved = (row) => (row >= before ? row + count : row);
  const movedArea = (area) => ({
    ...area,
    row: moved(area.row),
    height: moved(area.row + area.height - 1) - moved(area.row) + 1,
  });
  const withArea = (each) => ({ ...each, area: movedArea(each.area) });
  const shift = ({ context, range }, home) =>
    (context[0] ?? home) === sheet
      ? { context, range: { ...range, top: moved(range.top), bottom: moved(range.bottom) } }
      : { context, range };
  return withFormulas(plans, shift).map((plan) =>
    plan.name === sheet
      ? {
          ...plan,
          cells: plan.cells.map((cell) => ({ ...cell, row: moved(cell.row) })),
          rowHeights: plan.rowHeights.toSpliced(before, 0, ...Array(count).fill(16)),
          validations: plan.validations.map(withArea),
        }
      : plan,
  );
}

/** A sheet of the user's own, from { A1: entry }. */
export function ownSheet(name, entries) {
  const print = { area: parseAddress("A1:H40"), landscape: false, pageBreaks: [] };
  const lists = { columnWidths: [], hiddenColumns: [], rowHeights: [], validations: [], highlights: [], charts: [] };
  const empty = { name, font: { name: "Arial", size: 10 }, ...lists, names: [], cells: [], print };
  return Object.entries(entries).reduce((plans, [where, entry]) => typed(plans, name, where, entry), [empty])[0];
}

/** As a program without the add-in leaves them. */
export const withResults = (plans, value) =>
  plans.map((plan) => ({
    ...plan,
    cells: plan.cells.map((cell) => (cell.formula || cell.isSpilled ? { ...cell, value } : cell)),
  }));

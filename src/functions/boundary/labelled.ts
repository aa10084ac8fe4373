import { InputError } from "../../core/errors";
import { isMisspelling, nameKey } from "../../core/names";
import { findUnit } from "../../core/units";
import { describeCell, describeShape, isBlank, transpose, type Cell, type Grid } from "./cells";
import { readOrDefault } from "./empty-cells";
import { fieldList, fieldMatcher, labelOf, labelUnit } from "./labels";
import { refusal, type Fields, type Param, type ReadContext, type ValuesOf } from "./param";

const VALUE_HEADINGS = ["value", "values"];

/** A title or a "Label | Value" heading, as opposed to a mistyped first label. */
function isTitleRow([label, value]: readonly Cell[], fields: Fields): boolean {
  const names = Object.keys(fields).flatMap((key) => [key, labelOf(fields, key)]);
  if (typeof label !== "string" || names.some((name) => isMisspelling(label, name))) return false;
  return isBlank(value) || VALUE_HEADINGS.includes(nameKey(String(value)));
}

function readField(
  field: Param<unknown>,
  rest: readonly Cell[],
  unitText: string | undefined,
  at: ReadContext,
): unknown {
  let unit = labelUnit(field.quantity, unitText, at.name);
  if (!field.spills) return readOrDefault(field, [rest], { ...at, unit });
  // People often keep the unit in a third column.
  if (field.quantity && typeof rest[1] === "string" && !isBlank(rest[1])) unit ??= findUnit(field.quantity, rest[1]);
  return readOrDefault(field, [[rest[0]]], { ...at, unit });
}

/** Two columns, or two rows, of labels and values, in any order. A field that is a series fills the rest of its row. */
export function labelled<F extends Fields>(description: string, fields: F): Param<ValuesOf<F>> {
  const match = fieldMatcher(fields);
  const allowed = (): string => `a two-column range of labels and values. The labels are ${fieldList(fields)}`;
  const labelCount = (rows: Grid): number => rows.filter(([first]) => match(first)).length;

  function labelRows(given: Grid): Grid {
    // A blank column at the right may hold values of 0, so only those at the left go.
    const margin = given[0].findIndex((_, column) => given.some((row) => !isBlank(row[column])));
    const grid = margin > 0 ? given.map((row) => row.slice(margin)) : given;
    const turned = transpose(
      grid.slice(
        Math.max(
          0,
          grid.findIndex((row) => row.some(match)),
        ),
      ),
    );
    // In a single row, a value such as "N" may happen to be a label too.
    const rows = turned[0].length > 1 && labelCount(turned) > labelCount(grid) ? turned : grid;
    return rows.filter((row) => !row.every(isBlank));
  }

  function read(grid: Grid, context: ReadContext): ValuesOf<F> {
    const values: Record<string, unknown> = {};
    for (const row of labelRows(grid)) {
      if (row.length < 2) throw refusal(context.name, `a ${describeShape(grid)} range`, allowed());
      const found = match(row[0]);
      if (!found && Object.keys(values).length === 0 && isTitleRow(row, fields)) continue;
      if (!found) {
        const label = isBlank(row[0]) ? "a value with no label" : `an unknown label, ${describeCell(row[0])}`;
        throw new InputError(`${context.name} has ${label}. The labels are ${fieldList(fields)}.`);
      }
      const label = labelOf(fields, found.key);
      if (found.key in values) throw new InputError(`${context.name} gives ${label} twice. Keep one.`);
      const at = { ...context, label: String(row[0]), name: `${label} in ${context.name}` };
      values[found.key] = readField(fields[found.key], row.slice(1), found.unitText, at);
    }
    if (Object.keys(values).length === 0) throw refusal(context.name, "without any known label", allowed());
    for (const [key, field] of Object.entries(fields)) {
      if (key in values) continue;
      if (!field.fallback) throw new InputError(`${context.name} has no row for ${labelOf(fields, key)}. Add one.`);
      values[key] = field.fallback.value;
    }
    return values as ValuesOf<F>;
  }

  return { description, fields, allowed, read };
}

/** A labelled range whose fields are all optional, so that it may be omitted itself. */
export function options<F extends Fields>(description: string, fields: F): Param<ValuesOf<F>> {
  const defaults = Object.fromEntries(Object.entries(fields).map(([key, field]) => [key, field.fallback?.value]));
  return { ...labelled(description, fields), fallback: { value: defaults as ValuesOf<F> } };
}

import { InputError } from "../core/errors";
import { listed, nameKey, nearestNames, quoted } from "../core/names";
import { fromCore, type UnitSystem } from "../core/units";
import { number, parseNumberText, type Cell } from "../functions/boundary";
import type { Worksheet, WorksheetRequest } from "./description";
import { requestedInputs } from "./engine/inputs";
import { buildModel, type Variable } from "./engine/model";

const MOST_LISTED = 8;
/** Enough to hide the dust of a conversion there and back. */
const KEPT_DIGITS = 12;

function typedCell({ item }: Variable, text: string, units: UnitSystem): Cell {
  if (item.kind !== "input" || text.trim() === "") return null;
  if (item.quantity) {
    try {
      const core = number("", item.quantity, item.bounds).read([[text]], { name: item.label, units });
      return Number(fromCore(core, item.quantity[units]).toFixed(KEPT_DIGITS));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      // All that is typed arrives as text, which is no part of the fault.
      throw new InputError(error.messageIn(units).replace(" is the text ", " is "));
    }
  }
  if (item.choices) {
    const chosen = item.choices.find((choice) => nameKey(choice) === nameKey(text));
    if (chosen) return chosen;
    const isShort = item.choices.length <= MOST_LISTED;
    const offer = isShort
      ? `It must be ${listed(item.choices)}`
      : `The nearest are ${listed(nearestNames(text, item.choices), "and")}`;
    throw new InputError(`${item.label} is ${quoted(text)}. ${offer}.`);
  }
  const parsed = parseNumberText(text, item.label);
  return parsed?.suffix === "" ? parsed.value : text.trim();
}

/** Inputs that were typed as text, by id, as a request's values. Semicolons part the values of a column. */
export function typedValues(
  worksheet: Worksheet,
  { units, counts }: Pick<WorksheetRequest, "units" | "counts">,
  typed: Readonly<Record<string, string>>,
): WorksheetRequest["values"] {
  const model = buildModel(worksheet, units, counts);
  return Object.fromEntries(
    Object.entries(typed).map(([id, text]) => {
      const [input] = requestedInputs(model, id);
      return [id, (input.table ? text.split(";") : [text]).map((part) => typedCell(input, part, units))];
    }),
  );
}

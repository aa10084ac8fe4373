import { InputError } from "../core/errors";
import { address, cellArea, onSheet } from "./address";
import { WARNING } from "./layout/theme";
import { isStatusLine } from "./layout/title-block";
import type { SheetPlan } from "./plan";

/** The warnings that a sheet shows, each once. */
export function warningsOn({ cells }: SheetPlan): string[] {
  const texts = cells.flatMap(({ value }) => (typeof value === "string" ? [value] : []));
  return [...new Set(texts.filter((text) => text.startsWith(WARNING) && !isStatusLine(text)))];
}

/** Returns the plans if no cell shows an error. Otherwise throws the cause, so that nobody is handed a broken sheet. */
export function withoutErrors<Plans extends readonly SheetPlan[]>(plans: Plans): Plans {
  const errors = plans.flatMap(({ name, cells }) =>
    cells.flatMap(({ value, row, column }) =>
      typeof value === "object" ? [{ ...value, where: onSheet(name, address(cellArea(row, column))) }] : [],
    ),
  );
  if (errors.length === 0) return plans;
  const explained = errors.find(({ message }) => message);
  const cause = plans.flatMap(warningsOn).at(0) ?? "Check the inputs.";
  const fallback = `${errors[0].where} would show ${errors[0].error}. ${cause}`;
  throw new InputError(explained?.message ?? fallback);
}

import { InputError } from "../../core/errors";
import { Q, showValue, type UnitSystem } from "../../core/units";
import { isBlankGrid, isEmpty, type Grid } from "./cells";
import type { Param, ReadContext } from "./param";

// An empty cell arrives as null or "", but from desktop Excel as 0. docs/cells.md gives the rules that follow from that.

/** Someone could mean 0 here, so it is taken as given. */
export function zeroMeant<Value>(param: Param<Value>): Param<Value> {
  return { ...param, zero: "meant" };
}

/** Nobody would mean 0 here, or nobody would mean 0 °F, so it is refused as an empty cell. Text such as "0 °C" passes. */
export function zeroRefused<Value>(param: Param<Value>, only?: "°F"): Param<Value> {
  return { ...param, zero: only ? "refused in °F" : "refused" };
}

/** For a required amount, or the items of a series, where people leave a cell empty to say "none". */
export function emptyIsZero<Value>(param: Param<Value>, shown = "0"): Param<Value> {
  const filled = (grid: Grid): Grid => grid.map((row) => row.map((cell) => (isEmpty(cell) ? 0 : cell)));
  return { ...param, zero: "meant", empty: shown, read: (grid, context) => param.read(filled(grid), context) };
}

/** "undecided" is a fault of the declaration. A cell treats it as "refused". */
export type ZeroOutcome = "value" | "default" | "refused" | "undecided";

function readZero<Value>(param: Param<Value>, context: ReadContext): { value: Value } | { error: InputError } {
  try {
    return { value: param.read([[0]], context) };
  } catch (error) {
    if (error instanceof InputError) return { error };
    throw error;
  }
}

function outcomeByRule({ zero, fallback }: Param<unknown>, { unit, units }: ReadContext): ZeroOutcome {
  switch (zero) {
    case undefined:
    case "omitted":
      return fallback ? "default" : "value";
    case "undecided":
      return fallback ? "undecided" : "value";
    case "refused in °F":
      return (unit ?? Q.temperature[units]) === Q.temperature.IP ? "refused" : "value";
    default:
      return zero === "meant" ? "value" : "refused";
  }
}

/** What a parameter's declaration makes of an exact 0. */
export function zeroOutcome(param: Param<unknown>, units: UnitSystem): ZeroOutcome {
  const context = { name: "", units };
  const outcome = outcomeByRule(param, context);
  if (outcome === "default" || outcome === "refused") return outcome;
  const zero = readZero(param, context);
  if ("error" in zero) return "refused";
  return outcome === "undecided" && zero.value === param.fallback?.value ? "value" : outcome;
}

function howToGetDefault({ fallback, quantity }: Param<unknown>, units: UnitSystem): string {
  if (!fallback) return "Fill it in.";
  const { value, shown } = fallback;
  const usual = shown ?? (typeof value === "number" ? showValue(value, quantity, units) : undefined);
  return `Fill it in, or leave it out to get the default${usual ? ` (${usual})` : ""}.`;
}

/** The refusal of a 0 that was probably never typed. */
export function likelyEmpty(name: string, advice: string): InputError {
  return new InputError(`${name} is blank or 0: Excel passes an empty cell as 0. ${advice}`);
}

function readExactZero<Value>(param: Param<Value>, grid: Grid, context: ReadContext): Value {
  const outcome = outcomeByRule(param, context);
  if (outcome === "default" && param.fallback) return param.fallback.value;
  if (outcome === "value") return param.read(grid, context);
  const zero = readZero(param, context);
  if (outcome === "undecided" && "value" in zero && zero.value === param.fallback?.value) return zero.value;
  const unit = (context.unit ?? param.quantity?.[context.units])?.label ?? "";
  const otherwise =
    "error" in zero
      ? `It must be ${param.allowed(context.units)}.`
      : `If you mean zero, write it as the text "${`0 ${unit}`.trim()}".`;
  throw likelyEmpty(context.name, `${howToGetDefault(param, context.units)} ${otherwise}`);
}

/** Reads a value that may have been omitted, or whose cells may be empty. */
export function readOrDefault<Value>(param: Param<Value>, grid: Grid | undefined, context: ReadContext): Value {
  if (grid && !isBlankGrid(grid)) return param.read(grid, context);
  if (grid?.some((row) => row.includes(0))) return readExactZero(param, grid, context);
  if (param.fallback && !(grid && param.empty)) return param.fallback.value;
  // Some hosts hand over an empty cell as null, just as they do an omitted argument.
  return param.read(grid ?? [[null]], context);
}

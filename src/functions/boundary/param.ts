import { InputError } from "../../core/errors";
import type { Degrees, Quantity, Unit, UnitSystem } from "../../core/units";
import { describeCell, describeShape, isEmpty, isSingleCell, type Cell, type Grid } from "./cells";

export interface ReadContext {
  /** How a message names this value: "lcr", or "layers row 3, Thickness". */
  readonly name: string;
  readonly units: UnitSystem;
  /** A unit named in a header or label, which wins over `units`. */
  readonly unit?: Unit;
  /** The header or label that the value stands under, as it was typed. */
  readonly label?: string;
  /** Of the call's site, where it has one. It tells which way the equator lies. */
  readonly latitude?: Degrees;
}

/**
 * What an exact 0 is, since desktop Excel passes an empty cell as 0. Every number starts "undecided". That stands only
 * for a required number, or where 0 is out of bounds or is the default; otherwise a test demands a decision.
 */
export type ZeroRule = "undecided" | "meant" | "omitted" | "refused" | "refused in °F";

/** One argument of a function, or one field of a labelled range or table. It reads cells into a core value. */
export interface Param<Value> {
  readonly description: string;
  /** What is allowed, as it completes "It must be …". */
  readonly allowed: (units: UnitSystem) => string;
  readonly read: (grid: Grid, context: ReadContext) => Value;
  /** Whether this range holds one value to a cell, so that the result spills over it. */
  readonly spills?: (grid: Grid) => boolean;
  /** Left out where 0 is no value at all, as for a name, and so can only be an empty cell. */
  readonly zero?: ZeroRule;
  /** For the help: what an empty cell is, where `read` takes one itself and it is neither omitted nor refused. */
  readonly empty?: string;
  /** For the help: what 0 is, where that depends on the rest of the call. */
  readonly zeroShown?: string;
  /** Set by `givesSite`. */
  readonly latitudeOf?: (value: unknown) => Degrees;
  readonly quantity?: Quantity;
  readonly fallback?: { readonly value: Value; readonly shown?: string };
  readonly choices?: readonly string[];
  /** Each value of a series. */
  readonly item?: Param<unknown>;
  /** The labels or headers of a range. */
  readonly fields?: Fields;
  /** How messages and the help name a field, where its key would not do. */
  readonly label?: string;
  /** Other labels for a field. Its key is always one. */
  readonly aliases?: readonly string[];
}

export type Fields = Readonly<Record<string, Param<unknown>>>;
export type ValuesOf<F extends Fields> = { [Key in keyof F]: F[Key] extends Param<infer Value> ? Value : never };

/** The error for a value that a parameter does not allow. */
export function refusal(name: string, given: string, allowed: string): InputError {
  return new InputError(`${name} is ${given}. It must be ${allowed}.`);
}

/** A parameter that is one cell. `parse` returns undefined for a cell that it does not allow. */
export function cellParam<Value>(
  description: string,
  allowed: (units: UnitSystem) => string,
  parse: (cell: Cell, context: ReadContext) => Value | undefined,
): Param<Value> {
  return {
    description,
    allowed,
    spills: () => true,
    read(grid, context) {
      if (!isSingleCell(grid)) throw refusal(context.name, `a ${describeShape(grid)} range`, "one cell");
      const [[cell]] = grid;
      const value = parse(cell, context);
      if (value !== undefined) return value;
      const isOnlyEmpty = isEmpty(cell) && parse(0, context) !== undefined;
      throw refusal(context.name, isOnlyEmpty ? "blank" : describeCell(cell), allowed(context.units));
    },
  };
}

/** May be omitted. `fallback` is a core value; `shown` words it for the help where the value itself would not do. */
export function optional<Value>(param: Param<Value>, fallback?: undefined, shown?: string): Param<Value | undefined>;
export function optional<Value>(param: Param<Value>, fallback: NoInfer<Value>, shown?: string): Param<Value>;
export function optional<Value>(param: Param<Value>, fallback?: Value, shown?: string): Param<Value | undefined> {
  return { ...param, fallback: { value: fallback, shown } };
}

/** Optional, and 0 too means "not given": for a table column that only some rows fill. */
export function orBlank<Value>(param: Param<Value>): Param<Value | undefined>;
export function orBlank<Value>(param: Param<Value>, fallback: NoInfer<Value>): Param<Value>;
export function orBlank<Value>(param: Param<Value>, fallback?: Value): Param<Value | undefined> {
  return { ...param, zero: "omitted", fallback: { value: fallback } };
}

export function alsoCalled<Value>(param: Param<Value>, ...aliases: string[]): Param<Value> {
  return { ...param, aliases };
}

/** Marks the argument whose latitude the call's other arguments are read at. */
export function givesSite<Value>(param: Param<Value>, latitudeOf: (value: Value) => Degrees): Param<Value> {
  return { ...param, latitudeOf: (value) => latitudeOf(value as Value) };
}

/** Turns what `param` reads into something else, or refuses it. */
export function refined<From, To>(param: Param<From>, convert: (value: From, context: ReadContext) => To): Param<To> {
  const read: Param<To>["read"] = (grid, context) => convert(param.read(grid, context), context);
  return { ...param, fallback: undefined, latitudeOf: undefined, read };
}

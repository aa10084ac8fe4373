import { monthNamed } from "../../core/calendar";
import { listed, nameKey } from "../../core/names";
import { findUnit, Q, showValue, toCore, type Degrees, type Quantity, type UnitSystem } from "../../core/units";
import { isBlank, type Cell } from "./cells";
import { zeroMeant, zeroRefused } from "./empty-cells";
import { parseNumberText } from "./number-text";
import { cellParam, givesSite, optional, type Param, type ReadContext } from "./param";

/** In the core's units. `min` and `max` are allowed values; `above` and `below` are not. */
export interface Bounds {
  readonly min?: number;
  readonly max?: number;
  readonly above?: number;
  readonly below?: number;
  readonly whole?: boolean;
}

// A bound typed in I-P comes back from the conversion a rounding error away.
const BOUND_SLACK = 1e-12;

function isWithin(value: number, { min, max, above, below, whole }: Bounds): boolean {
  const slack = Math.abs(value) * BOUND_SLACK;
  if (min !== undefined && value + slack < min) return false;
  if (max !== undefined && value - slack > max) return false;
  if (above !== undefined && value <= above) return false;
  if (below !== undefined && value >= below) return false;
  return !whole || Number.isInteger(value);
}

function describeBounds({ min, max, above, below, whole }: Bounds, kind: Quantity, units: UnitSystem): string {
  const show = (value: number): string => showValue(value, kind, units);
  const noun = whole ? "a whole number" : "a number";
  if (min !== undefined && max !== undefined) return `${noun} from ${show(min)} to ${show(max)}`;
  const limits = [
    min !== undefined && `of ${show(min)} or more`,
    above !== undefined && `above ${show(above)}`,
    max !== undefined && `up to ${show(max)}`,
    below !== undefined && `below ${show(below)}`,
  ].filter(Boolean);
  if (limits.length > 0) return `${noun} ${limits.join(" and ")}`;
  return kind[units].label ? `${noun}, in ${kind[units].label}` : noun;
}

/** A cell's number in the core's unit. Text may carry its own unit, as in "4 in" or "35%". */
export function cellNumber(cell: Cell, kind: Quantity, context: ReadContext): number | undefined {
  const given = context.unit ?? kind[context.units];
  if (typeof cell === "number") return toCore(cell, given);
  const parsed = typeof cell === "string" ? parseNumberText(cell, context.name) : undefined;
  if (!parsed) return undefined;
  const named = parsed.suffix ? findUnit(kind, parsed.suffix) : given;
  return named && toCore(parsed.value, named);
}

/** Leave out `kind` where any consistent units will do. */
export function number(description: string, kind: Quantity = Q.ratio, bounds: Bounds = {}): Param<number> {
  const param = cellParam(
    description,
    (units) => describeBounds(bounds, kind, units),
    (cell, context) => {
      const value = cellNumber(cell, kind, context);
      return value !== undefined && isWithin(value, bounds) ? value : undefined;
    },
  );
  return { ...param, quantity: kind, zero: "undecided" };
}

export function positive(description: string, kind?: Quantity): Param<number> {
  return number(description, kind, { above: 0 });
}

export function nonNegative(description: string, kind?: Quantity): Param<number> {
  return number(description, kind, { min: 0 });
}

export function fraction(description: string): Param<number> {
  return number(description, Q.fraction, { min: 0, max: 1 });
}

export function wholeNumber(description: string, min: number, max: number): Param<number> {
  return number(description, Q.count, { min, max, whole: true });
}

/** From the coldest air on record to a sunlit surface or a hot-water loop. What 0 is must still be decided. */
export function temperature(description: string): Param<number> {
  return number(description, Q.temperature, { min: -100, max: 200 });
}

/** Of the weather, or of any air: 0 °F and 0 °C may both be meant. */
export function anyTemperature(description: string): Param<number> {
  return zeroMeant(temperature(description));
}

/** Of a room, its supply air or its heating water: nobody means 0 °F or 0 °C. */
export function warmTemperature(description: string): Param<number> {
  return zeroRefused(temperature(description));
}

export function tilt(description: string): Param<Degrees> {
  return zeroMeant(number(description, Q.angle, { min: 0, max: 180 }));
}

export function latitude(description = "Latitude, positive north"): Param<Degrees> {
  return givesSite(zeroMeant(number(description, Q.angle, { min: -90, max: 90 })), (degrees) => degrees);
}

export function longitude(description = "Longitude, positive east"): Param<Degrees> {
  return zeroMeant(number(description, Q.angle, { min: -180, max: 180 }));
}

export function text(description: string): Param<string> {
  return cellParam(
    description,
    () => "text",
    (cell) => (isBlank(cell) ? undefined : String(cell).trim()),
  );
}

/** One of `choices`, in any case or spacing. `synonyms` are accepted but not listed. */
export function choice<const Choice extends string>(
  description: string,
  choices: readonly Choice[],
  synonyms: Readonly<Record<string, NoInfer<Choice>>> = {},
): Param<Choice> {
  const spellings = [...choices.map((each) => [each, each] as const), ...Object.entries(synonyms)];
  const byKey = new Map(spellings.map(([spelling, meaning]) => [nameKey(spelling), meaning]));
  const param = cellParam(
    description,
    () => listed(choices.map((each) => `"${each}"`)),
    (cell) => choices.find((each) => each === cell) ?? byKey.get(nameKey(String(cell))),
  );
  return { ...param, choices };
}

const FLAG_WORDS = new Map<string, boolean>([
  ...["true", "yes", "y", "1"].map((word) => [word, true] as const),
  ...["false", "no", "n", "0"].map((word) => [word, false] as const),
]);

export function flag(description: string): Param<boolean> {
  const param = cellParam(
    description,
    () => "TRUE or FALSE",
    (cell) => (isBlank(cell) ? false : FLAG_WORDS.get(String(cell).trim().toLowerCase())),
  );
  return zeroMeant(param);
}

/** Reads 1 to 12 or a name, and gives the core's month, which counts from 0. */
export function cellMonth(cell: Cell): number | undefined {
  const counted = typeof cell === "boolean" ? NaN : Number(cell);
  return Number.isInteger(counted) && counted >= 1 && counted <= 12
    ? counted - 1
    : monthNamed(String(cell).slice(0, 20));
}

export function month(description: string): Param<number> {
  return cellParam(description, () => "a month's name, or a number from 1 to 12", cellMonth);
}

/** One of a few percentages. A cell formatted as 2% holds 0.02, and none of them may be mistaken for another that way. */
export function percentile<const Percent extends number>(
  description: string,
  percents: readonly Percent[],
): Param<Percent> {
  return cellParam(
    description,
    () => listed(percents.map(String)),
    (cell, context) => {
      const given = cellNumber(cell, Q.fraction, { ...context, unit: undefined }) ?? NaN;
      return percents.find((percent) => [given, 100 * given].some((each) => Math.abs(each - percent) < 1e-9));
    },
  );
}

/** The first optional argument of every function that has units. Its key must be `units`. */
export const units: Param<UnitSystem> = {
  ...optional(choice("Units of the inputs and the result", ["IP", "SI"], { metric: "SI", imperial: "IP" }), "IP"),
  spills: undefined,
};

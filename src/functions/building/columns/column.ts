import { capitalised, fieldWords, type KeyOf, type ListName, type Rows, type TableName } from "../../../core/building";
import { fromCore, type Quantity, type Unit, type UnitSystem } from "../../../core/units";
import { cellParam, flag, number, type Bounds, type Output, type Param } from "../../boundary";

/** The header or label that a value is written under. */
export interface WriteContext {
  readonly units: UnitSystem;
  /** The one that the header names, which wins over `units`. */
  readonly unit?: Unit;
  readonly label?: string;
}

/** One column of a table of the building. The reader, the writer, the sheet and the pane's form all come from it. */
export interface Column<Value = unknown> {
  readonly key: string;
  readonly label: string;
  /** Its description is the column's help. It is given only cells that are not empty, so a 0 is always meant. */
  readonly param: Param<Value>;
  write(value: Value, context: WriteContext): Output;
  readonly bounds?: Bounds;
  /** What a blank stands for, in a few words. Left out where the column must be filled in. */
  readonly ifBlank?: string;
  /** The table whose rows it names. */
  readonly names?: ListName;
  /** Values to offer beside any `names`, where others are allowed too. A closed list is `param.choices`. */
  readonly suggestions?: readonly string[];
  /** The part of a form that it belongs to. The main fields have none. */
  readonly group?: string;
}

type Declared<Value> = Omit<Column<Value>, "key" | "label"> & { readonly label?: string };
type Extras = Pick<Declared<unknown>, "label" | "ifBlank" | "names" | "suggestions" | "group"> & {
  readonly aliases?: readonly string[];
};

/** Enough that a figure reads back as itself, and few enough to hide the dust of a conversion. */
const WRITTEN_DIGITS = 12;

export function figureIn(value: number, unit: Unit | undefined): number {
  const converted = unit ? fromCore(value, unit) : value;
  return Math.abs(converted) < 1e-11 ? 0 : Number(converted.toPrecision(WRITTEN_DIGITS));
}

export function custom<Value>(
  param: Param<Value>,
  write: Column<Value>["write"],
  { aliases, ...extras }: Extras = {},
): Declared<Value> {
  return { ...extras, param: { ...param, aliases: aliases ?? param.aliases }, write };
}

export function figure(help: string, quantity: Quantity, bounds: Bounds, extras?: Extras): Declared<number> {
  const write = (value: number, { unit, units }: WriteContext): number => figureIn(value, unit ?? quantity[units]);
  return { ...custom(number(help, quantity, bounds), write, extras), bounds };
}

const LONGEST_TEXT = 200;

/** A room may be called 101, or 0. */
export function words(help: string, extras?: Extras): Declared<string> {
  const param = cellParam(
    help,
    () => `text of up to ${LONGEST_TEXT} letters`,
    (cell) => (String(cell).length > LONGEST_TEXT ? undefined : String(cell).replace(/\s+/g, " ").trim()),
  );
  return custom(param, (value) => value, extras);
}

export function oneOf<Choice extends string>(param: Param<Choice>, extras?: Extras): Declared<Choice> {
  return custom(param, (value) => value, extras);
}

export function yesOrNo(help: string, extras?: Extras): Declared<boolean> {
  const param = { ...flag(help), choices: ["yes", "no"], allowed: () => '"yes" or "no"' };
  return custom(param, (value) => (value ? "yes" : "no"), extras);
}

/** Every field of a row must be declared, in the order of the sheet. */
export type Declarations<Table extends TableName> = {
  readonly [Key in KeyOf<Table>]-?: Declared<NonNullable<Rows[Table][Key]>>;
};

export function columnsOf(declared: Readonly<Record<string, Declared<unknown>>>): Column[] {
  return Object.entries(declared).map(([key, column]) => {
    const label = column.label ?? capitalised(fieldWords(key));
    return { ...column, key, label, param: { ...column.param, label } };
  });
}

import type { Quantity } from "../units";
import type { TableName } from "./written";

/** The value that a blank took. */
export interface Taken {
  /** A number in the core's units, or words. */
  readonly value: number | string;
  readonly quantity?: Quantity;
  /** Where it came from: "the project's", "usual for an office", "floor area × height". */
  readonly from: string;
  /** Whether it is Sunsheet's choice, and does not follow from what the user wrote. */
  readonly isAssumed: boolean;
}

export type Source = readonly [origin: Origin, key: string];

/** The written row that a resolved one came from. */
export interface Origin<Table extends TableName = TableName> {
  readonly table: Table;
  readonly row: string;
  /** Among the table's rows, from 0. Missing for an entry of a catalogue. */
  readonly index?: number;
  /** The keys of the fields that are not blank. */
  readonly stated: readonly string[];
  readonly taken: Readonly<Record<string, Taken>>;
  /** For a field's key, the other fields that its resolved value rests on. */
  readonly sources: Readonly<Record<string, readonly Source[]>>;
}

export interface Traced<Table extends TableName = TableName> {
  readonly origin: Origin<Table>;
}

export function catalogueOrigin<Table extends TableName>(table: Table, row: string): Origin<Table> {
  return { table, row, stated: [], taken: {}, sources: {} };
}

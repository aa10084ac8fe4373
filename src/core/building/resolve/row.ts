import { InputError, type Show } from "../../errors";
import { listed, nearestNames, quoted } from "../../names";
import { showValue, type Quantity } from "../../units";
import { capitalised, fieldWords, rowKey, rowNames, rowsOf, statedKeys, TABLE_TITLES, type KeyOf } from "../fields";
import type { Origin, Source, Taken } from "../origin";
import { scheduleInWords, type Schedule } from "../schedule";
import type { Building, Rows, TableName } from "../written";

/** An error stops every calculation. A warning does not. */
export interface Problem {
  readonly severity: "error" | "warning";
  /** It starts with the table and the row. */
  readonly message: string;
  readonly table: TableName;
  /** Among the table's rows, from 0. Missing where it concerns the whole table. */
  readonly index?: number;
  readonly key?: string;
}

/** One pass over a building, and what it has found so far. */
export class Review {
  readonly problems: Problem[] = [];
  readonly origins: Origin[] = [];
  readonly show: Show = (value, kind) => showValue(value, kind, this.building.project.units ?? "IP");

  constructor(readonly building: Building) {}

  rows<Table extends TableName>(table: Table): Row<Table>[] {
    const names = rowNames(this.building, table);
    const rows = rowsOf(this.building, table).map(
      (written, index) => new Row(this, table, index, names[index], written),
    );
    for (const { origin } of rows) this.origins.push(origin);
    return rows;
  }

  report(severity: Problem["severity"], table: TableName, text: string): void {
    this.problems.push({ severity, table, message: `${TABLE_TITLES[table]}: ${text}` });
  }
}

function asTaken(value: unknown): Taken["value"] {
  if (typeof value === "boolean") return value ? "yes" : "no";
  if (Array.isArray(value)) return scheduleInWords(value as Schedule);
  return typeof value === "number" || typeof value === "string" ? value : "the same";
}

/** The search for the nearest name is slow in a large building, and nobody reads more problems than this. */
const MOST_ADVISED = 100;

type Value<Table extends TableName, Key extends KeyOf<Table>> = NonNullable<Rows[Table][Key]>;

/** A written row while it is resolved. It records what each blank takes, and what is wrong. */
export class Row<Table extends TableName> {
  readonly origin: Origin<Table>;
  readonly #taken: Record<string, Taken> = {};
  readonly #sources: Record<string, Source[]> = {};

  constructor(
    readonly review: Review,
    table: Table,
    index: number,
    readonly name: string,
    readonly written: Rows[Table],
  ) {
    this.origin = { table, row: name, index, stated: statedKeys(written), taken: this.#taken, sources: this.#sources };
  }

  /** The field, or a value of Sunsheet's choosing. */
  usual<Key extends KeyOf<Table>>(
    key: Key,
    value: Value<Table, Key>,
    quantity?: Quantity,
    from = "the usual value",
  ): Value<Table, Key> {
    return this.#take(key, value, { quantity, from, isAssumed: true });
  }

  /** The field, or a value that follows from `sources`. */
  derived<Key extends KeyOf<Table>>(
    key: Key,
    value: Value<Table, Key>,
    quantity: Quantity | undefined,
    from: string,
    ...sources: Source[]
  ): Value<Table, Key> {
    if (this.written[key] === undefined) this.restsOn(key, ...sources);
    return this.#take(key, value, { quantity, from, isAssumed: false });
  }

  /** Records what was taken, where that is not a value that the field itself could hold. */
  note(key: KeyOf<Table>, taken: Taken): void {
    this.#taken[key] = taken;
  }

  /** The field. Where it is blank that is an error, and `standIn` lets the check go on. */
  required<Key extends KeyOf<Table>>(key: Key, standIn: Value<Table, Key>, advice = "Fill it in."): Value<Table, Key> {
    const stated = this.written[key];
    if (stated === undefined) this.error(key, `${capitalised(fieldWords(key))} is blank. ${advice}`);
    return stated ?? standIn;
  }

  own(...keys: KeyOf<Table>[]): Source[] {
    return keys.map((key) => [this.origin, key]);
  }

  restsOn(key: KeyOf<Table>, ...sources: Source[]): void {
    (this.#sources[key] ??= []).push(...sources);
  }

  error(key: KeyOf<Table> | undefined, text: string): void {
    this.#report("error", key, text);
  }

  warn(key: KeyOf<Table> | undefined, text: string): void {
    this.#report("warning", key, text);
  }

  /** The error of a name that matches nothing. `names` are those that it might have meant. */
  unknown(key: KeyOf<Table>, kind: string, names: () => readonly string[]): void {
    const name = String(this.written[key]);
    const isRead = this.review.problems.length < MOST_ADVISED;
    this.error(key, isRead ? notAmong(kind, name, names()) : `There is no ${kind} ${quoted(name)}.`);
  }

  /** Warns of each of `keys` that is filled in, though it means nothing for this kind of row. */
  warnOfStray(keys: readonly KeyOf<Table>[], kind: string): void {
    for (const key of keys) {
      if (this.written[key] !== undefined)
        this.warn(key, `${capitalised(fieldWords(key))} does not apply to ${kind}, and is not used.`);
    }
  }

  /** The result of `work`, or undefined where it refuses, which is then this field's error. */
  attempt<Result>(key: KeyOf<Table> | undefined, work: () => Result): Result | undefined {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.error(key, error.messageIn(this.review.building.project.units ?? "IP"));
      return undefined;
    }
  }

  #take<Key extends KeyOf<Table>>(key: Key, value: Value<Table, Key>, how: Omit<Taken, "value">): Value<Table, Key> {
    const stated = this.written[key];
    if (stated === undefined) this.note(key, { ...how, value: asTaken(value) });
    return stated ?? value;
  }

  #report(severity: Problem["severity"], key: string | undefined, text: string): void {
    const { table, index } = this.origin;
    this.review.problems.push({ severity, table, index, key, message: `${rowTitle(table, this.name)}: ${text}` });
  }
}

/** How a message starts: `Windows, "Kitchen"`. */
export function rowTitle(table: TableName, name: string): string {
  return table === "project" ? TABLE_TITLES.project : `${TABLE_TITLES[table]}, ${quoted(name)}`;
}

/** A table's rows by `rowKey`. A name that comes twice is an error of the later row. */
export function byName<Table extends Exclude<TableName, "project" | "layers">>(
  rows: readonly Row<Table>[],
): Map<string, Row<Table>> {
  const found = new Map<string, Row<Table>>();
  for (const row of rows) {
    if (found.has(rowKey(row.name))) row.error("name" as KeyOf<Table>, "An earlier row has the same name. Rename one.");
    else found.set(rowKey(row.name), row);
  }
  return found;
}

/** `There is no room "Kitchn". The nearest is "Kitchen".` */
export function notAmong(kind: string, name: string, names: readonly string[]): string {
  const nearest = nearestNames(name, names, 1).map(quoted);
  return `There is no ${kind} ${quoted(name)}. ${nearest.length > 0 ? `The nearest is ${listed(nearest)}.` : "Add one."}`;
}

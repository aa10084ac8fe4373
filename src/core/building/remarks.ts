import { listed } from "../names";
import { showValue, type Quantity, type UnitSystem } from "../units";
import { capitalised, fieldWords, isDescriptive, statedFields, type Field, type KeyOf } from "./fields";
import type { Origin, Taken, Traced } from "./origin";
import type { ResolvedBuilding } from "./resolved";
import type { TableName } from "./written";

/** Something that a reader of a result should know, and the inputs that it concerns. */
export interface Remark {
  readonly text: string;
  readonly fields: readonly Field[];
}

/** A method's own input, made from the building. */
export interface Adapted<Input> {
  readonly input: Input;
  readonly assumed: readonly Remark[];
  readonly ignored: readonly Remark[];
}

type Some<Table extends TableName> = Traced<Table> | undefined | readonly (Traced<Table> | undefined)[];

const MOST_NAMED = 4;

const idOf = ({ table, row, key }: Field): string => `${table}\n${row}\n${key}`;
const fieldOf = ({ table, row }: Origin, key: string): Field => ({ table, row, key });
const distinct = <Item>(items: readonly Item[]): Item[] => [...new Set(items)];

function originsOf(rows: Some<TableName>): Origin[] {
  return distinct([rows].flat().flatMap((row) => row?.origin ?? []));
}

/** "A, B, C and 5 more". The project needs no naming. */
function namesOf(fields: readonly Field[]): string {
  const names = distinct(fields.flatMap(({ table, row }) => (table === "project" ? [] : [row])));
  if (names.length <= MOST_NAMED) return listed(names, "and");
  return `${names.slice(0, MOST_NAMED - 1).join(", ")} and ${names.length - MOST_NAMED + 1} more`;
}

/** Puts the rows' names in brackets before the full stop. */
function naming(text: string, fields: readonly Field[]): Remark {
  const names = namesOf(fields);
  return { text: names ? `${text.replace(/\.$/, "")} (${names}).` : text, fields };
}

function addTo(groups: Map<string, Field[]>, heading: string, fields: readonly Field[]): void {
  const group = groups.get(heading) ?? [];
  group.push(...fields);
  groups.set(heading, group);
}

export function takenInWords({ value, quantity }: Taken, units: UnitSystem): string {
  return typeof value === "number" ? showValue(value, quantity, units).replace(/ °$/, "°") : value;
}

/**
 * What an adapter did with the building. It says which fields it uses. Every other stated field is then reported as
 * ignored, so that none can be dropped without a word. Keys are those of the written rows.
 */
export class Remarks {
  readonly #building: ResolvedBuilding;
  readonly #used = new Set<string>();
  readonly #defaults = new Map<string, Field[]>();
  readonly #assumed = new Map<string, Field[]>();
  readonly #ignored = new Map<string, Field[]>();

  constructor(building: ResolvedBuilding) {
    this.#building = building;
    this.use(building.project, "site", "climateSheet");
  }

  /** A core value in the project's units. */
  show(value: number, kind?: Quantity): string {
    return showValue(value, kind, this.#building.project.units);
  }

  /** Takes in what each field inherits or is worked out from, and reports the usual values that blanks took. */
  use<Table extends TableName>(rows: Some<Table>, ...keys: KeyOf<NoInfer<Table>>[]): void {
    for (const origin of originsOf(rows)) for (const key of keys) this.#follow(origin, key);
  }

  /** Says nothing where `rows` is an empty list. */
  assume<Table extends TableName>(text: string, rows?: Some<Table>, ...keys: KeyOf<NoInfer<Table>>[]): void {
    const origins = originsOf(rows);
    if (rows && origins.length === 0) return;
    const concerned: string[] = keys.length > 0 ? keys : ["name"];
    addTo(
      this.#assumed,
      text,
      origins.flatMap((origin) => concerned.map((key) => fieldOf(origin, key))),
    );
  }

  /** Reports those of the fields that are stated, even if they are also used. With no keys, the whole of each row. */
  ignore<Table extends TableName>(reason: string, rows: Some<Table>, ...keys: KeyOf<NoInfer<Table>>[]): void {
    const isMeant = (key: string): boolean => keys.length === 0 || (keys as string[]).includes(key);
    const fields = originsOf(rows)
      .flatMap((origin) => origin.stated.filter(isMeant).map((key) => fieldOf(origin, key)))
      .filter((field) => !isDescriptive(field));
    if (fields.length > 0) addTo(this.#ignored, reason, fields);
  }

  /** `method` completes "… does not use": "the heating load". */
  adapted<Input>(input: Input, method = "this method"): Adapted<Input> {
    const worded = (groups: Map<string, Field[]>): Remark[] =>
      [...groups].map(([text, fields]) => naming(text, fields));
    return {
      input,
      assumed: [...worded(this.#assumed), ...worded(this.#defaults)],
      ignored: [...worded(this.#ignored), ...this.#unused(capitalised(method))],
    };
  }

  #follow(origin: Origin, key: string): void {
    const field = fieldOf(origin, key);
    if (this.#used.has(idOf(field))) return;
    this.#used.add(idOf(field));
    const taken: Taken | undefined = origin.taken[key];
    if (taken?.isAssumed) {
      const value = takenInWords(taken, this.#building.project.units);
      addTo(this.#defaults, `${capitalised(fieldWords(key))}: ${value}, ${taken.from}.`, [field]);
    }
    for (const [source, sourceKey] of origin.sources[key] ?? []) this.#follow(source, sourceKey);
  }

  /** For each table, one remark on the rows that play no part, and one on the other rows' unused fields. */
  #unused(method: string): Remark[] {
    const explained = new Set([...this.#ignored.values()].flat().map(idOf));
    const stated = statedFields(this.#building.written).filter((field) => !isDescriptive(field));
    const rowId = (field: Field): string => idOf({ ...field, key: "" });
    const rowsInUse = new Set([...this.#used].map((id) => id.slice(0, id.lastIndexOf("\n") + 1)));
    const groups = new Map<string, Field[]>();
    for (const field of stated) {
      if (this.#used.has(idOf(field)) || explained.has(idOf(field))) continue;
      addTo(groups, `${field.table} ${rowsInUse.has(rowId(field))}`, [field]);
    }
    return [...groups.values()].map((fields) => {
      const [{ table }] = fields;
      if (!rowsInUse.has(rowId(fields[0]))) return naming(`${method} does not use these ${table}.`, fields);
      const owner = table === "project" ? "project's" : `${table}'`;
      return naming(
        `${method} does not use the ${owner} ${listed(distinct(fields.map(({ key }) => fieldWords(key))))}.`,
        fields,
      );
    });
  }
}

import { groupsOf } from "../groups";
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

/** "layers 2 and 3 of Wall" for the rows "Wall, layer 2" and "Wall, layer 3". */
function layerNames(rows: readonly string[]): string[] {
  const parts = rows.map((row) => /^(.*), layer (\d+)$/s.exec(row) ?? [row, row, ""]);
  return groupsOf(parts, ([, construction]) => construction).map((group) => {
    const numbers = listed(
      group.map(([, , number]) => number),
      "and",
    );
    return `layer${group.length > 1 ? "s" : ""} ${numbers} of ${group[0][1]}`;
  });
}

/** "A, B, C and 5 more". The project needs no naming. */
function namesOf(fields: readonly Field[]): string {
  const rowsIn = (isMeant: (table: TableName) => boolean): string[] =>
    distinct(fields.filter(({ table }) => isMeant(table)).map(({ row }) => row));
  const names = [
    ...rowsIn((table) => table !== "project" && table !== "layers"),
    ...layerNames(rowsIn((table) => table === "layers")),
  ];
  if (names.length <= MOST_NAMED) return listed(names, "and");
  return `${names.slice(0, MOST_NAMED - 1).join(", ")} and ${names.length - MOST_NAMED + 1} more`;
}

/** For the headers that are no nouns. */
const NOUNS: Readonly<Record<string, string>> = {
  beyond: "far side",
  sensible: "sensible heat",
  latent: "latent heat",
};

const keysOf = (fields: readonly Field[]): string => listed(fields.map(({ key }) => NOUNS[key] ?? fieldWords(key)));

/** "the facing of Roof, nor the area or tilt of Slab". Each row is named with just the fields that are its own. */
function fieldsInWords(fields: readonly Field[]): string {
  if (fields[0].table === "project") return `the project's ${keysOf(fields)}`;
  const alike = groupsOf(
    groupsOf(fields, ({ row }) => row),
    keysOf,
  );
  const clauses = alike.slice(0, MOST_NAMED).map((rows) => `the ${keysOf(rows[0])} of ${namesOf(rows.flat())}`);
  const rest = alike.slice(MOST_NAMED).flat().length;
  return [...clauses, ...(rest > 0 ? [`some figures of ${rest} more`] : [])].join("; nor ");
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
    const unused = stated.filter((field) => !this.#used.has(idOf(field)) && !explained.has(idOf(field)));
    return groupsOf(unused, (field) => [field.table, rowsInUse.has(rowId(field))]).map((fields) => {
      const [{ table }] = fields;
      if (rowsInUse.has(rowId(fields[0]))) return { text: `${method} does not use ${fieldsInWords(fields)}.`, fields };
      return table === "layers"
        ? { text: `${method} does not use ${namesOf(fields)}.`, fields }
        : naming(`${method} does not use these ${table}.`, fields);
    });
  }
}

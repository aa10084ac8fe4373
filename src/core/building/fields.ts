import { nameKey } from "../names";
import type { Building, ListName, Rows, TableName } from "./written";

// How the building's tables, rows and fields are named, to a program and to a reader.

/** One input of the building. */
export interface Field {
  readonly table: TableName;
  /** As `rowNames` gives it. */
  readonly row: string;
  readonly key: string;
}

export type KeyOf<Table extends TableName> = keyof Rows[Table] & string;

/** In the order of the sheet. */
export const TABLE_TITLES: Readonly<Record<TableName, string>> = {
  project: "Project",
  rooms: "Rooms",
  surfaces: "Surfaces",
  windows: "Windows",
  constructions: "Constructions",
  layers: "Layers",
  glazings: "Glazings",
  gains: "Gains",
};

export const TABLE_NAMES = Object.keys(TABLE_TITLES) as TableName[];
export const LIST_NAMES = TABLE_NAMES.filter((table): table is ListName => table !== "project");

/** The project is a table of one row. */
export function rowsOf<Table extends TableName>(building: Building, table: Table): readonly Rows[Table][] {
  return (table === "project" ? [building.project] : building[table as ListName]) as readonly Rows[Table][];
}

/** Each row's own name, or one made from its place, such as "Window 3" or "Brick wall, layer 2". */
export function rowNames(building: Building, table: TableName): string[] {
  if (table === "project") return [TABLE_TITLES.project];
  if (table !== "layers") {
    return building[table].map(({ name }, index) => name ?? `${TABLE_TITLES[table].slice(0, -1)} ${index + 1}`);
  }
  const counts = new Map<string, number>();
  return building.layers.map(({ construction = "No construction" }) => {
    const position = (counts.get(rowKey(construction)) ?? 0) + 1;
    counts.set(rowKey(construction), position);
    return `${construction}, layer ${position}`;
  });
}

/** Names match in any case or spacing. Punctuation between digits counts, so that rooms 1.11 and 11.1 stay apart. */
export function rowKey(name: string): string {
  const parts = name
    .replace(/\s/g, " ")
    .replace(/(\d)[^\p{L}\p{N}]+(?=\d)/gu, "$1\n")
    .split("\n");
  return parts.map(nameKey).join(".") || name;
}

const SYMBOLS: Readonly<Record<string, string>> = { uValue: "U-value", rValue: "R-value", shgc: "SHGC" };

/** A field within a sentence: "overhang gap". */
export function fieldWords(key: string): string {
  return SYMBOLS[key] ?? key.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

const LABELS_AND_LINKS = ["name", "title", "author", "units", "storey", "airSystem", "room", "surface"];

/** Whether a field only labels a row or says where it belongs, so that no method is said to ignore it. */
export function isDescriptive({ table, key }: Pick<Field, "table" | "key">): boolean {
  return LABELS_AND_LINKS.includes(key) || (table === "layers" && key === "construction");
}

/** Every field that is not blank. */
export function statedFields(building: Building): Field[] {
  return TABLE_NAMES.flatMap((table) => {
    const names = rowNames(building, table);
    return rowsOf(building, table).flatMap((row, index) =>
      statedKeys(row).map((key) => ({ table, row: names[index], key })),
    );
  });
}

export function statedKeys(row: object): string[] {
  return Object.entries(row).flatMap(([key, value]) => (value === undefined ? [] : [key]));
}

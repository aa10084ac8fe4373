import { RADIANT_FRACTIONS } from "../../core/methods/cooling-load/room";
import { times } from "../../core/numerics";
import type { Quantity } from "../../core/units";
import type { Cell } from "../../functions/boundary";
import type { Counts, Formula, Input, InputColumn, Section, StepColumn, Table, Worksheet } from "../description";
import { column, type StepDetails } from "./parts";

// The walls, roofs, windows, partitions and scheduled gains of a room worksheet, and the cells that describe them.

const ROLES = {
  wall: { noun: "Wall", letter: "W", table: "surface" },
  roof: { noun: "Roof", letter: "R", table: "surface" },
  window: { noun: "Window", letter: "G", table: "window" },
  partition: { noun: "Partition", letter: "P", table: "partition" },
  scheduled: { noun: "Gain", letter: "S", table: "scheduled" },
} as const;

export type Role = keyof typeof ROLES;

export interface Element {
  /** Starts the id of each of its items: "wall2". */
  readonly id: string;
  /** "W2". "Wall 2" would read as a catalogue name. */
  readonly tag: string;
  /** "Wall W2" */
  readonly title: string;
  readonly role: Role;
  /** Among those of its role, from 0. */
  readonly index: number;
  /** Its row in its table, from 1. */
  readonly row: number;
}

export interface Elements {
  readonly surfaces: readonly Element[];
  readonly windows: readonly Element[];
  readonly partitions: readonly Element[];
  readonly scheduled: readonly Element[];
  /** Whether the windows have cells for a slope, fins and a skyline. */
  readonly hasDetails: boolean;
}

export function elementsOf(counts: Counts): Elements {
  const some = (role: Role, count: number, above = 0): Element[] =>
    times(count, (index) => {
      const { noun, letter } = ROLES[role];
      const tag = `${letter}${index + 1}`;
      return { id: `${role}${index + 1}`, tag, title: `${noun} ${tag}`, role, index, row: above + index + 1 };
    });
  return {
    surfaces: [...some("wall", counts.walls), ...some("roof", counts.roofs, counts.walls)],
    windows: some("window", counts.windows),
    partitions: some("partition", counts.partitions),
    scheduled: some("scheduled", counts.gains),
    hasDetails: counts.windows > 0 && counts.details > 0,
  };
}

export function roomCounts(walls: number, windows: number): NonNullable<Worksheet["counts"]> {
  return {
    walls: { label: "Walls", min: 1, max: 12, usual: walls },
    roofs: { label: "Roofs", min: 0, max: 5, usual: 1 },
    windows: { label: "Windows", min: 0, max: 10, usual: windows },
    details: { label: "Cells for the windows' slope, fins and skyline", min: 0, max: 1, usual: 0 },
    partitions: { label: "Partitions", min: 0, max: 6, usual: 0 },
    gains: { label: "Gains with a schedule of their own", min: 0, max: 6, usual: 0 },
  };
}

/** An input that each element of a role has. Its id follows that of its table, or of its element. */
export type Property = Omit<Input, "kind" | "example" | "neededIf">;

/** By property id. */
export type ExampleRow = Readonly<Record<string, Cell>>;

export type ExampleRoom = Readonly<Partial<Record<Role, readonly ExampleRow[]>>>;

const DARK = { Facing: 0, Area: 0, Absorptance: 0.9, Emittance: 1, Film: 3 };

/** What a row beyond the example's starts with, in I-P: the method's usual values, and nothing of the example's. */
const SPARE: Readonly<Record<Role, ExampleRow>> = {
  wall: { ...DARK, Tilt: 90, Radiant: RADIANT_FRACTIONS.wall },
  roof: { ...DARK, Tilt: 0, Radiant: RADIANT_FRACTIONS.roof },
  window: { Facing: 0, Area: 0, Tilt: 90, Radiant: RADIANT_FRACTIONS.wall },
  partition: { Area: 0, Radiant: RADIANT_FRACTIONS.wall },
  scheduled: {},
};

/** Undefined for an element beyond the example's. */
export function exampleRow(room: ExampleRoom, { role, index }: Element): ExampleRow | undefined {
  return room[role]?.[index];
}

function exampleOf(room: ExampleRoom, element: Element, property: string): Cell {
  return (exampleRow(room, element) ?? SPARE[element.role])[property] ?? null;
}

/** The id of the column that holds a property of such elements. */
export function columnId({ role }: Pick<Element, "role">, property: string): string {
  return ROLES[role].table + property;
}

/** One element's cell in a column of its table. */
export function cellOf(element: Element, property: string): Formula {
  return `{${columnId(element, property)}:${element.row}}`;
}

export interface TableNaming {
  readonly id: string;
  readonly title: string;
  /** Of the column of tags. */
  readonly heading: string;
}

export const SURFACES: TableNaming = { id: "surfaces", title: "Walls and roofs", heading: "Surface" };
export const WINDOWS: TableNaming = { id: "windows", title: "Windows", heading: "Window" };
export const WINDOW_DETAILS: TableNaming = { ...WINDOWS, id: "details", title: "Windows: slope, fins and skyline" };

export function elementTable(naming: TableNaming, elements: readonly Element[], columns: Table["columns"]): Table {
  const { id, title, heading } = naming;
  return { kind: "table", id, title, rows: { heading, labels: elements.map(({ tag }) => tag) }, columns };
}

/** A row for each element. */
export function inputTable(
  naming: TableNaming,
  elements: readonly Element[],
  properties: readonly Property[],
  room: ExampleRoom = {},
): Table {
  const columns = properties.map((property): InputColumn => ({
    ...property,
    kind: "input",
    id: columnId(elements[0], property.id),
    example: elements.map((element) => exampleOf(room, element, property.id)),
  }));
  const hints = properties.flatMap(({ label, hint }) => (hint ? `${label}: ${hint}` : []));
  return { ...elementTable(naming, elements, columns), footer: [{ kind: "note", text: hints.join(" ") }] };
}

/** A line for each property, whose id starts with the element's. An element with no area may be left empty. */
export function inputSection(element: Element, properties: readonly Property[], room: ExampleRoom): Section {
  const hasArea = `N({${element.id}Area})>0`;
  const needs: Record<string, Formula> = { Area: "FALSE", Construction: `AND(${hasArea},{${element.id}U}="")` };
  return {
    kind: "section",
    title: element.title,
    lines: properties.map((property) => ({
      ...property,
      kind: "input",
      id: element.id + property.id,
      aliases: [`${element.tag} ${property.label}`, `${element.title} ${property.label}`],
      example: exampleOf(room, element, property.id),
      neededIf: needs[property.id] ?? hasArea,
    })),
  };
}

/** The lines of `inputSection` side by side, under the ids of `inputTable`, for the checks and look-ups that need a table. */
export function gatheredTable(
  naming: TableNaming,
  elements: readonly Element[],
  properties: readonly Property[],
): Table {
  const columns = properties.map(({ id, label, quantity, decimals }): StepColumn => {
    const formula = (row: number): Formula => `IF({${elements[row - 1].id}${id}}="","",{${elements[row - 1].id}${id}})`;
    const words = "As entered above";
    return { kind: "step", id: columnId(elements[0], id), label, quantity, decimals, words, noLegend: true, formula };
  });
  return elementTable({ ...naming, title: `${naming.title}, as entered above` }, elements, columns);
}

/** A column of one element's own, which the audit can tell from the like columns of the others by its tag. */
export function elementColumn(
  element: Element,
  id: string,
  label: string,
  symbol: string,
  quantity: Quantity,
  details: StepDetails,
): StepColumn {
  const aliases = [`${element.tag} ${label}`, `${element.title} ${label}`, `${element.tag} ${symbol}`];
  return column(element.id + id, label, `${symbol} ${element.tag}`, quantity, { aliases, ...details });
}

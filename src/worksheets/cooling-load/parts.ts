import { HOURS } from "../../core/calendar";
import { times } from "../../core/numerics";
import { Q, type Quantity } from "../../core/units";
import type { Cell } from "../../functions/boundary";
import type { Check, Counts, Formula, Input, InputColumn, Section, Step, StepColumn, Table } from "../description";

// What the three room worksheets are assembled from.

/** One wall, roof or window of a sheet. */
export interface Element {
  /** Starts the id of each of its items: "wall2". */
  readonly id: string;
  /** "W2". "Wall 2" would read as a catalogue name. */
  readonly tag: string;
  /** "Wall W2" */
  readonly title: string;
  readonly role: "wall" | "roof" | "window";
  /** Among those of its role, from 0. */
  readonly index: number;
  /** Its row in its table, from 1. */
  readonly row: number;
}

export interface Elements {
  readonly surfaces: readonly Element[];
  readonly windows: readonly Element[];
}

export function elementsOf({ walls, roofs, windows }: Counts): Elements {
  const some = (role: Element["role"], noun: string, letter: string, count: number, above = 0): Element[] =>
    times(count, (index) => {
      const tag = `${letter}${index + 1}`;
      return { id: `${role}${index + 1}`, tag, title: `${noun} ${tag}`, role, index, row: above + index + 1 };
    });
  return {
    surfaces: [...some("wall", "Wall", "W", walls), ...some("roof", "Roof", "R", roofs, walls)],
    windows: some("window", "Window", "G", windows),
  };
}

export function roomCounts(
  walls: number,
  windows: number,
): Readonly<Record<string, { label: string; min: number; max: number; usual: number }>> {
  return {
    walls: { label: "Walls", min: 1, max: 8, usual: walls },
    roofs: { label: "Roofs", min: 0, max: 2, usual: 1 },
    windows: { label: "Windows", min: 0, max: 6, usual: windows },
  };
}

/** An input that each wall, roof or window has. Its id follows that of its table, or of its element. */
export type Property = Omit<Input, "kind" | "example">;

/** By property id. */
export type ExampleRow = Readonly<Record<string, Cell>>;

/** The example's elements of each role. Any beyond them start as copies of the first, with no area. */
export type ExampleRoom = Readonly<Record<Element["role"], readonly ExampleRow[]>>;

function exampleOf(room: ExampleRoom, { role, index }: Element, property: string): Cell {
  const row: ExampleRow = room[role][index] ?? { ...room[role][0], Name: "Spare", Area: 0 };
  return row[property] ?? null;
}

/** A row for each element. Its columns' ids start with `prefix`. */
export function inputTable(
  prefix: "surface" | "window",
  elements: readonly Element[],
  properties: readonly Property[],
  room: ExampleRoom,
): Table {
  return {
    kind: "table",
    id: `${prefix}s`,
    title: prefix === "surface" ? "Walls and roofs" : "Windows",
    rows: { heading: prefix === "surface" ? "Surface" : "Window", labels: elements.map(({ tag }) => tag) },
    columns: properties.map((property): InputColumn => ({
      ...property,
      kind: "input",
      id: prefix + property.id,
      example: elements.map((element) => exampleOf(room, element, property.id)),
    })),
    footer: [
      { kind: "note", text: properties.flatMap(({ label, hint }) => (hint ? `${label}: ${hint}` : [])).join(" ") },
    ],
  };
}

/** One element's cell in a column of its input table. */
export function cellOf({ role, row }: Element, property: string): Formula {
  return `{${role === "window" ? "window" : "surface"}${property}:${row}}`;
}

/** A line for each property. Their ids start with the element's. */
export function inputSection(element: Element, properties: readonly Property[], room: ExampleRoom): Section {
  return {
    kind: "section",
    title: element.title,
    lines: properties.map((property) => ({
      ...property,
      kind: "input",
      id: element.id + property.id,
      aliases: [`${element.tag} ${property.label}`, `${element.title} ${property.label}`],
      example: exampleOf(room, element, property.id),
    })),
  };
}

export type StepDetails = Omit<StepColumn, "kind" | "id" | "label" | "symbol" | "quantity">;

export function column(
  id: string,
  label: string,
  symbol: string,
  quantity: Quantity,
  details: StepDetails,
): StepColumn {
  return { kind: "step", id, label, symbol, quantity, ...details };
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

export function line(
  id: string,
  label: string,
  symbol: string,
  quantity: Quantity | undefined,
  details: Omit<Step, "kind" | "id" | "label">,
): Step {
  return { kind: "step", id, label, symbol, quantity, ...details };
}

export function hourTable(id: string, title: string, columns: readonly StepColumn[], footer?: Table["footer"]): Table {
  return { kind: "table", id, title, rows: { heading: "Hour", labels: HOURS }, columns, footer };
}

export function sumOf(terms: readonly Formula[]): Formula {
  return terms.join("+") || "0";
}

export function sumCheck(columnId: string, what: string): Check {
  return {
    kind: "check",
    when: `OR(COUNT({${columnId}:all})<24,ABS(SUM({${columnId}:all})-1)>0.0201)`,
    message: `the ${what} must be 24 fractions that sum to 1.`,
    otherwise: `The ${what} sum to 1. They start at lag 0, in the first row.`,
  };
}

export const SHARE = { quantity: Q.fraction, decimals: 2, bounds: { above: 0, max: 1 } } as const;
export const SHARE_OR_NONE = { ...SHARE, bounds: { min: 0, max: 1 } } as const;

export function withChecks(table: Table, ...checks: Check[]): Table {
  return { ...table, footer: [...(table.footer ?? []), ...checks] };
}

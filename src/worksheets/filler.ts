import type { Remark, ResolvedBuilding } from "../core/building";
import { roundIn, type Quantity, type UnitSystem } from "../core/units";
import type { Cell } from "../functions/boundary";
import type { Counts, PickKind } from "./description";

/** By an input's id, or by its sheet and id. Numbers are in the core's units, and a column is an array. */
export type InputValues = Readonly<Record<string, Cell | undefined | readonly (Cell | undefined)[]>>;

/** What a building puts into a worksheet, apart from its site. An input that it does not name is left empty. */
export interface Filling {
  /** These follow the building on a live sheet. */
  readonly values: InputValues;
  /** More of them, whose rows depend on the table lengths that the sheet has. */
  readonly placed?: (counts: Counts) => InputValues;
  /** Inputs that no building describes, such as bills, which stay the user's. One that is not null must be in `assumed`. */
  readonly own?: InputValues;
  /** The table lengths that the building needs. */
  readonly counts?: Counts;
  /** Further rows for a live sheet, so that it can follow a building that grows. */
  readonly spare?: Counts;
  readonly assumed: readonly Remark[];
  readonly ignored: readonly Remark[];
}

export interface FillerChoice {
  /** The name of the room, construction or window. Without it, the likeliest. */
  readonly pick?: string;
  readonly units: UnitSystem;
}

/** Turns a method's input, as its adapter makes it from the building, into the inputs of one worksheet. */
export interface Filler {
  /** Set where the worksheet is about one part of the building. */
  readonly picks?: PickKind;
  /** Throws InputError where the worksheet cannot hold the building. */
  fill(building: ResolvedBuilding, choice: FillerChoice): Filling;
}

/** A table's rows as its columns, by input id. */
export function asColumns(rows: readonly Readonly<Record<string, Cell | undefined>>[]): InputValues {
  const ids = new Set(rows.flatMap((row) => Object.keys(row)));
  return Object.fromEntries([...ids].map((id) => [id, rows.map((row) => row[id])]));
}

/** For `own`: inputs that start empty and stay the user's. */
export function leftEmpty(...ids: string[]): InputValues {
  return Object.fromEntries(ids.map((id) => [id, null]));
}

/** A figure that the building does not give. It is round in the building's own units, so that I-P and SI sheets agree. */
export function standIn({ written }: ResolvedBuilding, kind: Quantity, inIp: number, inSi: number): number {
  return roundIn(written.project.units ?? "IP", kind, inIp, inSi);
}

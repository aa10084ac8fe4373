import { wrapDegrees } from "../../numerics";
import { equatorAzimuth } from "../../physics/sun/position";
import type { Degrees } from "../../units";
import { rowKey } from "../fields";
import type { Project } from "../resolved";
import type { Facing } from "../written";
import type { Constructions } from "./constructions";
import type { Row } from "./row";

/** What the rows of a room's parts are resolved against. */
export interface Context {
  readonly project: Project;
  readonly latitude: Degrees;
  /** By `rowKey`. */
  readonly rooms: ReadonlyMap<string, Row<"rooms">>;
  readonly constructions: Constructions;
}

export function azimuthOf(facing: Facing, { latitude }: Context): Degrees {
  if (facing === "equator") return equatorAzimuth(latitude);
  return facing === "pole" ? 180 - Math.abs(equatorAzimuth(latitude)) : facing;
}

export function isSameDirection(first: Degrees, second: Degrees): boolean {
  return Math.abs(wrapDegrees(first - second)) < 0.5;
}

/** The name of the row's room, as the Rooms table spells it. In a building of one room it may be left blank. */
export function roomOf(row: Row<"surfaces"> | Row<"windows"> | Row<"gains">, { rooms }: Context): string {
  const { room } = row.written;
  const names = (): string[] => [...rooms.values()].map(({ name }) => name);
  const found = room === undefined ? undefined : rooms.get(rowKey(room));
  if (found) return found.name;
  if (room === undefined && rooms.size === 1) {
    row.note("room", { value: names()[0], from: "the only room", isAssumed: false });
    return names()[0];
  }
  // With no rooms at all, that one error is enough.
  if (rooms.size === 0) return "";
  if (room === undefined) row.error("room", "Room is blank, and there are several. Name one.");
  else row.unknown("room", "room", names);
  return "";
}

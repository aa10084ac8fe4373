import { quoted } from "../../names";
import { sum } from "../../numerics";
import { Q } from "../../units";
import type { Parts, Room, Surface } from "../resolved";
import type { Review } from "./row";

/** What each type of surface is to the room on its other side. */
const FROM_BEYOND = { wall: "wall", door: "door", floor: "roof", roof: "floor" } as const;

/** Whether two rows may be one surface, entered from each of its sides. */
function isOtherSide(first: Surface, second: Surface): boolean {
  const isLike = first.type === second.type || FROM_BEYOND[first.type] === second.type;
  const isSameSize = Math.abs(first.grossArea - second.grossArea) <= 0.01 * first.grossArea;
  return first.neighbour === second.room && isLike && isSameSize;
}

function warnOfSurfacesEnteredTwice(review: Review, rooms: readonly Room[]): void {
  for (const { surfaces, sharedSurfaces } of rooms) {
    for (const second of sharedSurfaces) {
      const first = surfaces.find((each) => isOtherSide(each, second));
      if (!first || (first.origin.index ?? 0) > (second.origin.index ?? 0)) continue;
      review.report(
        "warning",
        "surfaces",
        `${quoted(first.name)} and ${quoted(second.name)} lie between the same rooms, with the same area. If they are one surface it counts twice: keep one.`,
      );
    }
  }
}

/** Warns of what a whole building would have. One room of a larger building may rightly lack any of it. */
export function checkWhole(review: Review, rooms: readonly Room[], parts: Parts): void {
  const { surfaces, slabs, basementFloors, basementWalls, windows, gains } = parts;
  const has = (type: string): boolean => surfaces.some((surface) => surface.type === type);
  const warn = (text: string): void => review.report("warning", "surfaces", text);
  if (!has("wall") && basementWalls.length === 0) warn("There is no wall, so no heat passes through one.");
  if (!has("roof")) warn("There is no roof, so no heat passes through one. Add it, unless heated rooms lie above.");
  if (!has("floor") && slabs.length + basementFloors.length === 0) {
    warn("There is no floor, so no heat passes through one. Add it, unless heated rooms lie below.");
  }
  warnOfSurfacesEnteredTwice(review, rooms);
  if (gains.length === 0)
    review.report("warning", "gains", "There are none, so people, lights and equipment give no heat.");

  const floorArea = sum(rooms.map((room) => room.floorArea));
  const onGround = sum([...slabs, ...basementFloors].map(({ area }) => area));
  if (onGround > 1.5 * floorArea) {
    warn(
      `The floors on the ground come to ${review.show(onGround, Q.area)}, but the rooms to only ${review.show(floorArea, Q.area)}.`,
    );
  }
  for (const room of rooms) {
    const own = [
      room.surfaces,
      room.sharedSurfaces,
      room.slabs,
      room.basementWalls,
      room.basementFloors,
      room.windows,
      room.gains,
    ];
    if (rooms.length > 1 && surfaces.length + windows.length > 0 && own.every((list) => list.length === 0)) {
      review.report("warning", "rooms", `${quoted(room.name)} has no surface, window or gain.`);
    }
  }
}

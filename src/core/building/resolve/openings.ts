import { quoted } from "../../names";
import { cosDeg, indexOfMax, sum } from "../../numerics";
import type { Orientation } from "../../physics/sun/position";
import { Q, type SquareMetres } from "../../units";
import type { Source } from "../origin";
import type { Surface, Window } from "../resolved";
import { isSameDirection } from "./context";
import type { GrossSurface } from "./surfaces";

// Windows and doors are taken off the surface that they are in.

/** A window that fills its wall comes back from a change of units a rounding error larger. */
const SLACK = 1e-6;

/** The largest of a room's walls or roofs that lies as the opening does. */
export function likeliestHost(
  surfaces: readonly GrossSurface[],
  lie: Orientation,
  beyond: Surface["beyond"],
  neighbour?: string,
): GrossSurface | undefined {
  const hosts = surfaces.filter(
    (each) =>
      (each.type === "wall" || each.type === "roof") &&
      each.beyond === beyond &&
      each.neighbour === neighbour &&
      Math.abs(each.tilt - lie.tilt) < 0.5 &&
      (lie.tilt === 0 || beyond !== "outdoors" || isSameDirection(each.azimuth, lie.azimuth)),
  );
  return hosts[indexOfMax(hosts.map(({ grossArea }) => grossArea))];
}

interface Opening {
  readonly area: SquareMetres;
  readonly source: Source;
}

/** `surfaces` and `windows` are those of one room. */
export function withNetAreas(surfaces: readonly GrossSurface[], windows: readonly Window[]): Surface[] {
  const doors = surfaces
    .filter(({ type, grossArea }) => type === "door" && Number.isFinite(grossArea))
    .map((door) => ({ door, host: likeliestHost(surfaces, door, door.beyond, door.neighbour) }));
  for (const { door } of doors.filter(({ host }) => !host)) {
    door.row.warn("area", "No wall of its room has the same Facing and Beyond, so its area is taken off none.");
  }
  return surfaces.map((gross) => {
    const { row, ...surface } = gross;
    const openings: Opening[] = [
      ...windows
        .filter((window) => window.surface === surface.name)
        .map(({ area, tilt, origin }): Opening => ({
          area: area * Math.max(0, cosDeg(tilt - surface.tilt)),
          source: [origin, "area"],
        })),
      ...doors
        .filter(({ host }) => host === gross)
        .map(({ door }): Opening => ({ area: door.grossArea, source: [door.origin, "area"] })),
    ];
    row.restsOn("area", ...openings.map(({ source }) => source));
    const open = sum(openings.map(({ area }) => area));
    const left = surface.grossArea - open;
    if (left < -SLACK * open) {
      const { show } = row.review;
      const largest = openings[indexOfMax(openings.map(({ area }) => area))].source[0].row;
      row.error(
        "area",
        `Its windows and doors come to ${show(open, Q.area)}, which is more than its gross area, ${show(surface.grossArea, Q.area)}. The largest is ${quoted(largest)}.`,
      );
    }
    return { ...surface, netArea: left > SLACK * open ? left : 0 };
  });
}

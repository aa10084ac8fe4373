import { BARE_CONCRETE, insulatedSlabEdge } from "../../physics/ground/heat-loss";
import { Q, type M2KPerWatt, type Metres, type SquareMetres } from "../../units";
import type { BasementFloor, BasementWall, Slab } from "../resolved";
import type { Context } from "./context";
import type { Row } from "./row";

type SurfaceRow = Row<"surfaces">;

const ABOVE_GROUND_KEYS = ["facing", "tilt", "absorptance", "coupling"] as const;

function insulationOf(row: SurfaceRow): M2KPerWatt {
  return row.usual("insulation", 0, Q.resistance, "since none is given");
}

function floorAreaOf(row: SurfaceRow, room: string, { rooms }: Context): SquareMetres {
  if (row.written.area !== undefined) return row.written.area;
  const owner = [...rooms.values()].find(({ name }) => name === room);
  row.restsOn("area", ...(owner?.own("floorArea") ?? []));
  return row.usual("area", owner?.written.floorArea ?? 0, Q.area, "the room's floor area");
}

export function resolveSlab(row: SurfaceRow, room: string, context: Context): Slab {
  row.warnOfStray(ABOVE_GROUND_KEYS, "a slab");
  const { edgeLoss } = row.written;
  const insulation = edgeLoss === undefined ? insulationOf(row) : (row.written.insulation ?? 0);
  return {
    name: row.name,
    origin: row.origin,
    room,
    area: floorAreaOf(row, room, context),
    length: row.required("length", 0, "A slab loses heat at its edge: give the length that is exposed, or 0."),
    insulation,
    edgeLoss: row.derived(
      "edgeLoss",
      insulatedSlabEdge(insulation),
      Q.linearConductance,
      "PSHA's, for the insulation",
      ...row.own("insulation"),
    ),
    construction: context.constructions.of(row),
  };
}

function belowGrade(row: SurfaceRow, room: string, context: Context): Omit<BasementWall, "area" | "length"> {
  row.warnOfStray([...ABOVE_GROUND_KEYS, "edgeLoss"], "a basement");
  const construction = context.constructions.of(row);
  if (construction) row.restsOn("construction", [construction.origin, "uValue"]);
  if (row.written.construction === undefined)
    row.note("construction", { value: "bare concrete", from: "since none is named", isAssumed: true });
  const outsideFilm = construction?.layers?.[0].resistance ?? 0;
  return {
    name: row.name,
    origin: row.origin,
    room,
    depth: row.required("depth", 1, "Give the depth of the basement's floor below grade."),
    insulation: insulationOf(row),
    bareResistance: construction ? Math.max(1 / construction.uValue - outsideFilm, outsideFilm) : BARE_CONCRETE,
    construction,
  };
}

export function resolveBasementWall(row: SurfaceRow, room: string, context: Context): BasementWall {
  const known = belowGrade(row, room, context);
  const { area, depth } = row.written;
  if (depth === 0)
    row.error("depth", 'A wall against the ground needs a Depth above 0. For a slab\'s edge, use the Type "floor".');
  const length =
    area === undefined
      ? row.required("length", 0, "Give the length of the basement's wall.")
      : row.derived("length", area / known.depth, Q.length, "area / depth", ...row.own("area", "depth"));
  const worked = length * known.depth;
  if (area !== undefined && Math.abs(area - worked) > 0.01 * worked) {
    row.warn(
      "area",
      `Length × Depth is ${row.review.show(worked, Q.area)}, and is used in place of the Area. Enter any part above grade as a wall of its own.`,
    );
  }
  row.derived("area", worked, Q.area, "length × depth", ...row.own("length", "depth"));
  return { ...known, length, area: worked };
}

/** Of a rectangle. A perimeter too short for any gives a square. */
function shortSide(area: SquareMetres, perimeter: Metres): Metres {
  const half = perimeter / 4;
  return half ** 2 > area ? half - Math.sqrt(half ** 2 - area) : Math.sqrt(area);
}

export function resolveBasementFloor(row: SurfaceRow, room: string, context: Context): BasementFloor {
  const area = floorAreaOf(row, room, context);
  const perimeter = row.usual("length", 4 * Math.sqrt(area), Q.length, "the perimeter of a square floor");
  return { ...belowGrade(row, room, context), area, width: shortSide(area, perimeter) };
}

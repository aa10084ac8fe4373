import { quoted } from "../../names";
import { DARK_WALL } from "../../physics/conduction/sol-air";
import { Q, type Degrees } from "../../units";
import { rowKey, type KeyOf } from "../fields";
import { catalogueOrigin } from "../origin";
import type { Bridge, Construction, Mass, Parts, Surface } from "../resolved";
import { SURROUNDINGS } from "../written";
import { azimuthOf, roomOf, type Context } from "./context";
import { resolveBasementFloor, resolveBasementWall, resolveSlab } from "./ground";
import type { Row } from "./row";

type SurfaceRow = Row<"surfaces">;

/** A surface before its windows and doors are taken off it. */
export interface GrossSurface extends Omit<Surface, "netArea"> {
  readonly row: SurfaceRow;
}

export type SurfaceParts = {
  -readonly [Kind in Exclude<keyof Parts, "surfaces" | "windows" | "gains">]: Parts[Kind][number][];
} & { surfaces: GrossSurface[] };

const GROUND_KEYS = ["length", "edgeLoss", "insulation", "depth"] as const;
const SUN_KEYS = ["facing", "tilt", "absorptance"] as const;
const USUAL_TILTS = { wall: 90, door: 90, roof: 0, floor: 180 } as const;

/** Lets the check go on past a construction that is missing. */
const STAND_IN: Construction = { name: "", origin: catalogueOrigin("constructions", ""), uValue: 1, layerRows: [] };

function beyondOf(
  row: SurfaceRow,
  room: string,
  { rooms }: Context,
): { beyond: Surface["beyond"] | "ground"; neighbour?: string } {
  const isFloor = row.written.type === "floor";
  const stated = isFloor
    ? row.required("beyond", "outdoors", 'Say what is under the floor: "ground", "crawl space", "outdoors" or a room.')
    : row.derived("beyond", "outdoors", undefined, "unless another side is named");
  // A room that is called "Attic" is heated, and is the one meant.
  const neighbour = rooms.get(rowKey(stated))?.name;
  const beyond = SURROUNDINGS.find((each) => rowKey(each) === rowKey(stated));
  // The slab of a room that is called "Ground" lies on the ground.
  if (beyond && neighbour === room) return { beyond };
  if (neighbour === room)
    row.error("beyond", 'It has its own room beyond it. For a partition within a room, use the Type "mass".');
  if (neighbour) return { beyond: "room", neighbour };
  if (beyond) return { beyond };
  row.unknown("beyond", "room or surrounding", () => [...SURROUNDINGS, ...[...rooms.values()].map(({ name }) => name)]);
  return { beyond: "unheated space" };
}

function tiltOf(row: SurfaceRow, type: Surface["type"]): Degrees {
  const tilt = row.derived("tilt", USUAL_TILTS[type], Q.angle, `that of a ${type}`);
  if (type === "roof" && row.written.tilt === undefined && row.written.facing !== undefined) {
    row.warn("tilt", "It has a Facing but no Tilt, so it is taken as flat. Give its slope, or 0.");
  }
  if (type === "floor" && tilt === 0) return USUAL_TILTS.floor;
  if (type === "wall" && (tilt < 45 || tilt > 135))
    row.error("tilt", `A wall cannot have a Tilt of ${tilt}°. Upright is 90°.`);
  if (type === "roof" && tilt >= 90) row.error("tilt", `A roof cannot have a Tilt of ${tilt}°. Flat is 0°.`);
  if (type === "floor" && tilt <= 90) row.error("tilt", `A floor cannot have a Tilt of ${tilt}°. Leave it blank.`);
  return tilt;
}

function requiredConstruction(row: SurfaceRow, { constructions }: Context): Construction {
  row.required(
    "construction",
    "",
    `Name a row of the Constructions table, or one of the catalogue such as ${quoted("Wall 11")}.`,
  );
  return constructions.of(row) ?? STAND_IN;
}

function resolveSurface(
  row: SurfaceRow,
  known: Pick<Surface, "room" | "type" | "beyond" | "neighbour">,
  context: Context,
): GrossSurface {
  row.warnOfStray([...GROUND_KEYS, "coupling"], `a ${known.type} above ground`);
  const tilt = tiltOf(row, known.type);
  const isSunlit = known.type !== "floor" && (known.beyond === "outdoors" || known.beyond === "attic");
  const needsFacing = known.beyond === "outdoors" && tilt > 0 && tilt < 180;
  const facing = needsFacing
    ? row.required("facing", 0, 'Give a compass point such as "SW", or "equator".')
    : (row.written.facing ?? 0);
  return {
    ...known,
    row,
    name: row.name,
    origin: row.origin,
    construction: requiredConstruction(row, context),
    grossArea: row.required("area", Infinity),
    tilt,
    azimuth: azimuthOf(facing, context),
    absorptance: isSunlit
      ? row.usual("absorptance", DARK_WALL.absorptance, Q.fraction, "that of a dark surface")
      : (row.written.absorptance ?? DARK_WALL.absorptance),
  };
}

function resolveBridge(row: SurfaceRow, room: string): Bridge {
  const stray: KeyOf<"surfaces">[] = ["construction", "area", "insulation", "depth", "coupling", ...SUN_KEYS];
  row.warnOfStray(stray, "a thermal bridge");
  const { beyond = "outdoors" } = row.written;
  if (rowKey(beyond) !== "outdoors") row.error("beyond", "A thermal bridge leads outdoors. Leave Beyond blank.");
  const edgeLoss = row.required("edgeLoss", 0, "Give the bridge's ψ.");
  return { name: row.name, origin: row.origin, room, length: row.required("length", 0), edgeLoss };
}

function resolveMass(row: SurfaceRow, room: string, context: Context): Mass {
  row.warnOfStray(["beyond", ...GROUND_KEYS, ...SUN_KEYS], "mass inside a room");
  const construction = requiredConstruction(row, context);
  if (construction !== STAND_IN && !construction.layers && construction.layerRows.length === 0) {
    row.error("construction", `${quoted(construction.name)} has no layers, so it stores no heat. Give it some.`);
  }
  const coupling = row.usual("coupling", "direct", undefined, "as in a sunlit room");
  return { name: row.name, origin: row.origin, room, area: row.required("area", 0), construction, coupling };
}

/** Sorts the rows of the Surfaces table by kind. */
export function resolveSurfaces(rows: readonly SurfaceRow[], context: Context): SurfaceParts {
  const parts: SurfaceParts = {
    surfaces: [],
    slabs: [],
    basementWalls: [],
    basementFloors: [],
    bridges: [],
    masses: [],
  };
  for (const row of rows) {
    const room = roomOf(row, context);
    const { type, depth } = row.written;
    if (type === undefined) row.required("type", "wall", "Choose wall, roof, floor, door, thermal bridge or mass.");
    else if (type === "thermal bridge") parts.bridges.push(resolveBridge(row, room));
    else if (type === "mass") parts.masses.push(resolveMass(row, room, context));
    else {
      const { beyond, neighbour } = beyondOf(row, room, context);
      if (beyond !== "ground") parts.surfaces.push(resolveSurface(row, { room, type, beyond, neighbour }, context));
      else if (type === "wall") parts.basementWalls.push(resolveBasementWall(row, room, context));
      else if (type !== "floor")
        row.error("beyond", `A ${type} cannot have the ground beyond it. Only a wall or a floor can.`);
      else if (depth) parts.basementFloors.push(resolveBasementFloor(row, room, context));
      else parts.slabs.push(resolveSlab(row, room, context));
    }
  }
  return parts;
}

import { InputError } from "../core/errors";
import { nameKey } from "../core/names";
import { equatorAzimuth } from "../core/physics/sun/position";
import { Q, type Degrees } from "../core/units";
import { azimuth, cellAzimuth, cellParam, isBlank, isEmpty, likelyEmpty, optional, tilt } from "./boundary";
import type { Cell, Param, ReadContext } from "./boundary";

// Which way a window or a surface faces. South and flat are both 0, and so is an empty cell on desktop Excel.

export interface Facing {
  readonly azimuth: Degrees;
  readonly kind: "compass" | "level" | "partition";
  /** Set where the cell may say nothing of the direction. */
  readonly blank?: Blank;
}

/** A cell that is certainly empty, or a 0 that may be an empty one. */
type Blank = "empty" | "0";

function blankOf(cell: Cell): Blank | undefined {
  if (!isBlank(cell)) return undefined;
  return isEmpty(cell) ? "empty" : "0";
}

/** Sunsheet's worksheets write their labels so. They check their own cells for gaps, so a 0 from one is meant. */
function isFromWorksheet({ label = "" }: ReadContext): boolean {
  return /^(Σ|AZ)$|\n\(°\)$/.test(label);
}

const LEVEL_WORDS = ["roof", "horizontal", "h", "hor", "flat", "up", "skylight"];
const PARTITION_WORDS = ["partition", "interior", "inside", "adjacent"];

export function isLevelWord(cell: Cell): boolean {
  return LEVEL_WORDS.includes(nameKey(String(cell)));
}

/** A compass direction, or "roof". Only a surface may be a partition. */
export function facing({ partitions = false } = {}): Param<Facing> {
  const others = partitions ? '"roof" or "partition"' : '"roof" or "skylight"';
  const allowed = (): string => `a compass point such as "SW", degrees from south (positive west), ${others}`;
  const param = cellParam(`Which way it faces: ${allowed()}`, allowed, (cell, context): Facing | undefined => {
    const word = nameKey(String(cell));
    if (isLevelWord(cell)) return { azimuth: 0, kind: "level" };
    if (PARTITION_WORDS.includes(word)) return partitions ? { azimuth: 0, kind: "partition" } : undefined;
    const degrees = cellAzimuth(cell, context);
    return degrees === undefined ? undefined : { azimuth: degrees, kind: "compass", blank: blankOf(cell) };
  });
  return { ...param, quantity: Q.angle, zero: "meant", empty: "the equator" };
}

/** A required azimuth in a function that has a site. */
export function azimuthAtSite(description: string): Param<Degrees> {
  return { ...azimuth(description), empty: "the equator" };
}

/** Of a solar system's glazing, which nobody turns to the pole. */
export function glazingAzimuth(description: string): Param<Degrees> {
  const plain = azimuth(description);
  return {
    ...plain,
    zeroShown: "a value, but refused where it faces the pole",
    read(grid, context) {
      const degrees = plain.read(grid, context);
      const { latitude, name } = context;
      if (grid[0][0] !== 0 || latitude === undefined || isFromWorksheet(context)) return degrees;
      if (degrees === equatorAzimuth(latitude)) return degrees;
      const [pole, equator] = latitude < 0 ? ["S", "N"] : ["N", "S"];
      throw likelyEmpty(
        name,
        `Here that faces the pole. Write "${equator}" for the equator, or "${pole}" if you mean it.`,
      );
    },
  };
}

const degreesOfTilt = tilt("0 is flat and 90 upright. Without it, all but a roof is upright");

/** For `tiltOf`, which must know a blank Tilt from one that was left out. */
export const tiltField: Param<Degrees | Blank | undefined> = optional<Degrees | Blank>({
  ...degreesOfTilt,
  empty: "the default, but refused beside a Facing of 0",
  zeroShown: "refused, but for a roof or a skylight",
  read(grid, context) {
    const [[cell]] = grid;
    return cell === 0 && isFromWorksheet(context) ? 0 : (blankOf(cell) ?? degreesOfTilt.read(grid, context));
  },
});

/** "Roof", "Main roof" or "Skylight 2", but not "Roof monitor" or "Wall above roof". */
export function isNamedLevel(name = ""): boolean {
  return /^(\S+ )?(roof|skylight)s?( ?\d+)?$/i.test(name);
}

/** `where` names the row. `looksLevel` says that something else in the row shows it to be a roof or a skylight. */
export function tiltOf(faces: Facing, given: Degrees | Blank | undefined, where: string, looksLevel = false): Degrees {
  if (typeof given === "number" && given > 0) {
    if (faces.kind !== "level") return given;
    throw new InputError(`${where} has a Tilt of ${given}°, so its Facing must be a direction, not "roof".`);
  }
  if (faces.kind === "level") return 0;
  if (faces.kind === "partition" || given === undefined) return 90;
  if (!faces.blank) {
    if (given === "empty") return 90;
    throw new InputError(
      `${where} faces a direction, but its Tilt is blank or 0. Give 90 for a wall, or "roof" as its Facing.`,
    );
  }
  // A host that passes the Facing as empty would have passed an empty Tilt so too.
  const isTypedZero = given === 0 || (given === "0" && faces.blank === "empty");
  if (isTypedZero || looksLevel) return 0;
  throw new InputError(
    `${where} is ambiguous: its Facing and its Tilt are both empty or 0, so it may be upright or flat. ` +
      'Give a Tilt of 90, or "roof" or "skylight" as its Facing.',
  );
}

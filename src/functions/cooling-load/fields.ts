import { InputError } from "../../core/errors";
import { nameKey } from "../../core/names";
import { CURVES, curveThrough, TABULATED_ANGLES, type AngularCurve } from "../../core/physics/glazing/solar-heat-gain";
import { Q, type Degrees, type Fraction } from "../../core/units";
import {
  alsoCalled,
  azimuth,
  cellParam,
  choice,
  describeCell,
  fraction,
  isBlank,
  isSingleCell,
  number,
} from "../boundary";
import {
  optional,
  orBlank,
  refined,
  refusal,
  seriesOf,
  text,
  tilt,
  type Cell,
  type Grid,
  type Param,
} from "../boundary";

// What the tables of surfaces, windows and gains have in common.

export const nameField = alsoCalled(optional(text("A name for the row")), "description", "item");
export const roomField = optional(text("The room that the row belongs to, where the table holds several"));

/** A fraction with a usual value. A blank cannot be told from 0, so a true zero is the word "none". */
export function share(description: string): Param<Fraction | undefined> {
  const plain = fraction(`${description}. Blank or 0 gives the usual value; write "none" for zero`);
  return orBlank({
    ...plain,
    allowed: (units) => `${plain.allowed(units)}, or "none"`,
    read: (grid, context) => (nameKey(String(grid[0][0])) === "none" ? 0 : plain.read(grid, context)),
  });
}

export const radiantField = (usual: string): Param<Fraction | undefined> =>
  alsoCalled(share(`Radiant share of the gain: usually ${usual}`), "radiant", "radiant share", "Fr");

export const returnAirField = alsoCalled(
  optional(fraction("Share of the load that goes straight to the return air"), 0),
  "to return air",
  "return air fraction",
  "plenum",
);

/** Numbers typed in one cell, as a row. Anything else is left as it is. */
export function spreadList(grid: Grid): Grid {
  const [[first, ...rest]] = grid;
  if (grid.length > 1 || typeof first !== "string" || !rest.every(isBlank)) return grid;
  return [first.trim().split(/[\s,;]+/)];
}

export interface Facing {
  readonly azimuth: Degrees;
  readonly kind: "compass" | "level" | "partition";
  /** It was blank or 0, which may mean south or may mean nothing. */
  readonly isBlank: boolean;
}

const WORDS = new Map<string, Facing["kind"]>([
  ...["roof", "horizontal", "h", "hor", "flat", "up", "skylight"].map((word) => [word, "level"] as const),
  ...["partition", "interior", "inside", "adjacent"].map((word) => [word, "partition"] as const),
]);

/** A compass direction, or "roof". Only a surface may be a partition. */
export function facing({ partitions = false } = {}): Param<Facing> {
  const direction = azimuth("");
  const others = partitions ? '"roof" or "partition"' : 'or "roof"';
  const allowed = (): string => `a compass point such as "SW", degrees from south (positive west), ${others}`;
  const param = cellParam(`Which way it faces: ${allowed()}`, allowed, (cell: Cell, context): Facing | undefined => {
    const kind = WORDS.get(nameKey(String(cell)));
    if (kind) return kind === "partition" && !partitions ? undefined : { azimuth: 0, kind, isBlank: false };
    try {
      return { azimuth: direction.read([[cell]], context), kind: "compass", isBlank: isBlank(cell) };
    } catch (error) {
      if (error instanceof InputError) return undefined;
      throw error;
    }
  });
  return { ...param, quantity: Q.angle, blankIsZero: true, aliases: ["azimuth", "orientation", "exposure"] };
}

export const tiltField = alsoCalled(
  optional(tilt("0 is flat and 90 upright. Without it, all but a roof is upright")),
  "slope",
  "Σ",
);

/** `where` names the row. */
export function tiltOf(faces: Facing, given: Degrees | undefined, where: string): Degrees {
  if (faces.kind === "level" && given) {
    throw new InputError(`${where} has a Tilt of ${given}°, so its Facing must be a direction, not "roof".`);
  }
  if (faces.kind === "compass" && given === 0 && !faces.isBlank) {
    throw new InputError(
      `${where} faces a direction, but its Tilt is blank or 0. Give 90 for a wall, or "roof" as its Facing.`,
    );
  }
  if (faces.kind === "partition") return given || 90;
  return given ?? (faces.kind === "level" ? 0 : 90);
}

const CURVE_NAMES = Object.keys(CURVES) as (keyof typeof CURVES)[];
const CURVE_ALLOWED = `${CURVE_NAMES.map((name) => `"${name}"`).join(", ")}, or seven SHGCs: at ${TABULATED_ANGLES.join("°, ")}° and for diffuse light`;

const namedCurve = choice("", CURVE_NAMES, { DSA: "reference", "single clear": "single" });
const ownCurve = refined(seriesOf(fraction("SHGC"), { length: 7 }), (values, { name }) => {
  if (values[0] > 0 && values.every((value) => value <= 1.05 * values[0]))
    return curveThrough(values.slice(0, 6), values[6]);
  throw refusal(name, values.join(", "), "seven SHGCs, of which the first, at 0°, is the largest");
});

export const glazingCurve: Param<AngularCurve> = {
  description: `How SHGC falls with the angle of incidence: ${CURVE_ALLOWED}`,
  choices: CURVE_NAMES,
  allowed: () => CURVE_ALLOWED,
  read(grid, context) {
    const [[first]] = grid;
    if (typeof first !== "string" || /^\s*[\d.]/.test(first)) {
      if (isSingleCell(grid) && typeof first !== "string")
        throw refusal(context.name, describeCell(first), CURVE_ALLOWED);
      return ownCurve.read(spreadList(grid), context);
    }
    try {
      return CURVES[namedCurve.read([[first]], context)];
    } catch {
      throw refusal(context.name, describeCell(first), CURVE_ALLOWED);
    }
  },
};

/** No building's air is outside these. */
export function roomTemperature(description: string): Param<number> {
  return number(description, Q.temperature, { min: -40, max: 50 });
}

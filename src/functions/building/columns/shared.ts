import type { Facing } from "../../../core/building";
import { nameKey } from "../../../core/names";
import { wrapDegrees } from "../../../core/numerics";
import type { Horizon } from "../../../core/physics/shading/horizon";
import { Q, type Degrees } from "../../../core/units";
import { cellAzimuth, cellParam, COMPASS_POINTS, isBearing, type Output } from "../../boundary";
import { WINDOW_LABELS } from "../../element-labels";
import { isLevelWord } from "../../orientation";
import { horizon } from "../../shading/horizon-param";
import { custom, figure, figureIn, words, type Column, type WriteContext } from "./column";

// Columns that several tables have.

type Shared<Value> = Omit<Column<Value>, "key" | "label">;

/** No room is kept outside these, and 20 °F or 68 °C is a slip of units. */
const SET_POINT = { min: 2, max: 40 } as const;

export const roomConditions = (
  blanks: readonly [string, string, string],
  group?: string,
): Record<"heatingSetPoint" | "coolingSetPoint" | "airChanges", Shared<number>> => ({
  heatingSetPoint: figure("The thermostat's setting in winter", Q.temperature, SET_POINT, {
    ifBlank: blanks[0],
    group,
    aliases: ["Tset", "heating temperature"],
  }),
  coolingSetPoint: figure("The thermostat's setting in summer", Q.temperature, SET_POINT, {
    ifBlank: blanks[1],
    group,
    aliases: ["cooling temperature"],
  }),
  airChanges: figure(
    "Outdoor air that leaks in, at natural pressure. A blower door's figure is about 20 times this",
    Q.airChanges,
    { min: 0, max: 20 },
    {
      ifBlank: blanks[2],
      group,
      aliases: ["ACH", "infiltration"],
    },
  ),
});

export const roomName = (ifBlank: string, group?: string): Shared<string> =>
  words("The room that it belongs to", { names: "rooms", ifBlank, group, aliases: ["zone", "space"] });

/** A compass point where there is one, so that south is never a 0 that looks like an empty cell. */
export function direction(azimuth: Degrees, isFromNorth = false): Output {
  const point = COMPASS_POINTS.find((_, index) => wrapDegrees(azimuth - 22.5 * index) === 0);
  return point ?? figureIn(isFromNorth ? azimuth + 180 : azimuth, undefined);
}

const FACINGS = '"equator", "pole", a compass point such as "SW", or degrees from south (positive west)';

/** The reader turns this into a Tilt of 0. */
export const LEVEL = "level" as Facing;

export function facingColumn(ifBlank: string, group?: string): Shared<Facing> {
  const param = cellParam(
    `Which way it faces: ${FACINGS}`,
    () => FACINGS,
    (cell, context): Facing | undefined => {
      const word = nameKey(String(cell));
      if (word === "equator" || word === "pole") return word;
      return isLevelWord(word) ? LEVEL : cellAzimuth(cell, context);
    },
  );
  const write = (facing: Facing, context: WriteContext): Output =>
    typeof facing === "string" ? facing : direction(facing, isBearing({ ...context, name: "" }));
  const suggestions = ["equator", "pole", ...COMPASS_POINTS.filter((point) => point.length < 3)];
  return custom(param, write, { ifBlank, group, suggestions, aliases: WINDOW_LABELS.facing });
}

export function writeSkyline({ azimuths, altitudes }: Horizon): string {
  // The first and last points only close the circle.
  const points = azimuths.map((azimuth, index) => `${direction(azimuth)} ${figureIn(altitudes[index], undefined)}`);
  return points.slice(1, -1).join("; ");
}

export function skylineColumn(ifBlank: string, group: string): Shared<Horizon> {
  const description =
    'Hills, trees and buildings: one angle all round, or directions and angles such as "SE 10; S 15; SW 5"';
  return custom({ ...horizon, description }, writeSkyline, {
    ifBlank,
    group,
    aliases: ["horizon", ...WINDOW_LABELS.horizon],
  });
}

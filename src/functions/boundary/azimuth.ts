import { nameKey } from "../../core/names";
import { wrapDegrees } from "../../core/numerics";
import { equatorAzimuth } from "../../core/physics/sun/position";
import { Q, type Degrees } from "../../core/units";
import { isEmpty, type Cell } from "./cells";
import { splitLabel } from "./labels";
import { cellParam, type Param, type ReadContext } from "./param";
import { cellNumber } from "./scalars";

/** Clockwise from south, 22.5° apart. */
export const COMPASS_POINTS: readonly string[] = "S SSW SW WSW W WNW NW NNW N NNE NE ENE E ESE SE SSE".split(" ");

/** Under this label an angle counts clockwise from north, as on a compass or a map. */
export const BEARING = "Bearing";

export function isBearing({ label = "" }: ReadContext): boolean {
  return nameKey(splitLabel(label).name) === nameKey(BEARING);
}

/** The azimuth that a cell gives, if any. An empty one faces the equator, where the call has a site. */
export function cellAzimuth(cell: Cell, context: ReadContext): Degrees | undefined {
  if (isEmpty(cell)) return context.latitude === undefined ? undefined : equatorAzimuth(context.latitude);
  const initials = nameKey(String(cell)).replace(/north|south|east|west/g, (word) => word[0]);
  const point = COMPASS_POINTS.indexOf(initials.toUpperCase());
  if (point >= 0) return wrapDegrees(point * 22.5);
  const angle = cellNumber(cell, Q.angle, context);
  if (angle === undefined || Math.abs(angle) > 360) return undefined;
  return wrapDegrees(isBearing(context) ? angle - 180 : angle);
}

export function azimuth(description: string): Param<Degrees> {
  const allowed = (): string => 'degrees from south, positive west, from -360 to 360, or a compass point such as "SW"';
  return { ...cellParam(description, allowed, cellAzimuth), quantity: Q.angle, zero: "meant" };
}

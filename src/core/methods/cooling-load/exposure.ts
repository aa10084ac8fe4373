import { cachePerOwner } from "../../cache";
import { irradianceOn, type DailyIrradiance, type DesignDay } from "../../physics/sun/design-day";
import type { Orientation } from "../../physics/sun/position";

/** More than the faces of most buildings. */
const FACINGS_KEPT = 32;

const byDay = cachePerOwner<DesignDay, DailyIrradiance>(FACINGS_KEPT);

/** The day's sun on a face, worked out once for all the walls and windows that share it. */
export function sharedIrradiance(day: DesignDay, { tilt, azimuth }: Orientation): DailyIrradiance {
  return byDay(day)(`${tilt} ${azimuth}`, () => irradianceOn(day, { tilt, azimuth }));
}

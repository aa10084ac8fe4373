import { tableDay } from "../../core/methods/cooling-load/cltd";
import type { DesignDay } from "../../core/physics/sun/design-day";
import { isSingleCell, latitude, type Grid, type Param } from "../boundary";
import { designLocation } from "../climate/design-site-param";

/** A latitude or a station's WMO number: no station's is as small as 90. */
function isLatitude(grid: Grid): boolean {
  return grid.every((row) => row.every((cell) => typeof cell === "number" && Math.abs(cell) < 1000));
}

const degrees = latitude();

/** A site's own design days, or the printed tables' day at a latitude. */
export const latitudeOrSite: Param<{ readonly day: (month: number) => DesignDay }> = {
  ...designLocation,
  description:
    "A latitude, for the printed tables' sky in solar time; or a station, climate table or design day, for its own sky and clock",
  allowed: (units) => `a latitude from -90 to 90, or ${designLocation.allowed(units)}`,
  spills: (grid) => isLatitude(grid) || (designLocation.spills?.(grid) ?? false),
  read(grid, context) {
    // The equator is 0, which a blank cell may also be.
    const isBlankCell = isSingleCell(grid) && (grid[0][0] === null || grid[0][0] === "");
    if (!isLatitude(grid) && !isBlankCell) return designLocation.read(grid, context);
    const given = degrees.read(grid, context);
    return { day: (month) => tableDay(given, month) };
  },
};

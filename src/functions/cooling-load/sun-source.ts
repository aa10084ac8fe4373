import { tableDay } from "../../core/methods/cooling-load/cltd";
import type { DesignSite } from "../../core/climate/design-site";
import { givesSite, latitude, type Grid } from "../boundary";
import { designLocation } from "../climate/design-site-param";

/** A latitude or a station's WMO number: no station's is as small as 90. */
function isLatitude(grid: Grid): boolean {
  return grid.every((row) => row.every((cell) => typeof cell === "number" && Math.abs(cell) < 1000));
}

const degrees = latitude();

/** A site's own design days, or the printed tables' day at a latitude. */
export const latitudeOrSite = givesSite<Pick<DesignSite, "latitude" | "day">>(
  {
    ...designLocation,
    description:
      "A latitude, for the printed tables' sky in solar time; or a station, climate table or design day, for its own sky and clock",
    allowed: (units) => `a latitude from -90 to 90, or ${designLocation.allowed(units)}`,
    zero: "meant",
    spills: (grid) => isLatitude(grid) || (designLocation.spills?.(grid) ?? false),
    read(grid, context) {
      if (!isLatitude(grid)) return designLocation.read(grid, context);
      const given = degrees.read(grid, context);
      return { latitude: given, day: (month) => tableDay(given, month) };
    },
  },
  (site) => site.latitude,
);

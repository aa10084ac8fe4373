import { DAYS_IN_MONTH, MONTHS } from "../../core/calendar";
import { monthlySurfaceSun } from "../../core/climate";
import { equatorAzimuth } from "../../core/physics/sun/position";
import { DAY, Q, type Degrees } from "../../core/units";
import { azimuth, defineFunction, describeShape, isBlank, refusal, returns, tilt, units } from "../boundary";
import type { Param, ReadContext } from "../boundary";
import { location } from "../climate/location";
import { groundReflectance } from "../common-params";

const TWO_COLUMNS = "two columns with no header: each surface's facing, and its tilt";
const facing = azimuth("The way that a surface faces");
const slope = tilt("0 faces up, and 90 is a wall");

/** Unlike a table's, an unfilled row keeps its place, so that the result lines up with the surfaces. */
const surfaces: Param<{ azimuth?: Degrees; tilt: Degrees }[]> = {
  description:
    'A row for each surface: its facing, then its tilt. A facing that is empty or 0 is the equator, so write "S" for south',
  allowed: () => TWO_COLUMNS,
  read(grid, context) {
    if (grid[0].length !== 2) throw refusal(context.name, `a ${describeShape(grid)} range`, TWO_COLUMNS);
    return grid.map(([direction, angle], row) => {
      const named = (label: string): ReadContext => ({
        ...context,
        name: `${label} in ${context.name} row ${row + 1}`,
      });
      return {
        azimuth: isBlank(direction) ? undefined : facing.read([[direction]], named("Facing")),
        tilt: isBlank(angle) ? 0 : slope.read([[angle]], named("Tilt")),
      };
    });
  },
};

export const DAILYMEAN_SUN = defineFunction({
  name: "DAILYMEAN.SUN",
  summary: "The sun on each of several surfaces in each month, as a mean over all 24 hours.",
  notes:
    "It is `CLIMATE.SUN` over the month's hours, for the Irradiance column of `DAILYMEAN.LOAD`. A row with no tilt is level.",
  params: { location, surfaces, units, groundReflectance },
  result: returns.table(
    "A row for each surface, from January to December, with no header",
    MONTHS.map((label) => ({ label, quantity: Q.irradiance })),
    { header: false },
  ),
  source: "Liu and Jordan's isotropic sky",
  examples: [
    {
      args: ["Albuquerque", [["S", 90]], "SI"],
      result: [[192.7, 197]],
      tolerance: 2,
      basis: "pvlib's 143.4 and 132.4 kWh/m² from the hours of the TMY3 file, over 744 and 672 hours",
    },
  ],
  run: (v) =>
    v.surfaces.map((surface) => {
      const plane = { tilt: surface.tilt, azimuth: surface.azimuth ?? equatorAzimuth(v.location.site.latitude) };
      const totals = monthlySurfaceSun(v.location, plane, v.groundReflectance);
      return totals.map((total, month) => total / (DAYS_IN_MONTH[month] * DAY));
    }),
});

import { oncePerOwner } from "../cache";
import { DAYS_BEFORE_MONTH, DAYS_IN_MONTH } from "../calendar";
import { sum, times } from "../numerics";
import { cosIncidence, skyView, type Orientation, type SunPosition } from "../physics/sun/position";
import { hourlySurfaceSun, type SkyModel } from "../physics/sun/sky";
import { positionOf } from "../physics/sun/sky-track";
import { DAY, HOUR, type Degrees, type Fraction, type JoulesPerM2 } from "../units";
import { hoursOfMonth } from "../year";
import { sunYear, type SunYear } from "./sun-year";
import type { Climate } from "./types";

/** The beam of one hour of the day, summed over a third of a month, and its mean direction. */
export interface BeamSample extends SunPosition {
  /** On a surface that faces it. */
  readonly energy: JoulesPerM2;
}

/** A month's sun, in a form that any surface, glass, overhang or horizon can be applied to. */
export interface MonthSky {
  /** About 35 samples, each above the horizon. */
  readonly beam: readonly BeamSample[];
  /** The month's totals on a horizontal surface. */
  readonly diffuse: JoulesPerM2;
  readonly global: JoulesPerM2;
}

const PARTS_OF_MONTH = 3;
/** The beam of a sunrise hour came from above the horizon, wherever the sun was at the middle of that hour. */
const LOWEST_BEAM: Degrees = 0.5;

function beamSamples({ directNormal, track }: SunYear, firstDay: number, endDay: number): BeamSample[] {
  const samples: BeamSample[] = [];
  for (let hour = 0; hour < 24; hour++) {
    const total = { up: 0, south: 0, west: 0 };
    for (let i = 24 * firstDay + hour; i < 24 * endDay; i += 24) {
      total.up += directNormal[i] * track.up[i];
      total.south += directNormal[i] * track.south[i];
      total.west += directNormal[i] * track.west[i];
    }
    const energy = HOUR * Math.hypot(total.up, total.south, total.west);
    if (energy === 0) continue;
    const { altitude, azimuth } = positionOf(total);
    samples.push({ altitude: Math.max(LOWEST_BEAM, altitude), azimuth, energy });
  }
  return samples;
}

/** Twelve months, from January. */
export const monthlySky = oncePerOwner((climate: Climate): readonly MonthSky[] => {
  const year = sunYear(climate);
  return DAYS_IN_MONTH.map((days, month) => {
    const edge = (part: number): number => DAYS_BEFORE_MONTH[month] + Math.round((part * days) / PARTS_OF_MONTH);
    return {
      beam: times(PARTS_OF_MONTH, (part) => beamSamples(year, edge(part), edge(part + 1))).flat(),
      diffuse: climate.months.diffuse[month] * days * DAY,
      global: climate.months.global[month] * days * DAY,
    };
  });
});

/** Each month's total on an unshaded surface. */
export function monthlySurfaceSun(
  climate: Climate,
  surface: Orientation,
  groundReflectance: Fraction,
  model: SkyModel = "isotropic",
): JoulesPerM2[] {
  if (model === "Perez") {
    const year = sunYear(climate);
    const parts: Float64Array[] = Object.values(hourlySurfaceSun(year, year.track, surface, groundReflectance, model));
    return times(12, (month) => HOUR * sum(parts.map((part) => sum(hoursOfMonth(part, month)))));
  }
  const view = skyView(surface.tilt);
  return monthlySky(climate).map(({ beam, diffuse, global }) => {
    const direct = sum(beam.map((sample) => sample.energy * Math.max(0, cosIncidence(sample, surface))));
    return direct + diffuse * view + global * groundReflectance * (1 - view);
  });
}

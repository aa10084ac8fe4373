import { mean, sum } from "../numerics";
import { sunTrack, type SunTrack } from "../physics/sun/sky-track";
import { DAYS_IN_YEAR, HOURS_IN_YEAR, hoursOfMonth, MONTH_OF_DAY } from "../year";
import type { Climate, HourlySun } from "./types";

export interface SunYear extends HourlySun {
  readonly track: SunTrack;
}

/** However its figures were rounded or edited, no day is without diffuse light. */
const LEAST_DIFFUSE_SHARE = 0.05;

function scaleMonths(hourly: Float64Array, monthlyMeans: readonly number[]): void {
  monthlyMeans.forEach((wanted, month) => {
    const hours = hoursOfMonth(hourly, month);
    const found = mean(hours);
    if (found > 0) for (let i = 0; i < hours.length; i++) hours[i] *= wanted / found;
  });
}

/** Each day's sun, spread over its hours in the shape of the month's mean day. */
function spreadOverHours({ months, days, meanDays }: Climate, track: SunTrack): HourlySun {
  const [global, directNormal, diffuse] = [0, 1, 2].map(() => new Float64Array(HOURS_IN_YEAR));
  const [beamSums, diffuseSums] = [meanDays.directNormal.map(sum), meanDays.diffuse.map(sum)];
  for (let day = 0; day < DAYS_IN_YEAR; day++) {
    const month = MONTH_OF_DAY[day];
    const beamScale = beamSums[month] > 0 ? (24 * days.directNormal[day]) / beamSums[month] : 0;
    let levelBeam = 0;
    for (let hour = 0, i = 24 * day; hour < 24; hour++, i++) {
      directNormal[i] = beamScale * meanDays.directNormal[month][hour];
      levelBeam += directNormal[i] * Math.max(0, track.up[i]);
    }
    const dayDiffuse = Math.max(24 * days.global[day] - levelBeam, 24 * days.global[day] * LEAST_DIFFUSE_SHARE);
    const diffuseScale = diffuseSums[month] > 0 ? dayDiffuse / diffuseSums[month] : 0;
    for (let hour = 0; hour < 24; hour++) diffuse[24 * day + hour] = diffuseScale * meanDays.diffuse[month][hour];
  }
  scaleMonths(diffuse, months.diffuse);
  for (let i = 0; i < HOURS_IN_YEAR; i++) global[i] = diffuse[i] + directNormal[i] * Math.max(0, track.up[i]);
  scaleMonths(global, months.global);
  return { global, directNormal, diffuse };
}

/** The climate's own hours of sun, or else smooth ones that have its daily and monthly sums. Not cached: 400 KB. */
export function sunYear(climate: Climate): SunYear {
  const track = sunTrack(climate.site, climate.sunOffset);
  const { global, directNormal, diffuse } = climate.hours ?? spreadOverHours(climate, track);
  return { global, directNormal, diffuse, track };
}

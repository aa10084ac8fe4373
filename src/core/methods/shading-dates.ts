import type { Climate } from "../climate";
import { indexOfMax } from "../numerics";

export const USUAL_SHADING_DAY = 21;

/** Full shade in the site's warmest month, and full sun at its winter solstice. Months count from 1. */
export function usualShadingDates({ site, months }: Climate): Record<`${"shade" | "sun"}${"Month" | "Day"}`, number> {
  return {
    shadeMonth: indexOfMax(months.temperature) + 1,
    shadeDay: USUAL_SHADING_DAY,
    sunMonth: site.latitude < 0 ? 6 : 12,
    sunDay: USUAL_SHADING_DAY,
  };
}

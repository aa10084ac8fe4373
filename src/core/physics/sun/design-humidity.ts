import { humidityRatioFromWetBulb, saturationHumidityRatio, standardPressure } from "../air";
import type { DesignDay } from "./design-day";

/**
 * Outdoor humidity ratios for hours 1 to 24, or undefined for a day with no wet bulb. As in the Handbook, the wet bulb
 * follows the dry bulb's profile over its own range, and never passes the dry bulb.
 */
export function designHumidityRatios({
  temperatures,
  wetBulb,
  wetBulbRange,
  elevation,
}: DesignDay): number[] | undefined {
  if (wetBulb === undefined) return undefined;
  const pressure = standardPressure(elevation ?? 0);
  const peak = Math.max(...temperatures);
  const range = peak - Math.min(...temperatures);
  if (wetBulbRange === undefined || range === 0) {
    const atPeak = humidityRatioFromWetBulb(peak, wetBulb, pressure);
    return temperatures.map((dryBulb) => Math.min(atPeak, saturationHumidityRatio(dryBulb, pressure)));
  }
  return temperatures.map((dryBulb) =>
    humidityRatioFromWetBulb(dryBulb, Math.min(dryBulb, wetBulb - (wetBulbRange * (peak - dryBulb)) / range), pressure),
  );
}

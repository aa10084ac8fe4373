import { clamp, sum } from "../../numerics";
import type { Degrees, Fraction, Kelvin, Metres } from "../../units";
import { COEFFICIENTS, type Edition } from "./editions";
import type { RlfHouse, RlfSite } from "./house";

/** The houses and sites that the factors were fitted to. ASHRAE Handbook, ch. 17, table 1. */
export const RLF_RANGE = {
  latitude: { min: 20, max: 60 },
  elevation: 2000 as Metres,
  /** Glass as a share of the floor area. */
  glassOnOneFace: 0.15 as Fraction,
  allGlass: 0.3 as Fraction,
  /** The paper's runs held the room at 24 °C, and let it swing this far. */
  coolingIndoor: 24,
  swing: 1.67 as Kelvin,
} as const;

export const RLF_WARNINGS = {
  latitude: "The latitude is outside 20° to 60°, so the sun is that of the nearer limit.",
  shadeLines: "The paper's shade lines cover 24° to 52°, so those of the nearer limit are used.",
  elevation: "The method is for sites below 2,000 m (6,560 ft).",
  mildSummer: "The design day's mean is below the indoor temperature. The method is for warm or hot summers.",
  indoor: "The cooling factors were fitted for a room at 24 °C (75 °F).",
  glassOnOneFace:
    "The glass on one face is over 15% of the floor area, so the peak may come in autumn. Use an hourly method.",
  allGlass: "The glass is over 30% of the floor area. Use an hourly method.",
} as const;

/** The nearest latitude that the factors cover, in the same hemisphere. */
export function fittedLatitude(latitude: Degrees): Degrees {
  return (latitude < 0 ? -1 : 1) * clamp(Math.abs(latitude), RLF_RANGE.latitude.min, RLF_RANGE.latitude.max);
}

/** A sentence for each way in which a house or its site lies outside the method's range. */
export function outsideRange(house: RlfHouse, site: RlfSite, edition: Edition): string[] {
  const { windows, floorArea, coolingIndoor } = house;
  const latitude = Math.abs(site.latitude);
  const tabulated = COEFFICIENTS[edition].shadeLineLatitudes;
  const isTabulated = latitude >= Math.min(...tabulated) && latitude <= Math.max(...tabulated);
  const byFace = new Map<unknown, number>();
  for (const { exposure, area } of windows) byFace.set(exposure, (byFace.get(exposure) ?? 0) + area);
  const faults: Record<keyof typeof RLF_WARNINGS, boolean> = {
    latitude: fittedLatitude(latitude) !== latitude,
    shadeLines: edition === "paper" && !isTabulated && windows.some(({ overhang }) => overhang),
    elevation: site.elevation >= RLF_RANGE.elevation,
    mildSummer: site.coolingOutdoor - site.dailyRange / 2 < coolingIndoor,
    indoor: Math.abs(coolingIndoor - RLF_RANGE.coolingIndoor) > RLF_RANGE.swing,
    glassOnOneFace: [...byFace.values()].some((area) => area > RLF_RANGE.glassOnOneFace * floorArea),
    allGlass: sum([...byFace.values()]) > RLF_RANGE.allGlass * floorArea,
  };
  return Object.entries(RLF_WARNINGS).flatMap(([key, warning]) => (faults[key as keyof typeof faults] ? warning : []));
}

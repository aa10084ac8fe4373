import { cachePerOwner, oncePerOwner } from "../../cache";
import { DAYS_IN_MONTH, MONTHS } from "../../calendar";
import { monthlySky, type Climate, type MonthSky } from "../../climate";
import { cosDeg, sum } from "../../numerics";
import { equivalentIncidence, transmittanceCurve } from "../../physics/glazing/clear-panes";
import { hiddenSkyView, shareOfHourClear } from "../../physics/shading/horizon";
import { skyViewUnder, sunlitShare } from "../../physics/shading/overhang";
import { cosIncidence, profileAngle, skyView, type SunPosition } from "../../physics/sun/position";
import { glazedPlanes, type GlazedPlane, type SolarGainOptions } from "../../solar-systems/aperture";
import type { SystemConstruction } from "../../solar-systems/design";
import { equation, within } from "../../trace";
import { DAY, Q, type Degrees, type Fraction, type JoulesPerM2, type WattsPerM2 } from "../../units";

/** The steps from sun on the ground to sun absorbed. Each is 0 where there is no sun to divide by. */
export interface SolarRatios {
  /** An/Ap: net glass area over projected area. */
  readonly glassRatio: number;
  /** INC/HOR: sun on the glass, after shading, over sun on the ground. */
  readonly incident: number;
  /** TRN/INC */
  readonly transmitted: Fraction;
  /** ABS/TRN */
  readonly absorbed: Fraction;
}

function unshadedShare({ overhang, horizon, azimuth }: GlazedPlane, sun: SunPosition, latitude: Degrees): Fraction {
  const underOverhang = overhang ? sunlitShare(overhang, profileAngle(sun, azimuth)) : 1;
  return horizon ? underOverhang * shareOfHourClear(horizon, sun, latitude) : underOverhang;
}

/** For each unit of the plane's own area, under an even sky. What hides the sky is taken as dark. */
function sunThrough(
  plane: GlazedPlane,
  latitude: Degrees,
): (sky: MonthSky) => { incident: number; transmitted: number } {
  const transmittance = transmittanceCurve(plane.glazing);
  const openSky = plane.overhang ? skyViewUnder(plane.overhang) : skyView(plane.tilt);
  const seenSky = Math.max(0, openSky - (plane.horizon ? hiddenSkyView(plane.horizon, plane) : 0));
  const angles = equivalentIncidence(plane.tilt);
  return ({ beam, diffuse, global }) => {
    const [fromSky, fromGround] = [diffuse * seenSky, global * plane.groundReflectance * (1 - skyView(plane.tilt))];
    let incident = fromSky + fromGround;
    let transmitted = fromSky * transmittance(cosDeg(angles.sky)) + fromGround * transmittance(cosDeg(angles.ground));
    for (const sample of beam) {
      const cosine = cosIncidence(sample, plane);
      if (cosine <= 0) continue;
      const arriving = sample.energy * cosine * unshadedShare(plane, sample, latitude);
      incident += arriving;
      transmitted += arriving * transmittance(cosine);
    }
    return { incident, transmitted };
  };
}

const ratio = (part: number, whole: number): number => (whole > 0 ? part / whole : 0);

/** One set of ratios for each of `skies`. */
export function ratiosUnder(
  skies: readonly MonthSky[],
  construction: SystemConstruction,
  latitude: Degrees,
  options: SolarGainOptions,
): SolarRatios[] {
  const planes = glazedPlanes(construction, latitude, options);
  const through = planes.map((plane) => sunThrough(plane, latitude));
  const glassRatio = sum(planes.map(({ area }) => area));
  return skies.map((sky) => {
    let [incident, transmitted, absorbed] = [0, 0, 0];
    planes.forEach(({ area, absorbedShare }, index) => {
      const sun = through[index](sky);
      incident += area * sun.incident;
      transmitted += area * sun.transmitted;
      absorbed += area * sun.transmitted * absorbedShare;
    });
    return {
      glassRatio,
      incident: ratio(incident, glassRatio * sky.global),
      transmitted: ratio(transmitted, incident),
      absorbed: ratio(absorbed, transmitted),
    };
  });
}

/** Twelve months, from January. */
export function solarRatios(
  construction: SystemConstruction,
  climate: Climate,
  options: SolarGainOptions = {},
): SolarRatios[] {
  return ratiosUnder(monthlySky(climate), construction, climate.site.latitude, options);
}

const gainByRatios = equation(
  {
    symbol: "S",
    formula: "M · (An/Ap) · HS · (INC/HOR) · (TRN/INC) · (ABS/TRN)",
    quantity: Q.irradiation,
    inputs: {
      M: Q.count,
      "An/Ap": Q.ratio,
      HS: Q.dailyIrradiation,
      "INC/HOR": Q.ratio,
      "TRN/INC": Q.ratio,
      "ABS/TRN": Q.ratio,
    },
    source: "PSHA, monthly SLR method, step 5",
  },
  (days: number, glassRatio: number, hs: WattsPerM2, incident: number, transmitted: Fraction, absorbed: Fraction) =>
    days * DAY * glassRatio * hs * incident * transmitted * absorbed,
);

/** The sun absorbed in `days`, for each unit of projected area. `hs` is the mean irradiance on the ground. */
export function absorbedSun(days: number, hs: WattsPerM2, ratios: SolarRatios): JoulesPerM2 {
  return gainByRatios(days, ratios.glassRatio, hs, ratios.incident, ratios.transmitted, ratios.absorbed);
}

function monthlyGain(construction: SystemConstruction, climate: Climate, options?: SolarGainOptions): JoulesPerM2[] {
  return solarRatios(construction, climate, options).map((ratios, month) =>
    within(MONTHS[month], () => absorbedSun(DAYS_IN_MONTH[month], climate.months.global[month], ratios)),
  );
}

/** Designs that differ only in storage or night insulation absorb the same sun. */
const opticsKey = oncePerOwner(({ family, glazing, absorptance, massRatio, sunspace, tilt }: SystemConstruction) =>
  JSON.stringify([family, glazing, absorptance, massRatio, sunspace, tilt]),
);

const gainsAt = cachePerOwner<Climate, readonly JoulesPerM2[]>(64);

/** S: the sun absorbed in each month from January, for each unit of projected area. */
export function solarGain(
  construction: SystemConstruction,
  climate: Climate,
  options?: SolarGainOptions,
): readonly JoulesPerM2[] {
  if (options) return monthlyGain(construction, climate, options);
  return gainsAt(climate)(opticsKey(construction), () => monthlyGain(construction, climate));
}

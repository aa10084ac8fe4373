import { acosDeg } from "../../numerics";
import { beamIac, beamShgc } from "../../physics/glazing/solar-heat-gain";
import { clearsHorizon } from "../../physics/shading/horizon";
import { sunlitGlass } from "../../physics/shading/sunlit-glass";
import type { DesignDay } from "../../physics/sun/design-day";
import { profileAngle } from "../../physics/sun/position";
import { equation } from "../../trace";
import { Q, type Celsius, type Fraction, type SquareMetres, type Watts } from "../../units";
import { sharedIrradiance } from "./exposure";
import type { HeatGain, Window } from "./room";
import { steadyConduction } from "./surface-gains";

const source = "ASHRAE 2009, ch. 18, fenestration heat gain";

type Series = readonly number[];

const beamGain = equation(
  {
    symbol: "qb",
    formula: "A · sunlit · Et,b · SHGC(θ) · IAC(Ω)",
    quantity: Q.power,
    inputs: { A: Q.area, sunlit: Q.fraction, "Et,b": Q.irradiance, "SHGC(θ)": Q.fraction, "IAC(Ω)": Q.fraction },
    source,
  },
  (area: SquareMetres, sunlit: Series, beam: Series, shgc: Series, iac: Series): Watts[] =>
    beam.map((irradiance, hour) => area * sunlit[hour] * irradiance * shgc[hour] * iac[hour]),
);

const diffuseGain = equation(
  {
    symbol: "qd",
    formula: "A · (Et,d + Et,r) · SHGCd · IACd",
    quantity: Q.power,
    inputs: { A: Q.area, "Et,d": Q.irradiance, "Et,r": Q.irradiance, SHGCd: Q.fraction, IACd: Q.fraction },
    source,
  },
  (area: SquareMetres, sky: Series, ground: Series, shgc: Fraction, iac: Fraction): Watts[] =>
    sky.map((irradiance, hour) => area * (irradiance + ground[hour]) * shgc * iac),
);

const conductionGain = equation(
  {
    symbol: "qc",
    formula: "U · A · (to − ti)",
    quantity: Q.power,
    inputs: { U: Q.uValue, A: Q.area, to: Q.temperature, ti: Q.temperature },
    source,
  },
  steadyConduction,
);

/** Hours 1 to 24. */
interface WindowGains {
  readonly sunlit: readonly Fraction[];
  readonly beam: readonly Watts[];
  readonly diffuse: readonly Watts[];
  readonly conduction: readonly Watts[];
}

/** As in the Handbook, shading takes away beam only: shaded glass keeps all its diffuse gain. */
export function windowGains(window: Window, day: DesignDay, roomTemp: Celsius): WindowGains {
  const { area, glazing, blinds, shading, horizon, azimuth } = window;
  const on = sharedIrradiance(day, window);
  const sunlit = day.hours.map(({ sun }, hour) => {
    if (on.beam[hour] === 0 || (horizon && !clearsHorizon(horizon, sun))) return 0;
    return shading ? sunlitGlass(shading, sun, azimuth) : 1;
  });
  const iac = day.hours.map(({ sun }, hour) => {
    if (!blinds || sunlit[hour] === 0) return blinds?.level ?? 1;
    // Sloped glass has no profile angle, and its blinds meet the beam at the angle of incidence.
    return beamIac(blinds, window.tilt === 90 ? profileAngle(sun, azimuth) : acosDeg(on.cosIncidence[hour]));
  });
  const shgc = on.cosIncidence.map((cosine) => beamShgc(glazing, cosine));
  return {
    sunlit,
    beam: beamGain(area, sunlit, on.beam, shgc, iac),
    diffuse: diffuseGain(area, on.sky, on.ground, glazing.shgc * glazing.curve.diffuse, blinds?.diffuse ?? 1),
    conduction: conductionGain(window.uValue, area, day.temperatures, roomTemp),
  };
}

/** A bare window's beam falls on the floor. Blinds catch it, and it then spreads like the rest of the gain. */
export function windowStreams({ name, blinds, radiantFraction }: Window, gains: WindowGains): HeatGain[] {
  const spread = { name, radiantFraction, kind: "nonsolar", toReturnAir: 0 } as const;
  return [
    { ...spread, component: "windowSolar", hourly: gains.beam, ...(!blinds && { radiantFraction: 1, kind: "solar" }) },
    { ...spread, component: "windowSolar", hourly: gains.diffuse },
    { ...spread, component: "windowConduction", hourly: gains.conduction },
  ];
}

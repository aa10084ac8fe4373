import { InputError } from "../../errors";
import { cosDeg, sinDeg, tanDeg } from "../../numerics";
import { equation, untraced } from "../../trace";
import { Q, type Degrees, type Fraction, type Hours, type Metres } from "../../units";
import { declination, hourAngle, profileAngle, sunPosition, type SunPosition } from "../sun/position";
import { clearsHorizon, type Horizon } from "./horizon";
import { sunlitShare, type Overhang } from "./overhang";

// Only ratios of lengths matter here, so any one unit of length will do.

const SOURCE = "Geometry of the section through the window";

/** Horizontal slats across the whole window. */
export interface Louvres {
  readonly depth: Metres;
  readonly spacing: Metres;
  /** Below the horizontal, toward the outside. */
  readonly tilt: Degrees;
}

export interface ShadedWindow extends Overhang {
  /** From the floor to the bottom of the glass. */
  readonly sill: Metres;
  readonly louvres?: Louvres;
}

/** Where a wall stands and what it looks out on. */
export interface Outlook {
  readonly latitude: Degrees;
  readonly azimuth: Degrees;
  readonly horizon?: Horizon;
}

const overhangDepth = equation(
  {
    symbol: "D",
    formula: "H / (tan Ωshade − tan Ωsun)",
    quantity: Q.ratio,
    inputs: { H: Q.ratio, Ωshade: Q.angle, Ωsun: Q.angle },
    source: SOURCE,
  },
  (height: Metres, shade: Degrees, sun: Degrees): Metres => height / (tanDeg(shade) - tanDeg(sun)),
);

const overhangGap = equation(
  { symbol: "G", formula: "D × tan Ωsun", quantity: Q.ratio, inputs: { D: Q.ratio, Ωsun: Q.angle }, source: SOURCE },
  (depth: Metres, sun: Degrees): Metres => depth * tanDeg(sun),
);

/** The overhang whose shadow just covers the glass at one profile angle, and just leaves it at a lower one. */
export function designOverhang(windowHeight: Metres, shadeAltitude: Degrees, sunAltitude: Degrees): Overhang {
  if (shadeAltitude <= sunAltitude) {
    throw new InputError(
      (show) =>
        `shadeAltitude is ${show(shadeAltitude)}°. It must be above sunAltitude, ${show(sunAltitude)}°: an overhang shades the higher sun.`,
    );
  }
  const depth = overhangDepth(windowHeight, shadeAltitude, sunAltitude);
  return { windowHeight, depth, gap: overhangGap(depth, sunAltitude) };
}

export const louvreSunlitShare = equation(
  {
    symbol: "Fl",
    formula: "max(0, 1 − P × (sin a + cos a × tan Ω) / E)",
    quantity: Q.fraction,
    inputs: { P: Q.ratio, E: Q.ratio, a: Q.angle, Ω: Q.angle },
    source: "BBS Slama, Climawin guide to the radiant time series method",
  },
  (depth: Metres, spacing: Metres, tilt: Degrees, profile: Degrees): Fraction =>
    Math.max(0, 1 - (depth * (sinDeg(tilt) + cosDeg(tilt) * tanDeg(profile))) / spacing),
);

/** `day` is 1 on 1 January. */
export function sunOn(latitude: Degrees, day: number, solarHour: Hours): SunPosition {
  return sunPosition(latitude, declination(day), hourAngle(solarHour));
}

// On the equinox the sun rises at a whole hour, a rounding error to either side of the horizon or the wall's plane.
const GRAZING: Degrees = 1e-9;

/** The profile angle, or undefined while the sun is down, behind the wall or behind the skyline. */
export function profileInView({ azimuth, horizon }: Outlook, sun: SunPosition): Degrees | undefined {
  const profile = profileAngle(sun, azimuth);
  const isInView = sun.altitude > GRAZING && profile < 90 - GRAZING && (!horizon || clearsHorizon(horizon, sun));
  return isInView ? profile : undefined;
}

export const shareBelowOverhang = equation(
  {
    symbol: "F",
    formula: "min(1, max(0, (H + G − D × tan Ω) / H))",
    quantity: Q.fraction,
    inputs: { H: Q.ratio, D: Q.ratio, G: Q.ratio, Ω: Q.angle },
    source: SOURCE,
  },
  (windowHeight: Metres, depth: Metres, gap: Metres, profile: Degrees): Fraction =>
    sunlitShare({ windowHeight, depth, gap }, profile),
);

const reachOf = equation(
  {
    symbol: "X",
    formula: "(S + F × H) / tan Ω",
    quantity: Q.ratio,
    inputs: { S: Q.ratio, F: Q.fraction, H: Q.ratio, Ω: Q.angle },
    source: SOURCE,
  },
  (sill: Metres, share: Fraction, height: Metres, profile: Degrees): Metres =>
    (sill + share * height) / tanDeg(profile),
);

export interface SunPatch {
  /** Of the glass. */
  readonly share: Fraction;
  /** The far edge of the patch on the floor, square to the wall. */
  readonly reach: Metres;
}

const NO_SUN: SunPatch = { share: 0, reach: 0 };

export function sunPatch(window: ShadedWindow, profile: Degrees | undefined): SunPatch {
  if (profile === undefined) return NO_SUN;
  const { windowHeight, depth, gap, sill, louvres } = window;
  const belowOverhang = shareBelowOverhang(windowHeight, depth, gap, profile);
  const share =
    belowOverhang * (louvres ? louvreSunlitShare(louvres.depth, louvres.spacing, louvres.tilt, profile) : 1);
  return share > 0 ? { share, reach: reachOf(sill, belowOverhang, windowHeight, profile) } : NO_SUN;
}

export interface SunSpell {
  readonly first: Hours;
  readonly last: Hours;
  /** Less than `last` − `first` where the sun leaves the glass in between. */
  readonly hours: Hours;
}

const MINUTES_IN_HOUR = 60;

/** When any of the glass is in sun on a day, in solar time and to the minute. Undefined if it never is. */
export function sunSpell(window: ShadedWindow, outlook: Outlook, day: number): SunSpell | undefined {
  const lit: number[] = [];
  untraced(() => {
    for (let minute = 0; minute < 24 * MINUTES_IN_HOUR; minute++) {
      const sun = sunOn(outlook.latitude, day, (minute + 0.5) / MINUTES_IN_HOUR);
      if (sunPatch(window, profileInView(outlook, sun)).share > 0) lit.push(minute);
    }
  });
  if (lit.length === 0) return undefined;
  const [first, last, hours] = [lit[0], lit[lit.length - 1] + 1, lit.length].map((count) => count / MINUTES_IN_HOUR);
  return { first, last, hours };
}

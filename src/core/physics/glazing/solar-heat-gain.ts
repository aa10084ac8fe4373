import { acosDeg, clamp, cosDeg, interpolate, sum } from "../../numerics";
import { equation } from "../../trace";
import { Q, type Degrees, type Fraction, type WattsPerM2 } from "../../units";

/** How a glazing's SHGC falls away from its value at normal incidence, as shares of that value. */
export interface AngularCurve {
  /** For a sun in front of the glass. */
  readonly beam: (cosIncidence: number) => number;
  readonly diffuse: number;
}

export interface Glazing {
  /** At normal incidence. */
  readonly shgc: Fraction;
  readonly curve: AngularCurve;
}

/** The angles at which the Handbook tabulates SHGC. */
export const TABULATED_ANGLES: readonly Degrees[] = [0, 40, 50, 60, 70, 80];

/** Straight between the SHGCs at `angles`, and down to nothing at 90°. */
export function curveThrough(shgcs: readonly Fraction[], diffuse: Fraction, angles = TABULATED_ANGLES): AngularCurve {
  const [knots, shares] = [
    [...angles, 90],
    [...shgcs.map((shgc) => shgc / shgcs[0]), 0],
  ];
  return { beam: (cosine) => interpolate(knots, shares, acosDeg(cosine)), diffuse: diffuse / shgcs[0] };
}

const MANUAL = "ASHRAE Cooling and Heating Load Calculation Manual (1992), eq. 2.24 to 2.32";

/** Polynomials in cos θ for the reference glass, 1/8 in. double-strength sheet. */
export const TRANSMITTANCE = [-0.00885, 2.71235, -0.62062, -7.07329, 9.75995, -3.89922];
export const ABSORPTANCE = [0.01154, 0.77674, -3.94657, 8.57881, -8.38135, 3.01188];

/** hi / (hi + ho) with a summer wind, 1.46 / (1.46 + 4.0). */
export const USUAL_INWARD_FRACTION: Fraction = 0.267;

// The transmittance polynomial dips just under zero in the last fifth of a degree.
const beamShare = (terms: readonly number[], cosine: number): number =>
  cosine > 0
    ? Math.max(
        0,
        terms.reduceRight((total, term) => total * cosine + term),
      )
    : 0;
export const diffuseShare = (terms: readonly number[]): number =>
  2 * sum(terms.map((term, power) => term / (power + 2)));

function referenceFactor(
  symbol: string,
  letter: string,
  terms: readonly number[],
): (beam: WattsPerM2, diffuse: WattsPerM2, cosIncidence: number) => WattsPerM2 {
  const ofDiffuse = diffuseShare(terms);
  return equation(
    {
      symbol,
      formula: `ID · Σ ${letter}(j) · cos^j θ + 2 · Id · Σ ${letter}(j) / (j + 2)`,
      quantity: Q.irradiance,
      inputs: { ID: Q.irradiance, Id: Q.irradiance, "cos θ": Q.ratio },
      source: MANUAL,
    },
    (beam: WattsPerM2, diffuse: WattsPerM2, cosine: number) => beam * beamShare(terms, cosine) + diffuse * ofDiffuse,
  );
}

const transmittedFactor = referenceFactor("TSHGF", "t", TRANSMITTANCE);
const absorbedFactor = referenceFactor("ASHGF", "a", ABSORPTANCE);

const totalFactor = equation(
  {
    symbol: "SHGF",
    formula: "TSHGF + Ni · ASHGF",
    quantity: Q.irradiance,
    inputs: { TSHGF: Q.irradiance, ASHGF: Q.irradiance, Ni: Q.fraction },
    source: MANUAL,
  },
  (transmitted: WattsPerM2, absorbed: WattsPerM2, inward: Fraction): WattsPerM2 => transmitted + inward * absorbed,
);

export const SHGF_PARTS = ["total", "transmitted", "absorbed"] as const;
type ShgfPart = (typeof SHGF_PARTS)[number];

/** Sun through the reference glass. `beam` and `diffuse` are on the glass. "absorbed" is before the inward fraction. */
export function solarHeatGainFactor(
  beam: WattsPerM2,
  diffuse: WattsPerM2,
  cosIncidence: number,
  part: ShgfPart = "total",
  inward: Fraction = USUAL_INWARD_FRACTION,
): WattsPerM2 {
  if (part === "transmitted") return transmittedFactor(beam, diffuse, cosIncidence);
  if (part === "absorbed") return absorbedFactor(beam, diffuse, cosIncidence);
  return totalFactor(
    transmittedFactor(beam, diffuse, cosIncidence),
    absorbedFactor(beam, diffuse, cosIncidence),
    inward,
  );
}

const REFERENCE_GAIN = TRANSMITTANCE.map((term, power) => term + USUAL_INWARD_FRACTION * ABSORPTANCE[power]);
/** The SHGC of glass whose shading coefficient is 1. */
export const REFERENCE_SHGC: Fraction = sum(REFERENCE_GAIN);

export const CURVES = {
  /** ASHRAE 2009, ch. 18, table 13: clear single glass. */
  single: curveThrough(
    [0.859, 0.859, 0.857, 0.854, 0.845, 0.825, 0.779, 0.667, 0.418],
    0.781,
    [0, 10, 20, 30, 40, 50, 60, 70, 80],
  ),
  /** Bronze and clear double glass, type 5d: the values at these angles that give the hourly SHGCs of table 29. */
  double: curveThrough([0.49, 0.46, 0.44, 0.39, 0.31, 0.17], 0.41),
  reference: {
    beam: (cosine) => beamShare(REFERENCE_GAIN, cosine) / REFERENCE_SHGC,
    diffuse: diffuseShare(REFERENCE_GAIN) / REFERENCE_SHGC,
  },
  constant: { beam: () => 1, diffuse: 1 },
} as const satisfies Record<string, AngularCurve>;

export function beamShgc({ shgc, curve }: Glazing, cosIncidence: number): Fraction {
  return cosIncidence > 0 ? shgc * curve.beam(cosIncidence) : 0;
}

export const shgcAt = equation(
  {
    symbol: "SHGC(θ)",
    formula: "SHGC × the glazing's share at θ",
    quantity: Q.fraction,
    inputs: { SHGC: Q.fraction, θ: Q.angle },
    source: "ASHRAE 2009, ch. 18, tables 13 and 29",
  },
  (shgc: Fraction, incidence: Degrees, curve: AngularCurve): Fraction =>
    incidence < 90 ? beamShgc({ shgc, curve }, cosDeg(incidence)) : 0,
);

/** Indoor attenuation coefficients: the share of the sun's heat that blinds or drapes let in. */
export interface Blinds {
  /** For the beam at profile angles of 0° and 60°. */
  readonly level: Fraction;
  readonly steep: Fraction;
  readonly diffuse: Fraction;
}

export function beamIac({ level, steep }: Pick<Blinds, "level" | "steep">, profile: Degrees): Fraction {
  return level + (steep - level) * clamp(profile / 60, 0, 1);
}

import { sum, times } from "../../numerics";
import { INCH, STEFAN_BOLTZMANN, ZERO_CELSIUS } from "../../units";
import type { Degrees, Fraction, M2KPerWatt, WattsPerM2K } from "../../units";
import { INSIDE_FILM, OUTSIDE_FILM } from "../conduction/films";

/** Clear 1/8 in panes, 1/2 in apart, unless the product's own ratings are given. */
export interface Glazing {
  readonly panes: number;
  /** Air to air, without night insulation. */
  readonly uValue?: WattsPerM2K;
  /** Solar heat gain coefficient at normal incidence. */
  readonly shgc?: Fraction;
}

/** The glass of the reference designs: PSHA, as quoted in Overbey's thesis, tables 2.1 to 2.4. */
export const REFERENCE_GLASS = {
  refractiveIndex: 1.526,
  /** Per metre. */
  extinction: 0.5 / INCH,
  thickness: 0.125 * INCH,
  gap: 0.5 * INCH,
  emittance: 0.9,
} as const;

/** Diffuse light passes glass much as a beam at 60° does. */
export const COS_DIFFUSE = 0.5;

/** What reflection alone lets through, by Fresnel's equations, and what absorption alone does, by Bouguer's law. */
export function clearPanes(
  panes: number,
  cosIncidence: number,
  opticalThickness = REFERENCE_GLASS.extinction * REFERENCE_GLASS.thickness,
): { unreflected: Fraction; unabsorbed: Fraction } {
  const n = REFERENCE_GLASS.refractiveIndex;
  const cosRefracted = Math.sqrt(1 - (1 - cosIncidence ** 2) / n ** 2);
  const perpendicular = ((cosIncidence - n * cosRefracted) / (cosIncidence + n * cosRefracted)) ** 2;
  const parallel = ((n * cosIncidence - cosRefracted) / (n * cosIncidence + cosRefracted)) ** 2;
  const passed = (reflected: Fraction): Fraction => (1 - reflected) / (1 + (2 * panes - 1) * reflected);
  return {
    unreflected: (passed(perpendicular) + passed(parallel)) / 2,
    unabsorbed: Math.exp((-opticalThickness * panes) / cosRefracted),
  };
}

function clearTransmittance(panes: number, cosIncidence: number): Fraction {
  if (cosIncidence <= 0) return 0;
  const { unreflected, unabsorbed } = clearPanes(panes, cosIncidence);
  return unreflected * unabsorbed;
}

const PANE_RESISTANCE: M2KPerWatt = REFERENCE_GLASS.thickness / 1.0;
const AIR_CONDUCTIVITY = 0.0243;
/** Conduction and radiation at 0 °C. The gap is too narrow for much convection. */
const GAP_RESISTANCE: M2KPerWatt =
  1 /
  (AIR_CONDUCTIVITY / REFERENCE_GLASS.gap +
    (4 * STEFAN_BOLTZMANN * ZERO_CELSIUS ** 3) / (2 / REFERENCE_GLASS.emittance - 1));

/** Air to air, without night insulation. */
export function glazingU({ panes, uValue }: Glazing): WattsPerM2K {
  return uValue ?? 1 / (OUTSIDE_FILM + panes * PANE_RESISTANCE + (panes - 1) * GAP_RESISTANCE + INSIDE_FILM);
}

/** What clear panes transmit at normal incidence, and the part of what they absorb that flows inward. */
export function clearShgc(panes: number): Fraction {
  const u = glazingU({ panes });
  const perPane = clearPanes(1, 1).unabsorbed;
  const inward = times(panes, (pane) => {
    const toOutdoors = OUTSIDE_FILM + (pane + 0.5) * PANE_RESISTANCE + pane * GAP_RESISTANCE;
    return perPane ** pane * (1 - perPane) * toOutdoors * u;
  });
  return clearTransmittance(panes, 1) + sum(inward);
}

/** Solar transmittance by the cosine of incidence. A rated product follows the curve of clear panes, scaled by SHGC. */
export function transmittanceCurve({ panes, shgc }: Glazing): (cosIncidence: number) => Fraction {
  const scale = shgc === undefined ? 1 : shgc / clearShgc(panes);
  return (cosIncidence) => scale * clearTransmittance(panes, cosIncidence);
}

export function diffuseTransmittance(glazing: Glazing): Fraction {
  return transmittanceCurve(glazing)(COS_DIFFUSE);
}

/** Of diffuse light from inside. */
export function diffuseReflectance({ panes }: Glazing): Fraction {
  const { unreflected, unabsorbed } = clearPanes(panes, COS_DIFFUSE);
  return unabsorbed * (1 - unreflected);
}

/** The angles at which a beam passes glass as the sky's and the ground's light do. Brandemuehl and Beckman's fits. */
export function equivalentIncidence(tilt: Degrees): { sky: Degrees; ground: Degrees } {
  return { sky: 59.7 - 0.1388 * tilt + 0.001497 * tilt ** 2, ground: 90 - 0.5788 * tilt + 0.002693 * tilt ** 2 };
}

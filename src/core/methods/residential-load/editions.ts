import type { Degrees, Fraction, Kelvin, WattsPerM2 } from "../../units";

/** The 2005 paper that derived the method, and the Handbook chapter that refitted it. Their figures never mix. */
export const EDITIONS = ["handbook", "paper"] as const;
export type Edition = (typeof EDITIONS)[number];

export const OPAQUE_SURFACES = [
  ...["attic ceiling", "roof", "wall", "shaded wall"],
  ...["floor over air", "floor over crawlspace"],
] as const;
export type OpaqueSurface = (typeof OPAQUE_SURFACES)[number];

export const DWELLINGS = ["detached", "multifamily"] as const;
export type Dwelling = (typeof DWELLINGS)[number];

/** OFb is `perAbsorptance` × the roof's absorptance + `base`. */
type OpaqueRow = readonly [OFt: number, perAbsorptance: Kelvin, base: Kelvin, OFr: number];
type PeakSun = readonly [total: WattsPerM2, diffuse: WattsPerM2];

interface Coefficients {
  readonly opaque: Partial<Record<OpaqueSurface, OpaqueRow>>;
  readonly slabConstant: WattsPerM2;
  readonly glassRangeFactor: number;
  readonly insectScreen: Fraction;
  /** FFs for N, NE, E and on round to NW, then for horizontal glass. */
  readonly solarFactors: Partial<Record<Dwelling, readonly number[]>>;
  readonly shadeLineLatitudes: readonly Degrees[];
  /** For N, NE and NW, E and W, SE and SW, and S. */
  readonly shadeLines: readonly (readonly number[])[];
  readonly horizontalSun: (latitude: Degrees) => PeakSun;
  /** `psi` runs from 0 facing the pole to 1 facing the equator: the reverse of the printed definition, as the tables need. */
  readonly verticalSun: (latitude: Degrees, psi: number) => PeakSun;
}

/** Barnaby and Spitler 2005, tables 1, 2, 4 and 5 and algorithm 1. */
const PAPER: Coefficients = {
  opaque: {
    "attic ceiling": [0.62, 14.1, -4.3, -0.23],
    roof: [1, 39, -6.8, -0.42],
    wall: [1, 0, 7.9, -0.34],
    "floor over air": [1, 0, 0, -0.1],
    "floor over crawlspace": [0.32, 0, 0, -0.46],
  },
  slabConstant: 1.6,
  glassRangeFactor: 0.49,
  insectScreen: 0.6,
  solarFactors: { detached: [0.17, 0.09, 0.17, 0.25, 0.45, 0.54, 0.48, 0.34, 0.66] },
  shadeLineLatitudes: [24, 32, 36, 40, 44, 48, 52],
  shadeLines: [
    // The paper gives an overhang no credit on these faces.
    [0, 0, 0, 0, 0, 0, 0],
    [0, 0, 0, 0, 0, 0, 0],
    [0.8, 0.8, 0.8, 0.8, 0.8, 0.8, 0.8],
    [1.8, 1.6, 1.4, 1.3, 1.1, 1.0, 0.9],
    [9.2, 5.0, 3.4, 2.6, 2.1, 1.8, 1.5],
  ],
  horizontalSun: (L) => [970 + 6.2 * L - 0.16 * L ** 2, 124],
  verticalSun: (L, psi) => {
    const byExposure = 462.2 + 1625 * psi - 6183 * psi ** 3 + 3869 * psi ** 4;
    const byLatitude = (32.38 * psi - 12.56) * L + (0.3237 * psi - 0.8959 + 1.04 / (psi + 1)) * L ** 2;
    return [byExposure + byLatitude, 392.1 - 138.6 * psi + 2.107 * psi * L - (121 * L ** 0.25) / (psi + 1)];
  },
};

/** ASHRAE Handbook, ch. 17, tables 7, 9 and 11 to 13. */
const HANDBOOK: Coefficients = {
  opaque: {
    "attic ceiling": [0.62, 14.3, -4.5, -0.19],
    roof: [1, 38.3, -7, -0.36],
    wall: [1, 0, 8.2, -0.36],
    "shaded wall": [1, 0, 0, -0.36],
    "floor over air": [1, 0, 0, -0.06],
    "floor over crawlspace": [0.33, 0, 0, -0.28],
  },
  slabConstant: 1.9,
  glassRangeFactor: 0.46,
  insectScreen: 0.64,
  solarFactors: {
    detached: [0.44, 0.21, 0.31, 0.37, 0.47, 0.58, 0.56, 0.46, 0.58],
    multifamily: [0.27, 0.43, 0.56, 0.54, 0.53, 0.61, 0.65, 0.57, 0.73],
  },
  shadeLineLatitudes: [20, 25, 30, 35, 40, 45, 50, 55, 60],
  shadeLines: [
    [2.8, 2.1, 1.4, 1.5, 1.7, 1.0, 0.8, 0.9, 0.8],
    [1.4, 1.5, 1.6, 1.2, 1.3, 1.3, 0.9, 0.9, 0.8],
    [1.2, 1.2, 1.1, 1.1, 1.1, 1.0, 1.0, 0.9, 0.8],
    [2.1, 1.8, 2.0, 1.7, 1.5, 1.6, 1.4, 1.2, 1.1],
    [20, 14, 6.9, 4.7, 3.3, 2.7, 2.1, 1.7, 1.4],
  ],
  horizontalSun: (L) => [816.2 + 10.2 * L - 0.1806 * L ** 2, 170],
  verticalSun: (L, psi) => {
    const byExposure = 423.5 + 1240 * psi - 5143 * psi ** 3 + 3191 * psi ** 4;
    const byLatitude = (35.25 * psi - 12.89) * L + (0.1427 * psi - 0.6172 + 0.7802 / (psi + 1)) * L ** 2;
    return [byExposure + byLatitude, 356.3 - 37.73 * psi ** 2 + 0.3022 * psi * L - (115.9 * L ** 0.25) / (psi + 1)];
  },
};

export const COEFFICIENTS: Readonly<Record<Edition, Coefficients>> = { handbook: HANDBOOK, paper: PAPER };

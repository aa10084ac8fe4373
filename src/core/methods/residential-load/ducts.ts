import { interpolate } from "../../numerics";
import type { Fraction, M2KPerWatt } from "../../units";
import type { Edition } from "./editions";
import { type DUCT_LOCATIONS } from "../../building/written";

export const DUCT_DUTIES = ["cooling", "furnace", "heat pump"] as const;
export type DuctDuty = (typeof DUCT_DUTIES)[number];

export interface Ducts {
  readonly location: (typeof DUCT_LOCATIONS)[number];
  /** Leaking 5% of the flow, against 11%. */
  readonly isSealed: boolean;
  readonly insulation: M2KPerWatt;
  readonly storeys: number;
}

/** Unsealed at each of `INSULATIONS`, then sealed at each. */
type DuctTable = Record<Exclude<Ducts["location"], "conditioned">, Record<DuctDuty, readonly Fraction[]>>;

/** as the SI tables round them. */
const INSULATIONS = [0, 0.7, 1.4];
/** R-8 before that rounding. */
export const MOST_DUCT_INSULATION: M2KPerWatt = 1.41;

/** Barnaby and Spitler 2005, table 6. */
const PAPER: DuctTable = {
  attic: {
    cooling: [2.01, 1.35, 1.23, 0.83, 0.42, 0.35],
    furnace: [0.68, 0.46, 0.41, 0.41, 0.2, 0.16],
    "heat pump": [0.78, 0.57, 0.53, 0.4, 0.22, 0.18],
  },
  basement: {
    cooling: [0.2, 0.17, 0.16, 0.09, 0.06, 0.05],
    furnace: [0.43, 0.31, 0.28, 0.25, 0.13, 0.11],
    "heat pump": [0.35, 0.27, 0.26, 0.18, 0.11, 0.09],
  },
  crawlspace: {
    cooling: [0.25, 0.2, 0.2, 0.12, 0.08, 0.07],
    furnace: [0.68, 0.46, 0.41, 0.41, 0.2, 0.16],
    "heat pump": [0.78, 0.57, 0.53, 0.4, 0.22, 0.18],
  },
};

/** ASHRAE Handbook, ch. 17, table 6. */
const HANDBOOK_ONE_STOREY: DuctTable = {
  attic: {
    cooling: [1.26, 0.71, 0.63, 0.68, 0.33, 0.27],
    furnace: [0.49, 0.29, 0.25, 0.34, 0.16, 0.13],
    "heat pump": [0.56, 0.37, 0.34, 0.34, 0.19, 0.16],
  },
  basement: {
    cooling: [0.12, 0.09, 0.09, 0.07, 0.05, 0.04],
    furnace: [0.28, 0.18, 0.16, 0.19, 0.1, 0.08],
    "heat pump": [0.23, 0.17, 0.16, 0.14, 0.09, 0.08],
  },
  crawlspace: {
    cooling: [0.16, 0.12, 0.11, 0.1, 0.06, 0.05],
    furnace: [0.49, 0.29, 0.25, 0.34, 0.16, 0.13],
    "heat pump": [0.56, 0.37, 0.34, 0.34, 0.19, 0.16],
  },
};

const HANDBOOK_MORE_STOREYS: DuctTable = {
  attic: {
    cooling: [1.02, 0.66, 0.6, 0.53, 0.29, 0.25],
    furnace: [0.41, 0.26, 0.24, 0.27, 0.14, 0.12],
    "heat pump": [0.49, 0.35, 0.33, 0.28, 0.17, 0.15],
  },
  basement: {
    cooling: [0.11, 0.09, 0.09, 0.06, 0.04, 0.04],
    furnace: [0.24, 0.17, 0.15, 0.16, 0.09, 0.08],
    "heat pump": [0.2, 0.16, 0.15, 0.12, 0.08, 0.07],
  },
  crawlspace: {
    cooling: [0.14, 0.12, 0.11, 0.08, 0.06, 0.05],
    furnace: [0.41, 0.26, 0.24, 0.27, 0.14, 0.12],
    "heat pump": [0.49, 0.35, 0.33, 0.28, 0.17, 0.15],
  },
};

/** The ducts' loss or gain as a share of the house's sensible load. */
export function ductFactor(edition: Edition, ducts: Ducts, duty: DuctDuty): Fraction {
  if (ducts.location === "conditioned") return 0;
  const handbook = ducts.storeys > 1 ? HANDBOOK_MORE_STOREYS : HANDBOOK_ONE_STOREY;
  const factors = (edition === "paper" ? PAPER : handbook)[ducts.location][duty];
  return interpolate(INSULATIONS, ducts.isSealed ? factors.slice(3) : factors.slice(0, 3), ducts.insulation);
}

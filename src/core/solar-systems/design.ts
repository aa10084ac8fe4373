import { InputError } from "../errors";
import { sinDeg } from "../numerics";
import type { Glazing } from "../physics/glazing/clear-panes";
import type { Degrees, Fraction, M2KPerWatt, Metres, WattsPerM2K } from "../units";

export type { Glazing };

/** A roof pond has no reference design. It lies level, so its own area stands for the projected area. */
export const SYSTEM_FAMILIES = ["direct gain", "Trombe wall", "water wall", "sunspace", "roof pond"] as const;
export type SystemFamily = (typeof SYSTEM_FAMILIES)[number];

export const SUNSPACE_LAYOUTS = ["attached", "semi-enclosed"] as const;
export const SUNSPACE_SHAPES = ["vertical", "sloped", "vertical and sloped"] as const;
export const COMMON_WALLS = ["masonry", "insulated"] as const;

export interface Sunspace {
  /** A semi-enclosed sunspace shares its end walls with the house too. */
  readonly layout: (typeof SUNSPACE_LAYOUTS)[number];
  /** Glass at 90°, at 50°, or at 90° under a 30° slope. */
  readonly shape: (typeof SUNSPACE_SHAPES)[number];
  /** Behind an insulated wall the heat is stored in water containers. */
  readonly commonWall: (typeof COMMON_WALLS)[number];
  readonly glazedEnds: boolean;
}

/** What a passive solar system is made of. */
export interface SystemConstruction {
  readonly family: SystemFamily;
  readonly glazing: Glazing;
  /** Added to the glazing through the night; 0 for none. */
  readonly nightInsulation: M2KPerWatt;
  /** Solar absorptance of the storage surface. */
  readonly absorptance: Fraction;
  /** Infrared emittance of the storage surface: 0.1 where it is selective. */
  readonly emittance: Fraction;
  /** Area of storage surface for each unit of projected area. */
  readonly massRatio: number;
  readonly thickness: Metres;
  /** J/K for each m² of projected area. */
  readonly heatCapacity: number;
  /** W/m·K. Left out for water, which mixes. */
  readonly conductivity?: number;
  /** Whether air circulates to the room through one-way vents. */
  readonly vented: boolean;
  readonly sunspace?: Sunspace;
  /** Of the glass, from horizontal, where it is not the family's own. The storage stays as it is. */
  readonly tilt?: Degrees;
}

/** The form that PSHA fitted to its nine direct-gain designs. */
export interface DirectGainCorrelation {
  readonly form: "direct gain";
  readonly A: number;
  readonly B: number;
  readonly C: number;
  readonly D: number;
  readonly R: number;
  readonly G: WattsPerM2K;
}

/** The form for storage walls and sunspaces, and for the later direct-gain designs of PSHA's Supplement One. */
export interface WallCorrelation {
  readonly form: "wall";
  readonly C: number;
  readonly D: number;
  readonly H: number;
  readonly LCRs: WattsPerM2K;
}

export type Correlation = DirectGainCorrelation | WallCorrelation;

export interface PassiveDesign {
  /** "DG-B1" for a reference design. */
  readonly name: string;
  /** The reference design that this is, or that it started from. */
  readonly reference?: string;
  readonly construction: SystemConstruction;
  readonly correlation: Correlation;
  /** Steady conductance from room to outdoors through the system, for each unit of projected area. */
  readonly uc: WattsPerM2K;
  /** Standard deviation of annual SSF about the simulations that the correlation was fitted to. */
  readonly fitError?: Fraction;
  /** Where the coefficients come from, in a sentence or two. */
  readonly provenance: string;
  /** The design that `correlation` was fitted to, where this one is built otherwise. The correlation alone is then not enough. */
  readonly changedFrom?: PassiveDesign;
  /** `uc` was given, and neither the construction nor coefficients of the user's own account for it. */
  readonly hasStrayUc?: boolean;
}

/** Degrees from horizontal of the system's main glazing. */
export function mainTilt({ family, sunspace, tilt }: SystemConstruction): Degrees {
  if (tilt !== undefined) return tilt;
  if (family === "roof pond") return 0;
  return sunspace?.shape === "sloped" ? 50 : 90;
}

/** Glazing flatter than this has next to no projected area. */
export const LEAST_TILT: Degrees = 10;

export function withTilt(construction: SystemConstruction, tilt: Degrees | undefined): SystemConstruction {
  if (tilt === undefined) return construction;
  const usual = { ...construction, tilt: undefined };
  if (tilt === mainTilt(usual)) return usual;
  if (construction.sunspace) {
    throw new InputError(`Tilt is ${tilt}°, but a sunspace's shape fixes its tilt. Choose a design of another shape.`);
  }
  if (construction.family !== "roof pond" && tilt < LEAST_TILT) {
    throw new InputError(
      `Tilt is ${tilt}°. It must be ${LEAST_TILT}° or more, as flatter glass has no projected area.`,
    );
  }
  return { ...construction, tilt };
}

/** An/Ap of a system with one plane of glass. A sunspace has its geometry instead. */
export function glassRatio({ family, tilt = 90 }: SystemConstruction): number {
  return family === "roof pond" ? 1 : 1 / sinDeg(tilt);
}

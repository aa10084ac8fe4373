import type { Climate } from "../climate/types";
import type { Layer } from "../physics/conduction/layer";
import type { Horizon } from "../physics/shading/horizon";
import type { Orientation } from "../physics/sun/position";
import type { PassiveDesign } from "../solar-systems/design";
import type { CubicMetres, CubicMetresPerSecond, Fraction, M2KPerWatt, Metres } from "../units";
import type { SquareMetres, Watts, WattsPerM2K } from "../units";
import type { Traced } from "./origin";
import type { Schedule } from "./schedule";
import type { Building, Coupling, GainRow, ProjectRow, RoomRow, Surrounding } from "./written";

// The building as adapters read it: blanks filled, names followed, and each row traced to what was written.

type FilledBut<Row, Key extends keyof Row> = Required<Omit<Row, Key>> & Pick<Row, Key>;

/** What stays blank has no usual value, or has one that differs by method. */
export type Project = Traced<"project"> &
  FilledBut<
    ProjectRow,
    | "climateSheet"
    | "bedrooms"
    | "ventAbove"
    | "skyline"
    | "groundReflectance"
    | "unheatedSpaceLoss"
    | "fuelPrice"
    | "electricityPrice"
  >;

export interface ConstructionLayer extends Layer {
  /** kg/s·m²·Pa, where it is stated. */
  readonly permeance?: number;
}

/** U is (1 − share) / `between` + share / `through`. Both resistances run from air to air. */
export interface Framing {
  readonly share: Fraction;
  readonly between: M2KPerWatt;
  readonly through: M2KPerWatt;
  /** W/m·K */
  readonly conductivity: number;
  /** Which of the construction's layers it passes through, from 0. */
  readonly layers: readonly number[];
}

export interface Construction extends Traced<"constructions"> {
  readonly name: string;
  /** Air to air, with the framing. Every method uses this one. */
  readonly uValue: WattsPerM2K;
  /** Between the framing, with both films. Missing where only a U- or R-value is given. */
  readonly layers?: readonly ConstructionLayer[];
  /** `layers` with the framed ones averaged with their framing, so that together they give the framed U-value. */
  readonly averagedLayers?: readonly Layer[];
  /** For each of `layers`, the row of the Layers table that it came from, if any. */
  readonly layerRows: readonly (Traced<"layers"> | undefined)[];
  /** Set where `uValue` is worked out from it. */
  readonly framing?: Framing;
}

export interface Glazing extends Traced<"glazings"> {
  readonly name: string;
  /** Without night insulation. */
  readonly uValue: WattsPerM2K;
  readonly shgc: Fraction;
  readonly panes: number;
}

interface InRoom {
  readonly name: string;
  /** The room's name. */
  readonly room: string;
}

/** A wall, roof, floor or door with air on both sides. A floor's tilt is 180°. */
export interface Surface extends Traced<"surfaces">, InRoom, Orientation {
  readonly type: "wall" | "roof" | "floor" | "door";
  readonly beyond: Exclude<Surrounding, "ground"> | "room";
  /** The room beyond it. */
  readonly neighbour?: string;
  readonly construction: Construction;
  readonly grossArea: SquareMetres;
  /** Without its windows and doors. It may be 0. */
  readonly netArea: SquareMetres;
  readonly absorptance: Fraction;
}

/** A floor on the ground, which loses heat at its edge. */
export interface Slab extends Traced<"surfaces">, InRoom {
  readonly area: SquareMetres;
  /** Of its exposed edge. */
  readonly length: Metres;
  readonly insulation: M2KPerWatt;
  /** F, in W/m·K: as stated, or PSHA's for the insulation. */
  readonly edgeLoss: number;
  readonly construction?: Construction;
}

interface BelowGrade extends Traced<"surfaces">, InRoom {
  readonly area: SquareMetres;
  readonly depth: Metres;
  /** Over the whole of it. */
  readonly insulation: M2KPerWatt;
  /** Without that insulation or the soil, and with the inside film. From its construction, or that of bare concrete. */
  readonly bareResistance: M2KPerWatt;
  readonly construction?: Construction;
}

export interface BasementWall extends BelowGrade {
  readonly length: Metres;
}

export interface BasementFloor extends BelowGrade {
  /** Its shortest: that of a rectangle with its area and its perimeter, which is the row's length. */
  readonly width: Metres;
}

/** To outdoors. */
export interface Bridge extends Traced<"surfaces">, InRoom {
  readonly length: Metres;
  /** ψ, in W/m·K. */
  readonly edgeLoss: number;
}

/** Stores heat inside a room, and loses none. */
export interface Mass extends Traced<"surfaces">, InRoom {
  /** Of the face that the room sees, which is the construction's inside. */
  readonly area: SquareMetres;
  /** It always has layers. */
  readonly construction: Construction;
  readonly coupling: Coupling;
}

export interface Window extends Traced<"windows">, InRoom, Orientation {
  /** The name of the surface that it is in. */
  readonly surface?: string;
  readonly glazing: Glazing;
  /** The reference design, changed to the window's glazing where it names one. */
  readonly solarSystem?: PassiveDesign;
  /** Of all `count` together, in their own plane. */
  readonly area: SquareMetres;
  /** Ap: the same on an upright plane. */
  readonly projectedArea: SquareMetres;
  readonly count: number;
  /** Of one. Always there with fins. */
  readonly width?: Metres;
  /** Of one. Always there with an overhang. */
  readonly height?: Metres;
  readonly sill?: Metres;
  /** 1 for none. */
  readonly blinds: Fraction;
  /** 0 for none, as are the next three. Only upright glass has them. */
  readonly overhang: Metres;
  readonly overhangGap: Metres;
  readonly fins: Metres;
  readonly finGap: Metres;
  readonly skyline?: Horizon;
}

export interface Gain extends Traced<"gains">, InRoom {
  readonly type: NonNullable<GainRow["type"]>;
  readonly count: number;
  /** From all `count` together, when fully on. People's is that at 75 °F (23.9 °C). */
  readonly sensible: Watts;
  readonly latent: Watts;
  readonly schedule: Schedule;
  /** Left to the method unless it is stated. */
  readonly radiantFraction?: Fraction;
  readonly returnAir: Fraction;
}

/** What a room, or the whole building, is made of. The first six are the rows of the Surfaces table, by kind. */
export interface Parts {
  readonly surfaces: readonly Surface[];
  readonly slabs: readonly Slab[];
  readonly basementWalls: readonly BasementWall[];
  readonly basementFloors: readonly BasementFloor[];
  readonly bridges: readonly Bridge[];
  readonly masses: readonly Mass[];
  readonly windows: readonly Window[];
  readonly gains: readonly Gain[];
}

export interface Room extends Traced<"rooms">, Parts, FilledBut<RoomRow, "storey" | "airSystem"> {
  readonly volume: CubicMetres;
  /** What gives `ventilation`, with the room's people and floor. A stated flow is all put to the floor. In m³/s. */
  readonly ventilationRates: { readonly perPerson: CubicMetresPerSecond; readonly perArea: number };
  /** Other rooms' surfaces that have this room beyond them. */
  readonly sharedSurfaces: readonly Surface[];
}

export interface ResolvedBuilding extends Parts {
  readonly written: Building;
  readonly project: Project;
  readonly climate: Climate;
  /** At least one. */
  readonly rooms: readonly Room[];
  /** Those of the table, then any of the catalogue that a surface names. */
  readonly constructions: readonly Construction[];
  readonly glazings: readonly Glazing[];
}

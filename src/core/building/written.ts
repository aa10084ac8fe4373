import type { CoolingPercent, HeatingPercent, MonthlyPercent } from "../climate/types";
import type { Layer } from "../physics/conduction/layer";
import type { Fuel } from "../physics/fuels";
import type { Activity } from "../physics/people";
import type { Horizon } from "../physics/shading/horizon";
import type { Celsius, CubicMetres, CubicMetresPerSecond, Degrees, Fraction, M2KPerWatt, Metres } from "../units";
import type { SquareMetres, UnitSystem, Watts, WattsPerK, WattsPerM2, WattsPerM2K } from "../units";
import type { Schedule } from "./schedule";
import type { RoomUse } from "./uses";

// The building as written: a type for each table of the Building sheet, and a field for each column, in the core's
// units. Any field may be blank. `resolveBuilding` fills the blanks, or says which ones it cannot fill.

export const DWELLINGS = ["detached", "multifamily"] as const;
export const DUCT_LOCATIONS = ["conditioned", "attic", "basement", "crawlspace"] as const;
export const ROOM_MASSES = ["light", "medium", "heavy"] as const;
export const SURFACE_TYPES = ["wall", "roof", "floor", "door", "thermal bridge", "mass"] as const;
export const GAIN_TYPES = ["people", "lights", "equipment"] as const;

/** What can lie beyond a surface, apart from another room. An attic and a crawl space are vented to outdoors. */
export const SURROUNDINGS = ["outdoors", "ground", "attic", "crawl space", "unheated space"] as const;
export type Surrounding = (typeof SURROUNDINGS)[number];

/** "direct" is in the sunlit room, and warmed by radiation. "indirect" is out of its sight, and warmed by the air. */
export const COUPLINGS = ["direct", "indirect"] as const;
export type Coupling = (typeof COUPLINGS)[number];

/** Degrees from south, positive west, or a direction that follows the site from one hemisphere to the other. */
export type Facing = Degrees | "equator" | "pole";

/** What a room may state for itself, and otherwise takes from the project. */
export interface RoomConditions {
  readonly heatingSetPoint?: Celsius;
  readonly coolingSetPoint?: Celsius;
  /** Infiltration. */
  readonly airChanges?: number;
}

export interface ProjectRow extends RoomConditions {
  readonly title?: string;
  readonly author?: string;
  /** A bundled station. Beside a climate sheet it is only the name of the place. */
  readonly site?: string;
  /** The name of a sheet of the same workbook that holds a climate table. */
  readonly climateSheet?: string;
  /** Those that the building is shown in. They never change what it is. */
  readonly units?: UnitSystem;
  readonly use?: RoomUse;
  readonly dwelling?: (typeof DWELLINGS)[number];
  readonly storeys?: number;
  readonly bedrooms?: number;
  readonly winterHumidity?: Fraction;
  readonly summerHumidity?: Fraction;
  /** The room temperature above which windows or vents are opened. */
  readonly ventAbove?: Celsius;
  readonly heatingPercentile?: HeatingPercent;
  readonly coolingPercentile?: CoolingPercent;
  /** Of a month's design day. */
  readonly monthlyPercentile?: MonthlyPercent;
  readonly skyline?: Horizon;
  readonly groundReflectance?: Fraction;
  /** W/m·K */
  readonly soilConductivity?: number;
  /** From the unheated space to outdoors, leakage included. */
  readonly unheatedSpaceLoss?: WattsPerK;
  /** The sensible effectiveness of the ventilation's heat exchanger. */
  readonly heatRecovery?: Fraction;
  readonly ducts?: (typeof DUCT_LOCATIONS)[number];
  readonly fuel?: Fuel;
  /** Over the season. A heat pump's is above 1. */
  readonly efficiency?: number;
  /** For one of the fuel's units of sale. */
  readonly fuelPrice?: number;
  /** For one kWh. */
  readonly electricityPrice?: number;
}

/** A heated or cooled space. */
export interface RoomRow extends RoomConditions {
  readonly name?: string;
  readonly use?: RoomUse;
  readonly floorArea?: SquareMetres;
  readonly height?: Metres;
  /** In place of floor area × height. */
  readonly volume?: CubicMetres;
  /** Outdoor air that a fan brings in. */
  readonly ventilation?: CubicMetresPerSecond;
  readonly mass?: (typeof ROOM_MASSES)[number];
  readonly carpet?: boolean;
  readonly storey?: string;
  readonly airSystem?: string;
}

export interface ConstructionRow {
  readonly name?: string;
  /** Air to air, with the framing. Beside layers it rules, and they give only the lag. */
  readonly uValue?: WattsPerM2K;
  /** In place of `uValue`. */
  readonly rValue?: M2KPerWatt;
  /** Written in one cell, in place of rows of the Layers table. */
  readonly layers?: readonly Layer[];
  /** The share of the area that is studs or joists. */
  readonly framing?: Fraction;
  /** W/m·K */
  readonly framingConductivity?: number;
}

/** A construction's rows run from outside to inside. */
export interface LayerRow {
  readonly construction?: string;
  /** A catalogue code or name, which fills the blanks. Beside the row's own figures it is only a label. */
  readonly material?: string;
  readonly thickness?: Metres;
  readonly conductivity?: number;
  readonly density?: number;
  readonly specificHeat?: number;
  readonly resistance?: M2KPerWatt;
  /** kg/s·m²·Pa */
  readonly permeance?: number;
  /** Whether the construction's framing passes through this layer. */
  readonly framed?: boolean;
}

export interface GlazingRow {
  readonly name?: string;
  /** Of the whole window. */
  readonly uValue?: WattsPerM2K;
  readonly shgc?: Fraction;
  readonly panes?: number;
}

export interface SurfaceRow {
  readonly name?: string;
  readonly room?: string;
  readonly type?: (typeof SURFACE_TYPES)[number];
  /** One of `SURROUNDINGS`, or a room's name. */
  readonly beyond?: string;
  /** A row of the Constructions table, or a catalogue name such as "Wall 11". */
  readonly construction?: string;
  /** Gross: with its windows and doors, which are then taken off it. */
  readonly area?: SquareMetres;
  readonly facing?: Facing;
  readonly tilt?: Degrees;
  readonly absorptance?: Fraction;
  /** A slab's exposed edge, a basement wall's run, or a thermal bridge. */
  readonly length?: Metres;
  /** W/m·K: a slab edge's F, or a thermal bridge's ψ. */
  readonly edgeLoss?: number;
  /** At a slab's edge, on a basement's wall or under its floor. */
  readonly insulation?: M2KPerWatt;
  /** Of a basement's floor, below grade. */
  readonly depth?: Metres;
  readonly coupling?: Coupling;
}

export interface WindowRow {
  readonly name?: string;
  /** The wall or roof that it is in, which gives it a room, a facing and a tilt. */
  readonly surface?: string;
  /** A row of the Glazings table, or one of `CLEAR_GLAZINGS`. A solar system has its own unless one is named. */
  readonly glazing?: string;
  /** The reference design behind it, such as "DG-B1". */
  readonly solarSystem?: string;
  /** Of one window, in its own plane. Any two of area, width and height give the third. */
  readonly area?: SquareMetres;
  readonly width?: Metres;
  readonly height?: Metres;
  readonly count?: number;
  readonly room?: string;
  readonly facing?: Facing;
  readonly tilt?: Degrees;
  readonly sill?: Metres;
  /** The share of the sun's heat that blinds let in. */
  readonly blinds?: Fraction;
  readonly overhang?: Metres;
  /** From the top of the glass up to the overhang's shading edge. */
  readonly overhangGap?: Metres;
  /** How far fins on both sides stand out. */
  readonly fins?: Metres;
  readonly finGap?: Metres;
  readonly skyline?: Horizon;
}

export interface GainRow {
  readonly name?: string;
  readonly room?: string;
  readonly type?: (typeof GAIN_TYPES)[number];
  readonly count?: number;
  readonly activity?: Activity;
  /** Electric, of each. */
  readonly power?: Watts;
  /** Electric, for each unit of the room's floor. */
  readonly powerDensity?: WattsPerM2;
  /** From each, on top of any power or activity. */
  readonly sensible?: Watts;
  readonly latent?: Watts;
  readonly schedule?: Schedule;
  readonly radiantFraction?: Fraction;
  /** The share of its load that goes straight to the return air. */
  readonly returnAir?: Fraction;
}

export interface Rows {
  readonly project: ProjectRow;
  readonly rooms: RoomRow;
  readonly constructions: ConstructionRow;
  readonly layers: LayerRow;
  readonly glazings: GlazingRow;
  readonly surfaces: SurfaceRow;
  readonly windows: WindowRow;
  readonly gains: GainRow;
}

export type TableName = keyof Rows;
export type ListName = Exclude<TableName, "project">;

export type Building = { readonly project: ProjectRow } & { readonly [Table in ListName]: readonly Rows[Table][] };

export const EMPTY_BUILDING: Building = {
  project: {},
  rooms: [],
  surfaces: [],
  windows: [],
  constructions: [],
  layers: [],
  glazings: [],
  gains: [],
};

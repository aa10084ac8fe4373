import type { Layer } from "../../physics/conduction/layer";
import type { OuterSurface } from "../../physics/conduction/sol-air";
import type { Blinds, Glazing } from "../../physics/glazing/solar-heat-gain";
import type { Horizon } from "../../physics/shading/horizon";
import type { Shading } from "../../physics/shading/sunlit-glass";
import type { Orientation } from "../../physics/sun/position";
import { ip, Q } from "../../units";
import type { Celsius, CubicMetresPerSecond, Fraction, SquareMetres, Watts, WattsPerM2K } from "../../units";
import type { RadiantKind, Zone } from "./zone";
import { type Schedule } from "../../building/schedule";

/** A wall, roof, door or partition. */
export interface Surface extends OuterSurface, Orientation {
  readonly name: string;
  /** Without its windows. */
  readonly area: SquareMetres;
  /** It may differ from that of the layers, which then give only the lag. */
  readonly uValue: WattsPerM2K;
  /** Films included. Missing where the surface was given by its U or its conduction time series alone. */
  readonly layers?: readonly Layer[];
  /** The conduction time series, from lag 0. */
  readonly timeSeries: readonly Fraction[];
  /** Set for a partition. Without a temperature, the space beyond follows the outdoor air, 5 °F cooler. */
  readonly adjacent?: { readonly temperature?: Celsius };
  readonly radiantFraction: Fraction;
  /** The share of its load that a return-air plenum takes before it reaches the room. */
  readonly toReturnAir: Fraction;
}

export interface Window extends Orientation {
  readonly name: string;
  /** The whole opening, frame included. */
  readonly area: SquareMetres;
  readonly uValue: WattsPerM2K;
  readonly glazing: Glazing;
  readonly blinds?: Blinds;
  readonly shading?: Shading;
  readonly horizon?: Horizon;
  /** Of all its gain but a bare window's beam, which is wholly radiant. */
  readonly radiantFraction: Fraction;
}

export interface InternalGain {
  readonly name: string;
  readonly component: "people" | "lights" | "equipment";
  readonly sensible: Watts;
  readonly latent: Watts;
  readonly schedule: Schedule;
  readonly radiantFraction: Fraction;
  readonly toReturnAir: Fraction;
}

export interface OutdoorAir {
  readonly flow: CubicMetresPerSecond;
  readonly schedule: Schedule;
}

/** All that brings heat into a room. */
export interface RoomContents {
  readonly temperature: Celsius;
  readonly relativeHumidity: Fraction;
  readonly surfaces: readonly Surface[];
  readonly windows: readonly Window[];
  readonly gains: readonly InternalGain[];
  /** Enters the room. */
  readonly infiltration?: OutdoorAir;
  /** Enters through the coil, so it is no part of the room's own load. */
  readonly ventilation?: OutdoorAir;
}

export interface Room extends RoomContents {
  readonly zone: Zone;
}

export const COMPONENTS = [
  "walls",
  "roofs",
  "partitions",
  "windowSolar",
  "windowConduction",
  "people",
  "lights",
  "equipment",
  "infiltration",
] as const;
export type Component = (typeof COMPONENTS)[number];

/** One stream of sensible heat, before the room's mass delays it. */
export interface HeatGain {
  /** The surface, window or gain that it comes from. */
  readonly name: string;
  readonly component: Component;
  /** Hours 1 to 24. */
  readonly hourly: readonly Watts[];
  readonly radiantFraction: Fraction;
  readonly kind: RadiantKind;
  readonly toReturnAir: Fraction;
}

export const USUAL_ROOM_TEMPERATURE: Celsius = ip(75, Q.temperature);

/**
 * ASHRAE 2009, ch. 18: table 14, with equipment that has no fan; table 3, at the low end for recessed lights with no
 * lens; and the text on motors.
 */
export const RADIANT_FRACTIONS = {
  wall: 0.46,
  roof: 0.6,
  people: 0.6,
  lights: 0.48,
  equipment: 0.3,
  motor: 0.5,
} as const;

/** ASHRAE 2009, ch. 18, table 14. */
export function windowRadiantFraction(shgc: Fraction): Fraction {
  return shgc > 0.5 ? 0.33 : 0.46;
}

/** The usual line between a wall and a roof is a slope of 60°. */
export function isRoof({ tilt }: Pick<Orientation, "tilt">): boolean {
  return tilt < 60;
}

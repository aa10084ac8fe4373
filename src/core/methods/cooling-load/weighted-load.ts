import { sum, times } from "../../numerics";
import { REFERENCE_SHGC, solarHeatGainFactor } from "../../physics/glazing/solar-heat-gain";
import type { DesignDay } from "../../physics/sun/design-day";
import type { Celsius, Fraction, Watts } from "../../units";
import { sharedIrradiance } from "./exposure";
import { directGains } from "./heat-gains";
import type { Component, RoomContents, Window } from "./room";
import { surfaceStream } from "./surface-gains";
import { roomTransferLoad, type Weights } from "./weights";
import { windowGains } from "./window-gains";

// The transfer function method as the Cooling and Heating Load Calculation Manual (1992), ch. 2, sets it out.

/** A room transfer function for each kind of gain. That of people serves for equipment too. */
export type RoomWeights = Readonly<Record<"solar" | "conduction" | "people" | "lights", Weights>>;

type Hourly = readonly Watts[];

const added = (parts: readonly Hourly[]): Watts[] => times(24, (hour) => sum(parts.map((part) => part[hour])));

/** The sun that passes through the glass, and the rest of its gain: conduction, and the absorbed sun that flows inward. */
function glassGains(
  window: Window,
  day: DesignDay,
  roomTemp: Celsius,
  inward: Fraction,
): { through: Hourly; rest: Hourly } {
  const { sunlit, conduction } = windowGains(window, day, roomTemp);
  const { beam, sky, ground, cosIncidence } = sharedIrradiance(day, window);
  const referenceArea = (window.area * window.glazing.shgc) / REFERENCE_SHGC;
  const gain = (part: "transmitted" | "absorbed", hour: number): Watts =>
    referenceArea * solarHeatGainFactor(sunlit[hour] * beam[hour], sky[hour] + ground[hour], cosIncidence[hour], part);
  return {
    through: times(24, (hour) => gain("transmitted", hour)),
    rest: times(24, (hour) => conduction[hour] + inward * gain("absorbed", hour)),
  };
}

/** The sensible load at hours 1 to 24. `inward` is the share of the sun absorbed in glass that flows into the room. */
export function weightedLoads(room: RoomContents, day: DesignDay, weights: RoomWeights, inward: Fraction): Watts[] {
  const glass = room.windows.map((window) => glassGains(window, day, room.temperature, inward));
  const opaque = room.surfaces.map((surface) => surfaceStream(surface, day, room.temperature).hourly);
  const direct = directGains(room, day);
  const from = (...components: Component[]): Watts[] =>
    added(direct.filter(({ component }) => components.includes(component)).map(({ hourly }) => hourly));
  return added([
    roomTransferLoad(added(glass.map(({ through }) => through)), weights.solar),
    roomTransferLoad(added([...opaque, ...glass.map(({ rest }) => rest)]), weights.conduction),
    roomTransferLoad(from("people", "equipment"), weights.people),
    roomTransferLoad(from("lights"), weights.lights),
    from("infiltration"),
  ]);
}

import { mean, sum } from "../numerics";
import type { Overhang } from "../physics/shading/overhang";
import { HOUR, type Celsius, type CubicMetres, type CubicMetresPerSecond, type SquareMetres } from "../units";
import type { Watts, WattsPerK } from "../units";
import type { Parts, ResolvedBuilding, Surface, Window } from "./resolved";

// What follows from a resolved building, worked out once so that all methods agree. `Parts` is a room or the building.

type Rooms = Pick<ResolvedBuilding, "rooms">;

export function floorArea({ rooms }: Rooms): SquareMetres {
  return sum(rooms.map((room) => room.floorArea));
}

export function volume({ rooms }: Rooms): CubicMetres {
  return sum(rooms.map((room) => room.volume));
}

export function infiltration({ rooms }: Rooms): CubicMetresPerSecond {
  return sum(rooms.map((room) => room.airChanges * room.volume)) / HOUR;
}

export function meanAirChanges(building: Rooms): number {
  return (infiltration(building) * HOUR) / volume(building);
}

export function ventilation({ rooms }: Rooms): CubicMetresPerSecond {
  return sum(rooms.map((room) => room.ventilation));
}

/** By floor area, for a method that takes the building as one zone. */
export function meanSetPoint(building: Rooms, key: "heatingSetPoint" | "coolingSetPoint"): Celsius {
  const { rooms } = building;
  if (rooms.every((room) => room[key] === rooms[0][key])) return rooms[0][key];
  return sum(rooms.map((room) => room[key] * room.floorArea)) / floorArea(building);
}

/** Sensible heat, over the 24 hours. */
export function meanInternalGain({ gains }: Parts): Watts {
  return sum(gains.map(({ sensible, schedule }) => sensible * mean(schedule)));
}

/** With every row of people present at once. */
export function occupants({ gains }: Parts): number {
  return sum(gains.map(({ type, count }) => (type === "people" ? count : 0)));
}

/** The surfaces that do not lead to another room. */
export function envelope({ surfaces }: Parts): Surface[] {
  return surfaces.filter(({ beyond }) => beyond !== "room");
}

export type SolarWindow = Window & Required<Pick<Window, "solarSystem">>;

export function solarWindows({ windows }: Parts): SolarWindow[] {
  return windows.filter((window): window is SolarWindow => window.solarSystem !== undefined);
}

export function ordinaryWindows({ windows }: Parts): Window[] {
  return windows.filter(({ solarSystem }) => !solarSystem);
}

/** Ap, of all the solar systems. */
export function projectedArea(parts: Parts): SquareMetres {
  return sum(solarWindows(parts).map((window) => window.projectedArea));
}

/** From the room to outdoors. A solar system's is through its wall too, and a mean over the day with night insulation. */
export function windowConductance({ solarSystem, glazing, area, projectedArea: projected }: Window): WattsPerK {
  if (!solarSystem) return glazing.uValue * area;
  // A sunspace's Uc already counts the slope of its glass.
  return solarSystem.uc * (solarSystem.construction.sunspace ? projected : area);
}

export function overhangOf({ overhang, overhangGap, height }: Window): Overhang | undefined {
  return overhang > 0 && height ? { depth: overhang, gap: overhangGap, windowHeight: height } : undefined;
}

import { hoursFrom, scheduleInWords } from "../../core/building";
import { HOURS } from "../../core/calendar";
import { groupsOf } from "../../core/groups";
import type { CoolingRoom, CountedGain } from "../../core/methods/cooling-load/from-building";
import { isRoof, type Surface, type Window } from "../../core/methods/cooling-load/room";
import { sum, wrapDegrees } from "../../core/numerics";
import { CURVES, REFERENCE_SHGC } from "../../core/physics/glazing/solar-heat-gain";
import type { UnitSystem } from "../../core/units";
import type { Cell } from "../../functions/boundary";
import { writeSkyline } from "../../functions/building/columns/shared";
import { groupName } from "../common/merged-rows";
import { constructionCells } from "../conduction/filling";
import type { Role } from "./elements";
import { GAIN_TYPES } from "./internal-gains";

// A room as the rows of a worksheet, by property id and in the core's units.

export type Row = Readonly<Record<string, Cell | undefined>>;

/** The look-ups take a share of 0 for an empty cell, so a true 0 is written as this. */
const LEAST_SHARE = 0.0001;
const aboveZero = (share: number): number => Math.max(share, LEAST_SHARE);

/** Rows that differ only in their name and in the `added` figures become one, so that a large room still fits. */
function merged(rows: readonly Row[], added: readonly string[]): Row[] {
  const keyOf = (row: Row): unknown => Object.entries(row).filter(([id]) => id !== "Name" && !added.includes(id));
  return groupsOf(rows, keyOf).map((like) => ({
    ...like[0],
    ...Object.fromEntries(added.map((id) => [id, sum(like.map((row) => Number(row[id])))])),
    Name: groupName(like.map(({ Name }) => ({ name: String(Name) }))),
  }));
}

function surfaceRow(surface: Surface, units: UnitSystem): Row {
  const { construction, u } = constructionCells(surface.layers, surface.uValue, units);
  const built = {
    Name: surface.name,
    Area: surface.area,
    Construction: construction,
    U: u,
    Radiant: surface.radiantFraction,
  };
  if (surface.adjacent) return { ...built, Beyond: surface.adjacent.temperature };
  return {
    ...built,
    Facing: wrapDegrees(surface.azimuth),
    Tilt: surface.tilt,
    Absorptance: aboveZero(surface.absorptance),
    Emittance: surface.emittance,
    Film: surface.filmCoefficient,
  };
}

/** `hasBlinds` is false for a sheet whose shading coefficient must count the blinds. */
function windowRow({ glazing, blinds, shading, horizon, ...window }: Window, hasBlinds: boolean): Row {
  const letIn = blinds && aboveZero(blinds.level);
  return {
    Name: window.name,
    Area: window.area,
    Facing: wrapDegrees(window.azimuth),
    Tilt: window.tilt,
    U: window.uValue,
    Shgc: aboveZero(glazing.shgc),
    Sc: aboveZero((glazing.shgc * (hasBlinds ? 1 : (letIn ?? 1))) / REFERENCE_SHGC),
    Glazing: Object.entries(CURVES).find(([, curve]) => curve === glazing.curve)?.[0],
    Iac: letIn,
    Radiant: window.radiantFraction,
    ...(shading?.overhang && { Height: shading.height, Overhang: shading.overhang, Gap: shading.overhangGap }),
    ...(shading?.leftFin && { Width: shading.width, Fins: shading.leftFin, FinGap: shading.finGap }),
    Horizon: horizon && writeSkyline(horizon),
  };
}

/** The first and last hours of a gain that is fully on between them, and off otherwise. */
function spanOf({ schedule }: CountedGain): Row {
  const isOn = (hour: number): boolean => schedule[(hour + 23) % 24] > 0;
  const first = HOURS.find((hour) => isOn(hour) && !isOn(hour - 1)) ?? 1;
  const last = HOURS.find((hour) => isOn(hour) && !isOn(hour + 1)) ?? 24;
  return hoursFrom(first, last).every((share, index) => share === schedule[index]) ? { First: first, Last: last } : {};
}

function gainRow(gain: CountedGain): Row {
  return {
    Name: gain.name,
    Type: gain.component,
    People: gain.component === "people" ? gain.count : 0,
    Sensible: gain.sensible,
    Latent: gain.latent,
    Schedule: scheduleInWords(gain.schedule),
    Radiant: aboveZero(gain.radiantFraction),
    ReturnAir: gain.toReturnAir > 0 ? gain.toReturnAir : undefined,
    ...spanOf(gain),
  };
}

/** People's heat is given for one of them. */
function perHead(row: Row): Row {
  const people = Number(row.People);
  return people > 0
    ? { ...row, Count: people, Sensible: Number(row.Sensible) / people, Latent: Number(row.Latent) / people }
    : row;
}

export interface RoomRows extends Readonly<Record<Role, readonly Row[]>> {
  /** People, lights and equipment: of each, the first gain that the sheet's own lines can hold. */
  readonly usualGains: readonly (Row | undefined)[];
}

export function roomRows(room: CoolingRoom, units: UnitSystem, hasBlinds: boolean): RoomRows {
  const surfaces = (isMeant: (surface: Surface) => boolean): Row[] =>
    merged(
      room.surfaces.filter(isMeant).map((surface) => surfaceRow(surface, units)),
      ["Area"],
    );
  const gains = merged(room.gains.map(gainRow), ["People", "Sensible", "Latent"]).map(perHead);
  const usualGains = GAIN_TYPES.map(({ id }) =>
    gains.find((row) => row.Type === id && row.First !== undefined && (id !== "lights" || row.Latent === 0)),
  );
  return {
    wall: surfaces((surface) => !surface.adjacent && !isRoof(surface)),
    roof: surfaces((surface) => !surface.adjacent && isRoof(surface)),
    partition: surfaces((surface) => surface.adjacent !== undefined),
    window: merged(
      room.windows.map((window) => windowRow(window, hasBlinds)),
      ["Area"],
    ),
    scheduled: gains.filter((row) => !usualGains.includes(row)),
    usualGains,
  };
}

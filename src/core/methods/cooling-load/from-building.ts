import { ALL_DAY, pickRoom, Remarks, type Adapted, type Gain, type ResolvedBuilding } from "../../building";
import type { Construction, Room as BuiltRoom, Surface as BuiltSurface, Window as BuiltWindow } from "../../building";
import { sum } from "../../numerics";
import { conductionTimeSeries } from "../../physics/conduction/response-factors";
import { DARK_WALL } from "../../physics/conduction/sol-air";
import { CURVES } from "../../physics/glazing/solar-heat-gain";
import { peopleGain, TABULATED_ROOM_TEMPERATURE, type Activity } from "../../physics/people";
import { HOUR, Q, type Celsius } from "../../units";
import { isRoof, RADIANT_FRACTIONS, windowRadiantFraction } from "./room";
import type { InternalGain, Room, Surface, Window } from "./room";
import { UNCONDITIONED_BELOW_OUTDOORS } from "./surface-gains";
import { handbookZone, type Zone } from "./zone";

export interface CountedGain extends InternalGain {
  /** How many people, lamps or appliances give it. */
  readonly count: number;
}

export interface CoolingRoom extends Room {
  readonly gains: readonly CountedGain[];
}

const isSunlit = ({ beyond }: BuiltSurface): boolean => beyond === "outdoors" || beyond === "attic";

/** The sun, sky and outside film of a surface. What faces an attic takes the sun of the roof above it. */
export function exposureOf(
  surface: BuiltSurface,
  remarks: Remarks,
): Pick<Surface, "tilt" | "azimuth" | "absorptance" | "emittance" | "filmCoefficient"> {
  const { emittance, filmCoefficient } = DARK_WALL;
  const isUnderRoof = surface.beyond === "attic" && surface.type !== "roof";
  const tilt = isUnderRoof ? 0 : surface.tilt;
  const isLevel = tilt === 0 || tilt === 180;
  remarks.use(surface, "absorptance");
  if (!isUnderRoof) remarks.use(surface, "tilt");
  if (!isLevel) remarks.use(surface, "facing");
  if (surface.beyond === "attic") {
    remarks.assume(
      "An attic and its roof are taken as part of the construction below them, with no credit for venting.",
      surface,
      "beyond",
    );
  }
  remarks.assume(
    `Outside faces have an emittance of ${emittance} and a film coefficient of ${remarks.show(filmCoefficient, Q.uValue)}.`,
  );
  return { tilt, azimuth: isLevel ? 0 : surface.azimuth, absorptance: surface.absorptance, emittance, filmCoefficient };
}

/** Reports a construction's U-value and its delay as used. */
export function useConstruction(construction: Construction, remarks: Remarks): void {
  const figures = [["thickness"], ["density"], ["specificHeat"], ["conductivity", "resistance"]];
  const whole = construction.layerRows.filter((row) =>
    figures.every((keys) => keys.some((key) => row?.origin.stated.includes(key))),
  );
  remarks.use(construction, "uValue", "layers");
  remarks.ignore("Beside a layer's own figures, its material is only a label.", whole, "material");
  if (!construction.layers)
    remarks.assume("A construction with no layers delays no heat, which raises the peak.", construction, "layers");
}

/** `beyondTemp` is that of the room on the other side, if there is one. */
function surfaceOf(surface: BuiltSurface, beyondTemp: Celsius | undefined, remarks: Remarks): Surface {
  const { construction } = surface;
  const layers = construction.averagedLayers;
  remarks.use(surface, "type", "beyond", "area", "construction");
  useConstruction(construction, remarks);
  if (!isSunlit(surface) && beyondTemp === undefined) {
    const below = remarks.show(UNCONDITIONED_BELOW_OUTDOORS, Q.temperatureDifference);
    remarks.assume(`A crawl space or an unheated space is ${below} cooler than outdoors.`, surface, "beyond");
  }
  const outside = isSunlit(surface)
    ? exposureOf(surface, remarks)
    : { ...DARK_WALL, azimuth: 0, adjacent: { temperature: beyondTemp } };
  return {
    ...outside,
    name: surface.name,
    area: surface.netArea,
    uValue: construction.uValue,
    layers,
    timeSeries: layers ? conductionTimeSeries(layers) : [1],
    radiantFraction: RADIANT_FRACTIONS[isRoof(outside) ? "roof" : "wall"],
    toReturnAir: 0,
  };
}

function surfacesOf({ rooms }: ResolvedBuilding, room: BuiltRoom, remarks: Remarks): Surface[] {
  return [...room.surfaces, ...room.sharedSurfaces].flatMap((surface) => {
    const otherName = surface.room === room.name ? surface.neighbour : surface.room;
    const other = rooms.find(({ name }) => name === otherName);
    remarks.use(other, "coolingSetPoint");
    if (other?.coolingSetPoint === room.coolingSetPoint) {
      remarks.ignore("No heat passes between rooms that are cooled to the same temperature.", surface);
      return [];
    }
    remarks.use(surface, "area");
    return surface.netArea > 0 ? [surfaceOf(surface, other?.coolingSetPoint, remarks)] : [];
  });
}

function windowOf(window: BuiltWindow, remarks: Remarks): Window {
  const { glazing, blinds, overhang, overhangGap, fins, finGap, height = 0, width = 0, tilt } = window;
  const isLevel = tilt === 0 || tilt === 180;
  remarks.use(window, "area", "tilt", "glazing", "blinds", "overhang", "fins", "skyline");
  remarks.use(glazing, "uValue", "shgc");
  if (!isLevel) remarks.use(window, "facing");
  if (overhang > 0) remarks.use(window, "height", "overhangGap");
  if (fins > 0) remarks.use(window, "width", "finGap");
  if (["uValue", "shgc"].every((key) => glazing.origin.stated.includes(key))) {
    remarks.ignore("Beside a U-value and an SHGC, the panes only tell single glass from the rest.", glazing, "panes");
  }
  remarks.assume(
    `SHGC falls with the sun's angle as that of ${glazing.panes === 1 ? "single" : "double"} glass does.`,
    glazing,
    "panes",
  );
  if (window.solarSystem) {
    remarks.ignore(
      "A solar system counts as its bare glass, with all its sun in the room. That overstates the load of a storage wall or a sunspace.",
      window,
      "solarSystem",
    );
  }
  const shading = {
    height: overhang > 0 ? height : 0,
    overhang,
    overhangGap: overhang > 0 ? overhangGap : 0,
    width: fins > 0 ? width : 0,
    leftFin: fins,
    rightFin: fins,
    finGap: fins > 0 ? finGap : 0,
    reveal: 0,
  };
  return {
    name: window.name,
    area: window.area,
    tilt,
    azimuth: isLevel ? 0 : window.azimuth,
    uValue: glazing.uValue,
    glazing: { shgc: glazing.shgc, curve: glazing.panes === 1 ? CURVES.single : CURVES.double },
    blinds: blinds < 1 ? { level: blinds, steep: blinds, diffuse: blinds } : undefined,
    shading: overhang > 0 || fins > 0 ? shading : undefined,
    horizon: window.skyline,
    radiantFraction: windowRadiantFraction(glazing.shgc),
  };
}

/** In a room above 75 °F, some of an activity's sensible heat becomes latent. */
function turnedLatent({ written }: ResolvedBuilding, { origin, count, type }: Gain, roomTemp: Celsius): number {
  const stated = origin.index === undefined ? undefined : written.gains[origin.index].activity;
  const activity = stated ?? (origin.taken.activity?.value as Activity | undefined);
  if (type !== "people" || !activity) return 0;
  return (
    peopleGain(count, activity, TABULATED_ROOM_TEMPERATURE).sensible - peopleGain(count, activity, roomTemp).sensible
  );
}

function gainsOf(building: ResolvedBuilding, room: BuiltRoom, remarks: Remarks): CountedGain[] {
  remarks.use(room.gains, "type", "sensible", "latent");
  return room.gains.flatMap((gain) => {
    const { name, type, count, schedule } = gain;
    if (gain.sensible + gain.latent === 0 && (type !== "people" || count === 0)) return [];
    remarks.use(gain, "schedule");
    if (gain.sensible > 0) remarks.use(gain, "radiantFraction", "returnAir");
    const shift = turnedLatent(building, gain, room.coolingSetPoint);
    const radiantFraction = gain.radiantFraction ?? RADIANT_FRACTIONS[type];
    const heat = { sensible: gain.sensible - shift, latent: gain.latent + shift };
    return [{ ...heat, name, component: type, count, schedule, radiantFraction, toReturnAir: gain.returnAir }];
  });
}

/** The Handbook's zones have 10%, 50% or 90% of glass in their outside wall. */
function zoneOf(room: BuiltRoom, remarks: Remarks): Zone {
  const glass = sum(room.windows.map(({ area }) => area));
  const outside = room.surfaces.filter(isSunlit);
  const wall = sum(outside.map(({ type, netArea }) => (type === "wall" || type === "door" ? netArea : 0)));
  const share = glass > 0 ? glass / (glass + wall) : 0;
  const glazed = share < 0.3 ? "10%" : share < 0.7 ? "50%" : "90%";
  const isInterior = glass === 0 && outside.length === 0;
  const zone = handbookZone(
    `${room.mass}, ${room.carpet ? "carpet" : "no carpet"}, ${isInterior ? "interior" : glazed}`,
  );
  remarks.use(room, "mass", "carpet");
  remarks.assume(`The room stores heat as the Handbook's zone "${zone.name}" does, with its usual radiant shares.`);
  remarks.ignore("The room's Mass and Carpet choose its zone, so these do not count.", room.masses);
  return zone;
}

/** All of the room but its ventilation, which is no part of its own load. */
export function unventilatedRoom(building: ResolvedBuilding, room: BuiltRoom, remarks: Remarks): CoolingRoom {
  const flow = (room.airChanges * room.volume) / HOUR;
  remarks.use(room, "coolingSetPoint", "airChanges");
  if (flow > 0) remarks.use(room, "volume");
  remarks.use(building.project, "summerHumidity");
  remarks.ignore("The ground takes heat in summer, and the Handbook leaves it out of a cooling load.", [
    ...room.slabs,
    ...room.basementWalls,
    ...room.basementFloors,
  ]);
  remarks.ignore("Thermal bridges are left out of the cooling load.", room.bridges);
  return {
    temperature: room.coolingSetPoint,
    relativeHumidity: building.project.summerHumidity,
    zone: zoneOf(room, remarks),
    surfaces: surfacesOf(building, room, remarks),
    windows: room.windows.map((window) => windowOf(window, remarks)),
    gains: gainsOf(building, room, remarks),
    infiltration: flow > 0 ? { flow, schedule: ALL_DAY } : undefined,
  };
}

/** One room of the building, for `roomLoads` or `roomPeak`. Without a name, the first. */
export function coolingLoadInput(building: ResolvedBuilding, roomName?: string): Adapted<CoolingRoom> {
  const remarks = new Remarks(building);
  const room = pickRoom(building, roomName);
  const ventilation = room.ventilation > 0 ? { flow: room.ventilation, schedule: ALL_DAY } : undefined;
  remarks.use(room, "ventilation");
  return remarks.adapted({ ...unventilatedRoom(building, room, remarks), ventilation }, "this room's cooling load");
}

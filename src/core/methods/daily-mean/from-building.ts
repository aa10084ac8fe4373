import {
  envelope,
  floorArea,
  infiltration,
  meanInternalGain,
  ordinaryWindows,
  Remarks,
  solarWindows,
} from "../../building";
import { ventilation, volume, windowConductance } from "../../building";
import type { Adapted, ResolvedBuilding, Window } from "../../building";
import { sum } from "../../numerics";
import { diffuseTransmittance, transmittanceCurve } from "../../physics/glazing/clear-panes";
import type { Orientation } from "../../physics/sun/position";
import { overTheDay } from "../../solar-systems/conductance";
import { HOUR, Q, type Celsius, type Fraction, type WattsPerM2K } from "../../units";
import { zoneSetPoint } from "../heating-load/from-building";
import type { MeanRoom, MeanSurface } from "./daily-mean";

/** A surface before a month gives it its sun. */
export type FacingSurface = Omit<MeanSurface, "irradiance" | "emittance"> & Orientation;

/** The building as one room. */
export interface MeanCase extends Omit<MeanRoom, "surfaces" | "evaporation"> {
  readonly surfaces: readonly FacingSurface[];
  readonly emittance: Fraction;
  readonly indoor: Celsius;
}

/** The method's own figures. */
const OUTSIDE_FILM: WattsPerM2K = 22.7;
const EMITTANCE: Fraction = 0.9;

/** It faces down, so that it has no sky either. */
const UNLIT = { azimuth: 0, tilt: 180, absorptance: 0, transmittance: 0 } as const;

function opaqueSurfaces(building: ResolvedBuilding, remarks: Remarks): FacingSurface[] {
  remarks.use(envelope(building), "type", "area");
  return envelope(building)
    .filter(({ netArea }) => netArea > 0)
    .map((surface) => {
      const { name, netArea: area, construction, beyond, type, tilt, azimuth, absorptance } = surface;
      remarks.use(surface, "construction");
      remarks.use(construction, "uValue");
      const known = { name, area, u: construction.uValue };
      if (beyond === "attic")
        remarks.assume("A ceiling under an attic is a roof in the sun, which overstates its gain.", surface, "beyond");
      else if (beyond !== "outdoors")
        remarks.assume("An unheated space or a crawl space is at the outdoor mean.", surface, "beyond");
      if (type === "floor" || (beyond !== "outdoors" && beyond !== "attic")) return { ...known, ...UNLIT };
      remarks.use(surface, "tilt", "absorptance");
      if (tilt > 0) remarks.use(surface, "facing");
      if (beyond === "outdoors") remarks.use(surface, "beyond");
      return { ...known, azimuth: tilt > 0 ? azimuth : 0, tilt, absorptance, transmittance: 0 };
    });
}

/** The share of a day's sun on the glass that heats the room. Over a day, the sun strikes about as diffuse light does. */
function sunLetIn({ glazing: { shgc, panes }, solarSystem, blinds }: Window): Fraction {
  const throughGlass = (blinds * shgc * diffuseTransmittance({ panes })) / transmittanceCurve({ panes })(1);
  if (!solarSystem || solarSystem.construction.family === "direct gain") return throughGlass;
  const { construction } = solarSystem;
  return (
    throughGlass *
    construction.absorptance *
    overTheDay(construction, ({ toRoom, toOutdoors }) => toRoom / (toRoom + toOutdoors))
  );
}

function glassSurfaces(building: ResolvedBuilding, remarks: Remarks): FacingSurface[] {
  const { windows } = building;
  remarks.use(windows, "area", "glazing", "solarSystem", "tilt", "blinds");
  remarks.use(
    windows.filter(({ tilt }) => tilt > 0),
    "facing",
  );
  remarks.use(
    ordinaryWindows(building).map(({ glazing }) => glazing),
    "uValue",
    "shgc",
    "panes",
  );
  const unshaded = "The balance takes each window in full sun, so it overstates the gain of a shaded one.";
  remarks.ignore(unshaded, windows, "overhang", "overhangGap", "fins", "finGap", "skyline");
  remarks.ignore(unshaded, building.project, "skyline");
  remarks.assume(
    "A solar system works as in winter, with any night insulation and no vents to outdoors.",
    solarWindows(building),
    "solarSystem",
  );
  return windows
    .filter(({ area }) => area > 0)
    .map((window) => {
      const { name, area, tilt, azimuth } = window;
      return {
        name,
        area,
        tilt,
        azimuth,
        u: windowConductance(window) / area,
        absorptance: 0,
        transmittance: sunLetIn(window),
      };
    });
}

/** The method has only areas, so edges are spread over the floor. */
function edges(building: ResolvedBuilding, remarks: Remarks): FacingSurface[] {
  const runs = [...building.slabs, ...building.bridges];
  remarks.use(runs, "type", "length");
  remarks.use(
    runs.filter(({ length }) => length > 0),
    "edgeLoss",
  );
  remarks.ignore("The ground round a basement is cooler than a summer's air, and is left out.", [
    ...building.basementWalls,
    ...building.basementFloors,
  ]);
  const conductance = sum(runs.map(({ length, edgeLoss }) => length * edgeLoss));
  const area = floorArea(building);
  return conductance > 0
    ? [{ name: "Slab edges and bridges, over the floor", area, u: conductance / area, ...UNLIT }]
    : [];
}

/** For a worksheet that adds its own remarks. */
export function meanCase(building: ResolvedBuilding, remarks: Remarks): MeanCase {
  const { project, rooms, gains, climate } = building;
  remarks.use(rooms, "volume", "airChanges", "ventilation");
  if (ventilation(building) > 0) remarks.use(project, "heatRecovery");
  remarks.use(gains, "type", "sensible", "schedule");
  remarks.assume(
    `The outside film is ${remarks.show(OUTSIDE_FILM, Q.uValue)} and the roof's emittance ${EMITTANCE}. All the sun that enters stays.`,
  );
  const outdoorAir = infiltration(building) + (1 - project.heatRecovery) * ventilation(building);
  return {
    surfaces: [opaqueSurfaces, edges, glassSurfaces].flatMap((kind) => kind(building, remarks)),
    indoor: zoneSetPoint(building, "coolingSetPoint", remarks),
    outsideFilm: OUTSIDE_FILM,
    emittance: EMITTANCE,
    roomAbsorptance: 1,
    volume: volume(building),
    airChanges: (outdoorAir * HOUR) / volume(building),
    elevation: climate.site.elevation,
    internalGains: meanInternalGain(building),
  };
}

export function dailyMeanInput(building: ResolvedBuilding): Adapted<MeanCase> {
  const remarks = new Remarks(building);
  return remarks.adapted(meanCase(building, remarks), "the daily-mean balance");
}

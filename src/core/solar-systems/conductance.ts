import { INSIDE_FILM } from "../physics/conduction/films";
import { glazingU } from "../physics/glazing/clear-panes";
import { FOOT, HOUR, ip, Q, type Fraction, type M2KPerWatt, type WattsPerM2K } from "../units";
import { glassRatio, type Sunspace, type SystemConstruction } from "./design";
import { REFERENCE_SUNSPACE, sunspaceGeometry } from "./sunspace";

/** Solar time. Model-recalled. */
export const NIGHT_INSULATION_HOURS = { closes: 17.5, opens: 7.5 } as const;
const NIGHT_SHARE = (24 - NIGHT_INSULATION_HOURS.closes + NIGHT_INSULATION_HOURS.opens) / 24;

/**
 * PSHA: the upper and the lower vents are each 3% of the projected area, and 8 ft apart. The discharge coefficient is the
 * Handbook's, for flow one way through an opening.
 */
export const REFERENCE_VENTS = { area: 0.03, separation: 8 * FOOT, discharge: 0.65 } as const;

/** J/m³·K at sea level: PSHA's 0.018 Btu/ft³·°F. */
export const AIR_HEAT_CAPACITY = ip(0.018, Q.heatCapacity) / ip(1, Q.volume);

/** The convective part of the Handbook's still-air film on a wall. The rest is radiation, at an emittance of 0.9. */
export const WALL_CONVECTION: WattsPerM2K = ip(0.54, Q.uValue);

function wallFilm(emittance: Fraction): M2KPerWatt {
  return 1 / (WALL_CONVECTION + ((1 / INSIDE_FILM - WALL_CONVECTION) * emittance) / 0.9);
}

/** From where the sun is absorbed, for each unit of projected area. In direct gain that is the room itself. */
export interface HeatPaths {
  readonly toOutdoors: WattsPerM2K;
  readonly toRoom: WattsPerM2K;
}

function storageResistance({ thickness, conductivity }: SystemConstruction): M2KPerWatt {
  return conductivity === undefined ? 0 : thickness / conductivity;
}

function sunspacePaths(construction: SystemConstruction, sunspace: Sunspace, glass: M2KPerWatt): HeatPaths {
  const { areaOf, volume } = sunspaceGeometry(sunspace);
  const { opaqueResistance, airChanges } = REFERENCE_SUNSPACE;

  const leakage = (AIR_HEAT_CAPACITY * volume * airChanges) / HOUR;
  const toRoom =
    sunspace.commonWall === "masonry"
      ? construction.massRatio / (storageResistance(construction) + 2 * INSIDE_FILM)
      : areaOf("common wall") / opaqueResistance;
  return {
    toOutdoors: areaOf("glass") / glass + (areaOf("roof") + areaOf("end wall")) / opaqueResistance + leakage,
    toRoom,
  };
}

/** With the vents shut. */
function heatPaths(construction: SystemConstruction, insulation: M2KPerWatt): HeatPaths {
  const glass = (1 / glazingU(construction.glazing) + insulation) / glassRatio(construction);
  if (construction.sunspace) return sunspacePaths(construction, construction.sunspace, glass);
  if (construction.family === "direct gain") return { toOutdoors: 1 / glass, toRoom: Infinity };
  return {
    toOutdoors: 1 / (glass + wallFilm(construction.emittance)),
    toRoom: construction.massRatio / (storageResistance(construction) + INSIDE_FILM),
  };
}

export function inSeries(first: WattsPerM2K, second: WattsPerM2K): WattsPerM2K {
  return 1 / (1 / first + 1 / second);
}

/** The mean over 24 hours of something that night insulation changes. */
export function overTheDay(construction: SystemConstruction, measure: (paths: HeatPaths) => number): number {
  const [day, night] = [0, construction.nightInsulation].map((added) => measure(heatPaths(construction, added)));
  return day + NIGHT_SHARE * (night - day);
}

/** Uc: the steady conductance from the room to outdoors, for each unit of projected area. */
export function solarWallConductance(construction: SystemConstruction): WattsPerM2K {
  return overTheDay(construction, ({ toOutdoors, toRoom }) => inSeries(toOutdoors, toRoom));
}

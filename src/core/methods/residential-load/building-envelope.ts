import { envelope, overhangOf, solarWindows, windowConductance } from "../../building";
import type { Remarks, ResolvedBuilding, Surface, Window } from "../../building";
import { weightedMean } from "../../groups";
import { sum } from "../../numerics";
import { DARK_WALL } from "../../physics/conduction/sol-air";
import { Q, type Degrees, type Fraction, type M2KPerWatt } from "../../units";
import { farSideOf, type HeatingCase } from "../heating-load/from-building";
import type { OpaqueSurface } from "./editions";
import { opaqueFactors, shadedShare, shadeLineFactor, SLAB_FILM, type RlfWindow } from "./factors";
import type { RlfHouse } from "./house";
import { fittedLatitude } from "./range";

// A building's surfaces and windows, sorted into the method's kinds.

/** Glass that slopes by less is nearer a skylight than a window in the summer sun. */
const LEAST_UPRIGHT: Degrees = 60;
/** That of the Handbook's example. */
const CARPET: M2KPerWatt = 0.21;

function typeOf({ type, beyond }: Surface): OpaqueSurface {
  if (type === "floor") return beyond === "outdoors" || beyond === "attic" ? "floor over air" : "floor over crawlspace";
  if (beyond === "attic") return "attic ceiling";
  if (beyond !== "outdoors") return "shaded wall";
  return type === "roof" ? "roof" : "wall";
}

/** The method has one absorptance. This one gives the roofs together the load that they have with their own. */
function roofAbsorptance(surfaces: readonly Surface[], remarks: Remarks): Fraction {
  const sensitivity = (surface: Surface): number => {
    const sunFactor = (absorptance: Fraction): number => opaqueFactors("handbook", typeOf(surface), absorptance)[1];
    return surface.netArea * surface.construction.uValue * (sunFactor(1) - sunFactor(0));
  };
  const roofs = surfaces.filter((surface) => sensitivity(surface) > 0);
  remarks.use(roofs, "absorptance");
  return weightedMean(roofs, ({ absorptance }) => absorptance, sensitivity) ?? DARK_WALL.absorptance;
}

export function opaqueSurfaces(
  building: ResolvedBuilding,
  { temps }: HeatingCase,
  remarks: Remarks,
): Pick<RlfHouse, "surfaces" | "roofAbsorptance"> {
  const surfaces = envelope(building).filter(({ netArea }) => netArea > 0);
  const sheltered = surfaces.filter((surface) => farSideOf(surface) === "buffer");
  const bufferShare =
    temps.indoor === temps.outdoors ? 1 : (temps.indoor - temps.buffer) / (temps.indoor - temps.outdoors);
  if (bufferShare < 1) {
    remarks.assume(
      "A surface to the unheated space has its U-value in series with that space's loss.",
      sheltered,
      "beyond",
    );
  }
  return {
    surfaces: surfaces.map((surface) => ({
      name: surface.name,
      type: typeOf(surface),
      area: surface.netArea,
      u: surface.construction.uValue * (sheltered.includes(surface) ? bufferShare : 1),
    })),
    roofAbsorptance: roofAbsorptance(surfaces, remarks),
  };
}

/** The share of a window that its overhang shades at the peak. */
export function shadeOf({ exposure, overhang }: Pick<RlfWindow, "exposure" | "overhang">, latitude: Degrees): Fraction {
  if (!overhang) return 0;
  const factor = shadeLineFactor("handbook", exposure, fittedLatitude(latitude));
  return shadedShare(factor, overhang.depth, overhang.gap, overhang.windowHeight);
}

function noteOverhangs(windows: readonly Window[], latitude: Degrees, remarks: Remarks): void {
  const keys = ["overhang", "overhangGap", "height"] as const;
  const sheltered = windows.filter(overhangOf);
  const shading = (share: Fraction): Window[] =>
    sheltered.filter(
      (window) => shadeOf({ exposure: window.azimuth, overhang: overhangOf(window) }, latitude) === share,
    );
  remarks.use(sheltered, ...keys);
  remarks.ignore("At the summer peak the overhang shades none of the glass.", shading(0), ...keys);
  remarks.ignore(
    "At the summer peak the overhang shades all of the glass, so more would add nothing.",
    shading(1),
    ...keys,
  );
}

export function glassOf(building: ResolvedBuilding, remarks: Remarks): RlfHouse["windows"] {
  const { windows } = building;
  const upright = windows.filter(({ tilt }) => tilt >= LEAST_UPRIGHT);
  remarks.use(windows, "blinds");
  remarks.use(upright, "facing", "overhang");
  noteOverhangs(upright, building.climate.site.latitude, remarks);
  remarks.use(
    windows.map(({ glazing }) => glazing),
    "shgc",
  );
  remarks.assume(
    `Glass that slopes by ${LEAST_UPRIGHT}° or more counts as upright, and any other as level.`,
    windows.filter(({ tilt }) => tilt > 0 && tilt !== 90),
    "tilt",
  );
  remarks.assume(
    "A solar wall or sunspace lets in the sun as its glass alone would, which overstates the cooling load.",
    solarWindows(building).filter(({ solarSystem }) => solarSystem.construction.family !== "direct gain"),
    "solarSystem",
  );
  return windows
    .filter(({ area }) => area > 0)
    .map((window) => ({
      name: window.name,
      area: window.area,
      exposure: upright.includes(window) ? window.azimuth : "horizontal",
      u: windowConductance(window) / window.area,
      shgc: window.glazing.shgc,
      iac: window.blinds,
      transmission: 1,
      overhang: overhangOf(window),
      obstructed: 0,
    }));
}

/** Thermal bridges lose heat as a slab's edge does, so they count with it. */
export function slabOf({ rooms, slabs, bridges }: ResolvedBuilding, remarks: Remarks): RlfHouse["slab"] {
  const floored = rooms.filter((room) => room.slabs.length > 0);
  remarks.use(slabs, "area");
  remarks.use(floored, "carpet");
  const carpeted = floored.filter(({ carpet }) => carpet);
  remarks.assume(`Carpet on a slab has a resistance of ${remarks.show(CARPET, Q.resistance)}.`, carpeted, "carpet");
  const conductance = weightedMean(
    floored,
    ({ carpet }) => 1 / (SLAB_FILM + (carpet ? CARPET : 0)),
    (room) => sum(room.slabs.map(({ area }) => area)),
  );
  return {
    area: sum(slabs.map(({ area }) => area)),
    covering: conductance ? Math.max(0, 1 / conductance - SLAB_FILM) : 0,
    edgeLoss: sum([...slabs, ...bridges].map(({ length, edgeLoss }) => length * edgeLoss)),
  };
}

import { sum } from "../numerics";
import { INCH, ip, Q } from "../units";
import type { Sunspace, SystemConstruction } from "./design";
import { sunspaceGeometry } from "./sunspace";

// The materials are PSHA's, as quoted in Overbey's thesis, tables 2.1 to 2.4. Which design has which is model-recalled.

const BTU_PER_FT3 = ip(1, Q.heatCapacity) / ip(1, Q.volume);
const MASONRY = 30 * BTU_PER_FT3;
export const WATER = 62.4 * BTU_PER_FT3;
const R9 = ip(9, Q.resistance);

type Storage = Pick<SystemConstruction, "thickness" | "massRatio" | "heatCapacity" | "conductivity">;

function water(inches: number): Storage {
  return { thickness: inches * INCH, massRatio: 1, heatCapacity: WATER * inches * INCH };
}

/** `conductivity` is in Btu/h·ft·°F. */
function masonry(inches: number, massRatio = 1, conductivity = 1): Storage {
  const thickness = inches * INCH;
  const heatCapacity = MASONRY * thickness * massRatio;
  return { thickness, massRatio, heatCapacity, conductivity: ip(conductivity, Q.linearConductance) };
}

type Cover = readonly [panes: number, nightInsulation: number];
const DOUBLE: Cover = [2, 0];
const DIRECT_GAIN_COVERS: readonly Cover[] = [DOUBLE, [3, 0], [2, R9]];
const PAINTED_COVERS: readonly Cover[] = [
  [1, 0],
  [3, 0],
  [1, R9],
  [2, R9],
  [3, R9],
];
const SELECTIVE_COVERS: readonly Cover[] = [[1, 0], DOUBLE, [1, R9], [2, R9]];
const PAINTED = { absorptance: 0.95, emittance: 0.9 };
const SELECTIVE = { absorptance: 0.9, emittance: 0.1 };

function covered([panes, nightInsulation]: Cover): Pick<SystemConstruction, "glazing" | "nightInsulation"> {
  return { glazing: { panes }, nightInsulation };
}

function directGain(series: number, variant: number): SystemConstruction {
  const storage = [masonry(2, 6), masonry(6, 3), masonry(4, 6)][series];
  const cover = covered(DIRECT_GAIN_COVERS[variant]);
  return { family: "direct gain", ...cover, absorptance: 0.8, emittance: 0.9, ...storage, vented: false };
}

/** Series A to E are vented, and F to J repeat them without vents. */
function trombeWall(series: number, variant: number): SystemConstruction {
  const wall = { family: "Trombe wall", vented: series < 5 } as const;
  if (series % 5 === 3) return { ...wall, ...covered(PAINTED_COVERS[variant]), ...PAINTED, ...masonry(12) };
  if (series % 5 === 4) return { ...wall, ...covered(SELECTIVE_COVERS[variant]), ...SELECTIVE, ...masonry(12) };
  const storage = masonry([6, 9, 12, 18][variant], 1, [1, 0.5, 0.25][series % 5]);
  return { ...wall, ...covered(DOUBLE), ...PAINTED, ...storage };
}

function waterWall(series: number, variant: number): SystemConstruction {
  const wall = { family: "water wall", vented: false } as const;
  if (series === 1) return { ...wall, ...covered(PAINTED_COVERS[variant]), ...PAINTED, ...water(9) };
  if (series === 2) return { ...wall, ...covered(SELECTIVE_COVERS[variant]), ...SELECTIVE, ...water(9) };
  return { ...wall, ...covered(DOUBLE), ...PAINTED, ...water([3, 6, 9, 12, 18, 24][variant]) };
}

/** The common wall, or the water that stands before an insulated one, is the storage. The floor is the same in all. */
export function sunspaceStorage(sunspace: Sunspace): Storage & Pick<SystemConstruction, "absorptance"> {
  if (sunspace.commonWall === "insulated") return { ...water(12), absorptance: 0.9 };
  const walls = sunspaceGeometry(sunspace).surfaces.filter(({ kind }) => kind === "common wall");
  return { ...masonry(12, sum(walls.map(({ area }) => area))), absorptance: 0.8 };
}

function sunspaceSystem(series: number, variant: number): SystemConstruction {
  const isAttached = series < 2;
  const sunspace: Sunspace = {
    layout: isAttached ? "attached" : "semi-enclosed",
    shape: (["sloped", "vertical and sloped", "vertical", "sloped", "vertical and sloped"] as const)[series],
    commonWall: variant < (isAttached ? 4 : 2) ? "masonry" : "insulated",
    glazedEnds: isAttached && variant % 4 >= 2,
  };
  const cover = covered([2, variant % 2 === 0 ? 0 : R9]);
  return { family: "sunspace", ...cover, emittance: 0.9, ...sunspaceStorage(sunspace), vented: true, sunspace };
}

/** A name such as "TW-B3" gives the family, the series within it, and the variant. */
export function referenceConstruction(name: string): SystemConstruction {
  const build = { DG: directGain, TW: trombeWall, WW: waterWall }[name.slice(0, 2)] ?? sunspaceSystem;
  return build("ABCDEFGHIJ".indexOf(name[3]), Number(name[4]) - 1);
}

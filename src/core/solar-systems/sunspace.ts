import { atan2Deg, sum, tanDeg } from "../numerics";
import { diffuseReflectance, diffuseTransmittance } from "../physics/glazing/clear-panes";
import { FOOT, ip, Q, type Degrees, type Fraction, type Metres } from "../units";
import type { Sunspace, SystemConstruction } from "./design";

/** PSHA, as quoted in Overbey's thesis, table 2.4. The depth is model-recalled. */
export const REFERENCE_SUNSPACE = {
  height: 9 * FOOT,
  depth: 12 * FOOT,
  width: { attached: 30 * FOOT, "semi-enclosed": 24 * FOOT },
  /** Of the roof, the end walls and an insulated common wall. */
  opaqueResistance: ip(20, Q.resistance),
  airChanges: 0.5,
  floorAbsorptance: 0.8,
  otherAbsorptance: 0.3,
  /** The share of all light crossing the space that plants and furniture take. */
  lightweightShare: 0.2,
} as const;

export interface SunspaceSurface {
  readonly kind: "glass" | "roof" | "common wall" | "floor" | "end wall";
  /** For each unit of projected area. */
  readonly area: number;
  readonly tilt: Degrees;
  /** Degrees clockwise, seen from above, from the way that the main glazing faces. */
  readonly turn: Degrees;
}

export interface SunspaceGeometry {
  /** Those of the cross-section come first, from the glass round to the floor; then the two ends. */
  readonly surfaces: readonly SunspaceSurface[];
  /** For each unit of projected area. */
  readonly volume: Metres;
  readonly areaOf: (kind: SunspaceSurface["kind"]) => number;
}

type Point = readonly [back: Metres, up: Metres];
const distance = (a: Point, b: Point): Metres => Math.hypot(b[0] - a[0], b[1] - a[1]);
const { height: HEIGHT, depth: DEPTH } = REFERENCE_SUNSPACE;
/** Model-recalled. */
const KNEE_HEIGHT = 6 * FOOT;

/** The corners of the cross-section, from the foot of the glass over the roof to the foot of the common wall. */
function sectionCorners({ shape }: Sunspace): Point[] {
  const tops: Record<Sunspace["shape"], Point[]> = {
    vertical: [[0, HEIGHT]],
    sloped: [[HEIGHT / tanDeg(50), HEIGHT]],
    "vertical and sloped": [
      [0, KNEE_HEIGHT],
      [(HEIGHT - KNEE_HEIGHT) / tanDeg(30), HEIGHT],
    ],
  };
  return [[0, 0], ...tops[shape], [DEPTH, HEIGHT], [DEPTH, 0]];
}

/** Glazed ends are glass as far back as the main glazing reaches, and opaque under the roof. */
export function sunspaceGeometry(sunspace: Sunspace): SunspaceGeometry {
  const corners = sectionCorners(sunspace);
  const glass = corners.slice(1, -2).map((top, index) => [corners[index], top] as const);
  const roofDepth = DEPTH - glass[glass.length - 1][1][0];
  const underGlass = sum(glass.map(([foot, top]) => ((top[0] - foot[0]) * (top[1] + foot[1])) / 2));
  const section = underGlass + roofDepth * HEIGHT;
  const projected = HEIGHT * REFERENCE_SUNSPACE.width[sunspace.layout];
  const endGlass = sunspace.glazedEnds ? underGlass : 0;
  const endKind = sunspace.layout === "attached" ? "end wall" : "common wall";
  const ends = [90, -90].flatMap((turn): SunspaceSurface[] => [
    { kind: "glass", area: endGlass / projected, tilt: 90, turn },
    { kind: endKind, area: (section - endGlass) / projected, tilt: 90, turn },
  ]);
  const surfaces: SunspaceSurface[] = [
    ...glass.map(([foot, top]): SunspaceSurface => {
      const tilt = Math.round(atan2Deg(top[1] - foot[1], top[0] - foot[0]));
      return { kind: "glass", area: distance(foot, top) / HEIGHT, tilt, turn: 0 };
    }),
    { kind: "roof", area: roofDepth / HEIGHT, tilt: 0, turn: 0 },
    { kind: "common wall", area: 1, tilt: 90, turn: 180 },
    { kind: "floor", area: DEPTH / HEIGHT, tilt: 180, turn: 0 },
    ...ends.filter(({ area }) => area > 0),
  ];
  return {
    surfaces,
    volume: section / HEIGHT,
    areaOf: (wanted) => sum(surfaces.map(({ kind, area }) => (kind === wanted ? area : 0))),
  };
}

/** Hottel's crossed strings in the cross-section, with the ends taking their share by area. Each row sums to 1. */
function viewFactors(sunspace: Sunspace, surfaces: readonly SunspaceSurface[]): number[][] {
  const corners = sectionCorners(sunspace);
  const sides = corners.length;
  const string = (i: number, j: number): Metres => distance(corners[i % sides], corners[j % sides]);
  const sideArea = sum(surfaces.slice(0, sides).map(({ area }) => area));
  const totalArea = sum(surfaces.map(({ area }) => area));
  return surfaces.map((_, from) =>
    surfaces.map(({ area }, to) => {
      if (from >= sides) return to < sides ? area / sideArea : 0;
      if (to >= sides) return area / totalArea;
      if (to === from) return 0;
      const crossed = string(from, to) + string(from + 1, to + 1) - string(from + 1, to) - string(from, to + 1);
      return ((sideArea / totalArea) * crossed) / (2 * string(from, from + 1));
    }),
  );
}

/** At least a fifth of the light goes at each crossing, and most at the floor, so little is left after these. */
const BOUNCES = 20;

/** For each of the sunspace's surfaces, the share of diffuse light leaving it that never gets back out. */
export function retainedShares(construction: SystemConstruction, sunspace: Sunspace): Fraction[] {
  const { surfaces } = sunspaceGeometry(sunspace);
  const { floorAbsorptance, otherAbsorptance, lightweightShare } = REFERENCE_SUNSPACE;
  const reflectance: Record<SunspaceSurface["kind"], Fraction> = {
    glass: diffuseReflectance(construction.glazing),
    "common wall": 1 - construction.absorptance,
    floor: 1 - floorAbsorptance,
    roof: 1 - otherAbsorptance,
    "end wall": 1 - otherAbsorptance,
  };
  const transmittance = diffuseTransmittance(construction.glazing);
  const views = viewFactors(sunspace, surfaces);
  let escaping = surfaces.map(() => 0);
  for (let bounce = 0; bounce < BOUNCES; bounce++) {
    const onArrival = surfaces.map(
      ({ kind }, to) => (kind === "glass" ? transmittance : 0) + reflectance[kind] * escaping[to],
    );
    escaping = views.map((row) => (1 - lightweightShare) * sum(row.map((view, to) => view * onArrival[to])));
  }
  return escaping.map((share) => 1 - share);
}

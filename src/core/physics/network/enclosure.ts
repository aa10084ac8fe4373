import { cosDeg, sum } from "../../numerics";
import type { Degrees, Fraction, SquareMetres, WattsPerM2K } from "../../units";
import type { Law, Network, Node } from "./network";

/** A surface that bounds a space. */
export interface Face {
  readonly node: Node;
  readonly area: SquareMetres;
  /** Of the wall's far side, as for a building: 0 is a ceiling, 90 a wall and 180 a floor. */
  readonly tilt: Degrees;
  readonly emittance: Fraction;
  /** How many flat surfaces it stands for, which can see each other. 1 by default. */
  readonly pieces?: number;
}

/** Of paint, masonry and furniture. */
export const USUAL_EMITTANCE: Fraction = 0.9;

/** Conduction alone keeps about this much where the air is still. */
const LEAST_CONVECTION: WattsPerM2K = 0.1;

/** Walton's TARP correlations (1983), from a surface that faces up by `facingUp`, the cosine of its tilt. */
export function freeConvection(area: SquareMetres, facingUp: number): Law {
  const rising = (area * 9.482) / (7.238 - Math.abs(facingUp));
  const stable = (area * 1.81) / (1.382 + Math.abs(facingUp));
  const [warmer, cooler] = facingUp > 0 ? [rising, stable] : [stable, rising];
  return { convection: { warmer, cooler, least: area * LEAST_CONVECTION } };
}

export function insideConvection({ area, tilt }: Pick<Face, "area" | "tilt">): Law {
  return freeConvection(area, -cosDeg(tilt));
}

/** Between two parallel grey surfaces. */
export function exchangeFactor(first: Fraction, second: Fraction): Fraction {
  return 1 / (1 / first + 1 / second - 1);
}

const VIEW_PASSES = 50;
/** Two equal plates that see only each other. No real surface has more, though an incomplete room may ask for it. */
const GREATEST_VIEW = 2;

/**
 * Carroll's mean radiant temperature network (1980): the black-body area between each face and one node. The view
 * factors make up for the part of that node's temperature which is the face's own.
 */
export function radiantAreas(faces: readonly Face[]): SquareMetres[] {
  let views = faces.map(() => 1);
  for (let pass = 0; pass < VIEW_PASSES; pass++) {
    const last = views;
    const total = sum(faces.map(({ area }, i) => area * last[i]));
    views = faces.map(({ area, pieces = 1 }, i) =>
      Math.min(GREATEST_VIEW, 1 / (1 - (area * last[i]) / pieces / total)),
    );
  }
  return faces.map(({ area, emittance }, i) => area / (1 / views[i] + 1 / emittance - 1));
}

/**
 * Joins faces to the air by convection and to each other by radiation, and returns the node that has their mean radiant
 * temperature. A face may be the air node itself.
 */
export function enclose(network: Network, air: Node, faces: readonly Face[], convection = insideConvection): Node {
  const radiant = network.node();
  radiantAreas(faces).forEach((radiantArea, i) => {
    network.link(faces[i].node, radiant, { radiantArea });
    if (faces[i].node !== air) network.link(faces[i].node, air, convection(faces[i]));
  });
  return radiant;
}

/** Each face's share of what is spread by area over those that `counts`. */
export function sharesByArea<F extends Face>(
  faces: readonly F[],
  counts: (face: F) => boolean = () => true,
): Fraction[] {
  const area = sum(faces.map((face) => (counts(face) ? face.area : 0)));
  return faces.map((face) => (counts(face) ? face.area / area : 0));
}

export const isFloor = ({ tilt }: Pick<Face, "tilt">): boolean => tilt > 120;

/** A surface as sunlight inside a space meets it. */
export interface LitFace {
  readonly area: SquareMetres;
  readonly absorptance: Fraction;
  /** For glass: the share of diffuse light that passes out. */
  readonly transmittance?: Fraction;
}

/** Where light ends. What is in neither has gone back out through the glass. */
export interface LightShares {
  readonly faces: readonly Fraction[];
  readonly lightweight: Fraction;
}

/**
 * Light first strikes the faces in the shares `firstStrike`; the rest of it, and all that is reflected, is spread evenly
 * until absorbed. Furniture takes `lightweight` of it at each crossing.
 */
export function lightShares(faces: readonly LitFace[], firstStrike: readonly Fraction[], lightweight = 0): LightShares {
  const passing = 1 - lightweight;
  const area = sum(faces.map((face) => face.area));
  const struck = faces.map(({ absorptance }, i) => passing * (firstStrike[i] ?? 0) * absorptance);
  const aimed = sum(firstStrike);
  const diffuse = 1 - lightweight * aimed - sum(struck);
  const sinks = sum(faces.map((face) => face.area * (face.absorptance + (face.transmittance ?? 0))));
  const crossings = diffuse / (lightweight + (passing * sinks) / area);
  return {
    faces: faces.map((face, i) => struck[i] + (crossings * passing * face.area * face.absorptance) / area),
    lightweight: lightweight * (aimed + crossings),
  };
}

import { InputError } from "../../../errors";
import { quoted } from "../../../names";
import { indexOfMax, sum } from "../../../numerics";
import { INSIDE_FILM, LEAST_RESISTANCE, OUTSIDE_FILM, resistanceBetweenFilms } from "../../../physics/conduction/films";
import {
  joinedLayers,
  masslessLayer,
  totalResistance,
  withoutFilms,
  type Layer,
} from "../../../physics/conduction/layer";
import {
  enclose,
  isFloor,
  sharesByArea,
  USUAL_EMITTANCE,
  type Face,
  type LitFace,
} from "../../../physics/network/enclosure";
import { Network, type Law, type Node } from "../../../physics/network/network";
import { Q, type Degrees, type Fraction, type M2KPerWatt, type SquareMetres, type WattsPerM2K } from "../../../units";
import { isRoof, type RoomContents, type Surface, type Window } from "../room";

export const INSIDE_KINDS = ["floor", "ceiling", "partition", "furniture"] as const;

/** A surface with a like room beyond it, or a piece of furniture. It stores heat, and passes none. */
export interface InsideSurface {
  readonly kind: (typeof INSIDE_KINDS)[number];
  /** Of one face. Furniture shows both to the room. */
  readonly area: SquareMetres;
  /** From the far side to the room. */
  readonly layers: readonly Layer[];
  /** Solar. */
  readonly absorptance: Fraction;
}

/** A room with all its surfaces, as the heat balance method needs it. */
export interface WholeRoom extends RoomContents {
  readonly inside: readonly InsideSurface[];
}

/** Of a room's surfaces, as in ASHRAE Standard 140. */
export const USUAL_ABSORPTANCE: Fraction = 0.6;
export const GLASS_EMITTANCE: Fraction = 0.84;
const TILTS: Readonly<Record<InsideSurface["kind"], Degrees>> = {
  floor: 180,
  ceiling: 0,
  partition: 90,
  furniture: 90,
};

/** ASHRAE's, from table 5.2 of Iu's thesis. They are constant, so the room is linear, as its time factors must be. */
export const CONVECTION: Readonly<Record<"ceiling" | "wall" | "floor", WattsPerM2K>> = {
  ceiling: 1.25,
  wall: 4.679,
  floor: 4.37,
};

function convection({ area, tilt }: Pick<Face, "area" | "tilt">): Law {
  return { fixed: area * CONVECTION[isRoof({ tilt }) ? "ceiling" : isFloor({ tilt }) ? "floor" : "wall"] };
}

/**
 * With a like room beyond, each part of a wall's mass belongs to the two rooms in proportion to its nearness. This is
 * the wall cut where the room's side holds that share, which for a symmetrical wall is the middle.
 */
function roomSide(layers: readonly Layer[]): Layer[] {
  const resistance = sum(layers.map((layer) => layer.resistance));
  let depth = 0;
  let wanted = 0;
  for (const layer of layers) {
    wanted += (layer.capacity * (depth + layer.resistance / 2)) / resistance;
    depth += layer.resistance;
  }
  const kept: Layer[] = [];
  for (const layer of layers.toReversed()) {
    const share = layer.capacity > wanted ? wanted / layer.capacity : 1;
    if (share > 1e-9)
      kept.unshift({ ...layer, resistance: share * layer.resistance, capacity: share * layer.capacity });
    if (share < 1) break;
    wanted -= layer.capacity;
  }
  return kept;
}

/** A surface from its outer face to its inner one. Where its U differs from its layers', the insulation makes that up. */
function bareLayers(surface: Surface): { layers: readonly Layer[]; outerFilm: M2KPerWatt } {
  const { layers, uValue, timeSeries } = surface;
  if (!layers && timeSeries.length > 1) {
    throw new InputError(`${quoted(surface.name)} is given by its CTS, but a heat balance needs its Construction.`);
  }
  const bare = layers ? joinedLayers(withoutFilms(layers)) : [];
  if (!layers || bare.length === 0) {
    return { layers: [masslessLayer(resistanceBetweenFilms(uValue))], outerFilm: OUTSIDE_FILM };
  }
  const insulation = indexOfMax(bare.map(({ resistance }) => resistance));
  const others = totalResistance(layers) - bare[insulation].resistance;
  if (1 / uValue <= others) {
    throw new InputError(
      (show) =>
        `U of ${quoted(surface.name)} is ${show(uValue, Q.uValue)}, but its Construction passes only ${show(1 / others, Q.uValue)} even without its most resistant layer. Give one that is nearer.`,
    );
  }
  return {
    layers: bare.with(insulation, { ...bare[insulation], resistance: 1 / uValue - others }),
    outerFilm: layers[0].resistance,
  };
}

/** The share of diffuse light from inside that leaves: the window's diffuse SHGC stands for its transmittance. */
function outwardTransmittance({ glazing, blinds }: Window): Fraction {
  return glazing.shgc * glazing.curve.diffuse * (blinds?.diffuse ?? 1);
}

interface RoomFace extends Face, LitFace {
  readonly isFurniture?: boolean;
}

/** Where beam sun falls. The Handbook has it on the floor and the furnishings only; these show it one face. */
export function beamShares({ faces }: RoomNetwork): Fraction[] {
  const sunlit = faces.map((face) => ({ ...face, area: face.isFurniture ? face.area / 2 : face.area }));
  return sharesByArea(sunlit, (face) => face.isFurniture || isFloor(face));
}

export interface RoomNetwork {
  readonly network: Network;
  readonly air: Node;
  readonly radiant: Node;
  readonly faces: readonly RoomFace[];
}

/** The temperature beyond a surface or a window, at hours 1 to 24. */
export interface Beyond {
  readonly surface: (surface: Surface) => readonly number[];
  readonly window: readonly number[];
}

/** The room with its air held at its temperature. Without `beyond`, every surface has a like room behind it. */
export function roomNetwork(room: WholeRoom, beyond?: Beyond): RoomNetwork {
  const network = new Network(24);
  const faces: RoomFace[] = [];
  const addFace = (area: SquareMetres, tilt: Degrees, finish?: Partial<RoomFace>): Node => {
    const node = network.node();
    faces.push({ node, area, tilt, emittance: USUAL_EMITTANCE, absorptance: USUAL_ABSORPTANCE, ...finish });
    return node;
  };
  const addStore = (face: Node, area: SquareMetres, layers: readonly Layer[]): void => {
    if (layers.some(({ capacity }) => capacity > 0)) network.wall(network.node(), face, area, roomSide(layers));
  };
  const joinTo = (node: Node, temperatures: readonly number[], conductance: number): void => {
    network.link(node, network.boundary(Float64Array.from(temperatures)), { fixed: conductance });
  };

  for (const { kind, area, layers, absorptance } of room.inside.filter((each) => each.area > 0)) {
    const isFurniture = kind === "furniture";
    // Partitions and furniture face several ways, so they see each other.
    const face = addFace(isFurniture ? 2 * area : area, TILTS[kind], {
      absorptance,
      isFurniture,
      pieces: TILTS[kind] === 90 ? 2 : 1,
    });
    if (isFurniture) network.wall(face, face, area, layers);
    else addStore(face, area, layers);
  }
  for (const surface of room.surfaces.filter(({ area }) => area > 0)) {
    const face = addFace(surface.area, surface.tilt);
    const { layers, outerFilm } = bareLayers(surface);
    const reachingRoom = surface.area * (1 - surface.toReturnAir);
    if (!beyond || reachingRoom === 0) {
      addStore(face, surface.area, layers);
      continue;
    }
    const outer = network.node();
    network.wall(outer, face, reachingRoom, layers);
    joinTo(outer, beyond.surface(surface), reachingRoom / outerFilm);
  }
  for (const window of room.windows.filter(({ area }) => area > 0)) {
    const finish = { emittance: GLASS_EMITTANCE, absorptance: 0, transmittance: outwardTransmittance(window) };
    const face = addFace(window.area, window.tilt, finish);
    if (beyond) joinTo(face, beyond.window, window.area / Math.max(LEAST_RESISTANCE, 1 / window.uValue - INSIDE_FILM));
  }
  if (!faces.some(isFloor)) throw new InputError('The room has no floor. Add a row of Kind "floor" to inside.');

  const air = network.node();
  network.control({ node: air, heatBelow: room.temperature, coolAbove: room.temperature });
  return { network, air, faces, radiant: enclose(network, air, faces, convection) };
}

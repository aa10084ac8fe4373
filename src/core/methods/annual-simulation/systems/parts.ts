import { solidLayer, type Layer } from "../../../physics/conduction/layer";
import { insideConvection, USUAL_EMITTANCE } from "../../../physics/network/enclosure";
import type { Hourly, Node } from "../../../physics/network/network";
import { REFERENCE_VENTS } from "../../../solar-systems/conductance";
import type { SystemConstruction } from "../../../solar-systems/design";
import type { Degrees, SquareMetres, WattsPerK } from "../../../units";
import type { Setting } from "./aperture";

/** What a system offers to the results. */
export interface SystemModel {
  /** The sunlit face of the storage. */
  readonly storage: Node;
  /** The air that the sun reaches first: the room's, the cavity's or the sunspace's. */
  readonly sunlitAir: Node;
  /** On the main glazing, W/m². */
  readonly incident: Hourly;
}

/** Only the product of density and specific heat matters, so the first stands for both. */
export function slab(thickness: number, conductivity: number, capacity: number): Layer[] {
  return [solidLayer({ thickness, conductivity, density: capacity / thickness, specificHeat: 1 })];
}

/** The two faces of the storage, which are one node where it is water. */
export function addStorage({ network }: Setting, construction: SystemConstruction): { front: Node; back: Node } {
  const { conductivity, heatCapacity, thickness, massRatio } = construction;
  if (conductivity === undefined) {
    const water = network.node(heatCapacity);
    return { front: water, back: water };
  }
  const [front, back] = [network.node(), network.node()];
  network.wall(front, back, massRatio, slab(thickness, conductivity, heatCapacity / massRatio));
  return { front, back };
}

/** A surface in a room that is large beside it, and whose other surfaces follow the air. */
export function faceRoom({ network, room }: Setting, node: Node, area: SquareMetres, tilt: Degrees): void {
  network.link(node, room, { ...insideConvection({ area, tilt }), radiantArea: area * USUAL_EMITTANCE });
}

const GRAVITY = 9.80665;

/** Stack flow through two equal openings in series is Cd·A·√(g·H·ΔT/T). This is its heat capacity rate over √(ΔT/T). */
export function ventStack({ weather }: Setting): WattsPerK {
  return (
    weather.airHeat * REFERENCE_VENTS.discharge * REFERENCE_VENTS.area * Math.sqrt(GRAVITY * REFERENCE_VENTS.separation)
  );
}

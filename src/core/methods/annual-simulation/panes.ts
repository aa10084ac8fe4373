import { times } from "../../numerics";
import { resistanceBetweenFilms } from "../../physics/conduction/films";
import { glazingU, REFERENCE_GLASS } from "../../physics/glazing/clear-panes";
import { exchangeFactor } from "../../physics/network/enclosure";
import type { Network, Node } from "../../physics/network/network";
import type { Fraction, Metres, SquareMetres } from "../../units";
import type { Panes } from "./glazing-sun";

export interface GlassUnit extends Panes {
  readonly gap?: Metres;
  readonly emittance?: Fraction;
}

/** W/m·K, at 10 °C. */
export const AIR_CONDUCTIVITY = 0.025;

export function glassEmittance({ emittance }: GlassUnit): Fraction {
  return emittance ?? REFERENCE_GLASS.emittance;
}

/**
 * A node for each pane, from the outside. Heat crosses a clear gap by radiation and conduction, as it is too narrow for
 * much convection. A rated product has a fixed resistance, and two faces even if it has one pane.
 */
export function addPanes(network: Network, unit: GlassUnit, area: SquareMetres): Node[] {
  const isRated = unit.uValue !== undefined;
  const nodes = times(isRated ? Math.max(2, unit.panes) : unit.panes, () => network.node());
  const emittance = glassEmittance(unit);
  const gap = isRated
    ? { fixed: (area * (nodes.length - 1)) / resistanceBetweenFilms(glazingU(unit)) }
    : {
        fixed: (area * AIR_CONDUCTIVITY) / (unit.gap ?? REFERENCE_GLASS.gap),
        radiantArea: area * exchangeFactor(emittance, emittance),
      };
  nodes.slice(1).forEach((node, index) => network.link(nodes[index], node, gap));
  return nodes;
}

import { complex, magnitude, plus, scaled, type Complex } from "../../numerics/complex";
import { INSIDE_FILM } from "../../physics/conduction/films";
import { diurnalHeatCapacity } from "../../physics/conduction/harmonic";
import { masslessLayer, type Layer } from "../../physics/conduction/layer";
import { equation } from "../../trace";
import { Q, type M2KPerWatt, type SquareMetres } from "../../units";
import { type Coupling } from "../../building/written";

/** Between the room's air and a surface that the sunlit ones cannot see. */
export const AIR_COUPLING: M2KPerWatt = INSIDE_FILM;

export interface MassSurface {
  readonly area: SquareMetres;
  /** Toward the room, from the plane that no heat crosses. A layer with no mass counts as a covering. */
  readonly layers: readonly Layer[];
  readonly coupling: Coupling;
}

/** J/m²·K, with its phase. */
export function surfaceCapacity(layers: readonly Layer[], coupling: Coupling): Complex {
  return diurnalHeatCapacity(coupling === "direct" ? layers : [...layers, masslessLayer(AIR_COUPLING)]);
}

const combined = equation(
  {
    symbol: "DHC",
    formula: "√((Σ A dhc cos φ)² + (Σ A dhc sin φ)²)",
    quantity: Q.heatCapacity,
    inputs: { "Σ A dhc cos φ": Q.heatCapacity, "Σ A dhc sin φ": Q.heatCapacity },
    source: "Balcomb's diurnal heat capacity",
  },
  (re: number, im: number): number => magnitude(complex(re, im)),
);

/** J/K. Surfaces peak at different hours, so the whole is a little less than the sum of its parts. */
export function roomCapacity(surfaces: readonly MassSurface[]): number {
  const parts = surfaces.map(({ area, layers, coupling }) => scaled(surfaceCapacity(layers, coupling), area));
  const { re, im } = parts.reduce((total, part) => plus(total, part), complex(0, 0));
  return combined(re, im);
}

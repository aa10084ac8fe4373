import { InputError } from "../../errors";
import { mean } from "../../numerics";
import { equation } from "../../trace";
import { ip, Q, type Celsius, type M2KPerWatt, type Metres, type WattsPerM2K } from "../../units";

const SOURCE = "Barnaby and Spitler 2005, after Latta and Boileau";

/** W/m·K. The 0.8 Btu/h·ft·°F behind the Handbook's basement tables; its SI edition rounds that to 1.4. */
export const TYPICAL_SOIL_CONDUCTIVITY = ip(0.8, Q.linearConductance);

/** The mean U of a band of wall, for heat that follows circular arcs through the soil to the ground's surface. */
export const basementWallU = equation(
  {
    symbol: "Ubw",
    formula: "2k / (π (z2 − z1)) × ln((z2 + 2kR/π) / (z1 + 2kR/π))",
    quantity: Q.uValue,
    inputs: { z1: Q.length, z2: Q.length, R: Q.resistance, k: Q.linearConductance },
    source: `${SOURCE}, eq. 26`,
  },
  (top: Metres, bottom: Metres, resistance: M2KPerWatt, soilConductivity: number): WattsPerM2K => {
    if (bottom <= top) {
      throw new InputError(
        (show) => `bottomDepth is ${show(bottom, Q.length)}. It must be deeper than topDepth, ${show(top, Q.length)}.`,
      );
    }
    const reach = (2 * soilConductivity) / Math.PI;
    return (reach / (bottom - top)) * Math.log1p((bottom - top) / (top + reach * resistance));
  },
);

export const basementFloorU = equation(
  {
    symbol: "Ubf",
    formula: "2k / (π w) × ln((w/2 + z/2 + kR/π) / (z/2 + kR/π))",
    quantity: Q.uValue,
    inputs: { w: Q.length, z: Q.length, R: Q.resistance, k: Q.linearConductance },
    source: `${SOURCE}, eq. 27`,
  },
  (width: Metres, depth: Metres, resistance: M2KPerWatt, soilConductivity: number): WattsPerM2K => {
    const reach = (2 * soilConductivity) / Math.PI;
    return (reach / width) * Math.log1p(width / (depth + reach * resistance));
  },
);

/** The ground's surface at its coldest. The air's yearly swing stands in for the Handbook's map of amplitudes. */
export const designGroundTemp = equation(
  {
    symbol: "tgr",
    formula: "mean(T) − (max(T) − min(T)) / 2",
    quantity: Q.temperature,
    inputs: { T: Q.temperature },
    source: SOURCE,
  },
  (monthlyMeans: readonly Celsius[]): Celsius =>
    mean(monthlyMeans) - (Math.max(...monthlyMeans) - Math.min(...monthlyMeans)) / 2,
);

/** Btu/h·ft·°F, bare and with from the edge to the footing. ASHRAE 2009, ch. 18, table 24. */
const SLAB_EDGE_FACTORS = {
  "8 in. block": [0.68, 0.5],
  "4 in. block": [0.84, 0.49],
  "metal stud": [1.2, 0.53],
  "perimeter duct": [2.12, 0.72],
} as const;

export type SlabEdge = keyof typeof SLAB_EDGE_FACTORS;
export const SLAB_EDGES = Object.keys(SLAB_EDGE_FACTORS) as SlabEdge[];

/** W/m·K of a slab's exposed perimeter. */
export function slabEdgeFactor(edge: SlabEdge, isInsulated: boolean): number {
  return ip(SLAB_EDGE_FACTORS[edge][isInsulated ? 1 : 0], Q.linearConductance);
}

/** PSHA's constants, as quoted in Overbey's thesis, table 4.1. */
export const SLAB_EDGE = { length: ip(4.17, Q.length), soil: ip(5, Q.resistance) } as const;

/** W/m·K of a slab's exposed perimeter, by PSHA's formula for any resistance of edge insulation. */
export function insulatedSlabEdge(insulation: M2KPerWatt): number {
  return SLAB_EDGE.length / (insulation + SLAB_EDGE.soil);
}

/** The wall or floor behind the Handbook's basement tables, with its inside film. */
export const BARE_CONCRETE: M2KPerWatt = ip(1.47, Q.resistance);

import { sum } from "../../numerics";
import { SEA_LEVEL_PRESSURE, standardPressure } from "../../physics/air";
import { AIR_HEAT_CAPACITY } from "../../solar-systems/conductance";
import { equation, within } from "../../trace";
import { HOUR, ip, Q } from "../../units";
import type { CubicMetres, KelvinDays, M2KPerWatt, Metres, SquareMetres, WattsPerK, WattsPerM2K } from "../../units";
import { insulatedSlabEdge } from "../../physics/ground/heat-loss";

/** PSHA's seven elements, without the solar wall. Leave out any that the building lacks. */
export interface HeatLossElements {
  readonly walls?: { readonly area: SquareMetres; readonly resistance: M2KPerWatt };
  readonly roof?: { readonly area: SquareMetres; readonly resistance: M2KPerWatt };
  /** Those that are not solar glazing. */
  readonly windows?: { readonly area: SquareMetres; readonly panes: number };
  /** Others again, by their rated U. */
  readonly ratedWindows?: { readonly area: SquareMetres; readonly uValue: WattsPerM2K };
  /** The resistance is that of the edge insulation, and may be 0. */
  readonly slab?: { readonly perimeter: Metres; readonly resistance: M2KPerWatt };
  readonly basement?: { readonly perimeter: Metres; readonly resistance: M2KPerWatt };
  /** Over a vented crawl space or open air. */
  readonly floor?: { readonly area: SquareMetres; readonly resistance: M2KPerWatt };
  readonly infiltration?: { readonly volume: CubicMetres; readonly airChanges: number; readonly densityRatio: number };
  /** Whatever the seven leave out, such as doors and partitions to unheated space. */
  readonly other?: WattsPerK;
}

/** PSHA's constants, as quoted in Overbey's thesis, table 4.1. An edge loses `length` · perimeter / (R + `soil`). */
export const SINGLE_GLAZING_U: WattsPerM2K = ip(1.1, Q.uValue);
export const BASEMENT_EDGE = { length: ip(10.7, Q.length), soil: ip(8, Q.resistance) } as const;

const ELEMENT = { symbol: "UA", quantity: Q.conductance, source: "PSHA, annual LCR method, step 2" };

const opaqueLoss = equation(
  { ...ELEMENT, formula: "A / R", inputs: { A: Q.area, R: Q.resistance } },
  (area: SquareMetres, resistance: M2KPerWatt): WattsPerK => area / resistance,
);

const windowLoss = equation(
  { ...ELEMENT, formula: { IP: "1.1 A / N", SI: "6.246 A / N" }, inputs: { A: Q.area, N: Q.count } },
  (area: SquareMetres, panes: number): WattsPerK => (SINGLE_GLAZING_U * area) / panes,
);

const ratedLoss = equation(
  { ...ELEMENT, formula: "U · A", inputs: { U: Q.uValue, A: Q.area } },
  (uValue: WattsPerM2K, area: SquareMetres): WattsPerK => uValue * area,
);

const slabLoss = equation(
  {
    ...ELEMENT,
    formula: { IP: "4.17 P / (R + 5)", SI: "1.271 P / (R + 0.881)" },
    inputs: { P: Q.length, R: Q.resistance },
  },
  (perimeter: Metres, resistance: M2KPerWatt): WattsPerK => perimeter * insulatedSlabEdge(resistance),
);

const basementLoss = equation(
  {
    ...ELEMENT,
    formula: { IP: "10.7 P / (R + 8)", SI: "3.261 P / (R + 1.409)" },
    inputs: { P: Q.length, R: Q.resistance },
  },
  (perimeter: Metres, resistance: M2KPerWatt): WattsPerK =>
    (BASEMENT_EDGE.length * perimeter) / (resistance + BASEMENT_EDGE.soil),
);

const infiltrationLoss = equation(
  {
    ...ELEMENT,
    formula: { IP: "0.018 · ACH · ADR · V", SI: "0.3353 · ACH · ADR · V" },
    inputs: { ACH: Q.airChanges, ADR: Q.ratio, V: Q.volume },
  },
  (airChanges: number, densityRatio: number, volume: CubicMetres): WattsPerK =>
    (AIR_HEAT_CAPACITY * airChanges * densityRatio * volume) / HOUR,
);

export const airDensityRatio = equation(
  {
    symbol: "ADR",
    formula: "pressure at the elevation / pressure at sea level",
    quantity: Q.ratio,
    inputs: { elevation: Q.elevation },
    source: "Standard atmosphere, at one indoor temperature",
  },
  (elevation: Metres): number => standardPressure(elevation) / SEA_LEVEL_PRESSURE,
);

/** Each element's UA. */
export function elementLosses(elements: HeatLossElements): Record<keyof HeatLossElements, WattsPerK> {
  const { walls, roof, windows, ratedWindows: rated, slab, basement, floor, infiltration: air } = elements;
  return {
    walls: walls ? within("walls", () => opaqueLoss(walls.area, walls.resistance)) : 0,
    roof: roof ? within("roof", () => opaqueLoss(roof.area, roof.resistance)) : 0,
    windows: windows ? within("windows", () => windowLoss(windows.area, windows.panes)) : 0,
    ratedWindows: rated ? within("windows", () => ratedLoss(rated.uValue, rated.area)) : 0,
    slab: slab ? within("slab", () => slabLoss(slab.perimeter, slab.resistance)) : 0,
    basement: basement ? within("basement", () => basementLoss(basement.perimeter, basement.resistance)) : 0,
    floor: floor ? within("floor", () => opaqueLoss(floor.area, floor.resistance)) : 0,
    infiltration: air
      ? within("infiltration", () => infiltrationLoss(air.airChanges, air.densityRatio, air.volume))
      : 0,
    other: elements.other ?? 0,
  };
}

const dailyLoss = equation(
  {
    symbol: "NLC",
    formula: { IP: "24 Σ UA", SI: "Σ UA" },
    quantity: Q.loadCoefficient,
    inputs: { "Σ UA": Q.conductance },
    source: ELEMENT.source,
  },
  (conductance: WattsPerK): WattsPerK => conductance,
);

export function netLoadCoefficient(elements: HeatLossElements): WattsPerK {
  return dailyLoss(sum(Object.values(elementLosses(elements))));
}

export const totalLoadCoefficient = equation(
  {
    symbol: "TLC",
    formula: { IP: "NLC + 24 Σ (Uc · Ap)", SI: "NLC + Σ (Uc · Ap)" },
    quantity: Q.loadCoefficient,
    inputs: { NLC: Q.loadCoefficient, "Σ (Uc · Ap)": Q.conductance },
    source: "PSHA, annual LCR method, step 5",
  },
  (nlc: WattsPerK, solarWall: WattsPerK): WattsPerK => nlc + solarWall,
);

export const BUILDING_KINDS = ["passive", "conventional"] as const;
export type BuildingKind = (typeof BUILDING_KINDS)[number];

/** Balcomb et al. 1980, as quoted in Overbey's thesis, table 4.2. In °F·day at 65 °F, and Btu/°F·day·ft² of floor. */
const CLIMATE_BANDS = [1000, 3000, 5000, 7000];
const LOSS_CEILINGS = { passive: [7.6, 6.6, 5.6, 4.6, 3.6], conventional: [9, 8, 7, 6, 5] };

/** The most heat that a well-built house should lose for each unit of floor area. A passive one leaves out its solar wall. */
export const heatLossCriterion = equation(
  {
    symbol: "Criterion",
    formula: "the ceiling for the band of degree-days",
    quantity: Q.loadCollectorRatio,
    inputs: { DD65: Q.degreeDays },
    source: "Balcomb et al. 1980, maximum overall heat loss criteria",
  },
  (degreeDays: KelvinDays, kind: BuildingKind = "passive"): WattsPerM2K => {
    const band = CLIMATE_BANDS.filter((edge) => degreeDays >= ip(edge, Q.degreeDays)).length;
    return ip(LOSS_CEILINGS[kind][band], Q.loadCollectorRatio);
  },
);

import type { Celsius, CubicMetresPerSecond, Degrees, Fraction, Kelvin, M2KPerWatt, Metres } from "../../units";
import type { SquareMetres, Watts, WattsPerM2K } from "../../units";
import type { DuctDuty, Ducts } from "./ducts";
import type { Dwelling, OpaqueSurface } from "./editions";
import type { RlfWindow } from "./factors";

export interface RlfSite {
  readonly latitude: Degrees;
  readonly elevation: Metres;
  readonly heatingOutdoor: Celsius;
  readonly coolingOutdoor: Celsius;
  readonly dailyRange: Kelvin;
  /** Outdoor less indoor humidity ratio, when cooling. */
  readonly humidityDifference: number;
}

export interface Ventilation {
  readonly supply: CubicMetresPerSecond;
  readonly exhaust: CubicMetresPerSecond;
  /** Of a heat exchanger in the balanced flow. */
  readonly sensibleRecovery: Fraction;
  /** Only for an exchanger that also passes moisture. */
  readonly totalRecovery?: Fraction;
}

interface Part {
  readonly name: string;
  readonly area: SquareMetres;
}

export interface RlfHouse {
  readonly dwelling: Dwelling;
  readonly heatingIndoor: Celsius;
  readonly coolingIndoor: Celsius;
  readonly floorArea: SquareMetres;
  readonly occupants: number;
  readonly roofAbsorptance: Fraction;
  readonly surfaces: readonly (Part & { readonly type: OpaqueSurface; readonly u: WattsPerM2K })[];
  readonly windows: readonly (Part & RlfWindow)[];
  /** `edgeLoss` is Fp × the perimeter, in W/K. */
  readonly slab: { readonly area: SquareMetres; readonly covering: M2KPerWatt; readonly edgeLoss: number };
  /** Through basement walls and floor, at design conditions. It counts for heating only. */
  readonly belowGradeLoss: Watts;
  readonly leakageArea: SquareMetres;
  readonly flueArea: SquareMetres;
  readonly stackHeight: Metres;
  readonly ventilation: Ventilation;
  readonly ducts: Ducts;
  readonly heater: Exclude<DuctDuty, "cooling">;
}

export {
  construction,
  constructions,
  constructionsOf1997,
  material,
  materials,
  type Construction,
  type Material,
} from "../core/physics/conduction/catalogue";
export {
  admittance,
  dailyResponse,
  diurnalHeatCapacity,
  type Backing,
  type DailyResponse,
} from "../core/physics/conduction/harmonic";
export {
  heatCapacity,
  masslessLayer,
  massPerArea,
  solidLayer,
  totalResistance,
  uValue,
  withoutFilms,
} from "../core/physics/conduction/layer";
export type { Layer, Solid } from "../core/physics/conduction/layer";
export {
  conductionByFactors,
  conductionTimeSeries,
  periodicResponseFactors,
  scaledToU,
} from "../core/physics/conduction/response-factors";
export { DARK_WALL, designSolAir, solAirTemperature, type OuterSurface } from "../core/physics/conduction/sol-air";
export {
  conductionByCtf,
  conductionTransferFunction,
  ctfScaledToU,
  factorsFromCtf,
} from "../core/physics/conduction/transfer-function";
export type { Ctf } from "../core/physics/conduction/transfer-function";

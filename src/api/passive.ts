export { baseTemperature } from "../core/climate/base-temperature";
export {
  annualSsf,
  heatingSeason,
  rankedDesigns,
  solarSavingsFraction,
  type Season,
} from "../core/methods/passive-solar/annual";
export type { SolarGainOptions } from "../core/solar-systems/aperture";
export { auxiliaryHeat, buildingPerformance, buildingTlc } from "../core/methods/passive-solar/building";
export type {
  BuildingPerformance,
  HeatingPeriod,
  SolarBuilding,
  SolarSystem,
} from "../core/methods/passive-solar/building";
export {
  clearDayGain,
  clearDayTemperature,
  solarIncrement,
  swingByCapacity,
  swingByFactors,
} from "../core/methods/passive-solar/clear-day";
export { checkSavings, type SavingsCheck } from "../core/methods/passive-solar/check";
export { simulatedBuilding } from "../core/methods/passive-solar/simulated-building";
export { monthlySsf, solarLoadRatio } from "../core/methods/passive-solar/correlation";
export { customDesign, type DesignChanges } from "../core/solar-systems/custom-design";
export { describeSystem } from "../core/solar-systems/describe";
export type {
  Correlation,
  Glazing,
  PassiveDesign,
  Sunspace,
  SystemConstruction,
  SystemFamily,
} from "../core/solar-systems/design";
export {
  airDensityRatio,
  elementLosses,
  heatLossCriterion,
  netLoadCoefficient,
} from "../core/methods/passive-solar/heat-loss";
export type { HeatLossElements } from "../core/methods/passive-solar/heat-loss";
export { loadCollectorRatio } from "../core/methods/passive-solar/load-ratio";
export { findDesign, referenceDesigns } from "../core/solar-systems/reference-designs";
export { lcrForSsf, lcrTable, projectedArea } from "../core/methods/passive-solar/sizing";
export { solarGain, solarRatios, type SolarRatios } from "../core/methods/passive-solar/solar-gain";

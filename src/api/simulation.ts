export {
  simulateBuilding,
  type BuildingSurface,
  type BuildingWindow,
  type BuildingZone,
} from "../core/methods/annual-simulation/building";
export { fitDesign } from "../core/methods/passive-solar/fit";
export {
  correctedRtsLoads,
  generatedZone,
  heatBalanceLoads,
} from "../core/methods/cooling-load/heat-balance/design-load";
export type { InsideSurface, WholeRoom } from "../core/methods/cooling-load/heat-balance/room-network";
export { Network } from "../core/physics/network/network";
export { runDesignDay, runYear, type EnergyBalance, type Run } from "../core/physics/network/run";
export { REFERENCE_OPERATION, type Operation } from "../core/methods/annual-simulation/systems/operation";
export {
  annualResults,
  coldClearWeek,
  hoursAbove,
  hoursBetween,
  monthlyResults,
  simulatedSsf,
} from "../core/methods/annual-simulation/systems/results";
export {
  simulateAfresh,
  simulateYear,
  type SimulatedYear,
  type SolarBuilding,
} from "../core/methods/annual-simulation/systems/simulate";

export { latentAirGain, sensibleAirGain } from "../core/physics/air/air-gains";
export { correctedCltd, glassCltd, solarCoolingLoad, surfaceCltd, tableDay } from "../core/methods/cooling-load/cltd";
export { heatExtraction, type CooledSpace } from "../core/methods/cooling-load/extraction";
export { weightsFromFactors } from "../core/methods/cooling-load/fit-weights";
export {
  CURVES,
  curveThrough,
  solarHeatGainFactor,
  type Blinds,
  type Glazing,
} from "../core/physics/glazing/solar-heat-gain";
export { electricGain, motorGain } from "../core/methods/cooling-load/internal-gains";
export { peopleGain } from "../core/physics/people";
export type { Method } from "../core/methods/cooling-load/methods";
export { coolingLoadFactors, radiantTimeLoad } from "../core/methods/cooling-load/radiant";
export type { InternalGain, Room, Surface, Window } from "../core/methods/cooling-load/room";
export { blockLoad, itemLoads, roomLoads, roomPeak, type HourlyLoads } from "../core/methods/cooling-load/room-load";
export { sunlitGlass, type Shading } from "../core/physics/shading/sunlit-glass";
export { equivalentDifference, timeAveragedLoad } from "../core/methods/cooling-load/tetd";
export { factorsFromWeights, roomTransferLoad, type Weights } from "../core/methods/cooling-load/weights";
export { windowGains } from "../core/methods/cooling-load/window-gains";
export { handbookZone, radiantFactors, type Zone } from "../core/methods/cooling-load/zone";

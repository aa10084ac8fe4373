export {
  dailyMeanBalance,
  type MeanBalance,
  type MeanRoom,
  type MeanSurface,
} from "../core/methods/daily-mean/daily-mean";
export { isothermalPlanesResistance, parallelPathResistance } from "../core/physics/conduction/framing";
export { conductanceFromFuel, fitBills, fuelNeeded, seasonalHeat, type Bill } from "../core/methods/fuel/fuel";
export { heatContent, type Fuel } from "../core/physics/fuels";
export {
  moistureYear,
  vapourProfile,
  type MoistAir,
  type Plane,
  type VapourLayer,
} from "../core/physics/moisture/glaser";
export { wholeLayerProfile, wholeLayerYear } from "../core/physics/moisture/whole-layers";
export {
  basementFloorU,
  basementWallU,
  designGroundTemp,
  slabEdgeFactor,
  TYPICAL_SOIL_CONDUCTIVITY,
} from "../core/physics/ground/heat-loss";
export {
  heatingLoad,
  unheatedRoomTemp,
  type HeatedBuilding,
  type HeatingLoad,
  type HeatPath,
} from "../core/methods/heating-load/heating-load";
export type { RlfHouse, RlfSite } from "../core/methods/residential-load/house";
export { residentialLoads, type RlfLoads } from "../core/methods/residential-load/load";
export { outsideRange } from "../core/methods/residential-load/range";
export { roomCapacity, surfaceCapacity, type MassSurface } from "../core/methods/thermal-mass/room-mass";
export {
  designOverhang,
  profileInView,
  sunOn,
  sunPatch,
  sunSpell,
  type Outlook,
  type ShadedWindow,
} from "../core/physics/shading/window-sun";
export { slabDay, type SlabDay, type SunlitSlab } from "../core/methods/thermal-mass/slab-day";

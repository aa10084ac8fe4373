export { AIR_TEMPERATURES, ELEVATIONS, saturationPressure, saturationTemperature } from "../core/physics/air";
export { SEA_LEVEL_PRESSURE, standardPressure, standardTemperature, humidityRatio } from "../core/physics/air";
export { saturationHumidityRatio, isSupersaturated, refuseSupersaturated, dewPoint } from "../core/physics/air";
export { moistSpecificHeat, vapourEnthalpy, enthalpy, ipChartEnthalpy, dryBulbFromEnthalpy } from "../core/physics/air";
export { airDensity, DRY_AIR_SPECIFIC_HEAT, VAPOUR_SPECIFIC_HEAT, LATENT_HEAT } from "../core/physics/air";
export { humidityRatioFromVapourPressure, vapourPressure, relativeHumidity } from "../core/physics/air";
export { humidityRatioFromWetBulb, wetBulb, specificVolume, airState, afterCondensing } from "../core/physics/air";
export { volumeOf, enthalpyOf, wetBulbOf, dryAirFlow } from "../core/physics/air";
export type { HumidityRatio, JoulesPerKg, AirState, AirProperties } from "../core/physics/air";

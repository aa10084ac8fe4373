export * from "./psychrometrics";
export {
  AIR_TEMPERATURES,
  ELEVATIONS,
  saturationPressure,
  saturationTemperature,
  SEA_LEVEL_PRESSURE,
  standardPressure,
  standardTemperature,
} from "./saturation";
export * from "./state";

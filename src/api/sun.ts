export { tabulatedSky } from "../core/physics/sun/abc-table";
export { airMass, clearSkyAt, clearSkyOnSurface, extraterrestrialIrradiance } from "../core/physics/sun/clear-sky";
export type { AbcSky, ClearSky, OpticalDepthSky, SkyMoment, SurfaceIrradiance } from "../core/physics/sun/clear-sky";
export { daylight } from "../core/physics/sun/daylight";
export { designDay, designTemperatures, irradianceOn } from "../core/physics/sun/design-day";
export type { DailyIrradiance, DesignDay, DesignDayInputs } from "../core/physics/sun/design-day";
export { designHumidityRatios } from "../core/physics/sun/design-humidity";
export { climateSite, designSite, type DesignFigures, type DesignSite } from "../core/climate/design-site";
export {
  cosIncidence,
  declination,
  equationOfTime,
  hourAngle,
  profileAngle,
  solarTime,
  sunPosition,
} from "../core/physics/sun/position";
export { sunsetHourAngle, type Orientation, type Place, type SunPosition } from "../core/physics/sun/position";

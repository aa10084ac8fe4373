export { coolingDegreeDays, heatingDegreeDays, STANDARD_BASE, coolingDesign, heatingDesign } from "../core/climate";
export { monthDesign, opticalDepths, monthlySky, monthlySurfaceSun, findStation } from "../core/climate";
export { nearestStations, searchStations, stationClimate, STATIONS, climateFromHours, sunYear } from "../core/climate";
export type { BeamSample, MonthSky, Station, SunYear, Site, HourlySun, HourlyWeather } from "../core/climate";
export type { MonthlyMeans, DailyMeans, MeanDays, Sourced, DesignPoint, HeatingPercent } from "../core/climate";
export type { CoolingPercent, MonthlyPercent, HeatingDesign, CoolingDesign, MonthDesign } from "../core/climate";
export type { OpticalDepths, DesignConditions, Climate } from "../core/climate";

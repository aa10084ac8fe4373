export { checkFileSize, WEATHER_LIMITS, readWeather, weatherReading, PositionNeededError } from "../core/weather";
export type { ImportedWeather, WeatherBytes } from "../core/weather";

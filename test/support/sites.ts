// Four sites unlike any example's: one that peaks in autumn, one far north, one that needs no heat, and one far south.
import { lazy } from "../../src/core/cache";
import { stationClimate } from "../../src/core/climate";
import { readWeather } from "../../src/core/weather/read";
import { planClimateSheet } from "../../src/worksheets/climate";
import { hasShared, sharedBytes } from "./shared";

/** `location` is for a cell function, `climate` for the core, and `request` for a worksheet in I-P. */
const station = (name) => ({
  name,
  isAvailable: true,
  load: () => ({ name, location: name, climate: stationClimate(name), request: { values: { site: name } } }),
});

const santiago = lazy(() => {
  const { climate } = readWeather(sharedBytes("weather", "world", "CHL_Santiago.855740_TMYx.zip"));
  const { link } = planClimateSheet({ climate, units: "IP", detail: "days" });
  return { name: "Santiago", location: link.cells, climate, request: { ranges: { site: link } } };
});

export const FOUR_SITES = [
  station("Los Angeles"),
  station("Fairbanks"),
  station("Miami"),
  { name: "Santiago", isAvailable: hasShared, load: santiago },
];

import fs from "node:fs";
import { stationClimate } from "../../../../src/core/climate";
import { simulatedSsf } from "../../../../src/core/methods/annual-simulation/systems/results";
import { simulateAfresh } from "../../../../src/core/methods/annual-simulation/systems/simulate";
import { findDesign } from "../../../../src/core/solar-systems/reference-designs";
import { runToEnd } from "../../../../src/core/task";
import { ip, Q } from "../../../../src/core/units";
import { readWeather } from "../../../../src/core/weather";
import { call } from "../../../support/cells";
import { sharedBytes, sharedPath } from "../../../support/shared";

/** `lcr` is in Btu/°F·day·ft². */
export function simulate(construction, lcr, climate, operation?) {
  const building = { construction, lcr: ip(lcr, Q.loadCollectorRatio), climate, operation };
  const year = runToEnd(simulateAfresh(building));
  return { year, ssf: () => simulatedSsf(building, year) };
}

export function imbalance({ gained, heating, cooling, lost, stored }) {
  return Math.abs(gained + heating - cooling - lost - stored) / (gained + heating);
}

/** Each core station as its file's hours and as bundled. */
export function coreStations(only = /./) {
  const files = fs
    .readdirSync(sharedPath("weather", "core"))
    .filter((file) => file.endsWith(".epw") && only.test(file));
  return files.map((file) => ({
    real: readWeather(sharedBytes("weather", "core", file)).climate,
    bundled: stationClimate(/\d{6}/.exec(file)[0]),
  }));
}

/** Annual SSF on the rebuilt year less that on the real hours. */
export function rebuiltError({ real, bundled }, design, lcr) {
  const { construction } = findDesign(design);
  return simulate(construction, lcr, bundled).ssf() - simulate(construction, lcr, real).ssf();
}

/** Systems that the correlations do not cover, as SSF.FIT takes them, in I-P units. */
export const CUSTOM_SYSTEMS = {
  "Direct gain, low-e glass": { Family: "direct gain", "Glazing U": 0.28, SHGC: 0.6, Thickness: 4, "Mass ratio": 6 },
  "Direct gain, clear glass, thin mass": { Design: "DG-A1" },
  "Unvented Trombe wall, low-e glass": { Design: "TW-F3", "Glazing U": 0.3, SHGC: 0.65, Thickness: 10 },
  "Water wall, R-5 at night": { Family: "water wall", Thickness: 8, "Night insulation": 5 },
  "Sunspace, low-e glass": { Design: "SS-C1", "Glazing U": 0.3, SHGC: 0.6 },
  "Roof pond": { Family: "roof pond" },
};

/** SSF by the fitted coefficients less that by simulation, at LCRs that the fit did not use. */
export function fitErrors(fitted, stations) {
  return stations.flatMap((station) =>
    [15, 30, 60, 120].map((lcr) => call("SSF", fitted, lcr, station) - call("SSF.SIMULATE", fitted, lcr, station)),
  );
}

const GYPSUM = "G01@0.75in";
/** The Handbook's table 21, which gives no dimensions: these are for a room 15 by 30 by 9 ft. */
const HANDBOOK_ROOMS = {
  light: { wall: `F08 I02 F04 ${GYPSUM}`, slab: "M11", partition: `${GYPSUM} F04 ${GYPSUM}` },
  medium: { wall: `M01 I02 F04 ${GYPSUM}`, slab: "M15@4in", partition: `${GYPSUM} F04 ${GYPSUM}` },
  heavy: { wall: `M01 M15 F04 I02 ${GYPSUM}`, slab: "M15", partition: `${GYPSUM} M05 ${GYPSUM}` },
};

/** Nonsolar and solar factors, with half of the long outside wall in glass. */
export function handbookRoomFactors(weight, hasCarpet) {
  const { wall, slab, partition } = HANDBOOK_ROOMS[weight];
  const inside = [
    ["Kind", "Area", "Construction"],
    ["floor", 450, `F16 F05 ${slab}${hasCarpet ? " F17" : ""}`],
    ["ceiling", 450, `${slab} F05 F16`],
    ["partition", 540, partition],
    ["furniture", 225, "G05"],
  ];
  const surfaces = [
    ["Facing", "Area", "Construction"],
    ["S", 135, `F01 ${wall} F02`],
  ];
  const windows = [
    ["Facing", "Area", "U", "SHGC"],
    ["S", 135, 0.5, 0.7],
  ];
  const rows = call("HEATBALANCE.RTF", inside, surfaces, windows);
  return { nonsolar: rows.map(([factor]) => factor), solar: rows.map(([, factor]) => factor) };
}

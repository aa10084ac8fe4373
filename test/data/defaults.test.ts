import { fromCore } from "../../src/core/units";
import { cellFunctions } from "../../src/hosts/cell-functions";
import { expectInRanges } from "./copies";

/**
 * In I-P, by the parameter's key, or by "FUNCTION key" for one that differs. One figure is a source's own; two are the
 * least and most that anyone would take.
 */
const EXPECTED = {
  // PSHA.
  baseTemp: [65],
  Tset: [65],
  ventAbove: [75],
  groundReflectance: [0.3],
  // Overbey's thesis.
  low: [50],
  high: [85],
  // The 2009 Handbook, ch. 14 and 18.
  "CLIMATE.SUN groundReflectance": [0.2],
  "DAILYMEAN.SUN groundReflectance": [0.2],
  "SOLAIR.MONTHS groundReflectance": [0.2],
  percent: [5],
  profile: [2009],
  absorptance: [0.9],
  tilt: [90],
  ho: [3],
  roomTemp: [75],
  roomTemperature: [75],
  roomHumidity: [0.5],
  radiantFraction: [0.46],
  soilConductivity: [0.8],
  // The 1992 manual.
  "CLTD roomTemperature": [78],
  inwardFraction: [0.267],
  // The Handbook's ch. 17: 20 and 24 °C, and medium shingles.
  heatingIndoor: [68],
  coolingIndoor: [75.2],
  roofAbsorptance: [0.85],
  // Tang (2005), with 26.7 and 19.4 °C.
  cyclesPerHour: [2.5],
  timeConstant: [60],
  standbyFraction: [0.01],
  wetTime: [1200],
  evaporationRatio: [0.6],
  dryBulb: [80.06],
  wetBulb: [66.92],
  // 22.7 W/m²·K, the film in a summer wind.
  outsideFilm: [3.99, 4],
  // No source.
  density: [62.3, 62.4],
  emittance: [0.85, 0.95],
  limit: [78, 82],
  ventFlow: [2, 10],
  coilHumidity: [0.9, 0.98],
  convection: [1.1, 1.65],
  "MASS.DAY roomTemp": [68, 72],
  "MASS.DAY absorptance": [0.6, 0.83],
  "HEATBALANCE.LOAD absorptance": [0.4, 0.7],
  solarHour: [12],
  day: [15],
  days: [7],
  count: [3, 10],
};

/** Functions that share another's parameter. */
const LIKE = { "MASS.HOURLY": "MASS.DAY", "HEATBALANCE.RTF": "HEATBALANCE.LOAD", "CLEARSKY.SURFACE": "CLIMATE.SUN" };

function defaultsIn(name, params) {
  return Object.entries(params).flatMap(([key, { fallback, quantity, fields }]) => {
    const value =
      typeof fallback?.value === "number" && (quantity ? fromCore(fallback.value, quantity.IP) : fallback.value);
    return [...(value === false ? [] : [{ name, key, value }]), ...defaultsIn(name, fields ?? {})];
  });
}

test("every default, but for none and all, is its source's or is in range", () => {
  const rows = cellFunctions.functions
    .flatMap(({ name, params }) => defaultsIn(name, params))
    .filter(({ value }) => ![0, 1].some((neutral) => Math.abs(value - neutral) < 1e-9))
    .map(({ name, key, value }) => {
      const [least, most = least] = EXPECTED[`${LIKE[name] ?? name} ${key}`] ?? EXPECTED[key] ?? [];
      return [`${name} ${key}`, value, least, most];
    });
  expect(rows.length).toBeGreaterThan(50);
  expectInRanges(rows);
});

import { CYCLING_PRESETS, heatingSeason } from "../../src/core/equipment";
import * as air from "../../src/core/physics/air";
import { ip, asIp, Q } from "../../src/core/units";
import { readWeather } from "../../src/core/weather";
import { heatPump } from "../../src/functions/equipment/heat-pump-model";
import { call, column, pairs } from "../support/cells";
import { celsius, listOf, tangCoefficients, waterToAirTables, yorkRows } from "../support/equipment";
import { sharedBytes, sharedCsv } from "../support/shared";
import type { ValidationSection } from "./comparison";

/** Each of PsychroLib's quantities, through the cell functions where one gives it. Pressures go in as elevations. */
function psychrometricValue(units, quantity, [first, second, third]) {
  const isIp = units === "IP";
  const scale = isIp ? 1 : 1000;
  const core = (value, kind) => (isIp ? ip(value, kind) : value);
  const shown = (value, kind) => (isIp ? asIp(value, kind) : value);
  const elevationAt = (pressure) =>
    shown((1 - (core(pressure, Q.pressure) / 101_325) ** (1 / 5.2559)) / 2.25577e-5, Q.elevation);
  const state = (values, pressure) => listOf("PSY.STATE", pairs(values), units, pressure ? elevationAt(pressure) : 0);
  return {
    SatVapPres: () => call("PSY.SATPRESSURE", first, units) * (isIp ? 3386.389 / 6894.757 : 1000),
    SatHumRatio: () => call("PSY.HUMRATIO", first, 1, units, elevationAt(second)),
    SatAirEnthalpy: () => call("PSY.ENTHALPY", first, 1, units, elevationAt(second)) * scale,
    DryAirEnthalpy: () => call("PSY.ENTHALPY", first, 0, units) * scale,
    DryAirVolume: () => call("PSY.VOLUME", first, 0, units, elevationAt(second)),
    TDryBulbFromEnthalpyAndHumRatio: () => state({ h: first / scale, W: second })["Dry bulb"],
    HumRatioFromEnthalpyAndTDryBulb: () => state({ h: first / scale, DB: second })["Humidity ratio"],
    MoistAirEnthalpy: () => state({ DB: first, W: second }).Enthalpy * scale,
    MoistAirVolume: () => state({ DB: first, W: second }, third)["Specific volume"],
    MoistAirDensity: () => state({ DB: first, W: second }, third).Density,
    TDryBulbFromMoistAirVolumeAndHumRatio: () => state({ v: first, W: second }, third)["Dry bulb"],
    StandardAtmPressure: () => call("PSY.PRESSURE", first, units) * scale,
    StandardAtmTemperature: () => shown(air.standardTemperature(core(first, Q.elevation)), Q.temperature),
    SpecificHumFromHumRatio: () => state({ DB: isIp ? 77 : 25, W: first })["Specific humidity"],
    HumRatioFromSpecificHum: () => state({ DB: isIp ? 77 : 25, "Specific humidity": first })["Humidity ratio"],
    TCelsiusFromTKelvin: () => state({ "DB (K)": first, RH: 0.5 })["Dry bulb"],
    TRankineFromTFahrenheit: () => (ip(first, Q.temperature) + 273.15) * 1.8,
    TFahrenheitFromTRankine: () => state({ "DB (K)": first / 1.8, RH: 0.5 })["Dry bulb"],
  }[quantity]();
}

function psychrometrics(units) {
  const rows = sharedCsv("oracles", "psychrometrics.csv").filter((row) => row.units === units);
  const shares = rows.map((row) => {
    const computed = psychrometricValue(units, row.quantity, String(row.arguments).split(" ").map(Number));
    return (
      Math.abs(computed - row.expected) / (row.tolerance * (row.tolerance_kind === "rel" ? Math.abs(row.expected) : 1))
    );
  });
  const worst = Math.max(...shares);
  const label = `${units}, worst of ${rows.length} (${rows[shares.indexOf(worst)]?.quantity}): error over its tolerance`;
  return { label, published: [0, 1] as const, computed: worst, tolerance: 0 };
}

function yorkFits() {
  const eirOf = (ratedPower, ratedCapacity) => (row) => row.power_W / row.Q_W / (ratedPower / ratedCapacity);
  const temperatures = (indoor) => (row) => [celsius(row[indoor]), celsius(row.odb_F)];
  const flow = (row) => [row.cfm / 1200];
  const heating = yorkRows("heat").filter((row) => row.odb_F !== 47);
  return [
    ["Cooling", "cool", yorkRows("cool-eir"), yorkRows("cool-flow"), "iwb_F", 10_082.64, 3440],
    ["Heating", "heat", heating, yorkRows("heat-flow"), "idb_F", 9640.06, 2976],
  ].flatMap(([mode, key, rows, flowRows, indoor, capacity, power]) =>
    [
      ["capacity", "cap", (row) => row.Q_W / capacity],
      ["EIR", "eir", eirOf(power, capacity)],
    ].flatMap(([output, name, ratio]) =>
      [
        ["temperature", "T", "biquadratic", rows, temperatures(indoor)],
        ["airflow", "flow", "quadratic", flowRows, flow],
      ].map(([input, suffix, form, data, point]) => {
        const fitted = call("CURVE.FIT", form, data.map(point), column(data.map(ratio))).flat();
        const misses = tangCoefficients(`aa_${key}_${name}_${suffix}`).map((value, i) => Math.abs(value - fitted[i]));
        return { label: `${mode} ${output} by ${input}`, published: 0, computed: Math.max(...misses), tolerance: 1e-4 };
      }),
    ),
  );
}

function waterToAirErrors(mode) {
  const { main, air: byAir, airflow } = waterToAirTables(mode);
  const fit = listOf("HEATPUMP.FIT", `water-to-air ${mode}`, main, "IP", byAir, airflow);
  return ["Capacity", "Sensible", "Power"]
    .filter((output) => `${output} RMS error` in fit)
    .map((output) => ({
      label: `${output}, ${mode}: ${fit["Rows used"]} rows, worst ${(100 * fit[`${output} worst error`]).toFixed(0)}%`,
      published: [0.8, 4.5] as const,
      computed: 100 * fit[`${output} RMS error`],
      unit: "% RMS",
    }));
}

function frenchExamples() {
  const closed = { "Room temperature": 26, "Supply temperature": 19, "Sensible load": 12_517, "Latent load": 3750 };
  const aired = { ...closed, "Infiltration (m³/h)": 50, "Ventilation (m³/h)": 100, "Exchanger effectiveness": 0.7 };
  const first = listOf("AIR.ROOMHUMIDITY", pairs(closed), "SI", 401);
  const second = listOf("AIR.ROOMHUMIDITY", pairs(aired), "SI", 401, pairs({ DB: 30.58, W: 0.0124 }));
  const leaking = listOf("PSY.STATE", pairs({ DB: 31, W: 0.01246 }), "SI", 430);
  return [
    ["Closed room: supply air", 1.777, first["Supply mass flow"], "kg/s"],
    ["Closed room: humidity ratio", 0.0145, first["Humidity ratio"], "kg/kg"],
    ["With outdoor air: supply air", 1.793, second["Supply mass flow"], "kg/s"],
    ["With outdoor air: humidity ratio", 0.0144, second["Humidity ratio"], "kg/kg"],
    ["Air that leaves the coil", 0.0137, second["Supply humidity ratio"], "kg/kg"],
    ["Infiltration example: dry air per volume", 1.0796, 1 / leaking["Specific volume"], "kg/m³"],
  ].map(([label, published, computed, unit]) => ({ label, published, computed, unit, tolerance: 0.005 * published }));
}

function latentBehaviour() {
  const over = (runtimes, coil = {}) =>
    call("HEATPUMP.LATENT", column(runtimes), "IP", pairs({ twet: 1200, ...coil })).flat();
  const all = [0.05, 0.2, 0.4, 0.6, 0.8, 0.95];
  return [
    {
      label: "Continuous fan, runtime up to 0.3: greatest",
      published: 0,
      computed: Math.max(...over([0, 0.1, 0.2, 0.29])),
      tolerance: 0,
    },
    {
      label: "Fan delay 30 s: least",
      published: 1,
      computed: Math.min(...over(all, { "Fan delay": 30 })),
      tolerance: 0,
    },
    {
      label: "Fan delay 60 s: least",
      published: [0.9, 1] as const,
      computed: Math.min(...over(all, { "Fan delay": 60 })),
      tolerance: 0,
    },
    {
      label: "Fan delay 120 s: least",
      published: [0.7, 1] as const,
      computed: Math.min(...over(all, { "Fan delay": 120 })),
      tolerance: 0,
    },
  ];
}

/** A 3-ton unit whose capacity and power are straight lines, in a house of 350 W/K. */
function rebuiltHours() {
  const table = [["Outdoor", "Capacity", "Power"], ...[-23, -4, 16].map((t) => [t, 7800 + 200 * t, 2760 + 25 * t])];
  const unit = call("HEATPUMP.FIT", "air-to-air heating", table, "SI");
  const pump = heatPump.read(unit, { name: "heatPump", units: "SI" });
  const building = { lossCoefficient: 350, baseTemperature: 16, loadTemperature: 21 };
  const settings = { solarSavings: Array(12).fill(0), cycling: CYCLING_PRESETS.typical, outside: "error" };
  return [
    ["Madison", "USA_WI_Madison-Dane.County.Rgnl.AP.726410_TMY3.epw"],
    ["Albuquerque", "USA_NM_Albuquerque.Intl.AP.723650_TMY3.epw"],
    ["Atlanta", "USA_GA_Atlanta-Hartsfield-Jackson.Intl.AP.722190_TMY3.epw"],
  ].flatMap(([site, file]) => {
    const hours = readWeather(sharedBytes("weather", "core", file)).climate.hours.temperature;
    const months = heatingSeason(pump, building, hours, settings);
    const real = (key) => months.reduce((total, month) => total + month[key], 0) / 3.6e6;
    const [, , , backup, electricity] = call("HEATPUMP.SEASON", unit, site, 350, 16, "SI")[13];
    return [
      {
        label: `${site}: heat pump electricity`,
        published: real("electricity"),
        computed: electricity,
        unit: "kWh",
        tolerance: 0.02 * real("electricity"),
      },
      { label: `${site}: backup heat`, published: real("backupHeat"), computed: backup, unit: "kWh" },
    ];
  });
}

export const sections: ValidationSection[] = [
  {
    title: "Moist air",
    method:
      "The reference values of PsychroLib's tests, mostly tables of the 2017 ASHRAE Handbook, each at its own tolerance.",
    compare: () => ["SI", "IP"].map(psychrometrics),
  },
  {
    title: "Curve fits to the York BHH036 catalogue",
    method:
      "The largest difference from Tang's (2005) coefficients. Temperatures are converted exactly, ratios are recomputed from capacity " +
      "and power, and the 47 °F rating row is left out of the heating fits. His flow curves are printed to five digits.",
    compare: yorkFits,
  },
  {
    title: "Equation fit to a water-to-air catalogue",
    method:
      "A half-ton unit's data sheet from EnergyPlusPET, under all of its correction factors. The range is that of Tang's errors on other " +
      "units, for comparison only. The sheet rounds a power of 0.3 to 0.7 kW to 0.1 kW, and its capacity peaks at 40 to 50 °F, which no straight line follows.",
    compare: () => ["cooling", "heating"].flatMap(waterToAirErrors),
  },
  {
    title: "Room humidity",
    method: "The worked examples of BBS Slama's guide (2009), within 0.5%. Its humidity ratios have three digits.",
    compare: frenchExamples,
  },
  {
    title: "Latent degradation at part load",
    method:
      "The latent share over its steady value, for Tang's base case. Single values are from his text, and ranges are the axes of his figures 4.13 and 4.14.",
    compare: latentBehaviour,
  },
  {
    title: "A heating season on a bundled station",
    method:
      "A 3-ton heat pump on the station's rebuilt hours, beside the same calculation on the real hours of its TMY3 file. Electricity is held to 2%. " +
      "Backup heat rests on a few cold hours, and is only reported.",
    compare: rebuiltHours,
  },
];

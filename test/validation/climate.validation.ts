import fs from "node:fs";
import { lazy } from "../../src/core/cache";
import { heatingDegreeDays, monthlySurfaceSun, STANDARD_BASE, stationClimate, sunYear } from "../../src/core/climate";
import { climateFromMonths } from "../../src/core/climate/from-months";
import { NO_DESIGN_CONDITIONS } from "../../src/core/climate/summarise";
import { annualSsf, heatingSeason } from "../../src/core/methods/passive-solar/annual";
import { mean, sum, times } from "../../src/core/numerics";
import { equatorAzimuth } from "../../src/core/physics/sun/position";
import { hourlySurfaceSun } from "../../src/core/physics/sun/sky";
import { sunAt, sunTrack } from "../../src/core/physics/sun/sky-track";
import { findDesign } from "../../src/core/solar-systems/reference-designs";
import { ip, Q } from "../../src/core/units";
import { readWeather } from "../../src/core/weather";
import { completeDesign } from "../../src/core/weather/derived-design";
import { hoursOfMonth } from "../../src/core/year";
import { call } from "../support/cells";
import { sharedBytes, sharedCsv, sharedPath } from "../support/shared";
import { worstOf, type Comparison, type ValidationSection } from "./comparison";

const climateOf = (path) => readWeather(sharedBytes(path)).climate;
const filesIn = (folder) =>
  fs
    .readdirSync(sharedPath("weather", folder))
    .filter((name) => /\.(epw|zip)$/.test(name))
    .map((name) => `weather/${folder}/${name}`);
const rms = (values) => Math.sqrt(mean(values.map((value) => value ** 2)));
const equatorWall = ({ site }) => ({ tilt: 90, azimuth: equatorAzimuth(site.latitude) });

/** In kWh/m², hour by hour. */
function monthsOnSurface(year, surface, reflectance, sky) {
  const parts = Object.values(hourlySurfaceSun(year, year.track, surface, reflectance, sky));
  return times(12, (month) => sum(parts.map((part) => sum(hoursOfMonth(part, month)))) / 1000);
}

function againstPvlib(): Comparison[] {
  const rows = sharedCsv("oracles", "solar", "pvlib-monthly.csv");
  const years = new Map([...new Set(rows.map(({ file }) => file))].map((file) => [file, sunYear(climateOf(file))]));
  return ["isotropic", "Perez"].map((sky) =>
    worstOf(
      rows
        .filter((row) => row.sky_model === sky.toLowerCase())
        .flatMap((row) => {
          const surface = { tilt: row.tilt, azimuth: row.azimuth_from_north - 180 };
          return monthsOnSurface(years.get(row.file), surface, 0.2, sky).map((computed, month) => {
            const published = row[`m${month + 1}_kWh_m2`];
            const label = `${sky} sky, worst of 1,152 months`;
            return { label, published, computed, unit: "kWh/m²", tolerance: Math.max(0.5, 0.01 * published) };
          });
        }),
    ),
  );
}

function sunPositions(): Comparison[] {
  const track = sunTrack(climateOf("oracles/ashrae140/725650TYCST.epw").site);
  const hours = sharedCsv("oracles", "solar", "pvlib-hourly-denver.csv").flatMap(
    ({ apparent_zenith: published }, hour) =>
      published < 89
        ? {
            label: "Zenith angle, worst daylight hour",
            published,
            computed: 90 - sunAt(track, hour).altitude,
            unit: "°",
            tolerance: 0.4,
          }
        : [],
  );
  return [worstOf(hours)];
}

/** Each real climate beside the bundle's, if it has one, and beside one made from its latitude, HS, TA and DD alone. */
function versions(path) {
  const real = climateOf(path);
  const figures = {
    ...real.months,
    diffuse: undefined,
    dailyRange: undefined,
    degreeDays: heatingDegreeDays(real),
    degreeDayBase: STANDARD_BASE,
  };
  const number = /(\d{6})_TMY3/.exec(path)?.[1];
  const year = sunYear(real);
  return {
    real: { ...real, hours: undefined },
    wall: sum(monthsOnSurface(year, equatorWall(real), 0.3, "isotropic")),
    ssf: ssfOf(real),
    derived: completeDesign(NO_DESIGN_CONDITIONS, real.hours),
    bundled: number && stationClimate(number),
    typed: climateFromMonths(real.site, "", figures, NO_DESIGN_CONDITIONS),
  };
}

function ssfOf(climate) {
  const design = findDesign("DG-B1");
  if (sum(heatingDegreeDays(climate)) < 500) return undefined;
  return annualSsf(design.correlation, ip(30, Q.loadCollectorRatio), heatingSeason(design, climate));
}

const wallOf = (climate) => sum(monthlySurfaceSun(climate, equatorWall(climate), 0.3)) / 3.6e6;
const degreeDaysAt = (climate, fahrenheit) => 1.8 * sum(heatingDegreeDays(climate, ip(fahrenheit, Q.temperature)));
const allStations = lazy(() => [...filesIn("core"), ...filesIn("us-tmy3")].map(versions));

function bundleAgainstHours(stations): Comparison[] {
  const worst = (what, compare) =>
    worstOf(
      stations.map((each) => ({ label: `${what}, worst station (${each.bundled.site.name})`, ...compare(each) })),
    );
  return [
    worst("Annual sun on a south wall", ({ wall, bundled }) => ({
      published: wall,
      computed: wallOf(bundled),
      unit: "kWh/m²",
      tolerance: 0.02 * wall,
    })),
    ...[65, 55].map((base) =>
      worst(`Annual degree-days at ${base} °F`, ({ real, bundled }) => ({
        published: degreeDaysAt(real, base),
        computed: degreeDaysAt(bundled, base),
        unit: "°F·day",
        // Daily means are stored to 0.5 K, and only the total at 65 °F is stored whole.
        tolerance: base === 65 ? 2 : 25,
      })),
    ),
  ];
}

function errors(label, values, rmsLimit, unit?): Comparison[] {
  const largest = values.reduce((a, b) => (Math.abs(b) > Math.abs(a) ? b : a));
  return [
    { label: `${label}, RMS error`, published: 0, computed: rms(values), unit, tolerance: rmsLimit },
    { label: `${label}, largest error`, published: 0, computed: largest, unit },
  ];
}

function typedTables(): Comparison[] {
  const sets = { "219 US stations": allStations(), "10 other sites": filesIn("world").map(versions) };
  return Object.entries(sets).flatMap(([name, sites]) => [
    ...errors(
      `${name}: annual sun on the solar wall`,
      sites.map(({ typed, wall }) => 100 * (wallOf(typed) / wall - 1)),
      sites === allStations() ? 3 : 12,
      "%",
    ),
    ...errors(
      `${name}: degree-days at 55 °F`,
      sites.map(({ typed, real }) => degreeDaysAt(typed, 55) - degreeDaysAt(real, 55)),
      75,
      "°F·day",
    ),
    ...errors(
      `${name}: SSF`,
      sites.filter(({ ssf }) => ssf !== undefined).map(({ typed, ssf }) => ssfOf(typed) - ssf),
      0.03,
    ),
  ]);
}

function derivedDesign(): Comparison[] {
  const stations = allStations().filter(({ bundled }) => bundled.design.months[6].source === "ASHRAE 2009");
  const gaps = (figure) => stations.map(({ derived, bundled }) => figure(derived) - figure(bundled.design));
  return [
    ...errors(
      "Heating 99.6%",
      gaps(({ heating }) => heating.dryBulb[99.6]),
      2.5,
      "K",
    ),
    ...errors(
      "Cooling 1%",
      gaps(({ cooling }) => cooling.points[1].dryBulb),
      1,
      "K",
    ),
    ...errors(
      "July 5% dry bulb",
      gaps(({ months }) => months[6].points[5].dryBulb),
      1,
      "K",
    ),
    ...errors(
      "July beam depth",
      gaps(({ opticalDepths }) => opticalDepths[6].beam),
      0.08,
    ),
  ];
}

function muncie(): Comparison[] {
  const months = sharedCsv("muncie", "muncie-weather.csv")
    .filter(({ year }) => year === 2003)
    .slice(0, 12);
  const table = [
    ["Latitude", 40.13],
    ["HS", ...months.map((row) => row.HS_Btu_ft2_day)],
    ["TA", ...months.map((row) => row.Tmean_F)],
  ];
  const worst = (item, column, tolerance) =>
    worstOf(
      call("CLIMATE.MONTHLY", table, item).map(([computed], month) => ({
        label: `Muncie 2003 ${item}, worst month`,
        published: months[month][column],
        computed,
        tolerance,
      })),
    );
  return [worst("LAT-DEC", "lat_minus_dec_deg", 0.3), worst("KT", "KT", undefined)];
}

export const sections: ValidationSection[] = [
  {
    title: "Climate: sun on surfaces against pvlib",
    method:
      "pvlib's monthly totals for 16 weather files and six surfaces, with a ground reflectance of 0.2, within 1% or " +
      "0.5 kWh/m². A typical year has no date, and the leap-year cycle moves the sun by up to 0.4°.",
    compare: () => [...againstPvlib(), ...sunPositions()],
  },
  {
    title: "Climate: degree-days and PSHA's columns",
    method:
      "Degree-days at 65 °F from a separate hourly calculation, given in whole numbers. KT and LAT-DEC from Overbey's thesis, which does not give its extraterrestrial sun, so KT is only reported.",
    compare: () => [
      ...Object.entries({ Albuquerque: 4277, Madison: 7607, Seattle: 4776 }).map(([label, published]) => ({
        label,
        published,
        computed: degreeDaysAt(stationClimate(label), 65),
        unit: "°F·day",
        tolerance: 1,
      })),
      ...muncie(),
    ],
  },
  {
    title: "Climate: the bundle against the hours, at 12 stations",
    method: "The bundled statistics beside the TMY3 hours that they were made from.",
    compare: () => bundleAgainstHours(filesIn("core").map(versions)),
  },
  {
    title: "Climate: the bundle against the hours, at all 219 stations",
    method: "The same, for every bundled station.",
    slow: true,
    compare: () => bundleAgainstHours(allStations()),
  },
  {
    title: "Climate: a table of latitude, HS, TA and DD alone",
    method:
      "Results from those monthly figures, less results from the hours. The estimates were fitted to the US stations; the " +
      "other sites, from Resolute to Christchurch, were not used. SSF is that of DG-B1 at LCR 30. The limits were set " +
      "with these results in view, to catch a change.",
    slow: true,
    compare: typedTables,
  },
  {
    title: "Climate: design conditions derived from one year",
    method:
      "Derived from each TMY3 year, less the 2009 Handbook's, at the 208 stations that have both. The limits were set with these results in view, to catch a change.",
    slow: true,
    compare: derivedDesign,
  },
];

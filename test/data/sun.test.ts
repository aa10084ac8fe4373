import { dayOfYear, MID_MONTH_DAY } from "../../src/core/calendar";
import { tabulatedOrbit, tabulatedSky } from "../../src/core/physics/sun/abc-table";
import { TEMPERATURE_PROFILES } from "../../src/core/physics/sun/design-day";
import { hourlySurfaceSun } from "../../src/core/physics/sun/sky";
import { sunYear } from "../../src/core/climate/sun-year";
import { sum } from "../../src/core/numerics";
import { readWeather } from "../../src/core/weather";
import { asIp, Q } from "../../src/core/units";
import { expectWithin } from "../support/cells";
import { describeShared, sharedBytes, sharedCsv } from "../support/shared";
import { expectFigures, figuresOf } from "./copies";

const the21st = (month) => dayOfYear(month - 1, 21);

describeShared("the tables of the sun and the design day", () => {
  test("the revised A, B and C, with declination and the equation of time", () => {
    for (const { month, ...printed } of sharedCsv("tfm", "csv", "published", "tfm_solar_monthly.csv")) {
      const { equationOfTime, declination } = tabulatedOrbit(the21st(month));
      const { a, b, c } = tabulatedSky(the21st(month), 40);
      expectFigures([equationOfTime, declination, asIp(a, Q.irradiance), b, c], Object.values(printed));
    }
  });

  test("the original A, B and C", () => {
    for (const { month, ...printed } of sharedCsv("tfm", "csv", "external", "clear_sky_abc_original.csv")) {
      const { a, b, c } = tabulatedSky(the21st(month), 40, "original");
      expectFigures([a, b, c], Object.values(printed));
    }
  });

  test("PSHA's days in the middle of each month", () => {
    const read = figuresOf("sources/000-overbey-lcr-thesis.txt");
    expect(MID_MONTH_DAY).toEqual(read(new RegExp(`Nov Dec${" (\\d+)".repeat(12)} Source: Balcomb`)));
  });

  test("the temperature profile of 2005", () => {
    const printed = sharedCsv("tfm", "csv", "external", "daily_range_pct.csv");
    expect(TEMPERATURE_PROFILES[2005]).toEqual(printed.map((row) => row.pct_of_range_below_max));
  });

  test("the profile of 2009 is that of the Handbook's twelve Atlanta days", () => {
    const rows = sharedCsv("rts", "csv", "ex_t26_atlanta_temps.csv");
    const days = Object.keys(rows[0]).flatMap((key) => (key.endsWith("_db_F") ? [rows.map((row) => row[key])] : []));
    const percentAt = (day, hour) => (100 * (Math.max(...day) - day[hour])) / (Math.max(...day) - Math.min(...day));
    const printed = rows.map((_, hour) => days.reduce((total, day) => total + percentAt(day, hour), 0) / days.length);
    // Temperatures are printed to 0.1 °F, which is 0.5% of a range. The example has 76% at hour 23, for the table's 75%.
    expectWithin(TEMPERATURE_PROFILES[2009], printed.with(22, printed[22] - 1), 0.5);
  });

  test("the Perez coefficients give pvlib's sky, hour by hour", () => {
    const year = sunYear(readWeather(sharedBytes("oracles", "ashrae140", "725650TYCST.epw")).climate);
    const totalAt = (sky) => {
      const parts = Object.values(hourlySurfaceSun(year, year.track, { tilt: 90, azimuth: 0 }, 0.2, sky));
      return (hour) => sum(parts.map((part) => part[hour]));
    };
    const [isotropic, perez] = [totalAt("isotropic"), totalAt("Perez")];
    // What Perez adds leaves out the beam, which turns on each program's sun. So does the whole sky near the horizon.
    const gaps = sharedCsv("oracles", "solar", "pvlib-hourly-denver.csv").flatMap((row, hour) => {
      const added = row.south_vertical_perez_W_m2 - row.south_vertical_isotropic_W_m2;
      return row.apparent_zenith < 80 ? Math.abs(perez(hour) - isotropic(hour) - added) : [];
    });
    // In W/m². The two suns put a few hours on either side of a bin's edge.
    expect(gaps.filter((gap) => gap > 1).length).toBeLessThan(0.01 * gaps.length);
  });
});

import { MONTH_NAMES } from "../../../core/calendar";
import { checkAgainstSpace } from "../../../core/climate/clearness";
import { STANDARD_BASE } from "../../../core/climate/degree-days";
import { climateFromDays, withMonthlyFigures } from "../../../core/climate/edited";
import { climateFromMonths, climateOfDesignDays } from "../../../core/climate/from-months";
import type { MonthlyFigures } from "../../../core/climate/monthly-figures";
import { checkSite, zoneOfLongitude } from "../../../core/climate/site";
import { climateFromHours } from "../../../core/climate/summarise";
import type { Climate, Site } from "../../../core/climate/types";
import { InputError } from "../../../core/errors";
import { times } from "../../../core/numerics";
import { Q, type Kelvin, type UnitSystem } from "../../../core/units";
import type { Grid } from "../../boundary";
import { CLIMATE_FORMAT, MONTHLY } from "./fields";
import { Figures } from "./figures";
import { readDesign } from "./read-design";
import { sortSections } from "./sections";

type Identity = Pick<Climate, "site" | "source" | "sunOffset" | "design">;

/** No month lies this far from the mean of its neighbours, so a 0 that does was left blank. */
const LARGEST_MONTHLY_STEP: Kelvin = 9;
const LARGEST_EQUATORIAL_SWING: Kelvin = 8;
/** A month this far below the base cannot be without degree-days. */
const CLEARLY_COLD: Kelvin = 2;

function readSite(figures: Figures): Site {
  if (!figures.hasLine("latitude")) {
    throw new InputError(
      `${figures.name} has no row for Latitude. A climate table needs it, and HS and TA for 12 months. For several ` +
        "stations, give their names in one row or column.",
    );
  }
  if (!figures.isFilled("latitude")) {
    throw new InputError(
      `Latitude in ${figures.name} is blank. Fill it in. A climate table also needs HS and TA for 12 months.`,
    );
  }
  const zone = figures.isFilled("timeZone") ? figures.value("timeZone") : undefined;
  const longitude = figures.isFilled("longitude") ? figures.value("longitude") : 15 * Math.min(12, zone ?? 0);
  return checkSite({
    name: figures.text("name") ?? "Own climate",
    latitude: figures.value("latitude"),
    longitude,
    timeZone: zone ?? zoneOfLongitude(longitude),
    elevation: figures.value("elevation"),
  });
}

function stepAt(values: readonly number[], month: number): Kelvin {
  return Math.abs(values[month] - (values[(month + 11) % 12] + values[(month + 1) % 12]) / 2);
}

/** Catches the cells that were left blank, by what a 0 there would mean. */
function checkMonths(months: MonthlyFigures, { latitude }: Site, figures: Figures): void {
  const { temperature, global, degreeDays, degreeDayBase } = months;
  if (latitude === 0 && Math.max(...temperature) - Math.min(...temperature) > LARGEST_EQUATORIAL_SWING) {
    throw new InputError(
      `Latitude in ${figures.name} is blank or 0, but its seasons are not those of the equator. Fill it in.`,
    );
  }
  checkAgainstSpace(global, latitude, `HS in ${figures.name}`);
  MONTH_NAMES.forEach((name, month) => {
    const where = `for ${name} in ${figures.name}`;
    for (const [key, values] of [
      ["TA", temperature],
      ["dewPoint", months.dewPoint],
    ] as const) {
      if (values && !figures.isGivenFor(key, month) && stepAt(values, month) > LARGEST_MONTHLY_STEP) {
        throw new InputError(
          `${MONTHLY[key].label} ${where} is blank or 0, which is far from the months beside it. Fill it in.`,
        );
      }
    }
    if (months.dailyRange?.[month] === 0)
      throw new InputError(`Daily range ${where} is blank or 0. Fill it in, or clear all of Daily range.`);
    if (degreeDays?.[month] === 0 && temperature[month] < degreeDayBase - CLEARLY_COLD) {
      throw new InputError(
        (show) =>
          `DD ${where} is blank or 0, but TA is ${show(temperature[month], Q.temperature)}, below the base of ` +
          `${show(degreeDayBase, Q.temperature)}. Fill it in, or clear all of DD to have it worked out.`,
      );
    }
    if (months.diffuse?.[month] === 0 && global[month] > 1)
      throw new InputError(`Diffuse ${where} is blank or 0. Fill it in, or clear all of Diffuse.`);
  });
}

function readMonths(figures: Figures, site: Site): MonthlyFigures | undefined {
  const [global, temperature] = [figures.monthly("HS"), figures.monthly("TA")];
  if (!global && !temperature) return undefined;
  if (!global || !temperature)
    throw new InputError(`${figures.name} has no figures for ${global ? "TA" : "HS"}. It needs 12.`);
  const months = {
    global,
    temperature,
    degreeDays: figures.monthly("DD"),
    degreeDayBase: figures.isGiven("base") ? figures.value("base") : STANDARD_BASE,
    diffuse: figures.monthly("diffuse"),
    dailyRange: figures.monthly("dailyRange"),
    dewPoint: figures.monthly("dewPoint"),
    windSpeed: figures.monthly("windSpeed"),
  };
  checkMonths(months, site, figures);
  return months;
}

function readHours(figures: Figures, { site, source, sunOffset, design }: Identity): Climate {
  const [temperature, global, directNormal, diffuse] = (
    ["temperature", "global", "directNormal", "diffuse"] as const
  ).map((key) => Float64Array.from(figures.column("hours", key)));
  const [dewPoint, windSpeed, skyInfrared] = (["dewPoint", "windSpeed", "skyInfrared"] as const).map((key) => {
    const values = figures.optionalColumn("hours", key);
    return values && Float64Array.from(values);
  });
  const hours = { site, sunOffset, temperature, global, directNormal, diffuse, dewPoint, windSpeed, skyInfrared };
  return climateFromHours(hours, source, design);
}

function readDays(figures: Figures, identity: Identity): Climate {
  const daily = (key: keyof Climate["days"]): number[] => figures.column("days", key);
  const byMonth = (key: keyof Climate["meanDays"]): number[][] => {
    const hours = figures.column("meanDays", key);
    return times(12, (month) => hours.slice(24 * month, 24 * month + 24));
  };
  return climateFromDays(
    identity,
    {
      temperature: daily("temperature"),
      range: daily("range"),
      global: daily("global"),
      directNormal: daily("directNormal"),
    },
    { temperature: byMonth("temperature"), directNormal: byMonth("directNormal"), diffuse: byMonth("diffuse") },
  );
}

function readPattern(figures: Figures, identity: Identity): Climate | undefined {
  const hasDays = figures.hasPattern("days") || figures.hasPattern("meanDays");
  if (!figures.hasPattern("hours")) return hasDays ? readDays(figures, identity) : undefined;
  if (hasDays) throw new InputError(`${figures.name} has both hours and days, and could use only one. Keep the hours.`);
  return readHours(figures, identity);
}

/** A label's own unit wins over `units`. `name` is how messages name the range. */
export function readClimateTable(grid: Grid, name: string, units: UnitSystem): Climate {
  const stamp = grid.slice(0, 20).find(([label]) => typeof label === "string" && /^\s*format\s*$/i.test(label));
  if (Number(stamp?.[1]) > CLIMATE_FORMAT) {
    throw new InputError(
      `${name} is a climate table of format ${stamp?.[1]}. This release reads format ${CLIMATE_FORMAT}: update Sunsheet.`,
    );
  }
  const figures = new Figures(sortSections(grid, name), name, units);
  const site = readSite(figures);
  const [source, design] = [figures.text("source") ?? "climate table", readDesign(figures)];
  const months = readMonths(figures, site);
  const sunOffset = figures.isGiven("sunOffset") ? figures.value("sunOffset") : 0;
  const pattern = readPattern(figures, { site, source, design, sunOffset });
  if (months) return pattern ? withMonthlyFigures(pattern, months) : climateFromMonths(site, source, months, design);
  if (pattern) return pattern;
  if ([design.heating, design.cooling, ...design.months].some(Boolean))
    return climateOfDesignDays(site, source, design);
  throw new InputError(`${name} has no monthly figures. A climate table needs HS and TA for 12 months.`);
}

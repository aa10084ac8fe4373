import { checkAgainstSpace } from "../climate/clearness";
import type { HourlyWeather, Site } from "../climate/types";
import { InputError } from "../errors";
import { listed } from "../names";
import { clamp, sum } from "../numerics";
import { saturationPressure, saturationTemperature } from "../physics/air";
import type { SunTrack } from "../physics/sun/sky-track";
import { HOURS_IN_YEAR, monthlyMeansOfHours } from "../year";
import { channelLabel, type Channel, type Readings } from "./channels";
import { alignToSun, undoDaylightSaving } from "./clock";
import type { Findings, TimedRows } from "./contents";
import { beamFromGlobal, beamFromLevel } from "./diffuse-split";
import { fillGaps, findGaps, hourName, LONGEST_GAP, monthsBeyondRepair, type Gap } from "./gaps";
import type { HourGrid } from "./hour-grid";
import { gatherYear, type GatheredYear } from "./typical-year";

const SUN_CHANNELS = ["global", "directNormal", "diffuse"] as const;
/** The sine of the altitude below which an hour has next to no sun. */
const NIGHT = -0.05;

function countOf(hours: number, noun = "hour"): string {
  return `${hours} ${noun}${hours === 1 ? "" : "s"}`;
}

function causeOf(channel: Channel, grid: HourGrid): string {
  const cause = grid.firstUnusable.get(channel);
  return cause ? ` (${cause})` : "";
}

/** Throws where a channel that every method needs has too few readings to make a year. */
function requireYear(series: Float64Array, gaps: readonly Gap[], channel: Channel, grid: HourGrid): void {
  const months = monthsBeyondRepair(series, gaps);
  if (months.length === 0) return;
  const label = channelLabel(channel);
  const cause = grid.firstUnusable.get(channel) ?? grid.undated.first;
  const seen = cause ? ` For example, ${cause}.` : "";
  if (gaps[0].length === HOURS_IN_YEAR) throw new InputError(`The file has no usable ${label}.${seen}`);
  if (gaps.length > HOURS_IN_YEAR / 25 && !cause) {
    throw new InputError(`The file's rows are about ${gaps[1].length + 1} hours apart. They must be hourly or finer.`);
  }
  const longest = gaps.reduce((a, b) => (b.length > a.length ? b : a));
  throw new InputError(
    `The file holds only part of a year: ${listed(months, "and")} ${months.length > 1 ? "lack" : "lacks"} ${label}. ` +
      `The longest gap is ${countOf(longest.length)} from ${hourName(longest.start)}; up to ${LONGEST_GAP} can be filled.` +
      `${seen} The annual methods need all twelve months.`,
  );
}

function fillAndReport(
  series: Float64Array,
  gaps: readonly Gap[],
  channel: Channel,
  grid: HourGrid,
  found: Findings,
): void {
  if (gaps.length === 0) return;
  fillGaps(series, gaps, channel !== "global");
  found.warnings.push(
    `Filled ${countOf(sum(gaps.map(({ length }) => length)))} of ${channelLabel(channel)} in ` +
      `${countOf(gaps.length, "gap")}, the first from ${hourName(gaps[0].start)}${causeOf(channel, grid)}.`,
  );
}

/** A channel that the methods can do without is kept only if it makes a whole year. */
function optionalYear(readings: Readings, channel: Channel, grid: HourGrid, found: Findings): Float64Array | undefined {
  const series = readings[channel];
  const gaps = findGaps(series);
  if (gaps[0]?.length === HOURS_IN_YEAR) return undefined;
  const months = monthsBeyondRepair(series, gaps);
  if (months.length > 0) {
    found.warnings.push(
      `The ${channelLabel(channel)} is left out, since ${listed(months, "and")} lack too much of it.`,
    );
    return undefined;
  }
  fillAndReport(series, gaps, channel, grid, found);
  return series;
}

/** The number of rows that most hours have. */
function rowsPerHour({ rowsInHour }: GatheredYear): number {
  const tally = new Map<number, number>();
  for (const rows of rowsInHour) if (rows > 0) tally.set(rows, (tally.get(rows) ?? 0) + 1);
  return [...tally].reduce((a, b) => (b[1] > a[1] ? b : a), [1, 0])[0];
}

function reportRows({ rowsInHour }: GatheredYear, usualRows: number, grid: HourGrid, found: Findings): void {
  if (usualRows > 1) found.notes.push(`Each hour is the mean of ${usualRows} rows.`);
  const repeated = rowsInHour.findIndex((rows) => rows >= 2 * usualRows);
  if (repeated >= 0) found.warnings.push(`Rows that repeat a time were averaged, the first at ${hourName(repeated)}.`);
  const { count, first } = grid.undated;
  if (count > 0) found.warnings.push(`Passed over ${countOf(count, "line")} with no readable date: ${first}.`);
}

/** Some files put zeros, and not a code, for a component that was never measured. */
function dropUnmeasured(readings: Readings): void {
  for (const channel of SUN_CHANNELS) if (!readings[channel].some((value) => value > 0)) readings[channel].fill(NaN);
}

/** Loggers often leave the night empty, and two components give the third. */
function inferGlobal(
  { global, directNormal, diffuse }: Readings,
  { up }: SunTrack,
  grid: HourGrid,
  found: Findings,
): void {
  let summed = 0;
  for (let hour = 0; hour < HOURS_IN_YEAR; hour++) {
    if (!Number.isNaN(global[hour])) continue;
    global[hour] = diffuse[hour] + directNormal[hour] * Math.max(0, up[hour]);
    if (global[hour] > 0) summed++;
  }
  if (summed > 0)
    found.warnings.push(`Global was summed from beam and diffuse for ${countOf(summed)}${causeOf("global", grid)}.`);
  const gaps = findGaps(global).filter(({ length }) => length < 24);
  for (const { start, length } of gaps) {
    for (let hour = start; hour < start + length; hour++) if (up[hour] < NIGHT) global[hour] = 0;
  }
}

function completeComponents(readings: Readings, { up }: SunTrack, grid: HourGrid, found: Findings): void {
  const { temperature, humidity, global, directNormal, diffuse } = readings;
  for (const channel of ["directNormal", "diffuse"] as const) {
    if (
      !grid.firstUnusable.has(channel) ||
      !readings[channel].some((value, hour) => Number.isNaN(value) && global[hour] > 0)
    )
      continue;
    found.warnings.push(`Missing ${channelLabel(channel)} was worked out from global${causeOf(channel, grid)}.`);
  }
  let estimated = 0;
  for (let hour = 0; hour < HOURS_IN_YEAR; hour++) {
    global[hour] = Math.max(0, global[hour]);
    if (Number.isNaN(directNormal[hour])) {
      const day = Math.floor(hour / 24) + 1;
      const lacksBoth = Number.isNaN(diffuse[hour]);
      if (lacksBoth && global[hour] > 0) estimated++;
      directNormal[hour] = lacksBoth
        ? beamFromGlobal(global[hour], up[hour], day, temperature[hour], humidity[hour])
        : beamFromLevel(global[hour] - diffuse[hour], up[hour], day);
    }
    directNormal[hour] = Math.max(0, directNormal[hour]);
    if (Number.isNaN(diffuse[hour])) diffuse[hour] = global[hour] - directNormal[hour] * Math.max(0, up[hour]);
    diffuse[hour] = Math.max(0, diffuse[hour]);
  }
  if (estimated > 0)
    found.notes.push(`Beam and diffuse were split from global for ${countOf(estimated)}, by Reindl's correlation.`);
}

/** The values are kept, since published totals for such files include the zeros. */
function warnOfLostGlobal({ global, directNormal }: Readings, { up }: SunTrack, { warnings }: Findings): void {
  let lost = 0;
  for (let hour = 0; hour < HOURS_IN_YEAR; hour++) if (global[hour] === 0 && directNormal[hour] * up[hour] > 50) lost++;
  if (lost > 0)
    warnings.push(`Global radiation is 0 in ${countOf(lost)} of sunshine, so HS and the sky's light are too low.`);
}

function inferDewPoint({ temperature, humidity, dewPoint }: Readings): void {
  for (let hour = 0; hour < HOURS_IN_YEAR; hour++) {
    if (!Number.isNaN(dewPoint[hour]) || !(humidity[hour] > 0)) continue;
    const vapour = clamp(humidity[hour], 0.01, 1) * saturationPressure(Math.max(-70, temperature[hour]));
    dewPoint[hour] = saturationTemperature(vapour);
  }
}

function inferHumidity({ temperature, humidity, dewPoint }: Readings): void {
  for (let hour = 0; hour < HOURS_IN_YEAR; hour++) {
    if (!Number.isNaN(humidity[hour]) || Number.isNaN(dewPoint[hour])) continue;
    humidity[hour] = Math.min(1, saturationPressure(dewPoint[hour]) / saturationPressure(temperature[hour]));
  }
}

/** Makes a whole year in standard time from a file's rows. `findSite` is asked only once the rows are known to suffice. */
export function completeYear(rows: TimedRows, findSite: () => Site, found: Findings): HourlyWeather {
  const { grid } = rows;
  const year = gatherYear(grid, found);
  const { readings } = year;
  const { temperature, global, directNormal, diffuse } = readings;
  requireYear(temperature, findGaps(temperature), "temperature", grid);
  const site = findSite();
  const usualRows = rowsPerHour(year);
  if (rows.isLogged) undoDaylightSaving(year, usualRows, found);
  reportRows(year, usualRows, grid, found);
  dropUnmeasured(readings);
  const { sunOffset, track } = alignToSun(readings, rows, site, usualRows, found);

  fillAndReport(temperature, findGaps(temperature), "temperature", grid, found);
  inferGlobal(readings, track, grid, found);
  const darkHours = findGaps(global);
  requireYear(global, darkHours, "global", grid);
  fillAndReport(global, darkHours, "global", grid, found);
  checkAgainstSpace(monthlyMeansOfHours(global), site.latitude, "The file's global radiation");
  if (directNormal.some(Number.isNaN)) inferHumidity(readings);
  completeComponents(readings, track, grid, found);
  warnOfLostGlobal(readings, track, found);
  inferDewPoint(readings);
  const [dewPoint, windSpeed, skyInfrared] = (["dewPoint", "windSpeed", "skyInfrared"] as const).map((channel) =>
    optionalYear(readings, channel, grid, found),
  );
  // Air cannot be wetter than saturated, though rounding and filled gaps can make it seem so.
  dewPoint?.forEach((value, hour) => (dewPoint[hour] = Math.min(value, temperature[hour])));
  return { site, sunOffset, temperature, global, directNormal, diffuse, dewPoint, windSpeed, skyInfrared };
}

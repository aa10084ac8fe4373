import type { Site } from "../climate/types";
import { sunTrack, type SunTrack } from "../physics/sun/sky-track";
import type { Hours } from "../units";
import { HOURS_IN_YEAR } from "../year";
import type { Readings } from "./channels";
import type { Findings, TimedRows } from "./contents";
import { hourName } from "./gaps";
import { measureTiming, offsetBySymmetry, type SunTiming } from "./time-convention";
import type { GatheredYear } from "./typical-year";

/** Closure is good to a few minutes, so an offset this near a usual convention is taken to be it. */
const SAME_CONVENTION: Hours = 0.1;
/** Past this the rows belong to another hour of standard time. */
const LARGEST_KEPT_OFFSET: Hours = 0.6;
const SEASONAL_SHIFT: Hours = 0.7;

/** Moves every reading `hours` later, round the end of the year. */
function moveReadings(readings: Readings, hours: number): void {
  const cut = (((-hours % HOURS_IN_YEAR) + HOURS_IN_YEAR) % HOURS_IN_YEAR) | 0;
  for (const series of Object.values(readings)) {
    const head = series.slice(0, cut);
    series.copyWithin(0, cut);
    series.set(head, HOURS_IN_YEAR - cut);
  }
}

/** A clock on daylight saving skips an hour of one night and repeats an hour of another, months later. */
export function undoDaylightSaving({ readings, rowsInHour }: GatheredYear, usualRows: number, found: Findings): void {
  const atNight = (rows: number): number[] =>
    [...rowsInHour.keys()].filter(
      (hour) => (hour + 1) % 24 <= 4 && rowsInHour[hour] === rows && rowsInHour[hour - 1] * rowsInHour[hour + 1] > 0,
    );
  const repeats = atNight(2 * usualRows);
  if (repeats.length !== 1) return;
  const [end] = repeats;
  const lasts = (start: number): number => (end - start + HOURS_IN_YEAR) % HOURS_IN_YEAR;
  // Clocks change on the same day of the week, which a leap day or a new year can move by one.
  const starts = atNight(0).filter((start) => lasts(start) > 24 * 120 && lasts(start) < 24 * 245);
  const start = starts.find((each) => Math.round(lasts(each) / 24) % 7 === 0) ?? starts[0];
  if (start === undefined) return;
  for (const series of Object.values(readings)) {
    for (let hour = start; hour !== end; hour = (hour + 1) % HOURS_IN_YEAR) {
      series[hour] = series[(hour + 1) % HOURS_IN_YEAR];
    }
  }
  rowsInHour[end] = usualRows;
  found.notes.push(
    `The clock was on daylight saving from ${hourName(start)} to ${hourName(end)}. Those rows were moved an hour earlier.`,
  );
}

function warnOfSeasonalShift(global: Float64Array, track: SunTrack, { latitude }: Site, { warnings }: Findings): void {
  const [june, december] = [
    [4, 5, 6, 7],
    [10, 11, 0, 1],
  ].map((months) => offsetBySymmetry(global, track, latitude, months));
  if (june === undefined || december === undefined || Math.abs(june - december) < SEASONAL_SHIFT) return;
  warnings.push(
    `Noon moves by ${Math.abs(june - december).toFixed(1)} h between summer and winter, as if the clock were on ` +
      "daylight saving. This was not corrected, since the rows do not show when it changed. Export them in standard time.",
  );
}

function nearestConvention({ offset, evidence }: SunTiming, stated: Hours, spacing: Hours): Hours {
  const nearest = stated + spacing * Math.round((offset - stated) / spacing);
  return evidence === "symmetry" || Math.abs(offset - nearest) <= SAME_CONVENTION ? nearest : offset;
}

function describeOffset(offset: Hours): string {
  const minutes = Math.round(60 * offset) + 30;
  const named = { 0: "at the start of", 30: "at the middle of", 60: "at the end of" }[minutes];
  return `${named ?? `${Math.abs(minutes)} minutes ${minutes < 0 ? "before" : "after"} the start of`} each hour`;
}

function describeEvidence(timing: SunTiming | undefined): string {
  if (!timing) return "The radiation cannot show the time convention, so the file's clock is trusted. It puts the sun";
  if (timing.misfit === undefined) return "Clear days centre on solar noon with the sun";
  return `Global, direct and diffuse radiation agree within ${Math.ceil(timing.misfit)} W/m² with the sun`;
}

export function zoneName(zone: Hours): string {
  return zone === 0 ? "UTC" : `UTC${zone < 0 ? "−" : "+"}${Math.abs(zone)}`;
}

/** Finds the rows' time convention, moves them into the site's standard time, and returns the sun's place in the hour. */
export function alignToSun(
  readings: Readings,
  { grid, clockZone, isLogged }: TimedRows,
  site: Site,
  usualRows: number,
  found: Findings,
): { sunOffset: Hours; track: SunTrack } {
  const midHour = sunTrack(site);
  const timing = measureTiming(readings, midHour, site.latitude);
  if (isLogged) warnOfSeasonalShift(readings.global, midHour, site, found);
  const zoneShift = site.timeZone - (clockZone ?? site.timeZone);
  const stated = grid.meanFraction - 0.5 + zoneShift;
  const measured = timing
    ? nearestConvention(timing, Math.round(12 * stated) / 12, usualRows > 1 ? 0.25 : 0.5)
    : stated;
  const moved = Math.abs(measured) > LARGEST_KEPT_OFFSET ? Math.round(measured) : 0;
  const sunOffset = Math.round(60 * (measured - moved)) / 60 + 0;
  found.notes.push(`${describeEvidence(timing)} ${describeOffset(sunOffset)} of standard time.`);
  if (moved !== 0) {
    moveReadings(readings, moved);
    const move = `The rows were moved ${Math.abs(moved)} h ${moved > 0 ? "later" : "earlier"}, into ${zoneName(site.timeZone)}.`;
    // A logger's time may mark the end of the hour that it averaged.
    const isExpected = Math.abs(measured - stated) <= (isLogged ? 0.75 : 0.55);
    if (isExpected) found.notes.push(move);
    else found.warnings.push(`The file's clock disagrees with its own sun. ${move} Check the longitude and time zone.`);
  }
  return { sunOffset, track: sunOffset === 0 ? midHour : sunTrack(site, sunOffset) };
}

import { mean, times } from "../numerics";
import type { Kelvin } from "../units";
import { daysOfMonth, MONTH_OF_DAY, monthlyMeansOfDays } from "../year";
import { degreesBelow } from "./degree-days";
import { shiftForDegreeDays, type MonthlyFigures } from "./monthly-figures";
import { climateFromHours } from "./summarise";
import type { Climate, HourlyWeather } from "./types";

/** A figure this near what the days give was only rounded, not edited. K, K·day and W/m². */
const ROUNDING = { temperature: 0.005, degreeDays: 0.05, sun: 0.02 };

/** What brings one month's days and hours to a table's monthly figures. */
interface Change {
  readonly warming: Kelvin;
  readonly degreeDayShift: Kelvin;
  readonly range: number;
  readonly global: number;
  readonly directNormal: number;
  readonly diffuse: number;
}

const ratio = (wanted: number, found: number): number => (found > 0 ? wanted / found : 1);

/** Where one of TA and DD is edited, the other follows. Where both are, each holds as typed. */
function temperatureChange(
  { months, days }: Climate,
  figures: MonthlyFigures,
  month: number,
): Pick<Change, "warming" | "degreeDayShift"> {
  const warming = figures.temperature[month] - months.temperature[month];
  const [own, base, typed] = [daysOfMonth(days.temperature, month), figures.degreeDayBase, figures.degreeDays?.[month]];
  const fits = (shift: Kelvin): boolean =>
    typed === undefined || Math.abs(typed - degreesBelow(base - shift, own)) <= ROUNDING.degreeDays;
  if (typed === undefined || fits(0) || fits(warming)) return { warming, degreeDayShift: 0 };
  const shift = shiftForDegreeDays(own, base, typed);
  return Math.abs(warming) <= ROUNDING.temperature
    ? { warming: shift, degreeDayShift: 0 }
    : { warming, degreeDayShift: shift - warming };
}

/** Where only HS is edited, beam and diffuse keep their shares. Where diffuse is, beam takes the rest. */
function sunChange(
  { months }: Climate,
  figures: MonthlyFigures,
  month: number,
): Pick<Change, "global" | "directNormal" | "diffuse"> {
  const global = ratio(figures.global[month], months.global[month]);
  const typed = figures.diffuse?.[month];
  if (typed === undefined || Math.abs(typed - months.diffuse[month]) <= ROUNDING.sun)
    return { global, directNormal: global, diffuse: global };
  const directNormal = ratio(Math.max(0, figures.global[month] - typed), months.global[month] - months.diffuse[month]);
  return { global, directNormal, diffuse: ratio(typed, months.diffuse[month]) };
}

function changedHours(
  climate: Climate,
  hours: HourlyWeather,
  figures: MonthlyFigures,
  changes: readonly Change[],
): HourlyWeather {
  const each = (series: Float64Array, change: (value: number, month: number, hour: number) => number): Float64Array =>
    series.map((value, hour) => change(value, MONTH_OF_DAY[Math.floor(hour / 24)], hour));
  const { months, days } = climate;
  const temperature = each(hours.temperature, (value, month, hour) => {
    const dayMean = days.temperature[Math.floor(hour / 24)];
    return dayMean + changes[month].warming + changes[month].range * (value - dayMean);
  });
  const [global, directNormal, diffuse] = (["global", "directNormal", "diffuse"] as const).map((key) =>
    each(hours[key], (value, month) => value * changes[month][key]),
  );
  const damping = (month: number): Kelvin =>
    figures.dewPoint && months.dewPoint ? figures.dewPoint[month] - months.dewPoint[month] : 0;
  const wind = (month: number): number =>
    figures.windSpeed && months.windSpeed ? ratio(figures.windSpeed[month], months.windSpeed[month]) : 1;
  return {
    ...hours,
    ...{ temperature, global, directNormal, diffuse },
    dewPoint:
      hours.dewPoint &&
      each(hours.dewPoint, (value, month, hour) => Math.min(temperature[hour], value + damping(month))),
    windSpeed: hours.windSpeed && each(hours.windSpeed, (value, month) => value * wind(month)),
  };
}

function changedDays(climate: Climate, changes: readonly Change[]): Climate {
  const { days, meanDays } = climate;
  const daily = (key: "range" | "global" | "directNormal"): number[] =>
    days[key].map((value, day) => value * changes[MONTH_OF_DAY[day]][key]);
  const hourly = (key: keyof typeof meanDays, by: keyof Change): number[][] =>
    meanDays[key].map((hours, month) => hours.map((value) => value * changes[month][by]));
  return climateFromDays(
    climate,
    {
      temperature: days.temperature.map((value, day) => value + changes[MONTH_OF_DAY[day]].warming),
      range: daily("range"),
      global: daily("global"),
      directNormal: daily("directNormal"),
    },
    {
      temperature: hourly("temperature", "range"),
      directNormal: hourly("directNormal", "directNormal"),
      diffuse: hourly("diffuse", "diffuse"),
    },
  );
}

export function climateFromDays(
  { site, source, sunOffset, design }: Pick<Climate, "site" | "source" | "sunOffset" | "design">,
  days: Climate["days"],
  meanDays: Climate["meanDays"],
): Climate {
  const months = {
    temperature: monthlyMeansOfDays(days.temperature),
    dailyRange: monthlyMeansOfDays(days.range),
    global: monthlyMeansOfDays(days.global),
    diffuse: meanDays.diffuse.map(mean),
  };
  return {
    site,
    source,
    sunOffset,
    design,
    detail: "days",
    months,
    days,
    meanDays,
    degreeDayShift: times(12, () => 0),
  };
}

/** A table's monthly figures rule. Its days or hours give only the pattern within each month, and are brought to them. */
export function withMonthlyFigures(pattern: Climate, figures: MonthlyFigures): Climate {
  const changes = times(12, (month) => ({
    ...temperatureChange(pattern, figures, month),
    ...sunChange(pattern, figures, month),
    range: figures.dailyRange ? ratio(figures.dailyRange[month], pattern.months.dailyRange[month]) : 1,
  }));
  const changed = pattern.hours
    ? climateFromHours(changedHours(pattern, pattern.hours, figures, changes), pattern.source, pattern.design)
    : changedDays(pattern, changes);
  const { dewPoint = changed.months.dewPoint, windSpeed = changed.months.windSpeed } = figures;
  return {
    ...changed,
    months: { ...changed.months, dewPoint, windSpeed },
    degreeDayShift: changes.map(({ degreeDayShift }) => degreeDayShift),
  };
}

import { DAYS_BEFORE_MONTH, MONTH_NAMES, MONTHS } from "../../../core/calendar";
import { heatingDegreeDays, STANDARD_BASE } from "../../../core/climate/degree-days";
import type { Climate } from "../../../core/climate/types";
import { times } from "../../../core/numerics";
import { untraced } from "../../../core/trace";
import { fromCore, withUnit, type UnitSystem } from "../../../core/units";
import { MONTH_OF_DAY } from "../../../core/year";
import type { Output } from "../../boundary";
import {
  CLIMATE_FORMAT,
  CLIMATE_TITLE,
  COOLING_KEYS,
  DATE_HEADER,
  LINES,
  MONTH_DESIGN_KEYS,
  MONTH_HEADER,
} from "./fields";
import { MONTHLY, PATTERNS, type Field, type LineKey, type MonthlyKey, type PatternKey } from "./fields";

/** The finest figures that a table carries, where the climate has them. */
export const TABLE_DETAILS = ["months", "days", "hours"] as const;
export type TableDetail = (typeof TABLE_DETAILS)[number];

type Value = number | string | undefined;

/** One figure's cells, in the table's units. An empty cell is "". */
export interface Series {
  readonly key: string;
  readonly field: Field;
  readonly header: string;
  readonly cells: readonly (number | string)[];
}

/** Labels beside single values, or columns under headers. */
export type TableBlock =
  | {
      readonly kind: "lines";
      readonly id: "site" | "annualDesign";
      readonly title: string;
      readonly series: readonly Series[];
    }
  | {
      readonly kind: "columns";
      readonly id: "months" | "monthDesign" | "depths" | PatternKey;
      readonly title: string;
      readonly series: readonly Series[];
    };

/** Past those worth showing, so that a table which is read back gives the same results to six digits. */
const SPARE_DECIMALS = 3;

function seriesOf(key: string, field: Field, values: ArrayLike<Value>, units: UnitSystem): Series {
  const { label, quantity } = field;
  const scale = 10 ** ((quantity?.decimals[units] ?? 0) + SPARE_DECIMALS);
  const cell = (value: Value): number | string =>
    typeof value === "number" && quantity
      ? Math.round(fromCore(value, quantity[units]) * scale) / scale + 0
      : (value ?? "");
  return { key, field, header: withUnit(label, quantity, units), cells: Array.from(values, cell) };
}

function labelColumn(label: string, cells: readonly (number | string)[]): Series {
  return { key: "label", field: { label }, header: label, cells };
}

function siteLines(climate: Climate | undefined, hasPattern: boolean): [LineKey, Value][] {
  const site = climate?.site;
  return [
    ["format", CLIMATE_FORMAT],
    ["name", site?.name],
    ["source", climate?.source],
    ["latitude", site?.latitude],
    ["longitude", site?.longitude],
    ["timeZone", site?.timeZone],
    ["elevation", site?.elevation],
    ["base", STANDARD_BASE],
    ...(hasPattern ? [["sunOffset", climate?.sunOffset] as [LineKey, Value]] : []),
  ];
}

function annualDesignLines(climate: Climate | undefined): [LineKey, Value][] {
  const { heating, cooling } = climate?.design ?? {};
  return [
    ["heating996", heating?.dryBulb[99.6]],
    ["heating99", heating?.dryBulb[99]],
    ["heatingWind", heating?.windSpeed],
    ["heatingSource", heating?.source],
    ...COOLING_KEYS.flatMap(([percent, dry, wet]): [LineKey, Value][] => [
      [dry, cooling?.points[percent].dryBulb],
      [wet, cooling?.points[percent].wetBulb],
    ]),
    ["coolingRange", cooling?.dailyRange],
    ["hottestMonth", cooling && MONTH_NAMES[cooling.hottestMonth]],
    ["coolingSource", cooling?.source],
  ];
}

type MonthlyColumn = [MonthlyKey, readonly Value[] | undefined];

function weatherColumns(climate: Climate | undefined): MonthlyColumn[] {
  const year = climate?.detail === "design days" ? undefined : climate;
  const months = year?.months;
  return [
    ["HS", months?.global],
    ["TA", months?.temperature],
    ["DD", year && untraced(() => heatingDegreeDays(year))],
    ...(["diffuse", "dailyRange", "dewPoint", "windSpeed"] as const).map((key): MonthlyColumn => [key, months?.[key]]),
  ];
}

function designColumns(climate: Climate | undefined): MonthlyColumn[] {
  const months = times(12, (month) => climate?.design.months[month]);
  return [
    ...MONTH_DESIGN_KEYS.flatMap(([percent, dry, wet]): MonthlyColumn[] => [
      [dry, months.map((month) => month?.points[percent]?.dryBulb)],
      [wet, months.map((month) => month?.points[percent]?.wetBulb)],
    ]),
    ["dryRange", months.map((month) => month?.dryBulbRange)],
    ["wetRange", months.map((month) => month?.wetBulbRange)],
    ["designSource", months.map((month) => month?.source)],
  ];
}

function depthColumns(climate: Climate | undefined): MonthlyColumn[] {
  const months = times(12, (month) => climate?.design.opticalDepths[month]);
  return [
    ["beamDepth", months.map((month) => month?.beam)],
    ["diffuseDepth", months.map((month) => month?.diffuse)],
    ["edition", months.map((month) => month?.edition)],
    ["depthSource", months.map((month) => month?.source)],
  ];
}

function dayName(day: number): string {
  const month = MONTH_OF_DAY[day];
  return `${day - DAYS_BEFORE_MONTH[month] + 1} ${MONTHS[month]}`;
}

const hourSpan = (hour: number): string => `${hour % 24}–${(hour % 24) + 1} h`;

function patternBlock(
  id: PatternKey,
  title: string,
  when: (row: number) => string,
  valuesOf: (key: string) => ArrayLike<number> | undefined,
  units: UnitSystem,
): TableBlock {
  const { counter, length, columns } = PATTERNS[id];
  const figures = Object.entries(columns).flatMap(([key, field]) => {
    const values = valuesOf(key);
    return values ? seriesOf(key, field, values, units) : [];
  });
  const labels = [
    labelColumn(
      counter,
      times(length, (row) => row + 1),
    ),
    labelColumn(DATE_HEADER, times(length, when)),
  ];
  return { kind: "columns", id, title, series: [...labels, ...figures] };
}

function patternBlocks(climate: Climate | undefined, detail: TableDetail, units: UnitSystem): TableBlock[] {
  if (detail === "months" || (climate?.detail !== "hours" && climate?.detail !== "days")) return [];
  const { hours, days, meanDays } = climate;
  if (hours && detail === "hours") {
    const hourly = (key: string): Float64Array | undefined => hours[key as keyof typeof PATTERNS.hours.columns];
    return [
      patternBlock(
        "hours",
        "Hours, in standard time",
        (row) => `${dayName(Math.floor(row / 24))} ${hourSpan(row)}`,
        hourly,
        units,
      ),
    ];
  }
  const meanDay = (key: string): number[] => meanDays[key as keyof typeof meanDays].flat();
  return [
    patternBlock("days", "Days", dayName, (key) => days[key as keyof typeof days], units),
    patternBlock(
      "meanDays",
      "Each month's mean day",
      (row) => `${MONTHS[Math.floor(row / 24)]} ${hourSpan(row)}`,
      meanDay,
      units,
    ),
  ];
}

/** A climate table's parts, from the top down. Without a climate they are blank, for typing into. */
export function climateBlocks(climate: Climate | undefined, units: UnitSystem, detail: TableDetail): TableBlock[] {
  const patterns = patternBlocks(climate, detail, units);
  const lines = (entries: [LineKey, Value][]): Series[] =>
    entries.map(([key, value]) => seriesOf(key, LINES[key], [value], units));
  const monthly = (columns: MonthlyColumn[]): Series[] => [
    labelColumn(MONTH_HEADER, MONTHS),
    ...columns.map(([key, values]) => seriesOf(key, MONTHLY[key], values ?? MONTHS.map(() => ""), units)),
  ];
  return [
    { kind: "lines", id: "site", title: CLIMATE_TITLE, series: lines(siteLines(climate, patterns.length > 0)) },
    { kind: "columns", id: "months", title: "Monthly weather", series: monthly(weatherColumns(climate)) },
    { kind: "lines", id: "annualDesign", title: "Annual design conditions", series: lines(annualDesignLines(climate)) },
    { kind: "columns", id: "monthDesign", title: "Monthly design days", series: monthly(designColumns(climate)) },
    { kind: "columns", id: "depths", title: "Clear-sky optical depths", series: monthly(depthColumns(climate)) },
    ...patterns,
  ];
}

/** The climate table as rows of one length, which any `location` accepts. */
export function climateRows(climate: Climate, units: UnitSystem, detail: TableDetail): Output[][] {
  const rows = climateBlocks(climate, units, detail).flatMap(({ kind, title, series }, index): Output[][] => [
    ...(index > 0 ? [[]] : []),
    [title],
    ...(kind === "lines"
      ? series.map(({ header, cells }) => [header, cells[0]])
      : [
          series.map(({ header }) => header),
          ...series[0].cells.map((_, row) => series.map(({ cells }) => cells[row])),
        ]),
  ]);
  const width = rows.reduce((widest, row) => Math.max(widest, row.length), 0);
  return rows.map((row) => times(width, (column) => row[column] ?? ""));
}

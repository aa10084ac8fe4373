import { MONTH_NAMES, MONTHS } from "../../core/calendar";
import { Q } from "../../core/units";
import { ORIGIN } from "../common/origin";
import { monthChecks, monthTable, PEAK_MONTH } from "../common/peak-month";
import type { Formula, Input, Section, Table } from "../description";
import { siteInput } from "./conditions";
import type { Elements } from "./elements";
import { column, line } from "./parts";

// A room worksheet's site and month, and the twelve months that the month is chosen from.

const MONTH_BY_NAME = `MATCH(LEFT({month},3),{${MONTHS.map((name) => `"${name}"`).join(",")}},0)`;

/** `usual` gives the month, from 1 to 12, while none is named, and `words` says which that is. */
export function monthLines(usual: Formula, words: string): Section["lines"] {
  return [
    {
      kind: "input",
      id: "month",
      label: "Month",
      chosenBy: "monthNumber",
      choices: MONTH_NAMES,
      optional: true,
      example: null,
      hint: "Leave it empty for the month that peaks highest at the site.",
    },
    line("monthNumber", "Month in use", "Mo", Q.count, {
      words: `The month above, from 1 to 12; or else ${words}`,
      formula: `IF({month}="",${usual},IF(ISNUMBER({month}),{month},${MONTH_BY_NAME}))`,
    }),
    {
      kind: "step",
      id: "designDay",
      label: "Design day",
      words: "The 21st of that month",
      formula: 'INDEX({months:all},{monthNumber})&" 21"',
    },
  ];
}

const OWN_DAY = "Own figures";

/** The site, or the figures under it where the site is "Own figures". */
export const SITE_OR_OWN_DAY: Formula = "IF({usesOwnDay},{ownLatitude..ownWetBulb:pairs},{site})";

function ownFigure(id: string, label: string, symbol: string, more: Omit<Input, "kind" | "id" | "label">): Input {
  return { kind: "input", id, label, symbol, belongsTo: "site", neededIf: "{usesOwnDay}", ...more };
}

const IS_WINTER = "IF({ownLatitude}<0,AND({monthNumber}>=5,{monthNumber}<=8),OR({monthNumber}>=11,{monthNumber}<=2))";

/** The design day of Castelino's store in Stillwater, Oklahoma. A site takes its place. */
export const SITE_OR_STORE_DAY: Section = {
  kind: "section",
  title: "Design day",
  lines: [
    ORIGIN,
    siteInput(OWN_DAY, `A station such as Tulsa, or "${OWN_DAY}" for the four below, in solar time.`),
    ...monthLines(
      `IF({usesOwnDay},IF({ownLatitude}<0,12,6),${PEAK_MONTH})`,
      "that of the highest Qm, or with own figures that of midsummer",
    ),
    ownFigure("ownLatitude", "Own latitude", "Lat", {
      quantity: Q.angle,
      decimals: 2,
      bounds: { min: -90, max: 90 },
      example: 36.167,
      hint: "Positive north.",
    }),
    ownFigure("ownPeak", "Own peak temperature", "Peak", {
      quantity: Q.temperature,
      bounds: { min: -60, max: 60 },
      example: 96,
    }),
    ownFigure("ownRange", "Own daily range", "Range", {
      quantity: Q.temperatureDifference,
      bounds: { min: 0, max: 50 },
      example: 24,
    }),
    ownFigure("ownWetBulb", "Own wet bulb", "Wet bulb", {
      quantity: Q.temperature,
      bounds: { min: -60, max: 40 },
      example: 74,
      hint: "At the peak.",
    }),
    {
      kind: "step",
      id: "usesOwnDay",
      label: "Own figures in use",
      words: `Whether the site is "${OWN_DAY}"`,
      formula: `{site}="${OWN_DAY}"`,
    },
    {
      kind: "check",
      when: "AND(NOT({usesOwnDay}),COUNT({ownLatitude..ownWetBulb})>0)",
      message: `the four own figures are not used, since a site is named. Clear them, or make the site "${OWN_DAY}".`,
      otherwise: "The weather has one source.",
    },
    {
      kind: "check",
      when: `IF({usesOwnDay},${IS_WINTER},FALSE)`,
      message: "the month is in winter at this latitude. Clear it, unless the own figures are for that month.",
      otherwise: "No winter sun is put with a summer day's own figures.",
    },
  ],
};

/** The last column of each table that the method has, by which the look-up takes the table whole. */
export interface MonthSources {
  readonly method: "RTS" | "CLTD" | "TFM";
  readonly surfaces: Formula;
  readonly windows: string;
  readonly details: string;
  readonly gains: string;
  readonly scheduled: string;
  /** The last line of the room's air. */
  readonly options: string;
}

export function roomMonths(elements: Elements, last: MonthSources): Table {
  const { method } = last;
  const ifAny = (isPresent: boolean, columns: string): Formula => (isPresent ? `{${columns}:table}` : '""');
  const args = [
    "{site}",
    method === "TFM" ? "{v0..w2:all}" : "{zone}",
    last.surfaces,
    ifAny(elements.windows.length > 0, `windows..window${last.windows}`),
    `{gainTypes..gain${last.gains}:table}`,
    "{units}",
    `{roomTemp..${last.options}:pairs}`,
    `"${method}"`,
    ifAny(elements.hasDetails, `details..window${last.details}`),
    ifAny(elements.partitions.length > 0, "partitionName..partitionBeyond"),
    ifAny(elements.scheduled.length > 0, `scheduledName..scheduled${last.scheduled}`),
  ];
  const lookUp = `ROOM.MONTHS.SHEET(${args.join(",")})`;
  const isSiteOnly = method === "RTS";
  return monthTable([
    column("monthPeak", "Month's peak", "Qm", Q.power, {
      words: `This calculation on each month's design day, without any factors typed over${isSiteOnly ? "" : ". Empty with own figures"}`,
      spill: isSiteOnly ? lookUp : `IF({usesOwnDay},"",${lookUp})`,
      reading: { relative: 0.02 },
    }),
    column("monthHour", "Month's peak hour", "hm", Q.count, { words: "When it comes" }),
  ]);
}

/** For the peak summary. */
export const OF_THE_YEAR: Section["lines"] = [
  line("yearPeak", "Peak of the year", "Qy", Q.power, {
    aliases: ["annual peak"],
    words: "The largest Qm, from the last table",
    formula: 'IF(COUNT({monthPeak:all})=0,"",MAX({monthPeak:all}))',
  }),
  {
    kind: "step",
    id: "yearPeakMonth",
    label: "Its month",
    words: "When it comes",
    formula: `IF(COUNT({monthPeak:all})=0,"",INDEX({months:all},${PEAK_MONTH}))`,
  },
  ...monthChecks("{peakSensible}"),
  {
    kind: "check",
    when: "{peakSensible}<=0",
    message: "the room loses heat at every hour of this day, so there is no cooling load to size for.",
    otherwise: "The room needs cooling on this day.",
  },
];

import { DAYS_IN_MONTH } from "../../core/calendar";
import { Q, type Quantity } from "../../core/units";
import type { Formula, Sheet, StepColumn } from "../description";
import {
  BY_MONTH,
  designOf,
  FURTHER_SYSTEMS,
  idFor,
  ifPresent,
  isAbsent,
  PSHA_SOURCES,
  RECALLED_NOTICE,
  SITE_NAME,
} from "./common";
import { PSHA_SYSTEMS, workedTable } from "./systems";

function ratioLookUp(system: number, column: number): Formula {
  const ratios = `SOLARGAIN.RATIOS(${designOf(system)},{LCR.site},{units},{panes..horizon:table},${system})`;
  return ifPresent(system, `INDEX(${ratios},{#},${column})`);
}

function climateColumn(id: string, label: string, symbol: string, quantity: Quantity, words: string): StepColumn {
  return {
    kind: "step",
    id,
    label,
    symbol,
    quantity,
    words,
    formula: `CLIMATE.VALUE({LCR.site},"${symbol}",{units},{#})`,
  };
}

const RATIOS = [
  { stem: "glassRatio", label: "Glass ratio", symbol: "An/Ap", words: "Net glass area over projected area" },
  {
    stem: "incident",
    label: "On the glass",
    symbol: "INC/HOR",
    words: "Sun on the glass, after shading, over sun on the ground",
  },
  {
    stem: "transmitted",
    label: "Transmitted",
    symbol: "TRN/INC",
    words: "The share of that which the panes let through",
  },
  {
    stem: "absorbed",
    label: "Absorbed",
    symbol: "ABS/TRN",
    words: "The share of that which is not reflected back out",
  },
];

function gainColumns(system: number): StepColumn[] {
  const named = (label: string, symbol: string): Pick<StepColumn, "label" | "symbol"> =>
    system === 1 ? { label, symbol } : { label: `${label} ${system}`, symbol: `${symbol} ${system}` };
  const common = {
    kind: "step",
    noLegend: system === 3,
    notApplicable: system === 1 ? undefined : isAbsent(system),
  } as const;
  const [s, ...ratios] = ["s", ...RATIOS.map(({ stem }) => stem)].map((stem) => idFor(stem, system));
  const perDay = `{hs}*${ratios.map((id) => `{${id}}`).join("*")}`;
  return [
    ...RATIOS.map(({ label, symbol, words }, index): StepColumn => ({
      ...common,
      ...named(label, symbol),
      id: ratios[index],
      quantity: Q.ratio,
      formula: ratioLookUp(system, index + 1),
      words,
      overridable: true,
      reading: { relative: 0.02, olderWeather: true },
    })),
    {
      ...common,
      ...named("Solar gain", "S"),
      id: s,
      quantity: Q.irradiation,
      formula: ifPresent(system, `{days}*${perDay}`),
      words: "M × HS × An/Ap × INC/HOR × TRN/INC × ABS/TRN",
      slips: [{ cause: "The days in the month left out", formula: perDay }],
      total: {
        kind: "step",
        id: idFor("annualS", system),
        ...named("Annual solar gain", "ΣS"),
        formula: ifPresent(system, `SUM({${s}:all})`),
        words: "The sum of the months",
        noLegend: true,
        notApplicable: common.notApplicable,
        emphasis: system === 1,
      },
    },
  ];
}

export const SOLAR_GAIN_SHEET: Sheet = {
  id: "SOLARGAIN",
  name: "Solar Gain",
  title: "Solar Gain",
  purpose: "S, the sun absorbed in each month for each unit of projected area: step 5 of the monthly SLR method.",
  site: SITE_NAME,
  notices: [RECALLED_NOTICE],
  exampleUnits: "IP",
  blocks: [
    workedTable(PSHA_SYSTEMS),
    {
      ...BY_MONTH,
      id: "months",
      title: "Solar gain of system 1",
      columns: [
        {
          kind: "step",
          id: "days",
          label: "Days",
          symbol: "M",
          quantity: Q.count,
          formula: (row) => String(DAYS_IN_MONTH[row - 1]),
          words: "Days in the month",
        },
        {
          ...climateColumn(
            "noonZenith",
            "Noon zenith angle",
            "LAT-DEC",
            Q.angle,
            "At mid-month. For reference: the ratios come from the hourly sun",
          ),
          reading: { absolute: 0.5 },
        },
        {
          ...climateColumn(
            "clearness",
            "Clearness",
            "KT",
            Q.fraction,
            "HS over the sun above the atmosphere. Also for reference",
          ),
          decimals: 2,
          reading: { absolute: 0.01, olderWeather: true },
        },
        {
          ...climateColumn("hs", "Horizontal sun", "HS", Q.dailyIrradiation, "The month's mean for a day"),
          overridable: true,
          reading: { relative: 0.01, olderWeather: true },
        },
        ...gainColumns(1),
      ],
    },
    {
      kind: "chart",
      type: "column",
      title: "Sun absorbed by system 1",
      x: "months",
      series: ["s"],
      yTitle: "Solar gain",
    },
    {
      ...BY_MONTH,
      id: "furtherMonths",
      title: "Solar gain of systems 2 and 3",
      columns: FURTHER_SYSTEMS.flatMap(gainColumns),
    },
  ],
  result: "annualS",
  sources: [
    ...PSHA_SOURCES,
    "The ratios are computed for the site: an even sky, Fresnel reflection and extinction in each pane, and a balance of the light reflected inside.",
  ],
};

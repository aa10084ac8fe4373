import { Q, type UnitSystem } from "../../core/units";
import { step } from "../common/items";
import type { Step, StepColumn, Table } from "../description";
import { figure } from "../figures";
import { parabola } from "./heat-pump-catalogue";

const BINS = 18;

function totalOf(column: string, id: string, label: string, symbol: string, aliases: readonly string[] = []): Step {
  return { kind: "step", id, label, symbol, aliases, words: "The sum of its column", formula: `SUM({${column}:all})` };
}

function energyColumns(units: UnitSystem): StepColumn[] {
  const [perHeat, perElectricity] = units === "IP" ? ["10^6", "3412.14"] : ["1000", "1000"];
  const shown = units === "IP" ? ["10⁶", "3412"] : ["1000", "1000"];
  const electricity = (loss: string): string => `{hours}*{plr}*{capacity}/{cop}${loss}/${perElectricity}`;
  return [
    {
      kind: "step",
      id: "binHeat",
      label: "Heat pump heat",
      symbol: "H",
      quantity: Q.seasonalEnergy,
      words: `N × PLR × qhp / ${shown[0]}`,
      formula: `{hours}*{plr}*{capacity}/${perHeat}`,
      slips: [
        { cause: "Full capacity counted in hours when the unit cycles", formula: `{hours}*{capacity}/${perHeat}` },
      ],
      total: totalOf("binHeat", "heat", "Heat from the heat pump", "ΣH"),
    },
    {
      kind: "step",
      id: "binBackup",
      label: "Backup heat",
      symbol: "B",
      quantity: Q.seasonalEnergy,
      words: `N × max(0, q − qhp) / ${shown[0]}`,
      formula: `{hours}*MAX(0,{load}-{capacity})/${perHeat}`,
      slips: [
        { cause: "The whole load given to the backup below the balance point", formula: `{hours}*{load}/${perHeat}` },
      ],
      total: totalOf("binBackup", "backupHeat", "Heat from the backup", "ΣB", ["Auxiliary heat", "Supplemental heat"]),
    },
    {
      kind: "step",
      id: "binElectricity",
      label: "Electricity",
      symbol: "E",
      quantity: Q.electricEnergy,
      words: `N × PLR × qhp / (COP × PLF × ${shown[1]})`,
      formula: electricity("/{plf}"),
      slips: [
        { cause: "The cycling loss left out", formula: electricity("") },
        { cause: "Multiplied by PLF instead of divided", formula: electricity("*{plf}") },
      ],
      total: totalOf("binElectricity", "electricity", "Heat pump electricity", "ΣE"),
    },
  ];
}

/** In kelvin: 5 °F, and how far a typical year's coldest hour may lie below the design temperature. */
const USUAL_WIDTH = 25 / 9;
const BELOW_DESIGN = 15;

export function binWidthStep(units: UnitSystem): Step {
  const [usual, margin] = [USUAL_WIDTH, BELOW_DESIGN].map((kelvin) =>
    figure(kelvin, Q.temperatureDifference, units, 5),
  );
  return step(
    ["width", "Bin width used", "w", Q.temperatureDifference],
    `IF({binWidth}="",MAX(${usual},({tb}-{designTemp}+${margin})/${BINS}),{binWidth})`,
    `Your own, or else (Tb − td + ${margin}) / ${BINS}, and at least ${Number(usual.toFixed(1))}`,
  );
}

export function binTable(units: UnitSystem): Table {
  const isOff = "{t}<{cutoff}";
  const fitted = "MIN({t},{mildest})";
  return {
    kind: "table",
    id: "bins",
    title: "The heating season, by bins of outdoor temperature",
    rows: BINS,
    columns: [
      {
        kind: "step",
        id: "t",
        label: "Bin temperature",
        symbol: "t",
        quantity: Q.temperature,
        words: "The middle of each bin, counting down from Tb",
        formula: "{tb}-({#}-0.5)*{width}",
      },
      {
        kind: "step",
        id: "hours",
        label: "Hours",
        symbol: "N",
        quantity: Q.hours,
        decimals: 0,
        words: "Hours of the site's typical year in the bin",
        formula: "HEATPUMP.HOURS({site},{t}-{width}/2,{t}+{width}/2,{units})",
        reading: { absolute: 25, relative: 0.15, olderWeather: true },
        total: totalOf("hours", "heatingHours", "Heating hours", "ΣN"),
      },
      {
        kind: "step",
        id: "load",
        label: "Load after solar savings",
        symbol: "q",
        quantity: Q.power,
        words: "UA (Tb − t) (1 − SSF)",
        formula: "{ua}*({tb}-{t})*(1-{ssf})",
        slips: [
          { cause: "SSF used in place of 1 − SSF", formula: "{ua}*({tb}-{t})*{ssf}" },
          { cause: "The solar savings left out", formula: "{ua}*({tb}-{t})" },
        ],
      },
      {
        kind: "step",
        id: "capacity",
        label: "Capacity",
        symbol: "qhp",
        quantity: Q.power,
        words: "a1 + a2 t + a3 t²; level above the table's mildest row, and 0 below the cutoff",
        formula: `IF(${isOff},0,${parabola("a", fitted)})`,
        reading: { relative: 0.03 },
      },
      {
        kind: "step",
        id: "cop",
        notApplicable: isOff,
        label: "Steady COP",
        symbol: "COP",
        quantity: Q.ratio,
        decimals: 2,
        words: "1 / (b1 + b2 t + b3 t²); level above the table's mildest row",
        formula: `1/${parabola("b", `MAX({cutoff},${fitted})`)}`,
        reading: { relative: 0.03 },
      },
      {
        kind: "step",
        id: "plr",
        label: "Part-load ratio",
        symbol: "PLR",
        quantity: Q.fraction,
        words: "min(1, q / qhp)",
        formula: "IF({capacity}>0,MIN(1,{load}/{capacity}),0)",
        slips: [{ cause: "The part-load ratio not capped at 1", formula: "{load}/{capacity}" }],
      },
      {
        kind: "step",
        id: "plf",
        notApplicable: isOff,
        label: "Part-load fraction",
        symbol: "PLF",
        quantity: Q.fraction,
        words: "1 − Cd (1 − PLR)",
        formula: "1-{cd}*(1-{plr})",
        slips: [{ cause: "PLR used in place of 1 − PLR", formula: "1-{cd}*{plr}" }],
      },
      ...energyColumns(units),
      {
        kind: "step",
        id: "sunlessLoad",
        label: "Load with no sun",
        symbol: "q0",
        quantity: Q.power,
        words: "UA0 (Tb − t), for the chart",
        formula: "{sunlessUa}*({tb}-{t})",
      },
    ],
    footer: [
      {
        kind: "check",
        when: `HEATPUMP.HOURS({site},-100,{tb}-${BINS}*{width},{units})>0`,
        message: "the site has hours colder than the last bin. Widen the bins.",
        otherwise: "The bins cover every hour that needs heat.",
      },
    ],
  };
}

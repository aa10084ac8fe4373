import { TANG } from "../../core/equipment/sources";
import { Q, type UnitSystem } from "../../core/units";
import { check, extra, input, NOT_NEGATIVE, step } from "../common/items";
import { conditionInput, designTemperature, holdsExample } from "../common/site";
import type { Chart, Check, Section, Sheet, Worksheet } from "../description";
import { binTable, binWidthStep } from "./heat-pump-bins";
import {
  catalogueTable,
  CURVES_TABLE,
  fitSection,
  ifSound,
  parabola,
  STAND_IN,
  TYPICAL_CYCLING,
} from "./heat-pump-catalogue";

const price = { kind: "input", quantity: Q.ratio, bounds: { min: 0 }, optional: true, example: 0.15 } as const;

export const LOWEST_BASE = -20;
const EXAMPLE = { ssf: 0.25, coolingLoad: 30_000 };
const OF_THE_SITE = { optional: true, belongsTo: "site" };

function leftOvers(units: UnitSystem): Check {
  const isExampleLoad = holdsExample("N({coolingLoad})", EXAMPLE.coolingLoad, Q.power, { units, exampleUnits: "IP" });
  return check(
    `AND(LEFT({site},7)<>"Madison",OR(N({ssf})=${EXAMPLE.ssf},${isExampleLoad}))`,
    "the solar savings fraction or the cooling load is the example's, for Madison. Type this site's, or empty it.",
    "",
  );
}

const building = (units: UnitSystem): Section => ({
  kind: "section",
  title: "The building and its system",
  lines: [
    { kind: "input", id: "site", label: "Site", aliases: ["Location", "City"], example: "Madison, WI" },
    conditionInput("heating"),
    {
      kind: "input",
      id: "ua",
      label: "Heat loss coefficient",
      symbol: "UA",
      aliases: ["Loss coefficient"],
      quantity: Q.conductance,
      bounds: { above: 0 },
      example: 650,
      hint: `Envelope and air leakage: the passive solar worksheet's NLC${units === "IP" ? " / 24" : ""}.`,
    },
    extra(
      ["solarUa", "Loss through solar glazing", "UAs", Q.conductance],
      null,
      NOT_NEGATIVE,
      "SSF allows for it over the season, but it counts in sizing.",
    ),
    extra(
      ["heatingLoad", "Design heating load, if known", "qd,own", Q.power],
      null,
      NOT_NEGATIVE,
      "From the Heating Load worksheet, which takes no credit for internal gains.",
    ),
    {
      kind: "input",
      id: "tb",
      label: "Base temperature",
      symbol: "Tb",
      quantity: Q.temperature,
      bounds: { min: LOWEST_BASE, max: 40 },
      example: 60,
      hint: "The outdoor temperature below which the building needs heat.",
    },
    {
      kind: "input",
      id: "ssf",
      label: "Solar savings fraction",
      symbol: "SSF",
      quantity: Q.fraction,
      bounds: { max: 1 },
      ...OF_THE_SITE,
      example: EXAMPLE.ssf,
      hint: "From the passive solar worksheet; empty for no credit.",
    },
    input(["unit", "Heat pump"], "York BHH036", undefined, { optional: true, belongsTo: "catalogueCapacity" }),
    check(
      `{unit}="${STAND_IN}"`,
      "the heat pump is a stand-in, scaled to the building. Type the maker's table and the cutoff of your unit, and then its name here.",
      "",
    ),
    {
      kind: "input",
      id: "cd",
      label: "Degradation coefficient",
      symbol: "Cd",
      quantity: Q.fraction,
      bounds: { min: 0, max: 0.9 },
      example: TYPICAL_CYCLING,
      hint: "The cycling loss. A typical single-speed unit has 0.17 at half load.",
    },
    {
      kind: "input",
      id: "cutoff",
      label: "Compressor cutoff",
      symbol: "tc",
      aliases: ["Lockout"],
      quantity: Q.temperature,
      bounds: { min: -50, max: 20 },
      example: -10,
      hint: "Below this the backup works alone.",
    },
    {
      kind: "input",
      id: "backupEfficiency",
      label: "Backup efficiency",
      symbol: "η",
      quantity: Q.fraction,
      bounds: { above: 0, max: 1 },
      example: 1,
      hint: "1 for resistance heat.",
    },
    { ...price, id: "price", label: "Price of electricity", symbol: "ce", hint: "Per kWh, in your currency." },
    {
      ...price,
      id: "backupPrice",
      label: "Price of backup energy",
      symbol: "cb",
      hint: "Per kWh of fuel. A therm is 29.3 kWh.",
    },
    {
      kind: "input",
      id: "coolingLoad",
      label: "Design cooling load",
      quantity: Q.power,
      bounds: { above: 0 },
      ...OF_THE_SITE,
      example: EXAMPLE.coolingLoad,
      hint: "Optional, to check the size for summer.",
    },
    {
      kind: "input",
      id: "coolingCapacity",
      label: "Rated cooling capacity",
      quantity: Q.power,
      bounds: { above: 0 },
      ...OF_THE_SITE,
      example: 34400,
      hint: "Optional.",
    },
    {
      kind: "input",
      id: "binWidth",
      label: "Bin width",
      quantity: Q.temperatureDifference,
      bounds: { min: 0.5, max: 5 },
      optional: true,
      example: null,
      hint: "Leave empty for bins that reach the site's coldest hour.",
    },
    leftOvers(units),
  ],
});

function sizing(units: UnitSystem): Section {
  const [slope, offset] = ["({a:2}+{sunlessUa})", "({sunlessUa}*{tb}-{a:1})"];
  const crossing = `2*${offset}/(${slope}+SQRT(${slope}^2+4*{a:3}*${offset}))`;
  return {
    kind: "section",
    title: "Balance point and backup size, with no credit for the sun",
    lines: [
      step(["sunlessUa", "Heat loss with no sun", "UA0", Q.conductance], "{ua}+{solarUa}", "UA + UAs"),
      {
        kind: "step",
        id: "coldest",
        label: "Coldest row of the table",
        symbol: "tmin",
        quantity: Q.temperature,
        words: "The curves hold from here",
        formula: "MIN({catalogueTemp:all})",
      },
      {
        kind: "step",
        id: "mildest",
        label: "Mildest row of the table",
        symbol: "tmax",
        quantity: Q.temperature,
        words: "The curves hold up to here",
        formula: "MAX({catalogueTemp:all})",
      },
      {
        kind: "step",
        id: "balancePoint",
        label: "Balance point",
        symbol: "tbal",
        aliases: ["Balance temperature"],
        quantity: Q.temperature,
        emphasis: true,
        words: "The t at which a1 + a2 t + a3 t² = UA0 (Tb − t)",
        formula: ifSound(`IFERROR(${crossing},"none")`),
        reading: { absolute: 1 },
      },
      {
        kind: "step",
        id: "balanceLoad",
        label: "Load at the balance point",
        symbol: "qbal",
        quantity: Q.power,
        words: "UA0 (Tb − tbal)",
        formula: 'IF(ISNUMBER({balancePoint}),{sunlessUa}*({tb}-{balancePoint}),"none")',
      },
      {
        kind: "step",
        id: "designTemp",
        label: "Design temperature",
        symbol: "td",
        quantity: Q.temperature,
        overridable: true,
        words: "At the design condition",
        formula: designTemperature("heating"),
        reading: { absolute: 2, olderWeather: true },
      },
      {
        kind: "step",
        id: "designLoad",
        label: "Design heating load",
        symbol: "qd",
        quantity: Q.power,
        words: "Your own, or else UA0 (Tb − td), or 0",
        formula: 'IF({heatingLoad}="",{sunlessUa}*MAX(0,{tb}-{designTemp}),{heatingLoad})',
        slips: [
          { cause: "Solar savings taken off the design load", formula: "{sunlessUa}*({tb}-{designTemp})*(1-{ssf})" },
        ],
      },
      {
        kind: "step",
        id: "designCapacity",
        label: "Capacity at the design temperature",
        symbol: "qhp,d",
        quantity: Q.power,
        words: "a1 + a2 td + a3 td², or 0 below the cutoff",
        formula: `IF({designTemp}<{cutoff},0,${parabola("a", "MIN({designTemp},{mildest})")})`,
        reading: { relative: 0.03 },
        slips: [
          {
            cause: "The capacity at the 47 °F (8.3 °C) rating used",
            formula: parabola("a", units === "IP" ? "47" : "8.33"),
          },
        ],
      },
      {
        kind: "step",
        id: "backupSize",
        label: "Backup capacity needed",
        symbol: "qb",
        aliases: ["Backup size"],
        quantity: Q.power,
        emphasis: true,
        words: "qd − qhp,d, or 0",
        formula: ifSound("MAX(0,{designLoad}-{designCapacity})"),
      },
      {
        kind: "check",
        when: "IF(ISNUMBER({balancePoint}),OR({balancePoint}<{coldest},{balancePoint}>{mildest}),TRUE)",
        message: "the balance point is outside the maker's table, where the curves do not hold.",
        otherwise: "The balance point is within the maker's table.",
      },
      {
        kind: "check",
        when: "{cutoff}<{coldest}-0.01",
        message:
          "the cutoff is below the maker's table, so the curves are used outside their range. Raise it, or add colder rows.",
        otherwise: "The unit runs no colder than the maker's table.",
      },
      {
        kind: "check",
        when: `N({balancePoint})>${units === "IP" ? 32 : 0}`,
        message: "the balance point is above freezing, so the backup will do much of the work. Consider a larger unit.",
        otherwise: `The balance point is not above freezing. Canadian guidance is ${units === "IP" ? "23 to 32 °F" : "−5 to 0 °C"}.`,
      },
      {
        kind: "check",
        when: "AND(N({coolingLoad})>0,N({coolingCapacity})>0,OR(N({coolingCapacity})>1.25*N({coolingLoad}),N({coolingCapacity})<N({coolingLoad})))",
        message: "the cooling capacity is not 100% to 125% of the cooling load. An oversized unit dehumidifies poorly.",
        otherwise: "The cooling capacity, if given, is 100% to 125% of the cooling load.",
      },
      check(
        '({coolingLoad}="")<>({coolingCapacity}="")',
        "the size is not checked for summer. That needs both the cooling load and the rated cooling capacity.",
        "",
      ),
      binWidthStep(units),
    ],
  };
}

const CHART: Chart = {
  kind: "chart",
  type: "scatter",
  title: "Capacity against load",
  x: "t",
  yTitle: "Heat",
  series: [
    "sunlessLoad",
    "capacity",
    "load",
    { y: "balanceLoad", x: "balancePoint", label: "Balance point", marks: true },
  ],
};

const LACKS_PRICE = 'OR({price}="",{backupPrice}="")';

function season(units: UnitSystem): Section {
  const [toKwh, shown] = units === "IP" ? ["*293.071", "293.1 "] : ["", ""];
  return {
    kind: "section",
    title: "The season",
    lines: [
      {
        kind: "step",
        id: "backupEnergy",
        label: "Backup energy",
        symbol: "Eb",
        quantity: Q.electricEnergy,
        words: `${shown}ΣB / η`,
        formula: `{backupHeat}${toKwh}/{backupEfficiency}`,
        slips: [
          {
            cause: "Multiplied by the efficiency instead of divided",
            formula: `{backupHeat}${toKwh}*{backupEfficiency}`,
          },
        ],
      },
      {
        kind: "step",
        id: "seasonalCop",
        label: "Seasonal COP, with the backup",
        symbol: "SCOP",
        aliases: ["Seasonal COP"],
        quantity: Q.ratio,
        decimals: 2,
        emphasis: true,
        words: `${shown}(ΣH + ΣB) / (ΣE + Eb)`,
        formula: ifSound(
          `IF({electricity}+{backupEnergy}>0,({heat}+{backupHeat})${toKwh}/({electricity}+{backupEnergy}),0)`,
        ),
        slips: [
          { cause: "The backup left out", formula: `{heat}${toKwh}/{electricity}` },
          { cause: "The bins' COPs averaged without weights", formula: "AVERAGE({cop:all})" },
        ],
      },
      {
        kind: "step",
        id: "cost",
        label: "Cost of the year's heating",
        symbol: "C",
        aliases: ["Cost", "Annual cost"],
        quantity: Q.count,
        emphasis: true,
        words: "ce ΣE + cb Eb, in your currency",
        formula: ifSound(`IF(${LACKS_PRICE},"no price",{price}*{electricity}+{backupPrice}*{backupEnergy})`),
        slips: [{ cause: "The backup left out", formula: "{price}*{electricity}" }],
      },
      check(LACKS_PRICE, "there is no cost without the price of electricity, and that of the backup's energy.", ""),
      {
        kind: "note",
        text: "Solar savings are spread over every hour, which understates the backup on sunless cold nights. Defrost counts only if the maker's table includes it.",
      },
    ],
  };
}

function heatPumpSheet(units: UnitSystem, rows: number): Sheet {
  return {
    id: "HEATPUMP",
    name: "Heat Pump",
    title: "Heat Pump Sizing",
    purpose:
      "Balance point, backup heat, seasonal COP and cost of a single-speed air-source heat pump, from the maker's table.",
    site: "{site}",
    exampleUnits: "IP",
    blocks: [
      building(units),
      catalogueTable(units, rows),
      CURVES_TABLE,
      fitSection(rows),
      sizing(units),
      CHART,
      binTable(units),
      season(units),
    ],
    result: "cost",
    sources: [
      `${TANG}: the curves, and the example's York BHH036 at 70 °F and 1,200 cfm.`,
      "IES, ApacheHVAC User Guide: the cycling loss, and the sizing guidance that it takes from Natural Resources Canada.",
    ],
  };
}

export const HEAT_PUMP: Worksheet = {
  id: "heat-pump",
  title: "Heat Pump Sizing",
  summary: "From the maker's table to the balance point, backup heat, seasonal COP and cost.",
  group: "Equipment",
  counts: { rows: { label: "Rows of the maker's table", min: 3, max: 24, usual: 10 } },
  sheets: (units, counts) => [heatPumpSheet(units, counts.rows)],
};

import { Q, type UnitSystem } from "../../core/units";
import { IS_FROM_EXAMPLE, isNear, POLEWARD_EXAMPLE, stateFormula } from "../common/origin";
import { monthChecks, monthTable, PEAK_MONTH } from "../common/peak-month";
import type { Check, Section, Step, Table } from "../description";
import { convolution, convolutionSlips } from "../engine/convolution";
import { inSheetUnits } from "../figures";
import { contradiction, layersOrNone, layersU } from "./specified-u";
import { HOUR_ROWS, KEEPS_JULY } from "./sun-steps";
import { WRONG_TILT, wrongTilt } from "./tilt-check";

export const EXAMPLE_FACING = 60;
const EXAMPLE = { construction: "Wall 1", u: 0.08 };

const WALL_INPUTS: Section = {
  kind: "section",
  title: "Construction and room",
  lines: [
    {
      kind: "input",
      id: "construction",
      label: "Construction",
      aliases: ["wall", "roof", "layers"],
      example: EXAMPLE.construction,
      neededIf: '{ownU}=""',
      hint: 'Wall 1 to 35 or Roof 1 to 19 of 2009, "1997 wall 6", or codes such as F01 M01 I02 G01 F02. A U-factor alone has no lag.',
    },
    {
      kind: "input",
      id: "ownU",
      label: "Specified U-factor",
      quantity: Q.uValue,
      bounds: { above: 0, max: 10 },
      optional: true,
      example: EXAMPLE.u,
      hint: "Where framing makes it differ from the layers' own. Clear it to use theirs.",
    },
    {
      kind: "input",
      id: "area",
      label: "Net area",
      symbol: "A",
      aliases: ["area"],
      quantity: Q.area,
      bounds: { above: 0 },
      example: 120,
      hint: "Without windows and doors.",
    },
    {
      kind: "input",
      id: "room",
      label: "Room temperature",
      symbol: "trc",
      aliases: ["indoor temperature", "Ti", "Troom"],
      quantity: Q.temperature,
      bounds: { min: -40, max: 60 },
      example: 75,
      hint: "Steady through the day.",
    },
    {
      kind: "step",
      id: "layersU",
      label: "U-factor of the layers",
      quantity: Q.uValue,
      words: "1 / the sum of their resistances.",
      formula: layersU("{construction}"),
      reading: { relative: 0.02 },
    },
    {
      kind: "step",
      id: "u",
      label: "U-factor",
      symbol: "U",
      aliases: ["U-value"],
      quantity: Q.uValue,
      words: "The specified one, or else the layers'.",
      formula: "IF(N({ownU})>0,{ownU},{layersU})",
      slips: [{ cause: "R used in place of U", formula: "1/IF(N({ownU})>0,{ownU},{layersU})" }],
    },
  ],
};

function wallChecks(units: UnitSystem): Check[] {
  const example = { ...EXAMPLE, u: inSheetUnits(EXAMPLE.u, Q.uValue, units) };
  return [
    {
      kind: "check",
      when: contradiction({ typed: "{ownU}", own: "{layersU}", construction: "{construction}", example }),
      message:
        "the specified U-factor is over 25% from the layers' own, or is left from the example's wall. Clear it, or check that it belongs to this construction.",
      otherwise: "The U-factor suits the construction.",
    },
    {
      kind: "check",
      when: `${wrongTilt("{construction}", "{tilt}")}>0`,
      message: WRONG_TILT,
      otherwise: "The tilt suits the construction.",
    },
    {
      kind: "check",
      when: `AND(${IS_FROM_EXAMPLE},{latitude}<0,{tilt}>0,${isNear("{facing}", EXAMPLE_FACING)})`,
      message: POLEWARD_EXAMPLE,
      otherwise: "The example's facing is not turned to the pole.",
    },
  ];
}

export function wallInputs(units: UnitSystem): Section {
  const state: Step = {
    kind: "step",
    id: "surfaceState",
    label: "This surface is",
    words: "By its facing, tilt and construction.",
    formula: stateFormula(`AND({facing}=${EXAMPLE_FACING},{tilt}=90,{construction}="${EXAMPLE.construction}")`),
  };
  return { ...WALL_INPUTS, lines: [...WALL_INPUTS.lines, state, ...wallChecks(units)] };
}

export const CONDUCTION_TABLE: Table = {
  kind: "table",
  id: "hours",
  title: "Conduction",
  rows: HOUR_ROWS,
  totalLabel: "Sum",
  columns: [
    {
      kind: "step",
      id: "input",
      label: "Heat input",
      symbol: "qi",
      quantity: Q.power,
      words: "U × A × (te − trc)",
      formula: "{u}*{area}*({solAir}-{room})",
      slips: [
        { cause: "R used in place of U", formula: "{area}*({solAir}-{room})/{u}" },
        { cause: "Outdoor air temperature used in place of sol-air", formula: "{u}*{area}*({outdoor}-{room})" },
      ],
    },
    {
      kind: "step",
      id: "cts",
      label: "Time series",
      symbol: "c",
      aliases: ["CTS", "conduction time series", "conduction time factor"],
      quantity: Q.fraction,
      words: "The construction's conduction time series. The first row is lag 0, and the last lag 23.",
      spill: `CTS(${layersOrNone("{construction}")},{units})`,
      // The Handbook prints whole percentages, adjusted to sum to 100.
      reading: { absolute: 0.012 },
      total: {
        kind: "step",
        id: "ctsSum",
        label: "Sum of the series",
        symbol: "Σc",
        words: "It should be 1.",
        formula: "SUM({cts:all})",
      },
    },
    {
      kind: "step",
      id: "gain",
      label: "Heat gain",
      symbol: "q",
      aliases: ["conduction gain", "gain"],
      quantity: Q.power,
      words: "c0 × this hour's qi + c1 × the previous hour's + … + c23 × that of 23 hours before",
      formula: convolution("cts", "input"),
      slips: convolutionSlips("cts", "input"),
    },
  ],
  footer: [
    {
      kind: "check",
      when: "COUNT({cts:all})<24",
      message: "the time series has fewer than 24 values.",
      otherwise: "The time series has 24 values.",
    },
    {
      kind: "check",
      when: "ABS({ctsSum}-1)>0.005",
      message: "the time series does not sum to 1, so the day's heat gain is not the day's heat input.",
      otherwise: "The time series sums to 1.",
    },
  ],
};

export const CONDUCTION_RESULTS: Section = {
  kind: "section",
  title: "Results",
  lines: [
    {
      kind: "step",
      id: "peakSolAir",
      label: "Peak sol-air temperature",
      symbol: "te,max",
      quantity: Q.temperature,
      words: "The highest te.",
      formula: "MAX({solAir:all})",
    },
    {
      kind: "step",
      id: "peakGain",
      label: "Peak heat gain",
      symbol: "qmax",
      aliases: ["peak gain"],
      quantity: Q.power,
      words: "The highest q.",
      formula: "MAX({gain:all})",
      emphasis: true,
      slips: [{ cause: "The peak heat input taken, with no delay through the wall", formula: "MAX({input:all})" }],
    },
    {
      kind: "step",
      id: "peakHour",
      label: "Hour of the peak",
      aliases: ["peak hour"],
      quantity: Q.count,
      words: "In standard time.",
      formula: "MATCH(MAX({gain:all}),{gain:all},0)",
    },
    {
      kind: "step",
      id: "yearPeak",
      label: "Peak of the year",
      symbol: "qy",
      quantity: Q.power,
      words: "The largest qm, from the last table.",
      formula: "MAX({monthPeak:all})",
    },
    {
      kind: "step",
      id: "yearPeakMonth",
      label: "Its month",
      words: "When it comes.",
      formula: `INDEX({months:all},${PEAK_MONTH})`,
    },
    ...monthChecks("{peakGain}", KEEPS_JULY),
  ],
};

export const MONTH_TABLE: Table = monthTable([
  {
    kind: "step",
    id: "monthSolAir",
    label: "Month's weighted sol-air",
    symbol: "te,m",
    quantity: Q.temperature,
    words: "The peak of Σ c(j) × te(hour − j) on each month's design day, without any figures typed over",
    spill: `SOLAIR.MONTHS({site},{tilt},{facing},${layersOrNone("{construction}")},{units},{absorptance},{ho},{emittance},{percent},{groundReflectance})`,
    reading: { absolute: 1 },
  },
  {
    kind: "step",
    id: "monthHour",
    label: "Month's peak hour",
    symbol: "hm",
    quantity: Q.count,
    words: "When it comes",
  },
  {
    kind: "step",
    id: "monthPeak",
    label: "Month's peak",
    symbol: "qm",
    quantity: Q.power,
    words: "U × A × (te,m − trc)",
    formula: 'IF({monthSolAir}="","",{u}*{area}*({monthSolAir}-{room}))',
  },
]);

import { times } from "../../core/numerics";
import { construction, materials } from "../../core/physics/conduction/catalogue";
import { GREATEST_FILM } from "../../core/physics/conduction/layer";
import { Q, type Quantity, type UnitSystem } from "../../core/units";
import { LAYER_BOUNDS } from "../../functions/conduction/layer-row";
import type { Check, Formula, InputColumn, Section, Sheet, StepColumn, Table, Worksheet } from "../description";
import { figure } from "../figures";
import {
  AVERAGED_LAYERS,
  averagedTable,
  FRAMED_COLUMN,
  FRAMING_INPUTS,
  FRAMING_STEPS,
  IS_FRAMED,
  used,
} from "./framing-steps";
import { contradiction } from "./specified-u";

export const MOST_SHEET_LAYERS = 20;

type Property = keyof typeof LAYER_BOUNDS;

const PROPERTIES: readonly { id: Property; label: string; symbol: string; quantity: Quantity }[] = [
  { id: "thickness", label: "Thickness", symbol: "L", quantity: Q.thickness },
  { id: "conductivity", label: "Conductivity", symbol: "k", quantity: Q.conductivity },
  { id: "density", label: "Density", symbol: "ρ", quantity: Q.density },
  { id: "specificHeat", label: "Specific heat", symbol: "cp", quantity: Q.specificHeat },
  { id: "resistance", label: "Resistance", symbol: "Rg", quantity: Q.resistance },
];

/** The choice stands outside the call, since Univer would pad one range to the other's shape. */
const ofLayers = (name: string): Formula =>
  `IF(${IS_FRAMED},${name}(${AVERAGED_LAYERS},{units}),${name}({material..resistance:table},{units}))`;
const IS_UNUSED = "COUNTA({material..resistance})=0";

function layerInputs(count: number): Table {
  const example = construction(count < 6 ? "Wall 35" : "Wall 17").layers.map((layer) => layer.name);
  const choices = materials().map((each) => each.name);
  return {
    kind: "table",
    id: "layers",
    title: "Layers, from outside to inside",
    rows: count,
    columns: [
      { kind: "input", id: "material", label: "Material", choices, optional: true, example },
      { kind: "input", id: "name", label: "Name", optional: true, example: [] },
      ...PROPERTIES.map((each): InputColumn => ({
        kind: "input",
        ...each,
        bounds: LAYER_BOUNDS[each.id],
        optional: true,
        example: [],
      })),
      FRAMED_COLUMN,
    ],
    footer: [
      {
        kind: "note",
        text: "Choose a material, and type only the figures that differ from the catalogue's. For a layer of your own, give it a name and type its thickness, conductivity, density and specific heat, or its resistance alone if it has no mass. Start and end with a surface film.",
      },
    ],
  };
}

function filmChecks(count: number, units: UnitSystem): Check[] {
  const greatest = figure(GREATEST_FILM, Q.resistance, units, 6);
  const downwards = times(count, (index) => index + 1);
  const firstFilledIsNoFilm = (rows: readonly number[]): Formula =>
    rows.reduceRight(
      (later, row) => `IF({layerR:${row}}>0,OR({layerMass:${row}}>0,{layerR:${row}}>${greatest}),${later})`,
      "TRUE",
    );
  return [
    {
      kind: "check",
      when: firstFilledIsNoFilm(downwards),
      message: "the outside surface film is missing. Make the first layer Outside film, or a resistance with no mass.",
      otherwise: "The first layer is a surface film.",
    },
    {
      kind: "check",
      when: firstFilledIsNoFilm(downwards.toReversed()),
      message: "the inside surface film is missing. Make the last layer an Inside film, or a resistance with no mass.",
      otherwise: "The last layer is a surface film.",
    },
  ];
}

/** A typed resistance rules over a conductivity, and a film's or an air space's resistance does not follow its thickness. */
function hasIdleFigure(row: number): Formula {
  const cell = (id: string): Formula => `{${id}:${row}}`;
  const thickness = `IF(N(${cell("thickness")})>0,${cell("thickness")},${cell("thicknessListed")})`;
  const isOverruled = `IF(N(${cell("conductivity")})>0,ABS(${thickness}/${cell("conductivity")}-${cell("layerR")})>0.02*${cell("layerR")}+0.005,FALSE)`;
  return `${isOverruled},AND(N(${cell("thickness")})>0,${cell("layerMass")}=0,${cell("framed")}="")`;
}

function working(count: number, units: UnitSystem): Table {
  const listed = PROPERTIES.map(({ id, label, symbol, quantity }): StepColumn => ({
    kind: "step",
    id: `${id}Listed`,
    label: `Listed ${label.toLowerCase()}`,
    symbol: `${symbol}₀`,
    quantity,
    words: `From the catalogue. It counts unless ${symbol} is typed above.`,
    formula: `IF({material}="",0,MATERIAL.VALUE({material},"${label.toLowerCase()}",{units}))`,
    notApplicable: `{${id}Listed}=0`,
    reading: { relative: 0.03 },
  }));
  const [thickness, conductivity] = [used("thickness"), used("conductivity")];
  const resistance = (ofSolid: Formula): Formula =>
    `IF(N({resistance})>0,{resistance},IF(${conductivity}>0,${ofSolid},{resistanceListed}))`;
  const mass = `${thickness}*${used("density")}`;
  const isIp = units === "IP";
  return {
    kind: "table",
    id: "working",
    title: "Resistance, mass and heat capacity",
    rows: count,
    columns: [
      {
        kind: "step",
        id: "layer",
        label: "Layer",
        words: "Its name, or else its material.",
        formula: 'IF({name}<>"",{name},IF({material}<>"",{material},""))',
      },
      ...listed,
      {
        kind: "step",
        id: "layerR",
        label: "Layer resistance",
        symbol: "Ri",
        quantity: Q.resistance,
        words: "L / k, or Rg for a layer with no mass.",
        formula: resistance(`${thickness}/${conductivity}`),
        notApplicable: IS_UNUSED,
        slips: [
          {
            cause: "Conductance, k / L, written in place of resistance",
            formula: resistance(`${conductivity}/${thickness}`),
          },
          ...(isIp
            ? [
                {
                  cause: "Thickness in feet used with a conductivity per inch",
                  formula: resistance(`${thickness}/12/${conductivity}`),
                },
              ]
            : []),
        ],
        total: {
          kind: "step",
          id: "r",
          label: "Total resistance",
          symbol: "R",
          aliases: ["R-value", "Rtotal", "RT"],
          words: "Σ Ri, films included.",
          formula: "SUM({layerR:all})",
          slips: [
            {
              cause: "The surface films were left out",
              formula: 'SUM({layerR:all})-{layerR:1}-INDEX({layerR:all},MAX(1,COUNTIF({layerR:all},">0")))',
            },
          ],
        },
      },
      {
        kind: "step",
        id: "layerMass",
        label: "Layer mass",
        symbol: "mi",
        quantity: Q.massPerArea,
        decimals: isIp ? 2 : 1,
        words: isIp ? "L / 12 × ρ" : "L × ρ",
        formula: isIp ? `${mass}/12` : mass,
        notApplicable: IS_UNUSED,
        slips: isIp ? [{ cause: "Inches were not turned into feet", formula: mass }] : [],
        total: {
          kind: "step",
          id: "mass",
          label: "Mass",
          symbol: "m",
          aliases: ["weight", "total mass"],
          decimals: isIp ? 2 : 1,
          words: "Σ mi",
          formula: "SUM({layerMass:all})",
        },
      },
      {
        kind: "step",
        id: "layerCapacity",
        label: "Layer heat capacity",
        symbol: "Ci",
        quantity: Q.heatCapacityPerArea,
        decimals: isIp ? 2 : 1,
        words: isIp ? "mi × cp" : "mi × cp / 1000",
        formula: `{layerMass}*${used("specificHeat")}${isIp ? "" : "/1000"}`,
        notApplicable: IS_UNUSED,
        total: {
          kind: "step",
          id: "capacity",
          label: "Heat capacity",
          symbol: "C",
          aliases: ["thermal capacity"],
          decimals: isIp ? 2 : 1,
          words: "Σ Ci",
          formula: "SUM({layerCapacity:all})",
        },
      },
    ],
    footer: [
      ...filmChecks(count, units),
      {
        kind: "check",
        when: "SUMPRODUCT(({layerR:all}=0)*({layerMass:all}+ISNUMBER({thickness:all})>0))+SUMPRODUCT(({layerCapacity:all}=0)*(ISNUMBER({conductivity:all})+ISNUMBER({density:all})+ISNUMBER({specificHeat:all})))>0",
        message:
          "a layer lacks a figure. It needs thickness, conductivity, density and specific heat, or a resistance alone.",
        otherwise: "Every layer has the figures that it needs.",
      },
      {
        kind: "check",
        when: `OR(${times(count, (index) => hasIdleFigure(index + 1)).join(",")})`,
        message:
          "a typed figure is not used: a conductivity beside a resistance that differs, or a thickness on a layer with no mass that is not framed. Clear it, or type the layer's resistance.",
        otherwise: "Every typed figure is used.",
      },
    ],
  };
}

const RESULTS: Section = {
  kind: "section",
  title: "Results",
  lines: [
    ...FRAMING_STEPS,
    {
      kind: "step",
      id: "u",
      label: "U-factor",
      symbol: "U",
      aliases: ["U-value", "overall heat transfer coefficient"],
      quantity: Q.uValue,
      words: "The specified one, or else Ul. Without framing it makes no allowance for studs or other thermal bridges.",
      formula: `IF(N({ownU})>0,{ownU},IF(${IS_FRAMED},{layersU},1/{r}))`,
      emphasis: true,
      slips: [{ cause: "R used in place of U", formula: "{r}" }],
    },
    {
      kind: "check",
      when: contradiction({ typed: "{ownU}", own: "{layersU}", construction: '""' }),
      message:
        "the specified U-factor is over 25% from the layers' own. Clear it, or check that it belongs to these layers.",
      otherwise: "The U-factor suits the layers.",
    },
    {
      kind: "step",
      id: "decrement",
      label: "Decrement factor",
      symbol: "f",
      aliases: ["decrement"],
      quantity: Q.ratio,
      decimals: 2,
      words: "The daily swing of heat flow, over what it would be with no mass.",
      formula: ofLayers("CONSTRUCTION.DECREMENT"),
      reading: { absolute: 0.05 },
    },
    {
      kind: "step",
      id: "lag",
      label: "Time lag",
      symbol: "φ",
      aliases: ["lag"],
      quantity: Q.hours,
      words: "From the peak of a daily sine wave outside to the peak of heat flow inside.",
      formula: ofLayers("CONSTRUCTION.LAG"),
      emphasis: true,
      reading: { absolute: 0.5 },
    },
  ],
};

const FACTORS: Table = {
  kind: "table",
  id: "lags",
  title: "Response factors",
  rows: { heading: "Hours after a pulse", labels: times(24, (lag) => lag) },
  columns: [
    {
      kind: "step",
      id: "prf",
      label: "Response factor",
      symbol: "Y",
      aliases: ["PRF", "periodic response factor"],
      quantity: Q.uValue,
      decimals: 5,
      words: "Heat flux into the room, this many hours after a daily pulse of one degree outside.",
      spill: ofLayers("PRF"),
      total: {
        kind: "step",
        id: "prfSum",
        label: "Sum of the factors",
        symbol: "ΣY",
        decimals: 5,
        words: "It should equal Ul.",
        formula: "SUM({prf:all})",
      },
    },
    {
      kind: "step",
      id: "cts",
      label: "Time series",
      symbol: "c",
      aliases: ["CTS", "conduction time series", "conduction time factor"],
      quantity: Q.fraction,
      words: "Y / U, with the layers' own U: the conduction time series (CTS), as fractions.",
      formula: "{prf}/IF(N({ownU})>0,{layersU},{u})",
      slips: [{ cause: "R used in place of U", formula: "{prf}/{r}" }],
      total: {
        kind: "step",
        id: "ctsSum",
        label: "Sum of the series",
        symbol: "Σc",
        words: "It should be 1.",
        formula: "SUM({cts:all})",
      },
    },
  ],
  footer: [
    {
      kind: "check",
      when: "ABS({ctsSum}-1)>0.001",
      message: "the response factors do not sum to U, so they belong to other layers.",
      otherwise: "The response factors sum to U.",
    },
  ],
};

function constructionSheet(units: UnitSystem, count: number): Sheet {
  return {
    id: "CONSTRUCTION",
    name: "Construction",
    title: "Construction",
    purpose:
      "The U-factor, time lag, periodic response factors and conduction time series of a wall or roof, from its layers.",
    exampleUnits: "IP",
    blocks: [
      layerInputs(count),
      FRAMING_INPUTS,
      working(count, units),
      RESULTS,
      averagedTable(count),
      FACTORS,
      {
        kind: "chart",
        type: "column",
        title: "Periodic response factors",
        x: "lags",
        series: ["prf"],
        yTitle: "Factor",
      },
    ],
    result: "u",
    sources: [
      "Materials and conduction time series: ASHRAE Handbook of Fundamentals 2009, ch. 18. The example is one of its walls.",
      "Periodic response factors: Spitler and Fisher (1999). Decrement and lag: the exact response to a 24-hour sine wave.",
    ],
  };
}

export const CONSTRUCTION: Worksheet = {
  id: "construction",
  title: "Construction",
  summary: "From a wall's or roof's layers to its U-factor, time lag, response factors and conduction time series.",
  group: "Cooling loads",
  counts: { layers: { label: "Layers, films included", min: 3, max: MOST_SHEET_LAYERS, usual: 10 } },
  sheets: (units, counts) => [constructionSheet(units, counts.layers)],
};

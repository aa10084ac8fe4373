import { referenceDesigns } from "../../core/solar-systems/reference-designs";
import { Q, type UnitSystem } from "../../core/units";
import type { Section } from "../description";
import { SITE_INPUT } from "../passive-solar/common";
import { differenceCheck, differenceStep } from "../passive-solar/difference-lines";

const ROOM_TEMPERATURE = { kind: "input", quantity: Q.temperature, bounds: { min: 0, max: 50 } } as const;
const LENGTH = { kind: "input", quantity: Q.length, bounds: { min: 0 } } as const;

export const BUILDING: Section = {
  kind: "section",
  title: "Building",
  lines: [
    SITE_INPUT,
    {
      kind: "input",
      id: "design",
      label: "Reference design",
      aliases: ["Design", "System type"],
      choices: referenceDesigns().map(({ name }) => name),
      example: "TW-A3",
      hint: "DG direct gain, TW Trombe wall, WW water wall, SS sunspace",
    },
    {
      kind: "step",
      id: "description",
      label: "Construction",
      formula: 'DESIGN.PROPERTY({design},"Description",{units})',
      words: "The design in plain words",
      wide: true,
    },
    differenceStep("usualDifference", "Usual difference", "{design}"),
    differenceCheck(["usualDifference"]),
    {
      kind: "input",
      id: "nlc",
      label: "Net load coefficient",
      symbol: "NLC",
      quantity: Q.loadCoefficient,
      bounds: { above: 0 },
      example: 9000,
      hint: "The building's heat loss, without the solar wall",
    },
    {
      kind: "input",
      id: "ap",
      label: "Projected area",
      symbol: "Ap",
      aliases: ["Glazing area", "Collector area"],
      quantity: Q.area,
      bounds: { above: 0 },
      example: 300,
      hint: "Net solar glazing, projected on a vertical plane",
    },
    {
      kind: "input",
      id: "qint",
      label: "Internal gain",
      symbol: "Qint",
      aliases: ["Internal gains", "Internal heat"],
      quantity: Q.dailyHeat,
      bounds: { min: 0 },
      example: 40_000,
      hint: "People, lights and appliances, taken as steady",
    },
    {
      ...ROOM_TEMPERATURE,
      id: "tooHot",
      label: "Too hot above",
      symbol: "Thot",
      aliases: ["Overheating limit"],
      example: 80,
    },
  ],
};

/** The symbols are the labels of the functions' options, which take these lines as a range. */
export function operationSection(units: UnitSystem): Section {
  return {
    kind: "section",
    title: "Operation and siting",
    lines: [
      {
        ...ROOM_TEMPERATURE,
        id: "tset",
        label: "Thermostat setting",
        symbol: "Tset",
        aliases: ["Set point"],
        example: 68,
      },
      { ...ROOM_TEMPERATURE, id: "tmax", label: "Vents open above", symbol: "Tmax", example: 78 },
      {
        kind: "step",
        id: "gainPerArea",
        label: "Gain by glazing area",
        symbol: "Qint/Ap",
        quantity: Q.heatFlux,
        formula: units === "IP" ? "{qint}/24/{ap}" : "{qint}/{ap}",
        words: units === "IP" ? "Qint / 24 / Ap" : "Qint / Ap",
      },
      {
        kind: "input",
        id: "azimuth",
        label: "Glazing faces",
        symbol: "AZ",
        aliases: ["Azimuth", "Orientation"],
        quantity: Q.angle,
        bounds: { min: -180, max: 180 },
        example: 20,
        hint: "From south, positive west; 180 in the southern hemisphere",
      },
      {
        ...LENGTH,
        id: "overhangDepth",
        label: "Overhang depth",
        symbol: "Overhang",
        example: 0,
        hint: "0 for none. Vertical glass only",
      },
      { ...LENGTH, id: "overhangGap", label: "Gap above the glass", symbol: "Gap", example: 1.5 },
      { ...LENGTH, id: "windowHeight", label: "Height of the glass", symbol: "Glazing height", example: 8 },
      {
        kind: "input",
        id: "weekHeated",
        label: "Heating in the cold week",
        symbol: "Heating",
        choices: ["yes", "no"],
        example: "yes",
        hint: '"no" charts the week with no heating at all',
      },
    ],
  };
}

export function loadSection(units: UnitSystem): Section {
  return {
    kind: "section",
    title: "Load",
    lines: [
      {
        kind: "step",
        id: "lcr",
        label: "Load collector ratio",
        symbol: "LCR",
        quantity: Q.loadCollectorRatio,
        formula: "{nlc}/{ap}",
        words: "NLC / Ap",
        slips: [{ cause: "TLC used in place of NLC, which counts the solar wall in the load", formula: "{tlc}/{ap}" }],
      },
      {
        kind: "step",
        id: "uc",
        label: "Solar wall conductance",
        symbol: "Uc",
        quantity: Q.uValue,
        formula: 'DESIGN.PROPERTY({design},"Uc",{units})',
        words: "From the design's construction",
        reading: { relative: 0.05 },
      },
      {
        kind: "step",
        id: "tlc",
        label: "Total load coefficient",
        symbol: "TLC",
        quantity: Q.loadCoefficient,
        formula: units === "IP" ? "{nlc}+24*{uc}*{ap}" : "{nlc}+{uc}*{ap}",
        words: units === "IP" ? "NLC + 24 × Uc × Ap" : "NLC + Uc × Ap",
        slips: [
          { cause: "The solar wall left out of TLC", formula: "{nlc}" },
          ...(units === "IP"
            ? [{ cause: "The 24 h/day factor left out of the solar wall's loss", formula: "{nlc}+{uc}*{ap}" }]
            : []),
        ],
      },
      {
        kind: "step",
        id: "tb",
        label: "Base temperature",
        symbol: "Tb",
        aliases: ["Balance point"],
        quantity: Q.temperature,
        formula: "{tset}-{qint}/{tlc}",
        words: "Tset − Qint / TLC",
        slips: [{ cause: "NLC used in place of TLC", formula: "{tset}-{qint}/{nlc}" }],
      },
    ],
  };
}

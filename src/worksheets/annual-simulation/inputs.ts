import { Q, type UnitSystem } from "../../core/units";
import type { Section, Step } from "../description";
import { FURTHER_SYSTEMS, idFor, isAbsent, SITE_INPUT, SYSTEMS } from "../passive-solar/common";
import { differenceCheck, differenceStep } from "../passive-solar/difference-lines";
import {
  areaLines,
  designLines,
  halfGivenCheck,
  HEMISPHERE,
  systemProperty,
  type SystemsPlace,
} from "../passive-solar/systems";

const ROOM_TEMPERATURE = { kind: "input", quantity: Q.temperature, bounds: { min: 0, max: 50 } } as const;

export const SIMULATED_SYSTEMS: SystemsPlace = {
  inputs: "SIMULATION",
  worked: "SIMULATION",
  workedId: (id) => `${id}InUse`,
};

export const BUILDING: Section = {
  kind: "section",
  title: "Building",
  lines: [
    SITE_INPUT,
    HEMISPHERE,
    ...SYSTEMS.flatMap((system) => designLines(SIMULATED_SYSTEMS, system, "TW-A3")),
    differenceStep("usualDifference", "Usual difference", "{design}"),
    ...FURTHER_SYSTEMS.map((system) =>
      differenceStep(`usualDifference${system}`, `Difference of system ${system}`, `{design${system}}`),
    ),
    differenceCheck(SYSTEMS.map((system) => idFor("usualDifference", system))),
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
    ...areaLines(SIMULATED_SYSTEMS, 300),
    halfGivenCheck(SIMULATED_SYSTEMS),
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
    title: "Operation",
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
        formula: units === "IP" ? "{qint}/24/{totalAp}" : "{qint}/{totalAp}",
        words: units === "IP" ? "Qint / 24 / ΣAp" : "Qint / ΣAp",
      },
      {
        kind: "input",
        id: "weekHeated",
        label: "Heating in the cold week",
        symbol: "Heating",
        choices: ["yes", "no"],
        example: "yes",
        hint: '"no" charts the week with no heating at all',
      },
      {
        kind: "check",
        when: "{tmax}<{tset}",
        message: "the vents open below the thermostat's setting. Raise Tmax.",
        otherwise: "The vents open at or above the thermostat's setting.",
      },
    ],
  };
}

function wallConductance(system: number): Step {
  return {
    kind: "step",
    id: idFor("uc", system),
    label: system === 1 ? "Solar wall conductance" : `Conductance of system ${system}`,
    symbol: idFor("Uc", system),
    quantity: Q.uValue,
    formula: systemProperty(SIMULATED_SYSTEMS, system, "Uc"),
    words: "From the construction, with its glazing and tilt",
    notApplicable: system === 1 ? undefined : isAbsent(system, SIMULATED_SYSTEMS.inputs),
    reading: { relative: 0.05 },
  };
}

export function loadSection(units: UnitSystem): Section {
  const solarUa = "{uc}*{ap}+N({uc2})*{ap2}+N({uc3})*{ap3}";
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
        formula: "{nlc}/{totalAp}",
        words: "NLC / ΣAp",
        slips: [
          { cause: "TLC used in place of NLC, which counts the solar wall in the load", formula: "{tlc}/{totalAp}" },
        ],
      },
      ...SYSTEMS.map(wallConductance),
      {
        kind: "step",
        id: "tlc",
        label: "Total load coefficient",
        symbol: "TLC",
        quantity: Q.loadCoefficient,
        formula: units === "IP" ? `{nlc}+24*(${solarUa})` : `{nlc}+${solarUa}`,
        words: units === "IP" ? "NLC + 24 × Σ (Uc × Ap)" : "NLC + Σ (Uc × Ap)",
        slips: [
          { cause: "The solar wall left out of TLC", formula: "{nlc}" },
          ...(units === "IP"
            ? [{ cause: "The 24 h/day factor left out of the solar wall's loss", formula: `{nlc}+${solarUa}` }]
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

import { STANDARD_BASE } from "../../core/climate";
import { referenceDesigns } from "../../core/solar-systems/reference-designs";
import { ip, Q, type UnitSystem } from "../../core/units";
import type { Input, Section, Sheet, Step } from "../description";
import {
  AGAINST_SIMULATION,
  designProperty,
  FURTHER_SYSTEMS,
  idFor,
  ifPresent,
  isAbsent,
  perDay,
  PSHA_SOURCES,
  RECALLED_NOTICE,
  SITE_INPUT,
  SITE_NAME,
  STANDARD_BASE_WORDS,
  TO_ENERGY,
} from "./common";
import { criterionSection, heatLossSection, lossShares } from "./heat-loss-section";

function designLines(system: number): (Input | Step)[] {
  const isFirst = system === 1;
  return [
    {
      kind: "input",
      id: idFor("design", system),
      label: isFirst ? "Reference design" : `Design of system ${system}`,
      aliases: isFirst ? ["Design", "System type", "Passive system"] : [`Design ${system}`],
      choices: referenceDesigns().map(({ name }) => name),
      example: isFirst ? "DG-C3" : null,
      optional: !isFirst,
      hint: isFirst ? "DG direct gain, TW Trombe wall, WW water wall, SS sunspace" : "Leave empty if there is none",
    },
    {
      kind: "step",
      id: idFor("description", system),
      label: isFirst ? "Construction" : `Construction of system ${system}`,
      formula: designProperty(system, "Description"),
      words: "The design in plain words",
      wide: true,
      notApplicable: isFirst ? undefined : isAbsent(system),
    },
  ];
}

function siteAndDesigns(): Section {
  return {
    kind: "section",
    title: "Step 1. Site and reference design",
    lines: [SITE_INPUT, ...[1, ...FURTHER_SYSTEMS].flatMap(designLines)],
  };
}

const HALF_GIVEN = FURTHER_SYSTEMS.map((system) => `(${isAbsent(system)})=({ap${system}}>0)`).join(",");
const DIRECT_GAIN_AREA = "{ap}*(N({SLR.a})>0)+{ap2}*(N({SLR.furtherA:1})>0)+{ap3}*(N({SLR.furtherA:2})>0)";

const GLAZING: Section = {
  kind: "section",
  title: "Steps 3 and 4. Projected area and load collector ratio",
  lines: [
    {
      kind: "input",
      id: "ap",
      label: "Projected area",
      symbol: "Ap",
      aliases: ["Projected area of glazing", "Glazing area", "Solar glazing area", "Collector area"],
      quantity: Q.area,
      bounds: { above: 0 },
      example: 190,
      hint: "Net solar glazing, projected on a vertical plane",
    },
    ...FURTHER_SYSTEMS.map((system): Input => ({
      kind: "input",
      id: `ap${system}`,
      label: `Area of system ${system}`,
      symbol: `Ap${system}`,
      quantity: Q.area,
      bounds: { min: 0 },
      example: null,
      optional: true,
    })),
    {
      kind: "step",
      id: "totalAp",
      label: "Total projected area",
      symbol: "ΣAp",
      quantity: Q.area,
      formula: `{ap}+${FURTHER_SYSTEMS.map((system) => `IF(${isAbsent(system)},0,{ap${system}})`).join("+")}`,
      words: "Ap + Ap2 + Ap3",
    },
    {
      kind: "step",
      id: "lcr",
      label: "Load collector ratio",
      symbol: "LCR",
      quantity: Q.loadCollectorRatio,
      formula: "{nlc}/{totalAp}",
      words: "NLC / ΣAp",
      emphasis: true,
      slips: [
        { cause: "TLC used in place of NLC, which counts the solar wall in the load", formula: "{tlc}/{totalAp}" },
      ],
    },
    {
      kind: "check",
      when: `OR(${HALF_GIVEN})`,
      message: "a further system has a design but no area, or an area but no design. It is left out.",
      otherwise: "Each system has a design and an area.",
    },
    {
      kind: "check",
      when: `AND({heatedArea}>0,${DIRECT_GAIN_AREA}>0.13*{heatedArea})`,
      message:
        "direct-gain glazing is over 13% of the floor area. Expect overheating on clear days, even with heavy mass.",
      otherwise: "Direct-gain glazing is not above PSHA's limit of 13% of the floor area.",
    },
  ],
};

function wallConductance(system: number): Step {
  return {
    kind: "step",
    id: idFor("uc", system),
    label: system === 1 ? "Solar wall conductance" : `Conductance of system ${system}`,
    symbol: idFor("Uc", system),
    quantity: Q.uValue,
    formula: designProperty(system, "Uc"),
    words: "From the design's construction",
    overridable: true,
    notApplicable: system === 1 ? undefined : isAbsent(system),
    reading: { absolute: ip(0.02, Q.uValue) },
  };
}

function baseAndDegreeDays(units: UnitSystem): Section {
  return {
    kind: "section",
    title: "Step 5. Base temperature and degree-days",
    lines: [
      ...[1, ...FURTHER_SYSTEMS].map(wallConductance),
      {
        kind: "step",
        id: "solarUa",
        label: "Solar wall loss",
        symbol: "(UA)c",
        quantity: Q.conductance,
        formula: "{uc}*{ap}+N({uc2})*{ap2}+N({uc3})*{ap3}",
        words: "Uc × Ap, summed over the systems",
      },
      {
        kind: "step",
        id: "tlc",
        label: "Total load coefficient",
        symbol: "TLC",
        quantity: Q.loadCoefficient,
        formula: units === "IP" ? "{nlc}+24*{solarUa}" : "{nlc}+{solarUa}",
        words: units === "IP" ? "NLC + 24 × (UA)c" : "NLC + (UA)c",
        slips: [
          units === "IP"
            ? { cause: "The 24 h/day factor left out of the solar wall's loss", formula: "{nlc}+{solarUa}" }
            : { cause: "The 24 h/day factor of I-P applied to the solar wall's loss", formula: "{nlc}+24*{solarUa}" },
          { cause: "R used in place of U for the solar wall", formula: `{nlc}+${perDay("{ap}/{uc}", units)}` },
          { cause: "The solar wall left out of TLC", formula: "{nlc}" },
        ],
      },
      {
        kind: "input",
        id: "tset",
        label: "Thermostat setting",
        symbol: "Tset",
        aliases: ["Set point", "Thermostat", "Thermostat set point", "Set point temperature"],
        quantity: Q.temperature,
        bounds: { min: 0, max: 35 },
        example: 68,
        hint: "The 24-hour mean, if it is set back at night",
      },
      {
        kind: "input",
        id: "qint",
        label: "Internal gain",
        symbol: "Qint",
        aliases: ["Internal gains", "Internal heat", "Internal heat gain"],
        quantity: Q.dailyHeat,
        bounds: { min: 0 },
        example: 50_000,
        hint: "People, lights and appliances, over the day",
      },
      {
        kind: "step",
        id: "tb",
        label: "Base temperature",
        symbol: "Tb",
        aliases: ["Tbase", "Balance point", "Balance point temperature"],
        quantity: Q.temperature,
        unstated: STANDARD_BASE,
        formula: "{tset}-{qint}/{tlc}",
        words: "Tset − Qint / TLC",
        slips: [
          { cause: "NLC used in place of TLC", formula: "{tset}-{qint}/{nlc}" },
          { cause: "The internal gain added instead of taken away", formula: "{tset}+{qint}/{tlc}" },
        ],
      },
      {
        kind: "step",
        id: "dd",
        label: "Heating degree-days",
        symbol: "DD",
        aliases: ["Degree-days", "HDD", "Annual degree-days", "Annual heating degree-days"],
        quantity: Q.degreeDays,
        formula: "{SLR.annualDd}",
        words: "The year's, at Tb. The months are on the Monthly SLR sheet",
        reading: { relative: 0.02, olderWeather: true },
        slips: [{ cause: `Degree-days taken at ${STANDARD_BASE_WORDS[units]} instead of at Tb`, formula: "{dd65}" }],
      },
    ],
  };
}

const SYSTEM_SSF = { kind: "step", quantity: Q.fraction, reading: { absolute: 0.015, olderWeather: true } } as const;

function savings(units: UnitSystem): Section {
  const energy = TO_ENERGY[units];
  const annualSsf = (dd: string): string => `SSF.ANNUAL({SLR.a..lcrs:pairs},{lcr},{SLR.s:all},${dd},{units})`;
  return {
    kind: "section",
    title: "Steps 6 and 7. Solar savings and auxiliary heat",
    lines: [
      {
        ...SYSTEM_SSF,
        id: "ssf1",
        label: "Savings of system 1",
        symbol: "SSF1",
        formula: `IF({dd}>0,${annualSsf("{SLR.dd:all}")},"")`,
        portable: "{SLR.annualSsf1}",
        words: "At this LCR and Tb, by the monthly SLR method, as PSHA's LCR tables were made",
      },
      ...FURTHER_SYSTEMS.map((system): Step => ({
        ...SYSTEM_SSF,
        id: `ssf${system}`,
        label: `Savings of system ${system}`,
        symbol: `SSF${system}`,
        formula: ifPresent(system, `{SLR.annualSsf${system}}`),
        words: "Likewise, at the same LCR",
        notApplicable: isAbsent(system),
      })),
      {
        ...SYSTEM_SSF,
        id: "ssf",
        label: "Solar savings fraction",
        symbol: "SSF",
        aliases: ["Annual SSF", "Annual solar savings fraction", "Solar fraction"],
        formula: 'IF({dd}>0,({ssf1}*{ap}+N({ssf2})*{ap2}+N({ssf3})*{ap3})/{totalAp},"")',
        words: "The systems' savings, weighted by their areas",
        emphasis: true,
        slips: [
          {
            cause: `SSF taken at a base of ${STANDARD_BASE_WORDS[units]} instead of at Tb`,
            formula: annualSsf("DEGREEDAYS({site},{units})"),
          },
          { cause: "Monthly SSFs averaged without weights", formula: "AVERAGE({SLR.mixedSsf:all})" },
        ],
      },
      {
        kind: "step",
        id: "qaux",
        label: "Auxiliary heat",
        symbol: "Qaux",
        aliases: ["Annual auxiliary heat", "Auxiliary heat requirement", "Auxiliary energy", "Annual Qaux"],
        quantity: Q.seasonalEnergy,
        formula: `{nlc}*{dd}*(1-N({ssf}))${energy.formula}`,
        words: `NLC × DD × (1 − SSF) ${energy.words}, for the year`,
        emphasis: true,
        slips: [
          { cause: "TLC used in place of NLC", formula: `{tlc}*{dd}*(1-{ssf})${energy.formula}` },
          { cause: "SSF used in place of 1 − SSF", formula: `{nlc}*{dd}*{ssf}${energy.formula}` },
          {
            cause: `Degree-days taken at ${STANDARD_BASE_WORDS[units]} instead of at Tb`,
            formula: `{nlc}*{dd65}*(1-{ssf})${energy.formula}`,
          },
        ],
      },
      {
        kind: "check",
        when: "N({ssf})<=0",
        message:
          "the sun saves nothing here. Either the glazing loses more than it gains, or there is no heating season.",
        otherwise: "The solar systems save heat.",
      },
    ],
  };
}

export function lcrSheet(units: UnitSystem): Sheet {
  return {
    id: "LCR",
    name: "Annual LCR",
    title: "Net Load Coefficient and Annual LCR Method",
    purpose:
      "A passive solar building's heat loss, solar savings and auxiliary heat for the year, in PSHA's seven steps.",
    site: SITE_NAME,
    notices: [RECALLED_NOTICE],
    exampleUnits: "IP",
    blocks: [
      siteAndDesigns(),
      heatLossSection(units),
      criterionSection(units),
      GLAZING,
      baseAndDegreeDays(units),
      savings(units),
      AGAINST_SIMULATION,
      lossShares(units),
    ],
    result: "qaux",
    sources: [...PSHA_SOURCES, "Heat-loss criterion: Balcomb et al., 1980, as quoted in that thesis."],
  };
}

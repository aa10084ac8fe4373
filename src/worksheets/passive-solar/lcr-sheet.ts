import { STANDARD_BASE } from "../../core/climate";
import { ip, Q, type UnitSystem } from "../../core/units";
import type { Section, Sheet, Step } from "../description";
import { SSF_CHECK_SECTION } from "./check-section";
import {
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
  SYSTEMS,
  TO_ENERGY,
} from "./common";
import { criterionSection, heatLossSection, lossShares } from "./heat-loss-section";
import {
  areaLines,
  changesTable,
  designLines,
  halfGivenCheck,
  HEMISPHERE,
  PSHA_SYSTEMS,
  systemProperty,
  unchangedProperty,
} from "./systems";

function siteAndDesigns(): Section {
  return {
    kind: "section",
    title: "Step 1. Site and reference design",
    lines: [SITE_INPUT, HEMISPHERE, ...SYSTEMS.flatMap((system) => designLines(PSHA_SYSTEMS, system, "DG-C3"))],
  };
}

const DIRECT_GAIN_AREA = "{ap}*(N({SLR.a})>0)+{ap2}*(N({SLR.furtherA:1})>0)+{ap3}*(N({SLR.furtherA:2})>0)";

const GLAZING: Section = {
  kind: "section",
  title: "Steps 3 and 4. Projected area and load collector ratio",
  lines: [
    ...areaLines(PSHA_SYSTEMS, 190),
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
    halfGivenCheck(PSHA_SYSTEMS),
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
    formula: systemProperty(PSHA_SYSTEMS, system, "Uc"),
    formerly: unchangedProperty(system, "Uc"),
    words: "From the construction, with its glazing and tilt. It sets TLC only",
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
      ...SYSTEMS.map(wallConductance),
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
        // SSF.ANNUAL knows nothing of a change, and refuses a year that is out of bounds, which the check below warns of.
        formula: `IF({dd}>0,IF(COUNT({SLR.change:all})>0,{SLR.annualSsf1},IFERROR(${annualSsf("{SLR.dd:all}")},{SLR.annualSsf1})),"")`,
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
      changesTable(PSHA_SYSTEMS),
      heatLossSection(units),
      criterionSection(units),
      GLAZING,
      baseAndDegreeDays(units),
      savings(units),
      SSF_CHECK_SECTION,
      lossShares(units),
    ],
    result: "qaux",
    sources: [...PSHA_SOURCES, "Heat-loss criterion: Balcomb et al., 1980, as quoted in that thesis."],
  };
}

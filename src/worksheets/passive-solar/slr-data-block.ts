import { Q } from "../../core/units";
import type { Formula, Section, Step, StepColumn, Table } from "../description";
import { designOf, FURTHER_SYSTEMS, ifPresent, isAbsent } from "./common";
import { COEFFICIENTS, isDirectGain } from "./slr-columns";
import { PSHA_SYSTEMS, systemProperty, unchangedProperty } from "./systems";

const FROM_LCR_SHEET = { kind: "step", words: "From the Annual LCR sheet" } as const;
const FORM_WORDS = { "direct gain": "Direct gain only", wall: "Walls and sunspaces only" };

type Coefficient = (typeof COEFFICIENTS)[number];

function coefficientItem(coefficient: Coefficient): Omit<Step, "id" | "formula"> {
  const { symbol, label, quantity, decimals } = coefficient;
  const words = "form" in coefficient ? FORM_WORDS[coefficient.form] : "Every design";
  return { kind: "step", label, symbol, quantity, decimals, words, overridable: true };
}

function otherForm(coefficient: Coefficient, system: number): Formula | undefined {
  if (!("form" in coefficient)) return undefined;
  return coefficient.form === "wall" ? isDirectGain(system) : `NOT(${isDirectGain(system)})`;
}

export const DATA_BLOCK: Section = {
  kind: "section",
  title: "Data block: steps 1 to 4",
  lines: [
    { ...FROM_LCR_SHEET, id: "site", label: "Location", aliases: ["Site", "City"], formula: "{LCR.site}" },
    { ...FROM_LCR_SHEET, id: "design", label: "Reference design", aliases: ["Design"], formula: "{LCR.design}" },
    {
      ...FROM_LCR_SHEET,
      id: "nlc",
      label: "Net load coefficient",
      symbol: "NLC",
      quantity: Q.loadCoefficient,
      formula: "{LCR.nlc}",
    },
    {
      ...FROM_LCR_SHEET,
      id: "ap",
      label: "Projected area",
      symbol: "Ap",
      aliases: ["Glazing area"],
      quantity: Q.area,
      formula: "{LCR.totalAp}",
      words: "Of all systems, from the Annual LCR sheet",
    },
    {
      kind: "step",
      id: "lcr",
      label: "Load collector ratio",
      symbol: "LCR",
      quantity: Q.loadCollectorRatio,
      formula: "{nlc}/{ap}",
      // The Annual LCR sheet's portable SSF comes from here, so it must follow that sheet's own LCR cell.
      portable: "{LCR.lcr}",
      words: "NLC / Ap",
      slips: [{ cause: "TLC used in place of NLC", formula: "{LCR.tlc}/{ap}" }],
    },
    {
      ...FROM_LCR_SHEET,
      id: "tb",
      label: "Base temperature",
      symbol: "Tb",
      quantity: Q.temperature,
      formula: "{LCR.tb}",
    },
    ...COEFFICIENTS.map((coefficient): Step => ({
      ...coefficientItem(coefficient),
      id: coefficient.symbol.toLowerCase(),
      formula: systemProperty(PSHA_SYSTEMS, 1, coefficient.symbol),
      formerly: unchangedProperty(1, coefficient.symbol),
      notApplicable: otherForm(coefficient, 1),
    })),
    {
      kind: "step",
      id: "lcrsH",
      label: "Weighted aperture load",
      symbol: "LCRs·H",
      quantity: Q.loadCollectorRatio,
      decimals: 2,
      formula: `IF(${isDirectGain(1)},"",{lcrs}*{h})`,
      words: "LCRs × H",
      notApplicable: isDirectGain(1),
    },
    {
      kind: "step",
      id: "form",
      label: "Formula in use",
      formula: 'IF(COUNTIF({a},">0")>0,"direct gain","wall or sunspace")',
      words: "Direct gain while A has a value. For a design of PSHA's Supplement One, clear A, B, R and G",
    },
  ],
};

export const FURTHER_DATA: Table = {
  kind: "table",
  id: "furtherSystems",
  title: "Data block for systems 2 and 3",
  rows: { heading: "System", labels: FURTHER_SYSTEMS.map((system) => `System ${system}`) },
  columns: [
    {
      ...FROM_LCR_SHEET,
      id: "furtherDesign",
      label: "Further design",
      formula: (row) => ifPresent(row + 1, designOf(row + 1)),
      noLegend: true,
      notApplicable: (row) => isAbsent(row + 1),
    },
    {
      kind: "step",
      id: "share",
      label: "Share of the area",
      quantity: Q.fraction,
      formula: (row) => ifPresent(row + 1, `{LCR.ap${row + 1}}/{ap}`),
      words: "The system's projected area / Ap",
      notApplicable: (row) => isAbsent(row + 1),
    },
    ...COEFFICIENTS.map((coefficient): StepColumn => ({
      ...coefficientItem(coefficient),
      id: `further${coefficient.symbol}`,
      label: `Further ${coefficient.symbol}`,
      symbol: undefined,
      noLegend: true,
      formula: (row) => systemProperty(PSHA_SYSTEMS, row + 1, coefficient.symbol),
      formerly: (row) => unchangedProperty(row + 1, coefficient.symbol),
      notApplicable: (row) => `OR(${isAbsent(row + 1)},${otherForm(coefficient, row + 1) ?? "FALSE"})`,
    })),
  ],
  footer: [{ kind: "note", text: "The coefficients are as in the Data block above. You may type over them." }],
};

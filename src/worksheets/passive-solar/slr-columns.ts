import { Q, type Quantity, type UnitSystem } from "../../core/units";
import type { Formula, StepColumn } from "../description";
import { idFor, isAbsent } from "./common";
import { isUnchanged, PSHA_SYSTEMS, systemsRange } from "./systems";

export const COEFFICIENTS = [
  { symbol: "A", label: "Slope below R", form: "direct gain", quantity: Q.ratio, decimals: 4 },
  { symbol: "B", label: "Limit of F", form: "direct gain", quantity: Q.ratio, decimals: 4 },
  { symbol: "C", label: "Factor of the curve", quantity: Q.ratio, decimals: 4 },
  { symbol: "D", label: "Rate of the curve", quantity: Q.ratio, decimals: 4 },
  { symbol: "R", label: "Break point", form: "direct gain", quantity: Q.ratio, decimals: 4 },
  { symbol: "G", label: "Glazing load", form: "direct gain", quantity: Q.loadCollectorRatio, decimals: 2 },
  { symbol: "H", label: "Weight of LCRs", form: "wall", quantity: Q.ratio, decimals: 2 },
  { symbol: "LCRs", label: "Aperture load", form: "wall", quantity: Q.loadCollectorRatio, decimals: 2 },
] as const satisfies readonly { symbol: string; label: string; form?: string; quantity: Quantity; decimals: number }[];

/** System 1's coefficients are lines of the Data block. The others' are rows of a table. */
function coefficientOf(system: number, symbol: string): Formula {
  return system === 1 ? `{${symbol.toLowerCase()}}` : `{further${symbol}:${system - 1}}`;
}

export function isDirectGain(system: number): Formula {
  return system === 1 ? '{form}="direct gain"' : `N(${coefficientOf(system, "A")})>0`;
}

/** S/DD in the units of LCR. In SI, S is in kWh/m² and LCR in W/m²·K. */
export function sunPerDegreeDay(s: Formula, units: UnitSystem): Formula {
  return units === "IP" ? `${s}/{dd}` : `${s}*1000/24/{dd}`;
}

/** Steps 7 to 9 for one system: SLR, F and SSF, by whichever formula its coefficients belong to. */
export function correlationColumns(system: number, units: UnitSystem): StepColumn[] {
  const [A, B, C, D, R, G, H, LCRs] = COEFFICIENTS.map(({ symbol }) => coefficientOf(system, symbol));
  const [s, slr, f, change] = ["s", "slr", "f", "change"].map((stem) => `{${idFor(stem, system)}}`);
  const isFirst = system === 1;
  const [sun, loss] = isFirst ? ["{sunRatio}", "{lcrsH}"] : [sunPerDegreeDay(s, units), `${LCRs}*${H}`];
  const idle = isFirst ? "{dd}=0" : `OR(${isAbsent(system)},{dd}=0)`;
  const byForm = (directGain: Formula, wall: Formula): Formula =>
    `IF(${idle},"",IF(${isDirectGain(system)},${directGain},${wall}))`;
  const named = (
    stem: string,
    label: string,
    symbol: string,
  ): Pick<StepColumn, "kind" | "id" | "label" | "symbol" | "noLegend"> => ({
    kind: "step",
    id: idFor(stem, system),
    label: isFirst ? label : `${label} ${system}`,
    symbol: idFor(symbol, system),
    noLegend: system === 3,
  });
  const months = `SSF.MONTHLY(${systemsRange(PSHA_SYSTEMS, "sited")},{lcr},{LCR.site},{units},{tb},${system})`;
  const curve = `${C}*EXP(-${D}*${slr})`;
  const [ON_A_WALL, ON_DIRECT_GAIN] = [
    "The direct-gain formula used on a wall or sunspace",
    "The formula for walls used on direct gain",
  ];
  return [
    {
      ...named("slr", "Solar load ratio", "SLR"),
      quantity: Q.ratio,
      formula: byForm(`${sun}/({lcr}+${G})`, `(${sun}-${loss})/{lcr}`),
      words: "Direct gain: (S/DD) / (LCR + G). Walls and sunspaces: (S/DD − LCRs·H) / LCR",
      notApplicable: idle,
      slips: [
        { cause: ON_A_WALL, formula: byForm('""', `${sun}/{lcr}`) },
        { cause: ON_A_WALL, formula: byForm('""', `${sun}/({lcr}+${LCRs})`) },
        { cause: ON_A_WALL, formula: byForm('""', `${sun}/({lcr}+${loss})`) },
        { cause: ON_DIRECT_GAIN, formula: byForm(`${sun}/{lcr}`, '""') },
        { cause: ON_DIRECT_GAIN, formula: byForm(`(${sun}-${G})/{lcr}`, '""') },
      ],
    },
    {
      ...named("f", "Heating fraction", "F"),
      aliases: isFirst ? ["F(SLR)"] : undefined,
      quantity: Q.fraction,
      formula: byForm(`IF(${slr}<${R},${A}*${slr},${B}-${curve})`, '""'),
      words: "Direct gain only: A × SLR if SLR < R, otherwise B − C × exp(−D × SLR)",
      notApplicable: `OR(${idle},NOT(${isDirectGain(system)}))`,
      slips: [
        { cause: "The wrong side of R used", formula: byForm(`IF(${slr}<${R},${B}-${curve},${A}*${slr})`, '""') },
      ],
    },
    {
      ...named("change", "Effect of changes", "ΔSSF"),
      quantity: Q.fraction,
      spill: `IF(${isUnchanged(PSHA_SYSTEMS, system)},"",INDEX(${months},0,3))`,
      words:
        "What other glass or a tilt does to SSF beyond its effect on S. See Savings worked from, on the Annual LCR sheet",
      notApplicable: `OR(${idle},${isUnchanged(PSHA_SYSTEMS, system)})`,
      unstated: 0,
    },
    {
      ...named("ssf", "Solar savings fraction", "SSF"),
      quantity: Q.fraction,
      formula: byForm(`MIN(1,1-(1+${G}/{lcr})*(1-${f})+N(${change}))`, `MIN(1,1-${curve}+N(${change}))`),
      formerly: byForm(`MIN(1,1-(1+${G}/{lcr})*(1-${f}))`, `1-${curve}`),
      words:
        "Direct gain: 1 − (1 + G/LCR) (1 − F). Walls and sunspaces: 1 − C × exp(−D × SLR). Plus ΔSSF, and at most 1",
      notApplicable: idle,
      slips: [
        { cause: ON_A_WALL, formula: byForm('""', `1-(1+${LCRs}/{lcr})*${curve}`) },
        { cause: ON_DIRECT_GAIN, formula: byForm(`1-${curve}`, '""') },
        { cause: "F taken for SSF, which leaves out the glazing's own loss", formula: byForm(f, '""') },
      ],
      total: {
        kind: "step",
        id: `annualSsf${system}`,
        label: `Annual savings of system ${system}`,
        symbol: `SSF${system} year`,
        formula: `IF(${isFirst ? "{annualDd}=0" : `OR(${isAbsent(system)},{annualDd}=0)`},"",SUMPRODUCT({${idFor("ssf", system)}:all},{dd:all})/{annualDd})`,
        words: "The months, weighted by their degree-days",
        noLegend: system === 3,
        notApplicable: isFirst ? undefined : isAbsent(system),
        slips: [{ cause: "Monthly SSFs averaged without weights", formula: `AVERAGE({${idFor("ssf", system)}:all})` }],
      },
    },
  ];
}

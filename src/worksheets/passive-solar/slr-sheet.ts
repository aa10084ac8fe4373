import { Q, type UnitSystem } from "../../core/units";
import type { Formula, Section, Sheet, Step, StepColumn, Table } from "../description";
import {
  BY_MONTH,
  DIFFERENCE_CHECK,
  FURTHER_SYSTEMS,
  idFor,
  isAbsent,
  perDay,
  PSHA_SOURCES,
  RECALLED_NOTICE,
  SITE_NAME,
  STANDARD_BASE_WORDS,
  TO_ENERGY,
} from "./common";
import { correlationColumns, sunPerDegreeDay } from "./slr-columns";
import { DATA_BLOCK, FURTHER_DATA } from "./slr-data-block";

function yearTotal(id: string, column: Pick<StepColumn, "id" | "label" | "symbol">, emphasis?: boolean): Step {
  return {
    kind: "step",
    id,
    label: `Annual ${column.label.toLowerCase()}`,
    symbol: `Σ${column.symbol}`,
    aliases: [`Annual ${column.symbol}`],
    formula: `SUM({${column.id}:all})`,
    words: "The sum of the months",
    noLegend: true,
    emphasis,
  };
}

function summed(totalId: string, column: Omit<StepColumn, "kind">, emphasis?: boolean): StepColumn {
  return { kind: "step", ...column, total: yearTotal(totalId, column, emphasis) };
}

function heatColumns(units: UnitSystem): StepColumn[] {
  const energy = TO_ENERGY[units];
  const quantity = Q.seasonalEnergy;
  return [
    summed("annualQnet", {
      id: "qnet",
      label: "Net load",
      symbol: "Qnet",
      aliases: ["Net reference load"],
      quantity,
      formula: `{nlc}*{dd}${energy.formula}`,
      words: `NLC × DD ${energy.words}`,
      slips: [{ cause: "TLC used in place of NLC", formula: `{LCR.tlc}*{dd}${energy.formula}` }],
    }),
    summed("annualQsav", {
      id: "qsav",
      label: "Solar savings",
      symbol: "Qsav",
      quantity,
      formula: "{qnet}*N({mixedSsf})",
      words: "Qnet × SSF all",
      slips: [{ cause: "1 − SSF used in place of SSF", formula: "{qnet}*(1-N({mixedSsf}))" }],
    }),
    summed(
      "annualQaux",
      {
        id: "qaux",
        label: "Auxiliary heat",
        symbol: "Qaux",
        quantity,
        formula: "{qnet}*(1-N({mixedSsf}))",
        words: "Qnet × (1 − SSF all)",
        slips: [{ cause: "SSF used in place of 1 − SSF", formula: "{qnet}*N({mixedSsf})" }],
      },
      true,
    ),
  ];
}

function itemBlock(units: UnitSystem): Table {
  return {
    ...BY_MONTH,
    id: "months",
    title: "Item block: steps 5 to 12",
    columns: [
      summed("annualS", {
        id: "s",
        label: "Solar gain",
        symbol: "S",
        quantity: Q.irradiation,
        formula: "{SOLARGAIN.s}",
        words: "From the Solar Gain sheet",
        reading: { relative: 0.02, olderWeather: true },
      }),
      summed("annualDd", {
        id: "dd",
        label: "Degree-days",
        symbol: "DD",
        aliases: ["HDD", "Heating degree-days"],
        quantity: Q.degreeDays,
        decimals: 1,
        formula: "INDEX(DEGREEDAYS({LCR.site},{units},{tb}),{#},1)",
        words: "At Tb, from daily mean temperatures. A month with none has no load",
        overridable: true,
        reading: { relative: 0.02, absolute: 3, olderWeather: true },
        slips: [
          {
            cause: `Degree-days taken at ${STANDARD_BASE_WORDS[units]} instead of at Tb`,
            formula: "INDEX(DEGREEDAYS({LCR.site},{units}),{#},1)",
          },
        ],
      }),
      {
        kind: "step",
        id: "sunRatio",
        label: "Sun per degree-day",
        symbol: "S/DD",
        quantity: Q.loadCollectorRatio,
        formula: `IF({dd}=0,"",${sunPerDegreeDay("{s}", units)})`,
        words: units === "IP" ? "S / DD" : "S / DD × 1000 / 24",
        notApplicable: "{dd}=0",
      },
      ...correlationColumns(1, units),
      {
        kind: "step",
        id: "mixedSsf",
        label: "All systems",
        symbol: "SSF all",
        quantity: Q.fraction,
        formula: 'IF({dd}=0,"",{ssf}*(1-SUM({share:all}))+N({ssf2})*N({share:1})+N({ssf3})*N({share:2}))',
        words: "The systems' SSFs, weighted by their areas. With one system it is that system's SSF",
        notApplicable: "{dd}=0",
        total: {
          kind: "step",
          id: "mixedYear",
          label: "All systems, for the year",
          formula: "{annualSsf}",
          words: "From step 13",
          noLegend: true,
        },
      },
      ...heatColumns(units),
    ],
    footer: [DIFFERENCE_CHECK],
  };
}

/** With no sun a system would add Uc / LCR to the load, which is the least that its SSF can really be. */
function losesTooMuch(system: number, units: UnitSystem): Formula {
  return `MIN({${idFor("ssf", system)}:all})<-${perDay(`N({LCR.${idFor("uc", system)}})`, units)}/{lcr}`;
}

function yearSection(units: UnitSystem): Section {
  return {
    kind: "section",
    title: "Step 13. The year",
    lines: [
      {
        kind: "step",
        id: "annualSsf",
        label: "Annual solar savings fraction",
        symbol: "SSF year",
        aliases: ["Annual SSF", "SSF"],
        quantity: Q.fraction,
        formula: 'IF({annualQnet}>0,{annualQsav}/{annualQnet},"")',
        words: "ΣQsav / ΣQnet",
        emphasis: true,
        slips: [{ cause: "Monthly SSFs averaged without weights", formula: "AVERAGE({mixedSsf:all})" }],
      },
      {
        kind: "check",
        when: `OR(${[1, ...FURTHER_SYSTEMS].map((system) => losesTooMuch(system, units)).join(",")})`,
        message:
          "in some month a system loses more than it could with no sun at all. The correlation is out of its range there: use less glazing, or a better insulated design.",
        otherwise: "No system loses more in a month than its Uc allows.",
      },
      {
        kind: "check",
        when: "ABS(N({annualSsf})-N({LCR.ssf}))>0.0005",
        message: "the Annual LCR sheet gives another SSF. A step has been typed over on one of the two sheets.",
        otherwise: "The Annual LCR sheet gives the same SSF.",
      },
    ],
  };
}

function furtherItems(units: UnitSystem): Table {
  return {
    ...BY_MONTH,
    id: "furtherMonths",
    title: "Item block for systems 2 and 3",
    columns: FURTHER_SYSTEMS.flatMap((system): StepColumn[] => [
      {
        kind: "step",
        id: `s${system}`,
        label: `Solar gain ${system}`,
        symbol: `S${system}`,
        quantity: Q.irradiation,
        formula: `{SOLARGAIN.s${system}}`,
        words: "From the Solar Gain sheet",
        notApplicable: isAbsent(system),
        noLegend: system === 3,
      },
      ...correlationColumns(system, units),
    ]),
  };
}

export function slrSheet(units: UnitSystem): Sheet {
  return {
    id: "SLR",
    name: "Monthly SLR",
    title: "Monthly SLR Method",
    purpose:
      "Solar savings and auxiliary heat month by month, in PSHA's thirteen steps. Grey or hatched cells do not apply.",
    site: SITE_NAME,
    notices: [RECALLED_NOTICE],
    exampleUnits: "IP",
    blocks: [
      DATA_BLOCK,
      itemBlock(units),
      yearSection(units),
      {
        kind: "chart",
        type: "stackedColumn",
        title: "Solar savings and auxiliary heat",
        x: "months",
        series: ["qsav", "qaux"],
        yTitle: "Heat",
      },
      FURTHER_DATA,
      furtherItems(units),
    ],
    result: "annualQaux",
    sources: PSHA_SOURCES,
  };
}

import { MONTHS } from "../../core/calendar";
import { times } from "../../core/numerics";
import { NOTABLE_DIFFERENCE } from "../../core/solar-systems/design-differences";
import { Q, type Quantity, type UnitSystem } from "../../core/units";
import type { Chart, Formula, Section, Sheet, Step, StepColumn, Table, Worksheet } from "../description";
import { TO_ENERGY } from "../passive-solar/common";
import { changesTable, systemsRange, workedTable } from "../passive-solar/systems";
import { BUILDING, loadSection, operationSection, SIMULATED_SYSTEMS } from "./inputs";

const RUN: Formula = `${systemsRange(SIMULATED_SYSTEMS, "sited")},{lcr},{site},{units}`;
const OPTIONS: Formula = "{tset..gainPerArea:pairs}";
const OLDER_WEATHER = { relative: 0.02, olderWeather: true };

function summed(column: string, id: string, label: string): Step {
  return { kind: "step", id, label, formula: `SUM({${column}:all})`, words: "The sum of the months", noLegend: true };
}

function monthsBySlr(units: UnitSystem): StepColumn[] {
  const energy = TO_ENERGY[units];
  return [
    {
      kind: "step",
      id: "dd",
      label: "Degree-days",
      symbol: "DD",
      quantity: Q.degreeDays,
      spill: "DEGREEDAYS({site},{units},{tb})",
      words: "At Tb, from daily means",
      reading: OLDER_WEATHER,
      total: summed("dd", "annualDd", "Annual degree-days"),
    },
    {
      kind: "step",
      id: "s",
      label: "Sun absorbed",
      symbol: "S",
      quantity: Q.irradiation,
      spill: `INDEX(SSF.MONTHLY(${RUN},{tb}),0,1)`,
      words: "For each unit of Ap, as each system faces and is shaded",
      reading: OLDER_WEATHER,
    },
    {
      kind: "step",
      id: "slrSsf",
      label: "Savings by SLR",
      symbol: "SSFs",
      quantity: Q.fraction,
      spill: `INDEX(SSF.MONTHLY(${RUN},{tb}),0,2)`,
      words: "The systems' correlations and changes, weighted by area; 1 in a month with no degree-days",
      reading: { absolute: 0.015 },
    },
    {
      kind: "step",
      id: "slrQaux",
      label: "Heat by SLR",
      symbol: "Qs",
      quantity: Q.seasonalEnergy,
      formula: `{nlc}*{dd}*(1-{slrSsf})${energy.formula}`,
      words: `NLC × DD × (1 − SSFs) ${energy.words}`,
      slips: [
        { cause: "SSF used in place of 1 − SSF", formula: `{nlc}*{dd}*{slrSsf}${energy.formula}` },
        { cause: "TLC used in place of NLC", formula: `{tlc}*{dd}*(1-{slrSsf})${energy.formula}` },
      ],
      total: summed("slrQaux", "annualSlrQaux", "Annual heat by SLR"),
    },
  ];
}

function monthsBySimulation(units: UnitSystem): StepColumn[] {
  const simulated = (item: string): Formula => `SIM.MONTHLY(${RUN},${OPTIONS},"${item}")`;
  return [
    {
      kind: "step",
      id: "hourlyDd",
      label: "Hourly degree-days",
      symbol: "DDh",
      quantity: Q.degreeDays,
      spill: simulated("Hourly DD"),
      words: "At Tb, counted hour by hour",
      total: summed("hourlyDd", "annualHourlyDd", "Annual hourly degree-days"),
    },
    {
      kind: "step",
      id: "auxPerArea",
      label: "Heat by area",
      symbol: "q",
      quantity: Q.irradiation,
      spill: simulated("Qaux"),
      words: "Simulated auxiliary heat for each unit of Ap",
    },
    {
      kind: "step",
      id: "hourlyQaux",
      label: "Heat by simulation",
      symbol: "Qh",
      quantity: Q.seasonalEnergy,
      formula: units === "IP" ? "{auxPerArea}*{totalAp}/1000000" : "{auxPerArea}*{totalAp}",
      words: units === "IP" ? "q × ΣAp × 10⁻⁶" : "q × ΣAp",
      total: summed("hourlyQaux", "annualHourlyQaux", "Annual heat by simulation"),
    },
    {
      kind: "step",
      id: "highest",
      label: "Warmest hour",
      symbol: "Thigh",
      quantity: Q.temperature,
      spill: simulated("Highest"),
      words: "The room's, with its vents open",
    },
    {
      kind: "step",
      id: "hotHours",
      label: "Too hot",
      symbol: "Nhot",
      quantity: Q.hours,
      decimals: 0,
      spill: `SIM.OVERHEATING(${RUN},{tooHot},${OPTIONS},{months:all})`,
      words: "Hours above Thot, with no cooling but the vents",
      total: summed("hotHours", "annualHotHours", "Hours too hot in the year"),
    },
  ];
}

/** The first row is the LCR method, the second the SLR method and the third the simulation. */
function methods(units: UnitSystem): Table {
  const energy = TO_ENERGY[units];
  const saved = (heat: Formula): Formula => `1-${heat}/{net}`;
  const unshaded = `SSF.MONTHLY(${systemsRange(SIMULATED_SYSTEMS, "unshaded")},{lcr},{site},{units},{tb})`;
  const byTable = `SUMPRODUCT(INDEX(${unshaded},0,2),{dd:all})/{annualDd}`;
  return {
    kind: "table",
    id: "methods",
    title: "The three methods, for the year",
    rows: {
      heading: "Method",
      labels: ["LCR: facing the equator, unshaded", "SLR: as sited", "Hourly simulation: as sited"],
    },
    columns: [
      {
        kind: "step",
        id: "net",
        label: "Net load",
        symbol: "Qnet",
        quantity: Q.seasonalEnergy,
        formula: (row) => `{nlc}*${row === 3 ? "{annualHourlyDd}" : "{annualDd}"}${energy.formula}`,
        words: `NLC × DD ${energy.words}; the simulation takes DDh`,
      },
      {
        kind: "step",
        id: "ssf",
        label: "Solar savings fraction",
        symbol: "SSF",
        quantity: Q.fraction,
        formula: (row) => `IF({net}>0,${[byTable, saved("{annualSlrQaux}"), saved("{annualHourlyQaux}")][row - 1]},"")`,
        words: "LCR method: from the site's table. The others: 1 − Qaux / Qnet",
        reading: { absolute: 0.015, olderWeather: true },
      },
      {
        kind: "step",
        id: "qaux",
        label: "Auxiliary heat",
        symbol: "Qaux",
        quantity: Q.seasonalEnergy,
        formula: (row) => ["{net}*(1-N({ssf}))", "{annualSlrQaux}", "{annualHourlyQaux}"][row - 1],
        words: "LCR method: Qnet × (1 − SSF). The others: the sum of the months",
      },
    ],
    footer: [
      {
        kind: "check",
        when: "N({ssf:2})<N({ssf:1})-0.15",
        message: "the siting costs over 0.15 in SSF. Check the azimuth, the overhang and the horizon.",
        otherwise: "The siting costs less than 0.15 in SSF.",
      },
      {
        kind: "check",
        when: "{annualDd}=0",
        message: "there is no heating season at this base temperature, so there is nothing for the sun to save.",
        otherwise: "The site has a heating season.",
      },
    ],
  };
}

function findings(units: UnitSystem): Section {
  const [low, high] = units === "IP" ? [50, 85] : [10, 29.44];
  const hours = { kind: "step", quantity: Q.hours, decimals: 0, emphasis: true } as const;
  return {
    kind: "section",
    title: "What the simulation adds",
    lines: [
      {
        kind: "step",
        id: "difference",
        label: "Simulation less SLR",
        symbol: "ΔSSF",
        quantity: Q.fraction,
        formula: 'IF({annualDd}>0,{ssf:3}-{ssf:2},"")',
        words: "The difference in SSF, for this building",
        emphasis: true,
      },
      {
        kind: "check",
        when: `ABS(N({difference}))>${NOTABLE_DIFFERENCE}`,
        message: `the methods differ by over ${NOTABLE_DIFFERENCE} in SSF here. Size the heating budget on the lower figure.`,
        otherwise: `The methods agree within ${NOTABLE_DIFFERENCE} in SSF here.`,
      },
      {
        kind: "step",
        id: "leastSsf",
        label: "Least possible savings",
        quantity: Q.fraction,
        formula: `IF({annualDd}>0,INDEX(SSF.CHECK(${RUN},{tb},{tset}),3,2),"")`,
        words: "With no sun: the glazing's loss over LCR",
      },
      {
        kind: "check",
        when: "MIN(N({ssf:1}),N({ssf:2}))<N({leastSsf})",
        message:
          "the LCR or SLR method loses more heat than the glazing can: the correlation is out of its range. Use the simulation alone.",
        otherwise: "Neither correlation loses more heat than the glazing can.",
      },
      {
        ...hours,
        id: "overheating",
        label: "Overheating",
        formula: "{annualHotHours}",
        words: "Hours above Thot, of the year's 8,760",
      },
      {
        ...hours,
        id: "habitable",
        label: "Habitable with no power",
        aliases: ["Passive survivability"],
        formula: `SIM.SURVIVABILITY(${RUN},${low},${high},${OPTIONS})`,
        words: `Hours from ${low} to ${high} ${Q.temperature[units].label} in a year with no heating`,
      },
      ...["month", "day"].map((part, index): Step => ({
        kind: "step",
        id: `${part}OfWeek`,
        label: `Cold week starts: ${part}`,
        quantity: Q.count,
        formula: `INDEX(SIM.COLDWEEK({site},{units}),1,${index + 1})`,
        words: index === 0 ? "The sunniest of the coldest tenth of the year's weeks" : "Of that month",
      })),
    ],
  };
}

function weekColumn(
  id: string,
  item: string,
  label: string,
  symbol: string,
  quantity: Quantity,
  words: string,
): StepColumn {
  const spill = `SIM.HOURS(${RUN},{monthOfWeek},{dayOfWeek},7,{tset..weekHeated:pairs},"${item}")`;
  return { kind: "step", id, label, symbol, quantity, spill, words };
}

const WEEK: Table = {
  kind: "table",
  id: "week",
  title: "The cold clear week, hour by hour",
  rows: { heading: "Hour of the week", labels: times(7 * 24, (hour) => hour + 1) },
  columns: [
    {
      kind: "step",
      id: "days",
      label: "Days",
      symbol: "t",
      quantity: Q.ratio,
      decimals: 2,
      formula: "({#}-0.5)/24",
      words: "From the week's first midnight to the middle of the hour",
    },
    weekColumn("outdoors", "Outdoors", "Outdoors", "To", Q.temperature, "The outdoor air"),
    weekColumn("room", "Room", "Room", "Tr", Q.temperature, "The room's air"),
    weekColumn("storage", "Storage", "Storage", "Ts", Q.temperature, "The sunlit face of system 1's mass"),
    weekColumn("sun", "Sun", "Sun", "I", Q.irradiance, "On system 1's main glazing"),
    weekColumn("heating", "Auxiliary", "Heating", "qh", Q.heatFlux, "Auxiliary heat for each unit of Ap"),
  ],
};

const WEEK_CHART: Chart = {
  kind: "chart",
  type: "scatter",
  title: "A cold clear week",
  x: "days",
  xLimits: { min: 0, max: 7 },
  series: ["outdoors", "room", "storage"],
  yTitle: "Temperature",
};

const MONTH_CHART: Chart = {
  kind: "chart",
  type: "column",
  title: "Auxiliary heat by month",
  x: "months",
  series: ["slrQaux", "hourlyQaux"],
  yTitle: "Auxiliary heat",
};

function simulationSheet(units: UnitSystem): Sheet {
  const months: Table = {
    kind: "table",
    id: "months",
    title: "Month by month",
    rows: { heading: "Month", labels: MONTHS },
    columns: [...monthsBySlr(units), ...monthsBySimulation(units)],
    totalLabel: "Year",
  };
  return {
    id: "SIMULATION",
    name: "Simulation",
    title: "Passive Solar Heating by Three Methods",
    purpose:
      "One building by the LCR method, the SLR method and an hourly simulation, with its overheating and a cold clear week.",
    site: 'CLIMATE.VALUE({site},"name")',
    notices: [
      "The LCR and SLR results rest on coefficients that are model-recalled and not checked against print. The simulation does not use them. Like them, it gives the building no mass but that of its solar systems.",
    ],
    exampleUnits: "IP",
    blocks: [
      BUILDING,
      changesTable(SIMULATED_SYSTEMS),
      workedTable(SIMULATED_SYSTEMS),
      operationSection(units),
      loadSection(units),
      methods(units),
      findings(units),
      WEEK_CHART,
      months,
      MONTH_CHART,
      WEEK,
    ],
    result: "annualHourlyQaux",
    sources: [
      "Balcomb et al., Passive Solar Heating Analysis: A Design Manual (PSHA), ASHRAE, 1984: the correlations and the reference designs.",
      "Sunsheet's hourly thermal network, on a year rebuilt from the site's daily weather.",
    ],
  };
}

export const SIMULATION: Worksheet = {
  id: "simulation",
  title: "Simulation",
  summary: "LCR, SLR and hourly results side by side, with overheating, a power cut and a chart of a cold clear week.",
  group: "Passive solar",
  sheets: (units) => [simulationSheet(units)],
};

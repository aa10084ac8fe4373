import { Q, type UnitSystem } from "../../core/units";
import {
  AIR_TEMPERATURE,
  check,
  column,
  extra,
  FRACTION,
  GROUP,
  input,
  NOT_NEGATIVE,
  POSITIVE,
  step,
} from "../common/items";
import {
  airFactorStep,
  conditionInput,
  designTemperature,
  elevationFigure,
  NEAR_TEMPERATURE,
  PER_AIR_CHANGE,
  siteInput,
  siteName,
  weatherLines,
} from "../common/site";
import type { Counts, Section, Sheet, Table, Worksheet } from "../description";
import { billsSheet } from "../fuel/bills";
import { fuelSheet } from "../fuel/fuel";
import { basementSection, bridgeTable, slabSection, solarTable, surfaceTable } from "./heating-fabric";

function conditions(units: UnitSystem): Section {
  return {
    kind: "section",
    title: "Design conditions",
    lines: [
      siteInput("Madison"),
      conditionInput("heating"),
      check('AND({site}="",{heatingCondition}<>"")', "A design condition is a site's, and there is no site.", ""),
      input(["indoor", "Indoor temperature", "ti", Q.temperature], 68, AIR_TEMPERATURE, {
        aliases: ["Tset", "inside"],
      }),
      ...weatherLines(
        [
          {
            naming: ["outdoor", "Outdoor temperature", "to", Q.temperature],
            lookUp: designTemperature("heating"),
            words: "At the design condition",
            example: null,
            near: NEAR_TEMPERATURE,
            bounds: AIR_TEMPERATURE,
            aliases: ["outside", "design temperature"],
          },
          {
            naming: ["ground", "Ground temperature", "tgr", Q.temperature],
            lookUp: "HEATING.GROUNDTEMP({site},{units})",
            words: "The year's mean, less half the span of the monthly means",
            example: null,
            near: NEAR_TEMPERATURE,
            neededWhen: "{groundUa}>0",
            bounds: AIR_TEMPERATURE,
          },
          elevationFigure(null),
        ],
        { units, exampleUnits: "IP" },
      ),
      step(
        ["deltaT", "Design temperature difference", "Δt", Q.temperatureDifference],
        "{indoor}-{outdoor}",
        "ti − to",
        {
          slips: [{ cause: "The sign of the outdoor temperature was lost", formula: "{indoor}+{outdoor}" }],
        },
      ),
      check(
        "{deltaT}<=0",
        "It is no colder outdoors than in, so there is no heating load.",
        "It is colder outdoors than in.",
      ),
    ],
  };
}

function bufferSection(): Section {
  const none = { notApplicable: "{bufferUa}=0" };
  return {
    kind: "section",
    title: "Buffer space, such as a garage or porch",
    lines: [
      step(
        ["bufferUa", "From the house into it", "UAb", Q.conductance],
        'SUMIF({faces:all},"buffer",{surfaceUa:all})',
        "Sum of UA for the surfaces that face it",
      ),
      extra(
        ["bufferLoss", "From it to outdoors, leakage included", "UAo", Q.conductance],
        180,
        POSITIVE,
        "Leave empty to take it as cold as outdoors",
      ),
      step(
        ["bufferTemp", "Buffer temperature", "tb", Q.temperature],
        "IF(N({bufferLoss})>0,({bufferUa}*{indoor}+{bufferLoss}*{outdoor})/({bufferUa}+{bufferLoss}),{outdoor})",
        "(UAb ti + UAo to) / (UAb + UAo)",
        { ...none, slips: [{ cause: "A plain mean of indoors and outdoors", formula: "({indoor}+{outdoor})/2" }] },
      ),
      check('AND({bufferLoss}<>"",{bufferUa}=0)', "No surface faces the buffer space, so UAo is not used.", ""),
    ],
  };
}

function airSection(units: UnitSystem): Section {
  const perChange = PER_AIR_CHANGE[units];
  return {
    kind: "section",
    title: "Infiltration and ventilation",
    lines: [
      input(["volume", "Heated volume", "V", Q.volume], 19_000, NOT_NEGATIVE),
      input(["airChanges", "Infiltration", "ACH", Q.airChanges], 0.2, NOT_NEGATIVE, { aliases: ["air changes"] }),
      extra(["ventilation", "Balanced ventilation", "Qv", Q.airflow], 75, NOT_NEGATIVE),
      extra(["recovery", "Its heat recovery", "ε", Q.fraction], 0.7, FRACTION, "Sensible effectiveness, from 0 to 1"),
      step(
        ["leakage", "Air that leaks in", "Qi", Q.airflow],
        `{airChanges}*{volume}/${perChange}`,
        `ACH × V / ${perChange}`,
        {
          slips: [{ cause: "The airflow was left by the hour", formula: "{airChanges}*{volume}" }],
        },
      ),
      airFactorStep(units),
      step(
        ["airUa", "Air conductance", "UAa", Q.conductance],
        "{airFactor}*({leakage}+(1-{recovery})*{ventilation})",
        "Cs × (Qi + (1 − ε) Qv)",
        {
          slips: [
            { cause: "ε used in place of 1 − ε", formula: "{airFactor}*({leakage}+{recovery}*{ventilation})" },
            {
              cause: "Heat recovery applied to the leakage too",
              formula: "{airFactor}*(1-{recovery})*({leakage}+{ventilation})",
            },
            { cause: "Heat recovery left out", formula: "{airFactor}*({leakage}+{ventilation})" },
          ],
        },
      ),
      check(
        "AND(N({recovery})>0,N({ventilation})=0)",
        "There is no ventilation, so its heat recovery is not used.",
        "",
      ),
    ],
  };
}

/** Each path's conductance, and the temperature on its far side. */
const PATHS = {
  Surfaces: ["{surfacesUa}-{bufferUa}", "{outdoor}"],
  "Solar systems": ["{solarUa}", "{outdoor}"],
  "Thermal bridges": ["{bridgesUa}", "{outdoor}"],
  "Slab edge": ["{slabUa}", "{outdoor}"],
  Basement: ["{groundUa}", 'IF(AND({ground}="",{groundUa}=0),{indoor},{ground})'],
  "Buffer space": ["{bufferUa}", "{bufferTemp}"],
  Air: ["{airUa}", "{outdoor}"],
};

function lossTable(): Table {
  const paths = Object.values(PATHS);
  return {
    kind: "table",
    id: "paths",
    title: "Losses",
    rows: { heading: "Path", labels: Object.keys(PATHS) },
    columns: [
      column(["pathUa", "Path conductance", "UAx", Q.conductance], (row) => paths[row - 1][0], "From the steps above"),
      column(
        ["pathDeltaT", "Temperature drop", "Δtx", Q.temperatureDifference],
        (row) => `{indoor}-${paths[row - 1][1]}`,
        "ti − to; ti − tgr for the basement; ti − tb for the buffer space",
        { slips: [{ cause: "The outdoor temperature used for the ground or the buffer space", formula: "{deltaT}" }] },
      ),
      column(["loss", "Heat loss", "q", Q.power], "{pathUa}*{pathDeltaT}", "UAx × Δtx", {
        total: step(["steadyLoss", "Steady loss", "Σq"], "SUM({loss:all})", "Sum of q", { quantity: Q.power }),
      }),
    ],
  };
}

function heatingSheet(units: UnitSystem, counts: Counts): Sheet {
  return {
    id: "HEATING",
    name: "Heating Load",
    title: "Heating Load",
    purpose: "The steady heat loss on a design winter night, with no credit for sun, people or lights.",
    site: siteName(),
    exampleUnits: "IP",
    blocks: [
      conditions(units),
      surfaceTable(units, counts),
      solarTable(units, counts),
      bridgeTable(counts),
      slabSection(units),
      basementSection(),
      bufferSection(),
      airSection(units),
      lossTable(),
      {
        kind: "section",
        title: "Result",
        lines: [
          extra(
            ["allowance", "Allowance for warming up", "Fw", Q.fraction],
            0,
            FRACTION,
            "0.2 to 0.25 is usual with a night setback",
          ),
          step(["load", "Heating load", "Qh", Q.power], "{steadyLoss}*(1+{allowance})", "Σq × (1 + Fw)", {
            emphasis: true,
            aliases: ["design heating load", "total heat loss"],
          }),
          step(["buildingUa", "Building conductance", "UAt", Q.conductance], "{steadyLoss}/{deltaT}", "Σq / Δt"),
        ],
      },
      {
        kind: "chart",
        type: "column",
        title: "Where the heat goes",
        x: "paths",
        series: ["loss"],
        yTitle: "Heat loss",
      },
    ],
    result: "load",
    sources: [
      "ASHRAE Handbook of Fundamentals 2009, ch. 18, heating load calculations.",
      "Basements: Barnaby and Spitler, Development of the Residential Load Factor Method, ASHRAE Transactions, 2005, after Latta and Boileau.",
    ],
  };
}

export const HEATING_COUNTS = {
  surfaces: { label: "Surfaces", min: 1, max: 40, usual: 7 },
  systems: { label: "Solar systems", min: 1, max: 10, usual: 3 },
  bridges: { label: "Thermal bridges", min: 1, max: 20, usual: 3 },
  bills: { label: "Fuel bills", min: 3, max: 36, usual: 6 },
};

export const HEATING: Worksheet = {
  id: "heating",
  title: "Heating Load",
  summary:
    "Design heat loss through the fabric, the ground and the air; a year's fuel and cost; and UA from fuel bills.",
  group: GROUP,
  counts: HEATING_COUNTS,
  sheets: (units, counts) => [heatingSheet(units, counts), fuelSheet(units), billsSheet(units, counts)],
};

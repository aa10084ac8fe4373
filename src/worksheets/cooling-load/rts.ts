import { MONTH_NAMES } from "../../core/calendar";
import { CURVES } from "../../core/physics/glazing/solar-heat-gain";
import { Q, type UnitSystem } from "../../core/units";
import type { Counts, Formula, Section, Sheet, StepColumn, Table, Worksheet } from "../description";
import { airSteps, infiltrationColumns, monthInput, roomAirInputs, siteInput, sunColumns } from "./conditions";
import { weatherColumns, zoneInput } from "./conditions";
import { filmCheck, overhangCheck, surfaceConstants } from "./envelope-steps";
import { CONFERENCE_GAINS, CONFERENCE_ROOM } from "./examples";
import { GAIN_TYPES, gainInputs, gainTable } from "./internal-gains";
import {
  cellOf,
  column,
  elementsOf,
  hourTable,
  inputTable,
  line,
  roomCounts,
  sumCheck,
  sumOf,
  withChecks,
} from "./parts";
import type { Element, Elements } from "./parts";
import { atPeak, INFILTRATION_LOAD, loadChart, peakSummary, roomColumns } from "./peak-summary";
import * as property from "./properties";
import { factorColumns, internalColumns, surfaceTable, windowTable } from "./rts-steps";

const SURFACE_PROPERTIES = [
  ...[property.NAME, property.FACING, property.TILT, property.NET_AREA, property.CONSTRUCTION, property.SURFACE_U],
  ...[property.ABSORPTANCE, property.EMITTANCE, property.FILM],
  { ...property.RADIANT, hint: "0.46 for a wall, 0.60 for a roof." },
  property.RETURN_AIR,
];
const WINDOW_PROPERTIES = [
  ...[
    property.FACING,
    property.AREA,
    property.WINDOW_U,
    property.SHGC,
    property.IAC,
    property.IAC_60,
    property.IAC_DIFFUSE,
  ],
  { ...property.RADIANT, hint: "0.46, or 0.33 where SHGC is over 0.5; blinds have their own." },
  ...property.OVERHANG,
];

const CONDITIONS: Section = {
  kind: "section",
  title: "Site and room",
  lines: [
    siteInput("Atlanta", "A bundled station. Its 5% design days are used, in standard time."),
    monthInput("July"),
    zoneInput("medium, carpet, 50%"),
    ...roomAirInputs(0),
    {
      kind: "input",
      id: "glazing",
      label: "Glazing",
      symbol: "Glazing",
      choices: Object.keys(CURVES),
      example: "double",
      hint: "How the windows' SHGC falls with the sun's angle.",
    },
  ],
};

const LESS_RETURN_AIR = "Σ Q × (1 − Fra)";

function components({ surfaces, windows }: Elements): StepColumn[] {
  const opaque = (role: Element["role"], label: string, symbol: string): StepColumn[] => {
    const own = surfaces.filter((surface) => surface.role === role);
    if (own.length === 0) return [];
    const formula = sumOf(own.map((surface) => `{${surface.id}Load}*(1-N(${cellOf(surface, "ReturnAir")}))`));
    const slips = [
      {
        cause: "The share that goes to the return air was left in",
        formula: sumOf(own.map(({ id }) => `{${id}Load}`)),
      },
    ];
    return [
      column(`${role}sLoad`, label, symbol, Q.power, { words: `${LESS_RETURN_AIR} over the ${role}s`, formula, slips }),
    ];
  };
  const glass = column("windowsLoad", "Windows", "Qg", Q.power, {
    words: "Σ Q over the windows",
    formula: sumOf(windows.map(({ id }) => `{${id}Load}`)),
  });
  return [
    ...opaque("wall", "Walls", "Qw"),
    ...opaque("roof", "Roofs", "Qr"),
    ...(windows.length > 0 ? [glass] : []),
    ...GAIN_TYPES.map(({ id, label, letter, row }) =>
      column(`${id}Load`, label, `Q${letter}`, Q.power, {
        words: `Q${letter}′ × (1 − Fra)`,
        formula: `{${id}Delayed}*(1-N({gainReturnAir:${row}}))`,
        slips: [{ cause: "The share that goes to the return air was left in", formula: `{${id}Delayed}` }],
      }),
    ),
    INFILTRATION_LOAD,
  ];
}

function returnAir({ surfaces }: Elements): StepColumn {
  return column("returnAir", "Return air", "Qra", Q.power, {
    words: "Σ Q × Fra over the surfaces and gains: it loads the coil but not the room",
    formula: sumOf([
      ...surfaces.map((surface) => `{${surface.id}Load}*N(${cellOf(surface, "ReturnAir")})`),
      ...GAIN_TYPES.map(({ id, row }) => `{${id}Delayed}*N({gainReturnAir:${row}})`),
    ]),
  });
}

const FOR_THE_SYSTEM = [
  line("peakReturnAir", "To return air at the peak", "Qra,pk", Q.power, {
    words: "Qra at that hour",
    formula: atPeak("returnAir"),
  }),
  line("peakOutdoorTemp", "Outdoor air at the peak", "to,pk", Q.temperature, {
    words: "to at that hour",
    formula: atPeak("outdoor"),
  }),
  line("peakOutdoorHumidity", "Outdoor humidity at the peak", "Wo,pk", Q.humidityRatio, {
    words: "Wo at that hour",
    formula: atPeak("outdoorHumidity"),
  }),
];

function monthTable({ windows }: Elements): Table {
  const tables: Formula[] = [
    "{surfaceName..surfaceReturnAir:table}",
    windows.length > 0 ? "{windowFacing..windowGap:table}" : '""',
    "{gainTypes..gainReturnAir:table}",
  ];
  return {
    kind: "table",
    id: "months",
    title: "The peak of each month",
    rows: { heading: "Month", labels: MONTH_NAMES },
    columns: [
      column("monthPeak", "Month's peak", "Qm", Q.power, {
        words: "This calculation on each month's design day, without any factors typed over",
        spill: `ROOM.MONTHS({site},{zone},${tables.join(",")},{units},{roomTemp..glazing:pairs})`,
        reading: { relative: 0.02 },
      }),
      column("monthHour", "Month's peak hour", "hm", Q.count, { words: "When it comes" }),
    ],
  };
}

const OF_THE_YEAR: Section["lines"] = [
  line("yearPeak", "Peak of the year", "Qy", Q.power, {
    aliases: ["annual peak"],
    words: "The largest Qm, from the last table",
    formula: "MAX({monthPeak:all})",
  }),
  {
    kind: "step",
    id: "yearPeakMonth",
    label: "Its month",
    words: "Enter it as the month to see its working",
    formula: "INDEX({months:all},MATCH(MAX({monthPeak:all}),{monthPeak:all},0))",
  },
  {
    kind: "check",
    when: "{yearPeak}-INDEX({monthPeak:all},MATCH({month},{months:all},0))>0.02*ABS({yearPeak})",
    message: "another month's peak is over 2% higher. Size for that month.",
    otherwise: "This month's peak is within 2% of the year's.",
  },
];

export const RTS_COUNTS = roomCounts(4, 2);

export function rtsSheet(units: UnitSystem, counts: Counts): Sheet {
  const elements = elementsOf(counts);
  const { surfaces, windows } = elements;
  const hasWindows = windows.length > 0;
  const parts = components(elements);
  const diffuseShare = line("diffuseShare", "Diffuse SHGC share", "Fd", Q.fraction, {
    words: "The glazing's diffuse SHGC over that at 0°",
    formula: "WINDOW.SHGC.DIFFUSE(1,{glazing})",
    reading: { absolute: 0.02 },
  });
  return {
    id: "RTS",
    name: "RTS Room Load",
    title: "RTS Room Load",
    purpose: "A room's hourly cooling load by the radiant time series method: its inputs, its peak, then the working.",
    site: "{site}",
    exampleUnits: "IP",
    blocks: [
      CONDITIONS,
      inputTable("surface", surfaces, SURFACE_PROPERTIES, CONFERENCE_ROOM),
      ...(hasWindows
        ? [withChecks(inputTable("window", windows, WINDOW_PROPERTIES, CONFERENCE_ROOM), overhangCheck())]
        : []),
      gainInputs(CONFERENCE_GAINS),
      gainTable(CONFERENCE_GAINS, units),
      peakSummary(parts, [...FOR_THE_SYSTEM, ...OF_THE_YEAR]),
      loadChart(parts),
      hourTable("hours", "Room load by component", [...roomColumns(parts), returnAir(elements)]),
      {
        kind: "section",
        title: "Working: constants",
        lines: [...airSteps("{site}", units), ...(hasWindows ? [diffuseShare] : [])],
      },
      withChecks(surfaceConstants(surfaces, units), filmCheck("{surfaceOwnU:all}")),
      hourTable(
        "day",
        "Design day and radiant time factors",
        [...weatherColumns("{site}"), ...sunColumns("{site}"), ...factorColumns(hasWindows)],
        [sumCheck("nonsolar", "nonsolar factors"), ...(hasWindows ? [sumCheck("solar", "solar factors")] : [])],
      ),
      ...surfaces.map(surfaceTable),
      ...windows.map(windowTable),
      hourTable("internal", "People, lights, equipment and infiltration", [
        ...internalColumns(),
        ...infiltrationColumns(units),
      ]),
      monthTable(elements),
    ],
    result: "peakSensible",
    sources: [
      "Radiant time series method, factors and gains: ASHRAE Handbook of Fundamentals 2009, ch. 18.",
      "The example is the Handbook's conference room in Atlanta: 10,022 Btu/h (2937 W) at 3 PM in July, and 10,126 Btu/h (2968 W) in August.",
    ],
  };
}

export const RTS: Worksheet = {
  id: "rts",
  title: "RTS Room Load",
  summary:
    "A room's 24 hourly cooling loads by component, by the radiant time series method, with its peak month and hour.",
  group: "Cooling loads",
  counts: RTS_COUNTS,
  sheets: (units, counts) => [rtsSheet(units, counts)],
};

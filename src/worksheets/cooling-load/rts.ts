import { CURVES } from "../../core/physics/glazing/solar-heat-gain";
import { Q, type UnitSystem } from "../../core/units";
import { IS_FROM_EXAMPLE, ORIGIN } from "../common/origin";
import { PEAK_MONTH } from "../common/peak-month";
import type { Counts, Formula, Section, Sheet, StepColumn, Table, Worksheet } from "../description";
import { airSteps, infiltrationColumns, roomAirInputs, siteInput, sunColumns } from "./conditions";
import { weatherColumns, zoneInput } from "./conditions";
import { monthLines, OF_THE_YEAR, roomMonths } from "./design-day";
import { cellOf, elementsOf, inputTable, roomCounts, SURFACES, WINDOW_DETAILS, WINDOWS } from "./elements";
import type { Element, Elements } from "./elements";
import { filmCheck, surfaceConstants } from "./envelope-steps";
import { CONFERENCE_GAINS, CONFERENCE_ROOM } from "./examples";
import { GAIN_TYPES, gainInputs, gainTable } from "./internal-gains";
import { column, hourTable, line, sumCheck, sumOf, withChecks } from "./parts";
import { partitionInputs, partitionsLoad, partitionTables } from "./partitions";
import { atPeak, INFILTRATION_LOAD, loadChart, peakSummary, roomColumns } from "./peak-summary";
import * as property from "./properties";
import { NONSOLAR_FACTORS, SOLAR_FACTORS } from "./radiant-steps";
import { roomChecks } from "./room-checks";
import { internalColumns, surfaceTable, windowTable } from "./rts-steps";
import { ofType, scheduledInputs, scheduledTables } from "./scheduled-gains";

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

const DETAIL_PROPERTIES = [...property.SLOPE_AND_SHADE, property.GLAZING];

const CONDITIONS: Section = {
  kind: "section",
  title: "Site and room",
  lines: [
    ORIGIN,
    siteInput("Atlanta", "A bundled station. Its 5% design days are used, in standard time."),
    ...monthLines(
      `IF(IF(${IS_FROM_EXAMPLE},{site}="Atlanta",FALSE),7,${PEAK_MONTH})`,
      "that of the highest Qm. The example keeps the Handbook's July in Atlanta",
    ),
    zoneInput("medium, carpet, 50%"),
    ...roomAirInputs(0),
    {
      kind: "input",
      id: "glazing",
      label: "Glazing",
      symbol: "Glazing",
      choices: Object.keys(CURVES),
      example: "double",
      hint: "How the windows' SHGC falls with the sun's angle. A room with none does not use it.",
    },
  ],
};

const LESS_RETURN_AIR = "Σ Q × (1 − Fra)";

const toRoom = (element: Element): Formula => `{${element.id}Load}*(1-N(${cellOf(element, "ReturnAir")}))`;

function components({ surfaces, windows, partitions, scheduled }: Elements): StepColumn[] {
  const opaque = (role: Element["role"], label: string, symbol: string): StepColumn[] => {
    const own = surfaces.filter((surface) => surface.role === role);
    if (own.length === 0) return [];
    const formula = sumOf(own.map(toRoom));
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
    ...partitionsLoad(partitions),
    ...(windows.length > 0 ? [glass] : []),
    ...GAIN_TYPES.map(({ id, label, letter, row }) =>
      column(`${id}Load`, label, `Q${letter}`, Q.power, {
        words: `Q${letter}′ × (1 − Fra)${scheduled.length > 0 ? ", and the same of each scheduled gain of this type" : ""}`,
        formula: sumOf([`{${id}Delayed}*(1-N({gainReturnAir:${row}}))`, ...ofType(scheduled, id, toRoom)]),
        slips: [{ cause: "The share that goes to the return air was left in", formula: `{${id}Delayed}` }],
      }),
    ),
    INFILTRATION_LOAD,
  ];
}

function returnAir({ surfaces, scheduled }: Elements): StepColumn {
  return column("returnAir", "Return air", "Qra", Q.power, {
    words: "Σ Q × Fra over the surfaces and gains: it loads the coil but not the room",
    formula: sumOf([
      ...[...surfaces, ...scheduled].map((each) => `{${each.id}Load}*N(${cellOf(each, "ReturnAir")})`),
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

function windowInputs({ windows, hasDetails }: Elements): Table[] {
  if (windows.length === 0) return [];
  const main = inputTable(WINDOWS, windows, WINDOW_PROPERTIES, CONFERENCE_ROOM);
  if (!hasDetails) return [main];
  const details = inputTable(WINDOW_DETAILS, windows, DETAIL_PROPERTIES, CONFERENCE_ROOM);
  const diffuseShare = column("windowDiffuseShare", "Its diffuse SHGC share", "Fd,g", Q.fraction, {
    words: "Fd of its own glazing",
    formula: 'IF({windowGlazing}="",{diffuseShare},WINDOW.SHGC.DIFFUSE(1,{windowGlazing}))',
    reading: { absolute: 0.02 },
  });
  return [main, { ...details, columns: [...details.columns, diffuseShare] }];
}

export function rtsChecks(elements: Elements, units: UnitSystem): Section {
  const window = [...WINDOW_PROPERTIES, ...(elements.hasDetails ? DETAIL_PROPERTIES : [])];
  return roomChecks(
    {
      elements,
      inputs: { surface: SURFACE_PROPERTIES, window, hasRadiantShares: true },
      ownU: (surface) => cellOf(surface, "OwnU"),
      example: { room: CONFERENCE_ROOM, gains: CONFERENCE_GAINS, place: "{site}" },
    },
    units,
  );
}

export const RTS_COUNTS = roomCounts(4, 2);

export function rtsSheet(units: UnitSystem, counts: Counts): Sheet {
  const elements = elementsOf(counts);
  const { surfaces, windows, partitions, scheduled, hasDetails } = elements;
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
      inputTable(SURFACES, surfaces, SURFACE_PROPERTIES, CONFERENCE_ROOM),
      ...partitionInputs(partitions, units),
      ...windowInputs(elements),
      gainInputs(CONFERENCE_GAINS),
      gainTable(CONFERENCE_GAINS, units),
      ...scheduledInputs(scheduled, [property.RADIANT, property.RETURN_AIR]),
      rtsChecks(elements, units),
      peakSummary(parts, [...FOR_THE_SYSTEM, ...OF_THE_YEAR]),
      loadChart(parts),
      hourTable("hours", "Room load by component", [...roomColumns(parts, elements), returnAir(elements)]),
      {
        kind: "section",
        title: "Working: constants",
        lines: [...airSteps("{site}", units), ...(hasWindows ? [diffuseShare] : [])],
      },
      withChecks(surfaceConstants(surfaces, units), filmCheck("{surfaceOwnU:all}")),
      hourTable(
        "day",
        "Design day and radiant time factors",
        [
          ...weatherColumns("{site}"),
          ...sunColumns("{site}"),
          NONSOLAR_FACTORS,
          ...(hasWindows ? [SOLAR_FACTORS] : []),
        ],
        [sumCheck("nonsolar", "nonsolar factors"), ...(hasWindows ? [sumCheck("solar", "solar factors")] : [])],
      ),
      ...surfaces.map(surfaceTable),
      ...partitionTables(partitions, units),
      ...windows.map((window) => windowTable(window, hasDetails)),
      hourTable("internal", "People, lights, equipment and infiltration", [
        ...internalColumns(),
        ...infiltrationColumns(units),
      ]),
      ...scheduledTables(scheduled),
      roomMonths(elements, {
        method: "RTS",
        surfaces: "{surfaceName..surfaceReturnAir:table}",
        windows: "Gap",
        details: "Glazing",
        gains: "ReturnAir",
        scheduled: "ReturnAir",
        options: "glazing",
      }),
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

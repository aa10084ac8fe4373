import { Q, type UnitSystem } from "../../core/units";
import type { Counts, Section, Sheet, StepColumn, Table, Worksheet } from "../description";
import { corrections, FACTOR_COLUMNS, surfaceTables, windowTable } from "./cltd-steps";
import { infiltrationColumns, roomAirInputs, weatherColumns, zoneInput } from "./conditions";
import { OF_THE_YEAR, roomMonths, SITE_OR_OWN_DAY, SITE_OR_STORE_DAY } from "./design-day";
import { elementsOf, gatheredTable, inputSection, roomCounts, SURFACES, WINDOW_DETAILS, WINDOWS } from "./elements";
import type { Element, Elements, Property } from "./elements";
import { STORE, STORE_GAINS, STORE_INFILTRATION, STORE_LAYERS_NOTE } from "./examples";
import { GAIN_TYPES, gainInputs, gainTable, hourAfterStart } from "./internal-gains";
import { storeExample } from "./leftovers";
import { column, hourTable, sumOf } from "./parts";
import { partitionInputs, partitionsLoad, partitionTables } from "./partitions";
import { INFILTRATION_LOAD, loadChart, peakSummary, roomColumns } from "./peak-summary";
import * as property from "./properties";
import { NONSOLAR_FACTORS } from "./radiant-steps";
import { roomChecks } from "./room-checks";
import { ofType, scheduledInputs, scheduledTables } from "./scheduled-gains";

// The look-ups read Tilt to Radiant share, and Height onwards, by their symbols.
const SURFACE_PROPERTIES = [
  ...[property.FACING, property.NET_AREA, property.CONSTRUCTION, property.SURFACE_U],
  ...[property.TILT, property.ABSORPTANCE, property.EMITTANCE, property.RADIANT],
];
const WINDOW_PROPERTIES = [
  ...[property.FACING, property.AREA, property.WINDOW_U, property.SHADING_COEFFICIENT, ...property.OVERHANG],
  {
    ...property.IAC,
    label: "Blinds",
    symbol: "IAC",
    hint: "The share of the sun that they let in, if SC leaves them out.",
  },
  property.RADIANT,
];

const DETAIL_PROPERTIES = [
  ...property.SLOPE_AND_SHADE,
  { ...property.GLAZING, hint: "How its gain falls with the sun's angle; as the reference glass's if empty." },
];

/** The radiant shares that the 1992 method's weighting factors assume. */
const GAINS = { ...STORE_GAINS, radiant: [0.7, 0.59, 0.7] };

function components({ surfaces, windows, partitions, scheduled }: Elements): StepColumn[] {
  const added = (
    id: string,
    label: string,
    symbol: string,
    own: readonly Element[],
    suffix: string,
    words: string,
  ): StepColumn[] =>
    own.length === 0
      ? []
      : [
          column(id, label, symbol, Q.power, {
            words,
            formula: sumOf(own.map((element) => `{${element.id}${suffix}}`)),
          }),
        ];
  const ofRole = (role: Element["role"]): Element[] => surfaces.filter((surface) => surface.role === role);
  return [
    ...added("wallsLoad", "Walls", "Qw", ofRole("wall"), "Load", "Σ Q over the walls"),
    ...added("roofsLoad", "Roofs", "Qr", ofRole("roof"), "Load", "Σ Q over the roofs"),
    ...partitionsLoad(partitions),
    ...added("glassLoad", "Glass conduction", "Qgc", windows, "Load", "Σ Q over the windows"),
    ...added("solarLoad", "Glass solar", "Qgs", windows, "Solar", "Σ Qsol over the windows"),
    ...GAIN_TYPES.map((type) => {
      const gain = `{gainSensible:${type.row}}`;
      return column(`${type.id}Load`, type.label, `Q${type.letter}`, Q.power, {
        aliases: [`${type.label} load`],
        words: `qs,on × CLF${type.letter} for the hours since it came on${scheduled.length > 0 ? ", + Q of the scheduled gains of this type" : ""}`,
        formula: sumOf([
          `${gain}*INDEX({${type.id}Clf:all},${hourAfterStart(type)})`,
          ...ofType(scheduled, type.id, ({ id }) => `{${id}Load}`),
        ]),
        slips: [
          {
            cause: "The CLF was read by the hour of the day, not by the hours since the gain came on",
            formula: `${gain}*{${type.id}Clf}`,
          },
          { cause: "The CLF was left out", formula: gain },
        ],
      });
    }),
    INFILTRATION_LOAD,
  ];
}

function checks(elements: Elements, window: readonly Property[], units: UnitSystem): Section {
  const inputs = { surface: SURFACE_PROPERTIES, window, hasRadiantShares: true };
  return roomChecks({ elements, inputs, ownU: ({ id }) => `{${id}OwnU}`, example: storeExample(units) }, units);
}

function monthTables(elements: Elements): Table[] {
  const { surfaces, windows, hasDetails } = elements;
  return [
    gatheredTable(SURFACES, surfaces, SURFACE_PROPERTIES),
    ...(windows.length > 0 ? [gatheredTable(WINDOWS, windows, WINDOW_PROPERTIES)] : []),
    ...(hasDetails ? [gatheredTable(WINDOW_DETAILS, windows, DETAIL_PROPERTIES)] : []),
    roomMonths(elements, {
      method: "CLTD",
      surfaces: "{surfaces..surfaceRadiant:table}",
      windows: "Radiant",
      details: "Glazing",
      gains: "Radiant",
      scheduled: "Radiant",
      options: "infiltration",
    }),
  ];
}

function cltdSheet(units: UnitSystem, counts: Counts): Sheet {
  const elements = elementsOf(counts);
  const { surfaces, windows, partitions, scheduled, hasDetails } = elements;
  const windowProperties = [...WINDOW_PROPERTIES, ...(hasDetails ? DETAIL_PROPERTIES : [])];
  // No table has a CLTD for a partition or a CLF for any schedule, so those take the time factors themselves.
  const needsFactors = partitions.length + scheduled.length > 0;
  const parts = components(elements);
  return {
    id: "CLTD",
    name: "CLTD SCL CLF",
    title: "CLTD/SCL/CLF",
    purpose:
      "A room's hourly cooling load by hand, from cooling load temperature differences (CLTD), solar cooling loads (SCL) and cooling load factors (CLF) computed for your own site, month and construction.",
    site: "{site}",
    exampleUnits: "IP",
    blocks: [
      SITE_OR_STORE_DAY,
      {
        kind: "section",
        title: "Room",
        lines: [zoneInput("medium, no carpet, 10%"), ...roomAirInputs(STORE_INFILTRATION)],
      },
      ...surfaces.map((surface) => inputSection(surface, SURFACE_PROPERTIES, STORE)),
      ...partitionInputs(partitions, units),
      ...windows.map((window) => inputSection(window, windowProperties, STORE)),
      gainInputs(GAINS),
      gainTable(GAINS, units),
      ...scheduledInputs(scheduled, [property.RADIANT]),
      checks(elements, windowProperties, units),
      peakSummary(parts, OF_THE_YEAR),
      loadChart(parts),
      hourTable("hours", "Room load by component", roomColumns(parts, elements)),
      corrections(units, surfaces),
      hourTable("day", "Design day, infiltration and cooling load factors", [
        ...weatherColumns(SITE_OR_OWN_DAY),
        ...infiltrationColumns(units),
        ...FACTOR_COLUMNS,
        ...(needsFactors ? [NONSOLAR_FACTORS] : []),
      ]),
      ...surfaceTables(surfaces),
      ...partitionTables(partitions, units),
      ...windows.map((window) => windowTable(window, hasDetails)),
      ...scheduledTables(scheduled),
      ...monthTables(elements),
    ],
    result: "peakSensible",
    sources: [
      "Method: ASHRAE Cooling and Heating Load Calculation Manual (1992). The factors are computed with the radiant time factors of the ASHRAE Handbook of Fundamentals 2009, ch. 18; type a printed table's over them if you need to.",
      "The example is the retail store in Castelino, Evaluation of the CLTD/SCL/CLF Method (1992), whose own factors give a room total of 60,107 Btu/h (17,616 W) at hour 16.",
      STORE_LAYERS_NOTE,
    ],
  };
}

export const CLTD: Worksheet = {
  id: "cltd",
  title: "CLTD/SCL/CLF",
  summary:
    "A room's hourly cooling load by the hand method, with CLTDs, SCLs and CLFs computed for any site and month.",
  group: "Cooling loads",
  counts: roomCounts(2, 1),
  sheets: (units, counts) => [cltdSheet(units, counts)],
};

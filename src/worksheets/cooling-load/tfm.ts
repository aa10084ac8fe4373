import { times } from "../../core/numerics";
import { ABSORPTANCE, diffuseShare, TRANSMITTANCE } from "../../core/physics/glazing/solar-heat-gain";
import { Q, type UnitSystem } from "../../core/units";
import { isNear } from "../common/origin";
import { layersOrNone } from "../conduction/specified-u";
import type { Counts, Formula, Section, Sheet, StepColumn, Table, Worksheet } from "../description";
import { airSteps, infiltrationColumns, roomAirInputs, sunColumns, weatherColumns, zoneInput } from "./conditions";
import { OF_THE_YEAR, roomMonths, SITE_OR_OWN_DAY, SITE_OR_STORE_DAY } from "./design-day";
import {
  cellOf,
  elementColumn,
  elementsOf,
  inputTable,
  roomCounts,
  SURFACES,
  WINDOW_DETAILS,
  WINDOWS,
} from "./elements";
import type { Element, Elements } from "./elements";
import { conductionColumns, filmCheck, surfaceConstants } from "./envelope-steps";
import { STORE, STORE_GAINS, STORE_INFILTRATION, STORE_LAYERS_NOTE, STORE_WEIGHTS } from "./examples";
import { GAIN_TYPES, gainInputs, gainTable, whileOn } from "./internal-gains";
import { storeExample } from "./leftovers";
import { column, hourTable, inGroups, SHARE, sumCheck, sumOf, withChecks } from "./parts";
import { partitionInputs, partitionTables } from "./partitions";
import { INFILTRATION_LOAD, loadChart, peakSummary, roomColumns } from "./peak-summary";
import * as property from "./properties";
import { roomChecks } from "./room-checks";
import { ofType, scheduledInputs, scheduledTables } from "./scheduled-gains";
import { KINDS, OWN_WEIGHTS, periodicColumn, recursionColumn, WEIGHT_INPUTS, weightsInUse } from "./tfm-weights";
import { cosineOfIncidence, windowConduction, windowSunColumns } from "./window-steps";

const SURFACE_PROPERTIES = [
  ...[property.NAME, property.FACING, property.TILT, property.NET_AREA, property.CONSTRUCTION, property.SURFACE_U],
  ...[property.ABSORPTANCE, property.EMITTANCE, property.FILM],
];
const WINDOW_PROPERTIES = [
  property.FACING,
  property.AREA,
  property.WINDOW_U,
  property.SHADING_COEFFICIENT,
  ...property.OVERHANG,
];

const ROOM: Section = {
  kind: "section",
  title: "Room",
  lines: [
    { ...zoneInput(OWN_WEIGHTS, [OWN_WEIGHTS]), hint: "A Handbook zone, or your own weighting factors below." },
    ...roomAirInputs(STORE_INFILTRATION),
    {
      kind: "input",
      id: "inwardFraction",
      label: "Inward fraction",
      symbol: "Ni",
      ...SHARE,
      decimals: 3,
      example: 0.3274,
      hint: "Of the sun that glass absorbs: hi / (hi + ho).",
    },
  ],
};

/** Enough for every catalogued wall and roof. */
const CTF_TERMS = 12;
const SURFACES_ACROSS = 5;

function ctfTables(surfaces: readonly Element[]): Table[] {
  return inGroups(surfaces, SURFACES_ACROSS).map((own, group): Table => {
    const term = (surface: Element, position: number): Formula =>
      `IFERROR(INDEX(CTF(${layersOrNone(cellOf(surface, "Construction"))},{units}),{#},${position}),0)`;
    const typed = { overridable: true, decimals: 6 };
    return {
      kind: "table",
      id: `ctf${group + 1}`,
      title: "Conduction transfer functions of the constructions",
      rows: { heading: "Lag", labels: times(CTF_TERMS, (lag) => lag) },
      columns: own.flatMap((surface) => [
        column(`${surface.id}B`, `${surface.tag} b`, `b ${surface.tag}`, Q.uValue, {
          ...typed,
          words: "Weights of the sol-air temperatures",
          formula: term(surface, 1),
          reading: { relative: 0.01, absolute: 1e-5 },
        }),
        column(`${surface.id}D`, `${surface.tag} d`, `d ${surface.tag}`, Q.ratio, {
          ...typed,
          words: "Weights of the earlier heat gains",
          formula: term(surface, 3),
          reading: { absolute: 5e-4 },
        }),
      ]),
      footer: [
        {
          kind: "check",
          when: `OR(${own.map(({ id }) => `{${id}D:1}<>1,{${id}B:${CTF_TERMS}}>0.0001*SUM({${id}B:all})`).join(",")})`,
          message: `a construction has no transfer function of ${CTF_TERMS} terms: it is faulty or too heavy. The RTS worksheet has no such limit.`,
          otherwise: "Only their shape is used below: the heat flow is scaled to each surface's own U.",
        },
      ],
    };
  });
}

function surfaceTable(surface: Element): Table {
  const { id } = surface;
  const factors = {
    words: "What the recursion in b and d settles to after a pulse each day, over its sum",
    spill: `PRF.SCALE(PRF.FROMCTF({${id}B:all},{${id}D:all}),1)`,
  };
  return hourTable(
    `${id}Hours`,
    `${surface.title}: from sun to heat gain`,
    conductionColumns(surface, SITE_OR_OWN_DAY, factors),
    [sumCheck(`${id}Factors`, "time factors")],
  );
}

function windowTable(window: Element, hasDetails: boolean): Table {
  const { id } = window;
  const factor = (terms: readonly number[], letter: string): { words: string; formula: Formula } => {
    const ofDiffuse = Number(diffuseShare(terms).toPrecision(6));
    const polynomial = terms.map(String).reduceRight((inner, term) => `${term}+{${id}Cosine}*(${inner})`);
    return {
      words: `Fs × Et,b × Σ ${letter}(j) cos^j θ + ${ofDiffuse} × Et,d, with ${letter} = ${terms.join(", ")}`,
      formula: `{${id}Sunlit}*{${id}Beam}*MAX(0,${polynomial})+${ofDiffuse}*{${id}Diffuse}`,
    };
  };
  const glass = `${cellOf(window, "Area")}*${cellOf(window, "Sc")}`;
  return hourTable(`${id}Hours`, `${window.title}: from sun to heat gain`, [
    ...windowSunColumns(window, SITE_OR_OWN_DAY, hasDetails),
    elementColumn(window, "Cosine", "Cosine of incidence", "cos θ", Q.ratio, cosineOfIncidence(window, hasDetails)),
    elementColumn(window, "Tshgf", "Transmitted factor", "TSHGF", Q.irradiance, factor(TRANSMITTANCE, "t")),
    elementColumn(window, "Ashgf", "Absorbed factor", "ASHGF", Q.irradiance, factor(ABSORPTANCE, "a")),
    elementColumn(window, "Transmitted", "Transmitted gain", "qt", Q.power, {
      words: "A × SC × TSHGF",
      formula: `${glass}*{${id}Tshgf}`,
    }),
    elementColumn(window, "Absorbed", "Absorbed gain", "qa", Q.power, {
      words: "A × SC × Ni × ASHGF",
      formula: `${glass}*{inwardFraction}*{${id}Ashgf}`,
      slips: [
        { cause: "All the absorbed sun was counted, without the inward fraction", formula: `${glass}*{${id}Ashgf}` },
      ],
    }),
    windowConduction(window),
  ]);
}

function gainColumns({ surfaces, windows, partitions, scheduled }: Elements): StepColumn[] {
  const [people, lights, equipment] = GAIN_TYPES.map((type) =>
    sumOf([whileOn(type, "gainSensible"), ...ofType(scheduled, type.id, ({ id }) => `{${id}Gain}`)]),
  );
  const andScheduled = scheduled.length > 0 ? ", + q of the scheduled gains of that type" : "";
  const sums = {
    solar: { words: "Σ qt over the windows", formula: sumOf(windows.map(({ id }) => `{${id}Transmitted}`)) },
    conduction: {
      words: "Σ q over the walls, roofs and any partitions, + Σ (qa + qc) over the windows",
      formula: sumOf([
        ...[...surfaces, ...partitions].map(({ id }) => `{${id}Gain}`),
        ...windows.map(({ id }) => `{${id}Absorbed}+{${id}Conduction}`),
      ]),
    },
    people: { words: `qs,on of each while it is on${andScheduled}`, formula: `${people}+${equipment}` },
    lights: { words: `qs,on while they are on${andScheduled}`, formula: lights },
  };
  return KINDS.map(({ id, label, letter }) => column(`${id}Heat`, `${label} gain`, `q${letter}`, Q.power, sums[id]));
}

function checks(elements: Elements, units: UnitSystem): Section {
  const window = [...WINDOW_PROPERTIES, ...(elements.hasDetails ? property.SLOPE_AND_SHADE : [])];
  const weights = `AND({zone}="${OWN_WEIGHTS}",${isNear("{ownV0:1}", STORE_WEIGHTS.solar[0])})`;
  return roomChecks(
    {
      elements,
      inputs: { surface: SURFACE_PROPERTIES, window, hasRadiantShares: false },
      ownU: (surface) => cellOf(surface, "OwnU"),
      example: storeExample(units, { "weighting factors": weights }),
    },
    units,
  );
}

function tfmSheet(units: UnitSystem, counts: Counts): Sheet {
  const elements = elementsOf(counts);
  const { surfaces, windows, partitions, scheduled, hasDetails } = elements;
  const parts = [...KINDS.map(recursionColumn), INFILTRATION_LOAD];
  return {
    id: "TFM",
    name: "Transfer Functions",
    title: "Transfer Function Method",
    purpose:
      "A room's hourly cooling load by conduction and room transfer functions: its inputs, its peak, then the working.",
    site: "{site}",
    exampleUnits: "IP",
    blocks: [
      SITE_OR_STORE_DAY,
      ROOM,
      inputTable(SURFACES, surfaces, SURFACE_PROPERTIES, STORE),
      ...partitionInputs(partitions, units, false),
      ...(windows.length > 0 ? [inputTable(WINDOWS, windows, WINDOW_PROPERTIES, STORE)] : []),
      ...(hasDetails ? [inputTable(WINDOW_DETAILS, windows, property.SLOPE_AND_SHADE, STORE)] : []),
      gainInputs(STORE_GAINS),
      gainTable(STORE_GAINS, units),
      ...scheduledInputs(scheduled, []),
      WEIGHT_INPUTS,
      checks(elements, units),
      peakSummary(parts, OF_THE_YEAR),
      loadChart(parts),
      weightsInUse(windows.length > 0),
      hourTable("hours", "Room load by component", roomColumns(parts, elements)),
      { kind: "section", title: "Working: constants", lines: airSteps(SITE_OR_OWN_DAY, units) },
      withChecks(surfaceConstants(surfaces, units), filmCheck("{surfaceOwnU:all}")),
      ...ctfTables(surfaces),
      hourTable("day", "Design day and infiltration", [
        ...weatherColumns(SITE_OR_OWN_DAY),
        ...sunColumns(SITE_OR_OWN_DAY),
        ...infiltrationColumns(units),
      ]),
      ...surfaces.map(surfaceTable),
      ...partitionTables(partitions, units, false),
      ...windows.map((window) => windowTable(window, hasDetails)),
      ...scheduledTables(scheduled, false),
      hourTable("gains", "Heat gains by kind, and the periodic factors that start the recursion", [
        ...gainColumns(elements),
        ...KINDS.map(periodicColumn),
      ]),
      roomMonths(elements, {
        method: "TFM",
        surfaces: "{surfaceName..surfaceFilm:table}",
        windows: "Gap",
        details: "Horizon",
        gains: "Last",
        scheduled: "Schedule",
        options: "inwardFraction",
      }),
    ],
    result: "peakSensible",
    sources: [
      "Method: ASHRAE Cooling and Heating Load Calculation Manual (1992), ch. 2.",
      "The example is the retail store in Castelino, Implementation of the Revised Transfer Function Method (1992): a room total of 60,300 Btu/h (17,672 W) at hour 16. Its lighting weights are printed there; the others were fitted to its hourly tables.",
      STORE_LAYERS_NOTE,
    ],
  };
}

export const TFM: Worksheet = {
  id: "tfm",
  title: "Transfer Function Method",
  summary:
    "A room's hourly cooling load by conduction transfer functions and weighting factors, your own or any Handbook zone's.",
  group: "Cooling loads",
  counts: roomCounts(2, 1),
  sheets: (units, counts) => [tfmSheet(units, counts)],
};

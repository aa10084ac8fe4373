import { times } from "../../core/numerics";
import { ABSORPTANCE, diffuseShare, TRANSMITTANCE } from "../../core/physics/glazing/solar-heat-gain";
import { Q, type UnitSystem } from "../../core/units";
import type { Counts, Formula, Section, Sheet, StepColumn, Table, Worksheet } from "../description";
import { airSteps, infiltrationColumns, roomAirInputs, SITE_OR_OWN_DAY, SITE_OR_STORE_DAY } from "./conditions";
import { sunColumns, weatherColumns, zoneInput } from "./conditions";
import { conductionColumns, filmCheck, overhangCheck, surfaceConstants } from "./envelope-steps";
import { windowConduction, windowSunColumns } from "./envelope-steps";
import { STORE, STORE_GAINS, STORE_INFILTRATION, STORE_LAYERS_NOTE } from "./examples";
import { GAIN_TYPES, gainInputs, gainTable, whileOn } from "./internal-gains";
import { cellOf, column, elementColumn, elementsOf, hourTable, inputTable, roomCounts, SHARE } from "./parts";
import { sumCheck, sumOf, withChecks, type Element, type Elements } from "./parts";
import { INFILTRATION_LOAD, loadChart, peakSummary, roomColumns } from "./peak-summary";
import * as property from "./properties";
import { KINDS, OWN_WEIGHTS, periodicColumn, recursionColumn, WEIGHT_INPUTS, weightsInUse } from "./tfm-weights";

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
  return times(Math.ceil(surfaces.length / SURFACES_ACROSS), (group): Table => {
    const own = surfaces.slice(group * SURFACES_ACROSS, (group + 1) * SURFACES_ACROSS);
    const term = (surface: Element, position: number): Formula =>
      `IFERROR(INDEX(CTF(${cellOf(surface, "Construction")},{units}),{#},${position}),0)`;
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

function windowTable(window: Element): Table {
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
    ...windowSunColumns(window, SITE_OR_OWN_DAY),
    elementColumn(window, "Cosine", "Cosine of incidence", "cos θ", Q.ratio, {
      words: "cos β × cos(φ − ψ)",
      formula: `COS(RADIANS({altitude}))*COS(RADIANS({azimuth}-${cellOf(window, "Facing")}))`,
    }),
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

function gainColumns({ surfaces, windows }: Elements): StepColumn[] {
  const [people, lights, equipment] = GAIN_TYPES.map((type) => whileOn(type, "gainSensible"));
  const sums = {
    solar: { words: "Σ qt over the windows", formula: sumOf(windows.map(({ id }) => `{${id}Transmitted}`)) },
    conduction: {
      words: "Σ q over the walls and roofs, + Σ (qa + qc) over the windows",
      formula: sumOf([
        ...surfaces.map(({ id }) => `{${id}Gain}`),
        ...windows.map(({ id }) => `{${id}Absorbed}+{${id}Conduction}`),
      ]),
    },
    people: { words: "qs,on of each while it is on", formula: `${people}+${equipment}` },
    lights: { words: "qs,on while they are on", formula: lights },
  };
  return KINDS.map(({ id, label, letter }) => column(`${id}Heat`, `${label} gain`, `q${letter}`, Q.power, sums[id]));
}

function tfmSheet(units: UnitSystem, counts: Counts): Sheet {
  const elements = elementsOf(counts);
  const { surfaces, windows } = elements;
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
      inputTable("surface", surfaces, SURFACE_PROPERTIES, STORE),
      ...(windows.length > 0
        ? [withChecks(inputTable("window", windows, WINDOW_PROPERTIES, STORE), overhangCheck())]
        : []),
      gainInputs(STORE_GAINS),
      gainTable(STORE_GAINS, units),
      WEIGHT_INPUTS,
      peakSummary(parts),
      loadChart(parts),
      weightsInUse(windows.length > 0),
      hourTable("hours", "Room load by component", roomColumns(parts)),
      { kind: "section", title: "Working: constants", lines: airSteps(SITE_OR_OWN_DAY, units) },
      withChecks(surfaceConstants(surfaces, units), filmCheck("{surfaceOwnU:all}")),
      ...ctfTables(surfaces),
      hourTable("day", "Design day and infiltration", [
        ...weatherColumns(SITE_OR_OWN_DAY),
        ...sunColumns(SITE_OR_OWN_DAY),
        ...infiltrationColumns(units),
      ]),
      ...surfaces.map(surfaceTable),
      ...windows.map(windowTable),
      hourTable("gains", "Heat gains by kind, and the periodic factors that start the recursion", [
        ...gainColumns(elements),
        ...KINDS.map(periodicColumn),
      ]),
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

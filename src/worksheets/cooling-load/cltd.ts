import { TABLE_MEAN, TABLE_ROOM } from "../../core/methods/cooling-load/cltd";
import { Q, type Quantity, type UnitSystem } from "../../core/units";
import type { Counts, Formula, Section, Sheet, Step, StepColumn, Table, Worksheet } from "../description";
import { figure } from "../figures";
import { airSteps, infiltrationColumns, roomAirInputs, SITE_OR_OWN_DAY, SITE_OR_STORE_DAY } from "./conditions";
import { weatherColumns, zoneInput } from "./conditions";
import { conductanceStep, filmCheck } from "./envelope-steps";
import { STORE, STORE_GAINS, STORE_INFILTRATION, STORE_LAYERS_NOTE } from "./examples";
import { GAIN_TYPES, gainInputs, gainTable, hourAfterStart, hoursOn } from "./internal-gains";
import { column, elementColumn, elementsOf, hourTable, inputSection, line, roomCounts, sumOf } from "./parts";
import type { Element, Elements, StepDetails } from "./parts";
import { INFILTRATION_LOAD, loadChart, peakSummary, roomColumns } from "./peak-summary";
import * as property from "./properties";

// The look-ups read Tilt to Radiant share, and Height to Radiant share, by their symbols.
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

/** The radiant shares that the 1992 method's weighting factors assume. */
const GAINS = { ...STORE_GAINS, radiant: [0.7, 0.59, 0.7] };

/** A printed table is in whole degrees, and for one of a few standard constructions and zones. */
const FROM_A_TABLE = { overridable: true, reading: { absolute: 1, relative: 0.05 } } as const;

function dayFigure(id: string, label: string, symbol: string, quantity: Quantity, item: string): Step {
  const formula = `DESIGNDAY.VALUE(${SITE_OR_OWN_DAY},{month},"${item}",{units})`;
  return line(id, label, symbol, quantity, { words: "The design day's", formula, reading: { absolute: 0.3 } });
}

function corrections(units: UnitSystem, surfaces: readonly Element[]): Section {
  const [room, mean] = [TABLE_ROOM, TABLE_MEAN].map((temperature) => figure(temperature, Q.temperature, units, 5));
  const shift = (outdoor: Formula): Formula => `(${room}-{roomTemp})+(${outdoor}-${mean})`;
  return {
    kind: "section",
    title: "Working: constants",
    lines: [
      dayFigure("outdoorPeak", "Outdoor peak", "tmax", Q.temperature, "peak temperature"),
      dayFigure("dailyRange", "Daily range", "DR", Q.temperatureDifference, "daily range"),
      line("meanOutdoor", "Mean outdoor temperature", "tm", Q.temperature, {
        words: "tmax − DR / 2",
        formula: "{outdoorPeak}-{dailyRange}/2",
        slips: [
          { cause: "The whole daily range was taken off the peak, not half", formula: "{outdoorPeak}-{dailyRange}" },
        ],
      }),
      line("correction", "CLTD correction", "ΔC", Q.temperatureDifference, {
        words: `(${room} − ti) + (tm − ${mean}): from the tables' temperatures to these`,
        formula: shift("{meanOutdoor}"),
        slips: [
          { cause: "The CLTD was not corrected for the room and outdoor temperatures", formula: "0" },
          { cause: "The day's peak was used in place of its mean", formula: shift("{outdoorPeak}") },
          { cause: "The CLTD was corrected for the room temperature only", formula: `${room}-{roomTemp}` },
        ],
      }),
      ...surfaces.flatMap(({ id, tag }) => [
        line(`${id}OwnU`, `${tag} construction's U`, `Uc ${tag}`, Q.uValue, {
          words: "From its layers and films",
          formula: `CONSTRUCTION.U({${id}Construction},{units})`,
          reading: { relative: 0.015 },
        }),
        line(
          `${id}Ua`,
          `${tag} conductance`,
          `UA ${tag}`,
          Q.conductance,
          conductanceStep(`{${id}Area}`, `{${id}U}`, `{${id}OwnU}`),
        ),
      ]),
      filmCheck(surfaces.map(({ id }) => `{${id}OwnU}`).join(",")),
      ...airSteps(SITE_OR_OWN_DAY, units),
    ],
  };
}

/** `ua` is U × A, and `ra` the same with R mistaken for U. */
function conductionColumns(element: Element, table: StepDetails, ua: Formula, ra: Formula): StepColumn[] {
  const [cltd, corrected] = [`{${element.id}Cltd}`, `{${element.id}Corrected}`];
  const uncorrected = "The CLTD was not corrected for the room and outdoor temperatures";
  return [
    elementColumn(element, "Cltd", "CLTD", "CLTD", Q.temperatureDifference, { ...FROM_A_TABLE, ...table }),
    elementColumn(element, "Corrected", "Corrected CLTD", "CLTDc", Q.temperatureDifference, {
      words: "CLTD + ΔC",
      formula: `${cltd}+{correction}`,
      slips: [
        { cause: uncorrected, formula: cltd },
        { cause: "The correction was taken off instead of added", formula: `${cltd}-{correction}` },
      ],
    }),
    elementColumn(element, "Load", "Conduction load", "Q", Q.power, {
      words: "U × A × CLTDc",
      formula: `${ua}*${corrected}`,
      slips: [
        { cause: uncorrected, formula: `${ua}*${cltd}` },
        { cause: "R was used in place of U", formula: `${ra}*${corrected}` },
      ],
    }),
  ];
}

function surfaceColumns(surface: Element): StepColumn[] {
  const { id, tag } = surface;
  const table = {
    words: "For this sun, construction and zone, at the printed tables' temperatures",
    spill: `CLTD(${SITE_OR_OWN_DAY},{month},{${id}Facing},{${id}Construction},{zone},{units},{${id}Tilt..${id}Radiant:pairs})`,
  };
  return conductionColumns(surface, table, `{${id}Ua}`, `{${id}Area}^2/{${id}Ua}`).map((each) => ({
    ...each,
    label: `${tag} ${each.label.replace(/^C(?=o)/, "c")}`,
  }));
}

const SURFACES_ACROSS = 3;

function surfaceTables(surfaces: readonly Element[]): Table[] {
  const groups = surfaces.flatMap((_, index) =>
    index % SURFACES_ACROSS === 0 ? [surfaces.slice(index, index + SURFACES_ACROSS)] : [],
  );
  return groups.map((group, index) =>
    hourTable(`surfaceHours${index + 1}`, "Walls and roofs: from CLTD to load", group.flatMap(surfaceColumns)),
  );
}

function windowTable(window: Element): Table {
  const { id } = window;
  const table = {
    words: "For glass, at the printed tables' temperatures",
    spill: `CLTD.GLASS({zone},{units},{${id}Radiant})`,
  };
  return hourTable(`${id}Hours`, `${window.title}: from CLTD and SCL to load`, [
    ...conductionColumns(window, table, `{${id}U}*{${id}Area}`, `{${id}Area}/{${id}U}`),
    elementColumn(window, "Scl", "SCL", "SCL", Q.heatFlux, {
      overridable: true,
      decimals: 1,
      reading: { absolute: 2, relative: 0.05 },
      words: "For this sun, zone, overhang and blinds",
      spill: `SCL(${SITE_OR_OWN_DAY},{month},{${id}Facing},{zone},{units},{${id}Height..${id}Radiant:pairs})`,
    }),
    elementColumn(window, "Solar", "Solar load", "Qsol", Q.power, {
      words: "A × SC × SCL",
      formula: `{${id}Area}*{${id}Sc}*{${id}Scl}`,
      slips: [{ cause: "The shading coefficient was left out", formula: `{${id}Area}*{${id}Scl}` }],
    }),
  ]);
}

const FACTOR_COLUMNS = GAIN_TYPES.map((type) =>
  column(`${type.id}Clf`, `${type.label} CLF`, `CLF${type.letter}`, Q.fraction, {
    overridable: true,
    decimals: 2,
    reading: { absolute: 0.03 },
    words: "For the hours that it is on, with the first row at its first hour",
    spill: `CLF(${hoursOn(type)},{zone},{gainRadiant:${type.row}})`,
  }),
);

function components({ surfaces, windows }: Elements): StepColumn[] {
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
    ...added("glassLoad", "Glass conduction", "Qgc", windows, "Load", "Σ Q over the windows"),
    ...added("solarLoad", "Glass solar", "Qgs", windows, "Solar", "Σ Qsol over the windows"),
    ...GAIN_TYPES.map((type) => {
      const gain = `{gainSensible:${type.row}}`;
      return column(`${type.id}Load`, type.label, `Q${type.letter}`, Q.power, {
        aliases: [`${type.label} load`],
        words: `qs,on × CLF${type.letter} for the hours since it came on`,
        formula: `${gain}*INDEX({${type.id}Clf:all},${hourAfterStart(type)})`,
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

function cltdSheet(units: UnitSystem, counts: Counts): Sheet {
  const elements = elementsOf(counts);
  const { surfaces, windows } = elements;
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
      ...windows.map((window) => inputSection(window, WINDOW_PROPERTIES, STORE)),
      gainInputs(GAINS),
      gainTable(GAINS, units),
      peakSummary(parts),
      loadChart(parts),
      hourTable("hours", "Room load by component", roomColumns(parts)),
      corrections(units, surfaces),
      hourTable("day", "Design day, infiltration and cooling load factors", [
        ...weatherColumns(SITE_OR_OWN_DAY),
        ...infiltrationColumns(units),
        ...FACTOR_COLUMNS,
      ]),
      ...surfaceTables(surfaces),
      ...windows.map(windowTable),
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

import { TABLE_MEAN, TABLE_ROOM } from "../../core/methods/cooling-load/cltd";
import { Q, type Quantity, type UnitSystem } from "../../core/units";
import { layersOrNone, layersU } from "../conduction/specified-u";
import type { Formula, Section, Step, StepColumn, Table } from "../description";
import { figure } from "../figures";
import { airSteps } from "./conditions";
import { SITE_OR_OWN_DAY } from "./design-day";
import { elementColumn, type Element } from "./elements";
import { conductanceStep, filmCheck } from "./envelope-steps";
import { GAIN_TYPES, hoursOn } from "./internal-gains";
import { column, hourTable, inGroups, line, type StepDetails } from "./parts";

/** An element's facing as the look-ups take it, for which 0 alone may be an empty cell. */
function facingOf({ id }: Element, hasTilt: boolean): Formula {
  const direction = `IF(N({${id}Facing})=0,"S",{${id}Facing})`;
  return hasTilt ? `IF(N({${id}Tilt})=0,"roof",${direction})` : direction;
}

/** A printed table is in whole degrees, and for one of a few standard constructions and zones. */
const FROM_A_TABLE = { overridable: true, reading: { absolute: 1, relative: 0.05 } } as const;

function dayFigure(id: string, label: string, symbol: string, quantity: Quantity, item: string): Step {
  const formula = `DESIGNDAY.VALUE(${SITE_OR_OWN_DAY},{monthNumber},"${item}",{units})`;
  return line(id, label, symbol, quantity, { words: "The design day's", formula, reading: { absolute: 0.3 } });
}

export function corrections(units: UnitSystem, surfaces: readonly Element[]): Section {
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
          formula: layersU(`{${id}Construction}`),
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
    spill: `CLTD(${SITE_OR_OWN_DAY},{monthNumber},${facingOf(surface, true)},${layersOrNone(`{${id}Construction}`)},{zone},{units},{${id}Tilt..${id}Radiant:pairs})`,
  };
  return conductionColumns(surface, table, `{${id}Ua}`, `{${id}Area}^2/{${id}Ua}`).map((each) => ({
    ...each,
    label: `${tag} ${each.label.replace(/^C(?=o)/, "c")}`,
  }));
}

const SURFACES_ACROSS = 3;

export function surfaceTables(surfaces: readonly Element[]): Table[] {
  return inGroups(surfaces, SURFACES_ACROSS).map((group, index) =>
    hourTable(`surfaceHours${index + 1}`, "Walls and roofs: from CLTD to load", group.flatMap(surfaceColumns)),
  );
}

export function windowTable(window: Element, hasDetails: boolean): Table {
  const { id } = window;
  const options = `{${id}Height..${id}${hasDetails ? "Glazing" : "Radiant"}:pairs}`;
  // An interior zone has no solar factors, which a spare window does not need.
  const zone = `IF(RIGHT({zone},8)="interior",IF(N({${id}Area})>0,{zone},"A"),{zone})`;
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
      spill: `SCL(${SITE_OR_OWN_DAY},{monthNumber},${facingOf(window, hasDetails)},${zone},{units},${options})`,
    }),
    elementColumn(window, "Solar", "Solar load", "Qsol", Q.power, {
      words: "A × SC × SCL",
      formula: `{${id}Area}*{${id}Sc}*{${id}Scl}`,
      slips: [{ cause: "The shading coefficient was left out", formula: `{${id}Area}*{${id}Scl}` }],
    }),
  ]);
}

export const FACTOR_COLUMNS = GAIN_TYPES.map((type) =>
  column(`${type.id}Clf`, `${type.label} CLF`, `CLF${type.letter}`, Q.fraction, {
    overridable: true,
    decimals: 2,
    reading: { absolute: 0.03 },
    words: "For the hours that it is on, with the first row at its first hour",
    spill: `CLF(${hoursOn(type)},{zone},{gainRadiant:${type.row}})`,
  }),
);

import { REFERENCE_GROUND_REFLECTANCE } from "../../core/solar-systems/aperture";
import { LEAST_TILT } from "../../core/solar-systems/design";
import { referenceDesigns } from "../../core/solar-systems/reference-designs";
import { ip, Q } from "../../core/units";
import type { Check, Formula, Input, InputColumn, Step, StepColumn, Table } from "../description";
import { designOf, FURTHER_SYSTEMS, idFor, ifPresent, isAbsent, SYSTEMS } from "./common";

// Up to three solar systems, described alike on the PSHA sheets and on the Simulation sheet.

/** Where a worksheet keeps its systems. */
export interface SystemsPlace {
  /** The sheet with the site, the designs, their areas and the changes to them. */
  readonly inputs: string;
  /** The sheet with the table that the look-ups take. */
  readonly worked: string;
  /** The id, in that table, of the figure in use for an input. */
  readonly workedId: (id: string) => string;
}

export const PSHA_SYSTEMS: SystemsPlace = { inputs: "LCR", worked: "SOLARGAIN", workedId: (id) => id };

/** The systems as the functions take them: as built, or as built and sited. */
export function systemsRange({ worked, workedId }: SystemsPlace, part: "designs" | "unshaded" | "sited"): Formula {
  const first = workedId(part === "designs" ? "design" : "share");
  return `{${worked}.${first}..${part === "sited" ? "horizon" : workedId("tilt")}:table}`;
}

/** A fact about a system, with its changes. */
export function systemProperty(place: SystemsPlace, system: number, property: string): Formula {
  const lookUp = `DESIGN.PROPERTY(${systemsRange(place, "designs")},"${property}",{units},${system})`;
  return ifPresent(system, lookUp, place.inputs);
}

/** The same fact, without the changes, as format 1 took it. */
export function unchangedProperty(system: number, property: string): Formula {
  return ifPresent(system, `DESIGN.PROPERTY(${designOf(system)},"${property}",{units})`);
}

/** Whether a system is absent, or is its reference design with nothing to add to the correlation. */
export function isUnchanged({ inputs }: SystemsPlace, system: number): Formula {
  const isPlain = `{${inputs}.${idFor("basis", system)}}="Correlation of "&${designOf(system, inputs)}`;
  return system === 1 ? isPlain : `OR(${isAbsent(system, inputs)},${isPlain})`;
}

export function designLines(place: SystemsPlace, system: number, example: string): (Input | Step)[] {
  const isFirst = system === 1;
  const text = {
    kind: "step",
    wide: true,
    notApplicable: isFirst ? undefined : isAbsent(system, place.inputs),
  } as const;
  return [
    {
      kind: "input",
      id: idFor("design", system),
      label: isFirst ? "Reference design" : `Design of system ${system}`,
      aliases: isFirst ? ["Design", "System type", "Passive system"] : [`Design ${system}`],
      choices: referenceDesigns().map(({ name }) => name),
      example: isFirst ? example : null,
      optional: !isFirst,
      hint: isFirst ? "DG direct gain, TW Trombe wall, WW water wall, SS sunspace" : "Leave empty if there is none",
    },
    {
      ...text,
      id: idFor("description", system),
      label: isFirst ? "Construction" : `Construction of system ${system}`,
      formula: systemProperty(place, system, "Description"),
      words: "The design in plain words, with its changes",
    },
    {
      ...text,
      id: idFor("basis", system),
      label: isFirst ? "Savings worked from" : `System ${system} worked from`,
      formula: systemProperty(place, system, "Basis"),
      words: "The correlation that it takes, and what is added to it",
    },
  ];
}

export function areaLines({ inputs }: SystemsPlace, example: number): (Input | Step)[] {
  return [
    {
      kind: "input",
      id: "ap",
      label: "Projected area",
      symbol: "Ap",
      aliases: ["Projected area of glazing", "Glazing area", "Solar glazing area", "Collector area"],
      quantity: Q.area,
      bounds: { above: 0 },
      example,
      hint: "Net solar glazing, projected on a vertical plane",
    },
    ...FURTHER_SYSTEMS.map((system): Input => ({
      kind: "input",
      id: `ap${system}`,
      label: `Area of system ${system}`,
      symbol: `Ap${system}`,
      quantity: Q.area,
      bounds: { min: 0 },
      example: null,
      optional: true,
    })),
    {
      kind: "step",
      id: "totalAp",
      label: "Total projected area",
      symbol: "ΣAp",
      quantity: Q.area,
      formula: `{ap}+${FURTHER_SYSTEMS.map((system) => `IF(${isAbsent(system, inputs)},0,{ap${system}})`).join("+")}`,
      words: "Ap + Ap2 + Ap3",
    },
  ];
}

export function halfGivenCheck({ inputs }: SystemsPlace): Check {
  return {
    kind: "check",
    when: `OR(${FURTHER_SYSTEMS.map((system) => `(${isAbsent(system, inputs)})=({ap${system}}>0)`).join(",")})`,
    message: "a further system has a design but no area, or an area but no design. It is left out.",
    otherwise: "Each system has a design and an area.",
  };
}

const ROWS = { heading: "System", labels: SYSTEMS.map((system) => `System ${system}`) };

interface Setting extends Pick<InputColumn, "id" | "label" | "quantity" | "bounds" | "decimals" | "aliases"> {
  /** What an empty cell stands for, given the cells of the design and the site. */
  readonly usual: (design: Formula, site: Formula) => Formula;
}

const designsOwn =
  (property: string) =>
  (design: Formula): Formula =>
    `DESIGN.PROPERTY(${design},"${property}",{units})`;

// The labels are those of a table of systems, as the functions read it.
const SETTINGS: readonly Setting[] = [
  {
    id: "panes",
    label: "Panes",
    quantity: Q.count,
    bounds: { min: 1, max: 4, whole: true },
    usual: designsOwn("Panes"),
  },
  {
    id: "glazingU",
    label: "Glazing U",
    quantity: Q.uValue,
    bounds: { min: ip(0.05, Q.uValue), max: ip(1.3, Q.uValue) },
    usual: () => '""',
  },
  {
    id: "shgc",
    label: "SHGC",
    quantity: Q.fraction,
    decimals: 2,
    bounds: { above: 0, max: 0.95 },
    usual: () => '""',
  },
  {
    id: "absorptance",
    label: "Absorptance",
    quantity: Q.fraction,
    decimals: 2,
    bounds: { above: 0, max: 1 },
    usual: designsOwn("Absorptance"),
  },
  {
    id: "tilt",
    label: "Tilt",
    quantity: Q.angle,
    decimals: 0,
    bounds: { min: LEAST_TILT, max: 120 },
    usual: designsOwn("Tilt"),
  },
  {
    id: "azimuth",
    label: "Azimuth",
    quantity: Q.angle,
    decimals: 0,
    bounds: { min: -180, max: 180 },
    usual: (_, site) => `IF(CLIMATE.VALUE(${site},"latitude")<0,180,0)`,
  },
  {
    id: "groundReflectance",
    label: "Ground reflectance",
    quantity: Q.fraction,
    decimals: 2,
    bounds: { min: 0, max: 1 },
    usual: () => String(REFERENCE_GROUND_REFLECTANCE),
  },
];

function strayRowCheck({ inputs }: SystemsPlace, ids: readonly string[]): Check {
  const isFilled = (system: number): Formula => ids.map((id) => `{${id}:${system}}<>""`).join(",");
  return {
    kind: "check",
    when: `OR(${FURTHER_SYSTEMS.map((system) => `AND(${isAbsent(system, inputs)},OR(${isFilled(system)}))`).join(",")})`,
    message:
      "a row is filled in for a system that has no design, so it is not used. Name the design, or clear the row.",
    otherwise: "Each row that is filled in has its design.",
  };
}

export function changesTable(place: SystemsPlace): Table {
  const isSunspace = (system: number): Formula => `LEFT(${designOf(system, place.inputs)},2)="SS"`;
  return {
    kind: "table",
    id: "changes",
    title: "Your own glazing and facing",
    rows: ROWS,
    columns: SETTINGS.map(({ id, label, quantity, bounds }): InputColumn => ({
      kind: "input",
      id,
      label: `Own ${/^.[a-z]/.test(label) ? label[0].toLowerCase() + label.slice(1) : label}`,
      aliases: id === "azimuth" ? ["AZ", "Orientation", "Glazing faces"] : undefined,
      quantity,
      bounds,
      optional: true,
      example: [],
    })),
    footer: [
      {
        kind: "note",
        text: "Leave a cell empty for the reference design's own figure: clear glass that faces the equator. Azimuth is in degrees from south, positive west, so north is 180. Other glass makes a changed design, whose effect on the savings is simulated.",
      },
      strayRowCheck(
        place,
        SETTINGS.map(({ id }) => id),
      ),
      {
        kind: "check",
        when: `OR(${SYSTEMS.map((system) => `AND(${isSunspace(system)},{tilt:${system}}<>"",ISERROR({${idFor("basis", system)}}))`).join(",")})`,
        message: "a sunspace's shape fixes its tilt. Clear the tilt, or choose a design of another shape.",
        otherwise: "No sunspace is given another tilt than its own.",
      },
    ],
  };
}

function shadingChecks(place: SystemsPlace): Check[] {
  const inAnyRow = (test: (row: (id: string) => Formula, system: number) => Formula): Formula =>
    `OR(${SYSTEMS.map((system) => test((id) => `N({${id}:${system}})`, system)).join(",")})`;
  const [tilt, azimuth] = ["tilt", "azimuth"].map(place.workedId);
  const equator = `IF({${place.inputs}.hemisphere}="southern",180,0)`;
  return [
    strayRowCheck(place, ["overhangDepth", "overhangGap", "windowHeight", "horizon"]),
    {
      kind: "check",
      when: inAnyRow(
        (row) =>
          `IF(${row("overhangDepth")}>0,OR(${row("windowHeight")}=0,${row(tilt)}<>90),${row("overhangGap")}+${row("windowHeight")}>0)`,
      ),
      message:
        "an overhang is not whole. It needs a depth, a window height and vertical glass. Without a depth, the gap and the height are not used.",
      otherwise: "Each overhang has its depth and its window's height.",
    },
    {
      kind: "check",
      when: inAnyRow(
        (row, system) => `AND(NOT(${isAbsent(system, place.inputs)}),COS(RADIANS(${row(azimuth)}-${equator}))<-0.01)`,
      ),
      message:
        "glazing faces away from the equator. Azimuth is from south: south of the equator, the sunny side is 180.",
      otherwise: "No glazing faces away from the equator.",
    },
  ];
}

export const HEMISPHERE: Step = {
  kind: "step",
  id: "hemisphere",
  label: "Hemisphere",
  formula: 'IF(CLIMATE.VALUE({site},"latitude")<0,"southern","northern")',
  words: "From the site",
};

function overhangSize(id: string, label: string): InputColumn {
  return { kind: "input", id, label, quantity: Q.length, bounds: { min: 0 }, optional: true, example: [] };
}

/** The figures in use, and the shading. This is the table that the look-ups take. */
export function workedTable(place: SystemsPlace): Table {
  const { inputs, workedId } = place;
  const present = (formula: (system: number) => Formula): Pick<StepColumn, "kind" | "formula" | "notApplicable"> => ({
    kind: "step",
    formula: (system) => ifPresent(system, formula(system), inputs),
    notApplicable: (system) => isAbsent(system, inputs),
  });
  const isAlone = FURTHER_SYSTEMS.map((system) => isAbsent(system, inputs)).join(",");
  // A design without an area has its own warning. The look-ups refuse a share of 0, so it gets one too small to count.
  const share = (system: number): Formula => `MAX(1E-12,{${inputs}.${idFor("ap", system)}}/{${inputs}.totalAp})`;
  return {
    kind: "table",
    id: "systems",
    title: "Glazing and surroundings",
    rows: ROWS,
    columns: [
      {
        ...present((system) => (system === 1 ? `IF(AND(${isAlone}),1,${share(1)})` : share(system))),
        id: workedId("share"),
        label: "Share",
        quantity: Q.fraction,
        decimals: 2,
        words: "The system's projected area / ΣAp",
      },
      {
        ...present((system) => designOf(system, inputs)),
        id: workedId("design"),
        label: "Design",
        words: "As entered",
        noLegend: true,
      },
      ...SETTINGS.map(({ id, label, quantity, decimals, usual }): StepColumn => ({
        ...present((system) => {
          const entered = `{${inputs}.${id}:${system}}`;
          return `IF(${entered}="",${usual(designOf(system, inputs), `{${inputs}.site}`)},${entered})`;
        }),
        id: workedId(id),
        label,
        quantity,
        decimals,
        words: "Panes to Ground reflectance: as entered under Your own glazing and facing, or else the usual figure",
        noLegend: id !== "panes",
        overridable: true,
      })),
      overhangSize("overhangDepth", "Overhang depth"),
      overhangSize("overhangGap", "Overhang gap"),
      overhangSize("windowHeight", "Window height"),
      { kind: "input", id: "horizon", label: "Horizon", optional: true, example: [] },
    ],
    footer: [
      {
        kind: "note",
        text: 'An overhang needs its depth, the gap from the top of the glass up to it, and the height of the glass. Horizon is the skyline\'s altitude in degrees, or azimuths and altitudes such as "SE 10; S 15; SW 5". Leave them empty for unshaded glazing.',
      },
      ...shadingChecks(place),
    ],
  };
}

import { BASEMENT_EDGE, SINGLE_GLAZING_U } from "../../core/methods/passive-solar/heat-loss";
import { SLAB_EDGE } from "../../core/physics/ground/heat-loss";
import { AIR_HEAT_CAPACITY } from "../../core/solar-systems/conductance";
import { HOUR, ip, Q, type Quantity, type UnitSystem } from "../../core/units";
import type { Formula, Input, Section, Step, Table } from "../description";
import { constant, perDay, STANDARD_BASE_WORDS } from "./common";

type Named = Pick<Input, "id" | "label" | "symbol">;

function size(named: Named, quantity: Quantity, example: number | null, hint?: string): Input {
  return { kind: "input", ...named, quantity, example, hint, bounds: { min: 0 }, optional: true };
}

function loss(element: string, label: string, letter: string, rest: Pick<Step, "formula" | "words" | "slips">): Step {
  return { kind: "step", id: `${element}Ua`, label, symbol: `(UA)${letter}`, quantity: Q.conductance, ...rest };
}

function opaque(
  element: string,
  name: string,
  letter: string,
  example: readonly [number | null, number | null],
  hint: string,
): (Input | Step)[] {
  const [area, r] = [`{${element}Area}`, `{${element}R}`];
  return [
    size({ id: `${element}Area`, label: `${name} area`, symbol: `A${letter}` }, Q.area, example[0], hint),
    size(
      { id: `${element}R`, label: `${name} resistance`, symbol: `R${letter}` },
      Q.resistance,
      example[1],
      "Air to air, with the framing",
    ),
    loss(element, `${name} loss`, letter, {
      formula: `IF(${area}=0,0,${area}/${r})`,
      words: `A${letter} / R${letter}`,
      slips: [{ cause: "R used in place of U: the area was multiplied by R", formula: `${area}*${r}` }],
    }),
  ];
}

function edge(
  units: UnitSystem,
  element: "slab" | "basement",
  example: readonly [number | null, number | null],
): (Input | Step)[] {
  const [name, letter, constants] = element === "slab" ? ["Slab", "p", SLAB_EDGE] : ["Basement", "b", BASEMENT_EDGE];
  const [length, soil] = [constant(constants.length, Q.length, units), constant(constants.soil, Q.resistance, units)];
  const [perimeter, r] = [`{${element}Perimeter}`, `{${element}R}`];
  const hint = element === "slab" ? "Of a slab on grade, if any" : "Of a heated basement, if any";
  return [
    size({ id: `${element}Perimeter`, label: `${name} perimeter`, symbol: `P${letter}` }, Q.length, example[0], hint),
    size(
      { id: `${element}R`, label: `${name} insulation`, symbol: `R${letter}` },
      Q.resistance,
      example[1],
      "0 for none",
    ),
    loss(element, `${name} loss`, letter, {
      formula: `${length.exact}*${perimeter}/(${r}+${soil.exact})`,
      words: `${length.short} P${letter} / (R${letter} + ${soil.short})`,
      slips: [{ cause: "The soil's resistance left out", formula: `${length.exact}*${perimeter}/${r}` }],
    }),
  ];
}

function windows(units: UnitSystem): (Input | Step)[] {
  const u = constant(SINGLE_GLAZING_U, Q.uValue, units);
  const lossOf = (area: Formula): Formula => `IF({windowU}>0,{windowU}*${area},${u.exact}*${area}/{windowPanes})`;
  return [
    size({ id: "windowArea", label: "Other windows' area", symbol: "Ag" }, Q.area, 90, "All but the solar glazing"),
    {
      ...size({ id: "windowPanes", label: "Other windows' panes", symbol: "N" }, Q.count, 2),
      bounds: { min: 1, max: 4, whole: true },
    },
    {
      ...size({ id: "windowU", label: "Other windows' U", symbol: "Ug" }, Q.uValue, null, "In place of their panes"),
      bounds: { above: 0, max: ip(1.3, Q.uValue) },
    },
    loss("window", "Window loss", "g", {
      formula: `IF({windowArea}=0,0,${lossOf("{windowArea}")})`,
      words: `Ug × Ag, or by panes ${u.short} Ag / N`,
      slips: [
        {
          cause: "The solar glazing counted among the other windows",
          formula: lossOf("({windowArea}+{totalAp})"),
        },
      ],
    }),
  ];
}

function infiltration(units: UnitSystem): (Input | Step)[] {
  const perVolume = constant((AIR_HEAT_CAPACITY / HOUR) * Q.volume[units].factor, Q.conductance, units);
  return [
    size({ id: "volume", label: "Heated volume", symbol: "V" }, Q.volume, 12_000),
    size({ id: "airChanges", label: "Air changes", symbol: "ACH" }, Q.airChanges, 0.5, "The heating season's mean"),
    {
      kind: "step",
      id: "adr",
      label: "Air density ratio",
      symbol: "ADR",
      quantity: Q.ratio,
      formula: 'ADR(CLIMATE.VALUE({site},"elevation",{units}),{units})',
      words: "At the station's elevation",
      overridable: true,
      reading: { absolute: 0.015 },
    },
    loss("infiltration", "Infiltration loss", "i", {
      formula: `${perVolume.exact}*{airChanges}*{adr}*{volume}`,
      words: `${perVolume.short} × ACH × ADR × V`,
      slips: [{ cause: "The air density ratio left out", formula: `${perVolume.exact}*{airChanges}*{volume}` }],
    }),
  ];
}

const ELEMENTS = {
  Walls: "{wallUa}",
  Roof: "{roofUa}",
  Windows: "{windowUa}",
  Slab: "{slabUa}",
  Basement: "{basementUa}",
  "Raised floor": "{floorUa}",
  Infiltration: "{infiltrationUa}",
};
const ALL_ELEMENTS: Formula = [...Object.values(ELEMENTS), "{otherUa}"].join("+");

/** Each figure, and the size that it does nothing without. */
const IDLE_FIGURES = [
  ["wallR", "wallArea"],
  ["roofR", "roofArea"],
  ["floorR", "floorArea"],
  ["slabR", "slabPerimeter"],
  ["basementR", "basementPerimeter"],
  ["windowU", "windowArea"],
  ["windowPanes", "windowArea"],
];

export function heatLossSection(units: UnitSystem): Section {
  return {
    kind: "section",
    title: "Step 2. Net load coefficient",
    lines: [
      ...opaque("wall", "Wall", "w", [1000, 22], "Without windows or the solar wall"),
      ...opaque("roof", "Roof", "r", [1500, 38], "Or the ceiling under a vented attic"),
      ...windows(units),
      ...edge(units, "slab", [160, 10]),
      ...edge(units, "basement", [null, null]),
      ...opaque("floor", "Raised floor", "f", [null, null], "Over a vented crawl space or open air, if any"),
      ...infiltration(units),
      size(
        { id: "otherUa", label: "Other losses", symbol: "(UA)o" },
        Q.conductance,
        null,
        "U × A of doors, partitions to unheated space and the like, if any",
      ),
      {
        kind: "step",
        id: "nlc",
        label: "Net load coefficient",
        symbol: "NLC",
        quantity: Q.loadCoefficient,
        formula: perDay(ALL_ELEMENTS, units),
        words: `${units === "IP" ? "24 × the" : "The"} sum of the losses above, without the solar wall`,
        emphasis: true,
        slips: [{ cause: "The solar wall counted in NLC", formula: perDay(`${ALL_ELEMENTS}+{solarUa}`, units) }],
      },
      {
        kind: "check",
        when: "OR(AND({wallArea}>0,{wallR}=0),AND({roofArea}>0,{roofR}=0),AND({floorArea}>0,{floorR}=0),AND({windowArea}>0,{windowPanes}+{windowU}=0),({volume}>0)<>({airChanges}>0))",
        message:
          "an element is half filled in. An area needs its resistance, U or panes, and a volume its air changes.",
        otherwise: "Each element that is there is complete.",
      },
      {
        kind: "check",
        when: `OR(${IDLE_FIGURES.map(([figure, size]) => `AND({${figure}}>0,{${size}}=0)`).join(",")})`,
        message:
          "a resistance, a U or panes are given for an element that has no area or perimeter, and so are not used.",
        otherwise: "Each resistance and U belongs to an element that is there.",
      },
      {
        kind: "check",
        when: "AND({windowU}>0,{windowPanes}>0)",
        message: "the other windows have both a U and panes. The U is used: clear the panes.",
        otherwise: "The other windows are described in one way.",
      },
    ],
  };
}

export function criterionSection(units: UnitSystem): Section {
  return {
    kind: "section",
    title: "Heat-loss criterion",
    lines: [
      size({ id: "heatedArea", label: "Heated floor area", symbol: "Ah" }, Q.area, 1500, "All storeys together"),
      {
        kind: "step",
        id: "lossPerArea",
        label: "Loss per unit of floor",
        symbol: "NLC/Ah",
        quantity: Q.loadCollectorRatio,
        formula: 'IF({heatedArea}>0,{nlc}/{heatedArea},"")',
        words: "NLC / Ah",
      },
      {
        kind: "step",
        id: "dd65",
        label: "Standard degree-days",
        symbol: "DD65",
        quantity: Q.degreeDays,
        formula: "SUM(DEGREEDAYS({site},{units}))",
        words: `The year's, at a base of ${STANDARD_BASE_WORDS[units]}`,
        reading: { relative: 0.02, olderWeather: true },
      },
      {
        kind: "step",
        id: "criterion",
        label: "Criterion",
        quantity: Q.loadCollectorRatio,
        formula: "NLC.LIMIT({dd65},{units})",
        words: "The most that a passive house should lose in this climate",
      },
      {
        kind: "check",
        when: "N({lossPerArea})>{criterion}",
        message: "the building loses more than the criterion allows. Insulate and seal it before adding glazing.",
        otherwise: "The heat loss is not above the criterion.",
      },
    ],
  };
}

export function lossShares(units: UnitSystem): Table {
  const parts = { ...ELEMENTS, "Solar wall": "{solarUa}", Other: "{otherUa}" };
  return {
    kind: "table",
    id: "parts",
    title: "Where the heat goes",
    rows: { heading: "Element", labels: Object.keys(parts) },
    columns: [
      {
        kind: "step",
        id: "partLoss",
        label: "Heat loss",
        quantity: Q.loadCoefficient,
        formula: (row) => {
          const part = Object.values(parts)[row - 1];
          return part === parts.Other ? `IF(${part}>0,${perDay(part, units)},"")` : perDay(part, units);
        },
        words: units === "IP" ? "24 × UA" : "UA",
      },
      {
        kind: "step",
        id: "partShare",
        label: "Share",
        quantity: Q.fraction,
        decimals: 2,
        formula: 'IF({partLoss}="","",{partLoss}/{tlc})',
        words: "Heat loss / TLC",
      },
    ],
  };
}

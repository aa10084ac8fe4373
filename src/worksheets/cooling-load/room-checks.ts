import { Q, type UnitSystem } from "../../core/units";
import { contradiction } from "../conduction/specified-u";
import { WRONG_TILT, wrongTilt } from "../conduction/tilt-check";
import type { Check, Formula, Section, Step } from "../description";
import { cellOf, exampleRow, type Element, type Elements, type Property } from "./elements";
import { inSheetUnits } from "../figures";
import { leftoverLines, type Example } from "./leftovers";

// What a room's inputs are checked for as a whole. A cell may hold "" as well as nothing, so ranges are tested for both.

const positive = (id: string): Formula => `ISNUMBER({${id}:all})*({${id}:all}>0)`;
const empty = (id: string): Formula => `({${id}:all}="")`;
const filled = (id: string): Formula => `({${id}:all}<>"")`;
const inAnyRow = (...tests: Formula[]): Formula => `SUMPRODUCT(${tests.join("*")})>0`;
const either = (tests: readonly Formula[]): Formula => `(${tests.join("+")})`;
const check = (faults: readonly Formula[], message: string, otherwise: string): Check[] =>
  faults.length === 0 ? [] : [{ kind: "check", when: `OR(${faults.join(",")})`, message, otherwise }];

/** The inputs of a sheet that its checks depend on. */
export interface RoomInputs {
  readonly surface: readonly Property[];
  readonly window: readonly Property[];
  /** Whether its gains and partitions have a radiant share of their own. */
  readonly hasRadiantShares: boolean;
}

function gapsIn(table: string, needed: readonly string[], alternatives: readonly string[]): Formula[] {
  const ids = (names: readonly string[]): string[] => names.map((name) => table + name);
  const gaps = [...ids(needed).map(empty), ids(alternatives).map(empty).join("*")];
  return [
    inAnyRow(positive(`${table}Area`), either(gaps)),
    inAnyRow(empty(`${table}Area`), either(ids(alternatives).map(filled))),
  ];
}

function completeness({ windows, partitions, scheduled }: Elements, inputs: RoomInputs): Check[] {
  const needed = (properties: readonly Property[]): string[] =>
    properties.flatMap(({ id, optional }) => (optional || ["Area", "Construction"].includes(id) ? [] : [id]));
  const radiant = inputs.hasRadiantShares ? ["Radiant"] : [];
  const lacks = (table: string, names: readonly string[]): Formula => either(names.map((name) => empty(table + name)));
  const heat = (table: string): Formula => either([positive(`${table}Sensible`), positive(`${table}Latent`)]);
  return check(
    [
      ...gapsIn("surface", needed(inputs.surface), ["Construction", "U"]),
      ...(windows.length > 0 ? gapsIn("window", needed(inputs.window), ["U"]) : []),
      ...(partitions.length > 0 ? gapsIn("partition", radiant, ["Construction", "U"]) : []),
      inAnyRow(heat("gain"), lacks("gain", ["First", "Last", ...radiant])),
      ...(scheduled.length > 0 ? [inAnyRow(heat("scheduled"), lacks("scheduled", ["Type", ...radiant]))] : []),
    ],
    "a surface, window or gain has an empty cell that it needs, which counts as 0. Fill it in, or make the row's area or heat 0.",
    "Every row that is in use is complete.",
  );
}

function shadeChecks({ windows, hasDetails }: Elements): Check[] {
  if (windows.length === 0) return [];
  const lacks = (id: string): Formula => `(1-${positive(id)})`;
  const shades = [
    ["windowOverhang", "windowHeight", "windowGap"],
    ...(hasDetails ? [["windowFins", "windowWidth", "windowFinGap"]] : []),
  ];
  const onSlope = inAnyRow(either(shades.map(([depth]) => positive(depth))), "({windowTilt:all}<>90)");
  return [
    ...check(
      [...shades.map(([depth, side]) => inAnyRow(positive(depth), lacks(side))), ...(hasDetails ? [onSlope] : [])],
      `a window with an overhang needs its height${hasDetails ? ", one with fins its width, and either a tilt of 90°" : ""}.`,
      "Shade takes away beam only; shaded glass keeps its diffuse gain.",
    ),
    ...check(
      shades.map(([depth, side, gap]) => inAnyRow(empty(depth), either([positive(side), positive(gap)]))),
      "a window has a size or a gap for shade, but no depth of it, so they do nothing. Give the depth, 0 for none, or clear them.",
      "Each size and gap belongs to some shade.",
    ),
  ];
}

/** Lists the tags of the surfaces whose typed U cannot be their construction's. */
function doubtfulUs(
  elements: Elements,
  ownU: (surface: Element) => Formula,
  example: Example,
  units: UnitSystem,
): Step {
  const terms = [...elements.surfaces, ...elements.partitions].map((element) => {
    const row = exampleRow(example.room, element);
    const test = contradiction({
      typed: cellOf(element, "U"),
      own: element.role === "partition" ? cellOf(element, "OwnU") : ownU(element),
      construction: cellOf(element, "Construction"),
      example: row && { u: inSheetUnits(row.U, Q.uValue, units), construction: row.Construction },
    });
    return `IF(IFERROR(${test},FALSE),"${element.tag} ","")`;
  });
  return {
    kind: "step",
    id: "doubtfulUs",
    label: "U-factors in doubt",
    words: "Those over 25% from their construction's, or left from the example's construction",
    formula: terms.join("&"),
  };
}

export interface CheckedRoom {
  readonly elements: Elements;
  readonly inputs: RoomInputs;
  /** The cell that holds the U of a wall's or roof's construction. */
  readonly ownU: (surface: Element) => Formula;
  readonly example: Example;
}

export function roomChecks({ elements, inputs, ownU, example }: CheckedRoom, units: UnitSystem): Section {
  return {
    kind: "section",
    title: "Checks of the inputs",
    lines: [
      ...completeness(elements, inputs),
      ...shadeChecks(elements),
      doubtfulUs(elements, ownU, example, units),
      ...check(
        ['{doubtfulUs}<>""'],
        "a typed U-factor contradicts its construction, and it is the U-factor that counts. Clear it to use the construction's own.",
        "Each typed U-factor suits its construction.",
      ),
      ...check(
        [inAnyRow(positive("surfaceArea"), wrongTilt("{surfaceConstruction:all}", "{surfaceTilt:all}"))],
        WRONG_TILT,
        "Each tilt suits its construction.",
      ),
      ...leftoverLines(elements, example, units),
    ],
  };
}

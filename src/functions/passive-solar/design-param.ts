import { InputError } from "../../core/errors";
import type { ConstructionChanges } from "../../core/solar-systems/changed-construction";
import { customDesign } from "../../core/solar-systems/custom-design";
import { COMMON_WALLS, SUNSPACE_LAYOUTS, SUNSPACE_SHAPES, SYSTEM_FAMILIES } from "../../core/solar-systems/design";
import type { PassiveDesign } from "../../core/solar-systems/design";
import { findDesign } from "../../core/solar-systems/reference-designs";
import { Q } from "../../core/units";
import {
  alsoCalled,
  cellParam,
  choice,
  fieldLabel,
  fieldList,
  fieldMatcher,
  flag,
  isBlank,
  isSingleCell,
  labelled,
  nonNegative,
  number,
  optional,
  orBlank,
  positive,
  text,
  wholeNumber,
  zeroMeant,
} from "../boundary";
import type { Cell, Entry, Grid, Output, Param, ReadContext, ValuesOf } from "../boundary";

export const designName = cellParam(
  "A reference design to start from",
  () => 'the name of a reference design, such as "DG-B1"',
  (cell, { name }) => (typeof cell === "string" && !isBlank(cell) ? findDesign(cell, name) : undefined),
);

export const systemFamily = choice("The kind of system", SYSTEM_FAMILIES, {
  DG: "direct gain",
  TW: "Trombe wall",
  Trombe: "Trombe wall",
  WW: "water wall",
  SS: "sunspace",
});

export const panes = wholeNumber("Number of panes", 1, 4);
export const absorptance = number("Solar absorptance of the storage surface", Q.fraction, { above: 0, max: 1 });

/** The labels that describe a system's construction. Whatever is left out is as in the design that it starts from. */
const CONSTRUCTION_FIELDS = {
  design: alsoCalled(orBlank(designName), "reference design", "reference", "based on", "start from"),
  family: alsoCalled(orBlank(systemFamily), "system", "type"),
  panes: alsoCalled(orBlank(panes), "glazings", "N"),
  "Glazing U": alsoCalled(
    orBlank(number("U-factor of the glazing, if it is not clear glass", Q.uValue, { min: 0.1, max: 10 })),
    "U",
    "U-factor",
    "U-value",
  ),
  SHGC: alsoCalled(
    orBlank(number("Solar heat gain coefficient, if it is not clear glass", Q.fraction, { above: 0, max: 0.95 })),
    "glazing SHGC",
  ),
  nightInsulation: optional(
    zeroMeant(number("Resistance added at night; 0 for none", Q.resistance, { min: 0, max: 20 })),
  ),
  absorptance: orBlank(absorptance),
  emittance: orBlank(number("Infrared emittance of the storage surface", Q.fraction, { above: 0, max: 1 })),
  massRatio: alsoCalled(
    orBlank(number("Area of storage surface over projected area", Q.ratio, { min: 0.1, max: 100 })),
    "mass-to-glazing ratio",
  ),
  thickness: orBlank(number("Thickness of the storage", Q.thickness, { min: 0.001, max: 2 })),
  heatCapacity: alsoCalled(
    orBlank(positive("Heat capacity for each unit of projected area", Q.heatCapacityPerArea)),
    "capacity",
  ),
  conductivity: orBlank(positive("Conductivity of masonry storage", Q.linearConductance)),
  vented: optional(flag("Whether one-way vents join the system to the room")),
  layout: orBlank(choice("How a sunspace joins the house", SUNSPACE_LAYOUTS)),
  shape: orBlank(choice("The slope of a sunspace's glass", SUNSPACE_SHAPES)),
  commonWall: orBlank(choice("The wall between a sunspace and the house", COMMON_WALLS)),
  glazedEnds: optional(flag("Whether a sunspace has glass in its end walls")),
  tilt: optional(number("Of the glass, from horizontal; 90 unless given", Q.angle, { above: 0, max: 120 })),
};

/** What CONSTRUCTION_FIELDS read, in the core's terms. */
export function constructionChanges(values: ValuesOf<typeof CONSTRUCTION_FIELDS>): ConstructionChanges {
  return { ...values, uValue: values["Glazing U"], shgc: values.SHGC };
}

export const glazingU = CONSTRUCTION_FIELDS["Glazing U"];
export const shgc = CONSTRUCTION_FIELDS.SHGC;

const { design: startField, family: familyField, ...MAKE_UP_FIELDS } = CONSTRUCTION_FIELDS;

const DESIGN_FIELDS = {
  design: startField,
  name: orBlank(text("A name for the design")),
  family: familyField,
  A: orBlank(positive("Direct gain: the slope of F below R")),
  B: orBlank(positive("Direct gain: the limit of F")),
  C: optional(positive("The factor of the exponential")),
  D: optional(positive("The rate of the exponential")),
  R: optional(zeroMeant(nonNegative("Direct gain: the SLR at which the two branches meet"))),
  G: optional(zeroMeant(nonNegative("Direct gain: the glazing's effective conductance", Q.loadCollectorRatio))),
  H: optional(zeroMeant(number("Walls and sunspaces: the weight of LCRs"))),
  LCRs: optional(
    zeroMeant(nonNegative("Walls and sunspaces: the aperture's own load collector ratio", Q.loadCollectorRatio)),
  ),
  Uc: orBlank(
    positive(
      "Steady conductance of the solar wall; computed if left out. It sets TLC, and cannot change savings",
      Q.uValue,
    ),
  ),
  fitError: alsoCalled(orBlank(nonNegative("Standard deviation of annual SSF about the fit", Q.fraction)), "STDV"),
  ...MAKE_UP_FIELDS,
  provenance: orBlank(text("Where the coefficients come from")),
};
type DesignKey = keyof typeof DESIGN_FIELDS;

export const designRange = labelled("", DESIGN_FIELDS);
const matchLabel = fieldMatcher(DESIGN_FIELDS);

function isListOfNames(grid: Grid): boolean {
  const isName = (cell: Cell): boolean => isBlank(cell) || (typeof cell === "string" && !matchLabel(cell));
  return grid[0].length === 1 || grid.every((row) => row.every(isName));
}

export function designOf(values: ValuesOf<typeof DESIGN_FIELDS>): PassiveDesign {
  return customDesign({ ...values, ...constructionChanges(values), start: values.design, uc: values.Uc });
}

function readDesign(grid: Grid, context: ReadContext): PassiveDesign {
  if (isSingleCell(grid)) return designName.read(grid, context);
  return designOf(designRange.read(grid, context));
}

/** A name in any spelling, or a labelled range. A range of names spills. */
export const design: Param<PassiveDesign> = {
  description: 'A reference design, such as "DG-B1", or a labelled range of your own, as DESIGN.COEFFICIENTS gives',
  fields: DESIGN_FIELDS,
  allowed: () => `the name of a reference design, or a range of labels and values: ${fieldList(DESIGN_FIELDS)}`,
  spills: isListOfNames,
  read: readDesign,
};

export const MAX_SYSTEMS = 20;

/** The systems of one building: a row or column of names, where a blank is no system, or one labelled range. */
export const designs: Param<(PassiveDesign | undefined)[]> = {
  description: "The design of each solar system: one name, a row or column of names, or one labelled range",
  fields: DESIGN_FIELDS,
  allowed: design.allowed,
  read(grid, context) {
    if (isSingleCell(grid) || !isListOfNames(grid)) return [readDesign(grid, context)];
    const names = grid.flat();
    if (names.length > MAX_SYSTEMS) {
      throw new InputError(`${context.name} has ${names.length} cells. The limit is ${MAX_SYSTEMS} systems.`);
    }
    return names.map((cell, index) =>
      isBlank(cell) ? undefined : designName.read([[cell]], { ...context, name: `${context.name} value ${index + 1}` }),
    );
  },
};

/** Every label of a design range, in order, with its value where the design has one. */
export function designProperties(chosen: PassiveDesign): (Omit<Entry, "value"> & { value?: Output })[] {
  const { glazing, sunspace, ...construction } = chosen.construction;
  const values: Partial<Record<DesignKey, Output>> = {
    ...chosen.correlation,
    ...construction,
    ...sunspace,
    design: chosen.reference,
    name: chosen.name === chosen.reference ? undefined : chosen.name,
    Uc: chosen.uc,
    fitError: chosen.fitError,
    panes: glazing.panes,
    "Glazing U": glazing.uValue,
    SHGC: glazing.shgc,
    provenance: chosen.provenance,
  };
  return Object.entries(DESIGN_FIELDS).map(([key, { quantity }]) => ({
    label: fieldLabel(key),
    value: values[key as DesignKey],
    quantity,
  }));
}

/** A design as `returns.list` writes it, and as the `design` parameter reads it back. */
export function designEntries(chosen: PassiveDesign): Entry[] {
  return designProperties(chosen).filter((entry): entry is Entry => entry.value !== undefined);
}

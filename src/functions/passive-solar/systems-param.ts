import { InputError } from "../../core/errors";
import type { SolarBuilding, SolarSystem } from "../../core/methods/passive-solar/building";
import { sum } from "../../core/numerics";
import { Q, type WattsPerM2K } from "../../core/units";
import {
  alsoCalled,
  fieldList,
  fieldMatcher,
  isBlank,
  labelled,
  optional,
  orBlank,
  positive,
  wholeNumber,
} from "../boundary";
import type { Grid, Param, ReadContext } from "../boundary";
import { design, designName, MAX_SYSTEMS } from "./design-param";
import { FIELDS as GAIN_FIELDS, optionsOf } from "./gain-options";

const COLUMNS = {
  design: alsoCalled(orBlank(designName), "reference design"),
  area: alsoCalled(
    orBlank(positive("Projected area. Only the systems' proportions count", Q.area)),
    "Ap",
    "projected area",
  ),
  share: orBlank(positive("In place of Area: the share of the projected area", Q.fraction)),
  ...GAIN_FIELDS,
};

const oneRow = labelled("", COLUMNS);
const matchColumn = fieldMatcher(COLUMNS);
const matchDesignLabel = fieldMatcher(design.fields ?? {});

type ListedSystem = Omit<SolarSystem, "area"> & { readonly area?: number };
/** By row. An empty row is no system. */
export type ListedSystems = readonly (ListedSystem | undefined)[];

/** A design's own labels may lie along a row too, but then there is one row of values, and nothing of area or siting. */
export function isSystemsTable(grid: Grid): boolean {
  const header = grid[0].filter((cell) => !isBlank(cell));
  if (header.length < 2 || !header.every(matchColumn)) return false;
  const hasDesign = header.some((cell) => matchColumn(cell)?.key === "design");
  return hasDesign && (grid.length > 2 || !header.every(matchDesignLabel));
}

export function readSystemsTable([header, ...rows]: Grid, context: ReadContext): ListedSystems {
  const last = rows.findLastIndex((row) => !row.every(isBlank));
  if (last >= MAX_SYSTEMS)
    throw new InputError(`${context.name} has ${last + 1} rows. The limit is ${MAX_SYSTEMS} systems.`);
  const systems = rows.slice(0, last + 1).map((row, index) => {
    if (row.every(isBlank)) return undefined;
    const name = `${context.name} row ${index + 1}`;
    const values = oneRow.read([header, row], { ...context, name });
    const area = values.area ?? values.share;
    if (values.area && values.share) throw new InputError(`${name} gives both Area and Share. Keep one.`);
    if (values.design) return { design: values.design, area, options: optionsOf(values, name) };
    if (area) throw new InputError(`${name} has an area but no Design. Name its design.`);
    return undefined;
  });
  if (systems.some(Boolean)) return systems;
  throw new InputError(`${context.name} has no Design under its header. Name one.`);
}

export const SYSTEMS_NOTE = `\`design\` may also be a table with a row for each of a building's systems. Its headers are any of ${fieldList(COLUMNS)}. Several systems need an Area or a Share each.`;

/** Whatever `design` takes, or a table of a building's systems. */
export const designOrSystems: Param<ListedSystems> = {
  ...design,
  fallback: undefined,
  description: `${design.description}; or a table of systems`,
  read: (grid, context) =>
    isSystemsTable(grid) ? readSystemsTable(grid, context) : [{ design: design.read(grid, context) }],
};

export const systemNumber = optional(
  wholeNumber("Which row to take, where design is a table of systems", 1, MAX_SYSTEMS),
);

export function chosenSystem(systems: ListedSystems, number?: number): ListedSystem {
  const given = systems.filter((system) => system !== undefined);
  if (number === undefined) {
    if (given.length === 1) return given[0];
    throw new InputError(`design lists ${given.length} systems. Say which, as system.`);
  }
  const system = systems.at(number - 1);
  if (system) return system;
  throw new InputError(`system is ${number}, but design has no system in that row.`);
}

/** One unit of projected area, shared among the systems. */
export function unitBuilding(listed: ListedSystems, lcr: WattsPerM2K): SolarBuilding {
  const given = listed.filter((system) => system !== undefined);
  const unsized = listed.findIndex((system) => system && system.area === undefined);
  if (given.length > 1 && unsized >= 0) {
    throw new InputError(`design row ${unsized + 1} has no Area. Each of several systems needs an Area or a Share.`);
  }
  const total = sum(given.map(({ area = 1 }) => area));
  return { nlc: lcr, systems: given.map((system) => ({ ...system, area: (system.area ?? 1) / total })) };
}

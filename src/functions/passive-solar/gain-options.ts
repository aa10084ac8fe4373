import { InputError } from "../../core/errors";
import type { Overhang } from "../../core/physics/shading/overhang";
import type { SolarGainOptions } from "../../core/solar-systems/aperture";
import { REFERENCE_GROUND_REFLECTANCE } from "../../core/solar-systems/aperture";
import { Q } from "../../core/units";
import {
  alsoCalled,
  azimuth,
  fieldMatcher,
  fraction,
  isBlank,
  labelled,
  nonNegative,
  number,
  optional,
  orBlank,
} from "../boundary";
import type { Cell, Grid, Param, ReadContext, ValuesOf } from "../boundary";
import { horizon } from "../shading/horizon-param";
import { absorptance, panes } from "./design-param";

/** The cells that follow a label: one number or text, or each point's azimuth and then its altitude. */
const horizonInRow: typeof horizon = {
  ...horizon,
  description:
    'The skyline: one altitude, text such as "SE 10; S 15; SW 5", or azimuth and altitude in turn along the row',
  read([cells], context) {
    if (cells.slice(1).every(isBlank) && (typeof cells[0] === "string" || cells.length === 1 || !isBlank(cells[0]))) {
      return horizon.read([[cells[0]]], context);
    }
    const pairs = cells.flatMap((cell, index): Cell[][] => (index % 2 === 0 ? [[cell, cells[index + 1] ?? null]] : []));
    return horizon.read(pairs, context);
  },
};

export const FIELDS = {
  tilt: optional(number("From horizontal; the design's own if left out", Q.angle, { min: 0, max: 120 })),
  azimuth: alsoCalled(optional(azimuth("The way the glazing faces; the equator if left out")), "AZ", "orientation"),
  panes: alsoCalled(orBlank(panes), "glazings", "N"),
  absorptance: orBlank(absorptance),
  groundReflectance: alsoCalled(optional(fraction("Of the ground in front"), REFERENCE_GROUND_REFLECTANCE), "albedo"),
  overhangDepth: alsoCalled(optional(nonNegative("How far an overhang projects", Q.length), 0), "overhang"),
  overhangGap: alsoCalled(optional(nonNegative("From the top of the glass up to the overhang", Q.length), 0), "gap"),
  windowHeight: alsoCalled(
    optional(nonNegative("Height of the glass under the overhang", Q.length), 0),
    "glazing height",
  ),
  horizon: alsoCalled(orBlank(horizonInRow), "horizon profile", "skyline"),
};

const oneSystem = labelled("", FIELDS);
const matchLabel = fieldMatcher(FIELDS);

export function overhangOf(
  values: Pick<ValuesOf<typeof FIELDS>, "overhangDepth" | "overhangGap" | "windowHeight">,
  name: string,
): Overhang | undefined {
  const { overhangDepth: depth, overhangGap: gap, windowHeight } = values;
  if (depth === 0) return undefined;
  if (windowHeight > 0) return { depth, gap, windowHeight };
  throw new InputError(`${name} gives an overhang but no Window height. Add one above 0.`);
}

function readOptions(grid: Grid, context: ReadContext): SolarGainOptions {
  const values = oneSystem.read(grid, context);
  return { ...values, overhang: overhangOf(values, context.name) };
}

/** The options of a building's system, counted from 0. */
export type OptionsBySystem = (system: number) => SolarGainOptions | undefined;

function readBySystem(grid: Grid, context: ReadContext): OptionsBySystem {
  if (grid.length <= 2 || !grid[0].every(matchLabel)) {
    const shared = readOptions(grid, context);
    return () => shared;
  }
  return (system) => {
    const row = grid[system + 1] as Grid[number] | undefined;
    if (row) return readOptions([grid[0], row], { ...context, name: `${context.name} row ${system + 1}` });
    throw new InputError(
      `${context.name} has ${grid.length - 1} rows under its header, and none for system ${system + 1}.`,
    );
  };
}

const DESCRIPTION = "Labels and values: how the glazing and its surroundings differ from the reference design";

export const gainOptions: Param<SolarGainOptions | undefined> = optional({
  ...oneSystem,
  description: DESCRIPTION,
  fallback: undefined,
  read(grid, context) {
    if (grid.length <= 2 || !grid[0].every(matchLabel)) return readOptions(grid, context);
    throw new InputError(`${context.name} has ${grid.length - 1} rows under its header. Give one, for the one system.`);
  },
});

export const gainOptionsBySystem: Param<OptionsBySystem> = optional(
  {
    ...oneSystem,
    description: `${DESCRIPTION}. For several systems, the labels may head a table with a row for each`,
    fallback: undefined,
    read: readBySystem,
  },
  () => undefined,
  "none",
);

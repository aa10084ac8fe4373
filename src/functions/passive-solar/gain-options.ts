import { InputError } from "../../core/errors";
import type { Overhang } from "../../core/physics/shading/overhang";
import type { SolarGainOptions } from "../../core/solar-systems/aperture";
import { REFERENCE_GROUND_REFLECTANCE } from "../../core/solar-systems/aperture";
import { Q } from "../../core/units";
import {
  alsoCalled,
  fieldMatcher,
  fraction,
  isBlank,
  labelled,
  nonNegative,
  number,
  optional,
  orBlank,
  zeroMeant,
} from "../boundary";
import type { Cell, Grid, Param, ReadContext, ValuesOf } from "../boundary";
import { windowField } from "../element-labels";
import { glazingAzimuth } from "../orientation";
import { horizon } from "../shading/horizon-param";
import { absorptance, glazingU, panes, shgc } from "./design-param";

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
  tilt: windowField(
    "tilt",
    optional(number("From horizontal; the design's own if left out", Q.angle, { above: 0, max: 120 })),
  ),
  azimuth: windowField("facing", optional(glazingAzimuth("The way the glazing faces; the equator if left out"))),
  panes: alsoCalled(orBlank(panes), "glazings", "N"),
  "Glazing U": glazingU,
  SHGC: shgc,
  absorptance: orBlank(absorptance),
  groundReflectance: alsoCalled(
    optional(zeroMeant(fraction("Of the ground in front")), REFERENCE_GROUND_REFLECTANCE),
    "albedo",
  ),
  overhangDepth: windowField("overhang", optional(nonNegative("How far an overhang projects", Q.length), 0)),
  overhangGap: windowField(
    "overhangGap",
    optional(nonNegative("From the top of the glass up to the overhang", Q.length), 0),
  ),
  windowHeight: windowField("height", optional(nonNegative("Height of the glass under the overhang", Q.length), 0)),
  horizon: windowField("horizon", orBlank(horizonInRow)),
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

export function optionsOf(values: ValuesOf<typeof FIELDS>, name: string): SolarGainOptions {
  return { ...values, uValue: values["Glazing U"], shgc: values.SHGC, overhang: overhangOf(values, name) };
}

function readOptions(grid: Grid, context: ReadContext): SolarGainOptions {
  return optionsOf(oneSystem.read(grid, context), context.name);
}

/** The options of a building's system, counted from 0. */
export type OptionsBySystem = (system: number) => SolarGainOptions | undefined;

/** The first row alone cannot tell: the "N" beside "Azimuth" is a label too. */
function isTable(grid: Grid): boolean {
  return (
    grid.length > 2 && grid[0].every(matchLabel) && !grid.slice(1).some(([first]) => first !== "N" && matchLabel(first))
  );
}

function readBySystem(grid: Grid, context: ReadContext): OptionsBySystem {
  if (!isTable(grid)) {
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
    if (!isTable(grid)) return readOptions(grid, context);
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

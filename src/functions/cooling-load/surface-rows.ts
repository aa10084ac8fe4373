import { oncePerOwner } from "../../core/cache";
import { InputError } from "../../core/errors";
import { isRoof, RADIANT_FRACTIONS, type Surface } from "../../core/methods/cooling-load/room";
import { times } from "../../core/numerics";
import { material } from "../../core/physics/conduction/catalogue";
import { uValue, type Layer } from "../../core/physics/conduction/layer";
import { conductionTimeSeries } from "../../core/physics/conduction/response-factors";
import { DARK_WALL } from "../../core/physics/conduction/sol-air";
import { untraced } from "../../core/trace";
import { Q, type Fraction } from "../../core/units";
import {
  alsoCalled,
  nonNegative,
  number,
  optional,
  orBlank,
  temperature,
  type Param,
  type ValuesOf,
} from "../boundary";
import { layers } from "../conduction/layers-param";
import { FILM_BOUNDS } from "../conduction/sol-air";
import {
  facing,
  nameField,
  radiantField,
  returnAirField,
  roomField,
  share,
  spreadList,
  tiltField,
  tiltOf,
} from "./fields";
import { timeFactors } from "./zone";

const wholeSeries = timeFactors('A conduction time series in place of the construction\'s, in one cell: "18 58 20 4"');

/** Published series leave off their trailing zeros. */
const typedSeries: Param<Fraction[]> = {
  ...wholeSeries,
  quantity: undefined,
  read(grid, context) {
    const [given] = spreadList(grid);
    return wholeSeries.read([times(Math.max(24, given.length), (lag) => given[lag] ?? 0)], context);
  },
};

/** Bare metal between its films comes to about a third of this. */
export const uField = (description: string): Param<number> =>
  alsoCalled(number(description, Q.uValue, { above: 0, max: 20 }), "U-factor", "U-value");

/** What the sun and sky do to an outer face. */
export const FINISH_FIELDS = {
  absorptance: alsoCalled(share("Solar absorptance: usually 0.9, which is dark; 0.45 is light"), "alpha", "α"),
  emittance: alsoCalled(share("Long-wave emittance: usually 1"), "emissivity", "ε"),
  filmCoefficient: alsoCalled(
    orBlank(number("Outside film coefficient: usually 3 Btu/h·ft²·°F", Q.uValue, FILM_BOUNDS)),
    "ho",
  ),
  radiantFraction: radiantField("0.46 for a wall and 0.60 for a roof"),
};

export const SURFACE_FIELDS = {
  room: roomField,
  name: alsoCalled(nameField, "description", "surface"),
  facing: facing({ partitions: true }),
  tilt: tiltField,
  area: alsoCalled(nonNegative("Area without its windows", Q.area), "net area"),
  construction: alsoCalled(
    optional(layers('A catalogue name such as "Wall 11", or layer codes, in one cell')),
    "layers",
  ),
  U: orBlank(uField("In place of the construction's own. With U alone the surface has no lag, like a door")),
  CTS: optional(typedSeries),
  ...FINISH_FIELDS,
  returnAir: returnAirField,
  adjacentTemperature: alsoCalled(
    orBlank(temperature('The air beyond a partition. If blank or 0, outdoor air less 5 °F; for zero, write "0 °C"')),
    "adjacent",
  ),
};

export type SurfaceRow = ValuesOf<typeof SURFACE_FIELDS>;

const seriesOfLayers = oncePerOwner((construction: readonly Layer[]): readonly Fraction[] =>
  untraced(() => conductionTimeSeries(construction)),
);

/** `where` names the row in messages, and `label` names it in results if it has no name of its own. */
export function surfaceOf(
  row: Partial<SurfaceRow> & Pick<SurfaceRow, "facing" | "area">,
  where: string,
  label = where,
): Surface {
  const { construction, adjacentTemperature } = row;
  const u = row.U ?? (construction && untraced(() => uValue(construction)));
  if (u === undefined) throw new InputError(`${where} has neither a Construction nor a U. Give one or both.`);
  const isPartition = row.facing.kind === "partition";
  if (adjacentTemperature !== undefined && !isPartition) {
    throw new InputError(`${where} has an Adjacent temperature, so its Facing must be "partition".`);
  }
  if (row.facing.isBlank && row.tilt === undefined && construction?.at(-1) === material("F03")) {
    throw new InputError(
      `${where} is built as a roof, but a blank or 0 Facing means a south wall. Write "roof", or "S".`,
    );
  }
  const tilt = tiltOf(row.facing, row.tilt, where);
  return {
    name: row.name ?? label,
    area: row.area,
    tilt,
    azimuth: row.facing.azimuth,
    uValue: u,
    layers: row.CTS ? undefined : construction,
    timeSeries: row.CTS ?? (construction ? seriesOfLayers(construction) : [1]),
    absorptance: row.absorptance ?? DARK_WALL.absorptance,
    emittance: row.emittance ?? DARK_WALL.emittance,
    filmCoefficient: row.filmCoefficient ?? DARK_WALL.filmCoefficient,
    adjacent: isPartition ? { temperature: adjacentTemperature } : undefined,
    radiantFraction: row.radiantFraction ?? RADIANT_FRACTIONS[isRoof({ tilt }) ? "roof" : "wall"],
    toReturnAir: row.returnAir ?? 0,
  };
}

import { oncePerOwner } from "../../core/cache";
import { InputError } from "../../core/errors";
import { isRoof, RADIANT_FRACTIONS, type Surface } from "../../core/methods/cooling-load/room";
import { times } from "../../core/numerics";
import { isBuiltAsRoof } from "../../core/physics/conduction/catalogue";
import { uValue, type Layer } from "../../core/physics/conduction/layer";
import { conductionTimeSeries } from "../../core/physics/conduction/response-factors";
import { DARK_WALL } from "../../core/physics/conduction/sol-air";
import { untraced } from "../../core/trace";
import { Q, type Fraction } from "../../core/units";
import { nonNegative, number, optional, orBlank, temperature, type Param, type ValuesOf } from "../boundary";
import { layers } from "../conduction/layers-param";
import { FILM_BOUNDS } from "../conduction/sol-air";
import { surfaceFields } from "../element-labels";
import { facing, isNamedLevel, tiltField, tiltOf } from "../orientation";
import { nameField, radiantField, returnAirField, roomField, share, spreadList } from "./fields";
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
const GREATEST_U = 20;

export const uField = (description: string): Param<number> =>
  number(description, Q.uValue, { above: 0, max: GREATEST_U });

/** What the sun and sky do to an outer face. */
export const FINISH_FIELDS = surfaceFields({
  absorptance: share("Solar absorptance: usually 0.9, which is dark; 0.45 is light"),
  emittance: share("Long-wave emittance: usually 1"),
  filmCoefficient: orBlank(number("Outside film coefficient: usually 3 Btu/h·ft²·°F", Q.uValue, FILM_BOUNDS)),
  radiantFraction: radiantField("0.46 for a wall and 0.60 for a roof"),
});

export const SURFACE_FIELDS = surfaceFields({
  room: roomField,
  name: nameField,
  facing: facing({ partitions: true }),
  tilt: tiltField,
  area: nonNegative("Area without its windows", Q.area),
  construction: optional(layers('A catalogue name such as "Wall 11", or layer codes, in one cell')),
  U: orBlank(uField("In place of the construction's own. With U alone the surface has no lag, like a door")),
  R: orBlank(number("R-value with its air films, in place of U", Q.resistance, { min: 1 / GREATEST_U })),
  CTS: optional(typedSeries),
  ...FINISH_FIELDS,
  returnAir: returnAirField,
  adjacentTemperature: orBlank(
    temperature('The air beyond a partition. If blank or 0, outdoor air less 5 °F; for zero, write "0 °C"'),
  ),
});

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
  if (row.U && row.R) throw new InputError(`${where} has both a U and an R. Keep one.`);
  const u = row.U ?? (row.R && 1 / row.R) ?? (construction && untraced(() => uValue(construction)));
  if (u === undefined) throw new InputError(`${where} has neither a Construction nor a U. Give one or both.`);
  const isPartition = row.facing.kind === "partition";
  if (adjacentTemperature !== undefined && !isPartition) {
    throw new InputError(`${where} has an Adjacent temperature, so its Facing must be "partition".`);
  }
  const hasRoofLayers = construction !== undefined && isBuiltAsRoof(construction);
  if (row.facing.blank && row.tilt === undefined && hasRoofLayers) {
    throw new InputError(`${where} is built as a roof, but a blank or 0 Facing means a wall. Write "roof", or "S".`);
  }
  const tilt = tiltOf(row.facing, row.tilt, where, hasRoofLayers || isNamedLevel(row.name));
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

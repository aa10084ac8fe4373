import { InputError } from "../../core/errors";
import { horizonThrough, type Horizon } from "../../core/physics/shading/horizon";
import { Q } from "../../core/units";
import {
  azimuth,
  BEARING,
  emptyIsZero,
  describeShape,
  fieldMatcher,
  isBearing,
  isBlank,
  isEmpty,
  isSingleCell,
  number,
  refusal,
  transpose,
} from "../boundary";
import type { Cell, Grid, Param, ReadContext } from "../boundary";

const MAX_POINTS = 720;
const FIELDS = {
  azimuth: { ...azimuth("Direction of the point"), aliases: ["direction", "horizon azimuth", BEARING] },
  altitude: {
    ...emptyIsZero(number("Angle up to the skyline", Q.angle, { min: 0, max: 90 })),
    aliases: ["elevation", "angle", "horizon", "horizon altitude"],
  },
};
const matchHeader = fieldMatcher(FIELDS);
const ALLOWED =
  'one altitude for a level skyline, two columns of azimuth and altitude, or text such as "SE 10; S 15; SW 5"';

function pairsInText(text: string, context: ReadContext): Grid {
  const pairs = text
    .split(/[;,]/)
    .filter((part) => part.trim() !== "")
    .map((part) => part.trim().split(/[\s:]+/));
  if (pairs.length === 0 || pairs.some((pair) => pair.length !== 2)) {
    throw refusal(context.name, "text that is not pairs of azimuth and altitude", ALLOWED);
  }
  return pairs;
}

/** Rows of azimuth and altitude, without their header. */
function pairsInRange(grid: Grid, context: ReadContext): Grid {
  const isHeader = (row: readonly Cell[]): boolean => row.length === 2 && row.every(matchHeader);
  const rows = grid[0].length !== 2 || isHeader(grid.map(([first]) => first)) ? transpose(grid) : grid;
  if (rows[0].length !== 2) throw refusal(context.name, `a ${describeShape(grid)} range`, ALLOWED);
  if (!isHeader(rows[0])) return rows;
  const isSwapped = matchHeader(rows[0][0])?.key === "altitude";
  return rows.slice(1).map((row) => (isSwapped ? row.toReversed() : row));
}

function readPairs(grid: Grid, context: ReadContext): Grid {
  if (!isSingleCell(grid)) return pairsInRange(grid, context);
  const [[cell]] = grid;
  return typeof cell === "string" && /[;,:]|\S\s+[\d.]/.test(cell) ? pairsInText(cell, context) : [["S", cell]];
}

/**
 * A row of zeros may be empty, or an open skyline due south. It counts as that point only where the azimuths before and
 * after it pass through south. Among bearings it is due north, and counts only where it comes first.
 */
function readHorizon(grid: Grid, context: ReadContext): Horizon {
  const pairs = readPairs(grid, context).filter((pair) => !pair.every(isEmpty));
  const header = grid.flat().find((cell) => matchHeader(cell)?.key === "azimuth");
  const under = { ...context, latitude: undefined, label: String(header ?? "") };
  const last = pairs.findLastIndex((pair) => !pair.every(isBlank));
  if (last >= MAX_POINTS) throw new InputError(`${context.name} has ${last + 1} points. The limit is ${MAX_POINTS}.`);
  const points = pairs.slice(0, last + 2).map(([direction, angle], index) => ({
    azimuth: FIELDS.azimuth.read([[direction]], {
      ...under,
      unit: undefined,
      name: `Azimuth ${index + 1} in ${context.name}`,
    }),
    altitude: FIELDS.altitude.read([[angle]], {
      units: context.units,
      name: `Altitude ${index + 1} in ${context.name}`,
    }),
  }));
  const meant = points.filter((_, index) => {
    if (!pairs[index].every(isBlank)) return true;
    if (isBearing(under)) return index === 0;
    const [before, after] = [points[index - 1]?.azimuth, points[index + 1]?.azimuth];
    if (after === undefined) return points.slice(0, index).every((point) => point.azimuth < 0);
    return before === undefined ? after >= 0 : before * after <= 0;
  });
  return horizonThrough(meant.length > 0 ? meant : [{ azimuth: 0, altitude: 0 }]);
}

export const horizon: Param<Horizon> = {
  description: `The skyline, straight from point to point round the compass: ${ALLOWED}`,
  allowed: () => ALLOWED,
  read: readHorizon,
};

import { InputError } from "../../core/errors";
import type { InternalGain, Surface, Window } from "../../core/methods/cooling-load/room";
import type { AngularCurve } from "../../core/physics/glazing/solar-heat-gain";
import type { Orientation } from "../../core/physics/sun/position";
import { Q, type Celsius } from "../../core/units";
import {
  azimuth,
  isBlankGrid,
  nonNegative,
  optional,
  orBlank,
  tableOf,
  temperature,
  tilt,
  zeroMeant,
} from "../boundary";
import type { Fields, Param, ValuesOf } from "../boundary";
import { surfaceFields, windowFields } from "../element-labels";
import type { Facing } from "../orientation";
import { GAIN_FIELDS, gainOf } from "./gain-rows";
import { SURFACE_FIELDS, surfaceOf, uField } from "./surface-rows";
import { WINDOW_FIELDS, windowOf } from "./window-rows";

// The tables of the room worksheets. They differ from those of ROOM.LOAD in what a worksheet's arithmetic takes for
// granted: a row with no area is spare, and a facing and a tilt are plain angles, of which an empty one is 0.

const SIZE_AND_LIE = {
  area: optional(nonNegative("A row with none is passed over", Q.area), 0),
  facing: optional(azimuth("Which way it faces"), 0),
  tilt: optional(tilt("0 is flat and 90 upright")),
};

const SURFACES = {
  ...SURFACE_FIELDS,
  ...surfaceFields({
    ...SIZE_AND_LIE,
    adjacentTemperature: optional(temperatureBeyond()),
  }),
};
const WINDOWS = {
  ...WINDOW_FIELDS,
  ...windowFields({ ...SIZE_AND_LIE, U: orBlank(uField("U-factor of the whole window")) }),
};
const GAINS = { ...GAIN_FIELDS, type: optional(GAIN_FIELDS.type) };

function temperatureBeyond(): Param<Celsius> {
  return zeroMeant(temperature("The air beyond a partition; outdoor air less 5 °F if empty"));
}

function rowsOf<F extends Fields>(description: string, fields: F): Param<ValuesOf<F>[]> {
  const table = tableOf(`${description}; a blank cell for none`, fields, { minRows: 0 });
  return { ...table, read: (grid, context) => (isBlankGrid(grid) ? [] : table.read(grid, context)) };
}

export const SHEET_TABLES = {
  surfaces: rowsOf("The table of walls and roofs", SURFACES),
  windows: rowsOf("The table of windows", WINDOWS),
  gains: rowsOf("The table of when the gains are on", GAINS),
};

export const FURTHER_TABLES = {
  details: optional(rowsOf("The table of the windows' slope, fins and skyline, matched by Name", WINDOWS), []),
  partitions: optional(rowsOf("The table of partitions", SURFACES), []),
  scheduled: optional(rowsOf("The table of gains with a schedule of their own", GAINS), []),
};

type Tables = ValuesOf<typeof SHEET_TABLES & typeof FURTHER_TABLES>;

/** As the tables of ROOM.LOAD would give it. */
function placed({ azimuth: degrees, tilt: slope }: Orientation): { facing: Facing; tilt: number | undefined } {
  if (slope === 0) return { facing: { azimuth: 0, kind: "level" }, tilt: undefined };
  return { facing: { azimuth: degrees, kind: "compass" }, tilt: slope };
}

export function sheetSurfaces({ surfaces, partitions }: Tables): Surface[] {
  const outer = surfaces.flatMap((row, index) =>
    row.area > 0
      ? [
          surfaceOf(
            { ...row, ...placed({ azimuth: row.facing, tilt: row.tilt ?? 0 }) },
            `Surface ${row.name ?? index + 1}`,
          ),
        ]
      : [],
  );
  const inner = partitions.flatMap((row, index) =>
    row.area > 0
      ? [surfaceOf({ ...row, facing: { azimuth: 0, kind: "partition" } }, `Partition ${row.name ?? index + 1}`)]
      : [],
  );
  return [...outer, ...inner];
}

export function sheetWindows({ windows, details }: Tables, usualCurve: AngularCurve | undefined): Window[] {
  return windows.flatMap((row, index) => {
    if (row.area === 0) return [];
    const where = `Window ${row.name ?? index + 1}`;
    if (row.U === undefined) throw new InputError(`${where} has an area, so it needs a U-factor.`);
    const more = details.find(({ name }) => name === row.name);
    const { width, fins, finGap, horizon, glazing, tilt: slope = more ? 0 : 90 } = more ?? row;
    const whole = {
      ...row,
      U: row.U,
      width,
      fins,
      finGap,
      horizon,
      glazing,
      ...placed({ azimuth: row.facing, tilt: slope }),
    };
    return [windowOf(whole, where, where, usualCurve)];
  });
}

export function sheetGains({ gains, scheduled }: Tables, roomTemp: Celsius): InternalGain[] {
  return [...gains, ...scheduled].flatMap((row) => {
    if (!row.sensible && !row.latent) return [];
    const where = `Gain ${row.name ?? row.type ?? "with no name"}`;
    if (!row.type) throw new InputError(`${where} needs a Type: people, lights or equipment.`);
    // An empty count may arrive as 0, and a worksheet takes either as 1.
    return [gainOf({ ...row, type: row.type, count: row.count === 0 ? undefined : row.count }, where, roomTemp)];
  });
}

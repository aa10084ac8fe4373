import { InputError } from "../../core/errors";
import { USUAL_ROOM_TEMPERATURE, type OutdoorAir, type RoomContents } from "../../core/methods/cooling-load/room";
import { type Schedule } from "../../core/building/schedule";
import { listed, quoted } from "../../core/names";
import { airChangeFlow } from "../../core/physics/air/air-gains";
import { Q } from "../../core/units";
import { alsoCalled, fraction, isBlankGrid, nonNegative, optional, orBlank, tableOf } from "../boundary";
import type { Fields, Param, ValuesOf } from "../boundary";
import { glazingCurve, roomTemperature } from "./fields";
import { GAIN_FIELDS, gainOf, type GainRow } from "./gain-rows";
import { schedule } from "./schedule-param";
import { ALL_DAY } from "../../core/building/schedule";
import { SURFACE_FIELDS, surfaceOf, type SurfaceRow } from "./surface-rows";
import { WINDOW_FIELDS, windowOf, type WindowRow } from "./window-rows";

const MOST_ROWS = 20_000;

/** A row, and where it stands among its table's filled rows, from 1. */
export type Numbered<Row> = Row & { readonly position: number };

/** A table that a room may lack: a blank cell, or a header alone, stands for none. */
function rowsOf<F extends Fields>(description: string, fields: F): Param<Numbered<ValuesOf<F>>[]> {
  const table = tableOf(`${description}, under a header row; a blank cell for none`, fields, { minRows: 0 });
  return {
    ...table,
    fallback: undefined,
    read(grid, context) {
      if (isBlankGrid(grid)) return [];
      if (grid.length > MOST_ROWS)
        throw new InputError(`${context.name} has ${grid.length} rows. The limit is ${MOST_ROWS}.`);
      return table.read(grid, context).map((row, index) => ({ ...row, position: index + 1 }));
    },
  };
}

/** The three arguments that describe a room. */
export const ROOM_TABLES = {
  surfaces: rowsOf("Walls, roofs, doors and partitions", SURFACE_FIELDS),
  windows: rowsOf("Windows and skylights", WINDOW_FIELDS),
  gains: rowsOf("People, lights, equipment and motors", GAIN_FIELDS),
};

export interface RoomTables {
  readonly surfaces: readonly Numbered<SurfaceRow>[];
  readonly windows: readonly Numbered<WindowRow>[];
  readonly gains: readonly Numbered<GainRow>[];
}

/** A room's air: labels of the options for one room, and headers of the table of rooms. */
export const ROOM_AIR_FIELDS = {
  roomTemperature: alsoCalled(
    orBlank(
      roomTemperature('Room air temperature: 75 °F (23.9 °C) if blank or 0; for zero, write "0 °C"'),
      USUAL_ROOM_TEMPERATURE,
    ),
    "temperature",
    "room temp",
    "ti",
  ),
  roomHumidity: alsoCalled(
    orBlank(fraction("Room relative humidity: 50% if blank or 0"), 0.5),
    "humidity",
    "relative humidity",
    "RH",
  ),
  infiltration: alsoCalled(optional(nonNegative("Outdoor air that leaks into the room", Q.airflow), 0), "Vi"),
  airChanges: alsoCalled(
    optional(nonNegative("Infiltration as air changes per hour, in place of a flow", Q.airChanges), 0),
    "ACH",
  ),
  volume: optional(nonNegative("The room's volume, for Air changes", Q.volume), 0),
  infiltrationSchedule: optional(schedule("When air leaks in; all day if blank")),
  ventilation: alsoCalled(
    optional(nonNegative("Outdoor air brought in through the coil", Q.airflow), 0),
    "outdoor air",
  ),
  ventilationSchedule: optional(schedule("When the room is ventilated; all day if blank")),
  glazing: optional({
    ...glazingCurve,
    description: 'The Glazing of windows that give an SHGC and name none; "double" if blank',
  }),
};

type RoomAir = ValuesOf<typeof ROOM_AIR_FIELDS>;

function outdoorAir(flow: number, when: Schedule = ALL_DAY): OutdoorAir | undefined {
  return flow > 0 ? { flow, schedule: when } : undefined;
}

/** `where` names the options or the row that `air` comes from. */
export function roomContents({ surfaces, windows, gains }: RoomTables, air: RoomAir, where = "options"): RoomContents {
  if (air.airChanges && air.infiltration)
    throw new InputError(`${where} gives both Infiltration and Air changes. Keep one.`);
  if (air.airChanges && !air.volume) throw new InputError(`${where} gives Air changes, so it needs a Volume.`);
  const leakage = air.airChanges ? airChangeFlow(air.airChanges, air.volume) : air.infiltration;
  return {
    temperature: air.roomTemperature,
    relativeHumidity: air.roomHumidity,
    surfaces: surfaces.map((row) => surfaceOf(row, `surfaces row ${row.position}`, `Surface ${row.position}`)),
    windows: windows.map((row) => windowOf(row, `windows row ${row.position}`, `Window ${row.position}`, air.glazing)),
    gains: gains.map((row) => gainOf(row, `gains row ${row.position}`, air.roomTemperature)),
    infiltration: outdoorAir(leakage, air.infiltrationSchedule),
    ventilation: outdoorAir(air.ventilation, air.ventilationSchedule),
  };
}

/** "1.10" and "11.0" are different rooms, so only case and spacing are set aside. */
export const roomKey = (name: string): string => name.toLowerCase().replace(/\s+/g, "");

/** The rows of each of `names`, by `roomKey`. Where there is one room, a row need not name it. */
export function tablesByRoom(tables: RoomTables, names: readonly string[]): Map<string, RoomTables> {
  const grouped = new Map(
    names.map((name) => [
      roomKey(name),
      { surfaces: [], windows: [], gains: [] } as Record<keyof RoomTables, unknown[]>,
    ]),
  );
  for (const table of ["surfaces", "windows", "gains"] as const) {
    for (const row of tables[table]) {
      const name = row.room ?? (names.length === 1 ? names[0] : undefined);
      const group = name === undefined ? undefined : grouped.get(roomKey(name));
      if (group) group[table].push(row);
      else {
        const given = name === undefined ? "no Room" : `the Room ${quoted(name)}`;
        throw new InputError(
          `${table} row ${row.position} has ${given}. It must name one of the rooms: ${someOf(names)}.`,
        );
      }
    }
  }
  return grouped as unknown as Map<string, RoomTables>;
}

function someOf(names: readonly string[]): string {
  return listed([...names.slice(0, 5).map(quoted), ...(names.length > 5 ? [`${names.length - 5} more`] : [])]);
}

/** The rows of the room called `wanted`. Without a name the tables must hold one room, so that none are added by mistake. */
export function tablesOfOneRoom(tables: RoomTables, wanted: string | undefined): RoomTables {
  const named = [...tables.surfaces, ...tables.windows, ...tables.gains].flatMap(({ room }) => room ?? []);
  const names = [...new Map(named.map((name) => [roomKey(name), name])).values()];
  if (wanted === undefined && names.length < 2) return tables;
  const found = wanted !== undefined && names.length > 0 ? tablesByRoom(tables, names).get(roomKey(wanted)) : undefined;
  if (found) return found;
  if (names.length === 0)
    throw new InputError("options gives a Room, but no table has a Room column. Add one, or leave Room out.");
  const given = wanted === undefined ? "The tables hold several rooms" : `Room in options is ${quoted(wanted)}`;
  throw new InputError(`${given}. Give one as Room in options (${someOf(names)}), or use ROOM.BLOCK.`);
}

import { TABLE_NAMES, type TableName } from "../../../core/building";
import { lazy } from "../../../core/cache";
import { columnsOf, type Column } from "./column";
import { GAIN_COLUMNS, SURFACE_COLUMNS, windowColumns } from "./elements";
import { CONSTRUCTION_COLUMNS, GLAZING_COLUMNS, layerColumns } from "./fabric";
import { PROJECT_COLUMNS, ROOM_COLUMNS } from "./project";

export type { Column, WriteContext } from "./column";

const allColumns = lazy(() => {
  const declared = {
    project: PROJECT_COLUMNS,
    rooms: ROOM_COLUMNS,
    surfaces: SURFACE_COLUMNS,
    windows: windowColumns(),
    constructions: CONSTRUCTION_COLUMNS,
    layers: layerColumns(),
    glazings: GLAZING_COLUMNS,
    gains: GAIN_COLUMNS,
  };
  return Object.fromEntries(TABLE_NAMES.map((table) => [table, columnsOf(declared[table])]));
});

/** In the order of the sheet. The project's "columns" are its rows. */
export function tableColumns(table: TableName): readonly Column[] {
  return allColumns()[table];
}

/** What each table holds, in a sentence or two. */
export const TABLE_HELP: Readonly<Record<TableName, string>> = {
  project: "What holds for the whole building. A room may state its own use, set points and air changes.",
  rooms: "The heated or cooled spaces. A house may be one room.",
  surfaces:
    "Walls, roofs, floors and doors, each once. Areas are gross: windows and doors are taken off the wall that they are in. " +
    "A slab needs a Length, and a basement's wall a Length and a Depth.",
  windows: "Name the surface that each is in, or give its facing. Any two of area, width and height give the third.",
  constructions: "Give each an R-value, a U-value or layers.",
  layers: "A construction's layers, from outside to inside. Surface films are added where they are missing.",
  glazings: "Give each a U-value and an SHGC, or a number of clear panes.",
  gains:
    'People, lights and equipment. A schedule is hours from 1 to 24, such as "8 to 12, 13 at 50%, 14 to 17", or "always".',
};

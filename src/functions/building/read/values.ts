import { rowNames, rowTitle, type Building, type TableName } from "../../../core/building";
import { InputError } from "../../../core/errors";
import { nameKey } from "../../../core/names";
import type { UnitSystem } from "../../../core/units";
import { isEmpty, type Grid } from "../../boundary";
import { tableColumns } from "../columns";
import { LEVEL } from "../columns/shared";
import { cellOf, type BuildingLayout, type PlacedProblem } from "./layout";

/** A cell that could not be read, and is left blank. */
export interface Fault {
  readonly table: TableName;
  readonly index: number;
  readonly key: string;
  readonly text: string;
}

const SHEET_ERROR = /^#(N\/A|[A-Z/0]+[!?])$/;

/** They are read as a wall and a roof, which a blank Beyond would put outdoors. */
const INNER_TYPES = ["partition", "ceiling"];

function innerTypeAt(grid: Grid, layout: BuildingLayout, index: number): string | undefined {
  const place = cellOf(layout, "surfaces", index, "type");
  return place && INNER_TYPES.find((type) => type === nameKey(String(grid[place.row][place.column])));
}

/** "roof" or "skylight" as a Facing is a Tilt of 0. */
function levelled(
  { facing, ...row }: Record<string, unknown>,
  fault: (key: string, text: string) => void,
): Record<string, unknown> {
  if (facing !== LEVEL) return facing === undefined ? row : { ...row, facing };
  if (row.tilt && row.tilt !== 180)
    fault("facing", `It has a Tilt of ${row.tilt}°, so its Facing must be a direction.`);
  return { tilt: 0, ...row };
}

/** A table's entries in the core's units. `units` holds where a header names none. */
export function readRows(
  grid: Grid,
  layout: BuildingLayout,
  table: TableName,
  units: UnitSystem,
  faults: Fault[],
): Record<string, unknown>[] {
  return (layout[table]?.rows ?? []).map((_, index) => {
    const fault = (key: string, text: string): void => {
      faults.push({ table, index, key, text });
    };
    const values: Record<string, unknown> = {};
    for (const { key, label: name, param } of tableColumns(table)) {
      const place = cellOf(layout, table, index, key);
      const cell = place ? grid[place.row][place.column] : null;
      if (!place || isEmpty(cell)) continue;
      try {
        if (typeof cell === "string" && SHEET_ERROR.test(cell))
          throw new InputError(`${name} shows the error ${cell}. Mend its formula.`);
        values[key] = param.read([[cell]], { name, units, unit: place.unit, label: place.label });
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        fault(key, error.messageIn(units));
      }
    }
    const inner = table === "surfaces" && values.beyond === undefined && innerTypeAt(grid, layout, index);
    if (inner)
      fault(
        "beyond",
        `Beyond is blank. Say what is beyond the ${inner}: a room, "attic", "unheated space" or "outdoors".`,
      );
    return levelled(values, fault);
  });
}

export function faultProblems(building: Building, faults: readonly Fault[]): PlacedProblem[] {
  const names = new Map(
    [...new Set(faults.map(({ table }) => table))].map((table) => [table, rowNames(building, table)]),
  );
  return faults.map(({ text, ...field }) => ({
    ...field,
    severity: "error",
    message: `${rowTitle(field.table, names.get(field.table)?.[field.index] ?? "")}: ${text}`,
  }));
}

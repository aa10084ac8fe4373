import { rowKey, type LayerRow } from "../../core/building";
import { tableColumns } from "../../functions/building/columns";
import { cellOf } from "../../functions/building/read/layout";
import { addRows, removeRow, setFields, type Edit, type FieldValues } from "../store/edits";
import {
  contentsAt,
  rowIds,
  usersOwnCells,
  type Contents,
  type OpenBuilding,
  type RowId,
} from "../store/open-building";
import type { Position } from "../../functions/building/read/layout";
import { isLayerOf, layerRowsOf, type Assembly } from "./drafts";

export interface Saving {
  readonly edits: readonly Edit[];
  /** The user's formulas and notes in rows that would be deleted. */
  readonly lost: readonly (Position & Contents)[];
}

function asValues(row: object, keys: readonly string[]): FieldValues {
  const values = row as Readonly<Record<string, string | number | boolean | undefined>>;
  return Object.fromEntries(
    keys.map((key) => [key, typeof values[key] === "boolean" ? (values[key] ? "yes" : "no") : (values[key] ?? null)]),
  );
}

/** Only the fields that differ, so that the others' cells are not touched. */
function differences(before: object, after: object, keys: readonly string[]): FieldValues {
  const old = asValues(before, keys);
  return Object.fromEntries(Object.entries(asValues(after, keys)).filter(([key, value]) => value !== old[key]));
}

const layerKeys = (): string[] => tableColumns("layers").map(({ key }) => key);
const changeTo = (before: LayerRow, after: LayerRow): FieldValues =>
  differences(
    before,
    after,
    layerKeys().filter((key) => key !== "construction"),
  );

/** For each wanted layer, the row that can become it: the next of its material, if no formula there has to change. */
function keptRows(open: OpenBuilding, rows: readonly RowId[], wanted: readonly LayerRow[]): (RowId | undefined)[] {
  const hasFormula = (row: RowId, key: string): boolean => {
    const place = cellOf(open.layout, "layers", row.index, key);
    return place !== undefined && contentsAt(open.block, place).formula !== null;
  };
  let next = 0;
  return wanted.map((layer) => {
    const at = rows.findIndex((row, position) => {
      const changed = Object.keys(changeTo(open.building.layers[row.index], layer));
      return position >= next && !changed.includes("material") && !changed.some((key) => hasFormula(row, key));
    });
    if (at >= 0) next = at + 1;
    return rows[at];
  });
}

/** Adds layers so that the first is the construction's `position`th, from 0. */
function addLayers(name: string, position: number, layers: readonly LayerRow[]): Edit {
  return (open, workbook) => {
    const own = open.building.layers.flatMap((layer, index) => (isLayerOf(name)(layer) ? [index] : []));
    const afterLast = own.length > 0 ? own[own.length - 1] + 1 : undefined;
    const rows = layers.map((layer) => asValues(layer, layerKeys()));
    return addRows("layers", rows, own[position] ?? afterLast)(open, workbook);
  };
}

const STATED = ["uValue", "rValue", "framing", "framingConductivity"];

/** The fewest changes that make the Building sheet hold this construction, under its name. */
export function saving(open: OpenBuilding, assembly: Assembly): Saving {
  const { name } = assembly;
  const { constructions, layers } = open.building;
  const owner = rowIds(open, "constructions").find((row) => rowKey(row.name) === rowKey(name));
  const edits = [
    owner
      ? setFields(owner, { ...differences(constructions[owner.index], assembly, STATED), layers: null })
      : addRows("constructions", [asValues(assembly, ["name", ...STATED])]),
  ];
  const rows = rowIds(open, "layers").filter(({ index }) => isLayerOf(name)(layers[index]));
  const wanted = layerRowsOf(assembly);
  const kept = keptRows(open, rows, wanted);
  kept.forEach((row, position) => {
    const change = row ? changeTo(layers[row.index], wanted[position]) : {};
    if (row && Object.keys(change).length > 0) edits.push(setFields(row, change));
  });
  // From the bottom up, since a layer is named by its position.
  const removed = rows.filter((row) => !kept.includes(row));
  edits.push(...removed.toReversed().map(removeRow));
  for (let start = 0; start < wanted.length; start++) {
    const isFirstOfRun = !kept[start] && (start === 0 || kept[start - 1]);
    const end = kept.findIndex((row, position) => position > start && row);
    if (isFirstOfRun) edits.push(addLayers(name, start, wanted.slice(start, end < 0 ? undefined : end)));
  }
  return { edits, lost: removed.flatMap((row) => usersOwnCells(open, row)) };
}

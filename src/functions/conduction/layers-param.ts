import { requireFilms, type Layer } from "../../core/physics/conduction/layer";
import { describeCell, describeShape, hasHeader, isBlank, refined, refusal, tableOf } from "../boundary";
import type { Grid, Param, ReadContext } from "../boundary";
import { isWord } from "../common-params";
import { LAYER_FIELDS } from "./layer-row";
import { layerOf } from "../../core/physics/conduction/layer-properties";
import { isWholeConstruction, layersFromText, readProperties, requireFewLayers } from "./layer-text";

const ALLOWED =
  'a catalogue name such as "Wall 11" or "1997 wall 6", a list of layer codes such as "F01 M01 I02 G01 F02", or rows of thickness, ' +
  "conductivity, density, specific heat and resistance";

const table = tableOf("Layers", LAYER_FIELDS);

/** With no header, a row may still start with a code or a name. */
function fromBareRows(rows: Grid, context: ReadContext): Layer[] {
  const isNamed = rows.some(([first]) => isWord(first));
  return rows.map((row, index) => {
    const cells = isNamed ? row.slice(1) : row;
    if (!cells.slice(5).every(isBlank)) throw refusal(context.name, `a ${describeShape(rows)} range`, ALLOWED);
    const name = `${context.name} row ${index + 1}`;
    const material = isNamed && !isBlank(row[0]) ? String(row[0]) : undefined;
    return layerOf({ ...readProperties(cells, { ...context, name }), material }, name);
  });
}

function fromRange(grid: Grid, context: ReadContext): readonly Layer[] {
  const rows = grid.filter((row) => !row.every(isBlank));
  if (rows.length === 0) throw refusal(context.name, describeCell(null), ALLOWED);
  // A header and a title may stand above the layers.
  if (rows.length > 100) requireFewLayers(rows.length, context.name);
  if (rows.length > 1 && hasHeader(rows, LAYER_FIELDS)) {
    return table.read(rows, context).map((row, index) => layerOf(row, `${context.name} row ${index + 1}`));
  }
  const cells = rows.flat().filter((cell) => !isBlank(cell));
  if (cells.length === 1 && typeof cells[0] === "string") return layersFromText(cells[0], context);
  const isList = grid.length === 1 || grid[0].length === 1;
  if (isList && cells.every((cell) => typeof cell === "string") && cells.some(isWord)) {
    requireFewLayers(cells.length, context.name);
    return cells.flatMap((cell, index) =>
      layersFromText(cell, { ...context, name: `${context.name} item ${index + 1}` }),
    );
  }
  if (grid[0].length === 1)
    throw refusal(context.name, describeCell(cells.find((cell) => !isWord(cell)) ?? null), ALLOWED);
  return fromBareRows(rows, context);
}

/** Layers, outside to inside, with or without surface films. A column of whole constructions spills. */
export function bareLayers(description: string): Param<readonly Layer[]> {
  return {
    description,
    allowed: () => ALLOWED,
    fields: LAYER_FIELDS,
    spills: (grid) => grid.every((row) => row.every(isWholeConstruction)),
    read(grid, context) {
      const found = fromRange(grid, context);
      if (found.length === 0) throw refusal(context.name, describeCell(grid[0][0]), ALLOWED);
      requireFewLayers(found.length, context.name);
      return found;
    },
  };
}

/** A wall or roof from outdoor air to room air. It also serves as one cell of a table. */
export function layers(
  description = "Layers from outside to inside, with both surface films",
): Param<readonly Layer[]> {
  return refined(bareLayers(description), (found, { name }) => {
    requireFilms(found, name);
    return found;
  });
}

import { material } from "../../physics/conduction/catalogue";
import type { Layer } from "../../physics/conduction/layer";
import { layerOf } from "../../physics/conduction/layer-properties";
import { Q, type M2KPerWatt } from "../../units";
import type { Source } from "../origin";
import type { ConstructionLayer } from "../resolved";
import type { Row } from "./row";

/** Anything more that has no mass, at the face of a construction, is insulation unless it is called a film. */
const GREATEST_UNNAMED_FILM: M2KPerWatt = 0.25;

function isFilm({ capacity, thickness, resistance, name }: Layer): boolean {
  return (
    capacity === 0 && (/film/i.test(name) || (name === "" && thickness === 0 && resistance <= GREATEST_UNNAMED_FILM))
  );
}

export function withFilms(
  row: Row<"constructions">,
  layers: readonly ConstructionLayer[],
): readonly ConstructionLayer[] {
  const outside = isFilm(layers[0]) ? [] : [material("F01")];
  const inside = layers.length > 1 && isFilm(layers[layers.length - 1]) ? [] : [material("F02")];
  if (outside.length + inside.length === 0) return layers;
  row.note("layers", { value: "surface films are added", from: "as the Handbook has them on a wall", isAssumed: true });
  return [...outside, ...layers, ...inside];
}

const PROPERTIES = ["thickness", "conductivity", "density", "specificHeat", "resistance"] as const;

/** Records what each blank property was taken from. */
function traceProperties(row: Row<"layers">, layer: Layer): void {
  const isSolid = layer.capacity > 0;
  for (const key of PROPERTIES.filter((each) => layer[each] > 0)) {
    const take = (from: string, ...sources: Source[]): number => row.derived(key, layer[key], Q[key], from, ...sources);
    if (key === "resistance" && isSolid) take("thickness / conductivity", ...row.own("thickness", "conductivity"));
    else if (key === "conductivity" && row.written.resistance)
      take("thickness / resistance", ...row.own("thickness", "resistance"));
    else take("the material's", ...row.own("material"));
  }
}

/** Undefined where there are no rows, or one has an error. */
export function layersOfRows(rows: readonly Row<"layers">[]): ConstructionLayer[] | undefined {
  const layers = rows.flatMap((row) => {
    const { material: named, permeance } = row.written;
    const layer = row.attempt(named === undefined ? undefined : "material", () => layerOf(row.written, "It"));
    if (!layer) return [];
    traceProperties(row, layer);
    return [permeance === undefined ? layer : { ...layer, permeance }];
  });
  return layers.length === rows.length && rows.length > 0 ? layers : undefined;
}

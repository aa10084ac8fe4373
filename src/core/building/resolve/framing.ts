import { indexOfMax, sum } from "../../numerics";
import { material } from "../../physics/conduction/catalogue";
import { totalResistance, type Layer } from "../../physics/conduction/layer";
import { Q, type WattsPerM2K } from "../../units";
import type { Construction } from "../resolved";
import type { Row } from "./row";

/** `layers` are those that the user gave, which match `rows` where there are any. */
export function framedLayers(
  row: Row<"constructions">,
  layers: readonly Layer[],
  rows: readonly Row<"layers">[],
): Layer[] {
  const marked = layers.filter((_, index) => rows[index]?.written.framed);
  if (marked.length > 0) return marked;
  const index = indexOfMax(layers.map(({ resistance }, at) => (rows[at]?.written.framed === false ? 0 : resistance)));
  const value = `through ${layers[index].name || `layer ${index + 1}`}`;
  row.note("framing", { value, from: "the layer that resists most", isAssumed: true });
  return [layers[index]];
}

export function framingOf(
  row: Row<"constructions">,
  framed: readonly Layer[],
  all: readonly Layer[],
): Construction["framing"] {
  if (framed.some(({ thickness }) => thickness === 0)) {
    row.error(
      "framing",
      "The framed layer has no thickness, which the framing needs. Give it one in the Layers table.",
    );
    return undefined;
  }
  const conductivity = row.usual(
    "framingConductivity",
    material("SWD").conductivity,
    Q.conductivity,
    "that of softwood",
  );
  const between = totalResistance(all);
  const through = between + sum(framed.map(({ thickness, resistance }) => thickness / conductivity - resistance));
  const layers = framed.map((layer) => all.indexOf(layer));
  return { share: row.written.framing ?? 0, between, through, conductivity, layers };
}

/** Only their resistance changes. The heat that studs store is small beside that of the boards. */
export function averaged(layers: readonly Layer[], framed: readonly Layer[], u: WattsPerM2K): Layer[] {
  const scale = 1 + (1 / u - totalResistance(layers)) / totalResistance(framed);
  return layers.map((layer) =>
    framed.includes(layer)
      ? {
          ...layer,
          name: `${layer.name} with framing`.trim(),
          conductivity: layer.conductivity / scale,
          resistance: layer.resistance * scale,
        }
      : layer,
  );
}

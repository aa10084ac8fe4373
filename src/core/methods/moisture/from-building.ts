import {
  pickConstruction,
  Remarks,
  type Adapted,
  type Construction,
  type ConstructionLayer,
  type ResolvedBuilding,
} from "../../building";
import type { Climate } from "../../climate";
import { InputError } from "../../errors";
import { quoted } from "../../names";
import { likelyPermeance } from "../../physics/moisture/permeance";
import type { Celsius, Fraction } from "../../units";
import { zoneSetPoint } from "../heating-load/from-building";
import { standInWall } from "./stand-in-wall";

export interface MoistureCase {
  /** From outside to inside, with both films. */
  readonly layers: readonly Required<ConstructionLayer>[];
  readonly indoor: Celsius;
  readonly humidity: Fraction;
  readonly climate: Climate;
}

function permeanceOf(
  construction: Construction,
  layers: readonly ConstructionLayer[],
  index: number,
  remarks: Remarks,
): number {
  const layer = layers[index];
  const row = construction.layerRows[index];
  remarks.use(row, "material", "resistance", "permeance");
  if (layer.permeance !== undefined) return layer.permeance;
  // A film may have been typed as a bare resistance.
  const film = { 0: "outside film", [layers.length - 1]: "inside film" }[index];
  const likely = likelyPermeance(film ?? layer.name, layer.thickness);
  if (!likely) {
    const named = layer.name ? quoted(layer.name) : `layer ${index + 1}`;
    throw new InputError(
      `The permeance of ${named} in ${quoted(construction.name)} is not known. Enter the construction in the Layers table, with a Permeance for it.`,
    );
  }
  if (!film) remarks.assume(`${layer.name} lets vapour through as ${likely.material} does, since it has no Permeance.`);
  if (likely.isByThickness) remarks.use(row, "thickness");
  return likely.permeance;
}

function ownLayers(
  construction: Construction,
  layers: readonly ConstructionLayer[],
  remarks: Remarks,
): MoistureCase["layers"] {
  if (!construction.layerRows.some(Boolean)) remarks.use(construction, "layers");
  remarks.ignore(
    "The profile is that of the layers, between any framing.",
    construction,
    "uValue",
    "rValue",
    "framing",
    "framingConductivity",
  );
  return layers.map((layer, index) => ({ ...layer, permeance: permeanceOf(construction, layers, index, remarks) }));
}

/** Roofs and floors are built in too many ways for one to stand for the rest. */
function assumedLayers(
  building: ResolvedBuilding,
  construction: Construction,
  remarks: Remarks,
): MoistureCase["layers"] {
  const name = quoted(construction.name);
  const isWall = building.surfaces.some((each) => each.type === "wall" && each.construction === construction);
  const layers = isWall ? standInWall(1 / construction.uValue) : undefined;
  if (!layers)
    throw new InputError(`${name} has only a U- or R-value. Moisture is worked out layer by layer: give it layers.`);
  remarks.use(construction, "uValue");
  remarks.assume(
    `${name} has only a U- or R-value, so a timber-framed wall of that R-value stands in, with no vapour retarder but its paint. Condensation turns on the layers: enter your own in the Layers table before you rely on this.`,
  );
  return layers;
}

/** Throws InputError where a construction has no layers and is no insulated wall, or a layer's permeance is not known. */
export function moistureInput(building: ResolvedBuilding, constructionName?: string): Adapted<MoistureCase> {
  const construction = pickConstruction(building, constructionName);
  const remarks = new Remarks(building);
  remarks.use(building.project, "winterHumidity");
  const input = {
    layers: construction.layers
      ? ownLayers(construction, construction.layers, remarks)
      : assumedLayers(building, construction, remarks),
    indoor: zoneSetPoint(building, "heatingSetPoint", remarks),
    humidity: building.project.winterHumidity,
    climate: building.climate,
  };
  return remarks.adapted(input, "the moisture profile");
}

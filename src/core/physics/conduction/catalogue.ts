import { lazy } from "../../cache";
import { NotFoundError } from "../../errors";
import { listed, nameKey, nearestNames, quoted } from "../../names";
import { ip, Q, type Quantity } from "../../units";
import { HANDBOOK_ROOFS, HANDBOOK_WALLS } from "./construction-data";
import { masslessLayer, solidLayer, type Layer } from "./layer";
import { GENERAL_MATERIALS, HANDBOOK_LAYERS, TRANSFER_FUNCTION_LAYERS, type MaterialRow } from "./material-data";

export interface Material extends Layer {
  readonly code: string;
}

export interface Construction {
  /** "Wall 11" or "Roof 9". */
  readonly name: string;
  /** The layers between the films, in words. */
  readonly description: string;
  /** Films included. */
  readonly layers: readonly Material[];
}

function fromIp(row: MaterialRow, thickness: Quantity, conductivity: Quantity): Material {
  const [code, name] = row;
  if (row.length === 3) return { code, ...masslessLayer(ip(row[2], Q.resistance), name) };
  const solid = {
    thickness: ip(row[2], thickness),
    conductivity: ip(row[3], conductivity),
    density: ip(row[4], Q.density),
    specificHeat: ip(row[5], Q.specificHeat),
  };
  return { code, ...solidLayer(solid, name) };
}

function fromSi([code, name, thickness, conductivity = 0, density = 0, specificHeat = 0]: MaterialRow): Material {
  return { code, ...solidLayer({ thickness, conductivity, density, specificHeat }, name) };
}

export const materials = lazy((): readonly Material[] => [
  ...HANDBOOK_LAYERS.map((row) => fromIp(row, Q.thickness, Q.conductivity)),
  ...GENERAL_MATERIALS.map(fromSi),
  ...TRANSFER_FUNCTION_LAYERS.map((row) => fromIp(row, Q.length, Q.linearConductance)),
]);

const materialsByKey = lazy(
  () => new Map(materials().flatMap((each) => [each.code, each.name].map((name) => [nameKey(name), each] as const))),
);

/** By code or name, in any spelling. */
export function findMaterial(name: string): Material | undefined {
  return materialsByKey().get(nameKey(name));
}

function likeliestMaterials(name: string): string[] {
  const key = nameKey(name);
  const containing = materials().filter((each) => key.length > 2 && nameKey(each.name).includes(key));
  if (containing.length > 0) return containing.slice(0, 4).map((each) => each.name);
  return nearestNames(
    name,
    materials().flatMap((each) => [each.code, each.name]),
  );
}

/** `argument` is what an error calls the name. */
export function material(name: string, argument = "material"): Material {
  const found = findMaterial(name);
  if (found) return found;
  const nearest = listed(likeliestMaterials(name).map(quoted));
  throw new NotFoundError(
    `${argument} names ${quoted(name)}, which is not in the catalogue. Try ${nearest}, or see MATERIAL.LIST().`,
  );
}

function numbered(kind: string, codeLists: readonly string[], insideFilm: string): Construction[] {
  return codeLists.map((codes, index) => {
    const between = codes.split(" ").map((code) => material(code));
    return {
      name: `${kind} ${index + 1}`,
      description: between.map((layer) => layer.name).join(", "),
      layers: [material("F01"), ...between, material(insideFilm)],
    };
  });
}

export const constructions = lazy((): readonly Construction[] => [
  ...numbered("Wall", HANDBOOK_WALLS, "F02"),
  ...numbered("Roof", HANDBOOK_ROOFS, "F03"),
]);

const constructionsByKey = lazy(() => new Map(constructions().map((each) => [nameKey(each.name), each])));

/** "Wall 11", "wall11" or "Roof no. 9". */
export function findConstruction(name: string): Construction | undefined {
  return constructionsByKey().get(nameKey(name).replace(/^(wall|roof)(?:no|number|type)?0*/, "$1"));
}

/** `argument` is what an error calls the name. */
export function construction(name: string, argument = "construction"): Construction {
  const found = findConstruction(name);
  if (found) return found;
  throw new NotFoundError(
    `${argument} names ${quoted(name)}, which is not in the catalogue. It holds Wall 1 to Wall ${HANDBOOK_WALLS.length} ` +
      `and Roof 1 to Roof ${HANDBOOK_ROOFS.length}: see CONSTRUCTION.LIST().`,
  );
}

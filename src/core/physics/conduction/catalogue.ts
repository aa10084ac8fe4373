import { lazy } from "../../cache";
import { NotFoundError } from "../../errors";
import { listed, nameKey, nearestNames, quoted } from "../../names";
import { ip, Q, type Quantity } from "../../units";
import { HANDBOOK_ROOFS, HANDBOOK_WALLS, ROOFS_OF_1997, WALLS_OF_1997 } from "./construction-data";
import { masslessLayer, solidLayer, type Layer } from "./layer";
import {
  GENERAL_MATERIALS,
  HANDBOOK_LAYERS,
  LAYERS_OF_1997_TYPES,
  TRANSFER_FUNCTION_LAYERS,
  type MaterialRow,
} from "./material-data";

export interface Material extends Layer {
  readonly code: string;
}

export interface Construction {
  /** "Wall 11" or "Roof 9", which are those of 2009, or "1997 wall 6". */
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

const materialsByKey = lazy(() => {
  const known = [...materials(), ...LAYERS_OF_1997_TYPES.map((row) => fromIp(row, Q.length, Q.linearConductance))];
  return new Map(known.flatMap((each) => [each.code, each.name].map((name) => [nameKey(name), each] as const)));
});

/** By code or name, in any spelling. */
export function findMaterial(name: string): Material | undefined {
  return materialsByKey().get(nameKey(name));
}

const MOST_WORDS = 8;

function likeliestMaterials(name: string): string[] {
  // The whole name first, and then its words from the last, which is the noun: "mineral wool" finds the wools.
  for (const key of [name, ...name.split(/\s+/, MOST_WORDS).toReversed()].map(nameKey)) {
    const containing = key.length > 2 ? materials().filter((each) => nameKey(each.name).includes(key)) : [];
    if (containing.length > 0) return containing.slice(0, 4).map((each) => each.name);
  }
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

function numbered(kind: string, codeLists: readonly string[], outsideFilm: string, insideFilm: string): Construction[] {
  return codeLists.map((codes, index) => {
    const between = codes.split(" ").map((code) => material(code));
    return {
      name: `${kind} ${index + 1}`,
      description: between.map((layer) => layer.name).join(", "),
      layers: [material(outsideFilm), ...between, material(insideFilm)],
    };
  });
}

/** Those of the 2009 Handbook. */
export const constructions = lazy((): readonly Construction[] => [
  ...numbered("Wall", HANDBOOK_WALLS, "F01", "F02"),
  ...numbered("Roof", HANDBOOK_ROOFS, "F01", "F03"),
]);

/** Its printed layers give a U of 0.125 Btu/h·ft²·°F for a printed 0.047, and CLTDs up to 10 K from the printed ones. */
const MISPRINTED = "1997 wall 4";

/** The same numbers mean other walls and roofs in the 1997 Handbook. */
export const constructionsOf1997 = lazy((): readonly Construction[] =>
  [...numbered("1997 wall", WALLS_OF_1997, "A0", "E0"), ...numbered("1997 roof", ROOFS_OF_1997, "A0", "E0")].filter(
    ({ name }) => name !== MISPRINTED,
  ),
);

const constructionsByKey = lazy(
  () => new Map([...constructions(), ...constructionsOf1997()].map((each) => [nameKey(each.name), each])),
);

const NUMBERED_NAME = /^(?:ashrae)?(\d{4})?(wall|roof)(?:no|number|type)?0*(\d\d?)(?:of|ashrae)?((?:19|20)\d\d)?$/;
/** The 1989 and 1993 Handbooks, and the 1992 manual, have the types of 1997. */
const EDITION_PREFIXES: Readonly<Record<string, string>> = {
  1989: "1997",
  1992: "1997",
  1993: "1997",
  2009: "",
};

function catalogueKey(name: string): string {
  const [, before = "", kind = "", number = "", after = ""] = NUMBERED_NAME.exec(nameKey(name)) ?? [];
  const edition = before + after;
  return (EDITION_PREFIXES[edition] ?? edition) + kind + number;
}

/** "Wall 11", "wall11", "Roof no. 9", "1997 wall 6" or "Wall 6 (2009)". */
export function findConstruction(name: string): Construction | undefined {
  return constructionsByKey().get(catalogueKey(name));
}

/** Whether text is meant as a catalogue name, of any edition, and not as a list of layers. */
export function isNumberedName(text: string): boolean {
  const looksLikeOne = /^\s*(ashrae\s*)?(\d{4}\W*)?(group [a-g] )?(wall|roof)\D{0,10}\d*\s*$/i.test(text);
  return (looksLikeOne || NUMBERED_NAME.test(nameKey(text))) && !findMaterial(text);
}

/** `argument` is what an error calls the name. */
export function construction(name: string, argument = "construction"): Construction {
  const found = findConstruction(name);
  if (found) return found;
  if (catalogueKey(name) === nameKey(MISPRINTED)) {
    throw new NotFoundError(
      `${argument} names ${quoted(name)}, whose printed layers give neither its printed U nor its CLTDs. ` +
        "Give your own wall's layers, or take 1997 wall 3 or 5.",
    );
  }
  throw new NotFoundError(
    `${argument} names ${quoted(name)}, which is not in the catalogue. It holds Wall 1 to Wall ${HANDBOOK_WALLS.length} ` +
      `and Roof 1 to Roof ${HANDBOOK_ROOFS.length} of 2009, "1997 wall 1" to ${WALLS_OF_1997.length} and ` +
      `"1997 roof 1" to ${ROOFS_OF_1997.length}, but no 1979 groups: see CONSTRUCTION.LIST().`,
  );
}

/** A 2009 roof has a ceiling's film. One of 1997 has the same films as a wall, so only its name tells. */
export function isBuiltAsRoof(layers: readonly Layer[]): boolean {
  return (
    layers.at(-1) === material("F03") ||
    constructionsOf1997().some((each) => each.layers === layers && each.name.includes("roof"))
  );
}

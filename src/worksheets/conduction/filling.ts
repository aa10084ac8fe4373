import { pickConstruction, Remarks, type Construction, type ResolvedBuilding } from "../../core/building";
import { exposureOf, useConstruction } from "../../core/methods/cooling-load/from-building";
import { indexOfMax } from "../../core/numerics";
import {
  constructions,
  constructionsOf1997,
  findMaterial,
  material,
  materials,
} from "../../core/physics/conduction/catalogue";
import { masslessLayer, totalResistance, uValue, type Layer } from "../../core/physics/conduction/layer";
import { DARK_WALL } from "../../core/physics/conduction/sol-air";
import { USUAL_GROUND_REFLECTANCE } from "../../core/physics/sun/clear-sky";
import { equatorAzimuth } from "../../core/physics/sun/position";
import { Q, type UnitSystem, type WattsPerM2K } from "../../core/units";
import type { Cell } from "../../functions/boundary";
import { layersAsText } from "../../functions/conduction/layer-text";
import { OWN_FIGURES } from "../common/origin";
import { asColumns, standIn, type Filler, type InputValues } from "../filler";

/** Few enough to read in one cell, and enough to keep U within 0.01%. */
const LAYER_DIGITS = 5;

const isSame = (a: number, b: number): boolean => Math.abs(a - b) <= 1e-9 * Math.abs(b);

/** A construction in one cell, and its U-factor where the layers do not give it. */
export function constructionCells(
  layers: readonly Layer[] | undefined,
  u: WattsPerM2K,
  units: UnitSystem,
): { construction?: string; u?: WattsPerM2K } {
  if (!layers) return { u };
  const listed = [...constructions(), ...constructionsOf1997()].find((each) => each.layers === layers);
  return {
    construction: listed?.name ?? layersAsText(layers, units, LAYER_DIGITS),
    u: isSame(uValue(layers), u) ? undefined : u,
  };
}

/** A U-value alone, as two films and the resistance between them. */
function bareLayers(u: WattsPerM2K): Layer[] {
  const [outside, inside] = [material("F01"), material("F02")];
  const rest = 1 / u - totalResistance([outside, inside]);
  if (rest > 0) return [outside, masslessLayer(rest, "The construction"), inside];
  return [masslessLayer(0.5 / u, "Outside film"), masslessLayer(0.5 / u, "Inside film")];
}

function layerRow(layer: Layer, isFramed: boolean): Record<string, Cell | undefined> {
  const { name, thickness, conductivity, density, specificHeat, resistance } = layer;
  const found = findMaterial(name);
  const listed = materials().find((each) => each === found);
  const framed = isFramed ? "yes" : undefined;
  if (
    listed?.resistance === resistance &&
    listed.capacity === layer.capacity &&
    (listed.thickness === thickness || !isFramed)
  ) {
    return { material: listed.name, framed };
  }
  const label = name || "Layer";
  if (layer.capacity > 0) return { name: label, thickness, conductivity, density, specificHeat, framed };
  return { name: label, resistance, thickness: isFramed ? thickness : undefined, framed };
}

export const CONSTRUCTION_FILLER: Filler = {
  picks: "construction",
  fill(building, { pick }) {
    const remarks = new Remarks(building);
    const construction = pickConstruction(building, pick);
    const { layers = bareLayers(construction.uValue), averagedLayers = layers, framing } = construction;
    useConstruction(construction, remarks);
    remarks.ignore("A construction's heat flow does not depend on the site.", building.project, "site", "climateSheet");
    const values = {
      ...asColumns(layers.map((layer, index) => layerRow(layer, framing?.layers.includes(index) ?? false))),
      framing: framing?.share,
      framingK: framing?.conductivity,
      ownU: isSame(uValue(averagedLayers), construction.uValue) ? undefined : construction.uValue,
    };
    const { assumed, ignored } = remarks.adapted(values, "this construction's worksheet");
    return { values, counts: { layers: layers.length }, spare: { layers: 3 }, assumed, ignored };
  },
};

/** The largest sunlit surface that is built so, or else a wall that faces the equator. */
function placeOf(building: ResolvedBuilding, construction: Construction, remarks: Remarks): InputValues {
  const { rooms, climate } = building;
  const sunlit = building.surfaces.filter(
    (each) =>
      each.construction.name === construction.name && each.netArea > 0 && ["outdoors", "attic"].includes(each.beyond),
  );
  const surface = sunlit.length > 0 ? sunlit[indexOfMax(sunlit.map(({ netArea }) => netArea))] : undefined;
  const room = rooms.find(({ name }) => name === surface?.room) ?? rooms[0];
  remarks.use(room, "coolingSetPoint");
  remarks.use(surface, "type", "beyond", "area", "construction");
  const area = surface?.netArea ?? standIn(building, Q.area, 100, 10);
  remarks.assume(
    surface
      ? `The sheet is for ${surface.name}, the largest sunlit surface of this construction.`
      : `No sunlit surface has this construction, so it is tried as a dark wall of ${remarks.show(area, Q.area)} that faces the equator.`,
  );
  const { tilt, azimuth, absorptance, emittance, filmCoefficient } = surface
    ? exposureOf(surface, remarks)
    : { ...DARK_WALL, azimuth: equatorAzimuth(climate.site.latitude) };
  return { area, room: room.coolingSetPoint, tilt, facing: azimuth, absorptance, emittance, ho: filmCoefficient };
}

export const SOL_AIR_FILLER: Filler = {
  picks: "construction",
  fill(building, { pick, units }) {
    const remarks = new Remarks(building);
    const { project } = building;
    const picked = pickConstruction(building, pick);
    const { construction, u } = constructionCells(picked.averagedLayers, picked.uValue, units);
    useConstruction(picked, remarks);
    remarks.use(project, "monthlyPercentile", "groundReflectance");
    if (project.groundReflectance === undefined)
      remarks.assume(`The ground reflects ${USUAL_GROUND_REFLECTANCE} of the sun.`);
    const values = {
      ...placeOf(building, picked, remarks),
      origin: OWN_FIGURES,
      construction,
      ownU: u,
      percent: project.monthlyPercentile,
      groundReflectance: project.groundReflectance ?? USUAL_GROUND_REFLECTANCE,
    };
    const { assumed, ignored } = remarks.adapted(values, "this surface's heat gain");
    return { values, own: { month: null }, assumed, ignored };
  },
};

import { meanAirChanges, ordinaryWindows, ventilation, volume } from "../../building";
import type { BasementWall, Remarks, ResolvedBuilding, Surface } from "../../building";
import { sum } from "../../numerics";
import { BARE_CONCRETE, SLAB_EDGE } from "../../physics/ground/heat-loss";
import { AIR_HEAT_CAPACITY, inSeries } from "../../solar-systems/conductance";
import type { M2KPerWatt, Metres, WattsPerK } from "../../units";
import { losingSurfaces } from "../heating-load/from-building";
import { airDensityRatio, BASEMENT_EDGE, type HeatLossElements } from "./heat-loss";

// A building's surfaces, gathered into the elements of PSHA's net load coefficient. Like ones are merged so that the
// element loses what they lose together.

const conductanceOf = (surfaces: readonly Surface[]): WattsPerK =>
  sum(surfaces.map(({ netArea, construction }) => netArea * construction.uValue));

function opaque(surfaces: readonly Surface[]): HeatLossElements["walls"] {
  const area = sum(surfaces.map(({ netArea }) => netArea));
  return area > 0 ? { area, resistance: area / conductanceOf(surfaces) } : undefined;
}

function edge(runs: readonly { length: Metres; insulation: M2KPerWatt }[], soil: M2KPerWatt): HeatLossElements["slab"] {
  const perimeter = sum(runs.map(({ length }) => length));
  const conductance = sum(runs.map(({ length, insulation }) => length / (insulation + soil)));
  return perimeter > 0 ? { perimeter, resistance: Math.max(0, perimeter / conductance - soil) } : undefined;
}

function windows(building: ResolvedBuilding, remarks: Remarks): HeatLossElements["ratedWindows"] {
  const ordinary = ordinaryWindows(building);
  remarks.use(ordinary, "area", "glazing", "solarSystem");
  remarks.use(
    ordinary.map(({ glazing }) => glazing),
    "uValue",
  );
  remarks.assume("A window with no solar system loses heat, and gains none from the sun.", ordinary, "solarSystem");
  const area = sum(ordinary.map((window) => window.area));
  return area > 0
    ? { area, uValue: sum(ordinary.map((window) => window.area * window.glazing.uValue)) / area }
    : undefined;
}

/** PSHA's wall is bare concrete, so whatever a construction resists beyond that is insulation. */
function basementRun(wall: BasementWall, remarks: Remarks): { length: Metres; insulation: M2KPerWatt } {
  const builtIn = Math.max(0, wall.bareResistance - BARE_CONCRETE);
  if (builtIn > 0) remarks.use(wall, "construction");
  return { length: wall.length, insulation: wall.insulation + builtIn };
}

function ground(
  building: ResolvedBuilding,
  remarks: Remarks,
): Pick<HeatLossElements, "slab" | "basement"> & { rated: WattsPerK } {
  const { slabs, basementWalls, basementFloors } = building;
  const rated = slabs.filter(({ origin }) => origin.stated.includes("edgeLoss"));
  const insulated = slabs.filter((slab) => !rated.includes(slab));
  remarks.use([...slabs, ...basementWalls], "type", "beyond", "length");
  remarks.use(rated, "edgeLoss");
  remarks.use([...insulated.filter(({ length }) => length > 0), ...basementWalls], "insulation");
  remarks.ignore("PSHA finds a basement's whole loss from the length and insulation of its walls.", basementFloors);
  return {
    slab: edge(insulated, SLAB_EDGE.soil),
    basement: edge(
      basementWalls.map((wall) => basementRun(wall, remarks)),
      BASEMENT_EDGE.soil,
    ),
    rated: sum(rated.map(({ length, edgeLoss }) => length * edgeLoss)),
  };
}

function throughUnheatedSpace(
  { project }: ResolvedBuilding,
  surfaces: readonly Surface[],
  remarks: Remarks,
): WattsPerK {
  const inner = conductanceOf(surfaces);
  if (inner === 0) return 0;
  remarks.use(project, "unheatedSpaceLoss");
  if (project.unheatedSpaceLoss !== undefined) return inSeries(inner, project.unheatedSpaceLoss);
  remarks.ignore(
    "The unheated space is taken to be as cold as outdoors, since the project gives no loss for it.",
    surfaces,
    "beyond",
  );
  return inner;
}

function byVentilation(building: ResolvedBuilding, densityRatio: number, remarks: Remarks): WattsPerK {
  const flow = ventilation(building);
  remarks.use(building.rooms, "ventilation");
  if (flow === 0) return 0;
  remarks.use(building.project, "heatRecovery");
  remarks.assume("The ventilation runs day and night, on top of the air changes.");
  return AIR_HEAT_CAPACITY * densityRatio * flow * (1 - building.project.heatRecovery);
}

/** Solar glazing is left out. What PSHA has no element for goes under `other`. */
export function heatLossElements(building: ResolvedBuilding, remarks: Remarks): HeatLossElements {
  const surfaces = losingSurfaces(building, remarks);
  remarks.use(building.bridges, "type", "length", "edgeLoss");
  remarks.use(building.rooms, "volume", "airChanges");
  const vented = surfaces.filter(({ beyond }) => beyond === "attic" || beyond === "crawl space");
  remarks.ignore("An attic or a crawl space is taken to be as cold as outdoors.", vented, "beyond");

  const sheltered = surfaces.filter(({ beyond }) => beyond === "unheated space");
  const exposed = (type: Surface["type"]): Surface[] =>
    surfaces.filter((each) => each.type === type && each.beyond !== "unheated space");
  const densityRatio = airDensityRatio(building.climate.site.elevation);
  const { slab, basement, rated } = ground(building, remarks);
  const other = sum([
    conductanceOf(exposed("door")),
    ...building.bridges.map(({ length, edgeLoss }) => length * edgeLoss),
    rated,
    throughUnheatedSpace(building, sheltered, remarks),
    byVentilation(building, densityRatio, remarks),
  ]);
  return {
    walls: opaque(exposed("wall")),
    roof: opaque(exposed("roof")),
    ratedWindows: windows(building, remarks),
    slab,
    basement,
    floor: opaque(exposed("floor")),
    infiltration: { volume: volume(building), airChanges: meanAirChanges(building), densityRatio },
    other: other > 0 ? other : undefined,
  };
}

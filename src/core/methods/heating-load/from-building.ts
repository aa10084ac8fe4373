import { envelope, meanAirChanges, meanSetPoint, Remarks, solarWindows, ventilation, volume } from "../../building";
import { ordinaryWindows, windowConductance } from "../../building";
import type { Adapted, BasementFloor, BasementWall, ResolvedBuilding, Surface } from "../../building";
import { heatingDesign } from "../../climate";
import { sum } from "../../numerics";
import { basementFloorU, basementWallU, designGroundTemp } from "../../physics/ground/heat-loss";
import { Q, type Celsius, type WattsPerK } from "../../units";
import { unheatedRoomTemp, type FarSide, type HeatedBuilding, type HeatingTemps, type HeatPath } from "./heating-load";

/** The arguments of `heatingLoad`. */
export interface HeatingCase {
  readonly building: HeatedBuilding;
  readonly temps: Required<HeatingTemps>;
}

export const farSideOf = ({ beyond }: Surface): Exclude<FarSide, "ground"> =>
  beyond === "unheated space" ? "buffer" : "outdoors";

export function basementWallConductance(wall: BasementWall, soilConductivity: number): WattsPerK {
  return wall.area * basementWallU(0, wall.depth, wall.bareResistance + wall.insulation, soilConductivity);
}

export function basementFloorConductance(floor: BasementFloor, soilConductivity: number): WattsPerK {
  return (
    floor.area * basementFloorU(floor.width, floor.depth, floor.bareResistance + floor.insulation, soilConductivity)
  );
}

export function conductanceTo(side: FarSide, paths: readonly HeatPath[]): WattsPerK {
  return sum(paths.map(({ faces, conductance }) => (faces === side ? conductance : 0)));
}

/** The surfaces of the envelope that their windows and doors do not fill. */
export function losingSurfaces(building: ResolvedBuilding, remarks: Remarks): Surface[] {
  const surfaces = envelope(building);
  const losing = surfaces.filter(({ netArea }) => netArea > 0);
  remarks.use(surfaces, "type", "beyond", "area");
  remarks.use(losing, "construction");
  remarks.use(
    losing.map(({ construction }) => construction),
    "uValue",
  );
  return losing;
}

function surfacePaths(building: ResolvedBuilding, remarks: Remarks): HeatPath[] {
  const losing = losingSurfaces(building, remarks);
  const vented = losing.filter(({ beyond }) => beyond === "attic" || beyond === "crawl space");
  remarks.assume("An attic or a crawl space is as cold as outdoors.", vented, "beyond");
  return losing.map((surface) => ({
    name: surface.name,
    conductance: surface.netArea * surface.construction.uValue,
    faces: farSideOf(surface),
  }));
}

/** Solar glazing counts in full: the design night has no sun. */
function windowPaths(building: ResolvedBuilding, remarks: Remarks): HeatPath[] {
  remarks.use(building.windows, "area", "glazing", "solarSystem");
  remarks.use(
    ordinaryWindows(building).map(({ glazing }) => glazing),
    "uValue",
  );
  remarks.assume(
    "Night insulation counts as a mean over the day, so the loss at night is a little less.",
    solarWindows(building).filter(({ solarSystem }) => solarSystem.construction.nightInsulation),
    "solarSystem",
  );
  return building.windows.map((window) => ({
    name: window.name,
    conductance: windowConductance(window),
    faces: "outdoors",
  }));
}

function edgePaths({ slabs, bridges }: ResolvedBuilding, remarks: Remarks): HeatPath[] {
  const edges = [...slabs, ...bridges];
  remarks.use(slabs, "beyond");
  remarks.use(edges, "type", "length");
  const exposed = edges.filter(({ length }) => length > 0);
  remarks.use(exposed, "edgeLoss");
  return exposed.map(({ name, length, edgeLoss }) => ({ name, conductance: length * edgeLoss, faces: "outdoors" }));
}

function basementPaths({ basementWalls, basementFloors, project }: ResolvedBuilding, remarks: Remarks): HeatPath[] {
  const parts = [...basementWalls, ...basementFloors];
  if (parts.length === 0) return [];
  remarks.use(parts, "type", "beyond", "construction", "length", "depth", "insulation");
  remarks.use(basementFloors, "area");
  remarks.use(project, "soilConductivity");
  const soil = project.soilConductivity;
  const path = (name: string, conductance: WattsPerK): HeatPath => ({ name, conductance, faces: "ground" });
  return [
    ...basementWalls.map((wall) => path(wall.name, basementWallConductance(wall, soil))),
    ...basementFloors.map((floor) => path(floor.name, basementFloorConductance(floor, soil))),
  ];
}

function bufferTemp(
  building: ResolvedBuilding,
  inner: WattsPerK,
  { indoor, outdoors }: HeatingTemps,
  remarks: Remarks,
): Celsius {
  const { project } = building;
  if (inner === 0) return outdoors;
  remarks.use(project, "unheatedSpaceLoss");
  if (project.unheatedSpaceLoss) return unheatedRoomTemp([inner, project.unheatedSpaceLoss], [indoor, outdoors], 0);
  remarks.assume(
    "The unheated space is as cold as outdoors, since the project gives no loss for it.",
    building.surfaces.filter(({ beyond }) => beyond === "unheated space"),
    "beyond",
  );
  return outdoors;
}

/** For a method that takes the building as one zone. */
export function zoneSetPoint(
  building: ResolvedBuilding,
  key: "heatingSetPoint" | "coolingSetPoint",
  remarks: Remarks,
): Celsius {
  const { rooms } = building;
  const setPoint = meanSetPoint(building, key);
  remarks.use(rooms, key);
  if (rooms.some((room) => room[key] !== setPoint)) {
    remarks.use(rooms, "floorArea");
    const shown = remarks.show(setPoint, Q.temperature);
    remarks.assume(`The building is one zone at ${shown}, its rooms' mean by floor area.`);
  }
  return setPoint;
}

/** For a method that builds on the heating load, and adds its own remarks. */
export function heatingCase(building: ResolvedBuilding, remarks: Remarks): HeatingCase {
  const { project, rooms, climate } = building;
  remarks.use(rooms, "volume", "airChanges", "ventilation");
  remarks.use(project, "heatingPercentile");
  if (ventilation(building) > 0) remarks.use(project, "heatRecovery");
  const paths = [surfacePaths, windowPaths, edgePaths, basementPaths].flatMap((kind) => kind(building, remarks));
  const air = {
    indoor: zoneSetPoint(building, "heatingSetPoint", remarks),
    outdoors: heatingDesign(climate).dryBulb[project.heatingPercentile],
  };
  return {
    building: {
      paths,
      volume: volume(building),
      airChanges: meanAirChanges(building),
      ventilation: ventilation(building),
      heatRecovery: project.heatRecovery,
      elevation: climate.site.elevation,
      allowance: 0,
    },
    temps: {
      ...air,
      ground: designGroundTemp(climate.months.temperature),
      buffer: bufferTemp(building, conductanceTo("buffer", paths), air, remarks),
    },
  };
}

export function heatingLoadInput(building: ResolvedBuilding): Adapted<HeatingCase> {
  const remarks = new Remarks(building);
  remarks.ignore("The design night has no sun.", building.glazings, "shgc");
  return remarks.adapted(heatingCase(building, remarks), "the heating load");
}

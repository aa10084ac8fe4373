import { Remarks, type ResolvedBuilding } from "../../core/building";
import { groupsOf, weightedMean } from "../../core/groups";
import { meanCase, type FacingSurface } from "../../core/methods/daily-mean/from-building";
import { zoneSetPoint } from "../../core/methods/heating-load/from-building";
import { sum } from "../../core/numerics";
import { direction } from "../../functions/building/columns/shared";
import { fitted, groupName, MOST_UNMERGED } from "../common/merged-rows";
import { asColumns, leftEmpty, type Filler } from "../filler";

type Rows = Parameters<typeof asColumns>[0];

/** The balance is linear, so surfaces that face alike add up with no error. */
function surfaceRows(surfaces: readonly FacingSurface[]): Rows {
  const areaOf = ({ area }: FacingSurface): number => area;
  return fitted(surfaces, MOST_UNMERGED, ({ tilt, azimuth }) => [tilt, azimuth]).map((group) => ({
    surface: groupName(group),
    facing: direction(group[0].azimuth),
    tilt: group[0].tilt,
    area: sum(group.map(areaOf)),
    u: weightedMean(group, ({ u }) => u, areaOf),
    absorptance: weightedMean(
      group,
      ({ absorptance }) => absorptance,
      ({ area, u }) => area * u,
    ),
    transmittance: weightedMean(group, ({ transmittance }) => transmittance, areaOf) || undefined,
  }));
}

/** The building's unheated space, where it says how much that loses. */
function sideRows(building: ResolvedBuilding, remarks: Remarks): Rows {
  const { project } = building;
  const shared = building.surfaces.filter(({ beyond, netArea }) => beyond === "unheated space" && netArea > 0);
  if (shared.length === 0 || project.unheatedSpaceLoss === undefined) return [];
  remarks.use(project, "unheatedSpaceLoss");
  const farTemp = zoneSetPoint(building, "heatingSetPoint", remarks);
  const sides = groupsOf(shared, ({ construction }) => construction.name).map((group) => ({
    side: groupName(group),
    sideArea: sum(group.map(({ netArea }) => netArea)),
    sideU: group[0].construction.uValue,
    farTemp,
  }));
  const sideArea = sum(sides.map((side) => side.sideArea));
  return [
    ...sides,
    { side: "Its loss, over that area", sideArea, sideU: project.unheatedSpaceLoss / sideArea, beyond: "outdoors" },
  ];
}

const LEFT_TO_THE_USER = ["month", "ownOutdoor", "ownElevation", "ownSun", "water", "gain", "ownWinter", "ownGround"];

export const DAILY_MEAN_FILLER: Filler = {
  fill(building) {
    const remarks = new Remarks(building);
    const room = meanCase(building, remarks);
    const { indoor, volume, airChanges, emittance, roomAbsorptance } = room;
    const surfaces = surfaceRows(room.surfaces);
    const sides = sideRows(building, remarks);
    if (sides.length === 0)
      remarks.assume(
        "The Unheated Room sheet is empty until the building has a surface to an unheated space, and an Unheated space loss. You may also type in it.",
      );
    const values = {
      indoor,
      volume,
      airChanges,
      internal: room.internalGains,
      ...asColumns(surfaces),
      ...asColumns(sides),
    };
    const { assumed, ignored } = remarks.adapted(values, "the daily-mean balance");
    return {
      values,
      own: {
        ho: room.outsideFilm,
        emittance,
        roomAbsorptance,
        ...leftEmpty(...LEFT_TO_THE_USER),
      },
      counts: { surfaces: surfaces.length, ...(sides.length > 0 && { sides: sides.length }) },
      spare: { surfaces: 4, sides: 2 },
      assumed,
      ignored,
    };
  },
};

import { envelope, ordinaryWindows, Remarks, solarWindows, windowConductance } from "../../core/building";
import type { Construction, ResolvedBuilding } from "../../core/building";
import { groupsOf, weightedMean } from "../../core/groups";
import { fuelledHouse } from "../../core/methods/fuel/from-building";
import { basementFloorConductance, basementWallConductance } from "../../core/methods/heating-load/from-building";
import { farSideOf, heatingCase } from "../../core/methods/heating-load/from-building";
import { heatingLoad } from "../../core/methods/heating-load/heating-load";
import { heatingOrItsLimit } from "../../core/methods/passive-solar/from-building";
import { sum } from "../../core/numerics";
import { findDesign } from "../../core/solar-systems/reference-designs";
import { fitted, groupName, MOST_UNMERGED } from "../common/merged-rows";
import { asColumns, leftEmpty, type Filler, type InputValues } from "../filler";
import { HEATING_COUNTS } from "./heating";

type Rows = Parameters<typeof asColumns>[0];

interface Panel {
  readonly name: string;
  readonly faces: string;
  readonly area: number;
  readonly u: number;
  readonly framing?: Construction["framing"];
}

function surfaceRows(building: ResolvedBuilding): Rows {
  const panels: Panel[] = [
    ...envelope(building).map((surface) => {
      const { uValue: u, framing } = surface.construction;
      return { name: surface.name, faces: farSideOf(surface), area: surface.netArea, u, framing };
    }),
    ...ordinaryWindows(building).map(({ name, area, glazing }) => ({
      name,
      faces: "outdoors",
      area,
      u: glazing.uValue,
    })),
  ].filter(({ area }) => area > 0);
  const groups = fitted(
    panels,
    MOST_UNMERGED,
    ({ faces, u }) => [faces, u],
    ({ faces, u }) => [faces, u.toPrecision(1)],
  );
  return groups.map((group) => {
    const [{ faces, framing }] = group;
    const area = sum(group.map((panel) => panel.area));
    const row = { surface: groupName(group), faces, area };
    if (framing && group.every((panel) => panel.framing === framing))
      return { ...row, r: framing.between, framing: framing.share, framingR: framing.through };
    return { ...row, r: area / sum(group.map((panel) => panel.area * panel.u)) };
  });
}

function systemRows(building: ResolvedBuilding): Rows {
  const groups = groupsOf(solarWindows(building), ({ solarSystem }) => solarSystem.reference);
  return groups.map((group) => {
    const ap = sum(group.map(({ projectedArea }) => projectedArea));
    const uc = sum(group.map(windowConductance)) / ap;
    const design = findDesign(group[0].solarSystem.reference ?? "");
    return { design: design.name, ap, ownUc: Math.abs(uc / design.uc - 1) > 1e-9 ? uc : undefined };
  });
}

function bridgeRows({ bridges }: ResolvedBuilding): Rows {
  const groups = fitted(
    bridges.filter(({ length }) => length > 0),
    HEATING_COUNTS.bridges.max,
    ({ edgeLoss }) => edgeLoss,
    () => "all",
  );
  return groups.map((group) => ({ bridge: groupName(group), ...edgeOf(group) }));
}

/** One edge that loses what these do together. */
export function edgeOf(runs: readonly { length: number; edgeLoss: number }[]): { length?: number; psi?: number } {
  const psi = weightedMean(
    runs,
    ({ edgeLoss }) => edgeLoss,
    ({ length }) => length,
  );
  return psi === undefined ? {} : { length: sum(runs.map(({ length }) => length)), psi };
}

/** The longest run of like walls, and a floor at its depth, are worked out on the sheet. The rest come as one conductance. */
function basement({ basementWalls, basementFloors, project }: ResolvedBuilding): InputValues {
  const soil = project.soilConductivity;
  const lengthOf = (walls: typeof basementWalls): number => sum(walls.map(({ length }) => length));
  const [walls = []] = groupsOf(basementWalls, (wall) => [wall.depth, wall.bareResistance, wall.insulation])
    .filter((group) => lengthOf(group) > 0)
    .toSorted((a, b) => lengthOf(b) - lengthOf(a));
  const wall = walls.at(0);
  const floor = basementFloors.find(({ depth }) => depth === wall?.depth);
  const rest = sum([
    ...basementWalls.filter((each) => !walls.includes(each)).map((each) => basementWallConductance(each, soil)),
    ...basementFloors.filter((each) => each !== floor).map((each) => basementFloorConductance(each, soil)),
  ]);
  return {
    otherGroundUa: rest || undefined,
    ...(wall && {
      soil,
      basementPerimeter: lengthOf(walls),
      basementDepth: wall.depth,
      basementWallR: wall.bareResistance,
      basementInsulation: wall.insulation || undefined,
      insulatedDepth: wall.insulation > 0 ? wall.depth : undefined,
    }),
    ...(floor && {
      basementArea: floor.area,
      basementWidth: floor.width,
      basementFloorR: floor.bareResistance + floor.insulation,
    }),
  };
}

/** The year is PSHA's, so that the Annual Fuel sheet and the passive solar sheets give one answer. */
function fuelValues(building: ResolvedBuilding, remarks: Remarks): InputValues {
  const { house, fuel, efficiency, price } = fuelledHouse(building, remarks);
  const { tlc, ssf, degreeDays } = heatingOrItsLimit(house, building, remarks);
  return { nlc: house.nlc, tlc, ownSsf: ssf, takenDd: degreeDays, qint: house.internalGain, fuel, efficiency, price };
}

const LEFT_TO_THE_USER = ["ownOutdoor", "ownGround", "ownElevation", "allowance", "ownDd"];
const BILLS = ["period", "days", "billed", "billDd"];

export const HEATING_FILLER: Filler = {
  fill(building) {
    const { project, slabs } = building;
    const remarks = new Remarks(building);
    const { building: heated, temps } = heatingCase(building, remarks);
    const fuel = fuelValues(building, remarks);
    const surfaces = surfaceRows(building);
    const systems = systemRows(building);
    const bridges = bridgeRows(building);
    const slab = edgeOf(slabs);
    const values = {
      indoor: temps.indoor,
      heatingCondition: `heating ${project.heatingPercentile}%`,
      ...asColumns(surfaces),
      ...asColumns(systems),
      ...asColumns(bridges),
      slabPerimeter: slab.length,
      slabF: slab.psi,
      ...basement(building),
      bufferLoss: surfaces.some(({ faces }) => faces === "buffer") ? project.unheatedSpaceLoss : undefined,
      volume: heated.volume,
      airChanges: heated.airChanges,
      ...(heated.ventilation > 0 && { ventilation: heated.ventilation, recovery: heated.heatRecovery }),
      ...fuel,
      takenUa: temps.indoor > temps.outdoors ? heatingLoad(heated, temps).ua : undefined,
    };
    const { assumed, ignored } = remarks.adapted(values, "this worksheet");
    return {
      values,
      own: leftEmpty(...LEFT_TO_THE_USER, ...BILLS),
      counts: { surfaces: surfaces.length, systems: systems.length, bridges: bridges.length },
      spare: { surfaces: 4, systems: 2, bridges: 2 },
      assumed,
      ignored,
    };
  },
};

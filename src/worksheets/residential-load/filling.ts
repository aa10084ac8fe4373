import { groupsOf, weightedMean } from "../../core/groups";
import { shadeOf } from "../../core/methods/residential-load/building-envelope";
import { residentialLoadInput, type RlfCase } from "../../core/methods/residential-load/from-building";
import type { RlfHouse } from "../../core/methods/residential-load/house";
import { sum } from "../../core/numerics";
import type { Cell } from "../../functions/boundary";
import { direction } from "../../functions/building/columns/shared";
import { fitted, groupName, MOST_UNMERGED } from "../common/merged-rows";
import { asColumns, leftEmpty, type Filler } from "../filler";
import { edgeOf } from "../heating-load/filling";
import { RLF_COUNTS } from "./rlf";

type Rows = Parameters<typeof asColumns>[0];
type Glass = RlfHouse["windows"][number];

const areaOf = (group: readonly { area: number }[]): number => sum(group.map(({ area }) => area));
const meanU = (group: readonly { area: number; u: number }[]): number =>
  sum(group.map(({ area, u }) => area * u)) / areaOf(group);

function surfaceRows({ surfaces }: RlfHouse): Rows {
  const groups = fitted(
    surfaces,
    RLF_COUNTS.surfaces.max,
    ({ type, u }) => [type, u],
    ({ type }) => type,
  );
  return groups.map((group) => ({
    surface: groupName(group),
    type: group[0].type,
    area: areaOf(group),
    u: meanU(group),
  }));
}

/** One of the method's eight compass points, or else degrees from south. */
function exposureCell(exposure: Glass["exposure"]): Cell {
  if (exposure === "horizontal" || exposure % 45 !== 0) return exposure;
  return direction(exposure);
}

const kindOf = ({ exposure, u, shgc, iac, overhang }: Glass): unknown => [exposure, u, shgc, iac, overhang];

/** Unlike windows of one exposure, as one whose shade and SHGC give it their load. */
function blended(group: readonly Glass[], { site }: RlfCase): Rows[number] {
  const passed = ({ area, shgc, iac }: Glass): number => area * shgc * iac;
  const obstructed = weightedMean(group, (window) => shadeOf(window, site.latitude), passed);
  return { shgc: sum(group.map(passed)) / areaOf(group), obstructed };
}

function windowRows(input: RlfCase): Rows {
  return fitted(input.house.windows, MOST_UNMERGED, kindOf, ({ exposure }) => exposure).map((group) => {
    const [{ exposure, shgc, iac, overhang }] = group;
    const row = {
      window: groupName(group),
      exposure: exposureCell(exposure),
      glassArea: areaOf(group),
      glassU: meanU(group),
    };
    if (groupsOf(group, kindOf).length > 1) return { ...row, ...blended(group, input) };
    const shade = overhang && { height: overhang.windowHeight, overhang: overhang.depth, gap: overhang.gap };
    return { ...row, shgc, iac: iac < 1 ? iac : undefined, ...shade };
  });
}

const WEATHER = ["Latitude", "Elevation", "HeatingOutdoor", "CoolingOutdoor", "DailyRange", "HumidityDifference"];

export const RLF_FILLER: Filler = {
  fill(building) {
    const { project, slabs, bridges } = building;
    const { input, assumed, ignored } = residentialLoadInput(building);
    const { house } = input;
    const { supply, exhaust, sensibleRecovery } = house.ventilation;
    const surfaces = surfaceRows(house);
    const windows = windowRows(input);
    const slab = edgeOf(slabs);
    return {
      values: {
        dwelling: house.dwelling,
        floorArea: house.floorArea,
        bedrooms: house.bedrooms,
        occupants: house.occupants,
        storeys: house.ducts.storeys,
        roofAbsorptance: house.roofAbsorptance,
        heatingIndoor: house.heatingIndoor,
        coolingIndoor: house.coolingIndoor,
        indoorHumidity: project.summerHumidity,
        heatingCondition: `heating ${project.heatingPercentile}%`,
        coolingCondition: `cooling ${project.coolingPercentile}%`,
        ...asColumns(surfaces),
        ...asColumns(windows),
        ...(house.slab.area > 0 && { slabArea: house.slab.area, slabCovering: house.slab.covering }),
        slabPerimeter: slab.length,
        slabF: slab.psi,
        bridgeUa: sum(bridges.map(({ length, edgeLoss }) => length * edgeLoss)) || undefined,
        belowGrade: house.belowGradeLoss || undefined,
        ownLeakage: house.leakageArea,
        stackHeight: house.stackHeight,
        supply,
        exhaust,
        recovery: supply > 0 ? sensibleRecovery : undefined,
        ducts: house.ducts.location,
        heater: house.heater,
      },
      own: {
        ...leftEmpty("flueArea", "totalRecovery", ...WEATHER.map((figure) => `own${figure}`)),
        edition: input.edition,
        ductsSealed: house.ducts.isSealed ? "yes" : "no",
        ductInsulation: house.ducts.insulation,
      },
      counts: { surfaces: surfaces.length, windows: windows.length },
      spare: { surfaces: 3, windows: 4 },
      assumed,
      ignored,
    };
  },
};

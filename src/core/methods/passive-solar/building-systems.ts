import { overhangOf, solarWindows, type Remarks, type ResolvedBuilding, type SolarWindow } from "../../building";
import { groupsOf } from "../../groups";
import { quoted } from "../../names";
import { sum, wrapDegrees } from "../../numerics";
import type { SolarGainOptions } from "../../solar-systems/aperture";
import type { Degrees, SquareMetres } from "../../units";
import type { HouseSystem } from "./house";

/** As many as PSHA's worksheets hold. */
export const MOST_SYSTEMS = 3;
/** Windows further apart than this get too different a sun to stand for each other. */
const WIDEST_MERGE: Degrees = 30;

/** Windows that count as one system. The first gives it its design, facing and shade. */
type Group = readonly SolarWindow[];

const areaOf = (group: Group): SquareMetres => sum(group.map(({ projectedArea }) => projectedArea));
const largestFirst = (groups: readonly Group[]): Group[] => groups.toSorted((a, b) => areaOf(b) - areaOf(a));
const designKey = ({ solarSystem, tilt }: SolarWindow): string =>
  JSON.stringify([solarSystem.reference, solarSystem.construction, tilt]);
const angleBetween = (a: SolarWindow, b: SolarWindow): Degrees => Math.abs(wrapDegrees(a.azimuth - b.azimuth));

function siting(window: SolarWindow): SolarGainOptions {
  return { azimuth: window.azimuth, tilt: window.tilt, overhang: overhangOf(window), horizon: window.skyline };
}

/** The smallest group that a larger one of its design can stand for, and of those the one that faces most like it. */
function nextMerge(groups: readonly Group[]): { guest: Group; host: Group } | undefined {
  for (const guest of groups.toReversed()) {
    const [host] = groups
      .slice(0, groups.indexOf(guest))
      .filter(([first]) => designKey(first) === designKey(guest[0]) && angleBetween(first, guest[0]) <= WIDEST_MERGE)
      .toSorted((a, b) => angleBetween(a[0], guest[0]) - angleBetween(b[0], guest[0]));
    if (host) return { guest, host };
  }
  return undefined;
}

function noteUse(windows: readonly SolarWindow[], remarks: Remarks): void {
  remarks.use(windows, "solarSystem", "glazing", "area", "facing", "tilt", "overhang", "skyline");
  remarks.use(
    windows.filter(({ overhang }) => overhang > 0),
    "overhangGap",
    "height",
  );
  remarks.assume(
    "A solar system has the thermal mass of its reference design, whatever the building's is.",
    windows,
    "solarSystem",
  );
}

/** Like windows make one system. Beyond three systems, the smallest join larger ones of their design where they can. */
export function solarSystems(building: ResolvedBuilding, remarks: Remarks): HouseSystem[] {
  const windows = solarWindows(building);
  noteUse(windows, remarks);
  if (windows.length > 0) remarks.use(building.project, "groundReflectance");
  let groups = largestFirst(groupsOf(windows, (window) => [designKey(window), siting(window)]));
  while (groups.length > MOST_SYSTEMS) {
    const merge = nextMerge(groups);
    if (!merge) break;
    const { guest, host } = merge;
    const reason = `PSHA takes ${MOST_SYSTEMS} systems, so smaller ones take the facing and shade of ${quoted(host[0].name)}.`;
    remarks.assume(reason, guest, "facing");
    remarks.ignore(reason, guest, "facing", "overhang", "overhangGap", "height", "skyline");
    groups = largestFirst(
      groups.filter((group) => group !== guest).map((group) => (group === host ? [...host, ...guest] : group)),
    );
  }
  return groups.map((group) => ({
    design: group[0].solarSystem,
    area: areaOf(group),
    options: { ...siting(group[0]), groundReflectance: building.project.groundReflectance },
    windows: group.map(({ name }) => name),
  }));
}

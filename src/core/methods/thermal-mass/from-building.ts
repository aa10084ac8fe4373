import { ordinaryWindows, overhangOf, Remarks, solarWindows } from "../../building";
import type { Adapted, ResolvedBuilding, Window } from "../../building";
import { MID_MONTH_DAY } from "../../calendar";
import { InputError } from "../../errors";
import { indexOfMax, sum, wrapDegrees } from "../../numerics";
import { profileInView, sunOn, sunPatch } from "../../physics/shading/window-sun";
import { equatorAzimuth } from "../../physics/sun/position";
import { customDesign } from "../../solar-systems/custom-design";
import type { PassiveDesign } from "../../solar-systems/design";
import { findDesign } from "../../solar-systems/reference-designs";
import type { Celsius, Degrees, Metres, SquareMetres } from "../../units";
import { zoneSetPoint } from "../heating-load/from-building";
import { clearDayGain, midwinterMonth } from "../passive-solar/clear-day";
import { buildingStores, type Store } from "./building-mass";

/** The building as one direct-gain room. */
export interface MassCase {
  readonly stores: readonly Store[];
  /** The reference design of the largest window. */
  readonly design: PassiveDesign;
  /** Projected. */
  readonly glassArea: SquareMetres;
  /** What the glass absorbs on a clear midwinter day, over what that design does in the open. Missing in the polar night. */
  readonly sunShare?: number;
  /** The store that the sun falls on, over the area that it strikes. */
  readonly sunlit: Store;
  readonly roomTemp: Celsius;
}

/** What stands for a room behind ordinary windows. */
const PLAIN_ROOM = "DG-B1";
const USUAL_HEIGHT: Metres = 1.5;

/** The direct-gain windows, or without any, the ordinary ones that see the winter sun. */
function sunnyWindows(building: ResolvedBuilding, remarks: Remarks): Window[] {
  const systems = solarWindows(building).filter(({ area }) => area > 0);
  const direct = systems.filter(({ solarSystem }) => solarSystem.construction.family === "direct gain");
  remarks.ignore(
    "A storage wall or a sunspace keeps its sun out of the room.",
    systems.filter((window) => !direct.includes(window)),
  );
  if (direct.length > 0) {
    remarks.assume("The sun through ordinary windows is left out, as in PSHA.", ordinaryWindows(building), "glazing");
    return direct;
  }
  const equator = equatorAzimuth(building.climate.site.latitude);
  const plain = ordinaryWindows(building).filter(
    ({ area, azimuth, tilt }) => area > 0 && tilt === 90 && Math.abs(wrapDegrees(azimuth - equator)) <= 90,
  );
  if (plain.length === 0)
    throw new InputError("The building has no direct-gain system, and no window that sees the winter sun.");
  remarks.assume(
    `With no direct-gain system, the sun is that of the ordinary windows, into a room like ${PLAIN_ROOM}.`,
    plain,
    "solarSystem",
  );
  remarks.use(
    plain.map(({ glazing }) => glazing),
    "shgc",
    "panes",
  );
  return plain;
}

function designOf({ solarSystem, glazing: { panes, shgc } }: Window): PassiveDesign {
  return solarSystem ?? customDesign({ start: findDesign(PLAIN_ROOM), panes, shgc });
}

function shareOfOpenSun(
  building: ResolvedBuilding,
  windows: readonly Window[],
  design: PassiveDesign,
  remarks: Remarks,
): number | undefined {
  const { climate, project } = building;
  remarks.use(windows, "solarSystem", "glazing", "area", "facing", "tilt", "overhang", "skyline", "blinds");
  remarks.use(windows.filter(overhangOf), "overhangGap", "height");
  remarks.use(project, "groundReflectance");
  remarks.ignore("The sun that the glass lets in does not depend on its U-value.", building.glazings, "uValue");
  const open = sum(windows.map(({ projectedArea }) => projectedArea)) * clearDayGain({ design }, climate);
  const gains = windows.map((window) => {
    const { azimuth, tilt, skyline, projectedArea: area, blinds } = window;
    const options = {
      azimuth,
      tilt,
      overhang: overhangOf(window),
      horizon: skyline,
      groundReflectance: project.groundReflectance,
    };
    return blinds * area * clearDayGain({ design: designOf(window), options }, climate);
  });
  const share = open > 0 ? sum(gains) / open : undefined;
  if (share !== undefined && Math.abs(share - 1) > 1e-9)
    remarks.assume("The effect of the glass's facing, shade and glazing is that of midwinter, in any month.");
  return share;
}

/** The floor that the noon sun strikes at midwinter through unshaded glass that faces it. */
function floorInSun({ height = USUAL_HEIGHT, sill = 0, projectedArea }: Window, latitude: Degrees): SquareMetres {
  const noon = sunOn(latitude, MID_MONTH_DAY[midwinterMonth(latitude)], 12);
  const profile = profileInView({ latitude, azimuth: equatorAzimuth(latitude) }, noon);
  return (sunPatch({ windowHeight: height, sill, depth: 0, gap: 0 }, profile).reach * projectedArea) / height;
}

function sunlitStore(stores: readonly Store[], windows: readonly Window[], latitude: Degrees, remarks: Remarks): Store {
  const direct = stores.filter(({ coupling }) => coupling === "direct");
  const [candidates = stores] = [direct.filter(({ isFloor }) => isFloor), direct].filter((some) => some.length > 0);
  const store = candidates[indexOfMax(candidates.map((each) => each.area * each.thickness * each.density))];
  const inSun = sum(windows.map((window) => floorInSun(window, latitude)));
  if (inSun > 0 && inSun < store.area)
    remarks.use(
      windows.filter(({ sill }) => sill),
      "sill",
      "height",
    );
  remarks.assume(
    `The sunlit slab is "${store.name}", taken as bare, as far into the room as the noon sun reaches at midwinter.`,
  );
  return { ...store, area: Math.min(store.area, inSun || store.area) };
}

/** For a worksheet that adds its own remarks. Throws InputError where the building has no sun, or nothing to store it. */
export function massCase(building: ResolvedBuilding, remarks: Remarks): MassCase {
  const windows = sunnyWindows(building, remarks);
  const directGain = solarWindows({ ...building, windows });
  const stores = buildingStores(
    building,
    directGain,
    windows.map(({ room }) => room),
    remarks,
  );
  if (stores.length === 0) {
    throw new InputError(
      'Nothing in the building stores heat. Give a construction layers, or add a surface of the Type "mass".',
    );
  }
  const areas = windows.map(({ projectedArea }) => projectedArea);
  const design = findDesign(windows[indexOfMax(areas)].solarSystem?.reference ?? PLAIN_ROOM);
  return {
    stores,
    design,
    glassArea: sum(areas),
    sunShare: shareOfOpenSun(building, windows, design, remarks),
    sunlit: sunlitStore(stores, windows, building.climate.site.latitude, remarks),
    roomTemp: zoneSetPoint(building, "heatingSetPoint", remarks),
  };
}

export function thermalMassInput(building: ResolvedBuilding): Adapted<MassCase> {
  const remarks = new Remarks(building);
  return remarks.adapted(massCase(building, remarks), "the thermal mass calculation");
}

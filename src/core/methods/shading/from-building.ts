import { pickWindow, Remarks, type Adapted, type ResolvedBuilding } from "../../building";
import { InputError } from "../../errors";
import { quoted } from "../../names";
import type { Outlook, ShadedWindow } from "../../physics/shading/window-sun";
import { Q, type Metres } from "../../units";

export interface ShadingCase {
  readonly window: ShadedWindow;
  readonly outlook: Outlook;
}

const USUAL_SILL: Metres = 0.75;

/** Throws InputError where the window is not upright. */
export function shadingInput(building: ResolvedBuilding, windowName?: string): Adapted<ShadingCase> {
  const window = pickWindow(building, windowName);
  const { name, tilt, area, count, height, sill, overhang, overhangGap, azimuth, skyline } = window;
  if (tilt !== 90)
    throw new InputError(`${quoted(name)} has a tilt of ${tilt}°. An overhang is worked out for upright glass only.`);
  if (!height && area === 0) throw new InputError(`${quoted(name)} has no size. Give it a Height.`);
  const remarks = new Remarks(building);
  remarks.use(window, "facing", "height", "sill", "overhang", "skyline");
  if (overhang > 0) remarks.use(window, "overhangGap");
  remarks.ignore("Only the overhang and the skyline cast shade here.", window, "fins", "finGap", "blinds");
  if (!height) {
    remarks.use(window, "area");
    remarks.ignore("The sun falls alike on each window.", window, "count");
    remarks.assume("The glass is square, since it has no Height.", window, "height");
  }
  if (sill === undefined)
    remarks.assume(`The sill is ${remarks.show(USUAL_SILL, Q.length)} above the floor.`, window, "sill");
  const input = {
    window: {
      windowHeight: height ?? Math.sqrt(area / count),
      sill: sill ?? USUAL_SILL,
      depth: overhang,
      gap: overhang > 0 ? overhangGap : 0,
    },
    outlook: { latitude: building.climate.site.latitude, azimuth, horizon: skyline },
  };
  return remarks.adapted(input, "the shading of one window");
}

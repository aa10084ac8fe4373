import type { Climate } from "../../core/climate";
import { InputError } from "../../core/errors";
import { SINGLE_GLAZING_U } from "../../core/methods/passive-solar/heat-loss";
import { SLAB_EDGE } from "../../core/physics/ground/heat-loss";
import type { ShadedWindow } from "../../core/physics/shading/window-sun";
import { type PassiveDesign } from "../../core/solar-systems/design";
import { mainTilt } from "../../core/solar-systems/design";
import { findDesign } from "../../core/solar-systems/reference-designs";
import { Q, type SquareMetres, type WattsPerM2K } from "../../core/units";
import type { Building } from "./building";

// The building's parts, as more than one worksheet takes them.

export const isSouthern = (climate: Climate | undefined): boolean => (climate?.site.latitude ?? 0) < 0;

export interface Opaque {
  readonly part: "wall" | "roof" | "floor";
  readonly name: string;
  readonly area: SquareMetres;
  readonly r: number | null;
  readonly u: WattsPerM2K | null;
}

export function opaqueParts({ figures }: Building): Opaque[] {
  const names = { wall: "Walls", roof: "Roof or ceiling", floor: "Raised floor" } as const;
  return (["wall", "roof", "floor"] as const).flatMap((part) => {
    const [area, r] = [figures[`${part}Area`], figures[`${part}R`]];
    return area ? [{ part, name: names[part], area, r, u: r && 1 / r }] : [];
  });
}

export function otherWindowU({ figures }: Building): WattsPerM2K | null {
  return figures.windowPanes && SINGLE_GLAZING_U / figures.windowPanes;
}

/** PSHA's loss for each unit of slab edge. */
export function slabEdgeLoss({ figures }: Building): number {
  return SLAB_EDGE.length / ((figures.slabR ?? 0) + SLAB_EDGE.soil);
}

export function solarParts({ systems }: Building): { design: PassiveDesign; area: SquareMetres }[] {
  return systems.flatMap(({ design, area }) => (area ? [{ design: findDesign(design), area }] : []));
}

/** An overhang shades only upright glass. */
export const isUpright = ({ construction }: PassiveDesign): boolean => mainTilt(construction) === 90;

export interface Glass {
  readonly name: string;
  readonly facing: string;
  readonly area: SquareMetres;
  readonly u: WattsPerM2K | null;
  readonly panes: number | null;
  readonly isUnderOverhang: boolean;
}

/** The other windows by face, then the solar systems. A solar wall counts as its glazing, which overstates its summer gain. */
export function glassParts(building: Building, climate: Climate | undefined): Glass[] {
  const { windowArea, eastWindowArea, westWindowArea, windowPanes: panes } = building.figures;
  const [all, east, west] = [windowArea ?? 0, eastWindowArea ?? 0, westWindowArea ?? 0];
  // Without a climate the filling is only being sized, while the user may still be typing.
  if (climate && east + west > all * (1 + 1e-9)) {
    throw new InputError(
      (show) =>
        `The east and west windows come to ${show(east + west, Q.area)}, which is more than the other windows' area, ${show(all, Q.area)}. Change them under House, Building.`,
    );
  }
  const [equator, pole] = isSouthern(climate) ? ["N", "S"] : ["S", "N"];
  const byFace = Object.entries({ E: east, W: west, [pole]: all - east - west }).filter(([, area]) => area > 1e-6);
  return [
    ...byFace.map(([facing, area]) => ({
      name: "Other windows",
      facing,
      area,
      u: otherWindowU(building),
      panes,
      isUnderOverhang: false,
    })),
    ...solarParts(building).map(({ design, area }) => ({
      name: design.construction.family === "direct gain" ? design.name : `${design.name}, as glass`,
      facing: equator,
      area,
      u: design.uc,
      panes: design.construction.glazing.panes,
      isUnderOverhang: isUpright(design),
    })),
  ];
}

export function solarWindow({ figures }: Building): ShadedWindow {
  const { windowHeight, sill, overhangDepth, overhangGap } = figures;
  return { windowHeight: windowHeight ?? 0, sill: sill ?? 0, depth: overhangDepth ?? 0, gap: overhangGap ?? 0 };
}

import { MID_MONTH_DAY } from "../../core/calendar";
import type { Climate } from "../../core/climate";
import { type SolarSystem } from "../../core/methods/passive-solar/building";
import { clearDayGain } from "../../core/methods/passive-solar/clear-day";
import { midwinterMonth } from "../../core/methods/passive-solar/clear-day";
import { sum } from "../../core/numerics";
import { profileInView, sunOn, sunPatch, sunSpell } from "../../core/physics/shading/window-sun";
import { equatorAzimuth } from "../../core/physics/sun/position";
import { ip, Q, type Degrees } from "../../core/units";
import { calculate } from "../engine";
import { MOISTURE } from "../moisture/moisture";
import { SHADING } from "../shading/shading";
import { MASS } from "../thermal-mass/mass";
import type { Building } from "./building";
import { asColumns, fill, type Filler } from "./filling";
import { solarParts, solarWindow } from "./house-parts";

/** Full shade from six weeks before midsummer, and full sun at midwinter. Months count from 1. */
export function usualShadingDates(latitude: Degrees): Record<`${"shade" | "sun"}${"Month" | "Day"}`, number> {
  const [shadeMonth, sunMonth] = latitude < 0 ? [11, 6] : [5, 12];
  return { shadeMonth, shadeDay: 10, sunMonth, sunDay: 21 };
}

export const shading: Filler = ({ figures, horizon }, units, climate) =>
  fill(SHADING, units, {
    ...{ ownLatitude: null, height: figures.windowHeight, sill: figures.sill, horizon: horizon ?? null },
    ...{
      builtDepth: figures.overhangDepth,
      builtGap: figures.overhangDepth === null ? null : (figures.overhangGap ?? 0),
    },
    ...usualShadingDates(climate?.site.latitude ?? 0),
  });

/** A design states only the product of density and specific heat. This is masonry's share of it. */
const MASONRY_SPECIFIC_HEAT = ip(0.2, Q.specificHeat);

/** The floor that the noon sun strikes on a clear midwinter day, and the heat that it gets. */
function sunlitFloor(building: Building, system: SolarSystem, climate: Climate): Record<string, number> {
  const { latitude } = climate.site;
  const window = { ...solarWindow(building), depth: 0 };
  const [outlook, day] = [{ latitude, azimuth: equatorAzimuth(latitude) }, MID_MONTH_DAY[midwinterMonth(latitude)]];
  const { reach } = sunPatch(window, profileInView(outlook, sunOn(latitude, day, 12)));
  const massArea = system.design.construction.massRatio * system.area;
  return {
    dayGain: system.area * clearDayGain(system, climate),
    // In the polar night there is no gain, and any length of time will do.
    sunHours: sunSpell(window, outlook, day)?.hours ?? 1,
    slabArea: Math.min(massArea, (reach * system.area) / window.windowHeight || massArea),
  };
}

export const mass: Filler = (building, units, climate) => {
  const systems = solarParts(building);
  const direct = systems.filter(({ design }) => design.construction.family === "direct gain");
  const roomTemp = building.figures.tset;
  // With no direct gain the example's room stays, and the sheet warns that the design does not suit it.
  if (direct.length === 0)
    return fill(MASS, units, { roomTemp, design: systems.at(0)?.design.name ?? null, ap: systems.at(0)?.area ?? null });
  const surfaces = direct.map(({ design: { name, construction }, area }) => {
    const { massRatio, thickness, conductivity, heatCapacity } = construction;
    const density = heatCapacity / (massRatio * thickness * MASONRY_SPECIFIC_HEAT);
    const material = { thickness, conductivity, density, specificHeat: MASONRY_SPECIFIC_HEAT };
    return { surface: `Mass of ${name}`, coupling: "direct", area: massRatio * area, ...material };
  });
  const glazing = { design: direct[0].design, area: sum(direct.map(({ area }) => area)) };
  return fill(MASS, units, {
    ...{ roomTemp, design: glazing.design.name, ap: glazing.area },
    ...asColumns(
      ["surface", "coupling", "area", "thickness", "conductivity", "density", "specificHeat", "covering"],
      surfaces,
    ),
    ...{
      slabThickness: surfaces[0].thickness,
      slabDensity: surfaces[0].density,
      slabSpecificHeat: MASONRY_SPECIFIC_HEAT,
    },
    ...(climate && sunlitFloor(building, glazing, climate)),
  });
};

export const moisture: Filler = ({ figures: { tset, humidity, wallR } }, units) => {
  const example = calculate(MOISTURE, { units: "SI" }).read("MOISTURE.r").map(Number);
  const insulation = Math.max(...example);
  const others = sum(example) - insulation;
  const resistances = example.map((r) => (r === insulation && wallR ? Math.max(0, wallR - others) : r) || null);
  return fill(MOISTURE, units, { indoor: tset, humidity, r: resistances });
};

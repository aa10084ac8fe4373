import { baseTemperature } from "../../core/climate/base-temperature";
import { InputError } from "../../core/errors";
import { buildingTlc } from "../../core/methods/passive-solar/building";
import { airDensityRatio, heatLossCriterion, netLoadCoefficient } from "../../core/methods/passive-solar/heat-loss";
import { BUILDING_KINDS, type HeatLossElements } from "../../core/methods/passive-solar/heat-loss";
import { Q, type Quantity } from "../../core/units";
import {
  alsoCalled,
  choice,
  defineFunction,
  labelled,
  nonNegative,
  number,
  optional,
  orBlank,
  positive,
  refined,
  returns,
  units,
  warmTemperature,
  zeroMeant,
} from "../boundary";
import type { Param, ValuesOf } from "../boundary";
import { siteElevation } from "../common-params";
import { designs, panes } from "./design-param";
import { gainOptionsBySystem } from "./gain-options";
import { areas, internalGain, nlc, solarBuilding } from "./params";

const elevation = siteElevation("Height above sea level");

function size(description: string, kind: Quantity, ...aliases: string[]): Param<number> {
  return alsoCalled(optional(nonNegative(description, kind), 0), ...aliases);
}

function resistance(description: string, ...aliases: string[]): Param<number | undefined> {
  return alsoCalled(optional(zeroMeant(nonNegative(description, Q.resistance))), ...aliases);
}

const ELEMENT_FIELDS = {
  wallArea: size("Walls, without windows or the solar wall", Q.area, "Aw", "walls"),
  "Wall R": resistance("Of the walls, air to air", "Rw", "wall resistance"),
  roofArea: size("Roof or ceiling", Q.area, "Ar", "roof"),
  "Roof R": resistance("Of the roof, air to air", "Rr", "roof resistance"),
  windowArea: size("Windows that are not solar glazing", Q.area, "Ag", "windows"),
  windowPanes: alsoCalled(orBlank(panes), "N", "panes"),
  "Window U": alsoCalled(orBlank(positive("Of those windows, in place of their panes", Q.uValue)), "Ug"),
  slabPerimeter: size("Edge of a slab on grade", Q.length, "Pp", "floor perimeter"),
  "Slab R": resistance("Of the slab's edge insulation; 0 for none", "Rp", "slab resistance"),
  basementPerimeter: size("Edge of a heated basement", Q.length, "Pb"),
  "Basement R": resistance("Of the basement wall's insulation; 0 for none", "Rb", "basement resistance"),
  floorArea: size("Floor over a vented crawl space or open air", Q.area, "Af", "floor"),
  "Floor R": resistance("Of that floor, air to air", "Rf", "floor resistance"),
  volume: size("Heated volume", Q.volume, "V"),
  airChanges: alsoCalled(optional(zeroMeant(nonNegative("Infiltration", Q.airChanges))), "ACH"),
  "Other UA": size("Doors, partitions to unheated space and any other loss", Q.conductance, "other losses", "other"),
  elevation: optional(elevation, 0, "sea level"),
  ADR: alsoCalled(orBlank(number("In place of Elevation", Q.ratio, { min: 0.3, max: 1.1 })), "air density ratio"),
};

function toElements(v: ValuesOf<typeof ELEMENT_FIELDS>, name: string): HeatLossElements {
  const needed = (value: number | undefined, label: string, sizeLabel: string): number => {
    if (value !== undefined) return value;
    throw new InputError(`${name} gives ${sizeLabel} but no ${label}. Add it.`);
  };
  const opaque = (area: number, r: number | undefined, part: string): HeatLossElements["walls"] =>
    area > 0 ? { area, resistance: needed(r || undefined, `${part} R above 0`, `${part} area`) } : undefined;
  const edge = (perimeter: number, r: number | undefined, part: string): HeatLossElements["slab"] =>
    perimeter > 0 ? { perimeter, resistance: needed(r, `${part} R (0 for none)`, `${part} perimeter`) } : undefined;
  if (v.ADR !== undefined && v.elevation !== 0) throw new InputError(`${name} gives both Elevation and ADR. Keep one.`);
  const windowU = v["Window U"];
  if (windowU && v.windowPanes) throw new InputError(`${name} gives both Window U and Window panes. Keep one.`);
  if (v.airChanges) needed(v.volume || undefined, "Volume", "Air changes");
  return {
    walls: opaque(v.wallArea, v["Wall R"], "Wall"),
    roof: opaque(v.roofArea, v["Roof R"], "Roof"),
    windows:
      v.windowArea > 0 && !windowU
        ? { area: v.windowArea, panes: needed(v.windowPanes, "Window panes or Window U", "Window area") }
        : undefined,
    ratedWindows: v.windowArea > 0 && windowU ? { area: v.windowArea, uValue: windowU } : undefined,
    other: v["Other UA"],
    slab: edge(v.slabPerimeter, v["Slab R"], "Slab"),
    basement: edge(v.basementPerimeter, v["Basement R"], "Basement"),
    floor: opaque(v.floorArea, v["Floor R"], "Floor"),
    infiltration:
      v.volume > 0
        ? {
            volume: v.volume,
            airChanges: needed(v.airChanges, "Air changes", "Volume"),
            densityRatio: v.ADR ?? airDensityRatio(v.elevation),
          }
        : undefined,
  };
}

export const NLC = defineFunction({
  name: "NLC",
  summary: "Net load coefficient: a building's heat loss per degree, without its solar wall.",
  notes:
    "The sum of PSHA's seven elements, here in Btu/h·°F: walls, roof and raised floor A/R; other windows 1.1·A/N, or U·A; slab edge 4.17·P/(R + 5); basement 10.7·P/(R + 8); infiltration 0.018·ACH·ADR·V. Other UA adds what those leave out. In I-P the sum is multiplied by 24 hours. Leave out any element that the building lacks.",
  params: {
    elements: refined(
      labelled("Labels and values: each element's size and resistance", ELEMENT_FIELDS),
      (values, { name }) => toElements(values, name),
    ),
    units,
  },
  result: returns.scalar("Net load coefficient", Q.loadCoefficient),
  source: "PSHA (Balcomb et al. 1984), annual LCR method, step 2",
  examples: [
    {
      args: [
        [
          ["Wall area", 1000],
          ["Wall R", 20],
          ["Roof area", 1500],
          ["Roof R", 30],
          ["Window area", 100],
          ["Window panes", 2],
          ["Slab perimeter", 150],
          ["Slab R", 10],
          ["Volume", 12000],
          ["Air changes", 0.5],
        ],
      ],
      result: 7312.8,
      basis: "24 × (50 + 50 + 55 + 41.7 + 108)",
    },
  ],
  run({ elements }) {
    if (Object.values(elements).some(Boolean)) return netLoadCoefficient(elements);
    throw new InputError("elements gives no heat loss. Add an area, a perimeter or a volume above 0.");
  },
});

export const NLC_LIMIT = defineFunction({
  name: "NLC.LIMIT",
  summary: "The heat-loss criterion: the greatest NLC for each unit of floor area that suits a climate.",
  notes: "A guideline of 1980, to be met before solar glazing is added. Today's energy codes are stricter.",
  params: {
    dd: nonNegative("Annual heating degree-days at a base of 65 °F (18.3 °C)", Q.degreeDays),
    units,
    building: optional(choice("A passive building's figure leaves out its solar wall", BUILDING_KINDS), "passive"),
  },
  result: returns.scalar("Load coefficient over floor area", Q.loadCollectorRatio),
  source: "Balcomb et al. (1980), as quoted in Overbey's thesis (2007), table 4.2",
  examples: [{ args: [4277], result: 5.6, basis: "The table, for 3,000 to 5,000 degree-days" }],
  run: ({ dd, building }) => heatLossCriterion(dd, building),
});

export const ADR = defineFunction({
  name: "ADR",
  summary: "Air density ratio: the density of air at an elevation over that at sea level.",
  params: { elevation, units },
  result: returns.scalar("Air density ratio"),
  source: "The standard atmosphere's pressure, at one indoor temperature",
  examples: [
    { args: [5000], result: 0.832, tolerance: 0.001, basis: "12.228 / 14.696 psia, from the standard atmosphere" },
  ],
  run: (v) => airDensityRatio(v.elevation),
});

export const TLC = defineFunction({
  name: "TLC",
  summary: "Total load coefficient: NLC and the steady loss through each solar wall.",
  notes:
    "Each design's Uc is computed from its construction. DESIGN.PROPERTY shows it, and a labelled `designs` range may give your own. In `options`, the glazing and its tilt change Uc; the siting does not.",
  params: { designs, areas, nlc, units, options: gainOptionsBySystem },
  result: returns.scalar("Total load coefficient", Q.loadCoefficient),
  source: "PSHA (Balcomb et al. 1984), annual LCR method, step 5",
  examples: [
    {
      args: ["TW-B3", 300, 9000],
      result: 10368,
      tolerance: 36,
      basis: "9000 + 24 × 0.19 × 300, with PSHA's Uc to two places",
    },
  ],
  run: (v) => buildingTlc(solarBuilding(v)),
});

export const BASETEMP = defineFunction({
  name: "BASETEMP",
  summary: "Base temperature: the outdoor temperature below which internal gains no longer keep a building warm.",
  params: {
    setpoint: warmTemperature("Thermostat setting"),
    internalGain,
    tlc: positive("Total load coefficient, with the solar wall", Q.loadCoefficient),
    units,
  },
  result: returns.scalar("Base temperature for degree-days", Q.temperature),
  source: "PSHA (Balcomb et al. 1984), annual LCR method, step 5",
  examples: [{ args: [70, 60000, 12000], result: 65, basis: "70 − 60000 / 12000" }],
  run: (v) => baseTemperature(v.setpoint, v.internalGain, v.tlc),
});

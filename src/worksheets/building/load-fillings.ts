import { infiltration, UNIT_LEAKAGE } from "../../core/methods/residential-load/airflow";
import { indexOfMax, sum } from "../../core/numerics";
import { airChangeFlow } from "../../core/physics/air/air-gains";
import { clearShgc, diffuseTransmittance } from "../../core/physics/glazing/clear-panes";
import { designGroundTemp } from "../../core/physics/ground/heat-loss";
import type { Metres, SquareMetres, WattsPerK } from "../../core/units";
import { DAILY_MEAN } from "../daily-mean/daily-mean";
import { calculate } from "../engine";
import { HEATING } from "../heating-load/heating";
import { RLF } from "../residential-load/rlf";
import type { Building } from "./building";
import { asColumns, fill, type Filler } from "./filling";
import { glassParts, isSouthern, opaqueParts, otherWindowU, slabEdgeLoss } from "./house-parts";
import { solarParts, solarWindow } from "./house-parts";

export const heating: Filler = (building, units) => {
  const { tset, qint, volume, airChanges, windowArea, slabPerimeter, basementR, ...rest } = building.figures;
  const { basementPerimeter, basementDepth, basementArea, basementWidth } = rest;
  const windowU = otherWindowU(building);
  const windows = windowArea ? [{ name: "Other windows", area: windowArea, r: windowU && 1 / windowU }] : [];
  const surfaces = [...opaqueParts(building), ...windows].map(({ name, area, r }) => ({
    surface: name,
    faces: "outdoors",
    area,
    r,
  }));
  const systems = solarParts(building).map(({ design, area }) => ({ design: design.name, ap: area }));
  return fill(HEATING, units, {
    ...{ indoor: tset, qint, volume: volume ?? 0, airChanges: airChanges ?? 0, ventilation: null, recovery: null },
    ...asColumns(["surface", "faces", "area", "r", "framing", "framingR"], surfaces),
    ...asColumns(["design", "ap"], systems),
    ...{ slabPerimeter, slabF: slabEdgeLoss(building), bufferLoss: null },
    ...{ basementPerimeter, basementDepth, basementArea, basementWidth },
    ...{ basementInsulation: basementR, insulatedDepth: basementDepth },
    ...asColumns(["bridge", "length", "psi", "period", "days", "billed", "billDd"], []),
  });
};

/** As the heating worksheet works it out. */
function basementConductance(building: Building): WattsPerK {
  const [conductance] = calculate(HEATING, { units: "SI", ...heating(building, "SI") }).read("HEATING.groundUa");
  return Number(conductance);
}

/** A usual difference over a heating season, in kelvin. */
const SEASON_DIFFERENCE = 20;

/** The airtightness class whose winter leakage is nearest, in proportion, to the building's air changes. */
function nearestTightness({ figures }: Building, exposedArea: SquareMetres, height: Metres): string {
  const wanted = airChangeFlow(figures.airChanges ?? 0, figures.volume ?? 0);
  const closeness = Object.values(UNIT_LEAKAGE).map(
    (share) => -Math.abs(Math.log(infiltration(share * exposedArea, height, SEASON_DIFFERENCE, 0, "heating") / wanted)),
  );
  return Object.keys(UNIT_LEAKAGE)[indexOfMax(closeness)];
}

const RLF_TYPES = { wall: "wall", roof: "attic ceiling", floor: "floor over crawlspace" } as const;
const RLF_WEATHER = ["Latitude", "Elevation", "HeatingOutdoor", "CoolingOutdoor", "DailyRange", "HumidityDifference"];

export const rlf: Filler = (building, units, climate) => {
  const { heatedArea, volume, bedrooms, storeys, tset, coolingIndoor, slabArea, slabPerimeter } = building.figures;
  const { windowHeight, depth, gap } = solarWindow(building);
  const [opaque, glass] = [opaqueParts(building), glassParts(building, climate)];
  const surfaces = opaque.map(({ part, name, area, u }) => ({ surface: name, type: RLF_TYPES[part], area, u }));
  const windows = glass.map(({ name, facing, area, u, panes, isUnderOverhang }) => ({
    ...{
      window: name,
      exposure: facing,
      glassArea: area,
      glassU: u,
      shgc: panes && Number(clearShgc(panes).toFixed(2)),
    },
    ...(isUnderOverhang && depth > 0 && { height: windowHeight, overhang: depth, gap }),
  }));
  const stackHeight = volume && heatedArea && ((storeys ?? 1) * volume) / heatedArea;
  const exposedArea = sum([...opaque, ...glass].map(({ area }) => area));
  const groundDrop = climate && tset !== null ? tset - designGroundTemp(climate.months.temperature) : 0;
  return fill(RLF, units, {
    ...{ floorArea: heatedArea, bedrooms, storeys, heatingIndoor: tset, coolingIndoor, stackHeight },
    ...Object.fromEntries(RLF_WEATHER.map((figure) => [`own${figure}`, null])),
    ...asColumns(["surface", "type", "area", "u"], surfaces),
    ...asColumns(
      ["window", "exposure", "glassArea", "glassU", "shgc", "iac", "tx", "height", "overhang", "gap"],
      windows,
    ),
    ...{ slabArea: slabPerimeter && slabArea, slabCovering: null, slabPerimeter, slabF: slabEdgeLoss(building) },
    belowGrade: Math.max(0, basementConductance(building) * groundDrop) || null,
    ...{ construction: nearestTightness(building, exposedArea, stackHeight ?? 0), supply: 0, ducts: "conditioned" },
  });
};

const [JANUARY, JULY] = [1, 7];
/** The method's own example of a painted surface. */
const MEDIUM_COLOUR = 0.6;

export const dailyMean: Filler = (building, units, climate) => {
  const { coolingIndoor, volume, airChanges, qint, slabPerimeter, heatedArea } = building.figures;
  const opaque = opaqueParts(building).flatMap(({ part, name, area, u }) => {
    const surface = { surface: name, u, absorptance: part === "floor" ? 0 : MEDIUM_COLOUR };
    if (part !== "wall") return [{ ...surface, facing: "S", tilt: part === "roof" ? 0 : 180, area }];
    return ["S", "E", "N", "W"].map((facing) => ({ ...surface, facing, tilt: 90, area: area / 4 }));
  });
  const glass = glassParts(building, climate).map(({ name, facing, area, u, panes }) => ({
    ...{ surface: name, facing, tilt: 90, area, u, absorptance: 0 },
    transmittance: panes && Number(diffuseTransmittance({ panes }).toFixed(2)),
  }));
  const edges = (slabPerimeter ?? 0) * slabEdgeLoss(building) + basementConductance(building);
  const ground = { surface: "Slab and basement, per floor area", facing: "S", tilt: 180, absorptance: 0 };
  const surfaces = [
    ...opaque,
    ...(edges > 0 && heatedArea ? [{ ...ground, area: heatedArea, u: edges / heatedArea }] : []),
    ...glass,
  ];
  const values = {
    ...{ month: isSouthern(climate) ? JANUARY : JULY, ownOutdoor: null, ownElevation: null, roomAbsorptance: 1 },
    ...{ indoor: coolingIndoor, volume: volume ?? 0, airChanges: airChanges ?? 0, internal: qint },
    ...asColumns(["surface", "facing", "tilt", "area", "u", "absorptance", "transmittance", "ownSun"], surfaces),
  };
  return fill(DAILY_MEAN, units, values, { surfaces: surfaces.length + 1 });
};

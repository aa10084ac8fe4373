import { floorArea, infiltration as leakingAir, occupants, Remarks, ventilation, volume } from "../../building";
import type { Adapted, ResolvedBuilding } from "../../building";
import { coolingDesign } from "../../climate";
import { humidityRatio, humidityRatioFromWetBulb, standardPressure } from "../../physics/air";
import { ip, Q, type Celsius, type SquareMetres } from "../../units";
import { conductanceTo, heatingCase, zoneSetPoint, type HeatingCase } from "../heating-load/from-building";
import { infiltration } from "./airflow";
import { glassOf, opaqueSurfaces, slabOf } from "./building-envelope";
import type { Edition } from "./editions";
import type { RlfHouse, RlfSite } from "./house";

/** The arguments of `residentialLoads`. */
export interface RlfCase {
  readonly house: RlfHouse & { readonly bedrooms: number };
  readonly site: RlfSite;
  readonly edition: Edition;
}

const USUAL_DUCT_INSULATION = ip(6, Q.resistance);
/** Only for a building that states neither people nor bedrooms. */
const FLOOR_PER_BEDROOM: SquareMetres = 50;

function siteOf(building: ResolvedBuilding, heating: HeatingCase, indoor: Celsius, remarks: Remarks): RlfSite {
  const { project, climate } = building;
  remarks.use(project, "coolingPercentile", "summerHumidity");
  const { points, dailyRange } = coolingDesign(climate);
  const { dryBulb, wetBulb } = points[project.coolingPercentile];
  const { latitude, elevation } = climate.site;
  const pressure = standardPressure(elevation);
  return {
    latitude,
    elevation,
    heatingOutdoor: heating.temps.outdoors,
    coolingOutdoor: dryBulb,
    dailyRange,
    humidityDifference:
      humidityRatioFromWetBulb(dryBulb, wetBulb, pressure) - humidityRatio(indoor, project.summerHumidity, pressure),
  };
}

function household(building: ResolvedBuilding, remarks: Remarks): { bedrooms: number; occupants: number } {
  const { project, gains } = building;
  const people = occupants(building);
  remarks.use(
    gains.filter(({ type }) => type === "people"),
    "type",
    "count",
  );
  remarks.assume("Internal gains are the method's own for a dwelling, from its floor area and its people.");
  if (people > 0) return { bedrooms: project.bedrooms ?? Math.max(0, Math.round(people) - 1), occupants: people };
  remarks.use(project, "bedrooms");
  const bedrooms = project.bedrooms ?? Math.max(1, Math.round(floorArea(building) / FLOOR_PER_BEDROOM));
  const basis = project.bedrooms === undefined ? `, with one to each ${remarks.show(FLOOR_PER_BEDROOM, Q.area)}` : "";
  remarks.assume(`It has ${bedrooms + 1} people: one more than its bedrooms${basis}.`, project, "bedrooms");
  return { bedrooms, occupants: bedrooms + 1 };
}

function leakage(
  building: ResolvedBuilding,
  { temps }: HeatingCase,
  remarks: Remarks,
): Pick<RlfHouse, "leakageArea" | "flueArea" | "stackHeight"> {
  remarks.use(building.project, "storeys");
  remarks.assume(
    "The leakage area is the one that gives the stated air changes on the winter design day, with no flue.",
  );
  const stackHeight = (building.project.storeys * volume(building)) / floorArea(building);
  const flowPerArea = infiltration(1, stackHeight, temps.indoor - temps.outdoors, 0, "heating");
  return { leakageArea: leakingAir(building) / flowPerArea, flueArea: 0, stackHeight };
}

function distribution({ project }: ResolvedBuilding, remarks: Remarks): Pick<RlfHouse, "ducts" | "heater"> {
  remarks.use(project, "ducts");
  const heater = project.efficiency > 1 ? "heat pump" : "furnace";
  if (project.ducts !== "conditioned") {
    remarks.assume(`The ducts lose heat as a ${heater}'s do.`);
    remarks.ignore("The efficiency only tells a furnace from a heat pump.", project, "efficiency");
  }
  const insulation = remarks.show(USUAL_DUCT_INSULATION, Q.resistance);
  remarks.assume(`Any ducts outside the conditioned space are sealed, and insulated to ${insulation}.`);
  return {
    ducts: { location: project.ducts, isSealed: true, insulation: USUAL_DUCT_INSULATION, storeys: project.storeys },
    heater,
  };
}

/** Without ducts, its heating load is that of the heating-load method. */
export function residentialLoadInput(building: ResolvedBuilding): Adapted<RlfCase> {
  const { project, rooms } = building;
  const remarks = new Remarks(building);
  const heating = heatingCase(building, remarks);
  const { indoor, ground } = heating.temps;
  const coolingIndoor = zoneSetPoint(building, "coolingSetPoint", remarks);
  const flow = ventilation(building);
  remarks.use(project, "dwelling");
  remarks.use(rooms, "floorArea");
  remarks.assume("The coefficients are those of the Handbook's edition.");
  remarks.assume(
    "The method is for dwellings, and takes these rooms as part of one.",
    rooms.filter(({ use }) => use !== "dwelling"),
    "use",
  );
  const house = {
    dwelling: project.dwelling,
    heatingIndoor: indoor,
    coolingIndoor,
    floorArea: floorArea(building),
    ...household(building, remarks),
    ...opaqueSurfaces(building, heating, remarks),
    windows: glassOf(building, remarks),
    slab: slabOf(building, remarks),
    belowGradeLoss: conductanceTo("ground", heating.building.paths) * (indoor - ground),
    ...leakage(building, heating, remarks),
    ventilation: { supply: flow, exhaust: flow, sensibleRecovery: project.heatRecovery },
    ...distribution(building, remarks),
  };
  const site = siteOf(building, heating, coolingIndoor, remarks);
  return remarks.adapted({ house, site, edition: "handbook" }, "the residential load factor method");
}

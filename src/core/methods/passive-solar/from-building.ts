import {
  floorArea,
  meanInternalGain,
  Remarks,
  solarWindows,
  type Adapted,
  type ResolvedBuilding,
} from "../../building";
import { OutOfRangeError } from "../../errors";
import { Q, type Celsius } from "../../units";
import { REFERENCE_OPERATION } from "../annual-simulation/systems/operation";
import { zoneSetPoint } from "../heating-load/from-building";
import { heatLossElements } from "./building-losses";
import { solarSystems } from "./building-systems";
import { netLoadCoefficient } from "./heat-loss";
import { houseHeating, sunlessHeating, type HouseHeating, type PassiveHouse } from "./house";

/** For a method that builds on PSHA's, and adds its own remarks. */
export function passiveHouse(building: ResolvedBuilding, remarks: Remarks): PassiveHouse {
  const { gains, climate } = building;
  const setPoint = zoneSetPoint(building, "heatingSetPoint", remarks);
  remarks.use(gains, "type", "sensible", "schedule");
  if (gains.length === 0)
    remarks.assume("No heat comes from people, lights or appliances, since the Gains table is empty.");
  const losses = heatLossElements(building, remarks);
  return {
    losses,
    nlc: netLoadCoefficient(losses),
    systems: solarSystems(building, remarks),
    setPoint,
    internalGain: meanInternalGain(building),
    floorArea: floorArea(building),
    climate,
  };
}

const NO_SSF =
  "PSHA's correlation is out of its range for this building, so the year takes no credit for the sun. Its heat, fuel and cost are upper limits. The simulation worksheet gives an estimate.";

/** For a worksheet whose design load stands without an SSF, and which should not be refused for the lack of one. */
export function heatingOrItsLimit(house: PassiveHouse, building: ResolvedBuilding, remarks: Remarks): HouseHeating {
  try {
    return houseHeating(house);
  } catch (error) {
    if (!(error instanceof OutOfRangeError)) throw error;
    const windows = solarWindows(building);
    const reason = "With no credit for the sun, how much of it the glass gets does not count.";
    remarks.assume(NO_SSF);
    remarks.ignore(reason, windows, "facing", "overhang", "overhangGap", "height", "skyline");
    remarks.ignore(reason, building.glazings, "shgc");
    remarks.ignore(reason, building.project, "skyline", "groundReflectance");
    return sunlessHeating(house);
  }
}

export function passiveSolarInput(building: ResolvedBuilding): Adapted<PassiveHouse> {
  const remarks = new Remarks(building);
  return remarks.adapted(passiveHouse(building, remarks), "PSHA's method");
}

/** PSHA's building, as the hourly simulation runs it. */
export interface SimulatedHouse extends PassiveHouse {
  readonly ventAbove: Celsius;
}

export function simulationInput(building: ResolvedBuilding): Adapted<SimulatedHouse> {
  const remarks = new Remarks(building);
  const house = passiveHouse(building, remarks);
  const band = REFERENCE_OPERATION.ventAbove - REFERENCE_OPERATION.setPoint;
  const { ventAbove = house.setPoint + band } = building.project;
  remarks.use(building.project, "ventAbove");
  if (building.project.ventAbove === undefined) {
    const shown = remarks.show(band, Q.temperatureDifference);
    remarks.assume(
      `Vents open at ${shown} above the heating set point, as in PSHA's designs.`,
      building.project,
      "ventAbove",
    );
  }
  remarks.assume("Internal gains are spread evenly over the day.", building.gains, "schedule");
  return remarks.adapted({ ...house, ventAbove }, "the simulation");
}

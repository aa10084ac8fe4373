import type { Climate } from "../../climate";
import { sitingOf, withOptions } from "../../solar-systems/aperture";
import { REFERENCE_OPERATION, type Operation } from "../annual-simulation/systems/operation";
import type { SolarBuilding as SimulatedBuilding } from "../annual-simulation/systems/simulate";
import { totalArea, type SolarBuilding } from "./building";

/** PSHA's building as the hourly simulation takes it: all its systems heat one room, each sited as its own options say. */
export function simulatedBuilding(
  { nlc, systems }: SolarBuilding,
  climate: Climate,
  operation: Operation = REFERENCE_OPERATION,
): SimulatedBuilding {
  const area = totalArea(systems);
  const [first, ...others] = systems.map(({ design, options, area: own }) => ({
    construction: withOptions(design.construction, options),
    share: own / area,
    siting: sitingOf(options ?? operation),
  }));
  return {
    construction: first.construction,
    lcr: nlc / area,
    climate,
    operation: { ...operation, ...first.siting },
    others,
  };
}

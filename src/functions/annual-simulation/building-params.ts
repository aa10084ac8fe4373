import type { Operation } from "../../core/methods/annual-simulation/systems/operation";
import type { SolarBuilding } from "../../core/methods/annual-simulation/systems/simulate";
import { GREATEST_LCR, LEAST_LCR } from "../../core/methods/passive-solar/sizing";
import { InputError } from "../../core/errors";
import { simulatedBuilding } from "../../core/methods/passive-solar/simulated-building";
import { REFERENCE_GROUND_REFLECTANCE } from "../../core/solar-systems/aperture";
import { Q } from "../../core/units";
import { number, units, type Param, type ValuesOf } from "../boundary";
import { location } from "../climate/location";
import {
  isSystemsTable,
  readSystemsTable,
  SYSTEMS_NOTE,
  unitBuilding,
  type ListedSystems,
} from "../passive-solar/systems-param";
import { system, type NamedSystem } from "./system-param";

const lcr = number("Load collector ratio", Q.loadCollectorRatio, { min: LEAST_LCR, max: GREATEST_LCR });

const systems: Param<NamedSystem | ListedSystems> = {
  ...system,
  description: `${system.description}; or a table of systems`,
  read: (grid, context) => (isSystemsTable(grid) ? readSystemsTable(grid, context) : system.read(grid, context)),
};

/** The arguments that every simulation starts with. */
export const BUILDING_PARAMS = { design: systems, lcr, location, units };

export function buildingOf(values: ValuesOf<typeof BUILDING_PARAMS> & { options: Operation }): SolarBuilding {
  const { design, location: climate, options: operation } = values;
  if ("construction" in design) return { construction: design.construction, lcr: values.lcr, climate, operation };
  const { azimuth, overhang, horizon, groundReflectance } = operation;
  if (azimuth !== undefined || overhang || horizon || groundReflectance !== REFERENCE_GROUND_REFLECTANCE) {
    throw new InputError(
      "options gives a facing, shading or ground, but design is a table of systems, each with its own. Move them to that table.",
    );
  }
  return simulatedBuilding(unitBuilding(design, values.lcr), climate, operation);
}

export const SEVERAL_SYSTEMS_NOTE = `${SYSTEMS_NOTE} They all heat the one room.`;
export const NETWORK_SOURCE =
  "Sunsheet's hourly thermal network, with the reference assumptions of PSHA (Balcomb et al. 1984)";
export const SHARED_RUN_NOTE =
  "See SSF.SIMULATE for the model. Functions with the same design, LCR, location and options share one run.";

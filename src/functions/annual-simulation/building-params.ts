import type { Operation } from "../../core/methods/annual-simulation/systems/operation";
import type { SolarBuilding } from "../../core/methods/annual-simulation/systems/simulate";
import { GREATEST_LCR, LEAST_LCR } from "../../core/methods/passive-solar/sizing";
import { Q } from "../../core/units";
import { number, units, type ValuesOf } from "../boundary";
import { location } from "../climate/location";
import { system } from "./system-param";

const lcr = number("Load collector ratio", Q.loadCollectorRatio, { min: LEAST_LCR, max: GREATEST_LCR });

/** The arguments that every simulation starts with. */
export const BUILDING_PARAMS = { design: system, lcr, location, units };

export function buildingOf(values: ValuesOf<typeof BUILDING_PARAMS> & { options: Operation }): SolarBuilding {
  const { construction } = values.design;
  return { construction, lcr: values.lcr, climate: values.location, operation: values.options };
}

export const NETWORK_SOURCE =
  "Sunsheet's hourly thermal network, with the reference assumptions of PSHA (Balcomb et al. 1984)";
export const SHARED_RUN_NOTE =
  "See SSF.SIMULATE for the model. Functions with the same design, LCR, location and options share one run.";

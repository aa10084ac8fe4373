import { SIMULATION_FAMILIES } from "./annual-simulation";
import type { Family } from "./boundary";
import { CLIMATE_FAMILIES } from "./climate";
import { CONDUCTION_FAMILIES } from "./conduction";
import { LOAD_FAMILIES } from "./cooling-load";
import { DAILY_MEAN_FAMILIES } from "./daily-mean";
import { EQUIPMENT_FAMILIES } from "./equipment";
import { HEATING_FAMILIES } from "./heating-load";
import { MOISTURE_FAMILIES } from "./moisture";
import { PASSIVE_FAMILIES } from "./passive-solar";
import { createRegistry } from "./registry";
import { RESIDENTIAL_LOAD_FAMILIES } from "./residential-load";
import { SHADING_FAMILIES } from "./shading";
import { SUN_FAMILIES } from "./sun";
import { THERMAL_MASS_FAMILIES } from "./thermal-mass";

const FAMILIES: readonly Family[] = [
  ...PASSIVE_FAMILIES,
  ...CLIMATE_FAMILIES,
  ...SUN_FAMILIES,
  ...CONDUCTION_FAMILIES,
  ...LOAD_FAMILIES,
  ...SIMULATION_FAMILIES,
  ...HEATING_FAMILIES,
  ...RESIDENTIAL_LOAD_FAMILIES,
  ...DAILY_MEAN_FAMILIES,
  ...SHADING_FAMILIES,
  ...THERMAL_MASS_FAMILIES,
  ...MOISTURE_FAMILIES,
  ...EQUIPMENT_FAMILIES,
];

/** Every function that calculates. Those of the building and the audit load on demand, and join them in hosts/cell-functions.ts. */
export const calculations = createRegistry(FAMILIES);

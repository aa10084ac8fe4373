import { SIMULATION_FILLER } from "../annual-simulation/filling";
import { DAILY_MEAN_FILLER } from "../daily-mean/filling";
import { CONSTRUCTION_FILLER, SOL_AIR_FILLER } from "../conduction/filling";
import { CLTD_FILLER, RTS_FILLER, TFM_FILLER } from "../cooling-load/filling";
import { AIR_SYSTEM_FILLER } from "../equipment/air-system-filling";
import type { Worksheet } from "../description";
import { HEAT_PUMP_FILLER } from "../equipment/heat-pump-filling";
import type { Filler } from "../filler";
import { HEATING_FILLER } from "../heating-load/filling";
import { MOISTURE_FILLER } from "../moisture/filling";
import { PSHA_FILLER } from "../passive-solar/filling";
import { RLF_FILLER } from "../residential-load/filling";
import { SHADING_FILLER } from "../shading/filling";
import { MASS_FILLER } from "../thermal-mass/filling";

/** By worksheet id. */
const FILLERS: Readonly<Record<string, Filler>> = {
  psha: PSHA_FILLER,
  simulation: SIMULATION_FILLER,
  heating: HEATING_FILLER,
  rlf: RLF_FILLER,
  "daily-mean": DAILY_MEAN_FILLER,
  shading: SHADING_FILLER,
  mass: MASS_FILLER,
  moisture: MOISTURE_FILLER,
  "heat-pump": HEAT_PUMP_FILLER,
  construction: CONSTRUCTION_FILLER,
  "sol-air": SOL_AIR_FILLER,
  rts: RTS_FILLER,
  tfm: TFM_FILLER,
  cltd: CLTD_FILLER,
  "air-system": AIR_SYSTEM_FILLER,
};

export function fillerOf({ id }: Worksheet): Filler {
  if (!Object.hasOwn(FILLERS, id)) throw new Error(`The ${id} worksheet has no filler.`);
  return FILLERS[id];
}

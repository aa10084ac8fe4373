import type { Family } from "../boundary";
import { SIM_BALANCE, SIM_OVERHEATING, SIM_SURVIVABILITY, SSF_SIMULATE } from "./annual";
import { SIM_DIFFERENCE } from "./difference";
import { SSF_FIT } from "./fit";
import { SIM_COLDWEEK, SIM_HOURS, SIM_MONTHLY } from "./tables";

export const SIMULATION_FAMILIES: readonly Family[] = [
  {
    id: "simulation",
    title: "Hourly simulation",
    functions: [
      SSF_SIMULATE,
      SSF_FIT,
      SIM_MONTHLY,
      SIM_HOURS,
      SIM_COLDWEEK,
      SIM_OVERHEATING,
      SIM_SURVIVABILITY,
      SIM_BALANCE,
      SIM_DIFFERENCE,
    ],
  },
];

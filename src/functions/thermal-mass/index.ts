import type { Family } from "../boundary";
import { MASS_DAY, MASS_DHC, MASS_HOURLY, MASS_ROOM, MASS_SWING } from "./mass";

export const THERMAL_MASS_FAMILIES: readonly Family[] = [
  { id: "thermal-mass", title: "Thermal mass", functions: [MASS_DHC, MASS_ROOM, MASS_SWING, MASS_DAY, MASS_HOURLY] },
];

import type { Family } from "../boundary";
import { MOISTURE_CLASS, MOISTURE_PERMEANCE, MOISTURE_PROFILE, MOISTURE_YEAR } from "./moisture";

export const MOISTURE_FAMILIES: readonly Family[] = [
  {
    id: "moisture",
    title: "Moisture",
    functions: [MOISTURE_PROFILE, MOISTURE_YEAR, MOISTURE_PERMEANCE, MOISTURE_CLASS],
  },
];

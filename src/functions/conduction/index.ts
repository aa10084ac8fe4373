import type { Family } from "../boundary";
import { DESIGN_DAY_FUNCTIONS } from "../sun/design-day";
import { CONSTRUCTION_FUNCTIONS } from "./construction";
import { MATERIAL_FUNCTIONS } from "./materials";
import { RESPONSE_FUNCTIONS } from "./response-factors";
import { SOL_AIR_FUNCTIONS } from "./sol-air";
import { SOLAIR_MONTHS } from "./sol-air-months";

export const CONDUCTION_FAMILIES: readonly Family[] = [
  {
    id: "sol-air",
    title: "Design days and sol-air",
    functions: [...SOL_AIR_FUNCTIONS, SOLAIR_MONTHS, ...DESIGN_DAY_FUNCTIONS],
  },
  {
    id: "constructions",
    title: "Constructions and materials",
    functions: [...CONSTRUCTION_FUNCTIONS, ...MATERIAL_FUNCTIONS],
  },
  { id: "conduction", title: "Conduction", functions: RESPONSE_FUNCTIONS },
];

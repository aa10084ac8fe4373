import type { Family } from "../boundary";
import { CLEAR_SKY_FUNCTIONS } from "./clear-sky";
import { SUN_FUNCTIONS } from "./sun";

export const SUN_FAMILIES: readonly Family[] = [
  { id: "sun", title: "Sun and clear sky", functions: [...SUN_FUNCTIONS, ...CLEAR_SKY_FUNCTIONS] },
];

import type { Family } from "../boundary";
import { BUILDING_CHECK } from "./check";

export const BUILDING_FAMILIES: readonly Family[] = [
  { id: "building", title: "The building", functions: [BUILDING_CHECK] },
];

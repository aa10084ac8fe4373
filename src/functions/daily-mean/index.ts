import type { Family } from "../boundary";
import { DAILYMEAN_LOAD, DAILYMEAN_ROOMTEMP } from "./daily-mean";

export const DAILY_MEAN_FAMILIES: readonly Family[] = [
  { id: "daily-mean", title: "Daily-mean heat balance", functions: [DAILYMEAN_LOAD, DAILYMEAN_ROOMTEMP] },
];

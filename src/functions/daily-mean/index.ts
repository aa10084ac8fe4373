import type { Family } from "../boundary";
import { DAILYMEAN_LOAD, DAILYMEAN_ROOMTEMP } from "./daily-mean";
import { DAILYMEAN_SUN } from "./mean-sun";

export const DAILY_MEAN_FAMILIES: readonly Family[] = [
  {
    id: "daily-mean",
    title: "Daily-mean heat balance",
    functions: [DAILYMEAN_LOAD, DAILYMEAN_SUN, DAILYMEAN_ROOMTEMP],
  },
];

import { STANDARD_BASE } from "../../core/climate";
import { Q } from "../../core/units";
import { number, optional } from "../boundary";

export const baseTemp = optional(
  number("Base temperature of the degree-days", Q.temperature, { min: -30, max: 40 }),
  STANDARD_BASE,
);

import { STANDARD_BASE } from "../../core/climate";
import { Q } from "../../core/units";
import { number, optional, zeroRefused } from "../boundary";

const base = number("Base temperature of the degree-days", Q.temperature, { min: -30, max: 40 });

/** No building balances at 0 °F or 0 °C. */
export const baseTemp = optional(zeroRefused(base), STANDARD_BASE);

/** Degree-days on their own are also counted from 0 °C, as the freezing index is. */
export const anyBaseTemp = optional(zeroRefused(base, "°F"), STANDARD_BASE);

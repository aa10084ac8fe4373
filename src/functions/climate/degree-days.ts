import { coolingDegreeDays, heatingDegreeDays } from "../../core/climate";
import { Q } from "../../core/units";
import { defineFunction, returns, units } from "../boundary";
import { anyBaseTemp } from "./base-temp-param";
import { location } from "./location";

export const DEGREEDAYS = defineFunction({
  name: "DEGREEDAYS",
  summary: "Heating degree-days for each month, at any base temperature.",
  notes:
    "Each day adds the base less its mean temperature, where that is positive. Wrap the result in SUM for the year. " +
    "For a climate table with only monthly figures, the days are estimated so as to keep its own TA and DD.",
  params: { location, units, baseTemp: anyBaseTemp },
  result: returns.column("Twelve values, from January", Q.degreeDays),
  source: "PSHA (Balcomb et al. 1984); TMY3 weather (Wilcox and Marion 2008)",
  examples: [
    {
      args: ["Madison"],
      result: [[1561.2], [1271.6]],
      tolerance: 0.1,
      basis: "Summed from the hours of the TMY3 file",
    },
    { args: ["Albuquerque", "SI", 12], result: 291.5, tolerance: 0.5, basis: "Summed from the hours of the TMY3 file" },
  ],
  run: (given) => heatingDegreeDays(given.location, given.baseTemp),
});

export const DEGREEDAYS_COOLING = defineFunction({
  name: "DEGREEDAYS.COOLING",
  summary: "Cooling degree-days for each month, at any base temperature.",
  notes: "Each day adds its mean temperature less the base, where that is positive.",
  params: { location, units, baseTemp: anyBaseTemp },
  result: returns.column("Twelve values, from January", Q.degreeDays),
  source: "TMY3 weather (Wilcox and Marion 2008)",
  examples: [
    {
      args: ["Albuquerque"],
      result: 406.9,
      at: [7, 1],
      tolerance: 0.1,
      basis: "July, summed from the hours of the TMY3 file",
    },
  ],
  run: (given) => coolingDegreeDays(given.location, given.baseTemp),
});

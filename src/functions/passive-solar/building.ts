import { MONTHS } from "../../core/calendar";
import {
  auxiliaryHeat,
  buildingPerformance,
  type BuildingPerformance,
  type HeatingPeriod,
} from "../../core/methods/passive-solar/building";
import { Q } from "../../core/units";
import { defineFunction, nonNegative, number, returns, units, type Output, type ValuesOf } from "../boundary";
import { baseTemp } from "../climate/base-temp-param";
import { location } from "../climate/location";
import { designs } from "./design-param";
import { gainOptionsBySystem } from "./gain-options";
import { areas, CHANGED_NOTE, CHECK_VALUE, nlc, OUT_OF_RANGE_NOTE, RECALLED_NOTE, solarBuilding } from "./params";

const BUILDING = { designs, areas, nlc, location, units, baseTemp, options: gainOptionsBySystem };
const MIXING =
  "Each system is worked at the LCR of all the glazing together, and counts by its share of the projected area.";
const LIMITS = `${OUT_OF_RANGE_NOTE}\n\n${CHANGED_NOTE} Panes, Glazing U, SHGC, Absorptance and Tilt in \`options\` are such changes.\n\n${RECALLED_NOTE}`;

function performanceOf(v: ValuesOf<typeof BUILDING>): BuildingPerformance {
  return buildingPerformance(solarBuilding(v), v.location, v.baseTemp);
}

export const QAUX = defineFunction({
  name: "QAUX",
  summary: "Auxiliary heat: what the heating system must still supply.",
  notes: "Heat delivered, before the plant's efficiency. In I-P it is in Btu: divide by a million for PSHA's unit.",
  params: {
    nlc,
    dd: nonNegative("Heating degree-days of the month or year, at the building's base temperature", Q.degreeDays),
    ssf: number("Solar savings fraction of the same period, which may be negative", Q.fraction, { max: 1 }),
    units,
  },
  result: returns.scalar("Auxiliary heat", Q.energy),
  source: "PSHA (Balcomb et al. 1984), annual LCR method, step 7",
  examples: [
    { args: [9000, 4000, 0.6], result: 14_400_000, basis: "9000 × 4000 × 0.4" },
    {
      args: [855, 5030, -0.045],
      result: 4_490_000,
      tolerance: 5000,
      basis: "The first Muncie direct-gain cell in 2003, in Overbey's thesis",
    },
  ],
  run: (v) => auxiliaryHeat(v.nlc, v.dd, v.ssf),
});

export const SSF_MIXED = defineFunction({
  name: "SSF.MIXED",
  summary: "Annual solar savings fraction of a building with one or more solar systems.",
  notes: `${MIXING} ${LIMITS}`,
  params: BUILDING,
  result: returns.scalar("The building's solar savings fraction", Q.fraction),
  source: "PSHA (Balcomb et al. 1984), monthly SLR method",
  examples: [
    {
      args: [[["DG-B1"], ["TW-A3"]], [[100], [200]], 9000, "Albuquerque"],
      result: 0.553,
      tolerance: 0.01,
      basis: `(0.510 + 2 × 0.574) / 3. ${CHECK_VALUE}`,
    },
  ],
  run: (v) => performanceOf(v).year.ssf,
});

function resultRow(label: string, { s, dd, ssf, qnet, qsav, qaux }: HeatingPeriod): Output[] {
  return [label, s, dd, dd > 0 ? ssf : "", qnet, qsav, qaux];
}

export const SLR_TABLE = defineFunction({
  name: "SLR.TABLE",
  summary: "The monthly SLR method's results for a building: sun, degree-days, savings and auxiliary heat.",
  notes: `${MIXING} S is likewise a mean by area. A month with no degree-days has no SSF. ${LIMITS}`,
  params: BUILDING,
  result: returns.table("A header, twelve months and the year", [
    { label: "Month" },
    { label: "S", quantity: Q.irradiation },
    { label: "DD", quantity: Q.degreeDays },
    { label: "SSF", quantity: Q.fraction },
    ...["Qnet", "Qsav", "Qaux"].map((label) => ({ label, quantity: Q.energy })),
  ]),
  source: "PSHA (Balcomb et al. 1984), monthly SLR method",
  examples: [
    { args: ["DG-B1", 300, 9000, "Albuquerque"], at: [14, 4], result: 0.51, tolerance: 0.01, basis: CHECK_VALUE },
  ],
  run(v) {
    const { months, year } = performanceOf(v);
    return [...months.map((month, index) => resultRow(MONTHS[index], month)), resultRow("Year", year)];
  },
});

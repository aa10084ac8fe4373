import { lcrForSsf, lcrTable, projectedArea } from "../../core/methods/passive-solar/sizing";
import { TABLE_SSFS } from "../../core/methods/passive-solar/sizing";
import { Q } from "../../core/units";
import { defineFunction, number, returns, units } from "../boundary";
import { baseTemp } from "../climate/base-temp-param";
import { location } from "../climate/location";
import { design } from "./design-param";
import { CHANGED_NOTE, CHECK_VALUE, nlc, RECALLED_NOTE } from "./params";

const ssf = number("The annual solar savings fraction to reach", Q.fraction, { above: 0, below: 1 });
const TWICE =
  "In a dull climate SSF peaks and then falls as glazing is added, so one SSF may be reached twice: the answer is the one with less glazing. LCRs from 1 to 10,000 Btu/°F·day·ft² (0.24 to 2,366 W/m²·K) are searched.";
const SOURCE = "PSHA (Balcomb et al. 1984), LCR tables, computed by the monthly SLR method";

export const LCR_FOR = defineFunction({
  name: "LCR.FOR",
  summary: "The load collector ratio at which a design reaches an annual solar savings fraction.",
  notes: `${TWICE} An SSF out of reach is an error that gives the most that can be reached.\n\n${CHANGED_NOTE}\n\n${RECALLED_NOTE}`,
  params: { design, ssf, location, units, baseTemp },
  result: returns.scalar("Load collector ratio", Q.loadCollectorRatio),
  source: SOURCE,
  examples: [{ args: ["DG-B1", 0.51, "Albuquerque"], result: 30, tolerance: 1, basis: CHECK_VALUE }],
  run: (v) => lcrForSsf(v.design, v.ssf, v.location, v.baseTemp),
});

export const AP_FOR = defineFunction({
  name: "AP.FOR",
  summary: "The projected area of solar glazing at which a building reaches an annual solar savings fraction.",
  notes: `NLC over LCR.FOR. The base temperature stays as given, though more glazing raises it a little. ${TWICE}\n\n${CHANGED_NOTE}\n\n${RECALLED_NOTE}`,
  params: { design, ssf, nlc, location, units, baseTemp },
  result: returns.scalar("Projected area", Q.area),
  source: SOURCE,
  examples: [
    { args: ["DG-B1", 0.51, 9000, "Albuquerque"], result: 300, tolerance: 10, basis: `9000 / 30. ${CHECK_VALUE}` },
  ],
  run: (v) => projectedArea(v.nlc, lcrForSsf(v.design, v.ssf, v.location, v.baseTemp)),
});

export const SSF_TABLE = defineFunction({
  name: "SSF.TABLE",
  summary: "A site's LCR table: the LCR at which each of the 94 designs reaches an SSF of 0.1 to 0.9.",
  notes: `An SSF that a design cannot reach shows as "n/a". ${TWICE}\n\n${RECALLED_NOTE}`,
  params: { location, units, baseTemp },
  result: returns.grid("A header row of SSFs, then each design's name and nine LCRs, in Btu/°F·day·ft² or W/m²·K"),
  source: SOURCE,
  examples: [
    { args: ["Albuquerque"], result: [["Design", 0.1, 0.2, 0.3], ["DG-A1"]], basis: "The table's layout" },
    {
      args: ["Albuquerque"],
      at: [5, 6],
      result: 31,
      tolerance: 1,
      basis: `DG-B1 reaches 0.51 at an LCR of 30, so 0.5 at a little more. ${CHECK_VALUE}`,
    },
  ],
  run: (v) => [
    ["Design", ...TABLE_SSFS],
    ...lcrTable(v.location, v.baseTemp).map((row) => [
      row.design.name,
      ...row.lcrs.map((value) => ({ value: value ?? "n/a", quantity: Q.loadCollectorRatio })),
    ]),
  ],
});

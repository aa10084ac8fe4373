import { savingsByMonth, twelveMonths } from "../../core/methods/passive-solar/annual";
import { checkSavings } from "../../core/methods/passive-solar/check";
import { monthlySsf } from "../../core/methods/passive-solar/correlation";
import { sum, times } from "../../core/numerics";
import { asBuilt } from "../../core/solar-systems/changed-design";
import { NOTABLE_DIFFERENCE } from "../../core/solar-systems/design-differences";
import { untraced } from "../../core/trace";
import { Q } from "../../core/units";
import { defineFunction, defineLongFunction, number, optional, returns, units, zeroRefused } from "../boundary";
import { location } from "../climate/location";
import { baseTemp } from "../climate/base-temp-param";
import { CHANGED_NOTE, CHECK_VALUE, lcr, RECALLED_NOTE } from "./params";
import { chosenSystem, designOrSystems, systemNumber, SYSTEMS_NOTE, unitBuilding } from "./systems-param";

const AS_FOR_SSF = { design: { ...designOrSystems, spills: undefined }, lcr, location, units, baseTemp };

export const SSF_CHECK = defineLongFunction({
  name: "SSF.CHECK",
  summary: "Whether an SSF can be trusted: the figure, beside an hourly simulation, the energy bounds and a verdict.",
  notes:
    "SSF is the correlation's figure, even where the function SSF refuses it. The simulation uses no coefficient, and needs a climate with daily weather. The least possible SSF is the glazing's loss with no sun at all: Uc over LCR, or for a sunspace, which is heated against frost, its whole envelope. The most possible puts each month's absorbed sun to use, up to that month's load.\n\n" +
    `The verdict says whether SSF is outside those bounds, and otherwise whether the simulation agrees within ${NOTABLE_DIFFERENCE}.\n\n${SYSTEMS_NOTE}\n\n${RECALLED_NOTE}`,
  params: {
    ...AS_FOR_SSF,
    setpoint: optional(
      zeroRefused(
        number(
          "Thermostat setting for the simulation. Steady internal gain makes up its excess over the base",
          Q.temperature,
          { min: 0, max: 50 },
        ),
      ),
      undefined,
      "the base temperature",
    ),
  },
  result: returns.list("SSF, the simulated SSF, the least and the most possible, and the verdict"),
  source: "PSHA (Balcomb et al. 1984), monthly SLR method; Sunsheet's hourly thermal network; conservation of energy",
  examples: [
    { args: ["TW-A3", 30, "Albuquerque"], at: [1, 2], result: 0.574, tolerance: 0.01, basis: CHECK_VALUE },
    {
      args: ["WW-A4", 1, "Fairbanks"],
      at: [3, 2],
      result: -7.44,
      tolerance: 0.48,
      basis: "−24 × 0.31 / 1, with PSHA's Uc, which is read to 0.02",
    },
  ],
  *run(v) {
    const check = yield* checkSavings(unitBuilding(v.design, v.lcr), v.location, v.baseTemp, v.setpoint);
    const figures = {
      SSF: Number.isFinite(check.ssf) ? check.ssf : "n/a",
      "Simulated SSF": check.simulated ?? "n/a",
      "Least possible": check.least,
      "Most possible": check.most,
      Verdict: check.words,
    };
    return Object.entries(figures).map(([label, value]) => ({ label, value }));
  },
});

export const SSF_MONTHLY = defineFunction({
  name: "SSF.MONTHLY",
  summary: "Each month's absorbed sun and solar savings fraction at a site, for changed designs too.",
  notes: `ΔSSF is the part of SSF that the design's own coefficients do not give from S: the effect of its changes, which is 0 for an unchanged design. A month with no degree-days has an SSF of 1. As in SSF.MONTH, a dark month may lose more than the glazing can.\n\n${SYSTEMS_NOTE} They are weighted by area, unless \`system\` picks one.\n\n${CHANGED_NOTE}\n\n${RECALLED_NOTE}`,
  params: { ...AS_FOR_SSF, system: systemNumber },
  result: returns.table(
    "Twelve rows, from January, with no header",
    [
      { label: "S", quantity: Q.irradiation },
      { label: "SSF", quantity: Q.fraction },
      { label: "ΔSSF", quantity: Q.fraction },
    ],
    { header: false },
  ),
  source: "PSHA (Balcomb et al. 1984), monthly SLR method, steps 5 to 9",
  examples: [{ args: ["DG-B1", 30, "Albuquerque"], result: 31482, tolerance: 250, basis: CHECK_VALUE }],
  run(v) {
    const { systems } = unitBuilding(v.system ? [chosenSystem(v.design, v.system)] : v.design, v.lcr);
    const parts = systems.map((system) => {
      const season = twelveMonths(system.design, v.location, v.baseTemp, system.options);
      const { correlation } = asBuilt(system);
      return savingsByMonth(correlation, v.lcr, season).map((ssf, month) => {
        const unchanged = untraced(() => monthlySsf(correlation, v.lcr, season.s[month], season.dd[month]));
        return [season.s[month], ssf, ssf - unchanged].map((figure) => system.area * figure);
      });
    });
    return times(12, (month) => times(3, (column) => sum(parts.map((part) => part[month][column]))));
  },
});

import { loadCollectorRatio } from "../../core/methods/passive-solar/load-ratio";
import { defineFunction, positive, returns } from "../boundary";

export const LCR = defineFunction({
  name: "LCR",
  summary: "Load collector ratio: the building's heat loss per unit of solar glazing.",
  params: {
    nlc: positive("Net load coefficient, without the solar wall"),
    ap: positive("Projected area of the solar glazing"),
  },
  result: returns.scalar("Load collector ratio, in the units of nlc over those of ap"),
  source: "PSHA (Balcomb et al. 1984), annual LCR method, step 4",
  examples: [{ args: [9000, 300], result: 30, basis: "9000 / 300" }],
  run: ({ nlc, ap }) => loadCollectorRatio(nlc, ap),
});

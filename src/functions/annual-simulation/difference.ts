import { InputError } from "../../core/errors";
import { quoted } from "../../core/names";
import { designDifference, NOTABLE_DIFFERENCE } from "../../core/solar-systems/design-differences";
import { isReferenceDesign } from "../../core/solar-systems/reference-designs";
import { Q } from "../../core/units";
import { choice, defineFunction, optional, returns, units } from "../boundary";
import { design } from "../passive-solar/design-param";

export const SIM_DIFFERENCE = defineFunction({
  name: "SIM.DIFFERENCE",
  summary: "How far a reference design's correlation lies from its hourly simulation, in annual SSF.",
  notes: `A stored figure, over 12 stations of the original TMY set at LCR 15, 30, 60 and 120 Btu/°F·day·ft². A positive mean says that the simulation saves more than the correlation. The worksheets warn where the RMS difference is over ${NOTABLE_DIFFERENCE}. For your own site, use SSF.CHECK.`,
  params: {
    design,
    units,
    statistic: optional(choice("Root mean square, or the mean with its sign", ["rms", "mean"]), "rms"),
  },
  result: returns.scalar("SSF by simulation less SSF by correlation", Q.fraction),
  source: "Sunsheet's hourly simulation against the correlations of PSHA (Balcomb et al. 1984)",
  examples: [
    {
      args: ["TW-F3", "IP", "mean"],
      result: 0,
      tolerance: 0.036,
      basis: "PSHA gives this correlation a standard deviation of 0.036 about its own simulations",
    },
  ],
  run(v) {
    const { name, reference } = v.design;
    if (reference && isReferenceDesign(v.design)) return designDifference(reference)[v.statistic];
    throw new InputError(
      `design is ${quoted(name)}. Only the 94 reference designs, unchanged, have a stored difference.`,
    );
  },
});

import { solarGain, solarRatios } from "../../core/methods/passive-solar/solar-gain";
import { Q } from "../../core/units";
import { defineFunction, optional, returns, units, wholeNumber } from "../boundary";
import { location } from "../climate/location";
import { design, MAX_SYSTEMS } from "./design-param";
import { gainOptions, gainOptionsBySystem } from "./gain-options";
import { CHECK_VALUE } from "./params";

const SOURCE = "PSHA (Balcomb et al. 1984), Solar Gain worksheet";

export const SOLARGAIN = defineFunction({
  name: "SOLARGAIN",
  summary: "S: the sun that a passive system absorbs in each month, for each unit of projected area.",
  notes:
    "Beam, an even sky and the ground, through the design's panes by Fresnel's equations, times the share that is then absorbed. Tilted glass has more area than its projection, and S counts that. An overhang runs well past both sides of vertical glass, and needs a Window height. A horizon hides the beam and the sky behind it.\n\nOther glass or a tilt changes the loss as well as S, so this S alone does not give their SSF. Give them to SSF in `design`, or to SSF.MIXED in `options`.",
  params: { design, location, units, options: gainOptions },
  result: returns.column("Twelve values, from January", Q.irradiation),
  source: SOURCE,
  examples: [
    { args: ["DG-B1", "Albuquerque"], result: [[31482], [28437], [25060]], tolerance: 250, basis: CHECK_VALUE },
  ],
  run: (v) => solarGain(v.design.construction, v.location, v.options),
});

export const SOLARGAIN_RATIOS = defineFunction({
  name: "SOLARGAIN.RATIOS",
  summary: "The ratios An/Ap, INC/HOR, TRN/INC and ABS/TRN that lead from a month's horizontal sun to S.",
  notes:
    "S is the month's days, times HS, times these four. INC/HOR includes any shading. For a sunspace each ratio covers all its glazed planes together. In a month with no sun the last three are 0.",
  params: {
    design,
    location,
    units,
    options: gainOptionsBySystem,
    system: optional(wholeNumber("Which row to use, where options is a table of several systems", 1, MAX_SYSTEMS), 1),
  },
  result: returns.table(
    "Twelve rows, from January, with no header",
    ["An/Ap", "INC/HOR", "TRN/INC", "ABS/TRN"].map((label) => ({ label, quantity: Q.ratio })),
    { header: false },
  ),
  source: SOURCE,
  examples: [
    { args: ["TW-A3", "Madison", "IP", [["Tilt", 30]]], result: 2, basis: "An/Ap is 1 / sin 30°" },
    {
      args: ["DG-B1", "Madison"],
      at: [1, 4],
      result: 0.948,
      tolerance: 0.001,
      basis: "ABS/TRN is 0.8 / (0.8 + 0.2 × 0.652 / 3), where two panes pass 0.652 of diffuse light",
    },
  ],
  run: (v) =>
    solarRatios(v.design.construction, v.location, v.options(v.system - 1)).map((month) => [
      month.glassRatio,
      month.incident,
      month.transmitted,
      month.absorbed,
    ]),
});

import { simulationInput } from "../../core/methods/passive-solar/from-building";
import { TOO_HOT } from "../../core/methods/annual-simulation/systems/results";
import type { Filler } from "../filler";
import { systemValues } from "../passive-solar/filling";

const OWN_CHOICES =
  "The limit for overheating, and heating in the cold week, are usual choices, which you may type over.";

export const SIMULATION_FILLER: Filler = {
  fill(building) {
    const { input, assumed, ignored } = simulationInput(building);
    return {
      values: { ...systemValues(input), nlc: input.nlc, tmax: input.ventAbove },
      own: { tooHot: TOO_HOT, weekHeated: "yes" },
      assumed: [...assumed, { text: OWN_CHOICES, fields: [] }],
      ignored,
    };
  },
};

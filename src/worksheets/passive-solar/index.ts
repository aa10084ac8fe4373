import type { Worksheet } from "../description";
import { lcrSheet } from "./lcr-sheet";
import { slrSheet } from "./slr-sheet";
import { SOLAR_GAIN_SHEET } from "./solar-gain-sheet";

export const PSHA: Worksheet = {
  id: "psha",
  title: "Passive Solar Heating Analysis",
  summary: "Solar savings and auxiliary heat of a house with up to three solar systems, on three linked sheets.",
  group: "Passive solar",
  sheets: (units) => [lcrSheet(units), SOLAR_GAIN_SHEET, slrSheet(units)],
};

export const PASSIVE_WORKSHEETS: readonly Worksheet[] = [PSHA];

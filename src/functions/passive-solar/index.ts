import type { Family } from "../boundary";
import { SSF_CHECK, SSF_MONTHLY } from "./at-site";
import { QAUX, SLR_TABLE, SSF_MIXED } from "./building";
import { CLEARDAY_GAIN, CLEARDAY_SOLAR, CLEARDAY_SWING, CLEARDAY_TEMP } from "./clear-day";
import { DESIGN_COEFFICIENTS, DESIGN_LIST, DESIGN_PROPERTY } from "./designs";
import { ADR, BASETEMP, NLC, NLC_LIMIT, TLC } from "./heat-loss";
import { LCR } from "./load-ratio";
import { SLR, SSF, SSF_ANNUAL, SSF_MONTH, SSF_RANK } from "./savings";
import { AP_FOR, LCR_FOR, SSF_TABLE } from "./sizing";
import { SOLARGAIN, SOLARGAIN_RATIOS } from "./solar-gain";

export const PASSIVE_FAMILIES: readonly Family[] = [
  {
    id: "passive-solar",
    title: "Passive solar savings",
    functions: [SSF, SSF_CHECK, LCR, QAUX, LCR_FOR, AP_FOR, SSF_TABLE, SSF_RANK, SSF_MIXED],
  },
  {
    id: "monthly-slr",
    title: "Passive solar, month by month",
    functions: [SLR_TABLE, SOLARGAIN, SOLARGAIN_RATIOS, SLR, SSF_MONTH, SSF_MONTHLY, SSF_ANNUAL],
  },
  { id: "load-coefficients", title: "Load coefficients", functions: [NLC, NLC_LIMIT, TLC, BASETEMP, ADR] },
  {
    id: "reference-designs",
    title: "Reference designs",
    functions: [DESIGN_LIST, DESIGN_COEFFICIENTS, DESIGN_PROPERTY],
  },
  {
    id: "clear-day",
    title: "Clear winter day",
    functions: [CLEARDAY_TEMP, CLEARDAY_SOLAR, CLEARDAY_SWING, CLEARDAY_GAIN],
  },
];

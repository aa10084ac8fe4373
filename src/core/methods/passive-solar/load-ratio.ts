import { equation } from "../../trace";
import { Q, type SquareMetres, type WattsPerK, type WattsPerM2K } from "../../units";

export const loadCollectorRatio = equation(
  {
    symbol: "LCR",
    formula: "NLC / Ap",
    quantity: Q.loadCollectorRatio,
    inputs: { NLC: Q.loadCoefficient, Ap: Q.area },
    source: "PSHA, annual LCR method, step 4",
  },
  (nlc: WattsPerK, ap: SquareMetres): WattsPerM2K => nlc / ap,
);

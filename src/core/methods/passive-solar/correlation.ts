import type { Correlation } from "../../solar-systems/design";
import { equation } from "../../trace";
import { DAY, Q, type Fraction, type JoulesPerM2, type KelvinDays, type WattsPerM2K } from "../../units";

const MONTH_INPUTS = { S: Q.irradiation, DD: Q.degreeDays, LCR: Q.loadCollectorRatio };
// In SI, S/DD is in kWh/m²·K·day, and 1000/24 turns that into W/m²·K.

const directGainSlr = equation(
  {
    symbol: "SLR",
    formula: { IP: "(S / DD) / (LCR + G)", SI: "(1000 S / 24 DD) / (LCR + G)" },
    quantity: Q.ratio,
    inputs: { ...MONTH_INPUTS, G: Q.loadCollectorRatio },
    source: "PSHA, monthly SLR method, step 7",
  },
  (s: JoulesPerM2, dd: KelvinDays, lcr: WattsPerM2K, G: WattsPerM2K) => s / (dd * DAY) / (lcr + G),
);

const wallSlr = equation(
  {
    symbol: "SLR",
    formula: { IP: "(S / DD − LCRs · H) / LCR", SI: "(1000 S / 24 DD − LCRs · H) / LCR" },
    quantity: Q.ratio,
    inputs: { ...MONTH_INPUTS, LCRs: Q.loadCollectorRatio, H: Q.ratio },
    source: "PSHA, monthly SLR method, step 7",
  },
  (s: JoulesPerM2, dd: KelvinDays, lcr: WattsPerM2K, LCRs: WattsPerM2K, H: number) => (s / (dd * DAY) - LCRs * H) / lcr,
);

const solarHeatingFraction = equation(
  {
    symbol: "F",
    formula: "A · SLR if SLR < R, otherwise B − C · exp(−D · SLR)",
    quantity: Q.fraction,
    inputs: { SLR: Q.ratio, A: Q.ratio, B: Q.ratio, C: Q.ratio, D: Q.ratio, R: Q.ratio },
    source: "PSHA, monthly SLR method, step 8",
  },
  (slr: number, A: number, B: number, C: number, D: number, R: number): Fraction =>
    slr < R ? A * slr : B - C * Math.exp(-D * slr),
);

// B passes 1 in some designs, and a building cannot save more than its whole load.
const directGainSsf = equation(
  {
    symbol: "SSF",
    formula: "1 − (1 + G / LCR) (1 − F), at most 1",
    quantity: Q.fraction,
    inputs: { F: Q.fraction, G: Q.loadCollectorRatio, LCR: Q.loadCollectorRatio },
    source: "PSHA, monthly SLR method, step 8",
  },
  (F: Fraction, G: WattsPerM2K, lcr: WattsPerM2K): Fraction => Math.min(1, 1 - (1 + G / lcr) * (1 - F)),
);

const wallSsf = equation(
  {
    symbol: "SSF",
    formula: "1 − C · exp(−D · SLR)",
    quantity: Q.fraction,
    inputs: { SLR: Q.ratio, C: Q.ratio, D: Q.ratio },
    source: "PSHA, monthly SLR method, step 9",
  },
  (slr: number, C: number, D: number): Fraction => 1 - C * Math.exp(-D * slr),
);

const ssfWithoutLoad = equation(
  {
    symbol: "SSF",
    formula: "1, as a month with no degree-days needs no heat",
    quantity: Q.fraction,
    inputs: {},
    source: "PSHA, monthly SLR method, step 10",
  },
  (): Fraction => 1,
);

/** Infinite in a month with no degree-days. */
export function solarLoadRatio(fit: Correlation, lcr: WattsPerM2K, s: JoulesPerM2, dd: KelvinDays): number {
  return fit.form === "wall" ? wallSlr(s, dd, lcr, fit.LCRs, fit.H) : directGainSlr(s, dd, lcr, fit.G);
}

/** Negative where the system loses more than it gains. */
export function monthlySsf(fit: Correlation, lcr: WattsPerM2K, s: JoulesPerM2, dd: KelvinDays): Fraction {
  if (dd === 0) return ssfWithoutLoad();
  const slr = solarLoadRatio(fit, lcr, s, dd);
  if (fit.form === "wall") return wallSsf(slr, fit.C, fit.D);
  return directGainSsf(solarHeatingFraction(slr, fit.A, fit.B, fit.C, fit.D, fit.R), fit.G, lcr);
}

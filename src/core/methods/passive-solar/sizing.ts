import type { Climate } from "../../climate";
import { InputError } from "../../errors";
import { quoted } from "../../names";
import { findRoot, indexOfMax, times } from "../../numerics";
import type { PassiveDesign } from "../../solar-systems/design";
import { referenceDesigns } from "../../solar-systems/reference-designs";
import { equation, isTracing, untraced, within } from "../../trace";
import { ip, Q, type Celsius, type Fraction, type SquareMetres, type WattsPerK, type WattsPerM2K } from "../../units";
import { annualSsf, heatingSeason } from "./annual";

/** From a sliver of glass to more than a building could carry. */
export const GREATEST_LCR = ip(10_000, Q.loadCollectorRatio);
export const LEAST_LCR = ip(1, Q.loadCollectorRatio);
const STEPS = 16;
const SAMPLES = times(STEPS + 1, (step) => step);
const LOG_STEP = Math.log(GREATEST_LCR / LEAST_LCR) / STEPS;
const PEAK_NARROWINGS = 24;

const lcrAt = (step: number): WattsPerM2K => GREATEST_LCR * Math.exp(-step * LOG_STEP);

/** SSF as the glazing grows. It rises, and in a dull climate it may peak and fall again. */
class SsfCurve {
  private readonly sampled: Fraction[] = [];
  private highest?: { step: number; ssf: Fraction };

  constructor(private readonly ssfAt: (step: number) => Fraction) {}

  /** A changed design simulates each sample, so none is taken before it is needed. */
  private sample(step: number): Fraction {
    return (this.sampled[step] ??= this.ssfAt(step));
  }

  get withLeastGlazing(): Fraction {
    return this.sample(0);
  }

  get peak(): { step: number; ssf: Fraction } {
    if (this.highest) return this.highest;
    const best = indexOfMax(SAMPLES.map((step) => this.sample(step)));
    let [low, high] = [Math.max(0, best - 1), Math.min(STEPS, best + 1)];
    for (let narrowing = 0; narrowing < PEAK_NARROWINGS; narrowing++) {
      const middle = (low + high) / 2;
      if (this.ssfAt(middle + 1e-7) > this.ssfAt(middle)) low = middle;
      else high = middle;
    }
    return (this.highest = { step: high, ssf: this.ssfAt(high) });
  }

  /** The first crossing, which takes the least glazing. */
  lcrFor(target: Fraction): WattsPerM2K | undefined {
    const passed = SAMPLES.findIndex((step) => this.sample(step) >= target);
    if (passed === 0) return undefined;
    const end = passed > 0 ? passed : this.peak.step;
    const step = findRoot((at) => this.ssfAt(at) - target, Math.max(0, Math.ceil(end) - 1), end, 1e-10);
    return step === undefined ? undefined : lcrAt(step);
  }
}

function curveOf(design: PassiveDesign, climate: Climate, base?: Celsius): SsfCurve {
  const season = heatingSeason(design, climate, base);
  return new SsfCurve((step) => annualSsf(design.correlation, lcrAt(step), season));
}

function outOfReach(design: PassiveDesign, target: Fraction, climate: Climate, curve: SsfCurve): InputError {
  const { peak, withLeastGlazing } = curve;
  const where = `${design.name} at ${quoted(climate.site.name)}`;
  return new InputError((show) =>
    target <= withLeastGlazing
      ? `ssf is ${show(target)}, but the correlation for ${where} gives ${withLeastGlazing.toFixed(3)} with next to no glazing. Ask for more than that.`
      : `ssf is ${show(target)}, but the most that ${where} can reach is ${peak.ssf.toFixed(3)}, at an LCR of ${show(Number(lcrAt(peak.step).toPrecision(3)), Q.loadCollectorRatio)}. Ask for less, or choose another design.`,
  );
}

const solvedLcr = equation(
  {
    symbol: "LCR",
    formula: "the greatest LCR whose annual SSF equals the target",
    quantity: Q.loadCollectorRatio,
    inputs: { target: Q.fraction },
    source: "PSHA, LCR tables, solved from the monthly SLR method",
  },
  (_target: Fraction, lcr: WattsPerM2K) => lcr,
);

/** Where two LCRs reach the target, the greater, which needs less glazing. */
export function lcrForSsf(design: PassiveDesign, target: Fraction, climate: Climate, base?: Celsius): WattsPerM2K {
  const lcr = untraced(() => {
    const curve = curveOf(design, climate, base);
    const found = curve.lcrFor(target);
    if (found === undefined) throw outOfReach(design, target, climate, curve);
    return found;
  });
  // The working shows the months that give the target at this LCR.
  if (isTracing()) annualSsf(design.correlation, lcr, heatingSeason(design, climate, base));
  return solvedLcr(target, lcr);
}

export const projectedArea = equation(
  {
    symbol: "Ap",
    formula: "NLC / LCR",
    quantity: Q.area,
    inputs: { NLC: Q.loadCoefficient, LCR: Q.loadCollectorRatio },
    source: "PSHA, annual LCR method, step 4",
  },
  (nlc: WattsPerK, lcr: WattsPerM2K): SquareMetres => nlc / lcr,
);

export const TABLE_SSFS: readonly Fraction[] = times(9, (index) => (index + 1) / 10);

export interface LcrTableRow {
  readonly design: PassiveDesign;
  /** For each of TABLE_SSFS; undefined where it cannot be reached. */
  readonly lcrs: readonly (WattsPerM2K | undefined)[];
}

/** PSHA's LCR table, computed for a site. */
export function lcrTable(climate: Climate, base?: Celsius): LcrTableRow[] {
  return referenceDesigns().map((design) => {
    const lcrs = untraced(() => {
      const curve = curveOf(design, climate, base);
      return TABLE_SSFS.map((target) => curve.lcrFor(target));
    });
    within(design.name, () => lcrs.forEach((lcr, index) => lcr === undefined || solvedLcr(TABLE_SSFS[index], lcr)));
    return { design, lcrs };
  });
}

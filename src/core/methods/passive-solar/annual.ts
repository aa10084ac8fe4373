import { cachePerOwner } from "../../cache";
import { MONTHS } from "../../calendar";
import { heatingDegreeDays, STANDARD_BASE, type Climate } from "../../climate";
import { InputError } from "../../errors";
import { quoted } from "../../names";
import { sum } from "../../numerics";
import type { SolarGainOptions } from "../../solar-systems/aperture";
import { asBuilt, refuseStrayUc } from "../../solar-systems/changed-design";
import type { Correlation, PassiveDesign } from "../../solar-systems/design";
import { referenceDesigns } from "../../solar-systems/reference-designs";
import { runToEnd } from "../../task";
import { equation, untraced, within } from "../../trace";
import { Q, type Celsius, type Fraction, type JoulesPerM2, type KelvinDays, type WattsPerM2K } from "../../units";
import { anchoredSavings } from "./changed-savings";
import { monthlySsf } from "./correlation";
import { greatestLoss, leastSsf, possibleSsf } from "./energy-bounds";
import { solarGain } from "./solar-gain";

/** Twelve months of what a correlation needs. At least one has degree-days. */
export interface Season {
  readonly s: readonly JoulesPerM2[];
  readonly dd: readonly KelvinDays[];
  /** Each month's SSF, for a changed design. It takes the place of the correlation's. */
  readonly changedSavings?: (lcr: WattsPerM2K) => readonly Fraction[];
}

const degreeDaysAt = cachePerOwner<Climate, readonly KelvinDays[]>(8);

/** As `heatingSeason`, but it may have no degree-days at all. */
export function twelveMonths(
  design: PassiveDesign,
  climate: Climate,
  base: Celsius,
  options?: SolarGainOptions,
): Season {
  refuseStrayUc(design);
  const dd = degreeDaysAt(climate)(base, () => heatingDegreeDays(climate, base));
  const built = asBuilt({ design, options });
  if (!built.changedFrom && built.correlation === design.correlation) {
    return { s: solarGain(design.construction, climate, options), dd };
  }
  return {
    s: untraced(() => solarGain(design.construction, climate, options)),
    dd,
    changedSavings: (lcr) => runToEnd(anchoredSavings(built, lcr, dd, { climate, base, siting: options })),
  };
}

export function heatingSeason(
  design: PassiveDesign,
  climate: Climate,
  base: Celsius = STANDARD_BASE,
  options?: SolarGainOptions,
): Season {
  const season = twelveMonths(design, climate, base, options);
  if (sum(season.dd) > 0) return season;
  throw new InputError(
    (show) =>
      `${quoted(climate.site.name)} has no degree-days below a base of ${show(base, Q.temperature)}, so there is no heating for the sun to save.`,
  );
}

/** Each month's SSF. A month with no degree-days has 1. */
export function savingsByMonth(correlation: Correlation, lcr: WattsPerM2K, season: Season): readonly Fraction[] {
  const { s, dd, changedSavings } = season;
  return (
    changedSavings?.(lcr) ??
    MONTHS.map((name, month) => within(name, () => monthlySsf(correlation, lcr, s[month], dd[month])))
  );
}

/** NLC is the same in every month, so Σ Qsav / Σ Qnet comes to a mean by degree-days. */
export const weightedByLoad = equation(
  {
    symbol: "SSF",
    formula: "Σ (SSF · DD) / Σ DD",
    quantity: Q.fraction,
    inputs: { "Σ (SSF · DD)": Q.degreeDays, "Σ DD": Q.degreeDays },
    source: "PSHA, monthly SLR method, step 13",
  },
  (saved: KelvinDays, all: KelvinDays): Fraction => saved / all,
);

/** The correlation's figure, even where that is out of its range. */
export function annualSsf(correlation: Correlation, lcr: WattsPerM2K, { s, dd, changedSavings }: Season): Fraction {
  const changed = changedSavings?.(lcr);
  let saved = 0;
  for (let month = 0; month < dd.length; month++) {
    if (dd[month] === 0) continue;
    saved +=
      dd[month] * (changed?.[month] ?? within(MONTHS[month], () => monthlySsf(correlation, lcr, s[month], dd[month])));
  }
  return weightedByLoad(saved, sum(dd));
}

/** The annual SSF of a design at a site. Throws OutOfRangeError where the year loses more than the aperture can. */
export function solarSavingsFraction(
  design: PassiveDesign,
  lcr: WattsPerM2K,
  climate: Climate,
  base?: Celsius,
): Fraction {
  const ssf = annualSsf(design.correlation, lcr, heatingSeason(design, climate, base));
  return ssf >= 0 ? ssf : possibleSsf(ssf, greatestLoss(design), lcr);
}

/** The reference designs, from the highest SSF down. Those whose correlation is out of its range come last. */
export function rankedDesigns(
  lcr: WattsPerM2K,
  climate: Climate,
  base?: Celsius,
): { design: PassiveDesign; ssf: Fraction; isPossible: boolean }[] {
  return referenceDesigns()
    .map((design) => {
      const ssf = within(design.name, () => annualSsf(design.correlation, lcr, heatingSeason(design, climate, base)));
      return { design, ssf, isPossible: ssf >= leastSsf(greatestLoss(design), lcr) };
    })
    .sort((a, b) => Number(b.isPossible) - Number(a.isPossible) || b.ssf - a.ssf);
}

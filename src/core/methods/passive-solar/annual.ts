import { cachePerOwner } from "../../cache";
import { MONTHS } from "../../calendar";
import { heatingDegreeDays, STANDARD_BASE, type Climate } from "../../climate";
import { InputError } from "../../errors";
import { quoted } from "../../names";
import { sum } from "../../numerics";
import type { SolarGainOptions } from "../../solar-systems/aperture";
import type { Correlation, PassiveDesign } from "../../solar-systems/design";
import { referenceDesigns } from "../../solar-systems/reference-designs";
import { equation, within } from "../../trace";
import { Q, type Celsius, type Fraction, type JoulesPerM2, type KelvinDays, type WattsPerM2K } from "../../units";
import { monthlySsf } from "./correlation";
import { solarGain } from "./solar-gain";

/** Twelve months of what a correlation needs. At least one has degree-days. */
export interface Season {
  readonly s: readonly JoulesPerM2[];
  readonly dd: readonly KelvinDays[];
}

const degreeDaysAt = cachePerOwner<Climate, readonly KelvinDays[]>(8);

export function heatingSeason(
  { construction }: PassiveDesign,
  climate: Climate,
  base: Celsius = STANDARD_BASE,
  options?: SolarGainOptions,
): Season {
  const dd = degreeDaysAt(climate)(base, () => heatingDegreeDays(climate, base));
  if (sum(dd) === 0) {
    throw new InputError(
      (show) =>
        `${quoted(climate.site.name)} has no degree-days below a base of ${show(base, Q.temperature)}, so there is no heating for the sun to save.`,
    );
  }
  return { s: solarGain(construction, climate, options), dd };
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

export function annualSsf(correlation: Correlation, lcr: WattsPerM2K, { s, dd }: Season): Fraction {
  let saved = 0;
  for (let month = 0; month < dd.length; month++) {
    if (dd[month] > 0)
      saved += dd[month] * within(MONTHS[month], () => monthlySsf(correlation, lcr, s[month], dd[month]));
  }
  return weightedByLoad(saved, sum(dd));
}

/** The annual SSF of a design at a site. */
export function solarSavingsFraction(
  design: PassiveDesign,
  lcr: WattsPerM2K,
  climate: Climate,
  base?: Celsius,
): Fraction {
  return annualSsf(design.correlation, lcr, heatingSeason(design, climate, base));
}

/** The reference designs, from the highest SSF down. */
export function rankedDesigns(
  lcr: WattsPerM2K,
  climate: Climate,
  base?: Celsius,
): { design: PassiveDesign; ssf: Fraction }[] {
  return referenceDesigns()
    .map((design) => ({ design, ssf: within(design.name, () => solarSavingsFraction(design, lcr, climate, base)) }))
    .sort((a, b) => b.ssf - a.ssf);
}

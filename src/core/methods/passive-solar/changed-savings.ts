import { MONTHS } from "../../calendar";
import { sum } from "../../numerics";
import { anchorsOf, exactAnchor } from "../../solar-systems/anchors";
import { sitingOf } from "../../solar-systems/aperture";
import type { PassiveDesign } from "../../solar-systems/design";
import { partOf, type Task } from "../../task";
import { equation, within } from "../../trace";
import { Q, type Fraction, type KelvinDays, type WattsPerM2K } from "../../units";
import { monthlySsf } from "./correlation";
import { simulatedMonths, type Conditions } from "./simulated-change";
import { solarGain } from "./solar-gain";

const withSimulatedEffect = equation(
  {
    symbol: "SSF",
    formula: "SSFref + (SIMchanged − SIMref), at most 1",
    quantity: Q.fraction,
    inputs: { SSFref: Q.fraction, SIMchanged: Q.fraction, SIMref: Q.fraction },
    source:
      "The reference design's correlation, plus the change in the hourly simulation, as in PSHA's sensitivity curves",
  },
  (reference: Fraction, changed: Fraction, unchanged: Fraction): Fraction =>
    Math.min(1, reference + changed - unchanged),
);

/** Each month's SSF, from the correlations of the design's anchors and the simulated effect of its departure from them. */
export function* anchoredSavings(
  design: PassiveDesign,
  lcr: WattsPerM2K,
  dd: readonly KelvinDays[],
  conditions: Conditions,
): Task<Fraction[]> {
  const { climate, siting } = conditions;
  const exact = exactAnchor(design);
  const anchors = exact ? [exact] : anchorsOf(design);
  const byCorrelation = anchors.map(({ name, construction, correlation }) =>
    within(name, () =>
      solarGain(construction, climate, siting && sitingOf(siting)).map((s, month) =>
        dd[month] > 0 ? within(MONTHS[month], () => monthlySsf(correlation, lcr, s, dd[month])) : 1,
      ),
    ),
  );
  if (exact) return byCorrelation[0];

  const runs: (readonly Fraction[])[] = [];
  for (const { construction } of [design, ...anchors]) {
    runs.push(yield* partOf(simulatedMonths(construction, lcr, conditions), runs.length, anchors.length + 1));
  }
  const [changed, ...unchanged] = runs;
  return MONTHS.map((name, month) => {
    if (dd[month] === 0) return 1;
    const weighted = (years: readonly (readonly Fraction[])[]): Fraction =>
      sum(anchors.map(({ weight }, index) => weight * years[index][month]));
    return within(name, () => withSimulatedEffect(weighted(byCorrelation), changed[month], weighted(unchanged)));
  });
}

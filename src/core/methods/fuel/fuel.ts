import { InputError } from "../../errors";
import { mean, sum } from "../../numerics";
import { leastSquares, RankDeficientError } from "../../numerics/least-squares";
import { equation } from "../../trace";
import { DAY, Q } from "../../units";
import type { Fraction, Joules, KelvinDays, WattsPerK } from "../../units";
import { heatContent, type Fuel } from "../../physics/fuels";

const SOURCE = "Degree-day method";

export const seasonalHeat = equation(
  {
    symbol: "Q",
    formula: { IP: "24 × UA × DD × (1 − SSF)", SI: "0.024 × UA × DD × (1 − SSF)" },
    quantity: Q.energy,
    inputs: { UA: Q.conductance, DD: Q.degreeDays, SSF: Q.fraction },
    source: SOURCE,
  },
  (ua: WattsPerK, degreeDays: KelvinDays, solarSavings: Fraction): Joules => ua * degreeDays * DAY * (1 - solarSavings),
);

export const fuelNeeded = equation(
  {
    symbol: "F",
    formula: "Q / (HV × η)",
    quantity: Q.ratio,
    inputs: { Q: Q.energy, HV: Q.energy, η: Q.ratio },
    source: SOURCE,
  },
  (heat: Joules, content: Joules, efficiency: number): number => heat / (content * efficiency),
);

export const conductanceFromFuel = equation(
  {
    symbol: "UA",
    formula: { IP: "F × HV × η / (24 × DD)", SI: "F × HV × η / (0.024 × DD)" },
    quantity: Q.conductance,
    inputs: { F: Q.ratio, HV: Q.energy, η: Q.ratio, DD: Q.degreeDays },
    source: SOURCE,
  },
  (quantity: number, content: Joules, efficiency: number, degreeDays: KelvinDays): WattsPerK =>
    (quantity * content * efficiency) / (degreeDays * DAY),
);

export interface Bill {
  /** In the fuel's unit of sale. */
  readonly quantity: number;
  readonly degreeDays: KelvinDays;
  readonly days: number;
}

export interface BillFit {
  readonly ua: WattsPerK;
  /** Fuel a day that does not follow the weather, such as for hot water. */
  readonly baseUse: number;
  /** The share of the scatter in daily use that the line explains. */
  readonly rSquared: Fraction;
}

/** A line that explains less than this share of the scatter has a slope that is mostly chance. */
export const LEAST_EXPLAINED = 0.5;

function lineThrough(xs: readonly number[], ys: readonly number[]): ReturnType<typeof leastSquares> {
  try {
    return leastSquares(
      xs.map((x) => [1, x]),
      ys,
    );
  } catch (error) {
    if (!(error instanceof RankDeficientError)) throw error;
    throw new InputError("bills all have the same degree-days a day. Include both cold and mild periods.");
  }
}

/** A line through fuel a day against degree-days a day: its slope is the heating, and its intercept the rest. */
export function fitBills(bills: readonly Bill[], fuel: Fuel, efficiency: number): BillFit {
  const dailyUse = bills.map(({ quantity, days }) => quantity / days);
  const coldness = bills.map(({ degreeDays, days }) => degreeDays / days);
  const { coefficients, rmsError } = lineThrough(coldness, dailyUse);
  const [baseUse, slope] = coefficients;
  const meanUse = mean(dailyUse);
  const variance = sum(dailyUse.map((use) => (use - meanUse) ** 2)) / bills.length;
  if (slope <= 0 || variance <= (1e-9 * meanUse) ** 2) {
    throw new InputError("bills show no more fuel in colder weather, so they give no UA. Check the columns.");
  }
  const rSquared = 1 - rmsError ** 2 / variance;
  if (rSquared < LEAST_EXPLAINED) {
    throw new InputError(
      `The weather explains only ${Math.round(100 * rSquared)}% of the scatter in bills, so they give no UA. ` +
        "Look for deliveries in place of readings, an estimated bill, a second heater or summer cooling.",
    );
  }
  return { ua: conductanceFromFuel(slope, heatContent(fuel), efficiency, 1), baseUse, rSquared };
}

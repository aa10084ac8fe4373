import { heatingDegreeDays, STANDARD_BASE } from "../../climate/degree-days";
import type { Climate } from "../../climate/types";
import { InputError } from "../../errors";
import { rootMeanSquare, sum } from "../../numerics";
import { leastSquares } from "../../numerics/least-squares";
import { changedDesign, describeBasis, refuseStrayUc } from "../../solar-systems/changed-design";
import { overTheDay, solarWallConductance } from "../../solar-systems/conductance";
import { FITTED } from "../../solar-systems/custom-design";
import type { Correlation, PassiveDesign, SystemConstruction } from "../../solar-systems/design";
import { partOf, type Task } from "../../task";
import { equation, untraced } from "../../trace";
import { ip, Q, type Fraction, type WattsPerM2K } from "../../units";
import { monthlyResults, periodSsf, simulatedSsf } from "../annual-simulation/systems/results";
import { simulateAfresh } from "../annual-simulation/systems/simulate";
import { requireDays } from "../annual-simulation/weather-year";
import { annualSsf, type Season } from "./annual";
import { anchoredSavings } from "./changed-savings";
import { monthlySsf } from "./correlation";
import { nearestRung } from "./simulated-change";
import { solarGain } from "./solar-gain";

/** A spread of cold, mild, sunny and cloudy winters. */
export const FIT_STATIONS: readonly string[] = [
  ...["Caribou, ME", "Bismarck, ND", "Lander, WY", "Ely, NV", "Syracuse, NY", "Kansas City, MO"],
  ...["Pueblo, CO", "Eugene, OR", "Providence, RI", "Asheville, NC", "Abilene, TX", "Tucson, AZ"],
];
const FIT_LCRS: readonly WattsPerM2K[] = [12, 20, 35, 65, 130].map((lcr) => ip(lcr, Q.loadCollectorRatio));

/** One year that the correlation is to match. */
interface Sample extends Season {
  readonly lcr: WattsPerM2K;
  readonly annual: Fraction;
  readonly monthly: readonly (Fraction | undefined)[];
}

const annualError = (fit: Correlation, sample: Sample): Fraction => annualSsf(fit, sample.lcr, sample) - sample.annual;

/** For each year, its error in annual SSF, and each month's error weighted by its share of the load. */
function errors(fit: Correlation, samples: readonly Sample[]): number[] {
  return samples.flatMap((sample) => {
    const { lcr, s, dd, monthly } = sample;
    const parts = monthly.map(
      (ssf = 1, month) => ((monthlySsf(fit, lcr, s[month], dd[month]) - ssf) * dd[month]) / sum(dd),
    );
    return [annualError(fit, sample), ...parts];
  });
}

/** A correlation's form: the figures that are free, and where their search starts. */
interface Form {
  readonly start: readonly number[];
  /** Undefined where the figures make no sense. */
  readonly build: (figures: readonly number[]) => Correlation | undefined;
}

/** LCRs is the aperture's own conductance, as in PSHA; only its product with H matters. */
function wallForm(LCRs: WattsPerM2K): Form {
  return { start: [1, 0.7, 0.8], build: ([C, D, H]) => (C > 0 && D > 0 ? { form: "wall", C, D, H, LCRs } : undefined) };
}

/** A and C follow from the two branches meeting at R, in value and in slope, as PSHA's do. */
function directGainForm(conductance: WattsPerM2K): Form {
  return {
    start: [1, 1.1, 0.7, conductance],
    build([B, D, R, G]) {
      if (Math.min(B, D, R, G) <= 0) return undefined;
      return { form: "direct gain", A: (B * D) / (1 + D * R), B, C: (B * Math.exp(D * R)) / (1 + D * R), D, R, G };
    },
  };
}

const squared = (values: readonly number[]): number => sum(values.map((value) => value ** 2));
const MOST_ITERATIONS = 60;
const NUDGE = 1e-6;

/** Levenberg and Marquardt's method. */
function* bestFit({ start, build }: Form, samples: readonly Sample[]): Task<Correlation> {
  const errorsAt = (figures: readonly number[]): number[] | undefined => {
    const correlation = build(figures);
    return correlation && untraced(() => errors(correlation, samples));
  };
  let figures = start;
  let now = errorsAt(start) ?? [];
  let damping = 1e-2;
  for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
    const [from, misses] = [figures, now];
    const nudged = from.map((figure, i) => errorsAt(from.with(i, figure + NUDGE)) ?? misses);
    const slopes = misses.map((miss, row) => nudged.map((column) => (column[row] - miss) / NUDGE));
    const restraints = from.map((_, row) => from.map((_, column) => (row === column ? damping : 0)));
    const { coefficients } = leastSquares([...slopes, ...restraints], [...misses, ...from.map(() => 0)]);
    const trial = from.map((figure, i) => figure - coefficients[i]);
    const after = errorsAt(trial);
    const gain = after ? 1 - squared(after) / squared(misses) : -1;
    if (Math.abs(gain) < 1e-9) break;
    if (after && gain > 0) [figures, now] = [trial, after];
    damping = gain > 0 ? Math.max(1e-4, damping / 2) : damping * 4;
    yield 1;
  }
  return build(figures) as Correlation;
}

const fitErrorOf = equation(
  {
    symbol: "fit error",
    formula: "√(mean of (SSF by the correlation − SSF that it is fitted to)²)",
    quantity: Q.fraction,
    inputs: { differences: Q.fraction },
    source: "Least squares on hourly simulations",
  },
  rootMeanSquare,
);

/** In K·day: a site with fewer has too little winter to fit to. */
const LEAST_DEGREE_DAYS = ip(500, Q.degreeDays);

function seasonAt(construction: SystemConstruction, climate: Climate): Season {
  const dd = heatingDegreeDays(climate);
  if (sum(dd) >= LEAST_DEGREE_DAYS) return { dd, s: solarGain(construction, climate) };
  throw new InputError(
    (show) =>
      `${climate.site.name} has ${show(sum(dd), Q.degreeDays)}. A fit needs sites with ${show(LEAST_DEGREE_DAYS, Q.degreeDays)} or more.`,
  );
}

function* simulatedSample(
  construction: SystemConstruction,
  climate: Climate,
  lcr: WattsPerM2K,
  season: Season,
): Task<Sample> {
  const building = { construction, lcr, climate };
  const year = yield* simulateAfresh(building);
  return untraced(() => {
    const monthly = monthlyResults(building, year).map(periodSsf);
    return { ...season, lcr, monthly, annual: simulatedSsf(building, year) };
  });
}

/** The year as SSF gives it for a changed design. */
function* anchoredSample(design: PassiveDesign, climate: Climate, about: WattsPerM2K, season: Season): Task<Sample> {
  const lcr = nearestRung(about);
  const monthly = yield* withoutWorking(anchoredSavings(design, lcr, season.dd, { climate, base: STANDARD_BASE }));
  const annual = sum(monthly.map((ssf, month) => ssf * season.dd[month])) / sum(season.dd);
  return { ...season, lcr, monthly, annual };
}

function* withoutWorking<Result>(task: Task<Result>): Task<Result> {
  for (;;) {
    const step = untraced(() => task.next());
    if (step.done) return step.value;
    yield step.value;
  }
}

/**
 * SLR coefficients for a system, in its family's form, from each climate at five load collector ratios. With `start`,
 * the design that it was changed from, they match that design's correlation plus the simulated effect of the changes.
 * Without, they match the simulation itself.
 */
export function* fitDesign(
  construction: SystemConstruction,
  climates: readonly Climate[],
  name: string,
  start?: PassiveDesign,
): Task<PassiveDesign> {
  const anchored = start && changedDesign(start, construction);
  if (anchored) refuseStrayUc(anchored);
  const samples: Sample[] = [];
  const count = climates.length * FIT_LCRS.length;
  for (const climate of climates) {
    const season = untraced(() => seasonAt(construction, requireDays(climate)));
    for (const lcr of FIT_LCRS) {
      const sample = anchored
        ? anchoredSample(anchored, climate, lcr, season)
        : simulatedSample(construction, climate, lcr, season);
      samples.push(yield* partOf(sample, samples.length, count));
    }
  }
  const conductance = overTheDay(construction, ({ toOutdoors }) => toOutdoors);
  const isDirectGain = (anchored?.correlation.form ?? construction.family) === "direct gain";
  const correlation = yield* bestFit((isDirectGain ? directGainForm : wallForm)(conductance), samples);
  const differences = untraced(() => samples.map((sample) => annualError(correlation, sample)));
  const sites = climates.length === 1 ? climates[0].site.name : `${climates.length} sites`;
  const range = `at ${sites}, for LCR 12 to 130 Btu/°F·day·ft² (2.8 to 31 W/m²·K).`;
  const recalled = anchored?.reference
    ? " The reference designs' coefficients are model-recalled and not checked against print."
    : "";
  return {
    name,
    construction,
    correlation,
    uc: solarWallConductance(construction),
    fitError: fitErrorOf(differences),
    provenance: anchored
      ? `${FITTED} the ${describeBasis(anchored)}, ${range}${recalled}`
      : `${FITTED} ${count} of Sunsheet's hourly simulations, ${range}`,
  };
}

import { MONTH_NAMES } from "../../../core/calendar";
import type { CoolingDesign, DesignConditions, DesignPoint, HeatingDesign } from "../../../core/climate/types";
import type { MonthDesign, OpticalDepths } from "../../../core/climate/types";
import { InputError } from "../../../core/errors";
import { listed } from "../../../core/names";
import { times } from "../../../core/numerics";
import { Q, type Kelvin } from "../../../core/units";
import { month as monthParam } from "../../boundary";
import { COOLING_KEYS, LINES, MONTH_DESIGN_KEYS, MONTHLY } from "./fields";
import type { Figures } from "./figures";

const TYPED = "typed into the table";
/** Two figures of a pair that lie further apart than these show that one was left blank. */
const WIDEST_HEATING_GAP: Kelvin = 10;
const WIDEST_WET_BULB_GAP: Kelvin = 30;
/** Even perfectly dry air, high in the mountains, is no further than this above a wet bulb of 0 °C or 0 °F. */
const WIDEST_GAP_TO_ZERO: Kelvin = 16;
const FIRST_EDITION = 2009;

function checkedPoint(dryBulb: number, wetBulb: number, isWetGiven: boolean, what: string): DesignPoint {
  const widest = isWetGiven ? WIDEST_WET_BULB_GAP : WIDEST_GAP_TO_ZERO;
  if (wetBulb <= dryBulb + 1e-6 && dryBulb - wetBulb <= widest) return { dryBulb, wetBulb: Math.min(wetBulb, dryBulb) };
  throw new InputError(
    (show) =>
      `${what} has a dry bulb of ${show(dryBulb, Q.temperature)} and a wet bulb of ${show(wetBulb, Q.temperature)}. ` +
      "Give both, with the wet bulb no higher than the dry bulb.",
  );
}

function readHeating(figures: Figures): HeatingDesign | undefined {
  if (!figures.isGiven("heating996") && !figures.isGiven("heating99")) return undefined;
  const coldest = figures.isFilled("heating996") ? figures.value("heating996") : undefined;
  const cold = figures.isFilled("heating99") ? figures.value("heating99") : undefined;
  if (coldest === undefined || cold === undefined || coldest > cold || cold - coldest > WIDEST_HEATING_GAP) {
    throw new InputError(
      `${figures.name} needs both Heating 99.6% and Heating 99%, with the first no warmer than the second and within ` +
        "10 K of it. If you have only one, type it for both.",
    );
  }
  const windSpeed = figures.isGiven("heatingWind") ? figures.value("heatingWind") : undefined;
  return { source: figures.text("heatingSource") ?? TYPED, dryBulb: { 99.6: coldest, 99: cold }, windSpeed };
}

function readCooling(figures: Figures): CoolingDesign | undefined {
  if (!COOLING_KEYS.some(([, dry, wet]) => figures.isGiven(dry) || figures.isGiven(wet))) return undefined;
  const lacking = [
    ...COOLING_KEYS.filter(([, dry, wet]) => !figures.isGiven(dry) && !figures.isGiven(wet)).map(([, dry]) => dry),
    ...(["coolingRange", "hottestMonth"] as const).filter((key) => !figures.isGiven(key)),
  ];
  if (lacking.length > 0) {
    const labels = listed(
      lacking.map((key) => LINES[key].label),
      "and",
    );
    throw new InputError(`${figures.name} has some cooling conditions, but lacks ${labels}. Give all of them or none.`);
  }
  const [hottest, hot, warm] = COOLING_KEYS.map(([, dry, wet]) =>
    checkedPoint(
      figures.value(dry),
      figures.value(wet),
      figures.isGiven(wet),
      `${LINES[dry].label} in ${figures.name}`,
    ),
  );
  return {
    source: figures.text("coolingSource") ?? TYPED,
    hottestMonth: monthParam("").read([[figures.text("hottestMonth") ?? null]], {
      name: `Hottest month in ${figures.name}`,
      units: "SI",
    }),
    dailyRange: figures.value("coolingRange"),
    points: { 0.4: hottest, 1: hot, 2: warm },
  };
}

function readMonth(figures: Figures, month: number): MonthDesign | undefined {
  const where = `for ${MONTH_NAMES[month]} in ${figures.name}`;
  const points = MONTH_DESIGN_KEYS.filter(
    ([, dry, wet]) => figures.isGivenFor(dry, month) || figures.isGivenFor(wet, month),
  ).map(([percent, dry, wet]) => [
    percent,
    checkedPoint(
      figures.valueFor(dry, month),
      figures.valueFor(wet, month),
      figures.isGivenFor(wet, month),
      `${MONTHLY[dry].label} ${where}`,
    ),
  ]);
  if (points.length === 0) return undefined;
  if (!figures.isGivenFor("dryRange", month))
    throw new InputError(`Dry-bulb range ${where} is blank or 0. A design day needs it.`);
  return {
    source: figures.textFor("designSource", month) ?? TYPED,
    points: Object.fromEntries(points),
    dryBulbRange: figures.valueFor("dryRange", month),
    wetBulbRange: figures.amountFor("wetRange", month),
  };
}

function readDepths(figures: Figures, month: number): OpticalDepths | undefined {
  const [beam, diffuse, edition] = (["beamDepth", "diffuseDepth", "edition"] as const).map((key) =>
    figures.amountFor(key, month),
  );
  if (beam === 0 && diffuse === 0) return undefined;
  if (beam === 0 || diffuse <= beam || edition < FIRST_EDITION) {
    throw new InputError(
      `The optical depths for ${MONTH_NAMES[month]} in ${figures.name} need a Beam depth, a larger Diffuse depth, and ` +
        `the Edition of the Handbook that they come from, ${FIRST_EDITION} or later.`,
    );
  }
  return { source: figures.textFor("depthSource", month) ?? TYPED, beam, diffuse, edition };
}

export function readDesign(figures: Figures): DesignConditions {
  return {
    heating: readHeating(figures),
    cooling: readCooling(figures),
    months: times(12, (month) => readMonth(figures, month)),
    opticalDepths: times(12, (month) => readDepths(figures, month)),
  };
}

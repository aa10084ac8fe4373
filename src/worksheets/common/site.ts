import { capitalised } from "../../core/building/fields";
import { COOLING_PERCENTS, HEATING_PERCENTS } from "../../core/climate/design-conditions";
import { AIR_SENSIBLE_FACTOR } from "../../core/physics/air/air-gains";
import { fromCore, Q, quantity, toCore, unit, type Quantity, type UnitSystem } from "../../core/units";
import type { Bounds, Cell } from "../../functions/boundary";
import { ELEVATION_BOUNDS } from "../../functions/row-fields";
import type { Check, Formula, Input, Section, Step } from "../description";
import { figure, inPowersOfTen } from "../figures";
import { check, chosen, extra, input, step, type Naming } from "./items";

// Each sheet takes its weather from a site. A typed figure, such as a book's example has, is used in place of the site's.

export const NO_SITE = '{site}=""';

export function siteInput(example: Cell): Input {
  return input(["site", "Site"], example, undefined, {
    optional: true,
    aliases: ["location", "city"],
    hint: 'A station, such as "Madison". Or leave it empty, and type the weather.',
  });
}

/** An input that may stay empty, and whose example suits only the example's site. */
export function forThisSite(naming: Naming, example: Cell, bounds?: Bounds, hint?: string, siteId = "site"): Input {
  return { ...extra(naming, example, bounds, hint), belongsTo: siteId };
}

/** `lookUp` where there is a site. COUNTA also suits a site that is a whole climate table. */
export function atSite(lookUp: Formula, site = "{site}"): Formula {
  return `IF(COUNTA(${site})=0,"",${lookUp})`;
}

export function climateValue(item: string, site = "{site}"): Formula {
  return `CLIMATE.VALUE(${site},"${item}",{units})`;
}

export function siteName(site = "{site}"): Formula {
  return atSite(`CLIMATE.VALUE(${site},"name")`, site);
}

export interface SiteFigure {
  readonly naming: readonly [id: string, label: string, symbol: string, quantity: Quantity];
  readonly lookUp: Formula;
  readonly words: string;
  /** For the sheet's example, where that has no site. */
  readonly example: number | null;
  /** How far a typed figure may lie from the site's without a warning: in the core's units, or as a share. */
  readonly near: { readonly absolute: number } | { readonly relative: number };
  /** While this is false the sheet does not use the figure, which may then be missing. */
  readonly neededWhen?: Formula;
  readonly bounds?: Bounds;
  readonly aliases?: readonly string[];
  readonly decimals?: number;
}

export interface SheetUnits {
  readonly units: UnitSystem;
  readonly exampleUnits: UnitSystem;
}

/** Examples are converted to five digits. */
const CONVERSION_ERROR = 1e-4;

/** Whether a cell still holds the example's number. */
export function holdsExample(cell: Formula, example: number, kind: Quantity, sheet: SheetUnits): Formula {
  const shown = Number(fromCore(toCore(example, kind[sheet.exampleUnits]), kind[sheet.units]).toPrecision(7));
  return `ABS(${cell}-(${shown}))<=${Number((CONVERSION_ERROR * Math.abs(shown)).toPrecision(1))}`;
}

const ownId = ({ naming: [id] }: SiteFigure): string => `own${capitalised(id)}`;
const foundId = ({ naming: [id] }: SiteFigure): string => `site${capitalised(id)}`;

function contradiction(siteFigure: SiteFigure, sheet: SheetUnits): Check {
  const { naming, near, example } = siteFigure;
  const [, label, , kind] = naming;
  const own = `{${ownId(siteFigure)}}`;
  const found = `{${foundId(siteFigure)}}`;
  const allowed =
    "absolute" in near
      ? Number((near.absolute / kind[sheet.units].factor).toPrecision(4))
      : `${near.relative}*${found}`;
  const isFar = `ABS(${own}-${found})>${allowed}`;
  const isDoubtful = example === null ? isFar : `OR(${isFar},${holdsExample(own, example, kind, sheet)})`;
  const doubt = example === null ? "far from the site's" : "the example's, or far from the site's";
  return check(
    `IF(COUNT(${own},${found})=2,${isDoubtful},FALSE)`,
    `${label} is typed, and is ${doubt}. It is used all the same: empty it to use the site's.`,
    "",
  );
}

/** The site's figure, the user's own, the one that the sheet goes on to use, and a warning where the two disagree. */
function figureLines(siteFigure: SiteFigure, sheet: SheetUnits, siteId: string): Section["lines"] {
  const { naming, lookUp, words, example, bounds, aliases, decimals } = siteFigure;
  const [id, label, symbol, kind] = naming;
  const site = `{${siteId}}`;
  const own = ownId(siteFigure);
  const found = foundId(siteFigure);
  return [
    step([found, `${label} at the site`, `${symbol},site`, kind], atSite(lookUp, site), words, {
      overridable: true,
      notApplicable: `${site}=""`,
      reading: { relative: 0.05, olderWeather: true },
      decimals,
    }),
    input([own, label, `${symbol},own`, kind], example, bounds, {
      optional: true,
      belongsTo: siteId,
      aliases,
      hint: "Leave empty to use the site's",
    }),
    step([id, `${label} used`, symbol, kind], `IF({${own}}="",{${found}},{${own}})`, "Your own, or else the site's", {
      formerly: `{${found}}`,
      decimals,
    }),
    contradiction(siteFigure, sheet),
  ];
}

/** The lines of each figure, and a warning where there is neither a site nor a typed figure. */
export function weatherLines(figures: readonly SiteFigure[], sheet: SheetUnits, siteId = "site"): Section["lines"] {
  const gaps = figures.map((each) => {
    const isEmpty = `{${ownId(each)}}=""`;
    return each.neededWhen ? `AND(${each.neededWhen},${isEmpty})` : isEmpty;
  });
  return [
    ...figures.flatMap((each) => figureLines(each, sheet, siteId)),
    check(
      `AND({${siteId}}="",OR(${gaps.join(",")}))`,
      "Name a site, or type each of the figures above.",
      "The weather is complete.",
    ),
  ];
}

export function elevationFigure(example: number | null): SiteFigure {
  return {
    naming: ["elevation", "Elevation", "z", Q.elevation],
    lookUp: climateValue("elevation"),
    words: "The station's",
    example,
    near: { absolute: 300 },
    bounds: ELEVATION_BOUNDS,
  };
}

export function latitudeFigure(example: number): SiteFigure {
  return {
    naming: ["latitude", "Latitude", "L", Q.angle],
    lookUp: climateValue("latitude"),
    words: "The station's, positive north",
    example,
    near: { absolute: 1 },
    bounds: { min: -90, max: 90 },
    decimals: 2,
  };
}

const DESIGN_CONDITIONS = {
  heating: { usual: "heating 99%", all: HEATING_PERCENTS.map((percent) => `heating ${percent}%`) },
  cooling: { usual: "cooling 1%", all: COOLING_PERCENTS.map((percent) => `cooling ${percent}%`) },
};
type Season = keyof typeof DESIGN_CONDITIONS;

/** The choice of one of the site's design conditions. */
export function conditionInput(season: Season): Input {
  const { usual, all } = DESIGN_CONDITIONS[season];
  return {
    ...chosen([`${season}Condition`, `Design condition for ${season}`], null, all, `Leave empty for ${usual}`),
    optional: true,
  };
}

/** The name of the chosen condition, as CLIMATE.VALUE takes it. */
function chosenCondition(season: Season): Formula {
  return `IF({${season}Condition}="","${DESIGN_CONDITIONS[season].usual}",{${season}Condition})`;
}

export function designTemperature(season: Season): Formula {
  return `CLIMATE.VALUE({site},${chosenCondition(season)},{units})`;
}

/** Wide enough for a design temperature of another percentile. */
export const NEAR_TEMPERATURE = { absolute: 4 };

const CFM_FACTOR = Q.conductance.IP.factor / Q.airflow.IP.factor;
const AIR_HEAT_FACTOR = quantity(unit("Btu/h·°F·cfm", CFM_FACTOR), unit("W/K per L/s", 1000), [3, 3]);

/** The heat that a stream of air carries for each degree, thinned for the elevation. `seaLevel` is in J/m³·K. */
export function airFactorStep(units: UnitSystem, seaLevel = AIR_SENSIBLE_FACTOR, elevation = "{elevation}"): Step {
  const factor = figure(seaLevel, AIR_HEAT_FACTOR, units);
  const lapse = units === "IP" ? "6.87559E-6" : "2.25577E-5";
  return step(
    ["airFactor", "Heat carried by air", "Cs", AIR_HEAT_FACTOR],
    `${factor}*(1-${lapse}*N(${elevation}))^5.2559`,
    `${factor.toFixed(3)} × (1 − ${inPowersOfTen(lapse)} z)^5.2559`,
    { slips: [{ cause: "The air was not thinned for the elevation", formula: String(factor) }] },
  );
}

/** What turns air changes times a volume into cfm or L/s. */
export const PER_AIR_CHANGE: Readonly<Record<UnitSystem, number>> = { IP: 60, SI: 3.6 };

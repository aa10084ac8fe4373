import { AIR_SENSIBLE_FACTOR } from "../../core/physics/air/air-gains";
import { Q, quantity, unit, type UnitSystem } from "../../core/units";
import type { Bounds, Cell } from "../../functions/boundary";
import { ELEVATION_BOUNDS } from "../../functions/row-fields";
import type { Formula, Input, Section, Step } from "../description";
import { figure, inPowersOfTen } from "../figures";
import { input, step, type Naming } from "./items";

// Each sheet takes its weather from a site, or, with no site, from typed figures, as a book's example does.

export function siteInput(example: Cell): Input {
  return input(["site", "Site"], example, undefined, {
    optional: true,
    aliases: ["location", "city"],
    hint: 'A station, such as "Madison". Leave it empty to type the weather yourself.',
  });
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
  readonly naming: Naming;
  readonly lookUp: Formula;
  readonly words: string;
  /** For the sheet's example, where that has no site. */
  readonly example: Cell;
  readonly bounds?: Bounds;
  readonly aliases?: readonly string[];
  readonly decimals?: number;
}

const capitalised = (id: string): string => id[0].toUpperCase() + id.slice(1);

/** For each figure, three lines: the site's, the user's own, and the one that the sheet goes on to use. */
function siteLines(figures: readonly SiteFigure[], site = "{site}"): (Input | Step)[] {
  return figures.flatMap(({ naming: [id, label, symbol, kind], lookUp, words, example, bounds, aliases, decimals }) => {
    const [found, own] = [`site${capitalised(id)}`, `own${capitalised(id)}`];
    const hasNoSite = `${site}=""`;
    return [
      step([found, `${label} at the site`, `${symbol},site`, kind], atSite(lookUp, site), words, {
        overridable: true,
        notApplicable: hasNoSite,
        reading: { relative: 0.05, olderWeather: true },
        decimals,
      }),
      input([own, label, `${symbol},own`, kind], example, bounds, {
        optional: true,
        aliases,
        hint: "Used only when there is no site",
      }),
      step(
        [id, `${label} used`, symbol, kind],
        `IF(${hasNoSite},IF({${own}}="","",{${own}}),{${found}})`,
        "The site's, or else your own",
        {
          decimals,
        },
      ),
    ];
  });
}

/** `siteLines`, and a warning where there is neither a site nor a typed figure. */
export function weatherLines(figures: readonly SiteFigure[], site = "{site}"): Section["lines"] {
  const typed = figures.map(({ naming: [id] }) => `{own${capitalised(id)}}`);
  const when = `AND(${site}="",COUNT(${typed.join(",")})<${typed.length})`;
  const message = "Name a site, or type each of the figures above.";
  return [...siteLines(figures, site), { kind: "check", when, message, otherwise: "The weather is complete." }];
}

export function elevationFigure(example: Cell): SiteFigure {
  const naming: Naming = ["elevation", "Elevation", "z", Q.elevation];
  return { naming, lookUp: climateValue("elevation"), words: "The station's", example, bounds: ELEVATION_BOUNDS };
}

export function latitudeFigure(example: Cell): SiteFigure {
  return {
    naming: ["latitude", "Latitude", "L", Q.angle],
    lookUp: climateValue("latitude"),
    words: "The station's, positive north",
    example,
    bounds: { min: -90, max: 90 },
    decimals: 2,
  };
}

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

import { AIR_COUPLING } from "../../core/methods/thermal-mass/room-mass";
import { COUPLINGS } from "../../core/building/written";
import { MONTHS } from "../../core/calendar";
import { STORED_SHARE } from "../../core/physics/conduction/swing";
import { ip, Q, quantity, unit, type UnitSystem } from "../../core/units";
import { LAYER_BOUNDS } from "../../functions/conduction/layer-row";
import {
  check,
  column,
  entries,
  extra,
  MONTH_NUMBER,
  rowsCounted,
  GROUP,
  input,
  NOT_NEGATIVE,
  note,
  POSITIVE,
  rowsComplete,
  rowsWith,
  step,
  summed,
} from "../common/items";
import { atSite, NO_SITE, siteInput, siteName, weatherLines } from "../common/site";
import type { Counts, Formula, Section, Sheet, Table, Worksheet } from "../description";
import { figure } from "../figures";
import { slabSheet } from "./slab";

/** Depths that the day's wave reaches are too small for feet. */
const PENETRATION = quantity(Q.thickness.IP, unit("m", 1), [2, 3]);
/** A rule of thumb for comfort, model-recalled. */
const MOST_SWING = ip(10, Q.temperatureDifference);

const MOST_SWING_WORDS = { IP: "10 °F", SI: "5.6 K" };

function surfaceTable(counts: Counts): Table {
  return {
    kind: "table",
    id: "surfaces",
    title: "The room's surfaces",
    rows: counts.surfaces,
    columns: [
      entries(
        ["surface", "Surface"],
        ["Bare slab", "Carpeted slab", "Brick partition", "Gypsum board", "Gypsum board, other rooms"],
      ),
      entries(["coupling", "Coupling"], ["direct", "direct", "direct", "direct", "indirect"], { choices: COUPLINGS }),
      entries(["area", "Area", "A", Q.area], [900, 200, 360, 1600, 2400]),
      entries(["thickness", "Thickness", "L", Q.thickness], [4, 4, 4, 0.5, 0.5], { bounds: LAYER_BOUNDS.thickness }),
      entries(["conductivity", "Conductivity", "k", Q.conductivity], [12, 12, 6.2, 1.1, 1.1], {
        bounds: LAYER_BOUNDS.conductivity,
      }),
      entries(["density", "Density", "ρ", Q.density], [150, 150, 120, 50, 50], { bounds: LAYER_BOUNDS.density }),
      entries(["specificHeat", "Specific heat", "c", Q.specificHeat], [0.2, 0.2, 0.19, 0.26, 0.26], {
        bounds: LAYER_BOUNDS.specificHeat,
      }),
      entries(["covering", "R of any covering", "Rc", Q.resistance], [null, 1.4]),
    ],
    footer: [
      note(
        '"direct" is in the sunlit room; "indirect" is out of its sight, and warmed by the air. For a partition warmed from both sides, give half its thickness and count both faces.',
      ),
      rowsComplete(
        "area",
        ["coupling", "thickness", "conductivity", "density", "specificHeat"],
        "A surface has an area but lacks one of its properties.",
      ),
      rowsCounted(
        "area",
        ["coupling", "thickness", "conductivity", "density", "specificHeat", "covering"],
        "A surface has no area, so it is left out.",
      ),
    ],
  };
}

function capacityTable(units: UnitSystem, counts: Counts): Table {
  const worked = rowsWith("area");
  // In I-P, hours and a thickness in inches; in SI, seconds and kilojoules.
  const [depthScale, depthWords] = units === "IP" ? ["288", "24 h × 12"] : ["86400", "86,400 s"];
  const [day, dayWords] = units === "IP" ? ["24", "24 h"] : ["86.4", "86.4"];
  const part = (sign: string): Formula =>
    `{depth}/(2*{conductivity})*(SINH(2*{x})${sign}SIN(2*{x}))/(COSH(2*{x})-COS(2*{x}))`;
  const film = figure(AIR_COUPLING, Q.resistance, units);
  const weighted = (id: string): Formula => `{area}*{dhc}*{${id}}/SQRT({inPhase}^2+{outOfPhase}^2)`;
  const allOfIt = `{thickness}*{density}*{specificHeat}/${units === "IP" ? 12 : 1000}`;
  return {
    kind: "table",
    id: "capacities",
    title: "Diurnal heat capacity",
    rows: counts.surfaces,
    columns: [
      worked(["surfaceName", "Room surface"], '{surface}&""', "Its name"),
      worked(
        ["depth", "Depth the day reaches", "δ", PENETRATION],
        `SQRT(${depthScale}*{conductivity}/(PI()*{density}*{specificHeat}))`,
        `√(${depthWords} × k / (π ρ c))`,
      ),
      worked(["x", "Relative thickness", "x", Q.ratio], "{thickness}/{depth}", "L / δ"),
      worked(
        ["inPhase", "Resistive part", "Z1", Q.resistance],
        `${part("-")}+{covering}+IF({coupling}="indirect",${film},0)`,
        `δ / 2k × (sinh 2x − sin 2x) / (cosh 2x − cos 2x) + Rc, + ${film.toFixed(2)} if indirect`,
        {
          decimals: units === "IP" ? 3 : 4,
          slips: [{ cause: "The covering or the air film was left out", formula: part("-") }],
        },
      ),
      worked(
        ["outOfPhase", "Storing part", "Z2", Q.resistance],
        part("+"),
        "δ / 2k × (sinh 2x + sin 2x) / (cosh 2x − cos 2x)",
        {
          decimals: units === "IP" ? 3 : 4,
        },
      ),
      worked(
        ["dhc", "Capacity per area", "dhc", Q.heatCapacityPerArea],
        `${day}/(2*PI()*SQRT({inPhase}^2+{outOfPhase}^2))`,
        `${dayWords} / (2π |Z|), where |Z| = √(Z1² + Z2²)`,
        {
          decimals: units === "IP" ? 2 : 1,
          reading: { relative: 0.05 },
          slips: [{ cause: "The whole heat capacity, in place of the part that a day reaches", formula: allOfIt }],
        },
      ),
      summed(
        worked(["capacity", "Surface's capacity", "A·dhc", Q.heatCapacity], "{area}*{dhc}", "A × dhc"),
        "plainSum",
        "All surfaces, ignoring phase",
      ),
      summed(
        worked(
          ["early", "Part in step with the flow", "C1", Q.heatCapacity],
          weighted("inPhase"),
          "A × dhc × Z1 / |Z|",
        ),
        "allEarly",
        "All of C1",
      ),
      summed(
        worked(["late", "Part six hours behind", "C2", Q.heatCapacity], weighted("outOfPhase"), "A × dhc × Z2 / |Z|"),
        "allLate",
        "All of C2",
      ),
    ],
  };
}

const clearDayGain = (month: Formula): Formula => `CLEARDAY.GAIN({design},{site},{units},"",${month})`;

function swingSection(units: UnitSystem): Section {
  const [scale, scaleWords] = units === "IP" ? ["", ""] : ["*3600", " × 3600"];
  const swingOf = (share: number, capacity: Formula): Formula => `${share}*{gain}${scale}/${capacity}`;
  const limit = figure(MOST_SWING, Q.temperatureDifference, units);
  return {
    kind: "section",
    title: "Swing on a clear winter day",
    lines: [
      step(
        ["roomDhc", "The room's diurnal heat capacity", "DHCroom", Q.heatCapacity],
        "SQRT({allEarly}^2+{allLate}^2)",
        "√((ΣC1)² + (ΣC2)²)",
        {
          emphasis: true,
          slips: [{ cause: "The surfaces were added without their phases", formula: "{plainSum}" }],
        },
      ),
      siteInput("Albuquerque"),
      input(["design", "Direct-gain design"], "DG-B1", undefined, { hint: "It sets the glazing" }),
      check(
        'LEFT({design},2)<>"DG"',
        "This sheet is for direct gain. For a storage wall, use CLEARDAY.SWING.",
        "The design is one of direct gain.",
      ),
      input(["ap", "Solar glazing area", "Ap", Q.area], 150, POSITIVE),
      extra(
        ["month", "Month", "m", Q.count],
        null,
        MONTH_NUMBER,
        "From 1 to 12. Leave empty for the site's midwinter.",
      ),
      step(
        ["monthUsed", "Month used", "m,used", Q.count],
        atSite('IF({month}="",IF(CLIMATE.VALUE({site},"latitude")<0,7,1),{month})'),
        "Your own; or else January, and July south of the equator",
        { notApplicable: NO_SITE },
      ),
      check(`AND(${NO_SITE},{month}<>"")`, "A month chooses a site's sun, and there is no site.", ""),
      ...weatherLines(
        [
          {
            naming: ["sun", "Clear-day sun absorbed", "S", Q.irradiation],
            lookUp: clearDayGain("{monthUsed}"),
            words: "For each unit of glazing area",
            example: null,
            near: { relative: 0.15 },
            bounds: NOT_NEGATIVE,
            decimals: units === "IP" ? 0 : 2,
          },
        ],
        { units, exampleUnits: "IP" },
      ),
      extra(
        ["sunShare", "Share of it that your glass gets", "Fs", Q.ratio],
        null,
        NOT_NEGATIVE,
        "For another facing, shade or glazing. Leave empty for 1.",
      ),
      step(
        ["gain", "The day's solar gain", "Qs", Q.energy],
        '{ap}*{sun}*IF({sunShare}="",1,{sunShare})',
        "Ap × S × Fs",
      ),
      step(
        ["swing", "Temperature swing", "ΔT", Q.temperatureDifference],
        swingOf(STORED_SHARE, "{roomDhc}"),
        `${STORED_SHARE} × Qs${scaleWords} / DHCroom`,
        {
          emphasis: true,
          slips: [{ cause: `The stored share of ${STORED_SHARE} was left out`, formula: swingOf(1, "{roomDhc}") }],
        },
      ),
      check(
        `{swing}>${limit}`,
        `A swing over about ${MOST_SWING_WORDS[units]} is uncomfortable. Add or uncover mass, or reduce the glazing.`,
        `The swing is within ${MOST_SWING_WORDS[units]}.`,
      ),
    ],
  };
}

/** Far from the equator the midwinter sun is too weak to give the season's largest swing. */
function winterTable(units: UnitSystem): Table {
  const sunniest = "MAX({monthSun:all})";
  return {
    kind: "table",
    id: "months",
    title: "Clear days of the heating season",
    rows: { heading: "Month of the year", labels: MONTHS },
    columns: [
      {
        kind: "step",
        id: "monthDd",
        label: "The month's degree-days",
        symbol: "DDm",
        quantity: Q.degreeDays,
        words: "The site's",
        spill: atSite("DEGREEDAYS({site},{units})"),
        notApplicable: NO_SITE,
        reading: { relative: 0.05, olderWeather: true },
      },
      column(
        ["monthSun", "The month's clear-day sun", "Sm", Q.irradiation],
        atSite(`IF({monthDd}>MAX({monthDd:all})/2,${clearDayGain("{#}")},"")`),
        "As S, in each month that has over half the degree-days of the coldest",
        { decimals: units === "IP" ? 0 : 2, notApplicable: '{monthSun}=""', reading: { relative: 0.05 } },
      ),
    ],
    footer: [
      check(
        `IF(${NO_SITE},FALSE,${sunniest}>1.1*{siteSun})`,
        "Another month of the heating season has over 10% more sun, and so a larger swing. Type the month of the largest Sm above.",
        "No month of the heating season has over 10% more sun.",
      ),
    ],
  };
}

function massSheet(units: UnitSystem, counts: Counts): Sheet {
  return {
    id: "MASS",
    name: "Thermal Mass",
    title: "Thermal Mass",
    purpose:
      "The heat that a direct-gain room's surfaces store each day, and its temperature swing in clear winter weather.",
    site: siteName(),
    notices: [
      `The stored share of ${STORED_SHARE} and the comfort limit of ${MOST_SWING_WORDS[units]} are model-recalled, and not checked against print.`,
    ],
    exampleUnits: "IP",
    blocks: [
      surfaceTable(counts),
      capacityTable(units, counts),
      swingSection(units),
      winterTable(units),
      {
        kind: "chart",
        type: "column",
        title: "Where the heat is stored",
        x: "surfaceName",
        series: ["capacity"],
        yTitle: "Diurnal heat capacity",
      },
    ],
    result: "swing",
    sources: [
      "Balcomb's diurnal heat capacity method, with the exact solution for a 24-hour sine wave in a slab that loses nothing behind.",
    ],
  };
}

export const MASS: Worksheet = {
  id: "mass",
  title: "Thermal Mass",
  summary:
    "Diurnal heat capacity by surface, the swing on a clear day, and the heat that a sunlit slab stores and releases.",
  group: GROUP,
  counts: { surfaces: { label: "Surfaces", min: 1, max: 30, usual: 6 } },
  sheets: (units, counts) => [massSheet(units, counts), slabSheet(units)],
};

import { DRY_AIR_HEAT_CAPACITY, HEAT_OF_EVAPORATION } from "../../core/methods/daily-mean/daily-mean";
import { times } from "../../core/numerics";
import { SKY_DEFICIT } from "../../core/physics/conduction/sol-air";
import { Q, type UnitSystem } from "../../core/units";
import { COMPASS_POINTS } from "../../functions/boundary";
import { MEAN_IRRADIANCE_BOUNDS } from "../../functions/daily-mean/daily-mean";
import { AIR_TEMPERATURE, check, column, entries, extra, FRACTION, GROUP, input, MONTH_NUMBER } from "../common/items";
import { NOT_NEGATIVE, note, POSITIVE, rowsComplete, rowsCounted, rowsWith, step, summed } from "../common/items";
import { airFactorStep, atSite, elevationFigure, NEAR_TEMPERATURE, NO_SITE, PER_AIR_CHANGE } from "../common/site";
import { siteInput, siteName, weatherLines, type SiteFigure } from "../common/site";
import type { Counts, Formula, Section, Sheet, Table, Worksheet } from "../description";
import { figure } from "../figures";
import { monthByMonth } from "./by-month";
import { unheatedSheet } from "./unheated-room";

const MEAN_OUTDOOR: SiteFigure = {
  naming: ["outdoor", "Mean outdoor temperature", "To", Q.temperature],
  lookUp: 'CLIMATE.VALUE({site},"TA",{units},{monthUsed})',
  words: "The month's mean",
  example: 32.7,
  near: NEAR_TEMPERATURE,
  bounds: AIR_TEMPERATURE,
  aliases: ["outdoor temperature"],
};

function conditions(units: UnitSystem): Section {
  return {
    kind: "section",
    title: "Conditions",
    lines: [
      siteInput(null),
      extra(["month", "Month", "m", Q.count], null, MONTH_NUMBER, "From 1 to 12. Leave empty for the site's highest."),
      step(
        ["monthUsed", "Month used", "m,used", Q.count],
        'IF({month}="",{peakMonth},{month})',
        "Your own, or else that of the highest gain",
        { notApplicable: NO_SITE },
      ),
      check(`AND(${NO_SITE},{month}<>"")`, "A month chooses a site's weather, and there is no site.", ""),
      ...weatherLines([MEAN_OUTDOOR, elevationFigure(0)], { units, exampleUnits: "SI" }),
      input(["indoor", "Indoor temperature", "Ti", Q.temperature], 23.3, AIR_TEMPERATURE),
      input(["ho", "Outside surface coefficient", "ho", Q.uValue], 22.7, POSITIVE, { unstated: 22.7 }),
      input(["emittance", "Emittance of the roof", "ε", Q.fraction], 0.9, FRACTION, { unstated: 0.9 }),
      input(["roomAbsorptance", "Share of the sun that stays in the room", "αs", Q.fraction], 0.6, FRACTION),
    ],
  };
}

/** The rows of the table of surfaces that have an area. */
const IN_USE = "ISNUMBER({area:all})*({area:all}>0)";

function typedSunIsFar(counts: Counts): Formula {
  const isFar = (row: number): Formula =>
    `IF(COUNT({ownSun..siteSun:${row}})=2,ABS({ownSun:${row}}-{siteSun:${row}})>0.1*{siteSun:${row}},FALSE)`;
  return times(counts.surfaces, (index) => isFar(index + 1)).join(",");
}

function surfaceTable(counts: Counts): Table {
  return {
    kind: "table",
    id: "surfaces",
    title: "Outside surfaces",
    rows: counts.surfaces,
    columns: [
      entries(["surface", "Surface"], ["South wall", "East wall", "North wall", "West wall", "Door", "Roof", "Window"]),
      entries(["facing", "Facing"], ["S", "E", "N", "W", "N", "S", "S"], { choices: COMPASS_POINTS }),
      entries(["tilt", "Tilt", "Σ", Q.angle], [90, 90, 90, 90, 90, 0, 90], { bounds: { min: 0, max: 180 } }),
      entries(["area", "Net area", "A", Q.area], [10.5, 12, 12.6, 12, 2.4, 20, 4.5]),
      entries(["u", "U-value", "U", Q.uValue], [3, 3, 3, 3, 3.18, 2.31, 5.77], { bounds: POSITIVE }),
      entries(["absorptance", "Share absorbed", "α", Q.fraction], [0.6, 0.6, 0.6, 0.6, 0, 0.6, 0.06]),
      entries(["transmittance", "Share let through", "τ", Q.fraction], [null, null, null, null, null, null, 0.86]),
      entries(
        ["ownSun", "Your own mean sun", "S,own", Q.irradiance],
        [111.3, 158.2, 101.1, 155.2, 101.1, 303.1, 111.3],
        {
          bounds: MEAN_IRRADIANCE_BOUNDS,
          belongsTo: "site",
          aliases: ["Mean sun, with no site"],
        },
      ),
      rowsWith("area")(
        ["siteSun", "Mean sun at the site", "S,site", Q.irradiance],
        atSite("INDEX(DAILYMEAN.SUN({site},{facing..tilt},{units}),1,{monthUsed})"),
        "The month's total on the surface, over all its hours",
        { overridable: true, notApplicable: NO_SITE, reading: { relative: 0.1, olderWeather: true }, decimals: 1 },
      ),
    ],
    footer: [
      note("A tilt of 0 is a flat roof, and 90 a wall. The sun is a mean over all 24 hours."),
      rowsComplete(
        "area",
        ["tilt", "u", "absorptance"],
        "A surface has an area but no tilt, U-value or share absorbed.",
      ),
      rowsCounted(
        "area",
        ["facing", "tilt", "u", "absorptance", "transmittance", "ownSun"],
        "A surface has no area, so it is left out.",
      ),
      check(
        `SUMPRODUCT(${IN_USE}*({ownSun:all}="")*((${NO_SITE})+({facing:all}="")*({tilt:all}>0)*({tilt:all}<180)))>0`,
        "A surface has no sun. Type its mean sun, or name a site and give its facing.",
        "Every surface has its sun.",
      ),
      check(
        `AND({site}<>"",OR(${typedSunIsFar(counts)}))`,
        "The typed sun differs from the site's. It is used all the same: empty it to use the site's.",
        "No typed sun contradicts the site.",
      ),
    ],
  };
}

const UPWARD = "MAX(0,COS(RADIANS({tilt})))";

function gainTable(units: UnitSystem, counts: Counts): Table {
  const worked = rowsWith("area");
  const deficit = figure(SKY_DEFICIT, Q.irradiance, units);
  const solAir = (sky: Formula): Formula => `{outdoor}+({absorptance}*{sun}-{emittance}*${deficit}*${sky})/{ho}`;
  return {
    kind: "table",
    id: "gains",
    title: "Gains through the surfaces",
    rows: counts.surfaces,
    columns: [
      worked(["surfaceName", "Part of the room"], '{surface}&""', "Its name"),
      worked(
        ["sun", "Mean sun", "S", Q.irradiance],
        'IF({ownSun}="",N({siteSun}),{ownSun})',
        "Your own, or else the site's",
        { decimals: 1, formerly: "{siteSun}" },
      ),
      worked(
        ["solAir", "Sol-air temperature", "Tso", Q.temperature],
        solAir(UPWARD),
        `To + (α S − ε ΔR) / ho, where ΔR is ${Math.round(deficit)} cos Σ for a surface that faces up`,
        {
          slips: [
            { cause: "The roof's sky correction was left out", formula: solAir("0") },
            { cause: "The roof's sky correction was applied to a wall", formula: solAir("1") },
          ],
        },
      ),
      summed(worked(["ua", "Conductance", "UA", Q.conductance], "{u}*{area}", "U × A"), "fabricUa", "All conductance"),
      summed(
        worked(["conducted", "Conducted", "Qc", Q.power], "{ua}*({solAir}-{indoor})", "UA × (Tso − Ti)", {
          slips: [{ cause: "The air temperature used in place of the sol-air", formula: "{ua}*({outdoor}-{indoor})" }],
        }),
        "conduction",
        "All conduction",
      ),
      summed(
        worked(
          ["transmitted", "Sun let in", "Qs", Q.power],
          "{roomAbsorptance}*{area}*{sun}*{transmittance}",
          "αs × A × S × τ",
          {
            slips: [{ cause: "The room's absorptance was left out", formula: "{area}*{sun}*{transmittance}" }],
          },
        ),
        "solar",
        "All sun let in",
      ),
      worked(
        ["sunArea", "Area that gathers sun", "Ae", Q.area],
        "{ua}*{absorptance}/{ho}+{roomAbsorptance}*{area}*{transmittance}",
        "UA × α / ho + αs × A × τ, for the other months",
        { decimals: 2 },
      ),
      summed(
        worked(
          ["skyLoss", "Lost to the sky", "Qr", Q.power],
          `{ua}*{emittance}*${deficit}*${UPWARD}/{ho}`,
          "UA × ε ΔR / ho, which is already in Qc",
        ),
        "allSkyLoss",
        "All lost to the sky",
      ),
    ],
  };
}

function otherGains(units: UnitSystem): Section {
  const perChange = PER_AIR_CHANGE[units];
  const latent = Math.round((HEAT_OF_EVAPORATION * Q.massFlow[units].factor) / Q.power[units].factor);
  return {
    kind: "section",
    title: "Air and internal gains",
    lines: [
      input(["volume", "Volume", "V", Q.volume], 60, NOT_NEGATIVE),
      input(["airChanges", "Air changes", "ACH", Q.airChanges], 2, NOT_NEGATIVE),
      airFactorStep(units, DRY_AIR_HEAT_CAPACITY),
      step(
        ["airUa", "Air conductance", "UAv", Q.conductance],
        `{airFactor}*{airChanges}*{volume}/${perChange}`,
        `Cs × ACH × V / ${perChange}`,
      ),
      step(["ventilation", "Ventilation gain", "Qv", Q.power], "{airUa}*({outdoor}-{indoor})", "UAv × (To − Ti)"),
      input(["internal", "People, lights and appliances", "Qi", Q.power], 700, NOT_NEGATIVE, {
        aliases: ["internal gains"],
        hint: "A mean over 24 hours",
      }),
      extra(
        ["water", "Water evaporated", "mw", Q.massFlow],
        null,
        NOT_NEGATIVE,
        "By a fountain or pond that takes the room's heat",
      ),
      step(
        ["evaporation", "Evaporative cooling", "Qev", Q.power],
        `${latent}*{water}`,
        `${latent.toLocaleString("en-US")} × mw`,
      ),
    ],
  };
}

const PARTS = {
  Conduction: "{conduction}",
  Sun: "{solar}",
  Ventilation: "{ventilation}",
  Internal: "{internal}",
  Evaporation: "0-{evaporation}",
};

function balanceSheet(units: UnitSystem, counts: Counts): Sheet {
  return {
    id: "DAILYMEAN",
    name: "Daily-Mean Balance",
    title: "Daily-Mean Heat Balance",
    purpose: "A room's mean heat gain over a day, and where its temperature would settle with no heating or cooling.",
    site: siteName(),
    notices: ["Every figure is a mean over 24 hours. The result is not a peak: do not size equipment from it."],
    exampleUnits: "SI",
    blocks: [
      conditions(units),
      surfaceTable(counts),
      gainTable(units, counts),
      otherGains(units),
      {
        kind: "table",
        id: "parts",
        title: "The balance",
        rows: { heading: "Part", labels: Object.keys(PARTS) },
        columns: [
          column(["part", "Gain", "Qx", Q.power], (row) => Object.values(PARTS)[row - 1], "ΣQc, ΣQs, Qv, Qi and −Qev"),
        ],
      },
      {
        kind: "section",
        title: "Result",
        lines: [
          step(
            ["total", "Mean heat gain", "Q", Q.power],
            "SUM({part:all})",
            "Sum of Qx. Below 0, the room needs heating.",
            {
              emphasis: true,
              aliases: ["total", "load"],
            },
          ),
          step(
            ["freeTemp", "Mean temperature, left alone", "Tfree", Q.temperature],
            "{indoor}+{total}/({fabricUa}+{airUa})",
            "Ti + Q / (ΣUA + UAv)",
            { emphasis: true },
          ),
        ],
      },
      { kind: "chart", type: "column", title: "Mean gains", x: "parts", series: ["part"], yTitle: "Gain" },
      ...monthByMonth(counts),
    ],
    result: "total",
    sources: [
      "Thermal Performance of Buildings, sections 4.4 and 4.5: the simplified method. The example is its room in New Delhi, in May.",
    ],
  };
}

export const DAILY_MEAN: Worksheet = {
  id: "daily-mean",
  title: "Daily-Mean Heat Balance",
  summary: "A room's mean heat gain over a day, and the steady temperature of an unheated room.",
  group: GROUP,
  counts: {
    surfaces: { label: "Outside surfaces", min: 1, max: 30, usual: 8 },
    sides: { label: "Sides of the unheated room", min: 2, max: 20, usual: 7 },
  },
  sheets: (units, counts) => [balanceSheet(units, counts), unheatedSheet(units, counts)],
};

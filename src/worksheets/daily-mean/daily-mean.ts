import { DAYS_IN_MONTH } from "../../core/calendar";
import { DRY_AIR_HEAT_CAPACITY, HEAT_OF_EVAPORATION } from "../../core/methods/daily-mean/daily-mean";
import { SKY_DEFICIT } from "../../core/physics/conduction/sol-air";
import { Q, type UnitSystem } from "../../core/units";
import { COMPASS_POINTS } from "../../functions/boundary";
import { MEAN_IRRADIANCE_BOUNDS } from "../../functions/daily-mean/daily-mean";
import { AIR_TEMPERATURE, column, entries, extra, FRACTION, GROUP, input } from "../common/items";
import { NOT_NEGATIVE, note, POSITIVE, rowsComplete, rowsWith, step, summed, type Naming } from "../common/items";
import {
  airFactorStep,
  atSite,
  elevationFigure,
  PER_AIR_CHANGE,
  siteInput,
  siteName,
  weatherLines,
} from "../common/site";
import type { Counts, Formula, Section, Sheet, StepColumn, Table, Worksheet } from "../description";
import { figure } from "../figures";

function conditions(): Section {
  return {
    kind: "section",
    title: "Conditions",
    lines: [
      siteInput(null),
      input(
        ["month", "Month", "m", Q.count],
        5,
        { min: 1, max: 12, whole: true },
        { hint: "From 1 to 12; used with a site" },
      ),
      ...weatherLines([
        {
          naming: ["outdoor", "Mean outdoor temperature", "To", Q.temperature],
          lookUp: 'CLIMATE.VALUE({site},"TA",{units},{month})',
          words: "The month's mean",
          example: 32.7,
          bounds: AIR_TEMPERATURE,
          aliases: ["outdoor temperature"],
        },
        elevationFigure(0),
      ]),
      input(["indoor", "Indoor temperature", "Ti", Q.temperature], 23.3, AIR_TEMPERATURE),
      input(["ho", "Outside surface coefficient", "ho", Q.uValue], 22.7, POSITIVE, { unstated: 22.7 }),
      input(["emittance", "Emittance of the roof", "ε", Q.fraction], 0.9, FRACTION, { unstated: 0.9 }),
      input(["roomAbsorptance", "Share of the sun that stays in the room", "αs", Q.fraction], 0.6, FRACTION),
    ],
  };
}

function surfaceTable(units: UnitSystem, counts: Counts): Table {
  const hours = `(24*CHOOSE({month},${DAYS_IN_MONTH.join(",")}))`;
  const monthly = "INDEX(CLIMATE.SUN({site},{tilt},{facing},{units}),{month})";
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
        ["ownSun", "Mean sun, with no site", "S,own", Q.irradiance],
        [111.3, 158.2, 101.1, 155.2, 101.1, 303.1, 111.3],
        {
          bounds: MEAN_IRRADIANCE_BOUNDS,
        },
      ),
      rowsWith("area")(
        ["siteSun", "Mean sun at the site", "S,site", Q.irradiance],
        atSite(`${units === "SI" ? "1000*" : ""}${monthly}/${hours}`),
        "The month's total on the surface, over all its hours",
        { overridable: true, notApplicable: '{site}=""', reading: { relative: 0.1, olderWeather: true }, decimals: 1 },
      ),
    ],
    footer: [
      note("A tilt of 0 is a flat roof, and 90 a wall. The sun is a mean over all 24 hours."),
      rowsComplete(
        "area",
        ["tilt", "u", "absorptance"],
        "A surface has an area but no tilt, U-value or share absorbed.",
      ),
    ],
  };
}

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
        'IF({site}="",{ownSun},{siteSun})',
        "The site's, or else your own",
        { decimals: 1 },
      ),
      worked(
        ["solAir", "Sol-air temperature", "Tso", Q.temperature],
        solAir("MAX(0,COS(RADIANS({tilt})))"),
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
      conditions(),
      surfaceTable(units, counts),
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
    ],
    result: "total",
    sources: [
      "Thermal Performance of Buildings, sections 4.4 and 4.5: the simplified method. The example is its room in New Delhi, in May.",
    ],
  };
}

function unheatedSheet(units: UnitSystem, counts: Counts): Sheet {
  const isUsed = "N({sideArea})+N({airflow})>0";
  const worked = (naming: Naming, formula: Formula, words: string): StepColumn =>
    column(naming, `IF(${isUsed},${formula},"")`, words);
  return {
    id: "ROOMTEMP",
    name: "Unheated Room",
    title: "Temperature of an Unheated Room",
    purpose: "Where a garage, attic, porch or crawlspace settles, between the house and outdoors.",
    site: siteName("{DAILYMEAN.site}"),
    exampleUnits: "SI",
    blocks: [
      {
        kind: "section",
        title: "Conditions",
        lines: [
          extra(
            ["gain", "Heat given off in the room", "q", Q.power],
            150,
            undefined,
            "From a freezer, ducts or the sun",
          ),
          airFactorStep(units, undefined, "{DAILYMEAN.elevation}"),
          note("The elevation z is that of the daily-mean sheet."),
        ],
      },
      {
        kind: "table",
        id: "sides",
        title: "Surfaces and air streams",
        rows: counts.sides,
        columns: [
          entries(
            ["side", "Surface or stream"],
            ["Wall to the house", "Outside walls", "Garage door", "Roof", "Floor", "Leakage"],
          ),
          entries(["sideArea", "Area", "A", Q.area], [16, 32, 10, 40, 40]),
          entries(["sideU", "U-value", "U", Q.uValue], [0.35, 0.6, 1.8, 0.45, 0.4], { bounds: POSITIVE }),
          entries(["airflow", "Airflow", "Qa", Q.airflow], [null, null, null, null, null, 25]),
          entries(["farTemp", "Far-side temperature", "tx", Q.temperature], [20, -10, -10, -10, 4, -10], {
            bounds: { min: -70, max: 100 },
          }),
          summed(
            worked(
              ["k", "Conductance", "K", Q.conductance],
              "{sideArea}*{sideU}+{airFactor}*{airflow}",
              "U × A + Cs × Qa",
            ),
            "allK",
            "All conductance",
          ),
          summed(
            worked(["inflow", "Heat into the room", "qx", Q.power], "{k}*({farTemp}-{roomTemp})", "K × (tx − tb)"),
            "allInflow",
            "Net inflow, which cancels q",
          ),
        ],
        footer: [
          rowsComplete(
            "sideArea",
            ["sideU", "farTemp"],
            "A surface has an area but no U-value or far-side temperature.",
          ),
          {
            ...rowsComplete("airflow", ["farTemp"], "An air stream has no temperature."),
            otherwise: "Every air stream has a temperature.",
          },
        ],
      },
      {
        kind: "section",
        title: "Result",
        lines: [
          step(
            ["roomTemp", "Room temperature", "tb", Q.temperature],
            'IF({allK}>0,(SUMPRODUCT({k:all},{farTemp:all})+{gain})/{allK},"")',
            "(Σ K tx + q) / ΣK",
            {
              emphasis: true,
              slips: [
                {
                  cause: "The temperatures were averaged without weights",
                  formula: "AVERAGE({farTemp:all})+{gain}/{allK}",
                },
                { cause: "The room's own gain was left out", formula: "SUMPRODUCT({k:all},{farTemp:all})/{allK}" },
              ],
            },
          ),
        ],
      },
    ],
    result: "roomTemp",
    sources: ["ASHRAE Handbook of Fundamentals, ch. 17, adjacent buffer spaces."],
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

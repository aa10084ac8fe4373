import { FUELS } from "../../core/physics/fuels";
import { Q, quantity, RANKINE, unit, type UnitSystem } from "../../core/units";
import { EFFICIENCY_BOUNDS } from "../../functions/fuel/fuel";
import {
  check,
  chosen,
  entries,
  FRACTION,
  input,
  NOT_NEGATIVE,
  note,
  POSITIVE,
  rowsComplete,
  rowsWith,
  step,
} from "../common/items";
import { siteName, weatherLines } from "../common/site";
import type { Counts, Formula, Section, Sheet, Step, Table } from "../description";

const SITE = "{HEATING.site}";
const SOURCES = ["The degree-day method. Heating values: Borst Engineering calculator instructions."];

/** What turns a conductance times degree-days into Btu or kWh. */
const DAILY: Readonly<Record<UnitSystem, number>> = { IP: 24, SI: 0.024 };

const PER_DEGREE_DAY = quantity(unit("per °F·day", 1 / RANKINE), unit("per K·day", 1), [4, 4]);

function seasonSection(units: UnitSystem): Section {
  const perDay = units === "IP" ? { formula: "/24", words: " / 24" } : { formula: "", words: "" };
  const nlc = units === "IP" ? "24*{netUa}" : "{netUa}";
  const solar = `SSF.MIXED({HEATING.design:all},{HEATING.ap:all},${nlc},${SITE},{units},{balance})`;
  return {
    kind: "section",
    title: "The heating season",
    lines: [
      step(["ua", "Building conductance", "UAt", Q.conductance], "{HEATING.buildingUa}", "From the Heating Load sheet"),
      step(
        ["netUa", "The same, without the solar systems", "UAn", Q.conductance],
        "{ua}-{HEATING.solarUa}",
        "UAt − ΣUAs",
        {
          slips: [{ cause: "The solar wall was counted in the net conductance", formula: "{ua}" }],
        },
      ),
      input(["qint", "Internal gains", "Qint", Q.dailyHeat], 50_000, NOT_NEGATIVE, {
        hint: "People, lights and appliances",
      }),
      step(
        ["balance", "Balance temperature", "Tb", Q.temperature],
        `{HEATING.indoor}-{qint}${perDay.formula}/{ua}`,
        `ti − Qint${perDay.words} / UAt`,
        { aliases: ["base temperature"] },
      ),
      ...weatherLines(
        [
          {
            naming: ["dd", "Degree-days", "DD", Q.degreeDays],
            lookUp: `SUM(DEGREEDAYS(${SITE},{units},{balance}))`,
            words: "A typical year's, to the base Tb",
            example: null,
            bounds: NOT_NEGATIVE,
            aliases: ["HDD", "heating degree-days"],
          },
          {
            naming: ["ssf", "Solar savings fraction", "SSF", Q.fraction],
            lookUp: `IF(AND({HEATING.solarUa}>0,{siteDd}>0),${solar},0)`,
            words: "PSHA's monthly method, whose coefficients here are model-recalled",
            example: null,
            bounds: FRACTION,
          },
        ],
        SITE,
      ),
    ],
  };
}

export function fuelSheet(units: UnitSystem): Sheet {
  const [scale, scaleWords] = units === "IP" ? ["24/1000000", "24 × 10⁻⁶"] : ["0.024", "0.024"];
  const [inFull, inFullWords] = units === "IP" ? ["*1000000", " × 10⁶"] : ["", ""];
  const fuelFor = (heat: Formula): Formula => `${heat}${inFull}/({heatContent}*{efficiency})`;
  return {
    id: "FUEL",
    name: "Annual Fuel",
    title: "Annual Fuel and Cost",
    purpose: "A typical year's heating, from degree-days, with what the solar systems save.",
    site: siteName(SITE),
    exampleUnits: "IP",
    blocks: [
      seasonSection(units),
      {
        kind: "section",
        title: "Heat, fuel and cost",
        lines: [
          step(
            ["qnet", "Net heating need", "Qnet", Q.seasonalEnergy],
            `${scale}*{netUa}*{dd}`,
            `${scaleWords} × UAn × DD`,
            {
              slips: [{ cause: "The solar wall was counted in the net conductance", formula: `${scale}*{ua}*{dd}` }],
            },
          ),
          step(["qaux", "Heat to be bought", "Qaux", Q.seasonalEnergy], "{qnet}*(1-N({ssf}))", "Qnet × (1 − SSF)", {
            emphasis: true,
            aliases: ["auxiliary heat"],
            slips: [{ cause: "SSF used in place of 1 − SSF", formula: "{qnet}*{ssf}" }],
          }),
          chosen(["fuel", "Fuel, and its unit of sale"], "gas, therm", FUELS),
          input(["efficiency", "Efficiency", "η", Q.fraction], 0.92, EFFICIENCY_BOUNDS, {
            aliases: ["AFUE", "COP"],
            hint: "Over the season: AFUE as a fraction, or a heat pump's COP",
          }),
          input(["price", "Price of one unit", "p", Q.ratio], 1.4, NOT_NEGATIVE, { hint: "In your currency" }),
          step(
            ["heatContent", "Heat in one unit", "HV", Q.energy],
            "FUEL.HEAT({fuel},{units})",
            "Its higher heating value",
            {
              overridable: true,
              reading: { relative: 0.03 },
              decimals: units === "SI" ? 2 : 0,
            },
          ),
          step(
            ["fuelUse", "Fuel a year", "F", Q.count],
            fuelFor("{qaux}"),
            `Qaux${inFullWords} / (HV × η), in units of sale`,
            {
              slips: [
                {
                  cause: "Multiplied by the efficiency in place of dividing",
                  formula: `${fuelFor("{qaux}")}*{efficiency}^2`,
                },
              ],
            },
          ),
          step(["cost", "Cost a year", "C", Q.count], "{fuelUse}*{price}", "F × p, in your currency", {
            emphasis: true,
          }),
          step(
            ["saving", "Saved by the sun each year", "Csav", Q.count],
            `${fuelFor("({qnet}-{qaux})")}*{price}`,
            `(Qnet − Qaux)${inFullWords} / (HV × η) × p, in your currency`,
          ),
        ],
      },
    ],
    result: "qaux",
    sources: [
      ...SOURCES,
      "Solar savings: Balcomb, Jones, McFarland and Wray, Passive Solar Heating Analysis (PSHA), ASHRAE, 1984.",
    ],
  };
}

const ENOUGH_BILLS = "COUNT({use:all})>=3";
const withBills = (formula: Formula): Formula => `IF(${ENOUGH_BILLS},${formula},"")`;

function billTable(counts: Counts): Table {
  const worked = rowsWith("days");
  const meanOf = (id: string, label: string, symbol: string): Step =>
    step([`${id}Mean`, label, symbol], withBills(`AVERAGE({${id}:all})`), "The mean over the bills");
  return {
    kind: "table",
    id: "bills",
    title: "Bills",
    rows: counts.bills,
    totalLabel: "Mean",
    columns: [
      entries(
        ["period", "Period"],
        ["Jan and Feb", "Mar and Apr", "May and Jun", "Jul and Aug", "Sep and Oct", "Nov and Dec"],
      ),
      entries(["days", "Days", "n", Q.count], [59, 61, 61, 62, 61, 61], { bounds: POSITIVE }),
      entries(["billed", "Fuel billed", "Fb", Q.count], [247, 148, 49, 31, 71, 208]),
      entries(["billDd", "Period's degree-days", "DDb", Q.degreeDays], [2430, 1290, 170, 10, 430, 1920]),
      worked(["coldness", "Degree-days a day", "x", Q.temperatureDifference], "{billDd}/{days}", "DDb / n", {
        total: { ...meanOf("coldness", "Mean degree-days a day", "xm"), quantity: Q.temperatureDifference },
      }),
      worked(["use", "Fuel a day", "y", Q.ratio], "{billed}/{days}", "Fb / n", {
        total: { ...meanOf("use", "Mean fuel a day", "ym"), quantity: Q.ratio },
      }),
      worked(["fitted", "Fitted line", "yfit", Q.ratio], withBills("{baseUse}+{slope}*{coldness}"), "y0 + b × x"),
    ],
    footer: [rowsComplete("days", ["billed", "billDd"], "A bill lacks its fuel or its degree-days.")],
  };
}

export function billsSheet(units: UnitSystem, counts: Counts): Sheet {
  const spread = (a: string, b: string): Formula =>
    `(SUMPRODUCT({${a}:all},{${b}:all})-COUNT({use:all})*{${a}Mean}*{${b}Mean})`;
  const heat = "{FUEL.heatContent}";
  return {
    id: "BILLS",
    name: "UA from Bills",
    title: "UA from Fuel Bills",
    purpose: "The conductance that an existing building shows in use, apart from its hot water and cooking.",
    site: siteName(SITE),
    exampleUnits: "IP",
    blocks: [
      billTable(counts),
      {
        kind: "section",
        title: "The line through the bills",
        lines: [
          note(
            "Give three bills or more, in the fuel and unit of sale of the Annual Fuel sheet. Use each period's actual degree-days, to that sheet's base.",
          ),
          step(
            ["slope", "Fuel for each degree-day", "b", PER_DEGREE_DAY],
            withBills(`${spread("coldness", "use")}/${spread("coldness", "coldness")}`),
            "Least squares: Σ(x − xm)(y − ym) / Σ(x − xm)²",
            { slips: [{ cause: "The base use was counted as heating", formula: "{useMean}/{coldnessMean}" }] },
          ),
          step(
            ["baseUse", "Fuel a day for other uses", "y0", Q.ratio],
            withBills("{useMean}-{slope}*{coldnessMean}"),
            "ym − b × xm",
          ),
          step(
            ["rSquared", "Share of the scatter explained", "R²", Q.fraction],
            withBills(`{slope}*${spread("coldness", "use")}/${spread("use", "use")}`),
            "b × Σ(x − xm)(y − ym) / Σ(y − ym)²",
          ),
          step(
            ["billUa", "Conductance from the bills", "UAbills", Q.conductance],
            withBills(`{slope}*${heat}*{FUEL.efficiency}/${DAILY[units]}`),
            `b × HV × η / ${DAILY[units]}`,
            {
              emphasis: true,
              slips: [{ cause: "The efficiency was left out", formula: `{slope}*${heat}/${DAILY[units]}` }],
            },
          ),
          step(
            ["billRatio", "Against the calculated conductance", "r", Q.ratio],
            withBills("{billUa}/{FUEL.ua}"),
            "UAbills / UAt. Winter sun pulls it below 1.",
            { decimals: 2 },
          ),
          check(
            `IF(${ENOUGH_BILLS},OR({slope}<=0,{rSquared}<0.9),FALSE)`,
            "The bills follow the weather poorly. Look for an estimated reading, another heater, or the wrong base temperature.",
            "No fault is seen in the fit.",
          ),
        ],
      },
      {
        kind: "chart",
        type: "column",
        title: "The bills, and what the weather explains",
        x: "period",
        series: [{ y: "use", label: "Billed" }, "fitted"],
        yTitle: "Fuel a day",
      },
    ],
    result: "billUa",
    sources: SOURCES,
  };
}

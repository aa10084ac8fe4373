import { LEAST_EXPLAINED } from "../../core/methods/fuel/fuel";
import { sum } from "../../core/numerics";
import { Q, quantity, RANKINE, unit, type UnitSystem } from "../../core/units";
import { check, entries, note, POSITIVE, rowsComplete, rowsCounted, rowsWith, step } from "../common/items";
import { holdsExample, siteName } from "../common/site";
import type { Check, Counts, Formula, Sheet, Step, Table } from "../description";
import { SITE, SOURCES } from "./fuel";

/** What turns a conductance times degree-days into Btu or kWh. */
const DAILY: Readonly<Record<UnitSystem, number>> = { IP: 24, SI: 0.024 };

const PER_DEGREE_DAY = quantity(unit("per °F·day", 1 / RANKINE), unit("per K·day", 1), [4, 4]);

const EXAMPLE_FUEL = [247, 148, 49, 31, 71, 208];
const OF_THE_SITE = { belongsTo: "HEATING.site" };

function leftOverBills(units: UnitSystem): Check {
  const isExampleSize = holdsExample("N({HEATING.volume})", 19_000, Q.volume, { units, exampleUnits: "IP" });
  const isExampleHouse = `AND(LEFT(${SITE},7)="Madison",${isExampleSize})`;
  return check(
    `AND(SUM({billed:all})=${sum(EXAMPLE_FUEL)},{billed:1}=${EXAMPLE_FUEL[0]},NOT(${isExampleHouse}))`,
    "These bills are those of the example's house. Type your own, or empty the table.",
    "",
  );
}

const ENOUGH_BILLS = "COUNT({use:all})>=3";
const HAS_FAILED = `OR({slope}<=0,{rSquared}<${LEAST_EXPLAINED})`;
const withBills = (formula: Formula): Formula => `IF(${ENOUGH_BILLS},${formula},"")`;

function billTable(units: UnitSystem, counts: Counts): Table {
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
        OF_THE_SITE,
      ),
      entries(["days", "Days", "n", Q.count], [59, 61, 61, 62, 61, 61], { bounds: POSITIVE, ...OF_THE_SITE }),
      entries(["billed", "Fuel billed", "Fb", Q.count], EXAMPLE_FUEL, OF_THE_SITE),
      entries(["billDd", "Period's degree-days", "DDb", Q.degreeDays], [2430, 1290, 170, 10, 430, 1920], OF_THE_SITE),
      worked(["coldness", "Degree-days a day", "x", Q.temperatureDifference], "{billDd}/{days}", "DDb / n", {
        total: { ...meanOf("coldness", "Mean degree-days a day", "xm"), quantity: Q.temperatureDifference },
      }),
      worked(["use", "Fuel a day", "y", Q.ratio], "{billed}/{days}", "Fb / n", {
        total: { ...meanOf("use", "Mean fuel a day", "ym"), quantity: Q.ratio },
      }),
      worked(["fitted", "Fitted line", "yfit", Q.ratio], withBills("{baseUse}+{slope}*{coldness}"), "y0 + b × x"),
    ],
    footer: [
      rowsComplete("days", ["billed", "billDd"], "A bill lacks its fuel or its degree-days."),
      rowsCounted("days", ["billed", "billDd"], "A bill has no days, so it is left out."),
      check("AND(COUNT({use:all})>0,COUNT({use:all})<3)", "A line needs three bills or more.", ""),
      leftOverBills(units),
    ],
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
      billTable(units, counts),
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
            withBills(`IF(${HAS_FAILED},"no fit",{slope}*${heat}*{FUEL.efficiency}/${DAILY[units]})`),
            `b × HV × η / ${DAILY[units]}`,
            {
              emphasis: true,
              slips: [{ cause: "The efficiency was left out", formula: `{slope}*${heat}/${DAILY[units]}` }],
            },
          ),
          step(
            ["billRatio", "Against the calculated conductance", "r", Q.ratio],
            'IF(ISNUMBER({billUa}),{billUa}/{FUEL.ua},"")',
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

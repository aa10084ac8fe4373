import { rootMeanSquare, sum, times } from "../../../src/core/numerics";
import { trace } from "../../../src/core/trace";
import { invocation } from "../../../src/functions/boundary";
import { importWeather } from "../../../src/functions/climate/import-weather";
import { cellFunctions } from "../../../src/hosts/cell-functions";
import { CUSTOM_SYSTEMS, fitErrors } from "../../core/methods/annual-simulation/measures";
import { call, errorOf, expectWithin } from "../../support/cells";
import { describeShared, sharedBytes, sharedText } from "../../support/shared";

const BUILDING = ["DG-B1", 30, "Madison", "IP"];
const MONTHLY_ONLY = [
  ["Latitude", 43, ...times(11, () => null)],
  ["HS", 500, 800, 1150, 1400, 1750, 1950, 1900, 1700, 1300, 900, 500, 400],
  ["TA", 17, 21, 31, 46, 57, 67, 71, 69, 60, 50, 35, 22],
];

describe("simulation functions", () => {
  test("I-P and SI agree, options and all", () => {
    const options = (values) =>
      ["Tset", "Vent above", "Internal gain", "Vent flow", "Room capacity"].map((label, i) => [label, values[i]]);
    const inIp = call("SSF.SIMULATE", "SS-A1", 30, "Madison", "IP", options([68, 77, 5, 2, 10]));
    const inSi = call("SSF.SIMULATE", "SS-A1", 7.09783, "Madison", "SI", options([20, 25, 15.77295, 10.16, 204.417]));
    expectWithin(inSi, inIp, 1e-5);
  });

  test("the months add up to the year, and the hours to the month", () => {
    const table = call("SIM.MONTHLY", ...BUILDING);
    const qaux = call("SIM.MONTHLY", ...BUILDING, null, "Qaux").flat();
    expectWithin(table[13][3], sum(qaux), 1e-6);
    expectWithin(call("SSF.SIMULATE", ...BUILDING), 1 - sum(qaux) / table[13][2], 1e-12);
    expectWithin(sum(call("SIM.HOURS", ...BUILDING, "Feb", 1, 28, null, "Auxiliary").flat()), qaux[1], 1e-6);
  });

  test("counts of hours are those of the hourly table", () => {
    const room = (options) => call("SIM.HOURS", ...BUILDING, 1, 1, 365, options, "Room").flat();
    expect(call("SIM.OVERHEATING", ...BUILDING)).toBe(room(null).filter((each) => each > 80).length);
    const unheated = room([["Heating", false]]);
    expect(call("SIM.SURVIVABILITY", ...BUILDING)).toBe(unheated.filter((each) => each >= 50 && each <= 85).length);
  });

  test("the hours start on the cold clear week, and run on into January", () => {
    expect(call("SIM.HOURS", ...BUILDING)[1].slice(0, 3)).toEqual([...call("SIM.COLDWEEK", "Madison")[0], 1]);
    expect(call("SIM.HOURS", ...BUILDING, "Dec", 31, 2)[25].slice(0, 3)).toEqual([1, 1, 1]);
  });

  test("shade and venting cut overheating, and turning from the sun cuts savings", () => {
    const hot = (options) => call("SIM.OVERHEATING", ...BUILDING, null, options);
    const overhang = [
      ["Overhang depth", 3],
      ["Overhang gap", 1],
      ["Window height", 6],
    ];
    expect(hot(overhang)).toBeLessThan(hot(null));
    expect(hot([["Vent flow", 0]])).toBeGreaterThan(hot(null));
    expect(call("SSF.SIMULATE", ...BUILDING, [["Azimuth", "W"]])).toBeLessThan(call("SSF.SIMULATE", ...BUILDING));
  });

  test("a station's climate table gives what its name does", () => {
    const table = call("CLIMATE.TABLE", "Madison");
    expectWithin(call("SSF.SIMULATE", "DG-B1", 30, table), call("SSF.SIMULATE", ...BUILDING), 0.002);
  });

  test("a range needs no coefficients, only a construction", () => {
    const built = [
      ["Family", "direct gain"],
      ["Thickness", 4],
      ["Mass ratio", 6],
    ];
    expectWithin(call("SSF.SIMULATE", built, 30, "Madison"), call("SSF.SIMULATE", "DG-C1", 30, "Madison"), 1e-9);
  });

  test("the working ends on the result, and leaves out the hourly loop", () => {
    const { result, steps } = trace(() => call("SSF.SIMULATE", ...BUILDING));
    expect(steps.at(-1).value).toBe(result);
    expect(steps.length).toBeLessThan(10);
  });

  test.each([
    ["SSF.SIMULATE", ["DG-B1", 30, MONTHLY_ONLY], /only monthly figures/],
    ["SSF.SIMULATE", ["DG-B1", 0, "Madison"], /lcr is blank or 0/],
    ["SSF.SIMULATE", ["DG-B1", 30, "San Juan, PR"], /no degree-days/],
    ["SSF.SIMULATE", [...BUILDING, [["Tset", 80]]], /Vent above is 75 °F. It must be at least Tset, 80 °F/],
    ["SSF.SIMULATE", [...BUILDING, [["Heating", false]]], /Heating is FALSE/],
    ["SSF.SIMULATE", [...BUILDING, [["Overhang", 2]]], /no Window height/],
    [
      "SSF.SIMULATE",
      [
        "SS-A1",
        30,
        "Madison",
        "IP",
        [
          ["Overhang", 2],
          ["Window height", 6],
        ],
      ],
      /vertical/,
    ],
    ["SIM.HOURS", [...BUILDING, "Feb", 30], /February has 28 days/],
    ["SIM.HOURS", [...BUILDING, null, 3], /no month/],
    ["SIM.SURVIVABILITY", [...BUILDING, 90], /high is 85 °F/],
    ["SIM.COLDWEEK", [MONTHLY_ONLY], /only monthly figures/],
    [
      "SIM.DIFFERENCE",
      [
        [
          ["Design", "TW-A3"],
          ["C", 0.9],
        ],
      ],
      /Only the 94/,
    ],
    ["SSF.FIT", [[["SHGC", 0.5]]], /no row for Family/],
    ["SSF.FIT", ["TW-A3", "IP", "Miami"], /A fit needs sites with 500/],
    ["SSF.FIT", ["TW-A3", "IP", [times(25, () => "Madison")]], /limit is 24/],
  ])("%s refuses bad input (%#)", (name, args, message) => {
    expect(errorOf(name, ...args).message).toMatch(message);
  });
});

describeShared("an imported file", () => {
  test("runs on its own hours", () => {
    const file = ["oracles", "ashrae140", "725650TYCST.epw"];
    const table = importWeather(sharedBytes(...file), { units: "SI" });
    const dryBulbs = sharedText(...file)
      .split("\n")
      .slice(8, 32)
      .map((row) => Number(row.split(",")[6]));
    // The hours are shifted to meet the table's monthly means, which it rounds.
    expectWithin(call("SIM.HOURS", "DG-B1", 7, table, "SI", 1, 1, 1, null, "Outdoors"), dryBulbs, 0.005);
  });
});

describe("SSF.FIT", () => {
  test.each(["Direct gain, low-e glass", "Roof pond"])("%s: predicts the simulation at other stations", (name) => {
    const fitted = call("SSF.FIT", Object.entries(CUSTOM_SYSTEMS[name]));
    expect(rootMeanSquare(fitErrors(fitted, ["Madison", "Albuquerque", "Seattle"]))).toBeLessThan(0.03);
  });

  test("its range carries the glazing to SOLARGAIN and Uc, and means the same in SI", () => {
    const fit = (shgc, u, units) =>
      call(
        "SSF.FIT",
        [
          ["Design", "WW-A3"],
          ["Glazing U", u],
          ["SHGC", shgc],
        ],
        units,
        "Boston",
      );
    const [full, half, inSi] = [fit(0.6, 0.3, "IP"), fit(0.3, 0.3, "IP"), fit(0.6, 1.70348, "SI")];
    const january = (design) => call("SOLARGAIN", design, "Madison")[0][0];
    expectWithin(january(half) / january(full), 0.5, 1e-9);
    expectWithin(call("DESIGN.PROPERTY", full, "Uc"), 1 / (1 / 0.3 + 2 * 0.68), 1e-3);
    expectWithin(call("SSF", inSi, 30, "Boston"), call("SSF", full, 30, "Boston"), 1e-4);
  });

  test("reports progress that only rises, in many small steps", () => {
    const progress = [...invocation(cellFunctions.get("SSF.FIT"), ["WW-A1", "IP", "Boston", "simulation"])];
    expect(progress).toEqual(progress.toSorted((a, b) => a - b));
    expect(new Set(progress).size).toBeGreaterThan(25);
    expect(progress.at(-1)).toBeLessThanOrEqual(1);
  });
});

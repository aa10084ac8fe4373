import fc from "fast-check";
import { call, column, errorOf, expectWithin } from "../../support/cells";
import { anyDesign, anySite, DESIGN_NAMES, TO_SI, total } from "./support";

const check = (...args) => call("SSF.CHECK", ...args).map(([, value]) => value);

describe("a year that loses more than the aperture can", () => {
  const [s, dd] = [call("SOLARGAIN", "WW-A3", "Fairbanks"), call("DEGREEDAYS", "Fairbanks")];

  test.each([
    ["SSF", ["WW-A3", 1, "Fairbanks"]],
    ["SSF", ["WW-A3", 1e-6, "Fairbanks"]],
    ["SSF", ["WW-C4", 5000, "Madison"]],
    ["SSF.ANNUAL", ["WW-A3", 1, s, dd]],
    ["SSF.MIXED", [column(["WW-A3", "DG-B1"]), column([100, 100]), 200, "Fairbanks"]],
    ["SLR.TABLE", ["WW-A3", 100, 100, "Fairbanks"]],
  ])("is refused by %s (%#)", (name, args) => {
    const { code, message } = errorOf(name, ...args);
    expect([code, message]).toEqual(["#VALUE!", expect.stringMatching(/out of its range.*SSF.CHECK/)]);
    expect(message.length).toBeLessThanOrEqual(255);
  });

  test("is n/a in a table, whose other cells are the months' figure", () => {
    const lcrs = [1, 3, 10, 30, 300];
    const table = call("SSF", column(DESIGN_NAMES), [lcrs], "Fairbanks");
    DESIGN_NAMES.forEach((name, row) => {
      if (name.startsWith("SS")) return;
      const gains = call("SOLARGAIN", name, "Fairbanks");
      lcrs.forEach((lcr, at) => {
        const byBook =
          total(call("SSF.MONTH", name, lcr, gains, dd).map(([ssf], month) => ssf * dd[month][0])) / total(dd);
        const isPossible = byBook >= (-24 * call("DESIGN.PROPERTY", name, "Uc")) / lcr;
        expect(table[row][at]).toEqual(isPossible ? expect.closeTo(byBook, 9) : "n/a");
      });
    });
  });

  test("comes last in SSF.RANK, which says that direct gain against a wall is undecided", () => {
    const rows = call("SSF.RANK", 3, "Fairbanks").slice(1);
    const first = rows.findIndex(([, , ssf]) => ssf === "n/a");
    expect(rows.map((row) => row.length)).toEqual(Array(94).fill(4));
    expect(first).toBeGreaterThan(9);
    expect(rows.slice(first).every(([, , ssf, words]) => ssf === "n/a" && /out of range/.test(words))).toBe(true);
    expect(
      rows
        .filter(([, , , words]) => /undecided within about 0.1/.test(words))
        .map(([, name]) => name)
        .toSorted(),
    ).toEqual(DESIGN_NAMES.slice(0, 9));
  });
});

describe("SSF.CHECK", () => {
  test("gives SSF and SSF.SIMULATE, and the simulation keeps above the least possible", () => {
    fc.assert(
      fc.property(anyDesign, fc.constantFrom(1, 12, 40), anySite, (design, lcr, site) => {
        const [ssf, simulated, least, most, verdict] = check(design, lcr, site);
        expect(call("SSF", design, [[lcr, lcr]], site)[0][0]).toEqual(ssf < least ? "n/a" : expect.closeTo(ssf, 9));
        expectWithin(simulated, call("SSF.SIMULATE", design, lcr, site), 1e-9);
        expect(simulated).toBeGreaterThan(least);
        expect(verdict.startsWith("Do not use")).toBe(ssf < least || ssf > most + 1e-9);
      }),
      { numRuns: 15 },
    );
  });

  test("with little glass, the most possible is the sun over the load", () => {
    const [s, dd] = [call("SOLARGAIN", "TW-A3", "Seattle"), call("DEGREEDAYS", "Seattle", "IP", 80)];
    expectWithin(check("TW-A3", 1000, "Seattle", "IP", 80)[3], total(s) / (1000 * total(dd)), 1e-12);
  });

  test("is the same in SI, and a thermostat above the base is an internal gain", () => {
    const inIp = check("TW-A3", 30, "Boise", "IP", 59, 68);
    expectWithin(check("TW-A3", 30 * TO_SI.lcr, "Boise", "SI", 15, 20).slice(0, 4), inIp.slice(0, 4), 1e-6);
    const gain = (9 * (30 + 24 * call("DESIGN.PROPERTY", "TW-A3", "Uc"))) / 24;
    const options = Object.entries({ Tset: 68, Tmax: 78, "Internal gain": gain });
    expectWithin(inIp[1], call("SSF.SIMULATE", "TW-A3", 30, "Boise", "IP", options), 1e-6);
  });

  test.each([
    [["TW-A3", 30, "Albuquerque"], /is sound/],
    [["DG-B1", 15, "Madison"], /too low/],
    [["TW-E1", 30, "Albuquerque"], /too high/],
    [["WW-A3", 1, "Fairbanks"], /loses more heat/],
    [["TW-A1", 3000, "Madison"], /saves more heat than the sun/],
    [["TW-A3", 30, call("CLIMATE.TABLE", "Denver", "IP", "months")], /cannot be simulated/],
  ])("gives its verdict (%#)", (args, words) => {
    expect(check(...args)[4]).toMatch(words);
  });
});

describe("a table of systems", () => {
  const HEADER = ["Design", "Area", "Azimuth", "Tilt", "Horizon"];
  const simulate = (rows) => call("SSF.SIMULATE", [HEADER, ...rows], 30, "Boise");
  const MIXED = [
    ["SS-B6", 50, null, null, null],
    ["TW-A3", 100, 30, 70, "SE 25; SW 5"],
    ["DG-C3", 150, "SE", null, 10],
  ];

  test.each(["DG-B3", "TW-A3", "SS-B6"])("%s in three parts is simulated as in one", (name) => {
    expectWithin(
      simulate([10, 30, 60].map((area) => [name, area, null, null, null])),
      call("SSF.SIMULATE", name, 30, "Boise"),
      1e-6,
    );
  });

  test("conserves energy, in any order, and its SSF is SSF.MIXED's", () => {
    expectWithin(call("SIM.BALANCE", [HEADER, ...MIXED], 30, "Boise")[5][1], 0, 1e-6);
    expectWithin(simulate(MIXED.toReversed()), simulate(MIXED), 1e-6);
    const [designs, areas] = [0, 1].map((at) => column(MIXED.map((row) => row[at])));
    const options = [HEADER, ...MIXED].map((row) => row.slice(2));
    expectWithin(
      check([HEADER, ...MIXED], 30, "Boise")[0],
      call("SSF.MIXED", designs, areas, 9000, "Boise", "IP", null, options),
      1e-9,
    );
  });

  // The monthly method takes each month's mean day, and the simulation each hour.
  test.each([[["Horizon", "SE 30; S 25; SW 10"]], [["Tilt", 50]]])(
    "%j changes the simulated sun as it does the monthly",
    (row) => {
      const table = (value) => [
        ["Design", "Area", row[0]],
        ["TW-A3", 1, value],
      ];
      const hourly = (value) => total(call("SIM.HOURS", table(value), 30, "Boise", "IP", 1, 1, 31, null, "Sun"));
      const monthly = (value) => call("SOLARGAIN.RATIOS", "TW-A3", "Boise", "IP", [[row[0], value]])[0][1];
      expectWithin(hourly(row[1]) / hourly(null), monthly(row[1]) / monthly(null), 0.02);
    },
  );

  test.each([
    ["SSF.CHECK", [[HEADER, MIXED[0], ["TW-A3", null, null, null, null]], 30, "Boise"], /row 2 has no Area/],
    ["SSF.CHECK", [[HEADER, [null, 40, null, null, null]], 30, "Boise"], /an area but no Design/],
    ["SSF.CHECK", ["TW-A3", 30, "Boise", "IP", 65, 60], /at least the base/],
    ["SSF.MONTHLY", [[HEADER, ...MIXED], 30, "Boise", "IP", null, 4], /no system in that row/],
    ["DESIGN.PROPERTY", [[HEADER, ...MIXED], "Uc"], /lists 3 systems/],
    ["SSF.SIMULATE", [[HEADER, ...MIXED], 30, "Boise", "IP", [["Azimuth", 20]]], /Move them to that table/],
  ])("%s refuses bad input (%#)", (name, args, message) => {
    expect(errorOf(name, ...args).message).toMatch(message);
  });
});

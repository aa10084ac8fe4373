import fc from "fast-check";
import { trace } from "../../../src/core/trace";
import { call, column, errorOf, expectWithin } from "../../support/cells";
import { anyDesign, anyLcr, anySite, DESIGN_NAMES, isInRange, TO_SI, total } from "./support";

describe("SSF", () => {
  test("is the months' fractions weighted by degree-days, and never above 1", () => {
    fc.assert(
      fc.property(anyDesign, anyLcr, anySite, fc.integer({ min: 50, max: 70 }), (design, lcr, site, base) => {
        fc.pre(isInRange(design, lcr, site, base));
        const [s, dd] = [call("SOLARGAIN", design, site), call("DEGREEDAYS", site, "IP", base)];
        const months = call("SSF.MONTH", design, lcr, s, dd).flat();
        const expected = total(months.map((ssf, month) => ssf * dd[month][0])) / total(dd);
        expect(Math.max(...months)).toBeLessThanOrEqual(1);
        expectWithin(
          [call("SSF", design, lcr, site, "IP", base), call("SSF.ANNUAL", design, lcr, s, dd)],
          [expected, expected],
          1e-9,
        );
      }),
    );
  });

  test("is the same in I-P and SI", () => {
    fc.assert(
      fc.property(anyDesign, anyLcr, anySite, (design, lcr, site) => {
        fc.pre(isInRange(design, lcr, site, 59));
        expectWithin(
          call("SSF", design, lcr * TO_SI.lcr, site, "SI", 15),
          call("SSF", design, lcr, site, "IP", 59),
          1e-9,
        );
        expectWithin(
          call("SLR", design, lcr * TO_SI.lcr, 20000 * TO_SI.s, 500, "SI"),
          call("SLR", design, lcr, 20000, 900),
          1e-9,
        );
      }),
    );
  });

  test("takes any spelling, and makes a table of a column of designs and a row of LCRs", () => {
    const table = call("SSF", column(["dgb1", " TW a3"]), [[20, 40]], "Madison");
    expect(table).toEqual(
      ["DG-B1", "TW-A3"].map((design) => [20, 40].map((lcr) => call("SSF", design, lcr, "Madison"))),
    );
    expect(call("SSF", [["DG-B1", "TW-A3"]], 20, "Madison")).toEqual([[table[0][0], table[1][0]]]);
  });

  test("is negative where glazing loses more than it gains", () => {
    expect(call("SSF", "DG-A1", 10, "Fairbanks")).toBeLessThan(0);
    // With no sun, F is 0 and the loss is G / LCR.
    expect(call("SSF.MONTH", "DG-B1", 48, 0, 1000)).toBeCloseTo(-0.2, 12);
  });

  test("stops at 1 where B would carry it past", () => {
    expect(call("SSF.MONTH", "DG-A1", 20, 30000, 10)).toBe(1);
  });

  test("leaves its working, even when the result has been cached", () => {
    const plain = call("SSF", "DG-B1", 30, "Madison");
    const { result, steps } = trace(() => call("SSF", "DG-B1", 30, "Madison"));
    expect([result, steps.at(-1).value]).toEqual([plain, plain]);
    expect(steps.filter(({ scope }) => scope === "Jan").map(({ equation }) => equation.symbol)).toEqual([
      "DD",
      "S",
      "SLR",
      "F",
      "SSF",
    ]);
  });

  test.each([
    [["DG-Z9", 30, "Madison"], "#N/A", /design is "DG-Z9", which is not a reference design. The nearest are DG-/],
    [[column(["DG-B1", "TW-K1"]), 30, "Madison"], "#N/A", /design \(row 2, column 1\) is "TW-K1"/],
    [[12, 30, "Madison"], "#VALUE!", /design is 12. It must be the name of a reference design/],
    [["DG-B1", 30, "Portland"], "#N/A", /(?=.*Portland, OR)(?=.*Portland, ME)/],
    [["DG-B1", "thirty", "Madison"], "#VALUE!", /lcr is the text "thirty"/],
    [["DG-B1", null, "Madison"], "#VALUE!", /lcr is blank or 0. It must be a number above 0/],
    [["DG-B1", -5, "Madison"], "#VALUE!", /lcr is -5. It must be a number above 0/],
    [[column(["DG-B1", "DG-B2"]), column([10, 20, 30]), "Madison"], "#VALUE!", /design is 2 × 1 and lcr is 3 × 1/],
    [["DG-B1", 30, "Madison", "SI", 65], "#VALUE!", /baseTemp is 65/],
    [["DG-B1", 30, "Miami", "IP", 32], "#VALUE!", /no degree-days below a base of 32 °F/],
  ])("refuses %j", (args, code, message) => {
    expect(errorOf("SSF", ...args)).toEqual({ code, message: expect.stringMatching(message) });
  });
});

test("a month with no degree-days has no ratio and needs no heat", () => {
  expect(errorOf("SLR", "TW-A3", 30, 20000, 0).message).toMatch(/dd is blank or 0/);
  expect(call("SSF.MONTH", "TW-A3", 30, 0, 0)).toBe(1);
});

test("SSF.ANNUAL needs twelve months, and some heating", () => {
  const months = (count, value) => column(Array(count).fill(value));
  expect(errorOf("SSF.ANNUAL", "TW-A3", 30, months(11, 1), months(12, 1)).message).toMatch(/s is 11 values.*12 values/);
  expect(errorOf("SSF.ANNUAL", "TW-A3", 30, months(12, 1), months(12, 0)).message).toMatch(/dd is 0 in every month/);
});

describe("the inverses", () => {
  test("LCR.FOR gives back an LCR's SSF, with no more glazing", () => {
    fc.assert(
      fc.property(anyDesign, anyLcr, anySite, (design, lcr, site) => {
        fc.pre(isInRange(design, lcr, site));
        const ssf = call("SSF", design, lcr, site);
        fc.pre(ssf > 0.1 && ssf < 0.999);
        const found = call("LCR.FOR", design, ssf, site);
        expectWithin(call("SSF", design, found, site), ssf, 1e-8);
        expect(found).toBeGreaterThan(lcr * (1 - 1e-6));
      }),
    );
  });

  test("an SSF that is reached twice takes the lesser glazing, right up to the peak", () => {
    const lcrs = Array.from({ length: 400 }, (_, index) => 5 * 1.01 ** index);
    const curve = call("SSF", "DG-B1", column(lcrs), "Madison").flat();
    const peak = Math.max(...curve);
    expect(curve[0]).toBeLessThan(peak - 0.01);
    for (const target of [peak - 0.01, peak - 1e-5]) {
      expect(call("LCR.FOR", "DG-B1", target, "Madison")).toBeGreaterThan(lcrs[curve.indexOf(peak)]);
    }
    expect(errorOf("LCR.FOR", "DG-B1", 0.5, "Madison").message).toContain(`can reach is ${peak.toFixed(3)}`);
  });

  test("an SSF below the correlation's own floor is refused", () => {
    expect(errorOf("LCR.FOR", "WW-A1", 0.05, "Albuquerque").message).toMatch(/with next to no glazing/);
  });

  test("AP.FOR is the same area in I-P and SI", () => {
    const ip = call("AP.FOR", "TW-A3", 0.4, 9000, "Boise");
    expectWithin(call("SSF", "TW-A3", 9000 / ip, "Boise"), 0.4, 1e-8);
    expectWithin(call("AP.FOR", "TW-A3", 0.4, 9000 * TO_SI.nlc, "Boise", "SI"), ip * TO_SI.area, 1e-6);
  });

  test("SSF.TABLE's LCRs give its SSFs, and no LCR reaches those marked n/a", () => {
    const [header, ...rows] = call("SSF.TABLE", "Madison", "IP", 60);
    const sweep = column(Array.from({ length: 40 }, (_, index) => 1.2 ** index));
    expect(rows.map(([name]) => name)).toEqual(DESIGN_NAMES);
    expect(rows.flat()).toContain("n/a");
    for (const [name, ...lcrs] of rows) {
      const best = Math.max(...call("SSF", name, sweep, "Madison", "IP", 60).flat().filter(Number.isFinite));
      lcrs.forEach((lcr, index) => {
        if (lcr === "n/a") expect(best).toBeLessThan(header[index + 1]);
        else expectWithin(call("SSF", name, lcr, "Madison", "IP", 60), header[index + 1], 1e-8);
      });
    }
  });
});

test("SSF.RANK lists every design once, from the best down", () => {
  const rows = call("SSF.RANK", 25, "Madison").slice(1);
  const expected = DESIGN_NAMES.map((name) => [name, call("SSF", name, 25, "Madison")]).sort((a, b) => b[1] - a[1]);
  expect(rows.map(([, name, ssf]) => [name, ssf])).toEqual(expected);
});

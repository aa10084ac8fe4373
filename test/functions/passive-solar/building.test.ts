import fc from "fast-check";
import { call, column, errorOf, expectWithin } from "../../support/cells";
import { anyDesign, anySite, isInRange, TO_SI, total } from "./support";

const anyArea = fc.integer({ min: 20, max: 300 });

describe("NLC", () => {
  const house = [
    ["Wall area (ft²)", 1000],
    ["Wall R (h·ft²·°F/Btu)", 20],
    ["Basement perimeter (ft)", 100],
    ["Rb (h·ft²·°F/Btu)", 12],
    ["Floor area (ft²)", 300],
    ["Floor R (h·ft²·°F/Btu)", 30],
    ["Volume (ft³)", 10000],
    ["ACH", 1],
    ["ADR", 0.8],
  ];

  test("sums the elements, to one heat loss in I-P and SI", () => {
    const expected = 24 * (50 + 53.5 + 10 + 144);
    expectWithin([call("NLC", house), call("NLC", house, "SI")], [expected, expected * TO_SI.nlc], 1e-9);
  });

  test.each([
    [[["Wall area", 100]], /gives Wall area but no Wall R above 0/],
    [[["Slab perimeter", 100]], /no Slab R \(0 for none\)/],
    [
      [
        ["Window area", 100],
        ["Window panes", 0],
      ],
      /no Window panes/,
    ],
    [[["Volume", 100]], /no Air changes/],
    [[["Air changes", 1]], /no Volume/],
    [[["Roof R", 30]], /gives no heat loss/],
    [[...house, ["Elevation", 5000]], /both Elevation and ADR/],
  ])("refuses %j", (elements, message) => {
    expect(errorOf("NLC", elements).message).toMatch(message);
  });
});

test("the heat-loss criterion steps down through the published bands", () => {
  const dd = column([500, 2000, 4000, 6000, 8000]);
  expectWithin(call("NLC.LIMIT", dd), [7.6, 6.6, 5.6, 4.6, 3.6], 1e-9);
  expectWithin(call("NLC.LIMIT", dd, "IP", "conventional"), [9, 8, 7, 6, 5], 1e-9);
});

describe("several systems", () => {
  test("each is worked at the LCR of all the glazing, and weighted by its area", () => {
    fc.assert(
      fc.property(fc.array(fc.tuple(anyDesign, anyArea), { minLength: 1, maxLength: 3 }), anySite, (systems, site) => {
        const [designs, areas] = [0, 1].map((part) => column(systems.map((system) => system[part])));
        const expected =
          total(systems.map(([design, area]) => area * call("SSF", design, 9000 / total(areas), site))) / total(areas);
        expectWithin(call("SSF.MIXED", designs, areas, 9000, site), expected, 1e-9);
      }),
    );
  });

  test("a blank row is no system, and each row of options goes with its own", () => {
    const options = [
      ["Azimuth", "Ground reflectance"],
      [0, 0.3],
      [null, null],
      [40, 0.3],
    ];
    const turned = call("SOLARGAIN", "WW-A3", "Boise", "IP", [["Azimuth", 40]]);
    const expected =
      (call("SSF", "DG-B1", 30, "Boise") + 2 * call("SSF.ANNUAL", "WW-A3", 30, turned, call("DEGREEDAYS", "Boise"))) /
      3;
    expectWithin(
      call("SSF.MIXED", column(["DG-B1", "", "WW-A3"]), column([100, 0, 200]), 9000, "Boise", "IP", null, options),
      expected,
      1e-12,
    );
  });

  test.each([
    [["DG-B1", "TW-A3"], [100], /designs and areas differ in length: 2 and 1/],
    [["DG-B1", "TW-A3"], [100, 0], /areas value 2 is blank or 0/],
    [["DG-B1", ""], [100, 50], /designs value 2 is blank/],
    [["", ""], [0, 0], /no solar glazing/],
  ])("%j with %j is refused", (designs, areas, message) => {
    expect(errorOf("SSF.MIXED", column(designs), column(areas), 9000, "Boise").message).toMatch(message);
  });
});

test("SLR.TABLE balances each month's heat, sums to its year, and agrees in SI", () => {
  fc.assert(
    fc.property(anyDesign, anyArea, anySite, (design, area, site) => {
      fc.pre(isInRange(design, 9000 / area, site));
      const rows = call("SLR.TABLE", design, area, 9000, site).slice(1);
      const year = rows.pop();
      for (const [, , dd, , qnet, qsav, qaux] of rows) expectWithin([qnet, qsav + qaux], [9000 * dd, 9000 * dd], 1e-4);
      expectWithin(
        [1, 2, 4, 5, 6].map((at) => total(rows.map((row) => row[at]))),
        [1, 2, 4, 5, 6].map((at) => year[at]),
        1e-3,
      );
      expectWithin(call("QAUX", 9000, year[2], year[3]), year[6], 1e-3);
      expectWithin(
        call("SLR.TABLE", design, area * TO_SI.area, 9000 * TO_SI.nlc, site, "SI")[13][6],
        year[6] * TO_SI.energy,
        1e-6,
      );
    }),
    { numRuns: 30 },
  );
});

test("QAUX refuses a percentage in place of a fraction", () => {
  expect(errorOf("QAUX", 9000, 4000, 51).message).toMatch(/ssf is 51. It must be a number up to 1/);
});

describe("the clear winter day", () => {
  const house = (design) => [design, 200, 7000, "Albuquerque"];
  const gain = (design) => 200 * call("CLEARDAY.GAIN", design, "Albuquerque");

  test("a direct-gain room loses in a day what it absorbs and what is released in it", () => {
    const rise =
      call("CLEARDAY.TEMP", ...house("DG-B3"), "IP", 40000) - call("CLIMATE.VALUE", "Albuquerque", "TA", "IP", 1);
    expectWithin(rise * call("TLC", "DG-B3", 200, 7000), gain("DG-B3") + 40000, 1e-6);
  });

  test("an unvented wall passes on the share that its resistances give, and vents add to it", () => {
    // From the wall's face to the room is R-1 of masonry and an film.
    const inward = 1 - 1.68 * call("DESIGN.PROPERTY", "TW-F3", "Uc");
    const unvented = call("CLEARDAY.SOLAR", ...house("TW-F3"));
    expectWithin(unvented, (inward * gain("TW-F3")) / call("TLC", "TW-F3", 200, 7000), 1e-9);
    expect(call("CLEARDAY.SOLAR", ...house("TW-A3"))).toBeGreaterThan(unvented);
  });

  test("no design warms the room by more than all its sun would", () => {
    fc.assert(
      fc.property(anyDesign, (design) => {
        const rise = call("CLEARDAY.SOLAR", ...house(design));
        expect(rise > 0 && rise < gain(design) / 7000).toBe(true);
      }),
      { numRuns: 30 },
    );
  });

  test.each([
    ["DG-B1", 0.74],
    ["DG-C1", 0.555],
    ["WW-A3", 0.39],
    ["TW-A3", 0.65],
    ["TW-F3", 0.13],
  ])("%s swings by %d of Δt solar", (design, factor) => {
    expectWithin(call("CLEARDAY.SWING", ...house(design)), factor * call("CLEARDAY.SOLAR", ...house(design)), 1e-9);
  });

  test("very thick mass has the diurnal heat capacity of an endless solid, √(P·k·ρc / 2π)", () => {
    const thick = [
      ["Design", "DG-B1"],
      ["Thickness", 60],
    ];
    const capacity = 3 * 200 * Math.sqrt((24 * 30) / (2 * Math.PI));
    expectWithin(
      call("CLEARDAY.SWING", ...house(thick), "IP", "DHC", 1000),
      (0.61 * gain(thick)) / (capacity + 1000),
      1e-4,
    );
  });

  test("a swing that a method does not cover is refused", () => {
    expect(errorOf("CLEARDAY.SWING", ...house("SS-A1")).message).toMatch(/SS-A1 is a sunspace/);
    expect(errorOf("CLEARDAY.SWING", ...house("TW-A3"), "IP", "DHC").message).toMatch(/direct gain only/);
    expect(
      errorOf(
        "CLEARDAY.SWING",
        ...house([
          ["Design", "DG-B1"],
          ["Mass ratio", 20],
        ]),
      ).message,
    ).toMatch(/cover 1.5 to 9/);
  });
});

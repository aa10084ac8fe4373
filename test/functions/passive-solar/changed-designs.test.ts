import { glazingU } from "../../../src/core/physics/glazing/clear-panes";
import { referenceDesigns } from "../../../src/core/solar-systems/reference-designs";
import { trace } from "../../../src/core/trace";
import { fromCore, Q } from "../../../src/core/units";
import { call, column, errorOf, expectWithin } from "../../support/cells";
import { DESIGN_NAMES } from "./support";

const changed = (design, changes) => [["Design", design], ...Object.entries(changes)];
// One of the LCRs that are simulated, so that a case costs one year and not two.
const LCR = 10 ** 1.5;
const ssfOf = (design, site = "Madison") => call("SSF", design, LCR, site);
const pasted = (name, edits) =>
  call("DESIGN.COEFFICIENTS", name).map(([label, value]) => [label, edits[label.replace(/ \(.*/, "")] ?? value]);
const expectRising = (values) => expect(values).toEqual([...new Set(values)].toSorted((a, b) => a - b));
const LOW_E = changed("DG-C1", { "Glazing U": 0.3, SHGC: 0.6 });

describe("a change that makes another reference design uses it", () => {
  test.each([
    ["DG-B1", { Panes: 3 }, "DG-B2"],
    ["DG-B1", { "Night insulation": 9 }, "DG-B3"],
    ["DG-B3", { "Night insulation": 0 }, "DG-B1"],
    ["DG-B1", { "Night insulation (m²·K/W)": 1.58 }, "DG-B3"],
    ["DG-B1", { Thickness: 4, "Mass ratio": 6 }, "DG-C1"],
    ["TW-A3", { Vented: false, Thickness: 18, Conductivity: 0.5 }, "TW-G4"],
    ["TW-D1", { Panes: 2, Thickness: 6 }, "TW-A1"],
    ["WW-A3", { Emittance: 0.1, Absorptance: 0.9 }, "WW-C2"],
    ["WW-A3", { "Heat capacity": 62.4 }, "WW-A4"],
    ["SS-A1", { "Common wall": "insulated", "Glazed ends": true }, "SS-A7"],
  ])("%s with %j is %s, with or without a location", (start, changes, other) => {
    const design = changed(start, changes);
    expect(call("DESIGN.PROPERTY", design, "Design")).toBe(other);
    expect(ssfOf(design)).toBe(ssfOf(other));
    expect(call("SSF.MONTH", design, 30, 20000, 900)).toBe(call("SSF.MONTH", other, 30, 20000, 900));
  });

  test("so does a pasted range that is typed over, whose Uc and Heat capacity follow", () => {
    expect(call("DESIGN.COEFFICIENTS", pasted("DG-B1", { Panes: 3 }))).toEqual(call("DESIGN.COEFFICIENTS", "DG-B2"));
    expect(ssfOf(pasted("TW-A3", { Thickness: 6 }))).toBe(ssfOf("TW-A1"));
  });
});

describe("any other change adds its simulated effect", () => {
  // The months are weighted by daily degree-days here and by hourly ones there, and glass is run by its U.
  test.each([
    ["DG-B1", { Panes: 1 }, "Madison"],
    ["DG-B1", { Thickness: 2 }, "Albuquerque"],
    ["TW-A3", { Absorptance: 0.6 }, "Seattle"],
    ["WW-A3", { Vented: true }, "Boston"],
    ["SS-A1", { Panes: 3 }, "Madison"],
  ])("%s with %j at %s", (start, changes, site) => {
    const [design, simulated] = [changed(start, changes), (each) => call("SSF.SIMULATE", each, 30, site)];
    expectWithin(
      call("SSF", design, 30, site),
      call("SSF", start, 30, site) + simulated(design) - simulated(start),
      0.015,
    );
  });

  test("over all 94 designs, a lower glazing U at equal SHGC never lowers SSF", () => {
    const falls = referenceDesigns().flatMap(({ name, construction }, index) => {
      const own = fromCore(glazingU(construction.glazing), Q.uValue.IP);
      const site = ["Madison", "Albuquerque", "Seattle"][index % 3];
      // The middle one is the reference design itself, so a step on leaving it would show.
      const [worse, better] = [1.02, 0.6].map((share) => ssfOf(changed(name, { "Glazing U": share * own }), site));
      return worse < ssfOf(name, site) && ssfOf(name, site) < better ? [] : [name];
    });
    expect(falls).toEqual([]);
  });

  test("a rating is worked from the reference design that has as many panes", () => {
    const rated = (start, u) => ssfOf(changed(start, { Panes: 3, "Glazing U": u }));
    expectRising([rated("DG-B1", 0.34), ssfOf("DG-B2"), rated("DG-B1", 0.33)]);
    expect(rated("DG-B1", 0.33)).toBe(rated("DG-B2", 0.33));
  });

  test("a U above a single pane's still counts", () => {
    expectRising([1.3, 1.2, 1.1, 1].map((u) => ssfOf(changed("TW-D1", { "Glazing U": u }))));
  });

  test.each([
    ["DG-B1", "Night insulation", [0, 0.1, 4, 8.9, 9, 9.1, 15], 9],
    ["TW-E1", "Night insulation", [0, 0.5, 4, 8.9, 9, 9.1, 15], 9],
    ["WW-A3", "Thickness", [2, 3, 4.5, 8.9, 9, 9.1, 11.9, 12, 12.1], 12],
  ])("%s: %s passes through the reference designs with no step", (start, label, values, met) => {
    const ssfs = values.map((value) => ssfOf(changed(start, { [label]: value })));
    const at = values.indexOf(met);
    expectRising(ssfs);
    expectWithin(ssfs[at + 1], ssfs[at - 1], 0.002);
  });

  test("a corrected coefficient stays with its reference design, and the change is added to it", () => {
    const effect = (more) =>
      ssfOf(changed("TW-A3", { ...more, Absorptance: 0.6 })) - ssfOf(changed("TW-A3", { ...more, Panes: 2 }));
    expectWithin(effect({ C: 1.01 }), effect({}), 0.002);
  });

  test("its range is read back as the same design, and its working shows the effect", () => {
    const design = changed("TW-A3", { Thickness: 10, "Night insulation": 5, Tilt: 70 });
    expectWithin(ssfOf(call("DESIGN.COEFFICIENTS", design)), ssfOf(design), 1e-9);
    const { result, steps } = trace(() => ssfOf(LOW_E));
    expect([result, steps.at(-1).value]).toEqual([ssfOf(LOW_E), ssfOf(LOW_E)]);
    expect(steps.filter(({ equation }) => "SIMchanged" in equation.inputs).length).toBeGreaterThan(8);
    expect(steps.length).toBeLessThan(120);
  });
});

test("tilted glass adds its loss: at 30° there is twice as much of it", () => {
  const tilted = (name) => changed(name, { Tilt: 30 });
  expectWithin(call("DESIGN.PROPERTY", tilted("DG-B1"), "Uc"), 2 * call("DESIGN.PROPERTY", "DG-B1", "Uc"), 1e-12);
  // With no sun, SSF is −G / LCR, and SLR is −LCRs · H / LCR.
  expectWithin(call("SSF.MONTH", tilted("DG-B1"), 48, 0, 1000), (-2 * 9.6) / 48, 1e-12);
  expectWithin(call("SLR", tilted("TW-A3"), 30, 0, 1000), (-2 * 13 * 0.85) / 30, 1e-12);
  const [s, dd] = [call("SOLARGAIN", tilted("TW-A3"), "Madison"), call("DEGREEDAYS", "Madison")];
  expectWithin(call("SSF.ANNUAL", tilted("TW-A3"), LCR, s, dd), ssfOf(tilted("TW-A3")), 1e-12);
});

test.each([
  ["DG-C1", { "Glazing U": 0.3, SHGC: 0.6 }],
  ["DG-B1", { Panes: 3 }],
  ["TW-A3", { Tilt: 60 }],
  ["WW-A3", { Panes: 4, Absorptance: 0.8, Tilt: 70 }],
])("every function agrees on %s with %j, given in the design, in options or in a table", (name, changes) => {
  const [design, options] = [changed(name, changes), Object.entries(changes)];
  const table = [
    ["Design", "Area", ...Object.keys(changes)],
    [name, 1, ...Object.values(changes)],
  ];
  const building = [300, 9000, "Boise", "IP"];
  const ssf = call("SSF", design, 30, "Boise", "IP", 60);
  const dd = call("DEGREEDAYS", "Boise", "IP", 60).flat();
  const annualDd = dd.reduce((total, each) => total + each);
  const byMonths = (given) =>
    call("SSF.MONTHLY", given, 30, "Boise", "IP", 60).reduce(
      (total, [, month], index) => total + month * dd[index],
      0,
    ) / annualDd;
  const year = call("SLR.TABLE", design, ...building, 60)[13];
  const others = [
    call("SSF.MIXED", design, ...building, 60),
    call("SSF.MIXED", name, ...building, 60, options),
    year[3],
    1 - year[6] / call("QAUX", 9000, annualDd, 0),
    call("SSF.CHECK", table, 30, "Boise", "IP", 60)[0][1],
    byMonths(design),
    byMonths(table),
  ];
  expectWithin(
    others,
    others.map(() => ssf),
    1e-9,
  );
  expectWithin(call("AP.FOR", design, ssf, 9000, "Boise", "IP", 60), 300, 1e-4);
  expect(call("TLC", name, 300, 9000, "IP", options)).toBe(call("TLC", design, 300, 9000));
  expect(call("CLEARDAY.TEMP", name, ...building, 40000, options)).toBe(
    call("CLEARDAY.TEMP", design, ...building, 40000),
  );
  expectWithin(call("SSF.SIMULATE", table, 30, "Boise"), call("SSF.SIMULATE", design, 30, "Boise"), 1e-9);
});

describe("no row of a design is accepted and then ignored", () => {
  const ROWS = {
    Panes: 4,
    "Glazing U": 0.25,
    SHGC: 0.5,
    "Night insulation": 3,
    Absorptance: 0.5,
    Emittance: 0.4,
    "Mass ratio": 2.5,
    Thickness: 5,
    "Heat capacity": 20,
    Conductivity: 0.7,
    Layout: "semi-enclosed",
    Shape: "vertical",
    "Common wall": "insulated",
    "Glazed ends": true,
    Tilt: 70,
    Uc: 0.9,
    A: 0.3,
    B: 0.9,
    C: 0.9,
    D: 0.3,
    R: 2,
    G: 3,
    H: 0.3,
    LCRs: 3,
  };
  const outcome = (design) => {
    try {
      return ssfOf(design);
    } catch (error) {
      return error.code;
    }
  };
  test.each(["DG-B1", "TW-A3", "WW-A3", "SS-A1"])("%s: each changes SSF or is refused", (name) => {
    const rows = { ...ROWS, Vented: !call("DESIGN.PROPERTY", name, "Vented") };
    const ignored = Object.entries(rows).filter((row) => outcome([["Design", name], row]) === ssfOf(name));
    expect(ignored).toEqual([]);
  });

  test("a Uc read from the book is taken", () => {
    expect(ssfOf(changed("WW-A4", { Uc: 0.31 }))).toBe(ssfOf("WW-A4"));
  });
});

const MONTHLY_ONLY = call("CLIMATE.TABLE", "Denver", "IP", "months");
const MONTHS = column(Array(12).fill(900));

test.each([
  ["SSF.MONTH", [LOW_E, 30, 20000, 900], /changed from DG-C1.*location.*SSF.MONTHLY/],
  ["SLR", [LOW_E, 30, 20000, 900], /changed from DG-C1/],
  ["SSF.ANNUAL", [LOW_E, 30, MONTHS, MONTHS], /changed from DG-C1/],
  ["SSF", [LOW_E, 30, MONTHLY_ONLY], /only monthly figures.*SSF.FIT/],
  ["SIM.DIFFERENCE", [LOW_E], /Only the 94/],
  ["CLEARDAY.SWING", [changed("DG-B1", { Thickness: 1 }), 200, 9000, "Boise"], /cannot follow.*DHC/],
  ["SSF.SIMULATE", [changed("DG-B1", { Uc: 0.2 }), 30, "Boise"], /Uc cannot change savings/],
  ["SSF.SIMULATE", [changed("DG-B1", { Vented: true }), 30, "Boise"], /no vents/],
  ["SSF", [changed("WW-A3", { Thickness: 20, "Heat capacity": 20 }), 30, "Boise"], /disagree/],
  ["SSF", [changed("DG-B1", { "Glazing U": 1.7 }), 30, "Boise"], /more than any window/],
])("%s says what it cannot do (%#)", (name, args, message) => {
  const error = errorOf(name, ...args);
  expect(error.message).toMatch(message);
  expect(error.message.length).toBeLessThanOrEqual(255);
});

describe("SSF.FIT", () => {
  const LCRS = [[15, 30, 60, 120]];
  const worstGap = (fitted, design, sites) =>
    Math.max(
      ...sites.flatMap((site) => {
        const expected = call("SSF", design, LCRS, site)[0];
        return call("SSF", fitted, LCRS, site)[0].map((ssf, index) => Math.abs(ssf - expected[index]));
      }),
    );

  test("of each unchanged design gives its SSF within 0.02, away from the site of the fit too", () => {
    const fitted = (name) => call("SSF.FIT", name, "IP", "Bismarck");
    const off = DESIGN_NAMES.filter(
      (name) => worstGap(fitted(name), name, ["Madison", "Albuquerque", "Seattle"]) > 0.02,
    );
    expect(off).toEqual([]);
  });

  test("of a changed design follows SSF, and of the plain simulation follows that", () => {
    const [anchored, plain] = [null, "simulation"].map((basis) => call("SSF.FIT", LOW_E, "IP", "Madison", basis));
    expect(worstGap(anchored, LOW_E, ["Madison"])).toBeLessThan(0.02);
    expectWithin(ssfOf(plain), call("SSF.SIMULATE", LOW_E, LCR, "Madison"), 0.02);
    expect(call("DESIGN.PROPERTY", anchored, "Provenance")).toMatch(/correlation of DG-C1, plus.*model-recalled/);
    expect(call("SSF.MONTH", anchored, 30, 20000, 900)).toBeGreaterThan(0);
  });

  test("a fitted range whose glazing is typed over is refused, and one changed by options is simulated", () => {
    const fitted = call("SSF.FIT", "DG-B1", "IP", "Madison");
    const typedOver = fitted.map(([label, value]) => [label, label === "Panes" ? 1 : value]);
    expect(errorOf("SSF", typedOver, 30, "Madison").message).toMatch(/fit it again/);
    const single = call("SSF.MIXED", fitted, 1, LCR, "Madison", "IP", null, [["Panes", 1]]);
    expectWithin(single, ssfOf(changed("DG-B1", { Panes: 1 })), 0.002);
  });
});

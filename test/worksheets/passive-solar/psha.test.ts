import fc from "fast-check";
import { calculate } from "../../../src/worksheets/engine";
import { Calculation, formulaOf } from "../../../src/worksheets/engine/calculation";
import { planWorksheet } from "../../../src/worksheets/layout";
import { PSHA } from "../../../src/worksheets/passive-solar";
import { anyDesign, anySite, TO_SI } from "../../functions/passive-solar/support";
import { call, column, expectWithin } from "../../support/cells";

const one = (sheet, key) => sheet.read(key)[0];

/** The worksheet with some cells typed over. In the portable form the look-ups keep the values that they were frozen with. */
function typedOver(request, changes) {
  const before = calculate(PSHA, request);
  const { model } = before;
  const given = new Map();
  for (const { item, slots } of model.variables.values()) {
    const isFrozen = (slot) => request.form === "portable" && formulaOf(model, slot, true)?.isLookUp;
    for (const slot of slots) if (item.kind === "input" || isFrozen(slot)) given.set(slot, before.value(slot));
  }
  for (const [key, value] of Object.entries(changes)) given.set(model.variables.get(key).slots[0], value);
  return new Calculation(model, given, new Map(), request.form === "portable");
}

function warnings(values) {
  const cells = planWorksheet(PSHA, { units: "IP", form: "live", values }).flatMap((plan) => plan.cells);
  expect(cells.filter(({ value }) => typeof value === "object")).toEqual([]);
  return cells.map(({ value }) => String(value)).filter((text) => /^Warning: (?!\d+ to look at)/.test(text));
}

test("the example house, worked by hand, with no warning", () => {
  const sheet = calculate(PSHA);
  const nlc = 24 * (1000 / 22 + 1500 / 38 + 49.5 + (4.17 * 160) / 15 + 0.018 * 0.5 * one(sheet, "LCR.adr") * 12000);
  const tb = 68 - 50000 / (nlc + 24 * one(sheet, "LCR.uc") * 190);
  expectWithin(
    ["LCR.nlc", "LCR.lcr", "LCR.tb"].map((key) => one(sheet, key)),
    [nlc, nlc / 190, tb],
    1e-9,
  );
  expectWithin(one(sheet, "LCR.ssf"), call("SSF", "DG-C3", nlc / 190, "Albuquerque", "IP", tb), 1e-9);
  expect(warnings({})).toEqual([]);
});

test.each(["IP", "SI"])("in %s, NLC agrees with the function for all seven elements", (units) => {
  const labels = {
    wallArea: 90,
    wallR: 4,
    roofArea: 120,
    roofR: 7,
    windowArea: 9,
    windowPanes: 3,
    slabPerimeter: 20,
    slabR: 0,
    basementPerimeter: 25,
    basementR: 2,
    floorArea: 30,
    floorR: 5,
    volume: 300,
    airChanges: 0.7,
  };
  const sheet = calculate(PSHA, { units, values: labels });
  const expected = call("NLC", [...Object.entries(labels), ["ADR", one(sheet, "LCR.adr")]], units);
  expectWithin(one(sheet, "LCR.nlc") / expected, 1, 1e-8);
});

test("for any site and up to three systems, every form and sheet agrees with the functions", () => {
  const anySystems = fc.tuple(anyDesign, fc.option(anyDesign, { freq: 3 }), fc.option(anyDesign, { freq: 3 }));
  fc.assert(
    fc.property(
      anySystems,
      anySite,
      fc.constantFrom("IP", "SI"),
      fc.constantFrom("live", "portable"),
      (designs, site, units, form) => {
        const areas = designs.map((design, index) =>
          design ? (120 - 30 * index) * (units === "SI" ? TO_SI.area : 1) : null,
        );
        const [[design, design2, design3], [ap, ap2, ap3]] = [designs, areas];
        const sheet = calculate(PSHA, { units, form, values: { site, design, design2, design3, ap, ap2, ap3 } });
        const building = [column(designs), column(areas), one(sheet, "LCR.nlc")];
        const table = call("SLR.TABLE", ...building, site, units, one(sheet, "LCR.tb")).slice(1);
        const qaux = table.map((row) => row[6] / (units === "IP" ? 1e6 : 1));
        expectWithin(one(sheet, "LCR.tlc"), call("TLC", ...building, units), 1e-6);
        expectWithin([one(sheet, "LCR.ssf"), one(sheet, "SLR.annualSsf")], [table[12][3], table[12][3]], 1e-9);
        expectWithin([...sheet.read("SLR.qaux"), one(sheet, "LCR.qaux")], qaux, 1e-6);
      },
    ),
    { numRuns: 20 },
  );
});

describe.each(["live", "portable"])("typing over, in the %s form", (form) => {
  const request = { form, values: { design: "TW-A3" } };
  const before = () => calculate(PSHA, request);
  const results = (sheet) => [one(sheet, "LCR.qaux"), one(sheet, "SLR.annualQaux")];

  test("a coefficient: auxiliary heat is proportional to C", () => {
    const expected = results(before()).map((qaux) => qaux / 2);
    expectWithin(results(typedOver(request, { "SLR.c": 0.9964 / 2 })), expected, 1e-9);
  });

  test.each([
    ["SOLARGAIN.hs", 500],
    ["SOLARGAIN.transmitted", 0.4],
    ["SLR.dd", 1500],
  ])("%s raises the heat needed, on both sheets", (key, value) => {
    const [annual, monthly] = results(typedOver(request, { [key]: value }));
    expect(annual).toBeGreaterThan(one(before(), "LCR.qaux") + 0.5);
    expectWithin(annual, monthly, 1e-9);
  });
});

test("a typed Uc moves the base temperature and both sheets' results", () => {
  const sheet = typedOver({}, { "LCR.uc": 1 });
  const nlc = one(sheet, "LCR.nlc");
  const expected =
    call("SLR.TABLE", "DG-C3", 190, nlc, "Albuquerque", "IP", 68 - 50000 / (nlc + 24 * 190))[13][6] / 1e6;
  expectWithin([one(sheet, "LCR.qaux"), one(sheet, "SLR.annualQaux")], [expected, expected], 1e-9);
});

test("clearing A, B, R and G and typing H and LCRs switches to the wall formula", () => {
  const typed = { "SLR.a": null, "SLR.b": null, "SLR.r": null, "SLR.g": null, "SLR.h": 0.8, "SLR.lcrs": 12 };
  const sheet = typedOver({}, typed);
  const design = [
    ["Design", "DG-C3"],
    ["C", 1.566],
    ["D", 1.437],
    ["H", 0.8],
    ["LCRs", 12],
  ];
  const expected = call("SSF", design, one(sheet, "LCR.lcr"), "Albuquerque", "IP", one(sheet, "LCR.tb"));
  expectWithin([one(sheet, "LCR.ssf"), one(sheet, "SLR.annualSsf")], [expected, expected], 1e-9);
});

test.each([
  ["LCR.ap", 320],
  ["LCR.lcr", 21],
])("the portable SSF follows %s, at the base that it was frozen for", (key, value) => {
  const frozenBase = one(calculate(PSHA), "LCR.tb");
  const sheet = typedOver({ form: "portable" }, { [key]: value });
  expectWithin(
    one(sheet, "LCR.ssf"),
    call("SSF", "DG-C3", one(sheet, "LCR.lcr"), "Albuquerque", "IP", frozenBase),
    1e-9,
  );
  expect(one(sheet, "LCR.lcr")).toBeLessThan(22);
});

test("each system takes its own overhang and horizon", () => {
  const values = {
    design2: "WW-A3",
    ap2: 60,
    overhangDepth: [null, 3],
    overhangGap: [null, 1],
    windowHeight: [null, 6],
    horizon: ["SE 25; SW 5"],
  };
  const sheet = calculate(PSHA, { values });
  const overhang = [
    ["Overhang depth", 3],
    ["Overhang gap", 1],
    ["Window height", 6],
  ];
  expectWithin(
    sheet.read("SLR.s"),
    call("SOLARGAIN", "DG-C3", "Albuquerque", "IP", [["Horizon", "SE 25; SW 5"]]),
    1e-6,
  );
  expectWithin(sheet.read("SLR.s2"), call("SOLARGAIN", "WW-A3", "Albuquerque", "IP", overhang), 1e-6);
});

test.each([
  [{ wallR: 4 }, /more than the criterion/],
  [{ design2: "TW-A3" }, /a design but no area/],
  [{ ap3: 50 }, /an area but no design/],
  [{ ap: 300 }, /over 13%/],
  [{ airChanges: null }, /half filled in/],
  [{ site: "Fairbanks", design: "WW-B1", ap: 900 }, /out of its range/],
  [{ site: "Honolulu" }, /no heating season/],
])("%j gives its warning, and no error cell", (values, message) => {
  expect(warnings(values)).toContainEqual(expect.stringMatching(message));
});

test("the portable Annual LCR sheet warns of degree-days that were frozen on another sheet", () => {
  const [annual] = planWorksheet(PSHA, { units: "IP", form: "portable" });
  expect(annual.cells.map(({ formula }) => formula ?? "").join()).toMatch(/'Monthly SLR'![^"]*"Base temperature"/);
});

import { call, errorOf, expectWithin } from "../../support/cells";
import { DESIGN_NAMES, TO_SI } from "./support";

const ssfOf = (design) => call("SSF", design, 30, "Madison");
const property = (design, name) => call("DESIGN.PROPERTY", design, name);
const TW_A3 = [
  ["C", 0.9964],
  ["D", 0.7123],
  ["H", 0.85],
  ["LCRs", 13],
];

test("what DESIGN.COEFFICIENTS spills is read back as the same design, whichever units it was written in", () => {
  for (const name of DESIGN_NAMES) {
    for (const units of ["IP", "SI"]) {
      const spilled = call("DESIGN.COEFFICIENTS", name, units);
      expect(call("DESIGN.COEFFICIENTS", spilled)).toEqual(call("DESIGN.COEFFICIENTS", name));
      const standingAlone = spilled.filter(([label]) => label !== "Design" && !label.startsWith("Uc"));
      expectWithin([ssfOf(standingAlone), property(standingAlone, "Uc")], [ssfOf(name), property(name, "Uc")], 1e-9);
    }
  }
});

test("coefficients alone take the usual construction of their form", () => {
  expectWithin(ssfOf(TW_A3), ssfOf("TW-A3"), 1e-12);
  const directGain = [
    ["A", "B", "C", "D", "R", "G"],
    [0.5739, 0.9948, 1.251, 1.061, 0.7905, 9.6],
  ];
  expectWithin(ssfOf(directGain), ssfOf("DG-B1"), 1e-12);
  expect(property(TW_A3, "Provenance")).toBe("The user's own coefficients.");
});

test("G and LCRs are in the call's units", () => {
  const inSi = [...TW_A3.slice(0, 3), ["LCRs", 13 * TO_SI.lcr]];
  expectWithin(call("SSF", inSi, 30 * TO_SI.lcr, "Madison", "SI"), ssfOf("TW-A3"), 1e-12);
});

test("a row changes one coefficient of the design that it starts from, and the provenance says so", () => {
  const changed = [
    ["Design", "TW-A3"],
    ["C", 0.9964 / 2],
  ];
  // 1 − SSF is proportional to C.
  expectWithin(1 - ssfOf(changed), (1 - ssfOf("TW-A3")) / 2, 1e-12);
  expect(property(changed, "Provenance")).toMatch(/user's own.*TW-A3, model-recalled/);
  expect(property(changed, "Fit error")).toBe("");
});

test("a spilled range that has been typed over no longer claims the reference design's provenance", () => {
  const edited = call("DESIGN.COEFFICIENTS", "TW-A3").map(([label, value]) => [label, label === "C" ? 1.01 : value]);
  expect(property(edited, "Provenance")).toMatch(/user's own/);
});

test("direct gain may take the wall formula, as in PSHA's Supplement One", () => {
  const supplement = [["Design", "DG-B1"], ...TW_A3];
  expect(call("SLR", supplement, 30, 32840, 800)).toBeCloseTo(1, 12);
  expect(call("SOLARGAIN", supplement, "Madison")).toEqual(call("SOLARGAIN", "DG-B1", "Madison"));
});

test("S and Uc follow a system's own construction", () => {
  const rated = (shgc) => [
    ["Family", "Trombe wall"],
    ...TW_A3,
    ["Glazing U", 0.25],
    ["SHGC", shgc],
    ["Thickness", 8],
    ["Conductivity", 0.5],
  ];
  expect(property(rated(0.6), "Uc")).toBeCloseTo(1 / (4 + 0.68 + 8 / 12 / 0.5 + 0.68), 12);
  expect(property(rated(0.6), "Heat capacity")).toBeCloseTo(20, 9);
  const halved = call("SOLARGAIN", rated(0.6), "Madison").map(([s]) => s / 2);
  expectWithin(call("SOLARGAIN", rated(0.3), "Madison"), halved, 1e-6);
});

test("night insulation counts for 14 hours of the day", () => {
  const shuttered = [
    ["Design", "DG-B1"],
    ["Glazing U", 0.5],
    ["Night insulation", 8],
  ];
  expect(property(shuttered, "Uc")).toBeCloseTo((10 * 0.5 + 14 * 0.1) / 24, 12);
  expect(call("TLC", [...shuttered, ["Uc", 0.2]], 100, 5000)).toBeCloseTo(5480, 9);
});

test.each([
  [TW_A3.slice(0, 3), /design has no LCRs/],
  [[...TW_A3, ["A", 0.5]], /mixes two formulas/],
  [[...TW_A3, ["Colour", "red"]], /unknown label, the text "Colour"/],
  [
    [
      ["Design", "DG-B1"],
      ["Family", "sunspace"],
    ],
    /Family is sunspace, but/,
  ],
  [
    [
      ["Design", "DG-B1"],
      ["Layout", "attached"],
    ],
    /describe a sunspace/,
  ],
  [
    [
      ["Design", "WW-A3"],
      ["Conductivity", 1],
    ],
    /water, which mixes/,
  ],
  [
    [
      ["Design", "WW-A3"],
      ["Panes", 7],
    ],
    /Panes in design is 7/,
  ],
  [
    [
      ["Design", "WW-A3"],
      ["C", 0],
    ],
    /C in design is blank or 0/,
  ],
  [
    [
      ["Design", "WW-Q3"],
      ["C", 1],
    ],
    /Design in design is "WW-Q3"/,
  ],
])("%j is refused", (design, message) => {
  expect(errorOf("SSF", design, 30, "Madison").message).toMatch(message);
});

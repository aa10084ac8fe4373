import { SIMULATION } from "../../../src/worksheets/annual-simulation/simulation";
import { calculate } from "../../../src/worksheets/engine";
import { planWorksheet } from "../../../src/worksheets/layout";
import { PSHA } from "../../../src/worksheets/passive-solar";
import { call, column, expectWithin } from "../../support/cells";
import { warningsOf } from "../../support/worksheets";

const SYSTEMS = {
  site: "Helena",
  design: "DG-C1",
  design2: "DG-B1",
  design3: "TW-A3",
  panes: [null, 3],
  shgc: [0.55],
  tilt: [null, null, 65],
  azimuth: [15, -40],
  horizon: [null, "SE 20; SW 5", 8],
};
const SIZES = {
  IP: {
    ap: 120,
    ap2: 50,
    ap3: 60,
    glazingU: [0.28],
    overhangDepth: [4],
    overhangGap: [1],
    windowHeight: [6],
    tset: 68,
    qint: 50_000,
  },
  SI: {
    ap: 12,
    ap2: 5,
    ap3: 6,
    glazingU: [1.6],
    overhangDepth: [1.2],
    overhangGap: [0.3],
    windowHeight: [2],
    tset: 20,
    qint: 600,
  },
};

test.each([
  ["IP", "live"],
  ["SI", "portable"],
])("in %s, %s, both worksheets and the functions agree on three changed and shaded systems", (units, form) => {
  const size = SIZES[units];
  const values = { ...SYSTEMS, ...size };
  const psha = calculate(PSHA, { units, form, values });
  const [nlc, tb, tlc, ssf, qaux, simulated] = ["nlc", "tb", "tlc", "ssf", "qaux", "simulatedSsf"].map(
    (id) => psha.read(`LCR.${id}`)[0],
  );
  const tmax = size.tset + (units === "IP" ? 10 : 50 / 9);
  const sheet = calculate(SIMULATION, { units, form, values: { ...values, nlc, tmax } });
  const options = [
    ["Panes", "Glazing U", "SHGC", "Tilt", "Azimuth", "Overhang depth", "Overhang gap", "Window height", "Horizon"],
    [null, ...size.glazingU, 0.55, null, 15, ...size.overhangDepth, ...size.overhangGap, ...size.windowHeight, null],
    [3, null, null, null, -40, null, null, null, "SE 20; SW 5"],
    [null, null, null, 65, null, null, null, null, 8],
  ];
  const building = [column(["DG-C1", "DG-B1", "TW-A3"]), column([size.ap, size.ap2, size.ap3]), nlc];
  expectWithin([tlc, sheet.read("SIMULATION.tlc")[0]], Array(2).fill(call("TLC", ...building, units, options)), 1e-6);
  expectWithin(
    [ssf, psha.read("SLR.annualSsf")[0]],
    Array(2).fill(call("SSF.MIXED", ...building, "Helena", units, tb, options)),
    1e-9,
  );
  expectWithin(sheet.read("SIMULATION.ssf").slice(1), [ssf, simulated], 1e-6);
  expectWithin(sheet.read("SIMULATION.annualSlrQaux")[0] / qaux, 1, 1e-9);
  expect(["basis", "basis2", "basis3"].map((id) => psha.read(`LCR.${id}`)[0])).toEqual([
    "Correlation of DG-C1, plus the simulated effect of the changes",
    "Correlation of DG-B2",
    "Correlation of TW-A3, with the loss of the tilted glass",
  ]);
});

test("windows by their U, and other losses, count in NLC as in the function", () => {
  const nlcOf = (values) => calculate(PSHA, { values }).read("LCR.nlc")[0];
  expectWithin(
    nlcOf({ windowPanes: null, windowU: 0.3, otherUa: 12 }) - nlcOf({}),
    24 * (90 * (0.3 - 0.55) + 12),
    1e-6,
  );
  expectWithin(call("NLC", Object.entries({ "Window area": 90, "Window U": 0.3, "Other UA": 12 })), 24 * 39, 1e-9);
});

test.each([{}, { design: "TW-J1", ap: 320 }, { design: "TW-A3" }, { site: "Fairbanks", design: "WW-A3", ap: 5000 }])(
  "the PSHA sheet shows what SSF.CHECK does, for %j",
  (values) => {
    const sheet = calculate(PSHA, { values });
    const read = (id) => sheet.read(`LCR.${id}`)[0];
    const expected = call("SSF.CHECK", read("design"), read("lcr"), read("site"), "IP", read("tb"), 68);
    expect(["ssf", "simulatedSsf", "leastSsf", "mostSsf", "verdict"].map(read)).toEqual(
      expected.map(([, value]) => (typeof value === "number" ? expect.closeTo(value, 8) : value)),
    );
  },
);

describe.each([PSHA, SIMULATION])("$id", (worksheet) => {
  test.each([
    [{ site: "Fairbanks", design: "WW-A3", ap: 5000 }, /out of its range/],
    [{ site: "San Juan, PR" }, /no heating season/],
    [{ design2: "TW-A3" }, /a design but no area/],
    [{ azimuth: 160 }, /away from the equator/],
    [{ glazingU: [null, 0.3] }, /has no design/],
    [{ windowHeight: 6 }, /overhang is not whole/],
  ])("%j gives its warning, and no error cell", (values, message) => {
    const cells = planWorksheet(worksheet, { units: "IP", form: "live", values }).flatMap((plan) => plan.cells);
    expect(cells.filter(({ value }) => typeof value === "object").map(({ value }) => value)).toEqual([]);
    expect(warningsOf(calculate(worksheet, { values }))).toContainEqual(expect.stringMatching(message));
  });

  test.each([
    [{ design: "SS-A1", tilt: 90 }, /fixes its tilt/],
    [{ overhangDepth: 2 }, /overhang is not whole/],
    [{ tilt: 60, overhangDepth: 2, windowHeight: 6 }, /vertical glass/],
  ])("%j has no answer, and a warning says why", (values, message) => {
    expect(warningsOf(calculate(worksheet, { values }))).toContainEqual(expect.stringMatching(message));
  });
});

// The opaque, window and duct tables are held to their copies in test/functions/residential-load.
import { DRIVING_FORCES, UNIT_LEAKAGE } from "../../src/core/methods/residential-load/airflow";
import { COEFFICIENTS } from "../../src/core/methods/residential-load/editions";
import { INTERNAL_GAINS } from "../../src/core/methods/residential-load/factors";
import { describeShared, sharedCsv } from "../support/shared";
import { expectFigures, figuresOf } from "./copies";

describeShared("the residential load factor method", () => {
  test("leakage classes", () => {
    const printed = sharedCsv("tfm", "csv", "external", "rlf_hb_unit_leakage.csv");
    const expected = printed.map((row) => [row.construction.replace("_", " "), row.Aul_cm2_m2 / 1e4]);
    expectFigures(UNIT_LEAKAGE, Object.fromEntries(expected));
  });

  test("driving forces and internal gains", () => {
    for (const row of sharedCsv("tfm", "csv", "published", "rlf2005_infiltration.csv"))
      expectFigures(DRIVING_FORCES[row.season], [row.I0_SI, row.I1_SI, row.I2_SI]);
    for (const row of sharedCsv("tfm", "csv", "published", "rlf2005_internal.csv"))
      expectFigures(INTERNAL_GAINS[row.kind], [row.G0_W, row.Gcf_W_m2, row.Goc_W]);
  });

  test("the constants of slabs, glass and insect screens", () => {
    const read = figuresOf("tfm/NOTES.md");
    const both = (key) => [COEFFICIENTS.paper[key], COEFFICIENTS.handbook[key]];
    expectFigures(both("slabConstant"), read(/Slab: CF = (\S+) .*? slab constant (\S+);/));
    expectFigures(both("glassRangeFactor"), read(/Δt − (\S+)DR\).*? (0\.\d+)DR; screen/));
    expectFigures(both("insectScreen"), read(/insect screen T_x (\S+) .*?DR; screen (\S+);/));
  });
});

import {
  clearShgc,
  diffuseTransmittance,
  equivalentIncidence,
  transmittanceCurve,
} from "../../../src/core/physics/glazing/clear-panes";
import { describeSystem } from "../../../src/core/solar-systems/describe";
import { findDesign, referenceDesigns } from "../../../src/core/solar-systems/reference-designs";
import { retainedShares, sunspaceGeometry } from "../../../src/core/solar-systems/sunspace";
import { asIp, Q } from "../../../src/core/units";
import { expectWithin } from "../../support/cells";
import { describeShared, sharedCsv } from "../../support/shared";

const ofFamily = (family) => referenceDesigns().filter(({ construction }) => construction.family === family);
const radians = (degrees) => (degrees * Math.PI) / 180;

test("the families have the numbers of designs that PSHA gives them", () => {
  const counts = ["direct gain", "Trombe wall", "water wall", "sunspace"].map((family) => ofFamily(family).length);
  expect(counts).toEqual([9, 42, 15, 28]);
});

test.each(["IP", "SI"])("no two designs have one description in %s", (units) => {
  expect(new Set(referenceDesigns().map(({ construction }) => describeSystem(construction, units))).size).toBe(94);
});

// The published fits join smoothly, so a mistyped digit shows as a step or a kink.
test("the two branches of each direct-gain curve meet at R, in value and slope", () => {
  for (const {
    correlation: { A, B, C, D, R },
  } of ofFamily("direct gain")) {
    expectWithin([A * R, A], [B - C * Math.exp(-D * R), C * D * Math.exp(-D * R)], 0.001);
  }
});

test("more panes, night insulation and a selective surface each lower Uc", () => {
  for (const names of [
    ["WW-B1", "WW-A3", "WW-B2"],
    ["DG-B1", "DG-B3"],
    ["TW-A3", "TW-E2", "TW-E4"],
    ["SS-A3", "SS-A1", "SS-A2", "SS-A6"],
  ]) {
    const values = names.map((name) => findDesign(name).uc);
    expect(values).toEqual([...new Set(values)].sort((a, b) => b - a));
  }
});

describeShared("the reference tables", () => {
  test("every coefficient is the table's", () => {
    for (const { design, STDV, ...expected } of sharedCsv("passive", "slr-coefficients.csv")) {
      const { correlation, fitError } = findDesign(design);
      expect(fitError).toBe(STDV);
      for (const [symbol, value] of Object.entries(expected)) {
        const found = correlation[symbol];
        if (value === null) expect(found).toBeUndefined();
        else expect(["G", "LCRs"].includes(symbol) ? asIp(found, Q.loadCollectorRatio) : found).toBeCloseTo(value, 9);
      }
    }
  });

  test("every construction is the table's", () => {
    const rounded = (value) => Number(value.toFixed(6));
    for (const row of sharedCsv("passive", "reference-designs.csv")) {
      const { sunspace, ...built } = findDesign(row.design).construction;
      const perVolume =
        asIp(built.heatCapacity, Q.heatCapacityPerArea) / asIp(built.thickness * built.massRatio, Q.length);
      const found = {
        design: row.design,
        capacity_Btu_ft2_F: rounded(asIp(built.heatCapacity, Q.heatCapacityPerArea)),
        thickness_in: rounded(asIp(built.thickness, Q.thickness)),
        rho_c_k: rounded(perVolume * asIp(built.conductivity, Q.linearConductance)),
        mass_glazing_ratio: built.massRatio,
        glazings: built.glazing.panes,
        selective: Number(built.emittance === 0.1),
        night_insulation: rounded(asIp(built.nightInsulation, Q.resistance) / 9),
        vented: Number(built.vented),
        sunspace_type: sunspace?.layout,
        tilt_deg: { vertical: 90, sloped: 50, "vertical and sloped": "90/30" }[sunspace?.shape],
        common_wall: sunspace?.commonWall,
        end_walls: sunspace?.layout === "semi-enclosed" ? "common" : sunspace?.glazedEnds ? "glazed" : "opaque",
      };
      expect(found).toMatchObject(Object.fromEntries(Object.entries(row).filter(([, value]) => value !== null)));
    }
  });
});

describe("glazing", () => {
  test.each([1, 2, 3])("%i panes at normal incidence pass what the closed form gives", (panes) => {
    const reflected = (0.526 / 2.526) ** 2;
    const expected = ((1 - reflected) / (1 + (2 * panes - 1) * reflected)) * Math.exp(-0.0625 * panes);
    expect(transmittanceCurve({ panes })(1)).toBeCloseTo(expected, 12);
  });

  // The equivalent angles are fits, which hold to about 0.02.
  test.each([30, 50, 90])("sky light on glass tilted %i° passes as a sum over the sky says", (tilt) => {
    const curve = transmittanceCurve({ panes: 2 });
    let [passed, arriving] = [0, 0];
    for (let altitude = 1; altitude < 90; altitude += 2) {
      for (let azimuth = 1; azimuth < 180; azimuth += 2) {
        const [up, level] = [Math.sin(radians(altitude)), Math.cos(radians(altitude))];
        const cosine = Math.max(
          0,
          up * Math.cos(radians(tilt)) + level * Math.sin(radians(tilt)) * Math.cos(radians(azimuth)),
        );
        arriving += cosine * level;
        passed += cosine * level * curve(cosine);
      }
    }
    expectWithin(curve(Math.cos(radians(equivalentIncidence(tilt).sky))), passed / arriving, 0.02);
  });

  test("a product with the SHGC of clear glass passes as much as clear glass", () => {
    expect(diffuseTransmittance({ panes: 2, shgc: clearShgc(2) })).toBeCloseTo(diffuseTransmittance({ panes: 2 }), 12);
  });
});

describe("sunspaces", () => {
  test("the glass that faces the equator projects to the projected area", () => {
    for (const { construction } of ofFamily("sunspace")) {
      const front = sunspaceGeometry(construction.sunspace).surfaces.filter(
        ({ kind, turn }) => kind === "glass" && turn === 0,
      );
      expect(front.reduce((total, { area, tilt }) => total + area * Math.sin(radians(tilt)), 0)).toBeCloseTo(1, 12);
    }
  });

  test("glass that lets nothing out keeps all the light, and clear glass keeps less", () => {
    const { construction } = findDesign("SS-B3");
    const sealed = retainedShares({ ...construction, glazing: { panes: 2, shgc: 0 } }, construction.sunspace);
    expect(new Set(sealed)).toEqual(new Set([1]));
    expect(retainedShares(construction, construction.sunspace).filter((share) => share <= 0.5 || share >= 1)).toEqual(
      [],
    );
  });
});

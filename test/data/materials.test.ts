import { constructions, constructionsOf1997, material, materials } from "../../src/core/physics/conduction/catalogue";
import { INSIDE_FILM, OUTSIDE_FILM } from "../../src/core/physics/conduction/films";
import { uValue } from "../../src/core/physics/conduction/layer";
import { asIp, Q } from "../../src/core/units";
import { call } from "../support/cells";
import { describeShared, sharedCsv } from "../support/shared";
import { expectFigures, expectInRanges } from "./copies";

const named = (code, values) =>
  Object.fromEntries(
    ["thickness", "conductivity", "density", "specific heat", "resistance"].flatMap((item, index) =>
      values[index] ? [[`${code} ${item}`, values[index]]] : [],
    ),
  );

/** `copy` holds thickness, conductivity, density, specific heat and resistance, where the source gives them. */
function expectMaterial(code, units, copy, share?) {
  const expected = named(code, copy);
  const valueOf = (key) => call("MATERIAL.VALUE", code, key.slice(code.length + 1), units);
  expectFigures(Object.fromEntries(Object.keys(expected).map((key) => [key, valueOf(key)])), expected, share);
}

const codesLike = (pattern) => materials().flatMap(({ code }) => (pattern.test(code) ? [code] : []));
const codesOf = ({ layers }) => layers.map(({ code }) => code).join(" ");

describeShared("materials", () => {
  test("F01 to M17 are the 2009 Handbook's", () => {
    const rows = sharedCsv("rts", "csv", "layers.csv");
    expect(codesLike(/^[FGIM]\d\d$/)).toEqual(rows.map(({ id }) => id));
    for (const row of rows) expectMaterial(row.id, "IP", Object.values(row).slice(2, 7));
    expectFigures([OUTSIDE_FILM, INSIDE_FILM], [material("F01").resistance, material("F02").resistance]);
  });

  test("A0 to E5 are the 1989 Handbook's, or else DOE-2's", () => {
    const rows = ["layers_ashrae1989_A0_B19_ip.csv", "layers_doe2_hf_codes_ip.csv"].flatMap((file) =>
      sharedCsv("tfm", "csv", "external", file),
    );
    for (const code of codesLike(/^(?![AE]0)[A-E]\d+$/)) {
      const row = rows.find((each) => each.code === code);
      const resistance = row.thickness_ft ? null : (row.R_h_ft2_F_Btu ?? row.R_massless_h_ft2_F_Btu);
      const { thickness_ft: feet, k_Btu_h_ft_F: k } = row;
      expectMaterial(code, "IP", [12 * feet, 12 * k, row.density_lb_ft3, row.cp_Btu_lb_F, resistance]);
    }
    // Film coefficients of 3.0 and 1.46, as Castelino (1992) gives them.
    expectMaterial("A0", "IP", [0, 0, 0, 0, 1 / 3]);
    expectMaterial("E0", "IP", [0, 0, 0, 0, 1 / 1.46]);
  });

  test("the general materials are those of the 2005 Handbook and of SP 41", () => {
    const handbook = {
      XPS: /polystyrene - extruded/,
      EPS: /molded beads - 20kg/,
      PIR: /gasimpermeable facers/,
      GFB: /organic bonded - 25mm/,
      CGL: /Cellular glass - 75mm/,
      WFB: /^Waferboard/,
      SWD: /^Softwood - 25mm/,
      HWD: /^Hardwood - 25mm/,
      CON: /stone aggregate concretes - 2240 kg.m3 - 102mm/,
      MOR: /mortar - and stucco - 1600/,
      GRA: /granite - 2560/,
      SST: /sandstone - 2240/,
    };
    const indian = { LST: "Limestone", ADB: "Mud brick", CEL: "Cellular concrete", RWL: "Rock wool (unbonded)" };
    // Sunsheet's own usual thicknesses, held to what is built.
    const thicknesses = { MOR: [0.01, 0.025], GRA: [0.05, 0.2], SST: [0.05, 0.2], LST: [0.05, 0.2] };
    Object.assign(thicknesses, { ADB: [0.2, 0.4], CEL: [0.1, 0.3], RWL: [0.05, 0.3] });

    expect(codesLike(/^[A-Z]{3}$/)).toEqual(Object.keys({ ...handbook, ...indian }));
    const copies = sharedCsv("oracles", "materials", "materials.csv");
    for (const [code, pattern] of Object.entries(handbook)) {
      const [, thickness, ...others] = Object.values(copies.find(({ name }) => pattern.test(name)));
      expectMaterial(code, "SI", [code in thicknesses ? null : thickness, ...others]);
    }
    for (const [code, name] of Object.entries(indian)) {
      const row = sharedCsv("tfm", "csv", "published", "ch4_materials.csv").find((each) => each.material === name);
      expectMaterial(code, "SI", [null, row.k_min_W_mK, row.density_min_kg_m3, 1000 * row.cp_kJ_kgK]);
    }
    expectInRanges(Object.entries(thicknesses).map(([code, range]) => [code, material(code).thickness, ...range]));
  });
});

describeShared("constructions", () => {
  test("those of 2009 have the Handbook's layers", () => {
    const printed = ["wall", "roof"].flatMap((kind) => sharedCsv("rts", "csv", `${kind}_constructions.csv`));
    // Roof 12 is printed without its inside film.
    const withFilm = (codes) => (/F0[23]$/.test(codes) ? codes : `${codes} F03`);
    expect(constructions().map(codesOf)).toEqual(printed.map((row) => withFilm(row.layers_outside_to_inside)));
  });

  test("those of 1997 have Spitler and Fisher's layers, and give their U-factors", () => {
    const printed = ["wall", "roof"]
      .flatMap((kind) =>
        sharedCsv("rts", "csv", `spitler_${kind}_types.csv`).map((row) => ({
          name: `1997 ${kind} ${row.number}`,
          row,
        })),
      )
      .filter(({ name }) => name !== "1997 wall 4");
    expect(constructionsOf1997().map((each) => [each.name, codesOf(each)])).toEqual(
      printed.map(({ name, row }) => [name, row.layers_inside_to_outside.split(" ").toReversed().join(" ")]),
    );
    // U is printed to 0.001, from resistances that were each rounded to 0.01.
    expectInRanges(
      constructionsOf1997().map(({ name, layers }, index) => {
        const u = printed[index].row.U_Btu_h_ft2_F;
        return [name, asIp(uValue(layers), Q.uValue), u - 0.001, u + 0.001];
      }),
    );
  });
});

test("the layers that only the 1997 types need are like their neighbours", () => {
  const solid = ({ conductivity, density, specificHeat }) => ({ conductivity, density, specificHeat });
  for (const code of ["B20", "B21", "B22", "B23", "B25", "B26", "B27"])
    expectFigures(solid(material(code)), solid(material("B15")));
  // Filling a block's cores with insulation adds next to no mass, and 8 in. blocks are known unfilled.
  for (const [code, unfilled, inches] of [
    ["C17", "C7", 8],
    ["C18", "C8", 8],
    ["C19", "C7", 12],
    ["C20", "C8", 12],
  ]) {
    const [block, plain] = [material(code), material(unfilled)];
    expectInRanges([
      [`${code} thickness`, asIp(block.thickness, Q.thickness), inches - 0.01, inches + 0.01],
      [`${code} density`, block.density, 0.45 * plain.density, plain.density],
      [`${code} specific heat`, block.specificHeat, plain.specificHeat, plain.specificHeat],
    ]);
  }
});

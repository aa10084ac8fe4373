// Houses that a method cannot take as they stand.
import { quickAnswers, quickHouse, resolveBuilding } from "../../../src/core/building";
import { OutOfRangeError } from "../../../src/core/errors";
import { heatingLoadInput } from "../../../src/core/methods/heating-load/from-building";
import { heatingLoad } from "../../../src/core/methods/heating-load/heating-load";
import { passiveSolarInput } from "../../../src/core/methods/passive-solar/from-building";
import { greatestLoss } from "../../../src/core/methods/passive-solar/energy-bounds";
import { houseHeating } from "../../../src/core/methods/passive-solar/house";
import { sum } from "../../../src/core/numerics";
import { BARE_CONCRETE } from "../../../src/core/physics/ground/heat-loss";
import { referenceDesigns } from "../../../src/core/solar-systems/reference-designs";
import { findWorksheet, WORKSHEETS } from "../../../src/worksheets/catalogue";
import { calculate } from "../../../src/worksheets/engine";
import { requestFor } from "../../../src/worksheets/from-building";
import { warningsOf } from "../../support/worksheets";

const quick = (answers = {}) => quickHouse({ ...quickAnswers("SI"), site: "Madison", ...answers });

function filled(id, written) {
  const worksheet = findWorksheet(id);
  const request = requestFor(worksheet, { building: resolveBuilding(written) }, { form: "portable" });
  return { sheet: calculate(worksheet, request), assumed: request.building.assumed.join(" ") };
}

test("a basement wall's NLC is the same whether its insulation is in its construction or beside it", () => {
  const nlcOf = (house) => passiveSolarInput(resolveBuilding(house)).input.nlc;
  const bare = quick({ ground: "basement", groundR: 0 });
  const builtIn = {
    ...bare,
    constructions: [...bare.constructions, { name: "Insulated forms", rValue: BARE_CONCRETE + 3 }],
    surfaces: bare.surfaces.map((row) =>
      row.name === "Basement wall" ? { ...row, construction: "Insulated forms" } : row,
    ),
  };
  expect(nlcOf(builtIn)).toBeCloseTo(nlcOf(quick({ ground: "basement", groundR: 3 })), 8);
});

describe("a house for which PSHA has no SSF", () => {
  const house = quick({ site: "Fairbanks", solarSystem: "WW-A3", equatorGlass: 100, proportions: 12, overhang: 6 });
  const building = resolveBuilding(house);

  test("has none", () => {
    expect(() => houseHeating(passiveSolarInput(building).input)).toThrow(OutOfRangeError);
  });

  test("has its design load, and the year of a house with no sun", () => {
    const { sheet, assumed } = filled("heating", house);
    const { building: heated, temps } = heatingLoadInput(building).input;
    const [tlc, dd, qaux] = ["tlc", "dd", "qaux"].map((id) => Number(sheet.read(`FUEL.${id}`)[0]));
    expect(Number(sheet.read("HEATING.buildingUa")[0]) / heatingLoad(heated, temps).ua).toBeCloseTo(1, 3);
    // The degree-day method, in kWh.
    expect(qaux / (0.024 * tlc * dd)).toBeCloseTo(1, 3);
    expect(assumed).toContain("upper limits");
  });

  test("is warned of beside its annual heat, whatever its design, and a usual house is not", () => {
    expect(warningsOf(filled("heating", house).sheet).join()).toContain("upper limits");
    expect(warningsOf(filled("heating", quick()).sheet).join()).not.toContain("upper limits");
    const unwarned = referenceDesigns().filter((design) => greatestLoss(design) <= 0.9 * design.uc);
    expect(unwarned.map(({ name }) => name)).toEqual([]);
  });

  test("fills the heat pump's worksheet, and says the same", () => {
    expect(filled("heat-pump", house).assumed).toContain("upper limits");
  });
});

describe("a wall with only an R-value", () => {
  test("has a stand-in of that R-value on the moisture sheet, which names its layers as assumed", () => {
    const { sheet, assumed } = filled("moisture", quick({ wallR: 5 }));
    expect(sum(sheet.read("MOISTURE.r").map(Number))).toBeCloseTo(5, 4);
    expect(sheet.read("MOISTURE.layer").slice(1, -1)).toEqual(Array(3).fill(expect.stringMatching(/^Assumed /)));
    expect(assumed).toContain("a timber-framed wall of that R-value stands in");
  });

  test("has none where it holds no insulation", () => {
    expect(() => filled("moisture", quick({ wallR: 0.3 }))).toThrow("give it layers");
  });
});

test.each(WORKSHEETS.map((each) => [each.id, each]))("%s takes a window whose Count is 0", (_, worksheet) => {
  const house = quick();
  const building = resolveBuilding({ ...house, windows: house.windows.with(1, { ...house.windows[1], count: 0 }) });
  const { values } = requestFor(worksheet, { building }, { form: "portable" });
  expect(Object.keys(values).filter((key) => [values[key]].flat().some(Number.isNaN))).toEqual([]);
});

test.each(WORKSHEETS.map((each) => [each.id, each]))("%s in I-P speaks of an SI house in I-P", (_, worksheet) => {
  const { building } = requestFor(worksheet, { building: resolveBuilding(quick()) }, { form: "portable", units: "IP" });
  expect([...building.assumed, ...building.ignored].filter((text) => /\d (°C|K|m|m²|W|L\/s)\b/.test(text))).toEqual([]);
});

test("a linked daily-mean sheet follows an unheated space that the building does not have yet", () => {
  const source = { building: resolveBuilding(quick()), tables: { sheet: "Building", address: "$A$1:$R$99" } };
  const { building, counts } = requestFor(findWorksheet("daily-mean"), source, { form: "live" });
  expect(building.link.own.filter((key) => /side|beyond|farTemp/.test(key))).toEqual([]);
  expect(counts.sides).toBeGreaterThan(2);
});

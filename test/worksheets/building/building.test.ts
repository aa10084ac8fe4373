import { stationClimate } from "../../../src/core/climate";
import { fromCore, ip, Q, toCore } from "../../../src/core/units";
import { readProject, exampleProject, writeProject } from "../../../src/taskpane/project";
import { buildingFields, exampleBuilding } from "../../../src/worksheets/building/building";
import { fillingFor } from "../../../src/worksheets/building/fillings";
import { findWorksheet } from "../../../src/worksheets/catalogue";
import { calculate } from "../../../src/worksheets/engine";
import { planWorksheet } from "../../../src/worksheets/layout";
import { call, expectWithin } from "../../support/cells";

const IDS = ["psha", "heating", "rlf", "daily-mean", "shading", "mass", "moisture"];

/** In I-P. No figure is that of any worksheet's example. */
const FIGURES = {
  ...{ heatedArea: 2100, volume: 18_900, airChanges: 0.3, tset: 66, qint: 62_400, coolingIndoor: 76, humidity: 0.3 },
  ...{ wallArea: 1240, wallR: 28, roofArea: 1300, roofR: 52, floorArea: 210, floorR: 31 },
  ...{ windowArea: 130, windowPanes: 3, eastWindowArea: 45, westWindowArea: 35, bedrooms: 4, storeys: 2 },
  ...{ slabPerimeter: 70, slabR: 12, slabArea: 400, basementPerimeter: 100, basementR: 13 },
  ...{
    basementDepth: 6,
    basementArea: 690,
    basementWidth: 23,
    windowHeight: 7,
    sill: 1,
    overhangDepth: 3,
    overhangGap: 1.2,
  },
};
const HOUSE = {
  systems: [
    { design: "TW-A3", area: ip(80, Q.area) },
    { design: "DG-C2", area: ip(120, Q.area) },
  ],
  figures: Object.fromEntries(buildingFields().map(({ id, quantity }) => [id, ip(FIGURES[id], quantity)])),
  horizon: "SE 12; S 8; SW 14",
};

function request(id, building, units, climate = stationClimate("Denver")) {
  const { values, counts } = fillingFor(findWorksheet(id), building, units, climate);
  return { units, form: "live", counts, values: { ...values, site: "Denver" } };
}

describe.each(["IP", "SI"])("one house fills every worksheet, in %s", (units) => {
  const sheets = IDS.map((id) => calculate(findWorksheet(id), request(id, HOUSE, units)));
  /** An item's filled cells, in I-P. */
  function read(key) {
    const calculation = sheets.find(({ model }) => model.variables.has(key));
    const { quantity } = calculation.model.variables.get(key).item;
    const cells = calculation.read(key).filter((cell) => cell !== null && cell !== "");
    return cells.map((cell) => (quantity ? fromCore(toCore(cell, quantity[units]), quantity.IP) : cell));
  }
  // Inputs are written to six digits.
  const expectRead = (key, expected) => expectWithin(read(key), expected, 2e-5 * Math.max(...[expected].flat()));

  test.each([
    [66, ["LCR.tset", "HEATING.indoor", "RLF.heatingIndoor", "SLAB.roomTemp", "MOISTURE.indoor"]],
    [76, ["RLF.coolingIndoor", "DAILYMEAN.indoor"]],
    [18_900, ["LCR.volume", "HEATING.volume", "DAILYMEAN.volume"]],
    [0.3, ["LCR.airChanges", "HEATING.airChanges", "DAILYMEAN.airChanges", "MOISTURE.humidity"]],
    [62_400, ["LCR.qint", "FUEL.qint"]],
    [62_400 / 24, ["DAILYMEAN.internal"]],
    [2100, ["LCR.heatedArea", "RLF.floorArea"]],
    [28, ["LCR.wallR", "MOISTURE.rTotal"]],
    [70, ["LCR.slabPerimeter", "HEATING.slabPerimeter", "RLF.slabPerimeter"]],
    [4.17 / (12 + 5), ["HEATING.slabF", "RLF.slabF"]],
    [13, ["LCR.basementR", "HEATING.basementInsulation"]],
    [3, ["SHADING.depth", "RLF.overhang:2", "SOLARGAIN.overhangDepth:2"]],
    [1.2, ["SHADING.gap", "RLF.gap:2", "SOLARGAIN.overhangGap:2"]],
    [7, ["SHADING.height", "RLF.height:2", "SOLARGAIN.windowHeight:2"]],
    [120, ["LCR.ap2", "MASS.ap"]],
    [2 * 9, ["RLF.stackHeight"]],
    [[80, 120], ["HEATING.ap"]],
    [[45, 35, 50, 80, 120], ["RLF.glassArea"]],
  ])("%j stands in %j", (expected, keys) => {
    for (const [key, rows] of keys.map((each) => each.split(":"))) {
      expectRead(key, rows ? Array(Number(rows)).fill(expected) : expected);
    }
  });

  test("the site and the skyline are shared", () => {
    for (const sheet of ["LCR", "HEATING", "RLF", "DAILYMEAN", "SHADING", "MASS", "MOISTURE"]) {
      expect(read(`${sheet}.site`)).toEqual(["Denver"]);
    }
    expect([...read("SHADING.horizon"), ...read("SOLARGAIN.horizon")]).toEqual(Array(3).fill(HOUSE.horizon));
  });

  test("three worksheets find the same conductance, and two the same basement loss", () => {
    const fabric = 1240 / 28 + 1300 / 52 + 210 / 31 + (1.1 * 130) / 3;
    const solar = 80 * call("DESIGN.PROPERTY", "TW-A3", "Uc") + 120 * call("DESIGN.PROPERTY", "DG-C2", "Uc");
    const slab = (4.17 * 70) / 17;
    const basement = 600 * call("BASEMENT.WALLU", 0, 6, 14.47) + 690 * call("BASEMENT.FLOORU", 23, 6, 1.47);
    const [deltaT] = read("HEATING.deltaT");
    expectRead("HEATING.surfacesUa", fabric);
    expectRead("HEATING.solarUa", solar);
    expectRead("DAILYMEAN.fabricUa", fabric + solar + slab + basement);
    expectRead("RLF.opaqueHeating", (fabric + solar) * deltaT - read("RLF.glassHeating")[0]);
    expectRead("RLF.belowGrade", basement * (66 - call("HEATING.GROUNDTEMP", "Denver")));
  });

  test("the mass is that of the direct-gain design, and both its sheets see the same sun", () => {
    // DG-C2 has 60 Btu/°F for each ft² of glass, in 4 in of masonry over six times the glazed area.
    expectRead("MASS.area", 6 * 120);
    expectWithin((read("SLAB.storage")[0] * 6) / 60, 1, 1e-4);
    expectRead("SLAB.dayGain", read("MASS.gain"));
  });

  test("nothing of the examples' own buildings is left", () => {
    for (const key of [
      "HEATING.length",
      "HEATING.framing",
      "BILLS.billed",
      "RLF.iac",
      "RLF.ownLatitude",
      "DAILYMEAN.ownSun",
    ]) {
      expect(read(key)).toEqual([]);
    }
  });
});

test.each(IDS)("%s opens without an error for the example house, and for one with no opaque parts", (id) => {
  const empty = Object.fromEntries(["wallArea", "roofArea", "slabPerimeter"].map((field) => [field, null]));
  const bare = { systems: [{ design: "WW-A3", area: 10 }], figures: { ...exampleBuilding().figures, ...empty } };
  for (const building of [exampleBuilding(), bare]) {
    const cells = planWorksheet(findWorksheet(id), request(id, building, "IP")).flatMap((plan) => plan.cells);
    expect(cells.filter(({ value }) => typeof value === "object" || /^Warning: (enter|fill)/.test(value))).toEqual([]);
  }
});

test("south of the equator the glazing faces north, and the seasons change places", () => {
  const denver = stationClimate("Denver");
  const values = (id) => request(id, HOUSE, "SI", { ...denver, site: { ...denver.site, latitude: -35 } }).values;
  expect(values("rlf").exposure).toEqual(["E", "W", "S", "N", "N"]);
  expect([values("daily-mean").month, values("shading").shadeMonth, values("shading").sunMonth]).toEqual([1, 11, 6]);
});

test("a tighter house gets a tighter class", () => {
  const tightness = (airChanges) =>
    request("rlf", { ...HOUSE, figures: { ...HOUSE.figures, airChanges } }, "IP").values.construction;
  expect([0, 0.1, 3].map(tightness)).toEqual(["tight", "tight", "very leaky"]);
});

test("east and west windows that exceed the whole are refused", () => {
  const building = { ...HOUSE, figures: { ...HOUSE.figures, windowArea: 5 } };
  expect(() => request("rlf", building, "SI")).toThrow(/east and west windows come to 7.4322 m²/);
});

test("the skyline is saved with the house, and a house with an unknown design is not opened", () => {
  const saved = (building) => writeProject({ ...exampleProject(), building });
  expect(readProject(saved(HOUSE)).building).toEqual(HOUSE);
  expect(() => readProject(saved({ ...HOUSE, systems: [{ design: "XX", area: 1 }] }))).toThrow(/damaged/);
});

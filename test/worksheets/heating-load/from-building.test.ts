import { exampleHouse, resolveBuilding } from "../../../src/core/building";
import { annualFuel, fuelInput } from "../../../src/core/methods/fuel/from-building";
import { heatingLoadInput } from "../../../src/core/methods/heating-load/from-building";
import { heatingLoad } from "../../../src/core/methods/heating-load/heating-load";
import { MOST_SYSTEMS } from "../../../src/core/methods/passive-solar/building-systems";
import { passiveSolarInput } from "../../../src/core/methods/passive-solar/from-building";
import { houseHeating } from "../../../src/core/methods/passive-solar/house";
import { residentialLoadInput } from "../../../src/core/methods/residential-load/from-building";
import { residentialLoads } from "../../../src/core/methods/residential-load/load";
import { sum, times } from "../../../src/core/numerics";
import { ip, Q, toCore } from "../../../src/core/units";
import { findWorksheet } from "../../../src/worksheets/catalogue";
import { calculate } from "../../../src/worksheets/engine";
import { requestFor } from "../../../src/worksheets/from-building";
import { planWorksheet } from "../../../src/worksheets/layout";
import { seededBuildings } from "../../support/buildings";
import { call, pairs } from "../../support/cells";
import { typedOver, warningsOf } from "../../support/worksheets";
import { inWorkbook } from "../from-building/support";

const IDS = ["heating", "rlf", "heat-pump"];

/** The climate tables of those buildings that have one. */
const TABLES = new Map();

function filled(id, building, units = "IP") {
  const worksheet = findWorksheet(id);
  const request = requestFor(worksheet, { building, climate: TABLES.get(building) }, { form: "live", units });
  const calculation = calculate(worksheet, request);
  /** In the core's units. */
  const read = (key) => {
    const [value] = calculation.read(key);
    return typeof value === "number" ? toCore(value, calculation.model.variables.get(key).item.quantity[units]) : value;
  };
  return { read, calculation, request, worksheet };
}

/** Rows of a name, a figure and what it should be. */
function expectAgreement(rows, share = 1e-3) {
  expect(rows.filter(([, found, expected]) => !(Math.abs(found - expected) <= share * Math.abs(expected)))).toEqual([]);
}

function loadOf(building) {
  const { input } = heatingLoadInput(building);
  return heatingLoad(input.building, input.temps);
}

function rlfOf(building) {
  const { house, site, edition } = residentialLoadInput(building).input;
  return residentialLoads(house, site, edition);
}

function expectSheetsToAgree(building, units) {
  const [heating, rlf, pump] = IDS.map((id) => filled(id, building, units).read);
  const { total } = loadOf(building);
  const loads = rlfOf(building);
  const year = houseHeating(passiveSolarInput(building).input);
  const { quantity, cost } = annualFuel(fuelInput(building).input);
  const { systems } = passiveSolarInput(building).input;
  const fitsPsha = systems.length > 0 && systems.length <= MOST_SYSTEMS;
  expectAgreement([
    ...(fitsPsha ? [["PSHA's sheet", heating("FUEL.qaux"), filled("psha", building, units).read("LCR.qaux")]] : []),
    ["heating load", heating("HEATING.load"), total],
    ["auxiliary heat", heating("FUEL.qaux"), year.auxiliary],
    ["fuel", heating("FUEL.fuelUse"), quantity],
    ["cost", Number(heating("FUEL.cost")), cost ?? 0],
    ["RLF heating before ducts", rlf("RLF.houseHeating"), total],
    ["RLF heating", rlf("RLF.heating"), loads.heating.total],
    ["RLF cooling", rlf("RLF.cooling"), loads.cooling.total],
    ["RLF latent air", rlf("RLF.latent") - rlf("RLF.latentGain"), loads.latent - rlf("RLF.latentGain")],
    ["heat pump's design load", pump("HEATPUMP.designLoad"), total],
    ["heat pump's loss with no sun", pump("HEATPUMP.sunlessUa"), year.tlc],
  ]);
}

// Read back from a workbook, so that the core and the sheets have the same climate table.
const RANDOM = seededBuildings(Number(process.env.BUILDINGS ?? 6)).map((each) => {
  const { building, climate } = inWorkbook(each).source;
  TABLES.set(building, climate);
  return building;
});

describe.each(RANDOM.map((building, index) => [index, building]))("random building %i", (_, building) => {
  test.each(["IP", "SI"])("in %s, the sheets agree with the core and each other to 0.1%%", (units) => {
    expectSheetsToAgree(building, units);
  });

  test("no sheet shows an error, a bad input or a cell that it does not use", () => {
    for (const id of IDS) {
      const { worksheet, request } = filled(id, building);
      const values = planWorksheet(worksheet, request).flatMap(({ cells }) => cells.map(({ value }) => value));
      const FAULT =
        /^Warning: (enter|fill|.*(must be a|not used|left out|needs both|Keep one|example's|go together|has changed|last bin))/;
      expect(values.filter((value) => typeof value === "object" || FAULT.test(value))).toEqual([]);
    }
  });
});

describe("the example house in Helena", () => {
  const house = exampleHouse("Helena");
  const shaded = {
    ...house,
    windows: house.windows.map((row) => (row.solarSystem ? { ...row, overhang: ip(4, Q.length) } : row)),
  };

  test("a 4 ft overhang raises the Annual Fuel sheet's heat, to what the functions give for it", () => {
    const [open, withOverhang] = [house, shaded].map((each) => filled("heating", resolveBuilding(each)).calculation);
    const [nlc, base, heat] = ["nlc", "balance", "qaux"].map((id) => withOverhang.read(`FUEL.${id}`)[0]);
    const overhang = pairs({ "Overhang depth": 4, "Overhang gap": 0, "Window height": 6 });
    const ssf = call("SSF.MIXED", "DG-C3", 190, nlc, "Helena", "IP", base, overhang);
    const degreeDays = sum(call("DEGREEDAYS", "Helena", "IP", base).flat());
    expectAgreement([["auxiliary heat", 1e6 * heat, nlc * degreeDays * (1 - ssf)]]);
    expectSheetsToAgree(resolveBuilding(shaded), "IP");
    expect(heat).toBeGreaterThan(1.1 * open.read("FUEL.qaux")[0]);
  });

  test.each([{ site: "Denver" }, { airChanges: 1 }])("a copy of its values warns after %j is typed in", (cells) => {
    const { calculation } = filled("heating", resolveBuilding(shaded));
    expect(warningsOf(typedOver(calculation, cells))).toEqual([
      expect.stringMatching(/changed since NLC, TLC and SSF/),
    ]);
  });

  test("only the heat pump sheet warns, that its unit is a stand-in", () => {
    const building = resolveBuilding(house);
    expect(warningsOf(filled("heating", building).calculation)).toEqual([]);
    const pump = filled("heat-pump", building);
    expect(warningsOf(pump.calculation)).toEqual([expect.stringMatching(/stand-in/)]);
    expect(Math.abs(pump.read("HEATPUMP.balancePoint") + 2.5)).toBeLessThan(0.3);
  });

  test("with gains that heat it in any weather, it needs no fuel", () => {
    const gains = [{ room: house.rooms[0].name, type: "equipment", power: 12_000 }];
    const building = resolveBuilding({ ...house, gains });
    expect(filled("heating", building).read("FUEL.fuelUse")).toBe(0);
    expect(filled("heat-pump", building).read("HEATPUMP.cost")).toBeLessThan(10);
  });

  test("with more surfaces, windows and basements than the sheets have rows, nothing is dropped", () => {
    const [{ name: room }] = house.rooms;
    const many = times(70, (index) => index);
    const large = {
      ...house,
      constructions: [...house.constructions, ...many.map((n) => ({ name: `C${n}`, uValue: 0.2 + n / 50 }))],
      glazings: [...house.glazings, ...many.map((n) => ({ name: `G${n}`, uValue: 1.5 + n / 50, shgc: 0.3 + n / 200 }))],
      surfaces: [
        ...house.surfaces,
        ...many.map((n) => ({
          name: `W${n}`,
          room,
          type: "wall",
          construction: `C${n}`,
          area: 6,
          facing: 30 * (n % 7),
        })),
        ...many.map((n) => ({ name: `B${n}`, room, type: "thermal bridge", length: 2, edgeLoss: 0.05 + n / 500 })),
        ...[1, 2].flatMap((depth) => [
          { name: `Cellar wall ${depth}`, room, type: "wall", beyond: "ground", length: 10, depth, insulation: depth },
          { name: `Cellar floor ${depth}`, room, type: "floor", beyond: "ground", area: 20, depth },
        ]),
      ],
      windows: [
        ...house.windows,
        ...many.map((n) => ({
          name: `V${n}`,
          surface: `W${n}`,
          glazing: `G${n}`,
          area: 1,
          height: 1,
          overhang: n / 70,
        })),
      ],
    };
    expectSheetsToAgree(resolveBuilding(large), "SI");
  });
});

// The daily-mean, shading, mass and moisture worksheets, filled from a building.
import { call } from "../../../src";
import { exampleHouse, quickAnswers, quickHouse, resolveBuilding } from "../../../src/core/building";
import { dailyMeanBalance } from "../../../src/core/methods/daily-mean/daily-mean";
import { dailyMeanInput } from "../../../src/core/methods/daily-mean/from-building";
import { heatingLoadInput } from "../../../src/core/methods/heating-load/from-building";
import { thermalMassInput } from "../../../src/core/methods/thermal-mass/from-building";
import { roomCapacity } from "../../../src/core/methods/thermal-mass/room-mass";
import { masslessLayer, solidLayer } from "../../../src/core/physics/conduction/layer";
import { ip, Q } from "../../../src/core/units";
import { findWorksheet } from "../../../src/worksheets/catalogue";
import { calculate } from "../../../src/worksheets/engine";
import { requestFor } from "../../../src/worksheets/from-building";
import { warningsOf } from "../../support/worksheets";

const HOUSE = exampleHouse("Helena");
const withSolarGlass = (fields) => ({ ...HOUSE, windows: HOUSE.windows.with(0, { ...HOUSE.windows[0], ...fields }) });
const withSurface = (row, project = {}) => ({
  ...HOUSE,
  project: { ...HOUSE.project, ...project },
  surfaces: [...HOUSE.surfaces, row],
});

function filled(id, written, options = {}) {
  const worksheet = findWorksheet(id);
  const request = requestFor(
    worksheet,
    { building: resolveBuilding(written) },
    { form: "portable", units: "SI", ...options },
  );
  const sheet = calculate(worksheet, request);
  return {
    sheet,
    said: [...request.building.assumed, ...request.building.ignored].join(" "),
    one: (key) => sheet.read(key)[0],
  };
}

test.each(["daily-mean", "mass", "moisture"])("%s has nothing left to fill in for the example house", (id) => {
  expect(warningsOf(filled(id, HOUSE).sheet).filter((text) => /enter|fill|has no|lacks/.test(text))).toEqual([]);
});

describe("the daily-mean balance", () => {
  test("is the core's, and says that it drops an overhang", () => {
    const house = withSolarGlass({ overhang: 1 });
    const { sheet, one, said } = filled("daily-mean", house);
    const { input } = dailyMeanInput(resolveBuilding(house));
    const sun = sheet.read("DAILYMEAN.sun");
    const surfaces = input.surfaces.map((surface, row) => ({
      ...surface,
      emittance: input.emittance,
      irradiance: sun[row],
    }));
    const { total } = dailyMeanBalance({ ...input, surfaces, evaporation: 0 }, input.indoor, one("DAILYMEAN.outdoor"));
    expect(one("DAILYMEAN.total") / total).toBeCloseTo(1, 3);
    expect(said).toMatch(/full sun.*Equator glass/);
  });

  test("has the heating load's conductance and garage", () => {
    const house = withSurface(
      { type: "wall", beyond: "unheated space", construction: "Wall", area: 20 },
      { unheatedSpaceLoss: 40 },
    );
    const { one } = filled("daily-mean", house);
    const { building, temps } = heatingLoadInput(resolveBuilding(house)).input;
    expect(one("DAILYMEAN.fabricUa")).toBeCloseTo(
      building.paths.reduce((total, path) => total + path.conductance, 0),
      2,
    );
    expect(one("ROOMTEMP.roomTemp")).toBeCloseTo(temps.buffer, 2);
  });
});

describe("shading", () => {
  test("is that of the window as built, and of no example", () => {
    const open = filled("shading", HOUSE);
    const shaded = filled("shading", withSolarGlass({ overhang: 1.2, overhangGap: 0.3 }));
    expect(open.sheet.read("SHADING.share")).toEqual(new Array(12).fill(1));
    expect([shaded.one("SHADING.depth"), shaded.one("SHADING.gap"), shaded.sheet.read("SHADING.share")[5]]).toEqual([
      1.2, 0.3, 0,
    ]);
  });

  test("turns to the morning for an east window, and refuses sloped glass", () => {
    const { one, said } = filled("shading", HOUSE, { pick: "east glass" });
    expect([one("SHADING.facing"), one("SHADING.hour")]).toEqual([-90, 9]);
    expect(said).toContain("The glass is square");
    expect(() => filled("shading", withSolarGlass({ solarSystem: "SS-A1" }), { pick: "Equator glass" })).toThrow(
      "upright glass only",
    );
  });
});

describe("thermal mass", () => {
  test("takes the design's own where the building states none, and says so", () => {
    const { one, said } = filled("mass", quickHouse(quickAnswers("SI")));
    // DG-B1 has 3 m² of mass for each of glass.
    expect([one("MASS.area"), one("MASS.sunShare")]).toEqual([3 * 15, 1]);
    expect(said).toContain("The building states no mass");
  });

  test("takes the building's own, with the core's capacity", () => {
    const house = withSurface({ type: "mass", construction: "Wall 35", area: 40 });
    const { stores } = thermalMassInput(resolveBuilding(house)).input;
    const layered = stores.map((store) => ({ ...store, layers: [solidLayer(store), masslessLayer(store.covering)] }));
    expect(stores.map(({ name }) => name).slice(0, 3)).toEqual([
      "Slab",
      "Surface 7: heavy concrete 12 in",
      "Equator wall: painted gypsum board",
    ]);
    expect((1000 * filled("mass", house).one("MASS.roomDhc")) / roomCapacity(layered)).toBeCloseTo(1, 4);
  });

  test("does not call a construction unused while one of its layers stores heat", () => {
    const house = {
      ...withSurface({ type: "mass", construction: "Lined", area: 40 }),
      constructions: [...HOUSE.constructions, { name: "Lined", framing: 0.2 }],
      layers: [...HOUSE.layers, ...["I04", "G01"].map((material) => ({ construction: "Lined", material }))],
    };
    const said = thermalMassInput(resolveBuilding(house)).ignored.map(({ text }) => text);
    expect(said.filter((text) => /these constructions.*Lined|the beyond/.test(text))).toEqual([]);
    expect(said).toContainEqual(expect.stringMatching(/the framing of .*Lined/));
  });

  test("shares a solid partition between its two rooms, and gives each its own lining", () => {
    const thicknesses = (construction) => {
      const house = withSurface({
        name: "Partition",
        room: "House",
        type: "wall",
        beyond: "Study",
        construction,
        area: 10,
      });
      const rooms = [...HOUSE.rooms, { name: "Study", floorArea: 10, height: 2.5 }];
      const { stores } = thermalMassInput(resolveBuilding({ ...house, rooms })).input;
      return stores
        .filter(({ name }) => name.startsWith("Partition"))
        .map(({ thickness, coupling }) => [thickness / ip(1, Q.thickness), coupling]);
    };
    expect(thicknesses("Wall 35")).toEqual([
      [expect.closeTo(6), "direct"],
      [expect.closeTo(6), "indirect"],
    ]);
    expect(thicknesses("Wall 13")).toEqual([
      [expect.closeTo(0.625), "direct"],
      [expect.closeTo(4), "indirect"],
    ]);
  });

  test("gets the sun that CLEARDAY.GAIN gives under an overhang", () => {
    const { one } = filled("mass", withSolarGlass({ overhang: 2 }));
    const options = [
      ["Overhang", 2],
      ["Window height", ip(6, Q.length)],
    ];
    expect(one("MASS.gain") / one("MASS.ap") / call("CLEARDAY.GAIN", "DG-C3", "Helena", "SI", options)).toBeCloseTo(
      1,
      4,
    );
  });

  test("works for a house with no solar system", () => {
    const { one, said } = filled("mass", withSolarGlass({ solarSystem: undefined, glazing: "Windows" }));
    expect(one("MASS.swing")).toBeGreaterThan(0);
    expect(said).toContain("With no direct-gain system");
  });
});

describe("moisture", () => {
  test("has the wall's own layers, or typical permeances for those of the catalogue", () => {
    expect(filled("moisture", HOUSE, { units: "IP" }).sheet.read("MOISTURE.permeance")).toEqual([
      1000, 35, 1.2, 24, 4.7, 160,
    ]);
    const { sheet, said } = filled("moisture", HOUSE, { units: "IP", pick: "Wall 17" });
    // Four inches of brick, at 3.2 perm·in.
    expect(sheet.read("MOISTURE.permeance")[1]).toBe(0.8);
    expect(said).toContain("Brick lets vapour through as brick does");
  });

  test("guesses nothing for a material that it does not know, or a construction with no layers", () => {
    expect(() => filled("moisture", HOUSE, { pick: "Wall 2" })).toThrow(
      'The permeance of "Sheet metal" in "Wall 2" is not known',
    );
    expect(() => filled("moisture", HOUSE, { pick: "Roof" })).toThrow("give it layers");
  });
});

// The six cooling worksheets, filled from random buildings, against the core and against each other.
import { exampleHouse, resolveBuilding } from "../../../src/core/building";
import { coolingLoadInput } from "../../../src/core/methods/cooling-load/from-building";
import { roomPeak } from "../../../src/core/methods/cooling-load/room-load";
import { times } from "../../../src/core/numerics";
import { climateSite, knownDays } from "../../../src/core/climate/design-site";
import { Q, toCore } from "../../../src/core/units";
import { findWorksheet } from "../../../src/worksheets/catalogue";
import { calculate } from "../../../src/worksheets/engine";
import { fillFromBuilding } from "../../../src/worksheets/from-building/fill";
import { requestFor } from "../../../src/worksheets/from-building/request";
import { planWorksheet } from "../../../src/worksheets/layout";
import { seededBuildings } from "../../support/buildings";
import { call, expectWithin, pairs } from "../../support/cells";
import { tableColumn } from "../../support/loads";
import { FOUR_SITES } from "../../support/sites";
import { warningsOf } from "../../support/worksheets";

const TABLES = { sheet: "Building", address: "$A$1:$Z$99" };

/** Linked, so that it has its spare rows. `read` gives an item's cells in the core's units. */
function filled(id, building, pick, units = building.project.units) {
  const climate = building.project.climateSheet && FOUR_SITES[3].load().request.ranges.site;
  const request = requestFor(findWorksheet(id), { building, climate, tables: TABLES }, { form: "live", pick, units });
  const sheet = calculate(findWorksheet(id), request);
  const read = (key) => {
    const { quantity } = sheet.model.variables.get(key).item;
    return sheet.read(key).map((cell) => (typeof cell === "number" ? toCore(cell, quantity[units]) : cell));
  };
  return { sheet, read, request };
}

const expectSame = (actual, expected) =>
  expectWithin(actual, expected, 0.001 * Math.max(1e-6, ...[expected].flat().map(Math.abs)));

const BUILDINGS = seededBuildings(5).map(({ building, climate }) => resolveBuilding(building, climate));

describe.each(BUILDINGS.map((building, index) => [index + 1, building]))("random building %i", (index, building) => {
  const room = building.rooms[index % building.rooms.length];
  const { input } = coolingLoadInput(building, room.name);
  const peakBy = (method) => roomPeak(input, knownDays(climateSite(building.climate)), method);

  test.each(["IP", "SI"])("the RTS sheet and the air system have the core's load, in %s", (units) => {
    const { load, loads, hour } = peakBy("RTS");
    const { read, sheet } = filled("air-system", building, room.name, units);
    for (const part of ["sensible", "latent", "returnAir"]) expectSame(read(`RTS.${part}`), loads[part]);
    expectSame([...read("RTS.yearPeak"), ...read("AIR.qs")], [load, load]);
    expectSame(read("AIR.ql"), loads.latent[hour - 1]);
    expectSame(read("AIR.ventilation"), room.ventilation);
    expect(warningsOf(sheet, "RTS")).toEqual([]);
  });

  test("the RTS worksheet is the air system's", () => {
    const [own, air] = ["rts", "air-system"].map((id) => filled(id, building, room.name).request.values);
    expect(air).toMatchObject(own);
  });

  test("the CLTD sheet has the core's load by that method, with no return air", () => {
    const whole = { ...input, gains: input.gains.map((gain) => ({ ...gain, toReturnAir: 0 })) };
    const { loads } = roomPeak(whole, knownDays(climateSite(building.climate)), "CLTD");
    const { read, sheet } = filled("cltd", building, room.name, index % 2 ? "IP" : "SI");
    expectSame(read("CLTD.sensible"), loads.sensible);
    expect(warningsOf(sheet)).toEqual([]);
  });

  test("the TFM sheet is the same in both systems, and near the RTS load", () => {
    const [ip, si] = ["IP", "SI"].map((units) => filled("tfm", building, room.name, units));
    const [peak] = si.read("TFM.peakSensible");
    expectSame(ip.read("TFM.sensible"), si.read("TFM.sensible"));
    expectSame(si.read("TFM.yearPeak"), peak);
    // Its glass is the reference glass, and it stores all of the transmitted sun, where RTS has blinds give it up sooner.
    expectWithin(peak / peakBy("RTS").load, 1, 0.15);
    expect(warningsOf(si.sheet)).toEqual([]);
  });

  test("each construction has one U and one time series on every sheet", () => {
    const rts = filled("rts", building, room.name);
    building.constructions.forEach(({ name, uValue }, at) => {
      const layers = filled("construction", building, name, at % 2 ? "IP" : "SI");
      const solAir = filled("sol-air", building, name, at % 2 ? "SI" : "IP");
      expectSame([...layers.read("CONSTRUCTION.u"), ...solAir.read("SOLAIR.u")], [uValue, uValue]);
      expectSame(layers.read("CONSTRUCTION.cts"), solAir.read("SOLAIR.cts"));
      expectSame(solAir.read("SOLAIR.peakGain"), solAir.read("SOLAIR.yearPeak"));
      expect([...warningsOf(layers.sheet), ...warningsOf(solAir.sheet)]).toEqual([]);
    });
    const [front] = room.surfaces;
    expectSame(rts.read("RTS.surfaceUa")[0], front.construction.uValue * front.netArea);
  });
});

const OFFICE = {
  project: { site: "Phoenix", units: "SI", coolingSetPoint: 26, airChanges: 0.5 },
  rooms: [
    { name: "Office", use: "office", floorArea: 40, height: 3, mass: "heavy", carpet: false },
    { name: "Store", floorArea: 10, height: 3, coolingSetPoint: 30 },
  ],
  constructions: [],
  layers: [],
  glazings: [{ name: "Glass", uValue: 2, shgc: 0.4 }],
  surfaces: [
    { name: "West", room: "Office", type: "wall", construction: "Wall 11", area: 24, facing: 90 },
    { name: "Roof", room: "Office", type: "roof", construction: "Roof 12", area: 40, absorptance: 0.5 },
    { name: "Between", room: "Store", type: "wall", construction: "Wall 20", area: 15, beyond: "Office" },
  ],
  windows: [
    { surface: "West", glazing: "Glass", width: 2, height: 1.5, count: 2, overhang: 0.6, fins: 0.3, blinds: 0.7 },
    { surface: "Roof", glazing: "Glass", area: 2 },
  ],
  gains: [
    { room: "Office", type: "people", count: 4 },
    {
      room: "Office",
      type: "lights",
      powerDensity: 8,
      returnAir: 0.2,
      schedule: times(24, (hour) => (hour > 7 ? 1 : 0.1)),
    },
  ],
};

describe("an office, written out by hand for ROOM.LOAD", () => {
  const building = resolveBuilding(OFFICE);

  test("has the same load on the RTS sheet", () => {
    const { read } = filled("rts", building, "Office");
    const loads = call(
      "ROOM.LOAD",
      "Phoenix",
      read("RTS.monthNumber")[0],
      "heavy, no carpet, 50%",
      [
        ["Facing", "Area", "Construction", "Absorptance", "Adjacent temperature"],
        ["W", 18, "Wall 11", 0.9, ""],
        ["roof", 38, "Roof 12", 0.5, ""],
        ["partition", 15, "Wall 20", "", 30],
      ],
      [
        ["Facing", "Width", "Height", "Count", "U", "SHGC", "Overhang", "Fins", "IAC"],
        ["W", 2, 1.5, 2, 2, 0.4, 0.6, 0.3, 0.7],
        ["skylight", 2, 1, 1, 2, 0.4, "", "", ""],
      ],
      [
        ["Type", "Count", "Activity", "Power", "Schedule", "Return air"],
        ["people", 4, "office work", "", "8 to 18", ""],
        ["lights", 1, "", 320, "1 to 8 at 10%, 9 to 24", 0.2],
      ],
      "SI",
      pairs({ "Room temperature": 26, "Air changes": 0.5, Volume: 120 }),
    );
    expectSame(read("RTS.sensible"), tableColumn(loads, "Sensible"));
    expectSame(read("RTS.latent"), tableColumn(loads, "Latent"));
  });

  test.each(["rts", "tfm", "cltd", "air-system"])(
    "an interior room's linked %s sheet has no error and no input warning",
    (id) => {
      const interior = { ...OFFICE, gains: [{ room: "Store", type: "equipment", power: 900 }] };
      const cells = planWorksheet(findWorksheet(id), filled(id, resolveBuilding(interior), "Store").request).flatMap(
        (plan) => plan.cells,
      );
      expect(
        cells.filter(({ value }) => typeof value === "object" || /^Warning: (enter|fill|a |.* must be)/.test(value)),
      ).toEqual([]);
    },
  );

  test("a sheet that stands follows a new wall, without its roof moving to a wall's row", () => {
    const { counts } = filled("rts", building, "Office").request;
    const east = { name: "East", room: "Office", type: "wall", construction: "Wall 11", area: 9, facing: -90 };
    const grown = resolveBuilding({ ...OFFICE, surfaces: [...OFFICE.surfaces, east] });
    const names = (each) =>
      fillFromBuilding(findWorksheet("rts"), each, { units: "SI", counts }).values["RTS.surfaceName"];
    expect([names(building), names(grown)]).toEqual([
      ["West", null, "Roof"],
      ["West", "East", "Roof"],
    ]);
  });

  const withWalls = (facingOf) =>
    resolveBuilding({
      ...OFFICE,
      surfaces: [
        ...OFFICE.surfaces,
        ...times(20, (at) => ({ room: "Office", type: "wall", construction: "Wall 3", area: 2, facing: facingOf(at) })),
      ],
    });

  test("like walls are merged, and more unlike ones than fit are refused", () => {
    const { values } = fillFromBuilding(
      findWorksheet("rts"),
      withWalls(() => 45),
      { units: "SI" },
    );
    expect(values["RTS.surfaceArea"]).toEqual([18, 40, 38]);
    expect(() =>
      filled(
        "rts",
        withWalls((at) => at),
        "Office",
      ),
    ).toThrow("Walls: the building needs 21, and this worksheet has room for 12.");
  });

  test("TFM and CLTD list the return air as ignored", () => {
    for (const id of ["tfm", "cltd"])
      expect(filled(id, building, "Office").request.building.ignored.join()).toMatch(/return air/);
  });
});

test("a construction that is only an R-value fills both its sheets, and says that it has no lag", () => {
  const house = resolveBuilding(exampleHouse());
  const { read, request } = filled("construction", house, "Roof");
  expectSame([...read("CONSTRUCTION.r"), ...read("CONSTRUCTION.lag")], [toCore(38, Q.resistance.IP), 0]);
  expect(request.building.assumed.join()).toMatch(/delays no heat/);
});

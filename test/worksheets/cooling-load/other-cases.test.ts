// What happens once the room sheets leave their examples.
import { times } from "../../../src/core/numerics";
import { findWorksheet } from "../../../src/worksheets/catalogue";
import { calculate } from "../../../src/worksheets/engine";
import { planWorksheet } from "../../../src/worksheets/layout";
import { call, expectWithin, pairs } from "../../support/cells";
import { tableColumn } from "../../support/loads";
import { typedOver, warningsOf } from "../../support/worksheets";
import { CONFERENCE_TABLES } from "./rooms";

const sheetOf = (id, request = {}) => calculate(findWorksheet(id), request);
const warned = (id, cells, request = {}) => warningsOf(typedOver(sheetOf(id, request), cells)).join("\n");
const WALL_35 = times(4, () => "Wall 35");

describe("the month", () => {
  test("CLTD in Los Angeles takes September, at 28,471 Btu/h, and warns of nothing", () => {
    const sheet = sheetOf("cltd", { values: { site: "Los Angeles" } });
    expectWithin(sheet.read("CLTD.peakSensible"), 28_471, 1);
    expect([...sheet.read("CLTD.designDay"), ...warningsOf(sheet)]).toEqual(["September 21"]);
  });

  test.each([
    ["rts", "January"],
    ["tfm", "June"],
    ["cltd", "June"],
    ["air-system", "January"],
    ["sol-air", 6],
  ])("%s keeps a month that is named, and warns of a higher one", (id, month) => {
    const sheet = sheetOf(id, { values: { site: "Los Angeles", month } });
    expect(warningsOf(sheet, sheet.model.sheets[0].id)).toEqual([expect.stringMatching(/another month/)]);
  });

  test("the example's July holds only while the sheet is the example in Atlanta", () => {
    const days = [{}, { origin: "my own figures" }].map(
      (values) => sheetOf("rts", { values }).read("RTS.designDay")[0],
    );
    expect(days).toEqual(["July 21", "August 21"]);
  });

  test("own figures south of the equator take December, and warn of June", () => {
    expect(sheetOf("tfm", { values: { ownLatitude: -33 } }).read("TFM.designDay")).toEqual(["December 21"]);
    expect(warned("tfm", { ownLatitude: -33, month: "June" })).toMatch(/in winter at this latitude/);
  });

  test.each(["Sep", "september", 9])("may be pasted as %j", (month) =>
    expect(sheetOf("rts", { values: { month } }).read("RTS.monthNumber")).toEqual([9]),
  );
});

describe.each(["IP", "SI"])("in %s", (units) => {
  test("Wall 35 warns of the example's U and of its overhangs, until they are cleared", () => {
    const changed = typedOver(sheetOf("rts", { units }), { surfaceConstruction: WALL_35 });
    expect(changed.read("RTS.doubtfulUs")).toEqual(["W1 W2 W3 W4 "]);
    expect(warningsOf(changed).join()).toMatch(
      /contradicts its construction.*still the example's.*(10 ft|3 m) overhang/,
    );
    const cleared = { surfaceU: [null, null, null, null], windowOverhang: [0, 0], origin: "my own figures" };
    expect(warningsOf(typedOver(changed, cleared))).toEqual([]);
  });

  test.each(["tfm", "cltd"])("a changed store on %s lists what is left of it", (id) => {
    const cells = id === "tfm" ? { surfaceArea: 33 } : { wall1Area: 33 };
    const [left] = typedOver(sheetOf(id, { units }), cells).read(`${id.toUpperCase()}.leftovers`);
    expect(left).toBe(`people; lights; infiltration; ${id === "tfm" ? "weighting factors; " : ""}`);
  });
});

test("Wall 35 with its U cleared has the load of ROOM.LOAD", () => {
  const values = { surfaceConstruction: [...WALL_35, "Roof 9"], surfaceU: [null, null, null, null, 0.07] };
  const [zone, [header, roof, ...walls], windows, gains] = CONFERENCE_TABLES;
  const surfaces = [header, roof, ...walls.map((wall) => wall.with(3, "Wall 35").with(4, ""))];
  const loads = call("ROOM.LOAD", "Atlanta", "July", zone, surfaces, windows, gains);
  expectWithin(sheetOf("rts", { values }).read("RTS.sensible"), tableColumn(loads, "Sensible"), 1);
});

test.each([
  ["rts", { surfaceConstruction: "Wall 2" }, /contradicts its construction/],
  ["rts", { surfaceConstruction: null }, /contradicts its construction/],
  ["rts", { surfaceConstruction: "Roof 9", surfaceU: null }, /tilt of 90°/],
  ["rts", { surfaceConstruction: "1997 roof 3", surfaceU: null }, /tilt of 90°/],
  ["rts", { surfaceAbsorptance: null }, /an empty cell that it needs/],
  ["rts", { surfaceArea: null }, /an empty cell that it needs/],
  ["rts", { gainFirst: null }, /an empty cell that it needs/],
  ["rts", { windowOverhang: null }, /they do nothing/],
  ["rts", { "RTS.wall3Factors": [0.18, 0.58, 0.2, 0.04, ...times(20, () => 0)] }, /contradict the construction/],
  ["rts", { "RTS.outdoor": times(24, () => 115) }, /typed over/],
  ["tfm", { site: "Miami" }, /own figures are not used/],
  ["tfm", { zone: "light, carpet, 10%" }, /cells are not used/],
  ["tfm", { weightRadiant: 0.5 }, /cells are not used/],
  ["tfm", { ownLatitude: -33 }, /south of the equator/],
  ["cltd", { wall1Construction: "Wall 35" }, /contradicts its construction/],
  ["cltd", { site: "Fairbanks", month: "December" }, /no cooling load/],
  ["sol-air", { construction: "Wall 2" }, /left from the example/],
  ["sol-air", { construction: "Roof 4", ownU: null }, /tilt of 90°/],
  ["sol-air", { construction: "1997 wall 6", ownU: null, tilt: 0 }, /tilt of 0°/],
  ["sol-air", { site: "Fairbanks", "SOLAIR.peak": 92 }, /typed over/],
  ["air-system", { surfaceArea: 500 }, /floor area below is still the example's/],
  ["air-system", { surfaceU: 0.5, origin: "my own figures" }, /RTS sheet warns/],
  ["construction", { framing: 0.2 }, /all three/],
  ["construction", { thickness: [null, null, 2] }, /not used/],
])("%s warns of %j", (id, cells, message) => expect(warned(id, cells)).toMatch(message));

test.each(["rts", "tfm", "cltd"])(
  "spare rows of every kind on %s add nothing, and hold nothing of the example",
  (id) => {
    const key = `${id.toUpperCase()}.sensible`;
    const counts = { walls: 5, roofs: 2, windows: 3, details: 1, partitions: 1, gains: 1 };
    const sheet = sheetOf(id, { counts, values: { site: "Boise" } });
    expectWithin(sheet.read(key), sheetOf(id, { values: { site: "Boise" } }).read(key), 1e-6);
    expect(sheet.read(`${id.toUpperCase()}.windowOverhang`)[2] ?? "").toBe("");
    const [{ cells }] = planWorksheet(findWorksheet(id), { units: "SI", form: "live", counts });
    expect(cells.filter(({ value }) => typeof value === "object" || /^Warning/.test(value))).toEqual([]);
  },
);

test("the RTS sheet agrees with ROOM.LOAD on a door, a skylight, fins, a skyline, partitions and a schedule", () => {
  const values = {
    ...{ site: "Denver", month: "October", people: 0, lightWatts: 0, equipmentWatts: 0 },
    ...{ surfaceFacing: [90], surfaceArea: [20], surfaceConstruction: [], surfaceU: [0.4], surfaceAbsorptance: [0.7] },
    ...{ surfaceTilt: [90], surfaceEmittance: [1], surfaceFilm: [3], surfaceRadiant: [0.46], surfaceReturnAir: [] },
    ...{ windowFacing: [30, -90], windowArea: [24, 10], windowTilt: [90, 25], windowGlazing: [null, "single"] },
    ...{
      windowIac: [null, 0.8],
      windowIac60: [null, 0.5],
      windowIacDiffuse: [],
      windowOverhang: [1],
      windowHeight: [6],
    },
    ...{ windowWidth: [4], windowFins: [2], windowFinGap: [0.5], windowHorizon: ["SE 25; S 5; SW 20", "E 15"] },
    ...{
      partitionArea: [100, 50],
      partitionConstruction: ["Wall 20"],
      partitionU: [null, 0.3],
      partitionBeyond: [null, 90],
    },
    ...{ scheduledType: ["people"], scheduledCount: [3], scheduledSensible: [250], scheduledLatent: [200] },
    ...{ scheduledSchedule: ["8 to 12, 13 at 50%"], scheduledRadiant: [0.6], scheduledReturnAir: [0.1] },
  };
  const counts = { walls: 1, roofs: 0, windows: 2, details: 1, partitions: 2, gains: 1 };
  const sheet = sheetOf("rts", { counts, values });
  const loads = call(
    "ROOM.LOAD",
    "Denver",
    10,
    "medium, carpet, 50%",
    [
      ["Facing", "Area", "Construction", "U", "Absorptance", "Adjacent temperature"],
      ["W", 20, "", 0.4, 0.7, ""],
      ["partition", 100, "Wall 20", "", "", ""],
      ["partition", 50, "", 0.3, "", 90],
    ],
    [
      [
        "Facing",
        "Tilt",
        "Area",
        "U",
        "SHGC",
        "Glazing",
        "IAC",
        "IAC60",
        "Height",
        "Overhang",
        "Width",
        "Fins",
        "Fin gap",
        "Horizon",
      ],
      [30, 90, 24, 0.56, 0.49, "double", "", "", 6, 1, 4, 2, 0.5, "SE 25; S 5; SW 20"],
      ["E", 25, 10, 0.56, 0.49, "single", 0.8, 0.5, "", "", "", "", "", "E 15"],
    ],
    [
      ["Type", "Count", "Sensible", "Latent", "Schedule", "Return air"],
      ["people", 3, 250, 200, "8 to 12, 13 at 50%", 0.1],
    ],
    "IP",
    pairs({ "Room temperature": 75 }),
  );
  const parts = { sensible: "Sensible", latent: "Latent", returnAir: "Return air", partitionsLoad: "Partitions" };
  for (const [id, label] of Object.entries(parts))
    expectWithin(sheet.read(`RTS.${id}`), tableColumn(loads, label), 0.01);
  expectWithin(sheet.read("RTS.monthPeak")[9], sheet.read("RTS.peakSensible"), 0.01);
});

test("framing on the Construction sheet gives the parallel-path U, and response factors that sum to it", () => {
  const values = {
    material: ["Outside film", null, null, "Inside film of a wall"],
    ...{ name: [null, "Sheathing", "Batts"], resistance: [null, 2, 13], thickness: [null, null, 3.5] },
    ...{ framed: [null, null, "yes"], framing: 0.25, framingK: 0.8 },
  };
  const sheet = sheetOf("construction", { values });
  const u = 0.75 / (0.25 + 2 + 13 + 0.68) + 0.25 / (0.25 + 2 + 3.5 / 0.8 + 0.68);
  expectWithin([...sheet.read("CONSTRUCTION.u"), ...sheet.read("CONSTRUCTION.prfSum")], [u, u], 1e-9);
  expect(warningsOf(sheet)).toEqual([]);
});

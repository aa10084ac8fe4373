import {
  checkBuilding,
  exampleHouse,
  meanInternalGain,
  pickConstruction,
  pickRoom,
  pickWindow,
  projectedArea,
  quickAnswers,
  quickHouse,
  Remarks,
  resolveBuilding,
  rowKey,
  volume,
  type Building,
} from "../../../src/core/building";
import { stationClimate } from "../../../src/core/climate/stations";
import { sum } from "../../../src/core/numerics";
import { uValue } from "../../../src/core/physics/conduction/layer";
import { asIp, ip, Q } from "../../../src/core/units";
import { seededBuildings, singleChanges } from "../../support/buildings";

const HOUSE = exampleHouse();
const madison = stationClimate("Madison");
const southern = { ...madison, site: { ...madison.site, latitude: -43 } };

const changed = (table, index, fields, from: Building = HOUSE): Building => ({
  ...from,
  [table]: from[table].map((row, at) => (at === index ? { ...row, ...fields } : row)),
});
const added = (table, ...rows): Building => ({ ...HOUSE, [table]: [...HOUSE[table], ...rows] });
const messages = (building: Building) => checkBuilding(building).problems.map(({ message }) => message);
const netWalls = (building: Building) =>
  asIp(sum(resolveBuilding(building).surfaces.map(({ type, netArea }) => (type === "wall" ? netArea : 0))), Q.area);

describe("the example house", () => {
  // The figures are the PSHA worksheet's example inputs.
  it("is the PSHA worksheet's", () => {
    const house = resolveBuilding(HOUSE);
    expect(messages(HOUSE)).toEqual([]);
    expect(netWalls(HOUSE)).toBeCloseTo(1000, 8);
    expect(asIp(1 / pickConstruction(house).uValue, Q.resistance)).toBeCloseTo(22, 8);
    expect(asIp(volume(house), Q.volume)).toBeCloseTo(12_000, 8);
    expect(asIp(house.slabs[0].length, Q.length)).toBeCloseTo(160, 8);
    expect(asIp(projectedArea(house), Q.area)).toBeCloseTo(190, 8);
    expect(asIp(meanInternalGain(house), Q.dailyHeat)).toBeCloseTo(50_000, 6);
    expect(pickWindow(house).solarSystem?.name).toBe("DG-C3");
  });

  it("turns to the equator in either hemisphere, and keeps its east", () => {
    expect(resolveBuilding(HOUSE, madison).windows.map(({ azimuth }) => azimuth)).toEqual([0, -90, 90, 180]);
    expect(resolveBuilding(HOUSE, southern).windows.map(({ azimuth }) => azimuth)).toEqual([180, -90, 90, 0]);
  });
});

describe("the quick house", () => {
  it.each(["slab", "basement", "crawl space"] as const)("is whole on a %s", (ground) => {
    const building = quickHouse({ ...quickAnswers("SI"), floorArea: 200, storeys: 2, proportions: 4, ground });
    expect(messages(building)).toEqual([]);
    // 20 m by 5 m, and 5 m high.
    expect(building.surfaces.slice(0, 5).map(({ area }) => area)).toEqual([100, 25, 25, 100, 100]);
    expect(volume(resolveBuilding(building))).toBe(500);
    if (ground === "basement") expect(resolveBuilding(building).basementFloors[0].width).toBeCloseTo(5, 9);
  });

  it("starts from round figures in SI", () => {
    for (const value of Object.values(quickAnswers("SI")).filter((each) => typeof each === "number")) {
      expect(Number(value.toPrecision(2))).toBe(value);
    }
  });
});

describe("openings", () => {
  it("takes a larger window off its wall", () => {
    expect(netWalls(changed("windows", 0, { area: ip(250, Q.area) }))).toBeCloseTo(940, 8);
  });

  it("finds the wall of a window or a door by its facing", () => {
    expect(
      netWalls(added("windows", { facing: 90, glazing: "double clear", area: ip(5, Q.area), count: 2 })),
    ).toBeCloseTo(990, 8);
    expect(
      netWalls(added("surfaces", { type: "door", facing: "pole", construction: "Wall", area: ip(20, Q.area) })),
    ).toBeCloseTo(980, 8);
  });

  it("takes only the projected area of a sloped sunspace off the wall", () => {
    const sunspace = changed("windows", 0, { solarSystem: "SS-A1" });
    const projected = 190 * Math.sin((50 * Math.PI) / 180);
    expect(asIp(projectedArea(resolveBuilding(sunspace)), Q.area)).toBeCloseTo(projected, 8);
    expect(netWalls(sunspace)).toBeCloseTo(1190 - projected, 8);
  });
});

it("works out framing by parallel paths", () => {
  const wall = pickConstruction(
    resolveBuilding(changed("constructions", 0, { framing: 0.25, framingConductivity: ip(1, Q.conductivity) })),
  );
  // 5.7 inches of wood at R-1 an inch stand in for R-19 of the wall's R-22.
  expect(asIp(wall.uValue, Q.uValue)).toBeCloseTo(0.75 / 22 + 0.25 / 8.7, 10);
  expect(uValue(wall.averagedLayers ?? [])).toBeCloseTo(wall.uValue, 12);
});

it("lets a blank inherit from the room's use, and then from the project", () => {
  const office = { name: "Study", use: "office", floorArea: ip(200, Q.area), height: 3, heatingSetPoint: 18 };
  const building = resolveBuilding({
    ...added("rooms", office),
    surfaces: HOUSE.surfaces.map((row) => ({ ...row, room: "house" })),
    gains: [{ room: "STUDY", type: "people", count: 2 }],
  });
  const study = pickRoom(building, "study");
  expect([study.heatingSetPoint, study.airChanges]).toEqual([18, 0.5]);
  // ASHRAE 62.1 gives 5 cfm a person and 0.06 cfm/ft², and the Handbook 250 Btu/h a person.
  expect(asIp(study.ventilation, Q.airflow)).toBeCloseTo(22, 8);
  expect(asIp(study.gains[0].sensible, Q.power)).toBeCloseTo(500, 8);
  expect(study.origin.taken.airChanges).toMatchObject({ value: 0.5, from: "the project's", isAssumed: false });
  expect(() => pickRoom(building, "Studdy")).toThrow('The nearest is "Study"');
});

it("matches names in any case or spacing, and keeps numbered rooms apart", () => {
  expect(rowKey(" south-WALL ")).toBe(rowKey("South wall"));
  expect(rowKey("Room 1.11")).toBe(rowKey("room 1-11"));
  expect(rowKey("1.11")).not.toBe(rowKey("11.1"));
});

describe("the check", () => {
  it.each([
    [
      changed("surfaces", 1, { construction: "Wal" }),
      /^Surfaces, "East wall": There is no construction "Wal". The nearest is "Wall"/,
    ],
    [changed("surfaces", 1, { facing: undefined }), /^Surfaces, "East wall": Facing is blank/],
    [changed("surfaces", 1, { tilt: 0 }), /A wall cannot have a Tilt of 0°/],
    [changed("surfaces", 4, { beyond: "atic" }), /The nearest is "attic"/],
    [changed("surfaces", 5, { length: undefined }), /^Surfaces, "Slab": Length is blank/],
    [
      changed("windows", 1, { area: ip(300, Q.area) }),
      /"East wall": .* 300 ft².* 240 ft². The largest is "East glass"/,
    ],
    [changed("windows", 1, { name: "west glass" }), /^Windows, "West glass": An earlier row has the same name/],
    [changed("windows", 1, { overhang: 1 }), /needs a Height/],
    [changed("windows", 0, { solarSystem: "DG-Z1" }), /^Windows, "Equator glass": Solar system is "DG-Z1"/],
    [changed("layers", 1, { density: undefined, material: "Straw" }), /^Layers, "Wall, layer 2": It has no density/],
    [changed("surfaces", 4, { facing: 0 }), /has a Facing but no Tilt/],
    [changed("surfaces", 0, { facing: 170 }), /^Windows, "Equator glass": It faces away from the equator/],
    [{ ...HOUSE, project: { site: "Boston", climateSheet: "Oslo" } }, /sheet "Oslo", and not of the station "Boston"/],
    [changed("constructions", 0, { rValue: 1 }), /but its layers give/],
    [{ ...HOUSE, surfaces: HOUSE.surfaces.filter(({ type }) => type !== "roof") }, /^Surfaces: There is no roof/],
    [{ ...HOUSE, project: { site: "Madisn" } }, /^Project: .*Madison, WI/],
  ])("finds fault %#, and no other", (building, message) => {
    expect(messages(building)).toEqual([expect.stringMatching(message)]);
  });

  it("reports every error at once", () => {
    const building = changed("windows", 2, { glazing: "Low-e" }, changed("rooms", 0, { floorArea: undefined }));
    expect(() => resolveBuilding(building)).toThrow(/^Rooms, "House": Floor area is blank.*\nWindows, "West glass"/);
  });
});

describe("remarks", () => {
  const house = resolveBuilding(changed("windows", 0, { overhang: 1 }));
  const keysOf = (remarks) => remarks.flatMap(({ fields }) => fields.map(({ row, key }) => `${row}.${key}`));

  it("names each row with its own unused fields, and layers by their construction", () => {
    const remarks = new Remarks(house);
    remarks.use(house.surfaces, "type", "beyond", "construction", "area");
    remarks.use(house.slabs, "type", "beyond", "length", "insulation");
    const texts = remarks.adapted(0, "it").ignored.map(({ text }) => text);
    expect(texts).toContain(
      "It does not use the facing of Equator wall, East wall, West wall and Pole wall; nor the area of Slab.",
    );
    expect(texts).toContain("It does not use layers 1, 2, 3, 4, 5 and 6 of Wall.");
  });

  it("reports all that is stated and not used, following what a value rests on", () => {
    const remarks = new Remarks(house);
    remarks.use(house.rooms, "volume", "airChanges", "mass");
    remarks.use(house.surfaces, "area");
    remarks.ignore("It has no shade.", house.windows, "overhang", "fins");
    const { assumed, ignored } = remarks.adapted(0, "the test");
    expect(assumed.map(({ text }) => text)).toEqual(["Mass: medium, the usual value (House)."]);
    expect(ignored[0]).toEqual({
      text: "It has no shade (Equator glass).",
      fields: [{ table: "windows", row: "Equator glass", key: "overhang" }],
    });
    expect(keysOf(ignored)).toEqual(expect.arrayContaining(["Equator glass.sill", "Slab.length", "Project.fuel"]));
    for (const used of ["House.height", "Project.airChanges", "East glass.area", "Project.title"]) {
      expect(keysOf(ignored)).not.toContain(used);
    }
  });
});

it("finds nothing wrong in random buildings, and loses no area to their openings", () => {
  for (const { building, climate } of seededBuildings(25)) {
    expect(checkBuilding(building, climate).problems).toEqual([]);
    const { surfaces, windows } = resolveBuilding(building, climate);
    const gross = sum(surfaces.map(({ type, grossArea }) => (type === "door" ? 0 : grossArea)));
    expect(sum(surfaces.map(({ netArea }) => netArea)) + sum(windows.map(({ area }) => area))).toBeCloseTo(gross, 9);
  }
});

it("lets no single change pass without a trace in the resolved building", () => {
  const [{ building, climate }] = seededBuildings(9).filter((each) => each.building.rooms.length === 1);
  const seen = (written) =>
    JSON.stringify({ ...resolveBuilding(written, climate), written: 0, climate: 0 }, (key, value) =>
      key === "origin" ? 0 : value,
    );
  const before = seen(building);
  const changes = singleChanges(building, climate);
  expect(changes.length).toBeGreaterThan(50);
  expect(changes.filter(({ changed }) => seen(changed) === before).map(({ field }) => field)).toEqual([]);
});

describe("an area that would count twice", () => {
  it.each([
    ["a skylight", "windows", { glazing: "Windows", area: 2, tilt: 0 }],
    ["sloped solar glass", "windows", { solarSystem: "DG-B1", area: 2, tilt: 70 }],
    ["a door", "surfaces", { room: "House", type: "door", construction: "Wall", area: 2, facing: 45 }],
  ])("is queried for %s that is in no surface", (_, table, row) => {
    expect(messages(added(table, row))).toEqual([expect.stringContaining("taken off none")]);
  });

  it("is queried for a partition that is entered from both rooms", () => {
    const partition = (name, room, beyond, area) => ({ name, room, beyond, area, type: "wall", construction: "Wall" });
    const withBack = (area) => ({
      ...added("surfaces", partition("Front", "House", "Den", 12), partition("Back", "Den", "House", area)),
      rooms: [...HOUSE.rooms, { name: "Den", floorArea: 20, height: 2.5 }],
    });
    expect(messages(withBack(12))).toEqual([expect.stringContaining('"Front" and "Back" lie between the same rooms')]);
    expect(messages(withBack(8))).toEqual([]);
  });
});

it.each(["Ground", "Attic"])("a room may be called %s, and have that beyond it", (name) => {
  const house = resolveBuilding(JSON.parse(JSON.stringify(HOUSE).replaceAll('"House"', `"${name}"`)));
  expect(house.slabs).toHaveLength(1);
  expect(house.surfaces.find(({ type }) => type === "roof").beyond).toBe("attic");
});

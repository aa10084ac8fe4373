import fs from "node:fs";
import path from "node:path";
import fc from "fast-check";
import { resolveBuilding, statedFields } from "../../../src/core/building";
import { passiveSolarInput } from "../../../src/core/methods/passive-solar/from-building";
import { houseHeating } from "../../../src/core/methods/passive-solar/house";
import { findDesign } from "../../../src/core/solar-systems/reference-designs";
import { sum } from "../../../src/core/numerics";
import { migrateHouse } from "../../../src/functions/building/migrate-house";
import { readBuilding } from "../../../src/functions/building/read";
import { buildingRows } from "../../../src/functions/building/write";
import { calculate } from "../../../src/worksheets/engine";
import { PSHA } from "../../../src/worksheets/passive-solar";
import { evenlyBetween } from "../../support/arbitraries";

const STORED = fs.readFileSync(path.join(__dirname, "../../promises/stored/project-1.json"), "utf8");
const stored = JSON.parse(STORED);
const saved = (figures, building = {}) => ({
  ...stored,
  building: { ...stored.building, ...building, figures: { ...stored.building.figures, ...figures } },
});

const TYPED =
  "heatedArea volume airChanges wallArea wallR roofArea roofR windowArea windowPanes slabPerimeter slabR basementPerimeter basementR floorArea floorR tset qint";

/** The first release's answer: the house's figures, typed into the PSHA worksheet. */
function asItWas({ site, building: { figures, systems, horizon } }) {
  const shaded = systems.map(
    ({ design }) => figures.overhangDepth && findDesign(design).construction.sunspace?.shape !== "sloped",
  );
  const values = {
    site: site.name,
    ...Object.fromEntries(TYPED.split(" ").map((id) => [id, figures[id]])),
    ...Object.fromEntries(
      systems.flatMap(({ design, area }, at) => [
        [`design${at ? at + 1 : ""}`, design],
        [`ap${at ? at + 1 : ""}`, area],
      ]),
    ),
    ...Object.fromEntries(
      ["overhangDepth", "overhangGap", "windowHeight"].map((id) => [id, shaded.map((is) => (is ? figures[id] : null))]),
    ),
    horizon: systems.map(() => horizon ?? null),
  };
  const sheet = calculate(PSHA, { units: "SI", values });
  return ["LCR.nlc", "LCR.totalAp", "LCR.qaux"].map((id) => Number(sheet.read(id)[0]));
}

/** Through the Building sheet's cells, as the pane takes it. */
function asItIs(house) {
  const { building } = readBuilding(buildingRows(migrateHouse(JSON.stringify(house)).building));
  const { input } = passiveSolarInput(resolveBuilding(building));
  return [input.nlc, sum(input.systems.map(({ area }) => area)), houseHeating(input).auxiliary / 3.6e6];
}

function expectSame(house) {
  const was = asItWas(house);
  // The worksheet's constants have nine digits.
  asItIs(house).forEach((value, index) => expect(value / was[index]).toBeCloseTo(1, 6));
}

it("keeps the stored house's NLC, Ap and Qaux", () => expectSame(stored));

it("keeps them for any house", () => {
  const perhaps = (min, max) => fc.option(evenlyBetween(min, max), { freq: 2 });
  const figures = fc.record({
    volume: perhaps(200, 600),
    heatedArea: perhaps(80, 200),
    windowArea: perhaps(2, 20),
    windowPanes: fc.constantFrom(1, 2, 3),
    slabPerimeter: perhaps(20, 60),
    slabR: perhaps(0, 3),
    basementPerimeter: perhaps(20, 50),
    basementR: perhaps(0, 3),
    basementArea: perhaps(40, 90),
    basementDepth: perhaps(1, 2.5),
    floorArea: perhaps(20, 90),
    floorR: evenlyBetween(1, 5),
    overhangDepth: perhaps(0.3, 1.2),
    overhangGap: evenlyBetween(0, 0.5),
    qint: perhaps(200, 900),
  });
  const system = fc.record({
    design: fc.constantFrom("DG-B1", "TW-A3", "SS-A1", "SS-C1", "WW-B4"),
    area: evenlyBetween(4, 12),
  });
  const rest = fc.record({
    systems: fc.array(system, { minLength: 1, maxLength: 3 }),
    horizon: fc.constantFrom(undefined, "SE 10; S 15; SW 5"),
  });
  fc.assert(
    fc.property(figures, rest, (own, building) => expectSame(saved(own, building))),
    { numRuns: 12, seed: 1 },
  );
});

it("marks what it assumed, at fields that the building has", () => {
  const { building, assumed } = migrateHouse(JSON.stringify(saved({ basementPerimeter: 30, volume: null })));
  const marked = assumed.flatMap(({ fields }) => fields);
  expect(marked).toEqual(
    expect.arrayContaining([
      { table: "surfaces", row: "East wall", key: "area" },
      { table: "surfaces", row: "Basement wall", key: "depth" },
      { table: "rooms", row: "House", key: "height" },
    ]),
  );
  expect(statedFields(building)).toEqual(expect.arrayContaining(marked.filter(({ key }) => key !== "shgc")));
});

it("takes nothing from the example house", () => {
  const bare = {
    ...stored,
    site: { name: "Oslo", sheet: "Weather" },
    building: { systems: [], figures: { heatedArea: 50, volume: 120, roofArea: 50 } },
  };
  const { building } = migrateHouse(JSON.stringify(bare));
  expect(JSON.parse(JSON.stringify(building))).toMatchObject({
    windows: [],
    glazings: [],
    layers: [],
    surfaces: [{ name: "Roof" }],
  });
  expect(statedFields(building).flatMap(({ table, key }) => (table === "project" ? [key] : []))).toEqual([
    "title",
    "climateSheet",
    "units",
    "use",
    "airChanges",
  ]);
  expect(() => resolveBuilding(building)).toThrow('Constructions, "Roof": It has no U-value, R-value or layers');
});

it.each([
  ["{", /damaged/],
  ["null", /damaged/],
  [JSON.stringify(saved({ tset: "warm" })), /damaged/],
  [JSON.stringify({ ...stored, format: 2 }), /later Sunsheet/],
])("refuses what it cannot use (%#)", (text, message) => expect(() => migrateHouse(text)).toThrow(message));

test("says that sloped glass loses the house's overhang", () => {
  const house = saved({ overhangDepth: 1, windowHeight: 2 }, { systems: [{ design: "SS-A1", area: 10 }] });
  expect(migrateHouse(JSON.stringify(house)).assumed.map(({ text }) => text)).toContainEqual(
    expect.stringContaining("sloped glass has none"),
  );
});

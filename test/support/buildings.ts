// Random whole buildings: several rooms, framing, overhangs, skylines and solar systems, in both hemispheres.
import fc from "fast-check";
import {
  checkBuilding,
  hoursFrom,
  isDescriptive,
  ROOM_USES,
  rowNames,
  rowsOf,
  statedKeys,
  TABLE_NAMES,
} from "../../src/core/building";
import type { Building, Field } from "../../src/core/building";
import { stationClimate, type Climate } from "../../src/core/climate";
import { construction } from "../../src/core/physics/conduction/catalogue";
import { FUELS } from "../../src/core/physics/fuels";
import { horizonThrough } from "../../src/core/physics/shading/horizon";
import { evenlyBetween } from "./arbitraries";
import { FOUR_SITES } from "./sites";

const oneOf = (...values) => fc.constantFrom(...values);
const typed = (min, max) => evenlyBetween(min, max, 100).map((value) => Number(value.toPrecision(3)));
const withoutBlanks = (row) => Object.fromEntries(Object.entries(row).filter(([, value]) => value !== undefined));
const sometimes = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
const row = (fields) => fc.record(fields, { noNullPrototype: true }).map(withoutBlanks) as fc.Arbitrary<never>;

const skyline = fc
  .tuple(typed(2, 25), typed(2, 15), typed(2, 25))
  .map((altitudes) => horizonThrough([-90, 10, 135].map((azimuth, at) => ({ azimuth, altitude: altitudes[at] }))));

const project = row({
  units: oneOf("IP", "SI"),
  heatingSetPoint: sometimes(typed(18, 21)),
  coolingSetPoint: sometimes(typed(24, 26)),
  airChanges: sometimes(typed(0.2, 1)),
  bedrooms: sometimes(oneOf(1, 2, 4)),
  storeys: sometimes(oneOf(1, 2)),
  winterHumidity: sometimes(typed(0.25, 0.5)),
  summerHumidity: sometimes(typed(0.45, 0.6)),
  heatingPercentile: sometimes(oneOf(99, 99.6)),
  coolingPercentile: sometimes(oneOf(0.4, 1, 2)),
  monthlyPercentile: sometimes(oneOf(0.4, 2, 5, 10)),
  skyline: fc.option(skyline, { nil: undefined, freq: 2 }),
  groundReflectance: sometimes(typed(0.15, 0.5)),
  heatRecovery: sometimes(typed(0.4, 0.8)),
  ducts: sometimes(oneOf("conditioned", "attic")),
  fuel: oneOf(...FUELS),
  efficiency: sometimes(typed(0.7, 0.95)),
  fuelPrice: sometimes(typed(0.1, 3)),
  electricityPrice: sometimes(typed(0.1, 0.4)),
});

const fabric = fc
  .record({
    framing: sometimes(typed(0.1, 0.3)),
    batts: typed(0.09, 0.25),
    roofR: typed(3, 9),
    u: typed(0.9, 3),
    shgc: typed(0.3, 0.7),
  })
  .map(({ framing, batts, roofR, u, shgc }) => ({
    constructions: [
      withoutBlanks({ name: "Stud wall", framing }),
      { name: "Roof", rValue: roofR },
      { name: "Brick", layers: construction("Wall 13").layers },
      { name: "Door", uValue: 2 },
    ],
    layers: [
      { material: "Wood siding", permeance: 2e-9 },
      { material: "Batt insulation R-19", thickness: batts, permeance: 1.5e-9 },
      { material: "Plaster", thickness: 0.015, conductivity: 0.5, density: 1200, specificHeat: 1000, permeance: 3e-10 },
    ].map((layer) => ({ construction: "Stud wall", ...layer })),
    glazings: [
      { name: "Coated", uValue: u, shgc },
      { name: "Plain", panes: 2 },
    ],
  }));

const shading = fc.oneof(fc.constant({}), row({ overhang: typed(0.3, 1.3), overhangGap: sometimes(typed(0.1, 0.5)) }));
const glass = row({
  glazing: oneOf("Coated", "Plain", "Triple clear"),
  width: typed(0.6, 1.5),
  height: typed(1, 1.6),
  count: sometimes(oneOf(1, 2)),
  blinds: sometimes(typed(0.5, 0.9)),
  fins: fc.option(typed(0.2, 0.6), { nil: undefined, freq: 2 }),
});
const system = row({
  solarSystem: oneOf("DG-B1", "DG-C3", "DG-A2", "TW-A3", "TW-E2", "WW-B4", "SS-C1"),
  glazing: fc.oneof({ weight: 3, arbitrary: fc.constant(undefined) }, fc.constant("Coated")),
  area: typed(3, 7),
  height: typed(1.6, 2.2),
  sill: sometimes(typed(0.1, 0.5)),
  skyline: sometimes(skyline),
});

const roomAnswers = fc.record({
  own: row({
    use: sometimes(oneOf(...ROOM_USES)),
    floorArea: typed(35, 90),
    height: typed(2.5, 3.2),
    heatingSetPoint: fc.oneof({ weight: 3, arbitrary: fc.constant(undefined) }, typed(17, 22)),
    airChanges: sometimes(typed(0.2, 1)),
    ventilation: sometimes(typed(0.005, 0.03)),
    mass: sometimes(oneOf("light", "medium", "heavy")),
    carpet: sometimes(fc.boolean()),
  }),
  wall: row({ construction: oneOf("Stud wall", "Brick", "Wall 11"), absorptance: sometimes(typed(0.3, 0.9)) }),
  front: oneOf("equator", "equator", -20, 15),
  side: oneOf(-90, 90, -60, "pole"),
  roof: oneOf(
    { beyond: "attic", construction: "Roof" },
    { construction: "Roof 12" },
    { construction: "Roof", tilt: 30, facing: 90 },
  ),
  ground: oneOf("slab", "slab", "basement", "crawl space"),
  insulation: typed(0, 3),
  extras: fc.subarray(["door", "bridge", "mass", "garage"]),
  glass,
  system: fc.option(system, { nil: undefined, freq: 4 }),
  shades: fc.tuple(shading, shading),
  people: row({ count: oneOf(1, 2, 3), schedule: sometimes(oneOf(hoursFrom(18, 7), hoursFrom(9, 17))) }),
  lights: row({
    powerDensity: typed(1, 5),
    schedule: oneOf(hoursFrom(17, 23), hoursFrom(8, 18)),
    returnAir: sometimes(typed(0.1, 0.3)),
  }),
  equipment: row({ power: typed(30, 150), radiantFraction: sometimes(typed(0.2, 0.5)) }),
});

function roomRows(answers, index, isSouthern) {
  const { own, wall, side, roof, ground, insulation, extras, shades } = answers;
  const room = ["Living", "Study", "Shop"][index];
  const front =
    isSouthern && typeof answers.front === "number" ? answers.front - 180 * Math.sign(answers.front) : answers.front;
  const floor = { type: "floor", area: own.floorArea };
  const surfaces = {
    front: { type: "wall", ...wall, area: 25, facing: front },
    side: { type: "wall", ...wall, area: 20, facing: side },
    roof: { type: "roof", ...roof, area: own.floorArea },
    ...(ground === "slab" && { slab: { ...floor, beyond: "ground", length: 18, insulation } }),
    ...(ground === "crawl space" && { floor: { ...floor, beyond: "crawl space", construction: "Roof" } }),
    ...(ground === "basement" && {
      "basement wall": { type: "wall", beyond: "ground", length: 18, depth: 2, insulation },
      "basement floor": { ...floor, beyond: "ground", length: 40, depth: 2 },
    }),
    ...(index > 0 && { partition: { type: "wall", beyond: "Living", construction: "Brick", area: 12 } }),
    ...(extras.includes("door") && { door: { type: "door", construction: "Door", area: 2, facing: side } }),
    ...(extras.includes("bridge") && { balcony: { type: "thermal bridge", length: 4, edgeLoss: 0.3 } }),
    ...(extras.includes("mass") && { chimney: { type: "mass", construction: "Brick", area: 15 } }),
    ...(extras.includes("garage") && {
      "garage wall": { type: "wall", beyond: "unheated space", construction: "Stud wall", area: 10 },
    }),
  };
  const windows = {
    window: { surface: `${room} side`, ...answers.glass, ...shades[0] },
    ...(answers.system && { "solar glass": { surface: `${room} front`, ...answers.system, ...shades[1] } }),
  };
  const gains = Object.fromEntries(["people", "lights", "equipment"].map((type) => [type, { type, ...answers[type] }]));
  const named = (rows, more = {}) =>
    Object.entries(rows).map(([name, fields]) => ({ name: `${room} ${name}`, ...more, ...(fields as object) }));
  return {
    rooms: [{ name: room, ...own }],
    surfaces: named(surfaces, { room }),
    windows: named(windows),
    gains: named(gains, { room }),
  };
}

const SANTIAGO = FOUR_SITES[3];
const PLACES = [
  "Helena, MT",
  "Madison, WI",
  "Albuquerque, NM",
  ...(SANTIAGO.isAvailable ? [SANTIAGO.name, SANTIAGO.name] : []),
];

/**
 * A building with no error, of one to three rooms and up to three solar systems, with its climate for `resolveBuilding`.
 * A southern one names the climate sheet "Climate", which is Santiago's in FOUR_SITES, and needs ../shared.
 */
export const anyBuilding: fc.Arbitrary<{ building: Building; climate: Climate }> = fc
  .tuple(oneOf(...PLACES), project, fabric, fc.array(roomAnswers, { minLength: 1, maxLength: 3 }))
  .map(([site, figures, materials, answers]) => {
    const isSouthern = site === SANTIAGO.name;
    const rooms = answers.map((each, index) => roomRows(each, index, isSouthern));
    const tables = Object.fromEntries(
      Object.keys(rooms[0]).map((table) => [table, rooms.flatMap((each) => each[table])]),
    );
    const building = {
      project: { site, ...(isSouthern && { climateSheet: "Climate" }), ...(figures as object) },
      ...materials,
      ...tables,
    };
    const climate = isSouthern ? SANTIAGO.load().climate : stationClimate(site);
    // A failing case prints the building, and not a year of weather.
    return Object.defineProperty({ building }, "climate", { value: climate }) as never;
  });

/** The same buildings at every run. */
export const seededBuildings = (count, seed = 13) => fc.sample(anyBuilding, { numRuns: count, seed, unbiased: true });

const OTHER_WORDS = {
  use: ["classroom", "office"],
  dwelling: ["detached", "multifamily"],
  ducts: ["attic", "crawlspace"],
  fuel: ["oil, L", "gas, therm"],
  mass: ["light", "heavy"],
  coupling: ["direct", "indirect"],
  activity: ["athletics", "dancing"],
  construction: ["Wall 35", "Wall 3"],
  material: ["Brick", "Softwood"],
  glazing: ["Single clear", "Double clear"],
  solarSystem: ["TW-B2", "DG-A1"],
  beyond: ["outdoors", "unheated space"],
  facing: [45, -45],
  heatingPercentile: [99, 99.6],
  coolingPercentile: [0.4, 2],
  monthlyPercentile: [2, 10],
};

function otherValue(key, value) {
  if (key in OTHER_WORDS) return OTHER_WORDS[key].find((each) => each !== value);
  if (key === "schedule") return value.map((share, hour) => (hour === 14 || hour === 15 ? 1 - share : share / 2));
  if (key === "skyline") return { ...value, altitudes: value.altitudes.map((altitude) => altitude + 20) };
  if (key === "layers") return construction("Wall 30").layers;
  if (typeof value === "boolean") return !value;
  if (typeof value !== "number") return undefined;
  return ["count", "panes", "storeys", "bedrooms"].includes(key) ? value + 1 : value * 0.93 || 0.1;
}

/** The building with each stated field changed in turn, but for labels, links, types and the site. Each has no error. */
export function singleChanges(building: Building, climate?: Climate): { field: Field; changed: Building }[] {
  return TABLE_NAMES.flatMap((table) => {
    const rows = rowsOf(building, table);
    const names = rowNames(building, table);
    return rows.flatMap((written, index) =>
      statedKeys(written).flatMap((key) => {
        const value = isDescriptive({ table, key }) ? undefined : otherValue(key, written[key]);
        if (value === undefined) return [];
        const edited = { ...written, [key]: value };
        const changed = { ...building, [table]: table === "project" ? edited : rows.with(index, edited) };
        return checkBuilding(changed, climate).resolved ? [{ field: { table, row: names[index], key }, changed }] : [];
      }),
    );
  });
}

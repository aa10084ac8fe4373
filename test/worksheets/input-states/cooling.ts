const NAMES = { "Name:": "A row's name only labels it." };
const WALLS = { "\\.(surfaceEmittance:[1-4]|wall\\dEmittance)$": "A wall loses no heat to the sky." };
const FLAT_ROOF = { "\\.(surfaceFacing:[35]|roof1Facing)$": "A flat roof faces no way." };
const ROOM = { ...NAMES, ...WALLS, ...FLAT_ROOF };
const NO_EQUIPMENT = { "\\.gain(First|Last|Radiant):3$": "The store has no equipment to be on." };

const EVERY_PART = { details: 1, partitions: 1, gains: 1 };
const PARTS_IN_USE = {
  partitionArea: 100,
  partitionConstruction: "Wall 6",
  scheduledType: "lights",
  scheduledSensible: 500,
  scheduledSchedule: "8 to 12, 13 at 50%",
};
const withEveryPart = (cells = {}) => ({ counts: EVERY_PART, cells: { ...PARTS_IN_USE, ...cells } });
const withShares = withEveryPart({ scheduledRadiant: 0.5 });

export const COOLING = {
  rts: {
    idle: ROOM,
    states: {
      "with every part": withShares,
      "at another site, in a named month": { cells: { site: "Denver", month: "March" } },
      "with no shade": { cells: { windowOverhang: [null, null], windowHeight: [null, null], windowGap: [null, null] } },
      "with the constructions' own U": { cells: { surfaceU: [null, null, null, null, null] } },
    },
  },
  tfm: {
    idle: { ...ROOM, ...NO_EQUIPMENT },
    states: {
      "with every part": withEveryPart(),
      "a site in place of the own figures": { cells: { site: "Denver" } },
      "a zone in place of the own weights": { cells: { zone: "light, carpet, 10%" } },
    },
  },
  cltd: {
    idle: ROOM,
    states: { "with every part": withShares, "a site in place of the own figures": { cells: { site: "Denver" } } },
  },
  "air-system": {
    idle: ROOM,
    states: { "the larger of the two outdoor airflows": { cells: { rule: "larger" } } },
  },
  "sol-air": {
    idle: { emittance: "A wall loses no heat to the sky." },
    states: {
      "a sloped roof in a named month": { cells: { tilt: 30, construction: "Roof 4", ownU: null, month: 3 } },
    },
  },
  construction: {
    states: {
      "with framing": { cells: { framed: [null, null, null, "yes"], framing: 0.2, framingK: 0.8 } },
      "with a specified U": { cells: { ownU: 0.12 } },
      "with a resistance typed for a solid layer": { cells: { resistance: [null, 0.6] } },
    },
  },
};

import type { ExampleRoom } from "./elements";
import type { ExampleGains } from "./internal-gains";

// The published rooms that the worksheets open on, in I-P.

const HANDBOOK_WALL = { Tilt: 90, U: 0.08, Emittance: 1, Film: 3, Radiant: 0.46 };
const BRICK = { ...HANDBOOK_WALL, Name: "Brick", Construction: "Wall 11", Absorptance: 0.45 };
const SPANDREL = { ...HANDBOOK_WALL, Name: "Spandrel", Construction: "Wall 1", Absorptance: 0.9 };
const SHADED_GLASS = {
  Tilt: 90,
  U: 0.56,
  Shgc: 0.49,
  Iac: 0.74,
  Iac60: 0.65,
  IacDiffuse: 0.79,
  Radiant: 0.46,
  Height: 6.4,
  Overhang: 10,
  Gap: 0,
};

/** ASHRAE 2009, ch. 18. */
export const CONFERENCE_ROOM: ExampleRoom = {
  wall: [
    { ...SPANDREL, Facing: 60, Area: 120 },
    { ...SPANDREL, Facing: -30, Area: 60 },
    { ...BRICK, Facing: 60, Area: 75 },
    { ...BRICK, Facing: -30, Area: 60 },
  ],
  roof: [
    {
      Name: "Roof",
      Facing: 0,
      Tilt: 0,
      Area: 274,
      Construction: "Roof 9",
      U: 0.07,
      Absorptance: 0.45,
      Emittance: 1,
      Film: 3,
      Radiant: 0.6,
      ReturnAir: 0.3,
    },
  ],
  window: [
    { ...SHADED_GLASS, Facing: 60, Area: 80 },
    { ...SHADED_GLASS, Facing: -30, Area: 40 },
  ],
};

export const CONFERENCE_GAINS: ExampleGains = {
  people: 12,
  lightWatts: 440,
  equipmentWatts: 274,
  firstHour: [7, 7, 7],
  lastHour: [18, 18, 18],
  radiant: [0.6, 0.48, 0.3],
  returnAir: [0, 0.26, 0],
};

const DARK = { Absorptance: 0.9, Emittance: 0.9, Film: 3 };
const STORE_WALL = { ...DARK, Tilt: 90, Construction: "A0 A6 B15 C2 A2 E0", U: 0.1439, Radiant: 0.63 };

/** Castelino (1992). The layers are those that give the printed coefficients of its wall 17 and roof 8. */
export const STORE: ExampleRoom = {
  wall: [
    { ...STORE_WALL, Name: "South", Facing: 0, Area: 150 },
    { ...STORE_WALL, Name: "East", Facing: -90, Area: 840 },
  ],
  roof: [
    {
      ...DARK,
      Name: "Roof",
      Facing: 0,
      Tilt: 0,
      Area: 2100,
      Construction: "A0 E2 E3 C13 B16 E0",
      U: 0.1226,
      Radiant: 0.84,
    },
  ],
  window: [{ Facing: 0, Area: 210, U: 0.81, Sc: 0.55, Radiant: 0.63, Tilt: 90 }],
};

export const STORE_LAYERS_NOTE =
  "The example's layer codes stand for its wall and roof types and set only the delay, so their Uc is far from its U-factors.";

/** The lights give 5000 Btu/h. */
export const STORE_GAINS: ExampleGains = {
  people: 15,
  lightWatts: 1465.36,
  equipmentWatts: 0,
  firstHour: [10, 9, 9],
  lastHour: [21, 22, 22],
};
export const STORE_INFILTRATION = 630;

/** v0, v1, v2, w1 and w2. Those for lights are printed; the others were fitted to the thesis's hourly tables. */
export const STORE_WEIGHTS = {
  solar: [0.39801, -0.42308, 0.07866, -1.26027, 0.31386],
  conduction: [0.63138, -0.67549, 0.12122, -1.17131, 0.24843],
  people: [0.61309, -0.65498, 0.11386, -1.16548, 0.23745],
  lights: [0.61116, -0.67267, 0.12987, -1.19718, 0.26554],
} as const;

import type { Grid } from "./boundary";

// Inputs of published examples, which several functions' own examples share.

export const HANDBOOK = "ASHRAE Handbook of Fundamentals 2009";
export const ATLANTA_EXAMPLE = `${HANDBOOK}, ch. 18, example room in Atlanta`;

/** In I-P. */
export const ATLANTA_IN_JULY: Grid = [
  ["Latitude", 33.64],
  ["Longitude", -84.43],
  ["Time zone", -5],
  ["Peak temperature", 92],
  ["Daily range", 20.7],
  ["taub", 0.556],
  ["taud", 1.779],
  ["Edition", 2009],
];

/** ISO 13786, annex D, in SI. */
export const CONCRETE_WALL: Grid = [
  [0, 0, 0, 0, 0.04],
  [0.2, 1.8, 2400, 1000, 0],
  [0, 0, 0, 0, 0.13],
];

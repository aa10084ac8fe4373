import type { Grid } from "../boundary";

// The Atlanta house of the ASHRAE Handbook of Fundamentals, ch. 17, in SI. The Handbook works it with differences of
// 23 K and 9.1 K, the sun of latitude 35° and sea-level air, so those stand here in place of its table of conditions.

export const ATLANTA_HOUSE: Grid = [
  ["Latitude", 35],
  ["Heating outdoor", -3],
  ["Cooling outdoor", 33.1],
  ["Daily range", 9.3],
  ["Humidity difference", 0.005],
  ["Floor area", 195.3],
  ["Bedrooms", 3],
  ["Construction", "good"],
  ["Slab area", 195.3],
  ["Slab covering", 0.21],
  ["Slab perimeter", 67.2],
  ["Slab edge factor", 0.85],
  ["Ducts", "attic"],
  ["Ducts sealed", true],
  ["Duct insulation", 1.4],
];

export const ATLANTA_SURFACES: Grid = [
  ["Name", "Type", "Area", "U"],
  ["Ceiling", "attic ceiling", 195.3, 0.18],
  ["Walls", "wall", 108.5, 0.51],
  ["Garage wall", "shaded wall", 35, 0.51],
  ["Doors", "wall", 3.8, 2.3],
];

export const ATLANTA_WINDOWS: Grid = [
  ["Name", "Exposure", "Area", "U", "SHGC", "IAC", "Insect screen", "Height", "Overhang"],
  ["Small, fixed", "W", 0.4, 2.01, 0.36, 0.84, "no", 0.9, 0.6],
  ["Small, opening", "W", 0.4, 2.21, 0.31, 0.84, "yes", 0.9, 0.6],
  ["Tall, fixed", "W", 1.1, 2.01, 0.36, 0.84, "no", 1.8, 0.6],
  ["Tall, opening", "W", 1.1, 2.21, 0.31, 0.84, "yes", 1.8, 0.6],
  ["Picture window", "W", 4.3, 2.01, 0.36, 0.84, "no", 2.4, 0.6],
  ["Medium, fixed", "S", 0.7, 2.01, 0.36, 0.84, "no", 1.2, 0],
  ["Medium, opening", "S", 0.7, 2.21, 0.31, 0.84, "yes", 1.2, 0],
  ["Small, fixed", "E", 0.4, 2.01, 0.36, 0.84, "no", 0.9, 0.6],
  ["Small, opening", "E", 0.4, 2.21, 0.31, 0.84, "yes", 0.9, 0.6],
  ["Medium, fixed", "E", 2.2, 2.01, 0.36, 0.84, "no", 1.2, 0.6],
  ["Medium, opening", "E", 2.2, 2.21, 0.31, 0.84, "yes", 1.2, 0.6],
];

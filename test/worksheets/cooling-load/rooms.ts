// The worksheets' two examples, as the zone and tables that ROOM.LOAD takes.
import {
  ATLANTA_GAINS,
  ATLANTA_SURFACES,
  ATLANTA_WINDOWS,
  ATLANTA_ZONE,
} from "../../../src/functions/cooling-load/example-room";

export const CONFERENCE_TABLES = [ATLANTA_ZONE, ATLANTA_SURFACES, ATLANTA_WINDOWS, ATLANTA_GAINS];

const wall = ["A0 A6 B15 C2 A2 E0", 0.1439, 0.9, 0.63];

export const STORE_TABLES = [
  "medium, no carpet, 10%",
  [
    ["Facing", "Area", "Construction", "U", "Emittance", "Radiant"],
    ["S", 150, ...wall],
    ["E", 840, ...wall],
    ["roof", 2100, "A0 E2 E3 C13 B16 E0", 0.1226, 0.9, 0.84],
  ],
  [
    ["Facing", "Area", "U", "SC", "Radiant"],
    ["S", 210, 0.81, 0.55, 0.63],
  ],
  [
    ["Type", "Sensible", "Schedule", "Radiant"],
    ["people", 3750, "10 to 21", 0.7],
    ["lights", 5000, "9 to 22", 0.59],
  ],
];

/** A result of labels and values, by label without its unit. */
export const listed = (rows) => Object.fromEntries(rows.map(([label, value]) => [label.replace(/ \(.*/, ""), value]));

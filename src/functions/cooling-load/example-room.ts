import type { Grid } from "../boundary";
import { ATLANTA_IN_JULY } from "../published-inputs";

// The conference room of the ASHRAE Handbook of Fundamentals 2009, ch. 18, as ranges in I-P units. The Handbook does
// not state the brick and roof types and colours, the first occupied hour or the equipment's radiant share: those here
// are the ones that give its table 33.

export const ATLANTA_JULY: Grid = [...ATLANTA_IN_JULY, ["Month", "July"]];

export const ATLANTA_ZONE = "medium, carpet, 50%";

export const ATLANTA_SURFACES: Grid = [
  ["Name", "Facing", "Area", "Construction", "U", "Absorptance", "Return air"],
  ["Roof", "roof", 274, "Roof 9", 0.07, 0.45, 0.3],
  ["South brick", -30, 60, "Wall 11", 0.08, 0.45, 0],
  ["West brick", 60, 75, "Wall 11", 0.08, 0.45, 0],
  ["South spandrel", -30, 60, "Wall 1", 0.08, 0.9, 0],
  ["West spandrel", 60, 120, "Wall 1", 0.08, 0.9, 0],
];

export const ATLANTA_WINDOWS: Grid = [
  ["Name", "Facing", "Area", "U", "SHGC", "IAC", "IAC60", "IACd", "Height", "Overhang"],
  ["South window", -30, 40, 0.56, 0.49, 0.74, 0.65, 0.79, 6.4, 10],
  ["West windows", 60, 80, 0.56, 0.49, 0.74, 0.65, 0.79, 6.4, 10],
];

export const ATLANTA_GAINS: Grid = [
  ["Type", "Count", "Activity", "Power", "Schedule", "Return air"],
  ["people", 12, "office work", 0, "7 to 18", 0],
  ["lights", 4, "", 110, "7 to 18", 0.26],
  ["equipment", 1, "", 274, "7 to 18", 0],
];

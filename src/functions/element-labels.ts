import { BEARING, fieldLabel, type Fields, type Param } from "./boundary";

// The one set of labels for windows, and the one for surfaces. A key gives the label that messages and the help use, and
// its list the others that are accepted. Formulas and stored sheets use all of them, so none may be removed.

const SHARED = {
  room: [],
  facing: ["azimuth", "orientation", "exposure", "AZ", BEARING],
  tilt: ["slope", "Σ"],
  U: ["U-factor", "U-value"],
  radiantFraction: ["radiant", "radiant share", "Fr"],
} as const;

const NAMES = ["description", "item", "element", "surface"] as const;

export const WINDOW_LABELS = {
  ...SHARED,
  name: [...NAMES, "window"],
  area: [],
  count: ["number", "quantity"],
  height: ["window height", "glazing height", "H"],
  width: ["window width"],
  sill: ["sill height"],
  SHGC: [],
  SC: ["shading coefficient"],
  glazing: [],
  IAC: ["IAC0", "IAC at 0°", "IAC(0)", "blinds"],
  IAC60: ["IAC at 60°", "IAC(60)"],
  IACd: ["IAC diffuse", "diffuse IAC"],
  insectScreen: ["screen"],
  transmission: ["Tx"],
  shaded: [],
  overhang: ["overhang depth", "depth", "P"],
  overhangGap: ["gap", "G"],
  fins: ["fin depth", "fin"],
  leftFin: [],
  rightFin: [],
  finGap: [],
  reveal: ["reveal depth", "setback"],
  louvreDepth: ["louver depth"],
  louvreSpacing: ["louver spacing"],
  louvreTilt: ["louver tilt"],
  horizon: ["horizon profile", "skyline"],
} as const;

export const SURFACE_LABELS = {
  ...SHARED,
  name: NAMES,
  type: ["kind"],
  area: ["net area"],
  construction: ["layers"],
  R: ["R-value", "resistance"],
  CTS: [],
  absorptance: ["alpha", "α"],
  emittance: ["emissivity", "ε"],
  filmCoefficient: ["ho", "outside film"],
  returnAir: ["to return air", "return air fraction", "plenum"],
  beyond: ["faces"],
  adjacentTemperature: ["adjacent", "temperature", "temp", "far side"],
} as const;

export function windowField<Value>(key: keyof typeof WINDOW_LABELS, param: Param<Value>): Param<Value> {
  return { ...param, label: fieldLabel(key), aliases: WINDOW_LABELS[key] };
}

export function surfaceField<Value>(key: keyof typeof SURFACE_LABELS, param: Param<Value>): Param<Value> {
  return { ...param, label: fieldLabel(key), aliases: SURFACE_LABELS[key] };
}

function labelEach<F extends Fields>(fields: F, labels: Readonly<Record<string, readonly string[]>>): F {
  const entries = Object.entries(fields).map(([key, param]) => [
    key,
    key in labels ? { ...param, label: fieldLabel(key), aliases: labels[key] } : param,
  ]);
  return Object.fromEntries(entries) as F;
}

/** `windowField` for each field whose key is one of the labels' own. */
export function windowFields<F extends Fields>(fields: F): F {
  return labelEach(fields, WINDOW_LABELS);
}

export function surfaceFields<F extends Fields>(fields: F): F {
  return labelEach(fields, SURFACE_LABELS);
}

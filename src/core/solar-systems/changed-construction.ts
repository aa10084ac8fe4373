import { InputError } from "../errors";
import { Q } from "../units";
import { withTilt, type Glazing, type Sunspace, type SystemConstruction, type SystemFamily } from "./design";
import { sunspaceStorage, WATER } from "./reference-constructions";
import { findDesign } from "./reference-designs";

export type ConstructionChanges = Partial<Omit<SystemConstruction, "glazing" | "sunspace"> & Glazing & Sunspace>;

/** Three digits: RSI 1.58 is R-9, and 305 mm is 12 in. */
const ROUNDING = 0.005;

/** Whether two figures, or sets of figures, agree but for rounding. */
export function isSame(a: unknown, b: unknown, share = ROUNDING): boolean {
  if (typeof a === "number" && typeof b === "number") return Math.abs(a - b) <= share * Math.abs(b);
  if (typeof a !== "object" || typeof b !== "object") return a === b;
  const first = a as Record<string, unknown>;
  const second = b as Record<string, unknown>;
  return Object.keys({ ...first, ...second }).every((key) => isSame(first[key], second[key], share));
}

/** What stands in for the parts of a construction that are not given. */
const USUAL_DESIGN: Readonly<Record<SystemFamily, string>> = {
  "direct gain": "DG-B1",
  "Trombe wall": "TW-A3",
  "water wall": "WW-A3",
  sunspace: "SS-A1",
  "roof pond": "WW-B4",
};

function changedSunspace(base: SystemConstruction, changes: ConstructionChanges): Sunspace | undefined {
  const { layout, shape, commonWall, glazedEnds } = changes;
  if (!base.sunspace) {
    if (!layout && !shape && !commonWall && !glazedEnds) return undefined;
    throw new InputError(
      `Layout, Shape, Common wall and Glazed ends describe a sunspace, but the family is ${base.family}.`,
    );
  }
  return {
    layout: layout ?? base.sunspace.layout,
    shape: shape ?? base.sunspace.shape,
    commonWall: commonWall ?? base.sunspace.commonWall,
    glazedEnds: glazedEnds ?? base.sunspace.glazedEnds,
  };
}

/** `start`, or the family's usual design, with `changes`. Thickness and heat capacity follow each other unless both are given. */
export function changedConstruction(
  start: SystemConstruction | undefined,
  changes: ConstructionChanges,
): SystemConstruction {
  const family = changes.family ?? start?.family ?? "Trombe wall";
  if (start && start.family !== family) {
    throw new InputError(
      `Family is ${family}, but the design to start from is of the ${start.family} family. Remove one.`,
    );
  }
  const usual = start ?? findDesign(USUAL_DESIGN[family]).construction;
  const sunspace = changedSunspace(usual, changes);
  const isReshaped = sunspace && !isSame(sunspace, usual.sunspace);
  const base = isReshaped ? { ...usual, conductivity: undefined, ...sunspaceStorage(sunspace) } : usual;
  if (changes.conductivity !== undefined && base.conductivity === undefined) {
    throw new InputError("Conductivity is given, but this system stores its heat in water, which mixes. Remove it.");
  }
  const perVolume = base.heatCapacity / (base.thickness * base.massRatio);
  const massRatio = changes.massRatio ?? base.massRatio;
  const thickness =
    changes.thickness ?? (changes.heatCapacity ? changes.heatCapacity / (perVolume * massRatio) : base.thickness);
  const changed = {
    family,
    glazing: {
      panes: changes.panes ?? base.glazing.panes,
      uValue: changes.uValue ?? base.glazing.uValue,
      shgc: changes.shgc ?? base.glazing.shgc,
    },
    nightInsulation: changes.nightInsulation ?? base.nightInsulation,
    absorptance: changes.absorptance ?? base.absorptance,
    emittance: changes.emittance ?? base.emittance,
    massRatio,
    thickness,
    heatCapacity: changes.heatCapacity ?? perVolume * thickness * massRatio,
    conductivity: changes.conductivity ?? base.conductivity,
    vented: changes.vented ?? base.vented,
    sunspace,
  };
  return withTilt(changed, changes.tilt ?? base.tilt);
}

/** Refuses a figure that the simulation would pass over. Water mixes, so only its heat capacity counts. */
export function refuseIdleFields(construction: SystemConstruction): void {
  const { family, vented, conductivity, thickness, massRatio, heatCapacity } = construction;
  if (vented && family === "direct gain") {
    throw new InputError("Vented is TRUE, but direct gain has no vents: the sun enters the room itself. Remove it.");
  }
  const implied = heatCapacity / (WATER * massRatio);
  if (conductivity !== undefined || isSame(thickness, implied, 4 * ROUNDING)) return;
  throw new InputError(
    (show) =>
      `Thickness and Heat capacity disagree: that heat capacity is ${show(Number(implied.toPrecision(3)), Q.thickness)} of water, not ${show(thickness, Q.thickness)}. Remove one of the two rows.`,
  );
}

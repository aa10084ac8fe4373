import { InputError } from "../errors";
import { listed } from "../names";
import { solarWallConductance } from "./conductance";
import type { Correlation, Glazing, PassiveDesign, Sunspace, SystemConstruction, SystemFamily } from "./design";
import { sunspaceStorage } from "./reference-constructions";
import { findDesign } from "./reference-designs";

export type ConstructionChanges = Partial<Omit<SystemConstruction, "glazing" | "sunspace"> & Glazing & Sunspace>;
export type CoefficientChanges = Partial<Record<"A" | "B" | "C" | "D" | "R" | "G" | "H" | "LCRs", number>>;

export interface DesignChanges extends ConstructionChanges, CoefficientChanges {
  readonly start?: PassiveDesign;
  readonly name?: string;
  readonly uc?: number;
  readonly fitError?: number;
  readonly provenance?: string;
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
  const base = sunspace ? { ...usual, conductivity: undefined, ...sunspaceStorage(sunspace) } : usual;
  if (changes.conductivity !== undefined && base.conductivity === undefined) {
    throw new InputError("Conductivity is given, but this system stores its heat in water, which mixes. Remove it.");
  }
  const perVolume = base.heatCapacity / (base.thickness * base.massRatio);
  const massRatio = changes.massRatio ?? base.massRatio;
  const thickness =
    changes.thickness ?? (changes.heatCapacity ? changes.heatCapacity / (perVolume * massRatio) : base.thickness);
  return {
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
}

const SYMBOLS = { "direct gain": ["A", "B", "C", "D", "R", "G"], wall: ["C", "D", "H", "LCRs"] } as const;

function formOf({ A, B, R, G, H, LCRs }: CoefficientChanges, start?: Correlation): Correlation["form"] {
  const [isDirectGain, isWall] = [Boolean(A || B || R || G), Boolean(H || LCRs)];
  if (isDirectGain && isWall) {
    throw new InputError("design mixes two formulas. Give A, B, C, D, R and G, or else C, D, H and LCRs.");
  }
  if (isDirectGain) return "direct gain";
  return isWall ? "wall" : (start?.form ?? "wall");
}

function changedCorrelation(start: Correlation | undefined, changes: CoefficientChanges): Correlation {
  const form = formOf(changes, start);
  const kept: CoefficientChanges = start?.form === form ? start : {};
  const values = SYMBOLS[form].map((symbol) => [symbol, changes[symbol] ?? kept[symbol]] as const);
  const missing = values.filter(([, value]) => value === undefined).map(([symbol]) => symbol);
  if (missing.length > 0) {
    throw new InputError(
      `design has no ${listed(missing)}. The ${form} formula needs ${listed(SYMBOLS[form], "and")}, or a row "Design" that names a reference design of that form to start from.`,
    );
  }
  return { form, ...Object.fromEntries(values) } as Correlation;
}

/** Whether two sets of figures agree but for the rounding of a change of units. */
function isSame(a: unknown, b: unknown): boolean {
  if (typeof a === "number" && typeof b === "number") return Math.abs(a - b) <= 1e-9 * Math.abs(b);
  if (typeof a !== "object" || typeof b !== "object") return a === b;
  const [first, second] = [a, b] as Record<string, unknown>[];
  return Object.keys({ ...first, ...second }).every((key) => isSame(first[key], second[key]));
}

function provenanceOf(start: PassiveDesign | undefined, correlation: Correlation): string {
  if (!start) return "The user's own coefficients.";
  if (isSame(correlation, start.correlation)) return `${start.provenance} They were fitted to ${start.name} unchanged.`;
  return `The user's own coefficients. Any not changed are those of ${start.name}, model-recalled and not checked against print.`;
}

/** A reference design with changes, or a design made wholly of the user's own figures. */
export function customDesign(changes: DesignChanges): PassiveDesign {
  const { start } = changes;
  const correlation = changedCorrelation(start?.correlation, changes);
  const implied = correlation.form === "direct gain" && !start ? "direct gain" : undefined;
  const construction = changedConstruction(start?.construction, { ...changes, family: changes.family ?? implied });
  const uc = changes.uc ?? solarWallConductance(construction);
  const keepsCorrelation = isSame(correlation, start?.correlation);
  if (start && keepsCorrelation && isSame(construction, start.construction) && isSame(uc, start.uc)) {
    return { ...start, name: changes.name ?? start.name };
  }
  return {
    name: changes.name ?? (start ? `${start.name}, changed` : "Custom design"),
    reference: start?.reference,
    construction,
    correlation,
    uc,
    fitError: changes.fitError ?? (keepsCorrelation ? start?.fitError : undefined),
    // A spilled range that has since been typed over still carries the words of the design that it came from.
    provenance:
      changes.provenance && changes.provenance !== start?.provenance
        ? changes.provenance
        : provenanceOf(start, correlation),
  };
}

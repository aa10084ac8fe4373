import { InputError } from "../errors";
import { listed } from "../names";
import { ip, Q, type WattsPerM2K } from "../units";
import { changedConstruction, isSame, refuseIdleFields, type ConstructionChanges } from "./changed-construction";
import { changedDesign } from "./changed-design";
import { solarWallConductance } from "./conductance";
import type { Correlation, PassiveDesign, SystemConstruction } from "./design";
import { sunspaceStorage } from "./reference-constructions";

export type CoefficientChanges = Partial<Record<"A" | "B" | "C" | "D" | "R" | "G" | "H" | "LCRs", number>>;

export interface DesignChanges extends ConstructionChanges, CoefficientChanges {
  readonly start?: PassiveDesign;
  readonly name?: string;
  readonly uc?: number;
  readonly fitError?: number;
  readonly provenance?: string;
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

/** A pasted coefficient may have been cut to six digits. */
const PASTED = 1e-5;
/** PSHA's printed values of Uc lie this near to the computed ones. */
const UC_READING: WattsPerM2K = ip(0.02, Q.uValue);
/** How the provenance of a fit starts. */
export const FITTED = "Fitted to";

export function isStrayUc(uc: WattsPerM2K | undefined, construction: SystemConstruction): boolean {
  return uc !== undefined && Math.abs(uc - solarWallConductance(construction)) > UC_READING;
}

/** In a pasted DESIGN.COEFFICIENTS, the rows that were derived from others follow those that are typed over. */
function withoutStaleRows(changes: DesignChanges): DesignChanges {
  const { start, provenance, uc, heatCapacity, fitError } = changes;
  if (!start || !provenance?.startsWith(start.provenance)) return changes;
  const isPastedReference = provenance === start.provenance;
  const unlessStale = (value: number | undefined, was: number | undefined): number | undefined =>
    isPastedReference && isSame(value, was, PASTED) ? undefined : value;
  return {
    ...changes,
    provenance: undefined,
    uc: unlessStale(uc, start.uc),
    fitError: unlessStale(fitError, start.fitError),
    heatCapacity: unlessStale(heatCapacity, start.construction.heatCapacity),
  };
}

/** Coefficients that were found for this construction, and not a correction to those of the design that it starts from. */
function isOwnCorrelation(changes: CoefficientChanges, correlation: Correlation, start: Correlation): boolean {
  const isWhole = SYMBOLS[correlation.form].every((symbol) => changes[symbol] !== undefined);
  return isWhole && !isSame(correlation.C, start.C, PASTED) && !isSame(correlation.D, start.D, PASTED);
}

function ownDesign(changes: DesignChanges, construction: SystemConstruction, correlation: Correlation): PassiveDesign {
  const { start, uc, provenance } = changes;
  // A fit states the Uc of what was simulated, so one that has been typed over gives itself away. Format 1 worked Uc
  // out at the usual mass ratio.
  const usualRatio = construction.sunspace ? sunspaceStorage(construction.sunspace).massRatio : 1;
  const asFitted = [construction, { ...construction, massRatio: usualRatio }];
  return {
    name: changes.name ?? (start ? `${start.name}, changed` : "Custom design"),
    reference: start?.reference,
    construction,
    correlation,
    uc: uc ?? solarWallConductance(construction),
    fitError: changes.fitError,
    provenance: provenance ?? "The user's own coefficients.",
    hasStrayUc: provenance?.startsWith(FITTED) && asFitted.every((each) => isStrayUc(uc, each)),
  };
}

function withCoefficients(start: PassiveDesign, correlation: Correlation): PassiveDesign {
  if (isSame(correlation, start.correlation, PASTED)) return start;
  const provenance = `The user's own coefficients. Any not changed are those of ${start.name}, model-recalled and not checked against print.`;
  const changedFrom = start.changedFrom && withCoefficients(start.changedFrom, correlation);
  return { ...start, name: `${start.name}, changed`, correlation, fitError: undefined, provenance, changedFrom };
}

/** A reference design with changes, or a design made wholly of the user's own figures. */
export function customDesign(given: DesignChanges): PassiveDesign {
  const changes = withoutStaleRows(given);
  const { start } = changes;
  const correlation = changedCorrelation(start?.correlation, changes);
  const implied = correlation.form === "direct gain" && !start ? "direct gain" : undefined;
  const construction = changedConstruction(start?.construction, { ...changes, family: changes.family ?? implied });
  if (!start || isOwnCorrelation(changes, correlation, start.correlation)) {
    return ownDesign(changes, construction, correlation);
  }
  refuseIdleFields(construction);
  const design = changedDesign(withCoefficients(start, correlation), construction);
  return {
    ...design,
    name: changes.name ?? design.name,
    uc: changes.uc === undefined || isSame(changes.uc, design.uc, PASTED) ? design.uc : changes.uc,
    fitError: changes.fitError ?? design.fitError,
    provenance: changes.provenance ?? design.provenance,
    hasStrayUc: isStrayUc(changes.uc, construction),
  };
}

import type { Fraction } from "../units";
import DIFFERENCES from "./design-differences.json";

/** Annual SSF by simulation less that by correlation, over 12 stations of the original TMY set and four LCRs. */
export interface DesignDifference {
  readonly rms: Fraction;
  readonly mean: Fraction;
}

/** Past this RMS difference, a design carries a warning. */
export const NOTABLE_DIFFERENCE: Fraction = 0.06;

/** For a reference design, by its name. `npm run data:differences` writes the table. */
export function designDifference(name: string): DesignDifference {
  return (DIFFERENCES as Readonly<Record<string, DesignDifference>>)[name];
}

/** A sentence for a reference design's provenance. */
export function describeDifference(name: string): string {
  const { rms, mean } = designDifference(name);
  const found = `Annual SSF differs from Sunsheet's hourly simulation by ${rms.toFixed(3)} RMS`;
  if (rms <= NOTABLE_DIFFERENCE) return `${found}.`;
  return `${found}, which is over ${NOTABLE_DIFFERENCE}: the simulation saves ${mean > 0 ? "more" : "less"}.`;
}

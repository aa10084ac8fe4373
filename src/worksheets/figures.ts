import { fromCore, toCore, type Quantity, type UnitSystem } from "../core/units";
import type { Cell } from "../functions/boundary";

const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

/** A constant of the core as a formula or its words hold it, in the sheet's units. */
export function figure(core: number, kind: Quantity, units: UnitSystem, digits = 7): number {
  return Number(fromCore(core, kind[units]).toPrecision(digits));
}

/** A very small or large constant, for a formula's words: "2.256 × 10⁻⁵". */
export function inPowersOfTen(value: number | string): string {
  const [digits, power] = Number(value).toExponential(3).split(/e\+?/);
  return `${digits} × 10${power.replace("-", "⁻").replace(/\d/g, (digit) => SUPERSCRIPTS[Number(digit)])}`;
}

/** A figure of an example that is written in I-P. */
export function inSheetUnits(value: Cell, kind: Quantity, units: UnitSystem): number {
  return figure(toCore(Number(value), kind.IP), kind, units);
}

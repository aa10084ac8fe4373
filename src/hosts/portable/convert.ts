import { asNumber, asText, type Scalar } from "../../worksheets/engine/values";

const FOOT = 0.3048;
const INCH = FOOT / 12;

/** The units of Excel's CONVERT that builders use, each kind in SI, by their definitions. */
const KINDS: readonly Readonly<Record<string, number>>[] = [
  { m: 1, cm: 0.01, mm: 0.001, km: 1000, in: INCH, ft: FOOT, yd: 3 * FOOT, mi: 5280 * FOOT },
  { m2: 1, "m^2": 1, ft2: FOOT ** 2, "ft^2": FOOT ** 2, in2: INCH ** 2, "in^2": INCH ** 2 },
  { m3: 1, "m^3": 1, l: 0.001, L: 0.001, ft3: FOOT ** 3, "ft^3": FOOT ** 3, gal: 231 * INCH ** 3 },
  { kg: 1, g: 0.001, lbm: 0.45359237 },
  { J: 1, kJ: 1e3, MJ: 1e6, GJ: 1e9, Wh: 3600, kWh: 3.6e6, BTU: 1055.05585262, btu: 1055.05585262 },
  { C: 1, cel: 1, K: 1, kel: 1, F: 5 / 9, fah: 5 / 9 },
];
const FREEZING: Readonly<Record<string, number>> = { K: 273.15, kel: 273.15, F: 32, fah: 32 };

/** Excel's CONVERT, which the library lacks. Undefined for a pair of units that is not listed. */
export function convert(value: Scalar, fromUnit: Scalar, toUnit: Scalar): number | undefined {
  const from = asText(fromUnit);
  const to = asText(toUnit);
  const kind = KINDS.find((units) => Object.hasOwn(units, from) && Object.hasOwn(units, to));
  return kind && ((asNumber(value) - (FREEZING[from] ?? 0)) * kind[from]) / kind[to] + (FREEZING[to] ?? 0);
}

import { fromCore, type Quantity, type UnitSystem } from "../../core/units";

/** A value that is already in `units`, to the digits that its quantity deserves, with its unit. */
function formatInUnits(value: number, kind: Quantity, units: UnitSystem, decimals = kind.decimals[units]): string {
  const digits = value.toLocaleString("en-US", { minimumFractionDigits: decimals, maximumFractionDigits: decimals });
  const { label } = kind[units];
  return `${digits.replace(/^-(?=[0.]*$)/, "").replace("-", "−")}${label === "" || label === "°" ? "" : " "}${label}`;
}

/** A core value as the pane shows it: "4,277 °F·day". */
export function format(value: number, kind: Quantity, units: UnitSystem, decimals?: number): string {
  return formatInUnits(fromCore(value, kind[units]), kind, units, decimals);
}

/** More than anyone types, and few enough to hide the dust of a conversion. */
const TYPED_DIGITS = 6;

/** A core value as a field shows it. */
export function asTyped(value: number, kind: Quantity, units: UnitSystem, digits = TYPED_DIGITS): string {
  const converted = fromCore(value, kind[units]);
  return String(Math.abs(converted) < 1e-9 ? 0 : Number(converted.toPrecision(digits)));
}

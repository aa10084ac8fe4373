import { InputError } from "../../core/errors";
import { listed, nameKey, quoted } from "../../core/names";
import { findUnit, Q, type Quantity, type Unit } from "../../core/units";
import type { Cell } from "./cells";
import type { Fields } from "./param";

export interface Label {
  readonly name: string;
  /** What stood in brackets after the name, or after a comma. */
  readonly unitText?: string;
}

const LONGEST_LABEL = 200;

/** Splits "Thickness (mm)", "U [W/(m²·K)]" or "Area, ft²:" into a name and a unit. */
export function splitLabel(text: string): Label {
  const trimmed = text
    .slice(0, LONGEST_LABEL)
    .trim()
    .replace(/\s*[:=]$/, "");
  const match = /^([^([]+?)\s*[([](.*)[)\]]$/.exec(trimmed) ?? /^(.+),\s*([^,]+)$/.exec(trimmed);
  return match ? { name: match[1], unitText: match[2].trim() } : { name: trimmed };
}

/** "groundReflectance" is shown as "Ground reflectance". A key that starts with a capital is a symbol, and stays. */
export function fieldLabel(key: string): string {
  if (/^[A-Z]/.test(key)) return key;
  return key[0].toUpperCase() + key.slice(1).replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
}

/** How messages and the help name a field. */
export function labelOf(fields: Fields, key: string): string {
  return fields[key].label ?? fieldLabel(key);
}

/** The unit that a label names. A dash, or empty brackets, names none. */
export function labelUnit(kind: Quantity | undefined, unitText: string | undefined, where: string): Unit | undefined {
  if (!kind || !unitText || /^[-–—]$/.test(unitText)) return undefined;
  const found = findUnit(kind, unitText);
  if (found) return found;
  if (kind === Q.angle && /\bn(orth)?\b/i.test(unitText)) {
    throw new InputError(
      `${where} has the unit ${quoted(unitText)}. Facing and Azimuth count from south: for degrees from north, write Bearing alone.`,
    );
  }
  const known = [...new Set(kind.units.map((each) => each.label).filter(Boolean))];
  const advice = known.length > 0 ? `Use ${listed(known)}.` : "It takes no unit.";
  throw new InputError(`${where} has the unit ${quoted(unitText)}, which does not fit. ${advice}`);
}

export interface FieldMatch {
  readonly key: string;
  readonly unitText?: string;
}

/** Returns a function that tells which of `fields` a label or header names. */
export function fieldMatcher(fields: Fields): (cell: Cell) => FieldMatch | undefined {
  let keys: Map<string, string> | undefined;
  return (cell) => {
    if (typeof cell !== "string") return undefined;
    keys ??= new Map(
      Object.entries(fields).flatMap(([key, { label = key, aliases = [] }]) =>
        [key, label, ...aliases].map((name) => [nameKey(name), key]),
      ),
    );
    const { name, unitText } = splitLabel(cell);
    const whole = keys.get(nameKey(cell));
    // "IAC(0)" is a label in itself. "Area (%)" only has the same letters as "Area".
    if (whole && nameKey(cell) !== nameKey(name)) return { key: whole };
    const bare = keys.get(nameKey(name));
    return bare ? { key: bare, unitText } : undefined;
  };
}

export function fieldList(fields: Fields): string {
  return listed(
    Object.keys(fields).map((key) => labelOf(fields, key)),
    "and",
  );
}

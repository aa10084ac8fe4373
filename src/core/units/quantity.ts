export type UnitSystem = "IP" | "SI";

/** A value in this unit is `value * factor + offset` in the core's unit. */
export interface Unit {
  readonly label: string;
  readonly factor: number;
  readonly offset: number;
  /** Other spellings that people type. Case, spaces and punctuation never matter. */
  readonly aliases: readonly string[];
}

/** A kind of quantity, with the unit that cells use for it in each system. */
export interface Quantity {
  readonly IP: Unit;
  readonly SI: Unit;
  /** Every unit that a header or label may name for it. */
  readonly units: readonly Unit[];
  /** Decimal places worth showing. */
  readonly decimals: Readonly<Record<UnitSystem, number>>;
}

export function unit(label: string, factor: number, aliases: readonly string[] = [], offset = 0): Unit {
  return { label, factor, offset, aliases };
}

export function quantity(
  IP: Unit,
  SI: Unit,
  [ipDecimals, siDecimals]: readonly [number, number],
  others: readonly Unit[] = [],
): Quantity {
  return { IP, SI, units: [IP, SI, ...others], decimals: { IP: ipDecimals, SI: siDecimals } };
}

export function toCore(value: number, from: Unit): number {
  return value * from.factor + from.offset;
}

export function fromCore(value: number, to: Unit): number {
  return (value - to.offset) / to.factor;
}

/** A published I-P figure in the core's unit: `ip(65, Q.temperature)`. */
export function ip(value: number, kind: Quantity): number {
  return toCore(value, kind.IP);
}

/** A core value in its I-P unit, for a correlation that was published in I-P. */
export function asIp(value: number, kind: Quantity): number {
  return fromCore(value, kind.IP);
}

/** "Btu/(h·ft²·°F)", "BTU/hr ft2 F" and "Btu/h-F-sf" share one key: the parts above and below the first slash. */
function spellingKey(text: string): string {
  const [above, ...below] = text
    .toLowerCase()
    .replace(/²|\^2/g, "2")
    .replace(/³|\^3/g, "3")
    .replace(/\bsq\.? ?ft\b|\bsf\b/g, "ft2")
    .replace(/\bsq\.? ?m\b/g, "m2")
    .replace(/\bcu\.? ?ft\b/g, "ft3")
    .replace(/\b(hrs?|hours?)\b/g, "h")
    .replace(/\b(days|d)\b/g, "day")
    .replace(/(°|º|\bdeg\.? ?)(?=[fck]\b)/g, " ")
    .split(/\/|\bper\b/);
  const letters = (part: string): string =>
    part
      .split(/[^a-z0-9%°µ$]+/)
      .filter(Boolean)
      .sort()
      .join(" ");
  return `${letters(above)}/${letters(below.join(" "))}`;
}

/** The unit of `kind` that `text` names, if any. */
export function findUnit(kind: Quantity, text: string): Unit | undefined {
  const key = spellingKey(text);
  return kind.units.find((each) => [each.label, ...each.aliases].some((spelling) => spellingKey(spelling) === key));
}

/** "Thickness (in)", or the label alone for a pure number. */
export function withUnit(label: string, kind: Quantity | undefined, system: UnitSystem): string {
  const unitLabel = kind?.[system].label;
  return unitLabel ? `${label} (${unitLabel})` : label;
}

/** The core value of a figure that is chosen to be round in each system of units. */
export function roundIn(system: UnitSystem, kind: Quantity, inIp: number, inSi: number): number {
  return toCore(system === "IP" ? inIp : inSi, kind[system]);
}

/** A core value as a message shows it: "65 °F". */
export function showValue(value: number, kind: Quantity | undefined, system: UnitSystem): string {
  const shown = kind ? fromCore(value, kind[system]) : value;
  if (!Number.isFinite(shown)) return "an amount too large to work out";
  const rounded = Math.abs(shown) < 1e-12 ? 0 : Number(shown.toPrecision(5));
  return `${rounded} ${kind?.[system].label ?? ""}`.trim();
}

import { MONTH_NAMES } from "../../../core/calendar";
import { InputError } from "../../../core/errors";
import { Q, type Quantity, type UnitSystem } from "../../../core/units";
import { emptyIsZero, isBlank, isEmpty, labelUnit, number } from "../../boundary";
import { LINES, MONTHLY, PATTERNS, type Field, type LineKey, type MonthlyKey, type PatternKey } from "./fields";
import type { Sections, Typed } from "./sections";

/** People leave out the sun of a night, the degree-days of a summer and the elevation of a port. */
const NONE_IF_EMPTY: readonly (Quantity | undefined)[] = [Q.irradiance, Q.dailyIrradiation, Q.degreeDays, Q.elevation];

/** Reads a table's cells as core values. A blank may arrive as 0, so "not given" always means blank or 0. */
export class Figures {
  constructor(
    private readonly sections: Sections,
    /** How messages name the table. */
    readonly name: string,
    private readonly units: UnitSystem,
  ) {}

  #numbers({ label, quantity, bounds }: Field, { cells, unitText }: Typed, place: (index: number) => string): number[] {
    const unit = labelUnit(quantity, unitText, `${label} in ${this.name}`);
    const plain = number("", quantity, bounds);
    const param = NONE_IF_EMPTY.includes(quantity) ? emptyIsZero(plain) : plain;
    return cells.map((cell, index) =>
      param.read([[cell]], { units: this.units, unit, name: `${label}${place(index)} in ${this.name}` }),
    );
  }

  hasLine(key: LineKey): boolean {
    return key in this.sections.lines;
  }

  /** For a line where 0 is a value. */
  isFilled(key: LineKey): boolean {
    return !isEmpty(this.sections.lines[key]?.cells[0]);
  }

  isGiven(key: LineKey): boolean {
    return !isBlank(this.sections.lines[key]?.cells[0]);
  }

  value(key: LineKey): number {
    return this.#numbers(LINES[key], this.sections.lines[key] ?? { cells: [null] }, () => "")[0];
  }

  text(key: LineKey): string | undefined {
    return this.isGiven(key) ? String(this.sections.lines[key]?.cells[0]).trim() : undefined;
  }

  isGivenFor(key: MonthlyKey, month: number): boolean {
    return !isBlank(this.sections.monthly[key]?.cells[month]);
  }

  /** Undefined where no month has a figure. */
  monthly(key: MonthlyKey): number[] | undefined {
    const typed = this.sections.monthly[key];
    if (!typed || typed.cells.every(isBlank)) return undefined;
    return this.#numbers(MONTHLY[key], typed, (month) => ` for ${MONTH_NAMES[month]}`);
  }

  valueFor(key: MonthlyKey, month: number): number {
    const { cells = [], unitText } = this.sections.monthly[key] ?? {};
    return this.#numbers(
      MONTHLY[key],
      { cells: [cells[month] ?? null], unitText },
      () => ` for ${MONTH_NAMES[month]}`,
    )[0];
  }

  /** For a figure that is none where it is not given. */
  amountFor(key: MonthlyKey, month: number): number {
    return this.isGivenFor(key, month) ? this.valueFor(key, month) : 0;
  }

  textFor(key: MonthlyKey, month: number): string | undefined {
    return this.isGivenFor(key, month) ? String(this.sections.monthly[key]?.cells[month]).trim() : undefined;
  }

  hasPattern(pattern: PatternKey): boolean {
    return pattern in this.sections.patterns;
  }

  /** Undefined where the column is absent or empty. */
  optionalColumn<Pattern extends PatternKey>(
    pattern: Pattern,
    key: keyof (typeof PATTERNS)[Pattern]["columns"] & string,
  ): number[] | undefined {
    const typed = this.sections.patterns[pattern]?.[key];
    return typed && !typed.cells.every(isBlank) ? this.column(pattern, key) : undefined;
  }

  column<Pattern extends PatternKey>(
    pattern: Pattern,
    key: keyof (typeof PATTERNS)[Pattern]["columns"] & string,
  ): number[] {
    const { counter, columns } = PATTERNS[pattern];
    const field = (columns as Readonly<Record<string, Field>>)[key];
    const typed = this.sections.patterns[pattern]?.[key];
    if (!typed)
      throw new InputError(`${this.name} has no column for ${field.label} in a block headed "${counter}". Restore it.`);
    return this.#numbers(field, typed, (row) => ` for ${counter.toLowerCase()} ${row + 1}`);
  }
}

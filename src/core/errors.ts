import { showValue, type Quantity, type UnitSystem } from "./units";

/** Writes a core value in the units of whoever reads the message. */
export type Show = (value: number, kind?: Quantity) => string;

/** Input that a method cannot use. A cell shows it as #VALUE!. */
export class InputError extends Error {
  override name = "InputError";
  readonly #word: (show: Show) => string;

  /** Give a function where the message holds figures, so that it can be worded in the caller's units. */
  constructor(message: string | ((show: Show) => string)) {
    const word = typeof message === "string" ? (): string => message : message;
    super(word((value, kind) => showValue(value, kind, "SI")));
    this.#word = word;
  }

  messageIn(system: UnitSystem): string {
    return this.#word((value, kind) => showValue(value, kind, system));
  }

  /** The same complaint, led by the argument or row that it concerns. */
  about(subject: string): InputError {
    return new InputError((show) => `${subject}: ${this.#word(show)}`);
  }
}

/** A name that matches nothing, or several things. A cell shows it as #N/A. */
export class NotFoundError extends InputError {
  override name = "NotFoundError";
}

/** Sound input that takes a method past where it holds. Among the results of a spill, it is one cell's "n/a". */
export class OutOfRangeError extends InputError {
  override name = "OutOfRangeError";
}

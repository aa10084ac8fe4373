import { InputError } from "../core/errors";
import { sum } from "../core/numerics";
import { fromCore, Q } from "../core/units";
import { formulaOf } from "../worksheets/engine/calculation";
import type { Model, Slot, Variable } from "../worksheets/engine/model";
import type { Scalar } from "../worksheets/engine/values";
import { habitOf, halfUnitAt, writtenHalfUnit, type Habit } from "./digits";
import { slotName, toFigure, type Figure, type Submission } from "./figure";
import { PartialCalculation } from "./partial-calculation";

/** The figures that a hand calculation is taken to carry where it does not show them. */
const CARRIED_DIGITS = 3;
/** Twice the root sum of squares of half-units is 3.5 standard deviations of their sum. */
const QUADRATURE_MARGIN = 2;

function figuresOf(submission: Submission): Map<Slot, Figure> {
  const figures = new Map<Slot, Figure>();
  for (const reading of submission.readings) {
    const figure = toFigure(reading, submission);
    if (!figure) continue;
    if (figures.has(figure.slot))
      throw new InputError(`${slotName(figure.slot)} is given twice. Keep one, or change a label.`);
    figures.set(figure.slot, figure);
  }
  return figures;
}

/** The cell that a step merely copies, as when one sheet repeats another's figure. */
function copiedFrom(model: Model, slot: Slot): Slot | undefined {
  const bound = formulaOf(model, slot);
  const source = bound?.expression.type === "ReferenceIdentifier" ? bound.references[0].cells.flat() : [];
  return source.length === 1 && "row" in source[0] ? source[0] : undefined;
}

/** Whether an input that was not given is empty on purpose, as the unused rows of a table are. */
function isLeftEmpty({ variable, row }: Slot, figures: ReadonlyMap<Slot, Figure>): boolean {
  const { item, table, siblings, slots } = variable;
  if (item.kind === "input" && item.chosenBy)
    return siblings.some((sibling) => sibling && sibling.item.id === item.chosenBy && figures.has(sibling.slots[0]));
  const isOptional = item.kind === "input" && item.optional;
  if (isOptional && [item.example].flat().every((cell) => cell === null)) return true;
  if (!table) {
    // An author who shows no part of a sum has not said that its parts are nothing.
    const given = siblings.filter((sibling) => sibling && figures.has(sibling.slots[0]));
    return Boolean(isOptional) && (given.length > 1 || given.some((sibling) => sibling?.item.kind === "input"));
  }
  const inputs = siblings.filter((sibling): sibling is Variable => sibling?.item.kind === "input");
  const isRowUsed = inputs.some((input) => figures.has(input.slots[row]));
  return (isRowUsed && !isOptional ? slots : inputs.flatMap((input) => input.slots)).some((slot) => figures.has(slot));
}

/** A count, or an hour of the day, loses nothing in being written down. */
function isCounted({ variable: { item } }: Slot): boolean {
  return item.quantity === Q.count || (item.quantity === Q.hours && "decimals" in item && item.decimals === 0);
}

/** The author's figures, and how closely a step can be expected to follow from them. */
export class Author {
  readonly figures: Map<Slot, Figure>;
  /** Every step from the author's own earlier figures. */
  readonly own: PartialCalculation;
  /** The slots that hold the method's usual value, for want of the author's. */
  readonly assumed = new Set<Slot>();
  /** Copies whose original the author did not show, so that there is nothing to check them against. */
  readonly standsAlone = new Set<Slot>();
  private readonly halfUnits = new Map<Slot, number>();
  private readonly habits = new Map<Variable, Habit>();
  private readonly spreads = new Map<Slot, number>();
  private readonly inherited = new Map<Slot, number>();

  constructor(readonly submission: Submission) {
    const { model, ranges, isCalculated, zeroMayBeBlank } = submission;
    this.figures = figuresOf(submission);
    const doubtful = [...this.figures.values()].filter(
      ({ written, slot }) => zeroMayBeBlank && written?.number === 0 && slot.variable.item.kind === "step",
    );
    for (const { slot } of doubtful) this.figures.delete(slot);

    const known = new Map<Slot, Scalar>([...this.figures].map(([slot, { value }]) => [slot, value]));
    this.fillOriginals(known, ({ item }) => item.kind === "input" || "unstated" in item);
    for (const { item, slots } of model.variables.values()) {
      if (item.kind !== "input") continue;
      for (const slot of slots)
        if (!known.has(slot) && (isCalculated || isLeftEmpty(slot, this.figures))) known.set(slot, null);
    }
    this.assumeUnstated(known);
    this.fillOriginals(known, () => true);
    // The audit's own wording of a text step is what later formulas expect.
    const first = new PartialCalculation(model, known, ranges);
    const reworded = [...known.keys()].flatMap((slot) => {
      const value = slot.variable.item.quantity ? undefined : first.derive(slot).value;
      return value === undefined || typeof value === "object" ? [] : [[slot, value] as const];
    });
    this.own = this.withTrueZeros(first.with(reworded), doubtful);
  }

  private assumeUnstated(known: Map<Slot, Scalar>): void {
    const { model, ranges } = this.submission;
    for (const { item, slots } of model.variables.values()) {
      if (item.kind === "labels" || item.unstated === undefined || !item.quantity) continue;
      const calculation = new PartialCalculation(model, known, ranges);
      for (const slot of slots.filter((each) => calculation.value(each) === undefined)) {
        known.set(slot, fromCore(item.unstated, item.quantity[model.units]));
        this.assumed.add(slot);
      }
    }
  }

  /** A figure that the author gave only as a copy also stands for its original, where that cannot be worked out. */
  private fillOriginals(known: Map<Slot, Scalar>, isDue: (original: Variable) => boolean): void {
    const { model, ranges } = this.submission;
    for (const { slot, value } of this.figures.values()) {
      const chain: Slot[] = [];
      for (let next = copiedFrom(model, slot); next; next = copiedFrom(model, next)) chain.push(next);
      const original = chain.at(-1);
      if (!original || !isDue(original.variable) || chain.some((link) => known.has(link))) continue;
      if (new PartialCalculation(model, known, ranges).value(original) !== undefined) continue;
      known.set(original, value);
      this.standsAlone.add(slot);
    }
  }

  /** A 0 that may be a blank counts as a figure where it is right, or stands in a column of figures that cannot be checked. */
  private withTrueZeros(start: PartialCalculation, doubtful: readonly Figure[]): PartialCalculation {
    let calculation = start;
    for (const variable of start.model.variables.values()) {
      const zeros = doubtful.filter(({ slot, value }) => {
        if (slot.variable !== variable) return false;
        const expected = calculation.derive(slot).value;
        if (expected === undefined) return variable.slots.some((each) => this.figures.has(each));
        return typeof expected === "number" && Math.abs(expected - Number(value)) < 1e-9;
      });
      for (const figure of zeros) this.figures.set(figure.slot, figure);
      if (zeros.length > 0) calculation = calculation.with(zeros.map(({ slot, value }) => [slot, value]));
    }
    return calculation;
  }

  /** How far rounding to the digits written can have moved a figure, in the worksheet's unit. */
  halfUnit(slot: Slot): number {
    const halfUnit = this.halfUnits.get(slot) ?? this.measureHalfUnit(slot);
    this.halfUnits.set(slot, halfUnit);
    return halfUnit;
  }

  private measureHalfUnit(slot: Slot): number {
    const { item, slots } = slot.variable;
    const { written } = this.figures.get(slot) ?? {};
    if (!written || !item.quantity || item.kind !== "step") return 0;
    const { units } = this.submission.model;
    const habit =
      this.habits.get(slot.variable) ?? habitOf(slots.flatMap((each) => this.figures.get(each)?.written?.number ?? []));
    this.habits.set(slot.variable, habit);
    const halfUnit = writtenHalfUnit(written.number, habit, item.decimals ?? item.quantity.decimals[units]);
    return (halfUnit * written.unit.factor) / item.quantity[units].factor;
  }

  /** How far off an honest reading of a table or chart may be, for a step that is found that way by hand. */
  readingError(slot: Slot): number {
    const { item } = slot.variable;
    if (item.kind !== "step" || !item.reading || !item.quantity || this.submission.isCalculated) return 0;
    const { absolute = 0, relative = 0 } = item.reading;
    return Math.max(
      absolute / item.quantity[this.submission.model.units].factor,
      relative * Math.abs(Number(this.own.derive(slot).value)),
    );
  }

  private unseenRounding(slot: Slot): number {
    return isCounted(slot) ? 0 : halfUnitAt(Number(this.own.value(slot)), CARRIED_DIGITS);
  }

  /** How far the value that the author went on with may lie from the one that the audit holds for this slot. */
  private spread(slot: Slot): number {
    let spread = this.spreads.get(slot);
    if (spread !== undefined) return spread;
    const value = this.own.value(slot);
    const { value: expected, reads } = this.own.derive(slot);
    if (typeof value !== "number" || slot.variable.item.kind !== "step" || this.assumed.has(slot)) spread = 0;
    else if (!this.own.known.has(slot)) {
      // Whoever reads a result from the printed tables has not gone through the weather behind it.
      const isWeather = "reading" in slot.variable.item && slot.variable.item.reading?.olderWeather;
      spread = this.unseenRounding(slot) + (isWeather ? 0 : this.readingError(slot)) + this.inheritedError(slot);
    } else if (!this.figures.has(slot)) spread = halfUnitAt(value, CARRIED_DIGITS);
    else if (typeof expected !== "number")
      spread = Math.min(this.halfUnit(slot), halfUnitAt(value, CARRIED_DIGITS - 1));
    else {
      const lost = Math.abs(value - expected);
      const isExact =
        lost === 0 && (isCounted(slot) || [...reads].every(({ variable }) => variable.item.kind !== "step"));
      spread = isExact ? 0 : Math.min(this.halfUnit(slot), Math.max(lost, halfUnitAt(value, CARRIED_DIGITS)));
    }
    this.spreads.set(slot, spread);
    return spread;
  }

  /**
   * How far a step can move because the author went on with more digits than were written, or rounded a step that is not
   * shown. The roundings that are not seen are many and independent, so they add in quadrature; all else at its worst.
   */
  inheritedError(slot: Slot): number {
    let error = this.inherited.get(slot);
    if (error !== undefined) return error;
    const { value, reads } = this.own.derive(slot);
    let worst = 0;
    const unseen: number[] = [];
    for (const read of typeof value === "number" ? reads : []) {
      const spread = this.spread(read);
      if (spread === 0) continue;
      const shifts = [spread, -spread].map((shift) => {
        const moved = this.own.attempt(slot, new Map([[read, Number(this.own.value(read)) + shift]])).value;
        return typeof moved === "number" ? Math.abs(moved - Number(value)) : 0;
      });
      const independent = this.own.known.has(read) ? 0 : this.unseenRounding(read) / spread;
      worst += Math.max(...shifts) * (1 - independent);
      unseen.push(Math.max(...shifts) * independent);
    }
    error = worst + Math.min(sum(unseen), QUADRATURE_MARGIN * Math.hypot(...unseen));
    this.inherited.set(slot, error);
    return error;
  }
}

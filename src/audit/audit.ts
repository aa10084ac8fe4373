import { fromCore, toCore } from "../core/units";
import { formulaForRow, variableNamed, type Slot, type Variable } from "../worksheets/engine/model";
import { bindFormula, positionOf } from "../worksheets/engine/references";
import { Author } from "./author";
import { diagnose } from "./diagnose";
import { nameOf, slotName, type Submission } from "./figure";
import { shown, type Audit, type Finding } from "./finding";
import { agrees, standings, tooFewInputs, type Standing } from "./judge";
import { PartialCalculation } from "./partial-calculation";

const ASSUMED = "Not given, so the method's usual value was taken.";
const NO_SLIP_FITS = "No known slip gives this number.";

function appliesTo({ own }: Author, slot: Slot): boolean {
  const { item, table, siblings } = slot.variable;
  const inputs = table ? siblings.filter((sibling) => sibling?.item.kind === "input") : [];
  if (inputs.length > 0 && inputs.every((input) => input && own.value(input.slots[slot.row]) === null)) return false;
  if (typeof own.derive(slot).value === "string") return false;
  if (item.kind !== "step" || !item.notApplicable) return true;
  const test = bindFormula(own.model, formulaForRow(item.notApplicable, slot.row), positionOf(slot));
  return own.attempt({ ...slot, variable: { ...slot.variable, spill: undefined } }, undefined, test).value !== true;
}

class Auditor {
  private readonly author: Author;
  private readonly standing = new Map<Slot, Standing>();
  /** Every step from the inputs, and from the figures that were accepted or could not be checked. */
  private readonly fromInputs: PartialCalculation;
  private readonly wrong: ReadonlySet<Slot>;
  private readonly firstWrongBehind = new Map<Slot, Slot | undefined>();
  readonly steps: readonly Variable[];

  constructor(submission: Submission) {
    const author = (this.author = new Author(submission));
    const { model, ranges, sheets } = submission;
    const numeric = [...model.variables.values()].filter(({ item }) => item.kind === "step" && item.quantity);
    // A stored worksheet lacks the steps that later releases added, and its author left none of them out.
    const marked = new Set(submission.readings.map(({ slot }) => slot.variable));
    this.steps = numeric
      .filter((variable) => !submission.isCalculated || marked.has(variable))
      .filter(({ sheet, slots }) => sheets.includes(sheet) || slots.some((slot) => author.figures.has(slot)));
    for (const variable of this.steps)
      for (const [slot, each] of standings(author, variable)) this.standing.set(slot, each);

    const isDerived = (slot: Slot): boolean => ["follows", "departs"].includes(this.standing.get(slot)?.kind ?? "");
    if ([...this.standing.values()].every(({ kind }) => kind === "unchecked"))
      throw tooFewInputs(author, this.resultOf(sheets[0]));
    this.fromInputs = new PartialCalculation(
      model,
      new Map([...author.own.known].filter(([slot]) => !isDerived(slot))),
      ranges,
    );
    // A figure that is right by the inputs is right, even where one before it was miscopied or cut short.
    const departing = [...this.standing].flatMap(([slot, { kind }]) => (kind === "departs" ? [slot] : []));
    this.wrong = new Set(departing.filter((slot) => !this.isRightByInputs(slot)));
  }

  private resultOf(sheet: Variable["sheet"]): Slot {
    return variableNamed(this.author.own.model, sheet, sheet.result).slots[0];
  }

  private isRightByInputs(slot: Slot): boolean {
    const right = this.fromInputs.value(slot);
    return typeof right === "number" && agrees(this.author, slot, right);
  }

  /** The earliest wrong step that a slot inherits from. */
  private mistakeBehind(slot: Slot): Slot | undefined {
    if (this.firstWrongBehind.has(slot)) return this.firstWrongBehind.get(slot);
    let found: Slot | undefined;
    for (const read of this.wrong.size > 0 ? this.author.own.derive(slot).reads : []) {
      found ??= this.mistakeBehind(read) ?? (this.wrong.has(read) ? read : undefined);
    }
    this.firstWrongBehind.set(slot, found);
    return found;
  }

  /** What these wrong slots of one step do to their sheet's result, with all else done right. */
  private effectOf(slots: readonly Slot[]): string | undefined {
    const { own } = this.author;
    const result = this.resultOf(slots[0].variable.sheet);
    const [asGiven, corrected] = [(slot: Slot) => own.value(slot), (slot: Slot) => own.derive(slot).value].map(
      (valueOf) => this.fromInputs.with(slots.map((slot) => [slot, valueOf(slot) ?? null])).value(result),
    );
    const name = slotName(result);
    if (typeof corrected !== "number" || this.standing.get(result)?.kind === "unchecked") return undefined;
    if (typeof asGiven !== "number") return `With it, ${name} cannot be worked out.`;
    if (Math.abs(asGiven - corrected) <= 1e-9 * Math.abs(corrected)) return `It does not change ${name}.`;
    const share =
      corrected === 0
        ? ""
        : ` (${asGiven > corrected ? "+" : "−"}${shown(Number(Math.abs((100 * (asGiven - corrected)) / corrected).toFixed(1)))}%)`;
    const [given, right] = [asGiven, corrected].map((value) => this.inAuthorsUnit(result, value));
    const subject = slots.length > 1 ? `These ${slots.length} rows make` : "It makes";
    return `${subject} ${name} ${`${shown(given.value)} ${given.unit}`.trim()} instead of ${shown(right.value)}${share}.`;
  }

  private inAuthorsUnit(slot: Slot, value: number): { value: number; unit: string } {
    const sheetUnit = slot.variable.item.quantity?.[this.author.own.model.units];
    const unit = this.author.figures.get(slot)?.written?.unit ?? sheetUnit;
    return {
      value: unit && sheetUnit && unit !== sheetUnit ? fromCore(toCore(value, sheetUnit), unit) : value,
      unit: unit?.label ?? "",
    };
  }

  private finding(slot: Slot, expected: unknown, outcome: Pick<Finding, "verdict" | "cause" | "effect">): Finding {
    const { written, place, isTypedOver } = this.author.figures.get(slot) ?? {};
    const { value, unit } = this.inAuthorsUnit(slot, Number(expected));
    const prefix =
      isTypedOver && this.standing.get(slot)?.kind !== "accepted" ? "A value was typed over this cell's formula. " : "";
    const cause = (prefix + outcome.cause).trim();
    const numbers = { given: written?.number, expected: typeof expected === "number" ? value : undefined, unit };
    return { slot, step: slotName(slot), ...numbers, ...outcome, cause, place, isTypedOver };
  }

  private passing(slot: Slot): Finding {
    const { kind, note = "" } = this.standing.get(slot) ?? { kind: undefined };
    if (kind === "unchecked") return this.finding(slot, undefined, { verdict: "ok", cause: note });
    const expected = kind === "accepted" ? this.author.own.derive(slot).value : this.fromInputs.value(slot);
    if (!kind)
      return this.finding(slot, expected, { verdict: "missing", cause: this.author.assumed.has(slot) ? ASSUMED : "" });
    const mistake = kind === "departs" ? undefined : this.mistakeBehind(slot);
    const right = this.fromInputs.derive(slot).value;
    const isMoved = kind === "accepted" ? typeof right === "number" && right !== expected : !this.isRightByInputs(slot);
    if (!mistake || !isMoved) return this.finding(slot, expected, { verdict: "ok", cause: note });
    return this.finding(slot, right, {
      verdict: "carried",
      cause: `Follows from the author's figures, but inherits the mistake in ${slotName(mistake)}.`,
    });
  }

  findingsFor(variable: Variable): Finding[] {
    const { author } = this;
    const slots = variable.slots.filter((slot) => author.figures.has(slot) || appliesTo(author, slot));
    if (variable.table && !slots.some((slot) => author.figures.has(slot))) {
      const step = nameOf(variable);
      return slots
        .slice(0, 1)
        .map((slot) => ({ slot, step: `${step}, all rows`, verdict: "missing", unit: "", cause: "" }));
    }
    const wrong = slots.filter((slot) => this.wrong.has(slot));
    const causes = diagnose(author, wrong);
    const effect = wrong.length > 0 ? this.effectOf(wrong) : undefined;
    return slots.map((slot) => {
      if (!this.wrong.has(slot)) return this.passing(slot);
      const stale = author.figures.get(slot)?.isFrozen
        ? "This frozen look-up was made for other figures, or was typed over."
        : undefined;
      const cause = stale ?? (causes.has(slot) ? `${causes.get(slot)}.` : NO_SLIP_FITS);
      return this.finding(slot, author.own.derive(slot).value, { verdict: "wrong", cause, effect });
    });
  }

  /** The first in reading order that inherits from no other. */
  firstOf(findings: readonly Finding[]): Finding | undefined {
    const wrong = findings.filter(({ verdict }) => verdict === "wrong");
    return wrong.find(({ slot }) => !this.mistakeBehind(slot)) ?? wrong[0];
  }
}

/** Judges each step twice: from the author's own earlier figures, and from the inputs. Throws InputError. */
export function audit(submission: Submission): Audit {
  const auditor = new Auditor(submission);
  const findings = auditor.steps.flatMap((variable) => auditor.findingsFor(variable));
  return { findings, firstWrong: auditor.firstOf(findings) };
}

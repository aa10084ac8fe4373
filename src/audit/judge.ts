import { InputError, NotFoundError } from "../core/errors";
import { listed } from "../core/names";
import { wrapDegrees } from "../core/numerics";
import { Q } from "../core/units";
import { formulaForRow, type Slot, type Variable } from "../worksheets/engine/model";
import { bindFormula, positionOf } from "../worksheets/engine/references";
import { isError } from "../worksheets/engine/values";
import type { Author } from "./author";
import { diagnose, ROUNDED_CONSTANTS } from "./diagnose";
import { nameOf, slotName } from "./figure";
import { shown } from "./finding";

/** A modest difference between the weather of the printed tables and ours. docs/audit.md gives the measured ones. */
const OLDER_WEATHER = { share: 0.15, fraction: 0.08 };

const EARLIER_RELEASE = "Right by the rule of the release that made this sheet. A new sheet works it out otherwise.";

/** How a given step stands to the author's own earlier figures. */
export interface Standing {
  /** "accepted" figures are not the audit's own, but no mistake either, so later steps are judged from them. */
  readonly kind: "follows" | "accepted" | "unchecked" | "departs";
  readonly note?: string;
}

/** Whether `expected` could have been written as the author's figure. The costly allowance is worked out only if needed. */
export function agrees(author: Author, slot: Slot, expected: number, extra = 0): boolean {
  const difference = Number(author.figures.get(slot)?.value) - expected;
  // 180° and −179.7° are nearly one direction.
  const gap = Math.abs(slot.variable.item.quantity === Q.angle ? wrapDegrees(difference) : difference);
  const allowed = author.halfUnit(slot) + ROUNDED_CONSTANTS * Math.abs(expected) + extra + 1e-9;
  return gap <= allowed || gap <= allowed + author.inheritedError(slot);
}

/** The absent inputs that a step needs, by name. */
function absentInputs({ own }: Author, slot: Slot): string[] {
  const absent = [...own.foundations(slot)].filter((input) => !own.known.has(input));
  return [...new Set(absent.map(({ variable }) => nameOf(variable)))];
}

function unchecked(author: Author, slot: Slot): Standing | undefined {
  if (author.standsAlone.has(slot)) return { kind: "unchecked", note: "Taken as given." };
  const { value } = author.own.derive(slot);
  if (isError(value) && value.error === "#N/A" && value.message) throw new NotFoundError(value.message);
  if (isError(value))
    return { kind: "unchecked", note: `Not checked: the figures before it give ${value.message ?? `${value.error}.`}` };
  if (typeof value === "number") return undefined;
  if (value !== undefined)
    return { kind: "unchecked", note: "Taken as given: these inputs give no figure to check it against." };
  const absent = absentInputs(author, slot);
  const needs = absent.length === 0 || absent.length > 4 ? "the figures that it comes from" : listed(absent, "and");
  return { kind: "unchecked", note: `Taken as given. To check it, add ${needs}.` };
}

/** How far a look-up may be off and still be no mistake: by the reading of it, or by the age of its source. */
function lookUpAllowance(author: Author, slot: Slot): number {
  const { item, slots } = slot.variable;
  const reading = author.readingError(slot);
  if (item.kind !== "step" || !item.reading?.olderWeather || author.submission.isCalculated) return reading;
  if (item.quantity === Q.fraction) return Math.max(reading, OLDER_WEATHER.fraction);
  // A mild month's few degree-days differ by far more than their own size, so a month is measured against the largest.
  const sizes = slots.map((each) => Math.abs(Number(author.own.derive(each).value)) || 0);
  return Math.max(reading, OLDER_WEATHER.share * Math.max(...sizes));
}

function readingNote({ variable: { item } }: Slot, given: number, expected: number): string {
  const size = expected === 0 ? shown(given) : `${Math.abs((100 * (given - expected)) / expected).toFixed(1)}%`;
  return item.kind === "step" && item.reading?.olderWeather
    ? `Differs by ${size}: a difference of source, not a mistake. The printed tables rest on older weather data.`
    : `Differs by ${size}, which is within the reading of a table or chart.`;
}

/** Whether a cell of one of Sunsheet's own worksheets holds what an earlier release's formula gives. */
function followsEarlierRelease(author: Author, slot: Slot): boolean {
  const { item } = slot.variable;
  if (item.kind !== "step" || !item.formerly || author.figures.get(slot)?.isTypedOver !== false) return false;
  const bound = bindFormula(author.own.model, formulaForRow(item.formerly, slot.row), positionOf(slot));
  const { value } = author.own.attempt(slot, undefined, bound);
  return typeof value === "number" && agrees(author, slot, value);
}

/** Judges each given slot of a step from the author's own figures. */
export function standings(author: Author, variable: Variable): Map<Slot, Standing> {
  const { item } = variable;
  const found = new Map<Slot, Standing>();
  const nearMisses: Slot[] = [];
  for (const slot of variable.slots) {
    const figure = author.figures.get(slot);
    if (!figure) continue;
    const cannotCheck = unchecked(author, slot);
    const expected = Number(author.own.derive(slot).value);
    if (cannotCheck) found.set(slot, cannotCheck);
    else if (agrees(author, slot, expected)) found.set(slot, { kind: "follows" });
    else if (followsEarlierRelease(author, slot)) found.set(slot, { kind: "accepted", note: EARLIER_RELEASE });
    else if (item.kind === "step" && item.overridable && (figure.isTypedOver || figure.isFrozen)) {
      found.set(slot, { kind: "accepted", note: "The author's own value, typed over a look-up that allows it." });
    } else if (agrees(author, slot, expected, lookUpAllowance(author, slot))) {
      if (!agrees(author, slot, expected, author.readingError(slot))) nearMisses.push(slot);
      found.set(slot, { kind: "accepted", note: readingNote(slot, Number(figure.value), expected) });
    } else found.set(slot, { kind: "departs" });
  }
  // A figure near enough to be another source's is still a mistake if a known slip gives its very digits.
  const departing = [...found].flatMap(([slot, { kind }]) => (kind === "departs" ? [slot] : []));
  const firm = nearMisses.length > 0 ? diagnose(author, [...departing, ...nearMisses], true) : new Map<Slot, string>();
  for (const slot of nearMisses) if (firm.has(slot)) found.set(slot, { kind: "departs" });
  return found;
}

function unknownReads({ own }: Author, slot: Slot): Slot[] {
  return [...own.derive(slot).reads].filter((read) => own.value(read) === undefined);
}

/** Where an unknown step lacks only one figure, that figure is the one to ask for. */
function simplestSource(author: Author, slot: Slot): Slot {
  const lacking = unknownReads(author, slot);
  return lacking.length === 1 ? simplestSource(author, lacking[0]) : slot;
}

/** Refuses a submission in which no step can be checked, and says what would make one checkable. */
export function tooFewInputs(author: Author, result: Slot): InputError {
  const given = [...author.figures.keys()].filter(
    ({ variable }) => variable.item.kind === "step" && variable.item.quantity,
  );
  if (given.length === 0)
    return new InputError(`There is no step to check. Add a result, such as ${slotName(result)}.`);
  const oneOfEach = given.filter((slot) => given.find(({ variable }) => variable === slot.variable) === slot);
  const needs = oneOfEach.map((slot) => {
    const unknown = unknownReads(author, slot).map((read) => simplestSource(author, read));
    return { slot, names: [...new Set(unknown.map(({ variable }) => nameOf(variable)))] };
  });
  const nearest = needs.filter(({ names }) => names.length > 0).sort((a, b) => a.names.length - b.names.length);
  const advice = nearest
    .slice(0, 3)
    .map(({ slot, names }) => `To check ${slotName(slot)}, add ${listed(names, "and")}.`);
  return new InputError(
    `There are too few inputs to check any step. ${[...new Set(advice)].join(" ") || "Add the worksheet's inputs."}`,
  );
}

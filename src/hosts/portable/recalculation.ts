import { LRUCache } from "lru-cache";
import { times } from "../../core/numerics";
import { address, cellArea, onSheet } from "../../worksheets/address";
import { asMatrix, isError, topLeft, type Scalar, type Value } from "../../worksheets/engine/values";
import type { Area } from "../../worksheets/plan";
import type { FileName } from "../xlsx/book";
import type { FileCell } from "../xlsx/cells";
import { interpret } from "./interpret";
import { rememberedLookUps } from "./look-ups";
import { isRelative, type References } from "./references";
import { keyOf, positionsIn, type Place, type Position, type SheetGrid, type SheetRange } from "./sheet-grid";
import { Unworkable } from "./unworkable";

/** A formula that could not be worked out, and whose saved result was taken on trust. */
export interface Doubt extends Place {
  readonly reason: string;
  readonly wasSaved: boolean;
}

interface Outcome {
  readonly result: Value;
  /** Its own, or the first among the cells that it read. */
  readonly doubt?: Doubt;
}

/** Thrown where a chain of formulas is long enough to overflow the stack, so that its far end is worked out first. */
class TooDeep {
  constructor(
    readonly sheet: SheetGrid,
    readonly cell: FileCell,
  ) {}
}

const DEEPEST = 100;
const RANGES_KEPT = 50;
/** A spill's new size is known only once it is worked out, and may then change another's. */
const MOST_PASSES = 8;
const CIRCULAR = "refers to itself";
/** What a program without the add-in, or one that had not finished, leaves in place of a result. */
const NO_RESULT = ["#NAME?", "#BUSY!"];

const isFilled = (cell: FileCell | undefined): boolean =>
  cell !== undefined && (cell.formula !== undefined || cell.value !== null);

/** Every formula of a workbook, worked out afresh from its constants. */
export class Recalculation {
  private readonly outcomes = new Map<FileCell, Outcome>();
  private readonly pending = new Set<FileCell>();
  private readonly lookUp = rememberedLookUps();
  /** Hundreds of formulas may read one climate table. */
  private readonly ranges = new LRUCache<string, Outcome>({ max: RANGES_KEPT });
  /** The cells that each formula's result fills, where that is more than its own. */
  private readonly spills = new Map<FileCell, Area>();
  private readonly formerSpills: ReadonlyMap<FileCell, Area>;
  /** By sheet and position, the formula that fills a cell now, and the one that filled it when the file was saved. */
  private owners = new Map<SheetGrid, Map<number, FileCell>>();
  private readonly formerOwners: Map<SheetGrid, Map<number, FileCell>>;
  private doubt: Doubt | undefined;

  constructor(private readonly references: References) {
    const formulas = references.sheets.flatMap((sheet) =>
      sheet.cells.filter(({ formula }) => formula !== undefined).map((cell) => ({ sheet, cell })),
    );
    for (const { sheet, cell } of formulas) {
      // An array formula may claim whole columns.
      const { height, width } = cell.array?.area ?? { height: 1, width: 1 };
      if (height * width > 1)
        this.spills.set(cell, references.usedPart({ sheet, area: { ...cell, height, width } }).area);
    }
    this.formerSpills = new Map(this.spills);
    this.formerOwners = this.owners = this.findOwners();
    for (let pass = 1; ; pass++) {
      for (const { sheet, cell } of formulas) this.settle(sheet, cell);
      const resized = formulas.filter(({ sheet, cell }) => this.resize(sheet, cell));
      if (resized.length === 0 || pass === MOST_PASSES) break;
      this.owners = this.findOwners();
      this.outcomes.clear();
      this.ranges.clear();
    }
  }

  /** The formulas whose saved results were taken on trust. */
  get doubts(): Doubt[] {
    return [...new Set([...this.outcomes.values()].flatMap(({ doubt }) => doubt ?? []))];
  }

  doubtAbout(cell: FileCell): Doubt | undefined {
    return this.outcomes.get(cell)?.doubt;
  }

  areaOf(cell: FileCell): Area {
    return this.spills.get(cell) ?? cellArea(cell.row, cell.column);
  }

  /** The cells that a formula filled when the file was saved. */
  formerAreaOf(cell: FileCell): Area {
    return this.formerSpills.get(cell) ?? cellArea(cell.row, cell.column);
  }

  /** Whether a cell's saved value came from another cell's formula. */
  wasSpilled(sheet: SheetGrid, position: Position): boolean {
    return sheet.at(position)?.formula === undefined && this.formerOwners.get(sheet)?.has(keyOf(position)) === true;
  }

  value(sheet: SheetGrid, position: Position): Scalar {
    const cell = sheet.at(position);
    const owner = cell?.formula === undefined ? this.owners.get(sheet)?.get(keyOf(position)) : cell;
    if (!owner) return this.wasSpilled(sheet, position) ? null : (cell?.value ?? null);
    const { result, doubt } = this.outcome(sheet, owner);
    this.doubt ??= doubt;
    const grid = asMatrix(result);
    // As in Excel, one row or column is repeated to fill an array formula's cells.
    const cells = grid[grid.length === 1 ? 0 : position.row - owner.row];
    const part = cells?.[cells.length === 1 ? 0 : position.column - owner.column];
    return part === undefined ? { error: "#N/A" } : (part ?? 0);
  }

  /** What a formula would give on this sheet, or undefined if it cannot be worked out. */
  trial(formula: string, sheet: SheetGrid): Scalar | undefined {
    try {
      return topLeft(this.evaluate(formula, sheet)) ?? 0;
    } catch (error) {
      if (error instanceof Unworkable) return undefined;
      throw error;
    }
  }

  private findOwners(): Map<SheetGrid, Map<number, FileCell>> {
    const ownersOn = (sheet: SheetGrid): [number, FileCell][] =>
      [...this.spills]
        .filter(([cell]) => sheet.at(cell) === cell)
        .flatMap(([cell, area]) => positionsIn(area).map((at): [number, FileCell] => [keyOf(at), cell]));
    return new Map(this.references.sheets.map((sheet) => [sheet, new Map(ownersOn(sheet))]));
  }

  private resize(sheet: SheetGrid, cell: FileCell): boolean {
    if (cell.array && !cell.array.isDynamic) return false;
    const grid = asMatrix(this.outcome(sheet, cell).result);
    const { height, width } = this.areaOf(cell);
    if (grid.length === height && grid[0].length === width) return false;
    this.spills.set(cell, { row: cell.row, column: cell.column, height: grid.length, width: grid[0].length });
    return true;
  }

  private settle(sheet: SheetGrid, cell: FileCell): void {
    const waiting = [{ sheet, cell }];
    for (let next = waiting.at(-1); next; next = waiting.at(-1)) {
      try {
        this.outcome(next.sheet, next.cell);
        waiting.pop();
      } catch (error) {
        if (!(error instanceof TooDeep)) throw error;
        if (!waiting.some((each) => each.cell === error.cell)) waiting.push(error);
        else this.outcomes.set(error.cell, this.onTrust(error.sheet, error.cell, CIRCULAR));
      }
    }
  }

  private outcome(sheet: SheetGrid, cell: FileCell): Outcome {
    const known = this.outcomes.get(cell);
    if (known) return known;
    if (this.pending.has(cell)) throw new Unworkable(CIRCULAR);
    if (this.pending.size >= DEEPEST) throw new TooDeep(sheet, cell);
    const outer = this.doubt;
    this.doubt = undefined;
    this.pending.add(cell);
    try {
      const result = this.fitted(sheet, cell, this.evaluate(this.references.formulaOf(sheet, cell), sheet));
      this.outcomes.set(cell, { result, doubt: this.doubt });
    } catch (error) {
      if (!(error instanceof Unworkable)) throw error;
      this.outcomes.set(cell, this.onTrust(sheet, cell, error.reason));
    } finally {
      this.pending.delete(cell);
      this.doubt = outer;
    }
    return this.outcome(sheet, cell);
  }

  /** A result of several cells spills where it has room. */
  private fitted(sheet: SheetGrid, cell: FileCell, result: Value): Value {
    const grid = asMatrix(result);
    if (grid.length * grid[0].length === 1 || (cell.array && !cell.array.isDynamic)) return result;
    // A program that does not know of spills writes a call of Sunsheet as a plain formula.
    if (!cell.array && this.references.reads(cell.formula ?? "", sheet).calls.length === 0)
      throw new Unworkable("takes one cell out of a range by its own position");
    const isInTheWay = (at: Position): boolean => {
      const owner = this.owners.get(sheet)?.get(keyOf(at)) ?? cell;
      return owner !== cell || (isFilled(sheet.at(at)) && !this.wasSpilled(sheet, at));
    };
    const others = positionsIn({ ...cell, height: grid.length, width: grid[0].length }).slice(1);
    return others.some(isInTheWay)
      ? { error: "#SPILL!", message: "Other cells are in the way of its result." }
      : result;
  }

  private onTrust(sheet: SheetGrid, cell: FileCell, reason: string): Outcome {
    const { row, column, height, width } = this.areaOf(cell);
    const wasSaved = cell.value !== null && !(isError(cell.value) && NO_RESULT.includes(cell.value.error));
    const saved = (r: number, c: number): Scalar => sheet.at({ row: row + r, column: column + c })?.value ?? null;
    const result = wasSaved ? times(height, (r) => times(width, (c) => saved(r, c))) : { error: "#N/A" };
    return { result, doubt: { sheet, row, column, reason, wasSaved } };
  }

  private range({ sheet, area }: SheetRange): Value {
    const { row, column, height, width } = area;
    if (height * width === 1) return this.value(sheet, { row, column });
    const key = onSheet(sheet.name, address(area));
    const outer = this.doubt;
    this.doubt = undefined;
    const outcome = this.ranges.get(key) ?? {
      result: times(height, (r) => times(width, (c) => this.value(sheet, { row: row + r, column: column + c }))),
      doubt: this.doubt,
    };
    this.ranges.set(key, outcome);
    this.doubt = outer ?? outcome.doubt;
    return outcome.result;
  }

  private evaluate(formula: string, sheet: SheetGrid, through: readonly FileName[] = []): Value {
    const reference = (text: string): Value => {
      const target = this.references.resolve(text, sheet);
      if (!target) throw new Unworkable(`refers to ${text.slice(0, 60)}`);
      if ("area" in target) return this.range(target);
      if (through.includes(target)) throw new Unworkable(CIRCULAR);
      if (isRelative(target.formula)) throw new Unworkable(`uses the name ${target.name}, which moves with the cell`);
      return this.evaluate(target.formula, sheet, [...through, target]);
    };
    const spill = (anchor: string): Value => {
      const target = this.references.resolve(anchor, sheet);
      if (!target || !("area" in target)) throw new Unworkable(`refers to ${anchor.slice(0, 60)}#`);
      const cell = target.sheet.at(target.area);
      return cell?.formula === undefined ? { error: "#REF!" } : this.range({ ...target, area: this.areaOf(cell) });
    };
    return interpret(formula, { reference, spill, call: this.lookUp });
  }
}

import { InputError } from "../../core/errors";
import { nameKey } from "../../core/names";
import type { Workbook, WorkbookChange } from "../../hosts/workbook";
import { BUILDING_CORNER, climateSheetOf, isBuildingSheet, readBuildingSheet } from "../../worksheets/building-sheet";
import type { CellBlock } from "../../worksheets/cell-block";
import { linkedClimate } from "../../worksheets/climate";
import { messageOf } from "../action";
import type { Edit } from "./edits";
import type { OpenBuilding } from "./open-building";

/** What the workbook was last seen to hold. */
export interface Seen {
  readonly sheets: readonly string[];
  readonly buildingSheets: readonly string[];
  readonly climateSheets: readonly string[];
  readonly open?: OpenBuilding;
  /** The climate sheet that is in use, whole. */
  readonly climate?: CellBlock;
  /** Why the workbook cannot be read at present. The rest is then as it was before. */
  readonly problem?: string;
}

const NOTHING_SEEN: Seen = { sheets: [], buildingSheets: [], climateSheets: [] };
/** A paste or a recalculation is many changes, and is read once. */
const SETTLE_MS = 60;
const RETRY_MS = 1000;

const isSame = (a: unknown, b: unknown): boolean => a === b || JSON.stringify(a) === JSON.stringify(b);
const namesOf = (blocks: readonly CellBlock[]): string[] => blocks.map(({ sheet }) => sheet);

function sheetCalled(name: string, sheets: readonly string[]): string | undefined {
  return sheets.includes(name) ? name : sheets.find((sheet) => nameKey(sheet) === nameKey(name));
}

/** A name that the workbook did not have before is taken for the shown sheet's new one. */
function isAnotherSheet({ block: { sheet } }: OpenBuilding, shown?: Seen): boolean {
  return shown?.open !== undefined && shown.open.block.sheet !== sheet && shown.buildingSheets.includes(sheet);
}

/** Follows a workbook's Building sheet. It keeps nothing of its own: an edit goes to the sheet, which is then read again. */
export class BuildingStore {
  readonly #workbook: Workbook;
  readonly #listeners = new Set<() => void>();
  #seen?: Seen;
  #chosenBuilding?: string;
  #chosenClimate?: string;
  /** A climate can be 100,000 cells, so it is read again only after it has changed. */
  #climate?: CellBlock;
  #climateSheet?: string;
  #climateChanges = 0;
  #readsBegun = 0;
  #readShown = 0;
  #failures = 0;
  #isFollowing = false;
  #timer?: ReturnType<typeof setTimeout>;
  #edits: Promise<unknown> = Promise.resolve();

  constructor(workbook: Workbook) {
    this.#workbook = workbook;
  }

  /** Undefined until the first reading. */
  readonly seen = (): Seen | undefined => this.#seen;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };

  /** Reads the workbook, and again after each change, until the function that it returns is called. */
  follow(onUnheard: (error: unknown) => void): () => void {
    this.#isFollowing = true;
    const watching = this.#workbook.watch((change) => this.#hear(change)).catch(onUnheard);
    void watching.then(() => this.refresh());
    return () => {
      this.#isFollowing = false;
      clearTimeout(this.#timer);
      void watching.then((stop) => stop?.());
    };
  }

  /** Of several Building sheets. Edits that are under way go to the one before. */
  async choose(sheet: string): Promise<void> {
    await this.#edits;
    this.#chosenBuilding = sheet;
    return this.refresh();
  }

  /** The climate sheet to read while there is no Building sheet to name one. */
  chooseClimate(sheet: string | undefined): Promise<void> {
    this.#chosenClimate = sheet;
    return this.refresh();
  }

  /** Never rejects. A refusal is shown if it lasts, since Excel refuses whenever the user is typing in a cell. */
  async refresh(): Promise<void> {
    try {
      await this.read();
    } catch (error) {
      if (++this.#failures > 1) this.#show({ ...(this.#seen ?? NOTHING_SEEN), problem: messageOf(error, "IP") });
      this.#refreshIn(RETRY_MS * this.#failures);
    }
  }

  /** The workbook as it stands now. Rejects where it cannot be read. */
  async read(): Promise<Seen> {
    const turn = ++this.#readsBegun;
    const seen = await this.#look();
    this.#failures = 0;
    if (turn > this.#readShown) {
      this.#readShown = turn;
      this.#show(seen);
    }
    return seen;
  }

  /** Makes the edits in turn, after any that are under way. Each is given the sheet as the one before left it. */
  edit(...edits: readonly Edit[]): Promise<void> {
    const shown = this.#seen;
    const done = this.#edits.then(async () => {
      try {
        for (const edit of edits) {
          const { open } = await this.read();
          if (!open || isAnotherSheet(open, shown))
            throw new InputError("The Building sheet is gone, so nothing was changed.");
          await edit(open, this.#workbook);
        }
      } finally {
        await this.refresh();
      }
    });
    this.#edits = done.catch(() => undefined);
    return done;
  }

  /** The workbook once the edits that are under way have been made. */
  async settled(): Promise<Seen> {
    await this.#edits;
    return this.read();
  }

  #hear(change: WorkbookChange): void {
    if (change.kind === "sheets" || change.sheet === this.#climateSheet) {
      this.#climate = undefined;
      this.#climateChanges++;
    }
    this.#refreshIn(SETTLE_MS);
  }

  #refreshIn(delay: number): void {
    clearTimeout(this.#timer);
    if (this.#isFollowing) this.#timer = setTimeout(() => void this.refresh(), delay);
  }

  #show(seen: Seen): void {
    const summary = (each?: Seen): unknown => each && { ...each, open: undefined, climate: undefined };
    const before = this.#seen;
    if (seen.open === before?.open && seen.climate === before?.climate && isSame(summary(seen), summary(before)))
      return;
    this.#seen = seen;
    for (const listener of this.#listeners) listener();
  }

  async #readClimate(sheet: string): Promise<CellBlock> {
    if (this.#climate?.sheet === sheet) return this.#climate;
    this.#climateSheet = sheet;
    this.#climate = undefined;
    const changes = this.#climateChanges;
    const block = await this.#workbook.readSheet(sheet);
    const kept = this.#seen?.climate && isSame(block, this.#seen.climate) ? this.#seen.climate : block;
    if (changes === this.#climateChanges) this.#climate = kept;
    return kept;
  }

  async #look(): Promise<Seen> {
    const corners = await this.#workbook.readCorners(BUILDING_CORNER.height, BUILDING_CORNER.width);
    const climateCorners = corners.filter((corner) => linkedClimate(corner));
    const lists = {
      sheets: namesOf(corners),
      buildingSheets: namesOf(corners.filter(isBuildingSheet)),
      climateSheets: namesOf(climateCorners),
    };
    const before = this.#seen;
    const renamed = lists.buildingSheets.find((name) => !before?.buildingSheets.includes(name));
    const wanted = [this.#chosenBuilding, before?.open?.block.sheet, renamed, ...lists.buildingSheets];
    const sheet = wanted.find((name) => name !== undefined && lists.buildingSheets.includes(name));
    const block = sheet === undefined ? undefined : await this.#workbook.readSheet(sheet);
    const named = block ? climateSheetOf(block) : this.#chosenClimate;
    const climateSheet = named === undefined ? undefined : sheetCalled(named, lists.sheets);
    const climate = climateSheet === undefined ? undefined : await this.#readClimate(climateSheet);
    if (!block) return { ...lists, climate };
    const isUnchanged = isSame([block, lists.climateSheets], [before?.open?.block, before?.climateSheets]);
    if (isUnchanged && climate === before?.climate) return { ...lists, climate, open: before?.open };
    // The corners let a wrong name be answered with the right one.
    return { ...lists, climate, open: { ...readBuildingSheet(block, climate ? [climate] : climateCorners), block } };
  }
}

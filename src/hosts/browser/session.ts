import { downloadFile } from "../download";
import type { Workbook } from "../workbook";
import { checkWorkbookSize } from "../xlsx/signature";
import type { Grid, Shown } from "./index";
import { Keeper } from "./keeper";
import { gridAsXlsx } from "./save";
import { onSettingSaved, releasedSettings } from "./settings";
import { emptySnapshot, type BookExtras } from "./snapshot";
import { StoreError, WorkbookStore, type Kept } from "./store";

const UNNAMED = "Sunsheet.xlsx";
/** Mutations of what a snapshot holds. Those of a cell's editor, and of calculation, are not. */
const EDIT = /^(sheet|data-validation)\.mutation\.|^formula\.mutation\.(set|remove)-defined-name$/;
/** Univer makes these by itself as it lays a sheet out. */
const LAYOUT = /auto-height$|mark-dirty|formula-dirty/;

/** A file that has been read, and not yet shown. */
export interface Opening extends Kept {
  readonly lost: readonly string[];
}

/** The page's workbook: where it came from, and whether the browser and a file hold what the user did to it. */
export class Session {
  fileName = UNNAMED;
  isUnsaved = false;
  readonly keeper: Keeper;
  /** Called when its name, or whether it is saved or kept, may have changed. */
  onState = (): void => undefined;
  private listener: ((workbook: Workbook) => void) | undefined;
  private shown!: Shown;
  private edits = 0;
  private isSwapping = true;

  private constructor(
    private readonly grid: Grid,
    store: WorkbookStore,
  ) {
    this.keeper = new Keeper(
      store,
      () => this.kept(),
      () => this.onState(),
    );
  }

  /** Shows the workbook that the browser kept. Where there is none, `furnish` is given an empty one. */
  static async start(grid: Grid, furnish: (workbook: Workbook) => Promise<unknown>): Promise<Session> {
    const store = new WorkbookStore();
    const session = new Session(grid, store);
    let kept: Kept | undefined;
    try {
      kept = await store.read();
      if (kept) await session.show(kept);
    } catch (error) {
      kept = undefined;
      session.keeper.problem = error instanceof StoreError ? error.kind : "damaged";
    }
    if (!kept) {
      const custom = { settings: releasedSettings() } satisfies BookExtras;
      await session.show({ snapshot: { ...emptySnapshot(), custom }, fileName: UNNAMED, isUnsaved: false });
      await furnish(session.shown.workbook);
    }
    session.listen();
    session.announce();
    return session;
  }

  /** Calls `listener` with the workbook that is in the grid, and with each that takes its place. */
  onWorkbook(listener: (workbook: Workbook) => void): void {
    this.listener = listener;
    listener(this.shown.workbook);
  }

  /** Whether closing the page now would lose something that neither the browser nor a file holds. */
  get isAtRisk(): boolean {
    const isUnkept = this.isUnsaved && this.keeper.isBehind && this.keeper.problem !== undefined;
    return isUnkept || this.shown.book.isCellEditing();
  }

  /** Takes in the cell that is being typed in. */
  async finishTyping(): Promise<void> {
    if (this.shown.book.isCellEditing()) await this.shown.book.endEditingAsync(true);
  }

  /** Changes nothing. Throws InputError for a file that cannot be opened. */
  async read(file: File): Promise<Opening> {
    checkWorkbookSize(file.size);
    const { fromXlsx } = await import(/* webpackChunkName: "from-xlsx" */ "./file/from-xlsx");
    const opened = await fromXlsx(new Uint8Array(await file.arrayBuffer()), this.grid.knowsFunction);
    return { ...opened, fileName: `${file.name.replace(/\.xl\w+$/i, "")}.xlsx`, isUnsaved: false };
  }

  /** With nothing given, the workbook is a new one. */
  async replace(next: Kept = { snapshot: emptySnapshot(), fileName: UNNAMED, isUnsaved: false }): Promise<void> {
    this.isSwapping = true;
    try {
      await this.show(next);
    } finally {
      this.isSwapping = false;
    }
    this.announce();
    this.keeper.changed();
    await this.keeper.write();
  }

  /** Returns what the file could not hold. */
  async save(): Promise<readonly string[]> {
    await this.finishTyping();
    const { edits } = this;
    const { bytes, lost } = await gridAsXlsx(this.grid.univer, this.shown.book);
    downloadFile(this.fileName, bytes);
    if (this.isUnsaved && this.edits === edits) {
      this.isUnsaved = false;
      this.keeper.changed();
    }
    return lost;
  }

  private kept(): Kept {
    const { book } = this.shown;
    const { fileName, isUnsaved } = this;
    return { snapshot: book.save(), activeSheet: book.getActiveSheet().getSheetName(), fileName, isUnsaved };
  }

  private async show({ snapshot, activeSheet, fileName, isUnsaved }: Kept): Promise<void> {
    this.shown = await this.grid.show(snapshot, activeSheet);
    this.fileName = fileName;
    this.isUnsaved = isUnsaved;
  }

  private announce(): void {
    const { book, workbook } = this.shown;
    onSettingSaved(book, () => this.edited());
    this.isSwapping = false;
    this.listener?.(workbook);
  }

  private edited(): void {
    if (this.isSwapping) return;
    this.edits++;
    this.isUnsaved = true;
    this.keeper.changed();
  }

  private listen(): void {
    const { univer } = this.grid;
    univer.addEvent(univer.Event.CommandExecuted, ({ id, options }) => {
      // A formula's new result is marked as local.
      if (EDIT.test(id) && !LAYOUT.test(id) && !options?.onlyLocal) this.edited();
    });
    document.addEventListener("visibilitychange", () => void this.keeper.write());
    window.addEventListener("beforeunload", (event) => {
      void this.keeper.write();
      if (this.isAtRisk) event.preventDefault();
    });
  }
}

import { StoreError, type Kept, type WorkbookStore } from "./store";

/** Long enough to gather the mutations of one edit, and of quick typing. */
const PAUSE_MS = 300;

/** Writes the workbook to the store after each change, and knows whether the store is behind. */
export class Keeper {
  /** Why the store is behind, or why it is not being written to. */
  problem: StoreError["kind"] | undefined;
  private changes = 0;
  private keptChanges = 0;
  private sentChanges = 0;
  private writing = 0;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly store: WorkbookStore,
    private readonly current: () => Kept,
    private readonly onProgress: () => void,
  ) {}

  /** Whether this tab holds a change that the store does not. */
  get isBehind(): boolean {
    return this.keptChanges < this.changes;
  }

  /** A full or blocked store is tried again. One that holds other work is left alone until the user says otherwise. */
  private get mayWrite(): boolean {
    return this.problem === undefined || this.problem === "full" || this.problem === "blocked";
  }

  changed(): void {
    this.changes++;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.writeInTurn(), PAUSE_MS);
    this.onProgress();
  }

  /** A write that fails gives its revision back, so the next waits to learn which to claim. */
  private writeInTurn(): void {
    if (this.writing > 0) this.timer = setTimeout(() => this.writeInTurn(), PAUSE_MS);
    else void this.write();
  }

  /** Starts at once, so that it can be called as the page closes. */
  async write(): Promise<void> {
    clearTimeout(this.timer);
    if (!this.isBehind || !this.mayWrite) return;
    const { changes } = this;
    // A closing page asks twice. The second write would claim the next revision before the first was refused as stale.
    if (this.writing > 0 && this.sentChanges === changes) return;
    this.sentChanges = changes;
    this.writing++;
    try {
      await this.store.write(this.current());
      this.keptChanges = Math.max(this.keptChanges, changes);
      this.problem = undefined;
    } catch (error) {
      this.problem = error instanceof StoreError ? error.kind : "blocked";
    }
    this.writing--;
    this.onProgress();
  }

  /** Keeps this tab's workbook in place of whatever the store holds. */
  async takeOver(): Promise<void> {
    // It is read only for its revision.
    await this.store.read().catch(() => undefined);
    this.problem = undefined;
    this.changes++;
    await this.write();
  }
}

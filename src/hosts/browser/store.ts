import type { Snapshot } from "./snapshot";

// The one workbook that this browser keeps for the site, in IndexedDB.

const KEPT_FORMAT = 1;
const DATABASE = "sunsheet";
const WORKBOOKS = "workbooks";
const REVISIONS = "revisions";
const KEY = "current";
/** A tab that is further behind than this would not be noticed. */
const REVISIONS_KEPT = 100_000;

export interface Kept {
  readonly snapshot: Snapshot;
  readonly activeSheet?: string;
  readonly fileName: string;
  /** It has changed since it was last opened from a file, or saved as one. */
  readonly isUnsaved: boolean;
}

interface KeptRecord extends Kept {
  readonly format: number;
}

/** Why the workbook is not being kept. */
export class StoreError extends Error {
  override name = "StoreError";

  constructor(readonly kind: "blocked" | "full" | "otherTab" | "later" | "damaged") {
    super(kind);
  }
}

function outcome<Result>(request: IDBRequest<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

function storeError(error: unknown): StoreError {
  if (error instanceof StoreError) return error;
  const kinds: Record<string, StoreError["kind"]> = {
    QuotaExceededError: "full",
    ConstraintError: "otherTab",
    VersionError: "later",
  };
  return new StoreError(kinds[(error as Error | null)?.name ?? ""] ?? "blocked");
}

function checked(record: Partial<KeptRecord> | null): Kept {
  if (typeof record?.format === "number" && record.format > KEPT_FORMAT) throw new StoreError("later");
  const { sheetOrder, sheets } = record?.snapshot ?? {};
  const hasSheets = Array.isArray(sheetOrder) && sheetOrder.length > 0 && sheetOrder.every((id) => sheets?.[id]);
  if (record?.format !== KEPT_FORMAT || !hasSheets || typeof record.fileName !== "string")
    throw new StoreError("damaged");
  return record as Kept;
}

/**
 * Each write claims the next revision by adding its number, which fails if another tab has claimed it. That needs no read
 * first, so a write can still be started while the page is closing. Every method rejects with a StoreError.
 */
export class WorkbookStore {
  private database: IDBDatabase | undefined;
  private revision = 0;

  private async connection(): Promise<IDBDatabase> {
    if (this.database) return this.database;
    const request = indexedDB.open(DATABASE, 1);
    request.onupgradeneeded = () => [WORKBOOKS, REVISIONS].forEach((name) => request.result.createObjectStore(name));
    const database = await outcome(request);
    database.onversionchange = database.onclose = () => {
      database.close();
      this.database = undefined;
    };
    return (this.database = database);
  }

  /** What is kept, if anything. The next write replaces it, even where it could not be read. */
  async read(): Promise<Kept | undefined> {
    try {
      const transaction = (await this.connection()).transaction([WORKBOOKS, REVISIONS]);
      const [record, latest] = await Promise.all([
        outcome<KeptRecord | undefined>(transaction.objectStore(WORKBOOKS).get(KEY)),
        outcome(transaction.objectStore(REVISIONS).openKeyCursor(null, "prev")),
      ]);
      this.revision = Number(latest?.key ?? 0);
      return record === undefined ? undefined : checked(record);
    } catch (error) {
      throw storeError(error);
    }
  }

  async write(kept: Kept): Promise<void> {
    const revision = ++this.revision;
    try {
      const transaction = (this.database ?? (await this.connection())).transaction([WORKBOOKS, REVISIONS], "readwrite");
      const done = new Promise((resolve, reject) => {
        transaction.oncomplete = resolve;
        transaction.onabort = () => reject(transaction.error);
      });
      transaction.objectStore(WORKBOOKS).put({ ...kept, format: KEPT_FORMAT } satisfies KeptRecord, KEY);
      transaction.objectStore(REVISIONS).add(true, revision);
      transaction.objectStore(REVISIONS).delete(revision - REVISIONS_KEPT);
      transaction.commit();
      await done;
    } catch (error) {
      this.revision = Math.min(this.revision, revision - 1);
      throw storeError(error);
    }
  }
}

import type { FWorkbook } from "@univerjs/preset-sheets-core";
import { oncePerOwner } from "../../core/cache";
import type { BookExtras } from "./snapshot";

/** The first release kept its settings in the browser's local storage, under this prefix. */
const RELEASED_PREFIX = "sunsheet.";

const listenersOf = oncePerOwner<FWorkbook, Set<() => void>>(() => new Set());
const settingsOf = (book: FWorkbook): BookExtras["settings"] =>
  (book.getCustomMetadata() as BookExtras | undefined)?.settings;

export function loadSetting(book: FWorkbook, key: string): string | undefined {
  return settingsOf(book)?.[key];
}

export function saveSetting(book: FWorkbook, key: string, value: string): void {
  if (loadSetting(book, key) === value) return;
  book.setCustomMetadata({ settings: { ...settingsOf(book), [key]: value } } satisfies BookExtras);
  for (const listener of listenersOf(book)) listener();
}

/** Univer tells nobody when a workbook's metadata changes. */
export function onSettingSaved(book: FWorkbook, listener: () => void): void {
  listenersOf(book).add(listener);
}

export function releasedSettings(): BookExtras["settings"] {
  try {
    const keys = Object.keys(localStorage).filter((key) => key.startsWith(RELEASED_PREFIX));
    return Object.fromEntries(keys.map((key) => [key.slice(RELEASED_PREFIX.length), localStorage.getItem(key) ?? ""]));
  } catch {
    // A browser that blocks storage has none to carry over.
    return {};
  }
}

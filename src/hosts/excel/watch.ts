import type { Workbook } from "../workbook";
import { PATIENTLY, run } from "./run";

type NamesById = ReadonlyMap<string, string>;

function readNames(): Promise<NamesById> {
  return run(async (context) => {
    const sheets = context.workbook.worksheets.load("items/id, items/name");
    await context.sync();
    return new Map(sheets.items.map(({ id, name }) => [id, name]));
  }, PATIENTLY);
}

/** A paste or a recalculation raises many events at once, and they are answered together. */
const GATHER_MS = 30;
const SIGNS_OF_A_USER = ["focusin", "pointerenter"];

/**
 * The event for a renamed sheet needs ExcelApi 1.17, later than the manifest asks for. So the names are compared after
 * every other event, after a click in the grid, and when the user comes back to the pane.
 */
export const watch: Workbook["watch"] = async (listener) => {
  let names = await readNames();
  let timer: ReturnType<typeof setTimeout> | undefined;
  let isStopped = false;
  const changedIds = new Set<string>();

  async function report(): Promise<void> {
    timer = undefined;
    const before = names;
    // If Excel is too busy to answer, the edits are still told under the names that were last seen.
    names = await readNames().catch(() => before);
    if (isStopped) return;
    if (JSON.stringify([...names]) !== JSON.stringify([...before])) listener({ kind: "sheets" });
    for (const [id, sheet] of names) if (changedIds.has(id)) listener({ kind: "cells", sheet });
    changedIds.clear();
  }

  const look = (): void => void (timer ??= setTimeout(() => void report(), GATHER_MS));
  const onSheets = async (): Promise<void> => look();
  const onCells = async ({ worksheetId }: { worksheetId: string }): Promise<void> => {
    changedIds.add(worksheetId);
    look();
  };

  const handlers = await run(async (context) => {
    const sheets = context.workbook.worksheets;
    const added = [
      sheets.onChanged.add(onCells),
      // A formula's new result is no "change" to Excel, and nor is a sort.
      sheets.onCalculated.add(onCells),
      sheets.onRowSorted.add(onCells),
      sheets.onAdded.add(onSheets),
      sheets.onDeleted.add(onSheets),
      sheets.onActivated.add(onSheets),
      sheets.onSelectionChanged.add(onSheets),
    ];
    await context.sync();
    return added;
  }, PATIENTLY);
  for (const type of SIGNS_OF_A_USER) document.documentElement.addEventListener(type, look);

  return () => {
    isStopped = true;
    for (const type of SIGNS_OF_A_USER) document.documentElement.removeEventListener(type, look);
    // A handler is removed in the context that added it. One that stays is harmless, as it tells nobody.
    Excel.run(handlers[0].context, async () => handlers.forEach((handler) => handler.remove())).catch(() => undefined);
  };
};

import { InputError } from "../../core/errors";
import type { Workbook } from "../../hosts/workbook";
import type { CellBlock } from "../../worksheets/cell-block";
import { STAMP_PREFIX } from "../../worksheets/layout/stamp";
import type { Seen } from "./building-store";

/** What goes with a Building sheet. */
export interface Removal {
  /** It, and the worksheets that follow it, which cannot calculate without it. */
  readonly deleted: readonly string[];
  /** The user's own sheets that have a formula that refers to one of those. */
  readonly broken: readonly string[];
}

const SHEET_PREFIX = /"[^"]*"|'((?:[^']|'')+)'!|([\p{L}\p{N}_.]+)!/gu;

function refersTo({ formulas }: CellBlock, sheets: readonly string[]): boolean {
  const wanted = new Set(sheets.map((sheet) => sheet.toLowerCase()));
  return formulas
    .flat()
    .flatMap((formula) => [...(formula?.matchAll(SHEET_PREFIX) ?? [])])
    .some(([, inQuotes, bare]) => wanted.has((inQuotes?.replaceAll("''", "'") ?? bare)?.toLowerCase()));
}

function isWorksheet({ values }: CellBlock): boolean {
  return values.flat().some((cell) => typeof cell === "string" && cell.startsWith(STAMP_PREFIX));
}

/** Changes nothing. Throws InputError where no sheet would be left. */
export async function planRemoval(workbook: Workbook, seen: Seen, building: string): Promise<Removal> {
  const names = seen.sheets.filter((name) => name !== building && !seen.climateSheets.includes(name));
  const others = await Promise.all(names.map((name) => workbook.readSheet(name)));
  const deleted = [building];
  const followers = (): CellBlock[] =>
    others.filter((block) => !deleted.includes(block.sheet) && refersTo(block, deleted));
  for (let next; (next = followers().find(isWorksheet));) deleted.push(next.sheet);
  if (deleted.length === seen.sheets.length)
    throw new InputError("A workbook must keep one sheet. Add an empty one, then try again.");
  return { deleted, broken: followers().map(({ sheet }) => sheet) };
}

import { listed } from "../../core/names";
import { downloadFile } from "../../hosts/download";
import type { Workbook } from "../../hosts/workbook";
import type { SheetPlan } from "../../worksheets/plan";
import { withoutErrors } from "../../worksheets/plan-errors";

/** Inserts sheets unless a cell of theirs would show an error, and says what was inserted. */
export async function insertSheets(
  workbook: Workbook,
  plan: (takenNames: readonly string[]) => readonly SheetPlan[],
): Promise<string> {
  return `Inserted ${listed(await workbook.insert((taken) => withoutErrors(plan(taken))), "and")}.`;
}

export async function downloadSheets(fileName: string, plans: readonly SheetPlan[]): Promise<string> {
  withoutErrors(plans);
  const { writeXlsx } = await import(/* webpackChunkName: "xlsx" */ "../../hosts/xlsx/write");
  downloadFile(fileName, await writeXlsx(plans));
  return `Sent ${fileName} to your downloads.`;
}

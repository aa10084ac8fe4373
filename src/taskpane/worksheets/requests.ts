import { errorOf, type ResolvedBuilding } from "../../core/building";
import type { Climate } from "../../core/climate";
import { InputError } from "../../core/errors";
import { problemText } from "../../worksheets/building-sheet";
import { today, type Counts, type Form, type Worksheet, type WorksheetRequest } from "../../worksheets/description";
import { inputsNamed } from "../../worksheets/engine/inputs";
import { buildModel } from "../../worksheets/engine/model";
import { requestFor, type BuildingSource } from "../../worksheets/from-building";
import { shownIn, type Pane } from "../pane-context";

/** What a new worksheet starts from. */
export type Source =
  | { readonly from: "building"; readonly pick?: string }
  /** A building that is on no sheet, so that the worksheet takes a copy of its values. */
  | { readonly from: "draft"; readonly building: () => ResolvedBuilding; readonly pick?: string }
  | { readonly from: "example" | "example at the site"; readonly counts?: Counts };

export interface Asked {
  readonly request: WorksheetRequest;
  /** That of the request's site, where it stands on a sheet. */
  readonly climate?: Climate;
}

export function takesSite(worksheet: Worksheet): boolean {
  return inputsNamed(buildModel(worksheet, "IP"), "site").length > 0;
}

/** The sheet is read afresh, so that what was typed a moment ago is in the worksheet. */
async function openSource({ store }: Pane): Promise<BuildingSource> {
  const { open } = await store.settled();
  if (!open) throw new InputError("The workbook has no Building sheet. Write one on the House tab.");
  if (!open.resolved) throw errorOf(open.problems.map((problem) => ({ ...problem, message: problemText(problem) })));
  return { building: open.resolved, tables: open.range, climate: open.climateRange };
}

async function filled(pane: Pane, worksheet: Worksheet, source: Source, form: Form, isInFile: boolean): Promise<Asked> {
  const { units, site, draft, store } = pane;
  if (source.from === "building" || source.from === "draft") {
    const { building, tables, climate }: BuildingSource =
      source.from === "draft" ? { building: source.building(), climate: site.range } : await openSource(pane);
    const given = { building: shownIn(building, units), tables: isInFile ? undefined : tables, climate };
    const request = requestFor(worksheet, given, { form, pick: source.pick, date: today() });
    return { request, climate: request.ranges?.site && building.climate };
  }
  const { title: project, author } = (await store.settled()).open?.building.project ?? draft;
  const request = { units, form, counts: source.counts, project, author, date: today() };
  if (source.from === "example") return { request };
  if (!site.climate) throw new InputError(site.problem ?? "There is no site.");
  if (site.range) return { request: { ...request, ranges: { site: site.range } }, climate: site.climate };
  return { request: { ...request, values: { site: site.name } } };
}

/**
 * A blank form takes only its table lengths and its title block. `isInFile` is for a file of its own, in which the
 * worksheet has no Building sheet to follow. Throws InputError.
 */
export async function ask(
  pane: Pane,
  worksheet: Worksheet,
  source: Source,
  form: Form,
  isInFile = false,
): Promise<Asked> {
  const asked = await filled(pane, worksheet, source, form, isInFile);
  const { units, counts, project, author } = asked.request;
  return form === "blank" ? { request: { units, form, counts, project, author } } : asked;
}

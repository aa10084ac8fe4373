import type { ResolvedBuilding } from "../../core/building";
import type { UnitSystem } from "../../core/units";
import type { BuildingLink, Counts, Form, LinkedRange, Worksheet, WorksheetRequest } from "../description";
import { inputsNamed, requestedInputs } from "../engine/inputs";
import { buildModel } from "../engine/model";
import { fillFromBuilding } from "./fill";

/** A building, and where it stands in the workbook. */
export interface BuildingSource {
  readonly building: ResolvedBuilding;
  /** The Building sheet's tables. Without them, even a live worksheet takes a copy of the values. */
  readonly tables?: Pick<BuildingLink, "sheet" | "address">;
  /** The climate table, where the site is not a bundled station. */
  readonly climate?: LinkedRange;
}

export interface RequestOptions {
  readonly form: Form;
  /** The project's, unless given. */
  readonly units?: UnitSystem;
  /** The name of a room, construction or window, for a worksheet that takes one. */
  readonly pick?: string;
  /** Table lengths, in place of those that would just fit. */
  readonly counts?: Counts;
  readonly date?: string;
}

/** The request for a worksheet of the user's building. Throws InputError where the worksheet cannot hold it. */
export function requestFor(worksheet: Worksheet, source: BuildingSource, options: RequestOptions): WorksheetRequest {
  const { building, tables, climate } = source;
  const { form, date, units = building.project.units } = options;
  const isLinked = form === "live" && tables !== undefined;
  const filled = fillFromBuilding(worksheet, building, {
    units,
    pick: options.pick,
    counts: options.counts,
    withSpareRows: isLinked,
  });
  const { counts, values, own, pick, assumed, ignored } = filled;
  const hasSite = inputsNamed(buildModel(worksheet, units, counts), "site").length > 0;
  const link = isLinked ? { sheet: tables.sheet, address: tables.address, own, climate } : undefined;
  return {
    units,
    form,
    counts,
    values,
    ranges: climate && hasSite ? { site: climate } : undefined,
    building: { pick, assumed, ignored, link },
    project: building.project.title,
    author: building.project.author,
    date,
  };
}

/** With values that the user typed over the building's. Those inputs are then the user's own, and do not follow it. */
export function withTypedValues(
  worksheet: Worksheet,
  request: WorksheetRequest,
  typed: WorksheetRequest["values"] = {},
): WorksheetRequest {
  const model = buildModel(worksheet, request.units, request.counts);
  const entries = Object.entries(typed).flatMap(([id, value]) =>
    requestedInputs(model, id).map(({ key }) => [key, value] as const),
  );
  const { building } = request;
  const link = building?.link && { ...building.link, own: [...building.link.own, ...entries.map(([key]) => key)] };
  return {
    ...request,
    values: { ...request.values, ...Object.fromEntries(entries) },
    building: building && { ...building, link },
  };
}

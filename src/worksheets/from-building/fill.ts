import { pickConstruction, pickRoom, pickWindow, type ResolvedBuilding } from "../../core/building";
import { InputError } from "../../core/errors";
import { fromCore, type UnitSystem } from "../../core/units";
import type { Cell } from "../../functions/boundary";
import type { BuildingOrigin, Counts, PickKind, Worksheet } from "../description";
import { inputsNamed, requestedInputs } from "../engine/inputs";
import { buildModel, type Model } from "../engine/model";
import type { Filling, InputValues } from "../filler";
import { fillerOf } from "./fillers";

/** Few enough to hide the dust of a conversion, and enough that no hour crosses a temperature limit by rounding. */
const KEPT_DIGITS = 10;

const PICKERS: Readonly<Record<PickKind, (building: ResolvedBuilding, name?: string) => { name: string }>> = {
  room: pickRoom,
  construction: pickConstruction,
  window: pickWindow,
};

/** What a worksheet can be filled for, and which of them it takes unless told. Undefined where it takes the whole building. */
export function pickable(
  worksheet: Worksheet,
  building: ResolvedBuilding,
): { kind: PickKind; names: string[]; usual?: string } | undefined {
  const kind = fillerOf(worksheet).picks;
  if (!kind) return undefined;
  const names = building[`${kind}s`].map(({ name }) => name);
  return { kind, names, usual: names.length > 0 ? PICKERS[kind](building).name : undefined };
}

export interface FillOptions {
  readonly units: UnitSystem;
  readonly pick?: string;
  /** The table lengths of a worksheet that already stands. Without them it is made to fit. */
  readonly counts?: Counts;
  readonly withSpareRows?: boolean;
}

/** A worksheet's inputs as a building gives them, in the sheet's units and by key. */
export interface Filled extends Omit<BuildingOrigin, "link"> {
  readonly counts: Counts;
  readonly values: Readonly<Record<string, readonly Cell[]>>;
  /** The keys of the inputs that stay the user's. */
  readonly own: readonly string[];
}

function countsFor(worksheet: Worksheet, filling: Filling, options: FillOptions): Counts {
  const entries = Object.entries(worksheet.counts ?? {}).map(([name, { label, min, max, usual }]) => {
    const needed = filling.counts?.[name];
    const room = options.counts?.[name] ?? max;
    if (needed !== undefined && needed > room) {
      const advice = needed > max ? "" : " Insert the worksheet again, and it is made to fit.";
      throw new InputError(`${label}: the building needs ${needed}, and this worksheet has room for ${room}.${advice}`);
    }
    const spare = options.withSpareRows ? (filling.spare?.[name] ?? 0) : 0;
    return [name, options.counts?.[name] ?? Math.max(min, Math.min(max, (needed ?? usual) + spare))];
  });
  return Object.fromEntries(entries) as Counts;
}

function inSheetUnits(model: Model, values: InputValues): Filled["values"] {
  const entries = Object.entries(values).flatMap(([id, given]) =>
    requestedInputs(model, id).map(({ key, item, slots }) => {
      const cells = [given].flat().map((cell = null) => {
        if (typeof cell !== "number" || !item.quantity) return cell;
        const converted = fromCore(cell, item.quantity[model.units]);
        return Math.abs(converted) < 1e-12 ? 0 : Number(converted.toPrecision(KEPT_DIGITS));
      });
      if (cells.length <= slots.length) return [key, cells];
      throw new InputError(
        `${item.label}: the building has ${cells.length}, and this worksheet has room for ${slots.length}.`,
      );
    }),
  );
  return Object.fromEntries(entries) as Filled["values"];
}

/** Throws InputError where the worksheet cannot hold the building. */
export function fillFromBuilding(worksheet: Worksheet, building: ResolvedBuilding, options: FillOptions): Filled {
  const { units } = options;
  const filler = fillerOf(worksheet);
  const kind = filler.picks;
  if (!kind && options.pick) {
    throw new InputError(`The ${worksheet.id} worksheet takes the whole building, so no part of it can be picked.`);
  }
  const pick = kind && { kind, name: PICKERS[kind](building, options.pick).name };
  // Remarks are worded in the project's units, which here must be the worksheet's.
  const shown = { ...building, project: { ...building.project, units } };
  const filling = filler.fill(shown, { pick: pick?.name, units });
  const counts = countsFor(worksheet, filling, options);
  const model = buildModel(worksheet, units, counts);
  const site = inputsNamed(model, "site").length > 0 ? { site: building.project.site } : {};
  const own = inSheetUnits(model, filling.own ?? {});
  return {
    pick,
    counts,
    values: { ...inSheetUnits(model, { ...site, ...filling.values, ...filling.placed?.(counts) }), ...own },
    own: Object.keys(own),
    assumed: filling.assumed.map(({ text }) => text),
    ignored: filling.ignored.map(({ text }) => text),
  };
}

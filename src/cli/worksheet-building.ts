import { resolveBuilding } from "../core/building";
import { InputError } from "../core/errors";
import { quoted } from "../core/names";
import type { UnitSystem } from "../core/units";
import { planBuildingSheet, planBuildingWithClimate } from "../worksheets/building-sheet";
import { planClimateSheet } from "../worksheets/climate";
import type { Form, PickKind, Worksheet } from "../worksheets/description";
import { pickable, type BuildingSource } from "../worksheets/from-building";
import type { SheetPlan } from "../worksheets/plan";
import { atSite, readBuildingFile, withDetail } from "./building-file";
import type { Terminal } from "./terminal";
import type { WeatherOptions } from "./weather";

export interface BuildingFlags extends WeatherOptions, Partial<Record<PickKind, string>> {
  readonly location?: string;
  readonly hours?: boolean;
  readonly building?: string;
  readonly project?: string;
  readonly author?: string;
}

export const PICK_KINDS: readonly PickKind[] = ["room", "construction", "window"];

/** The building of --building, as the other flags change it, and the sheets that go into the file with its worksheet. */
export async function buildingSource(
  path: string,
  flags: BuildingFlags,
  { form, units }: { form: Form; units?: UnitSystem },
  terminal: Terminal,
): Promise<{ source: BuildingSource; plans: SheetPlan[] }> {
  const sheet = await readBuildingFile(path, terminal);
  const own = sheet.climateRange && { climate: sheet.resolved.climate };
  const sited = atSite(sheet.building, own, flags, terminal);
  const { project } = sited.building;
  const titled = {
    title: flags.project ?? project.title,
    author: flags.author ?? project.author,
    units: units ?? project.units,
  };
  const building = { ...sited.building, project: { ...project, ...titled } };
  const weather = sited.weather && withDetail(sited.weather, own, flags.hours);
  const resolved = resolveBuilding(building, weather?.climate);
  if (form !== "live") {
    const climate = weather && planClimateSheet({ ...weather, units: resolved.project.units, portable: true });
    return { source: { building: resolved, climate: climate?.link }, plans: climate ? [climate.plan] : [] };
  }
  const planned = weather
    ? planBuildingWithClimate({ building }, weather)
    : { building: planBuildingSheet({ building }), climate: undefined };
  return {
    source: { building: resolved, tables: planned.building.link, climate: planned.climate?.link },
    plans: [planned.building.plan, ...(planned.climate ? [planned.climate.plan] : [])],
  };
}

/** The name that --room, --construction or --window gives, whichever the worksheet takes. */
export function pickFlag(
  worksheet: Worksheet,
  { building }: BuildingSource,
  flags: BuildingFlags,
  terminal: Terminal,
): string | undefined {
  const choice = pickable(worksheet, building);
  const stray = PICK_KINDS.find((kind) => flags[kind] !== undefined && kind !== choice?.kind);
  if (stray) {
    const takes = choice ? `one ${choice.kind}. Use --${choice.kind}` : "the whole building. Leave it out";
    throw new InputError(`--${stray} does not apply: the ${worksheet.id} worksheet takes ${takes}.`);
  }
  if (!choice) return undefined;
  if (flags[choice.kind] === undefined && choice.names.length > 1) {
    terminal.warn(
      `The worksheet is for ${quoted(choice.usual ?? "")}. Choose another ${choice.kind} with --${choice.kind}.`,
    );
  }
  return flags[choice.kind];
}

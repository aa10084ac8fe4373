import type { Command } from "commander";
import { exampleHouse, resolveBuilding, type Building } from "../core/building";
import { InputError } from "../core/errors";
import { choice, units as unitsParam } from "../functions/boundary";
import { checkLines } from "../functions/building/check";
import { planBuildingSheet, planBuildingWithClimate } from "../worksheets/building-sheet";
import type { SheetPlan } from "../worksheets/plan";
import { atSite, readBuildingFile, withDetail, type Weather } from "./building-file";
import { writeSheets } from "./files";
import { flagValue } from "./flags";
import { tableText, type Terminal } from "./terminal";
import { addWeatherOptions, type WeatherOptions } from "./weather";

interface BuildingOptions extends WeatherOptions {
  readonly example?: string;
  readonly location?: string;
  readonly units?: string;
  readonly hours?: boolean;
  readonly out?: string;
  readonly force?: boolean;
}

const EXAMPLES = { house: exampleHouse } as const;
const exampleName = choice("", Object.keys(EXAMPLES) as (keyof typeof EXAMPLES)[]);

function plansOf(given: Building, own: Weather | undefined, options: BuildingOptions, terminal: Terminal): SheetPlan[] {
  const units = options.units === undefined ? undefined : flagValue("--units", unitsParam, options.units);
  const { building, weather } = atSite(given, own, options, terminal);
  resolveBuilding(building, weather?.climate);
  if (!weather) return [planBuildingSheet({ building, units }).plan];
  const planned = planBuildingWithClimate({ building, units }, withDetail(weather, own, options.hours));
  return [planned.building.plan, planned.climate.plan];
}

async function runBuilding(file: string | undefined, options: BuildingOptions, terminal: Terminal): Promise<void> {
  if ((file === undefined) === (options.example === undefined)) {
    throw new InputError("Give --example house to write a building, or a workbook to check one.");
  }
  const write = async (path: string, building: Building, own?: Weather): Promise<void> =>
    terminal.print(await writeSheets(path, plansOf(building, own, options, terminal), options.force ?? false));
  if (file === undefined) {
    const name = flagValue("--example", exampleName, options.example ?? "");
    return write(options.out ?? `${name}.xlsx`, EXAMPLES[name]());
  }
  if (options.out === undefined && (options.location ?? options.weather ?? options.units) !== undefined) {
    throw new InputError("--location, --weather and --units are for a copy of the building. Add --out.");
  }
  const sheet = await readBuildingFile(file, options.out === undefined ? undefined : terminal);
  if (options.out !== undefined)
    return write(options.out, sheet.building, sheet.climateRange && { climate: sheet.resolved.climate });
  terminal.print(tableText(checkLines(sheet)));
}

export function addBuilding(program: Command, terminal: Terminal): void {
  const command = program
    .command("building")
    .description("write an example Building sheet; or check a workbook's, and with --out write a fresh copy of it")
    .argument("[file]", "an .xlsx workbook with a Building sheet, or that sheet as .csv")
    .option("--example <name>", "the building to start from: house")
    .option("--location <station>", "the site, such as Madison, or a weather file")
    .option("--units <units>", "IP or SI")
    .option("--out <file>", "the file to write (default for an example: its name, with .xlsx)")
    .option("--force", "replace the file if it exists");
  addWeatherOptions(command, "a weather file, which becomes a climate sheet and the site")
    .option("--hours", "keep the weather file's 8,760 hours, for the simulation")
    .action((file: string | undefined, options: BuildingOptions) => runBuilding(file, options, terminal));
}

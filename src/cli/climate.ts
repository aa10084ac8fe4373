import type { Command } from "commander";
import { stationClimate, type Climate } from "../core/climate";
import { InputError } from "../core/errors";
import type { UnitSystem } from "../core/units";
import type { ImportedWeather } from "../core/weather";
import { units as unitsParam, type Output } from "../functions/boundary";
import { calculations } from "../functions/catalogue";
import { climateRows } from "../functions/climate/table/write";
import { planClimateSheet } from "../worksheets/climate";
import { writeSheets } from "./files";
import { flagValue } from "./flags";
import { tableText, type Terminal } from "./terminal";
import { addPositionOptions, namesFile, readWeatherFiles, type PositionOptions } from "./weather";

interface ClimateOptions extends PositionOptions {
  readonly units: string;
  readonly hours?: boolean;
  readonly json?: boolean;
  readonly blank?: boolean;
  readonly out?: string;
  readonly force?: boolean;
}

type Found = Pick<ImportedWeather, "climate" | "notes" | "warnings">;

function find(sources: readonly string[], options: ClimateOptions, terminal: Terminal): Found {
  const isStation = sources.length === 1 && !namesFile(sources[0]);
  return isStation
    ? { climate: stationClimate(sources[0]), notes: [], warnings: [] }
    : readWeatherFiles(sources, options, terminal);
}

const SHOWN_DIGITS = 4;

function report(climate: Climate, notes: readonly string[], units: UnitSystem): string {
  const table = climateRows(climate, units, "days");
  const spill = (name: string): Output[][] =>
    (calculations.call(name, table, units) as Output[][]).map((row) =>
      row.map((cell) => (typeof cell === "number" ? Number(cell.toPrecision(SHOWN_DIGITS)) : cell)),
    );
  const { heating, cooling } = climate.design;
  const parts = [
    table
      .filter(([label]) => /^(Name|Source|Latitude|Longitude|Time zone|Elevation)\b/.test(String(label)))
      .map(([label, value]) => [label, String(value)]),
    notes.map((note) => [note]),
    climate.detail === "design days" ? [] : spill("CLIMATE.SUMMARY"),
    (heating ?? cooling) ? spill("CLIMATE.DESIGN").map((row) => row.map(String)) : [],
  ];
  return parts
    .filter((rows) => rows.length > 0)
    .map(tableText)
    .join("\n\n");
}

async function showClimate(sources: readonly string[], options: ClimateOptions, terminal: Terminal): Promise<void> {
  if (sources.length > 0 === Boolean(options.blank))
    throw new InputError("Give a weather file, a station's name or --blank.");
  const units = flagValue("--units", unitsParam, options.units);
  const detail = options.hours ? "hours" : "days";
  const found = options.blank ? undefined : find(sources, options, terminal);
  if (found && options.json) {
    const { climate, notes, warnings } = found;
    terminal.print(JSON.stringify({ site: climate.site, notes, warnings, table: climateRows(climate, units, detail) }));
  } else if (found) terminal.print(report(found.climate, found.notes, units));
  const out = options.out ?? (found ? undefined : "climate.xlsx");
  if (out === undefined) return;
  const { plan } = planClimateSheet({ ...found, units, detail });
  const message = await writeSheets(out, [plan], options.force ?? false);
  if (!options.json) terminal.print(message);
}

export function addClimate(program: Command, terminal: Terminal): void {
  const command = program
    .command("climate")
    .description("summarise a weather file or a bundled station, and write it as a climate sheet")
    .argument("[file...]", "EPW, TMY3, TMY2, NSRDB, PVGIS, .stat, .ddy, a zip or a logger's CSV; or a station's name")
    .option("--units <units>", "IP or SI", "IP")
    .option("--json", "print the findings and the climate table as JSON")
    .option("--out <file>", "write the climate sheet to this .xlsx file")
    .option("--hours", "keep the file's 8,760 hours in the table, for the simulation")
    .option("--blank", "write an empty climate sheet, for typing monthly figures into")
    .option("--force", "replace the file if it exists");
  addPositionOptions(command).action((sources: string[], options: ClimateOptions) =>
    showClimate(sources, options, terminal),
  );
}

import type { Building } from "../core/building";
import { stationClimate } from "../core/climate";
import { InputError } from "../core/errors";
import type { ImportedWeather } from "../core/weather";
import { readSheets } from "../hosts/files";
import { problemText, workbookBuilding } from "../worksheets/building-sheet";
import { readInput } from "./files";
import { tableText, type Terminal } from "./terminal";
import { namesFile, readWeatherOption, type WeatherOptions } from "./weather";

const MAX_FILE_BYTES = 20e6;

/** The building of a workbook, with its climate sheet if it names one. Its warnings go to `terminal`, if one is given. */
export async function readBuildingFile(
  path: string,
  terminal?: Terminal,
): Promise<ReturnType<typeof workbookBuilding>> {
  const bytes = readInput(path, MAX_FILE_BYTES);
  try {
    const sheet = workbookBuilding(await readSheets(bytes));
    for (const problem of sheet.problems) terminal?.warn(tableText([[`Warning: ${problemText(problem)}`]]));
    return sheet;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // The message quotes the file, and tableText takes out its control characters.
    throw new InputError(tableText(error.message.split("\n").map((line) => [`${path}: ${line}`])));
  }
}

export type Weather = Pick<ImportedWeather, "climate"> & Partial<Pick<ImportedWeather, "notes" | "warnings">>;

/** The building at the site that the flags name, or else at its own, with the weather that needs a sheet. */
export function atSite(
  building: Building,
  own: Weather | undefined,
  options: WeatherOptions & { readonly location?: string },
  terminal: Terminal,
): { building: Building; weather?: Weather } {
  const { location } = options;
  if (options.weather && location !== undefined) throw new InputError("Give --location or --weather, not both.");
  const weather = readWeatherOption(
    location !== undefined && namesFile(location) ? { ...options, weather: [location] } : options,
    terminal,
  );
  if (weather || location === undefined) return { building, weather: weather ?? own };
  const site = stationClimate(location).site.name;
  return { building: { ...building, project: { ...building.project, site, climateSheet: undefined } } };
}

/** Hours are kept where they are asked for, or where the workbook's own climate sheet has them. */
export function withDetail(
  weather: Weather,
  own: Weather | undefined,
  hours?: boolean,
): Weather & { detail: "hours" | "days" } {
  const hasHours = hours ?? (weather === own && own.climate.detail === "hours");
  return { ...weather, detail: hasHours ? "hours" : "days" };
}

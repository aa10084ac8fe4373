import fs from "node:fs";
import { InvalidArgumentError, type Command } from "commander";
import { InputError } from "../core/errors";
import { certainNumber } from "../core/text/number";
import { PositionNeededError, readWeather, WEATHER_LIMITS, type ImportedWeather } from "../core/weather";
import { readInput } from "./files";
import { tableText, type Terminal } from "./terminal";

export interface PositionOptions {
  readonly latitude?: number;
  readonly longitude?: number;
  readonly timeZone?: number;
  readonly elevation?: number;
}

export interface WeatherOptions extends PositionOptions {
  readonly weather?: readonly string[];
}

function plainNumber(text: string): number {
  const value = certainNumber(text);
  if (Number.isNaN(value)) throw new InvalidArgumentError("It must be a number.");
  return value;
}

export function addPositionOptions(command: Command): Command {
  return command
    .option("--latitude <degrees>", "for a weather file that lacks it; positive north", plainNumber)
    .option("--longitude <degrees>", "likewise; positive east", plainNumber)
    .option("--time-zone <hours>", "likewise; standard time less UTC", plainNumber)
    .option("--elevation <metres>", "likewise", plainNumber);
}

/** `use` says what the command does with the weather. */
export function addWeatherOptions(command: Command, use: string): Command {
  const collect = (path: string, earlier: readonly string[] = []): string[] => [...earlier, path];
  return addPositionOptions(command.option("--weather <file>", `${use} (repeat it to add a .stat or .ddy)`, collect));
}

/** Rather than a station. A name with a folder or an ending is a file even where it does not exist, so that the message says so. */
export function namesFile(name: string): boolean {
  return fs.existsSync(name) || /[\\/]|\.\w{2,4}$/.test(name);
}

/** Reads one station's files, and passes their warnings on. */
export function readWeatherFiles(
  paths: readonly string[],
  options: PositionOptions,
  terminal: Terminal,
): ImportedWeather {
  const files = paths.map((path) => readInput(path, WEATHER_LIMITS.fileBytes));
  const { latitude, longitude, timeZone, elevation } = options;
  try {
    const imported = readWeather(files, { latitude, longitude, timeZone, elevation });
    for (const warning of imported.warnings) terminal.warn(tableText([[`Warning: ${warning}`]]));
    return imported;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const advice = error instanceof PositionNeededError ? " Add --latitude and --longitude." : "";
    // The message quotes the file, and tableText takes out its control characters.
    throw new InputError(tableText([[`${paths.join(", ")}: ${error.message}${advice}`]]));
  }
}

export function readWeatherOption(options: WeatherOptions, terminal: Terminal): ImportedWeather | undefined {
  if (options.weather) return readWeatherFiles(options.weather, options, terminal);
  if ([options.latitude, options.longitude, options.timeZone, options.elevation].every((part) => part === undefined))
    return undefined;
  throw new InputError("--latitude, --longitude, --time-zone and --elevation describe a weather file. Add --weather.");
}

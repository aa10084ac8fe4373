import { Command, CommanderError } from "commander";
import about from "../../package.json";
import { InputError } from "../core/errors";
import { addBuild } from "./build";
import { addBuilding } from "./building";
import { addAudit } from "./audit";
import { addClimate } from "./climate";
import { addEval } from "./eval";
import { addPortable } from "./portable";
import { addServe } from "./serve";
import { EXIT, processTerminal, type Terminal } from "./terminal";
import { addWorksheet } from "./worksheet";

const COMMANDS = [addEval, addWorksheet, addPortable, addBuilding, addClimate, addAudit, addServe, addBuild];

export function createProgram(terminal: Terminal): Command {
  const program = new Command("sunsheet")
    .description("Building load and passive solar calculations for Excel.")
    .version(about.version)
    .exitOverride()
    .configureOutput({
      writeOut: (text) => terminal.print(text.trimEnd()),
      writeErr: (text) => terminal.warn(text.trimEnd()),
    });
  for (const add of COMMANDS) add(program, terminal);
  return program;
}

/** Runs the `sunsheet` command, and returns its exit code. */
export async function run(args: readonly string[], terminal: Terminal = processTerminal()): Promise<number> {
  try {
    await createProgram(terminal).parseAsync(args, { from: "user" });
    return terminal.exitCode;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.ok : EXIT.badInput;
    if (!(error instanceof InputError)) throw error;
    terminal.warn(error.message);
    return EXIT.badInput;
  }
}

import fs from "node:fs";
import type { Command } from "commander";
import { InputError } from "../core/errors";
import { MAX_WORKBOOK_BYTES } from "../hosts/xlsx/signature";
import { checkXlsxName, readInput, writeOutput } from "./files";
import { EXIT, type Terminal } from "./terminal";

interface PortableOptions {
  readonly out?: string;
  readonly force?: boolean;
}

/** By identity, since two paths may lead to one file through a link or by letter case. */
function isSameFile(a: string, b: string): boolean {
  if (!fs.existsSync(b)) return false;
  const [first, second] = [a, b].map((path) => fs.statSync(path, { bigint: true }));
  return first.dev === second.dev && first.ino === second.ino;
}

async function writePortable(file: string, options: PortableOptions, terminal: Terminal): Promise<void> {
  const { out = `${file.replace(/\.xl\w+$/i, "")}-portable.xlsx`, force = false } = options;
  checkXlsxName(out);
  const original = readInput(file, MAX_WORKBOOK_BYTES);
  if (isSameFile(file, out))
    throw new InputError(`--out is ${out}, the workbook itself. The original is never replaced: give another name.`);
  const { portableCopy } = await import("../hosts/portable");
  const copy = await portableCopy(original);
  writeOutput(out, copy.file, force);
  terminal.print(`Wrote ${out}. ${copy.summary}`);
  // A sheet's name or a formula could hold characters that move the cursor.
  for (const warning of copy.warnings) terminal.warn(`Warning: ${warning.replace(/\p{Cc}+/gu, " ")}`);
  if (copy.hasErrors) terminal.exitCode = EXIT.finding;
}

export function addPortable(program: Command, terminal: Terminal): void {
  program
    .command("portable")
    .description("copy a workbook as it stands, with its look-ups frozen, for someone without the add-in")
    .argument("<workbook>", "an .xlsx file, which is not changed")
    .option("--out <file>", "the file to write (default: the workbook's name, with -portable.xlsx)")
    .option("--force", "replace that file if it exists")
    .action((file: string, options: PortableOptions) => writePortable(file, options, terminal));
}

import fs from "node:fs";
import { InputError } from "../core/errors";
import type { SheetPlan } from "../worksheets/plan";

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file or folder",
  ENOTDIR: "part of its path is not a folder",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  EBUSY: "another program has it open",
  ENOSPC: "the disk is full",
  EEXIST: "it already exists. Add --force to replace it",
};

function explained<T>(action: string, path: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    const reason = REASONS[(error as NodeJS.ErrnoException).code ?? ""];
    throw reason ? new InputError(`Cannot ${action} ${path}: ${reason}.`) : error;
  }
}

/** Refuses a file over the limit without reading it. */
export function readInput(path: string, maxBytes: number): Uint8Array {
  return explained("read", path, () => {
    const { size } = fs.statSync(path);
    if (size > maxBytes)
      throw new InputError(`${path} is ${Math.round(size / 1e6)} MB. The limit is ${maxBytes / 1e6} MB.`);
    return fs.readFileSync(path);
  });
}

export function checkXlsxName(path: string): void {
  if (!/\.xlsx$/i.test(path)) throw new InputError(`--out is ${path}. It must end in .xlsx.`);
}

export function writeOutput(path: string, bytes: Uint8Array, replace: boolean): void {
  explained("write", path, () => fs.writeFileSync(path, bytes, { flag: replace ? "w" : "wx" }));
}

/** Writes the file that --out names, and returns the line that says so. */
export async function writeSheets(path: string, plans: readonly SheetPlan[], replace: boolean): Promise<string> {
  checkXlsxName(path);
  const { writeXlsx } = await import("../hosts/xlsx/write");
  writeOutput(path, await writeXlsx(plans), replace);
  return `Wrote ${path}: ${plans.map(({ name }) => name).join(", ")}.`;
}

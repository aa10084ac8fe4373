import path from "node:path";
import { pathToFileURL } from "node:url";
import { hasShared, sharedPath } from "../support/shared";
import { validationFiles } from "./areas";
import { holds, type ValidationSection } from "./comparison";
import type { ComparedSection } from "./document";

function areaName(file: string): string {
  const words = path.basename(file, ".validation.ts").replaceAll("-", " ");
  return words[0].toUpperCase() + words.slice(1);
}

function compared({ title, method, compare }: ValidationSection): ComparedSection {
  const comparisons = compare();
  const missed = comparisons.filter((comparison) => !holds(comparison));
  console.log(`${title}: ${comparisons.length} figures${missed.map(({ label }) => `\n  not met: ${label}`).join("")}`);
  if (missed.length > 0 || comparisons.length === 0) process.exitCode = 1;
  return { title, method, comparisons };
}

/** Works out the chosen sections, by area, for a command. A figure that is not met is printed, and fails the command. */
export async function compareAreas(
  choose = (sections: ValidationSection[]) => sections,
): Promise<Map<string, ComparedSection[]>> {
  if (!hasShared) throw new Error(`The published figures are read from ${sharedPath()}, which is not there.`);
  const areas = new Map<string, ComparedSection[]>();
  for (const file of validationFiles) {
    const { sections } = await import(pathToFileURL(file).href);
    areas.set(areaName(file), choose(sections).map(compared));
  }
  return areas;
}

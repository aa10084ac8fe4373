import { InputError } from "../core/errors";
import { findDesign } from "../core/solar-systems/reference-designs";
import type { UnitSystem } from "../core/units";
import { EXAMPLE_SITE, exampleBuilding, MOST_SYSTEMS, type Building } from "../worksheets/building/building";

/** A bundled station by its name, or a climate table on a sheet of this workbook. */
export interface SiteChoice {
  readonly name: string;
  readonly sheet?: string;
}

/** What the pane keeps with the workbook. */
export interface Project {
  readonly units: UnitSystem;
  readonly title: string;
  readonly author: string;
  readonly site: SiteChoice;
  readonly building: Building;
}

export const PROJECT_KEY = "sunsheet.project";
const PROJECT_FORMAT = 1;

export function exampleProject(): Project {
  return { units: "IP", title: "", author: "", site: { name: EXAMPLE_SITE }, building: exampleBuilding() };
}

export function writeProject(project: Project): string {
  return JSON.stringify({ format: PROJECT_FORMAT, ...project });
}

const isFigure = (value: unknown): boolean => value === null || Number.isFinite(value);

function isWhole({ units, title, author, site, building }: Project): boolean {
  const { systems, figures } = building;
  const texts = [
    title,
    author,
    site.name,
    site.sheet ?? "",
    building.horizon ?? "",
    ...systems.map(({ design }) => findDesign(design).name),
  ];
  const numbers = [...Object.values(figures), ...systems.map(({ area }) => area)];
  const hasSystems = systems.length >= 1 && systems.length <= MOST_SYSTEMS;
  return (
    ["IP", "SI"].includes(units) &&
    hasSystems &&
    texts.every((text) => typeof text === "string") &&
    numbers.every(isFigure)
  );
}

/** Throws InputError where the text cannot be used, so that the pane does not save over it. */
export function readProject(text: string): Project {
  let later: unknown;
  try {
    const { format, ...saved } = JSON.parse(text) as Project & { format: number };
    if (format > PROJECT_FORMAT) later = format;
    else if (format === PROJECT_FORMAT && isWhole(saved)) {
      // A figure that was added since it was saved starts from the example's value.
      return {
        ...saved,
        building: { ...saved.building, figures: { ...exampleBuilding().figures, ...saved.building.figures } },
      };
    }
  } catch {
    // Text that is not a project's is reported below.
  }
  throw new InputError(
    later
      ? "This workbook's house was saved by a later Sunsheet. Update Sunsheet to open it."
      : "The house saved in this workbook is damaged.",
  );
}

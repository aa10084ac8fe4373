import { InputError } from "../../core/errors";
import { findDesign } from "../../core/solar-systems/reference-designs";
import type { SquareMetres, UnitSystem } from "../../core/units";

// Format 1 of the pane's house: what the first release kept in the workbook's settings.

export const SAVED_HOUSE_KEY = "sunsheet.project";
const SAVED_FORMAT = 1;

/** In the core's units. Walls are net of their glass, and the windows' area takes in those that face east and west. */
type FigureName =
  | ("heatedArea" | "volume" | "airChanges" | "storeys" | "bedrooms" | "tset" | "coolingIndoor" | "humidity" | "qint")
  | `${"wall" | "roof" | "floor"}${"Area" | "R"}`
  | ("windowArea" | "eastWindowArea" | "westWindowArea" | "windowPanes")
  | ("windowHeight" | "sill" | "overhangDepth" | "overhangGap")
  | `slab${"Perimeter" | "R" | "Area"}`
  | `basement${"Perimeter" | "R" | "Area" | "Depth" | "Width"}`;

export interface SavedHouse {
  readonly units: UnitSystem;
  readonly title: string;
  readonly author: string;
  readonly site: { readonly name: string; readonly sheet?: string };
  readonly building: {
    /** Areas are projected. */
    readonly systems: readonly { readonly design: string; readonly area?: SquareMetres }[];
    readonly figures: Readonly<Partial<Record<FigureName, number>>>;
    /** In front of the solar glazing, as `SOLARGAIN` takes it. */
    readonly horizon?: string;
  };
}

function isWhole({ units, title, author, site, building }: SavedHouse): boolean {
  const { systems, figures, horizon = "" } = building;
  const texts = [
    title,
    author,
    site.name,
    site.sheet ?? "",
    horizon,
    ...systems.map(({ design }) => findDesign(design).name),
  ];
  const numbers = [...Object.values(figures), ...systems.map(({ area }) => area ?? 0)];
  return (
    ["IP", "SI"].includes(units) && texts.every((text) => typeof text === "string") && numbers.every(Number.isFinite)
  );
}

/** Throws InputError where the text cannot be used. A figure that was left empty is missing from the result. */
export function readSavedHouse(text: string): SavedHouse {
  let isLater = false;
  try {
    const saved = JSON.parse(text, (_, value: unknown) => value ?? undefined) as SavedHouse & { format: number };
    isLater = saved.format > SAVED_FORMAT;
    if (saved.format === SAVED_FORMAT && isWhole(saved)) return saved;
  } catch {
    // Text that is not a house's is reported below.
  }
  throw new InputError(
    isLater
      ? "This workbook's house was saved by a later Sunsheet. Update Sunsheet to open it."
      : "The house saved in this workbook is damaged.",
  );
}

import { lazy } from "../../core/cache";
import { fromCore, toCore, type Quantity, type UnitSystem } from "../../core/units";
import type { Input, Worksheet } from "../description";
import { buildModel } from "../engine/model";
import { PSHA } from "../passive-solar";
import { FOR_OTHER_WORKSHEETS, SOLAR_WINDOW, type BuildingField, type FieldGroup } from "./house-fields";

export type { BuildingField };

export interface SolarSystem {
  readonly design: string;
  /** Projected area, m². */
  readonly area: number | null;
}

/** One description of a house, which fills every worksheet that needs one. Figures are in the core's units. */
export interface Building {
  readonly systems: readonly SolarSystem[];
  /** By field id. Null where the user left it empty. */
  readonly figures: Readonly<Record<string, number | null>>;
  /** The skyline in front of the solar glazing, as `SOLARGAIN` takes it. Left out for an open view. */
  readonly horizon?: string;
}

export const MOST_SYSTEMS = 3;

/** The inputs of a worksheet's first sheet that has each id, with their examples in the core's units. */
function inputsOf(worksheet: Worksheet): (id: string) => Input {
  const variables = [...buildModel(worksheet, "SI").variables.values()];
  return (id) => {
    const { item, sheet } = variables.find((each) => each.item.id === id && each.item.kind === "input") ?? {};
    if (!sheet || item?.kind !== "input") throw new Error(`The ${worksheet.id} worksheet has no input ${id}.`);
    const { example, quantity } = item as Input;
    return {
      ...item,
      example: typeof example === "number" && quantity ? toCore(example, quantity[sheet.exampleUnits]) : example,
    } as Input;
  };
}

const pshaInput = lazy(() => inputsOf(PSHA));

function group(title: string, input: (id: string) => Input, ids: readonly string[]): FieldGroup {
  return { title, fields: ids.map((id) => input(id) as BuildingField) };
}

export const fieldGroups = lazy((): readonly FieldGroup[] => [
  group("Size and air", pshaInput(), ["heatedArea", "volume", "airChanges"]),
  group("Walls, roof and windows", pshaInput(), [
    "wallArea",
    "wallR",
    "roofArea",
    "roofR",
    "windowArea",
    "windowPanes",
  ]),
  group("Ground", pshaInput(), ["slabPerimeter", "slabR", "basementPerimeter", "basementR", "floorArea", "floorR"]),
  group("Use", pshaInput(), ["tset", "qint"]),
  SOLAR_WINDOW,
  FOR_OTHER_WORKSHEETS,
]);

export const buildingFields = lazy(() => fieldGroups().flatMap(({ fields }) => fields));

export const EXAMPLE_SITE = "Albuquerque, NM";

export const exampleBuilding = lazy((): Building => ({
  systems: [{ design: String(pshaInput()("design").example), area: Number(pshaInput()("ap").example) }],
  figures: Object.fromEntries(buildingFields().map(({ id, example }) => [id, example])),
}));

/** More than anyone types, and few enough to hide the dust of a conversion. */
const TYPED_DIGITS = 6;

/** A figure as a cell or a form shows it. */
export function inUnits(value: number | null, kind: Quantity, units: UnitSystem): number | null {
  if (value === null) return null;
  const converted = fromCore(value, kind[units]);
  return Math.abs(converted) < 1e-9 ? 0 : Number(converted.toPrecision(TYPED_DIGITS));
}

import { material, materials, type Material } from "../../core/physics/conduction/catalogue";
import type { Layer } from "../../core/physics/conduction/layer";
import { Q } from "../../core/units";
import { defineFunction, fieldLabel, refined, returns, text, units, type Column, type Output } from "../boundary";
import { foundValue, itemOf } from "../item-results";
import { HANDBOOK } from "../published-inputs";
import { LAYER_PROPERTIES } from "./layer-row";

const TABLE = `${HANDBOOK}, ch. 18, table 18`;

export const PROPERTY_COLUMNS: readonly Column[] = Object.entries(LAYER_PROPERTIES).map(([key, { quantity }]) => ({
  label: fieldLabel(key),
  quantity,
}));

/** Blank where a layer with no mass has no such property. */
export function propertiesOf({ thickness, conductivity, density, specificHeat, resistance }: Layer): Output[] {
  return [thickness, conductivity, density, specificHeat, resistance].map((value) => value || "");
}

const item = itemOf<Material, Output>(
  "Which property",
  {
    thickness: { quantity: Q.thickness, of: (found) => found.thickness },
    conductivity: { quantity: Q.conductivity, of: (found) => found.conductivity },
    density: { quantity: Q.density, of: (found) => found.density },
    "specific heat": { quantity: Q.specificHeat, of: (found) => found.specificHeat },
    resistance: { quantity: Q.resistance, of: (found) => found.resistance },
    name: { of: (found) => found.name },
    code: { of: (found) => found.code },
  },
  { k: "conductivity", cp: "specific heat", R: "resistance" },
);

const VALUE = defineFunction({
  name: "MATERIAL.VALUE",
  summary: "One property of a catalogue material.",
  notes: "A film or an air space has only a resistance; its other properties are 0.",
  params: {
    material: refined(text('A catalogue code or name, such as "M01" or "Brick"'), (name, at) =>
      material(name, at.name),
    ),
    item,
    units,
  },
  result: foundValue("The property"),
  source: TABLE,
  examples: [{ args: ["Brick", "conductivity"], result: 6.2, basis: TABLE }],
  run: (given) => given.item(given.material),
});

const LIST = defineFunction({
  name: "MATERIAL.LIST",
  summary: "The catalogue of materials, films and air spaces, with their codes and properties.",
  notes:
    "Codes F01 to M17 are the layers of the radiant time series method, and A0 to E5 those of the transfer function method. Three-letter codes are general materials, listed at a usual thickness. B20 to B27 (but for B24) and C17 to C20, which the 1997 types need, are accepted but not listed.",
  params: { units },
  result: returns.table("A header, then a row for each material", [
    { label: "Code" },
    { label: "Name" },
    ...PROPERTY_COLUMNS,
  ]),
  source: `${TABLE}; the 1989 and 2005 editions; the DOE-2 library; Indian Standard SP 41`,
  examples: [{ args: [], at: [2, 1], result: [["F01", "Outside film", "", "", "", "", 0.25]], basis: TABLE }],
  run: () => materials().map((each) => [each.code, each.name, ...propertiesOf(each)]),
});

export const MATERIAL_FUNCTIONS = [VALUE, LIST];

import { constructions, constructionsOf1997, materials } from "../../../core/physics/conduction/catalogue";
import type { Layer } from "../../../core/physics/conduction/layer";
import { lazy } from "../../../core/cache";
import { Q, type UnitSystem } from "../../../core/units";
import { LAYER_BOUNDS, LAYER_FIELDS } from "../../conduction/layer-row";
import { layersAsText } from "../../conduction/layer-text";
import { bareLayers } from "../../conduction/layers-param";
import { SURFACE_LABELS, WINDOW_LABELS } from "../../element-labels";
import { custom, figure, words, yesOrNo, type Declarations } from "./column";

// What surfaces and windows are made of.

const U_LABELS = ["U", ...SURFACE_LABELS.U];

function writeLayers(layers: readonly Layer[], units: UnitSystem): string {
  const listed = [...constructions(), ...constructionsOf1997()].find((each) => each.layers === layers);
  return listed?.name ?? layersAsText(layers, units);
}

export const CONSTRUCTION_COLUMNS: Declarations<"constructions"> = {
  name: words("By which surfaces choose it", { aliases: ["construction"] }),
  layers: custom(
    bareLayers(
      'In one cell, in place of rows of the Layers table: a catalogue name such as "Wall 11", or codes such as "F01 M01 I02 G01 F02"',
    ),
    (layers, { units }) => writeLayers(layers, units),
    { ifBlank: "the Layers table's" },
  ),
  rValue: figure(
    "Air to air, with the framing. Beside layers it rules, and they give only the lag",
    Q.resistance,
    { min: 0.05, max: 50 },
    {
      ifBlank: "from U or layers",
      aliases: ["R", ...SURFACE_LABELS.R],
    },
  ),
  uValue: figure(
    "In place of the R-value",
    Q.uValue,
    { min: 0.02, max: 20 },
    { ifBlank: "from R or layers", aliases: U_LABELS },
  ),
  framing: figure(
    "The share of the area that is studs or joists: about 0.25 in a timber wall",
    Q.fraction,
    { min: 0, below: 1 },
    {
      ifBlank: "none",
      group: "Framing",
      aliases: ["framing share", "framing fraction", "framing factor"],
    },
  ),
  framingConductivity: figure(
    "Of the framing. Parallel paths do not hold for steel studs: give the wall's tested R-value",
    Q.conductivity,
    { min: 0.01, max: 3 },
    {
      ifBlank: "softwood",
      group: "Framing",
    },
  ),
};

const property = (key: keyof typeof LAYER_BOUNDS, ifBlank: string, group?: string): ReturnType<typeof figure> => {
  const { description, quantity = Q.ratio, aliases } = LAYER_FIELDS[key];
  return figure(description, quantity, LAYER_BOUNDS[key], { ifBlank, group, aliases });
};

export const layerColumns = lazy((): Declarations<"layers"> => ({
  construction: words("The construction that the layer is part of", { names: "constructions" }),
  material: words("A catalogue name, which fills the blanks, or your own name beside your own figures", {
    ifBlank: "own figures",
    suggestions: materials().map(({ name }) => name),
    aliases: ["layer", "name", "code"],
  }),
  thickness: property("thickness", "material's"),
  resistance: { ...property("resistance", "from conductivity"), label: "Resistance" },
  conductivity: property("conductivity", "material's", "Properties"),
  density: property("density", "material's", "Properties"),
  specificHeat: property("specificHeat", "material's", "Properties"),
  permeance: figure(
    "To water vapour, for the moisture worksheet",
    Q.permeance,
    { above: 0 },
    { ifBlank: "not known", group: "Properties" },
  ),
  framed: yesOrNo("Whether the construction's framing passes through this layer", {
    ifBlank: "if it resists most",
    group: "Properties",
  }),
}));

export const GLAZING_COLUMNS: Declarations<"glazings"> = {
  name: words("By which windows choose it", { aliases: ["glazing"] }),
  uValue: figure(
    "Of the whole window, frame included",
    Q.uValue,
    { min: 0.1, max: 10 },
    { ifBlank: "of clear panes", aliases: ["U", ...WINDOW_LABELS.U] },
  ),
  shgc: figure(
    "Solar heat gain coefficient of the whole window, at normal incidence",
    Q.fraction,
    { above: 0, max: 0.95 },
    {
      ifBlank: "of clear panes",
      aliases: ["g-value", "solar heat gain coefficient"],
    },
  ),
  panes: figure("How many", Q.count, { min: 1, max: 4, whole: true }, { ifBlank: "usual for the U", aliases: ["N"] }),
};

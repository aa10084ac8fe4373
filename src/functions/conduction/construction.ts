import { sum } from "../../core/numerics";
import { magnitude } from "../../core/numerics/complex";
import { constructions, constructionsOf1997 } from "../../core/physics/conduction/catalogue";
import { admittance, dailyResponse } from "../../core/physics/conduction/harmonic";
import { heatCapacity, massPerArea, totalResistance, uValue } from "../../core/physics/conduction/layer";
import { Q } from "../../core/units";
import { choice, defineFunction, optional, returns, units } from "../boundary";
import { CONCRETE_WALL, HANDBOOK } from "../published-inputs";
import { layersAsText } from "./layer-text";
import { bareLayers, layers } from "./layers-param";
import { propertiesOf, PROPERTY_COLUMNS } from "./materials";

const TABLES = `${HANDBOOK}, ch. 18, tables 16 to 18`;
const HARMONIC = "The exact response to a 24-hour sine wave, as in Iu (2002) and ISO 13786";
const ISO_EXAMPLE = "ISO 13786, annex D, 200 mm of concrete, as QuickField quotes it";
const SEE_PRF = "`PRF` describes the layers.";

const U = defineFunction({
  name: "CONSTRUCTION.U",
  summary: "The U-factor of a wall or roof, from its layers.",
  notes: `The layers are in series, with no allowance for studs, ties or other thermal bridges. ${SEE_PRF}`,
  params: { layers: layers(), units },
  result: returns.scalar("U-factor, air to air", Q.uValue),
  source: TABLES,
  examples: [{ args: ["Wall 17"], result: 0.124, tolerance: 0.0005, basis: TABLES }],
  run: (given) => uValue(given.layers),
});

const DECREMENT = defineFunction({
  name: "CONSTRUCTION.DECREMENT",
  summary:
    "The decrement factor: the daily swing of heat flow through a wall or roof, over what it would be with no mass.",
  notes: SEE_PRF,
  params: { layers: layers(), units },
  result: returns.scalar("Decrement factor, from 0 to 1"),
  source: HARMONIC,
  examples: [{ args: [CONCRETE_WALL, "SI"], result: 0.514, tolerance: 0.002, basis: `${ISO_EXAMPLE}: 1.83 / 3.56` }],
  run: (given) => dailyResponse(given.layers).decrement,
});

const LAG = defineFunction({
  name: "CONSTRUCTION.LAG",
  summary: "The time lag: the hours from the peak of a daily sine wave outside to the peak of heat flow into the room.",
  notes: `It passes 24 in a very thick wall. ${SEE_PRF}`,
  params: { layers: layers(), units },
  result: returns.scalar("Time lag", Q.hours),
  source: HARMONIC,
  examples: [{ args: [CONCRETE_WALL, "SI"], result: 5.7, tolerance: 0.05, basis: ISO_EXAMPLE }],
  run: (given) => dailyResponse(given.layers).lag,
});

const SUMMARY = defineFunction({
  name: "CONSTRUCTION.SUMMARY",
  summary: "The steady and daily thermal figures of a wall or roof: U, R, mass, heat capacity, lag and admittances.",
  notes: SEE_PRF,
  params: { layers: layers(), units },
  result: returns.list("Labels and values"),
  source: HARMONIC,
  examples: [
    { args: [CONCRETE_WALL, "SI"], at: [8, 2], result: [[1.83], [5.7], [11.59]], tolerance: 0.006, basis: ISO_EXAMPLE },
  ],
  run: ({ layers: all }) => {
    const { decrement, lag, transmittance } = dailyResponse(all);
    return [
      { label: "U", value: uValue(all), quantity: Q.uValue },
      { label: "R", value: totalResistance(all), quantity: Q.resistance },
      { label: "Thickness", value: sum(all.map((layer) => layer.thickness)), quantity: Q.thickness },
      { label: "Mass", value: massPerArea(all), quantity: Q.massPerArea },
      { label: "Heat capacity", value: heatCapacity(all), quantity: Q.heatCapacityPerArea },
      { label: "Decrement factor", value: decrement },
      { label: "Time lag", value: lag, quantity: Q.hours },
      { label: "Periodic transmittance", value: transmittance, quantity: Q.uValue },
      { label: "Inside admittance", value: magnitude(admittance(all)), quantity: Q.uValue },
      { label: "Outside admittance", value: magnitude(admittance(all.toReversed())), quantity: Q.uValue },
    ];
  },
});

const LAYERS = defineFunction({
  name: "CONSTRUCTION.LAYERS",
  summary: "A construction's layers and their properties, as a table that any layers argument accepts.",
  notes:
    "To change a Handbook construction, paste this table as values and edit it. Clear the resistance of any layer that you change.",
  params: { layers: bareLayers("Layers from outside to inside"), units },
  result: returns.table("A header, then a row for each layer", [{ label: "Name" }, ...PROPERTY_COLUMNS]),
  source: TABLES,
  examples: [{ args: ["Wall 17"], at: [3, 1], result: [["Brick", 4, 6.2, 120, 0.19]], basis: TABLES }],
  run: (given) => given.layers.map((layer) => [layer.name, ...propertiesOf(layer)]),
});

const TEXT = defineFunction({
  name: "CONSTRUCTION.TEXT",
  summary: "A construction packed into one cell, for a table of surfaces or any other layers argument.",
  notes: "The text names its own units, so it means the same to a function in either system.",
  params: { layers: bareLayers("Layers from outside to inside"), units },
  result: returns.scalar("The layers as text"),
  source: "Sunsheet's own format",
  examples: [
    { args: [CONCRETE_WALL, "SI"], result: "v1 SI: R=0.04; 0.2/1.8/2400/1000; R=0.13", basis: "The rows, in order" },
  ],
  run: (given) => layersAsText(given.layers, given.units),
});

const LIST = defineFunction({
  name: "CONSTRUCTION.LIST",
  summary: "The Handbook's numbered walls and roofs, of 2009 or of 1997, with their layers, U, mass and time lag.",
  notes: `"Wall 6" is one of the 35 walls and 19 roofs of 2009. The 1997 CLTD tables give the same numbers to other
constructions: write "1997 wall 6". The figures are computed from the layers. Roof 12 is given the inside film that the
Handbook's list omits. 1997 wall 4 is left out, as its printed layers give neither its printed U nor its CLTDs.`,
  params: { units, edition: optional(choice("The Handbook whose numbers to list", ["2009", "1997"]), "2009") },
  result: returns.table("A header, then a row for each construction", [
    { label: "Name" },
    { label: "Layers" },
    { label: "U", quantity: Q.uValue },
    { label: "Mass", quantity: Q.massPerArea },
    { label: "Time lag", quantity: Q.hours },
    { label: "Description" },
  ]),
  source: TABLES,
  examples: [
    {
      args: [],
      at: [2, 1],
      result: [["Wall 1", "F01 F09 F04 I02 F04 G01 F02", 0.075]],
      tolerance: 0.0005,
      basis: TABLES,
    },
    {
      args: ["IP", 1997],
      at: [6, 1],
      result: [["1997 wall 6", "A0 A1 C5 B2 E1 E0", 0.199]],
      tolerance: 0.0005,
      basis: "Spitler and Fisher (1999), table 2",
    },
  ],
  run: ({ edition }) =>
    (edition === "1997" ? constructionsOf1997() : constructions()).map(({ name, description, layers: all }) => [
      name,
      all.map((layer) => layer.code).join(" "),
      uValue(all),
      massPerArea(all),
      dailyResponse(all).lag,
      description,
    ]),
});

export const CONSTRUCTION_FUNCTIONS = [U, DECREMENT, LAG, SUMMARY, LAYERS, TEXT, LIST];

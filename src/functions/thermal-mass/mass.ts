import { HOURS } from "../../core/calendar";
import { InputError } from "../../core/errors";
import { roomCapacity, surfaceCapacity } from "../../core/methods/thermal-mass/room-mass";
import { COUPLINGS } from "../../core/building/written";
import { slabDay } from "../../core/methods/thermal-mass/slab-day";
import { swingByDiurnalCapacity } from "../../core/physics/conduction/swing";
import { magnitude } from "../../core/numerics/complex";
import type { Layer } from "../../core/physics/conduction/layer";
import { ip, Q } from "../../core/units";
import {
  alsoCalled,
  choice,
  defineFunction,
  fraction,
  labelled,
  nonNegative,
  number,
  optional,
  warmTemperature,
  zeroMeant,
  zeroRefused,
} from "../boundary";
import { orBlank, positive, refined, returns, tableOf, units, type Param } from "../boundary";
import { LAYER_BOUNDS } from "../conduction/layer-row";
import { bareLayers } from "../conduction/layers-param";
import { surfaceField } from "../element-labels";
import { rowName } from "../row-fields";
import { ROGUE_RIVER } from "../shading/overhang";

const DHC_SOURCE = "Balcomb's diurnal heat capacity, from the exact solution for a 24-hour sine wave";
const SLAB_SOURCE = "Heat balance of a slab at one temperature";

export const SUN_HOURS_BOUNDS = { above: 0, max: 24 } as const;

const massLayers: Param<readonly Layer[]> = refined(
  bareLayers("Layers from the back of the mass to the room, with no inside film"),
  (layers, { name }) => {
    if (layers.some(({ capacity }) => capacity > 0)) return layers;
    throw new InputError(`${name} has no layer with mass. Give a thickness, conductivity, density and specific heat.`);
  },
);
const coupling = optional(
  choice("Whether the surface is in the sunlit room, or is warmed only by its air", COUPLINGS),
  "direct",
);

export const MASS_DHC = defineFunction({
  name: "MASS.DHC",
  summary: "Diurnal heat capacity of a surface: the heat it stores and returns each day, for each degree of swing.",
  notes:
    "No heat crosses the back of the first layer. For a partition that is warmed from both sides, give half its " +
    "thickness and count both faces. Add a carpet as a last layer with a resistance only. An `indirect` surface " +
    "gains an inside film of R-0.68 (0.12 m²·K/W).",
  params: { layers: massLayers, units, coupling },
  result: returns.scalar("Diurnal heat capacity for each unit of area", Q.heatCapacityPerArea),
  source: DHC_SOURCE,
  examples: [
    {
      args: [[[2, 1.8, 2400, 1000]], "SI"],
      result: 243.73,
      tolerance: 0.005,
      basis: "A very thick wall: √(86,400 × 1.8 × 2,400 × 1,000 / 2π) J/m²·K",
    },
  ],
  run: ({ layers, coupling }) => magnitude(surfaceCapacity(layers, coupling)),
});

export const MASS_ROOM = defineFunction({
  name: "MASS.ROOM",
  summary: "Diurnal heat capacity of a room, from its surfaces.",
  notes:
    "Each row's layers stand in one cell, as codes or as thickness/conductivity/density/specific heat. Surfaces " +
    "peak at different hours, so the result is a little less than the sum of `MASS.DHC` times area.",
  params: {
    surfaces: tableOf("The room's surfaces, one to a row", {
      name: rowName,
      area: positive("Exposed area", Q.area),
      layers: alsoCalled(massLayers, "construction"),
      coupling,
    }),
    units,
  },
  result: returns.scalar("Diurnal heat capacity", Q.heatCapacity),
  source: DHC_SOURCE,
  examples: [
    {
      args: [
        [
          ["Name", "Area", "Layers"],
          ["Floor", 30, "2/1.8/2400/1000"],
          ["Wall", 10, "2/0.45/2400/1000"],
        ],
        "SI",
      ],
      result: 8530.5,
      tolerance: 0.2,
      basis: "Very thick surfaces share one phase: 30 × 243.73 + 10 × 243.73 / 2",
    },
  ],
  run: ({ surfaces }) => roomCapacity(surfaces),
});

export const MASS_SWING = defineFunction({
  name: "MASS.SWING",
  summary: "A room's temperature swing on a clear winter day, from its solar gain and diurnal heat capacity.",
  params: {
    solarGain: nonNegative("The day's solar gain through the glazing", Q.energy),
    dhc: positive("The room's diurnal heat capacity, from MASS.ROOM", Q.heatCapacity),
    units,
  },
  result: returns.scalar("Swing from the day's lowest temperature to its highest", Q.temperatureDifference),
  source: "Balcomb's diurnal heat capacity method",
  examples: [{ args: [200_000, 12_200], result: 10, basis: "0.61 × 200,000 / 12,200" }],
  run: ({ solarGain, dhc }) => swingByDiurnalCapacity(solarGain, dhc),
});

const SLAB_PARAMS = {
  slab: labelled("The sunlit floor or wall, as labels and values", {
    area: positive("Area that the sun strikes", Q.area),
    thickness: number("Thickness", Q.thickness, LAYER_BOUNDS.thickness),
    density: number("Density", Q.density, LAYER_BOUNDS.density),
    specificHeat: number("Specific heat", Q.specificHeat, LAYER_BOUNDS.specificHeat),
    absorptance: surfaceField("absorptance", optional(zeroRefused(fraction("Solar absorptance")), 0.7)),
    emittance: surfaceField("emittance", optional(zeroMeant(fraction("Emittance")), 0.9)),
    convection: optional(positive("Convection coefficient to the room's air", Q.uValue), ip(1.5, Q.uValue)),
    backResistance: alsoCalled(orBlank(positive("R-value behind it; leave out for no loss", Q.resistance)), "R"),
    roomTemp: alsoCalled(optional(warmTemperature("Room temperature"), ip(70, Q.temperature)), "room temperature"),
  }),
  solarGain: nonNegative("The day's solar gain through the glazing", Q.energy),
  sunHours: number("Hours over which it arrives", Q.hours, SUN_HOURS_BOUNDS),
  units,
};

const EXAMPLE_SLAB = [
  ["Area", 548],
  ["Thickness", 4],
  ["Density", 150],
  ["Specific heat", 0.18],
  ["Back resistance", 20],
];

export const MASS_DAY = defineFunction({
  name: "MASS.DAY",
  summary:
    "Where a sunny day's heat goes: to the room at once, into a slab and out again after sunset, or into the ground.",
  notes:
    "The slab has one temperature, which is fair up to about 4 in (100 mm) of concrete. It starts the day at room " +
    "temperature, the room stays there, and the sun comes at an even rate. What the slab does not absorb heats the room at once.",
  params: SLAB_PARAMS,
  result: returns.list(
    "Four energies that add up to the gain, then the heat stored at the peak and the peak temperature",
  ),
  source: SLAB_SOURCE,
  examples: [
    {
      args: [EXAMPLE_SLAB, 114_598, 4.1],
      at: [1, 2],
      result: [[66_470], [46_376]],
      tolerance: 900,
      basis: `${ROGUE_RIVER}, in January, within 2%`,
    },
  ],
  run({ slab, solarGain, sunHours }) {
    const day = slabDay(slab, solarGain, sunHours);
    const energies = {
      "To the room during sun": day.releasedInSun,
      "To the room afterwards": day.releasedAfter,
      "Lost behind": day.lostBehind,
      "Left after 24 hours": day.leftOver,
      "Stored at the peak": day.stored,
    };
    return [
      ...Object.entries(energies).map(([label, value]) => ({ label, value, quantity: Q.energy })),
      { label: "Peak temperature", value: day.peakTemp, quantity: Q.temperature },
    ];
  },
});

export const MASS_HOURLY = defineFunction({
  name: "MASS.HOURLY",
  summary: "A sunlit slab's temperature, and the heat that reaches the room, hour by hour after the sun first strikes.",
  notes: "The same model as `MASS.DAY`.",
  params: SLAB_PARAMS,
  result: returns.table("A header, then hours 1 to 24", [
    { label: "Hour" },
    { label: "Slab temperature", quantity: Q.temperature },
    { label: "Heat to the room", quantity: Q.power },
  ]),
  source: SLAB_SOURCE,
  examples: [
    {
      args: [EXAMPLE_SLAB, 114_598, 4.1],
      at: [25, 1],
      result: [[24, 70]],
      tolerance: 0.05,
      basis: `${ROGUE_RIVER}: by the next morning the slab is back at 70.0 °F`,
    },
  ],
  run({ slab, solarGain, sunHours }) {
    const day = slabDay(slab, solarGain, sunHours);
    return HOURS.map((hour) => {
      const { temp, toRoom } = day.at(hour);
      return [hour, temp, toRoom];
    });
  },
});

import {
  collectorOutput,
  radiantFloor,
  radiatorOutput,
  tubeResistance,
  waterToRoomDifference,
} from "../../core/equipment";
import { APACHE_HVAC } from "../../core/equipment/sources";
import { InputError } from "../../core/errors";
import { ip, Q } from "../../core/units";
import {
  anyTemperature,
  defineFunction,
  emptyIsZero,
  labelled,
  nonNegative,
  number,
  optional,
  orBlank,
  positive,
  returns,
  temperature,
  units,
  warmTemperature,
  zeroRefused,
} from "../boundary";
import { efficiency } from "../common-params";

export const WATER_RADIATOR = defineFunction({
  name: "WATER.RADIATOR",
  summary: "Output of a radiator or baseboard at temperatures other than those of its rating.",
  notes:
    "Take the exponent from the maker's data; panel radiators are near 1.3. With a return temperature, the log-mean difference is used.",
  params: {
    ratedOutput: positive("Output at the rating", Q.power),
    ratedDifference: positive("Mean water temperature less room temperature, at the rating", Q.temperatureDifference),
    waterTemp: warmTemperature("Mean water temperature, or the supply temperature if a return is given"),
    roomTemp: warmTemperature("Room temperature"),
    exponent: number("The emitter's exponent, n", Q.ratio, { min: 1, max: 2 }),
    units,
    returnTemp: optional(warmTemperature("Return water temperature")),
  },
  result: returns.scalar("Heat output", Q.power),
  source: "The maker's characteristic equation",
  examples: [{ args: [2500, 60, 50, 20, 1.3, "SI"], result: 1015.3, tolerance: 0.05, basis: "2500 × (30 / 60)^1.3" }],
  run(v) {
    const difference = waterToRoomDifference(v.waterTemp, v.returnTemp ?? v.waterTemp, v.roomTemp);
    return radiatorOutput(v.ratedOutput, v.ratedDifference, difference, v.exponent);
  },
});

export const HIGHEST_COMFORTABLE_FLOOR = ip(85, Q.temperature);

function tubesOf(spacing?: number, diameter?: number, conductivity?: number): number {
  if (spacing && diameter && conductivity) return tubeResistance(spacing, diameter, conductivity);
  if (!spacing && !diameter && !conductivity) return 0;
  throw new InputError(
    "floor needs Tube spacing, Tube diameter and Slab conductivity together. Give all three or none.",
  );
}

export const WATER_FLOOR = defineFunction({
  name: "WATER.FLOOR",
  summary: "Output, surface temperature and downward loss of a radiant floor.",
  notes:
    "Steady heat flow from the plane of the tubes. Without the tube spacing that whole plane is at the water's temperature, which overstates " +
    "the output. The tube wall is ignored, and the spacing holds for tubes cast in a slab, not for plates under a subfloor.",
  params: {
    floor: labelled("The floor and its temperatures", {
      waterTemperature: warmTemperature("Mean water temperature"),
      roomTemperature: warmTemperature("Room temperature"),
      resistanceAbove: nonNegative(
        "From the tubes to the surface: slab and covering, without an air film",
        Q.resistance,
      ),
      resistanceBelow: positive("From the tubes to the ground or the air below", Q.resistance),
      temperatureBelow: optional(anyTemperature("Of the ground or the air below. By default, the room's")),
      tubeSpacing: orBlank(positive("Distance between tubes", Q.thickness)),
      tubeDiameter: orBlank(positive("Outside diameter of a tube", Q.thickness)),
      slabConductivity: orBlank(positive("Of the material round the tubes", Q.conductivity)),
    }),
    units,
  },
  result: returns.list(
    "Labels and values: upward output, downward loss, upward share, surface temperature, and whether that is within 85 °F (29.4 °C)",
  ),
  source: "ISO 11855-2 for the surface, with steady conduction below it",
  examples: [
    {
      args: [
        [
          ["Water temperature", 39],
          ["Room temperature", 20],
          ["Resistance above", 0.1],
          ["Resistance below", 1.9],
        ],
        "SI",
      ],
      result: [
        ["Upward output (W/m²)", 100],
        ["Downward loss (W/m²)", 10],
      ],
      tolerance: 0.01,
      basis:
        "A surface at 29 °C gives 8.92 × 9^1.1 = 100 W/m², which takes 10 K across the covering; 19 / 1.9 goes down",
    },
  ],
  run({ floor }) {
    const { upward, downward, surface } = radiantFloor({
      ...floor,
      temperatureBelow: floor.temperatureBelow ?? floor.roomTemperature,
      tubes: tubesOf(floor.tubeSpacing, floor.tubeDiameter, floor.slabConductivity),
    });
    return [
      { label: "Upward output", value: upward, quantity: Q.heatFlux },
      { label: "Downward loss", value: downward, quantity: Q.heatFlux },
      { label: "Upward share", value: upward / (upward + Math.max(0, downward)), quantity: Q.fraction },
      { label: "Surface temperature", value: surface, quantity: Q.temperature },
      { label: "Surface is comfortable", value: surface <= HIGHEST_COMFORTABLE_FLOOR },
    ];
  },
});

export const WATER_COLLECTOR = defineFunction({
  name: "WATER.COLLECTOR",
  summary: "Heat output of a solar collector, per unit of its area.",
  notes:
    "Use the area and the fluid temperature, inlet or mean, that the rating uses. Where the losses exceed the gain the result is 0, as the pump then stops.",
  params: {
    irradiance: emptyIsZero(nonNegative("Sun on the collector", Q.irradiance)),
    fluidTemp: zeroRefused(temperature("Fluid temperature"), "°F"),
    outdoorTemp: anyTemperature("Outdoor temperature"),
    opticalEfficiency: efficiency("Efficiency with the fluid at the outdoor temperature, η0"),
    linearLoss: nonNegative("First-order loss coefficient, a1, as a positive number", Q.uValue),
    units,
    squareLoss: optional(nonNegative("Second-order loss coefficient, a2", Q.squareLoss), 0),
  },
  result: returns.scalar("Useful heat", Q.heatFlux),
  source: APACHE_HVAC,
  examples: [
    { args: [800, 60, 20, 0.75, 3.5, "SI", 0.015], result: 436, basis: "0.75 × 800 − 3.5 × 40 − 0.015 × 40²" },
  ],
  run: (v) =>
    collectorOutput(v.irradiance, v.fluidTemp - v.outdoorTemp, v.opticalEfficiency, v.linearLoss, v.squareLoss),
});

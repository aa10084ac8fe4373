import {
  bufferVolume,
  expansionTankVolume,
  pumpPower,
  WATER,
  waterExpansion,
  waterFlowForLoad,
} from "../../core/equipment";
import { APACHE_HVAC } from "../../core/equipment/sources";
import { WATER_TEMPERATURES } from "../../core/equipment/water";
import { standardPressure } from "../../core/physics/air";
import { Q } from "../../core/units";
import {
  defineFunction,
  nonNegative,
  number,
  optional,
  orBlank,
  positive,
  returns,
  units,
  zeroRefused,
} from "../boundary";
import { efficiency } from "../common-params";
import { elevation } from "./air-params";

const FLUID = {
  density: optional(positive("The fluid's density", Q.density), WATER.density),
  specificHeat: optional(positive("The fluid's specific heat", Q.specificHeat), WATER.specificHeat),
};
const GLYCOL = "The fluid is water at 60 °F (15.6 °C) unless you give the density and specific heat of a glycol mix.";

export const WATER_FLOW = defineFunction({
  name: "WATER.FLOW",
  summary: "Water flow that carries a heating or cooling load.",
  notes: GLYCOL,
  params: {
    load: nonNegative("The load", Q.power),
    difference: positive("The difference between supply and return", Q.temperatureDifference),
    units,
    ...FLUID,
  },
  result: returns.scalar("Water flow", Q.waterFlow),
  source: APACHE_HVAC,
  examples: [{ args: [100000, 20], result: 10, tolerance: 0.01, basis: "100,000 / (500 × 20)" }],
  run: (v) => waterFlowForLoad(v.load, v.difference, v.density, v.specificHeat),
});

export const WATER_PUMP = defineFunction({
  name: "WATER.PUMP",
  summary: "Electric power of a pump, in watts.",
  notes:
    "Without a motor efficiency it is the shaft power. For comparison, the baseline of ASHRAE 90.1 allows 19 W/gpm for hot water and " +
    "22 W/gpm for chilled water. For part load, multiply by the maker's cubic through CURVE.VALUE.",
  params: {
    flow: nonNegative("Water flow", Q.waterFlow),
    head: nonNegative("The pump's pressure rise", Q.pumpHead),
    pumpEfficiency: efficiency("The pump's efficiency"),
    units,
    motorEfficiency: optional(efficiency("The motor's efficiency"), 1),
  },
  result: returns.scalar("Power into the motor", Q.electricPower),
  source: "Flow work over efficiency",
  examples: [
    { args: [2, 100, 0.5, "SI"], result: 400, basis: "0.002 m³/s × 100,000 Pa / 0.5" },
    { args: [100, 60, 0.6], result: 1883, tolerance: 5, basis: "100 × 60 / (3960 × 0.6) hp" },
  ],
  run: (v) => pumpPower(v.flow, v.head, v.pumpEfficiency, v.motorEfficiency),
});

export const WATER_BUFFER = defineFunction({
  name: "WATER.BUFFER",
  summary: "Smallest buffer tank that keeps a boiler or heat pump from short cycling.",
  notes: `The tank takes up what the smallest load does not, for the shortest run. 0 means that none is needed. ${GLYCOL}`,
  params: {
    sourceOutput: positive("The source's output at its lowest stage", Q.power),
    smallestLoad: nonNegative("The smallest load that can call for it", Q.power),
    runTime: positive("The shortest run that is allowed", Q.minutes),
    swing: positive("The difference between the cut-in and cut-out temperatures", Q.temperatureDifference),
    units,
    systemVolume: optional(nonNegative("Water that is already in the active circuit", Q.liquidVolume), 0),
    ...FLUID,
  },
  result: returns.scalar("Tank volume", Q.liquidVolume),
  source: "Heat balance on the water",
  examples: [{ args: [48000, 8000, 10, 20], result: 40, tolerance: 0.05, basis: "10 × (48,000 − 8,000) / (500 × 20)" }],
  run: (v) =>
    bufferVolume(v.sourceOutput - v.smallestLoad, v.runTime, v.swing, v.systemVolume, v.density, v.specificHeat),
});

export const WATER_EXPANSION = defineFunction({
  name: "WATER.EXPANSION",
  summary: "Smallest diaphragm expansion tank for a closed water system.",
  notes:
    "The tank is charged to the fill pressure. Both pressures are gauge, at the tank; keep the highest about 5 psi (35 kPa) under the relief " +
    "valve's setting. The growth of the pipes is ignored, which errs on the large side. Glycol expands more than water: give its expansion.",
  params: {
    systemVolume: positive("Water in the system", Q.liquidVolume),
    fillTemp: zeroRefused(number("Water temperature when filled", Q.temperature, WATER_TEMPERATURES)),
    highestTemp: zeroRefused(number("Highest water temperature", Q.temperature, WATER_TEMPERATURES)),
    fillPressure: nonNegative("Pressure when filled", Q.gaugePressure),
    highestPressure: positive("Highest pressure", Q.gaugePressure),
    units,
    elevation,
    expansion: orBlank(
      number("The share by which the fluid grows, if it is not water", Q.fraction, { above: 0, max: 0.3 }),
    ),
  },
  result: returns.scalar("Total tank volume", Q.liquidVolume),
  source: "Boyle's law, with the density of water by Kell 1975",
  examples: [
    {
      args: [1000, 10, 80, 100, 250, "SI"],
      result: 67.27,
      tolerance: 0.05,
      basis: "1000 × (999.70 / 971.79 − 1) × 351.3 / 150",
    },
  ],
  run(v) {
    const expansion = v.expansion ?? waterExpansion(v.fillTemp, v.highestTemp);
    return expansionTankVolume(
      v.systemVolume,
      expansion,
      v.fillPressure,
      v.highestPressure,
      standardPressure(v.elevation),
    );
  },
});

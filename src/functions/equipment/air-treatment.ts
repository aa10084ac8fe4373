import {
  coilBetween,
  coolingCoil,
  directEvaporativeCooler,
  effectivenessAtFlow,
  heatRecovery,
  indirectEvaporativeCooler,
  type AirProcess,
} from "../../core/equipment";
import { MOIST_AIR_BALANCE, TANG } from "../../core/equipment/sources";
import { InputError } from "../../core/errors";
import { standardPressure } from "../../core/physics/air";
import { Q } from "../../core/units";
import {
  alsoCalled,
  defineFunction,
  fraction,
  labelled,
  number,
  optional,
  orBlank,
  positive,
  returns,
  temperature,
  units,
  zeroRefused,
  type Entry,
  type ValuesOf,
} from "../boundary";
import { air, CHAINING, dryAndRatio, dryAndWet, elevation, STATE_ROWS, stateEntries } from "./air-params";

const airflow = positive("Airflow, measured at the entering state", Q.airflow);
const LEAVING = `Labels and values: the leaving air's ${STATE_ROWS}, then`;

function heatEntries(process: AirProcess, noun: string, sign: number): Entry[] {
  return [
    { label: `Total ${noun}`, value: sign * process.total, quantity: Q.power },
    { label: `Sensible ${noun}`, value: sign * process.sensible, quantity: Q.power },
    { label: `Latent ${noun}`, value: sign * process.latent, quantity: Q.power },
  ];
}

export const COIL_COOLING = defineFunction({
  name: "COIL.COOLING",
  summary: "Leaving air and load of a cooling coil, from its apparatus dew point and bypass factor.",
  notes:
    "The bypassed share of the air is untouched, and the rest leaves saturated at the apparatus dew point. A coil above the " +
    `entering dew point stays dry. If that mixture is past saturation, the excess condenses too. ${CHAINING}`,
  params: {
    enteringAir: air("The air that enters the coil"),
    airflow,
    apparatusDewPoint: zeroRefused(temperature("The coil's effective surface temperature"), "°F"),
    bypassFactor: number("The share of the air that misses the coil", Q.fraction, { min: 0, below: 1 }),
    units,
    elevation,
  },
  result: returns.list(`${LEAVING} total, sensible and latent load, sensible heat ratio and condensate`),
  source: TANG,
  examples: [
    { args: [dryAndWet(80, 67), 1000, 50, 0.1], result: [["Dry bulb (°F)", 53]], basis: "0.1 × 80 + 0.9 × 50" },
    {
      args: [dryAndWet(80, 67), 1000, 50, 0.1],
      at: [7, 1],
      result: [["Total load (Btu/h)", 43620]],
      tolerance: 50,
      basis: "Mass flow × fall in enthalpy, with PsychroLib's I-P properties",
    },
  ],
  run(v) {
    const entering = { air: v.enteringAir(standardPressure(v.elevation)), airflow: v.airflow };
    const coil = coolingCoil(entering, v.apparatusDewPoint, v.bypassFactor);
    return [
      ...stateEntries(coil.leaving, v.units),
      ...heatEntries(coil, "load", 1),
      { label: "Sensible heat ratio", value: coil.sensible / coil.total, quantity: Q.fraction },
      { label: "Condensate", value: coil.water, quantity: Q.massFlow },
    ];
  },
});

export const COIL_BYPASS = defineFunction({
  name: "COIL.BYPASS",
  summary: "Apparatus dew point and bypass factor of a wet coil, from its entering and leaving air.",
  params: {
    enteringAir: air("The air that enters the coil"),
    leavingAir: air("The air that leaves it"),
    units,
    elevation,
  },
  result: returns.list("Labels and values: apparatus dew point and bypass factor"),
  source: TANG,
  examples: [
    {
      args: [dryAndRatio(80, 0.011169), dryAndRatio(53, 0.007984)],
      result: [
        ["Apparatus dew point (°F)", 50],
        ["Bypass factor", 0.1],
      ],
      tolerance: 0.005,
      basis: "The leaving air is one part entering air and nine parts saturated air at 50 °F",
    },
  ],
  run(v) {
    const pressure = standardPressure(v.elevation);
    const coil = coilBetween(v.enteringAir(pressure), v.leavingAir(pressure));
    return [
      { label: "Apparatus dew point", value: coil.apparatusDewPoint, quantity: Q.temperature },
      { label: "Bypass factor", value: coil.bypass, quantity: Q.fraction },
    ];
  },
});

const EVAPORATIVE_PARAMS = {
  enteringAir: air("The air that enters the cooler"),
  airflow,
  effectiveness: fraction("The share of the way to the wet bulb that the air is cooled"),
  units,
  elevation,
};

export const AIR_EVAP_DIRECT = defineFunction({
  name: "AIR.EVAP.DIRECT",
  summary: "Leaving air and water use of a direct evaporative cooler.",
  notes: `The air keeps its wet bulb. The water is what evaporates, without bleed. ${CHAINING}`,
  params: EVAPORATIVE_PARAMS,
  result: returns.list(`${LEAVING} sensible cooling and water evaporated`),
  source: MOIST_AIR_BALANCE,
  examples: [
    {
      args: [dryAndWet(100, 65), 3000, 0.8],
      result: [["Dry bulb (°F)", 72]],
      tolerance: 1e-6,
      basis: "100 − 0.8 × (100 − 65)",
    },
  ],
  run(v) {
    const cooler = directEvaporativeCooler(
      { air: v.enteringAir(standardPressure(v.elevation)), airflow: v.airflow },
      v.effectiveness,
    );
    return [
      ...stateEntries(cooler.leaving, v.units),
      { label: "Sensible cooling", value: cooler.sensible, quantity: Q.power },
      { label: "Water evaporated", value: -cooler.water, quantity: Q.massFlow },
    ];
  },
});

export const AIR_EVAP_INDIRECT = defineFunction({
  name: "AIR.EVAP.INDIRECT",
  summary: "Leaving air of an indirect evaporative cooler, which adds no moisture.",
  notes: "For a two-stage cooler, give the result's first two rows to AIR.EVAP.DIRECT.",
  params: {
    ...EVAPORATIVE_PARAMS,
    wetSideAir: optional(air("The air on the wet side, if it is not the entering air")),
  },
  result: returns.list(`${LEAVING} total, sensible and latent cooling`),
  source: MOIST_AIR_BALANCE,
  examples: [
    {
      args: [dryAndWet(100, 65), 3000, 0.6],
      result: [["Dry bulb (°F)", 79]],
      tolerance: 1e-6,
      basis: "100 − 0.6 × (100 − 65)",
    },
  ],
  run(v) {
    const pressure = standardPressure(v.elevation);
    const entering = { air: v.enteringAir(pressure), airflow: v.airflow };
    const cooler = indirectEvaporativeCooler(entering, v.effectiveness, v.wetSideAir?.(pressure) ?? entering.air);
    return [...stateEntries(cooler.leaving, v.units), ...heatEntries(cooler, "cooling", 1)];
  },
});

const EXCHANGER_FIELDS = {
  sensibleEffectiveness: alsoCalled(
    fraction("Sensible effectiveness, at the rated airflow if one is given"),
    "Sensible",
  ),
  latentEffectiveness: optional(alsoCalled(fraction("Latent effectiveness"), "Latent"), 0),
  exhaustAirflow: orBlank(positive("Exhaust airflow. By default it has the mass of the outdoor air", Q.airflow)),
  ratedAirflow: orBlank(positive("The airflow of the 100% ratings", Q.airflow)),
  sensibleAtThreeQuarters: orBlank(
    alsoCalled(fraction("Sensible effectiveness at 75% of the rated airflow"), "Sensible at 75%"),
  ),
  latentAtThreeQuarters: orBlank(
    alsoCalled(fraction("Latent effectiveness at 75% of the rated airflow"), "Latent at 75%"),
  ),
};

function effectivenessOf(
  exchanger: ValuesOf<typeof EXCHANGER_FIELDS>,
  flow: number,
  full: number,
  part?: number,
): number {
  if (part === undefined) return full;
  if (exchanger.ratedAirflow === undefined) throw new InputError("exchanger has a 75% rating. Add its Rated airflow.");
  return effectivenessAtFlow(full, part, (flow + (exchanger.exhaustAirflow ?? flow)) / 2 / exchanger.ratedAirflow);
}

export const AIR_RECOVERY = defineFunction({
  name: "AIR.RECOVERY",
  summary: "Supply air from a heat or energy recovery ventilator, and the heat recovered.",
  notes:
    "Heat given to the outdoor air is positive, so it is negative in summer. With ratings at 75% flow, effectiveness follows the line " +
    `through the two ratings, from 50% to 130% of the rated airflow. Frost control is not modelled. ${CHAINING}`,
  params: {
    outdoorAir: air("The outdoor air"),
    exhaustAir: air("The air from the building"),
    airflow: positive("Outdoor airflow, measured outdoors", Q.airflow),
    exchanger: labelled("The exchanger's ratings", EXCHANGER_FIELDS),
    units,
    elevation,
  },
  result: returns.list(
    `${LEAVING} total, sensible and latent heat recovered, the exhaust's leaving dry bulb, and whether it is "dry", "condensing" or "frosting"`,
  ),
  source: MOIST_AIR_BALANCE,
  examples: [
    {
      args: [
        dryAndRatio(0, 0.002),
        dryAndRatio(20, 0.006),
        100,
        [
          ["Sensible", 0.75],
          ["Latent", 0.5],
        ],
        "SI",
      ],
      result: [
        ["Dry bulb (°C)", 15],
        ["Humidity ratio (kg/kg)", 0.004],
      ],
      basis: "0.75 of the way from 0 to 20 °C, and half way from 0.002 to 0.006",
    },
  ],
  run({ exchanger, airflow: flow, ...v }) {
    const pressure = standardPressure(v.elevation);
    const recovery = heatRecovery({ air: v.outdoorAir(pressure), airflow: flow }, v.exhaustAir(pressure), {
      sensible: effectivenessOf(exchanger, flow, exchanger.sensibleEffectiveness, exchanger.sensibleAtThreeQuarters),
      latent: effectivenessOf(exchanger, flow, exchanger.latentEffectiveness, exchanger.latentAtThreeQuarters),
      exhaustAirflow: exchanger.exhaustAirflow,
    });
    const exhaust = recovery.exhaustLeaving.dryBulb;
    const wetState = exhaust < 0 ? "frosting" : "condensing";
    return [
      ...stateEntries(recovery.leaving, v.units),
      ...heatEntries(recovery, "heat recovered", -1),
      { label: "Exhaust leaving dry bulb", value: exhaust, quantity: Q.temperature },
      { label: "Exhaust side", value: recovery.exhaustCondenses ? wetState : "dry" },
    ];
  },
});

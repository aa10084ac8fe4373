import { fitHeatPump, heatPumpOutput } from "../../core/equipment";
import { conditionsOf } from "../../core/equipment/heat-pump";
import { TANG } from "../../core/equipment/sources";
import { InputError } from "../../core/errors";
import { Q } from "../../core/units";
import {
  alsoCalled,
  anyTemperature,
  defineFunction,
  optional,
  options,
  orBlank,
  positive,
  returns,
  tableOf,
  temperature,
  units,
  warmTemperature,
  zeroRefused,
} from "../boundary";
import { outside } from "./curve-params";
import { heatPump, kind, modelRows, REFERENCE_FIELDS, referenceFrom } from "./heat-pump-model";

const ENTERING_AIR = {
  indoorDryBulb: optional(
    alsoCalled(warmTemperature("Entering air dry bulb"), "Indoor", "Dry bulb", "EDB", "IDB", "EAT"),
  ),
  indoorWetBulb: optional(alsoCalled(warmTemperature("Entering air wet bulb"), "Wet bulb", "EWB", "IWB")),
};
const FLOWS = {
  airflow: orBlank(alsoCalled(positive("Indoor airflow", Q.airflow), "cfm")),
  loadWaterFlow: orBlank(alsoCalled(positive("Water flow on the load side", Q.waterFlow), "Load flow")),
  waterFlow: orBlank(alsoCalled(positive("Water flow on the source side", Q.waterFlow), "Source flow", "gpm")),
};
const CAPACITY_NAMES = ["Total capacity", "Total", "Heating capacity", "Cooling capacity", "TC", "HC"];
const POWER_NAMES = ["Power input", "Input"];
const SENSIBLE_NAMES = ["Sensible capacity", "SC"];

const catalogue = tableOf("The maker's table: a column for each condition, and for Capacity and Power", {
  ...ENTERING_AIR,
  outdoorDryBulb: optional(alsoCalled(anyTemperature("Outdoor dry bulb"), "Outdoor", "ODB", "Outdoor temperature")),
  loadWaterTemperature: optional(alsoCalled(zeroRefused(temperature("Entering water on the load side"), "°F"), "ELT")),
  waterTemperature: optional(
    alsoCalled(zeroRefused(temperature("Entering water on the source side"), "°F"), "EWT", "EST"),
  ),
  ...FLOWS,
  capacity: alsoCalled(positive("Heating or total cooling capacity", Q.power), ...CAPACITY_NAMES),
  power: alsoCalled(positive("Electric power", Q.electricPower), ...POWER_NAMES),
  sensible: orBlank(alsoCalled(positive("Sensible cooling capacity", Q.power), ...SENSIBLE_NAMES)),
});

const MULTIPLIERS = {
  capacity: alsoCalled(positive("Multiplies the capacity"), ...CAPACITY_NAMES),
  power: alsoCalled(positive("Multiplies the power"), ...POWER_NAMES),
  sensible: orBlank(alsoCalled(positive("Multiplies the sensible capacity"), ...SENSIBLE_NAMES)),
};

export const HEATPUMP_FIT = defineFunction({
  name: "HEATPUMP.FIT",
  summary: "Equation-fit model of a heat pump or DX unit, from its catalogue table, with the fit's error and range.",
  notes: `Give the whole result to the other HEATPUMP functions. Errors are fractions of the catalogue's values.

| Kind | Columns, in the order of the terms | Curves |
|---|---|---|
| air-to-air | Indoor dry bulb (heating) or wet bulb (cooling), Outdoor dry bulb, Airflow | Capacity and EIR: biquadratic in °C, times a quadratic in the airflow ratio |
| water-to-air | Indoor dry bulb or wet bulb, Water temperature, Airflow, Water flow | Linear in kelvin / 283.15 and the flow ratios. Sensible has the dry bulb first |
| water-to-water | Load water temperature, Water temperature, Load water flow, Water flow | The same |

The source's temperature must vary. Any other condition that is constant is not fitted: a note names it, and its range is that one value. Cooling rows with no latent capacity, or with supersaturated leaving air, are dropped and counted.

Give one speed. A fit that mixes speeds, or misses the catalogue by over 35% at worst or 15% RMS, has a row named Fault that gives the likely cause, and the other functions refuse it.`,
  params: {
    kind,
    catalogue,
    units,
    airCorrections: optional(
      tableOf("The maker's multipliers for other entering air", { ...ENTERING_AIR, ...MULTIPLIERS }),
    ),
    airflowCorrections: optional(
      tableOf("The maker's multipliers for other airflows", {
        airflowRatio: alsoCalled(positive("Airflow over the catalogue's"), "Airflow multiplier", "Airflow fraction"),
        ...MULTIPLIERS,
      }),
    ),
    references: options(
      "Values to scale the curves by, in place of the largest outputs and the middle flows",
      REFERENCE_FIELDS,
    ),
  },
  result: returns.grid("Labelled rows: the kind, the errors, the reference values, the coefficients and the ranges"),
  source: TANG,
  examples: [
    {
      args: [
        "air-to-air heating",
        [
          ["Outdoor", "Capacity", "Power"],
          [-10, 6000, 2000],
          [0, 8000, 2000],
          [10, 10000, 2000],
        ],
        "SI",
      ],
      at: [11, 1],
      result: [["Capacity curve", 0.8, 0, 0, 0.02, 0, 0]],
      basis: "The capacity is 10,000 × (0.8 + 0.02 × outdoor)",
    },
  ],
  run(v) {
    const corrections = [v.airCorrections, v.airflowCorrections].filter((table) => table !== undefined);
    return modelRows(fitHeatPump(v.kind, v.catalogue, corrections, referenceFrom(v.references)));
  },
});

export const HEATPUMP_OUTPUT = defineFunction({
  name: "HEATPUMP.OUTPUT",
  summary: "Capacity, power and COP of a heat pump or DX unit at full load.",
  notes:
    "A condition outside the fitted range is an error unless you say otherwise. A flow that is not given is at its reference. " +
    "The sensible capacity needs a sensible curve and the indoor dry bulb, and is otherwise left empty.",
  params: {
    heatPump,
    loadTemp: zeroRefused(
      temperature(
        "Entering the load side: dry bulb for heating air, wet bulb for cooling air, or the water's temperature",
      ),
      "°F",
    ),
    sourceTemp: anyTemperature("Entering the source side: outdoor air, or water"),
    units,
    outside,
    conditions: options("The flows, and the dry bulb for sensible cooling", {
      ...FLOWS,
      indoorDryBulb: ENTERING_AIR.indoorDryBulb,
    }),
  },
  result: returns.row("One row", [
    { label: "Capacity", quantity: Q.power },
    { label: "Power", quantity: Q.electricPower },
    { label: "COP", quantity: Q.ratio },
    { label: "Heat from or to the source", quantity: Q.power },
    { label: "Sensible capacity", quantity: Q.power },
  ]),
  source: TANG,
  examples: [
    {
      args: [
        [
          ["Kind", "water-to-air heating", "", "", "", ""],
          ["Reference capacity", 7591.29, "", "", "", ""],
          ["Reference power", 2300, "", "", "", ""],
          ["Capacity curve", -5.1265015, -0.9399763, 7.21443206, 0.121065721, 0.051809805],
          ["Power curve", -7.73235249, 6.43390775, 2.29152262, -0.175598629, 0.005888871],
        ],
        21.11,
        10,
        "SI",
      ],
      result: [[9747, 2474]],
      tolerance: 1,
      basis: "Tang's coefficients for the ClimateMaster GSH036, summed at 294.26 / 283.15, 1, 1 and 1",
    },
  ],
  run({ heatPump: pump, loadTemp, sourceTemp, conditions, outside: rule }) {
    const [load, source] = conditionsOf(pump.kind, false);
    if (load === "indoorDryBulb" && conditions.indoorDryBulb !== undefined) {
      throw new InputError("For heating, loadTemp is the indoor dry bulb. Leave it out of conditions.");
    }
    const output = heatPumpOutput(pump, { ...conditions, [load]: loadTemp, [source]: sourceTemp }, rule);
    return [output.capacity, output.power, output.capacity / output.power, output.sourceHeat, output.sensible ?? ""];
  },
});
